"""Working a document's stars out again from its attachment."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import CURRENT, built_in_editions
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate
from carbonpress.standards.cahi.views.attachments import outcome_of
from carbonpress.standards.common.attachments import record_from
from carbonpress.standards.common.findings import (
    arithmetic_finding,
    edition_finding,
    edition_in,
    ledger_findings,
    pages_finding,
)
from carbonpress.standards.issuing import Finding, not_proved


def recomputed(attachment: Mapping[str, Any], text: str) -> list[Finding]:
    inputs = attachment["inputs"]
    known = built_in_editions()
    base = attachment["edition"]["extends"] or attachment["edition"]["id"]
    edition = edition_in(attachment, known.get(base, known[CURRENT]))
    entries = tuple(record_from(Entry, cells) for cells in inputs.get("inventory", ()))
    assessment = evaluate(
        Submission(record_from(VehicleRow, inputs["row"]), entries), edition, Problems()
    )
    ours = known.get(edition.id)
    return [
        pages_finding(_printed(attachment), text),
        _arithmetic(attachment, assessment),
        *ledger_findings(attachment, assessment.ledger),
        *_limits_of(assessment),
        edition_finding(edition.id, is_ours=bool(ours and ours.arithmetic == edition.arithmetic)),
    ]


def _printed(attachment: Mapping[str, Any]) -> Iterator[str]:
    stated, row = attachment["result"], attachment["inputs"]["row"]
    yield from (attachment["number"], row["model"], stated.get("total_score", ""))
    if "stars" in stated:
        yield f"{stated['stars']}星级"
    if "cfp_g_per_km" in stated:
        places = 2 if attachment["document"] == "certificate" else 3
        yield fixed(Decimal(stated["cfp_g_per_km"]), places)


def _arithmetic(attachment: Mapping[str, Any], assessment: Assessment) -> Finding:
    finding = arithmetic_finding(attachment["result"], outcome_of(assessment), attachment)
    given_alone = assessment.stars and any(item.score is None for item in assessment.items)
    if given_alone and finding.verdict == "proved":
        return not_proved("The total was given alone, so it cannot be worked out again.")
    return finding


def _limits_of(assessment: Assessment) -> Iterator[Finding]:
    if given := [item.item for item in assessment.items if item.given]:
        yield not_proved(
            "These scores were given, not worked out: {items}.", items=", ".join(given)
        )
    if assessment.g_per_km and assessment.ledger is None:
        yield not_proved(
            "The footprint is one figure here; only a report's inputs can give it again."
        )
