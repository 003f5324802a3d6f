"""The ranking of makers by their enterprise average."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from carbonpress.core.decimals import ZERO, percent
from carbonpress.publishing.charts.axes import Span, span
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.calcp.method import Average, Output, Vehicle, row_of
from carbonpress.standards.calcp.views.addresses import ENTERPRISES, ROOT, model_address
from carbonpress.standards.calcp.views.vehicles import vehicle_address


@dataclass(frozen=True)
class Share:
    name: str
    powertrain: str
    address: str
    g_per_km: Decimal
    volume: int
    share_pct: Decimal


@dataclass(frozen=True)
class Enterprise:
    year: int
    rank: int
    maker: str
    sample: bool
    volume: int
    g_per_km: Decimal
    bar: Span
    models: Sequence[Share]


def ranked(averages: Sequence[Average]) -> Iterator[Enterprise]:
    """Rank the makers within each year, which come lowest first. Ties share a place."""
    scale_end = max((average.g_per_km for average in averages), default=ZERO)
    for year, group in groupby(averages, attrgetter("year")):
        makers = list(group)
        figures = [maker.g_per_km for maker in makers]
        for maker in makers:
            shares = [_share(output, maker.volume) for output in maker.outputs]
            yield Enterprise(
                year,
                bisect_left(figures, maker.g_per_km) + 1,
                maker.maker,
                any(isinstance(o.model, Vehicle) and o.model.row.sample for o in maker.outputs),
                maker.volume,
                maker.g_per_km,
                span(ZERO, maker.g_per_km, maker.g_per_km, scale_end),
                sorted(shares, key=lambda share: (-share.volume, share.address)),
            )


def _share(output: Output, whole: int) -> Share:
    model, volume = output.model, output.row.volume
    if isinstance(model, Vehicle):
        name, address = model.row.name, vehicle_address(model)
    else:
        name, address = model.model, model_address(model.id)
    share = percent(Decimal(volume), Decimal(whole))
    return Share(name, row_of(model).powertrain, address, model.g_per_km, volume, share)


def enterprises_page(enterprises: Sequence[Enterprise], t: Messages) -> Page:
    title, context = t("calcp.enterprises.title"), {"enterprises": enterprises}
    return Page(ENTERPRISES, "calcp/enterprises.html", title, context, under=ROOT)


def enterprise_result(each: Enterprise) -> dict[str, object]:
    names = ("year", "rank", "maker", "sample", "volume", "g_per_km")
    return {name: getattr(each, name) for name in names}
