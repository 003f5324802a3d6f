"""The workflow that `init` writes, run against a folder for a host and a mock CDN."""

import os
import re
import shlex
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest
import yaml

from tests.support import BASE_URL, ROOT, program, snapshot

WORKFLOW = yaml.safe_load((ROOT / "templates/project/publish.yml").read_bytes())
STEPS = {step["name"]: step["run"] for step in WORKFLOW["jobs"]["publish"]["steps"][1:]}
SERVER = "deploy@www.example.org:"
SHELLS = {"bash": ("-e", "-o", "pipefail")}  # as GitHub starts it

# What each outside program does under each fault. `$real` is the program itself.
FAULTS = {
    None: '"$real" "$@"',
    "refused": "exit 1",
    "answer lost": '"$real" "$@"; exit 1',
    "half done": '"$real" "$@" --exclude "*.html" --exclude "*.json"; exit 1',
}
CDN = """#!/bin/sh
for url; do
    case $url in
        --exclude) break ;;
        *.html | */) [ "$FAULT" = "half done" ] && continue ;;
    esac
    echo "$1 $url" >> "$(dirname "$0")/purged"
done
"""


def answers(folder):
    """What a web server would answer at each URL, with this folder as its root."""
    files = {BASE_URL + name: data for name, data in snapshot(folder).items()}
    return files | {url.removesuffix("index.html"): data for url, data in files.items()}


class Pipeline:
    def __init__(self, project, *, pdfs=False):
        self.project, self._pdfs = project, pdfs
        self._tools, host = project.folder / "tools", project.folder / "host"
        self._variables = {k: v.replace(SERVER, f"{host}/") for k, v in WORKFLOW["env"].items()}
        self.served, self.record = (Path(self._variables[name]) for name in ("SITE", "RECORD"))
        assert all(path.is_relative_to(host) for path in (self.served, self.record))
        self.served.mkdir(parents=True)
        self._tools.mkdir()
        self._tool("cdn", CDN)
        self._tool("jq", f'#!/bin/sh\nexec {shlex.quote(program("jq"))} "$@"\n')
        self._real = {"rsync": program("rsync"), "your-cdn-cli": str(self._tools / "cdn")}
        # The worst case: some edge of the CDN keeps each answer that the host has ever given.
        self._cached = defaultdict(lambda: {None})
        self.purged = []

    def deploy(self, failing=None, fault=None):
        """Run the steps until one fails, and give that step's name."""
        self.purged = []
        for name, command in STEPS.items():
            self.visit()
            succeeded = self._run(command, fault if name == failing else None)
            self.visit()
            self._apply_purges()
            if not succeeded:
                return name
        return None

    def empty_the_runner(self):
        shutil.rmtree(self.project.site, ignore_errors=True)
        for path in self.project.folder.glob("*.json"):
            path.unlink()

    def visit(self):
        now = answers(self.served)
        for url in {*now, *self._cached}:
            self._cached[url].add(now.get(url))

    def stale(self):
        """The URLs where a reader may get something other than the site that was last built."""
        self.visit()
        built = answers(self.project.site)
        return {url for url in {*built, *self._cached} if self._cached[url] != {built.get(url)}}

    def _run(self, command, fault):
        if build := re.fullmatch(r'make site ARGS="(.*)"', command):
            with pytest.MonkeyPatch.context() as patch:
                patch.chdir(self.project.folder)
                return self.project.try_build(*build[1].split(), pdfs=self._pdfs).exit_code == 0
        for name, real in self._real.items():
            self._tool(name, f"#!/bin/sh\nreal={shlex.quote(real)}\n{FAULTS[fault]}\n")
        shell = WORKFLOW["defaults"]["run"]["shell"]
        path = f"{self._tools}{os.pathsep}{os.environ['PATH']}"
        # With RSYNC_RSH, a command that names a real server fails without reaching for it.
        own = {"PATH": path, "FAULT": fault or "", "RSYNC_RSH": "false"}
        done = subprocess.run(
            [program(shell), *SHELLS[shell], "-c", command],
            cwd=self.project.folder,
            env=os.environ | self._variables | own,
        )
        return done.returncode == 0

    def _apply_purges(self):
        log, now = self._tools / "purged", answers(self.served)
        requests = log.read_text().splitlines() if log.exists() else []
        log.unlink(missing_ok=True)
        for verb, target in (line.split() for line in requests if "://" in line):
            self.purged.append((verb, target))
            below = [url for url in self._cached if url.startswith(target)]
            for url in {"purge": [target], "purge-folder": below}[verb]:
                self._cached[url] = {now.get(url)}

    def _tool(self, name, script):
        (self._tools / name).write_text(script)
        (self._tools / name).chmod(0o755)
