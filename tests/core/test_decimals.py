from decimal import Decimal

import pytest

from carbonpress.core.decimals import fixed, plain, rounded


@pytest.mark.parametrize(
    ("value", "expected"),
    [("81.625", "81.63"), ("84.995", "85.00"), ("84.9949", "84.99"), ("-0.001", "0.00")],
)
def test_rounds_half_up(value, expected):
    assert str(rounded(Decimal(value), 2)) == expected


def test_an_exact_half_made_of_repeating_quotients_rounds_up():
    half = Decimal(1) / 3 * 3 - Decimal("0.995")
    assert half < Decimal("0.005")
    assert rounded(half, 2) == Decimal("0.01")


def test_figures_are_never_written_with_an_exponent():
    assert plain(Decimal("200000.0")) == "200000"
    assert fixed(Decimal("2E+5"), 0) == "200,000"
