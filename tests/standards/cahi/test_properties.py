from decimal import Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.standards.cahi.edition import EDITIONS
from carbonpress.standards.cahi.forms import VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method.evaluate import evaluate
from carbonpress.standards.cahi.views.report import by_part


def figures(least, most, places=1):
    return st.decimals(least, most, places=places)


def assessed(**fields):
    row = VehicleRow(origin=Origin(Place("test")), maker="甲", model="乙", **fields)
    problems = Problems()
    assessment = evaluate(VehicleSubmission(row), EDITIONS.load(), problems)
    assert not problems.has_errors  # an unusual figure is still worked out
    return assessment


MASS = figures(800, 3200, 0)
TESTED = st.fixed_dictionaries(
    {
        "powertrain": st.sampled_from(["gasoline", "hev", "phev", "bev"]),
        "curb_mass_kg": MASS,
        "pedal_pct": figures(0, 50),
        "brake_temp_c": figures(20, 200),
        "cold_fade_pct": figures(-5, 80),
        "highway_fade_pct": figures(-5, 80),
        "warmup_min": figures(0, 30),
    }
)


@given(TESTED, figures(80, 560, 3), figures(0, 60, 3))
def test_more_carbon_never_scores_higher(row, footprint, more):
    lower, higher = (assessed(**row, cfp_g_per_km=footprint + extra) for extra in (0, more))
    assert 0 <= higher.carbon.score <= lower.carbon.score <= 100
    assert higher.total_score <= lower.total_score
    assert higher.stars <= lower.stars


@given(MASS, figures(180, 540, 2), figures(0, 40), figures(100, 200))
def test_a_fuel_car_agrees_with_tables_4_to_6_in_exact_fractions(mass, footprint, pedal, brake):
    def along(x, *points):
        x = min(max(Fraction(x), points[0][0]), points[-1][0])
        (x0, y0), (x1, y1) = next(p for p in zip(points, points[1:]) if x <= p[1][0])  # noqa: B905, RUF007
        return y0 + (y1 - y0) * (x - x0) / Fraction(x1 - x0)

    if mass <= 1090:
        lines = [Fraction(grams) for grams in ("191.4", "234.5", "277.42")]
    elif mass >= 2715:
        lines = [Fraction(grams) for grams in ("446.5", "489.6", "532.5")]
    else:
        rise = Fraction("0.157") * (Fraction(mass) - 1680)
        lines = [rise + Fraction(grams) for grams in ("284.1", "327.2", "370.1")]
    carbon = along(footprint, *zip(lines, (100, 60, 0), strict=True))
    tyre = along(pedal, (0, 0), (15, 60), (20, 80), (32, 100))
    braking = 100 if brake < 130 else 80 if brake < 145 else 60 if brake < 170 else 0
    hundredths = int((carbon / 2 + (tyre + braking) / 4) * 100 + Fraction(1, 2))

    row = {"curb_mass_kg": mass, "cfp_g_per_km": footprint, "pedal_pct": pedal}
    assessment = assessed(powertrain="gasoline", brake_temp_c=brake, **row)
    assert assessment.total_score == Decimal(hundredths) / 100


@given(MASS, figures(5, 90), figures(5, 30), figures(1, 9, 2), figures(0, 3000))
def test_ledger_lines_sum_to_the_totals(mass, kwh, electricity, fuel, distance):
    assessment = assessed(
        powertrain="phev",
        curb_mass_kg=mass,
        battery_chemistry="nmc",
        battery_kwh=kwh,
        battery_mass_kg=kwh * 6,
        electricity_kwh_per_100km=electricity,
        fuel_l_per_100km=fuel,
        road_km=distance,
    )
    stages = assessment.ledger.stages
    for stage in stages.values():
        rounding = Decimal("0.0005") * len(stage.terms)
        assert abs(sum(line.kgco2e for line in stage.lines) - stage.kgco2e) <= rounding
    assert sum(by_part(stages["materials"]).values()) == stages["materials"].kgco2e
    whole = sum(stage.kgco2e for stage in stages.values())
    assert abs(whole / 200 - assessment.g_per_km) <= Decimal("0.0005")
