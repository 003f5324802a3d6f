"""What a row gives twice must agree."""

from decimal import Decimal

from carbonpress.core.decimals import places_of, rounded
from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record


def agrees(given: Decimal, worked: Decimal, places: int) -> bool:
    """Compare to the given figure's last place, or the standard's last if that comes sooner."""
    last = min(places, places_of(given))
    return rounded(given, last) == rounded(worked, last)


def settle(
    row: Record,
    name: str,
    worked: Decimal | None,
    places: int,
    basis: Phrase,
    problems: Problems,
) -> Decimal | None:
    """Give the worked-out figure, checked against the row's. Without one, give the row's."""
    given: Decimal | None = getattr(row, name, None)  # a mode that an edition adds has no column
    if worked is None or given is None:
        return worked if given is None else rounded(given, places)
    if not agrees(given, worked, places):
        report_mismatch(row, name, rounded(worked, places), basis, problems)
    return worked


def report_mismatch(
    row: Record, name: str, worked: object, basis: Phrase, problems: Problems
) -> None:
    problems.error(
        row.origin.at(name),
        "found {given}, but {worked} follows from {basis}; correct one, or empty this cell",
        given=getattr(row, name),
        worked=worked,
        basis=basis,
    )
