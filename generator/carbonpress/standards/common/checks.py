"""Checks that several standards make of a row: the impossible is an error, the unusual a doubt."""

from collections.abc import Mapping
from decimal import Decimal

from carbonpress.core.decimals import places_of, plain, rounded
from carbonpress.core.editions import Frozen
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.values import is_given
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.wording import column_label, column_name


def report_empty(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    label = column_label(type(record), name)
    template = N_("{name} is empty; {reason} needs it")
    problems.error(record.origin.at(name), template, name=label, reason=reason)


def report_no_source(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    """Refuse a cell that should name evidence, but only says in some way that there is none."""
    if name.endswith("source") and (text := getattr(record, name)) and not is_given(text):
        template = N_('found "{found}", which names no source; {reason} needs one')
        problems.waivable_error(record.origin.at(name), template, found=text, reason=reason)


def report_repeat(line: Record, name: str, first: Record, problems: Problems) -> None:
    template = N_('"{found}" is also on row {other}; keep one line for it')
    found, other = getattr(line, name), first.origin.place.row
    problems.error(line.origin.at(name), template, found=found, other=other)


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
    row: Record, name: str, worked: Decimal | None, places: int, basis: Phrase, problems: Problems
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


_Range = tuple[float, float]
Ratio = tuple[str, Decimal, str]  # its name, its value, and the likeliest cell to be wrong


class Limit(Frozen):
    possible: tuple[Decimal, Decimal]
    usual: dict[str, tuple[Decimal, Decimal]]  # for "all", and for any group that differs

    @classmethod
    def of(cls, possible: _Range, usual: _Range, **groups: _Range) -> "Limit":
        return cls.model_validate({"possible": possible, "usual": {"all": usual, **groups}})

    def usual_for(self, group: str) -> tuple[Decimal, Decimal]:
        return self.usual.get(group) or self.usual["all"]

    def is_usual(self, value: Decimal, group: str) -> bool:
        low, high = self.usual_for(group)
        return low <= value <= high


def report_unusual(
    name: Phrase,
    value: Decimal,
    limit: Limit,
    group: str,
    place: Place,
    problems: Problems,
    *,
    confirmed_as: str | Phrase | None = None,
    of_item: str = "",
    spoils_sums: bool = False,
    unit: str = "",
) -> None:
    """Report a figure, unless it is usual. An impossible one that spoils the sums ends them.

    `confirmed_as` is its name in `confirmed`, where `name` is a description.
    """
    (least, most), (low, high) = limit.possible, limit.usual_for(group)
    found = {"name": name, "found": plain(value, 3 if abs(value) >= 1 else 6)}
    if not least <= value <= most:
        template = N_("{name} is {found}; expected {least} to {most}. Check its unit and decimals")
        report = problems.error if spoils_sums else problems.waivable_error
        report(place, template, **found, least=least, most=f"{most} {unit}".rstrip())
    elif not low <= value <= high:
        template = N_("{name} is {found}, which is unusual; {least} to {most} is usual")
        values = {**found, "least": low, "most": high}
        problems.doubt(place, template, confirmed_as or name, value, of_item=of_item, **values)


def check_ratio(
    record: Record,
    name: str,
    value: Decimal,
    limit: Limit,
    blamed: str,
    problems: Problems,
    group: str = "all",
) -> None:
    """Check a figure that is worked out, and named under `worked_out` in the locale files."""
    if not limit.is_usual(value, group):
        called = bilingual(*(messages(language)(f"worked_out.{name}") for language in ("en", "zh")))
        place = record.origin.at(blamed)
        report_unusual(called, value, limit, group, place, problems, confirmed_as=name)


def check_cell(
    record: Record,
    name: str,
    limit: Limit,
    problems: Problems,
    group: str = "all",
    *,
    spoils_sums: bool = False,
) -> bool:
    """Check a typed figure, and say whether it is usual or empty."""
    if (value := getattr(record, name)) is None or limit.is_usual(value, group):
        return True
    called, place = column_name(type(record), name), record.origin.at(name)
    unit = schema_of(type(record)).columns[name].unit or ""
    report_unusual(called, value, limit, group, place, problems, spoils_sums=spoils_sums, unit=unit)
    return False


def check_figures(
    row: Record,
    possible: Mapping[str, tuple[Decimal, Decimal]],
    less_than: Mapping[str, str],
    problems: Problems,
) -> None:
    """Check each figure's range, and that it is below its other. A wrong unit is told once."""
    sound = {name: getattr(row, name) for name in (*possible, *less_than, *less_than.values())}
    for name, bounds in possible.items():
        limit = Limit(possible=bounds, usual={"all": bounds})
        if not check_cell(row, name, limit, problems, spoils_sums=True):
            del sound[name]
    for name, other in less_than.items():
        value, most = sound.get(name), sound.get(other)
        if value and most and value >= most:
            template = N_("found {found}; expected less than {other}, which is {limit}")
            larger = column_name(type(row), other)
            problems.error(row.origin.at(name), template, found=value, other=larger, limit=most)
