"""Annex E: the data-quality rating of a line, and its limits."""

from dataclasses import replace
from decimal import Decimal

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.standards.tyre.edition import Edition
from carbonpress.standards.tyre.forms import Entry


def graded_in_time(entry: Entry, edition: Edition, problems: Problems) -> Entry:
    """Fill in the time grade of a line that gives its data's age."""
    if entry.years_past_validity is None:
        return entry
    worked = 1 + sum(entry.years_past_validity > n for n in edition.quality.years_past_validity)
    if (found := entry.time_grade) not in (None, worked):
        template = N_("found {found}, but years_past_validity makes it {worked}")
        problems.error(entry.origin.at("time_grade"), template, found=found, worked=worked)
    return replace(entry, time_grade=worked)


def dqr_of(entry: Entry, edition: Edition, problems: Problems) -> Decimal | None:
    """Rate a line's data. None for a line with no grades."""
    grades = (entry.time_grade, entry.technology_grade, entry.geography_grade, entry.source_grade)
    if not (entry.data_type and all(grades)):
        return None
    dqr = Decimal(sum(filter(None, grades))) / len(grades)
    most = edition.quality.most[entry.data_type]
    if dqr > most:
        template = N_(
            "these grades make a DQR of {found}; annex E allows at most {most} for such data"
        )
        problems.error(entry.origin.at("data_type"), template, found=dqr, most=most)
    return dqr
