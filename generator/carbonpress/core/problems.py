"""Located errors and warnings, gathered so that one run reports them all."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

Severity = Literal["error", "warning"]


class RefusalError(Exception):
    """The command cannot go on. The message is written for its user."""


@dataclass(frozen=True)
class Place:
    file: str
    sheet: str | None = None
    row: int | None = None
    column: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        parts = {"sheet": self.sheet, "row": self.row, "column": self.column, "line": self.line}
        return ", ".join([self.file, *(f"{name} {at}" for name, at in parts.items() if at)])


@dataclass(frozen=True)
class Origin:
    """Where a record was read, down to each field."""

    place: Place
    columns: Mapping[str, str] = field(default_factory=dict)
    lines: Mapping[str, int] = field(default_factory=dict)

    def at(self, name: str) -> Place:
        return replace(self.place, column=self.columns.get(name), line=self.lines.get(name))


@dataclass(frozen=True)
class Problem:
    """The template is kept apart from its values: it says what kind of problem this is."""

    severity: Severity
    place: Place
    template: str
    values: tuple[tuple[str, str], ...]

    def __str__(self) -> str:
        return f"{self.severity}: {self.place}: {self.template.format(**dict(self.values))}"


class Problems:
    def __init__(self, *, strict: bool = False) -> None:
        self._strict = strict
        # A dict keeps order, and reports a file that several rows share only once.
        self._found: dict[Problem, None] = {}
        self.errors_raised = 0

    def error(self, place: Place, template: str, /, **values: object) -> None:
        self.errors_raised += 1
        self._add("error", place, template, values)

    def warning(self, place: Place, template: str, /, **values: object) -> None:
        self._add("error" if self._strict else "warning", place, template, values)

    def count(self, severity: Severity) -> int:
        return sum(problem.severity == severity for problem in self._found)

    def stop_on_errors(self) -> None:
        if errors := self.count("error"):
            raise RefusalError(f"stopped by {counted(errors, 'error')}; nothing was written")

    def __iter__(self) -> Iterator[Problem]:
        def position(problem: Problem) -> tuple[str, str, int]:
            place = problem.place
            return place.file, place.sheet or "", place.row or place.line or 0

        return iter(sorted(self._found, key=position))

    def _add(
        self, severity: Severity, place: Place, template: str, values: Mapping[str, object]
    ) -> None:
        texts = tuple((name, str(value)) for name, value in values.items())
        self._found[Problem(severity, place, template, texts)] = None


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
