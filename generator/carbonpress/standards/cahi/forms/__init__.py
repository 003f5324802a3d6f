"""The tables that a publisher fills in."""
