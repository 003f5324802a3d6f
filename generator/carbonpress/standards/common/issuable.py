"""What issuing asks of any result."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.mapping import mapping_path
from carbonpress.intake.project import Project
from carbonpress.standards.common.contacts import split_contact
from carbonpress.standards.common.dossier import Dossier
from carbonpress.standards.common.inventory import InventoryLine
from carbonpress.standards.common.rows import ProductRow

_SOURCES = ("data_source", "factor_source", "recycled_factor_source")
_CONFIDENTIAL = {
    "contact": phrase("a contact"),
    "telephone": phrase("a contact"),
    "legal_representative": phrase("a legal representative"),
    "address": phrase("a maker's address"),
    "supplier": phrase("a supplier"),
    **dict.fromkeys(_SOURCES, phrase("an inventory's source")),
    "lab_reference": phrase("a lab reference"),
}


def is_identified(row: ProductRow, problems: Problems) -> bool:
    absent = [name for name in ("id", "rated_on") if getattr(row, name) is None]
    for name in absent:
        problems.error(row.origin.at(name), "issuing needs a given {name}", name=name)
    return not absent


def source_files(
    row: ProductRow, columns: Iterable[str], project: Project, problems: Problems
) -> list[Path]:
    """The files that these columns name, with their mappings."""
    names = filter(None, (getattr(row, name) for name in columns))
    paths = filter(
        None, (named_file(project.content, n, row.origin.place, problems) for n in names)
    )
    return [each for path in paths for each in (path, mapping_path(path)) if each.is_file()]


def secrets_of(
    dossier: Dossier, inventory: Sequence[InventoryLine], others: Sequence[Mapping[str, str]] = ()
) -> dict[str, Phrase]:
    records = (cells_to_guard(each) for each in (dossier.row, dossier.maker, *inventory) if each)
    found = secrets_in([*records, *others])
    numbers = (dossier.id, dossier.certificate_no, dossier.report_no)  # a lab may go by ours
    return {value: kind for value, kind in found.items() if value not in numbers}


def cells_to_guard(record: object) -> dict[str, Any]:
    return {name: getattr(record, name, None) for name in ("maker", "full_name", *_CONFIDENTIAL)}


def secrets_in(records: Iterable[Mapping[str, Any]]) -> dict[str, Phrase]:
    """The confidential cells of one result's row, maker and lines, or of a maker's row alone."""
    found, own_names = {}, ""
    for cells in records:
        own_names += f"\0{cells.get('maker') or ''}\0{cells.get('full_name') or ''}"
        for column, kind in _CONFIDENTIAL.items():
            if value := cells.get(column):
                found[value] = kind
                if column in ("contact", "telephone"):  # a name and a number may share a cell
                    who, ways = split_contact(value)
                    found |= dict.fromkeys((who, *ways.split("、")), kind)
    # A maker may be its own supplier, and be named after its town or its founder.
    return {value: kind for value, kind in found.items() if value not in own_names}


def names_of(row: ProductRow) -> list[str]:
    """With its maker too, because a model such as 001 is too like a figure to be sought alone."""
    names = (row.name, row.model, f"{row.maker} {row.model}", f"{row.maker}{row.model}")
    return [name for name in (*names, row.model_code) if name]
