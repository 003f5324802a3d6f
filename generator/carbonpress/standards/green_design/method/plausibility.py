"""A car's figures held against each other."""

from collections.abc import Iterator
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, percent
from carbonpress.core.problems import Problems
from carbonpress.core.units import WH_PER_KWH
from carbonpress.standards.common.limits import check_factors_above_zero, check_ratio
from carbonpress.standards.green_design.forms import MATERIAL_LISTS, CarRow
from carbonpress.standards.green_design.method.claims import Claim
from carbonpress.standards.green_design.method.evaluate import Assessment
from carbonpress.standards.green_design.method.life_cycle import LifeCycle


def check_plausible(row: CarRow, assessment: Assessment, problems: Problems) -> None:
    life = assessment.life
    electricity = assessment.claims["electricity"]
    edition = assessment.edition
    for name, value, blamed in _ratios(row, life, electricity):
        check_ratio(row, name, value, edition.ratios[name], blamed, problems)
    entries = (each.entry for each in life.inventory) if life else ()
    check_factors_above_zero((e for e in entries if e.kind in MATERIAL_LISTS), problems)


def _ratios(
    row: CarRow, life: LifeCycle | None, electricity: Claim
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
