"""The inside of a maker's ZIP: a folder for each result, readable names, and the cover list."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from carbonpress.core.files import Content, made
from carbonpress.core.release import beijing_minute
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.zips import file_names
from carbonpress.register.events import sha256
from carbonpress.standards.protocol import Press
from carbonpress.workflows.packs.parcels import Parcel

_PASSED_TO = {
    **dict.fromkeys(("certificate", "statement", "public_report"), "anyone"),
    **dict.fromkeys(("badge", "label", "card"), "anyone"),
    **dict.fromkeys(("report", "ledger"), "customer"),
}


@dataclass(frozen=True)
class _File:
    path: str
    kind: str
    content: Content


def folder_names(parcels: Sequence[Parcel]) -> dict[str, str]:
    """Name a folder for each of one maker's results, by id."""
    names: dict[str, str] = {}
    for key in {each.standard.key for each in parcels}:
        own = {each.id: each.title for each in parcels if each.standard.key == key}
        standard = messages().catalogue.get(f"pack.standard.{key}", key)
        names |= {each: f"{standard} {name}" for each, name in file_names(own).items()}
    return names


def laid_out(
    contents: Sequence[tuple[Parcel, Mapping[str, Content]]],
    folders: Mapping[str, str],
    press: Press,
) -> dict[str, Content]:
    """Give one maker's files by their paths in its ZIP, the cover list first."""
    listed = [
        (parcel, sorted((_named(*e, parcel, folders[parcel.id]) for e in files.items()), key=_rank))
        for parcel, files in sorted(contents, key=lambda each: folders[each[0].id])
    ]
    # Notepad on an older Windows needs the mark and these line ends.
    cover = "".join(f"{line}\r\n" for line in _cover(listed, press)).encode("utf-8-sig")
    files = {each.path: each.content for _, some in listed for each in some}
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
            yield from ("", " / ".join(_kind(file.kind, messages(each)) for each in LANGUAGES))
            yield from (f"  {each}" for each in _said(f"pack.passing.{_passing(file, parcel)}"))
            yield from (f"  {file.path}", f"  SHA-256 {sha256(made(file.content))}")


def _passing(file: _File, parcel: Parcel) -> str:
    """Say to whom the maker may pass a file on. A kind that is not listed stays with it."""
    to = _PASSED_TO.get(file.kind)
    if to is None or parcel.status == "preview":
        return "nobody"
    return f"{to}_later" if parcel.embargo else to


def _said(key: str, **values: object) -> list[str]:
    return [messages(language)(key, **values) for language in LANGUAGES]
