"""`verify`: what can be proved of one PDF, line by line. `seal` checks its copies here too."""

import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime, time
from pathlib import Path
from typing import Literal

from carbonpress import __version__
from carbonpress.core.problems import N_, Phrase, phrase
from carbonpress.core.release import BEIJING
from carbonpress.portal.register_pages import read_public_register
from carbonpress.publishing.pdf import reading
from carbonpress.publishing.pdf.signatures import Signature, Validity, read_trusted, signatures_in
from carbonpress.register.archive import makers_files, reports_among
from carbonpress.register.events import PUBLIC_DOCUMENTS, sha256
from carbonpress.register.history import History, Version
from carbonpress.register.old_formats import upgraded_attachment
from carbonpress.standards.common.products.attachments import recomputed
from carbonpress.standards.protocol import Finding, failed, not_proved, proved
from carbonpress.standards.registry import issuers

_Times = dict[int, datetime | None]  # by a signature's place in its file


def fault_in_seal(pdf: bytes) -> Phrase | None:
    """Say why a file that came back from a sealing service cannot be kept."""
    found = signatures_in(pdf, [])
    signers = [signature.signer for signature in found if signature.signer]
    stamps = [stamp for signature in found for stamp in signature.time_stamps]
    if not found or any(signer.broken for signer in signers):
        return phrase("is not a signed PDF, or has been changed since signing")
    if any(stamp.broken for stamp in stamps):
        return phrase("has a damaged time-stamp, or has been changed since it was time-stamped")
    if not signers:
        return phrase("has a time-stamp, but no signature")
    if method := next(filter(None, (checked.unsupported for checked in signers + stamps)), None):
        return phrase(
            "has a signature or time-stamp that uses {method}, which carbonpress cannot check. "
            "Ask the service for RSA or ECDSA with SHA-256",
            method=method,
        )
    return None


def original_of(
    sealed: bytes, histories: Iterable[History], archive: Path
) -> tuple[History, str, str | None] | None:
    """Find the current document of which this is a copy: its result, kind and path in reports/."""
    try:
        theirs, appearance = reading.contents_of(sealed), reading.appearance_of(sealed)
    except reading.NotAPdfError:
        return None
    for history in histories:
        numbers = ("".join(number.split()) for number in history.last.issued.numbers)
        if not history.last.withdrawn and any(number in theirs.squeezed for number in numbers):
            for name, path, pdf in _documents_of(history.last, archive):
                has_same_words = reading.contents_of(pdf).says_the_same(theirs)
                if has_same_words and reading.appearance_of(pdf) == appearance:
                    return history, name, path
    return None


def _documents_of(version: Version, archive: Path) -> Iterator[tuple[str, str | None, bytes]]:
    for name in version.holders.keys() & PUBLIC_DOCUMENTS:
        yield name, None, version.holders[name].document_path(name).read_bytes()
    files = makers_files(archive, version)
    for name, path in reports_among(files, version).items():
        if path:
            yield name, path, files[path].read_bytes()


def signature_findings(pdf: bytes, trust: Sequence[Path], today: date) -> Iterator[Finding]:
    """Say what a file's signatures and time-stamps prove, as of today.

    Whoever names certificates to trust expects a signature by one of them, so it fails without.
    """
    roots, sm2_files = read_trusted(trust)
    found = signatures_in(pdf, roots)
    now = datetime.combine(today, time.min, BEIJING)
    after, known = _proved_times(found, now)
    untrusted = {
        index: _why_untrusted(signature.signer, known[index], now)
        for index, signature in enumerate(found)
        if signature.signer
    }

    is_unmet = trust and all(untrusted.values())
    lacking: Literal["FAILED", "not proved"] = "FAILED" if is_unmet else "not proved"
    for file in sm2_files:
        template = N_("{file} holds an SM2 certificate, which carbonpress cannot use for --trust.")
        yield Finding(lacking, phrase(template, file=file))
    if not untrusted:
        yield Finding(lacking, phrase("Who signed it: it is not signed."))
    for index, (signer, stamps) in enumerate(found):
        if signer and (distrust := untrusted[index]):
            yield Finding("FAILED" if signer.broken else lacking, _about(signer, distrust))
        elif signer:
            yield from _trusted_findings(signer, known[index], now)
            if any(why for other, why in untrusted.items() if other > index):
                yield not_proved("That the stamp of a later signature hides nothing on the pages.")
        for stamp in stamps:
            if doubt := _doubt(stamp, after[index] or now):
                yield Finding("FAILED" if stamp.broken else "not proved", _about(stamp, doubt))
            else:
                template = N_("Time-stamped at {time} by {name}, whom you trust.")
                yield Finding("proved", _about(stamp, template))


def _proved_times(found: Sequence[Signature], now: datetime) -> tuple[_Times, _Times]:
    """Find by when each signature existed: by later time-stamps alone, and with its own.

    A document time-stamp vouches for all before it, so it renews one that has expired since.
    """
    after: _Times = {}
    known: _Times = {}
    earliest = None
    for index, signature in reversed(list(enumerate(found))):
        own = [stamp.time for stamp in signature.time_stamps if not _doubt(stamp, earliest or now)]
        after[index], known[index] = earliest, min(filter(None, (earliest, *own)), default=None)
        if not signature.signer:
            earliest = known[index]
    return after, known


def _why_untrusted(signer: Validity, known: datetime | None, now: datetime) -> str | None:
    """Say why a signature does not count as a trusted one."""
    if signer.broken:
        return N_("It has been changed since it was signed, or is damaged.")
    if signer.unsupported:
        return N_("A signature uses {method}, which carbonpress cannot check.")
    if signer.weak:
        return N_("The signature by {name} relies on {method}, which is too weak to trust.")
    # Whoever trusts a time-stamp service does so for the time alone.
    if not signer.trusted or signer.purposes == {"time_stamping"}:
        return N_("It is unchanged since signing, but --trust does not cover its signer ({name}).")
    # Three clocks may say when it was signed. The signer's own is believed last.
    latest = known or now
    if latest < signer.valid_from and (known or not signer.valid_at_its_time):
        return N_("It was signed by {name} before the key became valid, on {first_day}.")
    if signer.time and min(latest, signer.time) > signer.valid_until:
        return N_("By the signer's own clock, {name} signed it after the key ran out on {day}.")
    return None


def _trusted_findings(signer: Validity, known: datetime | None, now: datetime) -> Iterator[Finding]:
    yield proved("Signed by {name}, whom you trust, and unchanged since.", name=signer.name)
    yield not_proved("That the signer's key is unrevoked: that needs a network.")
    if known and known <= signer.valid_until < now:
        template = N_("A time-stamp shows that it was signed before the key ran out on {day}.")
        yield Finding("proved", _about(signer, template))
    elif signer.valid_until < now:
        template = N_(
            "When it was signed: the key ran out on {day}, "
            "and no time-stamp that can be relied on shows that it was before then."
        )
        yield Finding("not proved", _about(signer, template))


def _doubt(stamp: Validity, by: datetime) -> str | None:
    """Say why a time-stamp, which is known to have existed by this time, proves nothing."""
    if stamp.broken:
        return N_("A time-stamp is damaged, or the file has been changed since it was made.")
    if stamp.unsupported:
        return N_("A time-stamp uses {method}, which carbonpress cannot check.")
    if stamp.weak:
        return N_("The time-stamp of {time} by {name}: {method} is too weak to trust.")
    if not stamp.may_time_stamp:
        return N_("The time-stamp of {time}: {name} had no valid certificate for time-stamping.")
    if not stamp.trusted:
        return N_("The time-stamp of {time}: --trust does not cover its service ({name}).")
    if stamp.valid_until < by:
        return N_(
            "The time-stamp of {time}: the certificate of {name} ran out on {day}, "
            "and no later time-stamp shows that it was made before then."
        )
    return None


def _about(checked: Validity, template: str) -> Phrase:
    """Fill in a sentence about a signature or a time-stamp."""
    return phrase(
        template,
        name=checked.name,
        method=checked.unsupported or checked.weak,
        time=checked.time and _in_beijing(checked.time).isoformat(" ", "minutes"),
        first_day=_in_beijing(checked.valid_from).date(),
        day=_in_beijing(checked.valid_until).date(),
    )


def _in_beijing(moment: datetime) -> datetime:
    # A certificate that never expires ends with the year 9999, which Beijing's time overflows.
    return moment.astimezone(BEIJING) if date.min.year < moment.year < date.max.year else moment


def verify(file: Path, site: str | None, trust: Sequence[Path], today: date) -> list[Finding]:
    pdf = file.read_bytes()
    try:
        contents = reading.contents_of(pdf)
    except reading.NotAPdfError:
        return [failed("{file} is not a readable PDF.", file=file)]
    origin = [*signature_findings(pdf, trust, today), _standing(pdf, site, today)]
    if all(finding.verdict == "not proved" for finding in origin):
        origin.append(not_proved("Who issued it: sums that agree are no proof of origin."))
    return [*_arithmetic(contents, today), *origin]


def _arithmetic(contents: reading.Contents, today: date) -> Iterator[Finding]:
    if reading.ATTACHMENT not in contents.attachments:
        if contents.metadata.get("Creator") == "carbonpress":
            yield not_proved("It has no attachment to work from, like any public copy or preview.")
        else:
            yield failed("It is not a carbonpress document, or has been printed or saved anew.")
        return
    generator = __version__
    try:
        attachment = json.loads(contents.attachments[reading.ATTACHMENT])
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
        return proved("The site has these very bytes now. They are not issued, and may change.")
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
