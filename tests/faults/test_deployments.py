"""After a deployment that succeeds, no reader gets an old answer, whatever failed before it."""

import os
import shutil
import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from tests.faults.change import OLD
from tests.faults.pipeline import FAULTS, STEPS, Pipeline
from tests.support import BASE_URL, Project, snapshot

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the workflow runs on Linux")
ROUNDS = int(os.environ.get("FAULT_ROUNDS", "1"))
PAGE, PDF = "vehicles/a/index.html", "certificates/a.pdf"
ONE, TWO, BOTH = {PAGE: b"1"}, {PAGE: b"2"}, {PAGE: b"1", PDF: b"1"}

sites = st.dictionaries(st.sampled_from([PAGE, PDF, "index.html"]), st.sampled_from([b"1", b"2"]))
failures = st.tuples(
    st.sampled_from([name for name in STEPS if name != "Build"]),
    st.sampled_from([fault for fault in FAULTS if fault]),
)
runs = st.tuples(sites, st.just(()) | failures, st.booleans())


def deploy(pipeline, files, failure=()):
    """Deploy a site of only these files, which is far quicker than a real one."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("carbonpress.workflows.build.site_files", lambda *_: files)
        return pipeline.deploy(*failure)


@settings(max_examples=4 * ROUNDS)
@given(unrecorded=sites, earlier=st.lists(runs, min_size=1, max_size=4), last=sites)
@example({}, [(BOTH, (), False), (TWO, ("Upload", "refused"), False)], TWO)
@example({}, [(BOTH, (), True), (TWO, ("Purge", "half done"), True)], TWO)
@example({}, [(ONE, (), True), (BOTH, ("Upload", "half done"), True)], ONE)
@example(BOTH, [(TWO, ("Purge", "refused"), True)], TWO)
def test_any_sequence_of_failures(tmp_path_factory, unrecorded, earlier, last):
    pipeline = Pipeline(Project(tmp_path_factory.mktemp("pipeline")))
    for name, data in unrecorded.items():
        (pipeline.served / name).parent.mkdir(parents=True, exist_ok=True)
        (pipeline.served / name).write_bytes(data)
    for files, failure, then_emptied in [*earlier, (last, (), False)]:
        stopped_at = deploy(pipeline, files, failure)
        if stopped_at:
            assert stopped_at in failure
        else:
            assert pipeline.stale() == set()
        if then_emptied:
            pipeline.empty_the_runner()


def test_a_withdrawn_certificate_leaves_the_cdn_after_a_failed_upload(project, pdf_engine):
    pipeline = Pipeline(project.settings("publish: issued-only").vehicles(OLD[0]), pdfs=True)
    archive = ("--archive", project.archive)
    issued = project.command("issue", "--all", *archive, "--cache", project.folder / "cache")
    assert (issued.exit_code, pipeline.deploy()) == (0, None)
    assert project.command("withdraw", "kept", "--reason", "有误", *archive).exit_code == 0
    assert pipeline.deploy("Upload", "refused") == "Upload"
    assert f"{BASE_URL}certificates/kept.pdf" in pipeline.stale()
    pipeline.empty_the_runner()
    assert (pipeline.deploy(), pipeline.stale()) == (None, set())
    assert snapshot(pipeline.served) == snapshot(project.site)


def test_only_what_changed_is_purged(project):
    pipeline, purges = Pipeline(project), []
    for files in (BOTH, ONE, ONE):
        assert deploy(pipeline, files) is None
        purges.append(pipeline.purged)
        pipeline.empty_the_runner()
    assert purges == [[("purge-folder", BASE_URL)], [("purge", BASE_URL + PDF)], []]


def test_a_changed_file_of_the_same_size_and_time_is_uploaded(project):
    pipeline = Pipeline(project)
    deploy(pipeline, ONE)
    deploy(pipeline, TWO, ("Upload", "refused"))
    shutil.copystat(project.site / PAGE, pipeline.served / PAGE)
    assert (deploy(pipeline, TWO), pipeline.stale()) == (None, set())


def test_what_a_broken_upload_left_on_the_host_is_deleted(project):
    pipeline = Pipeline(project)
    (pipeline.served / ".~tmp~").mkdir()
    (pipeline.served / ".~tmp~/withdrawn.pdf").write_text("1")
    assert deploy(pipeline, ONE) is None
    assert snapshot(pipeline.served) == snapshot(project.site)


def test_a_damaged_record_stops_the_run_until_it_is_deleted(project):
    pipeline = Pipeline(project)
    deploy(pipeline, BOTH)
    pipeline.record.write_bytes(pipeline.record.read_bytes()[:-9])
    assert deploy(pipeline, ONE) == "Build"
    pipeline.record.unlink()
    assert (deploy(pipeline, ONE), pipeline.stale()) == (None, set())
    assert pipeline.purged == [("purge-folder", BASE_URL)]


def test_the_upload_spares_the_servers_own_well_known_files(project):
    pipeline = Pipeline(project)
    (token := pipeline.served / ".well-known/acme-challenge/token").parent.mkdir(parents=True)
    token.write_bytes(b"1")
    for files in (ONE, ONE | {".well-known/security.txt": b"2"}):
        assert (deploy(pipeline, files), token.exists()) == (None, True)
