import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from carbonpress.core.problems import Problems
from carbonpress.intake.project import read_project
from carbonpress.intake.values import moment
from carbonpress.standards.cahi.forms import count_stars
from carbonpress.standards.cahi.standard import Cahi
from tests.support import BARE, BEV, GASOLINE, NOW

CASES = yaml.safe_load((Path(__file__).parent / "cases" / "worked.yaml").read_text("utf-8"))
STAGES = {
    "materials_kgco2e": 15000,
    "production_kgco2e": 400,
    "distribution_kgco2e": 100,
    "use_kgco2e": 18500,
}


@pytest.mark.parametrize("name", CASES)
def test_worked_case(project, name):
    vehicle, _ = project.score(BARE | CASES[name]["row"])
    assert {key: vehicle[key] for key in CASES[name]["result"]} == CASES[name]["result"]


@pytest.mark.parametrize(
    ("total", "stars"),
    [(0, 1), (49.99, 1), (50, 2), (64.99, 2), (65, 3), (75, 4), (84.994, 4), (84.995, 5)],
)
def test_a_total_alone_is_rated(project, total, stars):
    vehicle, _ = project.score(BARE | {"total_score": total})
    assert (vehicle["stars"], vehicle["missing"]) == (stars, [])
    assert set(vehicle["scores"].values()) == {None}


@pytest.mark.parametrize(("minutes", "score"), [(15, 70.8), (15.01, 68.8), (20, 60.8), (90, 60.8)])
def test_warm_up_costs_each_started_minute(project, minutes, score):
    assert project.score(BEV | {"warmup_min": minutes})[0]["scores"]["cold_range"] == score


def test_no_warm_up_time_is_no_penalty_but_a_warning(project):
    vehicle, warnings = project.score(BEV | {"warmup_min": ""})
    assert vehicle["scores"]["cold_range"] == 70.8
    assert "no warm-up penalty" in warnings


def test_a_given_cold_score_already_holds_its_penalty(project):
    vehicle, _ = project.score(BARE | {"score_cold_range": 70, "warmup_min": 20})
    assert vehicle["scores"]["cold_range"] == 70


def test_a_range_gain_scores_full_marks(project):
    row = BEV | {"range_highway_km": 600, "confirmed": "highway_fade_pct=-9.1"}
    assert project.score(row)[0]["scores"]["highway_range"] == 100


def test_ranges_are_rounded_before_the_loss(project):
    vehicle, _ = project.score(BEV | {"range_cold_km": 300.5, "range_ambient_km": 498.49})
    assert vehicle["indicators"]["cold_fade_pct"] == 39.6


def test_a_range_extender_scores_as_a_plug_in_hybrid(project):
    vehicle, _ = project.score(BARE | CASES["phev"]["row"] | {"powertrain": "增程式"})
    assert vehicle["scores"] == CASES["phev"]["result"]["scores"]


def test_figures_given_twice_may_agree_to_their_last_place(project):
    twice = {"cold_fade_pct": 40, "score_carbon": 97.91, "total_score": 83.3, "stars": 4}
    vehicle, warnings = project.score(BEV | twice)
    assert (vehicle["indicators"]["cold_fade_pct"], warnings) == (39.6, "")


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (BEV | {"stars": 5}, "found 5, but 4 follows from the total of 83.30"),
        (BEV | {"total_score": 83.31}, "found 83.31, but 83.30"),
        (BEV | {"score_carbon": 97}, "found 97, but 97.91"),
        (BEV | {"score_carbon": "98.0"}, "found 98.0, but 97.91"),
        (BEV | {"score_brake": 60}, "found 60, but 80.00"),
        (BARE | {"score_tyre": 80, "score_brake": 60, "score_non_exhaust": 71}, "but 70.00"),
        (BARE | {"score_carbon": 38.4, "total_score": 85}, "found 85, but 9.60–84.60"),
        (BEV | {"cold_fade_pct": 39.5}, "found 39.5, but 39.6"),
        (BEV | {"range_cold_km": 0}, "expected at least 1 km"),
        (BEV | {"curb_mass_kg": 1.88}, "Check its unit"),
        (BEV | {"battery_mass_kg": 1400, "curb_mass_kg": 1300}, "less than the kerb mass"),
        (BEV | {"fuel_l_per_100km": 5}, "a bev car cannot have"),
        (BEV | {"refrigerant": "氟利昂"}, "a gas of annex AC"),
        (BEV | STAGES | {"cfp_g_per_km": 169}, "found 169, but 170.000"),
        (BEV | {"materials_kgco2e": 40000, "cfp_g_per_km": 150}, "found 150, but 200.000"),
        (GASOLINE | {"co2_g_per_km": 145}, "implies 211"),
        (BARE | {"stars": 5}, "too few items"),
        (BARE | {"score_carbon": 20, "total_score": 90}, "found 90, but 5.00–80.00"),
        (BARE | {"brake_temp_c": 70, "score_non_exhaust": 60}, "found 60, but 0.00–50.00"),
    ],
)
def test_contradictions_are_errors_that_show_both(project, row, said):
    assert said in project.refuse(row)


def test_scores_rounded_to_fewer_places_agree_and_the_stars_follow_ours(project):
    rounded = {"score_carbon": 98, "score_cold_range": 67, "score_tyre": 89, "total_score": 83}
    assert project.score(BEV | rounded) == project.score(BEV)
    scores = {"score_carbon": 84.6, "score_non_exhaust": 84.6, "total_score": 85}
    vehicle, _ = project.score(BARE | scores | {"powertrain": "gasoline"})
    assert (vehicle["total_score"], vehicle["stars"]) == (84.6, 4)


@pytest.mark.parametrize(
    "written",
    [
        "★★★★",
        "★★★★☆",
        "⭐️⭐️⭐️⭐️",
        "★ ★ ★ ★",
        "四星",
        "四星级",
        "4星",
        "４颗星",
        "4★",
        "4 Stars",
        "4.0",
    ],
)
def test_stars_are_read_as_people_write_them(written):
    assert count_stars(written) == 4


@pytest.mark.parametrize(
    "written", ["☆☆☆☆", "★★★☆", "★★★★★★", "四星半", "4.5星", "星", "五星+", "0"]
)
def test_doubtful_stars_are_refused(project, written):
    assert "1 to 5 stars" in project.refuse(BARE | {"total_score": 80, "stars": written})


@pytest.mark.parametrize("brake", [{"score_brake": 80}, {"brake_temp_c": 41.2}])
def test_tyre_and_brake_scores_stand_in_for_their_indicators(project, brake):
    row = BEV | {"pedal_pct": "", "brake_temp_c": "", "score_tyre": 89, "stars": "四星"} | brake
    vehicle, warnings = project.score(row)
    assert (vehicle["scores"]["non_exhaust"], vehicle["total_score"], warnings) == (84.5, 83.3, "")
    explained = project.command("explain", "bev").stdout
    assert f"{next(iter(brake))} {next(iter(brake.values()))} → " in explained


def test_a_tyre_score_alone_leaves_the_car_unrated_and_says_why(project):
    vehicle, warnings = project.score(
        GASOLINE | {"pedal_pct": "", "brake_temp_c": "", "score_tyre": 80}
    )
    assert vehicle["missing"] == ["non_exhaust"]
    assert "without brake_temp_c or score_brake," in warnings


def test_a_given_footprint_stands_over_the_defaults_and_has_no_stages(project):
    vehicle, _ = project.score(BEV | {"cfp_g_per_km": 171.2})
    assert (vehicle["cfp_g_per_km"], vehicle["stages_kgco2e"]) == (171.2, None)


def test_a_given_stage_stands_over_its_default_alone(project):
    vehicle, _ = project.score(BEV | {"production_kgco2e": 500})
    expected = CASES["bev"]["result"]["stages_kgco2e"] | {"production": 500}
    assert vehicle["stages_kgco2e"] == expected


def test_a_plug_in_without_its_battery_mass_is_unrated_and_told_why(project):
    vehicle, warnings = project.score(BEV | {"battery_mass_kg": ""})
    assert (vehicle["stars"], vehicle["missing"]) == (None, ["carbon"])
    assert "battery_mass_kg" in warnings


def test_what_has_no_default_is_left_out_and_named(project):
    row = GASOLINE | {"road_km": "", "tyre_kgco2e": "", "starter_battery_kgco2e": ""}
    vehicle, _ = project.score(row)
    assert vehicle["stages_kgco2e"]["use"] == 52978.125  # 53338.125 less 8 × 35 and 2 × 40
    assert vehicle["omissions"] == [
        "processing",
        "inbound",
        "distribution",
        "tyre",
        "starter_battery",
    ]


def test_a_named_refrigerant_counts_at_its_own_gwp(project):
    vehicle, _ = project.score(BEV | {"refrigerant": "R1234yf"})
    assert vehicle["stages_kgco2e"]["use"] == 16090.816  # 17421.48 − 0.87 × (1530 − 0.501)


def test_a_public_figure_of_0_is_kept_unless_it_only_means_none(project):
    project.vehicles(BEV | {"warmup_min": 0, "fuel_l_per_100km": 0})
    [vehicle] = Cahi().read(read_project(project.content, moment(NOW), Problems()), Problems(), {})
    figures = Cahi().public(vehicle).figures
    assert (figures["warmup_min"], "fuel_l_per_100km" in figures) == (0, False)


def test_scoring_loads_no_reader_or_view_that_a_plain_row_does_not_need():
    code = "import sys, carbonpress.standards.cahi.standard; print(*sys.modules)"
    said = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    ours = {name.partition(".cahi.")[2] for name in said.stdout.split()}
    assert "method.evaluate" in ours
    assert ours.isdisjoint({"annex_aa", "logs", "suppliers", "views.section", "views.documents"})
