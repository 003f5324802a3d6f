"""What a standard must provide to have its results checked, explained and published."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, runtime_checkable

from carbonpress.core.ledger import PartFootprint
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import Release
from carbonpress.intake.project import Project
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.assets import colour
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Section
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

    @property
    def brand(self) -> str:
        return self.project.settings.colour or colour("brand")

    def publisher(self, t: Messages) -> str:
        return self.project.settings.worded("publisher", t.language) or ""


@dataclass(frozen=True)
class Step:
    """One figure in an explanation, above the figures that it follows from."""

    text: str
    because: Sequence["Step"] = field(default_factory=tuple)


# A scored table: as JSON for programs, or as rows under a header for people.
Scores = str | list[Sequence[str]]


class Result(Protocol):
    @property
    def id(self) -> str: ...

    @property
    def place(self) -> Place: ...

    @property
    def release(self) -> Release: ...


R = TypeVar("R", bound=Result)


class Standard(Protocol[R]):
    def read(self, project: Project, problems: Problems) -> list[R]: ...

    def section(
        self, live: Sequence[R], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        """Its part of the site. It is handed only the results that are public now."""

    def private(self, results: Sequence[R], press: Press) -> Section:
        """The confidential files and documents of results that have not been issued."""

    def explain(self, result: R) -> Step: ...

    def blank_forms(self) -> Mapping[str, Callable[[], "Workbook"]]:
        """The workbooks that `template` can write, by kind."""


@runtime_checkable
class Scorer(Protocol):
    """A standard whose results we work out, and so can score from one table."""

    def score(
        self, table: Path, project: Project, problems: Problems, *, as_json: bool
    ) -> Scores: ...


@runtime_checkable
class Supplier(Protocol):
    """A standard whose products are parts of vehicles."""

    def part(self, result: Any) -> PartFootprint: ...
