"""What the workbook calls a figure, its unit and the place where it was typed."""

from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from unicodedata import normalize

from carbonpress.core.ledger import Line, Text
from carbonpress.core.problems import Place
from carbonpress.core.workings import Label
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.wording import say, unit_in_words

# The units of an edition's figures and of named sums, by how their names end. {} is the line's.
_UNITS = {
    "kgco2e_per_kwh": "kgCO₂e/kWh",
    "kgco2e_per_l": "kgCO₂e/L",
    "n_per_kn": "N/kN",
    "m_per_s2": "m/s²",
    "gravity": "m/s²",
    "kg_m2": "kg·m²",
    "t_per_gj": "t/GJ",
    "wear_per_cm": "1/cm",
    "fuel_supply": "kgCO₂e/kg",
    "fuels.supply": "kgCO₂e/L",
    "fuels.combustion": "kgCO₂e/L",
    "density": "kg/L",
    "factor": "kgCO₂e/{}",
    "pieces": "{}",
    "gwp": "kgCO₂e/kg",
    "pct": "%",
    "_mj": "MJ",
    "_n": "N",
    "_t": "t",
    **{unit: unit for unit in ("km", "cm", "kg")},
}


def name_of(name: str, subject: Text | None, t: Messages) -> str:
    """Name a figure by its edition's section and field, or by the last alone."""
    path = name.split(".")
    own = (f"ledger_figure.{path[0]}_{path[-1]}", f"ledger_figure.{path[-1]}")
    for key in (*own, f"doc.tyre.symbol.{path[-1]}"):
        if key in t.catalogue and (subject or "{item}" not in t.catalogue[key]):
            return t(key, item=subject and say(subject, t))
    return name


def unit_of(label: Label, line: Line | None, t: Messages) -> str:
    usual = next((unit for ending, unit in _UNITS.items() if label.name.endswith(ending)), "")
    if label.unit or not line:
        return unit_in_words(label.unit or usual, t)
    return usual.format(unit_in_words(line.activity.unit, t))


def place_in_words(places: Sequence[Place], content: Path, t: Messages) -> dict[str, str]:
    """Give the file, the sheet and the cells of places that lie in one row."""

    def cell(place: Place) -> str:
        if place.row and place.column:
            return f"{place.column}{place.row}"
        number = place.row or place.line
        return t("ledger_about.row", n=number) if number else place.column or ""

    cells = ", ".join(dict.fromkeys(map(cell, places)))
    return {
        "file": _named_from(content, places[0].file),
        "sheet": places[0].sheet or "",
        "cell": cells,
    }


@lru_cache(maxsize=256)
def _named_from(content: Path, file: str) -> str:
    """Name a file from the content folder, since the rest of its path is no reader's business."""
    for path, folder in ((Path(file), content), (Path(file).resolve(), content.resolve())):
        if path.is_relative_to(folder):
            return normalize("NFC", path.relative_to(folder).as_posix())
    return Path(file).name
