"""Green design of battery electric cars: a verdict from requirements, indicators and an LCA."""
