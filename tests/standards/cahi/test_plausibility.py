import pytest

from tests.support import BEV, GASOLINE

PHEV = BEV | {
    "powertrain": "phev",
    "battery_kwh": 25,
    "battery_mass_kg": 170,
    "range_highway_km": "",
}
PHEV |= {"range_declared_km": 120, "range_cold_km": 70, "fuel_l_per_100km": 1.5}
STAGES = ("materials_kgco2e", "production_kgco2e", "distribution_kgco2e", "use_kgco2e")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (BEV | {"electricity_kwh_per_100km": 135}, "is 135; expected 3 to 60"),
        (BEV | {"electricity_kwh_per_100km": 1.35}, "is 1.35; expected 3 to 60"),
        (BEV | {"battery_mass_kg": 43}, "battery_wh_per_kg is 1395.349"),
        (BEV | {"brake_temp_c": 0}, "is 0; expected 10"),
        (BEV | {"gross_mass_kg": 1800}, "expected more than the kerb mass"),
        (GASOLINE | dict(zip(STAGES, (8, 0.39, 0.08, 38.7), strict=True)), "materials_kgco2e is 8"),
    ],
)
def test_the_impossible_is_an_error(project, row, said):
    assert said in project.refuse(row)


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (GASOLINE | {"pedal_pct": 0.245}, "if it is a fraction, write 24.5"),
        (GASOLINE | {"fuel_l_per_100km": 0.89}, "is 0.89, which is unusual"),
        (BEV | {"range_cold_km": 901}, "cold_fade_pct is -80.9, which is unusual"),
        (PHEV | {"fuel_l_per_100km": 6.6}, "looks like the charge-sustaining figure"),
        (GASOLINE | {"road_km": "1.200"}, "read as 1.2; if it means 1200, write that"),
        (GASOLINE | {"road_km": 1.2}, "road_km is 1.2, which is unusual"),
        (GASOLINE | {"body": "轻型货车"}, "covers passenger cars"),
        (GASOLINE | {"gross_mass_kg": 3600}, "up to 3500 kg gross"),
    ],
)
def test_the_unlikely_is_a_warning(project, row, said):
    assert said in project.score(row)[1]


@pytest.mark.parametrize(
    "row", [BEV, PHEV, GASOLINE | {"battery_kwh": 0, "electricity_kwh_per_100km": 0, "air_km": 0}]
)
def test_the_ordinary_passes_in_silence(project, row):
    assert project.score(row)[1] == ""
