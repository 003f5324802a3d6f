"""A project that requires approval."""

from datetime import datetime

from carbonpress.core.problems import Problems
from carbonpress.workflows.approve import approve
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.issue import issue
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import statuses
from tests.issuing.season import TOTAL
from tests.support import NOW, Project

REQUIRED = "publish: issued-only\nrequire_approval: yes\n"
REVIEWER, APPROVER = "李审核", "赵批准"
AT = datetime.fromisoformat(NOW)


class Office(Project):
    def __init__(self, folder):
        super().__init__(folder)
        self.settings(REQUIRED).vehicles(TOTAL)
        self.approvals = self.content / "approvals"

    def approve(self, role, by, ids=("total",), now=AT, **more):
        return approve(self.run(now, more.pop("stamp", "")), ids, role, by, **more)

    def sign(self, *ids):
        self.approve("reviewer", REVIEWER, ids or ["total"])
        self.approve("approver", APPROVER, ids or ["total"])
        return self

    def run(self, now=AT, stamp=""):
        return Run(self.content, self.archive, now, Problems(), self.folder / "cache", stamp=stamp)

    def issue(self, *ids, stamp="", **more):
        return issue(self.run(stamp=stamp), ids, **more)

    def statuses(self, now=AT):
        problems = Problems()
        catalogue = read_catalogue(self.content, now, problems, self.archive)
        return {each.id: each for each in statuses(catalogue, problems)}

    def status(self, identifier="total", now=AT):
        return self.statuses(now)[identifier]

    def details(self, identifier="total"):
        return "\n".join(map(str, self.status(identifier).details))
