"""What no public file may hold: confidential values, and the names of unpublished results."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

import carbonpress
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.core.resources import TEMPLATES
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.register import archive
from carbonpress.register.events import Event
from carbonpress.standards.common.issuable import cells_to_guard, secrets_in
from carbonpress.standards.common.makers import read_makers
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.catalogue import Catalogue

# Too short, or too like a figure, to mean anything where it is found.
_MEANINGLESS = re.compile(r"\W*\w?\W*|[\d.,]{0,6}")


def confidential_values(catalogue: Catalogue) -> dict[str, Phrase]:
    """A maker's row counts by itself too: its results' rows may have gone, or be unreadable."""
    makers = read_makers(catalogue.project, Problems()).values()
    found = {v: kind for e in makers for v, kind in secrets_in([cells_to_guard(e)]).items()}
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            for result in catalogue.results[key]:
                found |= standard.secrets(result)
    return found


def archived_values(catalogue: Catalogue, ids: Collection[str]) -> dict[str, Phrase]:
    """A reason is apt to name what has just been taken out of the row, such as a supplier."""
    found: dict[str, Phrase] = {}
    for (_, identifier), history in catalogue.register.items():
        for version in history.versions if identifier in ids else ():
            tables = (archive.kept_inputs(catalogue.archive, version.issued) or {}).values()
            found |= secrets_in(r for e in tables for r in (e if isinstance(e, list) else [e]))
    return found


def unpublished_names(catalogue: Catalogue) -> dict[str, Phrase]:
    """An issued result's row counts too: it may have a new name that is not yet issued."""
    issues = (v.issued for history in catalogue.register.values() for v in history.versions)
    names = [name for each in issues for name in _names_in(each)]
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            live = {each.id for each in catalogue.live(key)}
            names += [
                n for r in catalogue.results[key] if r.id not in live for n in standard.names(r)
            ]
    return dict.fromkeys(filter(None, names), phrase("an unpublished name"))


def _names_in(issued: Event) -> Iterator[str | None]:
    """Its row may have gone, or have other names by now."""
    snapshot = issued.snapshot
    yield from (issued.title, *snapshot.get("aliases", ()))
    yield from (snapshot.get(name) for name in ("name", "model", "model_code"))
    if model := snapshot.get("model"):
        yield from (f"{snapshot.get('maker')}{gap}{model}" for gap in ("", " "))


def live_names(catalogue: Catalogue) -> Iterator[str]:
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            yield from (name for each in catalogue.live(key) for name in standard.names(each))


def said_in(issued: Event) -> Iterator[str]:
    """The names and numbers that are published with an issue."""
    maker_and_model = "".join(str(issued.snapshot.get(name)) for name in ("maker", "model"))
    said = (issued.id, issued.title, issued.number, issued.report_no, maker_and_model)
    for value in (*said, *issued.snapshot.values()):
        yield from (
            e for e in (value if isinstance(value, list) else [value]) if isinstance(e, str)
        )


def still_secret(
    values: Mapping[str, Phrase], published: Sequence[str], catalogue: Catalogue
) -> dict[str, Phrase]:
    """A string that is also a published value, or part of one, is no secret."""
    meaningful = [each for each in values if not _MEANINGLESS.fullmatch(each)]
    if not meaningful:
        return {}
    known = "\0".join([*published, *_published_anyway(catalogue)]).encode() + _our_own_words()
    public = Seeker(meaningful).found_in(known)
    return {each: values[each] for each in meaningful if each not in public}


def _published_anyway(catalogue: Catalogue) -> Iterator[str]:
    settings = catalogue.project.settings
    frame = (settings.publisher, settings.publisher_en, settings.title, settings.base_url)
    yield from filter(None, frame)
    for key in STANDARDS:
        yield from (each.id for each in catalogue.live(key))
        for versions in catalogue.frozen(key):
            yield from (text for version in versions for text in said_in(version.issued))


@cache
def _our_own_words() -> bytes:
    """A source given as 认证值 or IPCC AR6 is no secret: every site says those."""
    package = Path(carbonpress.__file__).parent
    ours = {*TEMPLATES.rglob("*.*"), *package.glob("core/*.yaml")}
    ours |= {*package.glob("standards/**/*.yaml"), *package.glob("standards/*/method/*.py")}
    return b"".join(b"\0" + path.read_bytes() for path in ours if path.is_file())
