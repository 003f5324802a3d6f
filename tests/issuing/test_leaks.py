"""The last check of a finished site."""

import io
from pathlib import Path

import pytest
from pypdf import PdfWriter

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.workflows.leaks import check_for_leaks
from tests.issuing.season import CAR, CONTACT, CORRECTED, FREIGHT, LIFTS, SUPPLIER, TOTAL, WAITING
from tests.support import TOTAL_ONLY, refusal, snapshot, write_table


def with_news(project, text):
    project.write("pages/news.md", f"---\ntitle: 消息\n---\n{text}\n")
    return project


@pytest.mark.parametrize(
    ("secret", "kind"),
    [
        (CONTACT, "a contact"),
        ("000-5550123", "a contact"),
        ("机密法人", "a legal representative"),
        ("机密路 18 号", "a maker's address"),
        ('A&B "Motors"', "a supplier"),
        ("机密运单", "an inventory's source"),
        (WAITING["model"], "an unpublished name"),
        ("草稿车型", "an unpublished name"),
    ],
)
def test_a_leak_stops_the_build_and_says_where(project, secret, kind):
    maker = {"maker": CAR["maker"], "contact": f"{CONTACT} 电话 000-5550123"}
    maker |= {"legal_representative": "机密法人", "address": "机密路 18 号"}
    write_table(project.content / "makers/makers.csv", [maker])
    project.inventory(FREIGHT | {"supplier": 'A&B "Motors"', "data_source": "机密运单"})
    project.vehicles(CAR, WAITING, TOTAL | {"model": "草稿车型", "draft": "yes"}).build()
    before = snapshot(project.site)
    said = refusal(with_news(project, f"本季有 {secret} 等。").try_build())
    assert (
        f'{project.site / "pages/news/index.html"}: "{secret}" ({kind}) would be published' in said
    )
    assert snapshot(project.site) == before
    assert secret in refusal(project.command("check"))


def test_a_maker_may_be_named_after_its_town(project):
    maker = {"maker": TOTAL["maker"], "full_name": "东山市汽车厂", "address": "东山市"}
    write_table(project.content / "makers/makers.csv", [maker])
    with_news(project.vehicles(TOTAL), "东山市汽车厂").build()


@pytest.mark.parametrize("secret", [WAITING["model"], CONTACT])
def test_secrets_outlast_their_rows(issued, secret):
    issued.table.unlink()
    assert f'"{secret}" (a' in refusal(with_news(issued, secret).command("check"))


def test_a_reason_may_not_name_what_the_same_run_issues_for_later(issued):
    issued.vehicles(CAR, CORRECTED, WAITING | {"total_score": 81})
    said = refusal(issued.try_issue("--all", "--revise", "--reason", f"与{WAITING['model']}抄反"))
    assert "total.reason" in said
    assert "waiting.reason" not in said


def test_a_withdrawal_may_not_name_the_revision_that_waits(issued):
    issued.vehicles(CAR, WAITING, TOTAL | {"model": "改款新名", "publish_at": LIFTS})
    issued.issue("total", "--revise", "--reason", "更名")
    assert "(an unpublished name)" in refusal(issued.withdraw("total", "改款新名停产"))


def test_a_reason_may_not_name_a_supplier_that_only_the_archive_knows(issued):
    issued.inventory(FREIGHT | {"supplier": "另一家"})
    assert "(a supplier)" in refusal(issued.withdraw("bev", f"{SUPPLIER}数据不实"))
    issued.vehicles(CAR | {"curb_mass_kg": "unreadable"})
    assert "(a supplier)" in refusal(issued.withdraw("bev", f"{SUPPLIER}数据不实"))
    assert issued.withdraw("bev").exit_code == 0


def test_a_name_is_no_secret_once_it_is_published(project):
    with_news(project.vehicles(WAITING), WAITING["model"]).build("--now", LIFTS)
    assert WAITING["model"] in project.page("pages/news")


def test_a_retest_under_the_same_name_is_no_leak(issued):
    retest = TOTAL | {"id": "retest", "certificate_no": "C-4", "publish_at": LIFTS}
    issued.vehicles(CAR, TOTAL, WAITING, retest).build("--strict")
    assert list(issued.published()) == ["bev", "total"]


def test_a_latin_name_must_stand_whole(project):
    project.vehicles(TOTAL_ONLY, WAITING | {"model": "ZX7"})
    with_news(project, "ZX70 上市").build()
    assert "ZX7" in refusal(with_news(project, "新车ZX7上市").try_build())


def test_the_words_of_a_pdf_are_read_once_and_sought_every_time(issued, monkeypatch):
    issued.build()
    monkeypatch.delattr("carbonpress.publishing.pdf.texts.contents_of")
    issued.inventory(FREIGHT | {"supplier": "东山电驱"})  # which the issued public report names
    said = refusal(issued.try_build())
    assert 'public-reports/bev.pdf: "东山电驱" (a supplier)' in said
    assert "Such files: 1" in said


def leaks_in(name, data, secret):
    problems = Problems()
    check_for_leaks({name: data}, {secret: phrase("a supplier")}, Path(), problems)
    return [problem.place.file for problem in problems]


def test_attachments_and_workbooks_are_read():
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.add_attachment("notes.txt", SUPPLIER.encode())
    writer.write(pdf := io.BytesIO())
    for name, data in (("a.pdf", pdf.getvalue()), ("a.xlsx", xlsx_bytes("a", [["x"], [SUPPLIER]]))):
        assert (leaks_in(name, data, SUPPLIER), leaks_in(name, data, CONTACT)) == ([name], [])


def test_a_value_that_a_pdf_breaks_across_lines_is_found(published):
    pdf = published.certificate("bev").read_bytes()
    assert leaks_in("a.pdf", pdf, "绿色出行指数评价证书 Green Mobility") == ["a.pdf"]
