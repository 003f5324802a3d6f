"""A project that requires approval."""

from datetime import datetime

from carbonpress.core.problems import Problems
from carbonpress.workflows.approve import ApproveOptions, approve
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.issue import IssueOptions, issue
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
        options = ApproveOptions(ids, role, by, self.content, self.archive, now, **more)
        return approve(options, Problems())

    def sign(self, *ids):
        self.approve("reviewer", REVIEWER, ids or ["total"])
        self.approve("approver", APPROVER, ids or ["total"])
        return self

    def options(self, *ids, **more):
        return IssueOptions(
            ids, self.content, self.archive, AT, cache=self.folder / "cache", **more
        )

    def issue(self, *ids, **more):
        return issue(self.options(*ids, **more), Problems())

    def statuses(self, now=AT):
        problems = Problems()
        catalogue = read_catalogue(self.content, now, problems, self.archive)
        return {each.id: each for each in statuses(catalogue, problems)}

    def status(self, identifier="total", now=AT):
        return self.statuses(now)[identifier]

    def details(self, identifier="total"):
        return "\n".join(map(str, self.status(identifier).details))
