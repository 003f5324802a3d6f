"""Edition files: a standard's numbers and our readings of it, as data."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Cited(Frozen):
    clause: str


class Worded(Frozen):
    zh: str
    en: str


class Reading(Cited, Worded):
    """The publisher's ruling on a gap or misprint; never the standard's own words."""

    departs: bool = False


E = TypeVar("E", bound=Frozen)


def load_edition(model: type[E], path: Path) -> E:
    # The base loader leaves scalars as text, so no number passes through a binary float.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return model.model_validate(yaml.load(path.read_text(encoding="utf-8"), Loader=loader))


def overridden(base: E, changes: Mapping[str, Any]) -> E:
    """A factor changed without a source is credited to the new edition, not the standard."""

    def merged(old: Any, new: Any) -> Any:
        if not (isinstance(old, dict) and isinstance(new, Mapping)):
            return new
        credit = {"source": f"版本 {changes['id']}"} if "factor" in new and "id" in changes else {}
        return old | credit | {name: merged(old.get(name), value) for name, value in new.items()}

    return type(base).model_validate(merged(base.model_dump(), changes))
