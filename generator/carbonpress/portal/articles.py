"""The Markdown pages in content/pages."""

import posixpath
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote, urlsplit

from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import Release
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import column
from carbonpress.intake.folders import files_in
from carbonpress.intake.images import read_picture
from carbonpress.intake.project import Project
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.sheets import UnreadableError
from carbonpress.intake.text_files import read_text
from carbonpress.intake.values import Text, Whole, flag
from carbonpress.intake.yaml_files import read_yaml_record
from carbonpress.publishing.addresses import INDEX
from carbonpress.publishing.markdown import render_markdown
from carbonpress.publishing.pages import Link, Page, Section
from carbonpress.standards.protocol import Press

_FRONT_MATTER = re.compile(r"\A(\s*---[ \t]*\n.*?)^---[ \t]*$", re.DOTALL | re.MULTILINE)
_TITLE = re.compile(r"\A\s*# +(.+)")


@dataclass(frozen=True, kw_only=True)
class FrontMatter(ReleasedRecord):
    title: str | None = column("标题", Text())
    order: int = column("顺序", Whole(0, 1000), default=100)
    menu: bool = column("导航", flag, default=True)


@dataclass(frozen=True)
class Article:
    path: Path
    title: str
    body: str
    front: FrontMatter

    @property
    def release(self) -> Release:
        return self.front.release

    @property
    def address(self) -> str:
        return _address(self.path.stem)


def _address(stem: str) -> str:
    return f"pages/{slug(stem)}/"


def read_articles(project: Project, problems: Problems) -> list[Article]:
    paths = files_in(project.content / "pages", (".md",), problems)
    articles = [article for path in paths if (article := _read(path, problems))]
    return sorted(articles, key=lambda article: article.front.order)


def _read(path: Path, problems: Problems) -> Article | None:
    place = Place(str(path))
    try:
        text = read_text(path).replace("\r\n", "\n")
    except UnreadableError as reason:
        problems.error(place, "{reason}", reason=reason)
        return None
    fenced = _FRONT_MATTER.match(text)
    if not fenced and text.lstrip().startswith("---"):
        problems.error(place, "the settings that open with --- have no closing --- line")
    front = read_yaml_record(FrontMatter, fenced[1] if fenced else "", place, problems)
    if front is None:
        return None
    body = text[fenced.end() :] if fenced else text
    heading = _TITLE.match(body)
    title = front.title or (heading[1].strip() if heading else path.stem)
    repeated = heading and heading[1].strip() == title
    return Article(path, title, body[heading.end() :] if heading and repeated else body, front)


def articles_section(
    articles: Sequence[Article], published: set[str], press: Press, problems: Problems
) -> Section:
    section = Section(navigation=[Link(a.title, a.address) for a in articles if a.front.menu])
    known = published | {"", *(article.address for article in articles)}
    for article in articles:
        links = _Links(article, known, press, problems)
        context = {"body": render_markdown(article.body, links.resolve)}
        address = article.address
        section.pages.append(Page(address, "article.html", article.title, context, under=address))
        section.files |= links.pictures
    return section


class _Links:
    """Rewrites one page's links so that they hold under any base path."""

    def __init__(self, article: Article, known: set[str], press: Press, problems: Problems) -> None:
        self._article, self._known, self._press, self._problems = article, known, press, problems
        self._place = Place(str(article.path))
        self.pictures: dict[str, bytes] = {}

    def resolve(self, attribute: str, target: str) -> str | None:
        if attribute == "src":
            return self._picture(target)
        if re.match(r"[a-zA-Z][\w+.-]*:|//|#", target):
            return target
        parts = urlsplit(target)
        path = unquote(parts.path)
        if path.endswith(".md"):
            address = _address(posixpath.basename(path).removesuffix(".md"))
        else:
            address = path.lstrip("/").removesuffix(INDEX)
            address += "/" if f"{address}/" in self._known else ""
        if address not in self._known:
            template = 'the link "{target}" leads to nothing that is published, and is dropped'
            self._problems.warning(self._place, template, target=target)
            return None
        return self._relative(address) + (f"#{parts.fragment}" if parts.fragment else "")

    def _picture(self, target: str) -> str | None:
        name = unquote(target).removeprefix("../").lstrip("/")
        content = self._press.project.content
        picture = read_picture(content, name, "a picture on this page", self._place, self._problems)
        if picture is None:
            return None
        address = f"images/{slug(name)}.{picture.format}"
        self.pictures[address] = picture.data
        return self._relative(address)

    def _relative(self, address: str) -> str:
        return self._press.addresses.relative(self._article.address, address)
