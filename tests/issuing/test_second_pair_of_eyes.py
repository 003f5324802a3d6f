"""Over any run of edits, records and issues, nothing is issued that two people did not see.

SEASONS=100 plays that many.
"""

import os
import random
from contextlib import suppress

import pytest

from carbonpress.core.problems import RefusalError
from carbonpress.workflows.amend import withdraw
from tests.issuing.approving import REQUIRED
from tests.issuing.season import TOTAL
from tests.support import snapshot

PEOPLE = {"An Li": "an", "ＡＮ ＬＩ": "an", "Bo": "bo", "Cao": "cao"}
STEPS = {"record": 12, "issue": 5, "row": 2, "settings": 1, "verdict": 1, "withdraw": 1}


class Model:
    """Keeps, for each state of the content, who has agreed to it since the last event."""

    def __init__(self, office, chance):
        self.office, self.chance = office, chance
        self.total, self.colour, self.words = 70, "003300", ""
        self.agreed, self.issues, self.stands = {}, 0, False
        self.objecting = set()  # an objection outlasts a change of the settings

    def people(self, role):
        return self.agreed.setdefault((self.total, self.colour, role), set())

    @property
    def may_issue(self):
        if any(total == self.total and role != "maker" for total, role, _ in self.objecting):
            return False
        return any(r != a for r in self.people("reviewer") for a in self.people("approver"))

    def save(self):
        self.office.settings(f'{REQUIRED}colour: "{self.colour}"')
        self.office.vehicles(TOTAL | {"total_score": self.total, "verdict": self.words})

    def row(self):
        self.total = self.chance.choice([70, 80])

    def settings(self):
        self.colour = self.chance.choice(["003300", "000066"])

    def verdict(self):
        self.words += "好"

    def record(self):
        role = self.chance.choice(["maker", *["reviewer", "approver"] * 3])
        name, objects = self.chance.choice(list(PEOPLE)), self.chance.random() < 0.15
        self.office.approve(role, name, objects=objects)
        self.people(role).clear() if objects else self.people(role).add(PEOPLE[name])
        (self.objecting.add if objects else self.objecting.discard)(
            (self.total, role, PEOPLE[name])
        )

    def issue(self):
        events = []
        with suppress(RefusalError):
            ids = ["total"] if self.issues or self.chance.random() < 0.5 else []
            events = self.office.issue(*ids, revise=bool(self.issues), reason="更正")
        assert len(events) == self.may_issue
        if events:
            assert float(events[0].snapshot["total_score"]) == self.total
            self.agreed, self.issues, self.stands = {}, self.issues + 1, True
            self.objecting.clear()

    def withdraw(self):
        if self.stands:
            withdraw(self.office.run(), "total", "有误")
            self.agreed, self.stands = {}, False
            self.objecting.clear()


@pytest.mark.parametrize("seed", range(int(os.environ.get("SEASONS", 2))))
def test_an_issue_succeeds_just_when_two_people_agreed_to_exactly_that(office, seed):
    model, records = Model(office, chance := random.Random(seed)), {}
    for _ in range(400):
        model.save()
        assert bool({"issue", "revise"} & {*office.status().actions}) == model.may_issue
        getattr(model, chance.choices(list(STEPS), list(STEPS.values()))[0])()
        before, records = records, snapshot(office.approvals)
        assert before.items() <= records.items()
        if model.issues == 3:
            return
    pytest.fail("the season never came to its third issue")
