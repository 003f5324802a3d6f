"""The interactive drawing of a chart, as the JSON that plotly.js takes."""

from collections.abc import Callable
from html import escape
from typing import Any

from carbonpress.core.decimals import percent, rounded, total
from carbonpress.publishing.charts.axes import Areas, Series, Trends
from carbonpress.publishing.charts.bars import Bars, Shares
from carbonpress.publishing.wrapping import wrapped

_HOVER_STOPS = 20
_LABEL_EMS = 11  # so that a phone has room for the bars
Palette = Callable[[str], str]
TracesAndLayout = tuple[list[dict[str, object]], dict[str, object]]


def plotly_figure(chart: Bars | Shares | Areas | Trends, colour: Palette) -> dict[str, Any]:
    """Describe a chart as plain data. Plotly's own checks are slow, so a test runs them."""
    drawings: dict[type, Any] = {Bars: _bars, Shares: _shares, Areas: _areas, Trends: _trends}
    traces, layout = drawings[type(chart)](chart, colour)
    margin = {"l": 8, "r": 16, "t": 8, "b": 8}
    return {"data": traces, "layout": {**layout, "margin": margin, "dragmode": False}}


def _axis(title: str | None = None, **options: object) -> dict[str, object]:
    # A fixed range leaves a swipe that starts on the chart to scroll the page.
    return {
        "title": {"text": title, "standoff": 8},
        "fixedrange": True,
        "automargin": True,
        "ticklabelstandoff": 4,
        **options,
    }


def _label(text: str) -> str:
    """Plotly reads tags in a label, and never wraps one."""
    return "<br>".join(escape(line, quote=False) for line in wrapped(text, _LABEL_EMS))


def _shares(chart: Shares, colour: Palette) -> TracesAndLayout:
    figures = [stack.values for stack in chart.stacks]
    traces: list[dict[str, object]] = [
        {
            "type": "bar",
            "orientation": "h",
            "name": part.label,
            "x": [float(rounded(percent(values[index], total(values)), 2)) for values in figures],
            "y": [_label(stack.label) for stack in chart.stacks],
            "hovertext": [stack.texts[index] for stack in chart.stacks],
            "hovertemplate": "%{fullData.name}<br>%{hovertext}<extra></extra>",
            "marker": {"color": colour(part.colour)},
        }
        for index, part in enumerate(chart.parts)
    ]
    return traces, {
        "xaxis": _axis("%", range=[0, 100]),
        "yaxis": _axis(type="category", autorange="reversed"),
        "barmode": "stack",
        "showlegend": False,
    }


def _bars(chart: Bars, colour: Palette) -> TracesAndLayout:
    trace: dict[str, object] = {
        "type": "bar",
        "orientation": "h",
        "x": [float(bar.value) for bar in chart.bars],
        "y": [_label(bar.label) for bar in chart.bars],
        "hovertext": [bar.text for bar in chart.bars],
        "hovertemplate": "%{y}<br>%{hovertext}<extra></extra>",
        "marker": {"color": [colour(bar.colour) for bar in chart.bars]},
    }
    return [trace], {
        "xaxis": _axis(chart.unit, tickformat=","),
        "yaxis": _axis(type="category", autorange="reversed"),
    }


def _areas(chart: Areas, colour: Palette) -> TracesAndLayout:
    stops = range(_HOVER_STOPS + 1)
    traces: list[dict[str, object]] = [
        {
            "type": "scatter",
            "mode": "lines",
            "stackgroup": "all",
            "name": layer.label,
            "x0": 0,
            "dx": float(chart.x_end / _HOVER_STOPS),
            "y": [
                float(layer.start + (layer.end - layer.start) * stop / _HOVER_STOPS)
                for stop in stops
            ],
            "line": {"width": 0, "color": colour(layer.colour)},
            "fillcolor": colour(layer.colour),
            "hovertemplate": f"%{{y:.2f}} {chart.y_unit}",
        }
        for layer in chart.layers
    ]
    return traces, {
        "xaxis": _axis(chart.x_unit),
        "yaxis": _axis(chart.y_unit),
        "hovermode": "x unified",
        "showlegend": False,
    }


def _trends(chart: Trends, colour: Palette) -> TracesAndLayout:
    def trace(series: Series) -> dict[str, object]:
        shade, peak = colour(series.colour), max(series.values)
        drawn: dict[str, object] = {
            "mode": "lines",
            "line": {"width": 2, "color": shade, "dash": "dash" if series.dashed else "solid"},
        }
        if chart.stacked:
            drawn |= {"stackgroup": "all", "fillcolor": shade, "line": {"width": 0, "color": shade}}
        if chart.mark_peaks:
            sizes = [9 * (value == peak) for value in series.values]
            drawn |= {"mode": "lines+markers", "marker": {"size": sizes, "opacity": 1}}
        return {
            "type": "scatter",
            "name": series.label,
            "x0": chart.xs[0],
            "dx": 1,
            "y": [float(rounded(value, 2)) for value in series.values],
            "hovertemplate": f"%{{y:,.1f}} {chart.y_unit}",
            **drawn,
        }

    return list(map(trace, chart.series)), {
        "xaxis": _axis(chart.x_unit, tickvals=[int(tick.label) for tick in chart.x_ticks]),
        "yaxis": _axis(chart.y_unit, rangemode="tozero"),
        "hovermode": "x unified",
        "showlegend": False,
    }
