"""What a row and its inventory must hold before anything is worked out."""

from collections.abc import Mapping, Sequence
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, percent, total
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.units import converted
from carbonpress.standards.common.checks import check_figures, report_empty, report_imbalance
from carbonpress.standards.common.inventories.lines import check_columns, check_factor_unit
from carbonpress.standards.common.wording import bilingual
from carbonpress.standards.green_design.edition import Edition
from carbonpress.standards.green_design.forms import KINDS, MATERIAL_LISTS, CarRow, Entry

_LESS_THAN = {"wheelbase_mm": "length_mm", "battery_mass_kg": "curb_mass_kg"}


def takes_pack_factor(row: CarRow, entries: Sequence[Entry]) -> bool:
    listed = any(entry.kind == "traction_battery" for entry in entries)
    return bool(entries and not listed and row.battery_chemistry and row.battery_kwh)


def check_row(row: CarRow, entries: Sequence[Entry], edition: Edition, problems: Problems) -> None:
    check_figures(row, edition.plausible, _LESS_THAN, problems)
    needs: dict[str, Phrase] = {}
    if takes_pack_factor(row, entries):
        kind = bilingual("traction_battery", KINDS["traction_battery"].chinese)
        needs["battery_mass_kg"] = phrase("a row whose inventory has no {kind} line", kind=kind)
    if any(entry.kind == "battery_production" for entry in entries):
        kind = bilingual("battery_production", KINDS["battery_production"].chinese)
        needs["battery_kwh"] = phrase("a {kind} line", kind=kind)
    for name, reason in needs.items():
        if row.figure(name) is None:
            report_empty(row, name, reason, problems)


def check_entries(row: CarRow, entries: Sequence[Entry], problems: Problems) -> None:
    by_pack = takes_pack_factor(row, entries)
    for entry in entries:
        check_columns(entry, KINDS[entry.kind], {}, problems)
        check_factor_unit(entry, problems)
        if by_pack and entry.kind == "battery_production":
            template = N_(
                "the pack's default includes its making; list its materials, or drop this"
            )
            problems.error(entry.origin.at("kind"), template)


def listed_masses(row: CarRow, entries: Sequence[Entry]) -> dict[str, Decimal]:
    """Weigh each list of materials that there is, in kg."""
    masses = {
        kind: total(converted(e.quantity or ZERO, e.unit, "kg") or ZERO for e in own)
        for kind in MATERIAL_LISTS
        if (own := [entry for entry in entries if entry.kind == kind])
    }
    if takes_pack_factor(row, entries):
        masses["traction_battery"] = row.battery_mass_kg or ZERO
    return {kind: masses[kind] for kind in MATERIAL_LISTS if kind in masses}


def check_masses(
    row: CarRow, masses: Mapping[str, Decimal], edition: Edition, problems: Problems
) -> None:
    """Check the lists' masses. A missing list is no error: it leaves the car not determined."""
    least, most = edition.mass_balance_pct
    for name, kinds in (
        ("curb_mass_kg", MATERIAL_LISTS),
        ("battery_mass_kg", ("traction_battery",)),
    ):
        stated, listed = row.figure(name), total(masses.get(kind, ZERO) for kind in kinds)
        is_whole = all(kind in masses for kind in kinds)
        if stated and not (least if is_whole else ZERO) <= percent(listed, stated) <= most:
            place = row.origin.at(name)
            report_imbalance(place, stated, row.inventory, listed, HUNDRED - least, problems)
