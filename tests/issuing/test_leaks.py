"""The last check of a finished site."""

import io
import json

import pytest
from pypdf import PdfWriter

from carbonpress.publishing.output.seeking import Seeker
from carbonpress.publishing.pdf.reading import words_in
from tests.issuing.season import CAR, CONTACT, CORRECTED, FREIGHT, LIFTS, SUPPLIER, TOTAL, WAITING
from tests.support import TOTAL_ONLY, refusal, snapshot, write_table

OTHER = TOTAL | {"id": "other", "maker": "别家车厂", "model": "远山 Y2", "certificate_no": "C-9"}


def with_news(project, text):
    project.write("pages/news.md", f"---\ntitle: 消息\n---\n{text}\n")
    return project


def with_two_makers(project, **cells):
    """Only CAR's maker has an inventory."""
    project.inventory(FREIGHT | cells)
    return project.vehicles(CAR, OTHER)


@pytest.mark.parametrize(
    ("secret", "kind", "row"),
    [
        (CONTACT, "a contact", 'makers.csv, row 2, column B "contact"'),
        ("000-5550123", "a contact", "makers.csv, row 2, column B"),
        ("机密法人", "a legal representative", "makers.csv, row 2, column C"),
        ("机密路 18 号", "a maker's address", "makers.csv, row 2, column D"),
        ('A&B "Motors"', "a supplier", "own.csv, row 2"),
        ("机密运单", "an inventory's source", "own.csv, row 2"),
        (WAITING["model"], "an unpublished name", "results.csv, row 3"),
        ("草稿车型", "an unpublished name", "results.csv, row 4"),
    ],
)
def test_a_leak_stops_the_build_and_says_where(project, secret, kind, row):
    maker = {"maker": CAR["maker"], "contact": f"{CONTACT} 电话 000-5550123"}
    maker |= {"legal_representative": "机密法人", "address": "机密路 18 号"}
    write_table(project.content / "makers/makers.csv", [maker])
    project.inventory(FREIGHT | {"supplier": 'A&B "Motors"', "data_source": "机密运单"})
    project.vehicles(CAR, WAITING, TOTAL | {"model": "草稿车型", "draft": "yes"}).build()
    before = snapshot(project.site)
    said = refusal(with_news(project, f"示例汽车本季有 {secret} 等。").try_build())
    assert (
        f'{project.site / "pages/news/index.html"}: "{secret}" ({kind}) would be published' in said
    )
    assert row in said
    assert snapshot(project.site) == before
    assert secret in refusal(project.command("check"))


@pytest.mark.parametrize(
    ("text", "secret"),
    [
        ("新车秘影X7上市", "秘影 X7"),
        ("新车秘影 **X7** 上市", "秘影 X7"),
        ("示例汽车向西岭电池采购", "西岭电池"),
        ("## 示例 E1\n\n- 电机：东山电驱", "东山电驱"),
        ("[来电](tel:+8613800001111)", "8613800001111"),
    ],
)
def test_a_secret_is_found_however_it_is_written(project, text, secret):
    maker = {"maker": CAR["maker"], "telephone": "138 0000 1111"}
    write_table(project.content / "makers/makers.csv", [maker])
    project.inventory(FREIGHT | {"supplier": "东山电驱有限公司、西岭电池"})
    project.vehicles(CAR, WAITING | {"model": "秘影 X7"})
    assert f'"{secret}" (a' in refusal(with_news(project, text).try_build())


def test_a_source_is_no_secret_where_its_maker_is_not_named(project):
    with_two_makers(project, data_source="现场调研")
    # The frame names the maker on every page, and so does the publisher's name.
    project.write("pages/visit.md", "# 走进示例汽车\n")
    settings = (
        "publisher: 示例汽车测评中心\nbase_url: https://example.org/\nfooter: 数据来自现场调研"
    )
    project.write("site.yaml", settings)
    with_news(project, "示例汽车测评中心对别家车厂做了现场调研。").build("--strict")
    project.write("site.yaml", f"{settings}，感谢示例汽车")
    assert '"现场调研" (an inventory' in refusal(project.try_build())


def test_a_longer_name_does_not_name_the_maker_inside_it(project):
    with_two_makers(project).vehicles(CAR, OTHER | {"maker": "示例汽车南方"})
    with_news(project, f"示例汽车南方与{SUPPLIER}合作").build()


def test_a_frozen_reason_may_name_what_another_maker_later_lists(issued):
    issued.vehicles(CAR, TOTAL, WAITING, OTHER).issue("other")
    assert issued.withdraw("other", "南湖物流数据不实").exit_code == 0
    issued.inventory(FREIGHT | {"supplier": "南湖物流有限公司"})
    issued.keep().build()
    assert "南湖物流数据不实" in [each["reason"] for each in issued.data("register")["issues"]]
    # Its own maker's supplier is secret there, even once that maker has another name.
    issued.vehicles(CAR | {"maker": "新名车厂"}, OTHER | {"maker": "新名车厂"}).keep()
    said = refusal(issued.try_build())
    assert 'register.json: "南湖物流" (a supplier)' in said
    assert 'other/index.html: "南湖物流" (a supplier)' in said


def test_a_reason_may_name_another_makers_supplier_but_not_with_that_maker(issued):
    issued.vehicles(CAR, TOTAL, WAITING, OTHER).issue("other")
    assert "(a supplier)" in refusal(issued.withdraw("other", f"误用了示例 E1 的{SUPPLIER}数据"))
    assert issued.withdraw("other", f"{SUPPLIER}数据不实").exit_code == 0


@pytest.mark.parametrize(
    ("setting", "left"),
    [
        ("西岭电池; Acme Co., Ltd.; 走访，抽样", set()),
        ("\n  - 西岭电池有限公司\n  - ACME\n  - 走访，抽样", set()),
        ("Acme", {"西岭电池", "走访，抽样"}),
    ],
)
def test_a_false_alarm_can_be_cleared(project, setting, left):
    with_two_makers(project, supplier="西岭电池有限公司、Acme Co., Ltd.", data_source="走访，抽样")
    with_news(project, "示例汽车：西岭电池有限公司，Acme Co., Ltd.，走访，抽样")
    result = project.settings(f"not_secret: {setting}").try_build()
    assert {e for e in ("西岭电池", "Acme", "走访，抽样") if f'"{e}" (a' in result.stderr} == left
    assert ("not_secret in site.yaml" in result.stderr) == bool(result.exit_code) == bool(left)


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
    issued.vehicles(CAR, WAITING, TOTAL | {"model": "改款新名", "publish_at": LIFTS}).keep()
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
    monkeypatch.delattr("carbonpress.publishing.pdf.reading.contents_of")
    issued.inventory(FREIGHT | {"supplier": "东山电驱"})  # which the issued public report names
    said = refusal(issued.keep().try_build())
    assert 'public-reports/bev.pdf: "东山电驱" (a supplier)' in said
    assert "Such files: 1" in said


def test_a_pdfs_attachments_are_read():
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.add_attachment("notes.txt", SUPPLIER.encode())
    writer.add_attachment("data.json", json.dumps(["东山电驱", "西岭", "电池"]).encode())
    writer.write(pdf := io.BytesIO())
    found = Seeker([SUPPLIER, "东山电驱", "西岭电池"]).found_in(words_in(pdf.getvalue(), None))
    assert found == {SUPPLIER, "东山电驱"}


def test_a_value_that_a_pdf_breaks_across_lines_is_found(published):
    words = words_in(published.certificate("bev").read_bytes(), None)
    assert Seeker(["绿色出行指数评价证书 Green Mobility"]).found_in(words)
