"""What a report takes from earlier issues and models: its verification, and its predecessor."""

import shutil

import pytest

from carbonpress.core.problems import Problems
from carbonpress.publishing.html import render_document
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.issuing.approving import AT, REQUIRED
from tests.standards.tyre import tyres
from tests.support import BARE, BEV, Html, refusal, squeezed, write_table

STATED = {"verified_by": "某核查中心", "verified_on": "2026-12-01", "verification_no": "V-1"}
CAR = BEV | {"report_public": "是"}
LESS = {"electricity_kwh_per_100km": 11}
OLD = BEV | {"id": "old", "model": "示例 E0", "electricity_kwh_per_100km": 15}
NEW = CAR | {"replaces": "old"}
VERIFIED, COMPARED = "已由某核查中心", "与前代车型示例E0"


@pytest.fixture
def house(office):
    return office.settings("publish: issued-only")


def text_of(house, kind="report", key=("cahi", "bev")):
    catalogue = read_catalogue(house.content, AT, Problems(), house.archive)
    document = issuers()[key[0]].document(
        kind, catalogue.scored(key), catalogue.press(with_pdfs=True)
    )
    return squeezed(Html(render_document(document)).text)


def own_edition(house, changes):
    house.write("editions/own.yaml", f"extends: 2026-draft\n{changes}\n")
    return {"edition": "own"}


@pytest.mark.parametrize(
    ("change", "stands"),
    [
        (LESS, False),
        (LESS | {"verified_by": "某核查中心有限公司"}, False),
        (LESS | {"verified_on": "2026-12-02"}, False),
        (LESS | {"verified_on": "2027-01-06"}, True),
        (LESS | {"verified_on": "", "verification_no": ""}, False),
        ({"edition": "own"}, False),
        (LESS | {"verified_on": "2026-12-20", "verification_no": "V-2"}, True),
        ({"warmup_min": 19}, True),
    ],
)
def test_a_statement_stands_only_for_the_footprint_that_it_was_issued_with(house, change, stands):
    own_edition(house, "electricity: {rows: {grid: {factor: 0.5}}}")
    house.vehicles(CAR | STATED).issue("bev")
    house.vehicles(CAR | STATED | change)
    for text in (text_of(house), text_of(house, "public_report")):
        assert (VERIFIED in text, "未经第三方核查" in text) == (stands, not stands)


def test_an_old_statement_is_warned_of_and_no_later_revision_brings_it_back(house):
    house.vehicles(CAR | STATED).issue("bev")
    revised = house.vehicles(CAR | STATED | LESS).act(
        "issue", "bev", "--revise", "--reason", "更正"
    )
    assert (revised.exit_code, "no third party has verified" in revised.stderr) == (0, True)
    assert house.act("check", "--strict").exit_code == 0
    assert VERIFIED not in text_of(house.vehicles(CAR | STATED | LESS | {"warmup_min": 19}))
    assert VERIFIED in text_of(house.vehicles(CAR | STATED))


def test_a_revision_can_bring_its_first_statement_and_without_the_archive_its_date_decides(house):
    house.vehicles(CAR).issue("bev")
    assert VERIFIED in text_of(house.vehicles(CAR | STATED | LESS))
    shutil.rmtree(house.archive)
    assert VERIFIED not in text_of(house)
    assert VERIFIED in text_of(house.vehicles(CAR | STATED | LESS | {"verified_on": "2027-01-06"}))


def test_a_tyres_statement_goes_with_its_footprint_and_its_uptake_is_approved(house):
    tyres.table(house, tyres.TYRE | STATED)
    house.issue("t1")
    assert VERIFIED in text_of(house, key=("tyre", "t1"))
    changed = tyres.TYRE | STATED | {"materials_kgco2e": 22}
    tyres.table(house.settings(REQUIRED), changed)
    assert VERIFIED not in text_of(house.sign("t1"), key=("tyre", "t1"))
    tyres.table(house, changed | {"biogenic_uptake_kg": 5})
    assert "this has changed: the row's biogenic_uptake_kg" in house.details("t1")


@pytest.mark.parametrize(
    "verifier",
    [BEV["maker"], "远山工业有限公司质量部", "远山工业", "Farhill Co., Ltd.", "本公司", "内部核查"],
)
def test_a_maker_is_no_third_party_to_itself(house, verifier):
    names = {"maker": BEV["maker"], "full_name": "远山工业有限公司", "maker_en": "Farhill"}
    write_table(house.content / "makers/makers.csv", [names])
    house.vehicles(CAR | {"verified_by": verifier})
    assert "no third party to itself" in refusal(house.act("issue", "bev"))
    assert "未经第三方核查" in text_of(house)


def test_a_stranger_with_a_like_name_is_a_third_party_and_none_is_not(house):
    car = CAR | {"maker": "长城"}
    assert "已由长城质量保证中心" in text_of(
        house.vehicles(car | {"verified_by": "长城质量保证中心"})
    )
    assert "未经第三方核查" in text_of(house.vehicles(car | {"verified_by": "暂无"}))


def test_the_makers_report_alone_compares_the_stages_as_they_were_issued(house):
    house.vehicles(OLD, NEW).issue("old")
    text = text_of(house.vehicles(OLD | LESS, NEW)).partition(COMPARED)[2]
    assert "-8.655四个阶段合计179.004170.349-8.655" in text  # 1.5 kWh/100 km × 0.577
    assert "来自数据" not in text
    assert "示例E0" not in text_of(house, "public_report")
    house.do("withdraw", "old", "--reason", "有误")
    assert "示例E0" not in text_of(house)


@pytest.mark.parametrize(
    "old",
    [
        OLD | {"maker": "别家汽车"},
        OLD | {"draft": "是"},
        OLD | {"publish_at": "2027-06-01T09:00+08:00"},
        OLD | {"edition": "own"},
    ],
)
def test_no_comparison_is_with_a_rival_a_held_car_or_other_factors(house, old):
    own_edition(house, "electricity: {rows: {grid: {factor: 0.5}}}")
    assert "示例E0" not in text_of(house.vehicles(old, NEW))


def test_an_edition_that_only_scores_otherwise_compares_and_other_data_is_noted(house):
    old = OLD | own_edition(house, "warmup: {most_points: 8}") | {"road_km": ""}
    text = text_of(house.vehicles(old, NEW))
    assert COMPARED in text
    assert "部分变化可能来自数据" in text
    one_figure = BARE | {"id": "old", "model": "示例 E0", "cfp_g_per_km": 190}
    assert "190.000170.349-19.651注：前代车型只给出" in text_of(house.vehicles(one_figure, NEW))


def test_the_comparison_is_approved_and_outlasts_the_earlier_models_issue(office):
    office.vehicles(OLD, NEW).sign("old", "bev")
    assert "the model that it replaces" in office.vehicles(OLD | LESS, NEW).details("bev")
    assert "the model that it replaces" in office.vehicles(OLD, CAR).details("bev")
    office.vehicles(OLD, NEW).issue("old")
    assert [each.id for each in office.issue("bev")] == ["bev"]
