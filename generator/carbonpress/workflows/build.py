"""`build`: content in; the site and the reports out, whole or not at all."""

from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.core.resources import user_cache
from carbonpress.portal.site import site_files
from carbonpress.publishing.output.folders import Changes, OutputFolder, check_apart
from carbonpress.publishing.pages import Section
from carbonpress.workflows.catalogue import read_catalogue
from carbonpress.workflows.leaks import check_for_leaks, site_secrets
from carbonpress.workflows.printing import print_documents
from carbonpress.workflows.private_files import archived_files, unissued_section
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


def build(options: BuildOptions, problems: Problems) -> Summary:
    site, private = _output_folders(options)
    catalogue = read_catalogue(
        options.content, options.now, problems, options.base_url, options.archive
    )
    press = catalogue.press(with_pdfs=options.with_pdfs)
    public = catalogue.public_section(press, problems)
    reports = unissued_section(catalogue, press) if private else Section()
    reports.files |= archived_files(catalogue, problems) if private else {}
    documents = [*reports.documents, *public.documents]
    printed = print_documents(documents, press, options.cache, options.jobs, problems)

    pdfs = iter(printed.pdfs)
    report_files = reports.files | {each.path: next(pdfs) for each in reports.documents}
    files = site_files(public, press) | {each.path: next(pdfs) for each in public.documents}
    secrets = site_secrets(public, catalogue)
    check_for_leaks(files, secrets, options.out, problems, options.cache or user_cache())
    problems.stop_on_errors()
    changes = _replace({private: report_files, site: files} if private else {site: files})

    summary = Summary(catalogue, changes, site, len(printed.pdfs), printed.rendered)
    summary.write_changes_file(press.addresses)
    return summary


def _output_folders(options: BuildOptions) -> tuple[OutputFolder, OutputFolder | None]:
    site, private = OutputFolder(options.out, "site"), None
    paths = {"--content": options.content, "--out": options.out, "--archive": options.archive}
    if options.reports and options.with_pdfs:
        private = OutputFolder(options.reports, "reports", private=True)
        paths["--reports"] = options.reports
    check_apart(paths)
    check_apart({"--out": options.out, "the cache": (options.cache or user_cache()) / "pdf"})
    for folder in filter(None, (site, private)):
        folder.check_is_ours()
    return site, private


def _replace(files: Mapping[OutputFolder, Mapping[str, bytes]]) -> dict[OutputFolder, Changes]:
    """Nothing is swapped in until every folder has been written aside."""
    with ExitStack() as locks:
        for folder in files:
            locks.enter_context(folder.locked())
        changes = {folder: folder.stage(files[folder]) for folder in files}
        for folder in files:
            folder.commit()
    return changes
