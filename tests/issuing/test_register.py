"""What `issue` writes, and what that survives."""

import hashlib
import json
import shutil
import subprocess
import sys

import pytest

from carbonpress.register import archive, store
from tests.issuing.season import CAR, CONTACT, SUPPLIER, TOTAL, WAITING
from tests.support import BARE, BASE_URL, pdf_text, program, refusal, run, snapshot


def git(season, *arguments):
    who = ("-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=no")
    command = [program("git"), "-C", season.folder, *who, *arguments]
    subprocess.run(command, check=True, capture_output=True)


def commit(season):
    git(season, "add", "-A")
    git(season, "commit", "-m", "Issue")


def test_it_freezes_the_number_edition_address_and_hashes(published):
    [event] = published.events("bev")
    frozen = (event["format"], event["number"], event["report_no"], event["edition"], event["url"])
    assert frozen == (1, "C-1", "R-1", "2026-draft", f"{BASE_URL}vehicles/bev/")
    assert (event["snapshot"]["stars"], event["snapshot"]["total_score"]) == (4, "83.30")
    files = {
        "certificate": published.site / "certificates/bev.pdf",
        "public_report": published.site / "public-reports/bev.pdf",
        "report": published.reports / "bev.pdf",
    }
    hashes = {name: hashlib.sha256(path.read_bytes()).hexdigest() for name, path in files.items()}
    assert event["documents"] == hashes


def test_what_is_confidential_is_in_the_archive_alone(published):
    def words(folder):
        texts = [path.read_text("utf-8") for path in folder.rglob("*.json")]
        return "".join([*texts, *map(pdf_text, folder.rglob("*.pdf"))])

    public, private = words(published.register), words(published.archive)
    for secret in (CONTACT, SUPPLIER, "battery_mass_kg"):
        assert (secret in public, secret in private) == (False, True)
    [kept] = published.archive.glob("cahi/bev/*/sources/inventories/own.csv")
    assert kept.read_bytes() == (published.content / "inventories/own.csv").read_bytes()


@pytest.mark.parametrize(
    ("row", "arguments", "said"),
    [
        (TOTAL | {"id": ""}, ["--all"], 'row 3, column A "id": issuing needs a given id'),
        (TOTAL | {"rated_on": ""}, ["--all"], "issuing needs a given rated_on"),
        (TOTAL | {"draft": "yes"}, ["total", "bev"], "is a draft"),
        (BARE | {"id": "total"}, ["total"], "is incomplete. It lacks"),
        (TOTAL, ["totl", "bev"], 'has the id "totl"'),
        (TOTAL, ["totl", "--lang", "zh"], "编号"),
        (TOTAL, ["total", "--revise", "--reason", "更正"], "cannot be revised"),
        (TOTAL, ["total", "--reason", f"应{SUPPLIER}要求"], "(a supplier) would be published"),
    ],
)
def test_a_refusal_issues_nothing(unissued, row, arguments, said):
    assert said in refusal(unissued.vehicles(CAR, row).try_issue(*arguments))
    assert list(unissued.register.glob("[!.]*")) == []
    assert not unissued.archive.exists()


@pytest.mark.parametrize(
    "arguments", [[], ["bev", "--all"], ["bev", "--revise"], ["bev", "--revise", "--reason", " "]]
)
def test_wrong_usage(arguments):
    assert run("issue", *arguments).exit_code == 2


def test_nothing_is_issued_twice(issued):
    assert "use --revise --reason" in refusal(issued.try_issue("bev"))
    assert issued.issue("--all").stdout == "Nothing to issue.\n"
    issued.vehicles(CAR, WAITING, TOTAL | {"id": "another"})
    assert 'the number "C-2" was also issued in total' in refusal(issued.try_issue("another"))


@pytest.mark.parametrize("module", [archive, store], ids=["archive", "register"])
def test_a_write_is_all_or_nothing(unissued, monkeypatch, module):
    write = module.write_file

    def until_the_disk_is_full(path, data, **options):
        if "waiting" in str(path):
            raise OSError(28, "No space left on device", str(path))
        write(path, data, **options)

    with monkeypatch.context() as patch:
        patch.setattr(module, "write_file", until_the_disk_is_full)
        assert "No space left" in refusal(unissued.try_issue("--all"))
    assert "0 published as issued" in unissued.command("check", "--strict").output
    assert unissued.issue("--all").stdout.count("Issued") == 3
    assert "2 published as issued" in unissued.command("check", "--strict").output


def test_two_runs_at_once_never_give_a_number_twice(unissued):
    command = [sys.executable, "-m", "carbonpress", *unissued.issuing("--all")]
    runs = [subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") for _ in range(2)]
    said = sorted(each.communicate()[0] for each in runs)
    assert [each.count("Issued") for each in said] == [3, 0]
    assert [each.returncode for each in runs] == [0, 0]
    assert len(unissued.events("total")) == 1


@pytest.mark.parametrize(
    ("theirs", "said"),
    [
        (WAITING, None),
        (TOTAL, "was written in parallel for the same result"),
        (TOTAL | {"id": "twin"}, 'the number "C-2" was also issued in'),
    ],
    ids=["another result", "the same result", "the same number"],
)
def test_branches_merge_and_a_duplicate_fails_the_build(unissued, theirs, said):
    unissued.vehicles(TOTAL, WAITING)
    git(unissued, "init", "-b", "ours")
    commit(unissued)
    git(unissued, "branch", "theirs")
    unissued.issue("total")
    commit(unissued)
    git(unissued, "checkout", "theirs")
    if said:  # on another machine, or this archive would refuse it
        shutil.rmtree(unissued.archive)
    unissued.vehicles(theirs).issue(theirs["id"], "--now", "2027-01-05T09:20")
    git(unissued, "checkout", "--", "content/vehicles")
    commit(unissued)
    git(unissued, "merge", "ours", "-m", "Merge")
    if said:
        assert said in refusal(unissued.try_build())
    else:
        unissued.build()
        assert unissued.data("register")["issues"][0]["number"] == "C-2"


def test_it_survives_a_windows_checkout(issued, published):
    (issued.folder / ".gitattributes").write_text("* text\n")  # the worst that a project could say
    git(issued, "init")
    commit(issued)
    shutil.rmtree(issued.content)
    git(issued, "-c", "core.autocrlf=true", "checkout", ".")
    assert b"\r\n" in (issued.content / "site.yaml").read_bytes()
    for event in issued.register.glob("*/*.json"):  # as an editor or another tool might
        event.write_bytes(event.read_bytes().replace(b"\n", b"\r\n"))
    issued.build("--strict", pdfs=True)
    assert snapshot(issued.site) == snapshot(published.site)


def test_git_is_never_given_the_archive(issued):
    git(issued, "init")
    commit(issued)
    shutil.rmtree(issued.archive)
    git(issued, "checkout", ".")
    assert not issued.archive.exists()


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("cahi.bev.json", lambda data: data.replace(b'"stars": 4', b'"stars": 5')),
        ("cahi.bev.json", lambda data: data[:200]),
        ("cahi.bev.json", None),
        ("cahi.bev.certificate.pdf", lambda data: data + b"\n"),
        ("cahi.bev.certificate.pdf", None),
    ],
)
def test_damage_fails_the_build(issued, name, damage):
    [path] = issued.register.glob(f"*/{name}")
    if damage:
        path.write_bytes(damage(path.read_bytes()))
    else:
        path.unlink()
    assert f"{path}: has been changed or removed" in refusal(issued.try_build())


def test_a_missing_event_fails_the_build(new_season, revised):
    season = new_season(revised)
    shutil.rmtree(season.certificate("total").parent)
    assert "an earlier event of this result is missing" in refusal(season.try_build())


def test_a_later_format_is_refused(issued):
    [path] = issued.register.glob("*/cahi.total.json")
    path.write_text(json.dumps(json.loads(path.read_bytes()) | {"format": 2}))
    assert "upgrade to read it" in refusal(issued.try_build())


def test_building_writes_to_neither_folder(issued):
    def state():
        paths = (p for top in (issued.content, issued.archive) for p in (top, *top.rglob("*")))
        return {path: (path.stat().st_mtime_ns, path.stat().st_size) for path in paths}

    (issued.register / ".lock").unlink(missing_ok=True)
    before = state()
    issued.build(pdfs=True)
    assert issued.command("check").exit_code == 0
    assert state() == before
