"""The report's first page. It holds no line of the bill, so it can be published by itself."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import fixed
from carbonpress.core.ledger import Itemised, Ledger, basis_of
from carbonpress.publishing.charts.bars import PlacedStrip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.analysis.gaps import Gaps, gaps_in
from carbonpress.standards.cahi.analysis.sources import by_part
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.cahi.views.report_results import Totals, totals_of
from carbonpress.standards.common.analysis.data_quality import DataShares, data_shares
from carbonpress.standards.common.analysis.uncertainty import uncertainty_kgco2e
from carbonpress.standards.common.cradle_to_gate import cradle_to_gate_kgco2e
from carbonpress.standards.common.views.report_charts import bar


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
            else each.beside(f"{fixed(each.g_per_km, 3)} g/km", t),
            each.kgco2e,
            key,
        )
        for key, each in totals.stages.items()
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
        any(e.kind == "pack" and e.factor.provenance == "default" for e in ledger.all_lines),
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
    is_default = all(e.kind == "pack" for e in ledger.lines("materials") if e.part == "battery")
    return "default" if is_default else "own", kgco2e / row.battery_kwh
