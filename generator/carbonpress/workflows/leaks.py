"""The last check of a finished site: nothing confidential, and no unpublished name."""

import io
import re
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from html import unescape
from pathlib import Path

from carbonpress import standards
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.core.resources import TEMPLATES
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.reading import contents_of
from carbonpress.standards.issuing import Issuer
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.catalogue import Catalogue

# Too short, or too like a figure, to mean anything where it is found.
_MEANINGLESS = re.compile(r".|[\d.,]{0,6}")
_DRAWING = re.compile(r' d="[^"]*"')


def published_names(section: Section) -> list[str]:
    return [f"{each.maker} {each.name} {' '.join(each.other_names)}" for each in section.findable]


def check_for_leaks(
    files: Mapping[str, bytes],
    published: Sequence[str],
    catalogue: Catalogue,
    site: Path,
    problems: Problems,
    *,
    names: bool = True,
) -> None:
    """A string that is also in a published name is no leak. `names` seeks unpublished ones too."""
    sought = _sought(published, catalogue, names)
    if not sought:
        return
    # Latin names must stand whole: E5 is not found in E50.
    patterns = {
        value: re.compile(
            rf"(?<![A-Za-z0-9]){re.escape(value)}(?![A-Za-z0-9])"
            if value.isascii()
            else re.escape(value)
        )
        for value in sought
    }
    for name, data in files.items():
        for text, squeezed in _texts(name, data):
            for value, kind in sought.items():
                found = "".join(value.split()) in text if squeezed and len(value) > 4 else False
                if found or (value in text and patterns[value].search(_DRAWING.sub("", text))):
                    template = '"{value}" ({kind}) would be published in this file'
                    problems.error(Place(str(site / name)), template, value=value, kind=kind)


def _sought(published: Sequence[str], catalogue: Catalogue, names: bool) -> dict[str, Phrase]:
    sought: dict[str, Phrase] = {}
    for key, standard in STANDARDS.items():
        if not isinstance(standard, Issuer):
            continue
        public = {each.id for each in catalogue.live(key)}
        public |= {versions[-1].issued.id for versions in catalogue.frozen(key)}
        for result in catalogue.results[key]:
            sought |= standard.secrets(result)
            if names and result.id not in public:
                sought |= dict.fromkeys(standard.names(result), phrase("an unpublished vehicle"))
    if not sought:
        return sought
    settings = catalogue.project.settings
    known = "\n".join(
        [
            *(
                settings.publisher,
                settings.publisher_en or "",
                settings.title or "",
                settings.base_url,
            ),
            *published,
            *(
                v.issued.title or ""
                for key in STANDARDS
                for vs in catalogue.frozen(key)
                for v in vs
            ),
            _our_own_words(),
        ]
    )
    return {
        v: kind for v, kind in sought.items() if v not in known and not _MEANINGLESS.fullmatch(v)
    }


@cache
def _our_own_words() -> str:
    """A source given as 认证值 or IPCC AR6 is no secret: every site says those."""
    ours = [*TEMPLATES.rglob("*.*"), *Path(standards.__file__).parent.rglob("*.yaml")]
    ours += Path(standards.__file__).parent.glob("*/method/*.py")
    return "".join(path.read_text(encoding="utf-8") for path in ours if path.is_file())


def _texts(name: str, data: bytes) -> Iterator[tuple[str, bool]]:
    """Each text in a file, and whether its white space is lost, as a PDF's is."""
    if name.endswith(".pdf"):
        contents = contents_of(data)
        yield "".join(contents.pages), True
        yield from ((each.decode(errors="ignore"), False) for each in contents.attachments.values())
    elif name.endswith(".xlsx"):
        with zipfile.ZipFile(io.BytesIO(data)) as book:
            xml = "".join(book.read(part).decode() for part in book.namelist())
        yield unescape(re.sub("<[^>]*>", "\n", xml)), False
    elif not name.startswith("assets/") and not name.endswith((".png", ".jpeg")):
        yield unescape(data.decode()), False
