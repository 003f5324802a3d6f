"""Slips of unit or decimal point. Every bound here is our judgement."""

from collections.abc import Sequence

from carbonpress.core.problems import Problems
from carbonpress.core.units import WH_PER_KWH
from carbonpress.standards.calcp.forms.inventory import Entry
from carbonpress.standards.calcp.forms.published import PublishedResult
from carbonpress.standards.calcp.method.evaluate import Vehicle
from carbonpress.standards.calcp.method.materials import PARTS
from carbonpress.standards.common.inventories.limits import (
    CAR_G_PER_KM,
    Yardstick,
    check_car,
    check_factors,
    check_fluids,
    check_gwp,
    energy_yardsticks,
    material_yardstick,
)
from carbonpress.standards.common.limits import (
    Limit,
    check_cell,
    check_factors_above_zero,
    check_ratio,
)

_LITRES, _KWH = Limit.of((1, 40), (2.5, 20)), Limit.of((3, 60), (7, 35))
_CELLS = {
    "fuel_l_per_100km": _LITRES,
    "fuel_state_b_l_per_100km": _LITRES,
    "electricity_kwh_per_100km": _KWH,
    "electricity_state_a_kwh_per_100km": _KWH,
    "utility_factor_pct": Limit.of((2, 100), (15, 100)),
    "battery_kwh": Limit.of((0.1, 300), (5, 100), bev=(5, 180), hev=(0.1, 8)),
}
_WH_PER_KG = Limit.of((5, 600), (55, 280), hev=(10, 150))


def check_published(result: PublishedResult, problems: Problems) -> None:
    check_cell(result, "g_per_km", CAR_G_PER_KM, problems, result.powertrain)


def check_plausible(vehicle: Vehicle, problems: Problems) -> None:
    row, group, ledger = vehicle.row, vehicle.row.powertrain, vehicle.ledger
    for name in (each for each in _CELLS if getattr(row, each)):
        check_cell(row, name, _CELLS[name], problems, group)
    if row.battery_kwh and row.battery_mass_kg:
        density = row.battery_kwh * WH_PER_KWH / row.battery_mass_kg
        check_ratio(row, "battery_wh_per_kg", density, _WH_PER_KG, "battery_kwh", problems, group)
    _check_lines(vehicle, problems)
    plant = [each for each in ledger.all_lines if each.term == "production"]
    check_car(row, ledger.stages["materials"].kgco2e, plant, problems)
    check_ratio(
        row, "worked_g_per_km", vehicle.g_per_km, CAR_G_PER_KM, "inventory", problems, group
    )


def _check_lines(vehicle: Vehicle, problems: Problems) -> None:
    entries, factors = vehicle.entries, vehicle.edition.factors

    def yardsticks(entry: Entry) -> Sequence[Yardstick]:
        if entry.kind in PARTS:
            return [material_yardstick(factors.materials.names.get(entry.item), factors)]
        return energy_yardsticks(entry.item, factors)

    check_factors_above_zero((each for each in entries if each.kind in PARTS), problems)
    check_factors(entries, vehicle.ledger, yardsticks, problems)
    check_fluids((each for each in entries if each.kind == "fluids"), factors, problems)
    for entry in entries:
        if entry.gwp is not None:
            check_gwp(entry, "gwp", entry.gwp, problems)
