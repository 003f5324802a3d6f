"""What a standard must provide to have its results checked, explained and published."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple, Protocol, TypeVar

from carbonpress.core.editions import BaseEdition, BuiltIn
from carbonpress.core.problems import Phrase, Place, Problems, phrase
from carbonpress.core.release import Release
from carbonpress.intake.project import Project
from carbonpress.publishing.assets import colour
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.pages import Addresses, Section, Translation
from carbonpress.register.history import Version

if TYPE_CHECKING:
    from openpyxl import Workbook


@dataclass(frozen=True)
class Press:
    """What every view may know about the build."""

    project: Project
    addresses: Addresses
    with_pdfs: bool
    previews: bool = False  # documents are marked as not issued, and carry no seal
    language: str = "zh"  # of the documents that are made in one language at a time
    editorial: Mapping[str, Any] = field(default_factory=dict)  # each issued result's, by id
    taken_off: Collection[tuple[str, int]] = ()  # the standard and year of each postponed one

    @property
    def brand(self) -> str:
        return self.project.settings.colour or colour("brand", self.project.overrides)

    def messages(self, language: str | None = None) -> Messages:
        """Give the project's words, by default in the documents' language."""
        return messages(language or self.language, self.project.overrides)

    def translated(self, make: Callable[[Messages], Translation]) -> dict[str, Translation]:
        return {language: make(self.messages(language)) for language in LANGUAGES}

    def publisher(self, t: Messages) -> str:
        return self.project.settings.worded("publisher", t.language) or ""


class Step(NamedTuple):
    """One figure in an explanation, above the figures that it follows from."""

    text: str
    because: Sequence["Step"] = ()


class Finding(NamedTuple):
    verdict: Literal["proved", "not proved", "FAILED"]
    text: Phrase


def proved(template: str, /, **values: object) -> Finding:
    return Finding("proved", phrase(template, **values))


def not_proved(template: str, /, **values: object) -> Finding:
    return Finding("not proved", phrase(template, **values))


def failed(template: str, /, **values: object) -> Finding:
    return Finding("FAILED", phrase(template, **values))


class Comparable(NamedTuple):
    """A result as `diff` sees it."""

    name: str
    edition: BaseEdition
    outcome: Mapping[str, Any]  # its headline figures; one named `stars` is told in words
    under: Callable[..., Mapping[str, Any]]  # the same, under another edition
    tables: tuple[Any, ...] = ()  # of factors outside the edition; `under` takes others after it
    # Under an edition, what is "missing" for a verdict, and what is "given" and not worked out.
    gaps: Callable[[Any], Mapping[str, Sequence[Phrase]]] = lambda _: {}


Issued = Mapping[tuple[str, str], Version]  # each result's last version, by standard and id
# A scored table: as JSON for programs, or as rows under a header for people.
Scores = str | list[Sequence[str]]


class Result:
    """What a standard reads from a `row`. Commands know it by its `id`."""

    @property
    def id(self: Any) -> str:
        return str(self.row.identifier)

    @property
    def place(self: Any) -> Place:
        place: Place = self.row.origin.place
        return place

    @property
    def release(self: Any) -> Release:
        """Whether and when it may be published."""
        release: Release = self.row.release
        return release


R = TypeVar("R", bound=Result)


class Standard(Protocol[R]):
    """What the workflows ask of a standard. Most meet it by extending `ProductStandard`."""

    key: str  # in commands and the register
    editions: BuiltIn[Any]

    def read(self, project: Project, problems: Problems, issued: Issued) -> list[R]:
        """Read and assess its part of the content. Rows with an error are left out."""

    def score(
        self, table: Path, project: Project, issued: Issued, problems: Problems, t: Messages | None
    ) -> Scores:
        """Assess one table. It is given in the words of `t`, or with none as JSON."""

    def section(
        self, live: Sequence[R], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        """Make its part of the site. It is handed only the results that are public now."""

    def private(self, results: Sequence[R], press: Press) -> Section:
        """Make the confidential files and documents of results that have not been issued."""

    def explain(self, result: R, t: Messages, /) -> Step:
        """Trace a result down to its inputs."""

    def comparable(self, result: R) -> Comparable | None:
        """Give what `diff` needs. None for a result that is not worked out here."""

    def blank_forms(self) -> Mapping[str, Callable[[], "Workbook"]]:
        """Give the workbooks that `template` can write, by kind."""
