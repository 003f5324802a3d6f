"""Checks of a car's figures against what is usual, and against each other."""

from collections.abc import Iterator
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, WH_PER_KWH, percent, total
from carbonpress.core.problems import Problems
from carbonpress.standards.common.cars import CAR_G_PER_KM, check_car, check_lines
from carbonpress.standards.common.checks import Limit, check_ratio
from carbonpress.standards.common.limits import kg_of
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.green_design.forms import MATERIAL_LISTS, CarRow
from carbonpress.standards.green_design.method.answers import Answer
from carbonpress.standards.green_design.method.evaluate import Assessment
from carbonpress.standards.green_design.method.life_cycle import LifeCycle, gives_escape

# Our judgement. A pack that is only put together from cells takes little energy.
_BATTERY_MAKING_PER_KWH = Limit.of((0, 500), (0.2, 100))
_LEAK_PCT = Limit.of((0, 5000), (5, 500))
_ROLES = {
    **dict.fromkeys(MATERIAL_LISTS, "material"),
    **dict.fromkeys(("production", "battery_production"), "energy"),
    **dict.fromkeys(("emission", "leak"), "gas"),
    "fluid": "fluid",
}


def review(submission: Submission[CarRow], assessment: Assessment, problems: Problems) -> None:
    row, life, edition = submission.row, assessment.life, assessment.edition
    for name, value, blamed in _ratios(row, life, assessment.answers["electricity"]):
        check_ratio(row, name, value, edition.ratios[name], blamed, problems)
    if life:
        _check_lines(life, problems)
        _check_sums(row, life, problems)


def _check_lines(life: LifeCycle, problems: Problems) -> None:
    entries, edition = [counted.entry for counted in life.inventory], life.edition
    key_of = edition.factors.materials.names.get
    check_lines(entries, _ROLES, life.ledger, edition, problems)
    if leaks := [entry for entry in entries if gives_escape(entry, edition)]:
        charge = kg_of(entry for entry in entries if key_of(entry.item) == "refrigerant")
        share = percent(kg_of(leaks), charge or edition.cautious.refrigerant_kg)
        check_ratio(leaks[0], "leak_pct", share, _LEAK_PCT, "quantity", problems)


def _check_sums(row: CarRow, life: LifeCycle, problems: Problems) -> None:
    """Check the stages and the result. With a gap they may well be low, and the report says so."""
    making = [counted for counted in life.inventory if counted.entry.kind == "battery_production"]
    if making and row.battery_kwh:
        per_kwh = total(counted.kgco2e for counted in making) / row.battery_kwh
        first, limit = making[0].entry, _BATTERY_MAKING_PER_KWH
        check_ratio(first, "battery_making_per_kwh", per_kwh, limit, "quantity", problems)
    plant = [line for line in life.stages["production"].lines if line.term != "battery_production"]
    check_car(row, None if life.gaps else life.stages["materials"].kgco2e, plant, problems)
    if not life.gaps or life.g_per_km > CAR_G_PER_KM.usual_for("bev")[1]:
        value = life.g_per_km
        check_ratio(row, "worked_g_per_km", value, CAR_G_PER_KM, "inventory", problems, "bev")


def _ratios(
    row: CarRow, life: LifeCycle | None, electricity: Answer
) -> Iterator[tuple[str, Decimal, str]]:
    """Give each ratio that the car allows, with the likeliest cell to be wrong."""
    yield "wheelbase_pct", percent(row.wheelbase_mm, row.length_mm), "wheelbase_mm"
    if not row.battery_kwh:
        return
    if pack_kg := row.battery_mass_kg or (life and life.masses_kg.get("traction_battery")):
        yield "battery_wh_per_kg", row.battery_kwh * WH_PER_KWH / pack_kg, "battery_kwh"
    if row.range_km and isinstance(electricity.result, Decimal):
        from_the_pack = row.battery_kwh / row.range_km * HUNDRED
        yield "consumption_pct", percent(electricity.result, from_the_pack), "range_km"
