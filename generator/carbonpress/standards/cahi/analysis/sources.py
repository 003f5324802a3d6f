"""A ledger regrouped: by key part, by what a maker could change, and by what it lacks."""

from collections import defaultdict
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, ZERO, fixed, percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line, StageResult
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.terms import PARTS, SCORED_STAGES
from carbonpress.standards.common.analysis import Coverage

ADVISED_CUT_PCT = 10
_TOPIC_OF_MATERIAL = {
    "steel": "steel",
    "cast_iron": "steel",
    "aluminium": "aluminium",
    "electronics": "electronics",
    "thermoplastic": "plastics",
    "thermoset": "plastics",
}


class Source(NamedTuple):
    topic: str
    kgco2e: Decimal
    share_pct: Decimal
    saving_g_per_km: Decimal  # from cutting this source by ADVISED_CUT_PCT


def by_part(materials: StageResult) -> dict[str, Decimal]:
    """Sum and round each key part. "other" is what is left, so that the table adds up."""
    parts = {}
    if isinstance(materials, Itemised):
        acquired = {line.part for line in materials.of("acquisition")} - {"other"}
        for part in (part for part in PARTS if part in acquired):
            kgco2e = total(line.kgco2e for line in materials.lines if line.part == part)
            parts[part] = rounded(kgco2e, materials.places)
    return {**parts, "other": materials.kgco2e - total(parts.values())}


def largest_sources(ledger: Ledger, edition: Edition, count: int) -> list[Source]:
    """Rank the sources in the scored stages. A stage given as a total is one source."""
    topics: dict[str, Decimal] = defaultdict(Decimal)
    for stage in SCORED_STAGES:
        result = ledger.stages[stage]
        if isinstance(result, Itemised):
            for line in result.lines:
                topics[_topic(stage, line)] += line.kgco2e
        else:
            topics[stage] += result.kgco2e
    whole = total(topics.values())
    ranked = sorted(topics.items(), key=lambda pair: pair[1], reverse=True)[:count]
    return [
        Source(topic, kg, percent(kg, whole), grams_per_km(kg * ADVISED_CUT_PCT / 100, edition))
        for topic, kg in ranked
        if kg > 0
    ]


def _topic(stage: str, line: Line) -> str:
    if stage == "use" and line.term == "maintenance":
        return "refrigerant" if line.kind == "refrigerant" else "maintenance"
    if stage == "use":
        return "electricity" if line.kind == "electricity" else "fuel"
    if stage != "materials":
        return stage
    if line.part == "battery":  # with its freight, as in table 9
        return "battery"
    if line.term != "acquisition":
        return line.term
    if line.kind == "verified_part":
        return "verified_parts"
    return _TOPIC_OF_MATERIAL.get(line.kind, "other_materials")


class Gaps(NamedTuple):
    unprocessed: list[str]
    uncarried_kg: Decimal  # the kerb mass that the inbound freight falls short of, if it has any

    def worded(self, t: Messages) -> dict[str, str]:
        said, parts = {}, t.names(self.unprocessed, "ledger.part")
        if parts:
            said["unprocessed"] = t("doc.cahi.gap.unprocessed", parts=parts)
        if self.uncarried_kg:
            said["uncarried"] = t("doc.cahi.gap.uncarried", kg=fixed(self.uncarried_kg, 0))
        return said


def gaps_in(row: VehicleRow, ledger: Ledger, edition: Edition) -> Gaps:
    stage = ledger.stages["materials"]
    if not isinstance(stage, Itemised):
        return Gaps([], ZERO)
    whole = ("verified_part", "pack")  # their factors hold their processing
    done = {line.part for line in stage.lines if line.term == "processing" or line.kind in whole}
    listed = {line.part for line in stage.of("acquisition")}
    parts = (part for part in PARTS if part != "other" and (part in listed or row.has_part(part)))
    inbound, kerb_kg = stage.of("inbound"), row.curb_mass_kg or ZERO
    short_kg = kerb_kg - total(line.activity.measures[0].value for line in inbound) * KG_PER_TONNE
    is_short = inbound and short_kg * HUNDRED > kerb_kg * edition.tolerances.mass_balance_pct
    return Gaps([part for part in parts if part not in done], short_kg if is_short else ZERO)


def coverage_of(vehicle: VehicleSubmission, ledger: Ledger, edition: Edition) -> Coverage:
    gaps, t, said = gaps_in(vehicle.row, ledger, edition), messages("en"), []
    if gaps.unprocessed and "processing" not in ledger.omissions:
        said.append(f"the processing of these parts ({t.names(gaps.unprocessed, 'ledger.part')})")
    if gaps.uncarried_kg:
        said.append(f"inbound freight for {fixed(gaps.uncarried_kg, 0)} kg of the kerb mass")
    shares = ((line.factor_source, line.primary_pct) for line in vehicle.records)
    return Coverage(ledger, said, primary_pct={s: pct for s, pct in shares if pct is not None})
