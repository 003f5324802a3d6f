"""A vehicle's strengths and weaknesses, worked out from its items' scores."""

from dataclasses import dataclass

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
    strengths = [
        t(f"merits.strong.{item}", score=score)
        for score, item in sorted(scored, reverse=True)
        if score >= strong
    ]
    weaknesses = [
        t(f"merits.weak.{item}", score=score) for score, item in sorted(scored) if score < weak
    ]
    if any(each.penalty for each in vehicle.items):
        weaknesses.append(t("merits.weak.warmup"))
    return Merits(strengths, weaknesses, t("merits.note", strong=strong, weak=weak))
