"""The interactive drawing of a chart, as the JSON that plotly.js takes."""

from typing import Any

from carbonpress.publishing.assets import colour
from carbonpress.publishing.charts import Areas, Bars

_HOVER_STOPS = 20


def plotly_figure(chart: Bars | Areas) -> dict[str, Any]:
    """Plain data: checking each against Plotly's schema is slow, so a test does that instead."""
    traces, layout = _bars(chart) if isinstance(chart, Bars) else _areas(chart)
    margin = {"l": 8, "r": 8, "t": 8, "b": 8}
    return {"data": traces, "layout": {**layout, "margin": margin, "dragmode": False}}


def _axis(title: str | None = None, **options: object) -> dict[str, object]:
    # A fixed range leaves a swipe that starts on the chart to scroll the page.
    return {"title": {"text": title}, "fixedrange": True, "automargin": True, **options}


def _bars(chart: Bars) -> tuple[list[dict[str, object]], dict[str, object]]:
    trace: dict[str, object] = {
        "type": "bar",
        "orientation": "h",
        "x": [float(bar.value) for bar in chart.bars],
        "y": [bar.label for bar in chart.bars],
        "hovertext": [bar.text for bar in chart.bars],
        "hovertemplate": "%{y}<br>%{hovertext}<extra></extra>",
        "marker": {"color": [colour(bar.colour) for bar in chart.bars]},
    }
    return [trace], {
        "xaxis": _axis(chart.unit, tickformat=","),
        "yaxis": _axis(type="category", autorange="reversed"),
    }


def _areas(chart: Areas) -> tuple[list[dict[str, object]], dict[str, object]]:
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
