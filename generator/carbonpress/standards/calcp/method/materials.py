"""3.2.1.1: raw materials."""

from collections.abc import Sequence

from carbonpress.core.decimals import ZERO, fixed, percent, total
from carbonpress.core.ledger import Activity, Itemised, Line, words
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.inventory import KINDS, Entry
from carbonpress.standards.calcp.forms.vehicles import VehicleRow
from carbonpress.standards.common.inventories.factors import material_lines
from carbonpress.standards.common.wording import bilingual, keyed

PARTS = ("parts", "lead_acid", "li_ion", "tyres", "fluids")


def materials(
    row: VehicleRow, entries: Sequence[Entry], edition: Edition, problems: Problems
) -> Itemised:
    """Formula 2: the sum of the five parts."""
    given = {part: [each for each in entries if each.kind == part] for part in PARTS}
    lines = {
        p: [line for e in given[p] for line in material_lines(e, edition, problems)] for p in PARTS
    }
    if row.has_traction_battery:
        lines["li_ion"] = lines["li_ion"] or _pack(row, edition, problems)
    elif given["li_ion"]:
        template = N_("CALCP counts no traction battery in a {powertrain} car, which {row} is")
        place = given["li_ion"][0].origin.at("kind")
        problems.error(
            place, template, powertrain=keyed("powertrain", row.powertrain), row=row.origin.place
        )
    omissions = tuple(part for part in PARTS if part != "li_ion" and not given[part])
    for part in omissions:
        if part == "parts":
            template = N_('"{name}" has no parts line, and CALCP has no default for the parts')
            problems.error(row.origin.at("inventory"), template, name=row.inventory)
        else:
            template = N_(
                '"{name}" has no {kind} line; that part and its replacements are left out'
            )
            kind = bilingual(part, KINDS[part].chinese)
            problems.warning(row.origin.at("inventory"), template, name=row.inventory, kind=kind)
    every = tuple(line for part in PARTS for line in lines[part])
    return Itemised(every, edition.rounding.places, omissions)


def _pack(row: VehicleRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formula 6: capacity × the pack's factor."""
    if not (row.battery_kwh and row.battery_chemistry):
        template = N_("give battery_chemistry and battery_kwh, or li_ion lines in the inventory")
        name = "battery_chemistry" if row.battery_kwh else "battery_kwh"
        problems.error(row.origin.at(name), template)
        return []
    packs, chemistry = edition.factors.battery_packs, row.battery_chemistry
    capacity = Activity(row.battery_kwh, "kWh", words("declared.value"), "row")
    return [Line("li_ion", "pack", packs.name(chemistry), capacity, packs.factor(chemistry))]


def query_mass(row: VehicleRow, stage: Itemised, edition: Edition, problems: Problems) -> None:
    """Compare the inventory with the kerb mass. Nothing else would show a missing material."""
    if row.curb_mass_kg is None:
        return
    by_capacity = any(line.kind == "pack" for line in stage.lines)
    listed = total(line.activity.quantity for line in stage.lines if line.kind != "pack")
    listed += (row.battery_mass_kg or ZERO) if by_capacity else ZERO
    excess_pct = percent(listed - row.curb_mass_kg, row.curb_mass_kg)
    unweighed = by_capacity and not row.battery_mass_kg
    if (excess_pct if unweighed else abs(excess_pct)) > edition.mass_check.within_pct:
        template = N_("found {found} kg, but the inventory and the battery come to {listed} kg")
        place, found = row.origin.at("curb_mass_kg"), row.curb_mass_kg
        problems.doubt(
            place, template, "unlisted_kg", found - listed, found=found, listed=fixed(listed, 0)
        )
