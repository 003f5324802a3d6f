"""A project's content read and assessed, and what follows from it at one moment."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.progress import note
from carbonpress.core.release import Release, live
from carbonpress.intake.project import Project, read_project
from carbonpress.portal.articles import Article, read_articles
from carbonpress.portal.news import add_writing
from carbonpress.portal.register_pages import register_section
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.pages import Section
from carbonpress.register.approvals import Approval, read_approvals
from carbonpress.register.archive import shelf_of
from carbonpress.register.copies import Loss, lost_events
from carbonpress.register.history import History, Version
from carbonpress.register.store import NUMBER_TAKEN, Key, read_register
from carbonpress.standards.common.products.editorial import Editorial, editorial_cells
from carbonpress.standards.common.products.issuing import facts_of
from carbonpress.standards.common.products.makers import MakerRow, read_makers
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.consent import Consent, with_sign_offs
from carbonpress.workflows.content.drift import held_against_row
from carbonpress.workflows.content.identity import check_identity
from carbonpress.workflows.content.last_build import LastBuild
from carbonpress.workflows.content.reading import (
    query_predecessors,
    query_same_cars,
    read_results,
    with_own_editions,
)
from carbonpress.workflows.content.rounds import (
    check_draft_round,
    held_by_round,
    releases_of,
    results_in,
    time_of_its_round,
)

NOT_IN_REGISTER = "not-in-register"  # a warning's code


@dataclass(frozen=True)
class Catalogue:
    project: Project
    results: dict[str, list[Result]]
    articles: list[Article]
    register: dict[Key, History]
    archive: Path
    last_build: LastBuild
    losses: list[Loss]
    approvals: dict[Key, list[Approval]]

    def at(self, now: datetime) -> "Catalogue":
        """Give the same content as it will stand at another time."""
        register = {key: replace(each, now=now) for key, each in self.register.items()}
        return replace(self, project=replace(self.project, now=now), register=register)

    def with_unissued(self) -> "Catalogue":
        """Give the same content as if no result had to be issued before it is published."""
        settings = replace(self.project.settings, publish="all")
        return replace(self, project=replace(self.project, settings=settings, seal=None))

    def press(self, *, with_pdfs: bool, previews: bool = False) -> Press:
        settings = self.project.settings
        addresses = Addresses(settings.base_url, settings.folder_index)
        return Press(self.project, addresses, with_pdfs, previews, editorial=self.editorial)

    def editorial_of(self, version: Version, row: AnyProduct | None) -> Editorial:
        """Give what is said today beside an issued result: by this row, and by its maker's."""
        snapshot = version.issued.snapshot
        maker = self._makers.get(snapshot["maker"])
        if row is None:
            return Editorial(editorial_cells(maker))
        return row.editorial.beside(snapshot, row.row, maker)

    @cached_property
    def rows(self) -> dict[Key, AnyProduct]:
        return {(key, each.id): each for key in self.results for each in self.products(key)}

    @cached_property
    def _makers(self) -> dict[str, MakerRow]:
        return read_makers(self.project, Problems())

    @cached_property
    def editorial(self) -> dict[str, Editorial]:
        """What is said beside each issued result that is public, by id.

        A row that is held back says nothing, since it may tell of a coming revision.
        """
        found = {}
        for key, history in self.register.items():
            if history.public:
                row = self.rows.get(key)
                is_out = row and history.versions[-1].public and live([row], self.project.now)
                found[key[1]] = self.editorial_of(history.public[-1], row if is_out else None)
        return found

    def products(self, standard: str) -> list[AnyProduct]:
        """List the results of a standard that can issue them."""
        return [each for each in self.results[standard] if isinstance(each, Product)]

    def consent(self, standard: str, product: AnyProduct) -> Consent:
        key = standard, product.id
        history, records = self.register.get(key), self.approvals.get(key, ())
        return Consent(issuers()[standard], product, self.project, history, records)

    def unissued(self, standard: str) -> list[Result]:
        return [each for each in self.results[standard] if (standard, each.id) not in self.register]

    def awaits_issue(self, standard: str) -> bool:
        return self.project.settings.publish == "issued-only" and standard in issuers()

    def live(self, standard: str) -> list[Result]:
        """List the results that are published from their rows."""
        rows = [] if self.awaits_issue(standard) else self.unissued(standard)
        return live(rows, self.project.now)

    def frozen(self, standard: str) -> list[list[Version]]:
        """List the results that are published from the register, each as its versions so far."""
        own = (history for key, history in self.register.items() if key[0] == standard)
        return [history.public for history in own if history.public]

    def numbers(self) -> dict[str, str]:
        """Map every number that is known to have been issued to its result's id."""
        events = [each.event for history in self.register.values() for each in history.events]
        events += [each.event for each in self.losses if each.event]
        return {number: event.id for event in events for number in event.numbers}

    def embargoes(self) -> Iterator[Release]:
        for standard in self.results:
            if not self.awaits_issue(standard):
                yield from (each.release for each in self.unissued(standard))
        for history in self.register.values():
            if not (last := history.versions[-1]).withdrawn:
                yield Release(publish_at=last.due)
        yield from (article.release for article in self.articles)

    def next_expiry(self) -> date | None:
        """Find the earliest last day of a published rating, after which the site is stale."""
        lasts = (each[-1] for key in self.results for each in self.frozen(key))
        rows = (each for key in self.results for each in self.live(key))
        days = [each.issued.valid_until for each in lasts if not each.withdrawn]
        days += [each.valid_until for each in rows if isinstance(each, Product)]
        return min((day for day in days if day and day >= self.project.today), default=None)

    def public_section(self, press: Press, problems: Problems) -> Section:
        """Make the public site's content. No public view is handed what is not public now."""
        for loss in self.losses:  # a withdrawn certificate would be current again
            loss.report(problems)
        section, articles = Section(), live(self.articles, self.project.now)
        for key, standard in STANDARDS.items():
            section.add(standard.section(self.live(key), self.frozen(key), press))
        histories = [h for key in STANDARDS for (own, _), h in self.register.items() if own == key]
        section.add(register_section(histories, section, press))
        rounds = {each.address: results_in(each, self, press) for each in articles if each.is_round}
        add_writing(section, articles, rounds, press, problems)
        return section


def read_catalogue(
    content: Path,
    now: datetime,
    problems: Problems,
    archive: Path = Path("archive"),
    last_build: LastBuild | None = None,
    base_url: str | None = None,
    cache: Path | None = None,
) -> Catalogue:
    """Read and assess everything. By default, the last build is sought beside the content."""
    project = with_own_editions(read_project(content, now, problems, base_url), problems)
    project = replace(project, cache=cache)
    rows, articles = read_results(project, problems), read_articles(project, problems)
    rounds = releases_of(articles)
    results = {key: [held_by_round(e, rounds, problems) for e in rows[key]] for key in rows}
    register = read_register(content, now, problems)
    approvals = read_approvals(content, problems)
    results = with_sign_offs(results, project, register, approvals, problems)
    last_build = last_build or LastBuild(content)
    losses = [] if problems.has_errors else _losses(register, archive, last_build, problems)
    query_same_cars(results, register, problems)
    query_predecessors(results, register, problems)
    if not any(results.values()) and not register and not problems.has_errors:
        note("No results were read. A table of them goes in {folder}.", folder=content / "vehicles")
    catalogue = Catalogue(
        project, results, articles, register, archive, last_build, losses, approvals
    )
    catalogue = replace(catalogue, register=dict(_held_against_rows(catalogue, problems)))
    _query_unissued(catalogue, problems)
    check_identity(
        project, (e.row for k, e in catalogue.rows.items() if k not in register), problems
    )
    _note_other_addresses(catalogue)
    return catalogue


def _losses(
    register: dict[Key, History], archive: Path, last_build: LastBuild, problems: Problems
) -> list[Loss]:
    """Find lost events. The archive knows more of them, and a pipeline has only its last build."""
    noticed = (
        Loss(path, shelf_of(archive, *key), None) for key, path in last_build.shortened(register)
    )
    return lost_events(archive, register, problems) or list(noticed)


def _held_against_rows(catalogue: Catalogue, problems: Problems) -> Iterator[tuple[Key, History]]:
    rounds, last_build = releases_of(catalogue.articles), catalogue.last_build
    for key, history in catalogue.register.items():
        standard, result = issuers().get(key[0]), catalogue.rows.get(key)
        if standard is None:
            place = Place(str(history.events[0].path))
            problems.error(place, "was written by a later carbonpress; upgrade to read it")
            yield key, history
            continue
        row = (result, facts_of(standard, result)) if result else None
        time = time_of_its_round(history, rounds)
        held = held_against_row(history, row, catalogue.archive, last_build, problems, time)
        check_draft_round(held, result, rounds, last_build, problems)
        yield key, held


def _query_unissued(catalogue: Catalogue, problems: Problems) -> None:
    """Keep a row that is not in the register from standing for something that was issued."""
    owners, lost = catalogue.numbers(), {each.shelf for each in catalogue.losses}
    for key in catalogue.results:
        for result in (each for each in catalogue.unissued(key) if isinstance(each, Product)):
            shelf = shelf_of(catalogue.archive, key, result.id)
            if shelf not in lost and shelf.is_dir():
                template = N_(
                    '"{id}" is in the archive but not the register. '
                    "Restore content/register from git, or if `issue` was cut short, run it again"
                )
                problems.warning(result.place, template, NOT_IN_REGISTER, id=result.id)
            if not (catalogue.awaits_issue(key) or result.release.draft):
                for number in (result.certificate_no, result.report_no):
                    if (other := owners.get(number, result.id)) != result.id:
                        problems.error(result.place, NUMBER_TAKEN, number=number, other=other)


def _note_other_addresses(catalogue: Catalogue) -> None:
    addresses = catalogue.press(with_pdfs=False).addresses
    issued = (v.issued for history in catalogue.register.values() for v in history.versions)
    if moved := [e.url for e in issued if e.url != addresses.absolute(e.address or "")]:
        template = N_("Keep the old addresses answering. QR codes hold {count}, such as {url}")
        note(template, count=len(moved), url=moved[0])
