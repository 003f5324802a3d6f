"""`build`: content in; the site and the reports out, whole or not at all."""

from contextlib import nullcontext
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.parallel import on_processes
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.portal.site import site_files
from carbonpress.publishing.output.folders import OutputFolder, check_apart, commit
from carbonpress.publishing.output.purging import (
    purge_since_build,
    purge_since_deployment,
    read_record,
)
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.pdf.workers import check_encrypted
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import report_stops
from carbonpress.workflows.documents.printing import printed_sections
from carbonpress.workflows.documents.private_files import archived_files, unissued_section
from carbonpress.workflows.leaks.checks import check_for_leaks, check_own_assets, site_secrets
from carbonpress.workflows.summary import Summary


@dataclass(frozen=True)
class BuildOptions:
    content: Path
    out: Path
    reports: Path | None  # None to make nothing confidential
    now: datetime
    base_url: str | None = None
    jobs: int | None = None
    with_pdfs: bool = True
    cache: Path | None = None
    archive: Path = Path("archive")
    scheduler: str | None = None
    deployed: Path | None = None  # the record of the last deployment


def build(options: BuildOptions, problems: Problems) -> Summary:
    """Read the content, make the documents, write both folders aside, and swap them in."""
    if options.scheduler:
        check_encrypted(options.scheduler)
    cache = Cache(options.cache)
    site, private = _output_folders(options, cache)
    # Locked before the content is read, so that a slow build never undoes a later one.
    with on_processes(options.jobs), site.locked(), private.locked() if private else nullcontext():
        record = read_record(options.deployed) if options.deployed else None
        published = PublishedSite(options.content, str(options.out), options.deployed)
        catalogue = read_catalogue(
            options.content,
            options.now,
            problems,
            options.archive,
            published,
            options.base_url,
            cache=cache.folder.parent,
        )
        report_stops(catalogue, problems)
        press = catalogue.press(with_pdfs=options.with_pdfs)
        public = catalogue.public_section(press, problems)
        reports = unissued_section(catalogue, press) if private else Section()
        reports.files |= archived_files(catalogue, private.path, problems) if private else {}
        with printed_sections(
            [reports, public], press, cache, problems, options.scheduler
        ) as printed:
            changes = {private: private.stage(reports.files)} if private else {}
            files = site_files(public, press, problems)
            changes[site] = site.stage(files)
            staged = {name: site.staged(name) for name in files}
            secrets = site_secrets(public, catalogue)
            check_for_leaks(staged, secrets, options.out, problems, cache)
            check_own_assets(press.project.overrides, secrets, problems)
        problems.stop_on_errors()

        if record:
            purge = purge_since_deployment(record, staged, press.addresses)
        else:
            purge = purge_since_build(changes[site], press.addresses)
        summary = Summary(catalogue, changes, site, len(printed.pdfs), printed.rendered, purge)
        commit(changes, summary.changes_file, summary.changes_json())
    return summary


def _output_folders(
    options: BuildOptions, cache: Cache
) -> tuple[OutputFolder, OutputFolder | None]:
    site, private = OutputFolder(options.out, "site"), None
    paths = {"--content": options.content, "--out": options.out, "--archive": options.archive}
    if options.reports and options.with_pdfs:
        private = OutputFolder(options.reports, "reports", private=True)
        paths["--reports"] = options.reports
    check_apart(paths)
    check_apart({"--out": options.out, phrase("the cache"): cache.folder})
    if options.deployed:
        check_apart({"--out": options.out, "--deployed": options.deployed})
    for folder in filter(None, (site, private)):
        folder.check_is_ours()
        folder.check_is_writable()
    return site, private
