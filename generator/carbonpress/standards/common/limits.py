"""The range that a figure can have: the impossible is an error, and the unlikely a doubt."""

from collections.abc import Iterable
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, plain
from carbonpress.core.editions import Frozen
from carbonpress.core.phrases import N_, Phrase, bilingual
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Record
from carbonpress.intake.values import Choice
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.inventories.lines import InventoryLine
from carbonpress.standards.common.wording import column_name

_Range = tuple[float, float]
WATER = Choice({"water": ("水", "纯水", "蒸馏水", "去离子水")})  # its factor may round to 0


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
) -> None:
    """Report a figure, unless it is usual. An impossible one that spoils the sums ends them.

    `confirmed_as` is its name in `confirmed`, where `name` is a description.
    """
    (least, most), (low, high) = limit.possible, limit.usual_for(group)
    found = {"name": name, "found": plain(value, 3 if abs(value) >= 1 else 6)}
    if not least <= value <= most:
        template = N_("{name} is {found}; expected {least} to {most}. Check its unit and decimals")
        report = problems.error if spoils_sums else problems.waivable_error
        report(place, template, **found, least=least, most=most)
    elif not low <= value <= high:
        template = N_("{name} is {found}, which is unusual; {least} to {most} is usual")
        problems.doubt(
            place,
            template,
            confirmed_as or name,
            value,
            of_item=of_item,
            **found,
            least=low,
            most=high,
        )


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
    record: Record, name: str, limit: Limit, problems: Problems, group: str = "all"
) -> None:
    if (value := getattr(record, name)) is not None and not limit.is_usual(value, group):
        called = column_name(type(record), name)
        report_unusual(called, value, limit, group, record.origin.at(name), problems)


def check_factors_above_zero(materials: Iterable[InventoryLine], problems: Problems) -> None:
    """Refuse a material that is said to come, new or recycled, with no emissions at all."""
    for line in (line for line in materials if line.quantity and not WATER.get(line.item)):
        used = {"factor": line.recycled_pct != HUNDRED, "recycled_factor": line.recycled_pct}
        for name in (each for each in used if used[each] and getattr(line, each) == 0):
            template = N_("found 0, but no material is made without emissions; give its factor")
            problems.waivable_error(line.origin.at(name), template)
