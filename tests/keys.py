"""Throwaway keys, and stand-ins for an outside sealing service and a time-stamp service."""

import io
import threading
from contextlib import contextmanager
from datetime import datetime, timedelta, timezone
from functools import cache
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import cms, tsp
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper

from carbonpress.workflows.verify import signature_findings

PASSPHRASE = "correct-horse-battery"
AUTHORITY = x509.BasicConstraints(ca=True, path_length=None)
TIME_STAMPING = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])


def day(number):
    """The moment this many days from now, by the real clock, which signing goes by."""
    return datetime.now(timezone.utc).replace(microsecond=0) + timedelta(number)


def make_key(folder, name, days=(-1, 30), *, under=None, purpose=None, bits=2048):
    """Make a PKCS#12 file, self-signed or `under` another, with its certificate beside as .pem."""
    key = rsa.generate_private_key(65537, bits)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    issuer, issuers_key, chain = subject, key, []
    if under:
        issuers_key, above, rest = pkcs12.load_key_and_certificates(
            under.read_bytes(), PASSPHRASE.encode()
        )
        issuer, chain = above.subject, [above, *rest]
    serial = x509.random_serial_number()
    builder = x509.CertificateBuilder(issuer, subject, key.public_key(), serial, *map(day, days))
    if purpose:
        builder = builder.add_extension(purpose, critical=True)
    certificate = builder.sign(issuers_key, hashes.SHA256())
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    path = folder / f"{name}.p12"
    path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, chain, locked))
    path.with_suffix(".pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return path


def findings(pdf, *trusted_keys, on=0):
    """What `verify` says of signatures on day `on`: the lines under each verdict."""
    trust = [each.with_suffix(".pem") for each in trusted_keys]
    lines = {"proved": "", "not proved": "", "FAILED": ""}
    for verdict, text in signature_findings(pdf, trust, day(on).date()):
        lines[verdict] += f"{text}\n"
    return lines


@cache
def _opened(key):
    return signers.SimpleSigner.load_pkcs12(key, passphrase=PASSPHRASE.encode())


def sealed_outside(pdf, key, *, service=None, digest=None, edit=None):
    """Add a visible signature. `edit` may change its dictionary before it is signed."""
    field = fields.SigFieldSpec("Service", box=(420, 50, 520, 150))
    pades = fields.SigSeedSubFilter.PADES if edit else None  # only its dictionary gives the time
    about = signers.PdfSignatureMetadata("Service", md_algorithm=digest, subfilter=pades)
    signer = signers.PdfSigner(about, _opened(key), timestamper=service, new_field_spec=field)

    class Writer(IncrementalPdfFileWriter):
        def add_object(self, obj, *arguments, **options):
            if edit and isinstance(obj, signers.SignatureObject):
                edit(obj)
            return super().add_object(obj, *arguments, **options)

    return signer.sign_pdf(Writer(io.BytesIO(pdf))).getvalue()


def time_stamper(key, on=None, digest=None):
    """A time-stamp service in this process, whose clock says that it is day `on`."""
    opened, time = _opened(key), None if on is None else day(on)
    return DummyTimeStamper(
        opened.signing_cert, opened.signing_key, opened.cert_registry, time, override_md=digest
    )


def time_stamped(pdf, service, *, digest="sha256", edit=None):
    """Add a document time-stamp, with no /DSS. `edit` may change the same revision."""
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    name = f"Time{len(pdf)}"
    fields.append_signature_field(writer, fields.SigFieldSpec(name))
    if edit:
        [(_, _, field)] = fields.enumerate_sig_fields(writer, with_name=name)
        edit(writer, field.get_object())
    return signers.PdfTimeStamper(service, name).timestamp_pdf(writer, digest).getvalue()


def with_last_signature(pdf, edit):
    """Change the CMS of the last signature or time-stamp, which its own digest leaves out."""
    *_, (_, value, _) = fields.enumerate_sig_fields(PdfFileReader(io.BytesIO(pdf)))
    old = value.get_object()
    message = cms.ContentInfo.load(old["/Contents"].original_bytes)
    new = edit(message) or message.dump(force=True)
    _, start, end, _ = old["/ByteRange"]
    return pdf[: start + 1] + new.hex().encode().ljust(end - start - 2, b"0") + pdf[end - 1 :]


@contextmanager
def serving(answer):
    """Serve on loopback, and give the address. `answer` turns a request into bytes or a status."""

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = answer(
                tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            )
            if body is None:
                return
            self.send_response(body if isinstance(body, int) else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(b"" if isinstance(body, int) else body)

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
