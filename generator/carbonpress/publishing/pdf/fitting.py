"""Styles that depend on how much text a table holds, which CSS cannot ask."""

from xml.etree.ElementTree import Element

# In the narrowest column, this many characters fill half a page.
_LONG_CELL = 120


def fit_tables(root: Element) -> None:
    """Let a row that may be taller than a page break, so that its table keeps its headings."""
    for row in root.iter("tr"):
        if any(len("".join(cell.itertext())) > _LONG_CELL for cell in row):
            row.set("class", f"{row.get('class', '')} tall")
