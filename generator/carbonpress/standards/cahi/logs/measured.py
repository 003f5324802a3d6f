"""A row with the indicators that its logs give, checked against any that it states."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

from carbonpress.core.decimals import places_of
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Record
from carbonpress.intake.folders import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.logs import Cycle, Sample
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.logs.cabin import warmup_minutes
from carbonpress.standards.cahi.logs.driving import cold_eaer, driven_km
from carbonpress.standards.cahi.logs.non_exhaust import Trace, brake_trace, pedal_trace
from carbonpress.standards.cahi.logs.signals import LogError
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.wording import column_label, keyed

R = TypeVar("R", bound=Record)
T = TypeVar("T")

LOG_COLUMNS = {
    "pedal_log": "pedal_pct",
    "brake_log": "brake_temp_c",
    "cold_cycles": "range_cold_km",
    "ambient_log": "range_ambient_km",
    "cold_log": "range_cold_km",
    "highway_log": "range_highway_km",
    "cabin_log": "warmup_min",
}
_ONLY_FOR = {"cold_cycles": "phev", "ambient_log": "bev", "cold_log": "bev"}
_MOST_PLACES_COMPARED = 6


def with_measurements(
    row: VehicleRow, project: Project, edition: Edition, problems: Problems
) -> tuple[VehicleRow, tuple[Trace, ...]]:
    named = [name for name in LOG_COLUMNS if getattr(row, name)]
    if not named:
        return row, ()
    logs = _Logs(row, project, edition, problems)
    results = {
        LOG_COLUMNS[name]: found for name in named if (found := logs.result(name)) is not None
    }
    figures: dict[str, Any] = {
        name: found.value if isinstance(found, Trace) else found for name, found in results.items()
    }
    for name, value in figures.items():
        whole_km = name.endswith("_km")
        places = (
            places_of(value) if whole_km else min(_MOST_PLACES_COMPARED, max(2, places_of(value)))
        )
        settle(row, name, value, places, phrase("its log"), problems)
    return replace(row, **figures), tuple(
        result for result in results.values() if isinstance(result, Trace)
    )


def _figure_in(snapshot: Mapping[str, Any], name: str) -> Decimal | None:
    gauges = (item["indicators"].get(name) for item in snapshot.get("items", {}).values())
    text = snapshot.get("figures", {}).get(name) or next(
        (gauge["value"] for gauge in gauges if gauge), None
    )
    return Decimal(text) if text else None


@dataclass
class _Logs:
    row: VehicleRow
    project: Project
    edition: Edition
    problems: Problems
    _read: dict[Path, Any] = field(default_factory=dict)

    def result(self, name: str) -> Trace | Decimal | None:
        row, edition, problems = self.row, self.edition, self.problems
        # Any powertrain that an edition scores on the highway may have that log.
        on_highway = row.group == "bev" or "range_highway_km" in edition.scored_columns[row.group]
        if _ONLY_FOR.get(name, row.group) != row.group or (
            name == "highway_log" and not on_highway
        ):
            template = N_("a {powertrain} car has no such test")
            powertrain = keyed("powertrain", row.powertrain)
            problems.error(row.origin.at(name), template, powertrain=powertrain)
            return None
        dyno = edition.dyno_cycle
        if name == "pedal_log":
            return self._from(
                name, Sample, lambda log: pedal_trace(log, self._travel(), dyno, problems)
            )
        if name == "brake_log":
            return self._from(name, Sample, lambda log: brake_trace(log, dyno, problems))
        if name == "cold_cycles":
            return self._from(
                name, Cycle, lambda log: cold_eaer(log, self._sustaining(), edition, problems)
            )
        if name == "cabin_log":
            return self._from(name, Sample, lambda log: warmup_minutes(log, edition, problems))
        highway = name == "highway_log"
        return self._from(name, Sample, lambda s: driven_km(s, edition, problems, highway=highway))

    def _from(
        self, name: str, record: type[R], work: Callable[[Sequence[R]], T]
    ) -> T | Decimal | None:
        path = named_file(
            self.project.content, getattr(self.row, name), self.row.origin.at(name), self.problems
        )
        if path is None:
            return None
        problems = self.problems.for_step()
        if record is not Sample or path not in self._read:
            # Loggers record many channels that we have no use for.
            rows = read_table(record, path, problems, quiet=True)
            if not rows and not problems.has_errors:
                problems.error(Place(str(path)), "has no rows")
            self._read[path] = None if problems.has_errors else rows
        try:
            return work(self._read[path]) if self._read[path] else None
        except LogError as error:
            # A result that was issued before a check existed keeps the figure that its log gave.
            if (issued := _figure_in(self.project.issued, LOG_COLUMNS[name])) is None:
                place = error.place or Place(str(path))
                self.problems.error(place, "{reason}", reason=error.phrase)
            return issued

    def _travel(self) -> tuple[Decimal, Decimal] | None:
        rest, full = self.row.pedal_rest_pct, self.row.pedal_full_pct
        if rest is None and full is None:
            return None
        if rest is None or full is None or full <= rest:
            refusal = LogError("expected both pedal_rest_pct and a greater pedal_full_pct")
            raise refusal.at(self.row.origin.at("pedal_rest_pct"))
        return rest, full

    def _sustaining(self) -> Decimal:
        if not self.row.fuel_cs_l_per_100km:
            name = column_label(VehicleRow, "fuel_cs_l_per_100km")
            refusal = LogError("cold_cycles needs {name}, from the cold test", name=name)
            raise refusal.at(self.row.origin.at("cold_cycles"))
        return self.row.fuel_cs_l_per_100km
