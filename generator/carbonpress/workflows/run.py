"""What the commands on a project share: the project's folders, the time and the lock."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import N_, Place, Problems
from carbonpress.intake.files import check_unchanged, stamp_of
from carbonpress.intake.project import settings_path
from carbonpress.register import store
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.known_results import without_others_errors
from carbonpress.workflows.content.published_site import PublishedSite


@dataclass
class Run:
    content: Path
    archive: Path
    now: datetime
    problems: Problems
    cache: Path | None = None
    site: str | None = None  # the published one, as a folder or URL
    stamp: str = ""  # of the content as the person saw it; else as it is when it is locked

    @contextmanager
    def locked(self) -> Iterator[None]:
        settings_path(self.content)
        with store.writing(self.content, self.problems):
            self.stamp = self.stamp or stamp_of(self.content)
            yield

    def check_unchanged(self) -> None:
        check_unchanged(self.content, self.stamp)

    @property
    def published(self) -> PublishedSite:
        return PublishedSite(self.content, self.site)

    def read(self, faults: Problems) -> Catalogue:
        self.published.check_is_there()
        return read_catalogue(self.content, self.now, faults, self.archive, self.published)

    def read_for_release(self, ids: Collection[str] = ()) -> Catalogue:
        """Read the content, and stop on any error that bears on these results. No ids means all."""
        self.published.check_is_named()
        catalogue = self.read(self.problems)
        if ids:
            catalogue = without_others_errors(catalogue, self.problems, ids)
        self.problems.stop_on_errors()
        return catalogue

    def report_unknown(self, ids: Collection[str], known: Collection[str]) -> None:
        for unknown in sorted(set(ids).difference(known)):
            template = N_('no result that can be issued has the id "{id}"')
            self.problems.error(Place(str(self.content)), template, id=unknown)
