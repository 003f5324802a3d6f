"""Time as loggers write it."""

import re
import unicodedata
from decimal import Decimal

_DATE = r"\d{1,4}[-/.年]\d\d?[-/.月]\d{1,4}日?"
_CLOCK = re.compile(
    rf"(?:{_DATE}[ t_]?)?(?P<before>[上下]午)? ?(?P<hours>\d{{1,3}}):(?P<minutes>[0-5]?\d):"
    r"(?P<seconds>\d+(?:[.,]\d+|:\d{3})?) ?(?P<after>[ap]m)? ?(?:z|utc|gmt)?"
    r"(?:(?P<sign>[+-])(?P<zone_hours>\d\d?):?(?P<zone_minutes>\d\d)?)?"
)
_STOPWATCH = re.compile(r"(\d{1,4}):([0-5]\d(?:[.,]\d+)?)")
_MIDNIGHT = re.compile(r"\d{4}-\d\d-\d\d")  # a workbook's date and time, at 00:00:00
# Excel's mm:ss.0 starts again each hour, and a time of day after 12 or 24 hours.
_DIALS = (3600, 12 * 3600, 24 * 3600)


def clock_seconds(text: str) -> Decimal | None:
    """Read a time of day, or minutes and seconds. `seconds_between` makes the date needless."""
    if ":" not in text and "：" not in text:
        return Decimal(0) if _MIDNIGHT.fullmatch(text) else None
    text = unicodedata.normalize("NFKC", text).lower()
    if watch := _STOPWATCH.fullmatch(text):
        return int(watch[1]) * 60 + Decimal(watch[2].replace(",", "."))
    if not (clock := _CLOCK.fullmatch(text)):
        return None
    hours, minutes = int(clock["hours"]), int(clock["minutes"])
    if half := clock["before"] or clock["after"]:
        hours = hours % 12 + 12 * (half in ("下午", "pm"))
    if clock["sign"]:
        zone = int(clock["zone_hours"]) * 60 + int(clock["zone_minutes"] or 0)
        minutes += zone if clock["sign"] == "-" else -zone
    return (hours * 60 + minutes) * 60 + Decimal(re.sub("[,:]", ".", clock["seconds"]))


def seconds_between(before: Decimal, after: Decimal) -> Decimal | None:
    """Count on past midnight, or past the end of a shorter dial. None if the time runs back."""
    step = after - before
    if step >= 0:
        return step
    return next((step + dial for dial in _DIALS if 0 < step + dial <= dial // 4), None)
