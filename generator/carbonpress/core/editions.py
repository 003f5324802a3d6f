"""Edition files: a standard's numbers and our readings of it, as data."""

import hashlib
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any, ClassVar, Generic, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, Field, model_validator

from carbonpress.core.problems import N_, Phrase, phrase

Positive = Annotated[Decimal, Field(gt=0)]  # for what a formula divides by
DecimalPlaces = Annotated[int, Field(ge=0, le=12)]
Fault = tuple[tuple[str, ...], Phrase]  # the path to a value, and what is wrong with it
REMOVED = object()  # among an edition's changes, where its file says null
TEXT_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_FIGURE = re.compile(r"\{(\w+(?:\.[\w*-]+)+)\}")  # in a reading, as in {lifetime.km}


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Cited(Frozen):
    clause: str


class Lifetime(Cited):
    km: Positive


class Bilingual(Frozen):
    zh: str
    en: str

    def said(self, language: str) -> str:
        return self.zh if language == "zh" else self.en


class InBoth(Bilingual):
    """One text alone serves both languages."""

    @model_validator(mode="before")
    @classmethod
    def _in_both(cls, given: Any) -> Any:
        return {"zh": given, "en": given} if isinstance(given, str) else given


class EditionTitle(InBoth):
    """Short enough for a badge."""

    zh: Annotated[str, Field(min_length=1, max_length=60)]
    en: Annotated[str, Field(min_length=1, max_length=60)]


class Reading(Cited, Bilingual):
    """The publisher's ruling on a gap or misprint; never the standard's own words."""

    departs: bool = False


class BaseEdition(Frozen):
    """Every number that a standard's method uses. A standard's subclass adds its sections."""

    factor_sections: ClassVar[tuple[str, ...]] = ("factors",)  # `diff` calls the others rules
    check_sections: ClassVar[tuple[str, ...]] = ()  # they raise problems, and change no result
    # The names that an own edition may add and remove. In these paths, * stands for any name.
    may_add: ClassVar[tuple[str, ...]] = ()
    may_remove: ClassVar[tuple[str, ...]] = ()

    id: str
    extends: str | None = None  # set for a project's own edition
    edition_title: EditionTitle | None = None  # shown in place of an own edition's id

    def model_post_init(self, _: Any, /) -> None:
        """Put the edition's figures into its readings, and keep those as they were written."""
        if readings := getattr(self, "readings", None):
            self.__dict__["_written_readings"] = {k: r.model_dump() for k, r in readings.items()}
            for key, reading in readings.items():
                texts = {name: _with_figures(reading, name, self) for name in ("zh", "en")}
                readings[key] = reading.model_copy(update=texts)

    def written_for(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Give the values to change. In the readings, names such as {lifetime.km} are unfilled."""
        readings = self.__dict__.get("_written_readings")
        return self.model_dump() | ({"readings": readings} if readings else {})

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
        names = (self.arithmetic | other.arithmetic).keys() - self.check_sections
        return all(self.arithmetic.get(name) == other.arithmetic.get(name) for name in names)

    def counts_like(self, other: "BaseEdition") -> bool:
        """Say whether it has all the factors that the other has, so that footprints compare."""
        names = other.arithmetic.keys() & self.factor_sections
        return all(self.arithmetic[name] == other.arithmetic[name] for name in names)

    def faults(self, others: Sequence[Any]) -> Iterator[Fault]:
        """Find what the model alone lets through. `others` are the project's, of this standard."""
        for key, reading in getattr(self, "readings", {}).items():
            for path in dict.fromkeys(_FIGURE.findall(reading.zh + reading.en)):
                template = N_("the edition has no figure at {path}")
                yield ("readings", key), phrase(template, path=path)


def _with_figures(reading: Reading, language: str, edition: BaseEdition) -> str:
    def text(figure: Decimal | int | str) -> str:
        is_long = not isinstance(figure, str) and figure >= (10_000 if language == "zh" else 1_000)
        return f"{figure:,}" if is_long else str(figure)

    def written(named: re.Match[str]) -> str:
        figures = dict.fromkeys(_figures_at(named[1].split("."), edition))
        return ("、" if language == "zh" else " and ").join(map(text, figures)) or named[0]

    return _FIGURE.sub(written, reading.said(language))


def _figures_at(path: Sequence[str], part: Any) -> Iterator[Decimal | int | str]:
    if not path:
        yield from [part] if isinstance(part, Decimal | int | str) else ()
    elif isinstance(part, BaseModel | dict | tuple):
        members = enumerate(part) if isinstance(part, tuple) else dict(part).items()
        for name, value in members:
            if path[0] in (str(name), "*"):
                yield from _figures_at(path[1:], value)


E = TypeVar("E", bound=BaseEdition)


class BuiltIn(Generic[E]):
    """The editions that come with a standard: the files in editions/, beside the given module."""

    def __init__(self, model: type[E], beside: str, default: str) -> None:
        self.model, self.default = model, default
        files = sorted(Path(beside).with_name("editions").glob("*.yaml"))
        self.paths = {path.stem: path for path in files}
        self._read = cache(lambda name: model.model_validate(read_data(self.paths[name])))

    def load(self, name: str | None = None) -> E:
        return self._read(name or self.default)


def read_data(path: Path) -> Any:
    """Read one of our YAML files. Scalars stay text, so no number passes through a binary float."""
    return yaml.load(path.read_bytes(), TEXT_LOADER)


def overridden(base: E, changes: Mapping[str, Any]) -> E:
    """Apply changes. A factor that is changed without a source is credited to the new edition."""

    def merged(old: Any, new: Any) -> Any:
        if not isinstance(new, Mapping):
            return new
        old, credit = old if isinstance(old, dict) else {}, {}
        if "factor" in new and "id" in changes:
            # It becomes part of the edition, whose own sources are in Chinese.
            credit["source"] = phrase("the factor of edition {id}", id=changes["id"]).said("zh")
        whole = old | credit | {name: merged(old.get(name), value) for name, value in new.items()}
        return {name: value for name, value in whole.items() if value is not REMOVED}

    return type(base).model_validate(merged(base.written_for(changes), changes))
