"""A car under assessment, which counts each entry of its inventory as ledger lines."""

from collections.abc import Container, Iterable
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, ZERO
from carbonpress.core.ledger import Activity, Factor, Itemised, Line, Provenance, Text, noted, words
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.intake.values import Choice
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.common.inventory import report_no_source
from carbonpress.standards.common.wording import column_label

_NO_DEFAULT = N_(
    'the protocol has no default factor for "{name}"; give a factor and its source '
    "(in annex AA, on sheet AA.6), or add it to the publisher's factors"
)
# As aliases in the edition, these would make it differ from the copy that issued documents carry.
_REFRIGERANTS = Choice({"CO2": ("R744", "R744(CO2)", "CO2(R744)")})
_FREIGHT = ("inbound", "plant_freight", "distribution")


class LackingError(Exception):
    """A figure cannot be worked out without these columns of the row."""

    def __init__(self, *columns: str) -> None:
        self.columns = tuple(dict.fromkeys(columns))

    @property
    def labels(self) -> Phrase:
        return joined([column_label(VehicleRow, name) for name in self.columns])


def gas_named(name: str, edition: Edition) -> str | None:
    """Find a gas of annex AC, by its name there or by its number as a refrigerant."""
    return edition.gases.names.get(name) or _REFRIGERANTS.get(name)


def freight_activity(
    mass_kg: Decimal, km: Decimal, source: Text | None, by: Provenance
) -> Activity:
    """Count freight, dividing last so that the figure keeps the digits of issued ledgers."""
    return Activity.of_cargo(mass_kg, km, source, by)._replace(quantity=mass_kg * km / KG_PER_TONNE)


class Car:
    """A submission under one edition. What is wrong with it goes to `problems`."""

    def __init__(
        self, vehicle: VehicleSubmission, edition: Edition, problems: Problems | None = None
    ) -> None:
        self.vehicle, self.row, self.entries = vehicle, vehicle.row, vehicle.entries
        self.edition, self.problems = edition, problems or Problems()

    def require(self, *names: str) -> None:
        if absent := [name for name in names if getattr(self.row, name) is None]:
            raise LackingError(*absent)

    def needed(self, name: str) -> Decimal:
        if (value := self.row.figure(name)) is None:
            raise LackingError(name)
        return value

    def stage(self, lines: Iterable[Line], omissions: Iterable[str] = ()) -> Itemised:
        return Itemised(tuple(lines), self.edition.places.emissions, tuple(omissions))

    def lines(self, kind: str, but_for: Container[str | None] = ()) -> list[Line]:
        """Count the entries of one kind, but for those of some parts."""
        if not self.vehicle.records:  # as for most rows of a long table
            return []
        counted = [entry for entry in self.entries(kind) if entry.part not in but_for]
        return [line for entry in counted for line in self.lines_of(entry)]

    def lines_of(self, entry: VehicleLine) -> list[Line]:
        if entry.kind == "material":
            lines = self._material(entry)
        elif entry.kind == "verified_part":  # as in the note to formula A.6
            factor = self._factor(entry, None)
            lines = [Line("acquisition", entry.kind, entry.item, entry.activity, factor)]
        else:
            lines = [self._freight(entry) if entry.kind in _FREIGHT else self._consumed(entry)]
        return [line._replace(part=entry.part, supplier=entry.supplier) for line in lines]

    def _factor(self, entry: VehicleLine, default: Factor | None) -> Factor:
        return entry.factor_or(default, self.problems, _NO_DEFAULT)

    def _material(self, entry: VehicleLine) -> list[Line]:
        """Formulas A.3 to A.5: one line for the virgin share, and one for the recycled."""
        entry.expect_unit("kg", self.problems)
        table = self.edition.materials
        key = table.names.get(entry.item)
        factor = self._factor(entry, table.factor(key) if key else None)
        use_pct = entry.use_pct or (table.rows[key].use_pct if key else HUNDRED)
        kind, activity = key or "own_material", entry.activity._replace(unit="kg")
        whole = Line("acquisition", kind, entry.item, activity, factor, use_pct / HUNDRED)
        return entry.split_recycled(whole)

    def _freight(self, entry: VehicleLine) -> Line:
        """Formulas A.7 and A.9."""
        if entry.kind == "distribution":
            kg = self.needed("curb_mass_kg")
        else:
            entry.expect_unit("kg", self.problems)
            kg = entry.quantity or ZERO
        table = self.edition.freight
        key = entry.mode_among(table.names)
        factor = self._factor(entry, table.factor(key) if key else None)
        activity = freight_activity(kg, entry.distance_km or ZERO, entry.data_source, "inventory")
        term = "production" if entry.kind == "plant_freight" else entry.kind
        mode = table.name(key) if key else entry.mode or ""
        return Line(term, "freight", entry.item or mode, activity, factor, mode=mode)

    def _consumed(self, entry: VehicleLine) -> Line:
        """Formulas A.6 and A.8: gases by their GWP, and energy and auxiliaries by their factors."""
        name, problems = noted(entry.item, entry.process), self.problems
        # R744 with a factor of its own is a supply that was bought, and not a gas that was emitted.
        is_bought = entry.factor is not None and _REFRIGERANTS.get(entry.item)
        if not is_bought and (gas := gas_named(entry.item, self.edition)):
            entry.expect_unit("kg", problems)
            entry.refuse_own_gwp(self.edition.gases.factor(gas), problems)
            return Line(entry.kind, gas, name, entry.activity, self.edition.gases.factor(gas))
        kind, unit, default = self._supply(entry)
        if entry.factor is None:
            entry = entry.in_unit(unit, problems) if default else entry.in_publishers_unit()
        return Line(entry.kind, kind, name, entry.activity, self._factor(entry, default))

    def _supply(self, entry: VehicleLine) -> tuple[str, str, Factor | None]:
        """Give its kind, and the unit and the factor that tables AB.2 and AB.3 have for it."""
        edition, problems = self.edition, self.problems
        if source := edition.electricity.names.get(entry.item):
            if source != "grid" and not entry.data_source:
                template = N_("electricity from one kind of plant needs its evidence in {name}")
                place = entry.origin.at("data_source")
                problems.error(place, template, name=entry.label("data_source"))
            elif source != "grid":
                report_no_source(entry, "data_source", phrase("low-carbon electricity"), problems)
            return "electricity", "kWh", edition.electricity.factor(source)
        if fuel := edition.fuel_supply.names.get(entry.item):
            made, burnt = edition.fuel_supply.factor(fuel), edition.fuel_combustion.factor(fuel)
            cited = words("fuel_in_all", source=made.source, supply=made.value, burnt=burnt.value)
            return "fuel", "L", Factor(made.value + burnt.value, cited, "default")
        key = entry.kind != "recycling" and edition.materials.names.get(entry.item)
        return "supplies", "kg", edition.materials.factor(key) if key else None
