"""The annex AD report."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial

from carbonpress.core.decimals import total
from carbonpress.core.ledger import (
    Activity,
    Factor,
    Itemised,
    Ledger,
    Line,
    StageResult,
    Text,
    Words,
    basis_of,
    noted,
)
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.readings import readings_used
from carbonpress.standards.cahi.analysis.sources import ADVISED_CUT_PCT, largest_sources
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.maintenance import refrigerant_of
from carbonpress.standards.cahi.method.materials import battery_mass, listed_masses
from carbonpress.standards.cahi.method.quality import quality_of
from carbonpress.standards.cahi.terms import END_OF_LIFE, MAINTENANCE_ITEMS, PARTS
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.cahi.views.report_results import results_of
from carbonpress.standards.common.products.redaction import redacted
from carbonpress.standards.common.views.documents import report_of
from carbonpress.standards.common.wording import say, worded
from carbonpress.standards.protocol import Press

_SOURCES_ADVISED_ON = 4


@dataclass(frozen=True)
class DataSources:
    """Chapter 4, section 1."""

    primary: list[str]
    default_activity: list[str]
    default_factors: list[str]
    own_factors: list[str]
    publishers_factors: list[str]


def report_document(vehicle: Vehicle, press: Press, *, for_public: bool) -> Document | None:
    masses = listed_masses(vehicle.submission)
    listed_kg = (
        total({**masses, "battery": battery_mass(vehicle.submission)}.values())
        if "other" in masses and vehicle.assessment.ledger
        else None
    )
    if for_public:
        vehicle = redacted(vehicle)
    refrigerant = refrigerant_of(vehicle.submission, vehicle.assessment.edition)
    if (ledger := vehicle.assessment.ledger) is None:
        return None
    public = public_vehicle(vehicle)
    report = report_of(
        vehicle, "cahi/report", press, vehicle=public, redacted=for_public, listed_kg=listed_kg
    )
    path = public.report if for_public and public.report else report.path
    return replace(report, path=path, details=partial(_chapters, vehicle, ledger, refrigerant))


def _chapters(vehicle: Vehicle, keys: Ledger, refrigerant: str) -> dict[str, object]:
    row, edition, t = vehicle.row, vehicle.assessment.edition, messages()
    ledger = worded(keys, t)
    return {
        "edition": edition,
        "ledger": ledger,
        "readings": readings_used(row, vehicle.assessment),
        "full_boundary": END_OF_LIFE in ledger.stages,
        "basis": {key: basis_of(stage) for key, stage in ledger.stages.items()},
        "sources": _data_sources(keys, t),
        "quality": quality_of(ledger),
        "cut_offs": [replace(e, name=say(e.name, t)) for e in vehicle.assessment.cut_offs],
        "parts": _lines_by_part(ledger),
        "upkeep": _upkeep(ledger),
        "gases": _gases(keys, refrigerant, edition, t),
        "refrigerant": refrigerant,
        "results": results_of(row, ledger, edition, t),
        "advice": largest_sources(ledger, edition, _SOURCES_ADVISED_ON),
        "advised_cut_pct": ADVISED_CUT_PCT,
        "per_km": lambda kgco2e: kgco2e / edition.lifetime.km,
        "table_1_kgco2e": _without_inbound(ledger.stages["materials"]),
    }


def _without_inbound(materials: StageResult) -> Decimal:
    inbound = materials.terms.get("inbound", 0) if isinstance(materials, Itemised) else 0
    return materials.kgco2e - inbound


def _lines_by_part(ledger: Ledger) -> dict[str, list[Line]]:
    """Group table 1's lines by part: its materials, then its processing."""
    lines = [line for line in ledger.lines("materials") if line.term != "inbound"]
    return {part: own for part in PARTS if (own := [e for e in lines if e.part == part])}


def _upkeep(ledger: Ledger) -> dict[str, Line | None]:
    lines = {line.kind: line for line in ledger.lines("use") if line.term == "maintenance"}
    return {item: lines.get(item) for item in MAINTENANCE_ITEMS}


def _gases(ledger: Ledger, refrigerant: str, edition: Edition, t: Messages) -> dict[str, Factor]:
    """Find the gases that this vehicle's ledger converts by their GWP."""
    kinds = (refrigerant if e.kind == "refrigerant" else e.kind for e in ledger.lines("use"))
    table, used = edition.gases, {"CO2", *kinds, *(line.kind for line in ledger.all_lines)}
    gases = {say(table.name(key), t): table.factor(key) for key in table.rows if key in used}
    refills = (e.factor for e in ledger.lines("use") if e.kind == "refrigerant")
    return gases | {
        say(noted(refrigerant, gwp.source), t): gwp
        for gwp in refills
        if refrigerant not in table.rows
    }


def _tables_in(source: object) -> list[Text]:
    """Find the protocol's tables that a source cites."""
    if not isinstance(source, Words):
        return []
    within = [table for _, value in source.values for table in _tables_in(value)]
    return [source] if source.key == "protocol" else within


def _data_sources(ledger: Ledger, t: Messages) -> DataSources:
    def own(figures: Sequence[Activity | Factor], *by: str) -> list[str]:
        sources = (each.source for each in figures if each.provenance in by)
        return list(dict.fromkeys(say(source, t) for source in sources if source))

    def default(figures: Sequence[Activity | Factor]) -> list[str]:
        sources = (each.source for each in figures if each.provenance == "default")
        return sorted({say(table, t) for e in sources if e for table in _tables_in(e) or [e]})

    activities = [line.activity for line in ledger.all_lines]
    factors = [line.factor for line in ledger.all_lines]
    return DataSources(
        own(activities, "row", "inventory"),
        default(activities),
        default(factors),
        own(factors, "row", "inventory"),
        own(factors, "publisher"),
    )
