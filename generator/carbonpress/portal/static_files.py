"""The files in content/static, which go to the site's root as they are."""

from collections.abc import Collection, Iterator
from pathlib import Path, PurePosixPath

from carbonpress.core.files import Content
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.folders import files_below, named_file
from carbonpress.portal.offered_files import read_offered
from carbonpress.publishing.output.folders import MARKER

_FOR_HOSTS = (".well-known", ".htaccess", ".nojekyll")  # other hidden files are litter
# These are ours even while they are empty, as they are in a build without documents.
_RESERVED = (MARKER, "assets", "cards", "certificates", "public-reports")


def static_files(content: Path, ours: Collection[str], problems: Problems) -> dict[str, Content]:
    """Read the publisher's own files. One that would take the place of ours is an error."""
    folder = content / "static"
    if not (paths := list(files_below(folder, problems, _FOR_HOSTS))):
        return {}
    # Windows and macOS take names that differ only in case for the same.
    files = {each.casefold() for each in (*ours, *_RESERVED)}
    folders = {above for each in files for above in _folders_above(each)}
    found: dict[str, Content] = {}
    for path in paths:
        name, place = path.relative_to(folder).as_posix(), Place(str(path))
        folded = name.casefold()
        if folded in folders or not files.isdisjoint((folded, *_folders_above(folded))):
            problems.error(place, "carbonpress writes this address itself; rename or move it")
        elif not named_file(content, f"static/{name}", place, problems):
            continue
        elif (data := read_offered(path, problems)) is not None:
            found[name] = data
    return found


def _folders_above(name: str) -> Iterator[str]:
    return map(str, PurePosixPath(name).parents[:-1])
