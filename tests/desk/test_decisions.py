"""Whatever happens between a screen and its button, only what the screen showed is done."""

import json
import random
import threading

import pytest

from carbonpress.desk.state import Job
from tests.issuing.stubs import printed_tiny
from tests.keys import PASSPHRASE, make_key
from tests.support import BEV, TOTAL_ONLY, snapshot, write_table

CAR = TOTAL_ONLY | {"rated_on": "2026-11-20"}
FIELDS = {"reason": "复核", "role": "reviewer", "by": "甲"}
SCORES = (70, 80)


def events(project):
    found = (json.loads(e.read_bytes()) for e in project.content.glob("register/*/*.json"))
    return sorted(found, key=lambda each: each["sequence"])


def visible(project):
    return {name: data for name, data in snapshot(project.folder).items() if "/." not in name}


def records(project):
    return len([*events(project), *project.content.glob("approvals/*/*.json")])


@pytest.mark.parametrize("seed", range(3))
def test_any_order_of_tabs_saves_and_presses(project, clerk, monkeypatch, seed):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    project.vehicles(CAR)
    chance = random.Random(seed)
    tabs, changes, done = [], 0, 0
    for step in range(40):
        row = CAR | {"total_score": chance.choice(SCORES), "lab_reference": f"内部-{step:04}"}
        move = chance.choice(("open", "open", "press", "press", "press", "save", "drop"))
        if move == "save":
            project.vehicles(row)
            changes += 1
        elif move == "drop":
            new = write_table(project.folder / "new.csv", [row]).read_bytes()
            tabs.append((clerk.drop({"results.csv": new}), "/accept", changes))
        elif move == "open" or not tabs:
            action = chance.choice(clerk.desk.survey().statuses["total"].actions)
            screen = clerk.get(f"/{action}?id=total&to={2030 + step}-01-01")
            tabs.append((screen, f"/{action}", changes))
        else:
            (page, action, seen_at), table = chance.choice(tabs[-2:]), project.table.read_bytes()
            before, count = visible(project), records(project)
            page.send(action, **FIELDS, note=str(seen_at))
            if seen_at != changes:
                assert visible(project) == before, (step, action)
                continue
            if action == "/accept":
                assert table in snapshot(project.archive).values()
            else:
                assert records(project) == count + 1, (step, action)
            if action in ("/issue", "/revise"):
                assert page.says(events(project)[-1]["summary"]["en"].replace("·", "", 1))
                assert page.says(events(project)[-1]["number"])
            changes, done = changes + 1, done + 1
    assert done >= 3


def test_two_presses_at_once_issue_once_and_the_tab_may_close(project, clerk, pdf_engine):
    project.vehicles(CAR)
    screen, go, ends = clerk.get("/issue?id=total"), threading.Event(), []
    first = Job("backup", clerk.desk.jobs.new_folder(), at=clerk.desk.clock())
    clerk.desk.jobs.start(first, lambda _: go.wait(), once=False)
    presses = [threading.Thread(target=lambda: ends.append(screen.send("/issue"))) for _ in "12"]
    for each in presses:
        each.start()
    assert clerk.get("/").says("Under way")
    go.set()
    for each in presses:
        each.join()
    assert [each.says("Issue · Done") for each in ends] == [True, True]
    assert (len(events(project)), ends[0].url) == (1, ends[1].url)
    assert clerk.get("/release").follow("/jobs/").url == ends[0].url


def test_a_reason_is_published_only_with_its_own_result(project, clerk, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    project.vehicles(CAR, CAR | {"id": "rival", "maker": "另一汽车"})
    clerk.get("/issue?id=rival&id=total").send("/issue", reason=["", "已核实运单"])
    assert {e["id"]: e.get("reason") for e in events(project)} == {
        "rival": None,
        "total": "已核实运单",
    }
    refused = clerk.get("/revise?id=rival&id=total").send("/revise", reason=["有误", " "])
    assert (refused.says("a revision needs a reason"), len(events(project))) == (True, 2)


def test_a_backup_without_the_archive_says_so(project, clerk, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    project.vehicles(CAR)
    clerk.get("/issue?id=total").send("/issue")
    assert not clerk.post("/backup").says("lacks the reports")
    project.archive.rename(project.folder / "elsewhere")
    assert clerk.post("/backup").says("lacks the reports")


def test_a_form_with_no_ids_does_not_mean_all(project, clerk):
    project.vehicles(CAR)
    assert clerk.post("/issue", stamp=clerk.desk.survey().stamp).status == 400
    assert clerk.post("/pack").says("nothing was ticked")
    assert clerk.desk.jobs.latest == []


def test_the_passphrase_is_used_once_and_kept_nowhere(
    project, open_desk, pdf_engine, capfd, caplog
):
    clerk = open_desk(project.folder, key=make_key(project.folder, "Publisher"))
    project.vehicles(CAR)
    screen = clerk.get("/issue?id=total")
    pages = [screen.send("/issue", passphrase=each) for each in (f"{PASSPHRASE}x", PASSPHRASE)]
    assert (pages[0].says("that this passphrase opens"), pages[1].says("Issue · Done")) == (
        True,
        True,
    )
    assert b"/ByteRange" in next(project.content.glob("register/*/*.pdf")).read_bytes()
    jobs = clerk.desk.jobs.latest
    written = [*snapshot(project.folder).values(), *snapshot(jobs[0].folder.parent).values()]
    shown = [*(each.data for each in pages), repr((jobs, capfd.readouterr(), caplog.text)).encode()]
    assert [each for each in written + shown if PASSPHRASE.encode() in each] == []


def test_an_old_tab_hands_out_no_site_from_before_a_change(project, clerk):
    built = clerk.post("/build")
    assert built.follow(".zip").data.startswith(b"PK")
    project.vehicles(CAR)
    assert built.follow(".zip").status == 410
    assert clerk.get(built.url).says("The content has changed since")


def test_a_footprint_alone_is_issued_and_withdrawn_with_no_page(project, clerk, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    project.vehicles(BEV | {"service": "footprint"}, CAR)
    assert clerk.get("/").says("No report or ledger. It lacks curb_mass_kg")
    result = clerk.get("/result?id=bev")
    assert result.says("Documents: footprint statement, report, ledger")
    assert not any("preview" in each for each in result.html.links)
    result.follow("/issue").send("/issue", reason="")
    project.settings("publish: issued-only").build()
    assert clerk.get("/result?id=bev").says("Issued, not public")
    assert clerk.get("/preview?result=bev").says("no page to show")
    screen = clerk.get("/withdraw?id=bev")
    assert screen.says("Reason (never public)")
    screen.send("/withdraw", reason="示例 E1 停产")
    assert [each["kind"] for each in events(project)] == ["issued", "withdrawn"]
