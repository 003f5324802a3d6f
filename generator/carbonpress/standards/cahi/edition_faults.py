"""What can be wrong with a publisher's edition, though each value in it has the right shape."""

import keyword
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from carbonpress.core.editions import Fault
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.intake.columns import schema_of
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import ALL_CHEMISTRIES
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.items import (
    CARBON,
    FOOTPRINT,
    OUR_COLUMNS,
    ItemColumn,
    declared_columns,
    row_type_with,
)
from carbonpress.standards.cahi.terms import GROUPS

if TYPE_CHECKING:
    from carbonpress.standards.cahi.edition import Edition, Scale

FACTOR_TABLES = (
    *("electricity", "fuel_supply", "fuel_combustion", "materials"),
    *("battery_packs", "shops", "freight", "gases"),
)
_KEY = re.compile(r"[a-z][a-z0-9_]*")
# The downloads and the finder use these beside the keys of items and indicators.
_RESERVED = ("url", "basis", "missing", "omissions", "total", "grams")
_UNKNOWN = N_('found "{found}"; expected one of {known}')


def faults_in(edition: "Edition", base: "Edition", others: Sequence["Edition"]) -> Iterator[Fault]:
    """Check an edition against the one that it extends, and the project's other editions."""
    yield from _in_weights(edition)
    yield from _in_scales(edition, base)
    yield from _in_items(edition, base)
    yield from _in_factor_tables(edition)
    if faults := list(_in_columns(edition, base, others)):
        yield from faults
    else:
        yield from _in_limits(edition, base)


def _in_weights(edition: "Edition") -> Iterator[Fault]:
    for group, rules in edition.groups.items():
        weights, scales = ("groups", group, "weights", "pct"), ("groups", group, "scales")
        if CARBON not in rules.weights.pct:
            yield weights, phrase("every car is scored on carbon, so give it a weight")
        weighed_in: dict[str, str] = {}
        for key in rules.weights.pct:
            if key not in edition.items:
                template = N_('"{key}" has a weight but is not under `items`; there are: {known}')
                yield (*weights, key), phrase(template, key=key, known=", ".join(edition.items))
                continue
            for name in edition.items[key].indicators.keys() - {FOOTPRINT, *rules.scales}:
                template = N_('"{key}" has no scale for {name}; add one under {scales}')
                yield (*weights, key), phrase(template, key=key, name=name, scales=".".join(scales))
            for name in edition.items[key].indicators:
                if (other := weighed_in.setdefault(name, key)) != key:
                    template = N_('{name} counts in both "{other}" and "{key}"; drop one of them')
                    yield (*weights, key), phrase(template, name=name, other=other, key=key)


def _in_scales(edition: "Edition", base: "Edition") -> Iterator[Fault]:
    known = [key for key in base.indicators | edition.indicators if key != FOOTPRINT]
    for group, rules in edition.groups.items():
        for name, scale in rules.scales.items():
            path = ("groups", group, "scales", name)
            if name not in known:
                yield path, phrase(_UNKNOWN, found=name, known=", ".join(known))
            if slip := _slip_in(scale):
                yield (*path, "points"), slip


def _slip_in(scale: "Scale") -> Phrase | None:
    scores = scale.scores
    if not all(0 <= score <= 100 for score in scores):
        return phrase("each point is [measured value, score], and a score is 0 to 100")
    if scale.points[0][0] == 0 and scale.points[-1][0] == 100 and max(scores) - min(scores) < 100:
        return phrase("the points look swapped; write each as [measured value, score]")
    # A scale may peak, where the best value lies in the middle.
    rises = [after > before for before, after in pairwise(scores) if after != before]
    if (False, True) in pairwise(rises):
        return phrase("the scores fall and then rise again; look for a mistyped one")
    return None


def _in_items(edition: "Edition", base: "Edition") -> Iterator[Fault]:
    for key, item in edition.items.items():
        is_footprint = list(item.indicators) == [FOOTPRINT] and not item.warmup_penalty
        if not is_footprint if key == CARBON else FOOTPRINT in item.indicators:
            template = N_("carbon is scored on the footprint alone, and no other item is")
            yield ("items", key), phrase(template)
        if key not in base.items and not any(key in g.weights.pct for g in edition.groups.values()):
            template = N_("no powertrain is scored on this item; give it a weight under `groups`")
            yield ("items", key), phrase(template)


def _in_columns(
    edition: "Edition", base: "Edition", others: Sequence["Edition"]
) -> Iterator[Fault]:
    """Check that each key and Chinese name means one column, since a table may mix editions."""
    earlier = [column for other in (base, *others) for column in declared_columns(other.items)]
    for column in declared_columns(edition.items):
        key, path = column.path[-1], column.path
        if not _KEY.fullmatch(key) or keyword.iskeyword(key):
            template = N_("expected a key of small letters, digits and _, such as charging_pct")
            yield path, phrase(template)
        elif _is_taken(column, earlier):
            yield path, phrase('"{key}" already means something else; choose another key', key=key)
        elif (unit := _unit_before(column, earlier)) != column.unit:
            template = N_('{key} is already a column in "{unit}"; use that unit, or another key')
            yield (*path, "unit"), phrase(template, key=key, unit=unit)
        elif other := _with_same_header(column, earlier):
            template = N_('"{name}" is already a header of {other}; choose another Chinese name')
            yield (*path, "name"), phrase(template, name=column.chinese, other=other)
        earlier.append(column)


def _is_taken(column: ItemColumn, earlier: Sequence[ItemColumn]) -> bool:
    if twin := next((other for other in earlier if other.name == column.name), None):
        return (twin.unit is None) != (column.unit is None)
    if ours := OUR_COLUMNS.get(column.name):
        if column.unit is None:
            return False  # the tyre or brake score
        return ours.shown != "everywhere" or ours.unit is None  # a public figure may be scored
    named = schema_of(VehicleRow).field_for(column.name)
    return bool(named) or column.path[-1] in _RESERVED or hasattr(VehicleRow, column.name)


def _unit_before(column: ItemColumn, earlier: Sequence[ItemColumn]) -> str | None:
    ours = OUR_COLUMNS.get(column.name) if column.unit is not None else None
    units = (other.unit for other in earlier if other.name == column.name)
    return next(units, ours.unit if ours else column.unit)


def _with_same_header(column: ItemColumn, earlier: Sequence[ItemColumn]) -> str | None:
    if column.name in OUR_COLUMNS:
        return None
    others = (other for other in earlier if other.name not in (column.name, *OUR_COLUMNS))
    same = (other.name for other in others if folded(other.chinese) == folded(column.chinese))
    return schema_of(VehicleRow).field_for(column.chinese) or next(same, None)


def _in_limits(edition: "Edition", base: "Edition") -> Iterator[Fault]:
    columns = schema_of(row_type_with([edition.items])).columns
    figures = {name for name, column in columns.items() if column.unit is not None}
    named: list[tuple[str, ...]] = [
        ("limits", name) for name in edition.limits if name not in base.limits
    ]
    named += [("conditions", g, name) for g, asked in edition.conditions.items() for name in asked]
    for path in (path for path in named if path[-1] not in figures):
        yield path, phrase('"{found}" is no column of figures', found=path[-1])
    for name, limit in edition.limits.items():
        if "all" not in limit.usual or limit.usual.keys() - {"all", *GROUPS}:
            template = N_("expected a range for all, and any others for bev, phev or fuel")
            yield ("limits", name, "usual"), phrase(template)


def _in_factor_tables(edition: "Edition") -> Iterator[Fault]:
    for section in FACTOR_TABLES:
        keys: dict[str, str] = {}
        for key, row in getattr(edition, section).rows.items():
            for name in (key, row.name, *row.aliases):
                if (other := keys.setdefault(folded(name), key)) != key:
                    template = N_('"{name}" is already a name of the row {other}')
                    yield (section, "rows", key), phrase(template, name=name, other=other)
    for key in (key for key in edition.battery_packs.rows if ALL_CHEMISTRIES.get(key) != key):
        known = ", ".join(map(ALL_CHEMISTRIES, ALL_CHEMISTRIES.usual))
        yield ("battery_packs", "rows", key), phrase(_UNKNOWN, found=key, known=known)
    for key in edition.fuel_supply.rows.keys() ^ edition.fuel_combustion.rows.keys():
        section = "fuel_supply" if key in edition.fuel_supply.rows else "fuel_combustion"
        template = N_("a fuel needs a row in both fuel_supply and fuel_combustion")
        yield (section, "rows", key), phrase(template)
    for key, shares in edition.shares.pct.items():
        if key not in edition.materials.rows or len(shares) < len(GROUPS):
            template = N_("expected a row of `materials`, with a share for bev, phev and fuel")
            yield ("shares", "pct", key), phrase(template)
