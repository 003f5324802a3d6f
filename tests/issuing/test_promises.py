"""The five promises of docs/issuing.md, over random seasons of commands and accidents.

SEASONS=2000 plays that many, and SEED another series. For speed, PDFs and assets are stubs.
"""

import os
import re
import shutil
import tempfile
from datetime import datetime, timedelta
from functools import cache, partial
from pathlib import Path

import pytest
from hypothesis import HealthCheck, event, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

from carbonpress.portal import site
from tests.issuing.model import Result, Row
from tests.issuing.stubs import printed_tiny
from tests.keys import sealed_outside
from tests.support import NOW, TOTAL_ONLY, Project, run, snapshot, write_table

IDS = ("alpha", "beta")
DAY = timedelta(days=1)
MISTYPED = "2072-01-05"
DRAFT = "尚未定稿的消息"
DRAFT_FORMS = (
    "---\ndraft: yes\n---\n# 消息",
    "# 消息\n\n---\ndraft: yes\n---",
    "<!-- 待审 -->\n---\n草稿: 是\n---",
    "draft: yes\n---",
    "———\npublish_at: 2099-01-01\n———",
)
ids = st.sampled_from([IDS[0], *IDS])
days_ahead = st.sampled_from([30, 60, None, 10, -10])
next_steps = st.sampled_from([None, "build", "issue", "withdraw"])
sometimes = st.sampled_from([False, False, False, True])


class Season(RuleBasedStateMachine):
    def __init__(self, key):
        super().__init__()
        self.key, self.project = key, Project(Path(tempfile.mkdtemp()))
        self.register = self.project.content / "register"
        self.now, self.edits, self.has_mistyped = datetime.fromisoformat(NOW), 0, False
        self.results = {each: Result() for each in IDS}
        self.numbers = {}  # every one that was ever given out, with its result
        self.cures = []  # for the accidents that have not been mended
        self.damaged = set()  # the results whose events those accidents touch

    def teardown(self):
        try:
            self.mend()
            self.build()
            while self.times_ahead():
                self.move_the_clock(to_next_time=True, then_build=True)
        finally:
            shutil.rmtree(self.project.folder)

    @initialize(issued_only=st.booleans(), first=days_ahead, second=days_ahead)
    def start(self, issued_only, first, second):
        self.issued_only = issued_only
        self.project.settings("publish: issued-only" if issued_only else "")
        self.edit_maker()
        for name, days in zip(IDS, (first, second), strict=True):
            self.results[name].row = Row(self.fresh(), self.ahead(days))
        self.save()
        self.issue(IDS[0], mistype=False)

    def fresh(self):
        self.edits += 1
        return self.edits

    def ahead(self, days):
        return days and self.now + days * DAY

    def times_ahead(self):
        """The hours at which something would come out, rightly or by mistake."""
        times = {each for result in self.results.values() for each in result.recorded_times}
        times |= {result.row.publish_at for result in self.results.values() if result.row}
        return sorted(each for each in times if each and each > self.now)

    def save(self, *more):
        rows = [
            TOTAL_ONLY
            | {"id": name, "model": f"车型{name}", "trim": row.trim, "total_score": row.total}
            | {
                "rated_on": "2026-11-20",
                "publish_at": row.publish_at and row.publish_at.isoformat(),
            }
            for name, result in self.results.items()
            if (row := result.row)
        ]
        self.project.table.unlink(missing_ok=True)
        if rows or more:
            self.project.vehicles(*rows, *more)

    def command(self, *arguments, now=None):
        folders = ("--content", self.project.content, "--archive", self.project.archive)
        return run(*arguments, *folders, "--now", now or self.now.isoformat())

    def write(self, name, *arguments, mistype=False):
        """Run a command that adds an event. Gives its output and time, or None if it refused."""
        mistype &= not self.has_mistyped
        done = self.command(*arguments, now=mistype and MISTYPED)
        if done.exit_code:
            assert self.cures, done.output
            return None
        assert name not in self.damaged, done.output
        assert ("over a year ahead" in done.stderr) or not mistype
        self.has_mistyped |= mistype
        event(arguments[0])
        return done.stdout, self.results[name].last_event_at if mistype else self.now

    @rule(to_next_time=st.booleans(), then_build=st.booleans())
    def move_the_clock(self, to_next_time, then_build):
        times = self.times_ahead() if to_next_time else []
        self.now = times[0] if times else self.now + 7 * DAY
        if then_build:
            self.build()

    @rule(name=ids, figure=st.booleans(), days=st.just("same") | days_ahead, then=next_steps)
    def edit_row(self, name, figure, days, then):
        """An edit is often for the sake of a command, which then follows with no build between."""
        row = self.results[name].row or Row(self.fresh(), None)
        time = row.publish_at if days == "same" else self.ahead(days)
        self.results[name].row = Row(self.fresh() if figure else row.edit, time)
        self.save()
        if then == "build":
            self.build()
        elif then:
            getattr(self, then)(name, mistype=False)

    @precondition(lambda self: self.results[IDS[0]].row and self.results[IDS[0]].stands)
    @rule(figure=st.booleans(), then=next_steps)
    def put_off_in_the_row(self, figure, then):
        due = max(self.now, self.results[IDS[0]].versions[-1].due)
        self.edit_row(IDS[0], figure, (due - self.now).days + 20, then)

    @rule(name=ids, deleted=st.booleans())
    def delete_row_or_go_back_to_an_old_copy(self, name, deleted):
        result = self.results[name]
        result.row = None if deleted or not result.versions else result.versions[0].row
        self.save()

    @rule()
    def edit_maker(self):
        maker = {"maker": TOTAL_ONLY["maker"], "telephone": f"010-5550{self.fresh():04}"}
        write_table(self.project.content / "makers/makers.csv", [maker])

    @rule(name=ids, mistype=sometimes)
    def issue(self, name, mistype):
        result = self.results[name]
        reason = f"理由{self.fresh():03}号" if result.versions else None
        options = ("--cache", self.project.folder / "cache")
        options += ("--revise", "--reason", reason) if reason else ()
        if result.row and (done := self.write(name, "issue", name, *options, mistype=mistype)):
            number = re.search(r" as (\S+):", done[0])[1]
            assert number not in self.numbers
            self.numbers[number] = name
            result.issue(number, reason, done[1], self.now)

    @precondition(lambda self: self.numbers)
    @rule(data=st.data())
    def give_a_number_again(self, data):
        """To another result, or to the same one by someone who thinks that it was never issued."""
        number = data.draw(st.sampled_from(list(self.numbers)))
        other = {"id": "other", "rated_on": "2026-11-20", "certificate_no": number}
        self.save(TOTAL_ONLY | other)
        assert self.command("issue", "other").exit_code == 1
        self.save()
        assert self.command("issue", self.numbers[number]).exit_code == 1

    @rule(name=ids, days=st.sampled_from([15, 60]))
    def postpone(self, name, days):
        if (result := self.results[name]).stands:
            time = max(self.now, result.versions[-1].due) + days * DAY
            if done := self.write(name, "postpone", name, "--to", time.isoformat()):
                result.postpone(time, done[1])

    @rule(name=ids, mistype=sometimes)
    def withdraw(self, name, mistype):
        if (result := self.results[name]).stands:
            reason = f"理由{self.fresh():03}号"
            if done := self.write(name, "withdraw", name, "--reason", reason, mistype=mistype):
                result.withdraw(reason, done[1], self.now)

    @precondition(lambda self: not self.cures)
    @rule(name=ids)
    def seal(self, name):
        if (result := self.results[name]).stands:
            number = f"({result.versions[-1].number} ".encode()
            kept = (each.read_bytes() for each in self.register.glob(f"*/*.{name}.*.pdf"))
            copies = [each for each in kept if number in each]
            if len(copies) == 1:
                file = self.project.folder / "sealed.pdf"
                file.write_bytes(sealed_outside(copies[0], self.key))
                result.last_event_at = self.write(name, "seal", file)[1]

    @precondition(lambda self: not self.cures)
    @rule(data=st.data(), whole=st.booleans(), as_link=st.booleans())
    def lose_events(self, data, whole, as_link):
        # By result and time: a folder's name holds a hash, which differs with the test's folder.
        folders = sorted(self.register.glob("[!.]*"), key=lambda each: each.stat().st_mtime_ns)
        lost = self.register if whole else data.draw(st.sampled_from(folders))
        self.damaged = {each.name.split(".")[1] for each in lost.rglob("cahi.*")}
        shutil.rmtree(lost)
        if as_link:
            lost.symlink_to("nowhere")
            self.cures.append(lost.unlink)
        copies = self.project.archive / "register"
        self.cures.append(partial(shutil.copytree, copies, self.register, dirs_exist_ok=True))
        self.build()

    @precondition(lambda self: not self.cures)
    @rule(mount_point_is_there=st.booleans())
    def unmount_the_tables(self, mount_point_is_there):
        tables, share = self.project.table.parent, self.project.folder / "share"
        tables.rename(aside := self.project.folder / "aside")
        tables.symlink_to(share)
        if mount_point_is_there:
            share.mkdir()
        self.cures += [tables.unlink, partial(aside.rename, tables)]
        self.cures += [partial(shutil.rmtree, share, ignore_errors=True)]
        self.build()
        self.mend()

    @precondition(lambda self: not self.cures)
    @rule(form=st.sampled_from(DRAFT_FORMS))
    def draft_a_page(self, form):
        page = self.project.write("pages/news.md", f"{form}\n\n{DRAFT}\n")
        if form != DRAFT_FORMS[0]:
            self.cures.append(page.unlink)
            self.build()
            self.mend()

    @precondition(lambda self: self.cures)
    @rule()
    def mend(self):
        for cure in self.cures:
            cure()
        self.cures, self.damaged = [], set()

    @rule()
    def build(self):
        before = self.cures and snapshot(self.project.site)
        done = self.project.try_build("--now", self.now.isoformat())
        if self.cures:
            assert (done.exit_code, snapshot(self.project.site)) == (1, before), done.output
            return
        assert done.exit_code == 0, done.output
        files = snapshot(self.project.site)
        words = "\n".join([*files, *(each.decode(errors="ignore") for each in files.values())])
        assert DRAFT not in words
        for name, result in self.results.items():
            result.read_row()
            self.check_result(name, result, words)
            if result.stands and result.row == result.versions[-1].row:
                assert not re.search(f'"{name}" differs .*(maker|inputs)', done.stderr)

    def check_result(self, name, result, words):
        statuses, register = result.statuses(self.now), self.project.data("register")
        assert {e["number"]: e["status"] for e in register["issues"] if e["id"] == name} == statuses
        public = [each for each in result.versions if each.number in statuses]
        row = public[-1].row if "current" in statuses.values() else None
        if not (result.versions or self.issued_only) and result.row:
            row = result.row if (result.row.publish_at or self.now) <= self.now else None
        rated = [e["total_score"] for e in self.project.data()["vehicles"] if e["id"] == name]
        assert rated == ([float(row.total)] if row else [])

        for version in result.versions:
            version.on_site = version in public
            if version.row.edit not in [each.row.edit for each in public]:
                assert version.row.trim not in words
                assert f"总分 {version.row.total}" not in words
            if version.reason and version not in public[1:]:
                assert version.reason not in words
            if not version.on_site and public and version.at < public[-1].at:
                event("a version was never public")
                assert any(version.number in each["numbers"] for each in register["void"])
        if not (public or row):
            assert f"车型{name}" not in words
            is_cancelled = result.versions and not result.stands
            if not (is_cancelled and result.versions[-1].due <= self.now):
                assert f"/{name}" not in words


@pytest.fixture
def quick(monkeypatch):
    assets = cache(site.site_assets)
    monkeypatch.setattr(site, "site_assets", lambda brand: dict.fromkeys(assets(brand), b""))
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    monkeypatch.setattr("carbonpress.publishing.output.folders._SECONDS_FOR_READERS", 0)


def test_the_promises_hold_over_any_season(quick, other_key):
    machine = seed(int(os.environ.get("SEED", 0)))(lambda: Season(other_key))
    limits = settings(
        max_examples=int(os.environ.get("SEASONS", 10)),
        stateful_step_count=15,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(machine, settings=limits)
