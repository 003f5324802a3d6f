"""Where an article's links lead: to pages, to pictures, and to the files that it offers."""

import hashlib
import posixpath
import re
from dataclasses import dataclass, field
from urllib.parse import unquote

from markupsafe import Markup

from carbonpress.core.folders import report_unreadable
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import Place, Problems
from carbonpress.core.slugs import slug
from carbonpress.intake.folders import named_file
from carbonpress.intake.images import read_picture
from carbonpress.publishing.addresses import INDEX, in_language, is_page
from carbonpress.standards.protocol import Press

PAGES, ROUNDS, FILES = "pages", "rounds", "files"  # folders of the content, and of the site
# The kinds whose words the check for leaks can read.
_OFFERED = (".pdf", ".xlsx", ".docx", ".pptx", ".csv", ".txt", ".json", ".zip")


def address_of(folder: str, file_name: str) -> str:
    return f"{folder}/{slug(file_name[: -len('.md')].removesuffix('.en'))}/"


def round_address(name: str) -> str:
    return f"{ROUNDS}/{slug(name)}/"


@dataclass
class Links:
    """Rewrites one page's links so that they hold under any base path, in its language."""

    here: str
    language: str
    place: Place
    known: set[str]
    press: Press
    problems: Problems
    files: dict[str, bytes] = field(default_factory=dict)
    _saved_as: dict[str, str] = field(default_factory=dict)

    def resolve(self, attribute: str, target: str) -> str | None:
        if attribute == "src":
            return self._picture(_in_content(unquote(target)))
        if re.match(r"[a-zA-Z][\w+.-]*:|//|#", target):
            return target
        path, rest = re.split(r"(?=[?#])|$", target, maxsplit=1)
        address, name = self._address(unquote(path)), _in_content(unquote(path))
        if address in self.known:
            return self._relative(address) + rest
        if posixpath.normpath(name.replace("\\", "/")).startswith(f"{FILES}/"):
            url = (
                self._picture(name) if name.lower().endswith(PICTURE_SUFFIXES) else self._file(name)
            )
            return url and url + rest
        template = N_('the link "{target}" leads to nothing that is published, and is dropped')
        self.problems.warning(self.place, template, target=target)
        return None

    def with_file_names(self, body: Markup) -> Markup:
        """Have each file saved under its own name. Its address can hold no Chinese."""
        for url, name in self._saved_as.items():
            link = Markup('href="{}"').format(url)
            body = body.replace(link, link + Markup(' download="{}"').format(name))
        return body

    def _address(self, path: str) -> str:
        if not path.endswith(".md"):
            address = path.lstrip("/").removesuffix(INDEX)
            return f"{address}/" if f"{address}/" in self.known else address
        folder, name = posixpath.split(path)
        if not folder and (beside := address_of(self.here.partition("/")[0], name)) in self.known:
            return beside
        return address_of(ROUNDS if posixpath.basename(folder) == ROUNDS else PAGES, name)

    def _picture(self, name: str) -> str | None:
        content, use = self.press.project.content, phrase("a picture on this page")
        if (picture := read_picture(content, name, use, self.place, self.problems)) is None:
            return None
        address = f"images/{slug(name)}.{picture.format}"
        self.files[address] = picture.data
        # The query changes with the picture, so that no browser keeps an old one.
        return f"{self._relative(address)}?v={hashlib.sha256(picture.data).hexdigest()[:8]}"

    def _file(self, name: str) -> str | None:
        if not (path := named_file(self.press.project.content, name, self.place, self.problems)):
            return None
        if (kind := path.suffix.lower()) not in _OFFERED:
            template = N_('"{name}" cannot be checked for leaks; save it as one of {kinds}')
            self.problems.error(self.place, template, name=name, kinds=", ".join(_OFFERED))
            return None
        address = f"{FILES}/{slug(name.removeprefix(f'{FILES}/')[: -len(kind)])}{kind}"
        try:
            self.files[address] = path.read_bytes()
        except OSError as error:
            report_unreadable(path, error, self.problems)
        self._saved_as[url := self._relative(address)] = path.name
        return url

    def _relative(self, address: str) -> str:
        target = in_language(address, self.language) if is_page(address) else address
        return self.press.addresses.relative(in_language(self.here, self.language), target)


def _in_content(path: str) -> str:
    return path.removeprefix("../").lstrip("/")
