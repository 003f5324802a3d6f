"""Throwaway signing keys, and a stand-in for an outside sealing service."""

import io
from datetime import datetime, timedelta, timezone

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers

PASSPHRASE = "correct-horse-battery"


def make_key(folder, name, days=(-1, 30)):
    """Self-signed. Returns the PKCS#12 file; its certificate lies beside it, as .pem."""
    key = rsa.generate_private_key(65537, 2048)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    first, last = (datetime.now(timezone.utc) + timedelta(each) for each in days)
    builder = x509.CertificateBuilder(subject, subject, key.public_key(), 1, first, last)
    certificate = builder.sign(key, hashes.SHA256())
    locked = serialization.BestAvailableEncryption(PASSPHRASE.encode())
    path = folder / f"{name}.p12"
    path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, None, locked))
    path.with_suffix(".pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))
    return path


def sealed_outside(pdf, key):
    signer = signers.SimpleSigner.load_pkcs12(key, passphrase=PASSPHRASE.encode())
    field = fields.SigFieldSpec("Service", box=(420, 50, 520, 150))
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    about = signers.PdfSignatureMetadata("Service")
    return signers.sign_pdf(writer, about, signer, new_field_spec=field).getvalue()
