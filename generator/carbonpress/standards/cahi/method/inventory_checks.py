"""Check a whole inventory, and what the protocol's tables lack, so that one run reports it all.

Every fault is reported, but none that only follows from another.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import ZERO, plain, rounded, total
from carbonpress.core.ledger import Itemised, Line
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.intake.factors import PublishersFactor
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, folded
from carbonpress.standards.cahi import terms
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import KINDS, VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method import footprint
from carbonpress.standards.cahi.method.entries import Car, LackingError, gas_named
from carbonpress.standards.common import checks
from carbonpress.standards.common.checks import Checked, FactorRange, LineFigure
from carbonpress.standards.common.inventory import pack_factor
from carbonpress.standards.common.wording import column_name, keyed

_MASSES = ("material", "verified_part")
_AMOUNTS = ("part", "quantity", "unit", "mass_kg")
# Each stage's method, as far as it rests on the inventory.
_METHODS: dict[str, Callable[[Car], object]] = {
    **footprint.STAGE_METHODS,
    "use": footprint.maintenance_lines,
    terms.END_OF_LIFE: footprint.end_of_life_stage,
}
# The kinds of line that a stage compares with the vehicle's row.
_COMPARED = {"materials": _MASSES, "distribution": ("distribution",), "use": ("maintenance",)}
_PART = Choice({part: names for part, names in terms.PARTS.items() if part != "other"})


def checked(car: Car, unread: set[Place]) -> VehicleSubmission:
    """Check every line, whatever is wrong with the others, and convert it to its usual unit.

    `unread` holds the places of the errors that reading the lines gave.
    """
    faults = _Faults(car.vehicle.records, unread, car.problems)
    if entries := car.vehicle.records:
        car = Car(replace(car.vehicle, records=_shaped(entries, faults)), car.edition, car.problems)
        _check_entries(car, faults)
    if car.row.sound and faults.can_sum(_MASSES):
        _check_pack(car)
    if car.row.sound and faults.can_sum(["maintenance"]):
        _check_refrigerant(car)
    if car.row.sound and entries and faults.can_sum([*_MASSES, "recycling"]):
        _check_recycling(car)
    return car.vehicle


class _Faults:
    """The errors so far. A cell gets one, since a second would follow from the first."""

    def __init__(
        self, entries: Sequence[VehicleLine], unread: set[Place], problems: Problems
    ) -> None:
        self.places, self.problems, self._entries = set(unread), problems, entries
        rows = {(entry.origin.place.sheet, entry.origin.place.row) for entry in entries}
        self._beside_lines = [place for place in unread if (place.sheet, place.row) not in rows]

    def report(self, found: Problems, wanted: Callable[[Place], bool] = lambda _: True) -> None:
        """Pass on the problems at the `wanted` places, unless their cell has an error already."""
        for problem in found:
            place = problem.place
            if wanted(place) and not (place.column and place in self.places):
                self.problems.add(problem)
                if problem.severity == "error" and not problem.is_waivable:
                    self.places.add(place)

    def can_sum(self, kinds: Sequence[str]) -> bool:
        """Say whether all the amounts on these kinds of line are known, and can be added."""
        if not self.places:
            return True
        entries = [entry for entry in self._entries if entry.kind in kinds]
        sheets = {entry.origin.place.sheet for entry in entries}
        is_form = any(entry.is_from_form for entry in self._entries)
        # Such an error has lost a line, or the output that a sheet's lines are divided by.
        lost = (not (is_form and at.column) or at.sheet in sheets for at in self._beside_lines)
        if any(lost) or not all(map(_is_named, entries)):
            return False
        cells = {"distribution": ("mode", "distance_km"), "maintenance": ("item", "factor")}
        places = (
            entry.origin.at(name) for entry in entries for name in cells.get(entry.kind, _AMOUNTS)
        )
        return self.places.isdisjoint(place for place in places if place.column)


def _is_named(entry: VehicleLine) -> bool:
    return bool(entry.mode if "mode" in KINDS[entry.kind].needs else entry.item)


def _shaped(entries: Sequence[VehicleLine], faults: _Faults) -> list[VehicleLine]:
    found = Problems()
    for entry in entries:
        # A factor that could not be read needs its source all the same.
        is_unread = "factor" in entry.origin.fields and entry.origin.at("factor") in faults.places
        as_typed = replace(entry, factor=Decimal(1)) if is_unread else entry
        as_typed.check_shape(found)
    converted = [entry.in_usual_units(found) for entry in entries]
    faults.report(found)
    return converted


def _check_entries(car: Car, faults: _Faults) -> None:
    """Work out each stage for its errors. A missing factor counts as 0, so sums are not judged."""
    vehicle = replace(car.vehicle, records=[*filter(_is_named, car.vehicle.records)])
    trial = Car(vehicle, car.edition)
    _check_limits(trial, vehicle.records)
    trial.lines("cut_off")
    faults.report(trial.problems)
    for stage in filter(vehicle.itemises, _METHODS):
        _check_stage(Car(vehicle, car.edition), stage, faults)


def _check_stage(trial: Car, stage: str, faults: _Faults) -> None:
    worked, rows_file = None, trial.row.origin.place.file
    with suppress(LackingError):
        worked = _METHODS[stage](trial)
    if isinstance(worked, Itemised) and trial.vehicle.factors.rows:
        _check_limits(trial, _with_publishers_as_own(trial, worked))
    faults.report(trial.problems, lambda place: place.file != rows_file)
    if trial.row.sound and faults.can_sum(_COMPARED.get(stage, ())):
        faults.report(trial.problems, lambda place: place.file == rows_file)
        if isinstance(worked, Itemised) and stage != terms.END_OF_LIFE:
            _check_excess(Car(trial.vehicle, trial.edition, faults.problems), stage, worked, faults)


def _with_publishers_as_own(car: Car, stage: Itemised) -> list[VehicleLine]:
    """Give the publisher's factors that a stage uses, as if the maker had typed them."""
    used = {line.factor.place for line in stage.lines}
    return [
        replace(entry, origin=row.origin, factor=factor.value, distance_km=None, recycled_pct=None)
        for entry in car.vehicle.records
        for row in entry.publishers
        if (factor := entry.publishers_factor) and factor.place == row.origin.place
        if factor.place in used
    ]


def _check_excess(car: Car, stage: str, worked: Itemised, faults: _Faults) -> None:
    """Report a stage that is too large already, since the missing factors will only add to it."""
    name = f"{stage}_kgco2e"
    if worked.kgco2e <= car.edition.limits[name].usual_for(car.row.group)[1]:
        return
    kinds = [key for key, kind in KINDS.items() if kind.stage == stage]
    entries = car.entries(*kinds)
    own = (entry.factor_cell for entry in entries if entry.factor is not None)
    factors = (*own, *(row.origin.at("factor") for entry in entries for row in entry.publishers))
    if faults.can_sum(kinds) and faults.places.isdisjoint(factors):
        footprint.check_stage(car, name, worked)


def _check_limits(car: Car, entries: Iterable[VehicleLine]) -> None:
    """Look for slips of unit or decimal point in each line's own figures."""
    for entry in entries:
        for figure in _figures(car, entry):
            figure.check(entry, car.row.group, car.problems, spoils_sums=True)
        if entry.upkeep == "refrigerant" and entry.factor is not None:
            checks.check_gwp(entry, "factor", entry.factor, car.problems)


def _figures(car: Car, entry: VehicleLine) -> Iterator[LineFigure]:
    edition, limits = car.edition, car.edition.inventory_limits
    if entry.distance_km:
        mode = entry.mode_among(edition.freight.names)
        journey = f"{mode}_km" if entry.kind == "distribution" else ""
        limit = edition.limits.get(journey, limits["freight_km"])
        name = column_name(VehicleLine, "distance_km")
        yield LineFigure(name, entry.distance_km, limit, "distance_km")
    if entry.kind == "verified_part":
        yield from _verified(car, entry)
    elif entry.factor is not None and entry.kind != "recycling":  # which may be a credit
        yield _own_factor(entry, entry.factor, edition)
    if entry.recycled_pct and entry.recycled_factor is not None:
        key = edition.materials.names.get(entry.item)
        if new := edition.materials.factor(key).value if key else entry.factor:
            yield checks.recycled_figure(entry.recycled_factor, new, limits["recycled_pct"])


def _verified(car: Car, entry: VehicleLine) -> Iterator[LineFigure]:
    limits, kwh = car.edition.inventory_limits, car.row.battery_kwh
    if entry.mass_kg:
        per_kg = _emitted(entry) / entry.mass_kg
        name = phrase("this part's kgCO2e for each kg")
        yield LineFigure(name, per_kg, limits["part_per_kg"], ratio="part_per_kg")
    pack = [line for line in car.entries("verified_part") if line.part == "battery"]
    if kwh and pack and entry is pack[0]:
        per_kwh = total(map(_emitted, pack)) / kwh
        name = phrase("the battery's kgCO2e for each kWh")
        yield LineFigure(name, per_kwh, limits["battery_per_kwh"], ratio="battery_per_kwh")


def _emitted(entry: VehicleLine) -> Decimal:
    return (entry.quantity or ZERO) * (entry.factor or ZERO)


def _own_factor(entry: VehicleLine, factor: Decimal, edition: Edition) -> LineFigure:
    limits, upkeep = edition.inventory_limits, entry.upkeep
    if upkeep in edition.maintenance.pieces:
        name = f"{upkeep}_kgco2e"
        return LineFigure(column_name(VehicleRow, name), factor, edition.limits[name])
    own_unit = "t·km" if entry.mode else "kg" if upkeep else entry.unit
    ranges = _factor_ranges(entry, edition)
    return checks.factor_figure(factor, own_unit, ranges, limits["other_factor"])


def _factor_ranges(entry: VehicleLine, edition: Edition) -> Iterator[FactorRange]:
    limits = edition.inventory_limits
    if entry.upkeep == "refrigerant":  # its factor is a GWP
        return
    if entry.mode:
        if mode := entry.mode_among(edition.freight.names):
            yield "t·km", edition.freight.factor(mode).value, limits["freight_pct"]
    elif source := edition.electricity.names.get(entry.item):
        yield "kWh", edition.electricity.factor(source).value, limits["electricity_pct"]
    elif fuel := edition.fuel_supply.names.get(entry.item):
        tables = (edition.fuel_supply, edition.fuel_combustion)
        yield "L", total(table.factor(fuel).value for table in tables), limits["fuel_pct"]
        yield "kg", None, limits["other_material"]
    elif material := edition.materials.names.get(entry.item):
        yield "kg", edition.materials.factor(material).value, limits["material_pct"]
    elif terms.NATURAL_GAS.get(entry.item):
        yield "m³", None, limits["natural_gas"]
    elif entry.kind == "material":
        yield "kg", None, limits["other_material"]


def _check_pack(car: Car) -> None:
    """Check that a chemistry which table AB.4 lacks has a likely factor from the publisher."""
    chemistry, problems = car.row.battery_chemistry or "", car.problems
    if chemistry in ("", *car.edition.battery_packs.rows) or not car.vehicle.takes_pack_factor:
        return
    factor = pack_factor(car.vehicle.factors, chemistry)
    if factor and factor.place:
        name = phrase("the battery's kgCO2e for each kWh")
        column = column_name(PublishersFactor, "factor")
        limit = car.edition.inventory_limits["battery_per_kwh"]
        figure = Checked(name, factor.value, limit, column, chemistry)
        figure.report(factor.place, problems, car.row.group, spoils_sums=True)
    elif not factor and _is_worked_out("materials", car.vehicle):
        problems.error(
            car.row.origin.at("battery_chemistry"),
            "the protocol has no factor for a {found} pack. List the battery in an inventory, "
            'as materials or a verified part; or add "{name}" to content/factors, in kgCO2e/kWh',
            found=keyed("chemistry", chemistry),
            name=keyed("ledger.pack", chemistry).said("zh"),
        )


def _check_refrigerant(car: Car) -> None:
    row = car.row
    if (
        row.refrigerant
        and not footprint.refrigerant_gwp(car)
        and _is_worked_out("use", car.vehicle)
    ):
        car.problems.error(
            row.origin.at("refrigerant"),
            'found "{found}"; expected a gas of annex AC, such as HFC-134a, or HFO-1234yf or R744. '
            "Give any other's GWP and its source in content/factors, or as the factor of "
            "an inventory's maintenance line for it (in annex AA, on sheet AA.6)",
            found=row.refrigerant,
        )


def _is_worked_out(stage: str, vehicle: VehicleSubmission) -> bool:
    """Say whether the result needs a stage's lines. A figure that is given stands without them."""
    row = vehicle.row
    if row.figure(f"{stage}_kgco2e") is not None:
        return vehicle.itemises(stage)
    has_detail = vehicle.records or any(map(row.figure, terms.TOTAL_COLUMNS.values()))
    return bool(has_detail) or not row.gives_carbon


def _check_recycling(car: Car) -> None:
    """Check that no more is recycled than the car holds, of each material and in all."""
    row, problems, recycled = car.row, car.problems, _recycled(car)
    if not recycled or row.boundary == "partial":
        return
    if row.curb_mass_kg is None:
        checks.report_empty(row, "curb_mass_kg", phrase("a recycling line"), problems)
        return
    (held, unlisted), fits = _held(car, row.curb_mass_kg), True
    for key, (last, kg) in recycled.items():
        # A name that no list has may be another name for a listed material.
        if not _exceeds(kg, held.get(key, unlisted)):
            continue
        place, known = last.origin.at("quantity"), held.get(key, ZERO)
        template = N_('{found} kg of "{name}" is recycled, but the materials show only {held} kg')
        said = phrase(template, found=plain(kg, 3), name=last.item, held=plain(known, 3))
        if key in held and kg - known > unlisted:
            template = N_("{reason}; lower this quantity, or list all of it among the materials")
            problems.waivable_error(place, template, reason=said)
            fits = False
        else:
            problems.doubt(place, said, "recycled_kg", rounded(kg, 3), of_item=last.subject)
    if fits and _exceeds(whole := total(kg for _, kg in recycled.values()), row.curb_mass_kg):
        template = N_("{found} kg is recycled in all, but the car weighs {kerb} kg; lower that sum")
        place = last.origin.at("quantity")
        problems.waivable_error(place, template, found=plain(whole, 3), kerb=row.curb_mass_kg)


def _exceeds(kg: Decimal, most: Decimal) -> bool:
    return kg > most and not checks.agrees(kg, most, 3)


def _key(name: str, edition: Edition) -> str:
    """Give one key for all the names of a material or a part, new or as scrap."""
    names, bare = edition.materials.names, terms.AS_SCRAP.sub("", folded(name)) or name
    return names.get(name) or names.get(bare) or _PART.get(bare) or bare


def _recycled(car: Car) -> dict[str, tuple[VehicleLine, Decimal]]:
    """Give each material's last line, and its kg in all. Fuel and gases are not materials."""
    edition, found = car.edition, dict[str, tuple[VehicleLine, Decimal]]()
    for entry in car.entries("recycling"):
        is_process = gas_named(entry.item, edition) or edition.fuel_supply.names.get(entry.item)
        if not is_process and (kg := converted(entry.quantity or ZERO, entry.unit, "kg")):
            key = _key(entry.item, edition)
            found[key] = entry, kg + (found[key][1] if key in found else ZERO)
    return found


def _held(car: Car, kerb_kg: Decimal) -> tuple[dict[str, Decimal], Decimal]:
    """Give the mass of each material and part that the footprint counts, and of all the rest."""
    vehicle, edition = car.vehicle, car.edition
    held, lines = dict.fromkeys(edition.materials.rows, ZERO), list[Line]()
    parts = {part: kg for part, kg in vehicle.listed_masses.items() if part and part != "other"}
    with suppress(LackingError):
        parts["battery"] = footprint.battery_mass(vehicle)
        lines = footprint.materials_stage(Car(vehicle, edition)).of("acquisition")
    for line in lines:
        if line.activity.provenance == "default":
            held[line.kind] += line.activity.quantity
    verified = vehicle.parts("verified_part")
    for entry in vehicle.entries("material"):
        key = _key(entry.item, edition)
        # A supplier's file is for a whole part, unless its line names a material of table AB.3.
        is_part = key in terms.PARTS or (entry.pcf_file and key not in edition.materials.rows)
        if entry.part not in verified and not is_part:
            held[key] = held.get(key, ZERO) + (entry.quantity or ZERO)
    del held["other"]
    unlisted = kerb_kg - total(held.values())
    if vehicle.row.figure("materials_kgco2e") is not None and not vehicle.itemises("materials"):
        unlisted = kerb_kg  # the default shares were not counted, so they are only a guide
    held["steel"] += held["cast_iron"]  # they are scrapped together
    return held | parts, max(unlisted, ZERO)
