"""What a part of the site hands over to be rendered, and the addresses of its pages."""

import posixpath
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime, time
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import urlsplit

from carbonpress.core.files import Content
from carbonpress.core.glossary import Translator
from carbonpress.core.problems import Phrase, Place
from carbonpress.core.release import BEIJING
from carbonpress.publishing.messages import LANGUAGES

INDEX = "index.html"
PER_PAGE = 50


class Link(NamedTuple):
    label: str
    address: str


class Subject(NamedTuple):
    """The car that a page is about. Pages about the same one link to each other."""

    id: str
    label: str  # of a link to this page


@dataclass
class Page:
    address: str  # the same in every language
    template: str
    title: str
    context: Mapping[str, object]
    description: str | None = None
    under: str | None = None  # the address of its entry in the navigation
    image: str | None = None  # shown where the page is shared
    listed: bool = True  # for search engines
    details: Callable[[], Mapping[str, object]] = dict  # more context, made as the page is written
    subject: Subject | None = None
    related: Sequence[Link] = ()  # the portal fills this in
    rounds: Sequence[Link] = ()  # and these, which its result came out in
    translator: Translator | None = None  # puts the names that it prints into English


@dataclass(frozen=True)
class Document:
    """A PDF to be made, or a PNG if its path says so. Its kind names its template and styles."""

    path: str
    kind: str
    context: Mapping[str, object]
    label: Phrase  # how a problem names it
    place: Place
    one_page: bool = False
    attach: Callable[[], bytes] | None = None  # makes the file that it carries
    details: Callable[[], Mapping[str, object]] = dict  # more context, made on any core
    language: str = "zh"
    translator: Translator | None = None  # puts the typed words that it prints into English

    @property
    def attachment(self) -> bytes | None:
        return self.attach() if self.attach else None


class HomePart(NamedTuple):
    """A section's part of the home page."""

    template: str
    view: object
    image: str | None = None  # the first block's that has one is shown where the page is shared


@dataclass(frozen=True)
class Findable:
    """A result as the search box knows it."""

    standard: str
    name: str
    maker: str
    powertrain: str
    figure: str
    address: str
    sample: bool = False
    english: tuple[str, str] | None = None  # its name and its maker
    brands: tuple[str, str] | tuple[()] = ()  # in Chinese and English, if it is not its maker
    models: Sequence[str] = ()  # all names of its model; without these, its own name stands in
    trims: Sequence[str] = ()
    codes: Sequence[str] = ()
    is_reference: bool = False  # listed after the publisher's own results that match as well
    year: str = ""  # its model year, as typed
    edition: tuple[str, str] | None = None  # that gave its stars, in Chinese and English
    tag: str | None = None  # the key of a word such as "Replaced"

    @property
    def other_names(self) -> list[str]:
        branded = (f"{brand} {self.name}" for brand in self.brands)
        return [*branded, *(self.english or ()), *self.models, *self.trims, *self.codes]


@dataclass(frozen=True)
class News:
    """An entry of the feed."""

    title: str
    summary: str
    address: str
    day: date
    part: str = ""  # tells apart several entries about one page
    at: datetime | None = None  # when it came out, where that is known

    @property
    def moment(self) -> datetime:
        midnight = datetime.combine(self.day, time(), BEIJING)
        return self.at.astimezone(BEIJING) if self.at else midnight


class Unissued(NamedTuple):
    """A result that is published from its row, so that its numbers are in no register."""

    title: str
    address: str
    numbers: Sequence[str]
    documents: Sequence[str]  # their paths
    mark: str


@dataclass
class Translation:
    """What a section has once for each language."""

    pages: list[Page] = field(default_factory=list)
    files: dict[str, Content] = field(default_factory=dict)
    navigation: list[Link] = field(default_factory=list)
    home: list[HomePart] = field(default_factory=list)
    news: list[News] = field(default_factory=list)


@dataclass
class Section:
    translations: dict[str, Translation] = field(
        default_factory=lambda: {language: Translation() for language in LANGUAGES}
    )
    files: dict[str, Content] = field(default_factory=dict)
    documents: list[Document] = field(default_factory=list)
    findable: list[Findable] = field(default_factory=list)
    unissued: list[Unissued] = field(default_factory=list)

    def add(self, other: "Section") -> None:
        for language, translation in other.translations.items():
            own = self.translations[language]
            own.pages += translation.pages
            own.files |= translation.files
            own.navigation += translation.navigation
            own.home += translation.home
            own.news += translation.news
        self.files |= other.files
        self.documents += other.documents
        self.findable += other.findable
        self.unissued += other.unissued

    @property
    def addresses(self) -> set[str]:
        pages = (page.address for own in self.translations.values() for page in own.pages)
        return {*pages, *(document.path for document in self.documents), *self.files}


def paged(first: Page, entries: Sequence[object], per_page: int = PER_PAGE) -> Iterator[Page]:
    """Split a list into pages of bounded size, each with its `entries` and a `pager`."""
    starts = range(0, max(len(entries), 1), per_page)
    later = [f"{first.address}page/{number}/" for number in range(2, len(starts) + 1)]
    addresses = [first.address, *later]
    neighbours = [None, *addresses, None]
    for index, (start, address) in enumerate(zip(starts, addresses, strict=True)):
        pager = {"number": index + 1, "count": len(starts)}
        turns = {"previous": neighbours[index], "next": neighbours[index + 2]}
        own = {"entries": entries[start : start + per_page], "pager": pager | turns}
        yield replace(first, address=address, context={**first.context, **own})


def is_page(address: str) -> bool:
    return not address or address.endswith("/")


def file_of(address: str) -> str:
    return address + INDEX if is_page(address) else address


def in_language(address: str, language: str) -> str:
    return LANGUAGES[language] + address


@dataclass(frozen=True)
class Addresses:
    base_url: str
    folder_index: bool = True  # whether the host answers a folder with its index.html

    @property
    def base_path(self) -> str:
        return urlsplit(self.base_url).path

    def target(self, address: str) -> str:
        """Give the path to ask this host for, relative to the site's root."""
        return address if self.folder_index else file_of(address)

    def absolute(self, address: str, language: str = "zh") -> str:
        return self.base_url + self.target(in_language(address, language))

    @lru_cache(maxsize=256)  # noqa: B019
    def linker(self, root: str, language: str) -> Callable[..., str]:
        """Make the `link` of all pages whose way to the site's root is `root`."""

        def link(address: str, language: str = language, local: bool = False) -> str:
            """Link to a page in a language, or to a shared file unless it is `local`."""
            path = in_language(address, language) if local or is_page(address) else address
            return root + self.target(path) or "./"

        return link

    def urls_of(self, file: str) -> list[str]:
        """List every URL under which a CDN may hold this file."""
        folder = [file.removesuffix(INDEX)] if posixpath.basename(file) == INDEX else []
        return [self.base_url + path for path in (*folder, file)]
