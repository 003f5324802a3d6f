"""A content folder and its site.yaml."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, urlsplit

from markupsafe import Markup

from carbonpress.core.editions import BaseEdition, BuiltIn, E
from carbonpress.core.glossary import NO_GLOSSARY, Glossary
from carbonpress.core.ledger import PartFootprint
from carbonpress.core.pictures import Picture, contrast_with_white
from carbonpress.core.problems import N_, Origin, Phrase, Place, Problems, RefusalError, phrase
from carbonpress.core.release import beijing_day
from carbonpress.core.resources import NO_OVERRIDES, Overrides
from carbonpress.intake import own_tables, values
from carbonpress.intake.columns import Record, ReleasedRecord, column
from carbonpress.intake.factors import NO_FACTORS, PublishersFactors, read_factors
from carbonpress.intake.files import named_file, read_text
from carbonpress.intake.images import read_picture
from carbonpress.intake.numbers import Whole
from carbonpress.intake.values import Choice, ExpectedError, Text, flag, prose
from carbonpress.intake.yaml_files import as_record, read_yaml_file

CONTENT_FORMAT = 1
_LEAST_CONTRAST = 5.2  # WCAG's 4.5, with room for the tinted backgrounds
_MOST_MARKS = 5
_PUBLISH = Choice({"all": ("全部",), "issued-only": ("仅已签发",)})
NO_EDITION = N_('there is no edition "{found}"; there are: {known}')
PLACEHOLDER = re.compile(r"\{(year|code|id|seq(?::0[1-9])?)\}")


def site_address(text: str) -> str:
    """Read the site's address, and give it in ASCII with one closing slash."""
    expected = ExpectedError("a full address, like {example}", example="https://example.org/cars/")
    try:
        parts = urlsplit(text)
        host = parts.netloc.encode("idna").decode()
    except ValueError:
        raise expected from None
    plain_host = re.fullmatch(r"([\w.-]+|\[[\da-fA-F:]+\])(:\d+)?", host)
    if parts.scheme not in ("http", "https") or not plain_host or parts.query or parts.fragment:
        raise expected
    segments = "".join(f"{quote(part, safe='%')}/" for part in parts.path.split("/") if part)
    return f"{parts.scheme}://{host}/{segments}"


def _service_address(text: str) -> str:
    if not re.fullmatch(r"https?://[^\s/]+\S*", text):
        raise ExpectedError("a full address, like {example}", example="https://example.org/tsa")
    return text


def _number_pattern(text: str) -> str:
    if re.search(r"[{}]", PLACEHOLDER.sub("", text)) or not re.search(r"\{(code|id|seq)", text):
        raise ExpectedError("a pattern with {{code}}, {{id}} or {{seq}}, and optionally {{year}}")
    return Text(longest=60)(text)


def _brand_colour(text: str) -> str:
    colour = "#" + text.removeprefix("#").lower()
    if not re.fullmatch(r"#[\da-f]{6}", colour):
        raise ExpectedError('a colour like "#0b6b4f"')
    if contrast_with_white(colour) < _LEAST_CONTRAST:
        raise ExpectedError("a darker colour: this one is hard to read on white, and white on it")
    return colour


def _content_format(text: str) -> int:
    if text != str(CONTENT_FORMAT):
        template = N_("{format}; a later format needs a later carbonpress")
        raise ExpectedError(template, format=CONTENT_FORMAT)
    return CONTENT_FORMAT


@dataclass(kw_only=True)
class Settings(Record):
    format: int = column("格式版本", _content_format, default=CONTENT_FORMAT)
    publisher: str = column("发布机构", Text(longest=60), required=True)
    base_url: str = column("网站地址", site_address, required=True)
    title: str | None = column("网站名称", Text(longest=30))
    publisher_en: str | None = column("发布机构英文名称", Text())
    title_en: str | None = column("网站英文名称", Text(longest=60))
    slogan: str | None = column("标语", Text(longest=60))
    slogan_en: str | None = column("英文标语", Text(longest=120))
    stylesheet: str | None = column("样式表", prose)
    logo: str | None = column("标志", prose)
    colour: str | None = column("主题色", _brand_colour)
    icp: str | None = column("备案号", Text())
    police_record: str | None = column("公安备案号", Text())
    footer: str | None = column("页脚", prose)
    footer_en: str | None = column("英文页脚", prose)
    publish: str | None = column("发布范围", _PUBLISH)
    require_approval: bool = column("须经审批", flag, default=False)
    valid_months: int | None = column("有效月数", Whole(1, 600))
    edition: tuple[str, ...] = column("规程版本", values.names, default=())
    folder_index: bool = column("目录索引", flag, default=True)
    seal: str | None = column("印章", prose)
    address: str | None = column("机构地址", Text(longest=120))
    telephone: str | None = column("机构电话", Text(longest=60))
    marks: tuple[str, ...] = column("资质标志", values.between_semicolons, default=())
    letterhead: str | None = column("信头", prose)
    certificate_note: str | None = column("证书附注", Text(longest=200))
    document_stylesheet: str | None = column("文件样式表", prose)
    timestamp_url: str | None = column("时间戳服务", _service_address)
    not_secret: tuple[str, ...] = column("非保密文字", values.names, default=())
    ignore_columns: tuple[str, ...] = column("忽略列", values.between_semicolons, default=())
    font: str | None = column("字体", prose)
    bold_font: str | None = column("粗体字体", prose)
    certificate_no: str = column("证书编号", _number_pattern, default="CAHI-C-{year}-{code}")
    report_no: str = column("报告编号", _number_pattern, default="CAHI-R-{year}-{code}")
    prepared_by: str | None = column("编制", Text())
    reviewed_by: str | None = column("审核", Text())
    approved_by: str | None = column("批准", Text())

    def worded(self, name: str, language: str) -> str | None:
        """Give a setting in a language, or else as it is given for Chinese."""
        text: str | None = getattr(self, f"{name}_{language}", None) or getattr(self, name)
        return text


@dataclass(kw_only=True, slots=True)
class PinnedRecord(ReleasedRecord):
    edition: str | None = column("规程版本", Text())


class Notice(NamedTuple):
    """The publisher's own notice page, for its reports."""

    path: Path
    title: str | None
    body: Markup


@dataclass(frozen=True)
class Project:
    content: Path
    settings: Settings
    now: datetime
    seal: Picture | None = None
    logo: Picture | None = None
    letterhead: Picture | None = None
    marks: tuple[Picture, ...] = ()
    notices: Mapping[str, Notice] = field(default_factory=dict)  # by language
    stylesheet: str | None = None  # its text
    document_stylesheet: str | None = None  # likewise
    overrides: Overrides = NO_OVERRIDES
    parts: Mapping[str, PartFootprint] = field(default_factory=dict)  # by id
    editions: Mapping[str, BaseEdition] = field(default_factory=dict)  # its own, by name
    factors: PublishersFactors = NO_FACTORS
    glossary: Glossary = NO_GLOSSARY
    regions: own_tables.Regions | None = None
    confirmed: Mapping[str, list[own_tables.ConfirmedRow]] = field(default_factory=dict)  # by id
    makers: Mapping[str, str] = field(default_factory=dict)  # by each of their names
    issued: Mapping[str, Any] = field(default_factory=dict)  # the snapshot to compare a row with
    needs_photos: bool = True  # decoding them is slow, and `score` shows none
    rescores: bool = False  # for `diff`: a given score is set aside where it can be worked out
    cache: Path | None = None  # where resized photos are kept, if anywhere
    own_base_url: str | None = None  # as site.yaml has it, though a build may be given another

    @property
    def today(self) -> date:
        return beijing_day(self.now)

    def edition_named(self, name: str, built_in: BuiltIn[E]) -> E | None:
        if isinstance(own := self.editions.get(name), built_in.model):
            return own
        return built_in.load(name) if name in built_in.paths else None

    def edition_names(self, built_in: BuiltIn[E]) -> list[str]:
        own = (name for name in self.editions if self.edition_named(name, built_in))
        return [*built_in.paths, *own]

    def default_edition(self, built_in: BuiltIn[E], *preferred: str) -> E:
        """Give the edition for a standard's rows that name none."""
        names = (*preferred, *self.settings.edition)
        found = (self.edition_named(name, built_in) for name in names)
        return next(filter(None, found), None) or built_in.load()

    def edition_of(
        self, row: PinnedRecord, built_in: BuiltIn[E], problems: Problems, otherwise: str = ""
    ) -> E | None:
        """Give the edition that a row names, or else `otherwise`, or else the default."""
        if row.edition is None:
            return self.default_edition(built_in, otherwise)
        if (found := self.edition_named(row.edition, built_in)) is None:
            known = ", ".join(self.edition_names(built_in))
            problems.error(row.origin.at("edition"), NO_EDITION, found=row.edition, known=known)
        return found


def bare_project(content: Path, now: datetime) -> Project:
    """Make a project for reading tables without usable settings. It is never published."""
    origin = Origin(Place(str(content / "site.yaml")))
    settings = Settings(origin=origin, sound=False, publisher="", base_url="http://localhost/")
    return Project(content, settings, now)


def _stylesheet(content: Path, settings: Settings, setting: str, problems: Problems) -> str | None:
    name, place = getattr(settings, setting), settings.origin.at(setting)
    path = named_file(content, name, place, problems) if name else None
    return read_text(path, problems, may_be_empty=True) if path else None


def with_look(project: Project, problems: Problems) -> Project:
    """Add the pictures and stylesheets that site.yaml names."""
    content, settings = project.content, project.settings

    def picture(setting: str, use: Phrase, side: int, name: str = "") -> Picture | None:
        name, place = name or getattr(settings, setting), settings.origin.at(setting)
        return read_picture(content, name, use, place, problems, side) if name else None

    if len(settings.marks) > _MOST_MARKS:
        template = N_("a document has room for {most} marks")
        problems.error(settings.origin.at("marks"), template, most=_MOST_MARKS)
    as_mark = phrase("a mark on every certificate and report")
    marks = [picture("marks", as_mark, 400, name) for name in settings.marks]
    logo = picture("logo", phrase("the logo on every page"), side=200)
    # A wide logo would be too small in a certificate's corner, so it serves as the letterhead.
    is_wide = logo and logo.width > 2 * logo.height
    heading = "logo" if is_wide and not settings.letterhead else "letterhead"
    return replace(
        project,
        seal=picture("seal", phrase("the seal on every certificate and report"), side=800),
        logo=logo,
        letterhead=picture(heading, phrase("the letterhead of every document"), side=2000),
        marks=tuple(filter(None, marks)),
        stylesheet=_stylesheet(content, settings, "stylesheet", problems),
        document_stylesheet=_stylesheet(content, settings, "document_stylesheet", problems),
    )


def settings_path(content: Path) -> Path:
    """Find site.yaml, and refuse a folder that has none."""
    path = content / "site.yaml"
    if not path.is_file():
        raise RefusalError(
            "there is no {path}. Name the content folder with --content, "
            "or start a project with: carbonpress init DIR",
            path=path,
        )
    return path


def _read_settings(path: Path, problems: Problems) -> Settings | None:
    given = read_yaml_file(path, problems)
    return None if given is None else as_record(Settings, given, Place(str(path)), problems)


def columns_ignored_around(table: Path) -> tuple[str, ...]:
    """Give the `ignore_columns` of the project that a table lies in, if it lies in one."""
    paths = (folder / "site.yaml" for folder in table.resolve().parents)
    path = next(filter(Path.is_file, paths), None)
    settings = _read_settings(path, Problems()) if path else None
    return settings.ignore_columns if settings else ()


def read_project(
    content: Path, now: datetime, problems: Problems, base_url: str | None = None
) -> Project:
    """Read all but the look, which is slow to decode and which only pages and documents need."""
    settings = _read_settings(settings_path(content), problems)
    factors = read_factors(content, problems)
    if settings is None:
        return replace(bare_project(content, now), factors=factors)
    problems.ignore_columns(settings.ignore_columns)
    glossary = own_tables.read_glossary(content, problems)
    translated = own_tables.with_english(settings, glossary)
    return Project(
        content,
        replace(translated, base_url=base_url or settings.base_url),
        now,
        factors=factors,
        glossary=glossary,
        regions=own_tables.read_regions(content, glossary, problems),
        confirmed=own_tables.read_confirmed(content, problems),
        own_base_url=settings.base_url,
    )
