"""Sections joined into one site: its frame and menu, its feed, sitemap and robots.txt."""

from collections.abc import Mapping, Sequence
from functools import partial
from operator import attrgetter

from carbonpress.core.files import Content
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Problems
from carbonpress.portal.offered_files import static_files
from carbonpress.portal.search import search_index
from carbonpress.publishing.assets import site_assets, versions
from carbonpress.publishing.html import NOT_FOUND, render_file, render_page
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Section, Translation, file_of, in_language
from carbonpress.standards.protocol import Press

_MOST_IN_THE_MENU, _MOST_IN_THE_FEED, _MOST_IN_A_SITEMAP = 5, 50, 50_000
_FOR_BUYERS = ("vehicles/", "best/", "compare/", "news/")


class Frame:
    """What every page shows around its own content."""

    def __init__(
        self, navigation: Sequence[Link], assets: Mapping[str, str], press: Press, t: Messages
    ) -> None:
        settings, logo = press.project.settings, press.project.logo
        self.title = settings.worded("title", t.language) or t("site.title")
        self.slogan = settings.worded("slogan", t.language) or t("home.headline")
        self.publisher, self.footer = press.publisher(t), settings.worded("footer", t.language)
        self.icp, self.police_record = settings.icp, settings.police_record
        self.assets, self.logo = assets, assets[f"logo.{logo.format}" if logo else "icon.svg"]
        self.is_preview = press.previews
        # What buyers need comes first, and what does not fit goes under one last item.
        first = [link for address in _FOR_BUYERS for link in navigation if link.address == address]
        links = [*first, *(link for link in navigation if link not in first)]
        shown = _MOST_IN_THE_MENU if len(links) <= _MOST_IN_THE_MENU else _MOST_IN_THE_MENU - 1
        self.menu = {"shown": links[:shown], "more": links[shown:]}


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
        frame = Frame(translation.navigation, versions(assets), press, t)
        news = sorted(translation.news, key=attrgetter("moment"), reverse=True)[:_MOST_IN_THE_FEED]
        feed = {"news": news, "site": frame, "url": partial(addresses.absolute, language=language)}
        local = {**translation.files, "feed.xml": partial(render_file, "feed.xml", t, feed)}
        files |= {in_language(name, language): data for name, data in local.items()}
        for page in _pages(translation, frame, t):
            address = in_language(page.address, language)
            files[file_of(address)] = partial(render_page, page, t, addresses, frame)
            listed += [address] if page.listed else []
    files |= _sitemaps(listed, press)
    publishers = static_files(press.project.content, files, problems)
    robots = f"User-agent: *\nAllow: /\n\nSitemap: {addresses.absolute('sitemap.xml')}\n"
    return files | {"robots.txt": robots.encode()} | publishers


def _pages(translation: Translation, frame: Frame, t: Messages) -> list[Page]:
    _link_pages_of_one_car(translation.pages)
    blocks = translation.home
    image = next((block.image for block in blocks if block.image), None)
    return [
        Page("", "home.html", frame.title, {"blocks": blocks}, t("home.lead"), image=image),
        Page(NOT_FOUND, "not_found.html", t("not_found.title"), {}, listed=False),
        Page("search/", "search.html", t("search_page.title"), {}, listed=False),
        *translation.pages,
    ]


def _link_pages_of_one_car(pages: Sequence[Page]) -> None:
    """Only public results have pages, so none is given away."""
    about_cars = ((page, page.subject) for page in pages if page.subject)
    for same_car in grouped(about_cars, lambda pair: pair[1].id).values():
        for page, _ in same_car:
            others = (pair for pair in same_car if pair[0].template != page.template)
            page.related = [Link(subject.label, other.address) for other, subject in others]


def _sitemaps(pages: Sequence[str], press: Press) -> dict[str, Content]:
    """Write one sitemap, or where that would be too long, several and their index."""

    def listing(outer: str, inner: str, paths: Sequence[str]) -> Content:
        urls = [press.addresses.absolute(path) for path in paths]
        context = {"outer": outer, "inner": inner, "urls": urls}
        return partial(render_file, "sitemap.xml", press.messages(), context)

    if len(pages) <= _MOST_IN_A_SITEMAP:
        return {"sitemap.xml": listing("urlset", "url", pages)}
    parts = {
        f"sitemap-{number}.xml": listing("urlset", "url", pages[start : start + _MOST_IN_A_SITEMAP])
        for number, start in enumerate(range(0, len(pages), _MOST_IN_A_SITEMAP), start=1)
    }
    return {**parts, "sitemap.xml": listing("sitemapindex", "sitemap", list(parts))}
