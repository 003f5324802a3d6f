"""All that the publisher writes: pages and rounds, their list, and the home page's lead."""

from collections.abc import Mapping, Sequence

from carbonpress.core.problems import Problems
from carbonpress.portal.articles import Article, Renderer, add_article
from carbonpress.portal.rounds import NEWS, PRESS_KIT, RoundResults, add_round
from carbonpress.publishing.pages import Block, Link, Page, Section, paged
from carbonpress.standards.protocol import Press


def add_writing(
    site: Section,
    articles: Sequence[Article],
    rounds: Mapping[str, Sequence[RoundResults]],
    press: Press,
    problems: Problems,
) -> None:
    """Add the articles that are public now. `rounds` has each round's results, by its address."""
    own = {"", NEWS, *(each.address for each in articles), *(e + PRESS_KIT for e in rounds)}
    rendered = Renderer(Section(), site.addresses | own, press, problems)
    for article in articles:
        if article.is_round:
            add_round(article, rounds[article.address], rendered, site)
        else:
            add_article(article, rendered)

    for language, translation in rendered.section.translations.items():
        t, whole = press.messages(language), site.translations[language]
        news = sorted(translation.news, key=lambda e: (e.moment, e.address in rounds), reverse=True)
        first = Page(NEWS, "news.html", t("news.title"), {}, t("news.lead"), NEWS)
        translation.pages += paged(first, news)
        # The feed is of bounded length, and a round must not be crowded out by its own cars.
        whole.news[:0], translation.news = news, []
        if news:
            lead = next(each for each in translation.pages if each.address == news[0].address)
            whole.home.insert(0, Block("news_lead.html", (news[0], lead.context.get("story"))))
            whole.navigation.insert(1, Link(t("news.menu"), NEWS))
    site.add(rendered.section)
