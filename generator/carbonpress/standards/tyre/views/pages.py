"""The tyres' pages. Figures stand side by side only where clause 9 allows it."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from carbonpress.core.decimals import fixed
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Translation, paged
from carbonpress.standards.common.views.stages import stage_bars
from carbonpress.standards.tyre.views.public import PublicTyre

_LIST = f"{PublicTyre.folder}/"
_PEERS_SHOWN = 8


class Listed(NamedTuple):
    group: int  # from 1; 0 for the tyres that compare with no other
    tyre: PublicTyre


def tyre_pages(tyres: Sequence[PublicTyre], t: Messages) -> Translation:
    groups = _comparable(tyres)
    peers = {tyre.id: group for group in groups for tyre in group}
    entries = [
        *(Listed(number, tyre) for number, group in enumerate(groups, start=1) for tyre in group),
        *(Listed(0, tyre) for tyre in tyres if tyre.id not in peers),
    ]
    context = {"code": tyres[0].code}
    index = Page(_LIST, "tyre/list.html", t("tyre.title"), context, t("tyre.lead"), _LIST)
    pages = (_page(tyre, peers.get(tyre.id, ()), t) for tyre in tyres)
    return Translation([*paged(index, entries), *pages], navigation=[Link(t("tyre.nav"), _LIST)])


def _comparable(tyres: Sequence[PublicTyre]) -> list[list[PublicTyre]]:
    """Find the groups of two or more, the largest first, each from its lowest footprint."""
    groups = defaultdict(list)
    for tyre in sorted(tyres, key=lambda each: (each.footprint, each.id)):
        if group := tyre.group:
            groups[group].append(tyre)
    return sorted((each for each in groups.values() if len(each) > 1), key=lambda each: -len(each))


def _page(tyre: PublicTyre, peers: Sequence[PublicTyre], t: Messages) -> Page:
    shown = list(peers[:_PEERS_SHOWN])
    if peers and not any(each is tyre for each in shown):
        shown.append(tyre)
    bars = (
        Bar(
            each.name_in(t),
            each.footprint,
            fixed(each.footprint, 2),
            "chart-main" if each is tyre else "chart-context",
        )
        for each in shown
    )
    context = {
        "product": tyre,
        "stage_chart": stage_bars(tyre.stage_list, t, "tyre.stage", places=1),
        "peer_chart": Bars(t("tyre.peers", unit=tyre.unit(t)), tyre.unit(t), tuple(bars))
        if peers
        else None,
        "place": 1 + bisect_left(peers, tyre.footprint, key=lambda each: each.footprint),
        "peers": len(peers),
    }
    return Page(tyre.address, "tyre/tyre.html", tyre.title_in(t), context, tyre.summary(t), _LIST)
