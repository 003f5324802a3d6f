"""What a part of the site hands over to be rendered."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from carbonpress.core.problems import Place

PER_PAGE = 50


@dataclass(frozen=True)
class Link:
    label: str
    address: str


@dataclass(frozen=True)
class Page:
    address: str
    template: str
    title: str
    context: Mapping[str, object]
    description: str | None = None
    under: str | None = None  # the address of its entry in the navigation


@dataclass(frozen=True)
class Document:
    """A PDF to be made. Its template and stylesheet are named after its kind."""

    path: str
    kind: str
    context: Mapping[str, object]
    label: str  # how a problem names it
    place: Place
    one_page: bool = False


@dataclass(frozen=True)
class Block:
    """A section's part of the home page."""

    template: str
    view: object


@dataclass
class Section:
    pages: list[Page] = field(default_factory=list)
    files: dict[str, bytes] = field(default_factory=dict)
    documents: list[Document] = field(default_factory=list)
    navigation: list[Link] = field(default_factory=list)
    home: list[Block] = field(default_factory=list)

    def add(self, other: "Section") -> None:
        self.pages += other.pages
        self.files |= other.files
        self.documents += other.documents
        self.navigation += other.navigation
        self.home += other.home

    @property
    def addresses(self) -> set[str]:
        pages, documents = (p.address for p in self.pages), (d.path for d in self.documents)
        return {*pages, *documents, *self.files}


@dataclass(frozen=True)
class Pager:
    number: int
    count: int
    previous: str | None
    next: str | None


def paged(first: Page, entries: Sequence[object]) -> Iterator[Page]:
    """A list as pages of bounded size, each with its `entries` and a `pager`."""
    starts = range(0, max(len(entries), 1), PER_PAGE)
    later = [f"{first.address}page/{number}/" for number in range(2, len(starts) + 1)]
    addresses = [first.address, *later]
    neighbours = [None, *addresses, None]
    for index, (start, address) in enumerate(zip(starts, addresses, strict=True)):
        pager = Pager(index + 1, len(starts), neighbours[index], neighbours[index + 2])
        context = {**first.context, "entries": entries[start : start + PER_PAGE], "pager": pager}
        yield replace(first, address=address, context=context)
