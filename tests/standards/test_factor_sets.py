import json
from decimal import Decimal
from hashlib import sha256
from pathlib import Path

import pytest

from carbonpress.core.decimals import rounded
from carbonpress.core.editions import read_data
from carbonpress.core.ledger import clause
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.common import factor_sets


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


def test_the_set_behind_the_first_attachments_never_changes():
    figures = read_data(Path(factor_sets.__file__).with_name("factor_sets.calcp-2021.yaml"))
    digest = "741498b31bd18b04333d33727bc9e89b1ab895ce2d8a11331d69dbcbeb473dbe"
    assert sha256(json.dumps(figures).encode()).hexdigest() == digest
