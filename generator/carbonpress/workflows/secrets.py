"""What no public file may hold: confidential values, and the names of unpublished results."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path

import carbonpress
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.resources import TEMPLATES
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.register.events import Event
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.catalogue import Catalogue

# Too short, or too like a figure, to mean anything where it is found.
_MEANINGLESS = re.compile(r"\W*\w?\W*|[\d.,]{0,6}")


def confidential_values(catalogue: Catalogue) -> dict[str, Phrase]:
    return {
        value: kind
        for key, standard in STANDARDS.items()
        if isinstance(standard, Issuer)
        for result in catalogue.results[key]
        for value, kind in standard.secrets(result).items()
    }


def unpublished_names(catalogue: Catalogue) -> dict[str, Phrase]:
    """An issued result's row counts too: it may have a new name that is not yet issued."""
    names = [v.issued.title for history in catalogue.register.values() for v in history.versions]
    for key, standard in STANDARDS.items():
        if isinstance(standard, Issuer):
            live = {each.id for each in catalogue.live(key)}
            names += [
                n for r in catalogue.results[key] if r.id not in live for n in standard.names(r)
            ]
    return dict.fromkeys(filter(None, names), phrase("an unpublished name"))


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
