"""The Markdown files in content/pages and content/rounds."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime
from pathlib import Path

from markupsafe import Markup

from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import Release, beijing_day, strictest
from carbonpress.intake.folders import files_in
from carbonpress.intake.project import Project
from carbonpress.intake.text_files import read_text
from carbonpress.portal.article_links import PAGES, ROUNDS, Links, address_of
from carbonpress.portal.page_settings import FrontMatter, read_front_matter
from carbonpress.publishing.markdown import opening_of, render_markdown, split_title
from carbonpress.publishing.pages import Link, News, Page, Section
from carbonpress.standards.protocol import Press


@dataclass(frozen=True)
class Version:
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
    versions: Sequence[Version]
    put_off_to: datetime | None = None  # the time that the register has for a round

    @property
    def name(self) -> str:
        """Its file's name, by which a row names a round."""
        return self.versions[0].path.stem.removesuffix(".en")

    @property
    def is_round(self) -> bool:
        return self.address.startswith(f"{ROUNDS}/")

    @property
    def release(self) -> Release:
        """Combine its languages' releases: holding back one holds back both."""
        recorded = Release(publish_at=self.put_off_to)
        return strictest([recorded, *(each.front.release for each in self.versions)])

    @property
    def day(self) -> date | None:
        time = self.release.publish_at
        return beijing_day(time) if time else None

    def version(self, language: str) -> Version:
        return next((v for v in self.versions if v.language == language), self.versions[0])


def read_articles(project: Project, problems: Problems) -> list[Article]:
    versions: dict[str, list[Version]] = defaultdict(list)
    for folder in (PAGES, ROUNDS):
        for path in files_in(project.content / folder, (".md",), problems):
            if version := _read(path, project.now, problems):
                versions[address_of(folder, path.name)].append(version)
    articles = (Article(*pair) for pair in versions.items())
    return sorted(articles, key=lambda article: article.version("zh").front.order)


def _read(path: Path, now: datetime, problems: Problems) -> Version | None:
    if (text := read_text(path, problems)) is None:
        return None
    front, body = read_front_matter(text, Place(str(path)), now, problems)
    if front is None:
        return None
    heading, rest = split_title(body)
    title = front.title or (path.stem if heading is None else heading)
    return Version(path, title, rest if heading == title else body, front)


@dataclass(frozen=True)
class Renderer:
    """Turns articles into HTML, and adds the pictures and files that they use to a section."""

    section: Section
    known: set[str]  # the addresses that a link may lead to
    press: Press
    problems: Problems

    def __call__(self, article: Article, language: str) -> Markup:
        version = article.version(language)
        place = Place(str(version.path))
        links = Links(article.address, language, place, self.known, self.press, self.problems)
        body = render_markdown(version.body, links.resolve)
        self.section.files |= links.files
        return links.with_file_names(body)


def add_article(article: Article, rendered: Renderer) -> None:
    """Add a plain page to the renderer's section. One that has a time is news too."""
    address = article.address
    for language, translation in rendered.section.translations.items():
        version, body = article.version(language), rendered(article, language)
        context = {"body": body, "language": version.language, "day": article.day}
        translation.pages.append(
            Page(address, "article.html", version.title, context, under=address)
        )
        if article.version("zh").front.menu:
            translation.navigation.append(Link(version.title, address))
        if article.day:
            summary, time = opening_of(body), article.release.publish_at
            translation.news.append(News(version.title, summary, address, article.day, at=time))
