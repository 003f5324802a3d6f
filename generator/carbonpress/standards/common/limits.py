"""Slips of unit or decimal point in an inventory's lines. Every bound here is our judgement."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, percent, plain, rounded, total
from carbonpress.core.editions import Cited
from carbonpress.core.ledger import Ledger, Line, Text
from carbonpress.core.problems import N_, Phrase, Place, Problems, phrase
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, folded, freight_mode
from carbonpress.standards.common.checks import Limit, report_unusual
from carbonpress.standards.common.factor_sets import FactorSet
from carbonpress.standards.common.inventory import FREIGHT_UNIT, E, InventoryLine, factor_among
from carbonpress.standards.common.wording import column_name

# A unit, the default factor for it if there is one, and the limit: in % of that, or else in kgCO₂e.
FactorRange = tuple[str, Decimal | None, Limit]

_WATER = Choice({"water": ("水", "纯水", "蒸馏水", "去离子水")})  # its factor may round to 0
ANY_FLOW: FactorRange = "kg", None, Limit.of((0, 100_000), (0, 150))
_ANY_FACTOR = Limit.of((0, 10**9), (0, 5000))
_RECYCLED_PCT = Limit.of((0, 800), (2, 100))
_ENERGY_PCT = Limit.of((0, 800), (15, 250))
_CLEAN_POWER = re.compile(
    "光伏|太阳能|[风水核绿]电|再生|solar|wind|hydro|nuclear|green|renew", re.I
)
_STEAM = re.compile("蒸汽|steam", re.I)
_CLEAN_PCT = Limit.of((0, 800), (0, 250))
_FUEL_SUPPLY = Limit.of((0, 15), (0.02, 1.5))  # for each kg, L or m³. Its burning comes on top
_ANY_FREIGHT = Limit.of((0, 50), (0.002, 3))
_FREIGHT = {
    "公路": Limit.of((0, 50), (0.015, 1.5)),
    "铁路": Limit.of((0, 5), (0.002, 0.1)),
    "水运": Limit.of((0, 5), (0.002, 0.15)),
    "航空": Limit.of((0, 50), (0.3, 3)),
}
_JOURNEY_KM = Limit.of((0, 40_000), (0, 25_000))
# CO₂ and HFO-1234yf; propane, and older figures for the HFOs; the HFCs and their blends.
_REFRIGERANT_GWPS = ((0.01, 1), (3, 7), (100, 4000))
_HFC_134A_GWPS = ((1100, 1600),)


class LineFigure(NamedTuple):
    name: Phrase
    value: Decimal
    limit: Limit
    blamed: str = "factor"
    ratio: str | None = None  # its name in `confirmed`, if it is not the blamed cell's own figure

    def check(
        self, entry: InventoryLine, group: str, problems: Problems, *, spoils_sums: bool = False
    ) -> None:
        if not self.limit.is_usual(self.value, group):
            report_unusual(
                self.name,
                self.value,
                self.limit,
                group,
                entry.origin.at(self.blamed),
                problems,
                confirmed_as=self.ratio or column_name(type(entry), self.blamed),
                of_item=entry.subject,
                spoils_sums=spoils_sums,
            )


def factor_figure(
    factor: Decimal, own_unit: str, ranges: Iterable[FactorRange], otherwise: Limit
) -> LineFigure:
    """Compare a factor with the first range that its unit converts to."""
    for unit, default, limit in ranges:
        if size := converted(Decimal(1), unit, own_unit):
            return _per(factor * size, unit, _scaled(limit, default) if default else limit)
    return _per(factor, own_unit, otherwise)


def recycled_figure(factor: Decimal, new: Decimal, pct: Limit) -> LineFigure:
    return _per(factor, "kg", _scaled(pct, new))._replace(blamed="recycled_factor")


def _per(factor: Decimal, unit: str, limit: Limit) -> LineFigure:
    return LineFigure(phrase("the factor for each {unit}", unit=unit), factor, limit)


def _scaled(pct: Limit, default: Decimal) -> Limit:
    """Turn a limit's per cents into factors, so that the message is in the maker's own terms."""

    def scaled(bounds: tuple[Decimal, Decimal]) -> tuple[Decimal, Decimal]:
        low, high = (Decimal(plain(default * bound / HUNDRED)) for bound in bounds)
        return low, high

    usual = {group: scaled(bounds) for group, bounds in pct.usual.items()}
    return Limit(possible=scaled(pct.possible), usual=usual)


def energy_ranges(name: str, factors: FactorSet) -> list[FactorRange]:
    if key := factors.fuels.names.get(name):
        units = ("m³",) if factors.fuels.rows[key].unit == "m³" else ("kg", "L")
        return [(unit, None, _FUEL_SUPPLY) for unit in units]
    rows, limit = factors.energy.rows, _CLEAN_PCT if _CLEAN_POWER.search(name) else _ENERGY_PCT
    by_mass = ("kg", rows["low_pressure_steam"].factor, limit) if _STEAM.search(name) else ANY_FLOW
    return [("kWh", rows["electricity"].factor, limit), by_mass]  # the grid's serves for heat too


def check_factors(
    entries: Iterable[E],
    materials: Iterable[E],
    ledger: Ledger,
    ranges: Callable[[E], Sequence[FactorRange] | None],
    problems: Problems,
) -> None:
    """Check each line's own factors, or the publisher's that it used. A gas has no ranges."""
    for material in materials:
        _refuse_no_emissions(material, problems)
    used = {line.factor.place for line in ledger.all_lines}
    for entry in entries:
        if entry.distance_km:
            name = column_name(type(entry), "distance_km")
            journey = LineFigure(name, entry.distance_km, _JOURNEY_KM, "distance_km")
            journey.check(entry, "all", problems)
        if entry.quantity == 0 or entry.leaves_unit_in_doubt:
            continue
        factor, holder = entry.own_factor, entry
        for row in entry.publishers if factor is None else ():
            if row.origin.place in used and (found := factor_among([row], entry.counted_in)):
                factor, holder = found, replace(entry, origin=row.origin)
        own_ranges, value = ranges(entry), factor and factor.value
        if own_ranges is not None:
            for figure in _figures(entry, value, own_ranges):
                figure.check(holder if figure.blamed == "factor" else entry, "all", problems)
        elif value is not None:
            check_gwp(holder, "factor", value, problems)


def _refuse_no_emissions(material: InventoryLine, problems: Problems) -> None:
    used = {"factor": material.recycled_pct != HUNDRED, "recycled_factor": material.recycled_pct}
    for name in used if material.quantity and not _WATER.get(material.item) else ():
        if used[name] and getattr(material, name) == 0:
            template = N_("found 0, but no material is made without emissions; give its factor")
            problems.waivable_error(material.origin.at(name), template)


def _figures(
    entry: InventoryLine, factor: Decimal | None, ranges: Sequence[FactorRange]
) -> Iterator[LineFigure]:
    unit = entry.counted_in
    if unit == FREIGHT_UNIT:
        mode = freight_mode(entry.mode or "") or ""
        ranges = [(unit, None, _FREIGHT.get(mode, _ANY_FREIGHT))]
    if factor is not None and entry.recycled_pct != HUNDRED and not _WATER.get(entry.item):
        figure = factor_figure(factor, unit, ranges, _ANY_FACTOR)
        if factor or not figure.limit.possible[0]:  # else `_refuse_no_emissions` tells it
            yield figure
    if entry.recycled_pct and entry.recycled_factor:
        default = next((value for _, value, _ in ranges if value), None)
        if new := default or (factor and factor * (converted(Decimal(1), "kg", unit) or ZERO)):
            yield recycled_figure(entry.recycled_factor, new, _RECYCLED_PCT)


def check_gwp(entry: InventoryLine, name: str, gwp: Decimal, problems: Problems) -> None:
    """Doubt a GWP that its maker gave. A gas that a standard does not list is a refrigerant."""
    usual = _HFC_134A_GWPS if "134a" in folded(entry.item) else _REFRIGERANT_GWPS
    if not any(low <= float(gwp) <= high for low, high in usual):
        template = N_('a GWP of {found} is unusual for "{item}"; {usual} is usual')
        ranges = " / ".join(f"{low}–{high}" for low, high in usual)
        said = phrase(template, found=plain(gwp), item=entry.item, usual=ranges)
        column = column_name(type(entry), name)
        problems.doubt(entry.origin.at(name), said, column, gwp, of_item=entry.subject)


def kg_of(entries: Iterable[InventoryLine]) -> Decimal:
    return total(converted(entry.quantity or ZERO, entry.unit, "kg") or ZERO for entry in entries)


class CutOffRule(Cited):
    each_pct: Decimal
    all_pct: Decimal


@dataclass(frozen=True)
class CutOff:
    name: Text
    kgco2e: Decimal
    share_pct: Decimal
    factor_place: Place | None = None  # of its factor's row, if that is the publisher's


def weighed_cut_offs(
    entries: Sequence[InventoryLine],
    lines: Sequence[Line],
    ledger: Ledger,
    rules: CutOffRule,
    problems: Problems,
    *,
    limit_included: bool = False,
) -> list[CutOff]:
    """Check that what was left out is small. Each line is the maker's own estimate of an entry."""
    whole = ledger.kgco2e + total(line.kgco2e for line in lines)
    dropped = [
        CutOff(line.name, line.kgco2e, percent(line.kgco2e, whole), line.factor.place)
        for line in lines
    ]
    for entry, left_out in zip(entries, dropped, strict=True):
        share, most = left_out.share_pct, rules.each_pct
        if share > most or (share == most and not limit_included):
            template = N_("this is {found}% of the footprint; only under {most}% may be cut off")
            place = entry.origin.at("quantity")
            problems.error(place, template, found=rounded(share, 2), most=most)
    if (together := total(left_out.share_pct for left_out in dropped)) > rules.all_pct:
        template = N_(
            "the cut-off lines are {found}% of the footprint in all; at most {most}% may be"
        )
        found = rounded(together, 2)
        problems.error(entries[0].origin.place, template, found=found, most=rules.all_pct)
    return dropped
