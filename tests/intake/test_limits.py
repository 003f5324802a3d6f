import zipfile

import pytest
from openpyxl import Workbook

from tests.support import BARE, refusal, run, scored


def test_too_many_rows(project):
    table = project.write("t.csv", "maker,model,powertrain\n" + "a,b,bev\n" * 250_001)
    assert "over the limit of 250,000 rows" in refusal(run("score", table))


def test_too_large_a_file(project):
    with (project.content / "t.csv").open("wb") as file:
        file.truncate(50_000_001)
    assert "over the limit of 50 MB" in refusal(run("score", project.content / "t.csv"))


def test_too_much_when_unpacked(project):
    with zipfile.ZipFile(
        project.content / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(151_000_000))
    assert "unpacks to over" in refusal(run("score", project.content / "t.xlsx"))


@pytest.mark.parametrize("text", ["title: " + "[" * 50, "a: &a [x]\nb: [" + "*a," * 60 + "]"])
def test_yaml_nesting_and_aliases(project, text):
    assert "levels of nesting or 50 aliases" in refusal(project.settings(text).command("check"))


def test_a_sheet_that_claims_a_million_rows(project):
    book = Workbook()
    book.active.append(list(BARE))
    book.active.append(list(BARE.values()))
    book.active["XFD1048576"].number_format = "0.0"
    book.save(project.content / "t.xlsx")
    assert len(scored(project.content / "t.xlsx")) == 1
