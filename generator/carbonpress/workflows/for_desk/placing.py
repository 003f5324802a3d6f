"""Where a file that has arrived belongs in the content, and where it may never go."""

import os
import re
from collections.abc import Mapping
from contextlib import suppress
from itertools import chain, count
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.phrases import N_
from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import Problems, RefusalError
from carbonpress.intake import limits
from carbonpress.intake.folders import is_litter
from carbonpress.intake.formats import TABLE_SUFFIXES
from carbonpress.intake.glossary import GlossaryRow
from carbonpress.intake.mapping import MAPPING_SUFFIX
from carbonpress.intake.marking import MARKED_SUFFIX
from carbonpress.intake.tables import read_table
from carbonpress.publishing.zips import is_portable_name
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.workflows.content.notices import NOTICES
from carbonpress.workflows.content.table_folders import (
    folder_by_headers,
    folders_read_whole,
    kinds_of_table,
)

SETTINGS = "site.yaml"
TEXTS = (".md", ".yaml", ".css")
# The folders for each ending that is no table's, the likeliest first.
_FOLDERS = {
    **dict.fromkeys(PICTURE_SUFFIXES, ("images",)),
    ".md": ("rounds", "pages"),
    ".yaml": ("editions",),
    ".css": ("documents",),
    ".json": ("inventories",),
    ".pdf": ("files",),
}
ENDINGS = (*TABLE_SUFFIXES, *_FOLDERS)
RECORDS = ("register", "approvals")  # only their own workflows write to these
_COPY_NUMBER = re.compile(r" ?\(\d+\)(?=\.\w+$)")  # as a browser adds to a second download


class Arrival(NamedTuple):
    """A file from outside, which waits somewhere else until it is accepted."""

    name: str
    path: Path


def own_name(given: str) -> str:
    """Give a file's name without any folder, and as it was before we marked it."""
    name = normalize("NFC", PureWindowsPath(given).name)
    if (plain := _COPY_NUMBER.sub("", name)).endswith(MARKED_SUFFIX):
        return f"{PurePosixPath(plain.removesuffix(MARKED_SUFFIX)).stem}.xlsx"
    return name


def files_of(content: Path) -> list[str]:
    """List the files that staff look after, by their paths in the content."""
    tops = (each for each in content.glob("*") if each.name not in RECORDS)
    paths = (each.relative_to(content) for top in tops for each in (top, *top.rglob("*")))
    return sorted(
        each.as_posix()
        for each in paths
        if (content / each).is_file() and not any(is_litter(Path(part)) for part in each.parts)
    )


def inside(content: Path, name: str) -> Path:
    if not is_usable(content, name):
        template = N_('"{name}" is no usable name for a file inside the content folder; rename it')
        raise RefusalError(template, name=name)
    return content / name


def is_usable(content: Path, name: str) -> bool:
    """Say whether staff may write here: never outside, in a hidden file, or among the records."""
    parts = name.split("/")
    is_plain = all(is_portable_name(each) and not is_litter(Path(each)) for each in parts)
    with suppress(OSError, RuntimeError):  # too long a name, or a loop of links
        if is_plain and (real := (content / name).resolve()).is_relative_to(content.resolve()):
            top = real.relative_to(content.resolve()).parts[:1]
            return bool(top) and top[0].lower() not in RECORDS and not real.is_dir()
    return False


def check_size(arrival: Arrival) -> None:
    suffix = _suffix(arrival.name)
    if suffix not in ENDINGS:
        template = N_(
            '"{name}" is not a kind of file that is read. Leave it out, or save it as {kinds}'
        )
        raise RefusalError(template, name=arrival.name, kinds=" ".join(ENDINGS))
    most = limits.TEXT_BYTES if suffix in TEXTS else limits.LOG.file_bytes
    if arrival.path.stat().st_size > most:
        template = N_('"{name}" is over the limit of {most} MB')
        raise RefusalError(template, name=arrival.name, most=most // limits.MEGABYTE)


def likeliest_place(arrival: Arrival, content: Path) -> str:
    """Choose the file that this one is a new version of, or else a folder for its kind."""
    name, present = arrival.name, files_of(content)
    if name == SETTINGS:
        return name
    if name in NOTICES:
        return f"documents/{name}"
    if name.endswith(MAPPING_SUFFIX):
        stem = name.removesuffix(MAPPING_SUFFIX)
        tables = (each for each in map(PurePosixPath, present) if each.stem == stem)
        return str(next(tables, PurePosixPath("vehicles", stem)).with_name(name))
    named = [each for each in present if _is_version_of(name, each)]
    named.sort(key=lambda each: PurePosixPath(each).name != name)
    folder = _FOLDERS.get(_suffix(name), (None,))[0] or folder_by_headers(arrival.path)[0]
    # A table that needs a mapping shows no headers of ours, so its name is all that we know.
    if named and not (folder and is_table(name)):
        return named[0]
    new = f"{folder or 'inventories'}/{name}"
    if is_named_by_rows(new):  # a row may name it in any folder
        return next(filter(is_named_by_rows, named), new)
    beside = [each for each in present if folder_of(each) == folder and _is_like(name, each)]
    same = [each for each in named if each in beside]
    return _with_same_rows(arrival, same, beside, content) or _free(new, content)


def other_places(name: str, chosen: str, content: Path) -> list[str]:
    """List where else a file could go: in each folder for its kind, or over a neighbour."""
    is_for_table = is_table(name) or name.endswith(MAPPING_SUFFIX)
    folders = dict(kinds_of_table()) if is_for_table else _FOLDERS[_suffix(name)]
    beside = (
        e for e in files_of(content) if folder_of(e) == folder_of(chosen) and _is_like(name, e)
    )
    return list(
        dict.fromkeys([chosen, *(_free(f"{each}/{name}", content) for each in folders), *beside])
    )


def delivery_of(places: Mapping[Arrival, str]) -> dict[str, Path | None]:
    """Give the files to write, and as None those to remove.

    A file that replaces another takes its name, since rows and mappings go by that. Only where no
    row names it can it keep its own ending.
    """
    delivery: dict[str, Path | None] = {}
    for arrival, place in places.items():
        if not _is_like(arrival.name, place):
            template = N_('"{name}" is another kind of file than "{other}"')
            raise RefusalError(template, name=arrival.name, other=place)
        changes: dict[str, Path | None] = {place: arrival.path}
        ending = _suffix(arrival.name)
        if is_table(place) and not is_named_by_rows(place) and ending != _suffix(place):
            renamed = str(PurePosixPath(place).with_suffix(ending))
            changes = {place: None} | {renamed: arrival.path}
        if {each.lower() for each in changes} & {each.lower() for each in delivery}:
            template = N_('two files would both become "{name}"; drop only one of them')
            raise RefusalError(template, name=place)
        delivery |= changes
    return delivery


def is_table(name: str) -> bool:
    return _suffix(name) in TABLE_SUFFIXES


def is_named_by_rows(name: str) -> bool:
    """Say whether these figures are read only if a row names them, and not for their folder."""
    whole = folders_read_whole()
    return _suffix(name) in (*TABLE_SUFFIXES, ".json") and folder_of(name) not in whole


def _with_same_rows(
    arrival: Arrival, named: list[str], beside: list[str], content: Path
) -> str | None:
    """Find the table that has most of the same results, or else go by the name.

    Staff rename a table each week, and give a new batch the blank form's name again.
    """
    record = dict(kinds_of_table()).get(folder_of(beside[0])) if beside else None
    if record is GlossaryRow:
        return _glossary_within(arrival, beside, content)
    if record is None or not issubclass(record, ProductRow):
        return next(iter(named), None)

    def ids(path: Path) -> set[str]:
        return {row.identifier for row in read_table(record, path, Problems())}

    own, theirs = ids(arrival.path), {each: ids(content / each) for each in beside}
    best = max(beside, key=lambda each: (len(own & theirs[each]), each in named))
    if 2 * len(own & theirs[best]) >= max(min(len(own), len(theirs[best])), 1):
        return best
    return next((each for each in named if not (own and theirs[each])), None)


def _glossary_within(arrival: Arrival, beside: list[str], content: Path) -> str | None:
    """Find a glossary whose words this one mostly has. A few new words never replace many."""

    def words(path: Path) -> set[str]:
        return {row.zh for row in read_table(GlossaryRow, path, Problems())}

    own, theirs = words(arrival.path), {each: words(content / each) for each in beside}
    return next((e for e, some in theirs.items() if 2 * len(own & some) > len(some)), None)


def _free(name: str, content: Path) -> str:
    """Give this path, or if it is taken one like it that is not."""
    path = PurePosixPath(name)
    others = (str(path.with_stem(f"{path.stem}-{number}")) for number in count(2))
    return next(each for each in chain([name], others) if not os.path.lexists(content / each))


def _is_version_of(name: str, other: str) -> bool:
    stems = {PurePosixPath(each).stem.lower() for each in (name, _COPY_NUMBER.sub("", name))}
    if not is_table(name):  # car (2).jpg is as likely to be another picture
        return name.lower() == PurePosixPath(other).name.lower()
    return is_table(other) and PurePosixPath(other).stem.lower() in stems


def _is_like(name: str, other: str) -> bool:
    both = {_suffix(name), _suffix(other)}
    return len(both) == 1 or both <= set(TABLE_SUFFIXES) or both <= set(PICTURE_SUFFIXES)


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def folder_of(name: str) -> str:
    return name.rpartition("/")[0]
