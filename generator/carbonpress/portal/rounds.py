"""The news, and each round's page and press kit, with its results as they were on the day."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.files import made
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.portal.articles import IMAGES, YEARS, Article, ArticleBody
from carbonpress.publishing.html import render_file
from carbonpress.publishing.markdown import opening_of, plain_text
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document, HomePart, Link, News, Page, Section, paged
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.publishing.wrapping import wrapped
from carbonpress.publishing.zips import file_names, zip_bytes
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import DatedResult, RoundSummary
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.protocol import Press

NEWS, PRESS_KIT = "news/", "press.zip"
_MOST_PICTURED = 5
_LABEL_EMS, _LEADING, _BAR_ROOM = 45, 19, 25  # in files/chart.svg; the last two in px
_LONGEST_NAME = 72  # with an id, within the 255 bytes of a file's name


class RoundResults(NamedTuple):
    standard: Issuer
    entries: Sequence[DatedResult[Published]]
    has_lost: bool  # a result that was out on the day has been put off


class Story:
    """A round in one language."""

    def __init__(self, body: ArticleBody, results: Sequence[RoundResults], t: Messages) -> None:
        entries = [entry for own in results for entry in own.entries]
        self.address, self.title, self.body = body.article.address, body.version.title, body.html
        self.pictures = [path for path in body.files if path.startswith(IMAGES)]
        rating_days = filter(None, (entry.first.rated_on for entry in entries))
        self.day = body.article.day or max(rating_days, default=None)
        self.addresses = {entry.first.address for entry in entries}

        today = body.press.project.today
        changes = (change for entry in entries for change in entry.changes(today, t))
        self.changes = sorted(changes, key=lambda change: change.day)
        self.changed = {  # the key of a tag for each result that no longer stands as it was
            news.address: "round.change.withdrawn" if news.part == "withdrawn" else "round.changed"
            for news in self.changes
        }
        is_frozen = body.article.day and all(entry.is_frozen or entry.late for entry in entries)
        caveat = "round.as_it_was" if is_frozen else "round.as_it_is"
        self.caveat = "round.taken_off" if any(own.has_lost for own in results) else caveat
        self.needs_caveat = bool(self.changes) or self.caveat != "round.as_it_was"

        marks = {address: t(key) for address, key in self.changed.items()}
        self.parts = [
            own.standard.round_summary(on_the_day, marks, t)
            for own in results
            if (on_the_day := [entry.first for entry in own.entries if not entry.late])
        ]
        products = [product for part in self.parts for product in part.products]
        self.has_samples = any(product.sample for product in products)
        charts = (pair for part in self.parts for pair in part.charts.items())
        self.charts = {f"charts/{name}.{t.language}": chart for name, chart in charts}
        with_photos = (product for product in products if product.editorial.photo)
        by_photo = grouped(with_photos, attrgetter("editorial.photo.digest")).values()
        self.pictured = [same_photo[0] for same_photo in by_photo][:_MOST_PICTURED]


def _press_kit(stories: Mapping[Messages, Story], site: Section, press: Press) -> bytes:
    files: dict[str, bytes] = {}
    pictures: dict[str, str] = {}  # their paths on the site, by their names in the kit
    for t, story in stories.items():
        text = "\n\n".join(_paragraphs(story, press, t)) + "\n"
        files[f"text.{t.language}.txt"] = text.replace("\n", "\r\n").encode("utf-8-sig")
        for part in story.parts:
            table = list(_table(part, story, press, t))
            files[f"{part.name}.{t.language}.xlsx"] = xlsx_bytes({part.name: table})
        charts = (f"{chart}.{kind}" for chart in story.charts for kind in ("png", "svg"))
        pictures |= {name: story.address + name for name in charts}
    pictures |= {path: path for story in stories.values() for path in story.pictures}
    pictures |= _cards(next(iter(stories.values())))
    files |= {name: made(site.files[path]) for name, path in pictures.items() if path in site.files}
    return zip_bytes(files)


def _cards(story: Story) -> dict[str, str]:
    """Name each card's file. A card that is no longer true of the day is left out."""
    titles, paths = {}, {}
    for part in story.parts:
        for product in part.products:
            if product.id in part.cards and product.address not in story.changed:
                is_short = len(product.title) <= _LONGEST_NAME
                titles[product.id] = product.title if is_short else product.name
                paths[product.id] = part.cards[product.id]
    names = file_names(titles, _LONGEST_NAME)
    return {f"cards/{name}.png": paths[key] for key, name in names.items()}


def _paragraphs(story: Story, press: Press, t: Messages) -> Iterator[str]:
    url = press.addresses.absolute(story.address, t.language)
    yield story.title
    yield "\n".join(map(str, filter(None, (press.publisher(t), story.day, url))))
    if story.changes:
        changes = (f"{news.day} {news.title} · {news.summary}" for news in story.changes)
        yield "\n".join((t("round.since"), t(story.caveat), *changes))
    elif story.needs_caveat:
        yield t(story.caveat)
    if story.has_samples:
        yield t("sample.on_list")
    yield plain_text(story.body)
    for part in story.parts:
        yield from (f"{fact.label} · {fact.figure} · {fact.text}" for fact in part.facts)
        lines: list[str] = []
        for product in part.products:
            if (edition := part.editions.get(product.id)) and edition not in lines:
                lines.append(edition)
            title, mark = product.title_in(t), story.changed.get(product.address)
            title = t("round.marked", title=title, mark=t(mark)) if mark else title
            lines.append(f"{title} · {product.summary(t)}")
        yield "\n".join(lines)


def _table(part: RoundSummary, story: Story, press: Press, t: Messages) -> Iterator[list[object]]:
    header, *rows = part.table
    yield [*header, t("heading.url"), t("round.since")]
    for product, cells in zip(part.products, rows, strict=True):
        own = (news for news in story.changes if news.address == product.address)
        url = press.addresses.absolute(product.address, t.language)
        yield [*cells, url, "; ".join(f"{news.day} {news.summary}" for news in own) or None]


def add_writing(
    site: Section,
    articles: Sequence[Article],
    rounds: Mapping[str, Sequence[RoundResults]],
    press: Press,
    problems: Problems,
) -> None:
    """Add the articles that are public now. `rounds` has each round's results, by its address."""
    known = site.addresses | {"", NEWS, *(address + PRESS_KIT for address in rounds)}
    articles = [article for article in articles if _has_page(article, known, problems)]
    known |= {article.address for article in articles}
    stories: dict[str, dict[Messages, Story]] = {address: {} for address in rounds}
    for language in site.translations:
        t, dated = press.messages(language), []
        for article in articles:
            body = ArticleBody(article, language, known, press, problems)
            site.files |= body.files
            if article.is_round:
                story = stories[article.address][t] = Story(body, rounds[article.address], t)
                page, day = _add_round(story, body, site, t), story.day
            else:
                add = _add_to_review if article.folder == YEARS else _add_page
                page, day = add(body, site), article.day
            if day:
                title = str(page.context.get("heading") or page.title)
                time = article.release.publish_at
                dated.append((News(title, opening_of(body.html), page.address, day, at=time), page))
        _add_news(dated, site, t)
    for address, own in stories.items():  # a kit takes its cards from the site, once they are made
        site.files[address + PRESS_KIT] = partial(_press_kit, own, site, press)


def _has_page(article: Article, known: set[str], problems: Problems) -> bool:
    if article.folder != YEARS or article.address in known:
        return True
    template = N_("not shown: no year in review has its name. Name it after one, as years/2026.md")
    problems.warning(Place(str(article.versions[0].path)), template)
    return False


def _add_page(body: ArticleBody, site: Section) -> Page:
    article, title, address = body.article, body.version.title, body.article.address
    translation = site.translations[body.language]
    context = {"body": body.html, "language": body.version.language, "day": article.day}
    translation.pages.append(Page(address, "article.html", title, context, under=address))
    if article.version("zh").front.menu:
        translation.navigation.append(Link(title, address))
    return translation.pages[-1]


def _add_to_review(body: ArticleBody, site: Section) -> Page:
    pages = site.translations[body.language].pages
    page = next(page for page in pages if page.address == body.article.address)
    heading = None if body.version.title == body.version.path.stem else body.version.title
    own = {"body": body.html, "heading": heading, "language": body.version.language}
    page.context = {**page.context, **own}
    return page


def _add_round(story: Story, body: ArticleBody, site: Section, t: Messages) -> Page:
    """Add a round's page, and each of its charts as SVG and, where documents are made, as PNG."""
    press, pages, charts = body.press, site.translations[t.language].pages, []
    remarks = (story.has_samples and t("sample.tag"), story.needs_caveat and t(story.caveat))
    about = {"subtitle": story.title, "credits": (press.publisher(t), story.day, *remarks)}
    for name, chart in story.charts.items():
        path, labels = story.address + name, [wrapped(bar.label, _LABEL_EMS) for bar in chart.bars]
        tops = list(accumulate((len(lines) * _LEADING + _BAR_ROOM for lines in labels), initial=0))
        drawn = {"chart": chart, "labels": labels, "tops": tops, **about}
        site.files[f"{path}.svg"] = partial(render_file, "chart.svg", t, drawn)
        if press.with_pdfs:
            named = phrase("a chart of {name}", name=story.title), body.place
            charts.append(Document(f"{path}.png", "chart", drawn, *named, language=t.language))
    site.documents += charts
    for page in pages:
        if page.address in story.addresses:
            page.rounds = [*page.rounds, Link(story.title, story.address)]
    image = next(iter([*(chart.path for chart in charts), *story.pictures]), None)
    context = {"story": story, "language": body.version.language, "kit": story.address + PRESS_KIT}
    summary = opening_of(story.body)
    pages.append(Page(story.address, "round.html", story.title, context, summary, NEWS, image))
    return pages[-1]


def _add_news(dated: list[tuple[News, Page]], site: Section, t: Messages) -> None:
    dated.sort(key=lambda pair: (pair[0].moment, "story" in pair[1].context), reverse=True)
    news, translation = [entry for entry, _ in dated], site.translations[t.language]
    first = Page(NEWS, "news.html", t("news.title"), {}, t("news.lead"), NEWS)
    translation.pages += paged(first, news)
    # The feed is of bounded length, and a round must not be crowded out by its own cars.
    translation.news[:0] = news
    for latest, page in dated[:1]:
        view = latest, page.context.get("story")
        translation.home.insert(0, HomePart("news_lead.html", view, page.image))
        translation.navigation.insert(1, Link(t("news.menu"), NEWS))
