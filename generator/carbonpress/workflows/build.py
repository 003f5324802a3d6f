"""`build`: content in; the site and the reports out, whole or not at all."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import nullcontext
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.files import to_json
from carbonpress.core.parallel import on_processes
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.core.release import beijing_minute, next_embargo
from carbonpress.portal.site import site_files
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output.folders import Changes, OutputFolder, check_apart, commit
from carbonpress.publishing.output.purging import (
    Purge,
    purge_since_build,
    purge_since_deployment,
    read_record,
)
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.workers import check_encrypted
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite, seen_in
from carbonpress.workflows.content.stops import report_stops
from carbonpress.workflows.documents.printing import printed_sections
from carbonpress.workflows.documents.private_files import (
    archived_files,
    through_cache,
    unissued_section,
)
from carbonpress.workflows.leaks.checks import check_for_leaks, check_own_assets, site_secrets

_NAMES_SHOWN = 5
_IDS_SHOWN = 50
_FILE_LINES = {
    "added": N_("  added {file}"),
    "changed": N_("  changed {file}"),
    "removed": N_("  removed {file}"),
}


@dataclass(frozen=True)
class Summary:
    catalogue: Catalogue
    changes: Mapping[OutputFolder, Changes]
    site: OutputFolder
    pdfs: int
    rendered: int
    purge: Purge

    @property
    def changes_file(self) -> Path:
        return self.catalogue.site.changes_file

    def changes_json(self) -> bytes:
        return to_json(
            **asdict(self.changes[self.site]),
            next_embargo=next_embargo(self.catalogue.embargoes(), self.catalogue.project.now),
            next_expiry=self.catalogue.next_expiry(),
            **self.purge.model_dump(),
            **seen_in(self.catalogue.register | self.catalogue.put_off_rounds).model_dump(),
        ).encode()

    def lines(self) -> Iterator[Phrase]:
        yield from release_lines(self.catalogue)
        if self.pdfs:
            template = N_("Documents: {rendered} rendered, {cached} from the cache.")
            yield phrase(template, rendered=self.rendered, cached=self.pdfs - self.rendered)
        for folder, changes in self.changes.items():
            files = asdict(changes)
            counts = {kind: len(names) for kind, names in files.items()}
            template = N_("{folder}: {added} added, {changed} changed, {removed} removed.")
            yield phrase(template, folder=folder.shown, **counts)
            for kind, names in files.items():
                if len(names) <= _NAMES_SHOWN:
                    yield from (phrase(_FILE_LINES[kind], file=name) for name in names)
        yield phrase("The site's changes are listed in {file}.", file=self.changes_file)


def paperwork_lines(catalogue: Catalogue) -> Iterator[Phrase]:
    """Say which documents each row gets, unless it is as issued. Like rows go together."""
    alike = defaultdict(list)
    for (key, identifier), row in catalogue.rows.items():
        if isinstance(row, Product):
            alike[issuers()[key].paperwork(row).sentences].append(identifier)
    for sentences, ids in alike.items():
        more = [phrase("more, which `status` lists")] if ids[_IDS_SHOWN:] else []
        yield joined([*ids[:_IDS_SHOWN], *more])
        yield from (joined(("  ", text), "") for text in sentences)


def release_lines(catalogue: Catalogue) -> Iterator[Phrase]:
    now = catalogue.project.now
    live = sum(len(catalogue.live(key)) for key in catalogue.results)
    issued = catalogue.public_histories.values()
    unissued = sum(len(catalogue.unissued(key)) for key in catalogue.results)
    yield phrase(
        "Results: {issued} published as issued, {live} from their rows, {held} held back.",
        issued=len(issued),
        live=live,
        held=unissued - live + len(catalogue.register) - len(issued),
    )
    if ended := sum(
        versions[-1].status(catalogue.project.today) != "current" for versions in issued
    ):
        yield phrase("Of the issued, withdrawn or expired: {count}.", count=ended)
    if lifts := next_embargo(catalogue.embargoes(), now):
        time = beijing_minute(lifts)
        yield phrase("The next embargo lifts at {time} Beijing time; build again then.", time=time)
    if day := catalogue.next_expiry():
        yield phrase("The next rating expires after {day}; build again the day after.", day=day)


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
    site: str | None = None  # the published one, as a folder or URL


def build(options: BuildOptions, problems: Problems) -> Summary:
    """Read the content, make the documents, write both folders aside, and swap them in."""
    if options.scheduler:
        check_encrypted(options.scheduler)
    PublishedSite(options.content, options.site).check_agrees(
        options.archive, options.now, problems
    )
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
        reports.files = through_cache(reports.files, cache)
        reports.files |= archived_files(catalogue, private.path, problems) if private else {}
        sections = [reports, public]
        with printed_sections(sections, press, cache, problems, options.scheduler) as printed:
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
