"""`verify`: what can be proved of one PDF, line by line."""

import json
from collections.abc import Iterator, Sequence
from datetime import date
from pathlib import Path

from carbonpress import __version__
from carbonpress.core.problems import N_, phrase
from carbonpress.portal.register_pages import read_public_register
from carbonpress.publishing.pdf.reading import ATTACHMENT, Contents, NotAPdfError, contents_of
from carbonpress.register.events import sha256
from carbonpress.register.old_formats import upgraded_attachment
from carbonpress.standards.common.products.attachments import recomputed
from carbonpress.standards.protocol import Finding, failed, not_proved, proved
from carbonpress.standards.registry import issuers
from carbonpress.workflows.documents.signing import signature_findings


def verify(file: Path, site: str | None, trust: Sequence[Path], today: date) -> list[Finding]:
    pdf = file.read_bytes()
    try:
        contents = contents_of(pdf)
    except NotAPdfError:
        return [failed("{file} is not a readable PDF.", file=file)]
    origin = [*signature_findings(pdf, trust, today), _standing(pdf, site, today)]
    if all(finding.verdict == "not proved" for finding in origin):
        origin.append(not_proved("Who issued it: sums that agree are no proof of origin."))
    return [*_arithmetic(contents, today), *origin]


def _arithmetic(contents: Contents, today: date) -> Iterator[Finding]:
    if ATTACHMENT not in contents.attachments:
        if contents.metadata.get("Creator") == "carbonpress":
            yield not_proved(
                "It has no attachment to work from; a public copy or a preview has none."
            )
        else:
            yield failed("It is not a carbonpress document, or has been printed or saved anew.")
        return
    generator = __version__
    try:
        attachment = json.loads(contents.attachments[ATTACHMENT])
        generator, standard = attachment["generator"], issuers().get(attachment["standard"])
        if (until := attachment.get("valid_until")) and date.fromisoformat(until) < today:
            yield failed("It expired after {day}.", day=until)
        if attachment["format"] != 1 or standard is None:
            raise ValueError(attachment["format"])
        yield from recomputed(standard, upgraded_attachment(attachment), contents.squeezed)
    # Anyone may have written it, and it is handed to the whole of a standard's arithmetic.
    except Exception:
        if generator == __version__:
            yield failed("Its attachment has been changed or damaged.")
        else:
            template = N_("Its attachment is by carbonpress {theirs}, and {ours} cannot read it.")
            yield not_proved(template, theirs=generator, ours=__version__)


def _standing(pdf: bytes, site: str | None, today: date) -> Finding:
    if site is None:
        return not_proved("That it was issued and still stands: check that with --site.")
    digest, register = sha256(pdf), read_public_register(site)
    if any(digest in papers.hashes for papers in register.void):
        return failed("The site says that it is void.")
    if any(digest in unissued.hashes for unissued in register.unissued):
        return proved(
            "The site publishes these very bytes now. They are not issued, and may change."
        )
    for entry in register.issues:
        if digest in entry.unsealed:
            return failed("{number} was superseded by its sealed copy.", number=entry.number)
        if digest not in entry.documents.values():
            continue
        reason = entry.reason or phrase("the reason is not public")
        ending = {"number": entry.number, "day": entry.ended_on, "reason": reason}
        if entry.status == "withdrawn":
            return failed("{number} was withdrawn on {day}: {reason}", **ending)
        if entry.status == "superseded":
            template = N_("{number} was superseded by {other} on {day}: {reason}")
            return failed(template, other=entry.superseded_by, **ending)
        if entry.valid_until and entry.valid_until < today:
            return failed("The site says that it expired after {day}.", day=entry.valid_until)
        template = N_("The site issued these very bytes, under {number}, and they are current.")
        return proved(template, number=entry.number)
    return failed(
        "These bytes are not in the site's register: changed, never issued, or not yet published."
    )
