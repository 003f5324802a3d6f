"""What goes in reports/: fresh documents for unissued results, and archived bytes for issued."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import groupby
from pathlib import Path

from carbonpress.core.files import Content, made
from carbonpress.core.problems import N_, Place, Problems, first_few
from carbonpress.core.slugs import slug
from carbonpress.publishing.cache import Cache, InputHashes
from carbonpress.publishing.pages import Section
from carbonpress.register import archive
from carbonpress.register.history import Version
from carbonpress.standards.common.products.product import is_private_result
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.content.catalogue import Catalogue


def unissued_section(catalogue: Catalogue, press: Press) -> Section:
    section = Section()
    for key, standard in STANDARDS.items():
        for is_private, results in groupby(catalogue.unissued(key), is_private_result):
            # Only an issue puts a private result's number where `verify/` finds it.
            own_press = replace(press, previews=is_private or catalogue.awaits_issue(key))
            section.add(standard.private(list(results), own_press))
    return section


def through_cache(files: Mapping[str, Content], cache: Cache) -> dict[str, Content]:
    """Make each of these workbooks only if the cache has none from the same inputs."""
    hashes = InputHashes()

    def workbook(content: Content) -> bytes:
        if (inputs := hashes.of(content)) is None:
            return made(content)
        if (data := cache.get(inputs)) is None:
            cache.put(inputs, data := made(content))
        return data

    return {name: partial(workbook, content) for name, content in files.items()}


def archived_files(catalogue: Catalogue, reports: Path, problems: Problems) -> dict[str, Content]:
    """Take issued reports from the archive. A new rendering would not be the one issued."""
    files: dict[str, Content] = {}
    absent = []
    delivered: dict[str, dict[str, Path]] = defaultdict(dict)  # by the slug of their result
    for file in reports.glob("*.pdf"):
        delivered[file.name.partition(".")[0].lower()][file.name] = file
    for history in catalogue.register.values():
        *ended, last = history.versions
        if last.withdrawn:
            ended.append(last)
        else:
            kept, lacking = kept_files(catalogue.archive, last)
            files |= kept
            absent += [last.issued.id] if lacking else []
        for version in ended:
            own = delivered[slug(version.issued.id)]
            _report_last_copies(version, catalogue.archive, own, problems)
    if absent:
        template = N_(
            "lacks the reports that were issued for {ids}. Name the archive with --archive, "
            "restore it from a backup, or build the site alone with --public-only"
        )
        problems.error(Place(str(catalogue.archive)), template, ids=", ".join(first_few(absent)))
    return files


def _report_last_copies(
    version: Version, folder: Path, delivered: Mapping[str, Path], problems: Problems
) -> None:
    """A build drops a superseded or withdrawn report from reports/, trusting the archive."""
    found = {kind: path for kind, path in archive.reports_among(delivered, version).items() if path}
    kept = archive.reports_among(archive.makers_files(folder, version), version) if found else {}
    for path in (path for kind, path in found.items() if not kept[kind]):
        template = N_(
            "is the last copy of a report that was issued, and a build would delete it. "
            "Restore the archive from a backup, or move this file to a safe place"
        )
        problems.error(Place(str(delivered[path])), template)


def kept_files(folder: Path, version: Version) -> tuple[dict[str, Content], Path | None]:
    """Give the archive's files for a maker, and any folder that lacks a report as it was issued."""
    kept = archive.makers_files(folder, version)
    lacking = (name for name, path in archive.reports_among(kept, version).items() if not path)
    folders = (archive.folder_of(folder, version.holders[name].event) for name in lacking)
    return {name: path.read_bytes for name, path in kept.items()}, next(folders, None)
