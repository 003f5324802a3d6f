"""The explorer: footprint against mass, over each powertrain's scoring bands."""

import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from carbonpress.core.decimals import ZERO
from carbonpress.publishing.charts.axes import round_step
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.cahi.edition import CarbonBands, Edition
from carbonpress.standards.cahi.method.scoring import carbon_scale
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.public import PublicVehicle

_BAND_COLOURS = ("score-full", "score-high", "score-low", "score-none")
_MOST_STEPS = 7
_MARGIN = Decimal("0.05")
# The page has one point in each square of this side, so that its size is bounded. Its script
# draws them all.
_SQUARE_PCT = 3


class Axis(NamedTuple):
    low: int
    high: int
    step: int

    def at(self, value: Decimal | int) -> float:
        """Place a value, in per cent from the axis's start."""
        return round(100 * (float(value) - self.low) / (self.high - self.low), 1)

    @property
    def ticks(self) -> list[tuple[int, float]]:
        return [(each, self.at(each)) for each in range(self.low, self.high + 1, self.step)]


class Band(NamedTuple):
    label: str
    colour: str
    corners: str


class Scatter(NamedTuple):
    x: Axis
    y: Axis  # upwards
    bands: list[Band]
    points: list[tuple[float, float]]
    cars: int


def explorer_page(vehicles: Sequence[PublicVehicle], edition: Edition, t: Messages) -> Page:
    def details() -> dict[str, object]:
        charts = {}
        for group in GROUPS:
            figures = ((e.curb_mass_kg, e.g_per_km) for e in vehicles if e.group == group)
            known = [(mass, grams) for mass, grams in figures if mass and grams]
            charts[group] = _scatter(known, edition.groups[group].carbon, edition, t)
        return {"charts": charts}

    title, lead = t("explore.title"), t("explore.lead")
    return Page("explore/", "cahi/explore.html", title, {}, lead, "explore/", details=details)


def _scatter(
    cars: Sequence[tuple[Decimal, Decimal]], rules: CarbonBands, edition: Edition, t: Messages
) -> Scatter:
    x = _axis([rules.light_kg, rules.heavy_kg, *(mass for mass, _ in cars)])
    y = _axis([rules.bands[0].light, rules.bands[-1].heavy, *(grams for _, grams in cars)])
    gram = Decimal("0.001")
    bends = (rules.light_kg, rules.light_kg + gram, rules.heavy_kg - gram, rules.heavy_kg)
    masses = [Decimal(x.low), *bends, Decimal(x.high)]
    scales = [carbon_scale(rules, mass, edition).points for mass in masses]
    lines = [
        [
            f"{x.at(mass)},{100 - y.at(grams):.1f}"
            for mass, (grams, _) in zip(masses, line, strict=True)
        ]
        for line in zip(*scales, strict=True)
    ]
    edges = pairwise([["0,100", "100,100"], *lines, ["0,0", "100,0"]])
    scores = [band.score for band in rules.bands]
    names = [scores[0], f"{scores[1]}–{scores[0]}", f"{scores[2]}–{scores[1]}", scores[2]]
    bands = [
        Band(t("unit.points", n=name), colour, " ".join([*lower, *reversed(upper)]))
        for name, colour, (lower, upper) in zip(names, _BAND_COLOURS, edges, strict=True)
    ]
    points = ((x.at(mass), round(100 - y.at(grams), 1)) for mass, grams in cars)
    squares = {(left // _SQUARE_PCT, top // _SQUARE_PCT): (left, top) for left, top in points}
    return Scatter(x, y, bands, list(squares.values()), len(cars))


def _axis(values: Sequence[Decimal]) -> Axis:
    margin = (max(values) - min(values)) * _MARGIN
    low, high = max(ZERO, min(values) - margin), max(values) + margin
    step = math.ceil(round_step((high - low) / _MOST_STEPS))
    return Axis(math.floor(low / step) * step, math.ceil(high / step) * step, step)
