import csv

import pytest

from tests.support import (
    BARE,
    BEV,
    GASOLINE,
    TOTAL_ONLY,
    Html,
    Project,
    refusal,
    scored,
    squeezed,
    write_table,
)

REGIONS = [
    {"region": "全国", "kgco2_per_kwh": 0.5, "source": "某部", "source_en": "A ministry"},
    {"region": "四川", "kgco2_per_kwh": 0.125},
    {"region": "广东", "kgco2_per_kwh": 0.45},
    {"region": "内蒙古", "region_en": "Inner Mongolia", "kgco2_per_kwh": 0.75},
]
SCORES = {"score_carbon": 90, "score_non_exhaust": 80, "score_cold_range": 60}
ROWS = [
    BEV | {"aliases": "Little One；小一"},
    *(BEV | {"id": f"warm-{n}", "pedal_pct": 30, "warmup_min": n} for n in (15, 20)),
    GASOLINE,
    BARE | {"id": "given", "powertrain": "phev", **SCORES},
    TOTAL_ONLY,
]
# Each score, and the figure that it follows from unless it was given.
FOLLOWS_FROM = {
    "score_carbon": "cfp_g_per_km",
    "score_non_exhaust": "pedal_pct",
    "score_cold_range": "cold_fade_pct",
    "score_highway_range": "highway_fade_pct",
    "total_score": "score_carbon",
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("downloads"))
    write_table(project.content / "regions" / "grid.csv", REGIONS)
    project.vehicles(*ROWS).build()
    return project


def test_every_published_star_follows_from_the_csv_alone(built, tmp_path):
    with (built.site / "data" / "ratings.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    measured = ("id", "maker", "model", "powertrain", "edition", "curb_mass_kg", "warmup_min")
    measured += ("cfp_g_per_km", "pedal_pct", "brake_temp_c", "cold_fade_pct", "highway_fade_pct")
    inputs = [
        {name: row[name] for name in measured}
        | {score: row[score] for score, figure in FOLLOWS_FROM.items() if not row[figure]}
        for row in rows
    ]
    again = scored(write_table(tmp_path / "again.csv", inputs))
    published = {row["id"]: (int(row["stars"]), float(row["total_score"])) for row in rows}
    assert {car["id"]: (car["stars"], car["total_score"]) for car in again} == published
    assert (len(published), published["warm-15"][0], published["warm-20"][0]) == (6, 5, 4)
    assert next(row["aliases"] for row in rows if row["id"] == "bev") == "Little One; 小一"


def test_the_json_has_the_public_inputs_and_no_others(built):
    inputs = next(car["inputs"] for car in built.data()["vehicles"] if car["id"] == "bev")
    names = ("warmup_min", "range_ambient_km", "battery_chemistry", "fuel_l_per_100km")
    assert [inputs[name] for name in names] == [17, 498, "lfp", None]
    assert not {"battery_mass_kg", "road_km", "inventory", "lab_reference"} & inputs.keys()


def test_a_plug_ins_page_ranges_across_the_provinces(built):
    # 170.349 g/km, of which 13.5 kWh/100km × 0.577 = 77.895 is scaled by 0.25 and by 1.5.
    page = built.page("en/vehicles/bev")
    bars = "Lowest: Sichuan 112 g/km National grid, as published 170 g/km "
    assert squeezed(bars + "Highest: Inner Mongolia 209 g/km") in squeezed(Html(page).text)
    assert "Source: A ministry" in Html(page).text
    for name in ("gasoline", "given"):
        assert 'id="provinces"' not in built.page(f"vehicles/{name}")


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (REGIONS[1:], 'a row for "全国" needs a figure above 0'),
        (
            [REGIONS[0] | {"kgco2_per_kwh": 0}, REGIONS[1]],
            'a row for "全国" needs a figure above 0',
        ),
        ([*REGIONS, REGIONS[1]], '"四川" is also that of'),
        ([REGIONS[0], REGIONS[1] | {"kgco2_per_kwh": 156.4}], "kgco2_per_kwh"),
    ],
)
def test_a_bad_table_of_provinces_is_refused(project, rows, said):
    write_table(project.content / "regions" / "grid.csv", rows)
    problems = refusal(project.vehicles(TOTAL_ONLY).command("check"))
    assert said in problems
    assert "grid.csv" in problems
