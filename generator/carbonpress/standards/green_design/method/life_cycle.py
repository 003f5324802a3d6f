"""Annex C: the global warming potential of one car's life, from its inventory."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, ZERO, percent, rounded, total
from carbonpress.core.ledger import Activity, Factor, Itemised, Ledger, Line, noted, words
from carbonpress.core.problems import N_, Problems, bilingual, phrase
from carbonpress.intake.values import folded
from carbonpress.standards.common import checks
from carbonpress.standards.common.cars import CAR_G_PER_KM, check_car, check_lines
from carbonpress.standards.common.checks import Limit, check_ratio, kg_of
from carbonpress.standards.green_design.edition import STAGES, Edition
from carbonpress.standards.green_design.forms import KINDS, MATERIAL_LISTS, SHOPS, CarLine, CarRow
from carbonpress.standards.green_design.method.answers import Answer

_LESS_THAN = {"wheelbase_mm": "length_mm", "battery_mass_kg": "curb_mass_kg"}
# Our judgement. A pack that is only put together from cells takes little energy.
_BATTERY_MAKING_PER_KWH = Limit.of((0, 500), (0.2, 100))
_LEAK_PCT = Limit.of((0, 5000), (5, 500))
_ROLES = {
    **dict.fromkeys(MATERIAL_LISTS, "material"),
    **dict.fromkeys(("production", "battery_production"), "energy"),
    **dict.fromkeys(("emission", "leak"), "gas"),
    "fluid": "fluid",
}


def _takes_pack_factor(row: CarRow, entries: Sequence[CarLine]) -> bool:
    listed = any(entry.kind == "traction_battery" for entry in entries)
    return bool(entries and not listed and row.battery_chemistry and row.battery_kwh)


def check_inputs(
    row: CarRow, entries: Sequence[CarLine], edition: Edition, problems: Problems
) -> None:
    """Check that the row and the inventory have what the sum needs."""
    checks.check_figures(row, edition.plausible, _LESS_THAN, problems)
    by_pack = _takes_pack_factor(row, entries)
    if by_pack and row.battery_mass_kg is None:
        kind = bilingual("traction_battery", KINDS["traction_battery"].chinese)
        reason = phrase("a row whose inventory has no {kind} line", kind=kind)
        checks.report_empty(row, "battery_mass_kg", reason, problems)
    for entry in entries:
        entry.check_columns(KINDS[entry.kind], {}, problems)
        entry.check_factor_unit(problems)
        if entry.kind == "battery_production" and row.battery_kwh is None:
            checks.report_empty(row, "battery_kwh", entry.called(KINDS[entry.kind]), problems)
        elif entry.kind == "battery_production" and by_pack:
            said = N_("the pack's default includes its making; list its materials, or drop this")
            problems.error(entry.origin.at("kind"), said)


def _fluids(edition: Edition) -> list[str]:
    """List table A.6's five fluids, which table A.11 has too."""
    return [key for key in edition.changes.rows if key not in MATERIAL_LISTS]


def lines_of(entry: CarLine, row: CarRow, edition: Edition, problems: Problems) -> list[Line]:
    if entry.kind in MATERIAL_LISTS:
        lines = _material(entry, edition, problems)
    elif entry.kind == "transport":
        lines = [_freight(entry, problems)]
    elif entry.kind in ("emission", "leak"):
        lines = entry.gas_lines(entry.kind, edition.gases, problems)
        lines = [line._replace(name=noted(line.name, entry.process)) for line in lines]
    elif entry.kind == "waste":  # C.2.3 lists it, even if it has no emissions
        factor = entry.own_factor or entry.publishers_factor
        lines = [Line("waste", "", entry.item, entry.activity, factor)] if factor else []
    else:
        lines = edition.energy_lines(entry, entry.kind, problems)
    if entry.kind == "battery_production":
        kwh = row.battery_kwh or ZERO
        lines = [line._replace(activity=line.activity.times(kwh, "kWh")) for line in lines]
    return [line._replace(part=entry.part, supplier=entry.supplier) for line in lines]


def _material(entry: CarLine, edition: Edition, problems: Problems) -> list[Line]:
    schedule = edition.factors.materials
    if entry.kind == "fluid" and schedule.names.get(entry.item) not in _fluids(edition):
        known = " / ".join(schedule.rows[key].name for key in _fluids(edition))
        template = N_('found "{found}"; expected {expected}')
        problems.error(entry.origin.at("item"), template, found=entry.item, expected=known)
        return []
    lines = edition.material_lines(entry, problems)
    return [line._replace(coefficient=(entry.use_pct or HUNDRED) / HUNDRED) for line in lines]


def _freight(entry: CarLine, problems: Problems) -> Line:
    """Count a journey. Its factor is for each t·km, so its mass may be in any unit."""
    factor = entry.factor_or(None, problems)
    kg = replace(entry, factor=None).in_unit("kg", problems).activity.quantity
    activity = Activity.of_cargo(kg, entry.distance_km or ZERO, entry.data_source, "inventory")
    return Line("transport", "freight", noted(entry.item, entry.mode), activity, factor)


class LifeCycle:
    """The three stages, added up. `kwh` is the electricity for 100 km."""

    def __init__(
        self, row: CarRow, entries: list[CarLine], kwh: Answer, edition: Edition, problems: Problems
    ) -> None:
        self.row, self.entries, self.edition = row, entries, edition
        self.by_pack = _takes_pack_factor(row, entries)
        lines: dict[str, list[Line]] = {stage: [] for stage in STAGES}
        for entry in entries:
            lines[KINDS[entry.kind].stage] += lines_of(entry, row, edition, problems)
        if self.by_pack:
            lines["materials"].append(_pack(row, edition))
        if not self._of_kind("production"):
            lines["production"].insert(0, edition.default_production())
        self._escapes = [entry for entry in entries if _gives_escape(entry, edition)]
        assumed = [] if self._escapes else _escape(lines["materials"], edition)
        replaced = _replacements(lines["materials"], edition)
        lines["use"][:0] = [*_driving(kwh, edition), *replaced, *assumed]

        places = edition.places.emissions
        self.stages = {stage: Itemised(tuple(own), places) for stage, own in lines.items()}
        self.ledger = Ledger(self.stages)
        self.g_per_km = self.per_km(self.ledger.kgco2e)
        self.assumed_escape_kgco2e = total(line.kgco2e for line in assumed)
        self.gaps = _gaps(self.ledger, self.by_pack, edition)  # what the sum leaves out
        self.unsourced = [entry for entry in entries if not entry.is_sourced]

    def _of_kind(self, kind: str) -> list[CarLine]:
        return [entry for entry in self.entries if entry.kind == kind]

    def per_km(self, kgco2e: Decimal) -> Decimal:
        return rounded(kgco2e * GRAMS_PER_KG / self.edition.life.km, self.edition.places.g_per_km)

    @cached_property
    def masses_kg(self) -> dict[str, Decimal]:
        """The mass of each list of materials that there is."""
        masses = {}
        for kind in MATERIAL_LISTS:
            if own := self._of_kind(kind):
                masses[kind] = kg_of(own)
            elif self.by_pack and kind == "traction_battery":
                masses[kind] = self.row.battery_mass_kg or ZERO
        return masses

    @property
    def unevidenced(self) -> tuple[str, ...]:
        """What the report of 5.2.5 needs, though the sum can do without it."""
        named = " ".join(folded(entry.process or "") for entry in self._of_kind("production"))
        lacking = {
            "battery_data": self.by_pack,
            **{shop: not any(name in named for name in names) for shop, names in SHOPS.items()},
            "sources": bool(self.unsourced),
        }
        return tuple(name for name, is_lacking in lacking.items() if is_lacking)

    def check_masses(self, problems: Problems) -> None:
        """Check the lists' masses. A missing list is no error: it leaves the car not determined."""
        row, masses, (least, most) = self.row, self.masses_kg, self.edition.mass_balance_pct
        lists = {"curb_mass_kg": MATERIAL_LISTS, "battery_mass_kg": ("traction_battery",)}
        for name, kinds in lists.items():
            stated, listed = row.figure(name), total(masses.get(kind, ZERO) for kind in kinds)
            is_whole = all(kind in masses for kind in kinds)
            if stated and not (least if is_whole else ZERO) <= percent(listed, stated) <= most:
                place, tolerance = row.origin.at(name), HUNDRED - least
                problems.error(place, checks.imbalance(stated, row.inventory, listed, tolerance))

    def check_plausible(self, problems: Problems) -> None:
        """Check the lines, stages and result. With a gap the sums may well be low."""
        row, entries, edition = self.row, self.entries, self.edition
        check_lines(entries, _ROLES, self.ledger, edition, problems)
        if leaks := self._escapes:
            named = edition.material_named
            charge = [entry for entry in entries if named(entry.item) == "refrigerant"]
            share = percent(kg_of(leaks), kg_of(charge) or edition.cautious.refrigerant_kg)
            check_ratio(leaks[0], "leak_pct", share, _LEAK_PCT, "quantity", problems)
        production, making = self.stages["production"], self._of_kind("battery_production")
        if making and row.battery_kwh:
            kgco2e = total(line.kgco2e for line in production.of("battery_production"))
            per_kwh, limit = kgco2e / row.battery_kwh, _BATTERY_MAKING_PER_KWH
            check_ratio(making[0], "battery_making_per_kwh", per_kwh, limit, "quantity", problems)
        plant = [line for line in production.lines if line.term != "battery_production"]
        check_car(row, None if self.gaps else self.stages["materials"].kgco2e, plant, problems)
        if not self.gaps or self.g_per_km > CAR_G_PER_KM.usual_for("bev")[1]:
            value = self.g_per_km
            check_ratio(row, "worked_g_per_km", value, CAR_G_PER_KM, "inventory", problems, "bev")


def _pack(row: CarRow, edition: Edition) -> Line:
    packs, chemistry = edition.factors.battery_packs, row.battery_chemistry
    assert chemistry, "_takes_pack_factor has seen it"
    capacity = Activity(row.battery_kwh or ZERO, "kWh", words("declared.battery"), "row")
    name = packs.name(chemistry)
    return Line("traction_battery", "pack", name, capacity, packs.factor(chemistry))


def _driving(electricity: Answer, edition: Edition) -> list[Line]:
    """Table A.10: more than announced is used on the road, and some is lost in charging."""
    if not isinstance(announced := electricity.result, Decimal):
        return []
    driving, km = edition.driving, edition.life.km
    on_the_road = announced * (HUNDRED + driving.real_world_pct)
    at_the_wall = on_the_road / (HUNDRED - driving.charging_loss_pct)
    activity = Activity.of_use(at_the_wall, "kWh", km, electricity.evidence)
    grid = edition.factors.energy.factor("electricity")
    return [Line("electricity", "electricity", words("driving"), activity, grid)]


def _replacements(materials: Sequence[Line], edition: Edition) -> list[Line]:
    """Table A.11: each change is of the same materials as were first fitted."""
    changed = []
    for line in materials:
        change = edition.changes.rows.get(line.kind if line.term == "fluid" else line.term)
        if change and change.times:
            again = line._replace(activity=line.activity.times(change.times, words("unit.times")))
            changed.append(again._replace(term="replacement", part=words(f"term.{line.term}")))
    return changed


def _gives_escape(entry: CarLine, edition: Edition) -> bool:
    """Say whether a line is some refrigerant's escape. Of table A.13's gases, only CO₂ is one."""
    is_refrigerant = entry.kind == "leak" and edition.gases.names.get(entry.item) in (None, "CO2")
    return is_refrigerant and bool(entry.quantity)


def _escape(materials: Sequence[Line], edition: Edition) -> list[Line]:
    """Count the refrigerant's charge as escaping."""
    charge = [line for line in materials if (line.term, line.kind) == ("fluid", "refrigerant")]
    if not (charge and (escape := edition.changes.escape)):
        return []
    kg = total(line.activity.quantity for line in charge) * escape.charges
    activity = Activity(kg, "kg", words("our_reading"), "default")
    gwp = Factor(escape.gwp, escape.source, "default")
    return [Line("leak", "escape", escape.gas, activity, gwp)]


def _gaps(ledger: Ledger, by_pack: bool, edition: Edition) -> tuple[str, ...]:
    present = {line.term for line in ledger.all_lines}
    listed = {line.kind for line in ledger.all_lines if line.term == "fluid"}
    if not listed.issuperset(_fluids(edition)):
        present.discard("fluid")
    # C.3.2.5 asks for the battery's making apart; the pack factor has it inside.
    making = ["battery_production"] if "traction_battery" in present and not by_pack else []
    return tuple(term for term in (*MATERIAL_LISTS, *making, "electricity") if term not in present)
