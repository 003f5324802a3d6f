"""What issuing asks of any result."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.mapping import mapping_path
from carbonpress.intake.project import Project
from carbonpress.standards.common.dossier import Dossier
from carbonpress.standards.common.inventory import InventoryLine
from carbonpress.standards.common.rows import ProductRow

_SOURCES = ("data_source", "factor_source", "recycled_factor_source")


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


def secrets_of(dossier: Dossier, inventory: Sequence[InventoryLine]) -> dict[str, Phrase]:
    maker = dossier.maker
    kinds = {
        phrase("a contact"): [maker.contact, maker.telephone] if maker else [],
        phrase("a supplier"): [entry.supplier for entry in inventory],
        phrase("an inventory's source"): [getattr(e, name) for e in inventory for name in _SOURCES],
        phrase("a lab reference"): [dossier.row.lab_reference],
    }
    # A maker may be its own supplier, and a lab may go by our numbers.
    numbers = (dossier.id, dossier.certificate_no, dossier.report_no)
    public = (dossier.row.maker, maker and maker.full_name, *numbers)
    return {v: kind for kind, values in kinds.items() for v in values if v and v not in public}


def names_of(row: ProductRow) -> list[str]:
    """With its maker too, because a model such as 001 is too like a figure to be sought alone."""
    names = (row.name, row.model, f"{row.maker} {row.model}", f"{row.maker}{row.model}")
    return [name for name in (*names, row.model_code) if name]
