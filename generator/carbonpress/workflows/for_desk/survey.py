"""The content as it stands, faults and all: what a front end shows before anything is done."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path

from carbonpress.core.listing import first_few
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.stamps import stamp_of
from carbonpress.publishing.output.folders import OutputFolder
from carbonpress.register.archive import makers_files
from carbonpress.standards.protocol import Result
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import Stop, stops_in
from carbonpress.workflows.status import Status, statuses


@dataclass(frozen=True)
class Survey:
    stamp: str
    catalogue: Catalogue
    problems: Problems

    @cached_property
    def statuses(self) -> dict[str, Status]:
        return {each.id: each for each in statuses(self.catalogue, self.problems)}

    @cached_property
    def scored(self) -> dict[str, list[Result]]:
        """Every result with its figures, even where its row is as it was issued."""
        found = {key: self.catalogue.unissued(key) for key in self.catalogue.results}
        for key in self.catalogue.register:
            found[key[0]] += filter(None, [self.catalogue.scored(key)])
        return found

    @cached_property
    def stops(self) -> list[Stop]:
        return list(stops_in(self.catalogue))

    @cached_property
    def unbuilt(self) -> list[str]:
        """The issued results that the site's folder does not yet show as they are."""
        site, register = self.catalogue.site, self.catalogue.register
        return [name for (_, name), each in register.items() if site.is_behind(each)]

    def faults_outside_content(self) -> Iterator[Phrase]:
        """Tell what would stop a build in the register, the archive and the site's folder."""
        catalogue, folder = self.catalogue, self.catalogue.archive
        for loss in catalogue.losses:
            yield phrase("{place}: {message}", place=loss.place, message=loss.message)
        lasts = (each.versions[-1] for each in catalogue.register.values())
        standing = (e for e in lasts if "report" in e.hashes and not e.withdrawn)
        if ids := [each.issued.id for each in standing if not makers_files(folder, each)]:
            template = N_("{folder} lacks the reports of {ids}. Restore it from a backup")
            yield phrase(template, folder=folder, ids=", ".join(first_few(ids)))
        static = catalogue.project.content / "static"
        yield from filter(None, [OutputFolder(catalogue.site.folder, "site").strays_beside(static)])


def survey(content: Path, archive: Path, now: datetime, site: PublishedSite) -> Survey:
    stamp, problems = stamp_of(content), Problems()
    return Survey(stamp, read_catalogue(content, now, problems, archive, site), problems)
