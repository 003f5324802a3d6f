"""`pack`: one ZIP for each maker, with all that is its own and nothing of another's."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from itertools import chain
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from carbonpress.core.files import Content, keep_out_of_git, made, write_atomically
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.core.release import beijing_minute
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.zips import comment_of, file_names, zip_bytes
from carbonpress.register.events import PUBLIC_DOCUMENTS, sha256
from carbonpress.register.history import Version
from carbonpress.standards.common.products.numbering import renumbered
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.known_results import without_others_errors
from carbonpress.workflows.content.reading import check_identity_to_freeze
from carbonpress.workflows.content.stops import stops_in
from carbonpress.workflows.documents.printing import printed_sections
from carbonpress.workflows.documents.private_files import kept_files
from carbonpress.workflows.leaks.checks import check_packs

_OURS = b"carbonpress pack"  # a ZIP's comment; no file without it is replaced
_PASSED_TO = {
    **dict.fromkeys(("certificate", "statement", "public_report"), "anyone"),
    **dict.fromkeys(("badge", "label", "card"), "anyone"),
    **dict.fromkeys(("report", "ledger"), "customer"),
}


@dataclass(frozen=True)
class Parcel:
    """One result, as its last issue has it, or else as its row does."""

    standard: AnyProductStandard
    id: str
    maker: str
    source: Version | AnyProduct
    catalogue: Catalogue

    @cached_property
    def public(self) -> Published:
        standard, source = self.standard, self.source
        if isinstance(source, Version):
            row = self.catalogue.rows.get((standard.key, self.id))
            editorial = self.catalogue.editorial_of(source, row)
            public: Published = standard.from_register([source], editorial)
        else:
            public = standard.public(source)
        return public

    @property
    def status(self) -> str:
        """Say whether it is a "preview", or "current", "withdrawn" or "expired"."""
        today = self.catalogue.project.today
        return self.source.status(today) if isinstance(self.source, Version) else "preview"

    @property
    def numbers(self) -> list[str]:
        return self.source.issued.numbers if isinstance(self.source, Version) else []

    @property
    def embargo(self) -> datetime | None:
        """The time that it waits for, if that is still to come."""
        source = self.source
        due = source.due if isinstance(source, Version) else source.release.publish_at
        return due if due and due > self.catalogue.project.now else None

    @property
    def title(self) -> str:
        """Name it among its maker's results."""
        name, year = self.public.name, getattr(self.public, "model_year", None) or ""
        return name if year in name else f"{name} {year}"

    def contents(self, press: Press, problems: Problems) -> Section:
        """Gather its files and documents, named as in reports/: NAME.pdf, NAME.badge.svg."""
        standard, source, slug = self.standard, self.source, self.public.slug
        if not isinstance(source, Version):
            press = replace(press, previews=True)
            section = standard.private([source], press)
            copies = standard.documents(["public_report", "public_report_en"], source, press)
            for kind, copy in copies.items():
                section.documents.append(replace(copy, path=_file_name(slug, kind)))
        elif self.status == "current":
            section = Section(files=self._as_issued(source, problems))
        else:
            return Section()
        section.add(standard.publicity(self.public, press))
        return section

    def _as_issued(self, version: Version, problems: Problems) -> dict[str, Content]:
        files, lacking = kept_files(self.catalogue.archive, version)
        if lacking:
            template = N_(
                'does not hold the report of "{id}" as it was issued. '
                "Name the archive with --archive, or restore it from a backup"
            )
            problems.error(Place(str(lacking)), template, id=self.id)
        return files | {
            _file_name(self.public.slug, kind): holder.document_path(kind).read_bytes
            for kind, holder in version.holders.items()
            if kind in PUBLIC_DOCUMENTS
        }


def _file_name(slug: str, kind: str) -> str:
    return f"{slug}.en.{kind[:-3]}.pdf" if kind.endswith("_en") else f"{slug}.{kind}.pdf"


def _parcels_of(catalogue: Catalogue, *, as_revised: bool = False) -> Iterator[Parcel]:
    """Give every result of every standard that issues, even if its row has gone.

    With `as_revised`, an issued result that has a row is given as its next revision would be.
    """
    for (key, identifier), history in catalogue.register.items():
        last = history.versions[-1]
        if as_revised and (row := catalogue.scored((key, identifier))):
            revised = renumbered(row, history.versions, catalogue.project)
            yield Parcel(issuers()[key], identifier, row.row.maker, revised, catalogue)
        else:
            yield Parcel(issuers()[key], identifier, last.issued.snapshot["maker"], last, catalogue)
    for key, standard in issuers().items():
        for product in catalogue.unissued(key):
            if isinstance(product, Product):
                yield Parcel(standard, product.id, product.row.maker, product, catalogue)


class _File(NamedTuple):
    path: str
    kind: str
    content: Content


def _folder_names(parcels: Sequence[Parcel]) -> dict[str, str]:
    """Name a folder for each of one maker's results, by id."""
    names: dict[str, str] = {}
    for key in {parcel.standard.key for parcel in parcels}:
        own = {parcel.id: parcel.title for parcel in parcels if parcel.standard.key == key}
        standard = messages().catalogue.get(f"pack.standard.{key}", key)
        names |= {identifier: f"{standard} {name}" for identifier, name in file_names(own).items()}
    return names


def _laid_out(
    sections: Sequence[tuple[Parcel, Section]], folders: Mapping[str, str], press: Press
) -> dict[str, Content]:
    """Give one maker's files by their paths in its ZIP, the cover list first."""
    listed = []
    for parcel, section in sorted(sections, key=lambda pair: folders[pair[0].id]):
        named = (_named(*file, parcel, folders[parcel.id]) for file in section.files.items())
        listed.append((parcel, sorted(named, key=_rank)))
    # Notepad on an older Windows needs the mark and these line ends.
    cover = "".join(f"{line}\r\n" for line in _cover(listed, press)).encode("utf-8-sig")
    files = {file.path: file.content for _, own in listed for file in own}
    return {f"{' '.join(_said('pack.title'))}.txt": cover, **files}


def _named(name: str, content: Content, parcel: Parcel, folder: str) -> _File:
    """Turn NAME.en.ledger.xlsx into words, in the file's own language."""
    _, *parts, _ = name.split(".")
    t = messages(parts.pop(0) if parts and parts[0] in LANGUAGES else "zh")
    kind = "-".join(parts) or "report"
    mark = f" ({t('pack.preview')})" if parcel.status == "preview" else ""
    path = f"{folder}/{folder} {_kind(kind, t)}{mark}{PurePosixPath(name).suffix}"
    return _File(path, kind, content)


def _rank(file: _File) -> tuple[int, str]:
    """Order files as the locale file orders their kinds."""
    kinds, own = list(messages().under("pack.file")), f"pack.file.{file.kind}"
    return kinds.index(own) if own in kinds else len(kinds), file.path


def _kind(kind: str, t: Messages) -> str:
    return t.catalogue.get(f"pack.file.{kind}", kind)


def _cover(listed: Sequence[tuple[Parcel, Sequence[_File]]], press: Press) -> Iterator[str]:
    maker, editorial = listed[0][0].maker, listed[0][0].public.editorial
    names = {"zh": maker, "en": editorial.in_english("maker", maker) or maker}
    yield f"{maker} {' / '.join(_said('pack.title'))}"
    for t in map(messages, LANGUAGES):
        yield t("pack.lead", maker=names[t.language], publisher=press.publisher(t))
    for parcel, files in listed:
        yield from ("", "=" * 72, f"{parcel.title} ({parcel.id})")
        yield from _said(f"pack.status.{parcel.status}", numbers=", ".join(parcel.numbers))
        if parcel.embargo and files:
            yield from _said("pack.embargo", time=beijing_minute(parcel.embargo))
        for file in files:
            yield from ("", " / ".join(_kind(file.kind, t) for t in map(messages, LANGUAGES)))
            yield from (f"  {line}" for line in _said(f"pack.passing.{_passing(file, parcel)}"))
            yield from (f"  {file.path}", f"  SHA-256 {sha256(made(file.content))}")


def _passing(file: _File, parcel: Parcel) -> str:
    """Say to whom the maker may pass a file on. A kind that is not listed stays with it."""
    to = _PASSED_TO.get(file.kind)
    if to is None or parcel.status == "preview":
        return "nobody"
    return f"{to}_later" if parcel.embargo else to


def _said(key: str, **values: object) -> list[str]:
    return [messages(language)(key, **values) for language in LANGUAGES]


@dataclass(frozen=True)
class PackOptions:
    ids: Sequence[str]  # none for all
    to: Path
    content: Path
    archive: Path
    now: datetime
    cache: Path | None = None
    as_revised: bool = False  # previews of what a revision would issue


@dataclass(frozen=True)
class Pack:
    """A ZIP that was written."""

    maker: str
    path: Path
    files: Sequence[str]
    statuses: Mapping[str, str]  # by id: "preview", "current", "withdrawn" or "expired"


def pack(options: PackOptions, problems: Problems) -> list[Pack]:
    """Make and check every pack, and only then write them."""
    catalogue = read_catalogue(options.content, options.now, problems, options.archive)
    if options.ids:
        catalogue = without_others_errors(catalogue, problems, options.ids)
    for loss in catalogue.losses:  # a withdrawn certificate would be current again
        loss.report(problems)
    problems.stop_on_errors()
    by_maker: dict[str, list[Parcel]] = defaultdict(list)
    for parcel in _parcels_of(catalogue, as_revised=options.as_revised):
        by_maker[parcel.maker].append(parcel)
    chosen = _chosen(by_maker, options, problems)
    _check_as_issue_does(chain(*chosen.values()), catalogue, problems)
    # Names are given among all results, so that they do not depend on which were asked for.
    names = file_names({maker: maker for maker in by_maker})
    paths = {maker: options.to / f"{names[maker]}.zip" for maker in chosen}
    press, cache = catalogue.press(with_pdfs=True), Cache(options.cache)
    for path in paths.values():
        _check_place(path, catalogue, cache)

    contents = {
        maker: [(parcel, parcel.contents(press, problems)) for parcel in parcels]
        for maker, parcels in chosen.items()
    }
    sections = [section for _, section in chain(*contents.values())]
    with printed_sections(sections, press, cache, problems):
        packs = {
            maker: _laid_out(own, _folder_names(by_maker[maker]), press)
            for maker, own in contents.items()
        }
        check_packs(packs, paths, catalogue, problems, cache)
        if packs:
            is_shared = any(path.suffix != ".zip" for path in options.to.glob("[!.]*"))
            keep_out_of_git(options.to, b"/*.zip" if is_shared else b"*")
        for maker, files in packs.items():
            data = zip_bytes({name: made(file) for name, file in files.items()}, _OURS)
            write_atomically(paths[maker], data, mode=0o600)
    return [
        Pack(maker, paths[maker], list(packs[maker]), {parcel.id: parcel.status for parcel in own})
        for maker, own in chosen.items()
    ]


def _chosen(
    by_maker: Mapping[str, Sequence[Parcel]], options: PackOptions, problems: Problems
) -> dict[str, list[Parcel]]:
    wanted = set(options.ids)
    for unknown in sorted(wanted - {parcel.id for parcel in chain(*by_maker.values())}):
        template = N_('no result that can be packed has the id "{id}"')
        problems.error(Place(str(options.content)), template, id=unknown)
    problems.stop_on_errors()
    return {
        maker: parcels
        for maker in sorted(by_maker)
        if (parcels := [parcel for parcel in by_maker[maker] if not wanted or parcel.id in wanted])
    }


def _check_as_issue_does(
    parcels: Iterable[Parcel], catalogue: Catalogue, problems: Problems
) -> None:
    """Refuse what `issue` would, but for what a pack comes before: approval, and a final row."""
    keys = {(parcel.standard.key, parcel.id): parcel.source for parcel in parcels}
    for stop in (stop for stop in stops_in(catalogue) if stop.stops_issue and stop.key in keys):
        problems.error(stop.place, stop.message)
    for key, source in keys.items():
        if isinstance(source, Product):
            # A row that is as it was issued has not been checked yet.
            catalogue.scored(key, problems, anew=True)
            check_identity_to_freeze(catalogue.project, source.row, problems)
    problems.stop_on_errors()


def _check_place(path: Path, catalogue: Catalogue, cache: Cache) -> None:
    """Refuse a place where a pack would be published or committed, or would replace a file."""
    content = catalogue.project.content
    others = {
        "--content": content,
        "--archive": catalogue.archive,
        phrase("the cache"): cache.folder,
        phrase("a site"): site_around(path) or content.resolve().parent / "site",
    }
    for name, folder in others.items():
        check_apart({"--to": path, name: folder})
    if path.exists() and comment_of(path) != _OURS:
        template = N_("{path} is not a pack, so it will not be replaced. Move it away")
        raise RefusalError(template, path=path)
