"""Working a document's stars out again from its attachment."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from carbonpress import __version__
from carbonpress.core.decimals import fixed
from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition, built_in_editions
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate
from carbonpress.standards.cahi.views.attachments import outcome_of
from carbonpress.standards.common.attachments import ledger_rows, record_from
from carbonpress.standards.issuing import Finding


def recomputed(attachment: Mapping[str, Any], text: str) -> list[Finding]:
    inputs, stated = attachment["inputs"], attachment["result"]
    edition = Edition.model_validate({**attachment["edition"], "readings": {}})
    entries = tuple(record_from(Entry, cells) for cells in inputs.get("inventory", ()))
    assessment = evaluate(
        Submission(record_from(VehicleRow, inputs["row"]), entries), edition, Problems()
    )
    return [
        _printed(attachment, text),
        _arithmetic(stated, assessment, attachment["generator"]),
        *_ledger(attachment, assessment),
        *_limits_of(assessment),
        _edition(edition),
    ]


def _printed(attachment: Mapping[str, Any], text: str) -> Finding:
    stated, row = attachment["result"], attachment["inputs"]["row"]
    wanted = [attachment["number"], row["model"], stated.get("total_score", "")]
    if "stars" in stated:
        wanted.append(f"{stated['stars']}星级")
    if "cfp_g_per_km" in stated:
        places = 2 if attachment["document"] == "certificate" else 3
        wanted.append(fixed(Decimal(stated["cfp_g_per_km"]), places))
    drawn = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
    if absent := [each for each in wanted if "".join(each.translate(drawn).split()) not in text]:
        return Finding(
            "FAILED", f"The pages do not say what the attachment says: {', '.join(absent)}."
        )
    return Finding("proved", "The pages give the attachment's number, model and result.")


def _arithmetic(stated: Mapping[str, str], assessment: Assessment, generator: str) -> Finding:
    def words(result: Mapping[str, str]) -> str:
        return ", ".join(f"{name} {value}" for name, value in result.items())

    worked = outcome_of(assessment)
    if worked != stated and generator == __version__:
        return Finding("FAILED", f"It states {words(stated)}, but its inputs give {words(worked)}.")
    if worked != stated:
        return Finding(
            "not proved",
            f"It states {words(stated)}, by carbonpress {generator}; {__version__} works out "
            f"{words(worked)}. A later correction of the arithmetic is not tampering: "
            "the signature or the register says whether the file was changed.",
        )
    if assessment.stars and any(item.score is None for item in assessment.items):
        return Finding("not proved", "The total was given alone, so it cannot be worked out again.")
    return Finding("proved", f"Its inputs give its result: {words(worked)}.")


def _ledger(attachment: Mapping[str, Any], assessment: Assessment) -> list[Finding]:
    if "ledger" not in attachment:
        return []
    worked = ledger_rows(assessment.ledger) if assessment.ledger else []
    stated = [Decimal(line["kgco2e"]) for line in attachment["ledger"]]
    if stated == [line["kgco2e"] for line in worked]:
        return [Finding("proved", "Its inputs give every line of its ledger.")]
    if attachment["generator"] == __version__:
        return [Finding("FAILED", "Its inputs do not give its ledger.")]
    return [Finding("not proved", f"Its ledger: carbonpress {__version__} works out another.")]


def _limits_of(assessment: Assessment) -> list[Finding]:
    given = [item.item for item in assessment.items if item.given]
    said = [f"These scores were given, not worked out: {', '.join(given)}."] if given else []
    if assessment.g_per_km and assessment.ledger is None:
        said.append("The footprint is one figure here; only a report's inputs can give it again.")
    return [Finding("not proved", each) for each in said]


def _edition(edition: Edition) -> Finding:
    ours = built_in_editions().get(edition.id)
    if ours and ours.arithmetic == edition.arithmetic:
        return Finding("proved", f"Its rules and factors are those of edition {edition.id}.")
    return Finding(
        "not proved",
        f"Its rules and factors, named {edition.id}, are its own and not this release's.",
    )
