"""`approve`, and what `issue` makes of its records."""

import json
import shutil
from datetime import timedelta

import pytest
from PIL import Image

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.publishing.html import render_document
from carbonpress.standards.common.products.issuing import issuance_of
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.issuing.approving import APPROVER, AT, REQUIRED, REVIEWER, Office
from tests.issuing.season import CAR, CORRECTED, FREIGHT, TOTAL
from tests.standards.green_design import cars
from tests.standards.tyre import tyres
from tests.support import BEV, Html, refusal, snapshot, squeezed, write_table

OTHER = TOTAL | {"id": "other", "model": "示例 T2", "certificate_no": "C-9"}
FULL = CAR | {"photo": "photo.png", "report_language": "both"}
MAKER = {"maker": CAR["maker"], "contact": "机密联络处"}
DAY = timedelta(days=1)


def picture(office, name, colour):
    Image.new("RGB", (40, 30), colour).save(office.content / name)


@pytest.fixture
def furnished(office):
    """A car with a photo, an inventory and a maker, under a publisher with a seal."""
    office.settings(f"{REQUIRED}seal: seal.png\n").vehicles(FULL, OTHER).inventory(FREIGHT)
    write_table(office.content / "makers/makers.csv", [MAKER])
    picture(office, "photo.png", "blue")
    picture(office, "seal.png", "red")
    return office


def text_of(office, kind, identifier="bev", standard="cahi", **reading):
    catalogue = read_catalogue(office.content, AT, Problems(), office.archive, **reading)
    product, press = catalogue.rows[standard, identifier], catalogue.press(with_pdfs=True)
    return squeezed(Html(render_document(issuers()[standard].document(kind, product, press))).text)


def test_issue_needs_a_reviewer_and_then_an_approver(office):
    office.approve("maker", "王确认")
    assert "needs a reviewer" in refusal(office.act("issue", "total"))
    assert office.act("approve", "total", "--as", "reviewer", "--by", REVIEWER).exit_code == 0
    assert "and a different approver" in refusal(office.act("issue", "total"))
    office.approve("approver", APPROVER)
    (event,) = office.issue("total")
    status = office.status()
    assert event.approvals == [each.sha256 for each in status.approvals]
    assert [status.state_of(each) for each in status.approvals] == ["issued"] * 3


@pytest.mark.parametrize("again", ["li wei", " LiWei ", "Ｌｉ　Ｗｅｉ", "Li-Wei.", "Lǐ Wěi"])
def test_no_way_of_typing_a_name_makes_a_second_person(office, again):
    office.approve("reviewer", "Li Wei")
    twice = office.act("approve", "total", "--as", "approver", "--by", again)
    assert "another person must approve" in twice.stderr
    assert "another person must approve" in refusal(office.act("issue", "total"))
    office.approve("reviewer", REVIEWER)
    assert office.status().stage == "ready"


def test_issuing_all_says_what_it_passed_over(office):
    result = office.vehicles(TOTAL, OTHER).sign("other").act("issue", "--all")
    assert "want of review or approval: total\n" in result.stderr
    assert "Issued other" in result.stdout
    assert office.status().history is None


def row(**cells):
    return lambda office: office.vehicles(FULL | cells, OTHER)


def setting(line):
    return lambda office: office.settings(f"{REQUIRED}seal: seal.png\n{line}")


def maker(**cells):
    return lambda office: write_table(office.content / "makers/makers.csv", [MAKER | cells])


def rewritten(name, old, new):
    def edit(office):
        path = office.content / name
        assert old in path.read_bytes()
        path.write_bytes(path.read_bytes().replace(old, new))

    return edit


def own_edition(office):
    office.write("editions/own.yaml", "extends: 2026-draft\n")
    row(edition="own")(office)


@pytest.mark.parametrize(
    ("edit", "told"),
    [
        (row(warmup_min=40), "the row's warmup_min; total_score: "),
        (row(remarks="另有说明"), "the row's remarks"),
        (row(model_en="Example E1"), "the row's model_en"),
        (maker(contact="另一联络处"), "the maker's contact"),
        (lambda office: office.inventory(FREIGHT | {"distance_km": 90}), "the lines of inventory"),
        (rewritten("inventories/own.csv", b"1200", b" 1200"), "the file inventories/own.csv"),
        (lambda office: picture(office, "photo.png", "green"), "the file photo.png"),
        (lambda office: picture(office, "seal.png", "black"), "the setting seal"),
        (rewritten("site.yaml", b"example.org", b"example.com"), "the setting base_url"),
        (setting("valid_months: 12"), "the setting valid_months"),
        (setting("prepared_by: 孙编制"), "the setting prepared_by"),
        (own_edition, "the edition"),
    ],
)
def test_a_change_to_what_would_be_frozen_voids_it_and_is_named(furnished, edit, told):
    edit(furnished.sign("bev"))
    status = furnished.status("bev")
    assert (status.stage, status.valid_approvals) == ("awaiting-maker", [])
    assert f"since this has changed: {told}" in furnished.details("bev")


@pytest.mark.parametrize(
    "edit",
    [
        row(publish_at="2027-06-01", verdict="续航扎实", edition="2026-draft"),
        row(draft="yes"),
        lambda office: office.vehicles(OTHER | {"total_score": 50}, FULL),
        setting("slogan: 绿色出行"),
        rewritten("inventories/own.csv", b"\r\n", b"\n"),
    ],
)
def test_other_changes_leave_it_standing(furnished, edit):
    edit(furnished.sign("bev"))
    assert len(furnished.status("bev").valid_approvals) == 2


@pytest.mark.parametrize("change", [{"materials_kgco2e": 25}, {"model": "示例 T9"}])
def test_a_change_to_the_tyre_that_a_car_names_voids_the_cars_approval(office, change):
    tyres.table(office.vehicles(BEV | {"tyre": "t1", "tyre_kgco2e": ""}), tyres.TYRE)
    assert office.sign("bev").status("bev").stage == "ready"
    tyres.table(office, tyres.TYRE | change)
    assert office.status("bev").valid_approvals == []


def test_records_hold_no_input_and_survive_in_a_copy_of_the_content(furnished, tmp_path_factory):
    sheet = furnished.folder / "签字 确认单.PDF"
    sheet.write_bytes(b"signed\r\n")
    furnished.sign("bev").approve("maker", "王确认", ["bev", "other"], file=sheet, note="已\n核对")
    assert not any("机密".encode() in data for data in snapshot(furnished.approvals).values())
    clone = Office(tmp_path_factory.mktemp("clone"))
    shutil.copytree(furnished.content, clone.content, dirs_exist_ok=True)
    for path in clone.approvals.glob("*/*.json"):
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    *_, confirmed = valid = clone.status("bev").valid_approvals
    assert [each.by for each in valid] == [REVIEWER, APPROVER, "王确认"]
    assert (confirmed.note, confirmed.attached.name) == ("已 核对", sheet.name)
    assert confirmed.file.read_bytes() == b"signed\r\n"
    assert confirmed.file == clone.status("other").approvals[0].file


def test_records_from_two_branches_merge(office, tmp_path_factory):
    branch = Office(tmp_path_factory.mktemp("branch"))
    office.approve("reviewer", REVIEWER)
    branch.approve("approver", APPROVER)
    ours, theirs = snapshot(office.approvals), snapshot(branch.approvals)
    assert all(ours[name] == theirs[name] for name in ours.keys() & theirs.keys())
    shutil.copytree(branch.approvals, office.approvals, dirs_exist_ok=True)
    assert office.status().stage == "ready"


def test_the_same_record_twice_adds_nothing(office):
    first, before = office.approve("reviewer", REVIEWER, note="无误"), snapshot(office.content)
    again = office.approve("reviewer", REVIEWER, ["total"] * 2, AT + DAY, note="无误", stamp="old")
    assert (again, snapshot(office.content)) == (first, before)


def test_an_objection_ends_its_roles_consent_and_stands_until_its_author_consents(office):
    office.sign().approve("reviewer", "周复核", objects=True, note="里程存疑")
    assert "周复核 (as reviewer, 2027-01-05) objects: 里程存疑" in office.details()
    assert "里程存疑" in refusal(office.act("issue", "total"))
    office.approve("reviewer", REVIEWER)
    assert (office.status().stage, len(office.status().objections)) == ("awaiting-reviewer", 1)
    office.approve("reviewer", "周复核")
    assert office.status().objections == []


def test_a_makers_objection_is_told_at_issue_but_does_not_stop_it(office):
    office.sign().act("approve", "total", "--as", "maker", "--by", "王确认", "--object")
    assert "Weigh the objection" in str(office.status().next_step)
    result = office.act("issue", "total")
    assert (result.exit_code, "issued although 王确认" in result.stderr) == (0, True)


def test_each_version_needs_its_own_approval_and_none_outlives_a_withdrawal(office):
    def revise():
        return office.act("issue", "total", "--revise", "--reason", "更正")

    office.sign().issue("total")
    assert "needs a reviewer" in refusal(revise())
    office.sign().act("postpone", "total", "--to", "2027-02-01")
    assert "revise" in office.status().actions
    office.act("withdraw", "total", "--reason", "有误")
    assert "needs a reviewer" in refusal(revise())
    office.sign()
    assert revise().exit_code == 0


def test_a_fingerprint_from_an_older_sheet_is_refused(office):
    printed = office.status().fingerprint
    arguments = ("approve", "total", "--as", "maker", "--by", "王确认", "--fingerprint")
    assert f'not "{printed}"' in refusal(office.vehicles(CORRECTED).act(*arguments, printed))
    assert office.vehicles(TOTAL).act(*arguments, printed.lower().replace("-", " ")).exit_code == 0


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ({"by": " "}, "the name may not be empty"),
        ({"by": "李\u200b审核"}, "plain text"),
        ({"by": "李" * 61}, "at most 60"),
        ({"by": "——"}, "not the name of a person"),
        ({"note": "a\x00"}, "the note must be plain text"),
        ({"stamp": "old"}, "changed meanwhile"),
    ],
)
def test_the_workflow_refuses_what_cannot_be_recorded(office, given, said):
    with pytest.raises(RefusalError, match=said):
        office.approve(**{"role": "reviewer", "by": REVIEWER} | given)
    assert not office.approvals.exists()


def test_a_name_that_the_reports_could_not_print_is_refused(tmp_path, pdf_engine):
    with pytest.raises(RefusalError, match="font lacks"):
        Office(tmp_path).approve("reviewer", "李审核🙂")


@pytest.mark.parametrize(
    ("other", "more", "said"),
    [
        (OTHER, ["absent"], 'has the id "absent"'),
        (OTHER | {"total_score": "很高"}, ["other"], 'found "很高"'),
        (OTHER | {"rated_on": ""}, ["other"], "It lacks: rated_on"),
        (OTHER, ["--file", "absent.pdf"], "absent.pdf: cannot be read"),
    ],
)
def test_one_fault_records_nothing_but_holds_no_other_result_up(office, other, more, said):
    arguments = ("approve", "--as", "maker", "--by", "王确认", "total")
    assert said in refusal(office.vehicles(TOTAL, other).act(*arguments, *more))
    assert not office.approvals.exists()
    assert office.act(*arguments).exit_code == 0


def test_an_edited_record_is_an_error_and_a_lost_file_a_warning(office):
    (objection,) = office.sign().approve("approver", APPROVER, objects=True, file=office.table)
    objection.file.unlink()
    assert "attached.csv: has been changed or removed" in office.act("check").stderr
    (path,) = objection.file.parent.iterdir()
    path.write_text(json.dumps(json.loads(path.read_bytes()) | {"objects": False}))
    assert "since it was recorded" in refusal(office.act("issue", "total"))
    assert office.status().stage == "faulty"


def test_a_publishers_own_files_in_a_folder_of_that_name_are_left_alone(office):
    office.write("approvals/2026/minutes.json", "{}")
    office.write("approvals/list.txt", "")
    assert office.sign().act("check", "--strict").exit_code == 0


def test_every_standards_report_prints_only_those_who_signed(furnished):
    names = "prepared_by: 孙编制\nreviewed_by: 未见其人\napproved_by: 未见其人\n"
    tyres.table(furnished.settings(REQUIRED + names), tyres.TYRE)
    car = cars.car(furnished) | {"rated_on": "2026-11-20"}
    cars.table(furnished, car)
    for standard, name in (("cahi", "bev"), ("tyre", "t1"), ("green-design", car["id"])):
        assert "审核：未提供批准：未提供" in text_of(furnished, "report", name, standard)
        furnished.approve("reviewer", REVIEWER, [name], AT - 2 * DAY)
        furnished.approve("approver", APPROVER, [name], AT - DAY)
        text = text_of(furnished, "report", name, standard, base_url="http://localhost/")
        assert f"审核：{REVIEWER}日期：2027年1月3日批准：{APPROVER}日期：2027年1月4日" in text
        assert "编制：孙编制审核：" in text
        assert "未见其人" not in text


@pytest.mark.parametrize(("ours", "is_named"), [(APPROVER, True), ("技术委员会", False)])
def test_a_certificate_names_only_the_publishers_approver_if_that_one_signed(
    office, ours, is_named
):
    office.settings(f"{REQUIRED}approved_by: {ours}")
    assert ours not in text_of(office, "certificate", "total")
    text = text_of(office.sign(), "certificate", "total")
    assert (ours in text, APPROVER in text) == (is_named, is_named)


def test_nothing_of_a_record_is_public(furnished):
    furnished.sign("bev").approve("maker", "王确认", ["bev"], note="内部意见", file=furnished.table)
    words = (REVIEWER, APPROVER, "王确认", "内部意见")
    copy = text_of(furnished, "public_report")
    assert [each for each in (*words, "2027年1月5日") if each in copy] == []
    (event,) = furnished.issue("bev")
    furnished.build("--strict")
    public = b"".join([*snapshot(furnished.site).values()])
    assert [each for each in (*words, *event.approvals) if each.encode() in public] == []


def test_a_typed_signer_has_a_day_only_from_their_own_record(furnished):
    furnished.settings(f"prepared_by: 孙编制\nreviewed_by: {REVIEWER}\napproved_by: 技术委员会")
    assert f"编制：孙编制审核：{REVIEWER}批准：技术委员会" in text_of(furnished, "report")
    text = text_of(furnished.sign("bev"), "report")
    assert f"编制：孙编制审核：{REVIEWER}日期：2027年1月5日批准：技术委员会" in text
    assert "技术委员会日期" not in text


def test_only_an_issue_has_a_day_of_issue(furnished):
    catalogue = read_catalogue(furnished.content, AT, Problems())
    standard, row = issuers()["cahi"], catalogue.rows["cahi", "bev"]
    press = catalogue.press(with_pdfs=True)
    assert standard.document("report", row, press).context["issued_on"] is None
    issuance = issuance_of(standard, row, press, Problems())
    assert issuance.documents["report"].context["issued_on"] == AT.date() != row.rated_on


def test_without_the_setting_records_name_nobody_and_only_an_objection_stops_an_issue(
    furnished,
):
    before = text_of(furnished.settings("reviewed_by: 审核组"), "report")
    furnished.sign("bev").approve("approver", APPROVER, ["bev"], objects=True)
    assert text_of(furnished, "report") == before
    assert [each.id for each in furnished.issue()] == ["other"]


def test_a_slip_in_the_setting_is_an_error(office):
    assert "require_approval" in refusal(office.settings("require_aproval: yes").act("check"))
