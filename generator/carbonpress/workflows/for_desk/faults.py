"""Problems as a clerk needs them: in the desk's words, at the cells and lines that staff wrote."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import yaml

from carbonpress.core.problems import N_, Phrase, Place, Problem, Problems, phrase, translations
from carbonpress.core.resources import TEMPLATES
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.files import LOG, read_text
from carbonpress.intake.forms import write_marked
from carbonpress.intake.sheets import Cell, column_letter
from carbonpress.intake.tables import read_sheets
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.standards.common.products.rows import read_makers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.for_desk.placing import SETTINGS, files_of, is_table
from carbonpress.workflows.leaks.checks import PUBLISHED, SENT

_MOST_SHOWN = 200  # of one file's problems; its marked copy has them all
_CELLS_THAT_NAME_A_ROW = 3
_LEAKS = {
    PUBLISHED: N_('"{value}" ({kind}) would be published. It comes from {row}. {cure}'),
    SENT: N_('"{value}" ({kind}) would be sent to another maker. It comes from {row}. {cure}'),
}


class AtCell(NamedTuple):
    problem: Problem
    row: str  # its first cells, by which its author knows it
    found: str


@dataclass(frozen=True)
class FaultyFile:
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
    records: list[Record] = [project.settings, *read_makers(project, Problems()).values()]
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
