"""A car cannot recycle more than it holds."""

import pytest

from tests.standards.cahi.test_inventory import OWN, line
from tests.support import BEV, GASOLINE

ALUMINIUM_BODY = line("material", "铝合金", 900, part="engine")


def recycled(item, quantity, unit="kg"):
    return line("recycling", item, quantity, unit, factor=-1, **OWN)


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        (
            [recycled("铝合金", 900)],
            '900 kg of "铝合金" is recycled, but the materials show only 152.65 kg',
        ),
        (
            [recycled("废铝", 0.9, "t") | {"factor_unit": "kgCO2e/kg"}],
            "the materials show only 152.65 kg",
        ),
        ([recycled("铝", 100), recycled("铝合金", 100)], '200 kg of "铝合金" is recycled'),
        ([recycled("动力电池", 300)], "the materials show only 0 kg"),
        (
            [ALUMINIUM_BODY, recycled("铝", 900), recycled("发动机", 900)],
            "1800 kg is recycled in all, but the car weighs 1420 kg",
        ),
    ],
)
def test_more_than_the_car_holds_is_refused(project, lines, said):
    assert said in project.refuse(GASOLINE | project.inventory(*lines))


@pytest.mark.parametrize(
    ("lines", "credit"),
    [
        ([recycled("铝", 153)], -153),
        ([recycled("钢铁", 850)], -850),  # with the cast iron
        ([recycled("铅", 10)], -10),
        ([ALUMINIUM_BODY, recycled("铝", 900)], -900),
    ],
)
def test_what_the_car_holds_is_credited(project, lines, credit):
    assert project.score(GASOLINE | project.inventory(*lines))[0]["end_of_life_kgco2e"] == credit


@pytest.mark.parametrize(
    ("car", "item"),
    [(BEV, "铜"), (GASOLINE, "塑料"), (GASOLINE | {"materials_kgco2e": 8000}, "铜")],
)
def test_what_may_be_in_the_car_waits_for_its_confirmation(project, car, item):
    row = car | project.inventory(recycled(item, 70))
    assert f"`{item} recycled_kg=70`" in project.refuse(row)
    assert (
        project.score(row | {"confirmed": f"{item} recycled_kg=70"})[0]["end_of_life_kgco2e"] == -70
    )
