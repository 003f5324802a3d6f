"""The inventory that a row names, as a plain table or annex AA, with its suppliers' files.

A supplier's figure and its source are copied into the line, so nothing later needs the file.
"""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Context, Decimal
from functools import cache
from typing import Any

from carbonpress.core.decimals import HUNDRED, ZERO, percent
from carbonpress.core.problems import N_, Origin, Place, Problems, phrase
from carbonpress.core.workings import Label, as_input, kept
from carbonpress.intake.columns import ConfidentialCell, read_record, schema_of
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.sheets import Cell, Sheet
from carbonpress.intake.tables import NO_LINES, read_sheets, records_in
from carbonpress.intake.units import converted, in_like_unit
from carbonpress.intake.values import folded, is_given
from carbonpress.standards.cahi.annex_aa import reading
from carbonpress.standards.cahi.annex_aa.layout import in_english_names, is_english
from carbonpress.standards.cahi.annex_aa.reading import detail, read_annex_aa
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import KINDS, VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.common.catena_x import reading as catena_x
from carbonpress.standards.common.catena_x.reading import SuppliersPcf, read_pcf
from carbonpress.standards.common.checks import imbalance
from carbonpress.standards.common.evidence import cites_verification
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.common.secrets import split_contact
from carbonpress.standards.common.tracing import typed

_FROM_THE_FILE = ("factor", "factor_source", "factor_unit", "recycled_pct")
_DIGITS = Context(prec=12)


def _with_suppliers_figures(
    entries: Sequence[VehicleLine], project: Project, edition: Edition, problems: Problems
) -> tuple[list[VehicleLine], set[Place]]:
    """Fill in the lines that name a file. Drop those that fail, and give their places."""
    read, filled, lost = cache(lambda path: read_pcf(path, problems)), [], set()
    for entry in entries:
        if not entry.pcf_file or "pcf_file" not in KINDS[entry.kind].may_have:
            _check_verified(entry, problems)
            filled.append(entry)
            continue
        step, line = problems.for_step(), None
        _check_cells(entry, step)
        path = named_file(project.content, entry.pcf_file, entry.origin.at("pcf_file"), step)
        if pcf := path and read(path):
            _check_validity(pcf, entry, project, step)
            line = None if step.has_errors else _filled(entry, pcf, edition, step)
            if line and line.kind == "verified_part" and not pcf.attestation:
                line = _unverified(line, entries, step)
        if line and entry.sound and not step.has_errors:
            filled.append(line)
        else:
            lost.add(entry.origin.place)
    _doubt_processing(filled, problems)
    return filled, lost


def _check_verified(entry: VehicleLine, problems: Problems) -> None:
    """Refuse a typed part whose source is no third party's verification of its footprint."""
    source = entry.factor_source or ""  # one that is not given has its own error
    if entry.kind == "verified_part" and is_given(source) and not cites_verification(source):
        template = N_(
            'found "{found}", but only a third party\'s verification of the footprint itself '
            "makes a part verified. Cite that with its verifier or its number, like "
            "`第三方核证声明 V-021`, or list the part as a material, in kg"
        )
        problems.waivable_error(entry.origin.at("factor_source"), template, found=source)


def _doubt_processing(entries: Sequence[VehicleLine], problems: Problems) -> None:
    """Doubt processing beside a part that is wholly in suppliers' files, which hold it too."""
    materials = [entry for entry in entries if entry.kind == "material"]
    files = {entry.part: entry.pcf_file for entry in materials if entry.pcf_file}
    verified = {entry.part for entry in entries if entry.kind == "verified_part"}
    whole = set(files) - {entry.part for entry in materials if not entry.pcf_file} - verified
    for entry in entries:
        if entry.kind == "processing" and entry.part in whole - {"other"}:
            template = N_(
                "{file} already counts the making of this part up to the supplier's gate, so this "
                "line counts it twice, unless it is for later work"
            )
            said, quantity = phrase(template, file=files[entry.part]), entry.quantity or ZERO
            place = entry.origin.place
            problems.doubt(place, said, "later_processing", quantity, of_item=entry.subject)


def _check_cells(entry: VehicleLine, problems: Problems) -> None:
    for name in (name for name in _FROM_THE_FILE if getattr(entry, name) is not None):
        entry.report_overruled(name, entry.pcf_file, problems)
    if not (entry.quantity and entry.unit) and entry.sound:
        template = N_("a line that names a supplier's file needs a quantity above 0, and its unit")
        problems.error(entry.origin.at("unit" if entry.quantity else "quantity"), template)
    elif entry.kind == "material" and entry.unit and not converted(Decimal(1), entry.unit, "kg"):
        template = N_(
            'found "{found}", but a material is given in kg, because the materials must add up to '
            "the car's mass. Give the mass of all the pieces, and {file} is converted to it"
        )
        problems.error(entry.origin.at("unit"), template, found=entry.unit, file=entry.pcf_file)


def _check_validity(
    pcf: SuppliersPcf, entry: VehicleLine, project: Project, problems: Problems
) -> None:
    """Refuse a file that may not be used. A lapse is waivable, so an issue outlasts it."""
    place, file = entry.origin.at("pcf_file"), entry.pcf_file
    if pcf.boundary != catena_x.CRADLE_TO_GATE:
        template = N_('{file} has the boundary "{found}"; expected cradle to gate')
        problems.error(place, template, file=file, found=pcf.boundary)
    if pcf.status == "Deprecated":
        template = N_("{file} is deprecated; ask the supplier for the file that replaced it")
        problems.waivable_error(place, template, file=file)
    if pcf.valid_until < project.now:
        template = N_("{file} expired on {day}; ask the supplier for a new one")
        problems.waivable_error(place, template, file=file, day=pcf.valid_until.date())
    if (start := pcf.valid_from or pcf.created) and project.now < start <= pcf.valid_until:
        template = N_("{file} is not valid until {day}; ask the supplier for one that is valid now")
        problems.waivable_error(place, template, file=file, day=start.date())
    for reason in pcf.contradictions:
        template = N_("{file} contradicts itself: {reason}. Ask the supplier to correct it")
        problems.waivable_error(place, template, file=file, reason=reason)
    if pcf.kind != catena_x.RETROSPECTIVE:
        template = N_('{file} is a forecast ("{found}"), not a record of real production')
        said = phrase(template, file=file, found=pcf.kind)
        problems.doubt(place, said, "forecast_kgco2e", pcf.kgco2e, of_item=entry.subject)


def _filled(
    entry: VehicleLine, pcf: SuppliersPcf, edition: Edition, problems: Problems
) -> VehicleLine | None:
    """Convert the line to the file's declared unit, directly or else by its mass."""
    if not entry.quantity:
        return None
    unit = catena_x.UNITS.get(pcf.unit, pcf.unit)
    kg = converted(entry.quantity, entry.unit, "kg") or entry.mass_kg
    declared = kg if unit == "kg" else in_like_unit(entry.quantity, entry.unit, unit)
    if declared:
        times = declared / pcf.amount
    elif kg and pcf.mass_kg:
        times = kg / pcf.mass_kg
    else:
        template = N_('{file} is for each "{unit}"; give this line in that unit, or give its mass')
        problems.error(entry.origin.at("quantity"), template, file=entry.pcf_file, unit=pcf.unit)
        return None
    files_kg, tolerance = times * pcf.mass_kg, edition.tolerances.mass_balance_pct
    if entry.mass_kg and files_kg and percent(abs(files_kg - entry.mass_kg), files_kg) > tolerance:
        place = entry.origin.at("mass_kg")
        problems.error(place, imbalance(entry.mass_kg, entry.pcf_file, files_kg, tolerance))
    mass_kg = entry.mass_kg
    if entry.kind == "verified_part" and mass_kg is None:
        mass_kg = _from_file(entry, "mass_kg", kg or files_kg, pcf.citation) or None
    blamed = dict.fromkeys(("factor", "factor_source"), entry.origin.at("pcf_file"))
    return replace(
        entry,
        origin=Origin(entry.origin.place, {**entry.origin.fields, **blamed}),
        factor=_from_file(entry, "factor", times * pcf.kgco2e / entry.quantity, pcf.citation),
        factor_unit=f"kgCO2e/{entry.unit}",
        factor_source=pcf.citation,
        primary_pct=pcf.primary_pct or ZERO,
        mass_kg=mass_kg,
    )


def _unverified(
    entry: VehicleLine, entries: Sequence[VehicleLine], problems: Problems
) -> VehicleLine:
    """Count a part that no third party attests as a material with the maker's own factor."""
    if not (entry.mass_kg and entry.quantity) or entry.factor is None:
        return entry  # it is asked for its mass later
    place, file = entry.origin.at("pcf_file"), entry.pcf_file
    materials = (line for line in entries if line.kind == "material" and not line.pcf_file)
    if other := next((line for line in materials if line.part == entry.part), None):
        template = N_(
            "no third party verified the footprint in {file}, so it cannot replace this part's "
            "materials, such as {other}; remove either those lines or this one"
        )
        problems.error(place, template, file=file, other=other.origin.place)
    else:
        template = N_(
            "no third party verified the footprint in {file}, so this part counts as a material "
            "and not as verified. To accept that, list it as a material, in kg"
        )
        problems.warning(place, template, file=file)
    per_kg = entry.factor * entry.quantity / entry.mass_kg
    weighed = replace(entry, quantity=kept(typed(entry, "mass_kg")), unit="kg", factor_unit=None)
    weighed = replace(weighed, factor=_from_file(weighed, "factor", per_kg, entry.factor_source))
    return replace(weighed, kind="material", mass_kg=None, use_pct=HUNDRED)


def _from_file(entry: VehicleLine, name: str, value: Decimal, source: str | None) -> Decimal:
    """Credit a figure to the line's file. It is printed and frozen, so its digits must end."""
    unit = f"kgCO₂e/{entry.unit}" if name == "factor" else "kg"
    label = Label(name, entry.item, unit, source, entry.origin.at("pcf_file"), entry.pcf_file)
    return kept(as_input(Decimal(f"{value.normalize(_DIGITS):f}"), label))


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


def read_inventory(car: Car, project: Project) -> tuple[VehicleSubmission, set[Place]]:
    """Read the lines, faulty ones too, and give the places of their errors.

    The row and the maker come back with any gaps that the workbook fills.
    """
    row, maker, edition, problems = car.row, car.vehicle.maker, car.edition, car.problems
    place, found = row.origin.at("inventory"), Problems()
    path = named_file(project.content, row.inventory or "", place, problems)
    sheets = read_sheets(path, problems) if path else None
    if path is None or sheets is None:
        return car.vehicle, {place}
    if any(map(is_english, sheets)):
        problems.reword(str(path), in_english_names)
    if reading.is_annex_aa(sheets):
        entries = read_annex_aa(sheets, row, edition, found)
        _check_other_makers(car, sheets, project)
        row = _with_answers(row, sheets, problems)
        maker = _with_producer(car, sheets)
    else:
        entries = records_in(VehicleLine, path, sheets, found)
    problems.merge(found)
    if not entries and not found.has_errors:
        problems.waivable_error(place, NO_LINES)
    entries, lost = _with_suppliers_figures(entries, project, edition, problems)
    # What the workbook says of its producer is secret even where the makers' table overrules it.
    secrets = schema_of(MakerRow).secrets
    stated = [
        ConfidentialCell(secrets[name], cell[1].text, cell[0])
        for sheet in sheets
        for label, name in _PRODUCER.items()
        if name in secrets and (cell := detail(sheet, label))
    ]
    return VehicleSubmission(row, entries, maker, stated), reading.faulty_places(found) | lost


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


def _with_producer(car: Car, sheets: list[Sheet]) -> MakerRow | None:
    maker = car.vehicle.maker
    cells, origin = _details(sheets, _PRODUCER)
    if "contact" in cells and not cells["contact"].fault:
        cells["contact"], cells["telephone"] = map(Cell, split_contact(cells["contact"].text))
        origin = Origin(origin.place, {**origin.fields, "telephone": origin.at("contact")})
        if maker and maker.contact and maker.contact != cells["contact"].text:
            del cells["telephone"]  # it is somebody else's
    stated = read_record(MakerRow, cells | {"maker": Cell(car.row.maker)}, origin, car.problems)
    return _gaps_filled(maker, stated, list(cells)) if maker and stated else maker or stated


def _check_other_makers(car: Car, sheets: list[Sheet], project: Project) -> None:
    """Keep a rival's workbook, or one sheet of it, out of this maker's report."""
    row, maker = car.row, car.vehicle.maker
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
            car.problems.waivable_error(place, template, **names)
