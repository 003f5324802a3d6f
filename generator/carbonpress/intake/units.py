"""The units that headers and cells state, and exact conversion between them."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import lru_cache

from carbonpress.intake.values import folded

# Each quantity's units, by their size in the first.
_QUANTITIES = {
    "mass": {
        "kg 公斤 千克 kgs kilograms": "1",
        "t 吨 tonne tonnes": "1E3",
        "g 克 grams": "1E-3",
        "lb lbs pound pounds 磅": "0.45359237",
    },
    "distance": {
        "km 公里 千米 kms kilometres kilometers": "1",
        "m 米 metres meters": "1E-3",
        "cm 厘米": "1E-5",
        "mm 毫米": "1E-6",
        "mi mile miles 英里": "1.609344",
        "nmi 海里": "1.852",
        "in inch inches 英寸": "2.54E-5",
    },
    "energy": {
        "ws j": "1",
        "kj": "1E3",
        "mj": "1E6",
        "gj": "1E9",
        "wh 瓦时": "3.6E3",
        "kwh 千瓦时 度": "3.6E6",
        "mwh 兆瓦时": "3.6E9",
    },
    "electricity": {
        "kwh/100km 度/100km 千瓦时/100km": "1",
        "wh/km 瓦时/km": "1E-1",
        "kwh/km": "1E2",
    },
    "fuel": {"l/100km 升/100km": "1", "l/km": "1E2"},
    "emission": {"g/km 克/km": "1", "mg/km": "1E-3", "kg/km": "1E3"},
    "time": {
        "s sec secs second seconds 秒": "1",
        "ms msec msecs millisecond milliseconds 毫秒": "1E-3",
        "min mins minutes 分钟": "60",
        "h hr hrs hours 小时": "3600",
    },
    "speed": {
        "km/h kmh kph 公里/小时 千米/小时 公里/时 千米/时": "1",
        "m/s": "3.6",
        "mph": "1.609344",
    },
    "volume": {"l 升": "1", "ml": "1E-3", "m3 nm3 立方米 标准立方米 标方": "1E3"},
    "rolling resistance": {"n/kn kg/t": "1"},
    "density": {"g/cm3 g/ml kg/l": "1", "kg/m3": "1E-3"},
    "inertia": {"kgm2": "1"},
    "acceleration": {"m/s2": "1"},
    "grid": {"kg/kwh t/mwh": "1", "g/kwh": "1E-3"},
    "concentration": {"mg/m3": "1", "μg/m3 ug/m3": "1E-3"},
    "level": {"db dba 分贝": "1"},
    "share": {"% pct percent": "1", "fraction 小数": "1E2"},
    "celsius": {"°c c degc celsius 摄氏度 °": "1"},
    "fahrenheit": {"°f degf fahrenheit 华氏度 华氏": "1"},
    "kelvin": {"k": "1"},
    "freight": {"tkm tonnekm 吨公里 吨千米": "1", "kgkm": "1E-3"},
    "vehicles": {"辆 台 vehicle vehicles": "1"},
    "pieces": {"件 个 条 只 piece pieces": "1"},
    "count": {"分 星 星级 级 次 ★ points pts stars": "1"},
    # Known only so that they are refused: each is ambiguous, or no multiple of a unit of ours.
    "inconvertible": {
        "mpg mpge km/l km/kwh mi/kwh miles/kwh wh/mi wh/mile kwh/100mi kwh/100miles g/mi g/mile "
        "l/100mi l/100miles l/mi l/mile gal gallons oz ft feet ton tons 斤 ah 安时 f "
        "千 万 亿 thousand thousands million millions": "1"
    },
}
_UNITS = {
    name: (quantity, Decimal(size))
    for quantity, units in _QUANTITIES.items()
    for names, size in units.items()
    for name in names.split()
}
_IMPERIAL = {_UNITS[name] for name in ("lb", "mi", "mph", "°f")}
# What the trade says for short: a car "uses 5.94 L", and a disc is at 138 度.
_SHORT_FOR = {
    "L/100km": ("l", "升"),
    "kWh/100km": ("kwh", "度"),
    "℃": ("度",),
    "min": ("分",),
}
_MULTIPLES = {"千": Decimal("1E3"), "万": Decimal("1E4"), "亿": Decimal("1E8")}
_SPELLINGS = {
    r"[\s_·・•‧⋅∙×.*()‐–−-]": "",
    "(co2|二氧化碳)(equivalents?|equiv|eq|e|当量)?": "",
    "per(?!cent)|每": "/",
    "/(百|100)(公里|千米|km)": "/100km",
    "/(公里|千米)": "/km",
    "â?[°º]": "°",
}


@lru_cache(maxsize=4096)
def _spelt(unit: str) -> str:
    name = unicodedata.normalize("NFKC", unit.replace("º", "°")).lower()
    for pattern, replacement in _SPELLINGS.items():
        name = re.sub(pattern, replacement, name)
    return name


@lru_cache(maxsize=1024)
def _known(unit: str) -> tuple[str, Decimal] | None:
    name = _spelt(unit)
    if name not in _UNITS and name[:1] in _MULTIPLES and name[1:] in _UNITS:  # 万kWh, 千辆
        quantity, size = _UNITS[name[1:]]
        return quantity, size * _MULTIPLES[name[0]]
    return _UNITS.get(name)


def is_unit(text: str) -> bool:
    return _known(text) is not None


def is_inconvertible(unit: str) -> bool:
    return _known(unit) == _UNITS["mpg"]


def is_same_unit(one: str, other: str) -> bool:
    return _spelt(one) == _spelt(other) or (is_unit(one) and converted(Decimal(1), one, other) == 1)


def is_imperial(unit: str) -> bool:
    return _known(unit) in _IMPERIAL


def converted(value: Decimal, unit: str, wanted: str) -> Decimal | None:
    """Convert a value; None if the units measure different things. A plain number is a count."""
    source, target = _known(unit), _known(wanted or "points")
    if _spelt(unit) in _SHORT_FOR.get(wanted, ()):
        return value
    if source is None or target is None or is_inconvertible(unit):
        return None
    if (source[0], target[0]) == ("fahrenheit", "celsius"):
        return (value - 32) * 5 / 9
    if (source[0], target[0]) == ("kelvin", "celsius"):
        return value - Decimal("273.15")
    if source[0] != target[0]:
        return None
    return value if source == target else value * source[1] / target[1] + 0


def unit_sides(stated: str) -> tuple[str, str]:
    """Split a unit such as tCO2e/MWh. A bare kWh means kgCO2e/kWh."""
    emitted, _, per = re.sub("／|每|∕| per ", "/", stated).rpartition("/")
    return emitted or "kg", per.strip("()（） ")


def in_like_unit(value: Decimal, unit: str, wanted: str) -> Decimal | None:
    """Convert a value. A unit that we do not know, such as 桶, still equals itself."""
    return value if folded(unit) == folded(wanted) else converted(value, unit, wanted or "?")


def for_each(factor: Decimal, stated: str, unit: str) -> Decimal | None:
    """Convert a factor from its stated unit to kgCO₂e for each `unit`."""
    emitted, per = unit_sides(stated)
    kg, size = converted(factor, emitted, "kg"), in_like_unit(Decimal(1), unit, per)
    return None if kg is None or size is None else kg * size


_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\s_.,:;()\[\]{}【】-]")
_LAST_BRACKET = re.compile(r"[(\[【]([^(\[【]*?)[)\]】 ]*$")
_MOST_WORDS = 8
_LONGEST_HEADER = 120
_FIGURE_BEFORE = re.compile(r"(?<![\w.])([\d.^]+) ?$|(?<=[^\x00-\x7f])([\d.^]+) ?$")
_POWER_OF_TEN = re.compile(r"10{3,}|10\^?[346]")


def unit_in(header: str, takes: Callable[[str], bool]) -> str | None:
    """Find what a header says its figures are in. It may be nothing that the column `takes`.

    A unit of something else is passed over, as in "range at 120 km/h".
    """
    text = unicodedata.normalize("NFKC", header.replace("º", "°"))[:_LONGEST_HEADER]
    if (last := _LAST_BRACKET.search(text)) and is_unit(last[1]):
        return last[1].strip()
    found = [unit for unit, _ in units_in(text, takes)]
    usable = [unit for unit in found if takes(unit)]
    if len({unit.lower() for unit in usable}) > 1:
        return " or ".join(usable)
    return next(iter(usable or found), None)


def units_in(text: str, takes: Callable[[str], bool]) -> Iterator[tuple[str, str]]:
    """Yield each unit that could be the column's, and the header without it."""
    words, taken = list(_WORD.finditer(text)), 0
    for index, first in enumerate(words):
        start = first.start()
        for last in reversed(words[index : index + _MOST_WORDS]) if start >= taken else ():
            written, before, after = text[start : last.end()], text[:start], text[last.end() :]
            spellings = list(filter(is_unit, (written, re.sub("[_ ]", "/", written))))
            if not spellings or not _stands_alone(written, before, after):
                continue
            taken, unit = last.end(), next(filter(takes, spellings), spellings[0])
            figure = _FIGURE_BEFORE.search(before)
            if figure and takes(unit) and _POWER_OF_TEN.fullmatch(figure[0].strip()):
                yield figure[0] + unit, before + after
            elif not figure and (takes(unit) or is_inconvertible(unit)):
                yield unit, before + after
            break


def _stands_alone(unit: str, before: str, after: str) -> bool:
    """Tell a short unit from a word, as in "Model T mass", "range in town" and 温度."""
    if len(unit) > 1 and unit.lower() not in ("in", "min"):
        return not before.endswith(("/", "每", "百", "per ", "per_")) or not _has_unit_last(before)
    if not before or re.match(r"[\s_-]*\w", after):
        return False
    return unit.isascii() or unit in "吨磅秒%" or not before[-1].isalpha()


def _has_unit_last(before: str) -> bool:
    """Say whether what follows is only the lower half of a unit, as in "gal/mile"."""
    words = _WORD.findall(before.rstrip("/"))
    return not before.endswith("/") or bool(words and words[-1].isascii() and is_unit(words[-1]))
