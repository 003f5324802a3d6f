"""A part's footprint from a supplier's Catena-X file."""

import json
from datetime import datetime

import pytest

from carbonpress.core.problems import Problems
from carbonpress.standards.common.products.attachments import attachment_bytes, recomputed
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.issuing.stubs import IN_CHINESE
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.standards.cahi.test_inventory import BATTERY, OWN, line
from tests.standards.tyre.tyres import table
from tests.support import BEV, NOW, confirming, refusal, run
from tests.workflows.test_export import CAR, SENT_TYRE, exported, issue, member, with_makers

FILE = {"pcf_file": "suppliers/pack.json"}
PACK = line("verified_part", "电池包", 1, "件", part="battery", **FILE)
LATER = "2027-07-01"


def pcf(
    unit="piece",
    amount=1,
    mass=430,
    kgco2e=4000,
    boundary="Cradle-to-gate",
    status="Active",
    kind="Retrospective PCF",
    until="2027-06-30T23:59:59+08:00",
    attested="PCF 3rd party verification",
    provider="Proof",
    time=(),
    emitted=(),
    quality=(),
):
    product = {
        "productNameCompany": "Pack 60",
        "declaredUnitOfMeasurement": unit,
        "declaredUnitAmount": amount,
        "productMassPerDeclaredUnit": mass,
    }
    scope = {
        "idAndVersion": [{"id": "P-1", "status": status, "retroOrProspectivePcfType": kind}],
        "time": [{"validityPeriodEnd": until, **dict(time)}],
    }
    emissions = {"pcfExcludingBiogenicUptake": kgco2e, "pcfIncludingBiogenicUptake": 1}
    emissions |= dict(emitted)
    by = {
        "attestationType": attested,
        "attestationOfConformanceId": "V-7",
        "providerName": provider,
    }
    company = {"companyName": "Cells Ltd"}
    return json.dumps(
        {
            "scopeOfPcfForm": [{"partialFullPcf": boundary}],
            "companyAndProductInformation": [
                {"companyInformation": [company], "productInformation": [product]}
            ],
            "pcfAssessmentAndMethodology": [
                {"pcfAssessmentInformation": [scope], "dataSourcesAndQuality": [dict(quality)]}
            ],
            "productLifeCycleStagesAndEmissions": [{"productionStage": [emissions]}],
            **({"attestationOfConformance": [by]} if attested else {}),
        },
        indent=1,
    )


def car(project, text, *lines):
    project.write(FILE["pcf_file"], text)
    return BEV | project.inventory(*(lines or [PACK]))


def assessed(project, row):
    """The car, its lines that rest on a supplier's file, and its problems."""
    project.vehicles(row)
    catalogue = read_catalogue(project.content, datetime.fromisoformat(NOW), problems := Problems())
    said = [str(problem.message) for problem in problems]
    assert catalogue.results["cahi"], said
    (vehicle,) = catalogue.results["cahi"]
    lines = vehicle.assessment.ledger.all_lines
    return (vehicle, [found for found in lines if "Catena-X" in str(found.factor.source)], said)


@pytest.mark.parametrize(
    ("declared", "cells"),
    [
        ({}, {}),
        ({"amount": 10, "mass": 4300, "kgco2e": 40000}, {}),
        ({"mass": 215, "kgco2e": 2000}, {"quantity": 2}),
        ({}, {"quantity": 0.43, "unit": "t"}),
        ({"unit": "kilogram", "amount": 43, "mass": 43, "kgco2e": 400}, {"mass_kg": 430}),
        ({"unit": "kilowatt hour", "amount": 6, "mass": 43, "kgco2e": 400}, {"mass_kg": 430}),
        ({"unit": "megajoule", "amount": 216}, {"quantity": 60, "unit": "kWh"}),
    ],
)
def test_any_declared_unit_gives_what_the_typed_figure_does(project, declared, cells):
    typed = project.score(BEV | project.inventory(BATTERY))
    assert project.score(car(project, pcf(**declared), PACK | cells)) == typed


def test_an_attested_file_is_a_verified_part_and_is_cited(project):
    _, (part,), said = assessed(project, car(project, pcf()))
    assert (part.kind, part.kgco2e, said) == ("verified_part", 4000, [])
    assert part.factor.source == "Catena-X PCF P-1 (Cells Ltd, Pack 60); Proof, V-7"


@pytest.mark.parametrize(
    "how",
    [
        {"attested": None},
        {"attested": "PCF 1st party verification"},
        {"attested": "Second-party audit"},
        {"attested": "PCF Program Certification"},
        {"attested": "internal review"},
        {"attested": "Third-party verification of the mass balance"},
        {"attested": "未经第三方核证"},
        {"attested": "PCF 3rd party verification (pending)"},
        {"attested": "3rd party verification of ISO 14001"},
        {"provider": "CELLS LTD"},
        {"provider": "Cells Co., Ltd."},
    ],
)
def test_without_a_third_partys_verification_it_is_only_a_material(project, how):
    row = car(project, pcf(**how, kgco2e=4300))
    _, (part,), (warning,) = assessed(project, row)
    assert (part.kind, part.activity.quantity, part.kgco2e) == ("own_material", 430, 4300)
    assert "counts as a material and not as verified" in warning


@pytest.mark.parametrize("source", ["内部评审报告 7", "ecoinvent 3.9"])
def test_a_typed_part_is_not_verified_by_less(project, source):
    said = project.refuse(BEV | project.inventory(BATTERY | {"factor_source": source}))
    assert "only a third party's verification of the footprint itself" in said


def test_an_unattested_file_replaces_no_materials(project):
    graphite = line("material", "石墨", 430, part="battery", factor=5, **OWN)
    said = project.refuse(car(project, pcf(attested=None), PACK, graphite))
    assert "cannot replace this part's materials" in said


@pytest.mark.parametrize("cells", [{}, {"kind": "material", "quantity": 430, "unit": "kg"}])
def test_processing_beside_a_whole_parts_file_is_queried(project, cells):
    power = line("processing", "电力", 52, "kWh", part="battery")
    for attested, doubts in ((None, 1), ("第三方核查", 1 if cells else 0)):
        row = car(project, pcf(attested=attested), PACK | cells, power)
        assert (
            sum("`电力 later_processing=52`" in text for text in assessed(project, row)[2])
            == doubts
        )
        assert "twice" not in project.score(row | {"confirmed": "电力 later_processing=52"})[1]


def test_our_own_export_is_read_back(project):
    table(with_makers(project), SENT_TYRE)
    tyres = line("material", "轮胎", 38, part="tyres", **FILE)
    _, (part,), said = assessed(project, car(project, exported(project, "t1"), tyres))
    assert (round(part.kgco2e, 6), said) == (120, [])  # four tyres of 9.5 kg, at 24 + 6


@pytest.mark.parametrize(
    ("text", "cells", "said"),
    [
        (
            pcf(until="2027-01-05T01:29:00Z"),
            {},
            '"pcf_file": suppliers/pack.json expired on 2027-01-05',
        ),
        (
            pcf(time={"validityPeriodStart": "2027-02-01T00:00:00Z"}),
            {},
            "not valid until 2027-02-01",
        ),
        (pcf(time={"created": "2027-02-01T00:00:00Z"}), {}, "not valid until 2027-02-01"),
        (pcf(time={"validityPeriodStart": "2028-01-01T00:00:00Z"}), {}, "contradicts itself"),
        (
            pcf(unit="kilogram", amount=43, mass=1, kgco2e=400),
            {"quantity": 430, "unit": "kg"},
            "declaredUnitAmount is 43 kg, but productMassPerDeclaredUnit is 1",
        ),
        (pcf(emitted={"pcfIncludingBiogenicUptake": 9000}), {}, "BiogenicUptake is 9000"),
        (pcf(emitted={"biogenicCO2Uptake": -5}), {}, "but pcfIncludingBiogenicUptake is 1"),
        (pcf(emitted={"fossilGhgEmissions": 9000}), {}, "but fossilGhgEmissions is 9000"),
        (
            '{"specVersion": "urn:io.catenax.pcf:datamodel:version:7.0.0", "pcf": {}}',
            {},
            'is of version "urn:io.catenax.pcf:datamodel:version:7.0.0"',
        ),
        (pcf(status="Deprecated"), {}, "pack.json is deprecated"),
        (pcf(boundary="Cradle-to-grave"), {}, 'has the boundary "Cradle-to-grave"'),
        (
            pcf(unit="kilogram", mass=1),
            {},
            'is for each "kilogram"; give this line in that unit, or give',
        ),
        (pcf(), {"mass_kg": 860}, "found 860 kg, but suppliers/pack.json accounts for 430 kg"),
        (pcf(), {"factor": 4000}, '"factor": this line takes its factor from'),
        (pcf(), {"kind": "material"}, "in kg, because the materials must add up to the car's mass"),
        (pcf(), {"quantity": ""}, "needs a quantity above 0"),
        (pcf(), {"pcf_file": "absent.json"}, 'there is no file "absent.json"'),
        (
            pcf(amount=0),
            {},
            "productInformation.declaredUnitAmount: Input should be greater than 0",
        ),
        (pcf(kgco2e=float("nan")), {}, "pcfExcludingBiogenicUptake: Input should be a finite"),
        (pcf(until="soon"), {}, "time.validityPeriodEnd: Input should be a valid datetime"),
        (pcf().replace("companyName", "name"), {}, "companyName: Field required"),
        (
            pcf().replace('"time": [', '"time": [{"validityPeriodEnd": "2030-01-01"},'),
            {},
            "time has several entries",
        ),
        (
            '{\n "scopeOfPcfForm": [],,\n}',
            {},
            "pack.json, line 2: is not valid JSON at character 23",
        ),
        ("[]", {}, "pack.json: is not a Catena-X PCF file"),
        ("[" * 100_000, {}, "pack.json: is not a Catena-X PCF file"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_file_that_cannot_be_used_gets_one_located_error(project, text, cells, said):
    refused = project.refuse(car(project, text, PACK | cells))
    assert said in refused
    assert "Errors: 1" in refused


def test_a_forecast_waits_for_its_confirmation(project):
    row = car(project, pcf(kind="Progressive PCF"))
    assert f"`{PACK['item']} forecast_kgco2e=4000`" in project.refuse(row)
    assert "forecast" not in project.score(row | confirming(project.refuse(row)))[1]


@pytest.mark.parametrize(
    ("pack", "quality", "share"),
    [
        (BATTERY, {}, 43.6),
        (line("material", "石墨", 430, part="battery", factor=5, **OWN), {}, 0),
        (PACK, {"primaryDataShare": 50}, 21.8),
        (PACK, {}, 0),
    ],
)
def test_a_line_is_exported_as_primary_only_if_its_factor_is(project, pack, quality, share):
    body = line("material", "钢铁", 1450, part="other")  # 1450 × 1.33 × 2.38 = 4589.83
    power = line("production", "电力", 1000, "kWh")  # 577, and the pack is 4000 of 9166.83
    row = CAR | car(with_makers(project), pcf(quality=quality), pack, body, power)
    assert member(exported(project.vehicles(row), "bev"), "primaryDataShare") == share


def test_the_annex_aa_form_names_files_too(project):
    motor = {"pcf_file": "motor.json"}
    project.write("motor.json", pcf(mass=50, kgco2e=400, attested=None))
    plain = car(project, pcf(), PACK, line("material", "绝缘材料", 100, part="motor", **motor))
    form, cells = Form(project), {"所属部件": "动力电池", "名称": "电池包", "件数": 1}
    form.fill(
        "AA.1", "经第三方核证的零部件（每辆车）", "", **cells, 供应商碳足迹文件=FILE["pcf_file"]
    )
    form.fill("AA.1", "绝缘材料", 数量=100, 供应商碳足迹文件="motor.json")
    assert project.score(ROW) == project.score(plain)
    assert sorted(found.kgco2e for found in assessed(project, ROW)[1]) == [800, 4000]


def test_verify_works_it_out_again_with_no_file(project):
    vehicle, _, _ = assessed(project, car(project, pcf()))
    cahi = issuers()["cahi"]
    carried = json.loads(
        attachment_bytes("cahi", "report", vehicle, cahi.inputs(vehicle), IN_CHINESE)
    )
    (project.content / FILE["pcf_file"]).unlink()
    proved = [
        str(finding.text)
        for finding in recomputed(cahi, carried, "")
        if finding.verdict == "proved"
    ]
    assert "Its inputs give every line of its ledger." in proved


def test_an_issued_result_outlasts_its_file(project, monkeypatch):
    def check():
        folders = ("--content", project.content, "--archive", project.archive)
        return run("check", "--strict", *folders, "--now", LATER)

    project.vehicles(car(project, pcf()))
    assert "expired on 2027-06-30" in refusal(check())
    issue(project, monkeypatch, "bev")
    (kept,) = project.archive.glob("cahi/bev/*/sources/suppliers/pack.json")
    assert kept.read_text("utf-8") == pcf()
    car(project, pcf(status="Deprecated"))
    assert check().exit_code == 0
    car(project, pcf(kgco2e=3900))
    assert "differs from what was issued" in refusal(check())
