"""C-AHI as the workflows see it.

The site's views and the documents are imported where they are used, since `score` needs none.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any

from carbonpress.core.decimals import fixed
from carbonpress.core.editions import BaseEdition
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import N_, Phrase, Place, Problems, joined, phrase
from carbonpress.core.workings import Label, as_input, kept
from carbonpress.intake.project import Project
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document, Section
from carbonpress.standards.cahi.analysis.cautious import cautious_case, check_declared_figures
from carbonpress.standards.cahi.analysis.readings import readings_used, warn_of_other_readings
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.forms import LOG_COLUMNS, VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.items import FOOTPRINT, row_type_with
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.cahi.method.evaluate import Assessment, Scorer, Vehicle, evaluate
from carbonpress.standards.cahi.method.inventory_checks import checked
from carbonpress.standards.cahi.method.plausibility import check_row
from carbonpress.standards.cahi.terms import PART_SCORES, TOTAL_COLUMNS
from carbonpress.standards.cahi.views.data import result_of, score_table
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, public_vehicle
from carbonpress.standards.common.analysis import Coverage
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.products.hooks import ScoreTable
from carbonpress.standards.common.products.product import Paperwork
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.common.wording import keyed
from carbonpress.standards.protocol import Finding, Press, Step, not_proved

if TYPE_CHECKING:
    from carbonpress.standards.common.products.rounds_and_years import RoundSummary, Years
    from carbonpress.standards.common.tracing import Outcome


def read_submission(
    row: VehicleRow, maker: MakerRow | None, edition: Edition, project: Project, problems: Problems
) -> VehicleSubmission | None:
    """Read and check all that the row names. Give None if any of it is unreadable."""
    problems = problems.for_step()
    vehicle, unread = VehicleSubmission(row, (), maker), set[Place]()
    # These readers are slow to import, and most rows need neither.
    if row.inventory is not None:
        from carbonpress.standards.cahi.inventories import read_inventory

        vehicle, unread = read_inventory(Car(vehicle, edition, problems), project)
    if any(getattr(row, name) for name in LOG_COLUMNS):
        from carbonpress.standards.cahi.logs.measured import with_measurements

        vehicle = with_measurements(Car(vehicle, edition, problems), project)
    if row.tyre is not None:
        vehicle = _with_tyre(Car(vehicle, edition, problems), project)
    row = vehicle.row
    is_read = row.sound and not problems.has_errors
    vehicle = checked(Car(vehicle.with_factors(project.factors), edition, problems), unread)
    if not row.sound or problems.has_errors:
        check_row(row, edition, problems)
        if not is_read:
            return None
        Scorer(row, None, edition, problems).items()
    return vehicle


def _with_tyre(car: Car, project: Project) -> VehicleSubmission:
    """Fill in the footprint of the tyre that the row names, with its source."""
    vehicle, row, problems = car.vehicle, car.row, car.problems
    place, tyre = row.origin.at("tyre"), project.parts.get(row.tyre or "")
    if tyre is None:
        template = N_('no tyre in {folder} has the id "{found}" and a footprint')
        problems.error(place, template, found=row.tyre, folder=project.content / "tyres")
        return vehicle
    if not tyre.fits_cars:
        problems.error(place, '"{found}" is a heavy truck tyre', found=row.tyre)
    elif tyre.sample and not row.sample:
        problems.error(place, '"{found}" is made up, and this vehicle is not', found=row.tyre)
    elif tyre.draft and not row.draft:
        template = N_(
            '"{found}" is a draft, so its footprint may change; '
            "empty the tyre's draft cell, or make this vehicle a draft too"
        )
        problems.waivable_error(place, template, found=row.tyre)
    basis = phrase('the tyre "{id}"', id=row.tyre)
    settle(row, "tyre_kgco2e", tyre.kgco2e, car.edition.places.emissions, basis, problems)
    label = Label("tyre_kgco2e", None, "kgCO₂e", tyre.source, place, row.tyre)
    row = replace(row, tyre_kgco2e=kept(as_input(tyre.kgco2e, label)))
    return replace(vehicle, row=row, tyre_source=tyre.source)


def _with_draft(own: Iterable[BaseEdition]) -> list[Edition]:
    """Give the built-in edition, and those of a project's own that are for this standard."""
    return [EDITIONS.load(), *(edition for edition in own if isinstance(edition, Edition))]


class Cahi(ProductStandard[VehicleSubmission, Assessment, PublicVehicle]):
    key, label, editions, is_optional = "cahi", "C-AHI", EDITIONS, False
    row_type, submission_type, public_type = VehicleRow, VehicleSubmission, PublicVehicle
    tables, other_files = {"inventory": VehicleLine}, (*LOG_COLUMNS, "pcf_file")
    json_member, not_compared = "vehicles", ("readings", "traces")

    submission = staticmethod(read_submission)
    evaluate, cautious_case = staticmethod(evaluate), staticmethod(cautious_case)
    public, as_json = staticmethod(public_vehicle), staticmethod(result_of)

    def snapshot(self, product: Vehicle) -> PublicVehicle:
        public = public_vehicle(product)
        public.readings = readings_used(product.row, product.assessment)
        return public

    def row_type_for(self, editions: Iterable[BaseEdition]) -> type[VehicleRow]:
        return row_type_with(edition.items for edition in _with_draft(editions))

    def score_table(self, project: Project, t: Messages) -> ScoreTable[PublicVehicle]:
        return score_table(_with_draft(project.editions.values()), t)

    def as_measured(
        self, vehicle: VehicleSubmission, editions: Iterable[BaseEdition]
    ) -> VehicleSubmission:
        """Empty each given score, total or footprint that one of these editions works out."""
        emptied = {name for stage, name in TOTAL_COLUMNS.items() if vehicle.itemises(stage)}
        emptied.add("stars")
        for edition in _with_draft(editions):
            found = evaluate(vehicle, edition, Problems())
            for item in found.items:
                scored = [gauge.indicator for gauge in item.gauges if gauge.score is not None]
                emptied |= {PART_SCORES[name] for name in scored if name in PART_SCORES}
                if item.score is not None and not item.given:
                    emptied.add(edition.items[item.item].score_column(item.item))
            if found.is_complete:
                emptied.add("total_score")
            if found.ledger:
                emptied.add(FOOTPRINT)
        cells: dict[str, Any] = {name: None for name in emptied if hasattr(vehicle.row, name)}
        return replace(vehicle, row=replace(vehicle.row, **cells))

    def gaps(self, assessment: Assessment) -> dict[str, list[Phrase]]:
        named = assessment.edition.item_named
        given = [named(item.item) for item in assessment.given]
        if assessment.total_is_given:
            given.append(keyed("outcome_name", "total_score"))
        return {"missing": list(map(named, assessment.missing)), "given": given}

    def number_patterns(self, project: Project) -> Mapping[str, str]:
        return {name: getattr(project.settings, name) for name in ("certificate_no", "report_no")}

    def review(
        self, submission: VehicleSubmission, assessment: Assessment, problems: Problems
    ) -> None:
        row = submission.row
        check_declared_figures(row, assessment.edition, problems)
        if row.report_public and row.is_private:
            template = N_("a footprint alone is never published; empty this, or change `service`")
            problems.error(row.origin.at("report_public"), template)
        elif row.report_public and assessment.ledger is None:
            template = N_("there is no report to publish: the footprint has no stage figures")
            problems.warning(row.origin.at("report_public"), template)
        warn_of_other_readings(submission, assessment, problems)

    def earns_certificate(self, assessment: Assessment) -> bool:
        return assessment.stars is not None

    def result_as_worded(self, attachment: Mapping[str, Any]) -> list[str]:
        result, places = attachment["result"], 2 if attachment["document"] == "certificate" else 3
        t = messages(attachment.get("language", "zh"))
        stars = "stars" in result and t("stars.count", n=result["stars"]).replace(" ", "")
        grams = "cfp_g_per_km" in result and fixed(Decimal(result["cfp_g_per_km"]), places)
        return [text for text in (result.get("total_score"), stars, grams) if text]

    def qualified(self, sums: Finding, assessment: Assessment) -> list[Finding]:
        if assessment.total_is_given and sums.verdict == "proved":
            sums = not_proved("The total was given alone, so it cannot be worked out again.")
        findings = [sums]
        if given := [assessment.edition.item_named(item.item) for item in assessment.given]:
            template = N_("These scores were given, not worked out: {items}.")
            findings += [not_proved(template, items=joined(given))]
        if assessment.g_per_km and assessment.ledger is None:
            template = N_("The footprint is one figure here; only its report can give it again.")
            findings += [not_proved(template)]
        return findings

    def coverage(self, product: Vehicle, ledger: Ledger) -> Coverage:
        from carbonpress.standards.cahi.views.report import coverage_of

        return coverage_of(product.submission, ledger, product.assessment.edition)

    def explain(self, result: Vehicle, t: Messages) -> Step:
        from carbonpress.standards.cahi.views.explanation import explanation

        return explanation(result, t)

    def ledger_outcome(self, submission: VehicleSubmission, assessment: Assessment) -> "Outcome":
        from carbonpress.standards.cahi.views.explanation import ledger_outcome

        return ledger_outcome(submission, assessment)

    def document(self, kind: str, product: Vehicle, press: Press) -> Document | None:
        from carbonpress.standards.cahi.views.documents import document_of

        return document_of(kind, product, partial(self.fingerprint, product), press)

    def paperwork(self, product: Vehicle) -> Paperwork:
        from carbonpress.standards.cahi.views.documents import paperwork_of

        return paperwork_of(product)

    def certificate_inputs(self, product: Vehicle) -> dict[str, Any]:
        from carbonpress.standards.cahi.views.documents import public_inputs

        return public_inputs(product)

    def publicity(self, public: PublicVehicle, press: Press) -> Section:
        from carbonpress.standards.cahi.views.vehicle_page import publicity

        return publicity(public, press)

    def in_order(self, products: Cars) -> list[PublicVehicle]:
        from carbonpress.standards.cahi.views.ranking import newest_first

        return newest_first(products)

    def own_section(
        self, standing: Cars, lapsed: Cars, years: "Years[PublicVehicle]", press: Press
    ) -> Section:
        from carbonpress.standards.cahi.views.section import ratings_section

        return ratings_section(standing, lapsed, years, press)

    def round_summary(
        self, products: Cars, marks: Mapping[str, str], t: Messages
    ) -> "RoundSummary":
        from carbonpress.standards.cahi.views.review import round_summary

        return round_summary(products, marks, t)

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        """Give none: `template` makes these forms, since they depend on the project."""
        return {}
