"""Sections joined into one site: its frame and menu, its search index, feed and sitemap."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from itertools import chain
from operator import attrgetter

from carbonpress.core.files import Content, compact_json
from carbonpress.core.glossary import in_pinyin
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Problems
from carbonpress.portal.offered_files import static_files
from carbonpress.publishing.assets import site_assets, versions
from carbonpress.publishing.html import NOT_FOUND, render_file, render_page
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Addresses, Findable, Link, Page, Section, file_of
from carbonpress.standards.protocol import Press

_HAN = re.compile(r"[\u3400-\u9fff]+")
_YEAR = re.compile(r"(?<!\d)20[1-4]\d(?!\d)|^\d\d(?=年?款?$)")
_MOST_IN_THE_MENU, _MOST_IN_THE_FEED, _MOST_IN_A_SITEMAP = 5, 50, 50_000
_FOR_BUYERS = ("vehicles/", "best/", "compare/", "news/")


def search_index(results: Sequence[Findable], addresses: Addresses) -> bytes:
    names_editions = len({result.edition for result in results if result.edition}) > 1
    entries = [_entry(result, addresses, names_editions) for result in results]
    names = ((car.maker, car.name, *car.brands, *car.models, *car.trims) for car in results)
    return compact_json({"readings": _readings(chain(*names)), "results": entries})


def _entry(result: Findable, addresses: Addresses, names_edition: bool) -> dict[str, object]:
    name_en, maker_en = result.english or (result.name, result.maker)
    edition, edition_en = (names_edition and result.edition) or (None, None)
    brand, brand_en = result.brands or (result.maker, maker_en)
    entry = {
        "standard": result.standard,
        "name": result.name,
        "maker": brand,
        "edition": edition,
        "en": _filled({"name": name_en, "maker": brand_en, "edition": edition_en}),
        "powertrain": result.powertrain,
        "figure": result.figure,
        "url": addresses.target(result.address),
        "sample": result.sample,
        "tag": result.tag,
        "isReference": result.is_reference,
        "year": _year_of(result),
        "makers": _distinct([result.maker, maker_en, *result.brands]),
        "models": _distinct(result.models or [result.name, name_en]),
        "trims": _distinct(result.trims),
        "codes": _distinct(result.codes),
    }
    return _filled(entry)


def _filled(members: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in members.items() if value}


def _distinct(names: Sequence[str]) -> list[str]:
    """Leave out repeats, and any English that only spells another of the names in pinyin."""
    spelled = {in_pinyin(name) for name in names if not name.isascii()}
    kept = (name for name in names if name and not (name.isascii() and name in spelled))
    return list(dict.fromkeys(kept))


def _year_of(result: Findable) -> str:
    """Give the last two digits of a model year, which some rows have only in their names."""
    found = _YEAR.search(unicodedata.normalize("NFKC", result.year or result.name))
    return found[0][-2:] if found and (result.year or len(found[0]) > 2) else ""


def _readings(names: Iterable[str]) -> dict[str, list[str]]:
    """Give each character its usual reading too, since a car's name may suggest a wrong one."""
    from pypinyin import lazy_pinyin

    found: dict[str, set[str]] = defaultdict(set)
    for run in set(_HAN.findall(unicodedata.normalize("NFKC", " ".join(names)))):
        in_context = lazy_pinyin(run, errors=list, v_to_u=True)  # type: ignore[arg-type]
        for character, reading in zip(run, in_context, strict=True):
            readings = (reading, in_pinyin(character).lower())
            found[character] |= {sound.replace("ü", typed) for sound in readings for typed in "uv"}
    return {character: sorted(found[character]) for character in sorted(found)}


class SiteFrame:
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
        frame = SiteFrame(translation.navigation, versions(assets), press, t)
        news = sorted(translation.news, key=attrgetter("moment"), reverse=True)[:_MOST_IN_THE_FEED]
        feed = {"news": news, "site": frame, "url": partial(addresses.absolute, language=language)}
        local = {**translation.files, "feed.xml": partial(render_file, "feed.xml", t, feed)}
        files |= {t.folder + name: data for name, data in local.items()}
        for page in _pages(section, frame, t):
            address = t.folder + page.address
            files[file_of(address)] = partial(render_page, page, t, addresses, frame)
            listed += [address] if page.listed else []
    files |= _sitemaps(listed, press)
    publishers = static_files(press.project.content, files, problems)
    robots = f"User-agent: *\nAllow: /\n\nSitemap: {addresses.absolute('sitemap.xml')}\n"
    return files | {"robots.txt": robots.encode()} | publishers


def _pages(section: Section, frame: SiteFrame, t: Messages) -> list[Page]:
    pages, blocks = section.translations[t.language].pages, section.translations[t.language].home
    _link_pages_of_one_car(pages)
    image = next((block.image for block in blocks if block.image), None)
    return [
        Page("", "home.html", frame.title, {"blocks": blocks}, t("home.lead"), image=image),
        Page(NOT_FOUND, "not_found.html", t("not_found.title"), {}, listed=False),
        Page("search/", "search.html", t("search_page.title"), {}, listed=False),
        *pages,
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
