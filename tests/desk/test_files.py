"""Dropped files are tried first, and whatever they replace is kept."""

import io
import shutil
import zipfile

import pytest
import yaml
from openpyxl import load_workbook
from PIL import Image

from carbonpress.intake.files import TEXT_BYTES
from carbonpress.publishing.spreadsheets import workbook_bytes
from carbonpress.workflows.for_desk.placing import Arrival, is_table, likeliest_place
from carbonpress.workflows.template import blank_forms
from tests.desk.clerk import proposed
from tests.support import BASE_URL, BEV, ROOT, TOTAL_ONLY, snapshot, wait_until, write_table


@pytest.fixture
def table(tmp_path_factory):
    path = tmp_path_factory.mktemp("outside") / "table.csv"
    return lambda *rows: write_table(path, rows).read_bytes()


def picture():
    Image.new("RGB", (60, 40), "teal").save(data := io.BytesIO(), "PNG")
    return data.getvalue()


def kept(project):
    return sorted(snapshot(project.archive / "replaced").values())


def test_every_table_of_the_sample_is_known_by_its_headers(project):
    sample = ROOT / "content"
    tables = [each for each in sample.rglob("*") if is_table(each.name)]
    assert len(tables) > 20
    for path in tables:
        folder = path.parent.relative_to(sample).as_posix()
        assert likeliest_place(Arrival("x.csv", path), project.content) == f"{folder}/x.csv", path


def test_every_blank_form_is_known_by_its_headers(project):
    folders = {"results": "vehicles", "tyre": "tyres", "calcp": "calcp/vehicles"}
    for kind, make in blank_forms().items():
        (path := project.folder / "x.xlsx").write_bytes(workbook_bytes(make()))
        is_named_by_rows = kind.endswith(("inventory", "checks", "parts"))
        folder = "inventories" if is_named_by_rows else kind.replace("calcp-", "calcp/")
        place = likeliest_place(Arrival(path.name, path), project.content)
        assert place == f"{folders.get(kind, folder)}/x.xlsx", kind


def test_the_words_that_lack_english_come_back_as_a_glossary(project, clerk, table):
    old = [{"中文": zh, "英文": en} for zh, en in (("示例汽车", "Acme"), ("甲", "A"), ("乙", "B"))]
    write_table(project.content / "glossary" / "words.csv", old)
    project.vehicles(BEV | {"report_language": "both"})
    book = load_workbook(io.BytesIO(clerk.get("/files").follow("to-translate").data))
    assert [row[0] for row in book.active.values] == ["中文", "示例 E1", "示例检测中心"]
    few = clerk.drop({"words.csv": table(old[0], {"中文": "示例 E1", "英文": "E1"})})
    assert few.says("glossary/words-2.csv")
    assert proposed(clerk.drop({"new.csv": table(*old, old[0] | {"中文": "丙"})})) == [
        "glossary/words.csv"
    ]


def test_a_changed_table_shows_its_effects_first_and_the_old_one_is_kept(project, clerk, table):
    old = project.vehicles(BEV, TOTAL_ONLY, TOTAL_ONLY | {"id": "same"}).table.read_bytes()
    before = snapshot(project.folder)
    new = table(TOTAL_ONLY | {"total_score": 80}, TOTAL_ONLY | {"id": "same"})
    trial = clerk.drop({"本周结果.csv": new})
    assert trial.says("only some rows of an older one")
    trial = trial.send("/place", place="vehicles/results.csv")
    assert trial.says("Results that would change: 2")
    assert trial.says("stars 3 → 4")
    assert trial.says("Gone")
    assert snapshot(project.folder) == before
    first, second = trial.send("/accept"), trial.send("/accept")
    assert (first.says("replaced; the old file is kept"), first.url) == (True, second.url)
    assert (project.table.read_bytes(), kept(project)) == (new, [old])
    assert clerk.get("/files").follow("/earlier/").data == old


def test_a_marked_copy_goes_out_and_comes_back_in_its_tables_place(project, clerk, table):
    old = project.vehicles(BEV).table.read_bytes()
    trial = clerk.drop({"results.csv": table(BEV | {"curb_mass_kg": "1880/1950"})})
    assert trial.says("E2 bev · 示例汽车 · 示例 E1 1880/1950 curb_mass_kg Error")
    book = load_workbook(io.BytesIO(trial.follow("/marked").data))
    assert "1880/1950" in book.worksheets[0]["E2"].comment.text
    book.worksheets[0]["E2"] = 1950
    book.save(mended := io.BytesIO())
    clerk.drop({"results.csv.marked (1).xlsx": mended.getvalue()}).send("/accept")
    assert snapshot(project.table.parent) == {"results.xlsx": mended.getvalue()}
    assert kept(project) == [old]


def test_a_file_goes_where_a_row_looks_for_it(project, clerk, table):
    row = BEV | {"site_photo": "照片\\e1.png", "photo": "../e2.png"}
    trial = clerk.drop({"a.csv": table(row), "/x/e1.png": picture(), "../e2.png": picture()})
    trial.send("/accept")
    files = {name for name in snapshot(project.folder) if "/." not in f"/{name}"}
    names = ("site.yaml", "vehicles/a.csv", "照片/e1.png", "images/e2.png")
    assert files == {f"content/{each}" for each in names}


def test_a_new_inventory_replaces_the_one_that_its_row_reads(project, clerk, table):
    line = {"kind": "production", "item": "电力", "quantity": 300, "unit": "kWh"}
    assert clerk.drop({"own.csv": table(line)}).says("No row uses this file yet")
    clerk.drop({"own.csv": table(line)}).send("/accept")
    assert not clerk.drop({"a.csv": table(BEV | {"inventory": "own.csv"})}).says("Error")
    project.vehicles(BEV | {"inventory": "北厂/own.csv"})
    (project.content / "inventories").rename(project.content / "北厂")
    trial = clerk.drop({"own (1).csv": table(line | {"quantity": 600})})
    assert (proposed(trial), trial.says("No row uses")) == (["北厂/own.csv"], False)
    assert trial.says("Results that would change: 1")


def test_another_batch_under_the_same_name_is_added(project, clerk, table):
    project.vehicles(BEV)
    trial = clerk.drop({"results.csv": table(TOTAL_ONLY)})
    assert trial.send("/place", place="vehicles/results.csv").says("rows would be gone: 1")
    trial.send("/accept")
    assert sorted(snapshot(project.table.parent)) == ["results-2.csv", "results.csv"]


def test_an_ending_in_capitals_is_no_other_file(project, clerk, table):
    """Where a disk ignores case, removing the old name would remove the new file."""
    project.vehicles(BEV)
    clerk.drop({"results.CSV": (new := table(BEV, TOTAL_ONLY))}).send("/accept")
    assert snapshot(project.table.parent) == {"results.csv": new}


def test_a_photo_that_replaces_another_names_its_car(project, clerk):
    project.vehicles(BEV | {"site_photo": "1.png"}, TOTAL_ONLY)
    Image.new("RGB", (900, 600)).save(project.write("images/1.png", ""))
    trial = clerk.drop({"1.png": picture()})
    assert proposed(trial) == ["images/1-2.png"]
    trial = trial.send("/place", place="images/1.png")
    assert (trial.says("Results that would change: 1"), trial.says("the file 1.png")) == (1, 1)


def test_a_dropped_edition_gives_the_blank_form_its_columns(project, clerk, table):
    edition = (ROOT / "tests/standards/cahi/cases/2027-final.yaml").read_bytes()
    clerk.drop({"2027-final.yaml": edition}).send("/accept")
    form = load_workbook(io.BytesIO(clerk.get("/forms/results.xlsx").data))
    assert "充电成功率(%)" in [cell.value for cell in form.active[2]]
    row = BEV | {"edition": "2027-final", "range_highway_km": "", "充电成功率(%)": 96}
    clerk.drop({"results.csv": table(row)}).send("/accept")
    assert clerk.get("/").says("示例 E1")


def test_a_dropped_article_says_when_it_becomes_public(clerk):
    assert clerk.drop({"a.md": b"# Minutes"}).says('"Minutes" becomes public with the next build')
    later = b"---\npublish_at: 2027-03-01\n---\n# Spring"
    assert clerk.drop({"a.md": later}).says("public at 2027-03-01 00:00")


@pytest.mark.parametrize("front", ["", "publish_at: 2027-03-01\n"])
def test_a_leak_in_a_dropped_article_shows_before_it_is_accepted(project, clerk, front):
    project.vehicles(TOTAL_ONLY, BEV | {"draft": "yes"})
    start = f"---\ntitle: 近况\n{front}---\n"
    trial = clerk.drop({"a.md": f"{start}示例 E1 即将发布".encode()})
    assert trial.says(f'Line {start.count(chr(10)) + 1} Error "示例 E1"')
    assert trial.says("Accept anyway")
    assert not clerk.drop({"a.md": f"{start}示例 T1 已发布".encode()}).says("Error")


def test_only_the_place_that_was_tried_is_accepted(project, clerk, table):
    project.vehicles(BEV)
    trial = clerk.drop({"results.csv": table(TOTAL_ONLY), "e1.png": picture()})
    trial.send("/place", place=["vehicles/more.csv", ""]).send("/accept")
    assert sorted(snapshot(project.table.parent)) == ["more.csv", "results.csv"]
    assert not (project.content / "images").exists()
    assert trial.send("/accept").says("the content changed meanwhile")


def test_a_file_that_is_open_or_was_saved_meanwhile_is_not_replaced(project, clerk, table):
    project.vehicles(BEV)
    trial = clerk.drop({"results.csv": table(BEV | {"warmup_min": 8})})
    lock = project.write("vehicles/~$results.csv", "")
    assert trial.send("/accept").says("is open in another program")
    saved = project.vehicles(BEV | {"warmup_min": 9}).table.read_bytes()
    lock.unlink()
    assert trial.send("/accept").says("the content changed meanwhile")
    assert project.table.read_bytes() == saved


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"run.exe": b"x"}, "not a known kind of file"),
        ({"a.md": b"x" * (TEXT_BYTES + 1)}, "over the limit of 1 MB"),
        ({"con.csv": b"x"}, "no usable name"),
        ({"~$a.xlsx": b"x"}, "no usable name"),
        ({"长" * 90 + ".csv": b"x"}, "no usable name"),
        ({}, "no file was chosen"),
    ],
)
def test_a_bad_drop_is_refused(project, clerk, files, said):
    before = snapshot(project.folder)
    assert clerk.drop(files).says(said)
    assert snapshot(project.folder) == before


def test_a_removed_file_is_kept(project, clerk):
    old = project.vehicles(BEV).table.read_bytes()
    trial = clerk.post("/files/remove", name="vehicles/results.csv")
    assert trial.says("Gone")
    trial.send("/accept")
    assert (project.table.exists(), kept(project)) == (False, [old])


def test_an_old_editor_does_not_undo_a_later_change(project, clerk):
    editor = clerk.get("/files/edit?round=spring")
    project.write("rounds/spring.md", "# theirs")
    again = editor.send("/files/edit", text="# mine")
    assert (again.status, again.says("# mine")) == (409, True)
    again.send("/files/edit", text="---\r\npublish_at: 2027-03-01\r\n---\r\n# mine").send("/accept")
    assert (project.content / "rounds/spring.md").read_bytes().endswith(b"---\n# mine")
    assert kept(project) == [b"# theirs"]


def test_settings_change_only_their_own_lines(project, clerk):
    head = f"# ours\n发布机构: 旧名称\nfooter: |\n  一\n  二\n网站地址: {BASE_URL}\n"
    project.write("site.yaml", f"{head}title: >\n  old\n  title\n须经审批: 是\nicp: x")
    given = {"publisher": "新: 名称 #1", "base_url": BASE_URL, "require_approval": "yes"}
    refused = clerk.get("/settings").send("/settings", **given, colour="#ffffff")
    assert (refused.status, refused.says("a darker colour")) == (400, True)
    assert refused.send("/settings", **given, logo={"a.PNG": picture()}).says("settings · Done")
    expected = head.replace("旧名称", "'新: 名称 #1'") + "须经审批: 是\nlogo: images/logo.png\n"
    assert (project.content / "site.yaml").read_text("utf-8") == expected


def test_the_desk_offers_each_cure_and_shows_what_was_confirmed(project, clerk):
    row = BEV | {"road_km": 5, "批号": "甲"}
    table = write_table(project.settings("忽略列: [旧列]").folder / "results.csv", [row])
    trial = clerk.drop({table.name: table.read_bytes()})
    assert trial.says("Ignore the unknown columns")
    trial.send("accept")
    problems = clerk.get("/problems")
    assert problems.says("write road_km=5 in the column confirmed")
    form = problems.follow("/settings?ignore=")
    values = {
        found["name"]: found["value"]
        for _, found in form.html.tags
        if "id" in found and "value" in found
    }
    assert values["ignore_columns"] == "旧列; 批号"
    project.vehicles(row | {"已核实": "road_km=5"})
    form.send("/settings", **values).send("accept")
    assert project.command("check").exit_code == 0
    assert clerk.get("/result?id=bev").says("though unusual: road_km=5")


def test_the_settings_offer_what_a_house_adds_to_its_documents(project, clerk):
    def saved(**more):
        given = {"publisher": "示例检测中心", "base_url": BASE_URL, "telephone": "010-1234"}
        assert clerk.get("/settings").send("/settings", **given, **more).says("settings · Done")
        return yaml.safe_load((project.content / "site.yaml").read_text("utf-8"))

    settings = saved(marks={"a.png": picture()}, letterhead={"b.png": picture()})
    assert (settings["telephone"], settings["letterhead"]) == ("010-1234", "images/letterhead.png")
    first, second = saved(marks={"a.png": picture() + b"other"})["marks"].split("; ")
    assert (first, saved(without_marks=first)["marks"]) == (settings["marks"], second)

    assert clerk.get("/settings").follow("notice.md").says("1. 本报告经本机构签发后有效")
    clerk.drop({"notice.md": "只此一条".encode(), "our.css": b"h1 { color: red }"}).send("accept")
    assert set(snapshot(project.content / "documents")) == {"notice.md", "our.css"}


def test_overrides_leave_the_desks_pages_alone_and_a_faulty_one_is_listed(project, clerk):
    project.vehicles(BEV | {"report_language": "both"})
    project.write("templates/locales/en.yaml", "powertrain.bev: Own words")
    project.write("templates/documents/report/notice.html", "{{ absent }}")
    board = clerk.get("/")
    assert (board.says("示例 E1"), board.says("Own words")) == (True, False)
    wait_until(lambda: clerk.get("/problems").says("notice.html"))


def test_a_setting_that_would_publish_results_shows_that_first(project, clerk):
    project.settings("publish: issued-only").vehicles(BEV)
    page = clerk.get("/settings").send("/settings", publisher="示例检测中心", base_url=BASE_URL)
    assert page.says("It is public already")
    assert "issued-only" in (project.content / "site.yaml").read_text("utf-8")


def test_a_backup_holds_shares_and_is_restored_only_into_nothing(project, clerk, open_desk):
    project.vehicles(BEV).build()
    shutil.move(project.table.parent, share := project.folder / "share")
    project.table.parent.symlink_to(share)
    backup = clerk.post("/backup").follow(".zip").data
    assert clerk.post("/restore", backup={"b.zip": backup}).says("already exists")

    other = open_desk(elsewhere := project.folder / "elsewhere")
    with zipfile.ZipFile(escaping := io.BytesIO(backup), "a") as target:
        target.writestr("content/../../escaped", "x")
    middle = backup.index(b"results.csv") + 40
    for bad in (b"no ZIP", escaping.getvalue(), backup[:middle] + b"?" + backup[middle + 1 :]):
        assert other.post("/restore", backup={"b.zip": bad}).says("or it is damaged")
        assert snapshot(elsewhere) == {}
    assert other.post("/restore", backup={"b.zip": backup}).says("Restore · Done")
    assert other.get("/").says("示例 E1")
    assert (elsewhere / "site-changes.json").is_file()

    shutil.rmtree(share)
    assert clerk.post("/backup").says("If that is a share, mount it")
