"""SM2, SHA-1 and MD5 are named as the reason, and never called tampering or a wrong passphrase."""

import subprocess

import pytest
from asn1crypto import pem, x509
from pyhanko.pdf_utils import generic

from carbonpress.workflows.verify import fault_in_seal
from tests.issuing.test_signatures import hand_back, with_a_note
from tests.keys import (
    PASSPHRASE,
    TIME_STAMPING,
    findings,
    make_key,
    sealed_outside,
    time_stamped,
    time_stamper,
    with_last_signature,
)
from tests.support import program, refusal


def key_by_openssl(folder, name, *options):
    """Make what the cryptography package will not."""
    key, certificate, both = (folder / f"{name}.{ending}" for ending in ("key", "pem", "p12"))
    locked = ("-passout", f"pass:{PASSPHRASE}")
    for command in (
        (
            "req",
            "-x509",
            "-nodes",
            "-subj",
            f"/CN={name}",
            "-keyout",
            key,
            "-out",
            certificate,
            *options,
        ),
        ("pkcs12", "-export", "-in", certificate, "-inkey", key, "-out", both, *locked),
    ):
        subprocess.run([program("openssl"), *command], check=True, capture_output=True)
    return both


@pytest.fixture(scope="module")
def sm2(tmp_path_factory):
    return key_by_openssl(tmp_path_factory.mktemp("keys"), "National", "-newkey", "sm2", "-sm3")


def as_sm2(key, *, national_syntax=False):
    """Give a signature SM2's certificate and identifiers. Its value is never read."""
    certificate = x509.Certificate.load(pem.unarmor(key.with_suffix(".pem").read_bytes())[2])

    def edit(message):
        data = message["content"]
        data["certificates"] = [certificate]
        signer = data["signer_infos"][0]
        signer["sid"].chosen["issuer"] = certificate.issuer
        signer["sid"].chosen["serial_number"] = certificate.serial_number
        signer["digest_algorithm"] = {"algorithm": "1.2.156.10197.1.401"}
        signer["signature_algorithm"] = {"algorithm": "1.2.156.10197.1.501"}
        der = message.dump(force=True)
        if national_syntax:  # a content type of GB/T 35275, in place of PKCS#7's
            body = bytes.fromhex("060a2a811ccf550601040202") + der[15:]
            return b"\x30\x82" + len(body).to_bytes(2, "big") + body
        return der

    return edit


def in_format(name):
    return lambda signature: signature.update({"/SubFilter": generic.NameObject(name)})


def test_an_sm2_key_cannot_sign(unissued, sm2, monkeypatch):
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
    assert "is an unsupported key (SM2)" in refusal(unissued.try_issue("total", "--key", sm2))


def test_an_sm2_certificate_cannot_be_trusted(ours, key, sm2):
    assert "National.pem holds an SM2 certificate" in findings(ours, sm2)["FAILED"]
    said = findings(ours, sm2, key)
    assert ("holds an SM2 certificate" in said["not proved"], said["FAILED"]) == (True, "")


@pytest.mark.parametrize("national", [False, True])
def test_an_sm2_signature_is_named(issued, ours, key, sm2, national):
    def sealed(pdf):
        edit = in_format("/GM.sm2cms.detached") if national else None
        pdf = sealed_outside(pdf, key, edit=edit)
        return with_last_signature(pdf, as_sm2(sm2, national_syntax=national))

    alone, after_ours = sealed(issued.certificate("bev").read_bytes()), sealed(ours)
    words = "A signature uses SM2"
    assert findings(alone, key)["FAILED"] == f"{words}, which carbonpress cannot check.\n"
    assert "uses SM2" in refusal(hand_back(issued, alone))
    for said in (findings(alone), findings(after_ours, key)):
        assert (words in said["not proved"], said["FAILED"]) == (True, "")
    assert "Signed by Publisher" in said["proved"]
    assert "changed since" in findings(with_a_note(after_ours), key)["FAILED"]


def test_an_sm2_time_stamp_is_named(ours, key, sm2, tmp_path):
    service = time_stamper(make_key(tmp_path, "Clock", purpose=TIME_STAMPING))
    pdf = time_stamped(ours, service)
    pdf = with_last_signature(pdf, as_sm2(sm2))
    said = findings(pdf, key)
    assert ("A time-stamp uses SM2" in said["not proved"], said["FAILED"]) == (True, "")
    assert "uses SM2" in str(fault_in_seal(pdf))


@pytest.mark.parametrize(("digest", "name"), [("sha1", "SHA-1"), ("md5", "MD5")])
def test_a_weak_hash_is_named(unsigned, key, digest, name):
    pdf = sealed_outside(unsigned, key, digest=digest)
    line = f"The signature by Publisher relies on {name}, which is too weak to trust.\n"
    assert findings(pdf, key)["FAILED"] == line
    assert line in findings(pdf)["not proved"]
    assert fault_in_seal(pdf) is None
    assert "changed since" in findings(with_a_note(pdf))["FAILED"]


def test_an_old_sha_1_format_is_named(unsigned, key):
    pdf = sealed_outside(unsigned, key, edit=in_format("/adbe.pkcs7.sha1"))
    assert findings(pdf, key)["FAILED"].startswith("A signature uses SHA-1")
    assert "uses SHA-1" in str(fault_in_seal(pdf))


def test_a_weak_certificate_is_named(unsigned, tmp_path):
    root = key_by_openssl(tmp_path, "Root", "-newkey", "rsa:2048", "-sha1")
    under = ("-CA", root.with_suffix(".pem"), "-CAkey", root.with_suffix(".key"))
    weak = key_by_openssl(tmp_path, "Weak", "-newkey", "rsa:2048", "-sha1", *under)
    assert "Weak relies on SHA-1" in findings(sealed_outside(unsigned, weak), root)["FAILED"]
    # How a certificate was signed does not matter if it is trusted itself.
    for each in (root, weak):
        assert "Signed by" in findings(sealed_outside(unsigned, each), each)["proved"]
    short = make_key(tmp_path, "Short", bits=1024)
    assert "relies on RSA-1024" in findings(sealed_outside(unsigned, short), short)["FAILED"]
