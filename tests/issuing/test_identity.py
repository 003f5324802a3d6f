"""No real car gets the name, seal, signatories or address of the sample or of the starter."""

import re
import shutil

import pytest
import yaml

from tests.issuing.season import TOTAL, Season
from tests.issuing.stubs import printed_tiny
from tests.support import ROOT, refusal

SAMPLES, STARTERS = ROOT / "content/site.yaml", ROOT / "templates/project/site.yaml"


@pytest.fixture
def season(tmp_path, monkeypatch):
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    season = Season(tmp_path, tmp_path / "cache").vehicles(TOTAL)
    for each in ROOT.glob("content/images/sample-*.png"):
        shutil.copyfile(each, season.write(f"images/{each.name}", ""))
    return season


def refused_values(result):
    return set(re.findall('"([^"]*)"', refusal(result).partition("came with carbonpress")[2]))


def values_in(settings):
    given = yaml.safe_load(settings.read_text("utf-8"))
    given.pop("certificate_note", None)  # it names nobody
    return {each for value in given.values() for each in value.split("; ")}


def test_a_real_car_is_not_built_under_any_of_the_samples_identity(season):
    shutil.copyfile(SAMPLES, season.content / "site.yaml")
    assert refused_values(season.try_build()) == values_in(SAMPLES) - {"https://example.org/"}
    assert "came with carbonpress" in refusal(season.try_issue("--all"))
    assert not list(season.register.glob("*issued*"))


def test_the_samples_own_cars_are_issued(season):
    shutil.copyfile(SAMPLES, season.content / "site.yaml")
    season.vehicles(TOTAL | {"sample": "yes"}).issue("--all")
    assert list(season.register.glob("*issued*"))


def test_the_starter_is_good_for_a_trial_build_but_not_for_an_issue(season):
    shutil.copyfile(STARTERS, season.content / "site.yaml")
    assert "still the starter's" in season.build().stderr
    assert refused_values(season.try_issue("--all")) == values_in(STARTERS)
    assert not list(season.register.glob("*issued*"))


def test_the_samples_seal_is_known_under_another_name_and_only_stops_what_is_new(season):
    season.issue("--all")
    (season.content / "images/sample-seal.png").rename(season.content / "images/章.png")
    season.settings("seal: images/章.png").build()
    season.vehicles(TOTAL | {"total_score": 80})
    revision = season.try_issue("total", "--revise", "--reason", "复测")
    assert refused_values(revision) == {"images/章.png"}


def test_a_row_that_was_copied_from_the_sample_does_not_freeze_its_name(season):
    season.vehicles(TOTAL | {"purpose": "示例汽车检测中心"})
    assert refused_values(season.try_issue("--all")) == {"示例汽车检测中心"}
