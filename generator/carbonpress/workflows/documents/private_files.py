"""What goes in reports/: fresh documents for unissued results, and archived bytes for issued."""

from dataclasses import replace
from pathlib import Path

from carbonpress.core.files import Content
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.progress import note
from carbonpress.publishing.pages import Section
from carbonpress.register import archive
from carbonpress.register.history import Version
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.content.catalogue import Catalogue

_IDS_TOLD = 10


def unissued_section(catalogue: Catalogue, press: Press) -> Section:
    section = Section()
    for key, standard in STANDARDS.items():
        own_press = replace(press, previews=catalogue.awaits_issue(key))
        section.add(standard.private(catalogue.unissued(key), own_press))
    return section


def archived_files(catalogue: Catalogue, problems: Problems) -> dict[str, Content]:
    """Take issued reports from the archive. A new rendering would not be the one issued."""
    files: dict[str, Content] = {}
    absent = []
    for history in catalogue.register.values():
        version = history.versions[-1]
        if version.withdrawn:
            continue
        kept, lacking = kept_files(catalogue.archive, version)
        if not lacking:
            files |= kept
        elif kept:
            template = N_("does not hold the report as it was issued; restore it from a backup")
            problems.warning(Place(str(lacking)), template)
        else:
            absent.append(version.issued.id)
    if absent:
        told = ", ".join(absent[:_IDS_TOLD]) + ("…" if absent[_IDS_TOLD:] else "")
        template = N_("{archive} lacks the issued reports of {ids}, so they are left out.")
        note(template, archive=catalogue.archive, ids=told)
    return files


def kept_files(folder: Path, version: Version) -> tuple[dict[str, Content], Path | None]:
    """Give the archive's files for a maker, and any folder that lacks a report as it was issued."""
    kept = archive.makers_files(folder, version)
    lacking = (name for name, path in archive.reports_among(kept, version).items() if not path)
    folders = (archive.folder_of(folder, version.holders[name].event) for name in lacking)
    return {name: path.read_bytes for name, path in kept.items()}, next(folders, None)
