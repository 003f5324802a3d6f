"""One car's error holds up that car alone, and never lets a site or a secret out."""

import pytest

from tests.issuing.test_promises import quick  # noqa: F401
from tests.standards.tyre.tyres import TYRE
from tests.support import BEV, TOTAL_ONLY, refusal, write_table

pytestmark = pytest.mark.usefixtures("quick")
SOUND = TOTAL_ONLY | {"rated_on": "2026-11-20"}
RIVAL = BEV | {"maker": "另一汽车", "model": "飞鸿 X9"}
FAULTS = [
    {"curb_mass_kg": "1880/1950"},
    {"powertrain": ""},
    {"road_km": 5},
    {"site_photo": "absent.jpg"},
    {"inventory": "absent.csv"},
    {"round": "absent"},
    {"暂缓": "是"},
]


@pytest.mark.parametrize("fault", FAULTS, ids=lambda each: next(iter(each)))
def test_the_other_car_is_previewed_approved_issued_and_packed(project, clerk, fault):
    project.settings("publish: issued-only").vehicles(SOUND, RIVAL | fault)
    assert clerk.get("/preview?result=total").says("示例 T1")
    assert clerk.get("/preview?unissued=yes").says("示例 T1")
    assert (
        clerk.get("/approve?id=total")
        .send("/approve", role="maker", by="甲")
        .says("sign-off · Done")
    )
    assert clerk.get("/issue?id=total").send("/issue").says("Issue · Done")
    packs = clerk.post("/pack", maker="")
    assert (packs.says("示例汽车"), packs.says("另一汽车"), packs.says("mended: bev")) == (1, 0, 1)

    assert clerk.get("/result?id=bev").says("Errors: 1")
    for command in (("issue", "bev"), ("issue", "--all"), ("pack", "bev", "--to", project.site)):
        assert "results.csv, row" in refusal(project.act(*command))
    assert (clerk.post("/build").says("Not done"), project.site.exists()) == (True, False)


@pytest.mark.parametrize("fault", FAULTS[:2], ids=lambda each: next(iter(each)))
def test_a_faulty_cars_name_stays_secret(project, fault):
    project.settings("publish: issued-only").vehicles(SOUND, RIVAL | fault)
    assert "飞鸿 X9" in refusal(project.act("issue", "total", "--reason", "同飞鸿 X9"))


def test_a_faulty_rows_number_is_not_given_away(project):
    project.settings("certificate_no: C-{seq:02}")
    project.vehicles(SOUND, RIVAL | FAULTS[0] | {"certificate_no": "C-01"})
    assert "C-02" in project.do("issue", "total").stdout


def test_an_error_elsewhere_does_not_let_a_car_come_back_under_a_new_id(project):
    project.settings("publish: issued-only").vehicles(SOUND).do("issue", "total")
    project.vehicles(SOUND | {"id": "again"}, RIVAL | FAULTS[0])
    assert "names the same product" in refusal(project.act("issue", "again"))


def test_a_car_waits_for_the_predecessor_whose_figures_it_prints(project):
    project.vehicles(
        BEV | {"id": "old", "model": "示例 E0", "road_km": 5}, BEV | {"replaces": "old"}
    )
    assert "road_km=5" in refusal(project.act("issue", "bev"))


def test_an_error_in_what_all_share_stops_all(project):
    project.vehicles(SOUND, RIVAL).do("issue", "bev")
    makers = write_table(project.content / "makers/m.csv", [{"maker": "", "contact": "张三"}])
    assert "m.csv" in refusal(project.act("issue", "total"))
    makers.unlink()
    next(project.content.glob("register/*/*.json")).write_text("{")
    assert "register" in refusal(project.act("issue", "total"))


@pytest.mark.parametrize(
    ("cells", "name", "text"),
    [
        ({"edition": "own"}, "editions/own.yaml", "extends: 2026-draft\nno_such: 1"),
        ({"inventory": "own.csv"}, "inventories/own.csv", "PK\x03\x04"),
        ({"model": ""}, "makers/m.csv", "maker,contact\n,张三"),
        ({"round": "a"}, "rounds/a.md", "---\npublish_at: 明天\n---"),
    ],
)
def test_a_faulty_result_shows_its_cause(project, clerk, cells, name, text):
    project.vehicles(BEV | cells).write(name, text)
    page = clerk.get("/result?id=bev")
    assert page.says("Faulty") == page.says("Errors: ")
    assert clerk.get("/").says("Errors in the content")


def test_a_car_waits_for_its_tyre(project):
    write_table(project.content / "tyres/t.csv", [TYRE | {"暂缓": "是"}])
    project.vehicles(BEV | {"tyre_kgco2e": "", "tyre": TYRE["id"]})
    assert '"暂缓" is unknown' in refusal(project.act("issue", "bev"))
