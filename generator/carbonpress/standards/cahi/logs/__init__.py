"""Annexes B to D: indicators from raw test logs."""
