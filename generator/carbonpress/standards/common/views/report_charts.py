"""The charts that any footprint's report draws, with `strips` in documents/report/findings.html."""

from collections.abc import Iterable
from decimal import Decimal

from carbonpress.core.decimals import ZERO, fixed, plain
from carbonpress.publishing.charts.bars import Piece, PlacedStrip, Strip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.analysis.sensitivity import Swing
from carbonpress.standards.common.views.stages import stage_colour


def bar(label: str, text: str, kgco2e: Decimal, stage: str) -> Strip:
    pieces = [Piece(ZERO, kgco2e, stage_colour(stage))] if kgco2e else []
    return Strip(label, text, pieces)


def waterfall(bars: Iterable[Strip]) -> list[PlacedStrip]:
    """Start each bar where the one above it ends."""
    strips, reached = [], ZERO
    for each in bars:
        pieces = [Piece(reached, reached + e.end - e.start, e.colour) for e in each.pieces]
        strips.append(each._replace(pieces=pieces))
        reached = pieces[-1].end if pieces else reached
    return placed(strips)


def swing_chart(
    swings: Iterable[Swing], result: Decimal, t: Messages, places: int = 1
) -> list[PlacedStrip]:
    """Draw each swing either side of the result, the widest first."""
    return placed(
        [
            Strip(
                t("report_chart.swing", name=each.name, pct=plain(each.change_pct)),
                f"{fixed(each.lowered, places)} / {fixed(each.raised, places)}",
                [Piece(result, each.lowered, "series-0"), Piece(result, each.raised, "series-1")],
            )
            for each in sorted(swings, key=lambda each: -abs(each.raised - each.lowered))
        ]
    )
