"""The publisher's own vehicles, and the ranking of makers. Pages get sums, and no inventory."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from operator import attrgetter, itemgetter
from typing import NamedTuple

from carbonpress.core.decimals import ZERO, fixed, percent
from carbonpress.core.ledger import Itemised, basis_of
from carbonpress.publishing.charts.bars import span
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page, paged
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms import VehicleRow
from carbonpress.standards.calcp.method import CYCLES, Output, Vehicle, average_g_per_km, row_of
from carbonpress.standards.calcp.views.published import (
    ROOT,
    Listing,
    Results,
    listings,
    part_page,
    peer_bars,
)
from carbonpress.standards.common.stages import PublicStage, stage_bars
from carbonpress.standards.common.wording import name_of_key

HEADERS = ("id", "vehicle", "powertrain", "class", *CYCLES, "g_per_km")
_FACTS = {
    "curb_mass_kg": "kg",
    "battery_kwh": "kWh",
    "fuel_l_per_100km": "L/100km",
    "electricity_kwh_per_100km": "kWh/100km",
    "fuel_state_b_l_per_100km": "L/100km",
    "electricity_state_a_kwh_per_100km": "kWh/100km",
    "utility_factor_pct": "%",
}


def result_of(vehicle: Vehicle) -> dict[str, object]:
    """Give what `score --json` prints."""
    row, stages = vehicle.row, vehicle.ledger.stages
    terms = {key: stage.terms for key, stage in stages.items() if isinstance(stage, Itemised)}
    return {
        "id": vehicle.id,
        **{name: getattr(row, name) for name in ("maker", "model", "trim", "powertrain", "sample")},
        "size_class": vehicle.size_class,
        "edition": vehicle.edition.id,
        "stages_kgco2e": {key: stage.kgco2e for key, stage in stages.items()},
        "terms_kgco2e": {key: own for key, own in terms.items() if own and key not in own},
        "cycles_kgco2e": vehicle.cycles_kgco2e,
        "g_per_km": vehicle.g_per_km,
        "omitted": vehicle.ledger.omissions,
    }


def cells_of(vehicle: Vehicle, t: Messages) -> list[str]:
    row = vehicle.row
    cycles = (fixed(kg, vehicle.edition.rounding.places) for kg in vehicle.cycles_kgco2e.values())
    powertrain = name_of_key("powertrain", row.powertrain, t)
    names = [vehicle.id, f"{row.maker} {row.name}", powertrain, vehicle.size_class or "—"]
    return [*names, *cycles, str(vehicle.g_per_km)]


def vehicle_pages(vehicles: Sequence[Vehicle], published: Results, t: Messages) -> Iterator[Page]:
    ranked = sorted(vehicles, key=attrgetter("g_per_km", "address"))
    yield from paged(part_page("vehicles", t), [_public(vehicle) for vehicle in ranked])
    peers = listings((model for model in published if model.size_class), "size_class", "powertrain")
    for vehicle in vehicles:
        yield _page(vehicle, peers.get((vehicle.size_class, vehicle.row.powertrain)), t)


def _public(vehicle: Vehicle) -> dict[str, object]:
    row = vehicle.row
    return result_of(vehicle) | {"model": row.name, "body": row.body, "address": vehicle.address}


def _page(vehicle: Vehicle, peers: Listing | None, t: Messages) -> Page:
    row, ledger, cycles = vehicle.row, vehicle.ledger, vehicle.cycles_kgco2e
    # A battery car's fuel use has no lines. It is zero, and not left out.
    stages = [
        PublicStage(key, stage.kgco2e, "default" if key == "fuel_use" else basis_of(stage))
        for key, stage in ledger.stages.items()
    ]
    factors = (line.factor for line in ledger.all_lines if line.kind != "escape")
    among = t("calcp.vehicles.peers", n=len(peers.models)) if peers else ""
    context = {
        "vehicle": _public(vehicle),
        "kgco2e": vehicle.kgco2e,
        "cycles": CYCLES,
        "shares_pct": {key: percent(kg, ledger.kgco2e) for key, kg in cycles.items()},
        "stages": stages,
        "has_own_factors": any(factor.provenance == "inventory" for factor in factors),
        "facts": [(name, getattr(row, name), unit) for name, unit in _FACTS.items()],
        "used_readings": vehicle.readings,
        "stage_chart": stage_bars(stages, t, "calcp.stage"),
        "peer_chart": peers and peer_bars(vehicle.g_per_km, peers, among, t),
    }
    title, summary = f"{row.name} · CALCP", f"{row.maker} · {vehicle.g_per_km} gCO₂e/km"
    return Page(vehicle.address, "calcp/vehicle.html", title, context, summary, ROOT)


class ModelMade(NamedTuple):
    name: str
    powertrain: str
    address: str
    g_per_km: Decimal
    volume: int
    sample: bool


@dataclass(frozen=True)
class Enterprise:
    year: int
    rank: int
    maker: str
    g_per_km: Decimal
    models: Sequence[ModelMade]  # from the largest volume

    @property
    def volume(self) -> int:
        return sum(model.volume for model in self.models)

    @property
    def sample(self) -> bool:
        return any(model.sample for model in self.models)

    def share_pct(self, model: ModelMade) -> Decimal:
        return percent(Decimal(model.volume), Decimal(self.volume))


def ranked_enterprises(outputs: Iterable[Output], edition: Edition) -> Iterator[Enterprise]:
    """Rank the makers in each year, the latest year first. Ties share a place."""
    years: dict[int, dict[str, list[Output]]] = defaultdict(lambda: defaultdict(list))
    for output in sorted(outputs, key=lambda output: (-output.row.volume, output.model.address)):
        if output.row.volume:
            years[output.row.year][row_of(output.model).maker].append(output)
    for year, makers in sorted(years.items(), reverse=True):
        averages = sorted((average_g_per_km(own, edition), name) for name, own in makers.items())
        for average, maker in averages:
            rank = 1 + bisect_left(averages, average, key=itemgetter(0))
            yield Enterprise(year, rank, maker, average, [*map(_made, makers[maker])])


def _made(output: Output) -> ModelMade:
    model, row = output.model, row_of(output.model)
    name, sample = (row.name, row.sample) if isinstance(row, VehicleRow) else (row.model, False)
    return ModelMade(name, row.powertrain, model.address, model.g_per_km, output.row.volume, sample)


def enterprises_page(enterprises: Sequence[Enterprise], t: Messages) -> Page:
    figures = [enterprise.g_per_km for enterprise in enterprises]
    scale_end = max(figures)
    bars = {figure: span(ZERO, figure, figure, scale_end) for figure in figures}
    return part_page("enterprises", t, enterprises=enterprises, bars=bars)
