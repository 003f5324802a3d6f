"""The last check of a finished site: nothing confidential, and no unpublished name."""

import io
import re
import zipfile
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from carbonpress.core.files import Content, made
from carbonpress.core.parallel import in_batches
from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.publishing.pdf.texts import words_in
from carbonpress.register.events import Event
from carbonpress.workflows.catalogue import Catalogue
from carbonpress.workflows.secrets import (
    archived_values,
    confidential_values,
    live_names,
    said_in,
    still_secret,
    unpublished_names,
)

_FILES_TOLD = 5  # for each value; one in the footer is in every page
_PICTURES = (".png", ".jpeg", ".jpg")
_DRAWING = re.compile(rb' d="[^"]*"')  # M3 and L6 are cars, and steps of an SVG path


def site_secrets(public: Section, catalogue: Catalogue) -> dict[str, Phrase]:
    published = [
        name
        for each in public.findable
        for name in (f"{each.maker} {each.name}", f"{each.maker}{each.name}", *each.other_names)
    ]
    values = confidential_values(catalogue) | unpublished_names(catalogue)
    return still_secret(values, published, catalogue)


def check_for_register(
    entries: Sequence[tuple[Event, Mapping[str, bytes]]], catalogue: Catalogue, problems: Problems
) -> None:
    """Each issue with the files to be published with it. A leak in the register would stay."""
    now, folder = catalogue.project.now, catalogue.project.content / "register"
    values = archived_values(catalogue, {event.id for event, _ in entries})
    values |= confidential_values(catalogue) | unpublished_names(catalogue)
    times = [max(event.publish_at or now, now) for event, _ in entries]
    published = list(live_names(catalogue))
    # One run may issue results for several times, and the earlier must not name the later.
    for time in sorted(set(times)):
        due = [entry for entry, at in zip(entries, times, strict=True) if at == time]
        published += [text for event, _ in due for text in said_in(event)]
        files = {name: data for _, some in due for name, data in some.items()}
        check_for_leaks(files, still_secret(values, published, catalogue), folder, problems)
    problems.stop_on_errors()


def check_for_leaks(
    files: Mapping[str, Content],
    secrets: Mapping[str, Phrase],
    folder: Path,
    problems: Problems,
    cache: Cache | None = None,
) -> None:
    if not secrets:
        return
    in_text, in_pdfs = Seeker(secrets), Seeker(secrets, wrapped=True)

    def found_in(name: str) -> set[str]:
        if name.endswith(".pdf"):
            return in_pdfs.found_in(words_in(made(files[name]), cache))
        text = _unzipped(made(files[name])) if name.endswith(".xlsx") else made(files[name])
        return in_text.found_in(text) and in_text.found_in(_DRAWING.sub(b"", text))

    def leaks(names: Sequence[str]) -> list[tuple[str, str]]:
        return [(value, name) for name in names for value in sorted(found_in(name))]

    # The assets are ours and Plotly's, and hold nothing from the content.
    names = [n for n in sorted(files) if not n.startswith("assets/") and not n.endswith(_PICTURES)]
    places = defaultdict(list)
    for batch in in_batches(leaks, names, "Checking for leaks"):
        for value, name in batch:
            places[value].append(name)
    for value, holders in places.items():
        for name in holders[:_FILES_TOLD]:
            template = '"{value}" ({kind}) would be published in this file. Such files: {count}'
            place = Place(str(folder / name))
            problems.error(place, template, value=value, kind=secrets[value], count=len(holders))


def _unzipped(workbook: bytes) -> bytes:
    """Only the words: a cell's address, such as E5, is in a tag."""
    with zipfile.ZipFile(io.BytesIO(workbook)) as book:
        xml = b"".join(map(book.read, book.namelist()))
    return re.sub(rb"&#(\d+);", lambda n: chr(int(n[1])).encode(), re.sub(rb"<[^>]*>", b"\n", xml))
