"""Checks of a row and its inventory: the impossible is an error, and the unusual a doubt."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, percent, places_of, plain, rounded, total
from carbonpress.core.editions import Cited, Frozen
from carbonpress.core.ledger import Ledger, Line, Text
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice, folded, freight_mode
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.factor_sets import FactorSet
from carbonpress.standards.common.inventory import FREIGHT_UNIT, E, InventoryLine, factor_among
from carbonpress.standards.common.wording import column_label, column_name


def report_empty(record: Record, name: str, reason: Phrase, problems: Problems) -> None:
    label = column_label(type(record), name)
    template = N_("{name} is empty; {reason} needs it")
    problems.error(record.origin.at(name), template, name=label, reason=reason)


def report_repeat(line: Record, name: str, first: Record, problems: Problems) -> None:
    template = N_('"{found}" is also on row {other}; keep one line for it')
    found, other = getattr(line, name), first.origin.place.row
    problems.error(line.origin.at(name), template, found=found, other=other)


def imbalance(kg: Decimal, inventory: str | None, listed_kg: Decimal, pct: Decimal) -> Phrase:
    """Say that an inventory's masses do not add up to within `pct`."""
    said = N_("found {kg} kg, but {inventory} accounts for {sum} kg; expected them within {pct}%")
    return phrase(said, kg=kg, inventory=inventory, sum=plain(listed_kg, 3), pct=pct)


def agrees(given: Decimal, worked: Decimal, places: int) -> bool:
    """Compare to the given figure's last place, or the standard's last if that comes sooner."""
    last = min(places, places_of(given))
    return rounded(given, last) == rounded(worked, last)


def settle(
    row: Record, name: str, worked: Decimal | None, places: int, basis: Phrase, problems: Problems
) -> Decimal | None:
    """Give the worked-out figure, checked against the row's. Without one, give the row's."""
    given: Decimal | None = getattr(row, name, None)  # a mode that an edition adds has no column
    if worked is None or given is None:
        return worked if given is None else rounded(given, places)
    if not agrees(given, worked, places):
        report_mismatch(row, name, rounded(worked, places), basis, problems)
    return worked


def report_mismatch(
    row: Record, name: str, worked: object, basis: Phrase, problems: Problems
) -> None:
    said = N_("found {given}, but {worked} follows from {basis}; correct one, or empty this cell")
    problems.error(row.origin.at(name), said, given=getattr(row, name), worked=worked, basis=basis)


_Range = tuple[float, float]
Bounds = tuple[Decimal, Decimal]
Ratio = tuple[str, Decimal, str]  # its name, its value, and the likeliest cell to be wrong


class Limit(Frozen):
    possible: Bounds
    usual: dict[str, Bounds]  # for "all", and for any group that differs

    @classmethod
    def of(cls, possible: _Range, usual: _Range, **groups: _Range) -> "Limit":
        return cls.model_validate({"possible": possible, "usual": {"all": usual, **groups}})

    def usual_for(self, group: str) -> Bounds:
        return self.usual.get(group) or self.usual["all"]

    def is_usual(self, value: Decimal, group: str) -> bool:
        low, high = self.usual_for(group)
        return low <= value <= high


class Checked(NamedTuple):
    """A figure, with the limit that it should keep."""

    name: Phrase
    value: Decimal
    limit: Limit
    confirmed_as: str | Phrase | None = None  # its name in `confirmed`, if `name` is a description
    of_item: str = ""
    unit: str = ""

    def report(
        self, place: Place, problems: Problems, group: str = "all", *, spoils_sums: bool = False
    ) -> None:
        """Report it, unless it is usual. With `spoils_sums`, an impossible one stops scoring."""
        name, value, limit, confirmed_as, item, unit = self
        (least, most), (low, high) = limit.possible, limit.usual_for(group)
        found = {"name": name, "found": plain(value, 3 if abs(value) >= 1 else 6)}
        if not least <= value <= most:
            said = N_("{name} is {found}; expected {least} to {most}. Check its unit and decimals")
            report = problems.error if spoils_sums else problems.waivable_error
            report(place, said, **found, least=least, most=f"{most} {unit}".rstrip())
        elif not low <= value <= high:
            said = N_("{name} is {found}, which is unusual; {least} to {most} is usual")
            values = {**found, "least": low, "most": high}
            problems.doubt(place, said, confirmed_as or name, value, of_item=item, **values)


def check_ratio(
    record: Record,
    name: str,
    value: Decimal,
    limit: Limit,
    blamed: str,
    problems: Problems,
    group: str = "all",
) -> None:
    """Check a figure that is worked out, and named under `worked_out` in the locale files."""
    if not limit.is_usual(value, group):
        called = bilingual(*(messages(language)(f"worked_out.{name}") for language in ("en", "zh")))
        Checked(called, value, limit, name).report(record.origin.at(blamed), problems, group)


def check_cell(
    row: Record, name: str, limit: Limit, problems: Problems, group: str = "all"
) -> None:
    if (value := getattr(row, name)) is not None and not limit.is_usual(value, group):
        _cell(row, name, limit).report(row.origin.at(name), problems, group)


def _cell(row: Record, name: str, limit: Limit) -> Checked:
    unit = schema_of(type(row)).columns[name].unit or ""
    return Checked(column_name(type(row), name), getattr(row, name), limit, unit=unit)


def check_figures(
    row: Record, possible: Mapping[str, Bounds], less_than: Mapping[str, str], problems: Problems
) -> None:
    """Check each figure's range, then the pairs in `less_than`. A wrong unit is told once."""
    sound = {name: getattr(row, name) for name in (*possible, *less_than, *less_than.values())}
    for name, bounds in possible.items():
        if sound[name] is not None and not bounds[0] <= sound[name] <= bounds[1]:
            limit = Limit(possible=bounds, usual={"all": bounds})
            _cell(row, name, limit).report(row.origin.at(name), problems, spoils_sums=True)
            del sound[name]
    for name, other in less_than.items():
        value, most = sound.get(name), sound.get(other)
        if value and most and value >= most:
            template = N_("found {found}; expected less than {other}, which is {limit}")
            larger = column_name(type(row), other)
            problems.error(row.origin.at(name), template, found=value, other=larger, limit=most)


# A unit, the default factor for it if there is one, and the limit: in % of that, or else in kgCO₂e.
FactorRange = tuple[str, Decimal | None, Limit]

# The bounds here are our judgement.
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
        name, value, limit, blamed, ratio = self
        if not limit.is_usual(value, group):
            confirmed_as = ratio or column_name(type(entry), blamed)
            figure = Checked(name, value, limit, confirmed_as, entry.subject)
            figure.report(entry.origin.at(blamed), problems, group, spoils_sums=spoils_sums)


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

    def scaled(bounds: Bounds) -> Bounds:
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
        template = N_("cut-off lines are {found}% of the footprint in all; the limit is {most}%")
        found = rounded(together, 2)
        problems.error(entries[0].origin.place, template, found=found, most=rules.all_pct)
    return dropped
