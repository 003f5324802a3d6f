"""One passenger tyre, and the lines of its inventory."""

import json

from tests.support import refusal, write_table

TYRE = {
    "id": "t1",
    "maker": "示例轮胎",
    "model": "示例 T1",
    "rated_on": "2026-11-20",
    "tyre_class": "passenger",
    "scenario": "bev",
    "mass_kg": 9.5,
    "rolling_resistance_n_per_kn": 7.2,
    "load_capacity_t": 0.615,
    "outer_diameter_mm": 632,
    "rim_diameter_mm": 406.4,
    "tread_depth_mm": 7.5,
    "wear_indicator_mm": 1.6,
    "tread_density_g_per_cm3": 1.15,
    "contact_width_mm": 165,
    "void_ratio": 0.32,
    "materials_kgco2e": 24,
    "production_kgco2e": 6,
    "distribution_kgco2e": 1,
    "waste_kgco2e": 1.5,
}
OWN = {"factor_source": "机密因子库"}
RUBBER = OWN | {"kind": "material", "item": "橡胶", "quantity": 9.5, "unit": "kg", "factor": 2}
POWER = {"kind": "energy", "item": "电力", "quantity": 10, "unit": "kWh"}


def listed(project, *lines):
    """The tyre, with its stages left to this inventory."""
    row = {name: value for name, value in TYRE.items() if not name.endswith("_kgco2e")}
    return row | project.inventory(*lines)


def table(project, *rows):
    return write_table(project.content / "tyres" / "tyres.csv", rows)


def score(project, *rows):
    result = project.command("score", table(project, *rows), "--method", "tyre", "--json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["tyres"]


def refuse(project, row):
    return refusal(project.command("score", table(project, row), "--method", "tyre"))
