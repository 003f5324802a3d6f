"""A C-AHI edition file: its shape, and what can be wrong in a publisher's own."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cache, cached_property
from typing import Annotated, Any, Generic, Literal

from pydantic import Field, field_validator

from carbonpress.core import editions, ledger
from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, WH_PER_KWH, rounded
from carbonpress.core.editions import Bilingual, Cited, DecimalPlaces, Fault, Frozen, Reading
from carbonpress.core.ledger import Activity, Factor, Itemised, Line, Measure, Words, words
from carbonpress.core.problems import N_, Phrase, bilingual, phrase
from carbonpress.intake.columns import schema_of
from carbonpress.intake.values import ALL_CHEMISTRIES, folded
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi import items
from carbonpress.standards.cahi.items import CARBON, FOOTPRINT, GroupRules, Indicator, Item, Rising
from carbonpress.standards.cahi.terms import GROUPS, Group
from carbonpress.standards.common.analysis import Margins, SourceNote
from carbonpress.standards.common.checks import CutOffRule, Limit
from carbonpress.standards.common.factor_sets import FactorTable, NamedRow, Row

_DRAFT = "2026-draft"
FACTOR_TABLES = (
    *("electricity", "fuel_supply", "fuel_combustion", "materials"),
    *("battery_packs", "shops", "freight", "gases"),
)


@cache  # a table is cited for every vehicle
def cited(table_clause: str) -> Words:
    """Cite one of the protocol's tables as a source."""
    return words("protocol", clause=ledger.clause(table_clause))


class Places(Cited):
    emissions: DecimalPlaces
    footprint: DecimalPlaces
    scored_footprint: DecimalPlaces
    range: DecimalPlaces
    fade: DecimalPlaces
    score: DecimalPlaces


class Stars(Cited):
    thresholds: Annotated[tuple[Decimal, ...], Field(min_length=4, max_length=4), Rising]


class Warmup(Cited):
    free_min: Decimal
    points_per_min: Decimal
    most_points: Decimal


class Shares(Cited):
    pct: dict[str, dict[Group, Decimal]]


class FactorRow(NamedRow):
    factor: Annotated[Decimal, Field(ge=0)]
    aliases: tuple[str, ...] = ()
    source: str | None = None  # where the row is not from the table that holds it

    @property
    def spellings(self) -> tuple[str, ...]:
        return self.name, *self.aliases


class MaterialRow(FactorRow):
    use_pct: Decimal = HUNDRED


class ProtocolTable(FactorTable[Row], Generic[Row]):
    def citation(self) -> Words:
        return cited(self.clause)


class Maintenance(Cited):
    changes: dict[str, Decimal]
    pieces: dict[str, Decimal]
    refrigerant: str


class Tolerances(Cited):
    exhaust_co2_pct: Decimal
    mass_balance_pct: Decimal


class Condition(Cited):
    """What the protocol asks of a test's condition. It has no bearing on a score."""

    least: Decimal | None = None
    most: Decimal | None = None

    def allows(self, value: Decimal) -> bool:
        is_under = self.least is not None and value < self.least
        return not is_under and (self.most is None or value <= self.most)


class Scope(Cited):
    gross_kg: Decimal
    other_bodies: tuple[str, ...]


class WeightedFuel(Cited):
    most: tuple[tuple[Decimal, Decimal], ...]


class DrivingTolerances(Frozen):
    top_kmh: Decimal
    acceleration_pct: Decimal
    timing_s: int
    resting_pedal_pct: Decimal


class DiscSensors(Frozen):
    least_c: Decimal
    flat_c: Decimal
    warmed_c: Decimal
    follows_pct: Decimal
    usual_gap_c: Decimal
    possible_gap_c: Decimal


class DynoCycle(Cited):
    launches: tuple[tuple[int, Decimal], ...]
    top_kmh: Decimal
    pulling_pct: Decimal
    cooling_s: int
    scored_stops: tuple[int, ...]
    rest_kmh: Decimal
    creep_kmh: Decimal
    top_within_kmh: Decimal
    tolerances: DrivingTolerances
    disc_sensors: DiscSensors


class RangeTests(Cited):
    reec_limit: Decimal
    highway_kmh: Decimal
    highway_within_kmh: Decimal
    warm_c: Decimal
    soaked_below_c: Decimal


class Rulings(Frozen):
    """The readings that have a plausible other."""

    heavy_boundary: Literal["fixed", "sloped"]
    warmup_minutes: Literal["started", "whole"]
    stars_from: Literal["rounded", "exact"]


class Doubts(Frozen):
    other_readings: dict[str, dict[str, Any]]
    cautious: dict[str, Decimal]


class Cautious(Frozen):
    far_under_pct: Decimal
    processing_kgco2e: dict[str, Decimal]
    battery_processing_per_kwh: Decimal
    inbound_km: Decimal
    distribution_km: Decimal
    battery_wh_per_kg: dict[Group, editions.Positive]
    least_per_tonne: dict[Group, dict[str, Decimal]]
    least_announced_pct: Decimal
    least_ambient_pct: Decimal
    least_km_per_kwh: dict[Group, Decimal]
    least_kgco2e_per_kg: Decimal
    least_energy_pct: Decimal

    def battery_kg(self, kwh: Decimal, group: Group) -> Decimal:
        """Give the most that a battery of this capacity needs to weigh."""
        return kwh * WH_PER_KWH / self.battery_wh_per_kg[group]


class Sensitivity(Frozen):
    sources: int
    source_pct: Decimal
    grid_pct: Decimal
    lifetime_pct: Annotated[Decimal, Field(ge=0, lt=100)]


class EditionFacts(editions.BaseEdition):
    """What showing a rating needs. The register keeps a copy with each."""

    title: Bilingual
    code: str
    year: int
    draft: bool
    lifetime: editions.Lifetime
    places: Places
    stars: Stars
    warmup: Warmup
    electricity: ProtocolTable[FactorRow]
    # A snapshot without them was made when every edition had the draft's.
    items: dict[str, Item] = Field(default_factory=lambda: EDITIONS.load(_DRAFT).items)

    @cached_property
    def indicators(self) -> dict[str, Indicator]:
        declared = (item.indicators for item in self.items.values())
        return {key: indicators[key] for indicators in declared for key in indicators}

    @property
    def grid(self) -> Factor:
        return self.electricity.factor("grid")

    def item_names(self, keys: Iterable[str], t: Messages) -> str:
        return t("site.comma").join(self.items[key].name.said(t.language) for key in keys)

    def item_named(self, key: str) -> Phrase:
        """Name an item for the terminal: by its key in English, and by its name in Chinese."""
        return bilingual(key, self.items[key].name.zh)


class Edition(EditionFacts):
    factor_sections = ("lifetime", "shares", "maintenance", *FACTOR_TABLES)
    check_sections = ("limits", "inventory_limits", "doubts", "cautious")
    may_remove = (
        *("items.*", "items.*.indicators.*", "groups.*.weights.pct.*", "groups.*.scales.*"),
        *("groups.*.scales.*.below", "conditions.*.*", "readings.*"),
    )
    may_add = (
        *(*may_remove, *(f"{table}.rows.*" for table in FACTOR_TABLES), "shares.pct.*"),
        *("limits.*", "limits.*.usual.*", "conditions.fuel", "source_notes.*"),
    )

    issuer: Bilingual
    cut_off: CutOffRule
    rulings: Rulings
    doubts: Doubts
    cautious: Cautious
    groups: dict[Group, GroupRules]
    shares: Shares
    fuel_supply: ProtocolTable[FactorRow]
    fuel_combustion: ProtocolTable[FactorRow]
    materials: ProtocolTable[MaterialRow]
    battery_packs: ProtocolTable[FactorRow]
    shops: ProtocolTable[FactorRow]
    maintenance: Maintenance
    freight: ProtocolTable[FactorRow]
    gases: ProtocolTable[FactorRow]
    tolerances: Tolerances
    dyno_cycle: DynoCycle
    range_tests: RangeTests
    conditions: dict[str, dict[str, Condition]]  # for "all" or a group, then by column
    scope: Scope
    weighted_fuel: WeightedFuel
    limits: dict[str, Limit]
    inventory_limits: dict[str, Limit]
    sensitivity: Sensitivity
    uncertainty: Margins
    source_notes: dict[str, SourceNote]
    readings: dict[str, Reading]

    @field_validator("items", mode="before")
    @classmethod
    def _with_our_indicators(cls, written: Any) -> Any:
        """Let an item take one of the draft's indicators by its key, as in `pedal_pct: {}`."""
        with suppress(AttributeError, KeyError, TypeError):  # validation reports a wrong shape
            for indicators in (item["indicators"] for item in written.values()):
                for key, given in indicators.items():
                    if not ("name" in given and "unit" in given):
                        ours = EDITIONS.load(_DRAFT).indicators.get(key)
                        indicators[key] = {**(ours.model_dump() if ours else {}), **(given or {})}
        return written

    def written_for(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Clear a group's weights where the changes give weights that add up to 100 alone."""
        values = super().written_for(changes)
        for group, rules in values["groups"].items():
            with suppress(AttributeError, KeyError, TypeError, ArithmeticError, ValueError):
                given = changes["groups"][group]["weights"]["pct"].values()
                kept = (Decimal(weight) for weight in given if weight is not editions.REMOVED)
                if sum(kept) == HUNDRED:
                    rules["weights"]["pct"] = {}
        return values

    def faults(self, others: Sequence["Edition"]) -> Iterator[Fault]:
        yield from super().faults(others)
        for group, rules in self.groups.items():
            yield from items.weight_faults(group, rules, self.items)
            yield from items.scale_faults(group, rules, self.base.indicators | self.indicators)
        yield from _item_faults(self)
        yield from _table_faults(self)
        their_items = (other.items for other in (self.base, *others))
        in_columns = list(items.column_faults(self.items, their_items))
        yield from in_columns or _limit_faults(self)
        self.read_otherwise  # noqa: B018  (each other reading must make a valid edition)

    @cached_property
    def arithmetic(self) -> dict[str, Any]:
        """Leave out the draft's items, so that a signed fingerprint still holds."""
        is_usual = self.items == EDITIONS.load(_DRAFT).items
        return {k: v for k, v in super().arithmetic.items() if not (k == "items" and is_usual)}

    @property
    def base(self) -> "Edition":
        return EDITIONS.load(self.extends) if self.extends else self

    @cached_property
    def scored_items(self) -> dict[str, Item]:
        """The items that some powertrain is scored on, in the order of their weights."""
        return {key: self.items[key] for g in GROUPS for key in self.groups[g].weights.pct}

    @cached_property
    def scored_columns(self) -> dict[Group, frozenset[str]]:
        """For each group, the columns that hold the results of its items."""
        return {
            group: frozenset(name for k in rules.weights.pct for name in self.items[k].columns(k))
            for group, rules in self.groups.items()
        }

    @cached_property
    def readings_in_force(self) -> dict[str, Reading]:
        """Its readings, less any of the draft's that describes a rule which it has changed."""
        base, scored = self.base, self.scored_items
        tested = {name for item in scored.values() for name in item.indicators}
        holds = {
            "heavy_boundary": self.rulings.heavy_boundary == base.rulings.heavy_boundary,
            "total_rounding": self.rulings.stars_from == base.rulings.stars_from,
            "warmup": self.rulings.warmup_minutes == base.rulings.warmup_minutes
            and any(item.warmup_penalty for item in scored.values()),
            "non_exhaust": "non_exhaust" in scored and len(scored["non_exhaust"].indicators) > 1,
            "range_scale": not tested.isdisjoint(items.TESTED_RANGE),
            "range_loss": not tested.isdisjoint(items.TESTED_RANGE),
        }
        ours, written = base.written_for({})["readings"], self.written_for({})["readings"]
        stale = {key for key in written if not holds.get(key, True) and written[key] == ours[key]}
        return {key: reading for key, reading in self.readings.items() if key not in stale}

    def grams_per_km(self, kgco2e: Decimal) -> Decimal:
        """Formula A.1."""
        return rounded(kgco2e * GRAMS_PER_KG / self.lifetime.km, self.places.footprint)

    def conditions_for(self, group: Group) -> dict[str, Condition]:
        return self.conditions["all"] | self.conditions.get(group, {})

    @cached_property
    def read_otherwise(self) -> dict[str, "Edition"]:
        """The edition under each other reading. These only score, so they have no readings."""
        has_own_grid = self.base.grid.value != self.grid.value  # which our reading does not touch
        held = self.readings.keys() - ({"grid"} if has_own_grid else set())
        bare = {"readings": dict.fromkeys(self.readings, editions.REMOVED)}
        others = {key: rules for key, rules in self.doubts.other_readings.items() if key in held}
        return {key: editions.overridden(self, rules | bare) for key, rules in others.items()}

    @cached_property
    def default_production(self) -> Itemised:
        """Table AB.5's lines, which are the same for every vehicle."""
        shops = self.shops
        one = Activity(Decimal(1), words("unit.vehicle"), cited(shops.clause), "default")
        lines = (Line("production", k, shops.name(k), one, shops.factor(k)) for k in shops.rows)
        return Itemised(tuple(lines), self.places.emissions)

    @cached_property
    def default_materials(self) -> dict[Group, list[tuple[str, Words, Measure, Factor, Decimal]]]:
        """Tables AB.1 and AB.3, joined: each material's key, name, share, factor and use."""
        table, pct = self.materials, self.shares.pct
        return {
            group: [
                (k, table.name(k), Measure(pct[k][group], "%"), table.factor(k), row.use_pct / 100)
                for k, row in table.rows.items()
                if k in pct
            ]
            for group in self.groups
        }


def _item_faults(edition: Edition) -> Iterator[Fault]:
    for key, item in edition.items.items():
        is_footprint = list(item.indicators) == [FOOTPRINT] and not item.warmup_penalty
        if not is_footprint if key == CARBON else FOOTPRINT in item.indicators:
            template = N_("carbon is scored on the footprint alone, and no other item is")
            yield ("items", key), phrase(template)
        is_weighed = any(key in rules.weights.pct for rules in edition.groups.values())
        if key not in edition.base.items and not is_weighed:
            template = N_("no powertrain is scored on this item; give it a weight under `groups`")
            yield ("items", key), phrase(template)


def _limit_faults(edition: Edition) -> Iterator[Fault]:
    columns = schema_of(items.row_type_with([edition.items])).columns
    figures = {name for name, column in columns.items() if column.unit is not None}
    sections = {("conditions", group): list(asked) for group, asked in edition.conditions.items()}
    added = [name for name in edition.limits if name not in edition.base.limits]
    for path, names in ((("limits",), added), *sections.items()):
        for name in (name for name in names if name not in figures):
            yield (*path, name), phrase('"{found}" is no column of figures', found=name)
    for name, limit in edition.limits.items():
        if "all" not in limit.usual or limit.usual.keys() - {"all", *GROUPS}:
            template = N_("expected a range for all, and any others for bev, phev or fuel")
            yield ("limits", name, "usual"), phrase(template)


def _table_faults(edition: Edition) -> Iterator[Fault]:
    for section in FACTOR_TABLES:
        keys: dict[str, str] = {}
        for key, row in getattr(edition, section).rows.items():
            for name in (key, *row.spellings):
                if (other := keys.setdefault(folded(name), key)) != key:
                    template = N_('"{name}" is already a name of the row {other}')
                    yield (section, "rows", key), phrase(template, name=name, other=other)
    for key in (key for key in edition.battery_packs.rows if ALL_CHEMISTRIES.get(key) != key):
        known = ", ".join(map(ALL_CHEMISTRIES, ALL_CHEMISTRIES.usual))
        yield ("battery_packs", "rows", key), phrase(items.UNKNOWN, found=key, known=known)
    for key in edition.fuel_supply.rows.keys() ^ edition.fuel_combustion.rows.keys():
        section = "fuel_supply" if key in edition.fuel_supply.rows else "fuel_combustion"
        template = N_("a fuel needs a row in both fuel_supply and fuel_combustion")
        yield (section, "rows", key), phrase(template)
    for key, shares in edition.shares.pct.items():
        if key not in edition.materials.rows or len(shares) < len(GROUPS):
            template = N_("expected a row of `materials`, with a share for bev, phev and fuel")
            yield ("shares", "pct", key), phrase(template)


EDITIONS: editions.BuiltIn[Edition] = editions.BuiltIn(Edition, __file__, default=_DRAFT)
