from decimal import Decimal

import pytest

from carbonpress.intake.values import is_given
from tests.standards.green_design.cars import (
    ANNEX_A,
    ANNEX_B,
    ANSWERED,
    AT_LEAST,
    AT_MOST,
    RESULTS,
    car,
    checks,
    score,
    score_rows,
)

HAIR = Decimal("0.0001")


def outcome(result):
    return result["verdict"], result["failed"], result["missing"]


def test_a_car_on_every_fixed_limit_passes(project):
    result = score(project)
    assert outcome(result) == ("pass", [], [])
    assert result["items"].keys() == {*RESULTS, "life_cycle"}
    assert {result["items"][key]["margin"] for key in AT_MOST | AT_LEAST} == {0}


@pytest.mark.parametrize(
    ("key", "beyond"),
    [
        *((key, Decimal(limit) + HAIR) for key, limit in AT_MOST.items()),
        *((key, Decimal(limit) - HAIR) for key, limit in AT_LEAST.items()),
        *((key, "否") for key in ANSWERED),
    ],
)
def test_any_one_item_fails_the_car(project, key, beyond):
    assert outcome(score(project, checks=checks(**{key: beyond}))) == ("fail", [key], [])


@pytest.mark.parametrize(
    ("mass", "limit"),
    [
        (999, "11.73366"),
        (1000, "11.745"),
        (1001, "11.75472"),
        (1599, "17.56728"),
        (1600, "17.577"),
        (1601, "17.58105"),
    ],
)
def test_the_limit_on_electricity_follows_mass(project, mass, limit):
    for found, verdict in ((limit, "pass"), (Decimal(limit) + HAIR / 10, "fail")):
        result = score(project, curb_mass_kg=mass, inventory="", checks=checks(electricity=found))
        item = result["items"]["electricity"]
        assert (item["limit"], item["verdict"]) == (float(limit), verdict)


def test_no_item_passes_without_evidence(project):
    bare = checks(**{key: {"evidence": ""} for key in RESULTS})
    assert outcome(score(project, checks=bare))[:2] == ("not_determined", [])
    assert set(score(project, checks=bare)["missing"]) == set(RESULTS)


@pytest.mark.parametrize(
    ("key", "change", "lacks"),
    [
        ("approval", None, ["result", "evidence"]),
        ("approval", "", ["result"]),
        ("ghg_report", "未提交", ["result"]),
        ("benzene", "待测", ["result"]),
        *(("benzene", {"evidence": e}, ["evidence"]) for e in ("无", "待补充", "TBD", "/", "N/A")),
    ],
)
def test_what_is_missing_is_named(project, key, change, lacks):
    result = score(project, checks=checks(**{key: change}))
    assert outcome(result) == ("not_determined", [], [key])
    assert result["items"][key]["lacks"] == lacks


def test_a_failure_needs_no_evidence_and_outweighs_a_gap(project):
    lines = checks(exterior_noise={"result": 71, "evidence": ""}, approval=None)
    assert outcome(score(project, checks=lines)) == ("fail", ["exterior_noise"], ["approval"])


def test_margin_and_change_take_the_sense_of_the_limit(project):
    lines = checks(
        exterior_noise={"result": "67.5", "base": "69"},
        capacity_500={"result": "94%", "base": "95.5"},
        benzene={"result": "21", "base": "21", "unit": "µg/m³"},
        ghg_report={"base": "否"},
        life_cycle={"base": 200},
    )
    result = score(project, checks=lines)
    figures = {k: (v["margin"], v["change"], v["trend"]) for k, v in result["items"].items()}
    assert figures["exterior_noise"] == (2.5, -1.5, "better")
    assert figures["capacity_500"] == (2, -1.5, "worse")
    assert figures["benzene"] == (0.034, 0, "same")
    assert figures["ghg_report"] == (None, None, "better")
    assert figures["life_cycle"] == (127.02, -5.02, "better")
    assert figures["toluene"] == (0, None, None)
    assert result["verdict"] == "pass"


def test_size_classes(project):
    cases = {
        ("hatchback", 3749, 2349): "A00",
        ("hatchback", 3749, 2449): "A00",
        ("hatchback", 3750, 2350): "A0",
        ("hatchback", 3700, 2450): "A0",  # by wheelbase alone
        ("hatchback", 4400, 2600): "A0",  # A fits too
        ("hatchback", 4401, 2600): "A",
        ("hatchback", 4700, 2750): "A",  # B fits too
        ("hatchback", 4701, 2750): "B",
        ("saloon", 4199, 2400): "A00",  # A0 fits too
        ("saloon", 4200, 2400): "A0",
        ("saloon", 4500, 2600): "A0",
        ("saloon", 4501, 2600): "A",
        ("saloon", 4750, 2750): "A",
        ("saloon", 4751, 2750): "B",
        ("saloon", 5000, 2900): "B",
        ("saloon", 5001, 2850): "C",
        ("saloon", 5001, 2849): "B",
        ("saloon", 5200, 2880): "B",  # neither length fits, so the stricter wheelbase
        ("saloon", 4800, 2901): "C",
        ("saloon", 5300, 3200): "C",  # beyond the table
        ("suv", 4349, 2649): "A0",
        ("suv", 4350, 2600): "A",
        ("suv", 4300, 2650): "A",
        ("suv", 4751, 2750): "B",
        ("suv", 5100, 2900): "B",
        ("suv", 4800, 2901): "C",
        ("mpv", 4700, 2799): "A0",
        ("mpv", 4500, 2800): "A",
        ("mpv", 5000, 2900): "A",
        ("mpv", 5300, 2901): "B",
    }
    bare = car(project, checks="", parts="", inventory="")
    rows = [
        bare | {"id": f"g{n}", "body": body, "length_mm": length, "wheelbase_mm": wheelbase}
        for n, (body, length, wheelbase) in enumerate(cases)
    ]
    found = [each["size_class"] for each in score_rows(project, *rows)]
    assert dict(zip(cases, found, strict=True)) == cases


def share(project, key, parts):
    item = score(project, parts=parts)["items"][key]
    return item["value"], item["verdict"]


def test_annex_a_counts_kinds_of_material(project):
    def more(count, compliant):
        return [
            {"part": "左遮阳板", "material": f"{compliant}{n}", "compliant": compliant}
            for n in range(count)
        ]

    twenty = [*ANNEX_A, *ANNEX_B, *more(6, "是"), *more(3, "否")]
    assert share(project, "hazard_free", twenty) == (85, "pass")
    assert share(project, "hazard_free", [*twenty, ANNEX_A[0] | {"part": "A2"}]) == (85, "pass")
    tainted = ANNEX_A[0] | {"part": "A2", "compliant": "否"}
    assert share(project, "hazard_free", [tainted, *twenty]) == (80, "fail")
    assert share(project, "hazard_free", [*ANNEX_A, *ANNEX_B, *more(2, "否")]) == (84.62, "fail")


def test_annex_b_counts_parts(project):
    six = [*ANNEX_A, *ANNEX_B[:6], *(each | {"compliant": "否"} for each in ANNEX_B[6:])]
    assert share(project, "early_compliance", six) == (60, "pass")
    one_late_material = {"part": "气门嘴", "compliant": "否"}
    assert share(project, "early_compliance", [*six, one_late_material]) == (50, "fail")
    no_wheel = [each | {"compliant": "absent"} if each["part"] == "B2" else each for each in six]
    assert share(project, "early_compliance", no_wheel) == (50, "fail")
    bracket = {"part": "支架", "compliant": "是"}
    assert share(project, "early_compliance", [*no_wheel, bracket]) == (60, "pass")


def test_a_share_needs_every_part_whatever_is_claimed(project):
    parts = [*ANNEX_A[1:], *ANNEX_B[1:], ANNEX_B[0] | {"compliant": ""}]
    result = score(project, parts=parts, checks=checks(hazard_free=100, early_compliance=90))
    assert outcome(result) == ("not_determined", [], ["hazard_free", "early_compliance"])


def test_a_promise_of_evidence_is_none():
    promises = (
        "暂未提供",
        "尚未提交报告",
        "检测中",
        "无证明材料",
        "Not provided",
        "to be supplied",
    )
    assert [each for each in promises if is_given(each)] == []
    assert all(map(is_given, ("无锡检测中心报告 12", "检测报告", "No. 2026-17", "Notified body 4")))


@pytest.mark.parametrize("cells", [{"material": "", "compliant": "无此零部件"}, {"material": "无"}])
def test_an_absent_part_of_annex_a_is_not_answered(project, cells):
    result = score(project, parts=[ANNEX_A[0] | cells, *ANNEX_A[1:], *ANNEX_B])
    assert outcome(result) == ("not_determined", [], ["hazard_free"])
