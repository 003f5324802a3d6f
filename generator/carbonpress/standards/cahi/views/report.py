"""The annex AD report: its summary, its chapters, and their tables and charts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import filterfalse
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, fixed, percent, rounded, total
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
from carbonpress.publishing.charts.bars import PlacedStrip, Strip, placed
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.readings import footprint_readings
from carbonpress.standards.cahi.analysis.sources import (
    ADVISED_CUT_PCT,
    Gaps,
    by_part,
    gaps_in,
    largest_sources,
)
from carbonpress.standards.cahi.annex_aa.reading import allocation_of, with_shares
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.inventory import NATURAL_GAS, VehicleSubmission
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.method.inventory_limits import quality_of
from carbonpress.standards.cahi.method.materials import accounted_kg, listed_masses
from carbonpress.standards.cahi.method.use import refrigerant_of
from carbonpress.standards.cahi.terms import (
    END_OF_LIFE,
    MAINTENANCE_ITEMS,
    PART_NAMES,
    PARTS,
    SCORED_STAGES,
)
from carbonpress.standards.cahi.views.public import PublicVehicle, public_vehicle
from carbonpress.standards.common.analysis import (
    DataShares,
    EmissionOrigin,
    Swing,
    Varied,
    cradle_to_gate_kgco2e,
    data_shares,
    is_primary,
    origins_of,
    secondary_sources,
    summed,
    uncertainty_kgco2e,
)
from carbonpress.standards.common.documents import bar, report_of, swing_chart, waterfall
from carbonpress.standards.common.products.product import Predecessor
from carbonpress.standards.common.products.redaction import redacted
from carbonpress.standards.common.stages import Amount, PublicStage
from carbonpress.standards.common.wording import say, worded_line
from carbonpress.standards.protocol import Press

_TABLE_9_ORDER = ("engine", "battery", "motor", "transmission", "tyres", "other")
_OTHERS_CHARTED = 5
# For each stage that has several terms, the process of figure 1 that each term is.
_PROCESSES = {
    "materials": {"acquisition": "extraction", "processing": "processing", "inbound": "inbound"},
    "use": {"energy_supply": "energy_supply", "exhaust": "energy_use", "maintenance": "upkeep"},
    "end_of_life": {"scrapping": "scrapping", "recycling": "recycling"},
}


class Totals(NamedTuple):
    """Table 8."""

    stages: dict[str, Amount]
    whole: Amount  # over the report's boundary
    scored: Amount  # over the four stages of A.2


class PartRow(NamedTuple):
    name: str
    amount: Amount | None
    remark: str | None  # why it has no amount


class Comparison(NamedTuple):
    """The result beside that of the model which it replaces, in g/km."""

    name: str
    g_per_km: Decimal
    stages: dict[str, tuple[Decimal | None, Decimal | None]]  # then and now; None is not counted
    is_like_for_like: bool  # both rest on the same kinds of data, and leave out the same


def _comparison_with(
    earlier: Predecessor, vehicle: PublicVehicle, edition: Edition, t: Messages
) -> Comparison:
    def grams(stage: PublicStage) -> Decimal | None:
        return None if stage.basis == "omitted" else grams_per_km(stage.kgco2e, edition)

    def rests_on(car: Predecessor | PublicVehicle) -> object:
        return [stage.basis for stage in car.stages], set(car.omissions)

    pairs = zip(earlier.stages, vehicle.stages, strict=False)  # one figure has no stages
    stages = {now.key: (grams(was), grams(now)) for was, now in pairs}
    is_alike = rests_on(earlier) == rests_on(vehicle)
    return Comparison(earlier.names[t.language], earlier.g_per_km, stages, is_alike)


def _totals_of(ledger: Ledger, edition: Edition) -> Totals:
    whole = total(stage.kgco2e for stage in ledger.stages.values())
    stages = {key: _amount(stage.kgco2e, whole, edition) for key, stage in ledger.stages.items()}
    scored = total(stages[key].kgco2e for key in SCORED_STAGES)
    return Totals(stages, _amount(whole, whole, edition), _amount(scored, whole, edition))


def _process_chart(ledger: Ledger, edition: Edition, t: Messages) -> list[PlacedStrip]:
    """Figure 2: the footprint as it builds up, process by process."""
    bars, so_far = [], ZERO
    for key, stage in ledger.stages.items():
        for name, kgco2e in _processes(key, stage, t):
            so_far += kgco2e or ZERO
            grams, reached = grams_per_km(kgco2e or ZERO, edition), grams_per_km(so_far, edition)
            step = t("report_chart.step", figure=fixed(grams, 3), reached=fixed(reached, 3))
            text = t("report_chart.omitted") if kgco2e is None else step
            bars.append(bar(name, text, kgco2e or ZERO, key))
    return waterfall(bars)


def _processes(key: str, stage: StageResult, t: Messages) -> Iterator[tuple[str, Decimal | None]]:
    if not isinstance(stage, Itemised) or key not in _PROCESSES:
        yield t(f"stage_in_full.{key}"), None if basis_of(stage) == "omitted" else stage.kgco2e
        return
    for term, process in _PROCESSES[key].items():
        if term in stage.terms or term in stage.omissions:
            yield t(f"doc.cahi.process.{key}.{process}"), stage.terms.get(term)


def _part_rows(row: VehicleRow, ledger: Ledger, edition: Edition, t: Messages) -> list[PartRow]:
    """Table 9."""
    materials = ledger.stages["materials"]
    split, rows = _split(materials), []
    for part in _TABLE_9_ORDER:
        amount = _amount(split[part], materials.kgco2e, edition) if part in split else None
        remark = t("report_part.in_other" if row.has_part(part) else "report_part.absent")
        rows.append(PartRow(_part_name(part, t), amount, None if amount else remark))
    return rows


def _part_chart(ledger: Ledger, edition: Edition, t: Messages) -> list[PlacedStrip]:
    """Figure 3: the key parts by size, then the largest things that table 9's "other" holds."""
    materials = ledger.stages["materials"]

    def strip(name: str, kgco2e: Decimal) -> Strip:
        text = _amount(kgco2e, materials.kgco2e, edition).beside(f"{fixed(kgco2e, 3)} kg", t)
        return bar(name, text, kgco2e, "materials")

    split = _split(materials)
    other_kg = split.pop("other")
    within: dict[str, Decimal] = defaultdict(Decimal)
    for line in ledger.lines("materials"):
        if line.part == "other" and line.term == "acquisition":
            is_listed = line.kind in edition.materials.rows
            label = edition.materials.name(line.kind) if is_listed else line.name
            within[say(label, t)] += line.kgco2e
    largest = _by_size(within)[:_OTHERS_CHARTED]
    strips = [strip(_part_name(part, t), kg) for part, kg in _by_size(split)]
    strips += [strip(t("report_part.within", name=name), kg) for name, kg in largest]
    if rest_kg := rounded(other_kg - total(kg for _, kg in largest), edition.places.emissions):
        strips.append(strip(t("report_part.rest" if largest else "report_part.other"), rest_kg))
    return placed(strips)


def swings(ledger: Ledger, edition: Edition, t: Messages) -> list[Swing]:
    """Vary the largest sources, the grid's factor and the lifetime distance."""
    rules, use = edition.sensitivity, ledger.stages["use"]
    varied = Varied(_totals_of(ledger, edition).scored.kgco2e, lambda kg: grams_per_km(kg, edition))
    found = [
        varied.source(t(f"doc.cahi.topic.{source.topic}.name"), source.kgco2e, rules.source_pct)
        for source in largest_sources(ledger, edition, rules.sources)
    ]
    grid, lines = edition.grid, (line for key in SCORED_STAGES for line in ledger.lines(key))
    bought = (line for line in lines if line.kind == "electricity")
    on_grid = total(line.kgco2e for line in bought if line.factor._replace(grades=()) == grid)
    # A total for the use stage hides how much of it is electricity.
    if on_grid and isinstance(use, Itemised):
        found.append(varied.source(t("report_chart.grid"), on_grid, rules.grid_pct))
    upkeep = use.terms.get("maintenance", ZERO) if isinstance(use, Itemised) else ZERO
    lifetime = varied.distance(t("report_chart.lifetime"), use.kgco2e - upkeep, rules.lifetime_pct)
    return [*found, lifetime]


def _split(materials: StageResult) -> dict[str, Decimal]:
    return by_part(materials) if isinstance(materials, Itemised) else {"other": materials.kgco2e}


def _by_size(amounts: dict[str, Decimal]) -> list[tuple[str, Decimal]]:
    return sorted(amounts.items(), key=lambda pair: -pair[1])


def _part_name(part: str, t: Messages) -> str:
    return t("report_part.other") if part == "other" else say(PART_NAMES[part], t)


def _amount(kgco2e: Decimal, whole: Decimal, edition: Edition) -> Amount:
    return Amount(kgco2e, grams_per_km(kgco2e, edition), percent(kgco2e, whole))


class Summary(NamedTuple):
    totals: Totals
    stage_chart: list[PlacedStrip]
    gate_kgco2e: Decimal
    battery_basis: str  # absent, unknown, default, own or withheld
    battery_per_kwh: Decimal | None
    has_default_pack: bool
    shares: DataShares
    omissions: list[str]
    gaps: Gaps
    margin_g_per_km: Decimal


def _summary_of(
    row: VehicleRow, ledger: Ledger, edition: Edition, t: Messages, *, with_own_factors: bool
) -> Summary:
    totals = _totals_of(ledger, edition)
    bars = []
    for key, stage in totals.stages.items():
        text = stage.beside(f"{fixed(stage.g_per_km, 3)} g/km", t)
        if basis_of(ledger.stages[key]) == "omitted":
            text = t("report_chart.omitted")
        bars.append(bar(t(f"stage_in_full.{key}"), text, stage.kgco2e, key))
    packs = (line for line in ledger.all_lines if line.kind == "pack")
    basis, per_kwh = _battery(row, ledger)
    if basis == "own" and not with_own_factors:
        basis, per_kwh = "withheld", None
    return Summary(
        totals,
        placed(bars),
        cradle_to_gate_kgco2e(ledger),
        basis,
        per_kwh,
        any(line.factor.provenance == "default" for line in packs),
        data_shares(ledger),
        ledger.omissions,
        gaps_in(row, ledger, edition),
        grams_per_km(uncertainty_kgco2e(ledger, SCORED_STAGES, edition.uncertainty), edition),
    )


def _battery(row: VehicleRow, ledger: Ledger) -> tuple[str, Decimal | None]:
    """Divide table 9's battery by its capacity, and say whose figure that is."""
    kgco2e = _split(ledger.stages["materials"]).get("battery")
    if kgco2e is None or not row.battery_kwh:
        return "unknown" if row.has_part("battery") else "absent", None
    kinds = {line.kind for line in ledger.lines("materials") if line.part == "battery"}
    return "default" if kinds == {"pack"} else "own", kgco2e / row.battery_kwh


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
        summary = _summary_of(vehicle.row, own_ledger, edition, t, with_own_factors=not is_short)
        front = {"summary": summary, "totals": summary.totals, "edition": edition}
        if is_short:
            return front
        given = vehicle.submission
        allocation, earlier = allocation_of(given), shown.predecessor
        return {
            **front,
            **_inventory(shown, given, ledger, t),
            **_findings(shown, ledger, summary.totals.scored.g_per_km, t),
            "comparison": earlier and _comparison_with(earlier, public, edition, t),
            "origins": origins_of(own_ledger, partial(_origin, edition)),
            "listed_kg": accounted_kg(given) if "other" in listed_masses(given) else None,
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
    parts = {part: [line for line in bill if line.part == part] for part in PARTS}
    upkeep = {line.kind: line for line in tables.get("maintenance", ())}
    primary = list(filter(is_primary, ledger.all_lines))
    return {
        "ledger": ledger,
        "tables": tables,
        "summed_terms": summed_terms,
        "parts": {part: lines for part, lines in parts.items() if lines},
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
        "process_chart": _process_chart(ledger, edition, t),
        "part_rows": _part_rows(row, ledger, edition, t),
        "part_chart": _part_chart(ledger, edition, t),
        "swing_chart": swing_chart(swings(ledger, edition, t), grams, t),
        "readings": footprint_readings(row, vehicle.assessment),
        "advice": largest_sources(ledger, edition, _SOURCES_ADVISED_ON),
        "advised_cut_pct": ADVISED_CUT_PCT,
    }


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
    refills = [line.factor for line in ledger.lines("use") if line.kind == "refrigerant"]
    table, used = edition.gases, {"CO2", *(line.kind for line in ledger.all_lines)}
    if refills:
        used.add(refrigerant)
    gases = {say(table.name(key), t): table.factor(key) for key in table.rows if key in used}
    if refrigerant not in table.rows:
        gases |= {say(noted(refrigerant, gwp.source), t): gwp for gwp in refills}
    return gases
