"""Sign a PDF as PAdES; and check its signatures and time-stamps, with what was added after each.

Checks are offline, so revocation is not checked. Dates are reported, and the caller judges them.
"""

import asyncio
import io
import logging
import os
import re
from collections.abc import Awaitable, Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from asn1crypto.tsp import PKIStatusInfo  # type: ignore[import-untyped]
from cryptography.exceptions import UnsupportedAlgorithm
from PIL import Image
from pyhanko import stamp
from pyhanko.keys import load_certs_from_pemder
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.images import PdfImage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.ades.report import AdESIndeterminate
from pyhanko.sign.diff_analysis import DiffResult, ModificationLevel
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko.sign.validation import EmbeddedPdfSignature, SignatureCoverageLevel
from pyhanko.sign.validation import generic_cms as cms
from pyhanko.sign.validation.pdf_embedded import extract_contents
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureStatus, TimestampSignatureStatus
from pyhanko_certvalidator import ValidationContext

from carbonpress.core.pictures import Picture
from carbonpress.core.problems import N_, Phrase, RefusalError, os_reason, phrase
from carbonpress.publishing.pdf.reading import contents_of, is_time_stamp, reader_of, takes_no_room

Certificate = Any  # asn1crypto's, which has no types

_SM_ARC = "1.2.156.10197."  # the identifiers of SM2, SM3 and SM4 all start so
_SM_ARC_IN_DER = re.compile(rb"\x06[\x06-\x0c]\x2a\x81\x1c\xcf\x55")
_WEAK_HASHES = {"sha1": "SHA-1", "md5": "MD5", "md2": "MD2"}
_NEVER = datetime.fromtimestamp(0, timezone.utc)
_ANY_TIME = timedelta(days=365 * 200)
_ANY_USE = KeyUsageConstraints(key_usage=set())
_SHA_1_FORMATS = ("/adbe.pkcs7.sha1", "/adbe.x509.rsa_sha1")  # pyHanko reads neither
PASSPHRASE = "CARBONPRESS_KEY_PASSPHRASE"
_PAPER_GREY = 225
_SEAL_POINTS = 108  # 38 mm, the size of #seal in the templates
_SECONDS_TO_WAIT = 30
_CLOCKS_MAY_DIFFER = timedelta(hours=1)
_NOT_A_TIME_STAMP = phrase("gave an answer that is not a valid time-stamp")

# They log tracebacks for what we report in words.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).setLevel(logging.CRITICAL)


@dataclass(frozen=True)
class Validity:
    """What was found of a signature or a time-stamp. With no arguments, it is a broken one."""

    name: str = "?"
    intact: bool = False
    unsupported: str | None = None  # the method, if it cannot be checked
    weak: str | None = None  # the method, if it can be forged
    trusted: bool = False  # whatever its certificates' dates
    time: datetime | None = None  # by its maker's own clock
    valid_from: datetime = _NEVER
    valid_until: datetime = _NEVER  # the earliest in its chain
    purposes: frozenset[str] = frozenset()

    @property
    def broken(self) -> bool:
        return not self.intact and not self.unsupported

    @property
    def valid_at_its_time(self) -> bool:
        return self.time is not None and self.valid_from <= self.time <= self.valid_until

    @property
    def may_time_stamp(self) -> bool:
        return self.valid_at_its_time and "time_stamping" in self.purposes


def _mentions_sm2(der: bytes) -> bool:
    return bool(_SM_ARC_IN_DER.search(der))


def _unreadable(der: bytes) -> Validity:
    """Describe what pyHanko could not check: it is SM2, or else it is broken."""
    return Validity(unsupported="SM2" if _mentions_sm2(der) else None)


def read_trusted(files: Sequence[Path]) -> tuple[list[Certificate], list[Path]]:
    """Read the certificates to trust. Also returns the files whose SM2 ones were left out."""
    try:
        found = [(file, root) for file in files for root in load_certs_from_pemder([file])]
        sm2 = [file for file, root in found if _is_sm2(root)]
        roots = [root for _, root in found if not _is_sm2(root)]
        # Of two certificates for one key, pyHanko keeps the first.
        roots.sort(key=lambda root: root.not_valid_after, reverse=True)
    except (ValueError, TypeError) as error:
        raise RefusalError("--trust takes certificates in PEM or DER") from error
    return roots, list(dict.fromkeys(sm2))


def _is_sm2(certificate: Certificate) -> bool:
    return _mentions_sm2(certificate.public_key["algorithm"].dump())


async def _check_time_stamp(
    token: Any, digest_by: Callable[[str], bytes], roots: Sequence[Certificate]
) -> Validity:
    """Check an RFC 3161 token. `digest_by` hashes what it should be for, by a named algorithm."""
    try:
        info = token["encap_content_info"]["content"].parsed
        time = info["gen_time"].native
        validate = partial(cms.validate_tst_signed_data, token, expected_tst_imprint=digest_by)
        checked = await _validated(validate, TimestampSignatureStatus, time, roots)
        imprint = info["message_imprint"]["hash_algorithm"]["algorithm"].native
    except Exception:  # a damaged token can raise nearly anything
        return _unreadable(token.contents or b"")
    return replace(checked, weak=_WEAK_HASHES.get(imprint, checked.weak))


async def _validated(
    validate: Callable[[ValidationContext], Awaitable[dict[str, Any]]],
    kind: type[SignatureStatus],
    time: datetime | None,
    roots: Sequence[Certificate],
) -> Validity:
    """Validate with a chain that was valid at `time` or, failing that, with one of any date."""
    context = partial(ValidationContext, trust_roots=roots, allow_fetching=False)
    status = kind(**await validate(context(moment=time)))
    if roots and status.trust_problem_indic:
        status = kind(**await validate(context(time_tolerance=_ANY_TIME)))
    own, path = status.signing_cert, status.validation_path
    chain = list(path.iter_certs(include_root=True)) if path else [own]
    issued = [own, *chain[1:]]
    return Validity(
        name=own.subject.native.get("common_name") or own.subject.human_friendly,
        intact=status.intact and status.valid,
        weak=_weakness(status, chain[1:]),
        trusted=status.trusted,
        time=time,
        valid_from=max(certificate.not_valid_before for certificate in issued),
        # pyHanko looks at neither the dates nor the purposes of a certificate that is trusted
        # itself. They are taken from the trusted copy, since the signer could rewrite their own.
        valid_until=min(certificate.not_valid_after for certificate in (own, *chain)),
        purposes=frozenset(getattr(chain[-1].extended_key_usage_value, "native", ())),
    )


def _weakness(status: SignatureStatus, issued: Sequence[Certificate]) -> str | None:
    """Name the weak hash or the short key for which pyHanko rejects a signature or its chain."""
    if status.trust_problem_indic != AdESIndeterminate.CRYPTO_CONSTRAINTS_FAILURE:
        return None
    in_chain = (certificate["signature_algorithm"]["algorithm"].native for certificate in issued)
    for algorithm in (status.md_algorithm, *in_chain):
        if name := _WEAK_HASHES.get(algorithm.partition("_")[0]):
            return name
    keys = (certificate.public_key for certificate in (status.signing_cert, *issued))
    short = (key for key in keys if key.algorithm in ("rsa", "dsa") and key.bit_size < 2048)
    return next((f"{key.algorithm.upper()}-{key.bit_size}" for key in short), None)


class Signature(NamedTuple):
    """A signature with its own time-stamps or, if it has no signer, a document time-stamp."""

    signer: Validity | None
    time_stamps: Sequence[Validity] = ()


def signatures_in(pdf: bytes, roots: Sequence[Certificate]) -> list[Signature]:
    """Check every signature and document time-stamp, in the order in which they were added."""
    try:
        reader = PdfFileReader(io.BytesIO(pdf), strict=False)
        # Not `embedded_signatures`, which passes over some SM2 signatures and raises for others.
        signed = sorted(
            fields.enumerate_sig_fields(reader, filled_status=True),
            key=lambda field: reader.xrefs.get_last_change(field[1].reference),
        )
        checks = (_signature_in(pdf, reader, signed[at:], roots) for at in range(len(signed)))
        return list(map(asyncio.run, checks))
    except Exception:  # a file that was tampered with can raise nearly anything
        return [Signature(Validity())]


async def _signature_in(
    pdf: bytes, reader: PdfFileReader, signed: Sequence[Any], roots: Sequence[Certificate]
) -> Signature:
    """Check the first of these fields. The others were added after it."""
    (name, _, field), later = signed[0], [value.get_object() for _, value, _ in signed[1:]]
    value = field.get_object()["/V"]
    stamps: list[Validity] = []
    if not is_time_stamp(value) and value.get("/SubFilter") in _SHA_1_FORMATS:
        return Signature(Validity(unsupported="SHA-1"))
    try:
        embedded = EmbeddedPdfSignature(reader, field, name)
        data, info = embedded.signed_data, embedded.signer_info
        if is_time_stamp(value):
            checked = await _check_time_stamp(data, embedded.compute_digest, roots)
        else:
            time, digest = embedded.self_reported_timestamp, embedded.compute_digest()
            validate = partial(cms.cms_basic_validation, data, digest, key_usage_settings=_ANY_USE)
            checked = await _validated(validate, SignatureStatus, time, roots)
            tokens = cms.extract_tst_data_iter(info, signed=False)
            digest_by = cms.message_imprint_checker(info)
            stamps = [await _check_time_stamp(token, digest_by, roots) for token in tokens]
    except Exception:
        checked = _unreadable(extract_contents(value))
    if checked.intact and not _is_unchanged(pdf, embedded, later):
        checked = replace(checked, intact=False)
    if is_time_stamp(value):
        return Signature(None, [checked])
    return Signature(checked, stamps if checked.intact else [])


def _is_unchanged(pdf: bytes, embedded: EmbeddedPdfSignature, later: Sequence[Any]) -> bool:
    """Say whether only signatures, time-stamps and validation data follow this one."""
    embedded.compute_integrity_info()
    if embedded.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return True
    added = embedded.diff_result
    if not (
        isinstance(added, DiffResult)
        and added.modification_level != ModificationLevel.NONE  # bytes that are no revision
        and embedded.summarise_integrity_info()["docmdp_ok"]
        and pdf.rstrip().endswith(b"%%EOF")
    ):
        return False
    if not all(map(is_time_stamp, later)):
        return True  # a later signer may add a stamp, and answers for it
    return bool(later or "/DSS" in embedded.reader.root) and _shows_the_same(pdf, embedded, added)


def _shows_the_same(pdf: bytes, embedded: EmbeddedPdfSignature, added: DiffResult) -> bool:
    """Say whether a reader sees just what was signed.

    Anyone can get a time-stamp for any file, so it must bring nothing that shows. pyHanko's level
    LTA_UPDATES will not do: it allows a new title, and forbids an empty appearance.
    """
    reader, new = embedded.reader, {}
    for name, _, field in fields.enumerate_sig_fields(reader):
        if reader.xrefs.get_introducing_revision(field.reference) > embedded.signed_revision:
            new[name] = field.get_object()
    _, _, start, length = embedded.byte_range
    signed = pdf[: start + length]
    return (
        added.changed_form_fields <= new.keys()
        and all(map(takes_no_room, new.values()))
        and contents_of(signed).says_the_same(contents_of(pdf))
        and _titles_of(signed) == _titles_of(pdf)
    )


def _titles_of(pdf: bytes) -> set[str]:
    """Collect the titles that a viewer may show above the pages."""
    reader = reader_of(pdf)
    info, xmp = reader.metadata, reader.xmp_metadata
    in_xmp = (xmp.dc_title if xmp else None) or {}
    return set(filter(None, (info.title if info else None, *in_xmp.values())))


class Signer:
    """The key stays in this process's memory, and is written nowhere."""

    def __init__(
        self, key: Path, seal: Picture | None, service: str | None, passphrase: str | None = None
    ) -> None:
        self._key, self._seal = _open_key(key, passphrase), seal
        self._service = _TimeStampService(service, timeout=_SECONDS_TO_WAIT) if service else None

    def signed(self, pdf: bytes) -> bytes:
        field, style = fields.SigFieldSpec("Publisher"), None
        if self._seal:
            reader = reader_of(pdf)
            if (place := reader.named_destinations.get("seal")) is None:
                raise RefusalError('a template has no element with id="seal" to put the stamp on')
            page, left, top = reader.get_destination_page_number(place), place.left, place.top
            box = (int(left), int(top) - _SEAL_POINTS, int(left) + _SEAL_POINTS, int(top))
            field = replace(field, on_page=page, box=box, readable_field_name="印章 Seal")
            picture = PdfImage(_ink_of(self._seal))
            style = stamp.StaticStampStyle(background=picture, border_width=0)
        about = signers.PdfSignatureMetadata("Publisher", subfilter=fields.SigSeedSubFilter.PADES)
        signer = signers.PdfSigner(about, self._key, timestamper=self._service, stamp_style=style)
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        fields.append_signature_field(writer, field)
        if self._seal:
            _tag_stamp(writer)
        return bytes(signer.sign_pdf(writer).getvalue())


def _tag_stamp(writer: Any) -> None:
    """Put the newest field among the document's tags, as PDF/UA asks of a field that shows."""
    tags, widget = writer.root["/StructTreeRoot"], writer.root["/AcroForm"]["/Fields"].raw_get(-1)
    document, parents = tags["/K"].raw_get(0), tags["/ParentTree"]["/Nums"]
    name, page = generic.NameObject, widget.get_object().raw_get("/P")
    pointer = generic.DictionaryObject({name("/Type"): name("/OBJR"), name("/Obj"): widget})
    tag = {name("/S"): name("/Form"), name("/P"): document, name("/Pg"): page, name("/K"): pointer}
    form = writer.add_object(generic.DictionaryObject(tag))
    widget.get_object()["/StructParent"] = number = generic.NumberObject(parents[-2] + 1)
    parents.extend((number, form))
    document.get_object()["/K"].append(form)
    writer.mark_update(document)
    writer.update_container(parents)


def _ink_of(seal: Picture) -> Image.Image:
    """Make a scanned seal's paper clear, so that the name under the stamp can be read."""
    picture = Image.open(io.BytesIO(seal.data)).convert("RGBA")
    paper = picture.convert("L").point(lambda grey: 255 * (grey >= _PAPER_GREY))
    picture.paste((255, 255, 255, 0), mask=paper)
    return picture


def _open_key(key: Path, given: str | None) -> Any:
    """Open a PKCS#12 key, or say why it cannot sign."""
    data = key.read_bytes()
    passphrase = (os.environ.get(PASSPHRASE, "") if given is None else given).encode() or None
    try:
        loaded: Any = signers.SimpleSigner.load_pkcs12_data(data, (), passphrase)
    except Exception as error:  # a file that lacks its key or its certificate raises others
        cause = error.__cause__
        is_sm2 = _SM_ARC in str(cause) or _mentions_sm2(data)
        if is_sm2 or isinstance(cause, UnsupportedAlgorithm):
            template = N_("{key} is an unsupported key ({kind}). Use an RSA, ECDSA or EdDSA key")
            raise RefusalError(template, key=key, kind="SM2" if is_sm2 else cause) from error
        template = N_("{key} is not a PKCS#12 key that ${variable} opens")
        raise RefusalError(template, key=key, variable=PASSPHRASE) from error
    first, last = loaded.signing_cert.not_valid_before, loaded.signing_cert.not_valid_after
    if not first <= datetime.now(timezone.utc) <= last:
        template = N_("{key} is valid only from {first} to {last}")
        raise RefusalError(template, key=key, first=first.date(), last=last.date())
    return loaded


class _TimeStampService(HTTPTimeStamper):
    """Asks a time-stamp service, and checks its answer, of which pyHanko checks only the nonce."""

    async def async_request_tsa_response(self, req: Any) -> Any:
        response = await super().async_request_tsa_response(req)
        # A refusal holds no token, without which asn1crypto reads none of the response.
        status = PKIStatusInfo.load(response.contents).native
        if status["status"] != "granted":
            reasons = status["status_string"] or status["fail_info"] or [status["status"]]
            raise TimestampRequestError("; ".join(map(str, reasons)))
        return response

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> Any:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
        except Exception as error:  # a wrong answer can raise nearly anything
            raise self._refusal(_why_unanswered(error)) from error
        checked = await _check_time_stamp(token["content"], lambda _: message_digest, [])
        if method := checked.unsupported or checked.weak:
            raise self._refusal("signs with {name}, which `verify` does not accept", name=method)
        if not checked.intact or checked.time is None:
            raise self._refusal(_NOT_A_TIME_STAMP)
        if not checked.may_time_stamp:
            raise self._refusal("has a certificate that has expired, or is not for time-stamping")
        if abs(checked.time - datetime.now(timezone.utc)) > _CLOCKS_MAY_DIFFER:
            template = N_("says that it is {time} UTC, so its clock or this computer's is wrong")
            raise self._refusal(template, time=f"{checked.time:%Y-%m-%d %H:%M}")
        return token

    def _refusal(self, why: str | Phrase, /, **values: object) -> RefusalError:
        host = urlsplit(self.url).netloc.rpartition("@")[2]  # without any password
        template = N_(
            "the time-stamp service at {host} {why}. Nothing was issued. "
            "Try again, or change timestamp_url in site.yaml"
        )
        return RefusalError(template, host=host, why=phrase(why, **values))


def _why_unanswered(error: Exception) -> Phrase:
    cause = error.__cause__ or error
    if isinstance(cause, TimeoutError | asyncio.TimeoutError):
        return phrase("did not answer within {seconds} seconds", seconds=_SECONDS_TO_WAIT)
    if status := getattr(cause, "status", None):
        return phrase("answered with HTTP status {status}", status=status)
    if isinstance(cause, TimestampRequestError):
        return phrase("refused the request ({reason})", reason=cause)
    if isinstance(cause, OSError):
        return phrase("cannot be reached ({reason})", reason=os_reason(cause, str(cause)))
    return _NOT_A_TIME_STAMP
