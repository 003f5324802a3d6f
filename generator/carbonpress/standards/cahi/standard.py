"""C-AHI as the workflows see it."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import partial
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.editions import BaseEdition
from carbonpress.core.ledger import Ledger
from carbonpress.core.phrases import N_, Phrase, joined
from carbonpress.core.problems import Problems
from carbonpress.intake.project import Project
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.claims import cautious_case
from carbonpress.standards.cahi.analysis.readings import warn_of_doubts
from carbonpress.standards.cahi.analysis.shortfalls import object_to_impossible
from carbonpress.standards.cahi.analysis.sources import coverage_of
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.forms.inventory import VehicleLine
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.items import row_type_with
from carbonpress.standards.cahi.loading import Vehicle, read_submission
from carbonpress.standards.cahi.logs.measured import LOG_COLUMNS
from carbonpress.standards.cahi.method.evaluate import Assessment, as_measured, evaluate
from carbonpress.standards.cahi.views.data import cells_of, headers_of, result_of
from carbonpress.standards.cahi.views.documents import (
    certificate_document,
    next_star_sheet,
    paperwork_of,
    public_inputs,
    results_sheet,
    statement_document,
)
from carbonpress.standards.cahi.views.explanation import explanation
from carbonpress.standards.cahi.views.ledger_outcome import ledger_outcome
from carbonpress.standards.cahi.views.public import (
    PublicVehicle,
    items_among,
    public_vehicle,
    with_readings,
)
from carbonpress.standards.cahi.views.ranking import newest_first
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.cahi.views.round_summary import round_summary
from carbonpress.standards.cahi.views.section import ratings_section, yearly_section
from carbonpress.standards.cahi.views.sharing import showpieces
from carbonpress.standards.common.cradle_to_gate import Coverage
from carbonpress.standards.common.products.hooks import ScoreTable
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.common.products.standard import ProductStandard
from carbonpress.standards.common.wording import keyed
from carbonpress.standards.protocol import Finding, Press, not_proved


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
    public, snapshot = staticmethod(public_vehicle), staticmethod(with_readings)
    in_order, pages_and_data = staticmethod(newest_first), staticmethod(ratings_section)
    certificate_inputs, round_summary = staticmethod(public_inputs), staticmethod(round_summary)
    explain, showpieces = staticmethod(explanation), staticmethod(showpieces)
    paperwork, yearly_pages = staticmethod(paperwork_of), staticmethod(yearly_section)
    ledger_outcome = staticmethod(ledger_outcome)
    as_json = staticmethod(result_of)

    def row_type_for(self, editions: Iterable[BaseEdition]) -> type[VehicleRow]:
        return row_type_with(edition.items for edition in _with_draft(editions))

    def score_table(self, project: Project, t: Messages) -> ScoreTable[PublicVehicle]:
        items = items_among((), *_with_draft(project.editions.values()))
        return headers_of(items, t), partial(cells_of, items, t=t)

    def as_measured(
        self, submission: VehicleSubmission, editions: Iterable[BaseEdition]
    ) -> VehicleSubmission:
        return as_measured(submission, _with_draft(editions))

    def gaps(self, assessment: Assessment) -> dict[str, list[Phrase]]:
        named, items = assessment.edition.item_named, assessment.items
        given = [named(item.item) for item in items if item.given]
        if assessment.stars and any(item.score is None for item in items):
            given.append(keyed("outcome_name", "total_score"))
        return {"missing": list(map(named, assessment.missing)), "given": given}

    def number_patterns(self, project: Project) -> Mapping[str, str]:
        return {name: getattr(project.settings, name) for name in ("certificate_no", "report_no")}

    def review(
        self, submission: VehicleSubmission, assessment: Assessment, problems: Problems
    ) -> None:
        object_to_impossible(submission.row, assessment.edition, problems)
        if submission.row.report_public and submission.row.is_private:
            template = N_(
                "a footprint alone is never published; empty this cell, or make its service rating"
            )
            problems.error(submission.row.origin.at("report_public"), template)
        elif submission.row.report_public and assessment.ledger is None:
            template = N_(
                "there is no report to publish, because the footprint has no stage figures"
            )
            problems.warning(submission.row.origin.at("report_public"), template)
        warn_of_doubts(submission, assessment, problems)

    def coverage(self, product: Vehicle, ledger: Ledger) -> Coverage:
        return coverage_of(product.submission, ledger, product.assessment.edition)

    def earns_certificate(self, assessment: Assessment) -> bool:
        return assessment.stars is not None

    def document(self, kind: str, product: Vehicle, press: Press) -> Document | None:
        if kind == "certificate":
            return None if product.row.is_private else certificate_document(product, press)
        if kind == "statement":
            is_due = product.row.is_private and product.assessment.ledger
            return statement_document(product, press) if is_due else None
        if kind == "advice":
            return next_star_sheet(product, press)
        if kind == "results":
            return results_sheet(product, partial(self.fingerprint, product), press)
        is_wanted = kind == "report" or product.row.report_public
        return report_document(product, press, for_public=kind != "report") if is_wanted else None

    def result_as_worded(self, attachment: Mapping[str, Any]) -> list[str]:
        result, places = attachment["result"], 2 if attachment["document"] == "certificate" else 3
        t = messages(attachment.get("language", "zh"))
        stars = "stars" in result and t("stars.count", n=result["stars"]).replace(" ", "")
        grams = "cfp_g_per_km" in result and fixed(Decimal(result["cfp_g_per_km"]), places)
        return [each for each in (result.get("total_score"), stars, grams) if each]

    def qualified(self, sums: Finding, assessment: Assessment) -> list[Finding]:
        is_alone = assessment.stars and any(item.score is None for item in assessment.items)
        if is_alone and sums.verdict == "proved":
            sums = not_proved("The total was given alone, so it cannot be worked out again.")
        findings = [sums]
        if given := [assessment.edition.item_named(i.item) for i in assessment.items if i.given]:
            template = N_("These scores were given, not worked out: {items}.")
            findings += [not_proved(template, items=joined(given))]
        if assessment.g_per_km and assessment.ledger is None:
            template = N_(
                "The footprint is one figure here; only a report's inputs can give it again."
            )
            findings += [not_proved(template)]
        return findings

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        from carbonpress.intake.blank_forms import blank_table
        from carbonpress.standards.cahi.annex_aa.writing import blank_annex_aa

        return {
            "inventory": blank_annex_aa,
            "results": lambda: blank_table(VehicleRow, "测评结果"),
            "makers": lambda: blank_table(MakerRow, "生产者信息"),
        }
