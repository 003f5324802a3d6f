"""One car that passes, with its three tables."""

import json

from tests.support import refusal, write_table

CAR = {
    "id": "g1",
    "maker": "示例汽车",
    "model": "示例 E1",
    "rated_on": "2026-11-20",
    "body": "saloon",
    "length_mm": 4820,
    "wheelbase_mm": 2880,
    "curb_mass_kg": 1500,
    "battery_chemistry": "lfp",
    "battery_kwh": 50,
    "battery_mass_kg": 350,
}
BASIC = (
    "pollution",
    "management_systems",
    "energy_meters",
    "approval",
    "solid_waste",
    "banned_practices",
    "battery_take_back",
)
# Table 1's fixed limits, copied from the standard and not from the edition file.
AT_MOST = {
    "exterior_noise": "70",
    "interior_noise": "60",
    "benzene": "0.055",
    "toluene": "0.55",
    "xylene": "0.75",
    "ethylbenzene": "0.75",
    "styrene": "0.13",
    "formaldehyde": "0.1",
    "acetaldehyde": "0.15",
    "acrolein": "0.025",
}
AT_LEAST = {
    "recyclability": "85",
    "recoverability": "95",
    "emf_charging": "12",
    "emf_cruising": "12",
    "emf_accelerating": "12",
    "capacity_500": "92",
    "capacity_1000": "84",
}
ANSWERED = (*BASIC, "ghg_report", "recycling_report")
RESULTS = {
    **dict.fromkeys(ANSWERED, "是"),
    **dict.fromkeys(("hazard_free", "early_compliance"), ""),
    "electricity": "13.2",
    **AT_MOST,
    **AT_LEAST,
}
ANNEX_A = [{"part": f"A{n}", "material": f"机密材料{n}", "compliant": "是"} for n in range(1, 12)]
ANNEX_B = [{"part": f"B{n}", "compliant": "是"} for n in range(1, 11)]


def line(kind, item, quantity, unit="kg", **more):
    given = {"kind": kind, "item": item, "quantity": quantity, "unit": unit}
    return given | {"data_source": "机密台账"} | more


OWN = {"factor_source": "机密因子库"}
MATERIALS = [
    line("material", "钢铁", 1000, supplier="机密钢厂"),
    line("material", "变形铝合金", 90),
    line("lead_battery", "铅", 10),
    line("tyre", "橡胶", 40),
    line("fluid", "润滑剂", 1),
    line("fluid", "刹车液", 1),
    line("fluid", "冷却液", 5),
    line("fluid", "制冷剂", 1),
    line("fluid", "洗涤液", 2),
]
# These three come to what the defaults for the pack and the plant do.
PACK = line("traction_battery", "电芯", 350, factor=10, **OWN)
MAKING = line("battery_production", "电", 3.51, "kWh", factor=1, **OWN)
PLANT = line("production", "电", 550, "kWh", process="冲压、焊接、涂装、总装", factor=1, **OWN)
INVENTORY = [*MATERIALS, PACK, MAKING, PLANT]


def checks(**changes):
    """A change is a result, or cells of the item's line, or None for no line."""
    lines = {k: {"item": k, "result": v, "evidence": f"机密报告 {k}"} for k, v in RESULTS.items()}
    for key, change in changes.items():
        if change is None:
            del lines[key]
        else:
            cells = change if isinstance(change, dict) else {"result": change}
            lines[key] = lines.get(key, {"item": key}) | cells
    return list(lines.values())


def car(project, **changes):
    """A row, with the tables that it names written."""
    tables = {"checks": checks(), "parts": ANNEX_A + ANNEX_B, "inventory": INVENTORY}
    row = CAR | tables | changes
    for name in tables:
        if lines := row[name]:
            row[name] = f"inventories/{row['id']}-{name}.csv"
            write_table(project.content / row[name], lines)
    return row


def table(project, *rows):
    return write_table(project.content / "green-design" / "cars.csv", rows)


def _scoring(project, *rows):
    return project.command("score", table(project, *rows), "--method", "green-design", "--json")


def score_rows(project, *rows):
    result = _scoring(project, *rows)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["cars"]


def score(project, **changes):
    return score_rows(project, car(project, **changes))[0]


def refuse(project, **changes):
    return refusal(_scoring(project, car(project, **changes)))
