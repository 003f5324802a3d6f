"""`build` makes the site and the reports, whole or not at all. `check` only finds its problems."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, nullcontext
from dataclasses import asdict, replace
from functools import partial
from itertools import groupby
from pathlib import Path

from carbonpress.core.files import Content, made, to_json
from carbonpress.core.parallel import on_processes
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.core.progress import note
from carbonpress.core.release import beijing_minute, next_embargo
from carbonpress.portal.articles import FILES, Article
from carbonpress.portal.site import site_files
from carbonpress.publishing.cache import Cache, InputHashes
from carbonpress.publishing.messages import LANGUAGES
from carbonpress.publishing.output import folders
from carbonpress.publishing.output.folders import Changes, OutputFolder
from carbonpress.publishing.pages import Document, Section, in_language
from carbonpress.publishing.pdf.workers import LocalWorkers, check_encrypted
from carbonpress.register import archive
from carbonpress.standards.common.products.product import Product, is_private_result
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows import printing
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite, ends_of_all
from carbonpress.workflows.content.stops import report_stops
from carbonpress.workflows.leaks import site_secrets
from carbonpress.workflows.printing import printed_documents
from carbonpress.workflows.run import Run

_NAMES_SHOWN, _IDS_SHOWN = 5, 50
_OUR_PDFS = ("certificates/", "public-reports/")
_SIGNS = {"added": "+", "changed": "~", "removed": "-"}


def build(
    run: Run,
    out: Path,
    reports: Path | None,  # None to make nothing confidential
    *,
    base_url: str | None = None,
    jobs: int | None = None,
    with_pdfs: bool = True,
    scheduler: str | None = None,
    deployed: Path | None = None,  # the record of the last deployment
) -> tuple[Catalogue, list[Phrase]]:
    """Write both folders aside, and swap them in. Give what was read, and what was written."""
    problems, cache = run.problems, Cache(run.cache)
    if scheduler:
        check_encrypted(scheduler)
    run.published.check_agrees(run.now, problems)
    site, private = _output_folders(run, out, reports if with_pdfs else None, deployed)
    # Locked before the content is read, so that a slow build never undoes a later one.
    with (
        on_processes(jobs),
        site.locked(),
        private.locked() if private else nullcontext(),
        closing(LocalWorkers()) if with_pdfs else nullcontext() as workers,
    ):
        record = folders.Purge.read(deployed) if deployed else None
        published = PublishedSite(run.content, str(out), deployed)
        catalogue = read_catalogue(
            run.content, run.now, problems, run.archive, published, base_url, cache.folder.parent
        )
        report_stops(catalogue, problems)
        press = catalogue.press(with_pdfs=with_pdfs)
        public, papers = catalogue.public_section(press, problems), Section()
        if private:
            papers = unissued_section(catalogue, press)
            papers.files = _through_cache(papers.files, cache)
            lasts = (history.last for history in catalogue.register.values())
            standing = [last for last in lasts if not last.withdrawn]
            papers.files |= archive.issued_files(run.archive, standing, problems)
            archive.report_last_copies(run.archive, catalogue.register, private.path, problems)
        documents = [*papers.documents, *public.documents]
        with printed_documents(documents, press, cache, problems, workers, scheduler) as printed:
            printed.add_to((papers, public))
            changes = {private: private.stage(papers.files)} if private else {}
            files = site_files(public, press, problems)
            changes[site] = site.stage(files)
            staged = {name: site.staged(name) for name in files}
            secrets = site_secrets(public, catalogue)
            secrets.check(staged, out, problems, cache)
            secrets.check_own_assets(problems)
        problems.stop_on_errors()

        in_site, addresses = changes[site], press.addresses
        purge = record.followed_by(staged, addresses) if record else in_site.to_purge(addresses)
        listing = to_json(
            **asdict(in_site),
            next_embargo=next_embargo(catalogue.embargoes(), run.now),
            next_expiry=catalogue.next_expiry(),
            **purge.model_dump(),
            events=ends_of_all(catalogue.register | catalogue.put_off_rounds),
        )
        folders.commit(changes, published.changes_file, listing.encode())
    return catalogue, list(_written_lines(printed, changes, published.changes_file))


def _output_folders(
    run: Run, out: Path, reports: Path | None, deployed: Path | None
) -> tuple[OutputFolder, OutputFolder | None]:
    site, private = OutputFolder(out, "site"), None
    paths = {"--content": run.content, "--out": out, "--archive": run.archive}
    if reports:
        private = OutputFolder(reports, "reports", private=True)
        paths["--reports"] = reports
    folders.check_apart(paths)
    folders.check_apart({"--out": out, phrase("the cache"): Cache(run.cache).folder})
    if deployed:
        folders.check_apart({"--out": out, "--deployed": deployed})
    for folder in filter(None, (site, private)):
        folder.check_is_ours()
        folder.check_is_writable()
    return site, private


def unissued_section(catalogue: Catalogue, press: Press) -> Section:
    section = Section()
    for key, standard in STANDARDS.items():
        for is_private, results in groupby(catalogue.unissued(key), is_private_result):
            # Only an issue puts a private result's number where `verify/` finds it.
            own_press = replace(press, previews=is_private or catalogue.awaits_issue(key))
            section.add(standard.private(list(results), own_press))
    return section


def _through_cache(files: Mapping[str, Content], cache: Cache) -> dict[str, Content]:
    """Make each of these workbooks only if the cache has none from the same inputs."""
    hashes = InputHashes()

    def workbook(content: Content) -> bytes:
        if (inputs := hashes.of(content)) is None:
            return made(content)
        if (data := cache.get(inputs)) is None:
            cache.put(inputs, data := made(content))
        return data

    return {name: partial(workbook, content) for name, content in files.items()}


def _written_lines(
    printed: printing.Printed, changes: Mapping[OutputFolder, Changes], listing: Path
) -> Iterator[Phrase]:
    if count := len(printed.pdfs):
        template = N_("Documents: {rendered} rendered, {cached} from the cache.")
        yield phrase(template, rendered=printed.rendered, cached=count - printed.rendered)
    for folder, own in changes.items():
        counts = {kind: len(names) for kind, names in asdict(own).items()}
        template = N_("{folder}: {added} added, {changed} changed, {removed} removed.")
        yield phrase(template, folder=folder.shown, **counts)
        for kind, names in asdict(own).items():
            if len(names) <= _NAMES_SHOWN:
                yield from (joined((" ", _SIGNS[kind], name), " ") for name in names)
    yield phrase("The site's changes are listed in {file}.", file=listing)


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
    now, today = catalogue.project.now, catalogue.project.today
    live = sum(len(catalogue.live(key)) for key in catalogue.results)
    issued = catalogue.public_histories.values()
    unissued = sum(len(catalogue.unissued(key)) for key in catalogue.results)
    yield phrase(
        "Results: {issued} published as issued, {live} from their rows, {held} held back.",
        issued=len(issued),
        live=live,
        held=unissued - live + len(catalogue.register) - len(issued),
    )
    if ended := sum(versions[-1].status(today) != "current" for versions in issued):
        yield phrase("Of the issued, withdrawn or expired: {count}.", count=ended)
    if lifts := next_embargo(catalogue.embargoes(), now):
        time = beijing_minute(lifts)
        yield phrase("The next embargo lifts at {time} Beijing time; build again then.", time=time)
    if day := catalogue.next_expiry():
        yield phrase("The next rating expires after {day}; build again the day after.", day=day)


def check(run: Run) -> Catalogue:
    """Find every problem that a build would meet in the content, and write nothing."""
    problems, now = run.problems, run.now
    catalogue = run.read(problems)
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    documents = [*unissued_section(catalogue, press).documents, *public.documents]
    if not problems.has_errors:
        # Our PDFs are left to the build, which has a cache for their words.
        files = site_files(public, press, problems)
        files = {name: files[name] for name in files if not name.startswith(_OUR_PDFS)}
        secrets = site_secrets(public, catalogue)
        secrets.check(files, Path("site"), problems)
        secrets.check_own_assets(problems)
        if press.project.overrides.files and not secrets:  # else the search has made every page
            for file in files.values():
                made(file)
    printing.check_own_styles(catalogue.project, problems)
    releases = (article.release for article in catalogue.articles)
    waiting = (release for release in releases if release.state(now) == "embargoed")
    for time in sorted({release.publish_at or now for release in waiting}):
        due = [article for article in catalogue.articles if article.release.publish_at == time]
        documents += check_articles(due, catalogue.at(time), problems)
    fonts = printing.fonts_at_hand(catalogue.project, problems)
    if fonts or press.project.overrides.files:
        printing.check_documents(documents, press, fonts, problems)
    if documents and not fonts and not catalogue.project.settings.font:
        note("No Chinese font is at hand, so the documents' characters were not checked.")
    report_stops(catalogue, problems)
    return catalogue


def check_articles(
    articles: Sequence[Article], catalogue: Catalogue, problems: Problems
) -> list[Document]:
    """Check these articles against the site as it is at the catalogue's time. Give their charts."""
    press = catalogue.press(with_pdfs=True)
    public = catalogue.public_section(press, problems)
    pages = (in_language(article.address, code) for article in articles for code in LANGUAGES)
    prefixes = (f"{FILES}/", *pages)
    files = site_files(public, press, problems)
    files = {name: files[name] for name in files if name.startswith(prefixes)}
    site_secrets(public, catalogue).check(files, Path("site"), problems)
    return [document for document in public.documents if document.path.startswith(prefixes)]
