"""What is shown of a car: its page, the list, its certificate, and the report of clause 5.2."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import ClassVar

from carbonpress.core.decimals import fixed, percent, places_of, plain, rounded, total
from carbonpress.core.editions import Bilingual, Reading
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import basis_of
from carbonpress.core.problems import Phrase, bilingual
from carbonpress.publishing.charts import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document, Link, Page, Subject, Translation, paged
from carbonpress.standards.common.documents import certificate_of, report_of
from carbonpress.standards.common.findings import Findings
from carbonpress.standards.common.products.product import Product, Submission
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import RoundSummary
from carbonpress.standards.common.stages import PublicStage, stage_bars
from carbonpress.standards.common.wording import worded
from carbonpress.standards.green_design.edition import EDITIONS, Criterion
from carbonpress.standards.green_design.forms import KINDS, CarLine, CarRow
from carbonpress.standards.green_design.method.evaluate import Assessment, Item, Verdict, keys_of
from carbonpress.standards.green_design.method.life_cycle import LifeCycle
from carbonpress.standards.protocol import Press

Car = Product[Submission[CarRow], Assessment]


class PublicCar(Published):
    folder: ClassVar[str] = "green-design"

    edition: str
    standard: Bilingual
    vehicle: str | None  # never printed: that result may not be public
    verdict: Verdict
    body: str
    size_class: str
    class_fits: str
    rather_than: str | None
    battery_chemistry: str | None
    base_period: str | None
    life_km: Decimal
    items: dict[str, Item]
    stages: list[PublicStage]
    parts: dict[str, dict[str, str]]  # by criterion, the answer for each part of its annex
    readings: list[Reading]
    criteria: dict[str, Criterion]
    part_names: dict[str, Bilingual]

    @property
    def can_be_issued(self) -> bool:
        return self.verdict != "not_determined"

    @property
    def lacks(self) -> list[Phrase]:
        return self.names("not_determined")

    @property
    def certificate(self) -> str | None:
        return f"{self.address}{self.slug}-certificate.pdf" if self.verdict == "pass" else None

    @property
    def life_cycle(self) -> Item:
        return self.items["life_cycle"]

    def keys(self, verdict: Verdict) -> Sequence[str]:
        return keys_of(self.items.values(), verdict)

    def names(self, verdict: Verdict) -> list[Phrase]:
        """Name the items with this verdict, as a user would type them."""
        return [bilingual(key, self.criteria[key].name) for key in self.keys(verdict)]

    def kind(self, t: Messages) -> str:
        return t("green.kind", size=self.size_class, body=t(f"green.body.{self.body}"))

    def headline(self, t: Messages) -> str:
        return t("green.headline", verdict=t(f"green.verdict.{self.verdict}"))

    def summary(self, t: Messages) -> str:
        tag = f"{t('sample.tag')} · " if self.sample else ""
        value = self.life_cycle.value
        figure = f" · {fixed(value, 2)} gCO₂e/km" if value and self.stages else ""
        return f"{tag}{self.headline(t)}{figure}"


def public_car(car: Car) -> PublicCar:
    row, assessment = car.row, car.assessment
    edition, life, size = assessment.edition, assessment.life, assessment.size_class
    stages = life.ledger.stages if life and not life.gaps else {}
    parts = edition.high_risk_parts.rows | edition.exempt_parts.rows
    return PublicCar.of(
        car,
        edition=edition.id,
        standard=edition.title,
        vehicle=row.vehicle,
        verdict=assessment.verdict,
        size_class=size.name,
        class_fits=size.fits,
        rather_than=size.rather_than,
        life_km=edition.life.km,
        items=dict(assessment.items),
        stages=[PublicStage(key, stage.kgco2e, basis_of(stage)) for key, stage in stages.items()],
        parts={key: survey.states for key, survey in assessment.surveys.items()},
        readings=assessment.readings,
        criteria=edition.criteria,
        part_names={key: Bilingual(zh=part.name, en=part.en) for key, part in parts.items()},
    )


_MOST_PLACES = 8


class WordedItem:
    """An item with its criterion, and its figures as text in one language."""

    def __init__(self, item: Item, criterion: Criterion, t: Messages) -> None:
        def stated(value: Decimal | None, answer: bool | None) -> str | None:
            if answer is not None:
                return t("green.yes" if answer else "green.no")
            return None if value is None else _figure(value)

        self.item, self.criterion, self.name = item, criterion, criterion.name_in(t.language)
        if item.limit is None:
            self.asks: str = getattr(criterion.asks, t.language)
        else:
            sign = "≥" if item.bound == "least" else "≤"
            self.asks = f"{sign}\u00a0{plain(item.limit, _MOST_PLACES)}"
        self.result = stated(item.value, item.answer)
        self.base = stated(item.base_value, item.base_answer)
        self.margin, self.change = _signed(item.margin), _signed(item.change)
        self.trend = item.trend and t(f"green.trend.{item.trend}")
        self.lacks = t.names(item.lacks, "green.lack")


def worded_items(car: PublicCar, t: Messages) -> dict[str, WordedItem]:
    return {key: WordedItem(item, car.criteria[key], t) for key, item in car.items.items()}


def _figure(value: Decimal) -> str:
    """Write a figure to its measured places: rounding could put it across its limit."""
    return f"{rounded(value, min(places_of(value), _MOST_PLACES)):f}".replace("-", "−")


def _signed(value: Decimal | None) -> str | None:
    if value is None:
        return None
    return f"{'+' if value > 0 else ''}{plain(value, _MOST_PLACES)}".replace("-", "−")


_LIST = f"{PublicCar.folder}/"
_ORDER = ("pass", "fail", "not_determined")


def car_pages(cars: Sequence[PublicCar], press: Press, t: Messages) -> Translation:
    editions = {car.edition: press.project.edition_named(car.edition, EDITIONS) for car in cars}
    context = {"editions": editions}
    index = Page(_LIST, "green_design/list.html", t("green.title"), context, t("green.lead"), _LIST)
    entries = sorted(
        cars, key=lambda car: (list(editions).index(car.edition), _ORDER.index(car.verdict))
    )
    pages = [*paged(index, entries), *(_page(car, press, t) for car in cars)]
    return Translation(pages, navigation=[Link(t("green.nav"), _LIST)])


def round_summary(cars: Sequence[PublicCar], _: Mapping[str, str], t: Messages) -> RoundSummary:
    def criteria(car: PublicCar, verdict: Verdict) -> str | None:
        names = (car.criteria[key].name_in(t.language) for key in car.keys(verdict))
        return t("site.comma").join(names) or None

    def cells(car: PublicCar) -> dict[str, object]:
        return {
            t("heading.maker"): car.maker_in(t),
            t("heading.car"): car.name_in(t),
            t("green.column.kind"): car.kind(t),
            t("green.column.verdict"): t(f"green.verdict.{car.verdict}"),
            t("heading.grams"): car.life_cycle.value if car.stages else None,
            t("green.column.limit"): car.life_cycle.limit,
            t("green.column.fail"): criteria(car, "fail"),
            t("green.column.not_determined"): criteria(car, "not_determined"),
        }

    return RoundSummary.of(cars, cells, t)


def _page(car: PublicCar, press: Press, t: Messages) -> Page:
    context = {
        "product": car,
        "judged": worded_items(car, t),
        "stage_chart": stage_bars(car.stages, t, "green.stage") if car.stages else None,
        "limit_chart": _against_limit(car, t),
        "with_pdfs": press.with_pdfs or bool(car.versions),
    }
    title = f"{car.title_in(t)} · {t('green.title')}"
    page = Page(car.address, "green_design/car.html", title, context, car.summary(t), _LIST)
    return replace(page, subject=Subject(car.vehicle, car.headline(t))) if car.vehicle else page


def _against_limit(car: PublicCar, t: Messages) -> Bars:
    item = car.life_cycle
    colour = "score-none" if item.verdict == "fail" else "chart-main"
    figures = (
        (t("green.this_car"), item.value, colour),
        (t("green.base"), item.base_value, "chart-context"),
        (t("green.class_limit", size=car.size_class), item.limit, "stage-end-of-life"),
    )
    bars = (Bar(name, value, fixed(value, 2), fill) for name, value, fill in figures if value)
    return Bars(t("green.against_limit"), "gCO₂e/km", tuple(bars))


_SOURCES_ADVISED_ON = 3


def document(kind: str, car: Car, press: Press) -> Document | None:
    if kind != "certificate":
        return _report(car, press) if kind == "report" else None
    public = public_car(car)
    judged = worded_items(public, press.messages("zh"))
    return certificate_of(car, public, "green_design/certificate", press, car=public, judged=judged)


def _report(car: Car, press: Press) -> Document:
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
