"""The content as it stands, faults and all: what a front end shows before anything is done."""

from collections.abc import Iterator
from functools import cached_property

from carbonpress.core.problems import N_, Phrase, Problems, first_few, phrase
from carbonpress.intake.files import stamp_of
from carbonpress.publishing.output.folders import OutputFolder
from carbonpress.register.archive import makers_files
from carbonpress.standards.protocol import Result
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import Stop, stops_in
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status, statuses


class Survey:
    def __init__(self, run: Run, site: PublishedSite, *, is_built_here: bool = False) -> None:
        self.stamp, self.problems = stamp_of(run.content), Problems()
        self.catalogue = read_catalogue(run.content, run.now, self.problems, run.archive, site)
        self.is_built_here = is_built_here  # else a pipeline builds the site

    @cached_property
    def statuses(self) -> dict[str, Status]:
        found = statuses(self.catalogue, self.problems, self.stops)
        for status in found:
            if self.is_built_here and status.stage in ("public", "private", "withdrawn"):
                self._compare_with_build(status)
        return {status.id: status for status in found}

    def _compare_with_build(self, status: Status) -> None:
        """Call no result public, and none done with, that the last build does not show so."""
        if status.id in self.unbuilt:
            status.stage = "withdrawn" if status.stage == "withdrawn" else "unbuilt"
            status.next_step = phrase("Build the site, and upload it")
        else:
            status.next_step = phrase("Nothing, once the last build is uploaded")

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
        """The results and articles that the site's folder does not yet show as they are."""
        catalogue, site = self.catalogue, self.catalogue.site
        if not self.is_built_here:
            return []
        names = [
            name for (_, name), history in catalogue.register.items() if site.is_behind(history)
        ]
        for article in catalogue.articles:
            page = site.folder / article.address / "index.html"
            # A year's review is there with or without its article.
            is_shown = page.exists() and (article.is_round or b"<article" in page.read_bytes())
            if article.day and is_shown != (article.release.state(catalogue.project.now) == "live"):
                names.append(article.name)
        return names

    def faults_outside_content(self) -> Iterator[Phrase]:
        """Tell what would stop a build in the register, the archive and the site's folder."""
        catalogue, folder = self.catalogue, self.catalogue.archive
        for loss in catalogue.losses:
            yield phrase("{place}: {message}", place=loss.place, message=loss.message)
        lasts = (history.versions[-1] for history in catalogue.register.values())
        standing = (last for last in lasts if "report" in last.hashes and not last.withdrawn)
        if ids := [version.issued.id for version in standing if not makers_files(folder, version)]:
            template = N_("{folder} lacks the reports of {ids}. Restore it from a backup")
            yield phrase(template, folder=folder, ids=", ".join(first_few(ids)))
        static = catalogue.project.content / "static"
        yield from filter(None, [OutputFolder(catalogue.site.folder, "site").strays_beside(static)])
