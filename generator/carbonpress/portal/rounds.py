"""The news, and each round's page: its article, and its results as they were on the day."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.portal.article_links import IMAGES, YEARS
from carbonpress.portal.articles import Article, Renderer, add_article
from carbonpress.portal.press_kit import Story, add_charts, press_kit
from carbonpress.publishing.markdown import opening_of
from carbonpress.publishing.pages import Block, Link, News, Page, Section, paged
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import DatedResult
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press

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
