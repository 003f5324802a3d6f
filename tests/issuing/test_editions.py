"""A project's own edition, and `diff`."""

import json
import re

import pytest

from tests.issuing.season import ROWS, TOTAL
from tests.standards.tyre.tyres import TYRE
from tests.support import (
    BEV,
    GASOLINE,
    NOW,
    ROOT,
    TOTAL_ONLY,
    Html,
    Project,
    refusal,
    run,
    write_table,
)

MANUAL = (ROOT / "docs/editions.md").read_text("utf-8")
NEW_GRID = re.search(r"```yaml\n(# content/editions/.*?)```", MANUAL, re.DOTALL)[1]
EASIER = "stars: {thresholds: [50, 65, 75, 80]}\n"


def test_an_edition_is_the_default_or_is_pinned_and_is_always_shown(project):
    project.write("editions/2027-grid.yaml", NEW_GRID)
    pinned = BEV | {"id": "pinned", "edition": "2026-draft"}
    project.settings("edition: 2027-grid").vehicles(BEV, pinned).build()
    new, old = sorted(project.data()["vehicles"], key=lambda each: each["id"])
    assert (new["edition"], old["edition"]) == ("2027-grid", "2026-draft")
    saved = old["stages_kgco2e"]["use"] - new["stages_kgco2e"]["use"]
    assert saved == pytest.approx(13.5 * 2000 * (0.577 - 0.53))
    own, usual = project.page("vehicles/bev"), project.page("vehicles/pinned")
    links = [re.search(r'/method/([\w-]+)/"', page)[1] for page in (own, usual)]
    assert links == ["2027-grid", "2026-draft"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (EASIER, "a line `extends:` with one of 2026-draft"),
        ("extends: 2026-draft\nstar: {}", 'line 2: the edition that it extends has no "star"'),
        ("extends: 2026-draft\nwarmup:\n  free_min: soon", "line 3: warmup.free_min"),
        ("extends: 2026-draft\nstars: {thresholds: [85, 75]}", "line 2: stars"),
    ],
)
def test_a_faulty_edition_is_refused_with_its_place(project, text, said):
    project.vehicles(BEV).write("editions/own.yaml", text)
    assert said in refusal(project.try_build())


def test_an_unknown_edition_is_refused(project):
    assert 'there is no edition "2030"' in project.refuse(BEV | {"edition": "2030"})


def test_pinning_an_issued_row_to_another_edition_is_a_change(issued):
    issued.write("editions/2027-grid.yaml", NEW_GRID)
    issued.vehicles(*(row | {"edition": "2026-draft"} for row in ROWS)).build("--strict")
    issued.vehicles(*(row | {"edition": "2027-grid"} for row in ROWS))
    assert "edition: 2026-draft → 2027-grid" in refusal(issued.try_build("--strict"))


@pytest.fixture
def pair(tmp_path):
    return [Project(tmp_path / name) for name in ("old", "new")]


def diff(pair, *options):
    result = run("diff", *(each.content for each in pair), "--now", NOW, *options)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["changes"] if options else result.stdout


def test_a_change_is_split_between_data_factors_and_rules(pair):
    pair[0].vehicles(GASOLINE | {"id": "gone"}, TOTAL_ONLY, BEV)
    pair[1].vehicles(GASOLINE, TOTAL_ONLY, BEV | {"pedal_pct": 20}).settings("edition: next")
    pair[1].write("editions/next.yaml", NEW_GRID + EASIER)
    bev, *others = diff(pair, "--json")
    assert (bev["before"]["stars"], bev["after"]["stars"]) == (4, 5)
    data, factors, rules = (bev["split"][each] for each in ("data", "factors", "rules"))
    assert data == {"stars": 0, "total_score": -1.12, "cfp_g_per_km": 0}  # 9 points × 50% × 25%
    assert (factors["stars"], factors["total_score"]) == (0, 0.52)  # carbon from 97.91 to 100
    whole = bev["after"]["cfp_g_per_km"] - bev["before"]["cfp_g_per_km"]
    assert factors["cfp_g_per_km"] == pytest.approx(whole)
    assert whole < -6
    assert rules == {"stars": 1, "total_score": 0, "cfp_g_per_km": 0}
    assert [each["id"] for each in others] == ["gone", "gasoline"]
    said = diff(pair)
    for words in ("bev 示例 E1: gains a star", "from the rules: stars +1", "gone 示例 G1: removed"):
        assert words in said
    assert "bev 示例 E1: loses a star" in diff(pair[::-1])


def test_results_without_stars(pair):
    pair[0].vehicles(BEV, GASOLINE)
    pair[1].vehicles(BEV, GASOLINE | {"pedal_pct": ""})
    for project, kg in zip(pair, (30, 40), strict=True):
        write_table(project.content / "tyres/tyres.csv", [TYRE | {"materials_kgco2e": kg}])
    said = diff(pair)
    assert "gasoline 示例 G1: becomes unrated" in said
    assert re.search(rf"{TYRE['id']} .*: changes\n  .*kgco2e_per_1000km [\d.]+ → ", said)
    assert said.endswith("Results that change: 2. Of those, with other stars: 1.\n")


def test_diff_tells_of_bad_input_on_either_side(pair):
    pair[0].vehicles(BEV)
    pair[1].vehicles(BEV | {"curb_mass_kg": "重"})
    said = refusal(run("diff", *(each.content for each in pair)))
    assert f"{pair[1].table}, row 2" in said


def test_an_issued_results_page_gives_its_editions_title(unissued):
    unissued.write("editions/own-file.yaml", "extends: 2026-draft\nedition_title: 新电力因子")
    unissued.vehicles(TOTAL | {"edition": "own-file"}).issue("total")
    unissued.build("--strict")
    text = Html(unissued.page("vehicles/total")).text
    assert ("规程版本 新电力因子" in text, "own-file" in text) == (True, False)
