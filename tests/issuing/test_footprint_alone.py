"""A footprint with no rating: issued like any other result, and never named in public."""

import io
import json
import shutil
import zipfile

import pytest
from pyhanko.pdf_utils.reader import PdfFileReader

from tests.issuing.stubs import printed_tiny
from tests.support import BARE, BASE_URL, BEV, NOW, Project, pdf_pages, refusal, run, snapshot

TESTS = ("range_highway_km", "range_ambient_km", "range_cold_km", "pedal_pct", "brake_temp_c")
RATED = BEV | {"id": "xuanniao", "model": "玄鸟 X9", "model_code": "ZZ7000BEV"}
ALONE = RATED | dict.fromkeys((*TESTS, "warmup_min"), "") | {"service": "碳足迹核算"}
NUMBERS = 'certificate_no: "C-{seq}"\nreport_no: "R-{seq}"\n'


@pytest.fixture
def house(tmp_path, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.printing.local_fonts", lambda: None)
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    return Project(tmp_path).settings(NUMBERS).vehicles(ALONE)


@pytest.fixture
def issued(house):
    house.do("issue", "--all")
    return house


def entries(house):
    house.build("--strict")
    return {each["number"]: each for each in house.data("register")["issues"]}


def traces(house, *more):
    """The public files that name the car, or hold any of these words."""
    words = [each.encode() for each in ("玄鸟", "xuanniao", "ZZ7000", *more)]
    files = snapshot(house.site) | {"changes": (house.folder / "site-changes.json").read_bytes()}
    return [n for n, data in files.items() if any(e in n.encode() + data for e in words)]


def status(house):
    return {each["id"]: each for each in json.loads(house.do("status", "--json").stdout)["results"]}


def verified(house, name):
    file = sorted(house.archive.glob(f"cahi/*/*/reports/{name}"))[0]
    return run("verify", file, "--site", house.site, "--now", NOW).stdout


def test_it_has_no_stars_even_with_every_test_result(project):
    vehicle, warnings = project.score(RATED | {"service": "footprint"})
    assert (vehicle["stars"], vehicle["total_score"], vehicle["missing"]) == (None, None, [])
    assert (vehicle["cfp_g_per_km"], warnings) == (project.score(RATED)[0]["cfp_g_per_km"], "")


@pytest.mark.parametrize("setting", ["", "publish: all"])
def test_no_setting_publishes_its_row(house, setting):
    house.settings(setting).build("--strict")
    assert traces(house) == []
    assert (status(house)["xuanniao"]["stage"], status(house)["xuanniao"]["public"]) == (
        "ready",
        False,
    )


def test_its_report_cannot_be_made_public(house):
    assert "never published" in house.refuse(ALONE | {"report_public": "summary"})


def test_it_needs_a_report_to_be_issued(house):
    house.vehicles(ALONE | {"cfp_g_per_km": 171.2})
    assert "It lacks: the footprint's stages" in refusal(house.act("issue", "xuanniao"))


def test_the_site_answers_for_each_version_and_tells_nothing_else(issued):
    grams = issued.score(ALONE)[0]["cfp_g_per_km"]
    assert entries(issued)["R-1"]["documents"].keys() == {"report", "statement"}
    assert [each.name for each in issued.content.glob("register/*/*")] == ["cahi.xuanniao.json"]
    assert "R-1, and they are current" in verified(issued, "xuanniao.statement.pdf")
    assert (status(issued)["xuanniao"]["stage"], traces(issued)) == ("private", [])

    issued.vehicles(ALONE | {"road_km": 900})
    assert "differs from what was issued" in refusal(issued.try_build())
    issued.do("issue", "xuanniao", "--revise", "--reason", f"玄鸟 X9 的 {grams} 有误")
    issued.do("withdraw", "xuanniao", "--reason", "玄鸟 X9 停产")
    found = {number: each["status"] for number, each in entries(issued).items()}
    assert found == {"R-1": "superseded", "R-1-R1": "withdrawn"}
    assert "superseded by R-1-R1 on 2027-01-05: the reason is not" in verified(
        issued, "xuanniao.pdf"
    )
    assert traces(issued, str(grams), f"{grams:.2f}", "停产") == []


def test_one_that_is_withdrawn_while_it_waits_leaves_no_page(house):
    house.write("rounds/spring.md", "---\npublish_at: 2027-03-01\n---\n# 春季")
    house.vehicles(ALONE | {"round": "spring"}).do("issue", "--all")
    house.build("--now", "2027-03-02")
    assert (len(house.data("register")["issues"]), traces(house)) == (1, [])
    shutil.rmtree(house.site)
    house.do("withdraw", "xuanniao", "--reason", "取消")
    house.build("--now", "2027-03-02")
    assert (house.data("register")["void"][0]["numbers"], traces(house)) == (["R-1"], [])
    assert "取消" not in house.page("verify")


def test_its_name_stays_a_secret_after_issue(issued):
    issued.write("pages/about.md", "# 关于\n\n我们核算了玄鸟 X9。")
    assert "an unpublished name" in refusal(issued.try_build())


def test_its_number_never_names_it(house):
    house.vehicles(ALONE | {"report_no": "R-ZZ7000BEV"})
    assert "an unpublished name" in refusal(house.act("issue", "--all"))
    house.settings('report_no: "R-{id}"').vehicles(ALONE).do("issue", "--all")
    assert (len(entries(house)), traces(house)) == (1, [])


def test_its_own_row_can_be_rated_later(issued):
    issued.vehicles(RATED | {"service": "rating", "publish_at": "2027-03-01"}).keep()
    issued.do("issue", "xuanniao", "--revise", "--reason", "原为单独核算")
    assert (entries(issued)["R-1"]["status"], traces(issued)) == ("current", [])

    issued.build("--strict", "--now", "2027-03-02")
    earlier, rating = issued.data("register")["issues"]
    assert (earlier["status"], earlier["superseded_by"], earlier["title"]) == (
        "superseded",
        "C-1",
        None,
    )
    assert (rating["report_no"], issued.data()["vehicles"][0]["stars"]) == ("R-1-R1", 4)
    assert not any("单独核算".encode() in each for each in snapshot(issued.site).values())


def test_the_first_certificate_after_it_is_no_revision(tmp_path, pdf_engine):
    house = Project(tmp_path).settings(NUMBERS).vehicles(ALONE)
    house.do("issue", "--all")
    house.vehicles(RATED).do("issue", "xuanniao", "--revise", "--reason", "评级")
    [certificate] = house.content.glob("register/*/*.certificate.pdf")
    [report] = house.archive.glob("cahi/*/2-*/reports/xuanniao.pdf")
    assert "修订" not in pdf_pages(certificate)[0]
    assert "替代报告R-1。" in pdf_pages(report)[0]


@pytest.mark.parametrize("footprint", ["stands", "is withdrawn"])
def test_a_new_row_can_rate_the_same_car(issued, footprint):
    if footprint == "is withdrawn":
        issued.do("withdraw", "xuanniao", "--reason", "改为评级")
    issued.vehicles(ALONE, RATED | {"id": "rated"}).do("issue", "rated")
    assert [each["title"] for each in entries(issued).values()].count(None) == 1
    assert [each["id"] for each in issued.data()["vehicles"]] == ["rated"]


def test_a_rating_cannot_turn_into_a_footprint_alone(house):
    house.vehicles(RATED).do("issue", "--all")
    house.vehicles(ALONE)
    assert "new id" in refusal(house.act("issue", "xuanniao", "--revise", "--reason", "改"))
    assert "revise" not in status(house)["xuanniao"]["actions"]
    house.do("withdraw", "xuanniao", "--reason", "撤回")
    house.vehicles(ALONE | {"id": "alone"}).do("issue", "alone")
    assert entries(house)["R-2"]["status"] == "current"


def test_writing_out_the_default_service_changes_nothing_that_was_issued(house):
    house.vehicles(RATED).do("issue", "--all")
    house.vehicles(RATED | {"service": "星级评价"})
    assert status(house)["xuanniao"]["stage"] == "public"


def test_a_lost_revision_is_noticed_through_the_site(issued):
    before = set(issued.content.glob("register/2*"))
    issued.do("withdraw", "xuanniao", "--reason", "停产")
    issued.build()
    (issued.folder / "site-changes.json").unlink()
    for folder in (issued.archive, *(set(issued.content.glob("register/2*")) - before)):
        shutil.rmtree(folder)
    assert "older copy" in refusal(issued.act("postpone", "xuanniao", "--to", "2027-06-01"))


def test_it_is_confirmed_approved_packed_and_verified(tmp_path, pdf_engine):
    house = Project(tmp_path).settings(f"{NUMBERS}require_approval: yes").vehicles(ALONE)
    house.build("--strict", pdfs=True)
    [sheet] = pdf_pages(house.reports / "xuanniao.results.pdf")
    fingerprint = status(house)["xuanniao"]["fingerprint"]
    assert (fingerprint in sheet, "未评级" in sheet) == (True, False)
    assert "预览" in pdf_pages(house.reports / "xuanniao.statement.pdf")[0]
    for role, name in {"maker": "王", "reviewer": "李", "approver": "赵"}.items():
        house.do("approve", "xuanniao", "--as", role, "--by", name, "--fingerprint", fingerprint)
    house.do("issue", "xuanniao")
    house.build("--strict", pdfs=True)

    statement = house.reports / "xuanniao.statement.pdf"
    [page] = pdf_pages(statement)
    assert ("产品碳足迹声明" in page, "预览" in page, "证书" in page) == (True, False, False)
    assert "未评级" not in "".join(pdf_pages(house.reports / "xuanniao.pdf"))
    links = PdfFileReader(io.BytesIO(statement.read_bytes())).root["/Pages"]["/Kids"][0]["/Annots"]
    assert {e.get_object()["/A"]["/URI"] for e in links} == {f"{BASE_URL}verify/?no=R-1"}
    for name in ("xuanniao.pdf", "xuanniao.statement.pdf"):
        said = verified(house, name)
        assert ("Its inputs give its result" in said, "FAILED" in said) == (True, False)
    house.do("pack", "--all", "--to", tmp_path / "packs")
    with zipfile.ZipFile(next(tmp_path.glob("packs/*.zip"))) as pack:
        kinds = {name.rpartition(" ")[2] for name in pack.namelist()[1:]}
    assert kinds == {"报告.pdf", "计算台账.xlsx", "碳足迹声明.pdf"}


def test_check_and_status_say_which_documents_each_car_gets(house):
    scored = BARE | {"id": "scored", "total_score": 80, "stars": "★★★★"}
    one_figure = RATED | {"id": "one", "cfp_g_per_km": 171.2}
    house.vehicles(ALONE, scored, one_figure, ALONE | {"id": "untested", "service": ""})
    found = status(house)
    assert {name: each["documents"] for name, each in found.items()} == {
        "xuanniao": ["statement", "report", "ledger", "results"],
        "scored": ["certificate"],
        "one": ["certificate", "results", "next-star"],
        "untested": ["report", "ledger"],
    }
    assert "curb_mass_kg" in found["scored"]["lacks"]["report"]
    assert "one figure" in found["one"]["lacks"]["report"]
    assert "set service to footprint" in found["untested"]["lacks"]["certificate"]
    for command in (("status",), ("check",)):
        assert "No report or ledger. It lacks curb_mass_kg" in house.do(*command).stdout
    house.vehicles(ALONE, scored)
    assert "不出具报告、计算台账" in house.do("check", "--strict", "--lang", "zh").stdout
