"""Stars that hang on one of our readings, or on something that was left blank."""

from dataclasses import replace
from typing import Any

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate


def warn_of_doubts(vehicle: Submission, assessment: Assessment, problems: Problems) -> list[Phrase]:
    """Returns the blanks, which `issue` wants a reason for."""
    if assessment.total_score is None or any(item.score is None for item in assessment.items):
        return []
    edition, place = assessment.edition, vehicle.row.origin.place
    margin = min(abs(assessment.total_score - each) for each in edition.stars.thresholds)
    # No other reading moves a total further than this, so most vehicles need no second scoring.
    for key, other in (
        edition.read_otherwise.items() if margin <= edition.doubts.within_points else ()
    ):
        stars = evaluate(vehicle, other, Problems()).stars
        if stars != assessment.stars:
            template = (
                "its {stars} stars hang on our reading of {clause} ({key}); the other gives {other}"
            )
            clause = edition.readings[key].clause
            problems.warning(
                place, template, stars=assessment.stars, clause=clause, key=key, other=stars
            )
    blanks = _decisive_blanks(vehicle, assessment)
    for blank in blanks:
        problems.warning(place, "{reason}", reason=blank)
    return blanks


def _decisive_blanks(vehicle: Submission, assessment: Assessment) -> list[Phrase]:
    row, cautious = vehicle.row, assessment.edition.doubts.cautious
    omitted = assessment.ledger.omissions if assessment.ledger else []
    cold = any(item.item == "cold_range" and not item.given for item in assessment.items)
    is_blank = {
        "warmup_min": cold and row.warmup_min is None,
        "road_km": "distribution" in omitted,
        "tyre_kgco2e": "tyre" in omitted,
        "starter_battery_kgco2e": "starter_battery" in omitted,
    }
    blanks = {name: value for name, value in cautious.items() if is_blank.get(name)}

    def doubt(values: dict[str, Any]) -> list[Phrase]:
        tried = replace(vehicle, row=replace(row, **values))
        stars = evaluate(tried, assessment.edition, Problems()).stars
        filled = ", ".join(f"{name} = {value}" for name, value in values.items())
        template = "its {stars} stars hang on what was left blank: {filled} would give {other}"
        found = phrase(template, stars=assessment.stars, filled=filled, other=stars)
        return [found] if stars != assessment.stars else []

    if not blanks or not (together := doubt(blanks)):
        return []
    return [each for name, value in blanks.items() for each in doubt({name: value})] or together
