"""The publisher's Markdown files: the settings at their top, and where their links lead."""

import hashlib
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize
from urllib.parse import unquote

from markupsafe import Markup

from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.core.release import Release, beijing_day, strictest
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import ReleasedRecord, column, schema_of
from carbonpress.intake.files import files_in, named_file, read_text
from carbonpress.intake.images import read_picture
from carbonpress.intake.numbers import Whole
from carbonpress.intake.project import Project
from carbonpress.intake.values import ExpectedError, Text, flag, folded, moment
from carbonpress.intake.yaml_files import as_record, read_yaml
from carbonpress.portal.offered_files import read_offered
from carbonpress.publishing.markdown import render_markdown, split_title
from carbonpress.publishing.pages import INDEX, file_of, in_language
from carbonpress.standards.protocol import Press

# Folders of the content, and of the site.
PAGES, ROUNDS, YEARS, FILES, IMAGES = "pages", "rounds", "years", "files", "images"


def address_of(folder: str, file_name: str) -> str:
    return f"{folder}/{slug(file_name[: -len('.md')].removesuffix('.en'))}/"


def round_address(name: str) -> str:
    return f"{ROUNDS}/{slug(name)}/"


_FRONT_MATTER = re.compile(r"\A(\s*---[ \t]*\n.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_SETTING = re.compile(r"[\W_]*(\w[\w -]{0,20}?)[\"'*\s]*[:=][\"'*\s]*(.*?)(?:\s#.*|[\W_]*)")
_RULE = re.compile(r"[-—–―─━_=+*~`一\s]{2,}(?:ya?ml|toml)?")
_CODE_FENCE = ("```", "~~~")
_HOLDING = {
    "draft": "稿 草案 hidden 隐藏 保密 隱藏",
    "publish_at": "publish embargo release 发布 发表 公布 解禁 上线 發布 發佈 發表 公佈 上線",
}


@dataclass(kw_only=True)
class FrontMatter(ReleasedRecord):
    title: str | None = column("标题", Text())
    order: int = column("顺序", Whole(0, 1000), default=100)
    menu: bool = column("导航", flag, default=True)


def read_front_matter(
    text: str, place: Place, now: datetime, problems: Problems
) -> tuple[FrontMatter | None, str]:
    """Split a page into its settings and its body."""
    fenced = _FRONT_MATTER.match(text)
    settings, body = (fenced[1], text[fenced.end() :]) if fenced else ("", text)
    if not fenced and text.lstrip().startswith(("---", "+++")):
        problems.error(place, "a page's settings must stand between two lines of ---")
    else:
        template = N_(
            '"{found}" would not hold this page back. Settings must be the very first thing in the '
            "file, between two lines of --- (three plain hyphens). If it is only text, reword it"
        )
        for number, line in _misplaced_settings(body, now):
            problems.error(place._replace(line=settings.count("\n") + number), template, found=line)
    given = read_yaml(settings, place, problems)
    return None if given is None else as_record(FrontMatter, given, place, problems), body


def _misplaced_settings(body: str, now: datetime) -> Iterator[tuple[int, str]]:
    """Find the lines that were meant to hold the page back, with their numbers."""
    at_top, after_rule, in_comment, in_code = True, False, False, False
    opens_with_code = body.lstrip().startswith(_CODE_FENCE)
    for number, typed in enumerate(body.split("\n"), start=1):
        line = normalize("NFKC", typed).strip()
        in_code ^= line.startswith(_CODE_FENCE)
        in_comment |= "<!--" in line
        setting, is_rule = _SETTING.fullmatch(line), bool(_RULE.fullmatch(line))
        is_indented = not at_top and typed.startswith(("    ", "\t"))
        is_example = (in_code and not opens_with_code) or is_indented or line.startswith("`")
        among_settings = (at_top or after_rule or in_comment) and not line.startswith(("- ", "* "))
        if setting and not is_example and _holds_back(setting[1], setting[2], now, among_settings):
            yield number, typed.strip()
        is_markup = setting or is_rule or in_comment or line.startswith(("#", "!"))
        is_prose = not is_markup and re.search(r"\w", line)
        at_top, after_rule = at_top and not is_prose, is_rule or (after_rule and not is_prose)
        in_comment &= "-->" not in line


def _holds_back(key: str, value: str, now: datetime, among_settings: bool) -> bool:
    """Say whether a line looks meant to hold the page back. 发布时间 may be only prose."""
    schema = schema_of(FrontMatter)
    name, is_ours = schema.field_for(key), folded(key) in ("draft", "publishat")
    if name is None and among_settings:
        name = next((n for n, words in _HOLDING.items() if folded(key) in words.split()), None)
    try:
        if name == "draft":
            return flag(value)
        return name == "publish_at" and (is_ours or among_settings) and moment(value) > now
    except ExpectedError:
        return is_ours and among_settings and " " not in value


class ArticleFile(NamedTuple):
    """One file: a page in one language."""

    path: Path
    title: str
    body: str
    front: FrontMatter

    @property
    def language(self) -> str:
        return "en" if self.path.stem.endswith(".en") else "zh"


@dataclass(frozen=True)
class Article:
    address: str
    versions: Sequence[ArticleFile]
    put_off_to: datetime | None = None  # the time that the register has for a round

    @property
    def name(self) -> str:
        """Its file's name, by which a row names a round."""
        return self.versions[0].path.stem.removesuffix(".en")

    @property
    def folder(self) -> str:
        return self.address.partition("/")[0]

    @property
    def is_round(self) -> bool:
        return self.folder == ROUNDS

    @property
    def release(self) -> Release:
        """Combine its languages' releases: holding back one holds back both."""
        recorded = Release(publish_at=self.put_off_to)
        return strictest([recorded, *(version.front.release for version in self.versions)])

    @property
    def day(self) -> date | None:
        time = self.release.publish_at
        return beijing_day(time) if time else None

    def version(self, language: str) -> ArticleFile:
        return next((file for file in self.versions if file.language == language), self.versions[0])


def read_articles(project: Project, problems: Problems) -> list[Article]:
    versions: dict[str, list[ArticleFile]] = defaultdict(list)
    for folder in (PAGES, ROUNDS, YEARS):
        for path in files_in(project.content / folder, (".md",), problems):
            if version := _read(path, project.now, problems):
                versions[address_of(folder, path.name)].append(version)
    articles = (Article(*pair) for pair in versions.items())
    return sorted(articles, key=lambda article: article.version("zh").front.order)


def _read(path: Path, now: datetime, problems: Problems) -> ArticleFile | None:
    if (text := read_text(path, problems)) is None:
        return None
    front, body = read_front_matter(text, Place(str(path)), now, problems)
    if front is None:
        return None
    heading, rest = split_title(body)
    title = front.title or (path.stem if heading is None else heading)
    return ArticleFile(path, title, rest if heading == title else body, front)


class ArticleBody:
    """An article as HTML in one language, with the pictures and files that it uses.

    Its links hold under any base path. They may lead only to the `known` addresses.
    """

    def __init__(
        self, article: Article, language: str, known: set[str], press: Press, problems: Problems
    ) -> None:
        self.article, self.language, self.version = article, language, article.version(language)
        self.known, self.press, self.problems = known, press, problems
        self.content, self.place = press.project.content, Place(str(self.version.path))
        root = "../" * in_language(article.address, language).count("/")
        self._link = press.addresses.linker(root, language)
        self.files: dict[str, bytes] = {}
        self._saved_as: dict[str, str] = {}  # the name of each file, whose URL can hold no Chinese
        self.html = render_markdown(self.version.body, self._resolve)
        for url, name in self._saved_as.items():
            link = Markup('href="{}"').format(url)
            self.html = self.html.replace(link, link + Markup(' download="{}"').format(name))

    def _resolve(self, attribute: str, target: str) -> str | None:
        if attribute == "src":
            return self._picture(_in_content(unquote(target)))
        if re.match(r"[a-zA-Z][\w+.-]*:|//|#", target):
            return target
        path, rest = re.split(r"(?=[?#])|$", target, maxsplit=1)
        address, name = self._address(unquote(path)), _in_content(unquote(path))
        if address in self.known:
            return self._link(address) + rest
        is_offered = posixpath.normpath(name.replace("\\", "/")).startswith(f"{FILES}/")
        if ".." not in name and self._is_static(file_of(name)):
            return self._link(name) + rest
        if name.lower().endswith(PICTURE_SUFFIXES) and (is_offered or self._exists(name)):
            return self._picture(name)
        if is_offered:
            return (url := self._file(name)) and url + rest
        beside = f"{self.article.folder}/{name}"
        if not name.endswith(".md") and (self._exists(name) or self._exists(beside)):
            template = N_('to offer "{target}", move it to files/ and link to it there')
            self.problems.error(self.place, template, target=target)
        else:
            template = N_('the link "{target}" leads to nothing that is published, and is dropped')
            self.problems.warning(self.place, template, target=target)
        return None

    def _exists(self, name: str) -> bool:
        return bool(named_file(self.content, name, self.place, Problems()))

    def _is_static(self, name: str) -> bool:
        """Say whether static/ has this file. Capitals count here, as they do on a host."""
        path = named_file(self.content, f"static/{name}", self.place, Problems())
        return path is not None and normalize("NFC", path.as_posix()).endswith(name)

    def _address(self, path: str) -> str:
        if not path.endswith(".md"):
            address = path.lstrip("/").removesuffix(INDEX)
            return f"{address}/" if f"{address}/" in self.known else address
        folder, name = posixpath.split(path)
        if not folder and (beside := address_of(self.article.folder, name)) in self.known:
            return beside
        folder = posixpath.basename(folder)
        return address_of(folder if folder in (ROUNDS, YEARS) else PAGES, name)

    def _picture(self, name: str) -> str | None:
        use = phrase("a picture on this page")
        if (picture := read_picture(self.content, name, use, self.place, self.problems)) is None:
            return None
        address = f"{IMAGES}/{slug(name)}.{picture.format}"
        self.files[address] = picture.data
        # The query changes with the picture, so that no browser keeps an old one.
        return f"{self._link(address)}?v={hashlib.sha256(picture.data).hexdigest()[:8]}"

    def _file(self, name: str) -> str | None:
        path = named_file(self.content, name, self.place, self.problems)
        if path is None or (data := read_offered(path, self.problems)) is None:
            return None
        stem, kind = posixpath.splitext(name.removeprefix(f"{FILES}/"))
        address = f"{FILES}/{slug(stem)}.{slug(kind[1:].lower() or 'txt')}"
        self.files[address] = data
        self._saved_as[url := self._link(address)] = path.name
        return url


def _in_content(path: str) -> str:
    return path.removeprefix("../").lstrip("/")
