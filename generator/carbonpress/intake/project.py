"""A content folder and its site.yaml."""

import re
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import Path
from urllib.parse import quote, urlsplit

from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Origin, Place, Problems, RefusalError
from carbonpress.core.release import BEIJING
from carbonpress.intake.columns import Record, column
from carbonpress.intake.images import read_picture
from carbonpress.intake.sheets import UnreadableError
from carbonpress.intake.text_files import read_text
from carbonpress.intake.values import ExpectedError, Text, flag, prose
from carbonpress.intake.yaml_files import read_yaml_record

CONTENT_FORMAT = 1
_PLACEHOLDER = re.compile(r"\{(year|code|id)\}")


def site_address(text: str) -> str:
    """In ASCII, with one closing slash."""
    expected = ExpectedError("the site's full address, like https://example.org/ratings/")
    try:
        parts = urlsplit(text)
        host = parts.netloc.encode("idna").decode()
    except ValueError:
        raise expected from None
    plain_host = re.fullmatch(r"([\w.-]+|\[[\da-fA-F:]+\])(:\d+)?", host)
    if parts.scheme not in ("http", "https") or not plain_host or parts.query or parts.fragment:
        raise expected
    segments = "".join(f"{quote(each, safe='%')}/" for each in parts.path.split("/") if each)
    return f"{parts.scheme}://{host}/{segments}"


def _number_pattern(text: str) -> str:
    if re.search(r"[{}]", _PLACEHOLDER.sub("", text)) or not re.search(r"\{(code|id)\}", text):
        raise ExpectedError("a pattern with {code} or {id}, and optionally {year}")
    return Text(longest=60)(text)


def _content_format(text: str) -> int:
    if text != str(CONTENT_FORMAT):
        raise ExpectedError(f"{CONTENT_FORMAT}; a later format needs a later carbonpress")
    return CONTENT_FORMAT


@dataclass(frozen=True, kw_only=True)
class Settings(Record):
    format: int = column("格式版本", _content_format, default=CONTENT_FORMAT)
    publisher: str = column("发布机构", Text(longest=60), required=True)
    base_url: str = column("网站地址", site_address, required=True)
    title: str | None = column("网站名称", Text(longest=30))
    folder_index: bool = column("目录索引", flag, default=True)
    seal: str | None = column("印章", prose)
    font: str | None = column("字体", prose)
    bold_font: str | None = column("粗体字体", prose)
    certificate_no: str = column("证书编号", _number_pattern, default="CAHI-C-{year}-{code}")
    report_no: str = column("报告编号", _number_pattern, default="CAHI-R-{year}-{code}")
    prepared_by: str | None = column("编制", Text())
    reviewed_by: str | None = column("审核", Text())
    approved_by: str | None = column("批准", Text())


@dataclass(frozen=True)
class Project:
    content: Path
    settings: Settings
    now: datetime
    seal: Picture | None = None

    @property
    def today(self) -> date:
        return self.now.astimezone(BEIJING).date()


def bare_project(content: Path, now: datetime) -> Project:
    """For reading tables where there are no usable settings. It is never published."""
    origin = Origin(Place(str(content / "site.yaml")))
    settings = Settings(origin=origin, sound=False, publisher="", base_url="http://localhost/")
    return Project(content, settings, now)


def read_project(
    content: Path, now: datetime, problems: Problems, base_url: str | None = None
) -> Project:
    path = content / "site.yaml"
    if not path.is_file():
        raise RefusalError(
            f"there is no {path}. Name the content folder with --content, "
            "or start a project with: carbonpress init DIR"
        )
    try:
        settings = read_yaml_record(Settings, read_text(path), Place(str(path)), problems)
    except UnreadableError as reason:
        problems.error(Place(str(path)), "{reason}", reason=reason)
        settings = None
    if settings is None:
        return bare_project(content, now)
    seal = None
    if settings.seal:
        use = "the seal on every certificate and report"
        seal = read_picture(content, settings.seal, use, settings.origin.at("seal"), problems)
    return Project(content, replace(settings, base_url=base_url or settings.base_url), now, seal)
