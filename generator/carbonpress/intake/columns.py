"""Records declare their columns; headers are matched against those declarations."""

import difflib
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any, cast

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.values import Number, folded


@dataclass(frozen=True, kw_only=True)
class Record:
    origin: Origin
    # False where a cell was unreadable: its field is then empty, and nothing may be worked out.
    sound: bool = True


@dataclass(frozen=True)
class Column:
    chinese: str
    parse: Callable[[str], object]
    required: bool
    # An unknown header holding any of these words is an error, because ignoring it could publish.
    guard_words: tuple[str, ...]

    @property
    def header(self) -> str:
        unit = self.parse.unit if isinstance(self.parse, Number) else ""
        return f"{self.chinese}({unit})" if unit else self.chinese


def column(
    chinese: str,
    parse: Callable[[str], object],
    *,
    default: object = None,
    required: bool = False,
    guard_words: tuple[str, ...] = (),
) -> Any:
    """A record's field, read from the column with the field's name or this Chinese one."""
    declared = Column(chinese, parse, required, guard_words)
    return field(default=default, metadata={"column": declared})


class Schema:
    def __init__(self, record: type[Record]) -> None:
        self.columns: dict[str, Column] = {
            each.name: each.metadata["column"] for each in fields(record) if each.metadata
        }
        self.required = [name for name, declared in self.columns.items() if declared.required]
        self._spellings = {
            folded(spelling): (name, spelling if spelling == name else declared.header)
            for name, declared in self.columns.items()
            for spelling in (name, declared.header, declared.chinese)
        }

    def field_for(self, header: str) -> str | None:
        known = self._spellings.get(folded(header))
        return known[0] if known else None

    def label(self, name: str) -> str:
        return f"{name} ({self.columns[name].chinese})"

    def report_unknown(self, header: str, place: Place, problems: Problems) -> None:
        close = difflib.get_close_matches(folded(header), self._spellings, n=1, cutoff=0.6)
        name, spelling = self._spellings[close[0]] if close else (None, None)
        guarded = [
            each
            for each, declared in self.columns.items()
            if declared.guard_words
            and (each == name or any(word in folded(header) for word in declared.guard_words))
        ]
        if guarded:
            problems.error(
                place,
                '"{found}" is unknown but resembles {known}, which decides what is published; '
                "use that name, or one quite unlike it",
                found=header,
                known=self.label(name if name in guarded and name else guarded[0]),
            )
        elif spelling:
            template = '"{found}" is unknown and is ignored; did you mean "{known}"?'
            problems.warning(place, template, found=header, known=spelling)
        else:
            problems.warning(place, '"{found}" is unknown and is ignored', found=header)


schema_of = cast(Callable[[type[Record]], Schema], cache(Schema))
