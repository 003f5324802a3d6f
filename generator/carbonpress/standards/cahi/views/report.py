"""The annex AD report."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import filterfalse

from carbonpress.core.decimals import total
from carbonpress.core.ledger import (
    Factor,
    Itemised,
    Ledger,
    Line,
    StageResult,
    Words,
    basis_of,
    noted,
)
from carbonpress.intake.vocabulary import may_be_biogenic
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.readings import footprint_readings
from carbonpress.standards.cahi.analysis.sources import ADVISED_CUT_PCT, largest_sources
from carbonpress.standards.cahi.annex_aa.reading import allocation_of, with_shares
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import NATURAL_GAS
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.inventory_limits import quality_of
from carbonpress.standards.cahi.method.materials import battery_mass, listed_masses
from carbonpress.standards.cahi.method.use import refrigerant_of
from carbonpress.standards.cahi.terms import END_OF_LIFE, MAINTENANCE_ITEMS, PARTS
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.cahi.views.report_results import (
    comparison_with,
    part_chart,
    part_rows,
    process_chart,
    summary_of,
    swings,
)
from carbonpress.standards.common.analysis import (
    EmissionOrigin,
    is_primary,
    origins_of,
    secondary_sources,
    summed,
)
from carbonpress.standards.common.products.redaction import redacted
from carbonpress.standards.common.views.documents import report_of, swing_chart
from carbonpress.standards.common.wording import say, worded_line
from carbonpress.standards.protocol import Press

_SOURCES_ADVISED_ON = 4


def report_document(vehicle: Vehicle, press: Press, *, for_public: bool) -> Document | None:
    shown = redacted(vehicle) if for_public else vehicle
    own_ledger, ledger = vehicle.assessment.ledger, shown.assessment.ledger
    if own_ledger is None or ledger is None:
        return None
    public, edition, t = public_vehicle(shown), shown.assessment.edition, press.messages()
    is_short = for_public and vehicle.row.report_public == "summary"

    def details() -> dict[str, object]:
        # Redaction merges sources, so figures that depend on them come from the maker's own ledger.
        summary = summary_of(vehicle.row, own_ledger, edition, t, with_own_factors=not is_short)
        front = {"summary": summary, "totals": summary.totals, "edition": edition}
        if is_short:
            return front
        allocation, earlier = allocation_of(vehicle.submission), shown.predecessor
        return {
            **front,
            **_inventory(shown, vehicle.submission, ledger, t),
            **_findings(shown, ledger, summary.totals.scored.g_per_km, t),
            "comparison": earlier and comparison_with(earlier, public, edition, t),
            "origins": origins_of(own_ledger, partial(_origin, edition)),
            "listed_kg": _listed_kg(vehicle.submission),
            "outputs": dict.fromkeys(allocation.outputs) if for_public else allocation.outputs,
            "allocated_shares": allocation.shares,
        }

    report = report_of(
        shown,
        "cahi/report",
        press,
        vehicle=public,
        redacted=for_public,
        summary_only=is_short,
        full_boundary=END_OF_LIFE in ledger.stages,
        basis={key: basis_of(stage) for key, stage in ledger.stages.items()},
    )
    copy = public_vehicle(vehicle).report_en if t.language == "en" else public.report
    return replace(report, path=copy if for_public and copy else report.path, details=details)


def _inventory(
    vehicle: Vehicle, given: VehicleSubmission, ledger: Ledger, t: Messages
) -> dict[str, object]:
    """Chapters 3 and 4. `tables` has the rows of each term, worded, and summed if they are many."""
    edition, tables, summed_terms = vehicle.assessment.edition, {}, set()
    for stage in (stage for stage in ledger.stages.values() if isinstance(stage, Itemised)):
        for term in stage.terms:
            lines = stage.of(term)
            if term == "recycling":
                lines = list(with_shares(lines, given.entries(term)))
            # Each leg of the distribution carries the whole car, so their masses do not add up.
            rows = lines if term == "distribution" else summed(lines, ledger.part_names)
            tables[term] = [worded_line(row, t) for row in rows]
            summed_terms |= {term} if len(rows) < len(lines) else set()
    bill = [*tables.get("acquisition", ()), *tables.get("processing", ())]
    upkeep = {line.kind: line for line in tables.get("maintenance", ())}
    primary = list(filter(is_primary, ledger.all_lines))
    return {
        "ledger": ledger,
        "tables": tables,
        "summed_terms": summed_terms,
        "parts": {part: own for part in PARTS if (own := [e for e in bill if e.part == part])},
        "table_1_kgco2e": _without_inbound(ledger.stages["materials"]),
        "upkeep": {item: upkeep.get(item) for item in MAINTENANCE_ITEMS},
        "refrigerant": refrigerant_of(vehicle.submission, edition),
        "per_km": lambda kgco2e: kgco2e / edition.lifetime.km,
        "cut_offs": [replace(off, name=say(off.name, t)) for off in vehicle.assessment.cut_offs],
        "primary_sources": _sources(primary, "inventory", t),
        "certified_sources": _sources(primary, "row", t),
        "declared_sources": _sources(filterfalse(is_primary, ledger.all_lines), "row", t),
        "secondary_sources": secondary_sources(ledger, edition.source_notes, t),
        "quality": quality_of(ledger),
    }


def _findings(vehicle: Vehicle, ledger: Ledger, grams: Decimal, t: Messages) -> dict[str, object]:
    """Chapters 5 and 6."""
    row, edition = vehicle.row, vehicle.assessment.edition
    return {
        "gases": _gases(ledger, refrigerant_of(vehicle.submission, edition), edition, t),
        "process_chart": process_chart(ledger, edition, t),
        "part_rows": part_rows(row, ledger, edition, t),
        "part_chart": part_chart(ledger, edition, t),
        "swing_chart": swing_chart(swings(ledger, edition, t), grams, t),
        "readings": footprint_readings(row, vehicle.assessment),
        "advice": largest_sources(ledger, edition, _SOURCES_ADVISED_ON),
        "advised_cut_pct": ADVISED_CUT_PCT,
    }


def _listed_kg(vehicle: VehicleSubmission) -> Decimal | None:
    """Sum the masses of an inventory that is complete."""
    masses = listed_masses(vehicle)
    return (
        total({**masses, "battery": battery_mass(vehicle)}.values()) if "other" in masses else None
    )


def _without_inbound(materials: StageResult) -> Decimal:
    inbound = materials.terms.get("inbound", 0) if isinstance(materials, Itemised) else 0
    return materials.kgco2e - inbound


def _sources(lines: Iterable[Line], provenance: str, t: Messages) -> list[str]:
    sources = (line.activity.source for line in lines if line.activity.provenance == provenance)
    return [say(source, t) for source in dict.fromkeys(sources) if source]


def _origin(edition: Edition, line: Line) -> EmissionOrigin | None:
    if line.mode == edition.freight.name("air"):
        return "aircraft"
    if line.kind == "fuel" or line.term == "exhaust":
        return "fossil"
    item = dict(line.name.values).get("name") if isinstance(line.name, Words) else line.name
    is_carbon = line.kind == "CO2" or NATURAL_GAS.get(str(item))
    return "fossil" if is_carbon and not may_be_biogenic(say(line.name, messages())) else None


def _gases(ledger: Ledger, refrigerant: str, edition: Edition, t: Messages) -> dict[str, Factor]:
    """Find the gases that this vehicle's ledger converts by their GWP."""
    kinds = (
        refrigerant if line.kind == "refrigerant" else line.kind for line in ledger.lines("use")
    )
    table, used = edition.gases, {"CO2", *kinds, *(line.kind for line in ledger.all_lines)}
    gases = {say(table.name(key), t): table.factor(key) for key in table.rows if key in used}
    refills = (line.factor for line in ledger.lines("use") if line.kind == "refrigerant")
    return gases | {
        say(noted(refrigerant, gwp.source), t): gwp
        for gwp in refills
        if refrigerant not in table.rows
    }
