"""`verify`: what can be proved of one PDF, line by line."""

import json
from collections.abc import Iterator, Sequence
from datetime import date
from http.client import HTTPException
from pathlib import Path
from urllib.request import urlopen

from pydantic import ValidationError

from carbonpress import __version__
from carbonpress.core.problems import RefusalError
from carbonpress.portal.register_pages import REGISTER_FILE, PublicRegister
from carbonpress.publishing.pdf.reading import ATTACHMENT, Contents, NotAPdfError, contents_of
from carbonpress.publishing.pdf.signatures import Signature, signatures_in
from carbonpress.register.events import sha256
from carbonpress.standards.issuing import Finding, Issuer
from carbonpress.standards.registry import STANDARDS

_SECONDS_TO_WAIT = 30
_MOST_BYTES = 100_000_000


def verify(file: Path, site: str | None, trust: Sequence[Path], today: date) -> list[Finding]:
    pdf = file.read_bytes()
    try:
        contents = contents_of(pdf)
    except NotAPdfError:
        return [Finding("FAILED", f"{file} is not a readable PDF.")]
    origin = [*_signing(signatures_in(pdf, trust), bool(trust), today), _standing(pdf, site, today)]
    if all(each.verdict != "proved" for each in origin):
        origin.append(
            Finding("not proved", "Who issued it: sums that agree are no proof of origin.")
        )
    return [*_arithmetic(contents, today), *origin]


def _arithmetic(contents: Contents, today: date) -> Iterator[Finding]:
    if ATTACHMENT not in contents.attachments:
        if contents.metadata.get("Creator") == "carbonpress":
            why = "It has no attachment to work from; a public copy or a preview has none."
            yield Finding("not proved", why)
        else:
            why = "It is not a carbonpress document, or has been printed or saved anew."
            yield Finding("FAILED", why)
        return
    generator = __version__
    try:
        attachment = json.loads(contents.attachments[ATTACHMENT])
        generator, standard = attachment["generator"], STANDARDS.get(attachment["standard"])
        if (until := attachment.get("valid_until")) and date.fromisoformat(until) < today:
            yield Finding("FAILED", f"It expired after {until}.")
        if attachment["format"] != 1 or not isinstance(standard, Issuer):
            raise ValueError(attachment["format"])
        yield from standard.recompute(attachment, contents.squeezed)
    # Anyone may have written it, and it is handed to the whole of a standard's arithmetic.
    except Exception:
        if generator == __version__:
            yield Finding("FAILED", "Its attachment has been changed or damaged.")
        else:
            why = f"Its attachment is by carbonpress {generator}, and {__version__} cannot read it."
            yield Finding("not proved", why)


def _signing(signatures: Sequence[Signature], trusting: bool, today: date) -> Iterator[Finding]:
    """Whoever names certificates to trust expects a signature by one of them."""
    untrusted = trusting and not any(each.trusted for each in signatures)
    if not signatures:
        yield Finding("FAILED" if untrusted else "not proved", "It is not signed.")
    for each in signatures:
        if not each.unchanged:
            yield Finding("FAILED", "It has been changed since it was signed, or is damaged.")
        elif each.trusted:
            yield Finding(
                "proved", f"Signed by {each.signer}, whom you trust, and unchanged since."
            )
            yield Finding("not proved", "That the signer's key is unrevoked: that needs a network.")
            if each.key_valid_until and each.key_valid_until < today:
                yield Finding(
                    "not proved",
                    f"When it was signed: the key ran out on {each.key_valid_until}, "
                    "and only the signer's own clock says that it was before then.",
                )
        else:
            yield Finding(
                "FAILED" if untrusted else "not proved",
                f"It is unchanged since it was signed, but the signer ({each.signer}) "
                "is not one that you trust with --trust.",
            )


def _standing(pdf: bytes, site: str | None, today: date) -> Finding:
    if site is None:
        return Finding("not proved", "That it was issued and still stands: check that with --site.")
    digest = sha256(pdf)
    for entry in _register_of(site).issues:
        if digest in entry.unsealed:
            return Finding("FAILED", f"{entry.number} was superseded by its sealed copy.")
        if digest not in entry.documents.values():
            continue
        if entry.status in ("superseded", "withdrawn"):
            by = f" by {entry.superseded_by}" if entry.superseded_by else ""
            why = f"{entry.number} was {entry.status}{by} on {entry.ended_on}: {entry.reason}"
            return Finding("FAILED", why)
        if entry.valid_until and entry.valid_until < today:
            return Finding("FAILED", f"The site says that it expired after {entry.valid_until}.")
        said = f"The site issued these very bytes, under {entry.number}, and they are current."
        return Finding("proved", said)
    return Finding(
        "FAILED",
        "These bytes are not in the site's register: changed, never issued, or not yet published.",
    )


def _register_of(site: str) -> PublicRegister:
    try:
        if site.startswith(("http://", "https://")):
            address = f"{site.rstrip('/')}/{REGISTER_FILE}"
            with urlopen(address, timeout=_SECONDS_TO_WAIT) as response:
                data = response.read(_MOST_BYTES)
        else:
            data = (Path(site) / REGISTER_FILE).read_bytes()
        return PublicRegister.model_validate_json(data)
    except ValidationError as error:
        raise RefusalError(f"{REGISTER_FILE} of {site} is not a register that we read") from error
    except (OSError, ValueError, HTTPException) as error:
        raise RefusalError(f"cannot read {REGISTER_FILE} of {site}: {error}") from error
