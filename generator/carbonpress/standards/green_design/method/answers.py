"""The maker's answers: the table of checks, and the table of parts for annexes A and B."""

import difflib
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import percent, rounded
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.workings import Label, as_input, kept
from carbonpress.intake.columns import report_ambiguous
from carbonpress.intake.numbers import Notation, Number, Share, read_number
from carbonpress.intake.sheets import Cell
from carbonpress.intake.values import Choice, ExpectedError, folded, is_given
from carbonpress.standards.common.checks import agrees, report_empty, report_repeat
from carbonpress.standards.green_design.edition import Criterion, Edition, PartList
from carbonpress.standards.green_design.forms import ANSWERS, Car, CheckLine, PartLine


class Answer(NamedTuple):
    """What the maker says of one item: figures, or whether it is met."""

    line: CheckLine | None = None
    result: Decimal | bool | None = None
    base: Decimal | bool | None = None

    @property
    def evidence(self) -> str | None:
        return self.line.evidence if self.line and is_given(self.line.evidence) else None

    def agrees(self, worked: Decimal, places: int) -> bool:
        return not isinstance(self.result, Decimal) or agrees(self.result, worked, places)


def read_answers(car: Car, edition: Edition, problems: Problems) -> dict[str, Answer]:
    """Give an answer for every criterion. It is empty where the table has no line."""
    criteria = edition.criteria
    names = {key: criterion.spellings for key, criterion in criteria.items()}
    items, found = Choice(names), dict.fromkeys(criteria, Answer())
    for line in car.lines(CheckLine):
        if (key := items.get(line.item)) is None:
            spellings = [name for key, own in names.items() for name in (key, *own)]
            close = difflib.get_close_matches(line.item, spellings, n=1, cutoff=0)[0]
            template = N_('the standard has no item "{found}"; the nearest is "{close}"')
            problems.error(line.origin.at("item"), template, found=line.item, close=close)
        elif earlier := found[key].line:
            report_repeat(line, "item", earlier, problems)
        else:
            results = (_read(line, name, criteria[key], problems) for name in ("result", "base"))
            found[key] = Answer(line, *results)
    # Recycling is part of recovery, and their Chinese names are easily swapped.
    (recycling, rate, _), limit = found["recyclability"], found["recoverability"].result
    if recycling and rate and limit and rate > limit:
        template = N_("found {found}; expected no more than {other}, which is {limit}")
        place, other = recycling.origin.at("result"), phrase("the recoverability")
        problems.error(place, template, found=rate, other=other, limit=limit)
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


class Survey(NamedTuple):
    """One annex's parts, each with the maker's lines for it and the worst of their answers."""

    lines: Mapping[str, Sequence[PartLine]]
    states: dict[str, str]
    compliant: int
    counted: int
    share_pct: Decimal | None  # None until every part is answered for


def _state(lines: Sequence[PartLine], annex: PartList) -> str:
    """Give the worst of a part's answers. A part that must be there needs a real material."""
    answers = {line.compliant or "missing" for line in lines}
    is_there = "absent" not in answers and all(is_given(line.material) for line in lines)
    if not (answers and (is_there or annex.may_be_absent)):
        return "missing"
    return min(answers, key=("missing", "no", "yes", "absent").index)


def surveys(car: Car, edition: Edition, problems: Problems) -> dict[str, Survey]:
    """Survey each annex's parts, by the criterion that the survey decides."""
    annex_a, annex_b = edition.high_risk_parts, edition.exempt_parts
    by_part = _by_part(car.lines(PartLine), annex_a, annex_b, problems)

    def survey(annex: PartList, is_compliant: Sequence[bool]) -> Survey:
        own = {key: by_part[key] for key in annex.rows}
        states = {key: _state(own[key], annex) for key in own}
        compliant, counted, share = sum(is_compliant), len(is_compliant), None
        if counted and "missing" not in states.values():
            share = rounded(percent(Decimal(compliant), Decimal(counted)), edition.places.share)
        return Survey(own, states, compliant, counted, share)

    kinds = _kinds_of_material([line for key in annex_a.rows for line in by_part[key]], problems)
    early = [_state(by_part[key], annex_b) == "yes" for key in annex_b.rows]
    return {"hazard_free": survey(annex_a, kinds), "early_compliance": survey(annex_b, early)}


def _kinds_of_material(lines: Sequence[PartLine], problems: Problems) -> list[bool]:
    """Say whether each kind is free of hazardous substances wherever it is used."""
    kinds: dict[str, bool] = {}
    for line in lines:
        if _is_fitted([line]) and line.material:
            kind = folded(line.material)
            kinds[kind] = kinds.get(kind, True) and line.compliant == "yes"
        elif _is_fitted([line]):
            report_empty(line, "material", phrase("a part of annex A"), problems)
    return list(kinds.values())


def _by_part(
    lines: Sequence[PartLine], annex_a: PartList, annex_b: PartList, problems: Problems
) -> dict[str, list[PartLine]]:
    listed = Choice(annex_a.spellings | annex_b.spellings)
    parts = annex_b.rows.items()
    substitutes = Choice({key: (part.substitute,) for key, part in parts if part.substitute})
    found: dict[str, list[PartLine]] = {key: [] for key in (*annex_a.rows, *annex_b.rows)}
    substituted: dict[str, list[PartLine]] = {}
    for line in lines:
        if key := listed.get(line.part):
            found[key].append(line)
        elif key := substitutes.get(line.part):
            substituted.setdefault(key, []).append(line)
        else:
            template = N_('found "{found}"; expected one of {known}')
            known = "、".join([*listed.usual, *substitutes.usual])
            problems.error(line.origin.at("part"), template, found=line.part, known=known)
    for own in (*found.values(), *substituted.values()):
        if _is_fitted(own) and (absent := [line for line in own if line.compliant == "absent"]):
            template = N_('"{name}" is marked absent here, but has a result on another row')
            problems.error(absent[0].origin.at("compliant"), template, name=absent[0].part)
    for key, own in substituted.items():
        if _is_fitted(found[key]):
            template = N_('"{found}" is only for a car that has no "{name}"; keep one of them')
            name = annex_b.rows[key].name
            problems.error(own[0].origin.at("part"), template, found=own[0].part, name=name)
    return found | substituted


def _is_fitted(lines: Sequence[PartLine]) -> bool:
    return any(line.compliant in ("yes", "no") for line in lines)
