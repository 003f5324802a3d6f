"""Where an article's links lead: to pages, to pictures, and to the files that it offers."""

import hashlib
import posixpath
import re
from dataclasses import dataclass, field
from unicodedata import normalize
from urllib.parse import unquote

from markupsafe import Markup

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import Place, Problems
from carbonpress.core.slugs import slug
from carbonpress.intake.folders import named_file
from carbonpress.intake.images import read_picture
from carbonpress.portal.offered_files import read_offered
from carbonpress.publishing.pages import INDEX, file_of, in_language, is_page
from carbonpress.standards.protocol import Press

# Folders of the content, and of the site.
PAGES, ROUNDS, YEARS, FILES, IMAGES = "pages", "rounds", "years", "files", "images"


def address_of(folder: str, file_name: str) -> str:
    return f"{folder}/{slug(file_name[: -len('.md')].removesuffix('.en'))}/"


def round_address(name: str) -> str:
    return f"{ROUNDS}/{slug(name)}/"


@dataclass
class LinkRewriter:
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
        is_offered = posixpath.normpath(name.replace("\\", "/")).startswith(f"{FILES}/")
        if ".." not in name and self._is_static(file_of(name)):
            return self._relative(name) + rest
        if name.lower().endswith(PICTURE_SUFFIXES) and (is_offered or self._exists(name)):
            return self._picture(name)
        if is_offered:
            return (url := self._file(name)) and url + rest
        beside = f"{self.here.partition('/')[0]}/{name}"
        if not name.endswith(".md") and (self._exists(name) or self._exists(beside)):
            template = N_('to offer "{target}", move it to files/ and link to it there')
            self.problems.error(self.place, template, target=target)
        else:
            template = N_('the link "{target}" leads to nothing that is published, and is dropped')
            self.problems.warning(self.place, template, target=target)
        return None

    def with_file_names(self, body: Markup) -> Markup:
        """Have each file saved under its own name. Its address can hold no Chinese."""
        for url, name in self._saved_as.items():
            link = Markup('href="{}"').format(url)
            body = body.replace(link, link + Markup(' download="{}"').format(name))
        return body

    def _exists(self, name: str) -> bool:
        return bool(named_file(self.press.project.content, name, self.place, Problems()))

    def _is_static(self, name: str) -> bool:
        """Say whether static/ has this file. Capitals count here, as they do on a host."""
        path = named_file(self.press.project.content, f"static/{name}", self.place, Problems())
        return path is not None and normalize("NFC", path.as_posix()).endswith(name)

    def _address(self, path: str) -> str:
        if not path.endswith(".md"):
            address = path.lstrip("/").removesuffix(INDEX)
            return f"{address}/" if f"{address}/" in self.known else address
        folder, name = posixpath.split(path)
        if not folder and (beside := address_of(self.here.partition("/")[0], name)) in self.known:
            return beside
        folder = posixpath.basename(folder)
        return address_of(folder if folder in (ROUNDS, YEARS) else PAGES, name)

    def _picture(self, name: str) -> str | None:
        content, use = self.press.project.content, phrase("a picture on this page")
        if (picture := read_picture(content, name, use, self.place, self.problems)) is None:
            return None
        address = f"{IMAGES}/{slug(name)}.{picture.format}"
        self.files[address] = picture.data
        # The query changes with the picture, so that no browser keeps an old one.
        return f"{self._relative(address)}?v={hashlib.sha256(picture.data).hexdigest()[:8]}"

    def _file(self, name: str) -> str | None:
        path = named_file(self.press.project.content, name, self.place, self.problems)
        if path is None or (data := read_offered(path, self.problems)) is None:
            return None
        stem, kind = posixpath.splitext(name.removeprefix(f"{FILES}/"))
        address = f"{FILES}/{slug(stem)}.{slug(kind[1:].lower() or 'txt')}"
        self.files[address] = data
        self._saved_as[url := self._relative(address)] = path.name
        return url

    def _relative(self, address: str) -> str:
        target = in_language(address, self.language) if is_page(address) else address
        return self.press.addresses.relative(in_language(self.here, self.language), target)


def _in_content(path: str) -> str:
    return path.removeprefix("../").lstrip("/")
