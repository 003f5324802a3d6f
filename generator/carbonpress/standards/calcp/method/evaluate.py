"""3.2: one vehicle's life-cycle emissions."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import rounded, total
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import Problems
from carbonpress.core.units import GRAMS_PER_KG
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.inventory import Entry
from carbonpress.standards.calcp.forms.vehicles import VehicleRow
from carbonpress.standards.calcp.method.fuel_cycle import fuel_production, fuel_use
from carbonpress.standards.calcp.method.maintenance import maintenance
from carbonpress.standards.calcp.method.materials import materials, query_mass
from carbonpress.standards.calcp.method.production import production
from carbonpress.standards.calcp.method.size_class import size_class
from carbonpress.standards.protocol import OfRow

CYCLES = {
    "vehicle_cycle": ("materials", "production", "maintenance"),  # formula 1
    "fuel_cycle": ("fuel_production", "fuel_use"),
}


@dataclass(frozen=True)
class Vehicle(OfRow):
    row: VehicleRow
    entries: Sequence[Entry]
    ledger: Ledger
    size_class: str | None
    edition: Edition

    @property
    def id(self) -> str:
        return self.row.identifier

    @property
    def cycles_kgco2e(self) -> dict[str, Decimal]:
        stages = self.ledger.stages
        return {name: total(stages[key].kgco2e for key in keys) for name, keys in CYCLES.items()}

    @property
    def kgco2e(self) -> Decimal:
        return self.ledger.kgco2e

    @property
    def g_per_km(self) -> Decimal:
        return rounded(
            self.kgco2e * GRAMS_PER_KG / self.edition.lifetime.km, self.edition.results.places
        )

    @property
    def readings(self) -> list[Reading]:
        """Those of our rulings that touched this result."""
        kinds = {line.kind for line in self.ledger.all_lines}
        terms = {line.term for line in self.ledger.all_lines}
        touched = {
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
        return [self.edition.readings[key] for key, applies in touched.items() if applies]


def evaluate(
    row: VehicleRow, entries: Sequence[Entry], edition: Edition, problems: Problems
) -> Vehicle:
    fitted = materials(row, entries, edition, problems)
    query_mass(row, fitted, edition, problems)
    stages = {
        "materials": fitted,
        "production": production(entries, edition, problems),
        "maintenance": maintenance(row, entries, fitted, edition, problems),
        "fuel_production": fuel_production(row, edition),
        "fuel_use": fuel_use(row, edition),
    }
    return Vehicle(row, entries, Ledger(stages), size_class(row, edition, problems), edition)
