"""What a build publishes once a result has been issued."""

import os
import re
import shutil
import subprocess
import sys

import openpyxl

from tests.issuing.season import CAR, CORRECTED, FREIGHT, LIFTS, SETTINGS, TOTAL, WAITING
from tests.support import NOW, ROOT, pdf_pages, pdf_text, refusal, snapshot, write_table

CLEAN_GRID = "extends: 2026-draft\nelectricity: {rows: {grid: {factor: 0.1}}}"


def test_new_templates_factors_and_settings_change_nothing(issued, published):
    for name in ("generator", "templates"):
        shutil.copytree(ROOT / name, issued.folder / name)
    for template in (issued.folder / "templates").rglob("*.html"):
        template.write_text(template.read_text("utf-8").replace("<body", "<body id=new"), "utf-8")
    issued.settings("edition: clean\nvalid_months: 1").write("editions/clean.yaml", CLEAN_GRID)
    command = [sys.executable, "-m", "carbonpress", "build", "--strict", "--now", NOW]
    environment = os.environ | {"PYTHONPATH": str(issued.folder / "generator")}
    subprocess.run(
        [*command, "--cache", issued.cache], cwd=issued.folder, env=environment, check=True
    )
    assert "<body id=new" in issued.page("vehicles/bev")
    assert issued.data() == published.data()
    for folder in ("site/certificates", "site/public-reports", "reports"):
        assert snapshot(issued.folder / folder) == snapshot(published.folder / folder) != {}


def test_a_result_is_published_just_as_it_was_before_issue(unissued, published):
    unissued.build(pdfs=True)
    rows = [each | {"issued_on": "2027-01-05"} for each in unissued.data()["vehicles"]]
    assert rows == published.data()["vehicles"]
    assert snapshot(unissued.site / "badges") == snapshot(published.site / "badges")


def test_a_changed_row_is_told_and_not_published(issued, published):
    issued.vehicles(CAR | {"brake_temp_c": 47.1, "curb_mass_kg": 1881}, TOTAL, WAITING)
    said = refusal(issued.try_build())
    assert 'row 2: "bev" differs from what was issued' in said
    assert "row.brake_temp_c" in said
    assert "total_score: 83.30 → " in said
    assert not re.search(r"\d{8}", said.partition("differs")[2].splitlines()[0])
    issued.keep().build("--strict")
    assert issued.published()["bev"]["total_score"] == published.published()["bev"]["total_score"]


def test_a_confidential_change_is_named_without_its_value(issued):
    issued.inventory(FREIGHT | {"supplier": "另一家供应厂"})
    said = refusal(issued.try_build("--strict"))
    assert "differs from what was issued: inventory" in said
    assert "供应厂" not in said


def test_a_makers_contact_details_are_no_change_and_reach_later_reports(issued, published):
    maker = {"maker": CAR["maker"], "contact": "新任联络处", "telephone": "010-55501234"}
    write_table(issued.content / "makers/makers.csv", [maker])
    issued.archive.rename(issued.folder / "elsewhere")  # as in a pipeline
    issued.build("--strict")
    assert issued.issue("--all", "--revise", "--reason", "无").stdout == "Nothing to issue.\n"
    issued.issue("bev", "--revise", "--reason", "复测")
    assert "新任联络处" in pdf_text(next(issued.archive.rglob("bev.pdf")))
    write_table(issued.content / "makers/makers.csv", [maker | {"full_name": "另一家公司"}])
    assert "maker.full_name" in refusal(issued.try_build("--strict"))


def test_the_site_needs_no_archive_and_no_build_deletes_the_last_copy_of_a_report(
    issued, published
):
    issued.build("--strict", pdfs=True)
    shutil.rmtree(issued.archive)
    assert "lacks the reports that were issued for bev" in refusal(issued.try_build(pdfs=True))
    issued.build("--strict", "--public-only", pdfs=True)
    assert snapshot(issued.site) == snapshot(published.site)
    issued.withdraw("bev")
    assert "bev.pdf: is the last copy of a report" in refusal(issued.try_build(pdfs=True))
    assert snapshot(issued.reports) == snapshot(published.reports)


def test_a_report_that_was_changed_in_the_archive_is_not_sent(issued):
    issued.report.write_bytes(issued.report.read_bytes() + b"\n")
    assert "lacks the reports that were issued for bev" in refusal(issued.try_build(pdfs=True))
    assert not issued.reports.exists()


def test_a_new_base_url_is_remarked_on(issued):
    said = issued.build("--base-url", "https://example.net/").stderr
    assert "Keep the old addresses answering" in said


def test_the_ledger_lies_beside_the_report(published):
    book = openpyxl.load_workbook(published.reports / "bev.ledger.xlsx", data_only=True)
    totals = [row[1] for row in book.active.values if row[-1] == "kgCO₂e"]
    assert totals[:4] == list(published.published()["bev"]["stages_kgco2e"].values())


def test_issued_only_keeps_the_unissued_off_the_site_and_previews_it(unissued):
    unissued.settings(f"{SETTINGS}publish: issued-only").vehicles(CAR, TOTAL).issue("total")
    unissued.build("--strict", pdfs=True)
    assert list(unissued.published()) == ["total"]
    files = snapshot(unissued.site).items()
    assert [n for n, data in files if "bev." in n or CAR["model"].encode() in data] == []
    for name in ("bev.pdf", "bev.certificate.pdf"):
        assert {"预览未签发" in page for page in pdf_pages(unissued.reports / name)} == {True}
    assert "预览" not in pdf_pages(unissued.site / "certificates/total.pdf")[0]


def test_an_issued_result_waits_for_its_time(issued, published):
    for name, data in snapshot(published.site).items():
        assert "waiting" not in name
        assert WAITING["model"].encode() not in data
    assert [each["number"] for each in published.data("register")["issues"]] == ["C-1", "C-2"]
    issued.build("--strict", "--now", LIFTS)
    assert "waiting" in issued.published()
    certificate = issued.site / "certificates/waiting.pdf"
    assert certificate.read_bytes() == issued.certificate("waiting").read_bytes()


def test_a_revision_that_waits_leaves_the_earlier_one_standing(issued, revised):
    issued.vehicles(CAR, CORRECTED | {"publish_at": LIFTS}, WAITING).keep()
    issued.issue("total", "--revise", "--reason", "复测")
    issued.build("--strict")
    assert issued.published()["total"]["stars"] == 3
    assert "复测" not in issued.page("vehicles/total")
    assert issued.data("register")["issues"][1]["status"] == "current"
    issued.build("--strict", "--now", LIFTS)
    assert issued.published()["total"] == revised.published()["total"]
