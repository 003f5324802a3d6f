"""Edition files: a standard's numbers and our readings of it, as data."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, ClassVar, Generic, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, Field, model_validator

from carbonpress.core.phrases import phrase

Positive = Annotated[Decimal, Field(gt=0)]  # for what a formula divides by
DecimalPlaces = Annotated[int, Field(ge=0, le=12)]


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Cited(Frozen):
    clause: str


class Lifetime(Cited):
    km: Positive


class Worded(Frozen):
    zh: str
    en: str


class EditionTitle(Frozen):
    """Short enough for a badge. One text alone serves both languages."""

    zh: Annotated[str, Field(min_length=1, max_length=60)]
    en: Annotated[str, Field(min_length=1, max_length=60)]

    @model_validator(mode="before")
    @classmethod
    def _in_both(cls, given: Any) -> Any:
        return {"zh": given, "en": given} if isinstance(given, str) else given


class Reading(Cited, Worded):
    """The publisher's ruling on a gap or misprint; never the standard's own words."""

    departs: bool = False


class BaseEdition(Frozen):
    """Every number that a standard's method uses. A standard's subclass adds its sections."""

    factor_sections: ClassVar[tuple[str, ...]] = ("factors",)  # `diff` calls the others rules
    check_sections: ClassVar[tuple[str, ...]] = ()  # they raise problems, and change no result

    id: str
    extends: str | None = None  # set for a project's own edition
    edition_title: EditionTitle | None = None  # shown in place of an own edition's id

    @cached_property
    def arithmetic(self) -> dict[str, Any]:
        """All that a result depends on, as JSON."""
        return self.model_dump(mode="json", exclude={"source_notes", "readings", "edition_title"})

    @cached_property
    def digest(self) -> str:
        """A hash of all of it, with the words that documents print."""
        whole = json.dumps(self.model_dump(mode="json"), sort_keys=True)
        return hashlib.sha256(whole.encode()).hexdigest()

    def scores_like(self, other: "BaseEdition") -> bool:
        names = self.arithmetic.keys() - self.check_sections
        return all(self.arithmetic[name] == other.arithmetic[name] for name in names)

    def counts_like(self, other: "BaseEdition") -> bool:
        """Say whether it has all the factors that the other has, so that footprints compare."""
        names = other.arithmetic.keys() & self.factor_sections
        return all(self.arithmetic[name] == other.arithmetic[name] for name in names)

    def check(self) -> None:
        """Raise a ValidationError for any fault that the model alone lets through."""


E = TypeVar("E", bound=BaseEdition)


@dataclass(frozen=True)
class BuiltIn(Generic[E]):
    """The editions that come with a standard: the files in editions/, beside the given module."""

    model: type[E]
    beside: str
    default: str

    @cached_property
    def paths(self) -> dict[str, Path]:
        return {
            each.stem: each for each in sorted(Path(self.beside).parent.glob("editions/*.yaml"))
        }

    def load(self, name: str | None = None) -> E:
        edition: E = _validated(self.model, self.paths[name or self.default])
        return edition


@cache
def _validated(model: type[Frozen], path: Path) -> Any:
    return model.model_validate(read_data(path))


def read_data(path: Path) -> Any:
    """Read one of our YAML files. Scalars stay text, so no number passes through a binary float."""
    return yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


def overridden(base: E, changes: Mapping[str, Any]) -> E:
    """Apply changes. A factor that is changed without a source is credited to the new edition."""

    def merged(old: Any, new: Any) -> Any:
        if not (isinstance(old, dict) and isinstance(new, Mapping)):
            return new
        credit = {}
        if "factor" in new and "id" in changes:
            # It becomes part of the edition, whose own sources are in Chinese.
            credit["source"] = phrase("the factor of edition {id}", id=changes["id"]).said("zh")
        return old | credit | {name: merged(old.get(name), value) for name, value in new.items()}

    return type(base).model_validate(merged(base.model_dump(), changes))
