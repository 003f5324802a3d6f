"""The report's summary and its last two chapters: the result, and how far it can be trusted."""

from collections.abc import Iterator
from decimal import Decimal

from carbonpress.core.decimals import fixed, percent, total
from carbonpress.core.ledger import Ledger, basis_of
from carbonpress.publishing.charts.strips import Strip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.analysis.sensitivity import Swing, Varied
from carbonpress.standards.common.analysis.uncertainty import uncertainty_kgco2e
from carbonpress.standards.common.views.report_charts import bar, swing_chart, waterfall
from carbonpress.standards.common.views.stages import Amount
from carbonpress.standards.common.wording import say
from carbonpress.standards.tyre.analysis.coverage import by_cause, by_item, origins
from carbonpress.standards.tyre.analysis.variation import (
    on_plug_in,
    other_ends,
    other_uses,
    varied_symbols,
)
from carbonpress.standards.tyre.forms import TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment, in_its_unit

_LARGEST = 3  # how many sources are charted in a stage, varied, or advised on
_CHARTED_KINDS = {"materials": ("material",), "production": ("energy", "auxiliary", "emission")}


def results_of(
    row: TyreRow, assessment: Assessment, evidenced: Ledger, t: Messages
) -> dict[str, object]:
    ledger, use = assessment.ledger, assessment.use
    whole, swings = _amount(assessment.kgco2e, assessment), _swings(row, assessment, t)
    margin = uncertainty_kgco2e(evidenced, ledger.stages, assessment.edition.uncertainty)
    stages = {key: stage.kgco2e for key, stage in ledger.stages.items()}
    topics = {key: kg for key, kg in stages.items() if key != "use"} | by_cause(assessment)
    largest = sorted(topics.items(), key=lambda each: -each[1])[:_LARGEST]
    return {
        "stages": {key: _amount(kgco2e, assessment) for key, kgco2e in stages.items()},
        "whole": whole,
        "stage_chart": placed(
            [_bar(t(f"tyre.stage.{key}"), kg, key, assessment, t) for key, kg in stages.items()]
        ),
        "source_chart": waterfall(_sources(assessment, t)),
        "swing_chart": swing_chart(swings, whole.per_unit, t, places=3),
        "widest_swing": max(swings, key=lambda each: abs(each.raised - each.lowered)).name,
        "other_uses": other_uses(row, assessment),
        "plug_in": on_plug_in(row, assessment),
        "other_ends": other_ends(row, assessment),
        "margin": in_its_unit(margin, use),
        "dropped": _amount(total(each.kgco2e for each in assessment.cut_offs), assessment),
        "origins": origins(assessment),
        "advice": [(topic, _amount(kgco2e, assessment)) for topic, kgco2e in largest if kgco2e],
    }


def _amount(kgco2e: Decimal, assessment: Assessment) -> Amount:
    return Amount(kgco2e, in_its_unit(kgco2e, assessment.use), percent(kgco2e, assessment.kgco2e))


def _bar(label: str, kgco2e: Decimal, stage: str, assessment: Assessment, t: Messages) -> Strip:
    if basis_of(assessment.ledger.stages[stage]) == "omitted":
        return Strip(label, t("report_chart.omitted"))
    amount = _amount(kgco2e, assessment)
    return bar(label, amount.beside(fixed(amount.per_unit, 3), t), kgco2e, stage)


def _sources(assessment: Assessment, t: Messages) -> Iterator[Strip]:
    """Figure 2: each stage as its largest sources, and then the rest of it."""
    for key, stage in assessment.ledger.stages.items():
        items = by_item(assessment, *_CHARTED_KINDS.get(key, ()))[:_LARGEST]
        parts = {say(item, t): kgco2e for item, kgco2e in items}
        if key == "use":
            parts = {t(f"ledger.{cause}"): kg for cause, kg in by_cause(assessment).items()}
        elif parts:
            rest = stage.kgco2e - total(parts.values())
            parts |= {t("ledger.the_rest"): rest} if round(rest, 3) > 0 else {}
        name = t(f"tyre.stage.{key}")
        labelled = {t("doc.report.label", name=name) + part: kg for part, kg in parts.items()}
        for label, kgco2e in (labelled or {name: stage.kgco2e}).items():
            yield _bar(label, kgco2e, key, assessment, t)


def _swings(row: TyreRow, assessment: Assessment, t: Messages) -> list[Swing]:
    """Vary the use stage's main inputs, each other stage, and the largest materials."""
    change = assessment.edition.sensitivity.change_pct
    varied = Varied(assessment.kgco2e, lambda kgco2e: in_its_unit(kgco2e, assessment.use))
    symbols = varied_symbols(row, assessment)
    stages = {k: e.kgco2e for k, e in assessment.ledger.stages.items() if k != "use"}
    return [
        *(Swing(t(f"report_chart.varied.{name}"), change, *ends) for name, ends in symbols.items()),
        *(
            varied.source(t("report_chart.varied.stage", stage=t(f"tyre.stage.{key}")), kg, change)
            for key, kg in stages.items()
            if kg or key == "materials"
        ),
        *(
            varied.source(t("report_chart.varied.material", name=say(item, t)), kg, change)
            for item, kg in by_item(assessment, "material")[:_LARGEST]
        ),
    ]
