"""What a maker finds in its ZIP, and what it never does."""

import hashlib
import io
import os
import re
import zipfile
from pathlib import Path

import pytest

from carbonpress.publishing.zips import file_names
from tests.issuing.season import CAR, CONTACT, CORRECTED, LIFTS, SUPPLIER, TOTAL, WAITING
from tests.support import BARE, NOW, Html, pdf_text, refusal, run, snapshot, write_table

COVER, MAKER, RIVAL = "文件清单 Contents.txt", CAR["maker"], "对手汽车"
UTF_8 = 0x800
# Unrated, so its only document is the sheet of results.
TESTED = BARE | {"id": "tested", "maker": RIVAL, "model": "对手 S1", "pedal_pct": 24}


def try_pack(season, *arguments):
    folders = ("--content", season.content, "--archive", season.archive, "--cache", season.cache)
    return run("pack", *folders, "--to", season.folder / "packs", "--now", NOW, *arguments)


def packed(season, *arguments, maker=MAKER):
    result = try_pack(season, *arguments)
    assert result.exit_code == 0, result.stderr
    with zipfile.ZipFile(season.folder / "packs" / f"{maker}.zip") as pack:
        assert all(entry.flag_bits & UTF_8 for entry in pack.infolist())
        return {name.rpartition("/")[2]: pack.read(name) for name in pack.namelist()}


def test_a_pack_holds_the_very_bytes_that_were_issued_and_lists_their_hashes(issued):
    files = packed(issued, "--all")
    assert files["C-AHI 示例 E1 报告.pdf"] == issued.report.read_bytes()
    assert files["C-AHI 示例 E1 证书.pdf"] == issued.certificate("bev").read_bytes()
    assert files["C-AHI 未发布车型 证书.pdf"] == issued.certificate("waiting").read_bytes()
    assert {name.removeprefix("C-AHI 示例 E1 ") for name in files if "E1" in name} == {
        *("报告.pdf", "报告公开版.pdf", "计算台账.xlsx", "升星分析.pdf"),
        *("证书.pdf", "分享图片.png"),
        *("徽章.svg", "Badge.svg", "展厅标签.html", "Showroom label.html"),
    }
    cover = files.pop(COVER).decode("utf-8-sig")
    listed = dict(re.findall(r"/([^/\r]+)\r\n  SHA-256 (\w+)", cover))
    assert listed == {name: hashlib.sha256(data).hexdigest() for name, data in files.items()}
    assert cover.count("until 2027-03-01 09:00") == 1
    label = Html(files["C-AHI 未发布车型 展厅标签.html"].decode())
    assert (label.links, "C-3" in label.text, "预览" in label.text) == ([], True, False)

    packs = issued.folder / "packs"
    first = snapshot(packs)
    packed(issued, "--all", "--now", "2027-01-06")
    assert snapshot(packs) == first
    if os.name == "posix":
        assert [each.stat().st_mode & 0o77 for each in (packs, *packs.iterdir())] == [0, 0, 0]


def test_before_issue_everything_is_marked(unissued):
    files = packed(unissued, "total")
    del files[COVER]
    assert len(files) == 6
    assert all(re.search(r"\((预览|preview)\)", name) for name in files)
    assert "预览" in pdf_text(io.BytesIO(files["C-AHI 示例 T1 证书 (预览).pdf"]))
    for name in (each for each in files if each.endswith((".svg", ".html"))):
        assert re.search("尚未签发|not issued", Html(files[name].decode()).text)
    unissued.issue("total")
    card = packed(unissued, "total")["C-AHI 示例 T1 分享图片.png"]
    assert card != files["C-AHI 示例 T1 分享图片 (预览).png"]


def test_only_what_stands_goes_in(revised, new_season):
    season = new_season(revised).vehicles(CORRECTED | {"total_score": 20}, WAITING)
    assert season.withdraw("bev").exit_code == 0
    files = packed(season, "bev", "total")
    assert "C-2-R1" in pdf_text(io.BytesIO(files["C-AHI 示例 T1 证书.pdf"]))
    assert "80.00" in files["C-AHI 示例 T1 展厅标签.html"].decode()
    assert [name for name in files if "E1" in name] == []
    assert "Withdrawn (C-1, R-1)" in files[COVER].decode()
    expired = packed(season, "total", "--now", "2028-11-20")
    assert (list(expired), "Expired (C-2-R1)" in expired[COVER].decode()) == ([COVER], True)


def test_a_report_that_the_archive_has_lost_stops_it(issued):
    issued.report.write_bytes(b"%PDF")
    assert "lacks the reports that were issued for bev" in refusal(try_pack(issued, "--all"))
    assert not (issued.folder / "packs").exists()


def test_a_rivals_secrets_stop_it_but_not_those_that_the_maker_shares(issued):
    notes = f"对标{WAITING['model']}。联系{CONTACT}。{MAKER}的供应商是{SUPPLIER}。"
    issued.vehicles(CAR, TOTAL, WAITING, TESTED | {"test_notes": notes})
    said = refusal(try_pack(issued, "tested", "total"))
    for secret in (WAITING["model"], CONTACT, SUPPLIER):
        assert re.search(f'{RIVAL}.zip.*"{secret}" .* would be sent to another maker', said)
    assert not (issued.folder / "packs").exists()

    makers = [{"maker": each, "contact": CONTACT} for each in (MAKER, RIVAL)]
    write_table(issued.content / "makers" / "makers.csv", makers)
    said = refusal(try_pack(issued, "tested", "--now", LIFTS))
    assert re.findall(r'"(\w+)" \(', said) == [SUPPLIER]


def test_each_maker_has_a_pack_of_its_own(issued):
    issued.vehicles(CAR, TOTAL, WAITING, BARE | {"id": "rival", "maker": RIVAL, "model": "对手 R1"})
    files = packed(issued, "total", "rival")
    assert sorted(snapshot(issued.folder / "packs")) == [
        ".gitignore",
        f"{RIVAL}.zip",
        f"{MAKER}.zip",
    ]
    assert "对手" not in files[COVER].decode()


@pytest.mark.parametrize("folder", ["content/packs", "archive", "site/packs", "public"])
def test_a_pack_is_not_put_where_others_would_get_it(project, folder):
    project.cache = project.folder / "cache"
    project.vehicles(BARE)
    if folder == "public":
        project.build("--out", project.folder / folder)
    assert "must be apart" in refusal(try_pack(project, "--all", "--to", project.folder / folder))


def test_a_failure_leaves_what_was_there(project, monkeypatch):
    project.cache, packs = project.folder / "cache", project.folder / "packs"
    packed(project.vehicles(BARE), "--all")
    before = snapshot(packs)
    assert 'the id "typo"' in refusal(try_pack(project, "typo"))

    def full_disk(path, data):
        Path(path).write_bytes(data[:10])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("carbonpress.core.files.write_file", full_disk)
    assert "No space" in refusal(try_pack(project.vehicles(BARE | {"trim": "新"}), "--all"))
    assert snapshot(packs) == before
    (packs / f"{MAKER}.zip").write_bytes(b"the user's own")
    assert "is not a pack" in refusal(try_pack(project, "--all"))


def test_names_suit_windows_and_never_clash():
    titles = {"a": "P7 Max", "b": "p7 max", "c": 'A/B: "C"?', "d": "con", "e": "../x. "}
    titles |= {"f": "P7 Max [a]", "g": "长" * 60 + "四驱版", "h": "长" * 60 + "两驱版"}
    assert file_names(titles) == {
        "a": "P7 Max [a]",
        "b": "p7 max [b]",
        "c": "A／B： ＂C＂？",
        "d": "_con",
        "e": "／x",
        "f": "P7 Max (a)",
        "g": f"{'长' * 21}…{'长' * 11}四驱版",
        "h": f"{'长' * 21}…{'长' * 11}两驱版",
    }
