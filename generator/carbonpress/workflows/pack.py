"""`pack`: one ZIP for each maker, with all that is its own and nothing of another's."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from operator import attrgetter
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from carbonpress.core.files import Content, keep_out_of_git, made, write_atomically
from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Problems, RefusalError, phrase
from carbonpress.core.release import beijing_minute
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.output.folders import check_apart, site_around
from carbonpress.publishing.pages import Section
from carbonpress.publishing.zips import comment_of, file_names, zip_bytes
from carbonpress.register.archive import issued_files
from carbonpress.register.events import PUBLIC_DOCUMENTS, sha256
from carbonpress.register.history import Version
from carbonpress.register.store import Key
from carbonpress.standards.common.products.issuing import renumbered
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.reading import check_identity_to_freeze
from carbonpress.workflows.content.stops import stops_in
from carbonpress.workflows.leaks import check_packs
from carbonpress.workflows.printing import printed_documents
from carbonpress.workflows.run import Run

_OURS = b"carbonpress pack"  # a ZIP's comment; no file without it is replaced
_MAKER = attrgetter("public.maker")
_FOR_ANYONE = ("certificate", "statement", "public_report", "badge", "label", "card")
_FOR_CUSTOMERS = ("report", "ledger")


class Pack(NamedTuple):
    maker: str
    path: Path
    files: Sequence[str]
    statuses: Mapping[str, str]  # by id


@dataclass
class _Parcel:
    """One result, as its last issue has it, or else as its row does."""

    key: Key
    source: Version | AnyProduct
    public: Published
    status: str  # "preview", or else "current", "withdrawn" or "expired"
    due: datetime | None
    section: Section = field(default_factory=Section)  # its files, named as in reports/

    @property
    def title(self) -> str:
        """Name it among its maker's results."""
        name, year = self.public.name, getattr(self.public, "model_year", None) or ""
        return name if year in name else f"{name} {year}"


def pack(run: Run, ids: Sequence[str], to: Path, *, as_revised: bool = False) -> list[Pack]:
    """Make and check the packs of these results, or with no ids of all, and only then write them.

    With `as_revised`, an issued result that has a row is packed as its next revision would be.
    """
    catalogue, problems, cache = run.read_for_release(ids), run.problems, Cache(run.cache)
    catalogue.report_losses(problems)
    parcels = sorted(_parcels_in(catalogue, as_revised), key=_MAKER)
    run.report_unknown(ids, [parcel.key[1] for parcel in parcels])
    chosen = [parcel for parcel in parcels if parcel.key[1] in ids or not ids]
    _check_as_issue_does(chosen, catalogue, problems)
    catalogue.site.note_agreement()

    # Names are given among all results, so that they do not depend on which were asked for.
    everyones, by_maker = grouped(parcels, _MAKER), grouped(chosen, _MAKER)
    names = file_names({maker: maker for maker in everyones})
    paths = {maker: to / f"{names[maker]}.zip" for maker in by_maker}
    for path in paths.values():
        _check_place(path, catalogue, cache)
    press = catalogue.press(with_pdfs=True)
    for parcel in chosen:
        _fill(parcel, press, run)
    documents = [document for parcel in chosen for document in parcel.section.documents]
    with printed_documents(documents, press, cache, problems) as printed:
        printed.add_to(parcel.section for parcel in chosen)
        packs = {
            (maker, paths[maker]): _laid_out(own, _folder_names(everyones[maker]), press)
            for maker, own in by_maker.items()
        }
        check_packs(packs, catalogue, problems, cache)
        if packs:
            is_shared = any(path.suffix != ".zip" for path in to.glob("[!.]*"))
            keep_out_of_git(to, b"/*.zip" if is_shared else b"*")
        written = []
        for (maker, path), files in packs.items():
            data = zip_bytes({name: made(file) for name, file in files.items()}, _OURS)
            write_atomically(path, data, mode=0o600)
            statuses = {parcel.key[1]: parcel.status for parcel in by_maker[maker]}
            written.append(Pack(maker, path, list(files), statuses))
    return written


def _parcels_in(catalogue: Catalogue, as_revised: bool) -> Iterator[_Parcel]:
    """Give every result of every standard that issues, even if its row has gone."""
    for key in catalogue.register | catalogue.rows:
        standard, history = issuers()[key[0]], catalogue.register.get(key)
        if (as_revised or not history) and (row := catalogue.scored(key)):
            row = renumbered(row, history.versions, catalogue.project) if history else row
            yield _Parcel(key, row, standard.public(row), "preview", row.release.publish_at)
        elif history:
            last = history.last
            editorial = catalogue.editorial_of(last, catalogue.rows.get(key))
            public = standard.from_register([last], editorial)
            yield _Parcel(key, last, public, last.status(catalogue.project.today), last.due)


def _check_as_issue_does(parcels: list[_Parcel], catalogue: Catalogue, problems: Problems) -> None:
    """Refuse what `issue` would, but for what a pack comes before: approval, and a final row."""
    keys = {parcel.key for parcel in parcels}
    for stop in stops_in(catalogue):
        if stop.stops_issue and stop.key in keys:
            problems.error(stop.place, stop.message)
    for parcel in parcels:
        if not isinstance(parcel.source, Version):
            # A row that is as it was issued has not been checked yet.
            catalogue.scored(parcel.key, problems, anew=True)
            check_identity_to_freeze(catalogue.project, parcel.source.row, problems)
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


def _fill(parcel: _Parcel, press: Press, run: Run) -> None:
    """Gather its files and documents. A withdrawn or expired result has none."""
    standard, source, section = issuers()[parcel.key[0]], parcel.source, parcel.section

    def name_of(kind: str) -> str:
        ending = f"en.{kind.removesuffix('_en')}" if kind.endswith("_en") else kind
        return f"{parcel.public.slug}.{ending}.pdf"

    if not isinstance(source, Version):
        press = replace(press, previews=True)
        section.add(standard.private([source], press))
        copies = standard.documents(["public_report", "public_report_en"], source, press)
        section.documents += [replace(copy, path=name_of(kind)) for kind, copy in copies.items()]
    elif parcel.status == "current":
        section.files = issued_files(run.archive, [source], run.problems)
        for kind in source.holders.keys() & PUBLIC_DOCUMENTS:
            section.files[name_of(kind)] = source.holders[kind].document_path(kind).read_bytes
    else:
        return
    section.add(standard.publicity(parcel.public, press))


def _folder_names(parcels: Sequence[_Parcel]) -> dict[Key, str]:
    """Name a folder for each of one maker's results."""
    folders = {}
    for standard in issuers():
        titles = {parcel.key[1]: parcel.title for parcel in parcels if parcel.key[0] == standard}
        label = messages().catalogue.get(f"pack.standard.{standard}", standard)
        for identifier, name in file_names(titles).items():
            folders[standard, identifier] = f"{label} {name}"
    return folders


class _File(NamedTuple):
    rank: int  # as the locale file orders the kinds
    path: str
    kind: str
    content: Content


def _laid_out(
    parcels: Sequence[_Parcel], folders: Mapping[Key, str], press: Press
) -> dict[str, Content]:
    """Give one maker's files by their paths in its ZIP, the cover list first."""
    maker, editorial = parcels[0].public.maker, parcels[0].public.editorial
    names = {"zh": maker, "en": editorial.in_english("maker", maker) or maker}
    lines = [f"{maker} {' / '.join(_said('pack.title'))}"]
    for t in map(messages, LANGUAGES):
        lines.append(t("pack.lead", maker=names[t.language], publisher=press.publisher(t)))
    contents: dict[str, Content] = {}
    for parcel in sorted(parcels, key=lambda parcel: folders[parcel.key]):
        files = sorted(_files_of(parcel, folders[parcel.key]))
        contents |= {file.path: file.content for file in files}
        lines += _listing(parcel, files, press.project.now)
    # Notepad on an older Windows needs the mark and these line ends.
    cover = "".join(f"{line}\r\n" for line in lines).encode("utf-8-sig")
    return {f"{' '.join(_said('pack.title'))}.txt": cover, **contents}


def _files_of(parcel: _Parcel, folder: str) -> Iterator[_File]:
    """Turn names such as NAME.en.ledger.xlsx into words, in each file's own language."""
    kinds = [key.removeprefix("pack.file.") for key in messages().under("pack.file")]
    for name, content in parcel.section.files.items():
        _, *parts, _ = name.split(".")
        t = messages(parts.pop(0) if parts and parts[0] in LANGUAGES else "zh")
        kind = "-".join(parts) or "report"
        mark = f" ({t('pack.preview')})" if parcel.status == "preview" else ""
        path = f"{folder}/{folder} {_name_of(kind, t)}{mark}{PurePosixPath(name).suffix}"
        yield _File([*kinds, kind].index(kind), path, kind, content)


def _listing(parcel: _Parcel, files: Sequence[_File], now: datetime) -> Iterator[str]:
    """Give a result's lines in the cover list."""
    numbers = parcel.source.issued.numbers if isinstance(parcel.source, Version) else []
    embargo = parcel.due if parcel.due and parcel.due > now else None
    yield from ("", "=" * 72, f"{parcel.title} ({parcel.key[1]})")
    yield from _said(f"pack.status.{parcel.status}", numbers=", ".join(numbers))
    if embargo and files:
        yield from _said("pack.embargo", time=beijing_minute(embargo))
    for file in files:
        passed_to = "nobody"
        if parcel.status != "preview" and file.kind in (*_FOR_ANYONE, *_FOR_CUSTOMERS):
            passed_to = "anyone" if file.kind in _FOR_ANYONE else "customer"
            passed_to += "_later" if embargo else ""
        yield from ("", " / ".join(_name_of(file.kind, t) for t in map(messages, LANGUAGES)))
        yield from (f"  {line}" for line in _said(f"pack.passing.{passed_to}"))
        yield from (f"  {file.path}", f"  SHA-256 {sha256(made(file.content))}")


def _name_of(kind: str, t: Messages) -> str:
    return t.catalogue.get(f"pack.file.{kind}", kind)


def _said(key: str, **values: object) -> list[str]:
    return [messages(language)(key, **values) for language in LANGUAGES]
