"""One vehicle (3.2) and a maker's average (3.3)."""
