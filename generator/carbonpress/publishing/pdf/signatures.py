"""PAdES signatures. The key stays in this process's memory, and is written nowhere."""

import io
import logging
import os
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timezone
from pathlib import Path
from typing import Any

from PIL import Image
from pyhanko import stamp
from pyhanko.keys import load_certs_from_pemder
from pyhanko.pdf_utils.images import PdfImage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import EmbeddedPdfSignature, validate_pdf_signature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from carbonpress.core.pictures import Picture
from carbonpress.core.problems import RefusalError
from carbonpress.publishing.pdf.reading import anchor

PASSPHRASE = "CARBONPRESS_KEY_PASSPHRASE"
_SEAL_POINTS = 108  # 38 mm, the size of #seal in the templates

# They log tracebacks for what we report in words.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).setLevel(logging.CRITICAL)


class Signer:
    def __init__(self, key: Path, seal: Picture | None) -> None:
        passphrase = os.environ.get(PASSPHRASE, "").encode() or None
        key.stat()  # pyHanko does not tell a missing file from a wrong passphrase
        try:
            loaded = signers.SimpleSigner.load_pkcs12(key, passphrase=passphrase)
        except (OSError, ValueError):
            loaded = None
        if loaded is None:
            raise RefusalError(f"{key} is not a PKCS#12 key that ${PASSPHRASE} opens")
        certificate = loaded.signing_cert
        first, last = certificate.not_valid_before, certificate.not_valid_after
        if not first <= datetime.now(timezone.utc) <= last:
            raise RefusalError(f"{key} is valid only from {first:%Y-%m-%d} to {last:%Y-%m-%d}")
        self._key, self._seal = loaded, seal

    def signed(self, pdf: bytes) -> bytes:
        field, style = fields.SigFieldSpec("Publisher"), None
        if self._seal:
            if (place := anchor(pdf, "seal")) is None:
                raise RefusalError('a template has no element with id="seal" to put the stamp on')
            page, left, top = place
            box = (int(left), int(top) - _SEAL_POINTS, int(left) + _SEAL_POINTS, int(top))
            field = fields.SigFieldSpec(
                "Publisher", on_page=page, box=box, readable_field_name="印章 Seal"
            )
            picture = PdfImage(Image.open(io.BytesIO(self._seal.data)))
            style = stamp.StaticStampStyle(background=picture, border_width=0)
        about = signers.PdfSignatureMetadata("Publisher", subfilter=fields.SigSeedSubFilter.PADES)
        signer = signers.PdfSigner(about, self._key, stamp_style=style, new_field_spec=field)
        return bytes(signer.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf))).getvalue())


@dataclass(frozen=True)
class Signature:
    signer: str
    unchanged: bool
    trusted: bool
    key_valid_until: date | None = None


def signatures_in(pdf: bytes, trusted: Sequence[Path]) -> list[Signature]:
    """Offline, so revocation is not checked."""
    try:
        roots = list(load_certs_from_pemder(trusted))
        for root in roots:
            root.subject  # noqa: B018  (parsing is lazy)
    except ValueError as error:
        raise RefusalError("--trust takes certificates in PEM or DER") from error
    try:
        embedded = PdfFileReader(io.BytesIO(pdf), strict=False).embedded_regular_signatures
        return [_checked(each, roots, pdf, is_last=each is embedded[-1]) for each in embedded]
    except Exception:  # a file that was tampered with can raise nearly anything
        return [Signature("?", unchanged=False, trusted=False)]


def _checked(
    signature: EmbeddedPdfSignature, roots: list[Any], pdf: bytes, *, is_last: bool
) -> Signature:
    # As at its signing, because a document outlives its signer's key.
    context = ValidationContext(
        trust_roots=roots, allow_fetching=False, moment=signature.self_reported_timestamp
    )
    any_usage = KeyUsageConstraints(key_usage=set())
    status = validate_pdf_signature(signature, context, key_usage_settings=any_usage)
    # A later signature may follow an earlier one. Only long-term validation data follows the last.
    only_validation_data = (
        status.modification_level == ModificationLevel.LTA_UPDATES
        and "/DSS" in signature.reader.root
        and pdf.rstrip().endswith(b"%%EOF")
    )
    covered = status.coverage == SignatureCoverageLevel.ENTIRE_FILE or (
        only_validation_data if is_last else bool(status.docmdp_ok)
    )
    subject = status.signing_cert.subject
    return Signature(
        subject.native.get("common_name") or subject.human_friendly,
        status.intact and status.valid and covered,
        status.trusted,
        status.signing_cert.not_valid_after.date(),
    )
