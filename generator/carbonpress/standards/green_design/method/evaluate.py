"""A car judged: its class (table 2), a verdict on each item, and the whole."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from carbonpress.core.editions import Frozen, Reading
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import Problems, phrase
from carbonpress.standards.common.checks import report_mismatch
from carbonpress.standards.common.products.product import Submission
from carbonpress.standards.green_design.edition import Bound, Edition
from carbonpress.standards.green_design.forms import CarLine, CarRow, CheckLine, PartLine
from carbonpress.standards.green_design.method.answers import (
    Answer,
    PartCount,
    read_answers,
    surveys,
)
from carbonpress.standards.green_design.method.life_cycle import (
    LifeCycle,
    check_inputs,
    check_masses,
    life_cycle,
)


class CarClass(NamedTuple):
    name: str
    fits: Literal["both", "wheelbase", "beyond"]
    rather_than: str | None  # a laxer class that fits as well


def _size_class(row: CarRow, edition: Edition) -> CarClass:
    table, limit_of = edition.size_classes, edition.gwp_limits.g_per_km.__getitem__
    classes = table.bodies[row.body]
    fitting = sorted(table.fitting(row.body, row.wheelbase_mm, row.length_mm), key=limit_of)
    if not fitting:
        return CarClass(max(classes, key=limit_of), "beyond", None)
    name, *laxer = fitting
    fits_both = classes[name].length_mm.holds(row.length_mm)
    return CarClass(name, "both" if fits_both else "wheelbase", next(iter(laxer), None))


Verdict = Literal["pass", "fail", "not_determined"]


class Item(Frozen):
    """A requirement or an indicator, as judged. It holds nothing confidential."""

    key: str
    bound: Bound | None = None
    limit: Decimal | None = None
    value: Decimal | None = None
    base_value: Decimal | None = None
    answer: bool | None = None  # where it is no figure
    base_answer: bool | None = None
    lacks: tuple[str, ...] = ()

    @property
    def margin(self) -> Decimal | None:
        """How far inside its limit it is; negative outside."""
        if self.value is None or self.limit is None:
            return None
        return self._better_by(self.value, self.limit)

    @property
    def change(self) -> Decimal | None:
        if self.value is None or self.base_value is None:
            return None
        return self.value - self.base_value

    @property
    def trend(self) -> Literal["better", "same", "worse"] | None:
        if self.value is not None and self.base_value is not None:
            gain = self._better_by(self.value, self.base_value)
        elif self.answer is not None and self.base_answer is not None:
            gain = Decimal(self.answer - self.base_answer)
        else:
            return None
        return "better" if gain > 0 else "worse" if gain < 0 else "same"

    @property
    def verdict(self) -> Verdict:
        """The maker's own word is enough to fail an item, but never to pass it."""
        margin = self.margin
        met = self.answer if margin is None else margin >= 0
        if met is False:
            return "fail"
        return "pass" if met and not self.lacks else "not_determined"

    def _better_by(self, value: Decimal, other: Decimal) -> Decimal:
        return value - other if self.bound == "least" else other - value


def keys_of(items: Iterable[Item], verdict: Verdict) -> list[str]:
    return [item.key for item in items if item.verdict == verdict]


@dataclass(frozen=True)
class Assessment:
    edition: Edition
    size_class: CarClass
    items: Mapping[str, Item]
    answers: Mapping[str, Answer]
    surveys: Mapping[str, PartCount]
    life: LifeCycle | None  # None with no inventory

    @property
    def verdict(self) -> Verdict:
        verdicts = {item.verdict for item in self.items.values()}
        return min(verdicts, key=("fail", "not_determined", "pass").index)

    @property
    def ledger(self) -> Ledger | None:
        return self.life.ledger if self.life else None

    @property
    def outcome(self) -> Mapping[str, Decimal | str | None]:
        items = self.items.values()
        return {
            "verdict": self.verdict,
            "size_class": self.size_class.name,
            "g_per_km": self.items["life_cycle"].value,
            "failed": " ".join(keys_of(items, "fail")) or None,
            "missing": " ".join(keys_of(items, "not_determined")) or None,
        }

    @property
    def readings(self) -> list[Reading]:
        """Our readings of the standard that this result used."""
        kinds = {line.kind for line in self.ledger.all_lines} if self.ledger else set()
        applies = {
            **dict.fromkeys(("factors", "electricity", "changes"), bool(self.life)),
            "pack": "pack" in kinds,
            "production": "default" in kinds,
            "beyond_table": self.size_class.fits == "beyond",
        }
        return [reading for key, reading in self.edition.readings.items() if applies.get(key, True)]


def evaluate(car: Submission[CarRow], edition: Edition, problems: Problems) -> Assessment | None:
    row, entries, problems = car.row, car.lines(CarLine), problems.for_step()
    check_inputs(row, entries, edition, problems)
    can_be_summed = entries and not problems.has_errors
    answers = read_answers(car.lines(CheckLine), edition, problems)
    surveyed, life = surveys(car.lines(PartLine), edition, problems), None
    if can_be_summed:
        life = life_cycle(row, entries, answers["electricity"], edition, problems)
    if problems.has_errors:
        return None
    check_masses(row, life.masses_kg if life else {}, edition, problems)

    size, places = _size_class(row, edition), edition.places.share
    limits = {
        "electricity": edition.electricity.band(row.curb_mass_kg).at(row.curb_mass_kg),
        "life_cycle": edition.gwp_limits.g_per_km[size.name],
    }
    items = {key: _as_answered(key, answers[key], limits.get(key), edition) for key in answers}
    for key, survey in surveyed.items():
        items[key] = _from_parts(items[key], answers[key], survey.share_pct, places, problems)
    key = "life_cycle"
    items[key] = _from_inventory(items[key], answers[key], life, problems)
    assessment = Assessment(edition, size, items, answers, surveyed, life)
    return None if problems.has_errors else assessment


def _as_answered(key: str, answer: Answer, limit: Decimal | None, edition: Edition) -> Item:
    criterion = edition.criteria[key]
    own, base = ("value", "base_value") if criterion.bound else ("answer", "base_answer")
    lacks = [name for name in ("result", "evidence") if getattr(answer, name) is None]
    rule = {"key": key, "bound": criterion.bound, "limit": limit or criterion.limit}
    return Item.model_validate({**rule, own: answer.result, base: answer.base, "lacks": lacks})


def _from_parts(
    item: Item, answer: Answer, share: Decimal | None, places: int, problems: Problems
) -> Item:
    """Judge an item by its parts. The share that the maker states is only checked."""
    if answer.line and share is not None and not answer.agrees(share, places):
        report_mismatch(answer.line, "result", share, phrase("the list of parts"), problems)
    lacks = [*(["parts"] if share is None else []), *([] if answer.evidence else ["evidence"])]
    return item.model_copy(update={"value": share, "lacks": tuple(lacks)})


def _from_inventory(item: Item, answer: Answer, life: LifeCycle | None, problems: Problems) -> Item:
    """Judge the life cycle. No factor is negative, so an incomplete sum can only fail it."""
    if life is None:
        return item.model_copy(update={"value": None, "lacks": ("inventory",)})
    lacks = (*life.gaps, *life.unevidenced)
    worked = item.model_copy(update={"value": life.g_per_km, "lacks": lacks})
    if life.gaps:
        return worked if worked.verdict == "fail" else worked.model_copy(update={"value": None})
    places = life.edition.places.g_per_km
    # The maker's own sum need not hold the escape that we assume.
    as_listed = life.per_km(life.kgco2e - life.assumed_escape_kgco2e)
    if answer.line and not any(answer.agrees(sums, places) for sums in (as_listed, life.g_per_km)):
        report_mismatch(answer.line, "result", life.g_per_km, phrase("the inventory"), problems)
    return worked
