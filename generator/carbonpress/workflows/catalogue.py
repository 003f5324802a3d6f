"""A project's content read and assessed, and what follows from it at one moment."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.core.progress import note
from carbonpress.core.release import Releasable, live
from carbonpress.intake.project import Project, read_project
from carbonpress.portal.articles import Article, articles_section, read_articles
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.pages import Document, Section
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import STANDARDS

_STARTER_PUBLISHER = "请填写发布机构名称"


@dataclass(frozen=True)
class Catalogue:
    project: Project
    results: dict[str, list[Result]]
    articles: list[Article]

    @property
    def all_results(self) -> list[Result]:
        return [result for results in self.results.values() for result in results]

    @property
    def releasables(self) -> list[Releasable]:
        return [*self.all_results, *self.articles]

    def press(self, *, with_pdfs: bool) -> Press:
        settings = self.project.settings
        addresses = Addresses(settings.base_url, settings.folder_index)
        return Press(self.project, addresses, with_pdfs)

    def public_section(self, press: Press, problems: Problems) -> Section:
        """Drafts and embargoed results stop here: no public view is ever handed one."""
        now, section = self.project.now, Section()
        for key, results in self.results.items():
            section.add(STANDARDS[key].section(live(results, now), press))
        section.add(articles_section(live(self.articles, now), section.addresses, press, problems))
        return section

    def reports(self, press: Press) -> list[Document]:
        return [
            report
            for key, results in self.results.items()
            for report in STANDARDS[key].reports(results, press)
        ]


def read_catalogue(
    content: Path, now: datetime, problems: Problems, base_url: str | None = None
) -> Catalogue:
    project = read_project(content, now, problems, base_url)
    results = {key: standard.read(project, problems) for key, standard in STANDARDS.items()}
    if any(results.values()) and project.settings.publisher == _STARTER_PUBLISHER:
        template = "the publisher is still the starter's; give your own name and base_url"
        problems.warning(project.settings.origin.at("publisher"), template)
    if not any(results.values()) and not problems.errors_raised:
        note(f"No results were read. A table of them goes in {content / 'vehicles'}.")
    return Catalogue(project, results, read_articles(project, problems))
