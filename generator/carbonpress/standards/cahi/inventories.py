"""The inventory that a row names: a plain table of lines, or a filled-in annex AA workbook."""

from dataclasses import replace
from typing import Any

from carbonpress.core.problems import N_, Origin, Place, Problems
from carbonpress.intake.columns import read_record, schema_of
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.sheets import Cell, Sheet
from carbonpress.intake.tables import NO_LINES, read_sheets, records_in
from carbonpress.intake.values import folded, is_given
from carbonpress.standards.cahi.annex_aa.layout import in_english_names, is_english
from carbonpress.standards.cahi.annex_aa.reading import (
    detail,
    faulty_places,
    is_annex_aa,
    read_annex_aa,
)
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import VehicleLine, VehicleSubmission
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.suppliers import with_suppliers_figures
from carbonpress.standards.common.products.rows import ConfidentialCell, MakerRow
from carbonpress.standards.common.secrets import split_contact

_PRODUCER = {
    "企业名称": "full_name",
    "企业地址": "address",
    "联系人及联系方式": "contact",
    "法定代表人": "legal_representative",
    "企业概况": "profile",
}
_FOR_THE_ROW = {
    "起始月份": "period_start",
    "截止月份": "period_end",
    "分配依据": "allocation_basis",
    "分配程序": "allocation_procedure",
    "具体分配情况": "allocation_details",
}


def read_inventory(
    row: VehicleRow, maker: MakerRow | None, project: Project, edition: Edition, problems: Problems
) -> tuple[VehicleSubmission, set[Place]]:
    """Read the lines, faulty ones too, and give the places of their errors.

    The row and the maker come back with any gaps that the workbook fills.
    """
    place, found = row.origin.at("inventory"), Problems()
    path = named_file(project.content, row.inventory or "", place, problems)
    sheets = read_sheets(path, problems) if path else None
    if path is None or sheets is None:
        return VehicleSubmission(row, (), maker), {place}
    if any(map(is_english, sheets)):
        problems.reword(str(path), in_english_names)
    if is_annex_aa(sheets):
        entries = read_annex_aa(sheets, row, edition, found)
        _check_other_makers(row, maker, sheets, project, problems)
        row = _with_answers(row, sheets, problems)
        maker = _with_producer(row, maker, sheets, problems)
    else:
        entries = records_in(VehicleLine, path, sheets, found)
    problems.merge(found)
    if not entries and not found.has_errors:
        problems.waivable_error(place, NO_LINES)
    entries, lost = with_suppliers_figures(entries, project, edition, problems)
    # What the workbook says of its producer is secret even where the makers' table overrules it.
    secrets = schema_of(MakerRow).secrets
    stated = [
        ConfidentialCell(secrets[name], cell[1].text, cell[0])
        for sheet in sheets
        for label, name in _PRODUCER.items()
        if name in secrets and (cell := detail(sheet, label))
    ]
    return VehicleSubmission(row, entries, maker, stated), faulty_places(found) | lost


def _details(sheets: list[Sheet], labels: dict[str, str]) -> tuple[dict[str, Cell], Origin]:
    """Take each detail from the first sheet that gives it."""
    cells, places = {}, {}
    for sheet in reversed(sheets):
        for label, name in labels.items():
            if found := detail(sheet, label):
                cells[name], places[name] = found[1], found[0]
    return cells, Origin(sheets[0].place, places)


def _gaps_filled(given: Any, stated: Any, names: list[str]) -> Any:
    return replace(given, **{name: getattr(given, name) or getattr(stated, name) for name in names})


def _with_answers(row: VehicleRow, sheets: list[Sheet], problems: Problems) -> VehicleRow:
    cells, origin = _details(sheets, _FOR_THE_ROW)
    names = {name: Cell(getattr(row, name)) for name in ("maker", "model", "powertrain")}
    stated = read_record(VehicleRow, cells | names, origin, problems)
    return _gaps_filled(row, stated, list(cells)) if stated else row


def _with_producer(
    row: VehicleRow, maker: MakerRow | None, sheets: list[Sheet], problems: Problems
) -> MakerRow | None:
    cells, origin = _details(sheets, _PRODUCER)
    if "contact" in cells and not cells["contact"].fault:
        cells["contact"], cells["telephone"] = map(Cell, split_contact(cells["contact"].text))
        origin = Origin(origin.place, {**origin.fields, "telephone": origin.at("contact")})
        if maker and maker.contact and maker.contact != cells["contact"].text:
            del cells["telephone"]  # it is somebody else's
    stated = read_record(MakerRow, cells | {"maker": Cell(row.maker)}, origin, problems)
    return _gaps_filled(maker, stated, list(cells)) if maker and stated else maker or stated


def _check_other_makers(
    row: VehicleRow,
    maker: MakerRow | None,
    sheets: list[Sheet],
    project: Project,
    problems: Problems,
) -> None:
    """Keep a rival's workbook, or one sheet of it, out of this maker's report."""
    ours = {name: row.maker for name in (row.maker, maker and maker.full_name) if name}
    known = {folded(name): owner for name, owner in (dict(project.makers) | ours).items()}
    for place, cell in filter(None, (detail(sheet, "企业名称") for sheet in sheets)):
        text = folded(cell.text)
        # The longest name wins, so 东风本田汽车有限公司 is not 东风's where both are known.
        longest = max((name for name in known if name in text), key=len, default=None)
        owners = [known[longest]] if longest else [known[name] for name in known if text in name]
        if is_given(cell.text) and row.maker not in owners:
            template = N_(
                'this workbook is from "{found}", but {row} is by "{maker}"; is it the right file? '
                "If it is, give that name as full_name in the makers' table"
            )
            names = {"found": cell.text, "row": row.origin.place, "maker": row.maker}
            problems.waivable_error(place, template, **names)
