"""Numbers as people write them: with separators, units, tolerances and alternatives."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import ROUND_DOWN, Decimal
from functools import lru_cache
from operator import itemgetter
from typing import Literal, NamedTuple

from carbonpress.core.decimals import places_of, plain
from carbonpress.core.problems import N_, Phrase, phrase
from carbonpress.intake.values import ExpectedError, folded, is_figure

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


_DATE = r"\d{1,4}[-/.年]\d\d?[-/.月]\d{1,4}日?"
_CLOCK = (
    rf"(?:{_DATE}[ t_]?)?(?P<before>[上下]午)? ?(?P<hours>\d{{1,3}}):(?P<minutes>[0-5]?\d):"
    r"(?P<seconds>\d+(?:[.,]\d+|:\d{3})?) ?(?P<after>[ap]m)? ?(?:z|utc|gmt)?"
    r"(?:(?P<sign>[+-])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?"
)
_STOPWATCH = re.compile(r"(\d{1,4}):([0-5]\d(?:[.,]\d+)?)")
_MIDNIGHT = re.compile(r"\d{4}-\d\d-\d\d")  # a workbook's date and time, at 00:00:00
# Excel's mm:ss.0 starts again each hour, and a time of day after 12 or 24 hours.
_CLOCK_PERIODS = (3600, 12 * 3600, 24 * 3600)


def clock_seconds(text: str) -> Decimal | None:
    """Read a time of day, or minutes and seconds. `seconds_between` makes the date needless."""
    if ":" not in text and "：" not in text:
        return Decimal(0) if _MIDNIGHT.fullmatch(text) else None
    text = unicodedata.normalize("NFKC", text).lower()
    if watch := _STOPWATCH.fullmatch(text):
        return int(watch[1]) * 60 + Decimal(watch[2].replace(",", "."))
    if not (clock := re.fullmatch(_CLOCK, text)):
        return None
    hours, minutes = int(clock["hours"]), int(clock["minutes"])
    if half := clock["before"] or clock["after"]:
        hours = hours % 12 + 12 * (half in ("下午", "pm"))
    if clock["sign"]:
        zone = int(clock["zone_hours"]) * 60 + int(clock["zone_minutes"] or 0)
        minutes += zone if clock["sign"] == "-" else -zone
    return (hours * 60 + minutes) * 60 + Decimal(re.sub("[,:]", ".", clock["seconds"]))


def seconds_between(before: Decimal, after: Decimal) -> Decimal | None:
    """Count on past midnight, or past the end of a shorter period. None if the time runs back."""
    step = after - before
    if step >= 0:
        return step
    return next((step + span for span in _CLOCK_PERIODS if 0 < step + span <= span // 4), None)


DecimalMark = Literal[".", ",", "unknown"]

_FIGURE = r"[+-]?(?:\d{1,3}(?:[ ']\d{3})+(?!\d)[.,]?\d*|[\d.,]*\d\.?)(?:e[+-]?\d\d?(?!\d))?"
_LABEL = r"(?:\(([^()]*)\))?"
_ONE_VALUE = re.compile(
    rf"{_LABEL} ?({_FIGURE}) ?(?:(?:±|\+/-) ?({_FIGURE}%?))? ?([^()]*?) ?{_LABEL}"
)
_BETWEEN_VALUES = re.compile(
    r"[;、\n]|(?<!\+)/(?!100 ?(?:km|公里))(?= ?[\d(])|(?<!\d),(?= *[\d(])(?<!^,)|,(?= +\d| *\()"
)
_ABOUT = re.compile(r"^(?:大?约为?|大概|[≈~]|about|approx\.?|ca\.) ?| ?左右$")
# Unicode's plain form of 600¹ or 600① is 6001. After a letter such a digit is a unit's: m³, CO₂.
_RAISED_DIGIT = re.compile(r"(?<![A-Za-z米])[⁰¹²³⁴-⁹₀-₉①-⒛⓪]")
_RUN = re.compile(r"\d[\d.,]*\d")
_TWO_FIGURES = re.compile(r"[1-9]\d{3},[1-9]\d{3}")  # 1495,1550 is likelier two masses than one
_WITH_POINT = re.compile(r"[+-]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?")
_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d{3}")
_SWAPPED = str.maketrans(".,", ",.")
_OR_SET = N_("{cure}, or set `{setting}` in a mapping file")
_OR_SAY_FRACTION = N_(
    "{cure}. For a whole column, put `%` or `fraction` under `units` in a mapping file"
)
_WHOLE = N_("a whole number from {least} to {most}")
_LONGEST = 80
_MOST_PLACES = 12
_LARGEST = Decimal(10) ** 13
_PICKS: dict[str, Callable[[list[Decimal]], Decimal]] = {
    "first": itemgetter(0),
    "last": itemgetter(-1),
    "highest": max,
    "lowest": min,
}


class Notation(NamedTuple):
    """How one column's numbers are written."""

    unit: str | None = None
    decimal: DecimalMark = "."
    several: str | None = None  # which to take: one of _PICKS, a label such as WLTC, or both
    unit_is_mapped: bool = False  # a mapping's word settles what a header's cannot
    decimal_is_mapped: bool = False
    title_unit: str | None = None  # from a line above the table, which may not mean this column
    takes_mapping: bool = False  # settings and annex AA do not

    def cure(self, in_the_cell: Phrase, setting: str, both: str = _OR_SET) -> Phrase:
        """Offer a mapping's setting too, where one would be read."""
        either = phrase(both, cure=in_the_cell, setting=setting)
        return either if self.takes_mapping else in_the_cell


@dataclass(frozen=True, eq=False)  # hashed by identity, which is quick
class Number:
    unit: str = ""
    least: int | None = 0
    most: int | None = None

    def __call__(self, text: str) -> Decimal:
        return read_number(text, self, Notation())[0]


class Clock(Number):
    """Seconds, which may also be written as a time of day, with or without its date."""


@dataclass(frozen=True, eq=False)
class Share(Number):
    """A per cent that people also write as a fraction. Up to 1, only a % sign settles which."""

    unit: str = "%"
    most: int | None = 100


class Coarse(Number):
    """Nobody gives it to three places, so 1.200 may be 1200, as much of Europe has it."""


@dataclass(frozen=True, eq=False)
class Distance(Coarse):
    unit: str = "km"


class Count(Coarse):
    """Whole things, which a table may count in thousands or in 万."""


_ANY = Number(least=None)


@dataclass(frozen=True)
class Whole:
    least: int
    most: int

    def __call__(self, text: str) -> int:
        number, caveat = read_number(text, _ANY, Notation())
        if caveat or number != int(number) or not self.least <= number <= self.most:
            raise ExpectedError(_WHOLE, least=self.least, most=self.most)
        return int(number)


@lru_cache(maxsize=65536)
def read_number(text: str, wanted: Number, notation: Notation) -> tuple[Decimal, Phrase | None]:
    """Read a figure. If it may mean another value, also say why, and how to settle that."""
    if isinstance(wanted, Clock) and (seconds := clock_seconds(text)) is not None:
        return seconds, None
    if isinstance(wanted, Clock) and ":" in text:
        raise ExpectedError("a time with its seconds, like 23:50:00")
    if _RAISED_DIGIT.search(text):
        raise ExpectedError("a number with no footnote mark or raised digit")
    normal = unicodedata.normalize("NFKC", text).lower().replace("−", "-").replace("’", "'")
    options = _options(_ABOUT.sub("", normal), wanted, notation)
    value, label = options[0]
    if (label and notation.several) or any(other != value for other, _ in options):
        value, label = _chosen(options, notation), ""
    caveat = _caveat(normal, value, label.upper(), wanted, notation)
    if wanted.least is not None and value < wanted.least:
        raise ExpectedError("at least {least}", least=f"{wanted.least} {wanted.unit}".strip())
    if wanted.most is not None and value > wanted.most:
        raise ExpectedError("at most {most}", most=f"{wanted.most} {wanted.unit}".strip())
    if isinstance(wanted, Count) and value % 1 and not caveat:
        raise ExpectedError(_WHOLE, least=wanted.least, most=wanted.most)
    return value, caveat


def _caveat(
    text: str, value: Decimal, label: str, wanted: Number, notation: Notation
) -> Phrase | None:
    """Say what else a figure may mean, where neither its cell nor a mapping settles that."""
    if label:
        template = N_("if the figure for {label} is the one wanted, write {value} alone")
        return notation.cure(phrase(template, label=label, value=plain(value)), f"several: {label}")
    if notation.title_unit and value and is_figure(text):
        said = N_("the title says {title}, but the column is in {unit}. Put its unit in the header")
        return notation.cure(phrase(said, title=notation.title_unit, unit=wanted.unit), "units")
    is_bare = "%" not in text and not notation.unit_is_mapped
    if isinstance(wanted, Share) and 0 < abs(value) <= 1 and is_bare:
        template = N_("write {value}% if it is a per cent, or {pct}% if it is a fraction")
        either = phrase(template, value=value, pct=plain(value * 100))
        return notation.cure(either, "units", _OR_SAY_FRACTION)
    if isinstance(wanted, Distance) and value >= 100:  # no journey is a thousand times that
        return None
    is_open = isinstance(wanted, Coarse) and not notation.decimal_is_mapped
    if is_open and _THOUSANDS.fullmatch(str(value)) and str(value) in text:
        thousands = plain(value * 1000)
        exact = f"{thousands} m" if isinstance(wanted, Distance) else f"{value}0"
        small = plain(value) if str(value).endswith("0") else exact
        either = phrase("write {thousands} or {value}", thousands=thousands, value=small)
        return notation.cure(either, "decimal")
    return None


def _options(text: str, wanted: Number, notation: Notation) -> list[tuple[Decimal, str]]:
    """Read each value in a cell. In (WLTC)1.2,1.3 the label belongs to both values."""

    def parted(run: re.Match[str]) -> str:
        return run[0].replace(",", ";") if _is_list(run[0], notation) else run[0]

    options, leading = [], ""
    for piece in _BETWEEN_VALUES.split(_RUN.sub(parted, text) if "," in text else text):
        value, label = _one_value(piece.strip(), wanted, notation)
        if label:
            leading = label if piece.lstrip().startswith("(") else ""
        options.append((value, label or leading))
    return options


def _is_list(digits: str, notation: Notation) -> bool:
    """Say whether the commas stand between values, as in 4.6,4.7, and not within one."""
    readings = _readings(digits)
    if notation.decimal == "," or "." in readings:
        return not readings and "." in digits
    return not readings or bool(notation.several or _TWO_FIGURES.fullmatch(digits))


def _one_value(text: str, wanted: Number, notation: Notation) -> tuple[Decimal, str]:
    """Read one value: its figure in the wanted unit, and its label. A tolerance is left aside."""
    match = _ONE_VALUE.fullmatch(text) if len(text) < _LONGEST else None
    figure = _figure(match[2], notation) if match else None
    if match and figure is not None:
        unit, label = match[4] or notation.unit, match[1] or match[5] or ""
        if not match[4] and converted(figure, label, wanted.unit) is not None:
            unit, label = label, ""  # 1.88(t)
        elif match[5] and wanted.unit and is_same_unit(f"{unit}({label})", wanted.unit):
            unit, label = wanted.unit, ""  # 63.5 dB(A)
        value = converted(figure, unit, wanted.unit) if unit else figure
        if value is None and unit and wanted.unit and is_same_unit(unit, wanted.unit):
            value = figure  # one that we have no conversions for
        if value is not None and abs(value) < _LARGEST:
            if unit and is_imperial(unit) and not is_imperial(wanted.unit):
                # 4145 lb is not known to the milligram. Cut, so that nothing is rounded up twice.
                last = Decimal(10) ** -min(places_of(figure) + 1, _MOST_PLACES)
                value = value.quantize(last, ROUND_DOWN)
            return value, label.strip()
    if wanted.unit:
        raise ExpectedError("one number in {unit}, like 12.5", unit=wanted.unit)
    raise ExpectedError("one number, like 12.5")


def _chosen(options: list[tuple[Decimal, str]], notation: Notation) -> Decimal:
    """Apply a rule such as "WLTC highest". Its label or its pick may be absent."""
    words = re.split(r"[\s,]+", unicodedata.normalize("NFKC", notation.several or "").lower())
    wanted = " ".join(word for word in words if word not in _PICKS)
    pick = next((_PICKS[word] for word in words if word in _PICKS), None)
    labelled = wanted and any(label for _, label in options)
    values = [value for value, label in options if label == wanted or not labelled]
    if not values:
        raise ExpectedError("a value marked ({rule})", rule=wanted.upper())
    if pick is None and len(set(values)) > 1:
        setting = f"several: {notation.several} highest" if notation.several else "several"
        keep_one = phrase("one value, not several; keep one")
        raise ExpectedError(notation.cure(keep_one, setting))
    return pick(values) if pick else values[0]


def _readings(digits: str) -> dict[str, Decimal]:
    """Read a figure under each decimal mark that it could have been written with."""
    bare = re.sub("[ ']", "", digits)
    forms = {".": bare, ",": bare.translate(_SWAPPED)}
    return {m: Decimal(f.replace(",", "")) for m, f in forms.items() if _WITH_POINT.fullmatch(f)}


def _figure(digits: str, notation: Notation) -> Decimal | None:
    readings = _readings(digits)
    if len(set(readings.values())) < 2:
        return next(iter(readings.values()), None)
    if notation.decimal == "unknown":
        template = N_(
            "a figure that reads only one way, not as {point} or {comma}; "
            "write it without separators"
        )
        one_way = phrase(template, point=readings["."], comma=readings[","])
        raise ExpectedError(notation.cure(one_way, "decimal"))
    return readings[notation.decimal]


def decimal_mark(texts: Iterable[str], otherwise: DecimalMark) -> DecimalMark:
    """Infer a table's decimal mark from the figures that can be read only one way."""
    normal = (unicodedata.normalize("NFKC", text) for text in texts if not text.isdecimal())
    figures = (re.search(r"[\d.,]*\d", text) for text in normal)
    shown = {
        "".join(marks)
        for figure in figures
        if figure and not figure[0].isdigit() and not _TWO_FIGURES.fullmatch(figure[0])
        if len(marks := _readings(figure[0])) == 1
    }
    return "unknown" if len(shown) > 1 else "," if "," in shown else "." if shown else otherwise
