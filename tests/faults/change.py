"""A published project with a change waiting, and what must hold after any fault."""

import subprocess
import sys

from tests.support import NOW, TOTAL_ONLY, Project, run, snapshot

OLD = [TOTAL_ONLY | {"id": name, "rated_on": "2026-11-20"} for name in ("kept", "corrected")]
NEW = [OLD[0], *(OLD[1] | {"id": name, "total_score": 91} for name in ("corrected", "added"))]


class Change(Project):
    @property
    def cache(self):
        return self.folder / "cache" / "pdf"

    def outputs(self):
        return snapshot(self.site), snapshot(self.reports)

    def arguments(self, command):
        own = ("--all",) if command == "issue" else ("--out", self.site, "--reports", self.reports)
        folders = ("--content", self.content, "--archive", self.folder / "archive")
        usual = (*folders, "--cache", self.cache.parent, "--now", NOW)
        return [str(each) for each in (command, *own, *usual)]

    def start(self, command, *more, **options):
        line = [sys.executable, "-m", "carbonpress", *self.arguments(command), *map(str, more)]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
        return subprocess.Popen(line, **pipes, **options)

    def issued(self):
        return len(list(self.content.glob("register/[!.]*/*.json")))

    def cached(self):
        """The finished documents. One that is made again has a new inode."""
        entries = self.cache.glob("[!.]*")
        documents = (path for path in entries if path.read_bytes()[32:36] in (b"%PDF", b"\x89PNG"))
        return {(path.name, path.stat().st_ino) for path in documents}

    def check_recovers(self, command):
        for found, old, new in zip(self.outputs(), self.old, self.new, strict=True):
            assert found in (old, new)
        assert self.issued() in (0, len(NEW))
        finished = self.cached()
        again = run(*self.arguments(command))
        assert again.exit_code == 0, again.stderr
        assert finished <= self.cached()
        if command == "build":
            assert self.outputs() == self.new
            assert not list(self.folder.glob(".*.new"))
        else:
            assert self.issued() == len(NEW)
            assert self.command("check", "--strict").exit_code == 0
