"""The news, and each round's page and press kit, with its results as they were on the day."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import groupby

from markupsafe import Markup

from carbonpress.core.files import made
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.portal.articles import IMAGES, YEARS, Article, Renderer, add_article
from carbonpress.publishing.charts.bars import Bars
from carbonpress.publishing.html import render
from carbonpress.publishing.markdown import opening_of, plain_text
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import (
    Block,
    Document,
    Link,
    News,
    Page,
    Section,
    in_language,
    paged,
)
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.publishing.zips import file_names, zip_bytes
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import DatedResult, RoundSummary
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press

_MOST_PICTURED = 5
_POSTER_LABEL_EMS = 45  # the room in files/chart.svg
_LONGEST_NAME = 72  # with an id, within the 255 bytes of a file's name


@dataclass(frozen=True)
class Story:
    """A round in one language."""

    address: str
    place: Place
    language: str
    title: str
    day: date | None
    body: Markup
    parts: Sequence[RoundSummary]  # one for each standard
    changes: Sequence[News]  # since the day
    caveat: str  # the key of the sentence that says how far its figures are those of the day
    pictures: Sequence[str]  # the paths of those in its article

    @property
    def needs_caveat(self) -> bool:
        return bool(self.changes) or self.caveat != "round.as_it_was"

    @property
    def charts(self) -> dict[str, Bars]:
        """Its charts, by their paths within the round's folder, without a suffix."""
        named = (pair for part in self.parts for pair in part.charts.items())
        return {f"charts/{name}.{self.language}": chart for name, chart in named}

    @property
    def has_samples(self) -> bool:
        return any(product.sample for part in self.parts for product in part.products)

    @property
    def pictured(self) -> list[Published]:
        """The first few results that have a photo, and no photo twice."""
        by_photo: dict[str, Published] = {}
        for public in (product for part in self.parts for product in part.products):
            if public.editorial.photo:
                by_photo.setdefault(public.editorial.photo.digest, public)
        return list(by_photo.values())[:_MOST_PICTURED]

    @property
    def changed(self) -> dict[str, str]:
        """The results that no longer stand as they were: each address, with its tag's key."""
        return {
            news.address: "round.change.withdrawn" if news.part == "withdrawn" else "round.changed"
            for news in self.changes
        }


def add_charts(story: Story, section: Section, press: Press) -> list[str]:
    """Add each chart as SVG, and as PNG where documents are made. Returns the PNGs' paths."""
    t, documents = press.messages(story.language), []
    for name, chart in story.charts.items():
        path = story.address + name
        poster = replace(chart, label_ems=_POSTER_LABEL_EMS)
        context = {"chart": poster, "story": story, "by": press.publisher(t)}
        section.files[f"{path}.svg"] = partial(_drawn, t, context)
        if press.with_pdfs:
            label, place = phrase("a chart of {name}", name=story.title), story.place
            documents.append(
                Document(f"{path}.png", "chart", context, label, place, language=story.language)
            )
    section.documents += documents
    return [document.path for document in documents]


def _drawn(t: Messages, context: dict[str, object]) -> bytes:
    return render("files/chart.svg", t, context).encode()


def press_kit(stories: Sequence[Story], site: Section, press: Press) -> bytes:
    files = {}
    for story in stories:
        text = "\n\n".join(_paragraphs(story, press)) + "\n"
        files[f"text.{story.language}.txt"] = text.replace("\n", "\r\n").encode("utf-8-sig")
        for part in story.parts:
            workbook = xlsx_bytes(part.name, list(_table(part, story, press)))
            files[f"{part.name}.{story.language}.xlsx"] = workbook
    pictures = {
        name: story.address + name
        for story in stories
        for name in (f"{chart}.{kind}" for chart in story.charts for kind in ("png", "svg"))
    }
    pictures |= {path: path for story in stories for path in story.pictures}
    pictures |= _cards(stories[0])
    files |= {name: made(site.files[path]) for name, path in pictures.items() if path in site.files}
    return zip_bytes(files)


def _cards(story: Story) -> dict[str, str]:
    """Name each card's file. A card that is no longer true of the day is left out."""
    titles, paths, changed = {}, {}, story.changed
    for part in story.parts:
        for product in part.products:
            if product.id in part.cards and product.address not in changed:
                is_short = len(product.title) <= _LONGEST_NAME
                titles[product.id] = product.title if is_short else product.name
                paths[product.id] = part.cards[product.id]
    return {
        f"cards/{name}.png": paths[key] for key, name in file_names(titles, _LONGEST_NAME).items()
    }


def _paragraphs(story: Story, press: Press) -> Iterator[str]:
    t = press.messages(story.language)
    url = press.addresses.absolute(in_language(story.address, story.language))
    yield story.title
    yield "\n".join(map(str, filter(None, (press.publisher(t), story.day, url))))
    if story.changes:
        lines = (f"{news.day} {news.title} · {news.summary}" for news in story.changes)
        yield "\n".join((t("round.since"), t(story.caveat), *lines))
    elif story.needs_caveat:
        yield t(story.caveat)
    if story.has_samples:
        yield t("sample.on_list")
    yield plain_text(story.body)
    for part in story.parts:
        yield from (f"{fact.label} · {fact.figure} · {fact.text}" for fact in part.facts)
        yield "\n".join(_lines(part, story, t))


def _lines(part: RoundSummary, story: Story, t: Messages) -> Iterator[str]:
    for edition, products in groupby(part.products, lambda product: part.editions.get(product.id)):
        yield from filter(None, [edition])
        for product in products:
            title, mark = product.title_in(t), story.changed.get(product.address)
            title = t("round.marked", title=title, mark=t(mark)) if mark else title
            yield f"{title} · {product.summary(t)}"


def _table(part: RoundSummary, story: Story, press: Press) -> Iterator[Sequence[object]]:
    t, (header, *rows) = press.messages(story.language), part.table
    yield [*header, t("round.column.url"), t("round.since")]
    for product, cells in zip(part.products, rows, strict=True):
        own = (news for news in story.changes if news.address == product.address)
        url = press.addresses.absolute(in_language(product.address, story.language))
        yield [*cells, url, "; ".join(f"{news.day} {news.summary}" for news in own) or None]


NEWS, PRESS_KIT = "news/", "press.zip"


@dataclass(frozen=True)
class RoundResults:
    standard: AnyProductStandard
    entries: Sequence[DatedResult[Published]]
    has_lost: bool  # a result that was out on the day has been put off

    @property
    def on_the_day(self) -> list[Published]:
        return [entry.first for entry in self.entries if not entry.late]


def add_round(
    article: Article, results: Sequence[RoundResults], renderer: Renderer, site: Section
) -> None:
    """Add a round's page, charts and press kit. The kit takes its cards from `site`, later."""
    section, press, address = renderer.section, renderer.press, article.address
    entries, today = [entry for result in results for entry in result.entries], press.project.today
    rating_days = filter(None, (entry.first.rated_on for entry in entries))
    day = article.day or max(rating_days, default=None)
    stories, caveat = [], _caveat(article, results)
    for language, translation in section.translations.items():
        t, version = press.messages(language), article.version(language)
        body = renderer.body(article, language)
        changes = [change for entry in entries for change in entry.changes(today, t)]
        changes.sort(key=lambda change: change.day)
        place = Place(str(version.path))
        shown = [path for path in section.files if path.startswith(IMAGES) and f"{path}?" in body]
        story = Story(
            address, place, language, version.title, day, body, [], changes, caveat, shown
        )
        marks = {address: t(key) for address, key in story.changed.items()}
        parts = [
            result.standard.round_summary(result.on_the_day, marks, t)
            for result in results
            if result.on_the_day
        ]
        story = replace(story, parts=parts)
        stories.append(story)
        pictures = add_charts(story, section, press)
        context = {"story": story, "language": version.language, "kit": address + PRESS_KIT}
        own, link = {entry.first.address for entry in entries}, Link(version.title, address)
        whole = site.translations[language]
        whole.pages = [
            replace(page, rounds=[*page.rounds, link]) if page.address in own else page
            for page in whole.pages
        ]
        summary, image = opening_of(body), next(iter([*pictures, *shown]), None)
        translation.pages.append(
            Page(address, "round.html", version.title, context, summary, NEWS, image)
        )
        if day:
            time = article.release.publish_at
            translation.news.append(News(version.title, summary, address, day, at=time))
    section.files[address + PRESS_KIT] = partial(press_kit, stories, site, press)


def _caveat(article: Article, results: Sequence[RoundResults]) -> str:
    """Give the key of the sentence that says how far a round's figures are those of its day."""
    if any(result.has_lost for result in results):
        return "round.taken_off"
    entries = (entry for result in results for entry in result.entries if not entry.late)
    is_frozen = article.day and all(entry.is_frozen for entry in entries)
    return "round.as_it_was" if is_frozen else "round.as_it_is"


def add_writing(
    site: Section,
    articles: Sequence[Article],
    rounds: Mapping[str, Sequence[RoundResults]],
    press: Press,
    problems: Problems,
) -> None:
    """Add the articles that are public now. `rounds` has each round's results, by its address."""
    articles = [article for article in articles if _has_page(article, site, problems)]
    kits = (address + PRESS_KIT for address in rounds)
    own = {"", NEWS, *kits, *(article.address for article in articles)}
    renderer = Renderer(Section(), site.addresses | own, press, problems)
    for article in articles:
        if article.is_round:
            add_round(article, rounds[article.address], renderer, site)
        elif article.folder == YEARS:
            _add_to_review(article, renderer, site)
        else:
            add_article(article, renderer)

    for language, translation in renderer.section.translations.items():
        t, whole = press.messages(language), site.translations[language]
        news = sorted(
            translation.news, key=lambda news: (news.moment, news.address in rounds), reverse=True
        )
        first = Page(NEWS, "news.html", t("news.title"), {}, t("news.lead"), NEWS)
        translation.pages += paged(first, news)
        # The feed is of bounded length, and a round must not be crowded out by its own cars.
        whole.news[:0], translation.news = news, []
        if news:
            pages = (*translation.pages, *whole.pages)
            lead = next(page for page in pages if page.address == news[0].address)
            view = news[0], lead.context.get("story")
            whole.home.insert(0, Block("news_lead.html", view, lead.image))
            whole.navigation.insert(1, Link(t("news.menu"), NEWS))
    site.add(renderer.section)


def _has_page(article: Article, site: Section, problems: Problems) -> bool:
    if article.folder != YEARS or article.address in site.addresses:
        return True
    template = N_(
        "this is not shown, because no year in review has its name. Name it after a year "
        "that has published ratings, such as years/2026.md"
    )
    problems.warning(Place(str(article.versions[0].path)), template)
    return False


def _add_to_review(article: Article, renderer: Renderer, site: Section) -> None:
    for language, translation in site.translations.items():
        version, body = article.version(language), renderer.body(article, language)
        index = [page.address for page in translation.pages].index(article.address)
        page, heading = translation.pages[index], version.heading
        context = {**page.context, "body": body, "heading": heading, "language": version.language}
        translation.pages[index] = replace(page, context=context)
        if article.day:
            told = (heading or page.title, opening_of(body), page.address, article.day)
            news = News(*told, at=article.release.publish_at)
            renderer.section.translations[language].news.append(news)
