"""Annex A: the stages of a footprint, and which figures stand when a row gives several."""

from collections.abc import Iterator
from decimal import Decimal
from operator import attrgetter
from typing import NamedTuple

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, ZERO, percent, plain, rounded, total
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Itemised,
    Ledger,
    Line,
    Measure,
    Provenance,
    StageResult,
    StageTotal,
    Words,
    words,
)
from carbonpress.core.problems import N_, Origin, Phrase, Place, phrase
from carbonpress.core.workings import named
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi import terms
from carbonpress.standards.cahi.edition import Edition, FactorRow, ProtocolTable, cited
from carbonpress.standards.cahi.forms import VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method.entries import Car, LackingError, freight_activity, gas_named
from carbonpress.standards.cahi.terms import END_OF_LIFE, SCORED_STAGES, TOTAL_COLUMNS
from carbonpress.standards.common import checks
from carbonpress.standards.common.analysis import whole_of
from carbonpress.standards.common.checks import Checked, agrees, settle
from carbonpress.standards.common.inventory import factor_among, pack_factor
from carbonpress.standards.common.wording import column_name, worded_line

_CERTIFIED, _TIMES = Words("certified"), Words("unit.times")
_UPKEEP_NAMES = {item: Words(f"upkeep.{item}") for item in terms.MAINTENANCE_ITEMS}
_PIECE_NAMES = {item: Words(f"unit.{item}") for item in terms.USUAL_PIECE_UNIT}
_NO_ENTRY = VehicleLine(kind="maintenance", origin=Origin(Place("")))  # it departs from no default
_SIGNS_OF_A_FOOTPRINT = ("electricity_kwh_per_100km", "fuel_l_per_100km", "battery_kwh")
DQR_PLACES = 2


def materials_stage(car: Car) -> Itemised:
    """Formula A.2. A verified part stands in for its materials and their processing."""
    vehicle = car.vehicle
    if not vehicle.records:  # as for most rows of a long table
        return car.stage(_default_lines(car), ("processing", "inbound"))
    for entry in vehicle.records:
        if entry.part == "engine" and car.row.group == "bev":
            template = N_("found an engine, but {row} is a battery car")
            car.problems.error(entry.origin.at("part"), template, row=car.row.origin.place)
    verified = vehicle.parts("verified_part")
    lines = car.lines("material", but_for=verified) + car.lines("verified_part")
    lines += car.lines("processing", but_for=verified) + car.lines("inbound") + _default_lines(car)
    processed = verified | vehicle.parts("processing")
    unprocessed = vehicle.parts("material") - processed - {"other"}
    omitted = {
        "processing": not processed,
        "some_processing": processed and (unprocessed or "other" not in vehicle.listed_masses),
        "inbound": not car.entries("inbound"),
    }
    return car.stage(lines, (key for key in omitted if omitted[key]))


def battery_mass(vehicle: VehicleSubmission) -> Decimal:
    kg = vehicle.listed_masses.get("battery", vehicle.row.battery_mass_kg)
    if kg is None and vehicle.row.group != "fuel":
        raise LackingError("battery_mass_kg")
    return ZERO if kg is None else kg


def accounted_kg(vehicle: VehicleSubmission) -> Decimal:
    """Sum the listed masses and the battery's."""
    return total({**vehicle.listed_masses, "battery": battery_mass(vehicle)}.values())


def _default_lines(car: Car) -> list[Line]:
    """Count from tables AB.1, AB.3 and AB.4 whatever the inventory does not account for."""
    vehicle, row, listed = car.vehicle, car.row, car.vehicle.listed_masses
    pack_columns = ["battery_chemistry", "battery_kwh"] if vehicle.takes_pack_factor else []
    if pack_columns and row.group != "fuel":
        pack_columns.append("battery_mass_kg")
    car.require("curb_mass_kg", *pack_columns)

    accounted = accounted_kg(vehicle)
    remaining = named(car.needed("curb_mass_kg") - accounted, "remaining_kg")
    if "battery" in listed and row.battery_mass_kg:
        _check_balance(car, "battery_mass_kg", listed["battery"])
    if "other" in listed or remaining < 0:
        _check_balance(car, "curb_mass_kg", accounted)
    lines = [_pack_line(car)] if pack_columns else []
    if "other" not in listed and remaining > 0:
        base, source = Measure(remaining, "kg"), cited(car.edition.shares.clause)
        for key, name, share, factor, use in car.edition.default_materials[row.group]:
            kg = Activity(remaining * share.value / HUNDRED, "kg", source, "default", (base, share))
            lines.append(Line("acquisition", key, name, kg, factor, use, "other"))
    return lines


def _pack_line(car: Car) -> Line:
    """Count the pack by its own chemistry's factor: table AB.4's, or else the publisher's."""
    chemistry, packs = car.row.battery_chemistry or "", car.edition.battery_packs
    if chemistry in packs.rows:
        name, factor = packs.name(chemistry), packs.factor(chemistry)
    elif publishers := pack_factor(car.vehicle.factors, chemistry):
        name, factor = Words(f"pack.{chemistry}"), publishers
    else:
        raise LackingError("inventory")
    kwh = Activity(car.needed("battery_kwh"), "kWh", Words("declared.capacity"), "row")
    return Line("acquisition", "pack", name, kwh, factor, part="battery")


def _check_balance(car: Car, name: str, listed_kg: Decimal) -> None:
    """A.6: mass that an inventory leaves out would be carbon that it leaves out."""
    stated_kg, edition = car.needed(name), car.edition
    gap_pct = abs(stated_kg - listed_kg) * HUNDRED / (stated_kg or 1)
    place, masses = car.row.origin.at(name), (stated_kg, car.row.inventory, listed_kg)
    if gap_pct > edition.tolerances.mass_balance_pct:
        car.problems.error(place, checks.imbalance(*masses, edition.tolerances.mass_balance_pct))
    elif gap_pct > edition.cut_off.each_pct:
        said = checks.imbalance(*masses, edition.cut_off.each_pct)
        car.problems.doubt(place, said, "unlisted_kg", stated_kg - listed_kg)


def production_stage(car: Car) -> Itemised:
    """Formula A.8, or table AB.5 where the inventory has no plant data."""
    if not car.vehicle.itemises("production"):
        return car.edition.default_production
    plant = car.lines("production") or car.edition.default_production.lines
    return car.stage([*plant, *car.lines("plant_freight")])


def distribution_stage(car: Car) -> Itemised:
    """Formula A.9, from the inventory's journeys and the row's distances for other modes."""
    row, table, lines = car.row, car.edition.freight, car.lines("distribution")
    journeys = grouped(car.entries("distribution"), lambda entry: entry.mode_among(table.names))
    for mode in table.rows:
        if own := journeys.get(mode):
            km = total(entry.distance_km or ZERO for entry in own)
            settle(row, f"{mode}_km", km, 3, phrase("the inventory"), car.problems)
        elif (distance := row.figure(f"{mode}_km")) is not None:
            kg, name, factor = car.needed("curb_mass_kg"), table.name(mode), table.factor(mode)
            activity = freight_activity(kg, distance, Words("declared.distance"), "row")
            lines.append(Line("distribution", "freight", name, activity, factor, mode=name))
    return car.stage(lines, () if lines else ["distribution"])


def use_stage(car: Car) -> Itemised:
    """Formula A.10."""
    energy = list(energy_lines(car))
    upkeep, omissions = maintenance_lines(car)
    return car.stage(energy + upkeep, omissions)


def energy_lines(car: Car) -> Iterator[Line]:
    """Formula A.11 for a battery car, A.12 for a plug-in hybrid, A.15 for a fuel car."""
    row, edition, km = car.row, car.edition, car.edition.lifetime.km
    car.require(*terms.CONSUMPTION[row.group])
    if row.group != "fuel":  # formula A.11, and the first part of A.13
        kwh = Activity.of_use(car.needed("electricity_kwh_per_100km"), "kWh", km, _CERTIFIED)
        yield Line("energy_supply", "electricity", Words("electricity"), kwh, edition.grid)
    if row.group != "bev":  # formula A.16, and the second part of A.13
        yield _fuel_line(car, "energy_supply", "fuel_supply", edition.fuel_supply)
        yield from _exhaust(car)


def _fuel_line(car: Car, term: str, wording: str, table: ProtocolTable[FactorRow]) -> Line:
    fuel, km = car.row.fuel_burnt, car.edition.lifetime.km
    litres = Activity.of_use(car.needed("fuel_l_per_100km"), "L", km, _CERTIFIED)
    return Line(term, "fuel", words(wording, fuel=table.name(fuel)), litres, table.factor(fuel))


def _exhaust(car: Car) -> Iterator[Line]:
    """Formulas A.14 and A.17. Without a measured CO₂ figure, the fuel burnt stands in for it."""
    row, edition, km = car.row, car.edition, car.edition.lifetime.km
    if row.co2_g_per_km is None:
        yield _fuel_line(car, "exhaust", "fuel_burnt", edition.fuel_combustion)
    measured = {"CO2": row.co2_g_per_km, "CH4": row.ch4_g_per_km, "N2O": row.n2o_g_per_km}
    for gas, g_per_km in measured.items():
        if g_per_km is not None:
            measures = (Measure(g_per_km, "g/km"), Measure(km, "km"))
            kg = Activity(g_per_km * km / GRAMS_PER_KG, "kg", Words("measured"), "row", measures)
            name = words("exhaust", gas=edition.gases.name(gas))
            yield Line("exhaust", gas, name, kg, edition.gases.factor(gas))


def maintenance_lines(car: Car) -> tuple[list[Line], list[str]]:
    """Formula A.18: its lines, and the items left out for want of a factor."""
    entries, lines, omissions = _entries_by_item(car), [], []
    for item, name in _UPKEEP_NAMES.items():
        entry = entries.get(item, _NO_ENTRY)
        if item == "refrigerant":
            name = words(name.key, gas=refrigerant_of(car.vehicle, car.edition))
        if factor := _factor(car, item, entry):
            activity = _replaced(car, item, entry)
            lines.append(Line("maintenance", item, name, activity, factor, supplier=entry.supplier))
        else:
            omissions.append(item)
    return lines, omissions


def refrigerant_of(vehicle: VehicleSubmission, edition: Edition) -> str:
    """Name the refrigerant as annex AC does, or else as the row does."""
    typed = vehicle.row.refrigerant
    return (gas_named(typed, edition) or typed) if typed else edition.maintenance.refrigerant


def refrigerant_gwp(car: Car) -> Factor | None:
    """Find its GWP in annex AC, or else in the inventory, or else among the publisher's factors."""
    if (gas := refrigerant_of(car.vehicle, car.edition)) in car.edition.gases.rows:
        return car.edition.gases.factor(gas)
    refills = (entry for entry in car.entries("maintenance") if entry.upkeep == "refrigerant")
    own = next((refill.own_factor for refill in refills), None)
    return own or factor_among(car.vehicle.factors.named(gas), "kg")


def _entries_by_item(car: Car) -> dict[str, VehicleLine]:
    entries: dict[str, VehicleLine] = {}
    for entry in car.entries("maintenance"):
        place = entry.origin.at("item")
        if (item := entry.upkeep) is None:
            template = N_('found "{found}"; formula A.18 counts only {known}')
            known = ", ".join(names[0] for names in terms.MAINTENANCE_ITEMS.values())
            car.problems.error(place, template, found=entry.item, known=known)
        elif item in entries:
            checks.report_repeat(entry, "item", entries[item], car.problems)
        else:
            entries[item] = entry
            piece = terms.USUAL_PIECE_UNIT.get(item)
            if not piece and (entry.unit or entry.quantity is not None):
                entry.expect_unit("kg", car.problems)
            elif piece and entry.unit and entry.unit not in terms.PIECE_UNITS:
                entry.expect_unit(piece, car.problems)
    return entries


def _factor(car: Car, item: str, entry: VehicleLine) -> Factor | None:
    problems, tyre_source = car.problems, car.vehicle.tyre_source if item == "tyre" else None
    if item == "refrigerant":
        if (gwp := refrigerant_gwp(car)) is None:
            raise LackingError("inventory")
        if gwp.provenance == "default":
            entry.refuse_own_gwp(gwp, problems)
        return gwp
    own = entry.own_factor
    if item == "lubricant":
        return own or car.edition.materials.factor(item)
    if own and tyre_source:
        tyre = phrase('the tyre "{id}"', id=car.row.tyre)
        entry.report_overruled("factor", tyre, problems)
    elif own:
        settle(car.row, f"{item}_kgco2e", own.value, 3, phrase("the inventory"), problems)
        return own
    declared = car.row.figure(f"{item}_kgco2e")
    if declared is None:
        return factor_among(entry.publishers, "piece")
    if tyre_source:
        return Factor(declared, tyre_source, "inventory")
    return Factor(declared, Words("declared.piece"), "row")


def _replaced(car: Car, item: str, entry: VehicleLine) -> Activity:
    """Multiply changes by the amount in each, from the service manual or else table AB.6."""
    table, manual = car.edition.maintenance, entry.data_source
    own_changes, own_amount = entry.changes, entry.quantity
    changes = table.changes[item] if own_changes is None else own_changes
    source = cited(table.clause) if own_changes is None else manual or ""
    amount, amount_source = _usual_amount(car, item) if own_amount is None else (own_amount, manual)
    if amount_source not in (None, source):
        source = words("changes_and_amount", changes=source, amount=amount_source)
    unit = _PIECE_NAMES.get(item, "kg")
    provenance: Provenance = "default" if own_changes is own_amount is None else "inventory"
    amount = named(amount, "amount_kg", amount_source)
    measures = (Measure(changes, _TIMES), Measure(amount, unit))
    return Activity(changes * amount, unit, source, provenance, measures)


def _usual_amount(car: Car, item: str) -> tuple[Decimal, Words | None]:
    """Give a set of pieces, or as much fluid as the vehicle was built with."""
    if item in car.edition.maintenance.pieces:
        return car.edition.maintenance.pieces[item], None
    names = car.edition.materials.names
    listed = [entry for entry in car.entries("material") if names.get(entry.item) == item]
    if listed:
        return total(entry.quantity or ZERO for entry in listed), words("makers_materials")
    base_kg = car.needed("curb_mass_kg") - battery_mass(car.vehicle)
    share = car.edition.shares.pct[item][car.row.group]
    return base_kg * share / HUNDRED, cited(car.edition.shares.clause)


def end_of_life_stage(car: Car) -> Itemised | None:
    """Tables 6 and 7. With no boundary chosen, the inventory's lines choose it."""
    row, is_itemised = car.row, car.vehicle.itemises(END_OF_LIFE)
    if row.boundary == "full" and not is_itemised:
        template = N_("the full boundary needs an inventory with scrapping or recycling lines")
        car.problems.error(row.origin.at("boundary"), template)
    if row.boundary == "partial" or not is_itemised:
        return None
    omissions = (kind for kind in ("scrapping", "recycling") if not car.entries(kind))
    return car.stage(car.lines("scrapping") + car.lines("recycling"), omissions)


STAGE_METHODS = {
    "materials": materials_stage,
    "production": production_stage,
    "distribution": distribution_stage,
    "use": use_stage,
}


class Footprint(NamedTuple):
    g_per_km: Decimal
    ledger: Ledger | None  # None where it was given as one figure


def footprint_of(car: Car) -> Footprint | None:
    row = car.row
    totals = [kg for kg in map(row.figure, TOTAL_COLUMNS.values()) if kg is not None]
    try:
        ledger = _ledger(car)
        scored = total(ledger.stages[stage].kgco2e for stage in SCORED_STAGES)
        worked = Footprint(car.edition.grams_per_km(scored), ledger)
    except LackingError as lacking:
        worked, begun = None, any(map(row.figure, _SIGNS_OF_A_FOOTPRINT))
        if car.vehicle.records or totals or (begun and not row.gives_carbon):
            template = N_("the footprint's stages cannot be worked out without {columns}")
            car.problems.warning(row.origin.place, template, columns=lacking.labels)
    return worked if row.cfp_g_per_km is None else _with_given(car, worked, totals)


def _with_given(car: Car, worked: Footprint | None, totals: list[Decimal]) -> Footprint:
    """Choose between the row's own footprint and ours. `totals` are the stages that it gives."""
    row, places, problems = car.row, car.edition.places.footprint, car.problems
    typed, is_partial = car.needed("cfp_g_per_km"), len(totals) < len(SCORED_STAGES)
    if is_partial and 0 < typed < (least := car.edition.grams_per_km(total(totals))):
        settle(row, "cfp_g_per_km", least, places, phrase("the given stages alone"), problems)
    given = Footprint(rounded(typed, places), None)
    if worked is None or not (car.vehicle.records or totals):
        return given
    is_estimated = is_partial and not car.vehicle.records
    if typed and is_estimated and not agrees(typed, worked.g_per_km, places):
        template = N_(
            "this figure stands alone, with no report: the stages given and defaults for the rest "
            "make {worked}. Give all four stage totals to have a report"
        )
        problems.warning(row.origin.at("cfp_g_per_km"), template, worked=worked.g_per_km)
        return given
    settle(row, "cfp_g_per_km", worked.g_per_km, places, phrase("the stages"), problems)
    return worked


def lacking_for_stages(vehicle: VehicleSubmission, edition: Edition) -> Phrase:
    """Say what a row that has no ledger needs for one."""
    try:
        _ledger(Car(vehicle, edition))
    except LackingError as lacking:
        if vehicle.records or vehicle.row.cfp_g_per_km is None:
            return phrase("{columns}; or else the four stage totals", columns=lacking.labels)
    return phrase("the four stage totals or an inventory, since its footprint is one figure")


def _ledger(car: Car) -> Ledger:
    stages: dict[str, StageResult] = {}
    lacking: list[str] = []
    for stage in SCORED_STAGES:
        try:
            stages[stage] = _stage(car, stage)
        except LackingError as error:
            lacking += error.columns
    if end_of_life := end_of_life_stage(car):
        stages[END_OF_LIFE] = end_of_life
    if lacking:
        raise LackingError(*lacking)
    return Ledger(stages, terms.PART_NAMES)


def _stage(car: Car, stage: str) -> StageResult:
    """Work out a stage. A given total stands over defaults, but must agree with an inventory."""
    name, places = TOTAL_COLUMNS[stage], car.edition.places.emissions
    given, is_itemised = car.row.figure(name), car.vehicle.itemises(stage)
    if given is not None and not is_itemised:
        return StageTotal(rounded(given, places))
    worked = STAGE_METHODS[stage](car)
    if is_itemised:
        settle(car.row, name, worked.kgco2e, places, phrase("the inventory"), car.problems)
        check_stage(car, name, worked)
    return worked


def check_stage(car: Car, name: str, stage: Itemised) -> None:
    """Check a stage against the limits of a given total, and point to its largest line."""
    row, limit, problems = car.row, car.edition.limits[name], car.problems
    if stage.lines and not limit.is_usual(stage.kgco2e, row.group):
        largest = worded_line(max(stage.lines, key=attrgetter("kgco2e")), messages())
        column = column_name(VehicleRow, name)
        amount = f"{plain(largest.activity.quantity)} {largest.activity.unit}"
        template = N_("{name} from {file} (its largest line is {line}, {amount} a vehicle)")
        what = phrase(template, name=column, file=row.inventory, line=largest.name, amount=amount)
        figure = Checked(what, stage.kgco2e, limit, column)
        figure.report(row.origin.at("inventory"), problems, row.group, spoils_sums=True)


class Quality(NamedTuple):
    graded_pct: Decimal  # of all emissions within the boundary, with credits counted by their size
    dqr: Decimal | None


def quality_of(ledger: Ledger) -> Quality:
    """Rate the data. The DQR is the factors' mean grade, weighted by their emissions."""
    lines = ledger.all_lines
    graded = [(abs(line.kgco2e), line.factor.grade) for line in lines if line.factor.grade]
    covered = total(weight for weight, _ in graded)
    dqr = total(weight * grade for weight, grade in graded) / covered if covered else ZERO
    return Quality(percent(covered, whole_of(ledger)), rounded(dqr, DQR_PLACES) or None)
