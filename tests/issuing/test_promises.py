"""The five promises of docs/issuing.md, over random seasons of commands and accidents.

SEASONS=2000 plays that many, and SEED another series. For speed, PDFs and assets are stubs.
"""

import os
import re
import shutil
import tempfile
from dataclasses import replace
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
from tests.issuing.model import NO_TIME, Result, Round, Row, Version
from tests.issuing.stubs import printed_tiny
from tests.keys import sealed_outside
from tests.support import NOW, TOTAL_ONLY, Project, snapshot, write_table

IDS = ("alpha", "beta")
DAY = timedelta(days=1)
MISTYPED = datetime.fromisoformat("2072-01-05T00:00+08:00")
ARTICLE, ATTACHED, DRAFT = "发布会正文", "附件内容", "尚未定稿的消息"
DRAFT_FORMS = (
    "---\ndraft: yes\n---\n# 消息",
    "# 消息\n\n---\ndraft: yes\n---",
    "<!-- 待审 -->\n---\n草稿: 是\n---",
    "draft: yes\n---",
    "———\npublish_at: 2099-01-01\n———",
)
EDITS = ("draft", "figure", "later", "earlier", "retest", "round", "delete", "old copy")
ids = st.sampled_from([IDS[0], *IDS])
days_ahead = st.sampled_from([20, None, 40, -10])
next_steps = st.sampled_from([None, "build", "issue", "keep", "postpone", "withdraw"])
sometimes = st.sampled_from([False, False, False, True])


def typed(time):
    return "" if time == NO_TIME else time.isoformat()


class Season(RuleBasedStateMachine):
    def __init__(self, key):
        super().__init__()
        self.key, self.project = key, Project(Path(tempfile.mkdtemp()))
        self.register = self.project.content / "register"
        self.now, self.edits, self.has_mistyped = datetime.fromisoformat(NOW), 0, False
        self.round, self.results = Round(self.now + 30 * DAY), {}
        self.numbers = {}  # every one that was ever given out, with its result
        self.cures = []  # for the accidents that have not been mended
        self.damaged = set()  # the results whose events those accidents touch

    def teardown(self):
        """Whatever has happened, a few steps settle it, and all comes out at its time."""
        try:
            while self.results:
                self.settle()
                assert not self.must_stop()
                self.build()
                if not self.times_ahead():
                    self.work_from_the_backup()
                    break
                self.now = self.times_ahead()[0]
        finally:
            shutil.rmtree(self.project.folder)

    @initialize(
        publish=st.sampled_from(["issued-only", "all", None]),
        days=st.tuples(days_ahead, days_ahead),
        in_round=st.tuples(st.booleans(), st.booleans()),
    )
    def start(self, publish, days, in_round):
        self.choose(publish)
        self.edit_maker()
        self.project.write("files/notes.txt", ATTACHED)
        for name, own, is_in in zip(IDS, days, in_round, strict=True):
            time = self.now + own * DAY if own else NO_TIME
            self.results[name] = Result(self.round, Row(self.fresh(), time, is_in))
        self.save()
        self.back_up()
        self.issue(IDS[0])

    def choose(self, publish):
        self.publish = publish
        chosen = f"publish: {publish}" if publish else ""
        self.project.settings(f'certificate_no: "C-{{seq:03}}"\n{chosen}')

    def fresh(self):
        self.edits += 1
        return self.edits

    def times_ahead(self):
        """The hours at which something would come out, rightly or by mistake."""
        times = {each for result in self.results.values() for each in result.times}
        times |= {result.row.time for result in self.results.values() if result.row}
        return sorted(
            each for each in {*times, self.round.typed, self.round.time} if each > self.now
        )

    def cells(self, name, row):
        named = {"id": name, "model": f"车型{name}", "trim": row.trim, "rated_on": "2026-11-20"}
        held = {"publish_at": typed(row.time), "round": "r" * row.in_round, "draft": row.draft}
        return TOTAL_ONLY | named | held | {"total_score": row.total}

    def save(self, **instead):
        rows = {
            name: self.cells(name, e.row) for name, e in self.results.items() if e.row
        } | instead
        self.project.table.unlink(missing_ok=True)
        if rows:
            self.project.vehicles(*rows.values())
        front = f"publish_at: {typed(self.round.typed)}\ndraft: {self.round.draft}"
        self.project.write("rounds/r.md", f"---\n{front}\n---\n{ARTICLE} [附件](files/notes.txt)")

    def command(self, *arguments, now=None, project=None):
        return (project or self.project).act(*arguments, now=(now or self.now).isoformat())

    def write(self, names, *arguments, is_allowed=True, now=None):
        """Run a command that adds events for these results. Gives its output, unless it refused."""
        done = self.command(*arguments, now=now)
        if done.exit_code:
            assert self.cures or not is_allowed, done.output
            return None
        assert is_allowed, done.output
        assert self.damaged.isdisjoint(names), done.output
        event(arguments[0])
        return done.stdout

    def ending(self, name, *arguments, now):
        """Revise or withdraw. Where nothing shows if the version came out, the command must ask."""
        if self.results[name].last.may_have_missed_its_hour(now):
            self.write([name], *arguments, is_allowed=False, now=now)
            event("asked for the site")
            arguments += ("--site", self.project.site)
        return self.write([name], *arguments, now=now)

    @rule(to_next_time=st.booleans(), then_build=st.booleans())
    def move_the_clock(self, to_next_time, then_build):
        times = self.times_ahead() if to_next_time else []
        self.now = times[0] if times else self.now + 7 * DAY
        if then_build:
            self.build()

    @rule(name=ids, how=st.sampled_from(EDITS), then=next_steps)
    def edit_row(self, name, how, then):
        """An edit is often for the sake of a command, which then follows with no build between."""
        result = self.results[name]
        row, later = result.row or Row(self.fresh()), max([self.now, *result.times]) + 20 * DAY
        result.row = {
            "figure": replace(row, edit=self.fresh()),
            "later": replace(row, time=later),
            "earlier": replace(row, time=self.now + 3 * DAY),
            "retest": replace(row, edit=self.edits, time=later),
            "round": replace(row, in_round=not row.in_round),
            "draft": replace(row, draft=not row.draft),
            "delete": None,
            "old copy": result.versions[0].row if result.versions else row,
        }[how]
        self.save()
        if then:
            self.build() if then == "build" else getattr(self, then)(name)

    @rule(days=st.sampled_from([-10, 0, 25]), draft=sometimes, then_build=st.booleans())
    def edit_round(self, days, draft, then_build):
        self.round.typed, self.round.draft = self.round.typed + days * DAY, draft
        self.save()
        if then_build:
            self.build()

    @rule()
    def edit_maker(self):
        maker = {"maker": TOTAL_ONLY["maker"], "telephone": f"010-5550{self.fresh():04}"}
        write_table(self.project.content / "makers/makers.csv", [maker])

    @rule(name=ids)
    def issue(self, name):
        result = self.results[name]
        reason = f"理由{self.fresh():03}号" if result.versions else None
        arguments = ("issue", name, *(("--revise", "--reason", reason) if reason else ()))
        if not result.row or result.is_draft or result.has_unrecorded_time(self.now):
            self.write([name], *arguments, "--site", self.project.site, is_allowed=False)
            return
        said = (
            self.ending(name, *arguments, now=self.now)
            if reason
            else self.write([name], *arguments)
        )
        if said:
            number = re.search(r" as (\S+):", said)[1]
            assert number not in self.numbers
            self.numbers[number], time = name, result.typed_time
            if reason:
                is_just_for_time = result.row.edit == result.last.row.edit and time not in {
                    NO_TIME,
                    *result.times,
                }
                time = time if is_just_for_time else max(time, result.last.time)
                result.last.end(self.now)
            result.versions.append(Version(number, result.row, reason, self.now, time))
            result.put_off(time)

    @rule(name=ids)
    def postpone(self, name):
        if (result := self.results[name]).stands:
            time = max(result.typed_time, max(self.now, result.last.time) + 15 * DAY)
            if self.write([name], "postpone", name, "--to", time.isoformat()):
                result.put_off(time)

    @rule(days=st.sampled_from([0, 20]))
    def postpone_round(self, days):
        time = max(self.round.time + days * DAY, self.now + DAY)
        held = {
            name: each
            for name, each in self.results.items()
            if each.stands and each.in_round and not each.is_kept and each.last.time < time
            if each.last.row.in_round or each.last.time > self.now  # else it is an earlier version
        }
        if not self.cures:
            self.write(held, "postpone", "--round", "r", "--to", time.isoformat())
            self.round.recorded = time
            for each in held.values():
                each.put_off(time)

    @rule(name=ids)
    def keep(self, name):
        result = self.results[name]
        is_allowed = result.stands and result.last.time <= self.now
        if not self.cures:
            self.write([name], "keep", name, is_allowed=is_allowed)
            if is_allowed and result.is_unsettled(self.now):
                result.kept = "as a draft" if result.is_draft else "as it is"

    @rule(name=ids, how=st.sampled_from(EDITS))
    def keep_and_edit_again(self, name, how):
        self.edit_row(name, "figure", "keep")
        self.edit_row(name, how, "build")

    @rule(name=ids, mistype=sometimes)
    def withdraw(self, name, mistype=False):
        if (result := self.results[name]).stands:
            reason = f"理由{self.fresh():03}号"
            now = MISTYPED if mistype and not self.has_mistyped else self.now
            if self.ending(name, "withdraw", name, "--reason", reason, now=now):
                self.has_mistyped |= now == MISTYPED
                result.last.end(now)
                result.last.withdrawn_for, result.kept = reason, None

    @precondition(lambda self: not self.cures)
    @rule(name=ids)
    def seal(self, name):
        if (result := self.results[name]).stands:
            number = f"({result.last.number} ".encode()
            kept = (each.read_bytes() for each in self.register.glob(f"*/*.{name}.*.pdf"))
            copies = [each for each in kept if number in each]
            if len(copies) == 1:
                file = self.project.folder / "sealed.pdf"
                file.write_bytes(sealed_outside(copies[0], self.key))
                self.write([name], "seal", file)
                result.kept = None

    @precondition(lambda self: not self.cures)
    @rule(name=ids)
    def give_a_row_a_new_id(self, name):
        result = self.results[name]
        if result.versions and not result.kept:  # `keep` covers a row that is gone
            self.save(**{name: self.cells(name, Row(result.last.row.edit)) | {"id": "renamed"}})
            self.refused_build()
            assert self.command("issue", "renamed").exit_code == 1
            self.save()

    @rule(data=st.data())
    def give_a_number_again(self, data):
        """To another result, or to the same one by someone who thinks that it was never issued."""
        number = data.draw(st.sampled_from(list(self.numbers)))
        self.save(other=self.cells("other", Row(0)) | {"certificate_no": number})
        assert self.command("issue", "other").exit_code == 1
        self.save()
        assert self.command("issue", self.numbers[number]).exit_code == 1

    @precondition(lambda self: not self.cures)
    @rule()
    def back_up(self):
        shutil.rmtree(copy := self.project.folder / "backup", ignore_errors=True)
        for folder in filter(Path.exists, (self.project.content, self.project.archive)):
            shutil.copytree(folder, copy / folder.name)

    @precondition(lambda self: self.project.site.exists())
    @rule()
    def work_from_the_backup(self):
        """On another computer, which has only the backup and the published site."""
        old, published = Project(self.project.folder / "old"), self.project.data("register")
        shutil.copytree(self.project.folder / "backup", old.folder, dirs_exist_ok=True)
        shutil.copytree(self.project.site, old.site)
        ended = {e["number"] for e in published["issues"] if e["status"] == "withdrawn"}
        ended |= {number for each in published["void"] for number in each["numbers"]}
        if old.try_build("--now", self.now.isoformat()).exit_code == 0:
            issues = old.data("register")["issues"]
            assert ended.isdisjoint(e["number"] for e in issues if e["status"] == "current")
        write_table(old.table.with_name("more.csv"), [self.cells("other", Row(0))])
        done = self.command("issue", "other", "--site", self.project.site, project=old)
        event(f"an old copy's issue ended with {done.exit_code}")
        for number in {*ended, *(each["number"] for each in published["issues"])}:
            assert f" as {number}:" not in done.stdout
        shutil.rmtree(old.folder)

    @precondition(lambda self: not self.cures)
    @rule(data=st.data(), whole=st.booleans(), as_link=st.booleans())
    def lose_events(self, data, whole, as_link):
        # By time: a folder's name holds a hash, which differs with the test's folder.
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
    @rule(name=st.sampled_from(["vehicles", "rounds"]), mount_point_is_there=st.booleans())
    def unmount_a_share(self, name, mount_point_is_there):
        folder, share = self.project.content / name, self.project.folder / "share"
        folder.rename(aside := self.project.folder / "aside")
        folder.symlink_to(share)
        if mount_point_is_there:
            share.mkdir()
        self.refused_build()
        folder.unlink()
        aside.rename(folder)
        shutil.rmtree(share, ignore_errors=True)

    @rule(form=st.sampled_from(DRAFT_FORMS))
    def draft_a_page(self, form):
        page = self.project.write("pages/news.md", f"{form}\n\n{DRAFT}\n")
        if form != DRAFT_FORMS[0]:
            self.refused_build()
            page.unlink()

    @rule()
    def settle(self):
        """Do what the errors ask for."""
        for cure in self.cures:
            cure()
        self.cures, self.damaged = [], set()
        self.choose(self.publish or "issued-only")
        for name, result in self.results.items():
            if result.is_unsettled(self.now):
                (self.keep if result.last.time <= self.now else self.postpone)(name)

    def refused_build(self):
        before = snapshot(self.project.site)
        done = self.project.try_build("--now", self.now.isoformat())
        assert (done.exit_code, snapshot(self.project.site)) == (1, before), done.output

    def must_stop(self):
        results, now = self.results.values(), self.now
        is_undecided = not self.publish and any(each.is_due_from_row(now) for each in results)
        return self.cures or is_undecided or any(each.is_unsettled(now) for each in results)

    @rule(on_a_fresh_clone=sometimes)
    def build(self, on_a_fresh_clone=False):
        now = self.now
        if self.must_stop():
            event("a build stopped")
            self.refused_build()
            return
        self.project.build("--strict", "--now", now.isoformat())
        files = snapshot(self.project.site)
        if on_a_fresh_clone:
            clone = Project(self.project.folder / "clone")
            shutil.copytree(self.project.content, clone.content, dirs_exist_ok=True)
            clone.build("--strict", "--now", now.isoformat())
            assert snapshot(clone.site) == files
            shutil.rmtree(clone.folder)
        words = "\n".join([*files, *(each.decode(errors="ignore") for each in files.values())])
        assert DRAFT not in words
        is_out = self.round.time <= now and not self.round.draft
        assert [each in words for each in (ARTICLE, ATTACHED, "rounds/r/")] == [is_out] * 3
        for name, result in self.results.items():
            self.check_result(name, result, words)

    def check_result(self, name, result, words):
        statuses, register = result.statuses(self.now), self.project.data("register")
        assert {e["number"]: e["status"] for e in register["issues"] if e["id"] == name} == statuses
        public = [each for each in result.versions if each.number in statuses]
        row = public[-1].row if "current" in statuses.values() else None
        row = result.row if self.publish == "all" and result.is_due_from_row(self.now) else row
        rated = [e["total_score"] for e in self.project.data()["vehicles"] if e["id"] == name]
        assert rated == ([float(row.total)] if row else [])

        was_on_site = any(each.on_site for each in result.versions)
        for version in result.versions:
            version.on_site = version in public
            if version.row.edit not in [each.row.edit for each in public]:
                assert version.row.trim not in words
                assert f"总分 {version.row.total}" not in words
            if version.reason and version not in public[1:]:
                assert version.reason not in words
            if not version.on_site and public and version.issued_at < public[-1].issued_at:
                event("a version was never public")
                assert any(version.number in each["numbers"] for each in register["void"])
        if not (public or row):
            assert f"车型{name}" not in words
            is_cancelled = result.versions and not result.stands and result.last.time <= self.now
            assert is_cancelled or f"/{name}" not in words
            changes = (self.project.folder / "site-changes.json").read_text("utf-8")
            assert is_cancelled or was_on_site or self.publish == "all" or name not in changes


@pytest.fixture
def quick(monkeypatch):
    assets = cache(site.site_assets)
    monkeypatch.setattr(site, "site_assets", lambda *look: dict.fromkeys(assets(*look), b""))
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)


def test_the_promises_hold_over_any_season(quick, other_key):
    machine = seed(int(os.environ.get("SEED", 0)))(lambda: Season(other_key))
    limits = settings(
        max_examples=int(os.environ.get("SEASONS", 10)),
        stateful_step_count=15,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(machine, settings=limits)
