"""Formulas 2 to 19: an inventory's entries and the use stage, as lines of the ledger."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from typing import Any, NamedTuple

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, MJ_PER_KWH, ZERO, plain, rounded, total
from carbonpress.core.ledger import Activity, Factor, Itemised, Line, Provenance, Text, noted, words
from carbonpress.core.problems import N_, Phrase, Problems, phrase
from carbonpress.core.workings import named
from carbonpress.intake.units import converted
from carbonpress.standards.common.checks import report_mismatch
from carbonpress.standards.common.factor_sets import Fuel
from carbonpress.standards.common.wording import column_name
from carbonpress.standards.tyre.edition import Edition, cited
from carbonpress.standards.tyre.forms import BY_AIR, ROUTES, TyreLine, TyreRow

# A measured heat value further than this from the table's is in another unit.
_HEAT_VALUE_RATIO = 2


class Counted(NamedTuple):
    """An entry of the inventory, with the lines that it adds to the ledger."""

    entry: TyreLine
    lines: list[Line]
    dqr: Decimal | None

    @property
    def kgco2e(self) -> Decimal:
        return total(line.kgco2e for line in self.lines)


def count_entry(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> Counted:
    entry = _with_time_grade(entry, edition, problems)
    if entry.kind == "material":
        lines = _material(entry, edition, problems)
    elif entry.kind == "energy":
        lines = _energy(entry, "production", edition, problems)
    elif entry.kind == "emission":
        lines = entry.gas_lines("production", edition.gases, problems)
    elif entry.kind == "disposal":
        lines = _disposal(entry, row, edition, problems)
    elif entry.mode:
        lines = _leg(entry, row, edition, problems)
    else:
        factor = entry.factor_or(None, problems)
        lines = [Line("production", entry.kind, entry.item, entry.activity, factor)]
    lines = [line._replace(part=entry.process, supplier=entry.supplier) for line in lines]
    return Counted(entry, lines, _dqr(entry, edition, problems))


def _energy(entry: TyreLine, term: str, edition: Edition, problems: Problems) -> list[Line]:
    """Count an energy's supply and, for a fuel, its burning.

    Unlike the cars' `energy_lines`, this knows densities and measured heat values, takes its
    supply factors from the tyre's edition, and refuses an energy that the standard does not list.
    """
    if (carrier := edition.carriers.get(name := entry.item)) is None:
        template = N_(
            'found "{found}"; expected one of {known}. '
            "For anything else, give an auxiliary line and an emission line"
        )
        place = entry.origin.at("energy" if entry.energy else "item")
        problems.error(place, template, found=name, known="、".join(edition.carriers.usual))
        return []
    liquid = edition.fuels.get(carrier)

    def amount_in(unit: str) -> Activity:
        """Convert the amount. A liquid may be given by mass or by volume."""
        quantity = converted(entry.quantity or ZERO, entry.unit, unit)
        other = converted(entry.quantity or ZERO, entry.unit, "L" if unit == "kg" else "kg")
        if liquid and other is not None:
            quantity = other * liquid.density if unit == "kg" else other / liquid.density
        if quantity is None:
            entry.expect_unit(unit, problems)
            return entry.activity
        return entry.activity._replace(quantity=quantity, unit=unit)

    if factor := entry.own_factor:
        amount = entry.activity
    elif carrier == "electricity":
        amount = amount_in("kWh")
        factor = Factor(edition.grid.kgco2e_per_kwh, edition.grid.source, "default")
    elif liquid:
        amount, factor = amount_in("L"), Factor(liquid.supply, words("our_reading"), "default")
    else:
        template = N_('the standard has no factor for supplying "{name}"; give one, and its source')
        problems.error(entry.origin.at("factor"), template, name=name)
        amount, factor = entry.activity, Factor(ZERO, None, "default")
    if fuel := edition.factors.fuels.rows.get(carrier):
        burning = _burning(fuel, entry, cited(edition.fuel_table), problems)
        return [
            Line(term, carrier, noted(name, words("supply")), amount, factor),
            Line(term, "burning", noted(name, words("combustion")), amount_in(fuel.unit), burning),
        ]
    if entry.heat_value is not None:
        problems.error(entry.origin.at("heat_value"), "only a fuel has a heat value")
    return [Line(term, carrier, name, amount, factor)]


def _burning(fuel: Fuel, entry: TyreLine, source: Text, problems: Problems) -> Factor:
    """Give the factor for burning a fuel. A measured heat value replaces the table's."""
    usual, unit = fuel.heat_value, fuel.heat_value_unit
    if (measured := entry.heat_value) is not None:
        if not usual / _HEAT_VALUE_RATIO < measured < usual * _HEAT_VALUE_RATIO:
            template = N_("found {found}; expected about {usual} {unit}")
            place = entry.origin.at("heat_value")
            problems.error(place, template, found=measured, usual=usual, unit=unit)
        fuel = fuel.model_copy(update={"heat_value": measured})
        source = words("heat_value", value=measured, unit=unit, source=source)
    return Factor(fuel.kgco2_per_unit, source, "default")


def _material(entry: TyreLine, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 2 to 4."""
    entry.expect_unit("kg", problems)
    factor, use = entry.factor_or(None, problems), (entry.use_pct or HUNDRED) / HUNDRED
    whole = Line("materials", "material", entry.item, entry.activity, factor, use)
    places = edition.places.material_factor
    return [
        line._replace(factor=line.factor._replace(value=rounded(line.factor.value, places)))
        for line in entry.split_recycled(whole)
    ]


def _disposal(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formula 19, for one route."""
    if (route := ROUTES.get(entry.item)) is None:
        template = N_('found "{found}"; expected {expected}')
        known = " / ".join(ROUTES.usual)
        problems.error(entry.origin.at("item"), template, found=entry.item, expected=known)
        return []
    if entry.share_pct is None:
        rule = edition.disposal
        activity = Activity.of_share(row.mass_kg, rule.pct[route], cited(rule), "default")
    else:
        activity = Activity.of_share(row.mass_kg, entry.share_pct, entry.data_source, "inventory")
    factor = replace(entry, unit="kg").factor_or(None, problems)
    return [Line("disposal", route, entry.item, activity, factor)]


def _leg(entry: TyreLine, row: TyreRow, edition: Edition, problems: Problems) -> list[Line]:
    """Formulas 5 and 6: this cargo's share of the whole trip's energy, or a factor per t·km."""
    mass_kg = row.mass_kg if entry.mass_kg is None else entry.mass_kg
    cargo = Activity.of_cargo(mass_kg, leg_km(entry, edition), entry.data_source, "inventory")
    if entry.energy is None:
        factor = entry.factor_or(None, problems)
        return [Line("transport", "freight", entry.mode or "", cargo, factor)]
    if not entry.trip_tkm or cargo.quantity > entry.trip_tkm:
        template = N_("found {found}, but this cargo alone makes {cargo} t·km")
        place = entry.origin.at("trip_tkm")
        problems.error(place, template, found=entry.trip_tkm, cargo=plain(cargo.quantity))
        return []
    share, lines = named(cargo.quantity / entry.trip_tkm, "trip_share", subject=entry.mode), []
    for line in _energy(replace(entry, item=entry.energy), "transport", edition, problems):
        name = words("leg", mode=entry.mode, energy=line.name)
        lines.append(line._replace(name=name, activity=line.activity.times(share, "%")))
    return lines


def leg_km(entry: TyreLine, edition: Edition) -> Decimal:
    """Give a leg's distance. A flight is longer than its great circle."""
    detour = edition.air.detour_km if BY_AIR.search(entry.mode or "") else ZERO
    return (entry.distance_km or ZERO) + detour


def _with_time_grade(entry: TyreLine, edition: Edition, problems: Problems) -> TyreLine:
    """Fill in the time grade of a line that gives its data's age."""
    if entry.years_past_validity is None:
        return entry
    worked = 1 + sum(entry.years_past_validity > n for n in edition.quality.years_past_validity)
    if entry.time_grade not in (None, worked):
        basis = column_name(TyreLine, "years_past_validity")
        report_mismatch(entry, "time_grade", worked, basis, problems)
    return replace(entry, time_grade=worked)


def _dqr(entry: TyreLine, edition: Edition, problems: Problems) -> Decimal | None:
    """Rate a line's data. None for a line with no grades."""
    grades = (entry.time_grade, entry.technology_grade, entry.geography_grade, entry.source_grade)
    if not (entry.data_type and all(grades)):
        return None
    dqr = Decimal(sum(filter(None, grades))) / len(grades)
    most = edition.quality.most[entry.data_type]
    if dqr > most:
        said = N_("these grades make a DQR of {found}; annex E's limit for such data is {most}")
        problems.error(entry.origin.at("data_type"), said, found=dqr, most=most)
    return dqr


_MM_PER_CM = 10
_DECLARED = words("declared.tyre")
# The row's figures that no default replaces.
DIMENSIONS = (
    "rolling_resistance_n_per_kn",
    "load_capacity_t",
    "outer_diameter_mm",
    "rim_diameter_mm",
    "tread_depth_mm",
    "wear_indicator_mm",
    "tread_density_g_per_cm3",
    "contact_width_mm",
    "void_ratio",
)
# Measured values that describe the tyre, and those that describe the vehicle and its driving.
OF_THE_TYRE = ("life_km", "worn_rolling_resistance_n_per_kn", "inertia_kg_m2", "mass_loss_kg")
OF_THE_SCENARIO = (
    *("load_pct", "acceleration_m_per_s2", "traction_pct", "efficiency_pct", "drivetrain_pct"),
    *("recovery_pct", "utility_factor", "grid_kgco2e_per_kwh"),
)


class Symbol(NamedTuple):
    value: Decimal
    source: Text
    provenance: Provenance


class Use:
    """The use stage, with each symbol of its formulas. A measured value replaces ours."""

    def __init__(self, row: TyreRow, edition: Edition) -> None:
        assert row.scenario
        self.row, self.scenario, self.edition = row, row.scenario, edition
        self.defaults = edition.classes[row.tyre_class]
        self.symbols: dict[str, Symbol] = {}
        self.life_km = self._default("life_km", self.defaults.life_km)
        rolling, inertial = named(self._rolling_force(), "rolling_n"), self._inertial_force()
        efficiency = self.defaults.efficiency_pct[self.scenario]
        self.efficiency_pct = self._default("efficiency_pct", efficiency)
        mj_per_newton = named(self._mj_per_newton(), "mj_per_newton")
        self.energies_mj = {
            "rolling": self._worked("rolling_mj", 9, lambda: rolling * mj_per_newton),
            "accelerating": self._worked("accelerating_mj", 12, lambda: inertial * mj_per_newton),
        }
        self.stage = Itemised(tuple(self._lines()), edition.places.emissions)

    def per_1000km(self, kgco2e: Decimal) -> Decimal:
        return kgco2e / self.life_km * 1000

    def changed(self, **cells: Any) -> "Use":
        """Work the stage out again, with these cells of the row changed."""
        return Use(replace(self.row, **cells), self.edition)

    def _rolling_force(self) -> Decimal:
        """Formulas 9 to 11, in N."""
        new, share = self._given("rolling_resistance_n_per_kn"), self.defaults.worn_pct
        name, constants = "worn_rolling_resistance_n_per_kn", self.edition.constants
        if share is None:
            wear = constants.wear_per_cm
            worn = self._worked(name, 10, lambda: (1 - wear * self._wear_cm()) * new)
        else:
            worn = self._default(name, share / HUNDRED * new)
        load_pct = self._default("load_pct", self.defaults.load_pct[self.scenario])
        capacity = self._given("load_capacity_t")
        load_t = self._worked("load_t", 11, lambda: capacity * load_pct / HUNDRED)
        return (new + worn) / 2 * load_t * constants.gravity

    def _inertial_force(self) -> Decimal:
        """Formulas 13 and 14, in N."""
        constants, outer = self.edition.constants, self._given("outer_diameter_mm")
        mass = self._given("mass_kg") - self._worked("mass_loss_kg", 15, self._mass_loss) / 2

        def moment() -> Decimal:
            share, rim = constants.outer_share, self._given("rim_diameter_mm")
            return constants.inertia * mass * (share * outer**2 + (1 - share) * rim**2)

        rotating = 4 * 10**6 * self._worked("inertia_kg_m2", 14, moment) / outer**2
        acceleration = self._default("acceleration_m_per_s2", self.defaults.acceleration_m_per_s2)
        return self._worked("force_n", 13, lambda: (mass + rotating) * acceleration)

    def _wear_cm(self) -> Decimal:
        return (self._given("tread_depth_mm") - self._given("wear_indicator_mm")) / _MM_PER_CM

    def _mass_loss(self) -> Decimal:
        """Formulas 15 and 16."""
        across_cm = (self._given("outer_diameter_mm") - self._given("tread_depth_mm")) / _MM_PER_CM
        pi = self.edition.constants.pi
        length_cm = self._worked("tread_length_cm", 16, lambda: across_cm * pi)
        solid_cm = self._given("contact_width_mm") / _MM_PER_CM * (1 - self._given("void_ratio"))
        shoulder = self._keep("shoulder_cm", self.defaults.shoulder_cm, words("formula", number=15))
        volume = self._wear_cm() * length_cm * (solid_cm + shoulder / 2)
        return volume * self._given("tread_density_g_per_cm3") / GRAMS_PER_KG

    def _mj_per_newton(self) -> Decimal:
        """Work out what formulas 9 and 12 share: the life, and the losses from tank to road."""
        driving = self.edition.driving
        traction = self._default("traction_pct", driving.traction_pct) / HUNDRED
        drivetrain = self._default("drivetrain_pct", driving.drivetrain_pct) / HUNDRED
        recovery = self._default("recovery_pct", driving.recovery_pct[self.scenario]) / HUNDRED
        efficiency = self.efficiency_pct / HUNDRED * drivetrain
        return self.life_km * (traction + (1 - traction) * recovery) / (1000 * efficiency)

    def _lines(self) -> list[Line]:
        """Formula 18: a plug-in hybrid's distance is split between formulas 8 and 17."""
        if self.scenario == "phev":
            electric = self._default("utility_factor", self.edition.driving.utility_factor)
            return [*self._electricity(electric), *self._fuel(1 - electric)]
        return (self._electricity if self.scenario == "bev" else self._fuel)(Decimal(1))

    def _electricity(self, share: Decimal) -> list[Line]:
        """Formula 8."""
        grid = self.edition.grid
        self._measured_or("grid_kgco2e_per_kwh", lambda: grid.kgco2e_per_kwh, grid.source)
        factor = Factor(*self.symbols["grid_kgco2e_per_kwh"])
        return self._spent("electricity", words("electricity"), MJ_PER_KWH, "kWh", factor, share)

    def _fuel(self, share: Decimal) -> list[Line]:
        """Formula 17."""
        key = fuel_of(self.row, self.edition)
        fuel, table = self.edition.fuels[key], self.edition.factors.fuels
        density = self._keep("fuel_density", fuel.density, cited(fuel))
        supply = self._keep("fuel_supply", fuel.supply / density, words("our_reading"))
        burnt = self._keep("fuel_combustion", fuel.combustion, cited(fuel)) / density
        heat = self._keep("heat_value", table.rows[key].heat_value, cited(self.edition.fuel_table))
        factor = Factor(supply + burnt, cited(fuel), "default")
        return self._spent("fuel", table.name(key), heat, "kg", factor, share)

    def _spent(
        self, kind: str, name: Text, unit_mj: Decimal, unit: str, factor: Factor, share: Decimal
    ) -> list[Line]:
        lines = []
        for cause, mj in self.energies_mj.items():
            spent = Activity(mj / unit_mj, unit, words("formulas", first=9, last=16), "row")
            lines.append(Line("use", kind, noted(name, words(cause)), spent, factor, share))
        return lines

    def _given(self, name: str) -> Decimal:
        return self._keep(name, getattr(self.row, name), _DECLARED, "row")

    def _default(self, name: str, value: Decimal) -> Decimal:
        return self._measured_or(name, lambda: value, cited(self.defaults))

    def _worked(self, name: str, formula: int, work: Callable[[], Decimal]) -> Decimal:
        return self._measured_or(name, work, words("formula", number=formula))

    def _measured_or(self, name: str, otherwise: Callable[[], Decimal], source: Text) -> Decimal:
        if (measured := getattr(self.row, name, None)) is None:
            return self._keep(name, otherwise(), source)
        return self._keep(name, measured, self.row.measured_source or _DECLARED, "inventory")

    def _keep(
        self, name: str, value: Decimal, source: Text, provenance: Provenance = "default"
    ) -> Decimal:
        value = named(value, name, source)
        self.symbols[name] = Symbol(value, source, provenance)
        return value


def fuel_of(row: TyreRow, edition: Edition) -> str:
    return row.fuel or edition.classes[row.tyre_class].fuel


def needed_for_use(row: TyreRow, edition: Edition) -> dict[str, Phrase]:
    """Give the columns needed, and why. A measured value spares the dimensions behind it."""
    spared: set[str] = set()
    if row.inertia_kg_m2 is not None:
        spared.add("rim_diameter_mm")
    if row.mass_loss_kg is not None:
        spared |= {"tread_density_g_per_cm3", "contact_width_mm", "void_ratio"}
        if edition.classes[row.tyre_class].worn_pct or row.worn_rolling_resistance_n_per_kn:
            spared |= {"tread_depth_mm", "wear_indicator_mm"}
    needs = {n: phrase("the use stage") for n in ("scenario", *DIMENSIONS) if n not in spared}
    if any(row.figure(name) is not None for name in (*OF_THE_TYRE, *OF_THE_SCENARIO)):
        needs["measured_source"] = phrase("a measured value that replaces a default")
    return needs
