"""{seq}, over sequences of issues, revisions and withdrawals."""

import json

from tests.issuing.season import TOTAL
from tests.support import pdf_text

PATTERNS = 'certificate_no: "C-{year}-{seq:03}"\nreport_no: "R{seq}"\n'


def car(name, **cells):
    return TOTAL | {"id": name, "model": name, "certificate_no": ""} | cells


def test_a_running_number_is_never_used_twice(unissued):
    def number(name):
        return unissued.events(name)[-1]["number"]

    typed = car("typed", certificate_no="C-2026-002", draft="yes")
    unissued.settings(PATTERNS).vehicles(car("a"), car("b"), car("next", rated_on="2027-01-02"))
    before = json.loads(unissued.command("score", unissued.table, "--json").stdout)["vehicles"]
    assert before[0]["certificate_no"].startswith("C-2026-X")
    unissued.build(pdfs=True)
    assert "预览" in pdf_text(unissued.site / "certificates/b.pdf")
    unissued.issue("b", "next")
    assert "预览" not in pdf_text(unissued.certificate("b"))
    assert (number("b"), number("next")) == ("C-2026-001", "C-2027-001")

    rows = [typed, car("a"), car("b", total_score=80), car("next", rated_on="2027-01-02")]
    unissued.vehicles(*rows).issue("a")
    unissued.issue("b", "--revise", "--reason", "总分有误")
    assert (number("a"), number("b")) == ("C-2026-003", "C-2026-001-R1")

    assert unissued.withdraw("a").exit_code == 0
    unissued.vehicles(*rows[2:], car("c")).issue("c")
    assert number("c") == "C-2026-004"
    unissued.build("--strict")
    assert unissued.published()["c"]["certificate_no"] == "C-2026-004"
