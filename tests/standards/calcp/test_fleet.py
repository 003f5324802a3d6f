"""Formulas 19 to 23, the levers, and the scenarios' page."""

import json
import math
import re
from dataclasses import replace
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from carbonpress.publishing.messages import messages
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.fleet import Outlook
from carbonpress.standards.calcp.scenarios import LEVERS, PARAMETERS
from carbonpress.standards.calcp.views.fleet import comparisons
from tests.standards.calcp.fleets import scenarios_in
from tests.support import ROOT, Html, refusal, squeezed, write_table

DOCS = (ROOT / "docs/calcp.md").read_text("utf-8")


def row(parameter, value="", year="", **more):
    return {"scenario": "", "parameter": parameter, "year": year, "value": value} | more


# Half of the cars are scrapped each year. Nothing changes after 2020.
STILL = [
    row("sales", 4_000_000, 2018),
    row("sales", 8_000_000, 2019),
    row("survival_scale", round(1 / math.log(2), 10)),
    row("survival_shape", 1),
    row("materials_kgco2e", 4000),
    row("battery_kgco2e", 3000),
    row("production_kgco2e", 500, basis="report", source="附表 3"),
    row("maintenance_kgco2e", 500),
    row("non_fossil_pct", 50),
    row("fossil_power", 1),
    row("non_fossil_power", 0.2),  # so the grid is 0.6
    row("fuel_use", 10, 2018),
    row("fuel_use", 8, 2019),
    row("fuel_use", 5, 2020),
    row("electricity_use", 10),
    row("hydrogen_use", 1),
    row("hydrogen_supply", 20),
    row("distance", 10_000),
    row("efuel_factor", 0.357),
]
PETROL = [row("sales_pct", gasoline=100)]
TINY = [*STILL, *PETROL, row("sales_pct", year=2021, gasoline=50, bev=50)]
MIXED = [*STILL, row("sales_pct", gasoline=40, diesel=10, bev=40, fcev=10)]
ONE = [{"id": "own", "name": "自有"}]


def write_fleet(folder, inputs, scenarios=ONE):
    write_table(folder / "calcp" / "scenarios" / "scenarios.csv", scenarios)
    write_table(folder / "calcp" / "fleet" / "inputs.csv", inputs)
    return folder


def floats(figures, *keys):
    return pytest.approx([float(figures[key]) for key in keys or figures], abs=1e-4)


@pytest.fixture
def run(tmp_path):
    return lambda rows: Outlook(scenarios_in(write_fleet(tmp_path, rows))[0])


@pytest.fixture(scope="module")
def sample():
    return {scenario.id: Outlook(scenario) for scenario in scenarios_in(ROOT / "content")}


def test_a_tiny_fleet_worked_out_on_paper(run):
    fleet, years = run(TINY), (2020, 2021, 2022)
    # In millions, oldest first: 1 + 4 + 8, then 0.5 + 2 + 4 + 4, then 0.25 + 1 + 2 + 2 + 4.
    assert floats(fleet.stock_million["gasoline"], *years) == [13, 10.5, 9.25]
    assert floats(fleet.stock_million["bev"], *years) == [0, 4, 6]
    assert floats(fleet.scrapped_million, *years) == [5, 6.5, 7.25]
    # A petrol car is 5 t, and a battery car 8 t.
    assert floats(fleet.vehicle_cycle_mt, *years) == [40, 52, 52]
    # Petrol is 2.857 kg/L. New cars burn none, and the rest keep their own year's consumption.
    fuel_cycle = [
        (1 * 10 + 4 * 8) * 0.2857,
        (0.5 * 10 + 2 * 8 + 4 * 5) * 0.2857,
        (0.25 * 10 + 1 * 8 + 2 * 5 + 2 * 5) * 0.2857 + 2 * 10 * 0.06,
    ]
    assert floats(fleet.fuel_cycle_mt, *years) == fuel_cycle
    assert floats(fleet.total_mt, 2020, 2021) == [51.9994, 63.7137]
    assert fleet.peak_year == 2021
    assert floats(fleet.fleet_g_per_km, 2020) == [51.9994 / 50 * 1000]  # over 50 billion km
    assert floats(fleet.new_car_g_per_km["gasoline"], 2020) == [5000 / 150 + 5 * 28.57]
    assert floats(fleet.new_car_g_per_km["bev"], 2020) == [8000 / 150 + 10 * 6]


def test_hydrogen_e_fuel_and_a_cleaner_grid_on_paper(run):
    changes = [
        row("efuel_pct", 80, 2060),  # 40% in 2040, so 0.6 × 2.857 + 0.4 × 0.357 kg/L
        row("hydrogen_supply", 4, 2060),  # 12
        row("non_fossil_pct", 100, 2060),  # 75%, so 0.4 kg/kWh
        row("electric_making_pct", 30),  # making falls by 30% × (1 − 0.4 / 0.6)
    ]
    fleet = run(MIXED + changes)
    per_100km = {"gasoline": 5 * 1.857, "diesel": 5 * 3.135, "bev": 10 * 0.4, "fcev": 12}
    for key, making in {"gasoline": 4500, "diesel": 4500, "bev": 7500, "fcev": 7500}.items():
        expected = (making * 0.9 + 500) / 150 + per_100km[key] * 10
        assert floats(fleet.new_car_g_per_km[key], 2040) == [expected]
    # By now 8 million cars are in use.
    mean = 0.4 * 9.285 + 0.1 * 15.675 + 0.4 * 4 + 0.1 * 12
    assert floats(fleet.fuel_cycle_mt, 2040) == [8 * mean / 10]


def test_survival_is_a_weibull_curve_and_age_15_holds_the_older_cars(run):
    others = [given for given in STILL if not given["parameter"].startswith(("survival", "sales"))]
    curve = [row("survival_scale", 14.46), row("survival_shape", 4.79)]
    fleet = run([*others, *PETROL, *curve, row("sales", 1_000_000, 2000)])
    left = [math.exp(-((age / 14.46) ** 4.79)) for age in range(41)]
    assert floats(fleet.stock_by_age["gasoline"]) == [*left[:15], sum(left[15:])]


def check_conserved(fleet):
    for year in fleet.years[1:]:
        arrived = (
            fleet.stock_in(year - 1) + fleet.sales_million[year] - fleet.scrapped_million[year]
        )
        assert abs(fleet.stock_in(year) - arrived) < Decimal("0.00001")  # ten cars, from rounding
    for key, ages in fleet.stock_by_age.items():
        assert floats(fleet.stock_million[key], fleet.middle_year) == [float(sum(ages.values()))]


@settings(max_examples=15)
@given(
    scale=st.integers(1, 100),
    shape=st.decimals("0.1", 20, places=1),
    sales=st.lists(st.integers(1, 10**9), min_size=3, max_size=3),
)
def test_stock_is_conserved_whatever_the_sales_and_survival(sample, scale, shape, sales):
    scenario = sample["enhanced"].scenario
    figures = [("survival_scale", None, scale), ("survival_shape", None, shape)]
    figures += [("sales", *pair) for pair in zip((1990, 2021, 2045), sales, strict=True)]
    more = [
        replace(scenario.inputs[0], parameter=name, year=year, value=Decimal(value))
        for name, year, value in figures
    ]
    kept = [given for given in scenario.inputs if given.parameter != "stock"]
    check_conserved(Outlook(replace(scenario, inputs=[*kept, *more])))


def test_stock_takes_over_from_sales_on_paper(run):
    fleet, years = run([*TINY, row("stock", 16_000_000, 2022)]), (2020, 2021, 2022, 2023)
    # In millions: 2019's sales leave 2 + 8, and half of each year's stock is left in the next.
    assert [fleet.stock_in(year) for year in years] == [12, 14, 16, 16]
    assert floats(fleet.sales_million, *years) == [7, 8, 9, 8]
    check_conserved(fleet)


def test_stock_alone_gives_the_fleet_of_the_sales_that_would_build_it(run):
    sales = [row("sales", 8_000_000, 2018)]
    stock = [row("stock", 16e6 - 8e6 / 2**age, 2018 + age) for age in range(43)]
    by_sales, by_stock = run(sales + TINY[2:]), run(stock + TINY[2:])
    assert floats(by_stock.sales_million) == [8] * 41
    assert floats(by_stock.total_mt) == [float(mt) for mt in by_sales.total_mt.values()]


def test_an_index_may_differ_by_powertrain(run):
    falls = [row("materials_index", 50, 2060, bev=25), row("maintenance_index", year=2060, bev=20)]
    cars = run(MIXED + falls).new_car_g_per_km
    assert floats(cars["gasoline"], 2060) == [(2000 + 500 + 500) / 150 + 5 * 28.57]
    assert floats(cars["bev"], 2060) == [(1000 + 3000 + 500 + 100) / 150 + 10 * 6]


MOVES = {
    "grid": row("non_fossil_pct", 90, 2060),
    "electrification": row("sales_pct", year=2060, gasoline=5, diesel=5, bev=80, fcev=10),
    "alternative_fuels": row("hydrogen_supply", 5, 2060),
    "materials": row("materials_index", 50, 2060),
    "production": row("production_index", 50, 2060),
    "battery": row("battery_index", 50, 2060),
    "efficiency": row("fuel_use", 3, 2060),
    "travel": row("distance", 5000, 2060),
    "efuel": row("efuel_pct", 30, 2060),
}
# Cars last, so that a battery car repays its battery.
LASTING = [e | {"value": 14} if e["parameter"] == "survival_scale" else e for e in MIXED]


def saving(before, after):
    return float(sum(before.total_mt.values()) - sum(after.total_mt.values()))


def test_a_lever_at_rest_changes_nothing(run):
    resting = [
        row("non_fossil_pct", 50, 2060),
        row("sales_pct", year=2060, gasoline=40, diesel=10, bev=40, fcev=10),
        row("hydrogen_supply", 20, 2060),
        *(row(f"{name}_index", 100, 2060) for name in ("materials", "production", "battery")),
        row("fuel_use", 5, 2060),
        row("distance", 10_000, 2060),
        row("efuel_pct", 0, 2060),
    ]
    fleet = run(MIXED + resting)
    assert fleet.total_mt == run(MIXED).total_mt
    assert fleet.saved_mt == dict.fromkeys(LEVERS, 0)


@pytest.mark.parametrize("lever", LEVERS)
def test_a_lever_moved_alone_gets_the_whole_saving(run, lever):
    before, after = run(LASTING), run([*LASTING, MOVES[lever]])
    assert after.total_mt[2020] == before.total_mt[2020]
    assert saving(before, after) > 1
    assert floats(after.saved_mt) == [saving(before, after) * (name == lever) for name in LEVERS]


def test_the_levers_shares_add_up_to_the_whole_saving(run):
    before, after = run(LASTING), run([*LASTING, *MOVES.values()])
    assert float(sum(after.saved_mt.values())) == pytest.approx(saving(before, after))


def test_two_levers_split_what_they_save_together(run):
    """Halving the fuel's factor and the distance saves three quarters: three eighths each."""
    halved = [row("efuel_pct", 0), row("efuel_factor", 1.4285, 2021), row("efuel_pct", 100, 2021)]
    before = run(STILL + PETROL)
    after = run([*STILL, *PETROL, *halved, row("distance", 5000, 2021)])
    fuel = float(sum(before.fuel_cycle_mt[year] for year in before.years[1:]))
    assert floats(after.saved_mt, "travel", "efuel") == [fuel * 3 / 8] * 2


def test_the_samples_scenarios_cut_deeper_in_turn(sample):
    for ids in (("moderate", "enhanced"), ("efuel-30", "efuel-60", "efuel-90")):
        ends = [sample[key].total_mt[2060] for key in ("current", *ids)]
        assert ends == sorted(set(ends), reverse=True)
    assert len({fleet.total_mt[2020] for fleet in sample.values()}) == 1
    assert sample["efuel-90"].stock_million == sample["current"].stock_million
    for fleet in sample.values():
        check_conserved(fleet)
        assert max(fleet.years, key=fleet.stock_in) == 2050
        assert round(fleet.stock_in(2050), 3) == 410


def test_the_reports_results_are_never_an_input(sample):
    edition = EDITIONS.load()
    blind = edition.model_copy(update={"fleet": edition.fleet.model_copy(update={"reported": ()})})
    seeing = sample["current"]
    unseeing = Outlook(replace(seeing.scenario, edition=blind))
    assert vars(unseeing) | {"scenario": seeing.scenario} == vars(seeing)


def test_the_docs_give_the_samples_results_and_every_parameter(sample):
    t = messages("en")
    found = {
        (t(f"calcp.measure.{theirs.measure}", year=theirs.year), str(ours), str(theirs.value))
        for theirs, ours, _ in comparisons(sample["current"])
    }
    quoted = re.findall(r"(?m)^\| ([^|]+) \| (\d+) \| (\d+) \|", DOCS)
    assert quoted
    assert found.issuperset(quoted)
    count = sum(len(list(comparisons(outlook))) for outlook in sample.values())
    assert count == len(EDITIONS.load().fleet.reported)
    assert f"all {count} comparisons" in DOCS
    assert [name for name in (*PARAMETERS, *LEVERS) if f"`{name}`" not in DOCS] == []


def test_the_page_marks_assumptions_and_states_differences(project):
    scenarios = [
        {"id": "current", "name": "现有", "name_en": "Now"},
        {"id": "blend", "name": "掺混", "based_on": "current"},
        {"id": "secret", "name": "保密", "draft": "yes"},
        {"id": "heir", "name": "保密之后", "based_on": "secret"},
    ]
    own = [
        row("efuel_pct", 100, scenario="blend"),
        row("distance", 54_321, 2030, scenario="secret"),
    ]
    write_fleet(project.content, TINY + own, scenarios)
    project.build()
    current, blend = project.data("calcp-fleet")["scenarios"]
    assert (current["years"][0], current["total_mt"][0], blend["total_mt"][0]) == (
        2020,
        51.999,
        41.499,  # 40 + 42 × 0.0357
    )
    assert [name for name in current if f"`{name}`" not in DOCS] == []
    source = project.page("en/calcp/fleet")
    page = squeezed(Html(source).text)
    assert squeezed("Emissions in 2020 (Mt) §4.3 52 670 −618 (−92%)") in page
    assert squeezed("Of 22 rows of inputs, 21 are assumptions") in page
    assert squeezed("10,000 Assumption") in page
    assert squeezed("500 From the report 附表 3") in page
    assert "保密" not in page
    assert "54,321" not in page
    assert "peaks at 63.7 Mt in 2021" in project.command("explain", "current").stdout

    import plotly.graph_objects

    scripts = re.findall(r'<script type="application/json">(.*?)</script>', source)
    figures = [plotly.graph_objects.Figure(json.loads(script)) for script in scripts]
    assert (figures[0].data[0].name, figures[0].data[0].y[:2]) == ("Now", (51.9994, 63.7137))


@pytest.mark.parametrize(
    ("bad", "complaint"),
    [
        (row("speed", 1), '"parameter".*found "speed"'),
        (row("distance", 1, 2030), '"value".*expected 100 to 200,000 km'),
        (row("distance", "", 2030), '"value".*takes its figures in'),
        (row("hydrogen_use", year=2030, bev=1), '"bev".*value, fcev'),
        (row("survival_scale", 9, 2030), '"year".*same in every year'),
        (row("distance", 9000, 2030, scenario="other"), '"scenario".*one of own, or nothing'),
        (row("distance", 9000, 2030, basis="report"), '"source".*not an assumption'),
        (row("distance", bev=9000), "also given in .*row 19"),
        (row("sales_pct", year=2030, gasoline=50, bev=40), "add up to 90"),
        (row("stock", 9_000_000, 2019), '"year".*last year of sales, which in "own" is 2019'),
        (row("stock", 410, 2021), '"value".*no room for new cars in 2021'),
    ],
)
def test_a_bad_input_is_located(project, bad, complaint):
    write_fleet(project.content, [*TINY, bad])
    said = refusal(project.command("check"))
    assert re.search(rf"inputs.csv, row {len(TINY) + 2}\b.*{complaint}", said), said
    assert "Errors: 1" in said


@pytest.mark.parametrize(
    ("inputs", "scenarios", "complaint"),
    [
        ([e for e in TINY if e["parameter"] != "electricity_use"], ONE, r"electricity_use \(bev\)"),
        ([e for e in MIXED if e["parameter"] != "hydrogen_supply"], ONE, "no hydrogen_supply"),
        (STILL, ONE, "no sales_pct"),
        (TINY[2:], ONE, "no sales\\b"),
        ([row("stock", 100, 2020), *TINY[2:]], ONE, "must start before 2020"),
        ([row("sales", 100, 2020), *TINY[2:]], ONE, "must start before 2020"),
        (TINY, [ONE[0] | {"based_on": "own"}], "not itself based on one"),
    ],
)
def test_a_scenario_that_cannot_run_is_located(project, inputs, scenarios, complaint):
    write_fleet(project.content, inputs, scenarios)
    said = refusal(project.command("check"))
    assert re.search(rf"scenarios.csv, row 2\b.*{complaint}", said), said
