"""Sections joined into one site, inside one frame."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from carbonpress.core.progress import track
from carbonpress.publishing.addresses import file_of
from carbonpress.publishing.assets import site_assets, versions
from carbonpress.publishing.html import NOT_FOUND, render_page
from carbonpress.publishing.pages import Link, Page, Section
from carbonpress.standards.protocol import Press


@dataclass(frozen=True)
class Frame:
    """What every page shows around its own content."""

    title: str
    publisher: str
    navigation: Sequence[Link]
    assets: Mapping[str, str]


def site_files(section: Section, press: Press) -> dict[str, bytes]:
    """Every file of the site but its PDFs."""
    settings, t, assets = press.project.settings, press.t, site_assets()
    title = settings.title or t("site.title")
    frame = Frame(title, settings.publisher, section.navigation, versions(assets))
    pages = [
        Page("", "home.html", title, {"blocks": section.home}, t("home.lead")),
        Page(NOT_FOUND, "not_found.html", t("not_found.title"), {}),
        *section.pages,
    ]
    rendered = {
        file_of(page.address): render_page(page, press.addresses, frame)
        for page in track(pages, len(pages), "Rendering pages")
    }
    return {**assets, **section.files, **rendered}
