"""Annex AA: the workbook that a maker fills in."""
