"""The sample's fleet inputs, held against the report's figures for one car."""

import re
from decimal import Decimal

import pytest

from carbonpress.core.decimals import places_of
from carbonpress.standards.calcp.fleet import Cars, inputs_of
from tests.standards.calcp.fleets import scenarios_in
from tests.support import ROOT

CARS = ["gasoline", "diesel", "hev", "phev", "bev"]
# Section 5.3: the per cent by which each of these cars' g/km falls from 2020 to 2060.
CUTS = {
    ("current", "vehicle"): [67.4, 68.0, 67.5, 67.2, 67.4],
    ("moderate", "vehicle"): [74.1, 74.4, 74.2, 74.2, 75.6],
    ("enhanced", "vehicle"): [75.8, 76.2, 75.9, 76.7, 80.3],
    ("current", "fuel"): [23.9, 38.5, 14.8, 82.0, 95.5],
    ("moderate", "fuel"): [23.9, 38.5, 14.8, 84.3, 97.8],
    ("enhanced", "fuel"): [23.9, 38.5, 14.8, 86.2, 98.3],
}
WHOLE_CUTS = {
    "current": {"gasoline": 34.3, "hev": 31.5, "bev": 82.5},
    "moderate": {"gasoline": 35.9, "hev": 33.6, "bev": 87.6},
    "enhanced": {"gasoline": 36.3, "hev": 34.2, "bev": 90.0},
}


@pytest.fixture(scope="module")
def scenarios():
    return {scenario.id: scenario for scenario in scenarios_in(ROOT / "content")}


@pytest.fixture(scope="module")
def g_per_km(scenarios):
    found = {}
    for key in WHOLE_CUTS:
        edition = scenarios[key].edition
        inputs = inputs_of(scenarios[key])
        unused = {name: 0 * table for name, table in inputs.items() if name.endswith("_use")}
        whole = Cars(inputs, edition).g_per_km()
        vehicle = Cars(inputs | unused, edition).g_per_km()
        found |= {(key, "whole"): whole, (key, "vehicle"): vehicle, (key, "fuel"): whole - vehicle}
    return found


def cuts(table, cars):
    return list(100 - 100 * table.loc[2060, cars] / table.loc[2020, cars])


@pytest.mark.parametrize("key", CUTS, ids="-".join)
def test_each_cycle_of_each_car_falls_as_the_report_says(g_per_km, key):
    assert cuts(g_per_km[key], CARS) == pytest.approx(CUTS[key], abs=0.05)


@pytest.mark.parametrize("scenario", WHOLE_CUTS)
def test_the_two_cycles_add_up_to_the_reports_whole_cut(g_per_km, scenario):
    printed = WHOLE_CUTS[scenario]
    found = cuts(g_per_km[scenario, "whole"], list(printed))
    assert found == pytest.approx(list(printed.values()), abs=0.1)  # all three are rounded


@pytest.mark.parametrize(
    ("cycle", "printed"),
    [
        ("whole", dict(zip(CARS, [241.9, 331.3, 196.6, 211.1, 146.5], strict=True))),
        ("vehicle", {"gasoline": 58.0, "diesel": 80.1}),
        ("fuel", {"bev": 78.7}),
    ],
)
def test_a_car_of_2020_is_that_of_section_4_1(g_per_km, cycle, printed):
    for scenario in WHOLE_CUTS:
        found = g_per_km[scenario, cycle].loc[2020, list(printed)]
        assert dict(found) == pytest.approx(printed, abs=0.05)


def worked_out(source):
    sums = re.fullmatch(r"[\d., ]+: ([-−+×÷%();,.\d ]+)(。.*|\. [A-Z].*)?", source)[1]
    python = sums.translate(str.maketrans({"−": "-", "×": "*", "÷": "/", "%": "e-2", ",": ""}))
    return [Decimal(eval(term)) for term in python.split(";")]


def test_each_derived_figure_is_what_its_source_works_out(scenarios):
    rows = {row.origin.place: row for scenario in scenarios.values() for row in scenario.inputs}
    derived = [row for row in rows.values() if row.basis == "derived"]
    assert derived
    for row in derived:
        figures = list(row.figures.values())
        for language in ("zh", "en"):
            pairs = zip(worked_out(row.cited(language)), figures, strict=True)
            assert [round(exact, places_of(given)) for exact, given in pairs] == figures, row.source
