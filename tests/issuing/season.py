"""A season's rows, and a project that can issue them."""

import json
import shutil

from tests.standards.cahi.test_inventory import line
from tests.support import BEV, NOW, ROOT, TOTAL_ONLY, Project, run, write_table

FORMAT_1 = ROOT / "tests/issuing/format-1"
SETTINGS = "valid_months: 24\n"
LIFTS = "2027-03-01T09:00+08:00"
AFTER_EXPIRY = "2028-11-20T00:00+08:00"
CONTACT, SUPPLIER = "机密联络处", "机密供应厂"

CAR = BEV | {
    "certificate_no": "C-1",
    "report_no": "R-1",
    "inventory": "inventories/own.csv",
    "description": "电机由东山电驱制造",
    "report_public": "yes",
}
TOTAL = TOTAL_ONLY | {"certificate_no": "C-2", "rated_on": "2026-11-20"}
WAITING = TOTAL | {"id": "waiting", "model": "未发布车型", "certificate_no": "C-3"}
WAITING["publish_at"] = LIFTS
ROWS = (CAR, TOTAL, WAITING)
CORRECTED = TOTAL | {"total_score": 80}
FREIGHT = line("distribution", mode="公路", distance_km=1200, supplier=SUPPLIER)
del CAR["road_km"]  # the inventory has it


class Season(Project):
    """Projects share one cache, so that each distinct document is rendered once."""

    def __init__(self, folder, cache, like=None):
        super().__init__(folder)
        self.cache, self.register = cache, self.content / "register"
        if like:
            for name in ("content", "archive"):
                shutil.copytree(like.folder / name, folder / name, dirs_exist_ok=True)
        else:
            self.settings(SETTINGS).vehicles(*ROWS).inventory(FREIGHT)
            maker = {"maker": CAR["maker"], "contact": CONTACT}
            write_table(self.content / "makers" / "makers.csv", [maker])

    def issuing(self, *arguments):
        folders = ("--content", self.content, "--archive", self.archive, "--cache", self.cache)
        return ["issue", *map(str, (*folders, "--now", NOW, *arguments))]

    def try_issue(self, *arguments):
        return run(*self.issuing(*arguments))

    def issue(self, *arguments):
        result = self.try_issue(*arguments)
        assert result.exit_code == 0, result.stderr
        return result

    def withdraw(self, identifier, reason="送检样车与量产车不符", now=NOW):
        return self.act("withdraw", identifier, "--reason", reason, now=now)

    def try_build(self, *options, pdfs=False):
        return super().try_build("--cache", self.cache, *options, pdfs=pdfs)

    def events(self, identifier):
        paths = self.register.glob(f"*/cahi.{identifier}.json")
        return sorted((json.loads(p.read_bytes()) for p in paths), key=lambda e: e["sequence"])

    def certificate(self, identifier):
        """As it was first issued."""
        paths = self.register.glob(f"*/cahi.{identifier}.json")
        first = next(path for path in paths if json.loads(path.read_bytes())["sequence"] == 1)
        return first.with_suffix(".certificate.pdf")

    @property
    def report(self):
        return next(self.archive.glob("cahi/bev/1-*/reports/bev.pdf"))

    def published(self):
        return {each["id"]: each for each in self.data()["vehicles"]}


def verified(file, *options):
    """The lines under each verdict. The exit status must be 1 just where one has failed."""
    result = run("verify", file, "--now", NOW, *options)
    lines = {"proved": "", "not proved": "", "FAILED": ""}
    for each in result.stdout.splitlines():
        verdict, _, text = each.strip().partition(": ")
        lines[verdict] += f"{text}\n"
    assert result.exit_code == bool(lines["FAILED"]), result.output
    return lines


def kept_project(folder):
    project = Project(folder)
    shutil.copytree(FORMAT_1 / "content", project.content, dirs_exist_ok=True)
    return project
