"""Formula 18."""

import re

import pytest

from carbonpress.core.problems import Problems
from carbonpress.intake.tables import read_table
from carbonpress.standards.calcp.forms import VolumeRow
from tests.standards.calcp.cars import BEV, PETROL, write_cars
from tests.support import Html, refusal, squeezed, write_table


def made(model, volume, maker="示例汽车", year=2026, **more):
    return {"year": year, "maker": maker, "model": model, "volume": volume} | more


@pytest.fixture
def volumes(project):
    """G1 is 215.1 g/km, and E1 162.8."""
    write_cars(project, PETROL, BEV, BEV | {"id": "new", "model": "E2", "draft": "yes"})
    published = [
        {"maker": "乙", "model": "X", "powertrain": "gasoline", "g_per_km": "200.1"},
        {"maker": "乙", "model": "X", "powertrain": "bev", "g_per_km": "100.0"},
        {"maker": "丙", "model": "Y", "powertrain": "hev", "g_per_km": "150.1"},
    ]
    write_table(project.content / "calcp" / "results.csv", published)
    return lambda *rows: write_table(project.content / "calcp" / "volumes" / "made.csv", rows)


def test_makers_are_ranked_by_their_weighted_average(project, volumes):
    volumes(
        made("G1", 3000),
        made("E1", 1000),
        made("E2", 77777),
        made("X", 500, "乙", powertrain="gasoline"),
        made("X", 500, "乙", powertrain="bev"),
        made("Y", 10, "丙"),
        made("E1", 40, year=2025),
        made("Y", 0, "丙", year=2025),
        made("G1", 40, year=2027, publish_at="2028-01-01"),
    )
    project.build()
    names = ("year", "rank", "maker", "volume", "g_per_km")
    ranking = project.data("calcp-enterprises")["enterprises"]
    assert [tuple(maker[name] for name in names) for maker in ranking] == [
        (2026, 1, "丙", 10, 150.1),
        (2026, 1, "乙", 1000, 150.1),  # 150.05, half-up
        (2026, 3, "示例汽车", 4000, 202.0),  # (3 × 215.1 + 162.8) / 4, without the draft
        (2025, 1, "示例汽车", 40, 162.8),
    ]
    page = squeezed(Html(project.page("calcp/enterprises")).text)
    assert "3.示例汽车202.0" in page
    assert "G1汽油215.13,00075%" in page
    assert "E2" not in page
    assert "3000 made at 215.1 g/km" in project.command("explain", "g@2026").stdout


def test_bad_volumes_are_located_together(project, volumes):
    volumes(made("G1", 1), made("G1", 2), made("G9", 1), made("X", 1, "乙"), made("E1", -1))
    said = refusal(project.command("check"))
    for row, complaint in (
        (3, "keep one volume"),
        (4, 'no CALCP result is of "G9"'),
        (5, "by its powertrain or id"),
        (6, 'found "-1"'),
    ):
        assert re.search(rf"made.csv, row {row}, column .*{complaint}", said), said


def test_an_id_tells_trims_apart_and_a_refusal_names_only_ten(project, volumes):
    write_cars(project, *(PETROL | {"id": f"t{n}"} for n in range(12)))
    volumes(made("G1", 1, id="t11"), made("G1", 1, id="t3", powertrain="gasoline"), made("G1", 1))
    said = refusal(project.command("check"))
    assert re.search(r"made.csv, row 4, .*\(t0\).*\(t9\), …", said), said
    assert "Errors: 1" in said


def test_a_cars_own_mistake_is_not_blamed_on_its_volume(project, volumes):
    write_cars(project, PETROL | {"fuel_l_per_100km": ""})
    volumes(made("G1", 1))
    assert "made.csv" not in refusal(project.command("check"))


@pytest.mark.parametrize(
    ("title", "header", "cell", "read"),
    [
        ("", "产量(万辆)", "8.4", 84000),
        ("", "产量(万辆)", "8", 80000),
        ("", "产量", "8.4万辆", 84000),
        ("单位：万辆\n", "产量", "8", "the title says 万辆"),
        ("", "产量", "84.000", "write 84000 or 84"),
        ("", "产量", "840.000", "write 840000 or 840"),
        ("", "产量", "8.4", "expected a whole number"),
    ],
)
def test_a_volume_is_read_in_its_unit(tmp_path, title, header, cell, read):
    path, problems = tmp_path / "made.csv", Problems()
    path.write_text(f"{title}年份,企业名称,车型,{header}\n2026,甲,G1,{cell}\n", encoding="utf-8")
    rows = read_table(VolumeRow, path, problems)
    said = [str(problem.message) for problem in problems]
    if isinstance(read, int):
        assert (rows[0].volume, said) == (read, [])
    else:
        assert [read in message for message in said] == [True]
