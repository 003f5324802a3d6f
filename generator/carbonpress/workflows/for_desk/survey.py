"""The content as it stands, with its problems in the desk's words and where staff wrote them."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import yaml

from carbonpress.core.grouping import first_few
from carbonpress.core.problems import N_, Phrase, Place, Problem, Problems, phrase, translations
from carbonpress.core.resources import TEMPLATES
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.files import LOG, read_text, stamp_of
from carbonpress.intake.forms import write_marked
from carbonpress.intake.sheets import Cell, column_letter
from carbonpress.intake.tables import read_sheets
from carbonpress.publishing.output.folders import OutputFolder
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.register.archive import makers_files
from carbonpress.standards.protocol import Result
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import Stop, stops_in
from carbonpress.workflows.for_desk.placing import SETTINGS, files_of, is_table
from carbonpress.workflows.leaks import PUBLISHED, SENT
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status, statuses

_MOST_SHOWN = 200  # of one file's problems; its marked copy has them all
_CELLS_THAT_NAME_A_ROW = 3
_LEAKS = {
    PUBLISHED: N_('"{value}" ({kind}) would be published. It comes from {row}. {cure}'),
    SENT: N_('"{value}" ({kind}) would be sent to another maker. It comes from {row}. {cure}'),
}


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
        histories = catalogue.register.items()
        names = [name for (_, name), history in histories if site.is_behind(history)]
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
            yield phrase("{name}: {reason}", name=loss.place, reason=loss.message)
        lasts = (history.versions[-1] for history in catalogue.register.values())
        standing = (last for last in lasts if "report" in last.hashes and not last.withdrawn)
        if ids := [version.issued.id for version in standing if not makers_files(folder, version)]:
            template = N_("{folder} lacks the reports of {ids}. Restore it from a backup")
            yield phrase(template, folder=folder, ids=", ".join(first_few(ids)))
        static = catalogue.project.content / "static"
        yield from filter(None, [OutputFolder(catalogue.site.folder, "site").strays_beside(static)])


class AtCell(NamedTuple):
    problem: Problem
    row: str  # its first cells, by which its author knows it
    found: str


class FaultyFile(NamedTuple):
    name: str  # its path in the content
    errors: int
    warnings: int
    shown: Sequence[AtCell]
    can_be_marked: bool

    @property
    def unknown(self) -> list[str]:
        """The headers that could be ignored. A misspelt one should be mended."""
        problems = (cell.problem for cell in self.shown if not cell.problem.is_misspelt)
        return [problem.unknown for problem in problems if problem.unknown]


def for_clerk(text: Phrase, content: Path, language: str) -> Phrase:
    """Word a message with the desk's own next step, where it names a command or a setting."""
    text = shortened(text, content)
    own = template = translations(language).get(text.template, text.template)
    for clause, instead in next_steps()[language].items():
        own = own.replace(clause, instead)
    values = tuple(
        (name, for_clerk(value, content, language) if isinstance(value, Phrase) else value)
        for name, value in text.values
    )
    return text._replace(template=text.template if own == template else own, values=values)


@cache
def next_steps() -> dict[str, dict[str, str]]:
    return dict(yaml.safe_load((TEMPLATES / "locales" / "desk" / "next_steps.yaml").read_bytes()))


def shortened(text: Phrase, content: Path) -> Phrase:
    """Write each path in a sentence from the content folder, as staff type it in a table."""

    def short(value: str | Phrase) -> str | Phrase:
        if isinstance(value, Phrase):
            return shortened(value, content)
        if value == str(content / SETTINGS):
            return phrase("Settings")
        return content.name if value == str(content) else value.replace(f"{content}{os.sep}", "")

    return text._replace(values=tuple((name, short(value)) for name, value in text.values))


def name_in(content: Path, file: str) -> str:
    path = Path(file)
    return path.relative_to(content).as_posix() if path.is_relative_to(content) else file


def with_leaks_at_source(problems: Iterable[Problem], catalogue: Catalogue) -> list[Problem]:
    """Move each leak from the files that would be published to where staff wrote its words."""
    found, leaks = [], dict[Phrase, list[Path]]()
    cure = phrase(
        'Take it out; or if it is no secret, add it to "Words that are no secret" in Settings'
    )
    for problem in problems:
        if template := _LEAKS.get(problem.message.template):
            message = phrase(template, **dict(problem.message.values), cure=cure)
            leaks.setdefault(message, []).append(Path(problem.place.file))
        else:
            found.append(problem)
    for message, outputs in leaks.items():
        places = list(_sources(message, outputs, catalogue))
        whole = Place(str(catalogue.project.content))
        found += [Problem("error", place, message) for place in places or [whole]]
    return found


def _sources(leak: Phrase, outputs: Sequence[Path], catalogue: Catalogue) -> Iterator[Place]:
    project, values = catalogue.project, dict(leak.values)
    holds = Seeker([str(values["value"])]).found_in
    for article in catalogue.articles:
        holds_leak = any(f"/{article.address}" in path.as_posix() for path in outputs)
        if holds_leak or article.release.state(project.now) == "live":
            for path in (version.path for version in article.versions):
                lines = enumerate((read_text(path, Problems()) or "").splitlines(), start=1)
                yield from (Place(str(path), line=number) for number, text in lines if holds(text))
    records: list[Record] = [project.settings, *catalogue.makers.values()]
    for record in (*records, *(row.row for row in catalogue.rows.values())):
        schema = schema_of(type(record))
        if record.origin.place.phrase != values["row"]:  # a row may name its own car
            for name in (column for column in schema.columns if column not in schema.secrets):
                cell = getattr(record, name)
                if isinstance(cell, str) and cell != values["value"] and holds(cell):
                    yield record.origin.at(name)
    for name in files_of(project.content):
        top, _, rest = name.partition("/")
        is_output = any(path.as_posix().endswith(f"/{rest}") for path in outputs)
        if top in ("files", "static") and is_output:
            yield Place(str(project.content / name))


def marked_copies(
    problems: Iterable[Problem], folder: Path, content: Path, language: str
) -> dict[str, Path]:
    """Write a marked copy of each faulty table, and give the copies by the tables' names."""
    own = (problem for problem in problems if Path(problem.place.file).is_relative_to(content))
    reworded = [
        problem._replace(message=for_clerk(problem.message, content, language)) for problem in own
    ]
    copies = write_marked(reworded, folder, content, language)
    return {name_in(content, str(table)): copy for table, copy in copies.items()}


def by_file(problems: Iterable[Problem], content: Path) -> list[FaultyFile]:
    """Group problems by their files. Those with errors come first, and so do the errors."""
    files = []
    ordered = sorted(problems, key=lambda problem: (problem.place.file, problem.severity))
    for file, group in groupby(ordered, lambda problem: problem.place.file):
        found, path = list(group), Path(file)
        is_ours = is_table(file) and path.is_relative_to(content)
        sheets = (is_ours and read_sheets(path, Problems(), LOG)) or []
        rows = {(sheet.place.sheet, number): row for sheet in sheets for number, row in sheet.rows}
        shown = [_at_cell(problem, rows, content) for problem in found[:_MOST_SHOWN]]
        errors = sum(problem.severity == "error" for problem in found)
        name = name_in(content, file)
        files.append(FaultyFile(name, errors, len(found) - errors, shown, bool(sheets)))
    return sorted(files, key=lambda file: not file.errors)


def _at_cell(
    problem: Problem, rows: Mapping[tuple[str | None, int], Sequence[Cell]], content: Path
) -> AtCell:
    place = problem.place
    row = rows.get((place.sheet, place.row or 0), ())
    texts = {column_letter(index): cell.text for index, cell in enumerate(row) if cell.text}
    leading = list(dict.fromkeys(texts.values()))[:_CELLS_THAT_NAME_A_ROW]
    said = problem._replace(message=shortened(problem.message, content))
    return AtCell(said, " · ".join(leading), texts.get(place.column or "", ""))
