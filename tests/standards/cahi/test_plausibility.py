import pytest

from tests.support import BEV, GASOLINE, TOTAL_ONLY, confirming

PHEV = BEV | {
    "powertrain": "phev",
    "battery_kwh": 25,
    "battery_mass_kg": 170,
    "range_highway_km": "",
}
PHEV |= {"range_declared_km": 120, "range_cold_km": 70, "fuel_l_per_100km": 1.5}
FRUGAL = PHEV | {"curb_mass_kg": 1920, "range_declared_km": 125, "battery_kwh": 24}
FRUGAL |= {"electricity_kwh_per_100km": 12.1}
STAGES = ("materials_kgco2e", "production_kgco2e", "distribution_kgco2e", "use_kgco2e")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (BEV | {"electricity_kwh_per_100km": 135}, "is 135; expected 3 to 60"),
        (BEV | {"electricity_kwh_per_100km": 1.35}, "is 1.35; expected 3 to 60"),
        (BEV | {"battery_mass_kg": 43}, "battery_wh_per_kg is 1395.349"),
        (BEV | {"brake_temp_c": 0}, "is 0; expected 10"),
        (BEV | {"test_mass_kg": 1800}, "expected more than the kerb mass"),
        (BEV | {"pedal_pct": 0}, "is 0; expected 0.5"),
        (BEV | {"pedal_pct": "0.238%"}, "is 0.238; expected 0.5"),
        (BEV | {"gross_mass_kg": 1800}, "expected more than the kerb mass"),
        (GASOLINE | dict(zip(STAGES, (8, 0.39, 0.08, 38.7), strict=True)), "materials_kgco2e is 8"),
    ],
)
def test_the_impossible_is_an_error(project, row, said):
    assert said in project.refuse(row)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (GASOLINE | {"fuel_l_per_100km": 0.89}, "is 0.89, which is unusual"),
        (BEV | {"range_cold_km": 901}, "cold_fade_pct is -80.9, which is unusual"),
        (PHEV | {"fuel_l_per_100km": 6.6}, "looks like the charge-sustaining figure"),
        (FRUGAL | {"fuel_l_per_100km": 3.8}, "looks like the charge-sustaining figure"),
        (FRUGAL | {"fuel_l_per_100km": 4.4}, "looks like the charge-sustaining figure"),
        (BEV | {"range_cold_km": 510}, "cold_fade_pct is -2.4, which is unusual"),
        (BEV | {"range_highway_km": 550}, "highway_fade_pct is 0, which is unusual"),
        (BEV | {"pedal_pct": 2.38}, "is 2.38, which is unusual"),
        (BEV | {"pedal_pct": 99}, "is 99, which is unusual"),
        (TOTAL_ONLY | {"total_score": 0.925}, "looks like a fraction"),
        (GASOLINE | {"road_km": 1.2}, "road_km is 1.2, which is unusual"),
    ],
)
def test_the_unlikely_is_an_error_until_it_is_confirmed(project, row, said):
    assert said in (errors := project.refuse(row))
    assert said not in project.score(row | confirming(errors))[1]


@pytest.mark.parametrize(
    "cell",
    ["fuel_l_per_100km=0.935", "百公里油耗＝0.9350；road_km=5", "百公里油耗(L/100km) = 0.935"],
)
def test_a_confirmation_names_a_column_in_either_language_and_one_value(project, cell):
    row = GASOLINE | {"fuel_l_per_100km": 0.935, "已核实": cell}
    assert project.score(row)[1] == ""
    assert "add `fuel_l_per_100km=0.936`" in project.refuse(row | {"fuel_l_per_100km": 0.936})
    assert "row 3" in project.refuse(row, row | {"id": "other", "已核实": ""})


def test_the_same_fuel_passes_where_little_is_driven_on_electricity(project):
    row = FRUGAL | {"fuel_l_per_100km": 3.8, "electricity_kwh_per_100km": 8}
    assert "charge-sustaining" not in project.score(row)[1]


def test_an_ambiguous_cell_is_not_also_doubted(project):
    said = project.refuse(GASOLINE | {"road_km": "1.200"})
    assert "write 1200 or 1.2" in said
    assert "unusual" not in said


def test_the_impossible_cannot_be_confirmed(project):
    row = GASOLINE | {"fuel_l_per_100km": 93.5, "confirmed": "fuel_l_per_100km=93.5"}
    assert "expected 0.05 to 35" in project.refuse(row)
    assert "expected `name=value`" in project.refuse(GASOLINE | {"confirmed": "是"})


def test_each_of_many_doubts_gives_its_own_text(project):
    rows = [GASOLINE | {"id": f"g{n}", "fuel_l_per_100km": f"0.9{n}"} for n in range(1, 9)]
    assert confirming(project.refuse(*rows))["confirmed"].count("=") == len(rows)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (GASOLINE | {"body": "轻型货车"}, "covers passenger cars"),
        (GASOLINE | {"gross_mass_kg": 3600}, "up to 3500 kg gross"),
    ],
)
def test_a_car_outside_the_scope_is_a_warning(project, row, said):
    assert said in project.score(row)[1]


@pytest.mark.parametrize(
    "row", [BEV, PHEV, GASOLINE | {"battery_kwh": 0, "electricity_kwh_per_100km": 0, "air_km": 0}]
)
def test_the_ordinary_passes_in_silence(project, row):
    assert project.score(row)[1] == ""
