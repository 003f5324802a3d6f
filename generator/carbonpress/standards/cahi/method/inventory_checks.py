"""Check a whole inventory, and what the protocol's tables lack, so that one run reports it all.

Every fault is reported, but none that only follows from another.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from carbonpress.core.ledger import Itemised, Line
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.factors import PublishersFactor
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import (
    KINDS,
    VehicleLine,
    VehicleSubmission,
)
from carbonpress.standards.cahi.method.entries import LackingError, consumption_lines
from carbonpress.standards.cahi.method.footprint import (
    distribution_stage,
    end_of_life_stage,
    production_stage,
)
from carbonpress.standards.cahi.method.inventory_limits import (
    check_lines,
    check_recycling,
    check_stage,
)
from carbonpress.standards.cahi.method.materials import materials_stage, pack_of, takes_pack_factor
from carbonpress.standards.cahi.method.use import maintenance_lines, refrigerant_gwp
from carbonpress.standards.cahi.terms import END_OF_LIFE, SCORED_STAGES
from carbonpress.standards.common.checks import report_unusual
from carbonpress.standards.common.wording import column_name, keyed


def _check_pack(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    chemistry = vehicle.row.battery_chemistry or ""
    if chemistry in ("", *edition.battery_packs.rows) or not takes_pack_factor(vehicle):
        return
    if pack := pack_of(vehicle, edition):
        (_, factor), group = pack, vehicle.row.group
        limit = edition.inventory_limits["battery_per_kwh"]
        name = phrase("the battery's kgCO2e for each kWh")
        if factor.place and not limit.is_usual(factor.value, group):
            report_unusual(
                name,
                factor.value,
                limit,
                group,
                factor.place,
                problems,
                confirmed_as=column_name(PublishersFactor, "factor"),
                of_item=chemistry,
                spoils_sums=True,
            )
    elif _is_worked_out("materials", vehicle):
        problems.error(
            vehicle.row.origin.at("battery_chemistry"),
            "the protocol has no factor for a {found} pack. List the battery in an inventory, "
            'as materials or a verified part; or add "{name}" to content/factors, in kgCO2e/kWh',
            found=keyed("chemistry", chemistry),
            name=keyed("ledger.pack", chemistry).said("zh"),
        )


def _check_refrigerant(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    row = vehicle.row
    if row.refrigerant and not refrigerant_gwp(vehicle, edition) and _is_worked_out("use", vehicle):
        problems.error(
            row.origin.at("refrigerant"),
            'found "{found}"; expected a gas of annex AC, such as HFC-134a, or HFO-1234yf or R744. '
            "Give any other's GWP and its source in content/factors, or as the factor of "
            "an inventory's maintenance line for it (in annex AA, on sheet AA.6)",
            found=row.refrigerant,
        )


def _check_publishers_factors(
    vehicle: VehicleSubmission, lines: Iterable[Line], edition: Edition, problems: Problems
) -> None:
    """Check those that these lines use against the limits of a maker's own."""
    used = {line.factor.place for line in lines}
    as_own = [
        replace(entry, origin=row.origin, factor=factor.value, distance_km=None, recycled_pct=None)
        for entry in vehicle.records
        for row in entry.publishers
        if (factor := entry.publishers_factor) and factor.place == row.origin.place
        if factor.place in used
    ]
    check_lines(replace(vehicle, records=as_own), edition, problems)


def _is_worked_out(stage: str, vehicle: VehicleSubmission) -> bool:
    """Say whether the result needs a stage's lines. A figure that is given stands without them."""
    row = vehicle.row
    if row.figure(f"{stage}_kgco2e") is not None:
        return vehicle.itemises(stage)
    has_detail = vehicle.records or any(row.figure(f"{key}_kgco2e") for key in SCORED_STAGES)
    return bool(has_detail) or (row.cfp_g_per_km, row.score_carbon, row.total_score) == (None,) * 3


_Step = Callable[[VehicleSubmission, Edition, Problems], object]
_MASSES = ("material", "verified_part")
# Each stage's method, and the kinds of line that it compares with the vehicle's row.
_STAGES: dict[str, tuple[_Step, tuple[str, ...]]] = {
    "materials": (materials_stage, _MASSES),
    "production": (production_stage, ()),
    "distribution": (distribution_stage, ("distribution",)),
    "use": (maintenance_lines, ("maintenance",)),
    END_OF_LIFE: (end_of_life_stage, ()),
}
_AMOUNTS = ("part", "quantity", "unit", "mass_kg")


def checked(
    vehicle: VehicleSubmission, unread: set[Place], edition: Edition, problems: Problems
) -> VehicleSubmission:
    """Check every line, whatever is wrong with the others, and convert it to its usual unit.

    `unread` holds the places of the errors that reading the lines gave.
    """
    faults = _Faults(vehicle.records, unread, problems.for_step())
    if vehicle.records:
        vehicle = replace(vehicle, records=_shaped(vehicle.records, faults))
        _check_lines(vehicle, edition, faults)
    if not vehicle.row.sound:
        return vehicle
    if faults.can_sum(_MASSES):
        _check_pack(vehicle, edition, problems)
    if faults.can_sum(["maintenance"]):
        _check_refrigerant(vehicle, edition, problems)
    if vehicle.records and faults.can_sum([*_MASSES, "recycling"]):
        check_recycling(vehicle, edition, problems)
    return vehicle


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
        (replace(entry, factor=Decimal(1)) if is_unread else entry).check_shape(found)
    converted = [entry.in_usual_units(found) for entry in entries]
    faults.report(found)
    return converted


def _check_lines(vehicle: VehicleSubmission, edition: Edition, faults: _Faults) -> None:
    """Work out each stage for its errors. A missing factor counts as 0, so sums are not judged."""
    vehicle, found = replace(vehicle, records=[*filter(_is_named, vehicle.records)]), Problems()
    check_lines(vehicle, edition, found)
    consumption_lines(vehicle.entries("cut_off"), "cut_off", edition, found)
    faults.report(found)
    for stage in filter(vehicle.itemises, _STAGES):
        _check_stage(stage, vehicle, edition, faults)


def _check_stage(stage: str, vehicle: VehicleSubmission, edition: Edition, faults: _Faults) -> None:
    row, (method, summed), found, worked = vehicle.row, _STAGES[stage], Problems(), None
    with suppress(LackingError):
        worked = method(vehicle, edition, found)
    if isinstance(worked, Itemised) and vehicle.factors.rows:
        _check_publishers_factors(vehicle, worked.lines, edition, found)
    faults.report(found, lambda place: place.file != row.origin.place.file)
    if not row.sound or not faults.can_sum(summed):
        return
    faults.report(found, lambda place: place.file == row.origin.place.file)
    if isinstance(worked, Itemised) and stage != END_OF_LIFE:
        _check_excess(stage, worked, vehicle, edition, faults)


def _check_excess(
    stage: str, worked: Itemised, vehicle: VehicleSubmission, edition: Edition, faults: _Faults
) -> None:
    """Report a stage that is too large already, since the missing factors will only add to it."""
    row, name = vehicle.row, f"{stage}_kgco2e"
    if worked.kgco2e <= edition.limits[name].usual_for(row.group)[1]:
        return
    kinds = [key for key, kind in KINDS.items() if kind.stage == stage]
    entries = vehicle.entries(*kinds)
    own = (entry.factor_cell for entry in entries if entry.factor is not None)
    factors = (*own, *(row.origin.at("factor") for entry in entries for row in entry.publishers))
    if faults.can_sum(kinds) and faults.places.isdisjoint(factors):
        check_stage(name, worked, row, edition, faults.problems)
