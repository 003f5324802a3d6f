"""Numbers as people write them: with separators, units, tolerances and alternatives."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from decimal import ROUND_DOWN, Decimal
from functools import lru_cache
from operator import itemgetter
from typing import Literal, NamedTuple

from carbonpress.core.decimals import places_of, plain
from carbonpress.core.problems import N_, Phrase, phrase
from carbonpress.intake.units import converted, is_imperial, is_same_unit
from carbonpress.intake.values import ExpectedError, is_figure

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
_OR_SAY_FRACTION = N_("{cure}, or set `units` to `%` or `fraction` in a mapping file")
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


class Number:
    def __init__(self, unit: str = "", least: int | None = 0, most: int | None = None) -> None:
        self.unit, self.least, self.most = unit, least, most

    def __call__(self, text: str) -> Decimal:
        return read_number(text, self, Notation())[0]


class Clock(Number):
    """Seconds, which may also be written as a time of day, with or without its date."""


class Share(Number):
    """A per cent that people also write as a fraction. Up to 1, only a % sign settles which."""

    def __init__(self, unit: str = "%", least: int | None = 0, most: int | None = 100) -> None:
        super().__init__(unit, least, most)


class Coarse(Number):
    """Nobody gives it to three places, so 1.200 may be 1200, as much of Europe has it."""


class Distance(Coarse):
    def __init__(self) -> None:
        super().__init__("km")


class Count(Coarse):
    """Whole things, which a table may count in thousands or in 万."""


class Whole:
    def __init__(self, least: int, most: int) -> None:
        self.least, self.most = least, most

    def __call__(self, text: str) -> int:
        number, caveat = read_number(text, Number(least=None), Notation())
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
        template = N_("a figure that reads one way, not as {point} or {comma}; drop its separators")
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
