"""Checks that several standards make of a row, each with its own limits."""

from collections.abc import Mapping
from decimal import Decimal

from carbonpress.core.decimals import places_of, plain, rounded
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.common.wording import column_label, column_name


def report_empty(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    label = column_label(type(record), name)
    template = N_("{name} is empty; {reason} needs it")
    problems.error(record.origin.at(name), template, name=label, reason=reason)


def object_to_no_source(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    """Refuse a cell that should name evidence, but only says in some way that there is none."""
    if name.endswith("source") and (text := getattr(record, name)) and not is_given(text):
        template = N_('found "{found}", which names no source; {reason} needs one')
        problems.waivable_error(record.origin.at(name), template, found=text, reason=reason)


def report_repeat(line: Record, name: str, first: Record, problems: Problems) -> None:
    template = N_('"{found}" is also on row {other}; keep one line for it')
    found, other = getattr(line, name), first.origin.place.row
    problems.error(line.origin.at(name), template, found=found, other=other)


def check_figures(
    row: Record,
    plausible: Mapping[str, tuple[Decimal, Decimal]],
    less_than: Mapping[str, str],
    problems: Problems,
) -> None:
    """Check each figure's range, and that it is below its other. A wrong unit is told once."""
    sound = {}
    for name in dict.fromkeys((*plausible, *less_than, *less_than.values())):
        if (value := getattr(row, name)) is None:
            continue
        least, most = plausible.get(name, (value, value))
        if least <= value <= most:
            sound[name] = value
        else:
            template = N_("found {found}; expected {least} to {most} {unit}. Check the unit")
            unit = schema_of(type(row)).columns[name].unit
            problems.error(
                row.origin.at(name), template, found=value, least=least, most=most, unit=unit
            )
    for name, other in less_than.items():
        value, limit = sound.get(name), sound.get(other)
        if value and limit and value >= limit:
            template = N_("found {found}; expected less than {other}, which is {limit}")
            larger = column_name(type(row), other)
            problems.error(row.origin.at(name), template, found=value, other=larger, limit=limit)


def report_imbalance(
    place: Place,
    stated_kg: Decimal,
    inventory: str | None,
    listed_kg: Decimal,
    tolerance_pct: Decimal,
    problems: Problems,
    *,
    is_possible: bool = False,
) -> None:
    """Say that an inventory's masses do not add up. A gap that is possible can be confirmed."""
    said = phrase(
        "found {stated} kg, but {inventory} accounts for {listed} kg; "
        "expected them within {tolerance}%",
        stated=stated_kg,
        inventory=inventory,
        listed=plain(listed_kg, 3),
        tolerance=tolerance_pct,
    )
    if is_possible:
        problems.doubt(place, said, "unlisted_kg", stated_kg - listed_kg)
    else:
        problems.error(place, said)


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
