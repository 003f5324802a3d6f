"""The report of clause 5.2, and the certificate for a pass."""

from carbonpress.core.decimals import percent, total
from carbonpress.core.grouping import grouped
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.documents import certificate_of, report_of
from carbonpress.standards.common.findings import Findings
from carbonpress.standards.common.wording import worded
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
    assessment, t = car.assessment, press.messages("zh")
    public, edition, life = public_car(car), assessment.edition, assessment.life

    def details() -> dict[str, object]:
        entries = car.submission.lines(CarLine)
        at_plant = (entry for entry in entries if KINDS[entry.kind].stage == "production")
        return {
            "judged": worded_items(public, t),
            "claims": assessment.answers,
            "surveys": assessment.surveys,
            "band": edition.electricity.band(car.row.curb_mass_kg),
            "kinds": KINDS,
            "entries": entries,
            "processes": grouped(at_plant, lambda entry: _process_of(entry, t)),
            "gases": {gas.name: gas.factor for gas in edition.gases.rows.values()},
            "life": life,
            "ledger": life and worded(life.ledger, t),
            **(_impact(life, t) if life else {}),
        }

    return report_of(car, "green_design/report", press, details, car=public, edition=edition)


def _process_of(entry: CarLine, t: Messages) -> str:
    if entry.kind == "battery_production":
        return t("ledger.term.battery_production")
    return entry.process or t("doc.cell.other")


def _impact(life: LifeCycle, t: Messages) -> dict[str, object]:
    places = life.edition.places.g_per_km
    findings = Findings(life.ledger, life.per_km, life.stages, "green.stage", t, places)
    terms = {term: kg for stage in life.stages.values() for term, kg in stage.terms.items()}
    whole_kg = total(life.masses_kg.values())
    return findings.by_stage() | {
        "terms": {term: findings.amount(kgco2e) for term, kgco2e in terms.items()},
        "advice": findings.largest(terms, _SOURCES_ADVISED_ON, "doc.green.term"),
        "masses": {kind: (kg, percent(kg, whole_kg)) for kind, kg in life.masses_kg.items()},
    }
