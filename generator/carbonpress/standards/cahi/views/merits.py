"""A vehicle's strengths and weaknesses, worked out from its items' scores."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import rounded
from carbonpress.publishing.messages import Messages
from carbonpress.standards.cahi.views.public import PublicVehicle


@dataclass(frozen=True)
class Merits:
    strengths: list[str]
    weaknesses: list[str]
    note: str


def merits_of(vehicle: PublicVehicle, t: Messages) -> Merits:
    """Hold each item's score against the totals that five stars and three stars need."""
    edition = vehicle.edition
    _, weak, _, strong = edition.stars.thresholds
    scored = [
        (rounded(e.score, edition.places.score), e.item)
        for e in vehicle.items
        if e.score is not None
    ]

    def said(score: Decimal, key: str, side: str) -> str:
        item = edition.items[key]
        own = item.strength if side == "strong" else item.weakness
        words = own.said(t.language) if own else t(f"merits.{side}", item=vehicle.item_name(key, t))
        return t("merits.scored", words=words, score=score)

    strengths = [
        said(*pair, "strong") for pair in sorted(scored, reverse=True) if pair[0] >= strong
    ]
    weaknesses = [said(*pair, "weak") for pair in sorted(scored) if pair[0] < weak]
    if any(each.penalty for each in vehicle.items):
        weaknesses.append(t("merits.warmup"))
    return Merits(strengths, weaknesses, t("merits.note", strong=strong, weak=weak))
