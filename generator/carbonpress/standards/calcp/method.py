"""CALCP's method, for one car (3.2) and for a maker's average (3.3)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import GRAMS_PER_KG, WH_PER_KWH, ZERO, fixed, percent, rounded, total
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Activity, Factor, Itemised, Ledger, Line, Measure, words
from carbonpress.core.problems import N_, Problems, bilingual, phrase
from carbonpress.core.release import Release, strictest
from carbonpress.core.slugs import slug
from carbonpress.standards.calcp import forms
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms import CalcpLine, PublishedResult, VehicleRow, VolumeRow
from carbonpress.standards.common import checks
from carbonpress.standards.common.cars import BODIES, CAR_G_PER_KM, check_car, check_lines
from carbonpress.standards.common.checks import Limit, check_ratio
from carbonpress.standards.common.wording import column_name, keyed
from carbonpress.standards.protocol import Result


def size_class(row: VehicleRow, edition: Edition, problems: Problems) -> str | None:
    """Find the class. A given one that the schedule does not allow must be confirmed."""
    body, wheelbase, length = BODIES.get(row.body or ""), row.wheelbase_mm, row.length_mm
    if not (body and wheelbase):
        return row.size_class
    fitting = edition.size_classes.fitting(body, wheelbase, length)
    if row.size_class and row.size_class not in fitting:
        template = N_("found {found}, but schedule 6 gives {fitting} for this body and size")
        place, names = row.origin.at("size_class"), ", ".join(fitting) or "—"
        name, given = column_name(VehicleRow, "size_class"), row.size_class
        problems.doubt(place, template, name, given, found=given, fitting=names)
    return row.size_class or next(iter(fitting), None)


PARTS = ("parts", "lead_acid", "li_ion", "tyres", "fluids")


def materials(
    row: VehicleRow, entries: Sequence[CalcpLine], edition: Edition, problems: Problems
) -> Itemised:
    """Formula 2: the sum of the five parts."""
    given = {part: [entry for entry in entries if entry.kind == part] for part in PARTS}
    lines = {
        part: [line for entry in own for line in edition.material_lines(entry, problems)]
        for part, own in given.items()
    }
    if row.has_traction_battery:
        lines["li_ion"] = lines["li_ion"] or _pack(row, edition, problems)
    elif given["li_ion"]:
        template = N_("CALCP counts no traction battery in a {powertrain} car, which {row} is")
        place, kind = given["li_ion"][0].origin.at("kind"), keyed("powertrain", row.powertrain)
        problems.error(place, template, powertrain=kind, row=row.origin.place)
    omissions = tuple(part for part in PARTS if part != "li_ion" and not given[part])
    place = row.origin.at("inventory")
    for part in omissions:
        if part == "parts":
            template = N_('"{name}" has no parts line, and CALCP has no default for the parts')
            problems.error(place, template, name=row.inventory)
        else:
            said = N_('"{name}" has no {kind} line; that part and its replacements are left out')
            kind = bilingual(part, forms.KINDS[part].chinese)
            problems.warning(place, said, name=row.inventory, kind=kind)
    every = tuple(line for part in PARTS for line in lines[part])
    return Itemised(every, edition.rounding.places, omissions)


def _pack(row: VehicleRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formula 6: capacity × the pack's factor."""
    if not (row.battery_kwh and row.battery_chemistry):
        template = N_("give battery_chemistry and battery_kwh, or li_ion lines in the inventory")
        name = "battery_chemistry" if row.battery_kwh else "battery_kwh"
        problems.error(row.origin.at(name), template)
        return []
    packs, chemistry = edition.factors.battery_packs, row.battery_chemistry
    capacity = Activity(row.battery_kwh, "kWh", words("declared.value"), "row")
    return [Line("li_ion", "pack", packs.name(chemistry), capacity, packs.factor(chemistry))]


def check_mass(row: VehicleRow, stage: Itemised, edition: Edition, problems: Problems) -> None:
    """Compare the inventory with the kerb mass. Nothing else would show a missing material."""
    if row.curb_mass_kg is None:
        return
    by_capacity = any(line.kind == "pack" for line in stage.lines)
    listed = total(line.activity.quantity for line in stage.lines if line.kind != "pack")
    listed += (row.battery_mass_kg or ZERO) if by_capacity else ZERO
    excess_pct = percent(listed - row.curb_mass_kg, row.curb_mass_kg)
    unweighed = by_capacity and not row.battery_mass_kg
    if (excess_pct if unweighed else abs(excess_pct)) > edition.mass_check.within_pct:
        said = N_("found {found} kg, but the inventory and the battery come to {listed} kg")
        place, kg = row.origin.at("curb_mass_kg"), row.curb_mass_kg
        problems.doubt(place, said, "unlisted_kg", kg - listed, found=kg, listed=fixed(listed, 0))


def production(entries: Sequence[CalcpLine], edition: Edition, problems: Problems) -> Itemised:
    """Formula 9, or else schedule 3's figure for the whole stage."""
    energy = [entry for entry in entries if entry.kind == "energy"]
    welding = [entry for entry in entries if entry.kind == "welding"]
    lines = [line for used in energy for line in edition.energy_lines(used, "production", problems)]
    lines += [_welding(entry, problems) for entry in welding]
    if welding and not energy:
        template = N_("the production default includes welding; add energy lines, or drop this one")
        problems.error(welding[0].origin.at("kind"), template)
    return Itemised(tuple(lines or [edition.default_production()]), edition.rounding.places)


def _welding(entry: CalcpLine, problems: Problems) -> Line:
    """Count the CO₂ that escapes as shielding gas."""
    escaped = entry.in_unit("kg", problems).activity
    factor = Factor(Decimal(1), words("calcp_formula", number=9), "default")
    return Line("production", "welding", words("welding"), escaped, factor)


def replacements(row: VehicleRow, fitted: Itemised, edition: Edition) -> Iterator[Line]:
    """Formulas 11 to 13. What goes in is what the car was `fitted` with."""

    def changed(line: Line, item: str) -> Line:
        return line._replace(coefficient=Decimal(edition.changes.of(item, row.powertrain)))

    yield from (changed(_one_set(line, row, edition), "tyres") for line in fitted.of("tyres"))
    yield from (changed(line, "lead_acid") for line in fitted.of("lead_acid"))
    fluids = (line for line in fitted.of("fluids") if line.kind in edition.changes.fluids)
    yield from (changed(line, line.kind) for line in fluids)


def _one_set(line: Line, row: VehicleRow, edition: Edition) -> Line:
    """Take the spare off a line of tyres: formula 7 counts it, and formula 11 does not."""
    count, changed = row.tyre_count or edition.tyres.fitted, edition.tyres.changed_at_a_time
    mass = line.activity.quantity
    measures = (Measure(mass / count, "kg"), Measure(Decimal(changed), words("unit.tyre")))
    activity = line.activity._replace(quantity=mass * changed / count, measures=measures)
    return line._replace(activity=activity)


def escapes(entries: Sequence[CalcpLine], edition: Edition, problems: Problems) -> Iterator[Line]:
    """Count the last term of formula 13: the refrigerant's mass × its GWP."""
    for entry in (entry for entry in entries if entry.kind == "fluids"):
        fluid, place = edition.factors.materials.names.get(entry.item), entry.origin.at("gwp")
        if fluid not in edition.changes.fluids:
            rows = edition.factors.materials.rows
            known = ", ".join(f"{key} ({rows[key].name})" for key in edition.changes.fluids)
            template = N_('found "{found}"; expected a fluid of schedule 2: {known}')
            problems.error(entry.origin.at("item"), template, found=entry.item, known=known)
        elif fluid != "refrigerant" and entry.gwp is not None:
            problems.error(place, "only the refrigerant has a GWP; empty this cell")
        elif fluid == "refrigerant" and entry.gwp is None:
            checks.report_empty(entry, "gwp", phrase("the refrigerant"), problems)
        elif fluid == "refrigerant":
            mass = entry.in_unit("kg", problems).activity
            gwp = Factor(entry.gwp or ZERO, words("declared.gwp"), "inventory")
            times = Decimal(edition.changes.refrigerant_escapes)
            yield Line("fluids", "escape", words("escape", name=entry.item), mass, gwp, times)


def fuel_cycle(row: VehicleRow, edition: Edition) -> dict[str, Itemised]:
    """Formulas 14 and 15 for the supply, and 16 and 17 for the burning of a liquid fuel."""
    energy, supplied, burnt = edition.factors.energy, [], []
    for key, used in _consumption(row, edition.lifetime.km):
        supplied.append(Line("fuel_production", key, energy.name(key), used, energy.factor(key)))
        if key != "electricity":
            factor = edition.combustion.factor(key)
            burnt.append(Line("fuel_use", key, energy.name(key), used, factor))
    stages = {"fuel_production": supplied, "fuel_use": burnt}
    return {key: Itemised(tuple(lines), edition.rounding.places) for key, lines in stages.items()}


def _consumption(row: VehicleRow, life_km: Decimal) -> Iterator[tuple[str, Activity]]:
    """Work out FC × L / 100. A plug-in hybrid's L is split by its utility factor."""
    electric_km = life_km * (row.utility_factor_pct or ZERO) / 100
    for key, per_100km, unit, km in (  # `row.check` allows only those of the car's powertrain
        (row.liquid_fuel, row.fuel_l_per_100km, "L", life_km),
        (row.liquid_fuel, row.fuel_state_b_l_per_100km, "L", life_km - electric_km),
        ("electricity", row.electricity_kwh_per_100km, "kWh", life_km),
        ("electricity", row.electricity_state_a_kwh_per_100km, "kWh", electric_km),
    ):
        if per_100km:
            yield key, Activity.of_use(per_100km, unit, km, words("declared.value"))


_LITRES, _KWH = Limit.of((1, 40), (2.5, 20)), Limit.of((3, 60), (7, 35))
_CELLS = {
    "fuel_l_per_100km": _LITRES,
    "fuel_state_b_l_per_100km": _LITRES,
    "electricity_kwh_per_100km": _KWH,
    "electricity_state_a_kwh_per_100km": _KWH,
    "utility_factor_pct": Limit.of((2, 100), (15, 100)),
    "battery_kwh": Limit.of((0.1, 300), (5, 100), bev=(5, 180), hev=(0.1, 8)),
}
_WH_PER_KG = Limit.of((5, 600), (55, 280), hev=(10, 150))
_ROLES = dict.fromkeys(PARTS, "material") | {"fluids": "fluid", "energy": "energy"}
CYCLES = {
    "vehicle_cycle": ("materials", "production", "maintenance"),  # formula 1
    "fuel_cycle": ("fuel_production", "fuel_use"),
}


@dataclass(frozen=True)
class Vehicle(Result):
    row: VehicleRow
    entries: Sequence[CalcpLine]
    ledger: Ledger
    size_class: str | None
    edition: Edition

    @property
    def address(self) -> str:
        return f"calcp/vehicles/{slug(self.id)}/"

    @property
    def cycles_kgco2e(self) -> dict[str, Decimal]:
        stages = self.ledger.stages
        return {name: total(stages[key].kgco2e for key in keys) for name, keys in CYCLES.items()}

    @property
    def g_per_km(self) -> Decimal:
        grams = self.ledger.kgco2e * GRAMS_PER_KG
        return rounded(grams / self.edition.lifetime.km, self.edition.results.places)

    @property
    def readings(self) -> list[Reading]:
        """Our readings of the method that this result used."""
        kinds = {line.kind for line in self.ledger.all_lines}
        terms = {line.term for line in self.ledger.all_lines}
        used = {
            "per_km": True,
            "pack_per_kwh": "pack" in kinds,
            "battery_materials": "li_ion" in terms and "pack" not in kinds,
            "default_production": "default" in kinds,
            "plant_fuels": "burning" in kinds,
            "tyre_changes": "tyres" in terms,
            "refrigerant": "escape" in kinds,
            "range_extender": self.row.powertrain == "erev",
            "size_class": self.size_class != self.row.size_class,
        }
        return [self.edition.readings[key] for key, applies in used.items() if applies]

    def check_plausible(self, problems: Problems) -> None:
        row, group, ledger = self.row, self.row.powertrain, self.ledger
        for name in (cell for cell in _CELLS if getattr(row, cell)):
            checks.check_cell(row, name, _CELLS[name], problems, group)
        if row.battery_kwh and row.battery_mass_kg:
            density = row.battery_kwh * WH_PER_KWH / row.battery_mass_kg
            name = "battery_wh_per_kg"
            check_ratio(row, name, density, _WH_PER_KG, "battery_kwh", problems, group)
        check_lines(self.entries, _ROLES, ledger, self.edition, problems)
        for entry in self.entries:
            if entry.gwp is not None:
                checks.check_gwp(entry, "gwp", entry.gwp, problems)
        plant = [line for line in ledger.all_lines if line.term == "production"]
        check_car(row, ledger.stages["materials"].kgco2e, plant, problems)
        result = self.g_per_km
        check_ratio(row, "worked_g_per_km", result, CAR_G_PER_KM, "inventory", problems, group)

    def as_json(self) -> dict[str, object]:
        """Give what the public may know: sums, and no line of the inventory."""
        stages, named = self.ledger.stages, ("maker", "model", "trim", "powertrain", "sample")
        terms = {key: stage.terms for key, stage in stages.items() if isinstance(stage, Itemised)}
        return {
            "id": self.id,
            **{name: getattr(self.row, name) for name in named},
            "size_class": self.size_class,
            "edition": self.edition.id,
            "stages_kgco2e": {key: stage.kgco2e for key, stage in stages.items()},
            "terms_kgco2e": {key: own for key, own in terms.items() if own and key not in own},
            "cycles_kgco2e": self.cycles_kgco2e,
            "g_per_km": self.g_per_km,
            "omitted": self.ledger.omissions,
        }


def evaluate(
    row: VehicleRow, entries: Sequence[CalcpLine], edition: Edition, problems: Problems
) -> Vehicle:
    fitted = materials(row, entries, edition, problems)
    check_mass(row, fitted, edition, problems)
    maintenance = (*replacements(row, fitted, edition), *escapes(entries, edition, problems))
    stages = {
        "materials": fitted,
        "production": production(entries, edition, problems),
        "maintenance": Itemised(maintenance, edition.rounding.places),  # formula 10
        **fuel_cycle(row, edition),
    }
    return Vehicle(row, entries, Ledger(stages), size_class(row, edition, problems), edition)


Model = PublishedResult | Vehicle


@dataclass(frozen=True)
class Output(Result):
    """How many of one model were made in a year: one term of formula 18."""

    row: VolumeRow
    model: Model

    @property
    def id(self) -> str:
        return f"{self.model.id}@{self.row.year}"

    @property
    def release(self) -> Release:
        return strictest((self.row.release, self.model.release))


def average_g_per_km(outputs: Sequence[Output], edition: Edition) -> Decimal:
    """Formula 18: the mean of one maker's results, weighted by volume."""
    weighted = total(output.model.g_per_km * output.row.volume for output in outputs)
    return rounded(weighted / sum(output.row.volume for output in outputs), edition.results.places)
