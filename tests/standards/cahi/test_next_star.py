from decimal import Decimal

from hypothesis import given

from carbonpress.core.problems import Origin, Place
from carbonpress.standards.cahi.analysis.next_star import levers
from carbonpress.standards.cahi.forms import VehicleRow
from tests.standards.cahi.test_properties import TESTED, assessed, figures
from tests.support import BEV, TOTAL_ONLY

STEPS = {"cfp_g_per_km": "0.001", "cold_fade_pct": "0.1", "highway_fade_pct": "0.1"}


def test_explain_names_each_smallest_change(project):
    text = project.vehicles(BEV).command("explain", "bev").stdout
    # 83.3019 needs 1.6931 more, which is 6.7724 on one item.
    assert "1.70 points from the next star" in text
    assert "cfp_g_per_km 170.349: no value is enough" in text
    assert "brake_temp_c 41.2 → 34.99 (-6.21)" in text
    assert "range_cold_km 301 → 318 (+17)" in text  # a loss of 36.1%; 317 km makes 36.3%
    assert "range_highway_km 341 → 360 (+19)" in text


def test_a_total_alone_has_only_its_gap(project):
    assert (
        "5.00 points from the next star; more cannot be said"
        in project.vehicles(TOTAL_ONLY).command("explain", "total").stdout
    )


@given(TESTED, figures(100, 400, 3))
def test_the_change_earns_a_star_and_one_step_less_does_not(fields, footprint):
    fields = fields | {"cfp_g_per_km": footprint}
    before = assessed(**fields)
    row = VehicleRow(origin=Origin(Place("test")), maker="甲", model="乙", **fields)
    found = levers(row, before)
    assert bool(found) == (before.stars < 5)
    for lever in found:
        if lever.needed is None:
            best = {"pedal_pct": 100, "cfp_g_per_km": 60, "brake_temp_c": 20}.get(lever.name, 0)
            assert assessed(**fields | {lever.name: Decimal(best)}).stars == before.stars
            continue
        step = Decimal(STEPS.get(lever.name, "0.01")).copy_sign(lever.change)
        assert assessed(**fields | {lever.name: lever.needed}).stars > before.stars
        assert assessed(**fields | {lever.name: lever.needed - step}).stars == before.stars
