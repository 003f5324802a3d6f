"""A report's results: its summary, and annex AD's tables 8 and 9 with their charts."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import ZERO, fixed, percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, StageResult, basis_of
from carbonpress.publishing.charts.bars import PlacedStrip, Strip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.analysis.sources import (
    Gaps,
    by_part,
    gaps_in,
    has_part,
    largest_sources,
)
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.terms import PART_NAMES, SCORED_STAGES
from carbonpress.standards.cahi.views.public import PublicVehicle
from carbonpress.standards.common.analysis import (
    DataShares,
    Swing,
    Varied,
    data_shares,
    uncertainty_kgco2e,
)
from carbonpress.standards.common.cradle_to_gate import cradle_to_gate_kgco2e
from carbonpress.standards.common.products.product import Predecessor
from carbonpress.standards.common.views.documents import bar, waterfall
from carbonpress.standards.common.views.stages import Amount, PublicStage
from carbonpress.standards.common.wording import say

_TABLE_9_ORDER = ("engine", "battery", "motor", "transmission", "tyres", "other")
_OTHERS_CHARTED = 5
# For each stage that has several terms, the process of figure 1 that each term is.
_PROCESSES = {
    "materials": {"acquisition": "extraction", "processing": "processing", "inbound": "inbound"},
    "use": {"energy_supply": "energy_supply", "exhaust": "energy_use", "maintenance": "upkeep"},
    "end_of_life": {"scrapping": "scrapping", "recycling": "recycling"},
}


@dataclass(frozen=True)
class Totals:
    """Table 8."""

    stages: dict[str, Amount]
    whole: Amount  # over the report's boundary
    scored: Amount  # over the four stages of A.2


@dataclass(frozen=True)
class PartRow:
    name: str
    amount: Amount | None
    remark: str | None  # why it has no amount


@dataclass(frozen=True)
class Comparison:
    """The result beside that of the model which it replaces, in g/km."""

    name: str
    g_per_km: Decimal
    stages: dict[str, tuple[Decimal | None, Decimal | None]]  # then and now; None is not counted
    is_like_for_like: bool  # both rest on the same kinds of data, and leave out the same


def comparison_with(
    earlier: Predecessor, vehicle: PublicVehicle, edition: Edition, t: Messages
) -> Comparison:
    def grams(stage: PublicStage) -> Decimal | None:
        return None if stage.basis == "omitted" else grams_per_km(stage.kgco2e, edition)

    def rests_on(car: Predecessor | PublicVehicle) -> object:
        return [public_stage.basis for public_stage in car.stages], set(car.omissions)

    pairs = zip(earlier.stages, vehicle.stages, strict=False)  # one figure has no stages
    stages = {now.key: (grams(was), grams(now)) for was, now in pairs}
    is_alike = rests_on(earlier) == rests_on(vehicle)
    return Comparison(earlier.names[t.language], earlier.g_per_km, stages, is_alike)


def totals_of(ledger: Ledger, edition: Edition) -> Totals:
    whole = total(stage.kgco2e for stage in ledger.stages.values())
    stages = {key: _amount(stage.kgco2e, whole, edition) for key, stage in ledger.stages.items()}
    scored = total(stages[key].kgco2e for key in SCORED_STAGES)
    return Totals(stages, _amount(whole, whole, edition), _amount(scored, whole, edition))


def process_chart(ledger: Ledger, edition: Edition, t: Messages) -> list[PlacedStrip]:
    """Figure 2: the footprint as it builds up, process by process."""
    bars, so_far = [], ZERO
    for key, stage in ledger.stages.items():
        for name, kgco2e in _processes(key, stage, t):
            so_far += kgco2e or ZERO
            grams, reached = (fixed(grams_per_km(e, edition), 3) for e in (kgco2e or ZERO, so_far))
            step = t("report_chart.step", figure=grams, reached=reached)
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


def part_rows(row: VehicleRow, ledger: Ledger, edition: Edition, t: Messages) -> list[PartRow]:
    """Table 9."""
    materials = ledger.stages["materials"]
    split, rows = _split(materials), []
    for part in _TABLE_9_ORDER:
        amount = _amount(split[part], materials.kgco2e, edition) if part in split else None
        remark = t("report_part.in_other" if has_part(row, part) else "report_part.absent")
        rows.append(PartRow(_part_name(part, t), amount, None if amount else remark))
    return rows


def part_chart(ledger: Ledger, edition: Edition, t: Messages) -> list[PlacedStrip]:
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
    strips += [strip(t("report_part.within", name=e), kg) for e, kg in largest]
    if rest_kg := rounded(other_kg - total(kg for _, kg in largest), edition.places.emissions):
        strips.append(strip(t("report_part.rest" if largest else "report_part.other"), rest_kg))
    return placed(strips)


def swings(ledger: Ledger, edition: Edition, t: Messages) -> list[Swing]:
    """Vary the largest sources, the grid's factor and the lifetime distance."""
    rules, use = edition.sensitivity, ledger.stages["use"]
    varied = Varied(totals_of(ledger, edition).scored.kgco2e, lambda kg: grams_per_km(kg, edition))
    found = [
        varied.source(t(f"doc.cahi.topic.{source.topic}.name"), source.kgco2e, rules.source_pct)
        for source in largest_sources(ledger, edition, rules.sources)
    ]
    grid = edition.electricity.factor("grid")
    lines = (
        line for key in SCORED_STAGES for line in ledger.lines(key) if line.kind == "electricity"
    )
    on_grid = total(line.kgco2e for line in lines if line.factor._replace(grades=()) == grid)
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


@dataclass(frozen=True)
class Summary:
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


def summary_of(
    row: VehicleRow, ledger: Ledger, edition: Edition, t: Messages, *, with_own_factors: bool
) -> Summary:
    totals = totals_of(ledger, edition)
    bars = [
        bar(
            t(f"stage_in_full.{key}"),
            t("report_chart.omitted")
            if basis_of(ledger.stages[key]) == "omitted"
            else stage.beside(f"{fixed(stage.g_per_km, 3)} g/km", t),
            stage.kgco2e,
            key,
        )
        for key, stage in totals.stages.items()
    ]
    basis, per_kwh = _battery(row, ledger)
    if basis == "own" and not with_own_factors:
        basis, per_kwh = "withheld", None
    return Summary(
        totals,
        placed(bars),
        cradle_to_gate_kgco2e(ledger),
        basis,
        per_kwh,
        any(
            line.kind == "pack" and line.factor.provenance == "default" for line in ledger.all_lines
        ),
        data_shares(ledger),
        ledger.omissions,
        gaps_in(row, ledger, edition),
        grams_per_km(uncertainty_kgco2e(ledger, SCORED_STAGES, edition.uncertainty), edition),
    )


def _battery(row: VehicleRow, ledger: Ledger) -> tuple[str, Decimal | None]:
    """Divide table 9's battery by its capacity, and say whose figure that is."""
    materials = ledger.stages["materials"]
    kgco2e = by_part(materials).get("battery") if isinstance(materials, Itemised) else None
    if kgco2e is None or not row.battery_kwh:
        return "absent" if row.powertrain in ("gasoline", "diesel") else "unknown", None
    is_default = all(
        line.kind == "pack" for line in ledger.lines("materials") if line.part == "battery"
    )
    return "default" if is_default else "own", kgco2e / row.battery_kwh
