"""A footprint's stages, as the public sees them and as `explain` gives them."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from carbonpress.core.decimals import fixed, percent, places_of, plain, total
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised, Ledger, Line, Text
from carbonpress.core.problems import Place
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.common.wording import name_of_key, say, worded_line
from carbonpress.standards.protocol import Step

if TYPE_CHECKING:
    from carbonpress.publishing.charts import Bars

_MOST_PLACES = 8


class PublicStage(NamedTuple):
    key: str
    kgco2e: Decimal
    basis: str  # default, inventory, mixed, declared or omitted


def stage_colour(stage: str) -> str:
    return "stage-" + ("end_of_life" if stage == "waste" else stage).replace("_", "-")


def stage_bars(
    stages: Sequence[PublicStage], t: Messages, names: str = "stage", places: int = 0
) -> "Bars":
    """Chart the stages. `names` is the group of the locale files that names them."""
    from carbonpress.publishing.charts import Bar, Bars  # `score` draws none

    whole, bars = total(stage.kgco2e for stage in stages), []
    for key, kgco2e, basis in stages:
        figures = f"{fixed(kgco2e, places)} kg · {fixed(percent(kgco2e, whole), 1)}%"
        text = t("basis.omitted") if basis == "omitted" else figures
        bars.append(Bar(t(f"{names}.{key}"), kgco2e, text, stage_colour(key)))
    return Bars(t("chart.stages"), "kgCO₂e", tuple(bars), whole)


def source_step(place: Place, t: Messages, because: Sequence[Step] = ()) -> Step:
    return Step(t("explain.read_from", place=place.phrase.said(t.language)), because)


def readings_step(readings: Iterable[Reading], t: Messages) -> Step:
    said = ((t.clause(reading.clause), reading.said(t.language)) for reading in readings)
    steps = [Step(t("explain.pair", name=clause, text=text)) for clause, text in said]
    return Step(t("explain.readings"), steps)


class Vocabulary(NamedTuple):
    """Each term's clause, and the groups of the locale files that name a standard's ledger."""

    clauses: Mapping[str, Text]
    stages: str = "stage"
    omissions: str = "omission"
    terms: str = "ledger.term"


def stage_step(key: str, ledger: Ledger, names: Vocabulary, t: Messages) -> Step:
    stage = ledger.stages[key]
    name = t.catalogue.get(f"explain.stage.{key}") or name_of_key(names.stages, key, t)
    heading = f"{name} {fixed(stage.kgco2e, 3)} kgCO2e"
    if not isinstance(stage, Itemised):
        return Step(t("explain.as_given", figure=heading))
    steps = []
    for term, kg in stage.terms.items():
        called = name if term == key else name_of_key(names.terms, term, t)
        clause = say(names.clauses[term], t)
        text = t("ledger.noted", name=f"{called} {fixed(kg, 3)}", note=clause)
        steps.append(Step(text, [_line(line, ledger, t) for line in stage.of(term)]))
    omitted = (name_of_key(names.omissions, omission, t) for omission in stage.omissions)
    return Step(heading, [*steps, *(Step(t("explain.omitted", name=name)) for name in omitted)])


def _line(line: Line, ledger: Ledger, t: Messages) -> Step:
    # In any language a line reads as it does in the report, so that it can be found there.
    part = line.part and ledger.part_names.get(line.part, line.part)
    line = worded_line(line._replace(part=part), messages())
    activity, factor = line.activity, line.factor
    measures = " × ".join(f"{plain(measure.value)} {measure.unit}" for measure in activity.measures)
    amount = f"{plain(activity.quantity)} {activity.unit}" + (f" ({measures})" if measures else "")
    coefficient = f" × {plain(line.coefficient)}" if line.coefficient != 1 else ""
    is_long = places_of(factor.value) > _MOST_PLACES
    value = plain(factor.value, _MOST_PLACES) if is_long else factor.value
    name = f"{line.part} {line.name}" if line.part else line.name
    sums = f"{amount}{coefficient} × {value} = {fixed(line.kgco2e, 3)}"
    data = activity.source or t("explain.not_supplied")
    return Step(t("explain.line", name=name, sums=sums, data=data, factor=factor.source))
