from decimal import Decimal

import pytest

from carbonpress.core.decimals import rounded
from carbonpress.core.ledger import clause
from carbonpress.standards.calcp.edition import EDITIONS


@pytest.mark.parametrize(
    ("fuel", "unit", "kgco2"),
    [("natural_gas", "m³", "2.1622"), ("diesel", "kg", "3.0959"), ("refinery_gas", "kg", "3.0389")],
)
def test_burning_a_fuel_gives_the_factor_of_the_provincial_guidelines(fuel, unit, kgco2):
    fuels = EDITIONS.load().factors.fuels
    assert fuels.rows[fuel].unit == unit
    assert rounded(fuels.combustion(fuel).value, 4) == Decimal(kgco2)


def test_a_factor_names_its_schedule():
    assert EDITIONS.load().factors.materials.factor("steel")[:3] == (
        Decimal("2.38"),
        clause("CALCP 2021 附表 3"),
        "default",
    )
