"""A project's content read and assessed, and what follows from it at one moment."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime
from functools import cached_property
from pathlib import Path
from typing import Any

from carbonpress.core.problems import N_, Problem, Problems
from carbonpress.core.progress import note
from carbonpress.core.release import Release, live
from carbonpress.intake.project import Project, Settings, read_project, with_look
from carbonpress.portal.articles import Article, read_articles, round_address
from carbonpress.portal.register_pages import register_section
from carbonpress.portal.rounds import add_writing
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Addresses, Section
from carbonpress.register.approvals import Approval, read_approvals
from carbonpress.register.archive import Loss, kept_inputs, lost_events
from carbonpress.register.events import ROUND, Event
from carbonpress.register.history import History, Version
from carbonpress.register.store import TOO_NEW, Key, read_register
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.evidence import was_stated_in
from carbonpress.standards.common.products.editorial import Editorial, editorial_cells
from carbonpress.standards.common.products.product import (
    AnyProduct,
    AnySubmitted,
    Predecessor,
    Product,
    Submitted,
    Unchanged,
    is_private_result,
)
from carbonpress.standards.common.products.rows import MakerRow, ProductRow, read_makers
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content import reading, rounds
from carbonpress.workflows.content.consent import Consent
from carbonpress.workflows.content.overrides import read_notices, read_overrides
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.table_folders import report_misplaced_tables


@dataclass(frozen=True)
class Catalogue:
    project: Project
    results: dict[str, list[Result]]
    articles: list[Article]
    register: dict[Key, History]
    archive: Path
    site: PublishedSite
    losses: list[Loss]
    approvals: dict[Key, list[Approval]]
    put_off_rounds: dict[Key, History]
    has_errors: bool  # so a row that is missing may only be unreadable
    faulty_rows: tuple[ProductRow, ...] = ()  # set aside, but still secret

    def at(self, now: datetime) -> "Catalogue":
        """Give the same content as it will stand at another time."""
        register = {key: replace(history, now=now) for key, history in self.register.items()}
        return replace(self, project=replace(self.project, now=now), register=register)

    def with_unissued(self) -> "Catalogue":
        """Give the same content as if no result had to be issued before it is published."""
        settings = replace(self.project.settings, publish="all")
        return replace(self, project=replace(self.project, settings=settings, seal=None))

    @property
    def addresses(self) -> Addresses:
        return Addresses(self.project.settings.base_url, self.project.settings.folder_index)

    def press(self, *, with_pdfs: bool, previews: bool = False) -> Press:
        return Press(self.project, self.addresses, with_pdfs, previews, editorial=self.editorial)

    def editorial_of(self, version: Version, row: AnySubmitted | None) -> Editorial:
        """Give what is said today beside an issued result: by this row, and by its maker's."""
        snapshot = version.issued.snapshot
        maker = self.makers.get(snapshot["maker"])
        said = row.editorial.beside(snapshot, row.row, maker) if row else None
        said = said or Editorial(version.issued.brand | editorial_cells(maker))
        return said.with_english(snapshot, self.project.glossary)

    @cached_property
    def rows(self) -> dict[Key, AnySubmitted]:
        return {(key, result.id): result for key in self.results for result in self.products(key)}

    @cached_property
    def makers(self) -> dict[str, MakerRow]:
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
                is_out = row and history.last.public and live([row], self.project.now)
                found[key[1]] = self.editorial_of(history.public[-1], row if is_out else None)
        return found

    @cached_property
    def rounds(self) -> dict[str, Release]:
        return rounds.releases_of(self.articles)

    def round_of(self, history: History) -> str | None:
        """Name an issued result's round: its row's, or its last issue's if the row is gone."""
        row = self.rows.get(history.last.issued.key)
        return row.row.round if row else history.last.issued.round

    def time_of_round(self, name: str | None) -> datetime | None:
        return self.rounds.get(round_address(name or ""), Release()).publish_at

    def products(self, standard: str) -> list[AnySubmitted]:
        """List the rows of a standard that can issue them."""
        return [result for result in self.results[standard] if isinstance(result, Submitted)]

    def scored(
        self, key: Key, problems: Problems | None = None, *, anew: bool = False
    ) -> AnyProduct | None:
        """Give a row's result. One that is as it was issued is scored only now, for a revision."""
        row = self.rows.get(key)
        if not isinstance(row, Unchanged):
            return row if isinstance(row, Product) else None
        problems = Problems() if problems is None else problems
        if anew:
            problems.heed(row.place)
        product = (row.score_anew if anew else row.score)(problems)
        product = product and replace(product, round_release=row.round_release)
        return product and self.completed(key[0], product, problems)

    def completed(self, standard: str, product: AnyProduct, problems: Problems) -> AnyProduct:
        """Add what its report takes from other results, and from the records of its approval."""
        key = standard, product.id
        if product.is_verified and not self._is_verified_still(key, product, problems):
            product = replace(product, is_verified=False)
        if predecessor := self._predecessor(standard, product, problems):
            product = replace(product, predecessor=predecessor)
        if key in self.approvals:
            product = replace(product, sign_off=self.consent(standard, product).sign_off)
        return product

    def _is_verified_still(self, key: Key, product: AnyProduct, problems: Problems) -> bool:
        """Compare a footprint with that of the first issue which had the same statement."""
        standard = issuers()[key[0]]
        for version in self.register[key].versions if key in self.register else ():
            kept = kept_inputs(self.archive, version.issued)
            if not was_stated_in(version, kept and kept["row"], product.row):
                continue
            if standard.from_register([version]).footprints == standard.public(product).footprints:
                return True
            template = N_(
                "this verification is for the footprint of {number}, which has changed, so the "
                "report says that no third party has verified it. "
                "Give a new statement's date and number"
            )
            place = product.row.origin.at("verified_by")
            problems.warning(place, template, number=version.issued.number)
            return False
        return True

    def _predecessor(
        self, standard: str, product: AnyProduct, problems: Problems
    ) -> Predecessor | None:
        """Find the car that this one replaces, if it is the same maker's and is counted alike."""
        row, edition = product.row, product.assessment.edition
        replaced = product.assessment.ledger and product.editorial.cells.get("replaces")
        car = replaced and self._as_published((standard, replaced))
        if not (car and car.g_per_km and (car.maker, car.sample) == (row.maker, row.sample)):
            return None
        theirs = self.project.edition_named(car.edition.id, issuers()[standard].editions)
        # The register keeps only a part of an edition, whose file may have changed since.
        if not (theirs and edition.counts_like(theirs) and edition.counts_like(car.edition)):
            said = N_('"{id}" has the factors of edition {name}, so the report does not compare it')
            problems.note(row.origin.at("replaces"), said, id=car.id, name=car.edition.id)
            return None
        names = {language: _name_in(messages(language), car) for language in row.languages}
        typed = (car.model, car.trim or "")
        return Predecessor(names, car.g_per_km, car.stages, car.omissions, typed)

    def _as_published(self, key: Key) -> Any:
        """Give a result as it was issued, or else as its row has it. None if it is held back."""
        standard, row = issuers()[key[0]], self.rows.get(key)
        if (history := self.register.get(key)) is None:
            return standard.public_of(row) if row and live([row], self.project.now) else None
        public = [version for version in history.versions if version.public]
        if not public or history.last.withdrawn:
            return None
        return standard.from_register(public, self.editorial_of(public[-1], row))

    def consent(self, standard: str, product: AnyProduct) -> Consent:
        key = standard, product.id
        history, records = self.register.get(key), self.approvals.get(key, ())
        return Consent(issuers()[standard], product, self.project, history, records)

    @cached_property
    def objected_to(self) -> set[str]:
        """The ids of the unissued results that a reviewer's or approver's objection holds back."""
        rows = ((key, self.rows.get(key)) for key in self.approvals.keys() - self.register.keys())
        consents = (self.consent(key[0], row) for key, row in rows if isinstance(row, Product))
        return {consent.product.id for consent in consents if consent.held_by}

    def unissued(self, standard: str) -> list[Result]:
        results = self.results[standard]
        return [result for result in results if (standard, result.id) not in self.register]

    def awaits_issue(self, standard: str) -> bool:
        """Say whether only an issue can publish a row. With no setting, a build stops to ask."""
        settings = self.project.settings
        is_undecided = not settings.publish and (settings.require_approval or bool(self.register))
        return standard in issuers() and (settings.publish == "issued-only" or is_undecided)

    def from_rows(self, standard: str) -> list[Result]:
        """List the results that need no issue, and are published from their rows at their time."""
        return [] if self.awaits_issue(standard) else self.publishable(self.unissued(standard))

    def publishable(self, results: Iterable[Result]) -> list[Result]:
        """Leave out the rows that no setting publishes: those that are private, or objected to."""
        return [
            result
            for result in results
            if not is_private_result(result)
            and not (isinstance(result, Submitted) and result.id in self.objected_to)
        ]

    def live(self, standard: str) -> list[Result]:
        return live(self.from_rows(standard), self.project.now)

    @cached_property
    def live_rows(self) -> dict[Key, AnyProduct]:
        """The results that could be issued, but are public now straight from their rows."""
        results = ((key, result) for key in issuers() for result in self.live(key))
        return {(key, row.id): row for key, row in results if isinstance(row, Product)}

    @property
    def public_histories(self) -> dict[Key, list[Version]]:
        """The results that are published from the register, each as its versions so far."""
        return {key: history.public for key, history in self.register.items() if history.public}

    @property
    def issues(self) -> list[Event]:
        """Every issue in the register, public or not."""
        histories = self.register.values()
        return [version.issued for history in histories for version in history.versions]

    def report_losses(self, problems: Problems) -> None:
        """Let nothing go out from a register that lacks an event, which may be a withdrawal."""
        for loss in self.losses:
            loss.report(problems)

    def losses_of(self, key: Key) -> list[Loss]:
        return [loss for loss in self.losses if loss.is_of(key)]

    def register_errors(self, problems: Problems) -> list[Problem]:
        """Pick out the errors in the register and the archive. With any, no number is safe."""
        folders = self.project.content / "register", self.archive
        errors = (problem for problem in problems if problem.severity == "error")
        return [
            error for error in errors if any(map(Path(error.place.file).is_relative_to, folders))
        ]

    @cached_property
    def numbers(self) -> dict[str, str]:
        """Map every number that is known to have been issued to its result's id."""
        events = [stored.event for history in self.register.values() for stored in history.events]
        events += [loss.event for loss in self.losses if loss.event]
        return {number: event.id for event in events for number in event.numbers}

    def embargoes(self) -> Iterator[Release]:
        for standard in self.results:
            yield from (result.release for result in self.from_rows(standard))
        for history in self.register.values():
            if not history.last.withdrawn:
                yield Release(publish_at=history.last.due)
        yield from (article.release for article in self.articles)

    def next_expiry(self) -> date | None:
        """Find the earliest last day of a published rating, after which the site is stale."""
        lasts = (versions[-1] for versions in self.public_histories.values())
        days = [last.issued.valid_until for last in lasts if not last.withdrawn]
        days += [row.valid_until for row in self.live_rows.values()]
        return min((day for day in days if day and day >= self.project.today), default=None)

    def public_section(self, press: Press, problems: Problems) -> Section:
        """Make the public site's content. No public view is handed what is not public now."""
        self.report_losses(problems)
        press = replace(press, taken_off=rounds.years_with_losses(self.register.values()))
        section, articles = Section(), live(self.articles, self.project.now)
        histories: list[History] = []
        for name, standard in STANDARDS.items():
            own = [history for key, history in self.register.items() if key[0] == name]
            issued = [history.public for history in own if history.public]
            section.add(standard.section(self.live(name), issued, press))
            histories += own
        section.add(register_section(histories, section, press))
        of_rounds = {}
        for article in articles:
            if article.is_round:
                found = rounds.results_in(article, self.register, self.rows, self.live_rows, press)
                of_rounds[article.address] = list(found)
        add_writing(section, articles, of_rounds, press, problems)
        return section


def read_catalogue(
    content: Path,
    now: datetime,
    problems: Problems,
    archive: Path = Path("archive"),
    site: PublishedSite | None = None,
    base_url: str | None = None,
    cache: Path | None = None,
) -> Catalogue:
    """Read and assess everything. By default, the published site is sought beside the content."""
    project = with_look(read_project(content, now, problems, base_url), problems)
    project = reading.with_own_editions(project, problems)
    overrides, notices = read_overrides(content, problems), read_notices(project, problems)
    project = replace(project, cache=cache, overrides=overrides, notices=notices)
    site = site or PublishedSite(content)
    histories = read_register(content, now, of_register := problems.for_step())
    register = _of_results(histories, of_register)
    losses: list[Loss] = []
    if not of_register.has_errors:  # the archive knows the most, but a pipeline has none
        losses = lost_events(archive, histories, problems) or list(site.losses(histories))

    put_off = {key: history for key, history in histories.items() if key[0] == ROUND}
    articles = rounds.with_recorded_times(read_articles(project, problems), put_off)
    rows = reading.read_results(project, reading.last_issues(register, archive), problems)
    releases = rounds.releases_of(articles)
    results = {
        key: [rounds.held_by_round(result, releases, problems) for result in rows[key]]
        for key in rows
    }
    approvals = read_approvals(content, problems)
    report_misplaced_tables(content, archive, problems)
    reading.check_links(results, register, problems)
    _check_publish(project.settings, problems)
    if not any(results.values()) and not register and not problems.has_errors:
        note("No results were read. A table of them goes in {folder}.", folder=content / "vehicles")
    known = (register, archive, site, losses, approvals, put_off, problems.has_errors)
    catalogue = Catalogue(project, results, articles, *known)

    def completed(key: str, result: Result) -> Result:
        return catalogue.completed(key, result, problems) if isinstance(result, Product) else result

    results = {key: [completed(key, result) for result in results[key]] for key in results}
    catalogue = replace(catalogue, results=results)
    unissued = (row.row for key, row in catalogue.rows.items() if key not in register)
    reading.check_identity(project, unissued, problems)
    _note_other_addresses(catalogue)
    return catalogue


def _of_results(histories: dict[Key, History], problems: Problems) -> dict[Key, History]:
    for (standard, _), history in histories.items():
        if standard not in (*issuers(), ROUND):
            problems.error(history.events[0].place, TOO_NEW)
    return {key: history for key, history in histories.items() if key[0] in issuers()}


def _check_publish(settings: Settings, problems: Problems) -> None:
    if settings.require_approval and settings.publish == "all":
        template = N_(
            "`publish: all` would publish rows that nobody has approved. "
            "Change it to `issued-only`, or take require_approval out"
        )
        problems.error(settings.origin.at("publish"), template)


def _note_other_addresses(catalogue: Catalogue) -> None:
    url_of = catalogue.addresses.absolute
    moved = [issue.url for issue in catalogue.issues if issue.url != url_of(issue.address or "")]
    if moved:
        template = N_("Keep the old addresses answering. QR codes hold {count}, such as {url}")
        note(template, count=len(moved), url=moved[0])


def _name_in(t: Messages, car: PublicVehicle) -> str:
    """Name a car without pinyin. What has no English stays as typed, so that `check` lists it."""
    english = car.english_cells() if t.language == "en" else {}
    parts = (english.get(f"{name}_en") or getattr(car, name) for name in ("model", "trim"))
    return car.dated_name_in(t).replace(car.name_in(t), " ".join(filter(None, parts)))
