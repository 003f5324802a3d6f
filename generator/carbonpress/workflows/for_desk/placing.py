"""Where a file that has arrived belongs in the content, and where it may never go."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from itertools import chain, count
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import N_, Place, Problems, RefusalError, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.files import LOG, MEGABYTE, TEXT_BYTES, is_litter
from carbonpress.intake.forms import MARKED_SUFFIX
from carbonpress.intake.images import check_whole, read_with
from carbonpress.intake.layout import MAPPING_SUFFIX
from carbonpress.intake.own_tables import GlossaryRow
from carbonpress.intake.sheets import Sheet
from carbonpress.intake.tables import TABLE_SUFFIXES, read_sheets, records_in
from carbonpress.intake.values import is_figure
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.publishing.zips import is_portable_name
from carbonpress.standards.cahi.annex_aa.reading import detail, is_annex_aa
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.workflows.content import table_folders
from carbonpress.workflows.content.overrides import NOTICES

SETTINGS = "site.yaml"
TEXTS = (".md", ".yaml", ".css")
# The folders for each ending that is no table's, the likeliest first.
_FOLDERS = {
    **dict.fromkeys(PICTURE_SUFFIXES, ("images",)),
    ".md": ("rounds", "pages", "years"),
    ".yaml": ("editions",),
    ".css": ("documents",),
    ".json": ("inventories",),
    ".pdf": ("files",),
    **dict.fromkeys((".otf", ".ttf", ".ttc"), ("fonts",)),
}
ENDINGS = (*TABLE_SUFFIXES, *_FOLDERS)
RECORDS = ("register", "approvals")  # only their own workflows write to these
_COPY_NUMBER = re.compile(r" ?\(\d+\)(?=\.\w+$)")  # as a browser adds to a second download
_FREE_NUMBER = re.compile(r"-\d+(?=\.\w+$)")  # as `free` adds


class Arrival(NamedTuple):
    """A file from outside, which waits somewhere else until it is accepted."""

    name: str
    path: Path


class _Row(NamedTuple):
    """What tells a result's row from others, as far as it is filled in."""

    id: str
    maker: str
    model: str

    def is_kept_by(self, new: "_Row") -> bool:
        is_same = self.id == new.id if self.id and new.id else self.model == new.model
        return is_same and (self.maker == new.maker or not (self.maker and new.maker))


def own_name(given: str) -> str:
    """Give a file's name without any folder, and as it was before we marked it."""
    name = normalize("NFC", PureWindowsPath(given).name)
    if (plain := _COPY_NUMBER.sub("", name)).endswith(MARKED_SUFFIX):
        return f"{PurePosixPath(plain.removesuffix(MARKED_SUFFIX)).stem}.xlsx"
    return name


def files_of(content: Path) -> list[str]:
    """List the files that staff look after, by their paths in the content."""
    tops = (path for path in content.glob("*") if path.name not in RECORDS)
    paths = (path.relative_to(content) for top in tops for path in (top, *top.rglob("*")))
    return sorted(
        path.as_posix()
        for path in paths
        if (content / path).is_file() and not any(is_litter(Path(part)) for part in path.parts)
    )


def inside(content: Path, name: str) -> Path:
    if not is_usable(content, name):
        template = N_('"{name}" is no usable name for a file inside the content folder; rename it')
        raise RefusalError(template, name=name)
    return content / name


def is_usable(content: Path, name: str) -> bool:
    """Say whether staff may write here: never outside, in a hidden file, or among the records."""
    parts = name.split("/")
    is_plain = all(is_portable_name(part) and not is_litter(Path(part)) for part in parts)
    with suppress(OSError, RuntimeError):  # too long a name, or a loop of links
        if is_plain and (real := (content / name).resolve()).is_relative_to(content.resolve()):
            top = real.relative_to(content.resolve()).parts[:1]
            return bool(top) and top[0].lower() not in RECORDS and not real.is_dir()
    return False


def check_size(arrival: Arrival) -> None:
    suffix = _suffix(arrival.name)
    if suffix not in ENDINGS:
        template = N_('"{name}" is not a known kind of file. Leave it out, or save it as {kinds}')
        raise RefusalError(template, name=arrival.name, kinds=" ".join(ENDINGS))
    most = TEXT_BYTES if suffix in TEXTS else LOG.file_bytes
    if arrival.path.stat().st_size > most:
        template = N_('"{name}" is over the limit of {most} MB')
        raise RefusalError(template, name=arrival.name, most=most // MEGABYTE)


def likeliest_place(arrival: Arrival, content: Path, taken: Collection[str] = ()) -> str:
    """Choose the file that this one is surely a new version of, or else a free place for it."""
    name, present = arrival.name, files_of(content)
    if name == SETTINGS:
        return name
    if name in NOTICES:
        return f"documents/{name}"
    if re.fullmatch(r"20\d\d(\.en)?\.md", name) and not namesakes(name, content):
        return f"years/{name}"
    if name.endswith(MAPPING_SUFFIX):
        stem = name.removesuffix(MAPPING_SUFFIX)
        tables = (path for path in map(PurePosixPath, present) if path.stem == stem)
        return str(next(tables, PurePosixPath("vehicles", stem)).with_name(name))
    named = namesakes(name, content)
    folder = _FOLDERS.get(_suffix(name), (None,))[0] or _folder_of_table(arrival.path)
    if folder in table_folders.folders_read_whole():  # staff rename such a table each week
        beside = (file for file in present if folder_of(file) == folder and is_table(file))
        candidates = sorted(beside, key=lambda file: file not in named)
    elif folder and (is_table(name) or is_named_by_rows(f"{folder}/{name}")):
        # A row may name it in any folder, and a second maker's was added under a number.
        numbered = (file for file in present if _FREE_NUMBER.sub("", file) in named)
        candidates = list(filter(is_named_by_rows, dict.fromkeys([*named, *numbered])))
    else:  # a table with no headers of ours may need a mapping, or be damaged
        candidates, folder = named, folder or next(map(folder_of, named), "inventories")
    unclaimed = (file for file in candidates if file not in taken)
    older = (file for file in unclaimed if _supersedes(arrival, content, file, file in named))
    return next(older, None) or free(str(PurePosixPath(folder, name)), [*present, *taken])


def _folder_of_table(path: Path) -> str | None:
    """Know a table by its headers, even where they run down the first column."""
    folder, fit = table_folders.folder_by_headers(path)
    if fit.known != 1:
        return folder
    other, turned = table_folders.folder_by_headers(path, sideways=True)
    return other if turned.known > fit.known else folder


def namesakes(name: str, content: Path) -> list[str]:
    """List the files of the same name, an exact match first. A table may have another ending."""
    names = (name, _COPY_NUMBER.sub("", name)) if is_table(name) else (name,)
    found = (file for file in files_of(content) if _plain_name(file) in map(_plain_name, names))
    return sorted(found, key=lambda file: PurePosixPath(file).name != name)


def other_places(name: str, chosen: str, content: Path) -> list[str]:
    """List where else a file could go: in each folder for its kind, or over another file."""
    is_for_table, present = is_table(name) or name.endswith(MAPPING_SUFFIX), files_of(content)
    folders = dict(table_folders.kinds_of_table()) if is_for_table else _FOLDERS[_suffix(name)]
    alike = (file for file in present if _is_like(name, file))
    beside = (file for file in alike if folder_of(file) == folder_of(chosen))
    new = (free(f"{folder}/{name}", present) for folder in folders)
    return list(dict.fromkeys([chosen, *namesakes(name, content), *beside, *new]))


def check_readable(content: Path, name: str, problems: Problems) -> None:
    """Report a table or picture that is damaged, whether or not a row names it."""
    if is_table(name):
        read_sheets(content / name, problems, LOG)
    elif _suffix(name) in PICTURE_SUFFIXES:
        use, place = phrase("a picture"), Place(str(content / name))
        read_with(lambda _, data: check_whole(data), content, name, use, place, problems)


def delivery_of(places: Mapping[Arrival, str], content: Path) -> dict[str, Path | None]:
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
            if (content / renamed).exists():
                template = N_(
                    '"{name}" cannot replace "{other}", since "{third}" is there too. '
                    "Save it in the format of the file that it replaces"
                )
                raise RefusalError(template, name=arrival.name, other=place, third=renamed)
            changes = {place: None} | {renamed: arrival.path}
        if {change.lower() for change in changes} & {taken.lower() for taken in delivery}:
            template = N_('two files would both become "{name}"; drop only one of them')
            raise RefusalError(template, name=place)
        delivery |= changes
    return delivery


def is_table(name: str) -> bool:
    return _suffix(name) in TABLE_SUFFIXES


def is_named_by_rows(name: str) -> bool:
    """Say whether these figures are read only if a row names them, and not for their folder."""
    whole = table_folders.folders_read_whole()
    return _suffix(name) in (*TABLE_SUFFIXES, ".json") and folder_of(name) not in whole


def _supersedes(arrival: Arrival, content: Path, other: str, is_namesake: bool) -> bool:
    """Say whether a file can take another's place with no loss. A name alone never shows that."""
    old = content / other
    check_readable(content, other, damage := Problems())
    if damage.has_errors or old.read_bytes() == arrival.path.read_bytes():
        return is_namesake or not damage.has_errors
    if not is_table(other):  # only makers send these, and they name them alike
        return _suffix(other) not in (*PICTURE_SUFFIXES, ".json")
    before, after = (read_sheets(path, Problems(), LOG) or [] for path in (old, arrival.path))
    if is_named_by_rows(other):
        return _is_same_makers(arrival.name, before, after)
    record = dict(table_folders.kinds_of_table())[folder_of(other)]
    if issubclass(record, ProductRow):
        rows, new = (list(_results_in(record, old, sheets)) for sheets in (before, after))
        kept = set(new)
        is_whole = all(row in kept or any(map(row.is_kept_by, new)) for row in rows)
        return is_whole and len(new) >= len(rows) if rows else is_namesake
    keys, others = (Counter(_keys_in(record, old, sheets)) for sheets in (before, after))
    return keys <= others if keys else is_namesake


def _results_in(record: type[ProductRow], path: Path, sheets: list[Sheet]) -> Iterator[_Row]:
    """Read a table as if it lay at this path. A faulty row counts, but a footer does not."""
    for row in records_in(record, path, sheets, problems := Problems()):
        yield _Row(row.id or "", row.maker, row.model)
    for cells in problems.left_out.values():
        found = _Row(*(cells.get(name, "") for name in _Row._fields))
        if sum(map(bool, found)) > 1:
            yield found


def _keys_in(record: type[Record], path: Path, sheets: list[Sheet]) -> Iterator[tuple[str, ...]]:
    names = ["zh"] if record is GlossaryRow else schema_of(record).required
    for row in records_in(record, path, sheets, Problems()):
        yield tuple(cell for name in names if isinstance(cell := getattr(row, name), str))


def _is_same_makers(name: str, before: list[Sheet], after: list[Sheet]) -> bool:
    """Tell a corrected inventory or log from another maker's or car's of the same name."""

    def senders(sheets: list[Sheet]) -> list[str]:
        labels = ("企业名称", "产品类别、主要规格型号及产品产量")
        found = (filter(None, (detail(sheet, label) for sheet in sheets)) for label in labels)
        return [next((cells[1].text for cells in details), "") for details in found]

    def lines(sheets: list[Sheet]) -> set[tuple[str, ...]]:
        rows = (row for sheet in sheets for _, row in sheet.rows)
        texts = (tuple(cell.text for cell in row if cell.text) for row in rows)
        return {text for text in texts if any(map(is_figure, text))}

    if is_annex_aa(before):
        if not (senders(before)[0] and senders(before) == senders(after)):
            return False
    elif _plain_name(_COPY_NUMBER.sub("", name)) in _blank_forms_names():
        return False
    old, new = lines(before), lines(after)
    return bool(after) and len(old - new) <= max(1, len(old) / 2)


def _blank_forms_names() -> set[str]:
    forms = chain(*(messages(language).under("desk.form").items() for language in LANGUAGES))
    names = (name for key, title in forms for name in (key.rpartition(".")[2], title))
    return {_plain_name(f"{name}.xlsx") for name in names}


def free(name: str, taken: Collection[str]) -> str:
    """Give this path, or if it is taken one like it that is not."""

    def identity(file: str) -> tuple[str, str]:
        return folder_of(file).lower(), _plain_name(file)

    path, used = PurePosixPath(name), set(map(identity, taken))
    names = chain([name], (str(path.with_stem(f"{path.stem}-{number}")) for number in count(2)))
    return next(file for file in names if identity(file) not in used)


def _plain_name(name: str) -> str:
    """Give a file's name in small letters, and a table's without its ending."""
    path = PurePosixPath(name.lower())
    return f"{path.stem}.table" if is_table(name) else path.name


def _is_like(name: str, other: str) -> bool:
    both = {_suffix(name), _suffix(other)}
    return len(both) == 1 or both <= set(TABLE_SUFFIXES) or both <= set(PICTURE_SUFFIXES)


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def folder_of(name: str) -> str:
    return name.rpartition("/")[0]
