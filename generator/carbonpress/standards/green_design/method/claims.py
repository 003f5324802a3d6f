"""The lines of a table of checks, each read as its item asks."""

import difflib
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.workings import Label, as_input, kept
from carbonpress.intake.numbers import Notation, Number, Share, read_number
from carbonpress.intake.records import report_ambiguous
from carbonpress.intake.sheets import Cell
from carbonpress.intake.values import Choice, ExpectedError
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.common.checks import report_repeat
from carbonpress.standards.green_design.edition import Criterion, Edition
from carbonpress.standards.green_design.forms import ANSWERS, CheckLine


class Claim(NamedTuple):
    """What the maker says of one item: figures, or whether it is met."""

    line: CheckLine | None = None
    result: Decimal | bool | None = None
    base: Decimal | bool | None = None

    @property
    def evidence(self) -> str | None:
        return self.line.evidence if self.line and is_given(self.line.evidence) else None


def claims(lines: Sequence[CheckLine], edition: Edition, problems: Problems) -> dict[str, Claim]:
    """Read one claim for every criterion, whether or not it has a line."""
    criteria = edition.criteria
    names = {
        key: (each.name, each.en, *each.aliases, *([each.clause] if each.group == "basic" else []))
        for key, each in criteria.items()
    }
    items, found = Choice(names), dict.fromkeys(criteria, Claim())
    for line in lines:
        if (key := items.get(line.item)) is None:
            spellings = [each for key, own in names.items() for each in (key, *own)]
            close = difflib.get_close_matches(line.item, spellings, n=1, cutoff=0)[0]
            template = N_('the standard has no item "{found}"; the nearest is "{close}"')
            problems.error(line.origin.at("item"), template, found=line.item, close=close)
        elif earlier := found[key].line:
            report_repeat(line, "item", earlier, problems)
        else:
            results = (_read(line, name, criteria[key], problems) for name in ("result", "base"))
            found[key] = Claim(line, *results)
    _check_rates(found["recyclability"], found["recoverability"], problems)
    return found


def _read(
    line: CheckLine, name: str, criterion: Criterion, problems: Problems
) -> Decimal | bool | None:
    text: str = getattr(line, name) or ""
    place = line.origin.at(name)
    try:
        if criterion.plausible is None:
            return ANSWERS(text) == "yes"
        wanted = (Share if criterion.unit == "%" else Number)(criterion.unit, *criterion.plausible)
        value, caveat = read_number(text, wanted, Notation(line.unit))
    except ExpectedError as error:
        if is_given(text) or ANSWERS.get(text):
            template = N_('found "{found}"; expected {expected}')
            found = f"{text} ({line.unit})" if line.unit and criterion.unit else text
            problems.error(place, template, found=found, expected=error.phrase)
        return None
    if caveat:
        report_ambiguous(place, Cell(text), caveat, problems)
    as_typed = None if text == str(value) else text
    return kept(as_input(value, Label("claim", line.item, criterion.unit, None, place, as_typed)))


def _check_rates(recycled: Claim, recovered: Claim, problems: Problems) -> None:
    """Check that recycling is within recovery. The two Chinese names are easily swapped."""
    if (
        recycled.line
        and recycled.result
        and recovered.result
        and recycled.result > recovered.result
    ):
        problems.error(
            recycled.line.origin.at("result"),
            "found {found}; expected no more than {other}, which is {limit}",
            found=recycled.result,
            other=phrase("the recoverability"),
            limit=recovered.result,
        )
