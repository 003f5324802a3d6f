"""A change in a rating, split between the vehicle's data, the factors and the scoring rules."""

from decimal import Decimal
from itertools import pairwise
from typing import Any

from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate

_FACTORS = (
    *("lifetime", "shares", "electricity", "fuel_supply", "fuel_combustion", "materials"),
    *("battery_packs", "shops", "maintenance", "freight", "gases"),
)


def outcome(assessment: Assessment) -> dict[str, Any]:
    return {
        "stars": assessment.stars,
        "total_score": assessment.total_score,
        "cfp_g_per_km": assessment.g_per_km,
    }


def split(old: Assessment, vehicle: Submission, new: Assessment) -> dict[str, dict[str, Any]]:
    """One change at a time, in this order, so that the three parts add up to the whole."""
    new_factors = {name: getattr(new.edition, name) for name in _FACTORS}
    fields = {name: getattr(old.edition, name) for name in Edition.model_fields}
    between = (old.edition, Edition(**fields | new_factors))
    steps = map(outcome, (old, *(evaluate(vehicle, each, Problems()) for each in between), new))
    return {
        cause: {name: _change(before[name], after[name]) for name in before}
        for cause, (before, after) in zip(
            ("data", "factors", "rules"), pairwise(steps), strict=True
        )
    }


def _change(before: Decimal | None, after: Decimal | None) -> Decimal | int | None:
    return 0 if before == after else None if before is None or after is None else after - before
