"""`export`: a cradle-to-gate footprint as a Catena-X file."""

import json
import re
import shutil
from uuid import UUID

import pytest

from carbonpress.workflows.content.published_site import RESTORED
from tests.issuing.stubs import printed_tiny
from tests.standards.cahi.test_inventory import OWN, line
from tests.standards.tyre.tyres import POWER, RUBBER, TYRE, listed, table
from tests.support import BEV, NOW, ROOT, TOTAL_ONLY, Project, refusal, run, write_table
from tests.windows.conftest import stub_pdfs  # noqa: F401

PERIOD = {"period_start": "2025-03", "period_end": "2026-02"}
FOR_EXPORT = {
    "product_ids": "urn:example:p1; https://example.org/p/1",
    "pcf_valid_until": "2027-12-31",
    "packaging_included": "no",
    "biogenic_uptake_kg": 4.5,
    "exempted_pct": 2,
}
MAKER = {
    "company_ids": "BPNL00000000TEST",
    "plant_region": "东亚",
    "carbon_capture": "no",
    "mass_balancing": "no",
    "incineration_rule": "污染者付费",
}
CAR, SENT_TYRE = BEV | PERIOD | FOR_EXPORT, TYRE | PERIOD | FOR_EXPORT


def with_makers(project, **cells):
    rows = [MAKER | cells | {"maker": each["maker"]} for each in (BEV, TYRE)]
    write_table(project.content / "makers" / "makers.csv", rows)
    return project


def try_export(project, name, now=NOW):
    folders = ("--content", project.content, "--archive", project.archive)
    return run("export", name, "--format", "catena-x", *folders, "--now", now)


def exported(project, name, now=NOW):
    result = try_export(project, name, now)
    assert result.exit_code == 0, result.stderr
    return result.stdout


def members(text):
    """Each value by its path. The format wraps every group in a list, and we write one of each."""

    def walk(group, path):
        for name, value in group.items():
            if isinstance(value, list) and value and isinstance(value[0], dict):
                (inner,) = value
                yield from walk(inner, f"{path}{name}.") if inner else [(path + name, {})]
            else:
                yield path + name, value

    return dict(walk(json.loads(text), ""))


def member(text, name):
    (value,) = (value for path, value in members(text).items() if path.endswith(f".{name}"))
    return value


def issue(project, monkeypatch, *names):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    options = ("--archive", project.archive, "--cache", project.folder / "cache")
    result = project.command("issue", *names, *options, "--reason", "已核对")
    assert result.exit_code == 0, result.stderr


def test_a_tyre_has_every_member_that_the_format_requires(project):
    table(with_makers(project), SENT_TYRE)
    text = exported(project, "t1")
    company, product = (
        f"companyAndProductInformation.{each}Information" for each in ("company", "product")
    )
    scope, method = (
        f"pcfAssessmentAndMethodology.pcf{each}"
        for each in ("AssessmentInformation", "Methodology")
    )
    stages = "productLifeCycleStagesAndEmissions"
    wanted = {
        "scopeOfPcfForm.specVersion": "urn:io.catenax.pcf:datamodel:version:9.0.0",
        "scopeOfPcfForm.partialFullPcf": "Cradle-to-gate",
        f"{company}.companyName": "示例轮胎",
        f"{company}.companyIds": ["urn:BPNL00000000TEST"],
        f"{product}.productNameCompany": "示例 T1",
        f"{product}.productIds": ["urn:example:p1", "https://example.org/p/1"],
        f"{product}.declaredUnitOfMeasurement": "piece",
        f"{product}.declaredUnitAmount": 1,
        f"{product}.productMassPerDeclaredUnit": 9.5,
        f"{scope}.idAndVersion.version": 0,
        f"{scope}.idAndVersion.status": "Active",
        f"{scope}.idAndVersion.retroOrProspectivePcfType": "Retrospective PCF",
        f"{scope}.technology.ccsTechnologicalCO2CaptureIncluded": False,
        f"{scope}.boundarySpecifications.exemptedEmissionsPercent": 2,
        f"{scope}.geography.geographyRegionOrSubregion": "Eastern Asia",
        f"{scope}.time.referencePeriodStart": "2025-03-01T00:00:00+08:00",
        f"{scope}.time.referencePeriodEnd": "2026-02-28T23:59:59+08:00",
        f"{scope}.time.created": "2026-11-20T00:00:00+08:00",
        f"{scope}.time.validityPeriodEnd": "2027-12-31T23:59:59+08:00",
        f"{method}.standards.crossSectoralStandards": [],
        f"{method}.standards.productOrSectorSpecificRules": ["T/CECA-G 0332 (2024)"],
        f"{method}.gwpCharacterizationFactorDetails.ipccCharacterizationFactors": "AR6",
        f"{method}.massBalancingInformation.massBalancingUsed": False,
        f"{method}.massBalancingInformation.freeAttributionInMassBalancing": "not applicable",
        f"{method}.massBalancingInformation.massBalancingCertificateScheme": "not applicable",
        f"{method}.allocationInForeground.allocationWasteIncineration": "polluter pays principle",
        "pcfAssessmentAndMethodology.dataSourcesAndQuality.secondaryEmissionFactorSources": [],
        f"{stages}.productionStage.pcfExcludingBiogenicUptake": 30,  # 24 + 6
        f"{stages}.productionStage.pcfIncludingBiogenicUptake": 25.5,
        f"{stages}.productionStage.biogenicCO2Uptake": -4.5,
        f"{stages}.distributionStage.distributionStageIncluded": False,
        f"{stages}.packagingStage.packagingEmissionsIncluded": False,
        "carbonContent": {},
    }
    assert {path: members(text).get(path) for path in wanted} == wanted
    assert UUID(member(text, "id")).version == 4
    assert "No conformance is claimed" in member(text, "pcfLegalStatement")
    assert not re.search("attestationOfConformance|primaryDataShare", text)


def test_a_car_gives_its_first_two_stages_and_keeps_its_secrets(project):
    own = line("production", "电力", 400, "kWh", factor=0.4, supplier="机密电厂", **OWN)
    balanced = {"mass_balancing": "是", "mass_balancing_scheme": "示例体系", "plant_country": "cn"}
    result, _ = with_makers(project, **balanced).score(CAR | project.inventory(own))
    text = exported(project, "bev")
    materials = result["stages_kgco2e"]["materials"]
    assert member(text, "pcfExcludingBiogenicUptake") == pytest.approx(materials + 160)
    assert member(text, "productMassPerDeclaredUnit") == 1880
    assert member(text, "ipccCharacterizationFactors") == "AR6"
    assert member(text, "geographyCountry") == "CN"
    assert member(text, "massBalancingCertificateScheme") == "示例体系"
    assert member(text, "freeAttributionInMassBalancing") == "false"
    assert "not counted: parts processing, inbound freight." in text
    assert not re.search("机密电厂|因子库", text)


@pytest.mark.parametrize("name", ["demo-bamboo-e5", "demo-reed-p5", "demo-tyre-breeze"])
def test_the_samples_inventories_export_as_they_are(name):
    result = run("export", name, "--content", ROOT / "content", "--now", NOW)
    assert (result.exit_code, result.stderr) == (0, "")
    assert member(result.stdout, "comment").startswith("This is a made-up sample.")


def test_the_bytes_repeat_and_the_id_follows_the_figure(project):
    table(with_makers(project), SENT_TYRE)
    first = exported(project, "t1")
    assert exported(project, "t1", now="2027-06-01") == first
    table(project, SENT_TYRE | {"production_kgco2e": 7})
    assert member(exported(project, "t1"), "id") != member(first, "id")


def test_all_that_is_missing_is_asked_for_at_once(project):
    said = refusal(try_export(project.vehicles(BEV | {"rated_on": ""}), "bev"))
    assert set(re.findall(r": (\w+) \(\S+\) is empty", said)) == {
        "rated_on",
        *PERIOD,
        *FOR_EXPORT,
        *MAKER,
    }
    assert 'there is no row for "示例汽车"' in said


@pytest.mark.parametrize(
    ("row", "maker", "said"),
    [
        ({"product_ids": "DEMO E1"}, {}, '"product_ids": found "DEMO E1"; expected ids like urn:'),
        ({"product_ids": ";"}, {}, "product_ids (产品标识) is empty"),
        ({"pcf_valid_until": "2026-11-19"}, {}, "2026-11-19, which is before rated_on"),
        ({"period_end": "2026-12"}, {}, "2026-11-20, which is before period_end"),
        ({"biogenic_uptake_kg": 35}, {}, "more than 9.5 kg of pure carbon"),  # 34.83
        ({"exempted_pct": 11}, {}, '"exempted_pct": found "11"'),
        ({}, {"mass_balancing": "yes"}, "mass_balancing_scheme (质量平衡认证体系) is empty"),
        ({}, {"plant_country": "China"}, "expected a country's two letters"),
    ],
)
def test_a_cell_that_cannot_be_right_is_refused(project, row, maker, said):
    table(with_makers(project, **maker), SENT_TYRE | row)
    assert said in refusal(try_export(project, "t1"))


def test_the_exempted_share_may_not_hide_the_cut_off_lines(project):
    label = RUBBER | {"kind": "cut_off", "item": "标签", "quantity": 0.5}
    row = listed(project, RUBBER, POWER | OWN | {"factor": 0.5}, label) | PERIOD | FOR_EXPORT
    table(with_makers(project), row)  # 1 ÷ (19 + 5 + 1)
    assert "cut-off lines are 4.00% of the cradle-to-gate" in refusal(try_export(project, "t1"))
    table(project, row | {"exempted_pct": 4})  # and it has no freight
    assert "found 4%, which allows nothing for" in refusal(try_export(project, "t1"))
    table(project, row | {"exempted_pct": 5})
    assert "cut-off lines make 4.00%" in exported(project, "t1")


def test_a_car_on_defaults_may_not_claim_to_count_everything(project):
    with_makers(project).vehicles(CAR | {"exempted_pct": 0, "packaging_included": "yes"})
    said = refusal(try_export(project, "bev"))
    assert '"exempted_pct": found 0%, which allows nothing' in said
    assert '"packaging_included": found yes, but materials and production rest on defaults' in said
    assert member(exported(project.vehicles(CAR), "bev"), "primaryDataShare") == 0


def test_packaging_that_is_cut_off_is_not_included(project):
    wrap, claim = RUBBER | {"item": "包装膜", "quantity": 0.01}, {"packaging_included": "yes"}
    row = listed(project, RUBBER, POWER, wrap | {"kind": "cut_off"})
    table(with_makers(project), row | PERIOD | FOR_EXPORT | claim)
    assert '"包装膜" is cut off' in refusal(try_export(project, "t1"))
    listed(project, RUBBER, POWER, wrap | {"kind": "auxiliary"})
    assert member(exported(project, "t1"), "packagingEmissionsIncluded") is True


def test_a_tyres_file_says_what_its_report_does(project):
    leg = OWN | {
        "kind": "inbound",
        "item": "橡胶",
        "mass_kg": 8,
        "mode": "货车",
        "distance_km": 500,
    }
    grades = {f"{each}_grade": 1 for each in ("time", "technology", "geography", "source")}
    black = RUBBER | grades | {"item": "炭黑", "quantity": 1.5, "data_type": "secondary"}
    diesel = POWER | OWN | {"item": "柴油", "quantity": 0, "unit": "L", "factor_source": ""}
    power = POWER | {"factor": 0.5, "factor_source": "供电方实测"}
    row = listed(project, RUBBER | {"quantity": 8}, black, leg | {"factor": 0.25}, power, diesel)
    table(with_makers(project), row | PERIOD | FOR_EXPORT)
    text = exported(project, "t1")
    assert "the freight of these materials (Carbon black" in member(
        text, "exemptedEmissionsDescription"
    )
    assert "The publisher's default factor for the supply of diesel" in text
    assert member(text, "primaryDataShare") == 20  # 5 of 25: the others use a database


def test_the_comment_says_where_the_result_stands(project, monkeypatch):
    with_makers(project).vehicles(CAR | {"publish_at": "2027-02-01 10:00"})
    before = exported(project, "bev")
    issue(project, monkeypatch, "bev")
    texts = (before, exported(project, "bev"), exported(project, "bev", now="2027-03-01"))
    assert ["not been issued" in each for each in texts] == [True, False, False]
    assert ["before 2027-02-01T10:00:00+08:00" in each for each in texts] == [True, True, False]
    assert len({member(each, "id") for each in texts}) == 1


def test_only_a_known_result_with_stages_is_exported(project):
    project.vehicles(TOTAL_ONLY)
    assert "has no stage figures" in refusal(try_export(project, "total"))
    assert "did you mean total?" in refusal(try_export(project, "totl"))
    assert run("export", "total", "--format", "pact").exit_code == 2


def test_an_issued_result_exports_what_was_issued_or_nothing(project, monkeypatch):
    issue(project.vehicles(BEV | PERIOD), monkeypatch, "bev")
    with_makers(project).vehicles(CAR)  # filled in later, with no revision
    assert project.command("check", "--strict", "--archive", project.archive).exit_code == 0
    active = exported(project, "bev")

    project.vehicles(CAR | {"battery_kwh": 61})
    assert "so it is not exported: row.battery_kwh" in refusal(try_export(project, "bev"))
    project.vehicles(CAR).settings("edition: own\n")
    project.write("editions/own.yaml", "extends: 2026-draft\nlifetime: {km: 160000}\n")
    assert exported(project, "bev") == active  # in the edition of its issue
    project.vehicles(CAR | {"edition": "own"})
    assert "not exported: edition: 2026-draft → own; stages" in refusal(try_export(project, "bev"))

    project.vehicles(CAR).command(
        "withdraw", "bev", "--reason", "有误", "--archive", project.archive
    )
    assert exported(project, "bev") == active.replace('"Active"', '"Deprecated"')


@pytest.mark.usefixtures("stub_pdfs")
def test_an_older_copy_exports_no_withdrawn_result_as_active(project, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    with_makers(project).vehicles(CAR).do("issue", "bev")
    copy = Project(project.folder / "copy")
    for folder in (project.content, project.archive):
        shutil.copytree(folder, copy.folder / folder.name, dirs_exist_ok=True)
    (copy.folder / RESTORED).touch()
    project.build("--public-only")
    assert '"Active"' in copy.do("export", "bev", "--site", project.site).stdout

    project.do("withdraw", "bev", "--reason", "有误")
    project.build("--public-only")
    assert "restored from a backup" in refusal(copy.act("export", "bev"))
    assert "older copy" in refusal(copy.act("export", "bev", "--site", project.site))
    shutil.rmtree(next(project.content.glob("register/*-withdrawn-*")))
    assert "has lost this event" in refusal(try_export(project, "bev"))
