from openpyxl import Workbook, load_workbook

from carbonpress.core.problems import Place, Problems
from tests.support import BARE, BEV, refusal, snapshot


def test_a_thousand_alike_read_as_one(project):
    rows = [BARE | {"id": n, "curb_mass_kg": f"{n}斤" if n != 500 else 1500} for n in range(1001)]
    project.vehicles(*rows, BEV | {"stars": 1})
    first, others, different, _ = refusal(project.command("check")).splitlines()
    assert 'row 2, column E "curb_mass_kg": found "0斤"' in first
    assert others == "  and 999 more like it, in rows 3–501, 503–1002"
    assert "found 1, but 4" in different


def test_problems_in_chinese(project):
    message = refusal(
        project.vehicles(BEV | {"curb_mass_kg": "重"}).command("check", "--lang", "zh")
    )
    assert "第 2 行，E 列“curb_mass_kg”：填的是“重”；应为一个以 kg 为单位的数字" in message


def test_a_marked_copy_explains_each_faulty_cell(project):
    book = Workbook()
    book.active.append([*BARE, "整备质量(kg)"])
    book.active.append([*BARE.values(), 1.88])
    project.vehicles(BARE | {"model": "=1+1", "total_score": 101})
    book.save(project.content / "vehicles" / "batch.xlsx")
    before, folder = snapshot(project.content), project.folder / "marked"
    assert project.command("check", "--marked", folder, "--lang", "zh").exit_code == 1
    assert snapshot(project.content) == before

    marked = load_workbook(folder / "vehicles" / "batch.xlsx.marked.xlsx")
    assert "请检查单位和小数点" in marked.worksheets[0]["D2"].comment.text
    assert marked.worksheets[0]["D2"].fill.fgColor.rgb.endswith("F8C9C4")
    assert "第 2 行" in marked["问题清单"]["A1"].value
    from_csv = load_workbook(folder / "vehicles" / "results.csv.marked.xlsx").worksheets[0]
    assert (from_csv["B2"].value, from_csv["B2"].data_type) == ("=1+1", "s")
    assert "不大于 100" in from_csv["D2"].comment.text


def test_an_issued_row_is_spared_its_warnings_and_objections_until_it_is_issued_anew():
    problems, row = Problems(), Place("results.csv", row=2)
    problems.warning(row, "a warning")
    problems.waivable_error(row, "an objection")
    problems.error(row, "an error")
    problems.warning(row._replace(row=3), "another row's")
    problems.dismiss_warnings(row, is_public=True)
    assert [str(each.message) for each in problems] == ["an error", "another row's"]
    problems.heed(row)
    assert problems.count("error") == 2
