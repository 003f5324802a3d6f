"""A part's footprint from a supplier's Catena-X file."""

import json
from datetime import datetime

import pytest

from carbonpress.core.problems import Problems
from carbonpress.standards.common.products.attachments import attachment_bytes
from carbonpress.standards.common.products.verifying import recomputed
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.standards.cahi.test_inventory import BATTERY, OWN, line
from tests.standards.tyre.tyres import table
from tests.support import BEV, NOW, refusal, run
from tests.workflows.test_export import SENT_TYRE, exported, issue, with_makers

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
):
    product = {
        "productNameCompany": "Pack 60",
        "declaredUnitOfMeasurement": unit,
        "declaredUnitAmount": amount,
        "productMassPerDeclaredUnit": mass,
    }
    scope = {
        "idAndVersion": [{"id": "P-1", "status": status, "retroOrProspectivePcfType": kind}],
        "time": [{"validityPeriodEnd": until}],
    }
    emissions = {"pcfExcludingBiogenicUptake": kgco2e, "pcfIncludingBiogenicUptake": 1}
    by = {"attestationType": attested, "attestationOfConformanceId": "V-7", "providerName": "Proof"}
    company = {"companyName": "Cells Ltd"}
    return json.dumps(
        {
            "scopeOfPcfForm": [{"partialFullPcf": boundary}],
            "companyAndProductInformation": [
                {"companyInformation": [company], "productInformation": [product]}
            ],
            "pcfAssessmentAndMethodology": [{"pcfAssessmentInformation": [scope]}],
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
    said = [str(each.message) for each in problems]
    assert catalogue.results["cahi"], said
    (vehicle,) = catalogue.results["cahi"]
    lines = vehicle.assessment.ledger.all_lines
    return (vehicle, [each for each in lines if "Catena-X" in str(each.factor.source)], said)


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


@pytest.mark.parametrize("attested", [None, "PCF 1st party verification", "Second-party audit"])
def test_without_a_third_party_it_is_only_a_material(project, attested):
    row = car(project, pcf(attested=attested, kgco2e=4300))
    _, (part,), (warning,) = assessed(project, row)
    assert (part.kind, part.activity.quantity, part.kgco2e) == ("own_material", 430, 4300)
    assert "counts as a material and not as verified" in warning


def test_an_unattested_file_replaces_no_materials(project):
    graphite = line("material", "石墨", 430, part="battery", factor=5, **OWN)
    said = project.refuse(car(project, pcf(attested=None), PACK, graphite))
    assert "cannot replace this part's materials" in said


@pytest.mark.parametrize("cells", [{}, {"kind": "material", "quantity": 430, "unit": "kg"}])
def test_processing_beside_a_whole_parts_file_is_queried(project, cells):
    power = line("processing", "电力", 52, "kWh", part="battery")
    for attested, warnings in ((None, 1), ("3rd party", 1 if cells else 0)):
        *_, said = assessed(project, car(project, pcf(attested=attested), PACK | cells, power))
        assert sum("may count it twice" in each for each in said) == warnings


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
        (pcf(status="Deprecated"), {}, "pack.json is deprecated"),
        (pcf(boundary="Cradle-to-grave"), {}, 'has the boundary "Cradle-to-grave"'),
        (pcf(unit="kilogram"), {}, 'is for each "kilogram"; give this line in that unit, or give'),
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


def test_a_forecast_draws_a_warning(project):
    assert "is a forecast" in project.score(car(project, pcf(kind="Progressive PCF")))[1]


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
    assert sorted(each.kgco2e for each in assessed(project, ROW)[1]) == [800, 4000]


def test_verify_works_it_out_again_with_no_file(project):
    vehicle, _, _ = assessed(project, car(project, pcf()))
    cahi = issuers()["cahi"]
    carried = json.loads(attachment_bytes("cahi", "report", vehicle, cahi.inputs(vehicle)))
    (project.content / FILE["pcf_file"]).unlink()
    proved = [str(e.text) for e in recomputed(cahi, carried, "") if e.verdict == "proved"]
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
