"""The comparison and explorer pages. Their vehicles arrive by script, from the index."""

from decimal import Decimal
from typing import Any

from carbonpress.publishing.assets import colour
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.cahi.edition import CarbonBands, Edition
from carbonpress.standards.cahi.method.scoring import carbon_scale
from carbonpress.standards.cahi.terms import GROUPS, ITEMS

_BAND_COLOURS = ("score-full", "score-high", "score-low", "score-none")
_CEILING_G_PER_KM = 2000


def compare_page(edition: Edition, t: Messages) -> Page:
    factors = {key: float(row.factor) for key, row in edition.electricity.rows.items()}
    context = {"edition": edition, "factors": factors, "items": ITEMS}
    title, lead = t("compare.title"), t("compare.lead")
    return Page("compare/", "cahi/compare.html", title, context, lead, "compare/")


def explorer_page(edition: Edition, t: Messages) -> Page:
    figures = {group: _bands(edition.groups[group].carbon, edition, t) for group in GROUPS}
    title, lead = t("explore.title"), t("explore.lead")
    return Page("explore/", "cahi/explore.html", title, {"figures": figures}, lead, "explore/")


def _bands(rules: CarbonBands, edition: Edition, t: Messages) -> dict[str, Any]:
    """Draw the areas between the scoring lines, over every mass that a row may have."""
    (lightest, heaviest), gram = edition.limits["curb_mass_kg"].possible, Decimal("0.001")
    corners = (rules.light_kg, rules.light_kg + gram, rules.heavy_kg - gram, rules.heavy_kg)
    masses = (lightest, *corners, heaviest)
    scales = [carbon_scale(rules, mass, edition).points for mass in masses]
    lines = [[float(scale[i][0]) for scale in scales] for i in range(len(rules.bands))]
    scores = [band.score for band in rules.bands]
    names = [scores[0], f"{scores[1]}–{scores[0]}", f"{scores[2]}–{scores[1]}", scores[2]]
    tops = [*lines, [float(_CEILING_G_PER_KM)] * len(masses)]
    traces = [
        {
            "type": "scatter",
            "x": [float(mass) for mass in masses],
            "y": top,
            "name": t("unit.points", n=name),
            "mode": "lines",
            "line": {"width": 0},
            "fill": "tonexty",
            "fillcolor": "rgba({},{},{},0.3)".format(*bytes.fromhex(colour(shade)[1:])),
            "hoverinfo": "skip",
        }
        for name, top, shade in zip(names, tops, _BAND_COLOURS, strict=True)
    ]

    def axis(title: str, *ends: float) -> dict[str, Any]:
        return {"fixedrange": True, "automargin": True, "title": {"text": title}, "range": [*ends]}

    layout = {
        "xaxis": axis(f"{t('fact.curb_mass_kg')} (kg)", 800, 3000),
        "yaxis": axis("gCO₂e/km", lines[0][0] * 0.7, lines[-1][-1] * 1.1),
        "legend": {"orientation": "h", "y": 1, "yanchor": "bottom", "traceorder": "normal"},
        "margin": {"l": 8, "r": 8, "t": 8, "b": 8},
        "dragmode": False,
        "hovermode": "closest",
    }
    return {"data": traces, "layout": layout}
