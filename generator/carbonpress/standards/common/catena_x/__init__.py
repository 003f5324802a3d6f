"""Footprints that travel between companies, as Catena-X PCF 9.0.0 files."""
