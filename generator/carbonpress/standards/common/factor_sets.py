"""Published factors that more than one standard takes as its defaults."""

from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Annotated, Any, Generic, Literal, TypeVar

from pydantic import Field, model_validator

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE
from carbonpress.core.editions import Cited, Frozen, read_data
from carbonpress.core.ledger import Factor, Words, clause, listed
from carbonpress.intake.values import Choice

_Amount = Annotated[Decimal, Field(ge=0)]
_SETS = {path.name.split(".")[1]: path for path in Path(__file__).parent.glob("factor_sets.*.yaml")}


class NamedRow(Frozen):
    name: str

    @property
    def spellings(self) -> tuple[str, ...]:
        return (self.name,)


class Named(NamedRow):
    en: str
    aliases: tuple[str, ...] = ()

    @property
    def spellings(self) -> tuple[str, ...]:
        return self.name, self.en, *self.aliases


class UnitFactor(Named):
    factor: _Amount  # kgCO₂e for each unit
    unit: str
    source: str | None = None  # where the row is not from the table that holds it


class Fuel(Named):
    heat_value: _Amount
    heat_value_unit: Literal["GJ/t", "GJ/10⁴m³"]
    carbon_t_per_gj: _Amount
    oxidation_pct: _Amount

    @property
    def unit(self) -> str:
        """What an amount of it is measured in."""
        return "kg" if self.heat_value_unit == "GJ/t" else "m³"

    @property
    def kgco2_per_unit(self) -> Decimal:
        """Heat value × carbon content × oxidation rate × 44/12, which turns carbon into CO₂."""
        gj = self.heat_value / (KG_PER_TONNE if self.unit == "kg" else 10_000)
        return gj * (self.carbon_t_per_gj * KG_PER_TONNE * self.oxidation_pct / HUNDRED * 44 / 12)


Row = TypeVar("Row", bound=NamedRow)


class Schedule(Cited, Generic[Row]):
    rows: dict[str, Row]

    @property
    def spellings(self) -> dict[str, tuple[str, ...]]:
        return {key: row.spellings for key, row in self.rows.items()}

    def name(self, key: str) -> Words:
        return listed(self.rows[key].name)

    @cached_property
    def names(self) -> Choice:
        return Choice(self.spellings)


class FactorTable(Schedule[Row], Generic[Row]):
    def factor(self, key: str) -> Factor:
        return self._factors[key]

    def citation(self) -> Words:
        return clause(self.clause)

    @cached_property
    def _factors(self) -> dict[str, Factor]:
        rows: dict[str, Any] = self.rows  # each has a factor, and may have a source of its own
        table = self.citation()
        return {
            key: Factor(row.factor, listed(row.source) if row.source else table, "default")
            for key, row in rows.items()
        }


Factors = FactorTable[UnitFactor]


class Fuels(Schedule[Fuel]):
    def combustion(self, key: str) -> Factor:
        """Give the kgCO₂ from burning one of the fuel's `unit`."""
        return Factor(self.rows[key].kgco2_per_unit, clause(self.clause), "default")


class FactorSet(Frozen):
    materials: Factors
    battery_packs: Factors
    production: Factors
    energy: Factors
    fuels: Fuels

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        """Load the set that an edition file names, so that the edition holds all of its figures."""
        return read_data(_SETS[given]) if isinstance(given, str) and given in _SETS else given


def names_in_english() -> dict[str, str]:
    """Give the English of every set's Chinese names."""
    tables = (table for path in _SETS.values() for table in read_data(path).values())
    return {row["name"]: row["en"] for table in tables for row in table["rows"].values()}
