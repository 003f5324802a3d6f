"""The report of clause 5.2, and the certificate for a pass."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import percent, total
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.documents import certificate_of, report_of
from carbonpress.standards.common.stages import Amount, stage_colour
from carbonpress.standards.common.wording import worded
from carbonpress.standards.green_design.edition import STAGES
from carbonpress.standards.green_design.forms import KINDS, CarLine
from carbonpress.standards.green_design.method.life_cycle import LifeCycle
from carbonpress.standards.green_design.views.pages import Car, public_car, worded_items
from carbonpress.standards.protocol import Press

_SOURCES_ADVISED_ON = 3


def certificate_document(car: Car, press: Press) -> Document | None:
    public = public_car(car)
    judged = worded_items(public, press.messages("zh"))
    return certificate_of(car, public, "green_design/certificate", press, car=public, judged=judged)


def report_document(car: Car, press: Press) -> Document:
    assessment, row, t = car.assessment, car.row, press.messages("zh")
    public, entries, life = public_car(car), car.submission.lines(CarLine), assessment.life
    context = {
        "car": public,
        "edition": assessment.edition,
        "judged": worded_items(public, t),
        "claims": assessment.answers,
        "surveys": assessment.surveys,
        "band": assessment.edition.electricity.band(row.curb_mass_kg),
        "kinds": KINDS,
        "entries": entries,
        "processes": _processes(entries, t),
        "life": life and replace(life, ledger=worded(life.ledger, t)),
        **(_impact(life, t) if life else {}),
    }
    return report_of(car, "green_design/report", press, **context)


def _processes(entries: Sequence[CarLine], t: Messages) -> dict[str, list[CarLine]]:
    """Group production's entries by unit process, in the inventory's order."""
    found = defaultdict(list)
    for entry in entries:
        if entry.kind == "battery_production":
            found[t("doc.green.term.battery_production")].append(entry)
        elif KINDS[entry.kind].stage == "production":
            found[entry.process or t("report_part.other")].append(entry)
    return dict(found)


def _impact(life: LifeCycle, t: Messages) -> dict[str, object]:
    def amount(kgco2e: Decimal) -> Amount:
        return Amount(kgco2e, life.per_km(kgco2e), percent(kgco2e, life.kgco2e))

    stages = {key: amount(life.stages[key].kgco2e) for key in STAGES}
    terms = {key: {n: amount(kg) for n, kg in life.stages[key].terms.items()} for key in STAGES}
    sources = [(term, part) for own in terms.values() for term, part in own.items() if part.kgco2e]
    bars = []
    for key, stage in stages.items():
        label = stage.beside(stage.g_per_km, t, 1)
        bars.append(Bar(t(f"green.stage.{key}"), stage.kgco2e, label, stage_colour(key)))
    whole_kg = total(life.masses_kg.values())
    return {
        "stages": stages,
        "terms": terms,
        "whole": amount(life.kgco2e),
        "chart": Bars(t("report_chart.green_design"), "gCO2e/km", tuple(bars), life.kgco2e),
        "advice": sorted(sources, key=lambda pair: -pair[1].kgco2e)[:_SOURCES_ADVISED_ON],
        "masses": {kind: (kg, percent(kg, whole_kg)) for kind, kg in life.masses_kg.items()},
        "whole_kg": whole_kg,
    }
