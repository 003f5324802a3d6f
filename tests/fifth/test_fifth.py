"""A standard in one folder, and one line in __main__.py, works with every command."""

import json
import os
import shutil
import subprocess
import sys

from tests.support import NOW, ROOT, Html, pdf_text, snapshot, write_table

WIPER = {"id": "w", "maker": "示例雨刮", "model": "清风 24", "rated_on": "2026-11-20"}
WIPER |= {"mass_kg": "0.25", "colour": "石墨黑", "recipe": "机密配方", "rubber_from": "东山胶业"}


def test_it_is_read_scored_published_issued_verified_and_diffed(project, pdf_engine):
    def command(*arguments, status=0):
        done = subprocess.run(
            [sys.executable, "-m", "tests.fifth", *arguments, "--now", NOW],
            cwd=project.folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), *sys.path])},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    table = write_table(project.content / "wipers/w.csv", [WIPER])
    scored = json.loads(command("score", table, "--method", "wiper", "--json"))
    assert scored["wipers"] == [{"id": "w", "kgco2e": 0.79}]

    assert "Issued w as W-w: 0.79 kg a blade" in command("issue", "w", "--cache", "cache")
    command("build", "--strict", "--cache", "cache")
    page = Html(project.page("en/wipers/w")).text
    assert "Report W-w, issued on 2027-01-05" in page
    assert "0.79 kg a blade · 0.25 kg · 石墨黑" in page
    assert project.data("wipers")["wipers"][0]["url"] == "wipers/w/"

    public = b"".join((snapshot(project.site) | snapshot(project.content / "register")).values())
    assert "机密配方".encode() not in public
    assert "机密配方" in pdf_text(project.reports / "w.pdf")
    said = command("verify", "reports/w.pdf", "--site", "site")
    assert "proved: Its inputs give its result: kgco2e 0.79" in said
    assert "proved: The site issued these very bytes" in said

    shutil.copytree(project.content, project.folder / "old")
    project.settings("edition: w2").write("editions/w2.yaml", "extends: w1\nkgco2e_per_kg: 4")
    assert "from the factors: kgco2e +0.21" in command("diff", "old", "content")

    project.write("pages/news.md", "清风 24 的胶条来自东山胶业。")
    assert '"东山胶业" (a supplier)' in command("check", status=1)
