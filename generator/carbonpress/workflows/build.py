"""`build`: content in; the site and the reports out, whole or not at all."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.core.resources import user_cache
from carbonpress.portal.site import site_files
from carbonpress.publishing.output.folders import Changes, OutputFolder, check_apart
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.engine import prepare_engine
from carbonpress.publishing.pdf.fonts import fetch_fonts
from carbonpress.publishing.pdf.printer import Printed, Printer
from carbonpress.standards.protocol import Press
from carbonpress.workflows.catalogue import read_catalogue
from carbonpress.workflows.summary import Summary
from carbonpress.workflows.typography import checked_jobs, fonts_at_hand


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


def build(options: BuildOptions, problems: Problems) -> Summary:
    site, private = _output_folders(options)
    catalogue = read_catalogue(options.content, options.now, problems, options.base_url)
    press = catalogue.press(with_pdfs=options.with_pdfs)
    section = catalogue.public_section(press, problems)
    reports = catalogue.reports(press) if private else []
    printed = _print([*reports, *section.documents], press, options, problems)

    pdfs = iter(printed.pdfs)
    report_files = {report.path: next(pdfs) for report in reports}
    files = site_files(section, press) | {each.path: next(pdfs) for each in section.documents}
    changes = _replace({private: report_files, site: files} if private else {site: files})

    summary = Summary(catalogue, changes, site, len(printed.pdfs), printed.rendered)
    summary.write_changes_file(press.addresses)
    return summary


def _output_folders(options: BuildOptions) -> tuple[OutputFolder, OutputFolder | None]:
    site, private = OutputFolder(options.out, "site"), None
    paths = {"--content": options.content, "--out": options.out}
    if options.reports and options.with_pdfs:
        private = OutputFolder(options.reports, "reports", private=True)
        paths["--reports"] = options.reports
    check_apart(paths)
    check_apart({"--out": options.out, "the cache": (options.cache or user_cache()) / "pdf"})
    for folder in filter(None, (site, private)):
        folder.check_is_ours()
    return site, private


def _print(
    documents: Sequence[Document], press: Press, options: BuildOptions, problems: Problems
) -> Printed:
    """Every problem in the content is told before anything is fetched or rendered."""
    fonts = fonts_at_hand(press.project, problems) if documents else None
    jobs = checked_jobs(documents, press, fonts, problems) if fonts else []
    problems.stop_on_errors()
    if not documents:
        return Printed([], 0)
    engine = prepare_engine()
    if fonts is None:
        fetch_fonts()
        return _print(documents, press, options, problems)
    return Printer(engine, fonts, options.cache or user_cache(), options.jobs).print(jobs, problems)


def _replace(files: Mapping[OutputFolder, Mapping[str, bytes]]) -> dict[OutputFolder, Changes]:
    """Nothing is swapped in until every folder has been written aside."""
    with ExitStack() as locks:
        for folder in files:
            locks.enter_context(folder.locked())
        changes = {folder: folder.stage(files[folder]) for folder in files}
        for folder in files:
            folder.commit()
    return changes
