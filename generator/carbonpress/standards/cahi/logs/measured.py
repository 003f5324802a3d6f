"""A row with the indicators that its logs give, checked against any that it states."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

from carbonpress.core.decimals import places_of
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.intake.columns import Record
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.standards.cahi.forms import LOG_COLUMNS, Cycle, Sample, Trace, VehicleSubmission
from carbonpress.standards.cahi.logs.non_exhaust import brake_trace, pedal_trace, scored_mean
from carbonpress.standards.cahi.logs.ranges import cold_eaer, driven_km, warmup_minutes
from carbonpress.standards.cahi.logs.signals import LogError
from carbonpress.standards.cahi.method.entries import Car
from carbonpress.standards.common.checks import settle
from carbonpress.standards.common.wording import column_label, keyed

_ONLY_FOR = {"cold_cycles": "phev", "ambient_log": "bev", "cold_log": "bev"}
_MOST_PLACES_COMPARED = 6


def with_measurements(car: Car, project: Project) -> VehicleSubmission:
    row, problems = car.row, car.problems
    read = cache(partial(_read, problems=problems))  # one log may serve several columns
    results: dict[str, Trace | Decimal] = {}
    for name in (name for name in LOG_COLUMNS if getattr(row, name)):
        place, figure = row.origin.at(name), LOG_COLUMNS[name]
        if not _has_test(car, name):
            template = N_("a {powertrain} car has no such test")
            problems.error(place, template, powertrain=keyed("powertrain", row.powertrain))
            continue
        path = named_file(project.content, getattr(row, name), place, problems)
        try:
            if log := path and read(Cycle if name == "cold_cycles" else Sample, path):
                results[figure] = _measure(car, name, log)
        except LogError as error:
            # A result that was issued before a check existed keeps the figure that its log gave.
            if (issued := _figure_in(project.issued, figure)) is not None:
                results[figure] = issued
            else:
                problems.error(error.place or Place(str(path)), "{reason}", reason=error.phrase)
    traces = tuple(result for result in results.values() if isinstance(result, Trace))
    figures: dict[str, Any] = results | {trace.indicator: scored_mean(trace) for trace in traces}
    for name, value in figures.items():
        places = places_of(value)
        if not name.endswith("_km"):
            places = min(_MOST_PLACES_COMPARED, max(2, places))
        settle(row, name, value, places, phrase("its log"), problems)
    return replace(car.vehicle, row=replace(row, **figures), traces=traces)


def _has_test(car: Car, name: str) -> bool:
    group = car.row.group
    if name == "highway_log":  # an edition may score any powertrain on the highway
        return group == "bev" or "range_highway_km" in car.edition.scored_columns[group]
    return _ONLY_FOR.get(name, group) == group


def _read(record: type[Record], path: Path, problems: Problems) -> list[Any]:
    problems = problems.for_step()
    rows = read_table(record, path, problems, quiet=True)  # loggers have many other channels
    if not rows and not problems.has_errors:
        problems.error(Place(str(path)), "has no rows")
    return [] if problems.has_errors else rows


def _measure(car: Car, name: str, log: list[Any]) -> Trace | Decimal:
    row, edition, problems = car.row, car.edition, car.problems
    if name == "pedal_log":
        return pedal_trace(log, _pedal_travel(car), edition, problems)
    if name == "brake_log":
        return brake_trace(log, edition, problems)
    if name == "cabin_log":
        return warmup_minutes(log, edition, problems)
    if name != "cold_cycles":
        return driven_km(log, edition, problems, highway=name == "highway_log")
    if not row.fuel_cs_l_per_100km:
        label = column_label(type(row), "fuel_cs_l_per_100km")
        refusal = LogError("cold_cycles needs {name}, from the cold test", name=label)
        raise refusal.at(row.origin.at(name))
    return cold_eaer(log, row.fuel_cs_l_per_100km, edition, problems)


def _pedal_travel(car: Car) -> tuple[Decimal, ...]:
    rest, full = car.row.pedal_rest_pct, car.row.pedal_full_pct
    if rest is None and full is None:
        return ()
    if rest is None or full is None or full <= rest:
        refusal = LogError("expected both pedal_rest_pct and a greater pedal_full_pct")
        raise refusal.at(car.row.origin.at("pedal_rest_pct"))
    return rest, full


def _figure_in(snapshot: Mapping[str, Any], name: str) -> Decimal | None:
    gauges = (item["indicators"].get(name) for item in snapshot.get("items", {}).values())
    values = (gauge["value"] for gauge in gauges if gauge)
    text = snapshot.get("figures", {}).get(name) or next(values, None)
    return Decimal(text) if text else None
