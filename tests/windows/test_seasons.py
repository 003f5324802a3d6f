"""One season by commands and one by the desk's forms, in a folder with a Chinese name."""

import io
import json
import zipfile
from datetime import datetime

import pytest
from PIL import Image

from tests.support import BASE_URL, BEV, NOW, TOTAL_ONLY, run, snapshot, write_table

# On other systems, tests/browser/test_desk.py runs both seasons, with real PDFs.

RELEASE, PUT_OFF, LATER = "2027-03-15 10:00", "2027-03-20 10:00", "2027-04-01T09:00+08:00"
ROUND = f"---\r\ntitle: 春季结果\r\npublish_at: {RELEASE}\r\n---\r\n两款车型。\r\n".encode()
FIRST = BEV | {"round": "spring", "site_photo": "images\\Car.PNG"}
SECOND = TOTAL_ONLY | {"maker": "另一汽车", "rated_on": "2026-11-20", "round": "spring"}
CORRECTED = SECOND | {"total_score": 80}
SIGNERS = {"reviewer": "审核员甲", "approver": "批准人乙"}


@pytest.fixture
def folder(tmp_path, stub_pdfs):
    (path := tmp_path / "张三" / "我的 项目").mkdir(parents=True)
    return path


@pytest.fixture
def table(tmp_path):
    """Give a table's bytes as Chinese Excel saves them."""
    return lambda *rows: write_table(tmp_path / "table.csv", rows, "gbk").read_bytes()


def photo():
    Image.new("RGB", (320, 200), "teal").save(data := io.BytesIO(), "PNG")
    return data.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        return {entry.filename: source.read(entry) for entry in source.infolist()}


def stars_in(site):
    return {car["id"]: car["stars"] for car in json.loads(site["data/ratings.json"])["vehicles"]}


def check_outcome(pack, before, released, last):
    assert [name for name in pack if name.endswith(".pdf")]
    assert not [name for name in pack if "total" in name or "\\" in name]
    assert (stars_in(before), stars_in(last)) == ({}, {"total": 4})
    assert (set(stars_in(released)), stars_in(released)["total"]) == ({"bev", "total"}, 3)
    assert "certificates/bev.pdf" in released.keys() - last.keys()
    assert released["certificates/total.pdf"] != last["certificates/total.pdf"]
    assert not [name for name, data in last.items() if name.endswith(".html") and b"\r" in data]


def test_a_season_by_commands(folder, table, tmp_path, monkeypatch):
    def command(*arguments, now=NOW):
        prints = arguments[0] in ("build", "pack", "issue")
        result = run(*arguments, *(("--cache", tmp_path / "cache") if prints else ()), "--now", now)
        assert result.exit_code == 0, result.stderr

    def site(now):
        command("build", now=now)
        return snapshot(folder / "site")

    def approve(*ids, now=NOW):
        for role, name in SIGNERS.items():
            command("approve", *ids, "--as", role, "--by", name, now=now)

    monkeypatch.chdir(folder)
    assert run("init", ".", "--empty").exit_code == 0
    settings = f"publisher: 示例检测中心\r\nbase_url: {BASE_URL}\r\npublish: issued-only\r\n"
    for name, data in {
        "site.yaml": f"{settings}require_approval: yes".encode("utf-8-sig"),
        "rounds/spring.md": ROUND,
        "images/car.png": photo(),
        "vehicles/结果.csv": table(FIRST, SECOND),
    }.items():
        (folder / "content" / name).write_bytes(data)
    approve("bev", "total")
    command("issue", "--all")
    command("postpone", "--round", "spring", "--to", PUT_OFF)
    command("pack", "bev", "--to", "packs")
    pack = unzipped((folder / "packs" / "示例汽车.zip").read_bytes())
    before, released = site(RELEASE), site(LATER)

    (folder / "content/vehicles/结果.csv").write_bytes(table(FIRST, CORRECTED))
    approve("total", now=LATER)
    command("issue", "total", "--revise", "--reason", "总分抄录有误", now=LATER)
    command("withdraw", "bev", "--reason", "送检样车不符", now=LATER)
    check_outcome(pack, before, released, site(LATER))


def test_a_season_by_the_desks_forms(folder, table, open_desk):
    clerk = open_desk(folder)

    def act(action, ids, query="", **fields):
        screen = clerk.get(f"/{action}?{'&'.join(f'id={name}' for name in ids)}{query}")
        screen.send(f"/{action}", **fields)
        job = clerk.desk.jobs.latest[0]
        assert job.succeeded, (job.failure, list(job.problems))

    def site(now, **fields):
        clerk.desk.now = datetime.fromisoformat(now)
        return unzipped(clerk.post("/build", **fields).follow(".zip").data)

    def approve(*ids):
        for role, name in SIGNERS.items():
            act("approve", ids, role=role, by=name)

    choices = {"publish": "issued-only", "require_approval": "yes"}
    clerk.get("/settings").send("/settings", publisher="示例检测中心", base_url=BASE_URL, **choices)
    clerk.drop({"spring.md": ROUND}).send("/accept")
    faulty = clerk.drop({"结果.csv": table(FIRST | {"curb_mass_kg": "1880/1950"}, SECOND)})
    assert faulty.says("1880/1950")
    clerk.drop({"结果.csv": table(FIRST, SECOND), "car.png": photo()}).send("/accept")
    assert clerk.get("/preview?result=bev").says("示例 E1")
    approve("bev", "total")
    act("issue", ["bev", "total"])
    act("postpone_round", [], "round=spring&to=2027-03-20T10:00")
    pack = unzipped(clerk.post("/pack", maker="示例汽车").follow(".zip").data)
    before, released = site("2027-03-16T09:00+08:00"), site(LATER)

    clerk.drop({"结果.csv": table(FIRST, CORRECTED)}).send("/accept")
    approve("total")
    act("revise", ["total"], reason="总分抄录有误")
    act("withdraw", ["bev"], reason="送检样车不符")
    check_outcome(pack, before, released, last := site(LATER))

    backup = clerk.post("/backup").follow(".zip").data
    clerk = open_desk(folder.with_name("恢复"))
    assert clerk.post("/restore", backup={"备份.zip": backup}).says("Restore · Done")
    assert site(LATER, site="built") == last
