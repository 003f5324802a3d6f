import pytest
from openpyxl import Workbook

from tests.support import BARE, BEV, TOTAL_ONLY, refusal, run, scored, write_table


def workbook(path, rows, edit=lambda sheet: None):
    book = Workbook()
    book.active.title = "结果"
    for row in rows:
        book.active.append(list(row))
    edit(book.active)
    book.save(path)
    return path


@pytest.fixture
def clean(tmp_path):
    return scored(write_table(tmp_path / "clean.csv", [BEV]))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030", "utf-16"])
def test_encodings(tmp_path, clean, encoding):
    assert scored(write_table(tmp_path / "t.csv", [BEV], encoding)) == clean


def test_a_workbook_with_a_title_reads_like_the_bare_table(tmp_path, clean):
    assert scored(workbook(tmp_path / "t.xlsx", [["测评结果"], [], BEV, BEV.values()])) == clean


def test_chinese_headers(tmp_path):
    row = {"企业名称": "甲", "车型": "乙", "动力类型": "增程式", "整备质量（kg）": 2000, "总分": 75}
    [vehicle] = scored(write_table(tmp_path / "t.csv", [row]))
    assert (vehicle["powertrain"], vehicle["curb_mass_kg"], vehicle["stars"]) == ("erev", 2000, 4)


@pytest.mark.parametrize("name", ["001", "007", "1E5", "NA", "408", "ＧＴ"])
def test_names_stay_as_typed(project, name):
    assert project.score(BARE | {"model": name})[0]["model"] == name


def test_a_cell_formatted_as_a_percentage(tmp_path):
    def as_percentage(sheet):
        sheet["D2"].number_format = "0.0%"

    rows = [[*BARE, "pedal_pct"], [*BARE.values(), 0.245]]
    [vehicle] = scored(workbook(tmp_path / "t.xlsx", rows, as_percentage))
    assert vehicle["indicators"]["pedal_pct"] == 24.5


@pytest.mark.parametrize(
    ("value", "said"), [("#DIV/0!", "the error #DIV/0!"), ("=1+1", "saved without its result")]
)
def test_a_faulty_cell_is_never_a_blank(tmp_path, value, said):
    table = workbook(tmp_path / "t.xlsx", [[*BARE, "total_score"], [*BARE.values(), value]])
    message = refusal(run("score", table))
    assert 'sheet 结果, row 2, column D "total_score"' in message
    assert said in message


def test_merged_rows_share_a_maker_but_an_empty_one_is_reported(tmp_path):
    rows = [BARE, ["甲", "a", "bev"], [None, "b", "bev"], [None, "c", "bev"]]
    table = workbook(tmp_path / "t.xlsx", rows, lambda sheet: sheet.merge_cells("A2:A3"))
    message = refusal(run("score", table))
    assert "row 4" in message
    assert "row 3" not in message


def test_a_stray_comma_is_an_error(project):
    table = project.write("t.csv", "maker,model,powertrain,curb_mass_kg\n甲,乙,bev,1,880\n")
    assert "row 2: found 5 cells under 4 headers" in refusal(run("score", table))


@pytest.mark.parametrize(
    ("name", "data"),
    [("t.xlsx", b"PK\x03\x04junk"), ("t.csv", b"\xff\x00\xff"), ("t.csv", b""), ("t.csv", b'a,"b')],
)
def test_damaged_files_are_named(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    assert name in refusal(run("score", tmp_path / name))


def test_litter_beside_the_tables_is_ignored(project):
    project.vehicles(TOTAL_ONLY).write("vehicles/~$batch.xlsx", "lock")
    project.write("vehicles/.DS_Store", "")
    assert project.command("check", "--strict").exit_code == 0


def test_one_id_in_two_tables_names_both(project):
    write_table(project.vehicles(TOTAL_ONLY).content / "vehicles" / "second.csv", [TOTAL_ONLY])
    lines = refusal(project.command("check")).splitlines()
    [problem] = [line for line in lines if ".csv" in line]
    assert "results.csv, row 2" in problem
    assert "second.csv, row 2" in problem


@pytest.mark.parametrize("path", ["../secret.csv", "/etc/passwd", "C:\\secret.csv", "link.csv"])
def test_a_path_stays_inside_the_content(project, path):
    (project.content / "link.csv").symlink_to(write_table(project.folder / "secret.csv", [BEV]))
    assert "a path inside the content folder" in project.refuse(BEV | {"inventory": path})


@pytest.mark.parametrize("header", ["续航里程(km)", "续航(km)", "纯电续航里程(km)"])
def test_a_header_that_fits_several_columns_names_them_all(project, header):
    said = project.refuse(BARE | {header: 500})
    assert "mean 公告续航(km) / 常温续航(km) / 低温续航(km) / 高速续航(km)?" in said


def test_a_model_year_written_as_a_figure_is_the_year(project):
    years = ("2 026", "2,026", "2026.0", "２０２６", "2026款")
    project.vehicles(*(BARE | {"id": n, "model_year": year} for n, year in enumerate(years)))
    assert [v["model_year"] for v in scored(project.table)] == ["2026"] * 4 + ["2026款"]


def test_dashes_and_code_fences_are_not_rows(project):
    table = project.write("t.csv", "```csv\nmaker,model,powertrain\n甲,乙,bev\n-,—,/\n```\n")
    assert [each["model"] for each in scored(table)] == ["乙"]


@pytest.mark.parametrize("below", ["", ",,\n", "注：待补,,\n"])
def test_a_table_with_only_a_header_passes(project, below):
    project.write("vehicles/empty.csv", f"maker,model,powertrain\n{below}")
    assert project.command("check", "--strict").exit_code == 0
