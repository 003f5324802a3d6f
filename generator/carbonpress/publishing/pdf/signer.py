"""Signs PDFs as PAdES. The key stays in this process's memory, and is written nowhere."""

import asyncio
import io
import os
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from asn1crypto.tsp import PKIStatusInfo  # type: ignore[import-untyped]
from cryptography.exceptions import UnsupportedAlgorithm
from PIL import Image
from pyhanko import stamp
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.images import PdfImage
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError

from carbonpress.core.pictures import Picture
from carbonpress.core.problems import N_, Phrase, RefusalError, os_reason, phrase
from carbonpress.publishing.pdf.reading import reader_of
from carbonpress.publishing.pdf.signatures import SM_ARC, check_time_stamp, mentions_sm2

PASSPHRASE = "CARBONPRESS_KEY_PASSPHRASE"
_PAPER_GREY = 225
_SEAL_POINTS = 108  # 38 mm, the size of #seal in the templates
_SECONDS_TO_WAIT = 30
_CLOCKS_MAY_DIFFER = timedelta(hours=1)
_NOT_A_TIME_STAMP = phrase("gave an answer that is not a valid time-stamp")


class Signer:
    def __init__(
        self,
        key: Path,
        seal: Picture | None,
        timestamp_url: str | None,
        passphrase: str | None = None,
    ) -> None:
        self._key, self._seal, self._service = _opened(key, passphrase), seal, None
        if timestamp_url:
            self._service = _TimeStampService(timestamp_url, timeout=_SECONDS_TO_WAIT)

    def signed(self, pdf: bytes) -> bytes:
        field, style = fields.SigFieldSpec("Publisher"), None
        if self._seal:
            reader = reader_of(pdf)
            if (place := reader.named_destinations.get("seal")) is None:
                raise RefusalError('a template has no element with id="seal" to put the stamp on')
            page, left, top = reader.get_destination_page_number(place), place.left, place.top
            box = (int(left), int(top) - _SEAL_POINTS, int(left) + _SEAL_POINTS, int(top))
            field = fields.SigFieldSpec(
                "Publisher", on_page=page, box=box, readable_field_name="印章 Seal"
            )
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


def _opened(key: Path, given: str | None) -> Any:
    """Open a PKCS#12 key, or say why it cannot sign."""
    data = key.read_bytes()
    passphrase = (os.environ.get(PASSPHRASE, "") if given is None else given).encode() or None
    try:
        loaded: Any = signers.SimpleSigner.load_pkcs12_data(data, (), passphrase)
    except Exception as error:  # a file that lacks its key or its certificate raises others
        cause = error.__cause__
        if SM_ARC in str(cause) or mentions_sm2(data):
            template = N_(
                "{key} is an SM2 key, which carbonpress cannot sign with. "
                "Use an RSA, ECDSA or EdDSA key"
            )
        elif isinstance(cause, UnsupportedAlgorithm):
            template = N_("{key} is a kind of key that carbonpress cannot sign with: {cause}")
        else:
            template = N_("{key} is not a PKCS#12 key that ${variable} opens")
        raise RefusalError(template, key=key, cause=cause, variable=PASSPHRASE) from error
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
        checked = await check_time_stamp(token["content"], lambda _: message_digest, [])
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
