"""What a row gives twice must agree, and what it lacks is named."""

from decimal import Decimal

from carbonpress.core.decimals import places_of, rounded
from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import schema_of
from carbonpress.standards.cahi.forms.results import VehicleRow


class LackingError(Exception):
    """A figure cannot be worked out without these columns of the row."""

    def __init__(self, *columns: str) -> None:
        self.columns = tuple(dict.fromkeys(columns))

    def __str__(self) -> str:
        return ", ".join(schema_of(VehicleRow).label(name) for name in self.columns)


def require(row: VehicleRow, *names: str) -> None:
    if absent := [name for name in names if getattr(row, name) is None]:
        raise LackingError(*absent)


def needed(row: VehicleRow, name: str) -> Decimal:
    if (value := row.figure(name)) is None:
        raise LackingError(name)
    return value


def agrees(given: Decimal, worked: Decimal, places: int) -> bool:
    """To the given figure's last place, or the protocol's last if that comes sooner."""
    last = min(places, places_of(given))
    return rounded(given, last) == rounded(worked, last)


def settle(
    row: VehicleRow,
    name: str,
    worked: Decimal | None,
    places: int,
    basis: Phrase,
    problems: Problems,
) -> Decimal | None:
    """The worked-out figure where there is one, checked against the row's; else the row's."""
    given = row.figure(name)
    if worked is None or given is None:
        return worked if given is None else rounded(given, places)
    if not agrees(given, worked, places):
        report_mismatch(row, name, rounded(worked, places), basis, problems)
    return worked


def report_mismatch(
    row: VehicleRow, name: str, worked: object, basis: Phrase, problems: Problems
) -> None:
    problems.error(
        row.origin.at(name),
        "found {given}, but {worked} follows from {basis}; correct one, or empty this cell",
        given=getattr(row, name),
        worked=worked,
        basis=basis,
    )
