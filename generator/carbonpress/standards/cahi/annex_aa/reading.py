"""A filled-in workbook as a plain inventory's entries, with its totals shared by vehicle (A.7)."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from carbonpress.core.decimals import KG_PER_TONNE, ZERO, plain, total
from carbonpress.core.ledger import Line, Measure
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.core.workings import kept, named
from carbonpress.intake.layout import HIDDEN
from carbonpress.intake.sheets import Sheet
from carbonpress.intake.units import converted
from carbonpress.standards.cahi.annex_aa.layout import (
    ENGLISH_VERSION,
    FORMS,
    UPKEEP,
    VERSION,
    is_english,
    version_of,
)
from carbonpress.standards.cahi.annex_aa.lines import (
    FactorSheet,
    FormEntry,
    FormLine,
    detail,
    faulty_places,
    read_blocks,
)
from carbonpress.standards.cahi.forms.inventory import KINDS, VehicleLine, VehicleSubmission
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.tracing import typed


class Allocation(NamedTuple):
    outputs: dict[str, Decimal]  # for each stage whose totals were divided, among how many vehicles
    shares: list[Decimal]  # the maker's coefficients that lines were multiplied by, from the least


def allocation_of(vehicle: VehicleSubmission) -> Allocation:
    entries = [record for record in vehicle.records if isinstance(record, FormEntry)]
    outputs = {KINDS[entry.kind].stage: entry.output for entry in entries if entry.output != 1}
    shares = {entry.allocation for entry in entries if entry.allocation is not None}
    return Allocation(outputs, sorted(share for share in shares if share != 1))


def with_shares(lines: Iterable[Line], entries: Iterable[VehicleLine]) -> Iterator[Line]:
    """Give each entry's line, for a table, the whole quantity and the share of it that counts."""
    for line, entry in zip(lines, entries, strict=True):
        share, activity = isinstance(entry, FormEntry) and entry.allocation, line.activity
        if share and share != 1:
            measures = Measure(activity.quantity / share, activity.unit), Measure(share * 100, "%")
            activity = activity._replace(measures=measures)
        yield line._replace(activity=activity)


_VEHICLE = re.compile(r".*(车|车辆|suv|mpv|vehicles?|cars?)|", re.I)
_PART_NAMES = tuple(name for names in PARTS.values() for name in names)


def _vehicles_made(lines: list[FormLine], first_total: Place, problems: Problems) -> Decimal:
    """Count the vehicles made. After an error, the figure returned is never published."""
    given = [line for line in lines if line.quantity]
    if not given and all(line.sound for line in lines):
        place = lines[0].origin.at("quantity") if lines else first_total
        problems.error(place, "the output is needed, to turn totals into amounts for one vehicle")
    counts = [_count(line, problems) for line in given]
    if len(counts) > 1 and all(counts):
        template = N_("the outputs are added, and the totals shared equally among {count} vehicles")
        place, count = given[-1].origin.at("quantity"), total(counts)
        problems.doubt(place, template, "vehicles_made", count, count=plain(count))
    return named(total(counts), "output") or Decimal(1)


def _count(line: FormLine, problems: Problems) -> Decimal:
    # 辆 counts only vehicles, so it may follow a model's name; 台 counts engines too.
    is_model = line.unit.endswith("辆") and not any(name in line.item for name in _PART_NAMES)
    if not is_model and not _VEHICLE.fullmatch(line.item):
        problems.error(
            line.origin.at("item"),
            'found "{found}"; expected whole vehicles, in 辆. '
            "Take any other product's share out of the totals, and remove its row",
            found=line.item,
        )
        return ZERO
    count = converted(typed(line, "quantity", "output"), line.unit, "辆")
    if count is None:
        template = N_('found "{found}"; expected the output in 辆, 千辆 or 万辆')
        problems.error(line.origin.at("unit"), template, found=line.unit)
    return count or ZERO


_FREIGHT_OF = {"material": "inbound", "processing": "inbound", "production": "plant_freight"}
# Where an entry's field is read from a column that has another name in `FormLine`.
_CELLS = {"distribution": {"mode": "item"}, "use": {"changes": "quantity", "quantity": "amount"}}
_FIGURES = ("quantity", "distance_km", "factor", "mass_kg", "recycled_pct", "amount")
_Lines = tuple[str, str, list[FormLine]]  # with the name of their sheet, and their block's key


class FilledForm(NamedTuple):
    entries: list[VehicleLine]
    stated: list[FormLine]  # figures that the vehicle's row overrules


def is_annex_aa(sheets: list[Sheet]) -> bool:
    return any(version_of(sheet) for sheet in sheets)


def read_annex_aa(sheets: list[Sheet], kerb_kg: Decimal | None, problems: Problems) -> FilledForm:
    blocks: list[_Lines] = []
    for sheet in sheets:
        form = next((form for form in FORMS if form.name == sheet.place.sheet), None)
        if form and version_of(sheet) in (VERSION, ENGLISH_VERSION):
            blocks += [(form.name, b.key, lines) for b, lines in read_blocks(form, sheet, problems)]
        elif form or version_of(sheet):
            template = N_('expected one of the sheets AA.1 to AA.6, marked "{version}"')
            version = ENGLISH_VERSION if any(map(is_english, sheets)) else VERSION
            problems.error(sheet.place, template, version=version)
    faulty = faulty_places(problems)
    factor_lines = [line for _, key, lines in blocks if key == "factor" for line in lines]
    factors = FactorSheet(factor_lines, problems)
    outputs = {name: lines for name, key, lines in blocks if key == "output"}
    entries, stated = list[VehicleLine](), []
    for name, key, lines in blocks:
        if key in ("output", "factor"):
            continue
        stated += [
            line
            for line in lines
            if line.vehicle_t or (key == "use" and line.item not in UPKEEP and line.quantity)
        ]
        journeys = (_with_distance(line, kerb_kg, problems) for line in lines)
        filled = [line for line in journeys if _is_filled(key, line, factors, faulty)]
        per = Decimal(1)
        if filled and name in outputs and key != "verified_part":
            per = _vehicles_made(outputs[name], filled[0].origin.place, problems)
        entries += [factors.applied(entry) for line in filled for entry in _entries(key, line, per)]
    _check_hidden(sheets, blocks, [*entries, *stated], problems)
    if all(place.column for place in faulty):  # else a block is unread, and may be what uses them
        factors.report_unused()
    return FilledForm(entries, stated)


def _check_hidden(
    sheets: list[Sheet],
    blocks: list[_Lines],
    used: list[VehicleLine | FormLine],
    problems: Problems,
) -> None:
    """Report a hidden sheet that is filled in. One that is not needed may be hidden."""
    factors = [line for _, _, lines in blocks for line in lines if line.factor is not None]
    filled = {line.origin.place.sheet for line in (*used, *factors)}
    labels = {name for form in FORMS for _, name in form.details}
    for sheet in (sheet for sheet in sheets if sheet.hidden):
        if sheet.place.sheet in filled or any(detail(sheet, label) for label in labels):
            problems.waivable_error(sheet.place, HIDDEN)


def _is_filled(key: str, line: FormLine, factors: FactorSheet, faulty: set[Place]) -> bool:
    cells = (line.origin.at(name) for name in _FIGURES if name in line.origin.fields)
    is_unread = not line.sound and not faulty.isdisjoint(cells)
    if key == "use":
        given = is_unread or line.quantity is not None or line.amount is not None
        return line.item in UPKEEP and (given or factors.has("维保", UPKEEP[line.item]))
    figures = (line.quantity, line.distance_km, line.factor, line.mass_kg, line.recycled_pct)
    return is_unread or any(figures) or bool(line.pcf_file)


def _with_distance(line: FormLine, kerb_kg: Decimal | None, problems: Problems) -> FormLine:
    """Take the distance from AA.3's mass × distance, or check that the two agree."""
    if not line.tonne_km or not line.sound:
        return line
    tonnes = typed(line, "vehicle_t") or (kerb_kg or ZERO) / KG_PER_TONNE
    place = line.origin.at("tonne_km")
    if line.distance_km is None and tonnes:
        places = {**line.origin.fields, "distance_km": place}
        origin = Origin(line.origin.place, places)
        return replace(line, distance_km=kept(typed(line, "tonne_km") / tonnes), origin=origin)
    if line.distance_km is None:
        problems.error(place, "with no kerb mass this gives no distance; fill in the distance")
    elif tonnes:
        settle(line, "tonne_km", tonnes * line.distance_km, 0, phrase("mass × distance"), problems)
    return line


def _entries(key: str, line: FormLine, output: Decimal) -> Iterator[FormEntry]:
    cells = {name: line.origin.at(own) for name, own in _CELLS.get(key, {}).items()}
    origin = Origin(line.origin.place, {**line.origin.fields, **cells})

    def entry(kind: str, *copied: str, **values: Any) -> FormEntry:
        values |= {name: getattr(line, name) for name in ("data_source", "supplier", *copied)}
        return FormEntry(kind=kind, origin=origin, sound=line.sound, **values)

    quantity = None if line.quantity is None else kept(typed(line, "quantity") / output)
    if key == "distribution":
        yield entry(key, "distance_km", mode=line.item)
    elif key == "use":
        item = UPKEEP[line.item]
        unit = "kg" if line.amount is not None and item in ("制冷剂", "润滑剂") else ""
        yield entry(
            "maintenance", item=item, changes=line.quantity, quantity=line.amount, unit=unit
        )
    elif key == "verified_part":
        copied = ("part", "item", "factor", "factor_source", "mass_kg", "pcf_file")
        yield entry(key, *copied, quantity=quantity, unit="件")
    else:
        if quantity is not None and line.allocation is not None:
            quantity = kept(quantity * typed(line, "allocation"))
        part = line.part or ("other" if key == "processing" else None)
        both = ("item", "unit", "process", "allocation")
        values = {"quantity": quantity, "part": part, "output": kept(output)}
        yield entry(key, *both, "recycled_pct", "use_pct", "pcf_file", **values)
        if key in _FREIGHT_OF and (line.distance_km or line.mode):
            yield entry(_FREIGHT_OF[key], *both, "mode", "distance_km", **values)
