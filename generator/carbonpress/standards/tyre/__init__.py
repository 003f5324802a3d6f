"""Tyre carbon footprints under T/CECA-G 0332."""
