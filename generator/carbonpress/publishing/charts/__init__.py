"""A chart is one small description with two drawings: partials/charts.html, and Plotly.

Horizontal positions are per cent of the width, so text keeps its size on any screen.
"""
