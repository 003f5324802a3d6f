"""A ledger regrouped: by key part for table 9, and by what a maker could act on."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import percent, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.method.footprint import grams_per_km
from carbonpress.standards.cahi.terms import PARTS, SCORED_STAGES

ADVISED_CUT_PCT = 10
_TOPIC_OF_MATERIAL = {
    "steel": "steel",
    "cast_iron": "steel",
    "aluminium": "aluminium",
    "electronics": "electronics",
    "thermoplastic": "plastics",
    "thermoset": "plastics",
}


@dataclass(frozen=True)
class Source:
    topic: str
    kgco2e: Decimal
    share_pct: Decimal
    saving_g_per_km: Decimal  # from cutting this source by ADVISED_CUT_PCT


def by_part(materials: Itemised) -> dict[str, Decimal]:
    """Sum and round each key part. "other" is what is left, so that the table adds up."""
    acquired = {line.part for line in materials.of("acquisition")}
    parts = {
        part: rounded(total(e.kgco2e for e in materials.lines if e.part == part), materials.places)
        for part in PARTS
        if part in acquired and part != "other"
    }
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
