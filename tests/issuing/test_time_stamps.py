"""Time-stamps: asking a service for them, accepting them, and what they prove years later."""

import io
import threading

import pytest
from asn1crypto import tsp
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore

from carbonpress.core.problems import RefusalError
from carbonpress.publishing.pdf import signatures
from carbonpress.workflows.verify import fault_in_seal
from tests.issuing.season import SETTINGS, verified
from tests.issuing.test_signatures import assert_valid, hand_back, output, with_a_note
from tests.keys import (
    AUTHORITY,
    PASSPHRASE,
    TIME_STAMPING,
    day,
    findings,
    make_key,
    sealed_outside,
    serving,
    time_stamped,
    time_stamper,
    with_last_signature,
)
from tests.support import refusal, snapshot

IN_TIME = "A time-stamp shows that it was signed before the key ran out"
CHANGED = "changed since it was signed"


@pytest.fixture(scope="module")
def clock(tmp_path_factory):
    """A time-stamp service's key, which outlives the signers' keys."""
    return make_key(tmp_path_factory.mktemp("keys"), "Clock", (-9, 100), purpose=TIME_STAMPING)


def answering(service):
    return lambda request: service.request_tsa_response(request).dump()


def test_issue_has_each_signature_time_stamped(new_season, signed, key, clock, monkeypatch):
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
    season = new_season()
    (season.content / "seal.png").write_bytes((signed.content / "seal.png").read_bytes())
    with serving(answering(time_stamper(clock))) as url:
        season.settings(f"{SETTINGS}seal: seal.png\ntimestamp_url: {url}").issue(
            "bev", "--key", key
        )
    files = [season.certificate("bev"), season.report]
    trust = ("--trust", key.with_suffix(".pem"), "--trust", clock.with_suffix(".pem"))
    for file in files:
        said = verified(file, *trust, "--now", day(60).isoformat())
        assert IN_TIME in said["proved"]
        assert "When it was signed" not in said["not proved"]
        checked = output("pdfsig", "-nocert", file)
        assert ("Total document signed" in checked, "is Valid" in checked) == (True, True)
    files.append(again := season.folder / "again.pdf")
    again.write_bytes(time_stamped(files[0].read_bytes(), time_stamper(clock)))
    assert findings(again.read_bytes(), key, clock)["FAILED"] == ""
    assert_valid(files)


def test_a_service_that_fails_midway_issues_nothing(unissued, key, clock, monkeypatch):
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
    answer, asked = answering(time_stamper(clock)), []

    def tiring(request):
        asked.append(request)
        return answer(request) if len(asked) < 5 else 503

    with serving(tiring) as url:
        unissued.settings(f"{SETTINGS}timestamp_url: {url}")
        said = refusal(unissued.try_issue("--all", "--key", key))
        assert "answered with HTTP status 503. Nothing was issued" in said
        assert (list(unissued.register.glob("*/*")), snapshot(unissued.archive)) == ([], {})
        assert "not signed" in unissued.issue("total").stdout  # with no key, it is not asked
    assert len(asked) == 5


def test_a_service_that_will_not_do(unsigned, key, clock, tmp_path, monkeypatch):
    monkeypatch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
    good = answering(time_stamper(clock))

    def why(url):
        with pytest.raises(RefusalError, match=r"service at 127\.0\.0\.1:\d+ ") as caught:
            signatures.Signer(key, None, url.replace("//", "//me:secret@")).signed(unsigned)
        assert "secret" not in str(caught.value)
        return str(caught.value)

    def for_other_bytes(request):
        request["message_imprint"]["hashed_message"] = bytes(32)
        return good(request)

    def replayed(request):
        request["nonce"] = 1
        return good(request)

    status = tsp.PKIStatusInfo({"status": "rejection", "status_string": ["no credit"]}).dump()
    expired = make_key(tmp_path, "Old", (-9, -1), purpose=TIME_STAMPING)
    for answer, words in [
        (lambda _: b"<html>", "not a valid time-stamp"),
        (lambda _: b"", "not a valid time-stamp"),
        (lambda request: good(request)[:-4] + bytes(4), "not a valid time-stamp"),
        (for_other_bytes, "not a valid time-stamp"),
        (replayed, "not a valid time-stamp"),
        (lambda _: bytes([0x30, len(status)]) + status, "no credit"),
        (answering(time_stamper(clock, digest="sha1")), "signs with SHA-1"),
        (answering(time_stamper(clock, on=2)), "its clock or this computer's is wrong"),
        (answering(time_stamper(expired)), "has expired"),
        (answering(time_stamper(key)), "not for time-stamping"),
    ]:
        with serving(answer) as url:
            assert words in why(url)
    assert "cannot be reached" in why(url)

    monkeypatch.setattr(signatures, "_SECONDS_TO_WAIT", 0.1)
    given_up = threading.Event()
    with serving(lambda _: given_up.wait() and None) as url:
        try:
            assert "did not answer within" in why(url)
        finally:
            given_up.set()


def with_validation_data(pdf):
    last = PdfFileReader(file := io.BytesIO(pdf)).embedded_signatures[-1]
    DocumentSecurityStore.add_dss(file, last.pkcs7_content, certs=[last.signer_cert])
    return file.getvalue()


def appearance(writer, field, drawing=b""):
    box = generic.ArrayObject(map(generic.NumberObject, (0, 0, 9, 9)))
    stream = generic.StreamObject({generic.NameObject("/BBox"): box}, stream_data=drawing)
    field["/AP"] = generic.DictionaryObject({generic.NameObject("/N"): writer.add_object(stream)})


@pytest.mark.parametrize("steps", ["T", "TT", "DT", "TD", "TDT", "A", "ST", "TS", "TSDTT"])
def test_document_time_stamps_may_follow(ours, key, other_key, clock, steps):
    service = time_stamper(clock)
    add = {
        "T": lambda pdf: time_stamped(pdf, service),
        "A": lambda pdf: time_stamped(pdf, service, edit=appearance),  # an empty one
        "D": with_validation_data,
        "S": lambda pdf: sealed_outside(pdf, other_key),
    }
    for step in steps:
        ours = add[step](ours)
    said = findings(ours, key, clock, on=60)
    assert (said["FAILED"], fault_in_seal(ours)) == ("", None)
    assert said["proved"].count("by Clock, whom you trust") == steps.count("T") + steps.count("A")
    assert IN_TIME in said["proved"]
    assert ("later signature hides nothing" in said["not proved"]) == ("S" in steps)


def painted(*box):
    def edit(writer, field):
        field["/Rect"] = generic.ArrayObject(map(generic.NumberObject, box))
        appearance(writer, field, b"1 g 0 0 9 9 re f")

    return edit


def retitled(writer, _):
    writer.document_meta.title = "5 stars"


def redrawn(writer, _):
    stream = generic.StreamObject(stream_data=b"1 g 200 400 200 80 re f")
    writer.add_stream_to_page(0, writer.add_object(stream))


@pytest.mark.parametrize(
    "edit", [painted(200, 400, 400, 480), painted(200, 400, 400, 480, 0), retitled, redrawn]
)
def test_a_time_stamp_brings_no_change_with_it(ours, key, clock, edit):
    pdf = time_stamped(ours, time_stamper(clock), edit=edit)
    assert CHANGED in findings(pdf, key, clock)["FAILED"]
    assert "changed since signing" in str(fault_in_seal(pdf))


def test_a_change_before_or_after_a_time_stamp_fails(ours, key, clock):
    service = time_stamper(clock)
    stamped = time_stamped(ours, service)
    for pdf in (time_stamped(with_a_note(ours), service), with_a_note(stamped), stamped + b"more"):
        said = findings(pdf, key, clock)
        assert CHANGED in said["FAILED"]
        assert "Signed by" not in said["proved"]
        assert fault_in_seal(pdf)


def test_seal_keeps_a_time_stamp_unless_it_shows(issued, other_key, clock):
    service, unsigned = time_stamper(clock), issued.certificate("bev").read_bytes()
    showing = time_stamped(unsigned, service, edit=painted(200, 400, 400, 480))
    assert "is not a copy" in refusal(hand_back(issued, sealed_outside(showing, other_key)))
    sealed = sealed_outside(time_stamped(unsigned, service), other_key, service=service)
    assert "now the certificate" in hand_back(issued, time_stamped(sealed, service)).stdout


def test_a_broken_time_stamp_fails(ours, unsigned, key, clock):
    service = time_stamper(clock)
    stamped = time_stamped(ours, service)
    elsewhere = PdfFileReader(io.BytesIO(time_stamped(unsigned, service))).embedded_signatures[0]

    def forged(token):
        token["content"]["signer_infos"][0]["signature"] = bytes(256)

    def inner(message):
        forged(message["content"]["signer_infos"][0]["unsigned_attrs"][0]["values"][0])

    for pdf in (
        with_last_signature(stamped, forged),
        with_last_signature(stamped, lambda _: b"rubbish"),
        with_last_signature(stamped, lambda _: elsewhere.pkcs7_content),
        with_last_signature(sealed_outside(unsigned, key, service=service), inner),
    ):
        said = findings(pdf, key, clock, on=60)
        assert said["FAILED"].startswith("A time-stamp is damaged")
        assert "stamp" not in said["proved"]
        assert "damaged time-stamp" in str(fault_in_seal(pdf))


def test_a_time_stamp_alone_is_no_signature(unsigned, clock):
    pdf = time_stamped(unsigned, time_stamper(clock))
    said = findings(pdf)
    assert ("not signed" in said["not proved"], said["FAILED"]) == (True, "")
    assert "not signed" in findings(pdf, clock)["FAILED"]
    assert "time-stamp is damaged, or the file" in findings(with_a_note(pdf))["FAILED"]
    assert str(fault_in_seal(pdf)) == "has a time-stamp, but no signature"
    assert "cover its signer (Clock)" in findings(sealed_outside(unsigned, clock), clock)["FAILED"]


def test_time_stamps_that_leave_the_time_unproved(unsigned, key, clock, tmp_path):
    own = make_key(tmp_path, "Own", (-9, 100), under=key, purpose=TIME_STAMPING)
    for service, trusted, words in [
        (time_stamper(clock), (), "--trust does not cover its service (Clock)"),
        (time_stamper(clock, on=40), (clock,), "no time-stamp that can be relied on"),
        (time_stamper(clock, on=-20), (clock,), "Clock had no valid certificate"),
        (time_stamper(clock, digest="sha1"), (clock,), "SHA-1 is too weak to trust"),
        (time_stamper(key), (), "Publisher had no valid certificate"),
        (time_stamper(own), (), "the certificate of Own ran out"),
    ]:
        said = findings(sealed_outside(unsigned, key, service=service), key, *trusted, on=60)
        assert words in said["not proved"]
        assert "When it was signed" in said["not proved"]
        assert (IN_TIME in said["proved"], said["FAILED"]) == (False, "")


def test_a_later_time_stamp_renews_one_whose_service_has_expired(ours, key, clock, tmp_path):
    successor = make_key(tmp_path, "Successor", (50, 4000), purpose=TIME_STAMPING)
    pdf = time_stamped(ours, time_stamper(clock))
    renewed, too_late = (time_stamped(pdf, time_stamper(successor, on)) for on in (90, 110))
    assert IN_TIME in findings(renewed, key, clock, successor, on=3000)["proved"]
    for each in (pdf, too_late):
        said = findings(each, key, clock, successor, on=3000)
        assert "the certificate of Clock ran out" in said["not proved"]
        assert (IN_TIME in said["proved"], said["FAILED"]) == (False, "")


def claiming(on):
    def edit(signature):
        del signature["/M"]
        if on is not None:
            signature["/M"] = generic.pdf_date(day(on))

    return edit


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    """A root, a signer whose chain ends with its middle on day 30, and a time-stamp service."""
    folder = tmp_path_factory.mktemp("keys")
    root = make_key(folder, "Root", (-99, 9000), purpose=AUTHORITY)
    middle = make_key(folder, "Middle", (-99, 30), under=root, purpose=AUTHORITY)
    service = make_key(folder, "Clock", (-99, 100), under=root, purpose=TIME_STAMPING)
    return root, make_key(folder, "Lab", (-9, 70), under=middle), service


@pytest.mark.parametrize(
    ("claimed", "stamped", "today", "verdict", "words"),
    [
        (0, None, 60, "not proved", "no time-stamp that can be relied on"),
        (None, None, 60, "not proved", "no time-stamp that can be relied on"),
        (-50, None, 60, "not proved", "no time-stamp that can be relied on"),
        (50, None, 60, "FAILED", "signed it after the key ran out"),
        (50, None, 5, "proved", "Signed by Lab"),
        (None, None, 5, "proved", "Signed by Lab"),
        (None, None, -20, "FAILED", "before the key became valid"),
        (None, 0, 60, "proved", IN_TIME),
        (50, 0, 60, "proved", IN_TIME),
        (0, 50, 60, "not proved", "no time-stamp that can"),
        (0, -20, 60, "FAILED", "before the key became valid"),
    ],
)
def test_whose_clock_is_believed(unsigned, chain, claimed, stamped, today, verdict, words):
    root, lab, service = chain
    pdf = sealed_outside(unsigned, lab, edit=claiming(claimed))
    if stamped is not None:
        pdf = time_stamped(pdf, time_stamper(service, stamped))
    said = findings(pdf, root, on=today)
    assert words in said[verdict]
    assert ("Signed by Lab" in said["proved"]) == (verdict != "FAILED") == (not said["FAILED"])
