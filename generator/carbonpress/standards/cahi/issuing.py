"""C-AHI's side of issuing, verifying and comparing."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.mapping import mapping_path
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.register.history import Version
from carbonpress.standards.cahi.analysis.difference import outcome, split
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.logs.measured import LOG_COLUMNS
from carbonpress.standards.cahi.verifying import recomputed
from carbonpress.standards.cahi.views.attachments import inputs_of, ledger_workbook
from carbonpress.standards.cahi.views.certificate import certificate_document
from carbonpress.standards.cahi.views.next_star_sheet import next_star_sheet
from carbonpress.standards.cahi.views.public import with_readings
from carbonpress.standards.cahi.views.report import report_document
from carbonpress.standards.cahi.views.snapshot import frozen
from carbonpress.standards.cahi.views.vehicle_page import summary_of
from carbonpress.standards.issuing import Facts, Finding, Issuance
from carbonpress.standards.protocol import Press


class CahiIssuing:
    def is_rated(self, result: Vehicle) -> bool:
        return result.assessment.stars is not None

    def facts(self, result: Vehicle) -> Facts:
        return Facts(frozen(with_readings(result)), inputs_of(result))

    def issuance(
        self, result: Vehicle, earlier: Sequence[Version], press: Press, problems: Problems
    ) -> Issuance | None:
        row, ledger = result.row, result.assessment.ledger
        absent = [name for name in ("id", "rated_on") if getattr(row, name) is None]
        for name in absent:
            problems.error(row.origin.at(name), "issuing needs a given {name}", name=name)
        if absent:
            return None
        vehicle = _renumbered(result, earlier)
        public = with_readings(vehicle)
        documents = {
            "certificate": certificate_document(vehicle, press),
            "report": report_document(vehicle, press, redacted=False),
            "public_report": report_document(vehicle, press, redacted=True)
            if public.report
            else None,
            "next-star": next_star_sheet(vehicle, press),
        }
        named = (getattr(row, name) for name in ("inventory", "photo", *LOG_COLUMNS))
        paths = [named_file(press.project.content, n, result.place, problems) for n in named if n]
        return Issuance(
            number=vehicle.certificate_no,
            report_no=vehicle.report_no if ledger else None,
            title=f"{row.maker} {row.name}",
            summary={language: summary_of(public, messages(language)) for language in LANGUAGES},
            address=public.address,
            valid_until=vehicle.valid_until,
            facts=self.facts(vehicle),
            blanks=result.blanks,
            documents={name: document for name, document in documents.items() if document},
            private_files={"ledger.xlsx": ledger_workbook(ledger)} if ledger else {},
            sources=[
                p for path in paths if path for p in (path, mapping_path(path)) if p.is_file()
            ],
        )

    def recompute(self, attachment: Mapping[str, Any], text: str) -> list[Finding]:
        return recomputed(attachment, text)

    def difference(self, old: Vehicle | None, new: Vehicle | None) -> dict[str, Any] | None:
        before, after = (
            each and {**outcome(each.assessment), "edition": each.assessment.edition.id}
            for each in (old, new)
        )
        parts = old and new and split(old.assessment, new.submission, new.assessment)
        moved = any(value != 0 for part in (parts or {}).values() for value in part.values())
        if parts and not moved:
            return None
        name = next(each.row.name for each in (new, old) if each)
        return {"name": name, "before": before, "after": after, "split": parts}

    def secrets(self, result: Vehicle) -> dict[str, Phrase]:
        maker, inventory = result.maker, result.submission.inventory
        sources = ("data_source", "factor_source", "recycled_factor_source")
        kinds = {
            phrase("a contact"): [maker.contact, maker.telephone] if maker else [],
            phrase("a supplier"): [entry.supplier for entry in inventory],
            phrase("an inventory's source"): [
                getattr(e, name) for e in inventory for name in sources
            ],
            phrase("a lab reference"): [result.row.lab_reference],
        }
        return {value: kind for kind, values in kinds.items() for value in values if value}

    def names(self, result: Vehicle) -> list[str]:
        row = result.row
        return [name for name in (row.name, row.model, row.model_code, *row.aliases) if name]


def _renumbered(vehicle: Vehicle, earlier: Sequence[Version]) -> Vehicle:
    """No number is given twice: a revision that keeps its row's numbers adds -R1, -R2…"""
    if not earlier:
        return vehicle

    def fresh(number: str, used: list[str | None]) -> str:
        return f"{number}-R{len(earlier)}" if number in used else number

    return replace(
        vehicle,
        certificate_no=fresh(vehicle.certificate_no, [each.issued.number for each in earlier]),
        report_no=fresh(vehicle.report_no, [each.issued.report_no for each in earlier]),
        supersedes=earlier[-1].issued.number,
    )
