"""What `verify` can say of any document's attachment."""

from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any

from carbonpress import __version__
from carbonpress.core.editions import E, overridden
from carbonpress.core.ledger import Ledger
from carbonpress.standards.common.attachments import ledger_rows
from carbonpress.standards.issuing import Finding, failed, not_proved, proved

_AS_DRAWN = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def edition_in(attachment: Mapping[str, Any], ours: E) -> E:
    """Whatever editions have gained since the document was made is taken from ours."""
    values = dict(attachment["edition"])
    name = values.pop("id")  # with it, factors would be credited as if overridden
    return overridden(overridden(ours, values), {"id": name})


def pages_finding(wanted: Iterable[str], text: str) -> Finding:
    """`text` has no white space."""
    absent = [each for each in wanted if "".join(each.translate(_AS_DRAWN).split()) not in text]
    if absent:
        template = "The pages do not say what the attachment says: {absent}."
        return failed(template, absent=", ".join(absent))
    return proved("The pages give the attachment's number, model and result.")


def arithmetic_finding(
    stated: Mapping[str, str], worked: Mapping[str, str], attachment: Mapping[str, Any]
) -> Finding:
    def words(result: Mapping[str, str]) -> str:
        return ", ".join(f"{name} {value}" for name, value in result.items()) or "—"

    if worked == stated:
        return proved("Its inputs give its result: {worked}.", worked=words(worked))
    both = {"stated": words(stated), "worked": words(worked)}
    if attachment["generator"] == __version__:
        return failed("It states {stated}, but its inputs give {worked}.", **both)
    return not_proved(
        "It states {stated}, by carbonpress {theirs}; {ours} works out {worked}. "
        "A later correction of the arithmetic is not tampering: "
        "the signature or the register says whether the file was changed.",
        theirs=attachment["generator"],
        ours=__version__,
        **both,
    )


def ledger_findings(attachment: Mapping[str, Any], ledger: Ledger | None) -> list[Finding]:
    """None for a document that carries no ledger."""
    stated = [Decimal(line["kgco2e"]) for line in attachment.get("ledger", ())]
    if not stated:
        return []
    if ledger and stated == [line["kgco2e"] for line in ledger_rows(ledger)]:
        return [proved("Its inputs give every line of its ledger.")]
    if attachment["generator"] == __version__:
        return [failed("Its inputs do not give its ledger.")]
    return [not_proved("Its ledger: carbonpress {ours} works out another.", ours=__version__)]


def edition_finding(name: str, *, is_ours: bool) -> Finding:
    if is_ours:
        return proved("Its rules and factors are those of edition {name}.", name=name)
    template = "Its rules and factors, named {name}, are its own and not this release's."
    return not_proved(template, name=name)
