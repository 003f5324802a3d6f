"""The annex C report."""

from collections import defaultdict
from copy import copy
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, percent, total
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.inventories.lines import CountedEntry
from carbonpress.standards.common.views.documents import report_of
from carbonpress.standards.common.views.stages import Amount, stage_colour
from carbonpress.standards.common.wording import say, worded
from carbonpress.standards.protocol import Press
from carbonpress.standards.tyre.analysis import sensitivity
from carbonpress.standards.tyre.forms import KINDS, Entry
from carbonpress.standards.tyre.method.entries import leg_km
from carbonpress.standards.tyre.method.evaluate import Assessment, in_its_unit
from carbonpress.standards.tyre.method.use import Use
from carbonpress.standards.tyre.views.public import PublicTyre, Tyre, public_tyre

_SOURCES_ADVISED_ON = 3


class Material(NamedTuple):
    """A row of table 1."""

    worked: CountedEntry[Entry]
    virgin_kg: Decimal
    recycled_kg: Decimal
    legs: list[CountedEntry[Entry]]


def report_document(tyre: Tyre, press: Press) -> Document:
    assessment, public, t = tyre.assessment, public_tyre(tyre), messages()
    inventory, ledger = assessment.inventory, worded(assessment.ledger, t)
    stages = {key: _amount(stage.kgco2e, assessment) for key, stage in ledger.stages.items()}
    context = {
        "tyre": public,
        "edition": assessment.edition,
        "ledger": ledger,
        "use": assessment.use and _worded_use(assessment.use, t),
        "cut_offs": assessment.cut_offs,
        "inventory": inventory,
        "by_stage": {
            key: [each for each in inventory if KINDS[each.entry.kind].stage == key]
            for key in stages
        },
        "materials": _materials(assessment),
        "leg_km": lambda entry: leg_km(entry, assessment.edition),
        "gases": {line.name: line.factor.value for line in ledger.all_lines if line.kind == "gas"},
        "stages": stages,
        "whole": _amount(assessment.kgco2e, assessment),
        "chart": _chart(public, stages, t),
        "swings": sensitivity(tyre.row, assessment),
        "advice": _largest_sources(assessment),
    }
    return report_of(tyre, "tyre/report", press, **context)


def _worded_use(use: Use, t: Messages) -> Use:
    shown = copy(use)
    shown.symbols = {
        n: each._replace(source=say(each.source, t)) for n, each in use.symbols.items()
    }
    return shown


def _amount(kgco2e: Decimal, assessment: Assessment) -> Amount:
    return Amount(kgco2e, in_its_unit(kgco2e, assessment.use), percent(kgco2e, assessment.kgco2e))


def _materials(assessment: Assessment) -> list[Material]:
    legs = defaultdict(list)
    for each in assessment.inventory:
        if each.entry.kind == "inbound":
            legs[each.entry.item].append(each)
    rows = []
    for each in assessment.inventory:
        entry = each.entry
        if entry.kind == "material":
            kg = entry.quantity or ZERO
            recycled = kg * (entry.recycled_pct or ZERO) / HUNDRED
            rows.append(Material(each, kg - recycled, recycled, legs[entry.item]))
    return rows


def _chart(tyre: PublicTyre, stages: dict[str, Amount], t: Messages) -> Bars:
    bars = (
        Bar(
            t(f"tyre.stage.{key}"),
            each.kgco2e,
            t("report_chart.omitted")
            if tyre.stages[key].basis == "omitted"
            else each.beside(fixed(each.per_unit, 3), t),
            stage_colour(key),
        )
        for key, each in stages.items()
    )
    whole = total(each.kgco2e for each in stages.values())
    return Bars(t("report_chart.tyre"), "kgCO2e", tuple(bars), whole)


def _largest_sources(assessment: Assessment) -> list[tuple[str, Amount]]:
    """Rank the sources of emissions. The use stage counts as its two causes."""
    sources = {key: each.kgco2e for key, each in assessment.ledger.stages.items() if key != "use"}
    if use := assessment.use:
        rolling = use.symbols["rolling_mj"].value / total(use.energies_mj.values())
        sources |= {
            "rolling": use.stage.kgco2e * rolling,
            "accelerating": use.stage.kgco2e * (1 - rolling),
        }
    largest = sorted(sources.items(), key=lambda each: -each[1])[:_SOURCES_ADVISED_ON]
    return [(topic, _amount(kgco2e, assessment)) for topic, kgco2e in largest if kgco2e]
