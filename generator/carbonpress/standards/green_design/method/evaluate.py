"""A car judged on each item and as a whole, with the figures and claims to be reviewed."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from itertools import starmap
from typing import Literal, NamedTuple

from carbonpress.core.decimals import HUNDRED, WH_PER_KWH, ZERO, percent, total
from carbonpress.core.editions import Frozen, Reading
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import Phrase, Problems, phrase
from carbonpress.intake.columns import Record
from carbonpress.standards.common.checks import Ratio, check_ratio, report_mismatch
from carbonpress.standards.common.products import cautious
from carbonpress.standards.common.products.cautious import CautiousCase, Claim, Judged, Shortfall
from carbonpress.standards.common.wording import keyed
from carbonpress.standards.green_design.edition import Bound, Edition
from carbonpress.standards.green_design.forms import Car, CarLine, CarRow
from carbonpress.standards.green_design.method.answers import Answer, Survey, read_answers, surveys
from carbonpress.standards.green_design.method.life_cycle import LifeCycle, check_inputs, lines_of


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
        return self._better_than(self.limit)

    @property
    def change(self) -> Decimal | None:
        if self.value is None or self.base_value is None:
            return None
        return self.value - self.base_value

    @property
    def trend(self) -> Literal["better", "same", "worse"] | None:
        gain = self._better_than(self.base_value)
        if self.answer is not None and self.base_answer is not None:
            gain = Decimal(self.answer - self.base_answer)
        if gain is None:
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

    def _better_than(self, other: Decimal | None) -> Decimal | None:
        if self.value is None or other is None:
            return None
        return self.value - other if self.bound == "least" else other - self.value


def keys_of(items: Iterable[Item], verdict: Verdict) -> list[str]:
    return [item.key for item in items if item.verdict == verdict]


@dataclass(frozen=True)
class Assessment:
    edition: Edition
    size_class: CarClass
    items: Mapping[str, Item]
    answers: Mapping[str, Answer]
    surveys: Mapping[str, Survey]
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


def evaluate(car: Car, edition: Edition, problems: Problems) -> Assessment | None:
    row, entries, problems = car.row, car.lines(CarLine), problems.for_step()
    check_inputs(row, entries, edition, problems)
    can_be_summed = entries and not problems.has_errors
    answers = read_answers(car, edition, problems)
    surveyed, life = surveys(car, edition, problems), None
    if can_be_summed:
        life = LifeCycle(row, entries, answers["electricity"], edition, problems)
    if problems.has_errors:
        return None
    if life:
        life.check_masses(problems)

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
    as_listed = life.per_km(life.ledger.kgco2e - life.assumed_escape_kgco2e)
    if answer.line and not any(answer.agrees(sums, places) for sums in (as_listed, life.g_per_km)):
        report_mismatch(answer.line, "result", life.g_per_km, phrase("the inventory"), problems)
    return worked


def review(submission: Car, assessment: Assessment, problems: Problems) -> None:
    row, life, edition = submission.row, assessment.life, assessment.edition
    for name, value, blamed in _ratios(row, life, assessment.answers["electricity"].result):
        check_ratio(row, name, value, edition.ratios[name], blamed, problems)
    if life:
        life.check_plausible(problems)


def _ratios(row: CarRow, life: LifeCycle | None, used: object) -> Iterator[Ratio]:
    """Give each ratio that the car allows. `used` is its electricity for 100 km."""
    yield "wheelbase_pct", percent(row.wheelbase_mm, row.length_mm), "wheelbase_mm"
    if not row.battery_kwh:
        return
    if pack_kg := row.battery_mass_kg or (life and life.masses_kg.get("traction_battery")):
        yield "battery_wh_per_kg", row.battery_kwh * WH_PER_KWH / pack_kg, "battery_kwh"
    if row.range_km and isinstance(used, Decimal):
        from_the_pack = row.battery_kwh / row.range_km * HUNDRED
        yield "consumption_pct", percent(used, from_the_pack), "range_km"


_WORKED_OUT = ("life_cycle", "early_compliance")
_STARTER_BATTERY = "B4"


def cautious_case(car: Car, assessment: Assessment) -> CautiousCase[Car] | None:
    if assessment.verdict != "pass" or not (life := assessment.life):
        return None
    edition = assessment.edition
    # The maker's own sums would disagree with every cautious one.
    stated = filter(None, (assessment.answers[key].line for key in _WORKED_OUT))
    car = _changed({id(line): replace(line, result=None) for line in stated}, car)
    listed, floors = edition.factors.materials.names, edition.cautious
    kinds = cautious.unlisted(listed, floors.other_factor, floors.factors)
    claims = list(cautious.line_claims(car.records, partial(_emitted, car.row, edition), kinds))
    if claims:
        entries = cautious.set_back(claims, car).lines(CarLine)
        life = LifeCycle(car.row, entries, assessment.answers["electricity"], edition, Problems())
    claims += cautious.shortfall_claims(starmap(Shortfall, _shortfalls(life)), _heavier)
    claims += _lead_free_battery(assessment, life)

    def judged(worked: Assessment | None) -> Judged:
        assert worked, "a claim is set back only to what can be counted"
        verdict = keyed("score.verdicts", worked.verdict)
        return Judged(verdict, {cautious.GRAMS: worked.items["life_cycle"].value})

    def judge(tried: Car) -> Judged:
        return judged(evaluate(tried, edition, Problems()))

    return CautiousCase(car, judged(assessment), claims, judge)


def _emitted(row: CarRow, edition: Edition, entry: CarLine) -> Decimal | None:
    problems = Problems()
    lines = lines_of(entry, row, edition, problems)
    return None if problems.has_errors else total(line.kgco2e for line in lines)


def _shortfalls(life: LifeCycle) -> Iterator[tuple[Phrase, Decimal]]:
    """Give how far each part of the sum is under its cautious value."""
    row, edition, masses = life.row, life.edition, life.masses_kg
    ours, factors, kwh = edition.cautious, edition.factors, row.battery_kwh or ZERO

    def counted(*terms: str) -> Decimal:
        stages = life.stages.values()
        return total(stage.terms.get(term, ZERO) for stage in stages for term in terms)

    pack_kg = min(masses["traction_battery"], kwh * WH_PER_KWH / ours.battery_wh_per_kg)
    others_kg = total(masses[kind] for kind in ("lead_battery", "fluid", "tyre"))
    materials = (row.curb_mass_kg - pack_kg - others_kg) * ours.materials_per_kg
    yield phrase("the vehicle's materials, under what is usual"), materials - counted("material")

    packs = factors.battery_packs.rows
    per_kwh = max(packs[pack].factor for pack in packs if row.battery_chemistry in (pack, None))
    pack = counted("traction_battery", "battery_production")
    yield phrase("a traction battery under the default pack"), kwh * per_kwh - pack

    plant = factors.production.rows["vehicle"].factor - counted("production", "emission", "waste")
    yield phrase("a plant under the default for one vehicle"), plant

    freight = row.curb_mass_kg * ours.freight_per_kg - counted("transport")
    yield phrase("little or no freight of materials"), freight

    changes = row.curb_mass_kg * ours.replacements_per_kg - counted("replacement")
    yield phrase("light tyres, fluids or a light lead battery to replace"), changes

    if escape := edition.changes.escape:
        fluids = life.stages["materials"].of("fluid")
        charge = (line for line in fluids if line.kind == "refrigerant")
        charge_kg = max(total(line.activity.quantity for line in charge), ours.refrigerant_kg)
        whole = charge_kg * escape.charges * escape.gwp
        yield phrase("a small or mild escape of refrigerant"), whole - counted("leak")


def _lead_free_battery(assessment: Assessment, life: LifeCycle) -> Iterator[Claim[Car]]:
    """Doubt a starter battery that is said to need no exemption, where the inventory lists lead."""
    lines = assessment.surveys["early_compliance"].lines.get(_STARTER_BATTERY, ())
    battery = life.stages["materials"].of("lead_battery")
    late = {id(line): replace(line, compliant="no") for line in lines if line.compliant == "yes"}
    if late and any(line.kind == "lead" and line.activity.quantity for line in battery):
        says = phrase("a starter battery that complies early, though the inventory lists its lead")
        yield Claim(says, partial(_changed, late))


def _changed(changes: Mapping[int, Record], car: Car) -> Car:
    return replace(car, records=[changes.get(id(record), record) for record in car.records])


def _heavier(kgco2e: Decimal, car: Car) -> Car:
    """Add a line of CO₂, because only the inventory can move the life cycle's verdict."""
    more = CarLine(origin=car.row.origin, kind="emission", item="CO2", quantity=kgco2e, unit="kg")
    return replace(car, records=[*car.records, replace(more, data_source="the cautious case")])
