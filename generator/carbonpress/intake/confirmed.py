"""content/confirmed: unusual figures that staff have checked, kept apart from makers' tables."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from operator import attrgetter
from pathlib import Path
from typing import TypeVar

from carbonpress.core.grouping import grouped
from carbonpress.core.problems import Origin, Problems
from carbonpress.intake.columns import ConfirmableRecord, column
from carbonpress.intake.records import confirm_figures
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Text, confirmations, day, folded

R = TypeVar("R", bound=ConfirmableRecord)
CONFIRMED = "confirmed"  # the folder


@dataclass(kw_only=True)
class ConfirmedRow(ConfirmableRecord):
    id: str = column("编号", Text(longest=80), required=True)
    confirmed: tuple[str, ...] = column("已核实", confirmations, required=True)
    checked_for: str | None = column("核实对象", Text(longest=300))  # an id may be reused
    checked_by: str | None = column("核实人", Text())
    checked_on: date | None = column("核实日期", day)

    def is_for(self, maker: str, name: str) -> bool:
        return not self.checked_for or folded(self.checked_for) == folded(f"{maker} {name}")


def read_confirmed(content: Path, problems: Problems) -> Mapping[str, list[ConfirmedRow]]:
    return grouped(read_folder(ConfirmedRow, content / CONFIRMED, problems), attrgetter("id"))


def with_confirmed(row: R, checks: list[ConfirmedRow], problems: Problems) -> R:
    """Give a result's row as if these figures stood in its own cell `confirmed`."""
    figures = (*(row.confirmed or ()), *(text for check in checks for text in check.confirmed))
    confirm_figures(type(row), figures, row.origin.place, problems)
    places = {**row.origin.fields, "confirmed": checks[-1].origin.at("confirmed")}
    origin = Origin(row.origin.place, places)
    return replace(row, confirmed=tuple(dict.fromkeys(figures)), origin=origin)
