"""A project's content read and assessed, and what follows from it at one moment."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import cached_property
from pathlib import Path

from carbonpress.core.problems import Place, Problems
from carbonpress.core.progress import note
from carbonpress.core.release import Release, live
from carbonpress.intake.project import Project, read_project
from carbonpress.portal.articles import Article, articles_section, read_articles
from carbonpress.portal.register_pages import register_section
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.pages import Section
from carbonpress.register.archive import knows, unmatched_receipts
from carbonpress.register.history import History, Version
from carbonpress.register.store import Key, read_register
from carbonpress.standards.common.dossier import Dossier
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.drift import check_drift
from carbonpress.workflows.reading import query_same_cars, read_results

_STARTER_PUBLISHER = "请填写发布机构名称"


@dataclass(frozen=True)
class Catalogue:
    project: Project
    results: dict[str, list[Result]]
    articles: list[Article]
    register: dict[Key, History]
    archive: Path
    # Issued results whose row, otherwise unchanged, has put its embargo off to a later time.
    postponed: dict[Key, datetime] = field(default_factory=dict)

    @property
    def all_results(self) -> list[Result]:
        return [result for results in self.results.values() for result in results]

    def press(self, *, with_pdfs: bool) -> Press:
        settings = self.project.settings
        return Press(self.project, Addresses(settings.base_url, settings.folder_index), with_pdfs)

    def unissued(self, standard: str) -> list[Result]:
        return [each for each in self.results[standard] if (standard, each.id) not in self.register]

    def awaits_issue(self, standard: str) -> bool:
        return self.project.settings.publish == "issued-only" and isinstance(
            STANDARDS[standard], Issuer
        )

    def live(self, standard: str) -> list[Result]:
        """The results that are published from their rows."""
        return (
            [] if self.awaits_issue(standard) else live(self.unissued(standard), self.project.now)
        )

    def frozen(self, standard: str) -> list[list[Version]]:
        """The results that are published from the register, each with its versions so far."""
        return [found for key, found in self._public.items() if found and key[0] == standard]

    def cancelled(self) -> list[Version]:
        """Those withdrawn before they were ever published, once their time has come."""
        lasts = (
            self.register[key].versions[-1] for key, found in self._public.items() if not found
        )
        now = self.project.now
        return [v for v in lasts if v.withdrawn and (v.issued.publish_at or now) <= now]

    @cached_property
    def _public(self) -> dict[Key, list[Version]]:
        return {
            key: history.public_versions(self.project.now, self.postponed.get(key))
            for key, history in self.register.items()
        }

    def embargoes(self) -> Iterator[Release]:
        for standard in self.results:
            yield from (
                e.release for e in self.unissued(standard) if not self.awaits_issue(standard)
            )
        for key, history in self.register.items():
            if not (last := history.versions[-1]).withdrawn:
                yield Release(publish_at=self.postponed.get(key, last.issued.publish_at))
        yield from (article.release for article in self.articles)

    def next_expiry(self) -> date | None:
        """The earliest last day of a published rating, after which the site is out of date."""
        lasts = (each[-1] for key in self.results for each in self.frozen(key))
        rows = (each for key in self.results for each in self.live(key))
        days = [each.issued.valid_until for each in lasts if not each.withdrawn]
        days += [each.valid_until for each in rows if isinstance(each, Dossier)]
        return min((day for day in days if day and day >= self.project.today), default=None)

    def public_section(self, press: Press, problems: Problems) -> Section:
        """Whatever is not public now stops here: no public view is ever handed it."""
        section, articles = Section(), live(self.articles, self.project.now)
        for key, standard in STANDARDS.items():
            section.add(standard.section(self.live(key), self.frozen(key), press))
        issued = [each for key in STANDARDS for each in self.frozen(key)]
        section.add(register_section(issued, self.cancelled(), press))
        section.add(articles_section(articles, section.addresses, press, problems))
        return section


def read_catalogue(
    content: Path,
    now: datetime,
    problems: Problems,
    base_url: str | None = None,
    archive: Path = Path("archive"),
) -> Catalogue:
    project = read_project(content, now, problems, base_url)
    results = read_results(project, problems)
    register = read_register(content, problems)
    query_same_cars(results, register, problems)
    if any(results.values()) and project.settings.publisher == _STARTER_PUBLISHER:
        template = "the publisher is still the starter's; give your own name and base_url"
        problems.warning(project.settings.origin.at("publisher"), template)
    if not any(results.values()) and not register and not problems.errors_raised:
        note(f"No results were read. A table of them goes in {content / 'vehicles'}.")
    catalogue = Catalogue(project, results, read_articles(project, problems), register, archive)
    _hold_against_register(catalogue, problems)
    return catalogue


def _hold_against_register(catalogue: Catalogue, problems: Problems) -> None:
    rows = {(key, each.id): each for key, results in catalogue.results.items() for each in results}
    for key, history in catalogue.register.items():
        standard, result = STANDARDS.get(key[0]), rows.get(key)
        if not isinstance(standard, Issuer):
            place = Place(str(history.events[0].path))
            problems.error(place, "was written by a later carbonpress; upgrade to read it")
            continue
        row = (result, standard.facts(result)) if result else None
        if later := check_drift(history, row, catalogue.archive, catalogue.project.now, problems):
            catalogue.postponed[key] = later
    _note_other_addresses(catalogue)
    _query_lost_issues(catalogue, problems)
    _query_lost_amendments(catalogue, problems)


def _query_lost_issues(catalogue: Catalogue, problems: Problems) -> None:
    """With its events lost, a result would get a new certificate under its old number."""
    for key in catalogue.results if catalogue.archive.is_dir() else ():
        for result in catalogue.live(key):
            if knows(catalogue.archive, key, result.id):
                template = (
                    '"{archived}" is in the archive but not the register, so it is published from '
                    "its row. Restore content/register from git, or issue it"
                )
                problems.warning(result.place, template, archived=result.id)


def _query_lost_amendments(catalogue: Catalogue, problems: Problems) -> None:
    """With its last event lost, a withdrawn or superseded certificate would be current again."""
    for (_, identifier), history in catalogue.register.items():
        for receipt in unmatched_receipts(catalogue.archive, history):
            template = (
                'the register has lost this event of "{id}". Restore content/register from git, '
                "or if it was dropped on purpose, delete this file"
            )
            problems.warning(Place(str(receipt)), template, id=identifier)


def _note_other_addresses(catalogue: Catalogue) -> None:
    addresses = catalogue.press(with_pdfs=False).addresses
    printed = (v.issued for history in catalogue.register.values() for v in history.versions)
    if moved := [e.url for e in printed if e.url != addresses.absolute(e.address or "")]:
        note(f"Keep the old addresses answering. QR codes hold {len(moved)}, such as {moved[0]}")
