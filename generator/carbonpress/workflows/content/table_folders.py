"""The folder that each kind of table is read from, and the tables that lie in another."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from carbonpress.core.problems import N_, Place, Problems
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.factors import PublishersFactor
from carbonpress.intake.files import LOG, files_below, is_litter
from carbonpress.intake.layout import find_table, mapping_beside, mapping_path
from carbonpress.intake.own_tables import CONFIRMED, ConfirmedRow, GlossaryRow, RegionRow
from carbonpress.intake.sheets import Sheet
from carbonpress.intake.tables import TABLE_SUFFIXES, read_sheets
from carbonpress.publishing.output.folders import MARKER
from carbonpress.standards.cahi.annex_aa.reading import is_annex_aa
from carbonpress.standards.cahi.forms import Cycle, Sample, VehicleLine
from carbonpress.standards.calcp.standard import TABLES as CALCP_TABLES
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.registry import issuers

_NAMED_BY_ROWS = ("inventories", "logs")
# A table in one of these waits for its row, is a download, or is told of by the folder's reader.
_NOT_SEARCHED = (
    *(*_NAMED_BY_ROWS, "files", "static"),
    *("approvals", "documents", "editions", "pages", "register", "rounds", "templates", "years"),
)


class Fit(NamedTuple):
    known: int  # how many of a sheet's headers are this kind's
    is_whole: bool  # none that it needs is missing


def kinds_of_table() -> Iterator[tuple[str, type[Record]]]:
    """Give each kind of table with its folder. The first wins a tie."""
    yield from ((standard.public_type.folder, standard.row_type) for standard in issuers().values())
    yield "makers", MakerRow
    yield "factors", PublishersFactor
    yield "regions", RegionRow
    yield "glossary", GlossaryRow
    yield "inventories", VehicleLine
    for standard in issuers().values():
        yield from (("inventories", table) for table in standard.tables.values())
    yield from (("logs", Sample), ("logs", Cycle))
    yield from CALCP_TABLES.items()
    yield CONFIRMED, ConfirmedRow


def folders_read_whole() -> set[str]:
    return dict(kinds_of_table()).keys() - _NAMED_BY_ROWS


def folder_by_headers(path: Path, *, sideways: bool = False) -> tuple[str | None, Fit]:
    sheets, none = read_sheets(path, Problems(), LOG) or [], Fit(0, False)
    if is_annex_aa(sheets):
        return "inventories", none
    sheets = [sheet.transposed() for sheet in sheets] if sideways else sheets
    fits = [(name, max(_fits(row, path, sheets), default=none)) for name, row in kinds_of_table()]
    folder, best = max(fits, key=itemgetter(1))
    return folder if best.known else None, best


def _fits(record: type[Record], path: Path, sheets: list[Sheet]) -> Iterator[Fit]:
    schema = schema_of(record)
    mapping = mapping_beside(path, schema, Problems())
    for sheet in sheets:
        turned = sheet.transposed() if mapping.options.transposed else sheet
        if table := find_table(turned, schema, mapping):
            known = {schema.field_for(cell.text) for cell in table.header[1] if cell} - {None}
            known |= {*mapping.columns, *mapping.constants}
            yield Fit(len(known), known >= set(schema.required))


def report_misplaced_tables(content: Path, archive: Path, problems: Problems) -> None:
    """Report the tables that would be read in another folder. Call it once every row is read."""
    read = folders_read_whole()
    passed_over = [archive, *(content / name for name in (*read, *_NOT_SEARCHED))]
    for top in sorted(content.glob("*")):
        if is_litter(top) or _version_of(top / MARKER) or _is_among(top, passed_over):
            continue
        for path in files_below(top, Problems()) if top.is_dir() else [top]:
            if path.suffix.lower() not in TABLE_SUFFIXES or path in problems.files_named:
                continue
            folder = _own_folder(path, _version_of(path), _version_of(mapping_path(path)))
            # A link may lead to it from where it is read.
            if folder in read and not _is_among(path, list((content / folder).glob("*"))):
                template = N_("is not read here; move it to {folder}, or out of the content folder")
                problems.error(Place(str(path)), template, folder=content / folder)


def _is_among(path: Path, others: list[Path]) -> bool:
    """Compare files, not names: Windows and macOS take Makers/ for makers/."""
    return bool(_version_of(path)) and any(map(path.samefile, filter(_version_of, others)))


def _version_of(path: Path) -> tuple[int, int] | None:
    """Give None for a file that is absent or out of reach."""
    with suppress(OSError):
        return path.stat().st_mtime_ns, path.stat().st_size
    return None


@lru_cache(maxsize=1024)  # the preview asks again after every saved change
def _own_folder(path: Path, *_versions: object) -> str:
    """Give the folder that a table plainly belongs in. Any list may have a header of ours."""
    folder, fit = folder_by_headers(path)
    return folder if folder and fit.known >= (2 if fit.is_whole else 4) else ""
