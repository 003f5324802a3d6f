"""A judged item in words, the same on a page, in a document and in `explain`."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import places_of, plain, rounded
from carbonpress.publishing.messages import Messages
from carbonpress.standards.green_design.edition import Criterion
from carbonpress.standards.green_design.method.evaluate import Item

_MOST_PLACES = 8


@dataclass(frozen=True)
class WordedItem:
    item: Item
    criterion: Criterion
    name: str
    asks: str
    result: str | None
    base: str | None
    margin: str | None
    change: str | None
    trend: str | None
    lacks: str  # empty where nothing is


def worded_items(
    items: Iterable[Item], criteria: Mapping[str, Criterion], t: Messages
) -> dict[str, WordedItem]:
    return {item.key: _worded(item, criteria[item.key], t) for item in items}


def _worded(item: Item, criterion: Criterion, t: Messages) -> WordedItem:
    def stated(value: Decimal | None, answer: bool | None) -> str | None:
        if answer is not None:
            return t("green.yes" if answer else "green.no")
        return None if value is None else _figure(value)

    if item.limit is None:
        asks = getattr(criterion.asks, t.language)
    else:
        asks = f"{'≥' if item.bound == 'least' else '≤'}\u00a0{plain(item.limit, _MOST_PLACES)}"
    return WordedItem(
        item,
        criterion,
        name=criterion.name if t.language == "zh" else criterion.en,
        asks=asks,
        result=stated(item.value, item.answer),
        base=stated(item.base_value, item.base_answer),
        margin=_signed(item.margin),
        change=_signed(item.change),
        trend=item.trend and t(f"green.trend.{item.trend}"),
        lacks=t("site.comma").join(t(f"green.lack.{each}") for each in item.lacks),
    )


def _figure(value: Decimal) -> str:
    """Write a figure to its measured places: rounding could put it across its limit."""
    return f"{rounded(value, min(places_of(value), _MOST_PLACES)):f}".replace("-", "−")


def _signed(value: Decimal | None) -> str | None:
    if value is None:
        return None
    return f"{'+' if value > 0 else ''}{plain(value, _MOST_PLACES)}".replace("-", "−")
