"""What a document carries (attachment format 1), and how `verify` works its result out again."""

import json
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from carbonpress import __version__
from carbonpress.core.editions import BaseEdition, overridden
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.problems import N_, Phrase, Problems, joined
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.wording import keyed, say, worded
from carbonpress.standards.protocol import Finding, failed, not_proved, proved

_LEDGER_MEMBERS = (
    *("stage", "term", "part", "name", "quantity", "unit", "coefficient", "factor", "kgco2e"),
    *("data_source", "factor_source", "supplier"),
)


def ledger_rows(ledger: Ledger, language: str = "zh") -> list[dict[str, Any]]:
    """List each stage's lines, unrounded, then its total as the standard rounds it."""
    t = messages(language)
    blank, rows = dict.fromkeys(_LEDGER_MEMBERS), []
    for key, stage in worded(ledger, t).stages.items():
        rows += [
            {
                "stage": key,
                "term": line.term,
                "part": line.part and say(ledger.part_names.get(line.part, line.part), t),
                "name": line.name,
                "quantity": line.activity.quantity,
                "unit": line.activity.unit,
                "coefficient": line.coefficient,
                "factor": line.factor.value,
                "kgco2e": line.kgco2e,
                "data_source": line.activity.source,
                "factor_source": line.factor.source,
                "supplier": line.supplier,
            }
            for line in (stage.lines if isinstance(stage, Itemised) else ())
        ]
        rows.append(blank | {"stage": key, "term": "total", "kgco2e": stage.kgco2e})
    return rows


def stated(outcome: Mapping[str, object]) -> dict[str, str]:
    return {name: str(value) for name, value in outcome.items() if value is not None}


def attachment_bytes(
    standard: str, kind: str, product: AnyProduct, inputs: object, document: Document
) -> bytes:
    """Write what a document carries. With no inputs it only states its result."""
    assessment, language, as_printed = product.assessment, document.language, document.translator
    body = {
        "format": 1,
        "generator": __version__,
        "standard": standard,
        "document": kind,
        **({} if language == "zh" else {"language": language}),
        "id": product.id,
        "name": as_printed(product.row.name) if as_printed else product.row.name,
        "number": product.certificate_no if kind == "certificate" else product.report_no,
        "valid_until": product.valid_until,
        "result": stated(assessment.outcome),
        **({"inputs": inputs, "edition": assessment.edition.arithmetic} if inputs else {}),
    }
    if kind == "report":
        body["ledger"] = ledger_rows(assessment.ledger, language) if assessment.ledger else []
    return json.dumps(body, ensure_ascii=False, default=str).encode()


_AS_DRAWN = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def recomputed(standard: AnyHooks, attachment: Mapping[str, Any], text: str) -> list[Finding]:
    """Work an attachment's result out again, and compare it with the document's text."""
    wanted = [attachment["number"], attachment["name"], *standard.result_as_worded(attachment)]
    pages = _pages_finding(wanted, text)
    if "inputs" not in attachment:
        return [pages, not_proved("Only the report's inputs can give its result again.")]
    inputs, carried, built_in = attachment["inputs"], attachment["edition"], standard.editions
    base = carried.get("extends") or carried["id"]
    ours = built_in.load(base if base in built_in.paths else None)
    edition = _edition_from(carried, ours)
    submission = standard.submission_from(inputs, edition)
    worked = standard.evaluate(submission, edition, Problems())
    sums = _arithmetic_finding(stated(worked.outcome if worked else {}), attachment)
    findings = [pages, *(standard.qualified(sums, worked) if worked else [sums])]
    if attachment.get("ledger"):
        findings.append(_ledger_finding(attachment, worked.ledger if worked else None))
    if edition.scores_like(ours):
        template = N_("Its rules and factors are those of edition {name}.")
        findings.append(proved(template, name=edition.id))
    else:
        template = N_("Its rules and factors, named {name}, are its own and not this release's.")
        findings.append(not_proved(template, name=edition.id))
    if items := ", ".join(row.item for row in submission.factors.rows):
        template = N_("These factors are the publisher's, and it carries them as given: {items}.")
        findings.append(not_proved(template, items=items))
    return findings


def _edition_from(carried: Mapping[str, Any], ours: BaseEdition) -> BaseEdition:
    """Take a document's own edition, and from ours only what editions have gained since."""
    try:
        return type(ours).model_validate(ours.model_dump() | dict(carried))
    except ValidationError:
        values = {name: value for name, value in carried.items() if name != "id"}
        # With the id, factors would be credited as if they were overridden.
        return overridden(overridden(ours, values), {"id": carried["id"]})


def _pages_finding(wanted: Iterable[str], text: str) -> Finding:
    """Find these words in a document's text, which has no white space."""
    absent = [word for word in wanted if "".join(word.translate(_AS_DRAWN).split()) not in text]
    if absent:
        template = N_("The pages do not say what the attachment says: {absent}.")
        return failed(template, absent=", ".join(absent))
    return proved("The pages give the attachment's number, model and result.")


def _arithmetic_finding(worked: Mapping[str, str], attachment: Mapping[str, Any]) -> Finding:
    def words(result: Mapping[str, str]) -> Phrase | str:
        pairs = ((keyed("outcome_name", k), keyed("score.verdicts", v)) for k, v in result.items())
        return joined([joined(pair, " ") for pair in pairs]) if result else "—"

    if worked == attachment["result"]:
        return proved("Its inputs give its result: {worked}.", worked=words(worked))
    both = {"stated": words(attachment["result"]), "worked": words(worked)}
    if attachment["generator"] == __version__:
        return failed("It states {stated}, but its inputs give {worked}.", **both)
    template = N_(
        "It states {stated}, by carbonpress {theirs}; {ours} works out {worked}. "
        "A later correction of the arithmetic is not tampering: "
        "the signature or the register says whether the file was changed."
    )
    return not_proved(template, theirs=attachment["generator"], ours=__version__, **both)


def _ledger_finding(attachment: Mapping[str, Any], ledger: Ledger | None) -> Finding:
    given = [Decimal(line["kgco2e"]) for line in attachment["ledger"]]
    if ledger and given == [line["kgco2e"] for line in ledger_rows(ledger)]:
        return proved("Its inputs give every line of its ledger.")
    if attachment["generator"] == __version__:
        return failed("Its inputs do not give its ledger.")
    return not_proved("Its ledger: carbonpress {ours} works out another.", ours=__version__)
