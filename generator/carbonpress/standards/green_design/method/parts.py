"""Table 1's two tests for hazardous substances, over the parts of annexes A and B."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import percent, rounded
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.values import Choice, folded
from carbonpress.intake.vocabulary import is_given
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.green_design.edition import Edition, PartList
from carbonpress.standards.green_design.forms import PartLine


@dataclass(frozen=True)
class Survey:
    """One annex's parts, each with the maker's lines for it."""

    lines: Mapping[str, Sequence[PartLine]]
    compliant: int
    counted: int
    places: int
    may_be_absent: bool

    @property
    def states(self) -> dict[str, str]:
        return {key: _state(lines, self.may_be_absent) for key, lines in self.lines.items()}

    @property
    def share_pct(self) -> Decimal | None:
        if "missing" in self.states.values() or not self.counted:
            return None
        return rounded(percent(Decimal(self.compliant), Decimal(self.counted)), self.places)


def _state(lines: Sequence[PartLine], may_be_absent: bool) -> str:
    """Give how a part stands. Where it must be there, a material of "none" is no answer."""
    answers = {line.compliant or "missing" for line in lines}
    if not may_be_absent and ("absent" in answers or not all(is_given(e.material) for e in lines)):
        return "missing"
    return next((each for each in ("missing", "no", "yes", "absent") if each in answers), "missing")


def surveys(lines: Sequence[PartLine], edition: Edition, problems: Problems) -> dict[str, Survey]:
    """Survey each annex's parts, by the criterion that the survey decides."""
    annex_a, annex_b = edition.high_risk_parts, edition.exempt_parts
    by_part = _by_part(lines, annex_a, annex_b, problems)
    high_risk, exempt = ({key: by_part[key] for key in each.rows} for each in (annex_a, annex_b))
    kinds = _kinds_of_material([line for own in high_risk.values() for line in own], problems)
    early = sum(_state(own, annex_b.may_be_absent) == "yes" for own in exempt.values())
    places = edition.places.share
    return {
        "hazard_free": Survey(
            high_risk, sum(kinds.values()), len(kinds), places, annex_a.may_be_absent
        ),
        "early_compliance": Survey(exempt, early, len(exempt), places, annex_b.may_be_absent),
    }


def _kinds_of_material(lines: Sequence[PartLine], problems: Problems) -> dict[str, bool]:
    """Say whether each kind is free of hazardous substances wherever it is used."""
    kinds: dict[str, bool] = {}
    for line in lines:
        if line.compliant not in ("yes", "no"):
            continue
        if line.material:
            kind = folded(line.material)
            kinds[kind] = kinds.get(kind, True) and line.compliant == "yes"
        else:
            report_empty(line, "material", phrase("a part of annex A"), problems)
    return kinds


def _by_part(
    lines: Sequence[PartLine], annex_a: PartList, annex_b: PartList, problems: Problems
) -> dict[str, list[PartLine]]:
    listed = Choice(annex_a.spellings | annex_b.spellings)
    substitutes = Choice({k: (p.substitute,) for k, p in annex_b.rows.items() if p.substitute})
    found: dict[str, list[PartLine]] = {key: [] for key in (*annex_a.rows, *annex_b.rows)}
    standing_in: dict[str, list[PartLine]] = {}
    for line in lines:
        if key := listed.get(line.part):
            found[key].append(line)
        elif key := substitutes.get(line.part):
            standing_in.setdefault(key, []).append(line)
        else:
            template = N_('found "{found}"; expected a part of annex A or B: {known}')
            known = "、".join([*listed.usual, *substitutes.usual])
            problems.error(line.origin.at("part"), template, found=line.part, known=known)
    for own in (*found.values(), *standing_in.values()):
        if _is_fitted(own) and (absent := [each for each in own if each.compliant == "absent"]):
            template = N_('"{name}" is marked absent here, but has a result on another row')
            problems.error(absent[0].origin.at("compliant"), template, name=absent[0].part)
    for key, own in standing_in.items():
        if _is_fitted(found[key]):
            template = N_(
                '"{found}" may stand in only for a car that has no "{name}"; keep one of them'
            )
            name = annex_b.rows[key].name
            problems.error(own[0].origin.at("part"), template, found=own[0].part, name=name)
    return found | standing_in


def _is_fitted(lines: Sequence[PartLine]) -> bool:
    return any(line.compliant in ("yes", "no") for line in lines)
