"""Over random edits and times, nothing of a round is public early, and all of it comes on time.

SEASONS=500 plays that many.
"""

import os
import random
from datetime import datetime, timedelta

import pytest
from PIL import Image

from tests.issuing.test_promises import quick  # noqa: F401
from tests.support import NOW, TOTAL_ONLY, run, snapshot

START, IDS = datetime.fromisoformat(NOW), ("alpha", "beta")
ARTICLE = "发布会正文 ![图](images/stage.png) [附件](files/notes.txt)"


def at(day):
    return day and (START + timedelta(day)).isoformat()


class Season:
    """Times are days from the start, and 0 is none. Every edit is followed by a build."""

    def __init__(self, project, chance):
        self.project, self.chance, self.today = project, chance, 0
        self.time, self.state = 20, "timed"  # or "draft" or "missing"
        self.rows = {"alpha": 0, "beta": chance.choice([0, 10, 30])}  # each one's own time
        self.issued = {}  # the latest time that each has had since
        self.shown = set()
        Image.new("RGB", (2, 2)).save(project.write("images/stage.png", ""))
        project.write("files/notes.txt", "附件内容")

    def save(self):
        settings = f"publish_at: {at(self.time)}\ndraft: {self.state == 'draft'}"
        path = self.project.write("rounds/r.md", f"---\n{settings}\n---\n{ARTICLE}")
        if self.state == "missing":
            path.unlink()
        common = TOTAL_ONLY | {"round": "r", "rated_on": "2026-11-20"}
        rows = self.rows.items()
        self.project.vehicles(
            *(
                common | {"id": e, "model": f"车型{e}", "publish_at": at(day) or ""}
                for e, day in rows
            )
        )

    def move_round(self):
        self.time = max(1, self.time + self.chance.choice([-10, 10, 20]))

    def move_row(self):
        name = self.chance.choice(list(self.rows))
        self.rows[name] = self.chance.choice([0, self.today + 10, self.today + 30])

    def hold_round(self):
        """Make it a draft or lose it, let its time come, and then mend it."""
        self.state = self.chance.choice(["draft", "missing"])
        self.today = max(self.today, self.time)
        self.build()
        self.state, self.time = "timed", self.today + 10

    def wait(self):
        self.today += 10

    def issue(self):
        name = self.chance.choice(list(self.rows))
        if name not in self.issued and self.asked(name) > self.today:
            folders = ("--content", self.project.content, "--archive", self.project.archive)
            done = run("issue", name, *folders, "--now", at(self.today) or NOW)
            assert done.exit_code == 0, done.output
            self.issued[name] = self.asked(name)

    def delete_row(self):
        if "beta" in self.issued and "beta" not in self.shown:
            self.rows.pop("beta", None)

    def asked(self, name):
        return max(self.time, self.rows.get(name, 0))

    def build(self):
        self.save()
        before = snapshot(self.project.site)
        done = self.project.try_build("--now", at(self.today) or NOW)
        files = snapshot(self.project.site)
        if self.state == "missing" or (self.state == "draft" and self.issued.keys() - self.shown):
            assert (done.exit_code, files) == (1, before), done.output
            return
        if self.state == "draft" and done.exit_code:  # it could not tell that they are out
            assert files == before
            return
        assert done.exit_code == 0, done.output
        words = "\n".join([*files, *(each.decode(errors="ignore") for each in files.values())])
        is_out = self.state == "timed" and self.time <= self.today
        signs = ("发布会正文", "附件内容", "rounds/r/", "stage-png", "press.zip")
        assert [each in words for each in signs] == [is_out] * len(signs)
        for name in IDS:
            if name not in self.issued:
                is_due = is_out and self.asked(name) <= self.today
            elif name in self.shown and name not in self.rows:
                is_due = True  # with no row, a later round does not take back what is out
            else:
                self.issued[name] = max(self.issued[name], self.asked(name))
                is_due = self.issued[name] <= self.today
            assert (f"车型{name}" in words, f"/{name}" in words) == (is_due, is_due), name
            (self.shown.add if is_due else self.shown.discard)(name)
            if is_due and is_out:
                assert f"车型{name}" in self.project.page("rounds/r")


@pytest.mark.parametrize("seed", range(int(os.environ.get("SEASONS", 3))))
@pytest.mark.usefixtures("quick")
def test_a_round_comes_out_at_the_latest_time_that_was_set(project, seed):
    season = Season(project, chance := random.Random(seed))
    season.save()
    season.issue()
    steps = (
        "move_round",
        "move_round",
        "move_row",
        "hold_round",
        "wait",
        "wait",
        "issue",
        "delete_row",
    )
    for step in chance.sample(steps, 5):
        getattr(season, step)()
        season.build()
    for day in sorted({season.time, *season.rows.values(), *season.issued.values()}):
        if day > season.today:
            season.today = day
            season.build()
    assert season.shown == set(IDS)
