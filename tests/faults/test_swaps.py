"""The site, the reports and the list of changes are all replaced, or none of them is."""

import errno
import itertools
import os
import sys
from pathlib import Path

import pytest

from carbonpress.core.problems import RefusalError
from carbonpress.publishing.output import folders
from carbonpress.publishing.output.folders import OutputFolder, commit
from tests.support import refusal, snapshot

IN_USE = PermissionError(errno.EACCES, "Access is denied")


@pytest.fixture(params=["one step", "two renames"])
def way(request, monkeypatch):
    if request.param == "two renames":
        monkeypatch.setattr(folders, "_exchanged_at_once", lambda *_: False)
    elif sys.platform != "linux":
        pytest.skip("only Linux swaps in one step")


def before_and_after_renames(patch, hook):
    """Call `hook(moment, source, target)` on both sides of every kind of rename."""

    def watched(rename):
        def call(source, target):
            hook("before", source, target)
            result = rename(source, target)
            hook("after", source, target)
            return result

        return call

    for owner, name in ((Path, "rename"), (Path, "replace"), (folders, "_exchanged_at_once")):
        patch.setattr(owner, name, watched(getattr(owner, name)))


def fail_once(patch, fault, moments, at):
    counter = itertools.count()

    def hook(moment, *_):
        if moment in moments and next(counter) == at:
            raise fault

    before_and_after_renames(patch, hook)


def publish(folder, data):
    """Replace both folders, and give the exception that stopped it, if any."""
    reports = OutputFolder(folder / "reports", "reports", private=True)
    site = OutputFolder(folder / "site", "site")
    try:
        with reports.locked(), site.locked():
            for each in (reports, site):
                each.stage({"file": data})
            commit([reports, site], folder / "site-changes.json", data)
    except (RefusalError, KeyboardInterrupt) as stop:
        return stop
    return None


def contents(folder):
    files = snapshot(folder).items()
    return {
        name: data
        for name, data in files
        if not name.endswith((".lock", ".carbonpress", ".gitignore"))
    }


def all_holding(data):
    return dict.fromkeys(("reports/file", "site/file", "site-changes.json"), data)


@pytest.mark.usefixtures("way")
@pytest.mark.parametrize("first_build", [False, True])
@pytest.mark.parametrize(
    ("fault", "moments"),
    [(IN_USE, {"before"}), (KeyboardInterrupt(), {"before", "after"})],
    ids=["in use", "Ctrl-C"],
)
def test_a_fault_at_every_rename(tmp_path, first_build, fault, moments):
    outcomes = []
    for at in itertools.count():
        folder = tmp_path / str(at)
        if not first_build:
            publish(folder, b"old")
        with pytest.MonkeyPatch.context() as patch:
            fail_once(patch, fault, moments, at)
            if not publish(folder, b"new"):
                break
        outcomes.append(contents(folder))
    if "after" in moments:  # Ctrl-C after the last rename is too late to stop anything
        assert outcomes.pop() == all_holding(b"new")
    assert len(outcomes) >= 3
    assert outcomes == [{} if first_build else all_holding(b"old")] * len(outcomes)


@pytest.mark.usefixtures("way")
def test_an_open_file_in_the_site_is_named_as_the_likely_cause(change, monkeypatch):
    project = change(cached=True)
    listed = (project.folder / "site-changes.json").read_bytes()

    def hold_the_site(_, *paths):
        if project.site in paths:
            raise IN_USE

    before_and_after_renames(monkeypatch, hold_the_site)
    said = refusal(project.try_build(pdfs=True))
    assert f"{project.site} could not be replaced: Access is denied. It is probably open" in said
    assert project.outputs() == project.old
    assert (project.folder / "site-changes.json").read_bytes() == listed


def test_a_full_disk_is_not_blamed_on_an_open_file(tmp_path, monkeypatch):
    full = os.strerror(errno.ENOSPC)
    fail_once(monkeypatch, OSError(errno.ENOSPC, full), {"before"}, 0)
    assert str(publish(tmp_path, b"new")).endswith(f"could not be replaced: {full}")


@pytest.mark.usefixtures("way")
def test_a_folder_that_cannot_be_put_back_is_named(tmp_path):
    publish(tmp_path, b"old")
    held = {tmp_path / "site"}

    def hold_the_site_then_the_reports(_, *paths):
        if held.intersection(paths):
            held.add(tmp_path / "reports")
            raise IN_USE

    with pytest.MonkeyPatch.context() as patch:
        before_and_after_renames(patch, hold_the_site_then_the_reports)
        assert f"old {tmp_path / 'reports'} could not be put back" in str(publish(tmp_path, b"new"))
    assert (tmp_path / "site-changes.json").read_bytes() == b"old"
    assert publish(tmp_path, b"next") is None
    assert contents(tmp_path) == all_holding(b"next")
