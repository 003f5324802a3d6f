"""Sections joined into one site: its frame and menu, its feed, sitemap and robots.txt."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from carbonpress.core.files import Content
from carbonpress.core.problems import Problems
from carbonpress.portal.offered_files import static_files
from carbonpress.portal.search import search_index, search_page
from carbonpress.publishing.assets import site_assets, versions
from carbonpress.publishing.html import NOT_FOUND, render, render_page
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import (
    Addresses,
    Link,
    News,
    Page,
    Section,
    Translation,
    file_of,
    in_language,
)
from carbonpress.standards.protocol import Press

_MOST_ITEMS = 5
_FOR_BUYERS = ("vehicles/", "best/", "compare/", "news/")


class Menu(NamedTuple):
    shown: Sequence[Link]
    more: Sequence[Link]  # under one last item


def menu_of(navigation: Sequence[Link]) -> Menu:
    """Put what buyers need first, and fold away what does not fit."""
    first = [link for address in _FOR_BUYERS for link in navigation if link.address == address]
    links = [*first, *(link for link in navigation if link not in first)]
    shown = _MOST_ITEMS if len(links) <= _MOST_ITEMS else _MOST_ITEMS - 1
    return Menu(links[:shown], links[shown:])


def with_related(pages: Sequence[Page]) -> list[Page]:
    """Link the pages of the same car. Only public results have pages, so none is given away."""
    about: dict[str, list[tuple[str, Link]]] = defaultdict(list)
    for page in pages:
        if page.subject:
            about[page.subject.id].append((page.template, Link(page.subject.label, page.address)))

    def linked(page: Page) -> Page:
        others = about[page.subject.id] if page.subject else ()
        links = [link for template, link in others if template != page.template]
        return replace(page, related=links) if links else page

    return list(map(linked, pages))


FEED = "feed.xml"
_FEED_LENGTH = 50
_MOST_IN_A_SITEMAP = 50_000


def feed(news: Sequence[News], t: Messages, site: object, addresses: Addresses) -> bytes:
    def url(address: str) -> str:
        return addresses.absolute(in_language(address, t.language))

    latest = sorted(news, key=lambda entry: entry.moment, reverse=True)[:_FEED_LENGTH]
    return render("files/feed.xml", t, {"news": latest, "site": site, "url": url}).encode()


def robots(addresses: Addresses) -> bytes:
    return f"User-agent: *\nAllow: /\n\nSitemap: {addresses.absolute('sitemap.xml')}\n".encode()


def sitemaps(pages: Sequence[str], addresses: Addresses, t: Messages) -> dict[str, bytes]:
    """Write one sitemap, or where that would be too long, several and their index."""

    def listing(outer: str, inner: str, paths: Sequence[str]) -> bytes:
        context = {"outer": outer, "inner": inner, "urls": map(addresses.absolute, paths)}
        return render("files/sitemap.xml", t, context).encode()

    parts = {
        f"sitemap-{number}.xml": listing("urlset", "url", pages[start : start + _MOST_IN_A_SITEMAP])
        for number, start in enumerate(range(0, len(pages), _MOST_IN_A_SITEMAP), start=1)
    }
    if len(parts) == 1:
        return {"sitemap.xml": parts["sitemap-1.xml"]}
    return {**parts, "sitemap.xml": listing("sitemapindex", "sitemap", list(parts))}


@dataclass(frozen=True, eq=False)
class Frame:
    """What every page shows around its own content."""

    title: str
    publisher: str
    logo: str
    slogan: str
    icp: str | None
    police_record: str | None
    footer: str | None
    menu: Menu
    assets: Mapping[str, str]
    is_preview: bool


def site_files(section: Section, press: Press, problems: Problems) -> dict[str, Content]:
    """Gather the site's files. The section's own come first, because a few of them take long."""
    addresses, logo = press.addresses, press.project.logo
    assets = site_assets(press.brand, press.project.overrides)
    if logo:
        assets[f"assets/logo.{logo.format}"] = logo.data
    if stylesheet := press.project.stylesheet:
        assets["publisher.css"] = stylesheet.encode()  # outside assets/, so it is checked for leaks
    files: dict[str, Content] = {**section.files, **assets}
    files["index/search.json"] = partial(search_index, section.findable, addresses)

    listed = []
    for language, translation in section.translations.items():
        t = press.messages(language)
        frame = _frame(translation, versions(assets), press, t)
        local = {**translation.files, FEED: feed(translation.news, t, frame, addresses)}
        files |= {in_language(name, language): data for name, data in local.items()}
        for page in _pages(translation, frame, t):
            address = in_language(page.address, language)
            files[file_of(address)] = partial(render_page, page, t, addresses, frame)
            listed += [address] if page.listed else []
    files |= sitemaps(listed, addresses, press.messages())
    publishers = static_files(press.project.content, files, problems)
    return files | {"robots.txt": robots(addresses)} | publishers


def _frame(translation: Translation, assets: Mapping[str, str], press: Press, t: Messages) -> Frame:
    settings, logo = press.project.settings, press.project.logo
    return Frame(
        title=settings.worded("title", t.language) or t("site.title"),
        publisher=press.publisher(t),
        logo=assets[f"logo.{logo.format}" if logo else "icon.svg"],
        slogan=settings.worded("slogan", t.language) or t("home.headline"),
        icp=settings.icp,
        police_record=settings.police_record,
        footer=settings.worded("footer", t.language),
        menu=menu_of(translation.navigation),
        assets=assets,
        is_preview=press.previews,
    )


def _pages(translation: Translation, frame: Frame, t: Messages) -> list[Page]:
    blocks = translation.home
    image = next((block.image for block in blocks if block.image), None)
    return [
        Page("", "home.html", frame.title, {"blocks": blocks}, t("home.lead"), image=image),
        Page(NOT_FOUND, "not_found.html", t("not_found.title"), {}, listed=False),
        search_page(t),
        *with_related(translation.pages),
    ]
