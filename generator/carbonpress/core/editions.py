"""Edition files: a standard's numbers and our readings of it, as data."""

from pathlib import Path
from typing import TypeVar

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
