"""Sections joined into one site, in each language, inside one frame."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from carbonpress.core.files import Content
from carbonpress.core.problems import Problems
from carbonpress.portal.menu import Menu, menu_of
from carbonpress.portal.related import with_related
from carbonpress.portal.search import search_index, search_page
from carbonpress.portal.static_files import static_files
from carbonpress.portal.syndication import FEED, feed, robots, sitemaps
from carbonpress.publishing.addresses import file_of, in_language
from carbonpress.publishing.assets import site_assets, versions
from carbonpress.publishing.html import NOT_FOUND, render_page
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page, Section, Translation
from carbonpress.standards.protocol import Press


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
    return [
        Page("", "home.html", frame.title, {"blocks": translation.home}, t("home.lead")),
        Page(NOT_FOUND, "not_found.html", t("not_found.title"), {}, listed=False),
        search_page(t),
        *with_related(translation.pages),
    ]
