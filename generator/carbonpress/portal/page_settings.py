"""A Markdown page's settings, and the places where people put them by mistake."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import column, schema_of
from carbonpress.intake.numbers import Whole
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import ExpectedError, Text, flag, folded, moment
from carbonpress.intake.yaml_files import read_yaml, record_from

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
        for index, line in _strays(body, now):
            template = N_(
                '"{found}" would not hold this page back. Settings must be the very first thing in '
                "the file, between two lines of --- (three plain hyphens). If it is only text, "
                "reword it"
            )
            problems.error(
                place._replace(line=settings.count("\n") + index + 1), template, found=line
            )
    given = read_yaml(settings, place, problems)
    return None if given is None else record_from(FrontMatter, given, place, problems), body


def _strays(body: str, now: datetime) -> Iterator[tuple[int, str]]:
    """Find the lines that were meant to hold the page back, with their indexes."""
    at_top, after_rule, in_comment, in_code = True, False, False, False
    opens_with_code = body.lstrip().startswith(_CODE_FENCE)
    for index, typed in enumerate(body.split("\n")):
        line = unicodedata.normalize("NFKC", typed).strip()
        in_code ^= line.startswith(_CODE_FENCE)
        in_comment |= "<!--" in line
        setting, is_rule = _SETTING.fullmatch(line), bool(_RULE.fullmatch(line))
        is_example = (in_code and not opens_with_code) or (
            not at_top and typed.startswith(("    ", "\t"))
        )
        among_settings = (at_top or after_rule or in_comment) and not line.startswith(("- ", "* "))
        if (
            setting
            and not is_example
            and not line.startswith("`")
            and _holds_back(setting[1], setting[2], now, among_settings=among_settings)
        ):
            yield index, typed.strip()
        is_prose = re.search(r"\w", line) and not (
            setting or is_rule or in_comment or line[0] in "#!"
        )
        at_top, after_rule = at_top and not is_prose, is_rule or (after_rule and not is_prose)
        in_comment &= "-->" not in line


def _holds_back(key: str, value: str, now: datetime, *, among_settings: bool) -> bool:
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
