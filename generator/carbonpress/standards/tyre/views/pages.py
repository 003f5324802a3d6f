"""What the public may know of a tyre, and its pages. Figures compare only as clause 9 allows."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import ClassVar

from pydantic import BaseModel

from carbonpress.core.decimals import fixed, plain, rounded
from carbonpress.core.editions import Reading
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import basis_of
from carbonpress.core.slugs import fingerprint
from carbonpress.publishing.charts import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Translation, paged
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import RoundSummary
from carbonpress.standards.common.stages import PublicStage, stage_bars
from carbonpress.standards.protocol import Press
from carbonpress.standards.tyre.analysis import comparison_terms, on_plug_in, readings_used
from carbonpress.standards.tyre.edition import STAGES
from carbonpress.standards.tyre.forms import marking_of
from carbonpress.standards.tyre.method.evaluate import Tyre
from carbonpress.standards.tyre.method.formulas import fuel_of


class Stage(BaseModel):
    kgco2e: Decimal
    basis: str


class PublicTyre(Published):
    folder: ClassVar[str] = "tyres"

    edition: str
    code: str
    tyre_class: str
    scenario: str | None
    fuel: str | None
    life_km: Decimal | None
    life_measured: bool
    stages: dict[str, Stage]
    omissions: list[str]
    footprint: Decimal  # for each 1,000 km if it has a scenario; else for one tyre
    gate_kgco2e: Decimal
    at_electric_efficiency: Decimal | None
    comparison_group: str | None  # `group` adds the size and the load to this
    readings: list[Reading]

    @property
    def footprints(self) -> tuple[Decimal, Decimal]:
        return self.footprint, self.gate_kgco2e

    @property
    def stage_list(self) -> list[PublicStage]:
        present = ((key, self.stages[key]) for key in STAGES if key in self.stages)
        return [PublicStage(key, stage.kgco2e, stage.basis) for key, stage in present]

    @property
    def stages_kgco2e(self) -> dict[str, Decimal | None]:
        """Every stage, with None for one that is omitted or outside the boundary."""
        counted = {key: kgco2e for key, kgco2e, basis in self.stage_list if basis != "omitted"}
        return {key: counted.get(key) for key in STAGES}

    @cached_property
    def size_and_load(self) -> tuple[str, str] | None:
        marking, load_t = marking_of(self.model_code), self.figures.get("load_capacity_t")
        return (marking.size, plain(load_t)) if marking and load_t else None

    @property
    def group(self) -> str | None:
        """A key that is equal only for tyres that clause 9 compares, whenever they were issued."""
        if self.comparison_group and self.size_and_load:
            return fingerprint(self.comparison_group, *self.size_and_load)
        return None

    def unit(self, t: Messages) -> str:
        return t("tyre.unit.full" if self.scenario else "tyre.unit.gate")

    def kind(self, t: Messages) -> str:
        use = t(f"tyre.scenario.{self.scenario}") if self.scenario else t("tyre.boundary.gate")
        return f"{t(f'tyre.class.{self.tyre_class}')} · {use}"

    def summary(self, t: Messages) -> str:
        tag = f"{t('sample.tag')} · " if self.sample else ""
        return f"{tag}{fixed(self.footprint, 2)} {self.unit(t)} · {self.kind(t)}"


def public_tyre(tyre: Tyre) -> PublicTyre:
    row, assessment = tyre.row, tyre.assessment
    use, edition = assessment.use, assessment.edition
    places = edition.places.footprint
    plug_in = on_plug_in(assessment) if row.scenario == "phev" else None
    return PublicTyre.of(
        tyre,
        edition=edition.id,
        code=edition.code,
        scenario=use.scenario if use else None,
        fuel=fuel_of(row, edition) if use and use.scenario != "bev" else None,
        life_km=use.life_km if use else None,
        life_measured=bool(use and row.life_km),
        stages={
            key: Stage(kgco2e=stage.kgco2e, basis="modelled" if key == "use" else basis_of(stage))
            for key, stage in assessment.ledger.stages.items()
        },
        omissions=assessment.ledger.omissions,
        footprint=assessment.footprint,
        gate_kgco2e=assessment.gate_kgco2e,
        at_electric_efficiency=plug_in and rounded(plug_in.at_electric_efficiency, places),
        comparison_group=comparison_terms(row, assessment),
        readings=readings_used(assessment),
    )


_LIST = f"{PublicTyre.folder}/"
_PEERS_SHOWN = 8


def pages(tyres: Sequence[PublicTyre], _: Press, t: Messages) -> Translation:
    groups = _comparable(tyres)
    peers = {tyre.id: group for group in groups for tyre in group}
    headed = zip(_headings([group[0] for group in groups], t), groups, strict=True)
    entries = [(heading, tyre) for heading, group in headed for tyre in group]
    entries += [("", tyre) for tyre in tyres if tyre.id not in peers]
    context = {"code": tyres[0].code}
    index = Page(_LIST, "tyre/list.html", t("tyre.title"), context, t("tyre.lead"), _LIST)
    own = (_page(tyre, peers.get(tyre.id, ()), t) for tyre in tyres)
    return Translation([*paged(index, entries), *own], navigation=[Link(t("tyre.nav"), _LIST)])


def _comparable(tyres: Sequence[PublicTyre]) -> list[list[PublicTyre]]:
    """Find the groups of two or more, the largest first, each from its lowest footprint."""
    ordered = sorted(tyres, key=lambda tyre: (tyre.footprint, tyre.id))
    groups = grouped(ordered, lambda tyre: tyre.group).items()
    return sorted((group for key, group in groups if key and group[1:]), key=len, reverse=True)


def _headings(firsts: Sequence[PublicTyre], t: Messages) -> Iterator[str]:
    """Give each group's heading, which says how it differs from other groups of its size."""

    def terms(tyre: PublicTyre) -> tuple[str, ...]:
        omitted = t.names(tyre.omissions, "tyre.omission")
        return (
            t(f"powertrain.{tyre.fuel}") if tyre.fuel else "",
            t("tyre.apart.edition", edition=tyre.edition),
            t("tyre.apart.omitted", names=omitted) if omitted else t("tyre.apart.whole"),
        )

    alike = grouped(firsts, lambda tyre: (tyre.size_and_load, tyre.kind(t)))
    seen: Counter[object] = Counter()
    for number, tyre in enumerate(firsts, start=1):
        (size, load), kind, own = tyre.size_and_load or ("", ""), tyre.kind(t), terms(tyre)
        others = list(map(terms, alike[tyre.size_and_load, kind]))
        apart = [term for n, term in enumerate(own) if any(other[n] != term for other in others)]
        if others.count(own) > 1:  # the makers' descriptions of their data are confidential
            seen[size, load, kind, own] += 1
            apart.append(t("tyre.apart.data", n=seen[size, load, kind, own]))
        yield " · ".join([t("tyre.group", n=number, size=size, load=load, kind=kind), *apart])


def round_summary(tyres: Sequence[PublicTyre], _: Mapping[str, str], t: Messages) -> RoundSummary:
    groups = {tyre.id: n for n, group in enumerate(_comparable(tyres), start=1) for tyre in group}

    def cells(tyre: PublicTyre) -> dict[str, object]:
        unit, stages = t("tyre.unit.gate"), tyre.stages_kgco2e.items()
        return {
            t("heading.maker"): tyre.maker_in(t),
            t("tyre.column.name"): tyre.name_in(t),
            t("tyre.column.size"): tyre.model_code,
            t("tyre.column.kind"): tyre.kind(t),
            t("round.footprint"): tyre.footprint,
            t("tyre.column.unit"): tyre.unit(t),
            t("tyre.column.group"): groups.get(tyre.id),
            **{f"{t(f'tyre.stage.{key}')} ({unit})": kgco2e for key, kgco2e in stages},
            f"{t('tyre.footprint.gate')} ({unit})": tyre.gate_kgco2e,
        }

    return RoundSummary.of(tyres, cells, t)


def _page(tyre: PublicTyre, peers: Sequence[PublicTyre], t: Messages) -> Page:
    def bar(peer: PublicTyre) -> Bar:
        colour = "chart-main" if peer is tyre else "chart-context"
        return Bar(peer.title_in(t), peer.footprint, fixed(peer.footprint, 2), colour)

    shown, unit = list(peers[:_PEERS_SHOWN]), tyre.unit(t)
    if not any(peer is tyre for peer in shown):
        shown.append(tyre)
    context = {
        "product": tyre,
        "stage_chart": stage_bars(tyre.stage_list, t, "tyre.stage", places=1),
        "peer_chart": peers and Bars(t("tyre.peers", unit=unit), unit, tuple(map(bar, shown))),
        "place": 1 + bisect_left(peers, tyre.footprint, key=lambda peer: peer.footprint),
        "peers": len(peers),
    }
    return Page(tyre.address, "tyre/tyre.html", tyre.title_in(t), context, tyre.summary(t), _LIST)
