"""The interactive drawing of a chart, as the JSON that plotly.js takes."""

from collections.abc import Callable, Iterator
from html import escape
from typing import Any

from carbonpress.core.decimals import percent, rounded, total
from carbonpress.publishing.charts import Bar, Bars, Shares, Trends
from carbonpress.publishing.wrapping import wrapped

_LABEL_EMS = 11  # so that a phone has room for the bars
_LAYOUT = {"margin": {"l": 8, "r": 16, "t": 8, "b": 8}, "dragmode": False, "showlegend": False}
# A fixed range leaves a swipe that starts on the chart to scroll the page.
_AXIS = {"fixedrange": True, "automargin": True, "ticklabelstandoff": 4}
Palette = Callable[[str], str]


def plotly_figure(chart: Bars | Shares | Trends, colour: Palette) -> dict[str, Any]:
    """Describe a chart as plain data. Plotly's own checks are slow, so a test runs them."""
    layout: dict[str, object] = {"yaxis": _axis(None, type="category", autorange="reversed")}
    match chart:
        case Bars():
            traces = [_bars(chart, colour)]
            layout["xaxis"] = _axis(chart.unit, tickformat=",")
        case Shares():
            traces = list(_shares(chart, colour))
            layout |= {"xaxis": _axis("%", range=[0, 100]), "barmode": "stack"}
        case Trends():
            traces = list(_trends(chart, colour))
            layout["xaxis"] = _axis(chart.x_unit, tickvals=[float(x.label) for x in chart.x_ticks])
            layout |= {"yaxis": _axis(chart.y_unit, rangemode="tozero"), "hovermode": "x unified"}
    return {"data": traces, "layout": _LAYOUT | layout}


def _axis(title: str | None, **options: object) -> dict[str, object]:
    return {"title": {"text": title, "standoff": 8}, **_AXIS, **options}


def _label(text: str) -> str:
    """Plotly reads tags in a label, and never wraps one."""
    return "<br>".join(escape(line, quote=False) for line in wrapped(text, _LABEL_EMS))


def _bars(chart: Bars, colour: Palette) -> dict[str, object]:
    return {
        "type": "bar",
        "orientation": "h",
        "x": [float(bar.value) for bar in chart.bars],
        "y": [_label(bar.label) for bar in chart.bars],
        "hovertext": [bar.text for bar in chart.bars],
        "hovertemplate": "%{y}<br>%{hovertext}<extra></extra>",
        "marker": {"color": [colour(bar.colour) for bar in chart.bars]},
    }


def _shares(chart: Shares, colour: Palette) -> Iterator[dict[str, object]]:
    for index, part in enumerate(chart.parts):
        bars = [
            Bar(label, rounded(percent(values[index], total(values)), 2), texts[index], part.colour)
            for label, values, texts in chart.stacks
        ]
        hover = "%{fullData.name}<br>%{hovertext}<extra></extra>"
        yield _bars(Bars("", "%", bars), colour) | {"name": part.label, "hovertemplate": hover}


def _trends(chart: Trends, colour: Palette) -> Iterator[dict[str, object]]:
    for series in chart.series:
        shade, peak = colour(series.colour), max(series.values)
        trace: dict[str, object] = {
            "type": "scatter",
            "mode": "lines",
            "name": series.label,
            "x0": float(chart.xs[0]),
            "dx": float(chart.xs[1] - chart.xs[0]),
            "y": [float(f"{value:.7g}") for value in series.values],
            "hovertemplate": f"%{{y:,.2f}} {chart.y_unit}",
            "line": {"width": 2, "color": shade, "dash": "dash" if series.dashed else "solid"},
        }
        if chart.stacked:
            trace |= {"stackgroup": "all", "fillcolor": shade, "line": {"width": 0, "color": shade}}
        if chart.mark_peaks:
            sizes = [9 * (value == peak) for value in series.values]
            trace |= {"mode": "lines+markers", "marker": {"size": sizes, "opacity": 1}}
        yield trace
