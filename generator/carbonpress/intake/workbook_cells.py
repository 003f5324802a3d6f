"""Turn the stored values of xlsx and xls into the text that their author saw."""

import math
import re
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from operator import eq, ge, gt, le, lt, ne
from typing import NamedTuple

from carbonpress.core.decimals import places_of
from carbonpress.core.problems import phrase
from carbonpress.intake.sheets import STRUCK, UNSEEN, Cell, text_cell
from carbonpress.intake.values import is_blank

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|[\\!](?P<escaped>.)|\[\$(?P<symbol>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test>[<>=]+) *(?P<bound>-?\d*\.?\d+)\]|\[[^\]]*\]|[_*]."
    r"|(?P<code>general|g/通用格式|e[+-]|[0#?.,%@;])|(?P<plain>.)",
    re.I | re.S,
)
_TESTS = {"<": lt, "<=": le, "=": eq, "<>": ne, ">=": ge, ">": gt}
_SIGNS_AND_MONEY = " \u00a0+-()$¥￥€£"
_RESCALED = phrase("a number that its format shows at another size (format it as General)")


class _Section(NamedTuple):
    """One part of a format, such as `0.0" t"`."""

    before: str
    digits: str  # the placeholders, with any text that stands among them
    after: str
    condition: tuple[str, float] | None
    per_cent: bool
    false_point: bool  # `0"."0000` shows 12345 as 1.2345


def shown_number(value: float, number_format: str) -> Cell:
    """Write every digit that Excel keeps, with the zeros, words and units of the format."""
    number, section = Decimal(f"{value:.15g}"), _section_for(value, number_format)
    if not number.is_finite():
        return Cell(str(value))
    if not section.digits:
        words = section.before.strip()
        if not number and (is_blank(words) or words == "无"):
            return Cell("0", numeric=True, caveat=UNSEEN)
        return text_cell(words) if not is_blank(words) else Cell(fault=UNSEEN)
    before, after = (
        text if text.strip(_SIGNS_AND_MONEY) else "" for text in (section.before, section.after)
    )
    thousands = len(section.digits) - len(section.digits.rstrip(","))
    if section.false_point or (thousands and not after):
        return Cell(fault=_RESCALED)
    number = number.scaleb(2 * section.per_cent - 3 * thousands)
    padding = re.fullmatch(r"[#,]*(0+)(?:\.(0+))?,*", section.digits)
    digits, places = (len(padding[1]), len(padding[2] or "")) if padding else (1, 0)
    whole, point, fraction = f"{number:.{max(places, places_of(number))}f}".partition(".")
    figure = whole.zfill(digits) + point + fraction + "%" * section.per_cent
    return Cell(f"{before}{figure}{after}".strip(), numeric=True)


def shown_text(text: str, number_format: str) -> Cell:
    sections, cell = _sections(number_format), text_cell(text)
    last = sections[-1]
    if cell.fault or not cell.text:
        return cell
    if last.digits == "@":
        return text_cell(last.before + text + last.after)
    return cell._replace(fault=UNSEEN) if len(sections) == 4 and not last.digits else cell


def _section_for(value: float, number_format: str) -> _Section:
    """Choose by the format's conditions, or else as positive, negative and zero."""
    sections = [section for section in _sections(number_format)[:3] if "@" not in section.digits]
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)][: len(sections) - 1]
    for section, otherwise in zip(sections, [*usual, ("<", math.inf)], strict=False):
        test, bound = section.condition or otherwise
        if _TESTS[test](value, bound):
            return section
    return _sections("General")[0]


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[_Section]:
    parts: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(number_format if number_format.strip() else "General"):
        if token["code"] == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return [_section(tokens) for tokens in parts]


def _section(tokens: list[re.Match[str]]) -> _Section:
    def words(some: list[re.Match[str]]) -> str:
        groups = (token.group("quoted", "escaped", "symbol", "plain") for token in some)
        return "".join(text for texts in groups for text in texts if text)

    tests = (token for token in tokens if token["test"] in _TESTS)
    condition = next(((token["test"], float(token["bound"])) for token in tests), None)
    if tokens and all(token[0].startswith("[") and not token["symbol"] for token in tokens):
        return _Section("", "General", "", condition, False, False)  # only a colour or a locale
    coded = [index for index, token in enumerate(tokens) if token["code"] not in (None, "%")]
    if all(tokens[index]["code"] == "?" for index in coded) and words(tokens).strip() == "-":
        coded = []  # the accountant's dash for zero, padded to line up
    first, end = (coded[0], coded[-1] + 1) if coded else (len(tokens), len(tokens))
    among = tokens[first:end]
    digits = "".join(token["code"] or words([token]) for token in among)
    per_cent = any(token["code"] == "%" for token in tokens)
    before, after = words(tokens[:first]), words(tokens[end:])
    if coded and before.strip() == "(":  # a negative figure, which keeps its minus sign
        after = after.rstrip().removesuffix(")")
    if any(character.isalpha() for character in words(among)):  # 0000"年"00"月"
        after = ""
    return _Section(before, digits, after, condition, per_cent, "." in words(among))


# Nothing can be read in a row or column that is smaller than this, so it counts as hidden.
LEAST_HEIGHT, LEAST_WIDTH = 3, 1  # in points, and in characters
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_POWER_OF_UNIT = re.compile(r"[ms米][23]|[A-Za-z][-−][123]")


class Font(NamedTuple):
    """The parts of a font that change what its text means."""

    struck: bool = False
    raised: bool = False
    lowered: bool = False


class Style(NamedTuple):
    code: str = ""  # its number format
    font: Font = Font()


@lru_cache(maxsize=65536, typed=True)
def value_cell(value: object, style: Style) -> Cell:
    """A tuple holds runs of rich text, each with its font, or with None for the cell's own."""
    struck = style.font.struck
    if isinstance(value, tuple):
        runs = [(text, font or style.font) for text, font in value]
        struck = any(font.struck and text.strip() for text, font in runs)
        cell = shown_text(_joined_runs(runs), style.code)
    elif isinstance(value, datetime):
        cell = Cell(value.isoformat(" ").removesuffix(" 00:00:00"))
    elif isinstance(value, timedelta):
        cell = Cell(f"0:00:{value.total_seconds():09.6f}")
    elif isinstance(value, int | float) and not isinstance(value, bool):
        cell = shown_number(value, style.code)
    else:
        cell = shown_text(str(value), style.code)
    return cell._replace(fault=STRUCK) if struck and not is_blank(cell.text) else cell


def _joined_runs(runs: list[tuple[str, Font]]) -> str:
    """Keep a raised digit apart from its neighbours, as in 600¹. Those of m3 and CO2 stay plain."""
    if len({(font.raised, font.lowered) for text, font in runs if text.strip()}) < 2:
        return "".join(text for text, _ in runs)
    joined = ""
    for text, font in runs:
        is_power = _POWER_OF_UNIT.match(joined[-1:] + text)
        if font.raised and not is_power and not text.startswith("["):
            joined += text.translate(_RAISED)
        elif font.lowered and not joined[-1:].isalpha():
            joined += text.translate(_LOWERED)
        else:
            joined += text
    return joined
