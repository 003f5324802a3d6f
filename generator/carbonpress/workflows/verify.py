"""`verify`: what can be proved of one PDF, line by line."""

import json
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any
from urllib.request import urlopen

from carbonpress.core.problems import RefusalError
from carbonpress.portal.register_pages import REGISTER_FILE
from carbonpress.publishing.pdf.reading import ATTACHMENT, Contents, NotAPdfError, contents_of
from carbonpress.publishing.pdf.signatures import signatures_in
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
    findings = [*_arithmetic(contents, today)]
    origin = [*_signatures(pdf, trust), _standing(pdf, site, today)]
    if not any(
        each.verdict == "proved" and each.text.startswith(("Signed by", "The site"))
        for each in origin
    ):
        origin.append(
            Finding("not proved", "Who issued it: sums that agree are no proof of origin.")
        )
    return findings + origin


def _arithmetic(contents: Contents, today: date) -> Iterator[Finding]:
    if ATTACHMENT not in contents.attachments:
        if contents.creator == "carbonpress":
            yield Finding(
                "not proved",
                "It has no attachment to work from; a public copy or preview has none.",
            )
        else:
            yield Finding(
                "FAILED", "It is not a carbonpress document, or has been printed or saved anew."
            )
        return
    try:
        attachment = json.loads(contents.attachments[ATTACHMENT])
        standard = STANDARDS.get(attachment["standard"])
        if attachment["format"] != 1 or not isinstance(standard, Issuer):
            yield Finding("not proved", "Its attachment needs a later carbonpress.")
            return
        yield from standard.recompute(attachment, "".join(contents.pages))
        if attachment["valid_until"] and date.fromisoformat(attachment["valid_until"]) < today:
            yield Finding("FAILED", f"It expired after {attachment['valid_until']}.")
    except (ValueError, KeyError, TypeError, AttributeError, ArithmeticError, StopIteration):
        yield Finding("FAILED", "Its attachment has been changed or damaged.")


def _signatures(pdf: bytes, trust: Sequence[Path]) -> Iterator[Finding]:
    signatures = signatures_in(pdf, trust)
    if not signatures:
        yield Finding("FAILED" if trust else "not proved", "It is not signed.")
    for each in signatures:
        if not each.unchanged:
            yield Finding("FAILED", "It has been changed since it was signed, or is damaged.")
        elif each.trusted:
            yield Finding(
                "proved", f"Signed by {each.signer}, whom you trust, and unchanged since."
            )
            yield Finding("not proved", "That the signer's key is unrevoked: that needs a network.")
        else:
            others_trusted = any(other.trusted for other in signatures)
            yield Finding(
                "FAILED" if trust and not others_trusted else "not proved",
                f"It is unchanged since it was signed, but the signer ({each.signer}) "
                "is not one that you trust with --trust.",
            )


def _standing(pdf: bytes, site: str | None, today: date) -> Finding:
    if site is None:
        return Finding("not proved", "That it was issued and still stands: check that with --site.")
    digest = sha256(pdf)
    for entry in _register_of(site):
        number, until = entry["number"], entry["valid_until"]
        if digest in entry["unsealed"]:
            return Finding("FAILED", f"{number} was superseded by its sealed copy.")
        if digest not in entry["documents"].values():
            continue
        if entry["status"] in ("superseded", "withdrawn"):
            by = f" by {entry['superseded_by']}" if entry["superseded_by"] else ""
            return Finding(
                "FAILED",
                f"{number} was {entry['status']}{by} on {entry['ended_on']}: {entry['reason']}",
            )
        if until and date.fromisoformat(until) < today:
            return Finding("FAILED", f"{number} expired after {until}.")
        return Finding(
            "proved", f"The site issued these very bytes, under {number}, and they are current."
        )
    return Finding(
        "FAILED",
        "These bytes are not in the site's register: changed, never issued, or not yet published.",
    )


def _register_of(site: str) -> Sequence[Mapping[str, Any]]:
    try:
        if site.startswith(("http://", "https://")):
            with urlopen(
                f"{site.rstrip('/')}/{REGISTER_FILE}", timeout=_SECONDS_TO_WAIT
            ) as response:
                data = response.read(_MOST_BYTES)
        else:
            data = (Path(site) / REGISTER_FILE).read_bytes()
        return list(json.loads(data)["issues"])
    except (OSError, ValueError, KeyError, TypeError) as error:
        raise RefusalError(f"cannot read {REGISTER_FILE} of {site}: {error}") from error
