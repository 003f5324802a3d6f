"""What CALCP and green design do alike for a car: its size class, its lines and their limits."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from carbonpress.core.decimals import total
from carbonpress.core.editions import BaseEdition, Cited, Frozen
from carbonpress.core.ledger import Activity, Factor, Ledger, Line, clause, listed, noted, words
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.intake.columns import Record
from carbonpress.intake.units import converted
from carbonpress.intake.values import Choice
from carbonpress.standards.common import checks
from carbonpress.standards.common.checks import FactorRange, Limit, LineFigure, check_ratio, kg_of
from carbonpress.standards.common.factor_sets import FactorSet
from carbonpress.standards.common.inventory import InventoryLine

BODIES = Choice(
    {
        "hatchback": ("两厢车", "两厢", "两厢轿车"),
        "saloon": ("轿车", "三厢车", "三厢", "三厢轿车", "sedan"),
        "suv": ("SUV",),
        "mpv": ("MPV",),
    }
)


class Span(Frozen):
    least: int | None = None
    most: int | None = None

    def holds(self, mm: Decimal) -> bool:
        """Say whether a figure fits. Of <2450, 2350-2600 and >2900, only a range has its ends."""
        if self.least and self.most:
            return self.least <= mm <= self.most
        return mm < self.most if self.most else mm > (self.least or 0)


class SizeClass(Frozen):
    wheelbase_mm: Span
    length_mm: Span


class SizeClasses(Cited):
    bodies: dict[str, dict[str, SizeClass]]

    def fitting(self, body: str, wheelbase: Decimal, length: Decimal | None) -> list[str]:
        """List the classes that fit both figures, or else the wheelbase. Classes overlap."""
        classes = self.bodies[body]
        fit = [name for name in classes if classes[name].wheelbase_mm.holds(wheelbase)]
        return [name for name in fit if length and classes[name].length_mm.holds(length)] or fit


class Combustion(Cited):
    kgco2e_per_l: dict[str, Decimal]

    def factor(self, fuel: str) -> Factor:
        source = words("calcp", clause=clause(self.clause))
        return Factor(self.kgco2e_per_l[fuel], source, "default")


class Coal(Cited):
    kinds: tuple[str, ...]


class WithFactors(BaseEdition):
    """An edition whose defaults are a factor set's."""

    factors: FactorSet
    combustion: Combustion
    coal: Coal

    def material_named(self, name: str) -> str | None:
        return self.factors.materials.names.get(name)

    def material_lines(self, entry: InventoryLine, problems: Problems) -> list[Line]:
        """Count mass × factor."""
        material = self.material_named(entry.item)
        default = self.factors.materials.factor(material) if material else None
        entry = entry.in_unit("kg", problems)
        factor = entry.factor_or(default, problems)
        whole = Line(entry.kind, material or "", entry.item, entry.activity, factor)
        return entry.split_recycled(whole)

    def energy_lines(self, entry: InventoryLine, term: str, problems: Problems) -> list[Line]:
        """Count E × CEF for the supply and, for a fuel, E × NCV × CEF′ for its burning."""
        supplies, fuels = self.factors.energy, self.factors.fuels
        fuel = fuels.names.get(entry.item)
        supply = "coal" if fuel in self.coal.kinds else supplies.names.get(entry.item)
        if supply == "coal" and not fuel:
            kinds = ", ".join(f"{key} ({fuels.rows[key].name})" for key in self.coal.kinds)
            template = N_('found "{found}"; expected the kind of coal, for its heat value: {kinds}')
            problems.error(entry.origin.at("item"), template, found=entry.item, kinds=kinds)
        if fuel in self.combustion.kgco2e_per_l and converted(Decimal(1), entry.unit, "L"):
            unit, burning = "L", self.combustion.factor(fuel)
        elif fuel:
            unit, burning = fuels.rows[fuel].unit, fuels.combustion(fuel)
        else:
            unit, burning = supplies.rows[supply].unit if supply else entry.unit, None
        entry = entry.in_unit(unit, problems)
        if burning:  # the publisher's factor includes the burning, which would count twice
            entry = replace(entry, publishers=())
        default = supplies.factor(supply) if supply and supplies.rows[supply].unit == unit else None
        name = noted(entry.item, entry.process)
        supplied = Line(term, "supply", name, entry.activity, entry.factor_or(default, problems))
        if burning is None:
            return [supplied]
        burnt = supplied._replace(kind="burning", name=words("burning", name=name), factor=burning)
        return [supplied, burnt]

    def default_production(self) -> Line:
        """Count schedule 3's figure for making one vehicle."""
        table = self.factors.production
        unit = listed(table.rows["vehicle"].unit)
        one = Activity(Decimal(1), unit, clause(table.clause), "default")
        return Line("production", "default", table.name("vehicle"), one, table.factor("vehicle"))


# Every bound here is our judgement.
_ANY_MATERIAL = Limit.of((0.001, 100_000), (0.1, 150))
_MATERIAL_PCT = Limit.of((2, 800), (25, 300))
_FLUID_KG = {
    "lubricant": Limit.of((0, 200), (0.1, 25)),
    "brake_fluid": Limit.of((0, 50), (0.2, 3)),
    "coolant": Limit.of((0, 200), (1, 40)),
    "refrigerant": Limit.of((0, 20), (0.1, 3)),
    "washer_fluid": Limit.of((0, 100), (0.3, 10)),
}
_CAR_MATERIALS = Limit.of((0, 200_000), (1200, 60_000))
_CAR_PRODUCTION = Limit.of((0, 20_000), (30, 3000))
_PLANT_KWH = Limit.of((0, 10**6), (20, 10**6))  # too much of it shows in the stage
CAR_G_PER_KM = Limit.of((10, 2000), (90, 800), bev=(60, 500))


def check_lines(
    entries: Sequence[InventoryLine],
    roles: Mapping[str, str],
    ledger: Ledger,
    edition: WithFactors,
    problems: Problems,
) -> None:
    """Check the lines. `roles` tells which kinds are a "material", "fluid", "energy" or "gas"."""

    def ranges(entry: InventoryLine) -> Sequence[FactorRange] | None:
        role, key = roles.get(entry.kind), edition.material_named(entry.item)
        if role in ("material", "fluid"):
            default = edition.factors.materials.factor(key).value if key else None
            return [("kg", default, _MATERIAL_PCT if key else _ANY_MATERIAL)]
        if role == "energy":
            return checks.energy_ranges(entry.item, edition.factors)
        return None if role == "gas" else [checks.ANY_FLOW]

    materials = [entry for entry in entries if roles.get(entry.kind) in ("material", "fluid")]
    checks.check_factors(entries, materials, ledger, ranges, problems)
    # A fluid counts again at every change. It may be on several lines.
    fluids = [entry for entry in entries if roles.get(entry.kind) == "fluid"]
    for fluid, limit in _FLUID_KG.items():
        own = [entry for entry in fluids if edition.material_named(entry.item) == fluid]
        if kg := kg_of(own):
            name = phrase('the mass of "{name}" in kg', name=own[0].item)
            LineFigure(name, kg, limit, "quantity", "fluid_kg").check(own[0], "all", problems)


def check_car(
    row: Record, materials: Decimal | None, plant: Sequence[Line], problems: Problems
) -> None:
    """Check what the making of a car adds up to: its materials if all are listed, and its plant."""
    power = [line.activity.quantity for line in plant if line.activity.unit == "kWh"]
    for name, value, limit in (
        ("car_materials_kgco2e", materials, _CAR_MATERIALS),
        ("plant_kgco2e", total(line.kgco2e for line in plant), _CAR_PRODUCTION),
        ("plant_kwh", total(power) if power else None, _PLANT_KWH),
    ):
        if value is not None:
            check_ratio(row, name, value, limit, "inventory", problems)
