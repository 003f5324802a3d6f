"""Editions and frozen results, in the same way for each standard."""

import json
import os
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest

from carbonpress.intake import images
from tests.issuing.season import Season, verified
from tests.issuing.test_verify import attachment_of, rewritten
from tests.support import NOW, ROOT, refusal, run, snapshot

# A result of the sample, its table, and an edition that changes one of its factors.
GRID = "factors: {energy: {rows: {electricity: {factor: 0.1}}}}"
CASES = {
    "cahi": ("demo-bamboo-e5", "extends: 2026-draft\nelectricity: {rows: {grid: {factor: 0.1}}}"),
    "tyre": ("demo-tyre-breeze", "extends: 2024\ngrid: {kgco2e_per_kwh: 0.1}"),
    "green-design": ("demo-green-e3", f"extends: 1\n{GRID}"),
    "calcp": ("demo-calcp-e2", f"extends: 2021\n{GRID}"),
}
ISSUED = {"cahi": "vehicles", "tyre": "tyres", "green-design": "green-design"}


def sample_in(folder):
    season = Season(folder, folder / "cache")
    shutil.rmtree(season.content)
    unused = shutil.ignore_patterns("published-*", "volumes", "scenarios", "fleet")
    shutil.copytree(ROOT / "content", season.content, ignore=unused)
    return season


@pytest.mark.parametrize("standard", CASES)
def test_an_own_edition_is_pinned_chosen_and_diffed(tmp_path, standard, monkeypatch):
    monkeypatch.setattr(images, "_reencoded", cache(images._reencoded))  # for nine readings

    def changes():
        done = run("diff", old.content, new.content, "--json", "--now", NOW)
        assert done.exit_code == 0, done.stderr
        found = json.loads(done.stdout)["changes"]
        return {each["id"]: each for each in found if each["standard"] == standard}

    old, new = sample_in(tmp_path / "old"), sample_in(tmp_path / "new")
    name, edition = CASES[standard]
    for season in (old, new):  # figures that are given twice would have to agree
        for table in ("1-measured", "3-worked-out"):
            (season.content / f"vehicles/{table}.csv").unlink()
    new.write("editions/clean.yaml", edition)
    assert changes() == {}

    [table] = (e for e in new.content.rglob("*.csv") if f"\n{name}," in e.read_text("utf-8"))
    header, *rows = table.read_text("utf-8").splitlines()

    def pin(to):
        cells = (f"{row},{to if row.startswith(f'{name},') else ''}" for row in rows)
        table.write_text("\n".join([f"{header},edition", *cells]), "utf-8")

    pin("clean")
    [change] = changes().values()
    assert (change["id"], change["after"]["edition"]) == (name, "clean")
    moved = {cause: any(part.values()) for cause, part in change["split"].items()}
    assert moved == {"data": False, "factors": True, "rules": False}
    pin("dirty")
    assert 'there is no edition "dirty"' in refusal(new.command("check"))
    pin("")
    settings = new.content / "site.yaml"
    settings.write_text(settings.read_text("utf-8") + "edition: clean\n", "utf-8")
    assert changes()[name] == change


@pytest.fixture(scope="module")
def upgraded(tmp_path_factory, pdf_engine):
    """Issued and built, then built again by a release whose editions all differ."""
    season = sample_in(tmp_path_factory.mktemp("upgraded"))
    season.issue(*(CASES[each][0] for each in ISSUED))
    for table in [*season.content.rglob("*.csv")]:
        table.unlink()
    season.keep().build()
    season.before = snapshot(season.site)
    for name in ("generator", "templates"):
        shutil.copytree(ROOT / name, season.folder / name)
    standards = season.folder / "generator/carbonpress/standards"
    # A set of factors never changes (test_factor_sets.py), so a release corrects it as a new one.
    corrected = standards / "common/factor_sets.corrected.yaml"
    shutil.copy(corrected.with_name("factor_sets.calcp-2021.yaml"), corrected)
    for path in [*standards.glob("*/editions/*.yaml"), corrected]:
        text = re.sub(r"\b(factor|kgco2e_per_kwh): (?=\d)", r"\1: 1", path.read_text("utf-8"))
        text = re.sub(r"(?<=[{ ])(name|zh|en): (?=\w)", r"\1: 改", text)
        text = re.sub(r"\n  benzene:.*", "", text)  # a criterion of green design
        path.write_text(text.replace("factors: calcp-2021", "factors: corrected"), "utf-8")
    season.run = lambda *arguments: subprocess.run(
        [sys.executable, "-m", "carbonpress", *arguments, "--now", NOW],
        cwd=season.folder,
        env=os.environ | {"PYTHONPATH": str(season.folder / "generator")},
        capture_output=True,
        encoding="utf-8",
    )
    done = season.run("build", "--no-pdf")
    assert done.returncode == 0, done.stderr
    assert snapshot(season.site)["method/index.html"] != season.before["method/index.html"]
    return season


@pytest.mark.parametrize("standard", ISSUED)
def test_what_was_issued_never_changes(upgraded, standard):
    name = CASES[standard][0]
    own = {path: data for path, data in upgraded.before.items() if name in path}
    assert f"en/{ISSUED[standard]}/{name}/index.html" in own
    assert [path for path, data in own.items() if (upgraded.site / path).read_bytes() != data] == []

    [report] = upgraded.archive.rglob(f"{name}.pdf")
    done = upgraded.run("verify", report, "--site", "site")
    assert done.returncode == 0, done.stdout
    assert "  proved: Its inputs give every line of its ledger" in done.stdout
    assert "not proved: Its rules and factors" in done.stdout


@pytest.mark.parametrize("standard", ["tyre", "green-design"])
def test_a_report_that_carries_no_factors_is_held_to_those_of_its_day(upgraded, standard, tmp_path):
    [report] = upgraded.archive.rglob(f"{CASES[standard][0]}.pdf")
    factors = json.dumps(attachment_of(report)["edition"]["factors"], ensure_ascii=False)
    older = (
        (f'"factors": {factors}, ', "") if standard != "tyre" else (f', "factors": {factors}', "")
    )
    done = upgraded.run("verify", rewritten(report, tmp_path, older))
    assert "  proved: Its inputs give every line of its ledger" in done.stdout
    altered = rewritten(report, tmp_path, older, ('"quantity": "', '"quantity": "1'))
    assert verified(altered)["FAILED"]


@pytest.mark.parametrize(
    "edition",
    [
        "extends: 2021\nlifetime: {km: 0}",
        "extends: 2021\nrounding: {places: -3}",
        "extends: 2024\nclasses: {passenger: {efficiency_pct: {bev: 0}}}",
        "extends: 2024\nplaces: {footprint: 40}",
        "extends: 1\ncriteria: {pollution: {bound: most}}",
        "extends: 1\ndriving: {charging_loss_pct: 100}",
    ],
)
def test_a_value_that_no_formula_can_take_is_one_located_error(project, edition):
    project.settings("edition: x").write("editions/x.yaml", edition)
    error, _ = refusal(project.command("check")).splitlines()
    assert "x.yaml, line 2" in error
