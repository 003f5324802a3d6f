"""A cell's text as a value or a word of the trade. A parser raises ExpectedError, never guesses."""

import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime
from functools import cached_property, lru_cache
from itertools import product
from typing import Any

from carbonpress.core.problems import Phrase, PhrasedError, RefusalError, figure_in
from carbonpress.core.release import BEIJING

_PLACEHOLDERS = {"-", "--", "—", "——", "–", "/", "／", "－", "N/A", "n/a"}
_FIGURE = re.compile(r"[-+., %]*\d[-+\d.,% ]*")
_DAY = r"(\d{4})(?:[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?|(\d\d)(\d\d))"
_CLOCK = r"(?:[ T]+(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(Z|[+-]\d\d(?::?[0-5]\d)?)?)?"
_YEAR_AS_FIGURE = re.compile(r"([12])[ ,.'’]?(\d{3})(?:[.,]0+)?")
_MOMENT = re.compile(_DAY + _CLOCK)


class ExpectedError(PhrasedError):
    """Its message completes the sentence "expected …"."""


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """Drop case, width, spacing and separators, so that words can be matched."""
    return re.sub(r"[\s_·-]+", "", unicodedata.normalize("NFKC", text)).casefold()


def is_blank(text: str) -> bool:
    return not text or text in _PLACEHOLDERS


def is_figure(text: str) -> bool:
    return bool(_FIGURE.fullmatch(text))


def is_amount(text: str) -> bool:
    """Tell a figure from a date or a telephone number."""
    return bool(re.fullmatch(r"\d[\d,]{0,6}(\.\d+)?", text))


class Text:
    """A name or other single line, kept as typed."""

    def __init__(self, longest: int = 100) -> None:
        self.longest = longest

    def __call__(self, text: str) -> str:
        line = text if text.isprintable() else " ".join(text.split())
        if len(line) > self.longest:
            raise ExpectedError("at most {most} characters", most=self.longest)
        return prose(line)


def prose(text: str) -> str:
    if text.isprintable():
        return text
    lines = "\n".join(text.replace("\t", " ").splitlines())
    if {"Cc", "Cs", "Cn"} & set(map(unicodedata.category, lines.replace("\n", ""))):
        raise ExpectedError("text without control characters")
    return lines


def names(text: str) -> tuple[str, ...]:
    """Split a list of names at commas, semicolons or line breaks."""
    return _parts(text, r"[,;，；、|\n]")


def between_semicolons(text: str) -> tuple[str, ...]:
    return _parts(text, r"[;；\n]")


def _parts(text: str, separators: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, re.split(separators, prose(text)))))


def confirmations(text: str) -> tuple[str, ...]:
    parts = between_semicolons(text)
    if not all(map(figure_in, parts)):
        raise ExpectedError("`name=value`, between semicolons, like `fuel_l_per_100km=0.95`")
    return parts


class Choice:
    """One of a few keys, each also known by other names; the first of those is the usual one."""

    def __init__(self, options: Mapping[str, tuple[str, ...]]) -> None:
        self._options, self.usual = options, [names[0] for names in options.values()]

    @cached_property
    def _keys(self) -> dict[str, str]:
        return {folded(name): key for key, names in self._options.items() for name in (key, *names)}

    def get(self, text: str) -> str | None:
        return self._keys.get(folded(text))

    def __call__(self, text: str) -> str:
        if (found := self.get(text)) is None:
            choices = ", ".join(f"{key} ({names[0]})" for key, names in self._options.items())
            raise ExpectedError("one of {choices}", choices=choices)
        return found


_ANSWERS = {"yes": ("是", "y", "true", "1"), "no": ("否", "n", "false", "0")}
_YES_OR_NO = Choice(_ANSWERS)


def flag(text: str) -> bool:
    return _YES_OR_NO(text) == "yes"


class FlagOr(Choice):
    """Yes or no as a flag, or else one of a few more keys."""

    def __init__(self, others: Mapping[str, tuple[str, ...]]) -> None:
        super().__init__({**_ANSWERS, **others})

    def __call__(self, text: str) -> Any:
        key = super().__call__(text)
        return key == "yes" if key in _ANSWERS else key


@lru_cache(maxsize=4096)
def moment(text: str) -> datetime:
    """Read a time, as Beijing's unless it says otherwise. A day alone starts at midnight."""
    if match := _MOMENT.fullmatch(unicodedata.normalize("NFKC", text)):
        year, *month_and_day, hour, minute, second, zone = match.groups()
        month, day_of_month = (int(part) for part in month_and_day if part)
        clock = ":".join(f"{int(part or 0):02}" for part in (hour, minute, second))
        offset = (zone or "+08").replace(":", "").replace("Z", "+00").ljust(5, "0")
        written = f"{year}-{month:02}-{day_of_month:02} {clock}{offset[:3]}:{offset[3:]}"
        with suppress(ValueError, OverflowError):
            parsed = datetime.fromisoformat(written).astimezone(BEIJING)
            if 1990 <= parsed.year <= 2200:
                return parsed
    raise ExpectedError("a date with the year first, like 2026-03-05 or 2026-03-05 09:00")


def day(text: str) -> date:
    return moment(text).date()


def year_label(text: str) -> str:
    """Read text such as 2026款. A year that a spreadsheet wrote as 2,026 becomes 2026."""
    figure = _YEAR_AS_FIGURE.fullmatch(unicodedata.normalize("NFKC", text))
    return figure[1] + figure[2] if figure else Text(longest=20)(text)


def month(text: str) -> date:
    """Read a month as its first day, from 2025-01, 2025年1月 or any day within it."""
    match = re.fullmatch(r"(\d{4})[-/年](\d\d?)月?", unicodedata.normalize("NFKC", text))
    try:
        return day(f"{match[1]}-{match[2]}-1" if match else text).replace(day=1)
    except ExpectedError:
        raise ExpectedError("a month, like 2025-01") from None


def typed_line(what: Phrase, text: str, longest: int | None = None) -> str:
    """Put an option or a form's field on one line, or refuse it. `what` names it."""
    line = " ".join(text.split())
    if not line:
        raise RefusalError("{what} may not be empty", what=what)
    if not line.isprintable():
        raise RefusalError("{what} must be plain text", what=what)
    if longest and len(line) > longest:
        raise RefusalError("{what} may have at most {most} characters", what=what, most=longest)
    return line


def optional_line(what: Phrase, text: str | None, longest: int | None = None) -> str | None:
    """Give `typed_line`, or None for a field that was left blank."""
    return typed_line(what, text, longest) if text and text.strip() else None


_FUELS = {"gasoline": ("汽油", "petrol", "汽油车"), "diesel": ("柴油", "柴油车")}


def _batteries(stems: str) -> tuple[str, ...]:
    """List a chemistry's names with each usual ending: 三元锂, 三元锂离子蓄电池…"""
    endings = product(("", "离子"), ("", "动力"), ("", "电池", "蓄电池", "电池组", "battery"))
    return tuple(stem + "".join(ending) for ending, stem in product(endings, names(stems)))


_LITHIUM_ION = {
    "lfp": _batteries("磷酸铁锂,磷酸铁锂锂,lfp,lifepo4,lithium iron phosphate"),
    "nmc": _batteries("三元锂,三元,三元材料,三元材料锂,镍钴锰酸锂,镍钴锰三元,镍钴锰三元锂,nmc,ncm"),
    "lmo": _batteries("锰酸锂,lmo"),
}
CHEMISTRIES = Choice(_LITHIUM_ION)  # those that have a default factor for a whole pack
ALL_CHEMISTRIES = Choice(
    {
        **_LITHIUM_ION,
        "nimh": _batteries("镍氢,金属氢化物镍,镍金属氢化物,nimh,nickel metal hydride"),
        "sodium": _batteries("钠离子,钠,钠电,sodium,sodium-ion,na-ion"),
    }
)
FUELS = Choice(_FUELS)

_BODIES = ("轿车", "乘用车", "多用途乘用车", "运动型乘用车", "越野乘用车", "越野车", "商务车")


def _cars(*stems: str) -> tuple[str, ...]:
    """List a powertrain's names, alone and as MIIT names a car: 纯电动多用途乘用车."""
    endings = ("", "车", "汽车", "电动汽车", *_BODIES)
    return tuple(stem + ending for ending in endings for stem in stems)


POWERTRAINS = Choice(
    {
        **_FUELS,
        "hev": (
            *_cars("常规混合动力", "油电混合", "油电混合动力", "油电混动"),
            *_cars("非插电式混合动力", "不可外接充电式混合动力"),
            # Alone, 混合动力 is also said of a plug-in. In a car's official name it never is.
            *(f"混合动力{body}" for body in _BODIES),
            *("novc-hev", "hybrid"),
        ),
        "phev": (
            *_cars("插电式混合动力", "插电混合动力", "插电式混动", "插电混动", "插混"),
            *_cars("可外接充电式混合动力"),
            *("ovc-hev", "plug-in hybrid"),
        ),
        "erev": (
            *_cars("增程式", "增程", "增程式电动", "增程式混合动力", "增程混合动力"),
            *_cars("插电式增程混合动力", "插电式混合动力(增程式)", "插电增程式"),
            *("reev", "range extender"),
        ),
        "bev": (*_cars("纯电动", "纯电", "换电式纯电动"), "ev", "electric", "battery electric"),
    }
)


_FREIGHT_MODES = Choice(
    {
        "公路": names("road,truck,lorry,汽运,陆运,汽车,卡车,货车,道路,公路货运,板车,轿运车"),
        "铁路": names("rail,railway,train,铁运,火车,铁路货运,班列"),
        "水运": names("water,sea,ship,水路,海运,船运,河运,江运,内河,船舶,轮船,滚装船"),
        "航空": names("air,plane,空运,飞机,航空货运"),
    }
)


def freight_mode(name: str) -> str | None:
    """Give the usual name of a mode of freight, from any that the trade uses."""
    return _FREIGHT_MODES.get(name.removesuffix("运输"))


# What people write in a cell that they cannot fill yet.
_NOTHING = re.compile(
    r"[暂尚还]?(无|没有|未|缺少?|等?待|稍后|后)(提供|提交|检测|测|补充?|定|失|出具?|取得|上传)?"
    r"(证明|证据|检测)?(材料|报告|证书|数据|来源)?|(检测|测试|办理|申请|编制|补充)中|否|不适用|不详|未知"
    r"|no(ne)?(yet)?|na|nil|null|tb[acd]|todo|pending|missing|unknown|unavailable|inprogress|0|\?*"
    r"|(not(yet)?|tobe)(provided|supplied|submitted|available|tested|confirmed|applicable)?(yet)?"
    r"|no(evidence|report|data|source)|tofollow"
    r"|n\.a|x+|空白?|略|(等?待|未)(供应商|企业|厂家)?(提供|确认|核实|填写?)"
)


def is_given(text: str | None) -> bool:
    """Say whether a cell holds more than a way of saying "none yet"."""
    return not _NOTHING.fullmatch(folded(text or "").strip(".。()"))


def may_be_biogenic(description: str) -> bool:
    """Tell whether a line's own words keep its gas from being taken as fossil."""
    words = "生物|沼气|秸秆|木|发酵|污水|废水|bio|wood|ferment|sewage|waste ?water"
    return bool(re.search(words, description, re.I))
