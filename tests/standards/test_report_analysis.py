"""What a report works out from a ledger. Each expected figure is worked out beside it."""

from decimal import Decimal as D  # noqa: N817

import pytest

from carbonpress.core.decimals import brief, rounded, total
from carbonpress.core.ledger import (
    MOST_ROWS,
    Activity,
    Factor,
    Itemised,
    Ledger,
    Line,
    StageTotal,
    summed,
)
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import EDITIONS
from carbonpress.standards.common.analysis import data_shares, uncertainty_kgco2e
from carbonpress.standards.common.findings import Findings
from carbonpress.standards.common.wording import say


def line(kg, factor=1, by="inventory", source="database", name="steel", part="other", grades=()):
    activity = Activity(D(kg), "kg", None, by)
    own = Factor(D(factor), source, "inventory", grades)
    return Line("acquisition", "", name, activity, own, part=part)


def ledger(*lines, **totals):
    given = {key: StageTotal(D(kg)) for key, kg in totals.items()}
    return Ledger({"materials": Itemised(lines, 3), **given})


def margin(of):
    return rounded(uncertainty_kgco2e(of, of.stages, EDITIONS.load().uncertainty), 2)


def test_a_declared_figure_is_not_primary_data_and_a_credit_counts_by_its_size():
    lines = line(10), line(10, -1), line(30, by="row"), line(10, by="default")
    shares = data_shares(ledger(*lines, use=40))
    assert (shares.primary, shares.declared, shares.default, shares.undetailed) == (20, 30, 10, 40)
    assert shares.unsourced == 20


def test_errors_add_within_a_source_and_by_their_squares_between():
    graded = line(200, source="supplier", grades=(1, 2, 3))
    # Quantities 300 × 5%, one source 100 × 30%, the other 200 × 20%, and the total 1000 × 30%.
    assert margin(ledger(line(100), graded, use=1000)) == D("304.51")  # √(15² + 30² + 40² + 300²)


def test_splitting_a_line_does_not_narrow_the_range():
    assert margin(ledger(*(line(1, name=str(n)) for n in range(100)))) == margin(ledger(line(100)))


def test_a_source_has_every_grade_that_its_lines_were_given():
    lines = line(5, grades=(1, 2, 3)), line(20, name="tin", grades=(4, 2, 3)), line(15)
    findings = Findings(ledger(*lines, line(10, source="other")), D, (), "stage", messages())
    first, second = findings.secondary_sources({})
    assert (first.source, first.names, first.share_pct) == ("database", ["tin", "steel"], 80)
    assert first.fits == ["1～4 分（部分未评）", "2 分（部分未评）", "3 分（部分未评）"]
    assert second.fits == ["", "", ""]


def test_a_long_bill_is_summed_by_part_and_material():
    lines = [line(1, 2 + n % 2 * 2, part=part) for n in range(100) for part in ("motor", "other")]
    rows = summed(lines)
    assert [(row.part, row.activity.quantity, row.factor.value) for row in rows] == [
        ("motor", 100, 3),
        ("other", 100, 3),
    ]
    assert say(rows[0].name, messages("en")) == "steel (sum of 100 lines)"
    assert summed(lines[:MOST_ROWS]) == lines[:MOST_ROWS]


def test_many_small_items_are_folded_and_no_emission_is_lost():
    lines = [line(5000), *(line(1, n % 7, name=f"bolt {n}", source=str(n)) for n in range(3000))]
    rows = summed(lines)
    assert [say(row.name, messages("en")) for row in rows] == [
        "steel",
        "All other items (sum of 3000 lines)",
    ]
    assert rounded(total(line.kgco2e for line in rows), 9) == total(line.kgco2e for line in lines)


def test_summed_freight_has_its_mass_and_its_mean_distance():
    legs = [
        Activity.of_cargo(D(kg), D(km), None, "inventory") for kg, km in [(10, 100), (30, 500)] * 50
    ]
    (row,) = summed([line(0)._replace(activity=leg, mode="road") for leg in legs])
    assert [measure.value for measure in row.activity.measures] == [2, 400]


@pytest.mark.parametrize(
    ("value", "written"),
    [("446.058091", "446.058"), ("200000", "200,000"), ("0.00081234567", "0.00081235"), ("0", "0")],
)
def test_a_quotient_is_short_enough_for_its_column(value, written):
    assert brief(D(value)) == written
