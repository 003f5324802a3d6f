"""One small car, whose figures the tests work out on paper."""

import json

from tests.support import refusal, write_table


def line(kind, item, quantity, unit="kg", **more):
    return {"kind": kind, "item": item, "quantity": quantity, "unit": unit} | more


LINES = [
    line("parts", "钢铁", 1000),
    line("parts", "aluminium", 100),
    line("parts", "热塑性塑料", 0.15, "t"),
    line("lead_acid", "铅", 10),
    line("lead_acid", "硫酸", 3),
    line("tyres", "橡胶", 50),
    line("tyres", "钢铁", 5),
    line("fluids", "润滑剂", 4),
    line("fluids", "刹车液", 1),
    line("fluids", "冷却液", 5),
    line("fluids", "制冷剂", 0.5, gwp=1300),
    line("fluids", "洗涤液", 2.5),
]
_CAR = {"maker": "示例汽车", "inventory": "inventories/own.csv"}
PETROL = _CAR | {"id": "g", "model": "G1", "powertrain": "gasoline", "fuel_l_per_100km": 6}
BEV = _CAR | {
    "id": "e",
    "model": "E1",
    "powertrain": "bev",
    "electricity_kwh_per_100km": 15,
    "battery_chemistry": "lfp",
    "battery_kwh": 50,
}
PHEV = _CAR | {
    "id": "p",
    "model": "P1",
    "powertrain": "phev",
    "fuel_state_b_l_per_100km": 5,
    "electricity_state_a_kwh_per_100km": 20,
    "utility_factor_pct": 60,
    "battery_chemistry": "nmc",
    "battery_kwh": 10,
}


def write_cars(project, *rows, lines=LINES):
    project.inventory(*lines)
    return write_table(project.content / "calcp" / "vehicles" / "cars.csv", rows)


def _score(project, row, lines):
    table = write_cars(project, row, lines=lines)
    return project.command("score", table, "--method", "calcp", "--json")


def score(project, row, lines=LINES):
    """The result, with its warnings."""
    result = _score(project, row, lines)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["vehicles"][0] | {"warnings": result.stderr}


def refuse(project, row, lines=LINES):
    return refusal(_score(project, row, lines))
