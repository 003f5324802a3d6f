"""A tyre's report."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, percent, total
from carbonpress.core.ledger import Ledger, basis_of
from carbonpress.intake.factors import GRADES
from carbonpress.intake.values import folded
from carbonpress.publishing.charts.bars import Strip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.analysis import (
    MOST_ROWS,
    Swing,
    Varied,
    data_shares,
    secondary_sources,
    summed,
    uncertainty_kgco2e,
)
from carbonpress.standards.common.documents import bar, report_of, swing_chart, waterfall
from carbonpress.standards.common.inventory import CountedEntry
from carbonpress.standards.common.stages import Amount
from carbonpress.standards.common.wording import say, worded_line
from carbonpress.standards.protocol import Press
from carbonpress.standards.tyre.analysis import (
    as_evidenced,
    by_cause,
    by_item,
    gaps_in,
    on_plug_in,
    origins,
    other_ends,
    other_uses,
    varied_symbols,
)
from carbonpress.standards.tyre.forms import TyreLine, TyreRow
from carbonpress.standards.tyre.method.entries import leg_km
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.views.pages import Tyre, public_tyre

_LARGEST = 3  # how many sources are charted in a stage, varied, or advised on
_CHARTED_KINDS = {"materials": ("material",), "production": ("energy", "auxiliary", "emission")}


def _results(
    row: TyreRow, assessment: Assessment, evidenced: Ledger, t: Messages
) -> dict[str, object]:
    ledger = assessment.ledger
    whole, swings = _amount(assessment.kgco2e, assessment), _swings(assessment, t)
    margin = uncertainty_kgco2e(evidenced, ledger.stages, assessment.edition.uncertainty)
    stages = {key: stage.kgco2e for key, stage in ledger.stages.items()}
    topics = {key: kg for key, kg in stages.items() if key != "use"} | by_cause(assessment)
    largest = sorted(topics.items(), key=lambda pair: -pair[1])[:_LARGEST]
    return {
        "stages": {key: _amount(kgco2e, assessment) for key, kgco2e in stages.items()},
        "whole": whole,
        "stage_chart": placed(
            [_bar(t(f"tyre.stage.{key}"), kg, key, assessment, t) for key, kg in stages.items()]
        ),
        "source_chart": waterfall(_sources(assessment, t)),
        "swing_chart": swing_chart(swings, whole.per_unit, t, places=3),
        "widest_swing": max(swings, key=lambda swing: abs(swing.raised - swing.lowered)).name,
        "other_uses": other_uses(assessment),
        "plug_in": on_plug_in(assessment),
        "other_ends": other_ends(row, assessment),
        "margin": assessment.per_unit(margin),
        "dropped": _amount(total(off.kgco2e for off in assessment.cut_offs), assessment),
        "origins": origins(assessment),
        "advice": [(topic, _amount(kgco2e, assessment)) for topic, kgco2e in largest if kgco2e],
    }


def _amount(kgco2e: Decimal, assessment: Assessment) -> Amount:
    return Amount(kgco2e, assessment.per_unit(kgco2e), percent(kgco2e, assessment.kgco2e))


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


def _swings(assessment: Assessment, t: Messages) -> list[Swing]:
    """Vary the use stage's main inputs, each other stage, and the largest materials."""
    change = assessment.edition.sensitivity.change_pct
    varied = Varied(assessment.kgco2e, assessment.per_unit)
    symbols = varied_symbols(assessment)
    stages = {key: stage.kgco2e for key, stage in assessment.ledger.stages.items() if key != "use"}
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


_SHOWN_OF_MANY = 20


class Material(NamedTuple):
    """A row of table 1."""

    worked: CountedEntry[TyreLine]
    virgin_kg: Decimal
    recycled_kg: Decimal
    legs: list[CountedEntry[TyreLine]]


class Entries(NamedTuple):
    """A table of an inventory's lines. A long one has only its largest."""

    shown: list[CountedEntry[TyreLine]]
    left_off: int


def report_document(tyre: Tyre, press: Press) -> Document:
    assessment, t = tyre.assessment, press.messages()

    def details() -> dict[str, object]:
        evidenced = as_evidenced(assessment)
        return {
            **_inventory(assessment, t),
            **_quality(assessment, evidenced, t),
            **_results(tyre.row, assessment, evidenced, t),
        }

    context = {"tyre": public_tyre(tyre), "edition": assessment.edition, "use": assessment.use}
    report = report_of(tyre, "tyre/report", press, **context)
    return replace(report, details=details)


def _inventory(assessment: Assessment, t: Messages) -> dict[str, object]:
    """Chapters 3 and 4. `tables` has each stage's lines, worded, and summed if they are many."""
    ledger, gaps, name = assessment.ledger, gaps_in(assessment), partial(say, t=t)

    def entries(*kinds: str) -> Entries:
        every = assessment.of_kind(*kinds)
        if len(every) <= MOST_ROWS:
            return Entries(every, 0)
        largest = sorted(every, key=lambda counted: -counted.kgco2e)[:_SHOWN_OF_MANY]
        return Entries(largest, len(every) - len(largest))

    return {
        "ledger": ledger,
        "tables": {
            key: [worded_line(line, t) for line in summed(ledger.lines(key))]
            for key in ledger.stages
        },
        "entries": entries,
        "materials": _materials(entries("material").shown, assessment.of_kind("inbound")),
        "listed_kg": total(
            counted.entry.quantity or ZERO for counted in assessment.of_kind("material")
        ),
        "has_shared_trips": any(counted.entry.trip_tkm for counted in assessment.inventory),
        "leg_km": lambda entry: leg_km(entry, assessment.edition),
        "name_of": name,
        "said": name,
        "cut_offs": [replace(off, name=name(off.name)) for off in assessment.cut_offs],
        "gaps": gaps._replace(
            uncarried=list(map(name, gaps.uncarried)), other_cargo=list(map(name, gaps.other_cargo))
        ),
        "gases": {
            say(line.name, t): line.factor.value for line in ledger.all_lines if line.kind == "gas"
        },
    }


def _quality(assessment: Assessment, evidenced: Ledger, t: Messages) -> dict[str, object]:
    """Section 4.1: whose data it is, and how good."""
    entries = [counted.entry for counted in assessment.inventory]
    graded = [counted.entry for counted in assessment.inventory if counted.dqr]

    def sources(marked_secondary: bool) -> list[str]:
        chosen = (
            entry for entry in entries if (entry.data_type == "secondary") == marked_secondary
        )
        named = dict.fromkeys(entry.data_source for entry in chosen)
        return [say(source, t) for source in named if source]

    return {
        "shares": data_shares(evidenced),
        "primary_sources": sources(marked_secondary=False),
        "marked_secondary": sources(marked_secondary=True),
        "secondary_sources": secondary_sources(
            assessment.ledger, assessment.edition.source_notes, t
        ),
        "line_count": len(entries),
        "graded_count": len(graded),
        "worst_grades": {
            name: max((getattr(entry, name) for entry in graded), default=None)
            for name in (*GRADES, "source_grade")
        },
    }


def _materials(
    materials: Sequence[CountedEntry[TyreLine]], inbound: Sequence[CountedEntry[TyreLine]]
) -> list[Material]:
    legs = defaultdict(list)
    for counted in inbound:
        legs[folded(counted.entry.item)].append(counted)
    rows = []
    for material in materials:
        kg = material.entry.quantity or ZERO
        recycled = kg * (material.entry.recycled_pct or ZERO) / HUNDRED
        rows.append(Material(material, kg - recycled, recycled, legs[folded(material.entry.item)]))
    return rows
