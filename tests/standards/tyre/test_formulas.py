import pytest

from tests.standards.tyre.tyres import OWN, POWER, RUBBER, TYRE, listed, refuse, score

DIESEL_KGCO2_PER_KG = 42.652 * 0.0202 * 0.98 * 44 / 12


@pytest.mark.parametrize(
    ("scenario", "use", "footprint"),
    [("bev", 268.247, 6.01), ("fuel", 280.766, 6.27), ("phev", 536.681, 11.38)],
)
def test_the_worked_case(project, scenario, use, footprint):
    (tyre,) = score(project, TYRE | {"scenario": scenario})
    assert (tyre["stages_kgco2e"]["use"], tyre["kgco2e_per_1000km"]) == (use, footprint)


def use_as_printed(tyre_class, scenario):
    """Formulas 8 to 18 and table B.1 once more, in the standard's own symbols."""
    at, plugs_in = ("passenger", "light_truck", "heavy").index(tyre_class), scenario != "fuel"
    life, gamma, alpha = (50_000, 100_000, 230_000)[at], (0.17, 0.11, 0.11)[at], (4, 0, 0)[at]
    theta1 = 0.9 if scenario == "bev" else (0.37, 0.42, 0.46)[at]
    load = 0.615 * ((0.7, 0.9, 0.95) if plugs_in else (0.6, 0.8, 0.9))[at]
    worn = 7.2 * (0.8, 0.75, 1 - 0.224 * 0.59)[at]
    mass = 9.5 - 0.59 * (63.2 - 0.75) * 3.14 * 1.15 * (16.5 * 0.68 + alpha / 2) / 1000 / 2
    moment = 2.5e-7 * mass * (0.8 * 632**2 + 0.2 * 406.4**2)
    force = (7.2 + worn) / 2 * load * 9.81 + (mass + 4e6 * moment / 632**2) * gamma
    energy = force * life * (0.8 + 0.2 * 0.5 * plugs_in) / (1000 * theta1 * 0.9)
    per_mj = (0.535 + 2.6) / 0.835 / 42.652 if at else (0.487 + 2.37) / 0.744 / 43.07
    electric = {"bev": 1, "phev": 0.6, "fuel": 0}[scenario]
    return energy * (electric * 0.577 / 3.6 + (1 - electric) * per_mj)


@pytest.mark.parametrize("scenario", ["fuel", "bev", "phev"])
@pytest.mark.parametrize("tyre_class", ["passenger", "light_truck", "heavy"])
def test_every_class_and_scenario(project, tyre_class, scenario):
    light = {"confirmed": "mass_kg=9.5; load_capacity_t=0.615"}  # for a heavy tyre
    (tyre,) = score(project, TYRE | light | {"tyre_class": tyre_class, "scenario": scenario})
    expected = use_as_printed(tyre_class, scenario)
    assert tyre["stages_kgco2e"]["use"] == pytest.approx(expected, abs=0.001)


def test_measured_values_stand_over_defaults_and_spare_dimensions(project):
    measured = {
        "life_km": 81_000,
        "worn_rolling_resistance_n_per_kn": 4.8,
        "mass_loss_kg": 1,
        "inertia_kg_m2": 0.99856,
        "grid_kgco2e_per_kwh": 0.36,
        "measured_source": "试验记录",
    }
    spared = dict.fromkeys(("rim_diameter_mm", "tread_depth_mm", "void_ratio"), "")
    (tyre,) = score(project, TYRE | measured | spared)
    # (6 × 0.4305 × 9.81 + (9 + 10) × 0.17) N × 90 MJ/N × 0.1 kg/MJ
    assert (tyre["stages_kgco2e"]["use"], tyre["kgco2e_per_1000km"]) == (257.123, 3.58)


def test_cradle_to_gate_needs_no_use_figures(project):
    kept = ("maker", "model", "tyre_class", "mass_kg", "materials_kgco2e", "production_kgco2e")
    (tyre,) = score(project, {name: TYRE[name] for name in kept} | {"boundary": "gate"})
    assert (tyre["cradle_to_gate_kgco2e"], tyre["kgco2e_per_1000km"]) == (30, None)
    assert tyre["stages_kgco2e"]["use"] is None


TRIP = {"mode": "货车", "distance_km": 1000, "energy": "柴油", "quantity": 400, "unit": "L"}
RECYCLED = {"recycled_pct": 20, "recycled_factor": 0.5, "recycled_factor_source": "声明"}


@pytest.mark.parametrize(
    ("lines", "stage", "expected"),
    [
        ([RUBBER | RECYCLED | {"use_pct": 110}, POWER], "materials", 9.5 * 1.1 * (1.6 + 0.1)),
        ([RUBBER | {"factor": 2.005}, POWER], "materials", 9.5 * 2.01),
        ([RUBBER, POWER | {"quantity": 0.01, "unit": "MWh"}], "production", 5.77),
        (
            [RUBBER, POWER | {"item": "柴油", "quantity": 2, "unit": "kg", "heat_value": 44}],
            "production",
            2 / 0.835 * 0.535 + 2 * DIESEL_KGCO2_PER_KG * 44 / 42.652,
        ),
        (
            [RUBBER, POWER, {"kind": "emission", "item": "SF6", "quantity": 0.1, "unit": "g"}],
            "production",
            5.77 + 2.52,
        ),
        (
            [RUBBER, POWER, TRIP | {"kind": "distribution", "trip_tkm": 19_000}],
            "distribution",
            9.5 / 19_000 * 400 * (0.535 + 0.835 * DIESEL_KGCO2_PER_KG),
        ),
        (
            [
                RUBBER,
                POWER,
                OWN | {"kind": "distribution", "mode": "空运", "distance_km": 905, "factor": 1.2},
            ],
            "distribution",
            9.5 * 1.2,
        ),
        (
            [
                RUBBER,
                POWER,
                OWN | {"kind": "disposal", "item": "焚烧", "factor": 2},
                OWN | {"kind": "disposal", "item": "填埋", "factor": 0.1, "share_pct": 20},
            ],
            "waste",
            9.5 * (0.06 * 2 + 0.2 * 0.1),
        ),
    ],
)
def test_a_stage_follows_from_the_inventory(project, lines, stage, expected):
    (tyre,) = score(project, listed(project, *lines))
    assert tyre["stages_kgco2e"][stage] == pytest.approx(expected, abs=0.0005)


GRADES = {"technology_grade": 2, "geography_grade": 2, "source_grade": 2, "data_type": "primary"}
DROPPED = OWN | {"kind": "cut_off", "item": "标签", "quantity": 1, "unit": "kg", "factor": 2.8}


def test_quality_and_cut_offs_may_reach_their_limits(project):
    row = listed(project, RUBBER | GRADES | {"years_past_validity": 2}, POWER, DROPPED)
    assert score(project, row)[0]["cradle_to_gate_kgco2e"] == 24.77


@pytest.mark.parametrize(
    ("lines", "told"),
    [
        ([RUBBER | GRADES | {"years_past_validity": 2.5}, POWER], "DQR of 2.25"),
        ([RUBBER, POWER, DROPPED | {"factor": 4}], "1%"),
        ([RUBBER, POWER, *(DROPPED | {"item": f"项{n}"} for n in range(6))], "5%"),
        ([RUBBER | {"quantity": 8}, POWER], "accounts for 8 kg"),
        ([RUBBER, POWER | {"unit": "kg"}], 'expected "电力" in kWh'),
        ([RUBBER, POWER, TRIP | {"kind": "distribution", "trip_tkm": 5}], "9.5 t·km"),
        ([RUBBER, POWER, POWER | {"kind": "emission", "item": "X", "unit": "kg"}], "GWP"),
    ],
)
def test_a_faulty_inventory_is_refused(project, lines, told):
    said = refuse(project, listed(project, *lines))
    assert told in said
    assert ".csv" in said


@pytest.mark.parametrize(
    "change",
    [
        {"tread_depth_mm": 0.75},
        {"load_capacity_t": 615},
        {"void_ratio": 32},
        {"rim_diameter_mm": 650},
        {"scenario": ""},
        {"materials_kgco2e": ""},
    ],
)
def test_a_faulty_row_is_refused_at_its_cell(project, change):
    (column,) = change
    assert column in refuse(project, TYRE | change)


def test_a_measured_value_needs_its_source(project):
    assert "measured_source" in refuse(project, TYRE | {"life_km": 90_000})


@pytest.mark.parametrize("header", ["批次", "零部件"])
def test_an_unknown_column_of_the_inventory_can_be_ignored(project, header):
    row = listed(project, RUBBER | {header: "甲"}, POWER)
    assert f"`ignore_columns: {header}`" in refuse(project, row)
    (tyre,) = score(project.settings(f"ignore_columns: {header}"), row)
    assert tyre["cradle_to_gate_kgco2e"] == 24.77


@pytest.mark.parametrize(
    ("mode", "km"), [("国际空运", 1000), ("航空货运", 1000), ("By air", 1000), ("repair van", 905)]
)
def test_a_flight_is_known_by_any_usual_name(project, mode, km):
    leg = OWN | {"kind": "distribution", "mode": mode, "distance_km": 905, "factor": 2}
    (tyre,) = score(project, listed(project, RUBBER, POWER, leg))
    assert tyre["stages_kgco2e"]["distribution"] == pytest.approx(0.019 * km)
