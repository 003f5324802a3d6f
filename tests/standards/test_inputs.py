"""Stored hashes cover these parts of a result's inputs, so no part may ever change."""

from carbonpress.register.events import digest_of
from carbonpress.register.inputs import Part, fingerprint_of, part_of

ROW = {"maker": "甲", "model": "A"}
CONTACT = {"address": "路", "legal_representative": "乙", "contact": "丙", "telephone": "1"}
MAKER = {"maker": "甲", "full_name": "甲公司", **CONTACT}
LINES, FACTORS = [{"item": "钢", "draft": "yes"}], [{"item": "竹", "factor": "1"}]
RELEASE = {"draft": "yes", "edition": "e"}
INPUTS = {
    "row": ROW | RELEASE | {"publish_at": "2027-01-01"},
    "inventory": LINES,
    "maker": MAKER,
    "factors": FACTORS,
}
RATED = {"row": ROW, "inventory": LINES, "maker": {"full_name": "甲公司"}}


def test_each_part_leaves_out_what_it_always_has():
    assert part_of(INPUTS, Part.ATTACHMENT) == INPUTS | {"row": ROW | RELEASE}
    assert part_of(INPUTS, Part.ARCHIVE) == INPUTS | {"row": ROW}
    assert part_of(INPUTS, Part.RATING) == RATED


def test_the_fingerprint_adds_the_edition_and_then_the_factors():
    expected = digest_of([digest_of(RATED), {"km": "1"}, FACTORS])[:12].upper()
    assert fingerprint_of(INPUTS | {"edition": {"km": "1"}}).replace("-", "") == expected
