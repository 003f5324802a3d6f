"""The publisher's own vehicles as the public sees them: sums, and no line of an inventory."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import fixed, percent
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised, basis_of
from carbonpress.core.slugs import slug
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Findable, Page, paged
from carbonpress.standards.calcp.method import CYCLES, Vehicle
from carbonpress.standards.calcp.views.addresses import ROOT, VEHICLES
from carbonpress.standards.calcp.views.published import PublishedPages, peer_bars
from carbonpress.standards.common.views.stages import PublicStage, stage_bars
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


class Cycle(NamedTuple):
    key: str
    kgco2e: Decimal
    share_pct: Decimal
    stages: Sequence[PublicStage]


@dataclass(frozen=True)
class PublicVehicle:
    address: str
    maker: str
    model: str
    powertrain: str
    body: str | None
    size_class: str | None
    sample: bool
    g_per_km: Decimal
    kgco2e: Decimal
    cycles: Sequence[Cycle]
    terms: Mapping[str, Mapping[str, Decimal]]  # of the stages that have several
    omissions: Sequence[str]
    own_factors: bool
    facts: Sequence[tuple[str, Decimal, str]]
    readings: Sequence[Reading]

    @property
    def findable(self) -> Findable:
        names = (self.model, self.maker, self.powertrain)
        return Findable("CALCP", *names, f"{self.g_per_km} g/km", self.address, sample=self.sample)


def vehicle_address(vehicle: Vehicle) -> str:
    return f"{VEHICLES}{slug(vehicle.id)}/"


def public_vehicle(vehicle: Vehicle) -> PublicVehicle:
    row, ledger = vehicle.row, vehicle.ledger

    def stage(key: str) -> PublicStage:
        # A battery car's fuel use has no lines, and is nothing rather than left out.
        nil = key == "fuel_use" and not ledger.lines(key)
        basis = "default" if nil else basis_of(ledger.stages[key])
        return PublicStage(key, ledger.stages[key].kgco2e, basis)

    cycles = [
        Cycle(key, kg, percent(kg, vehicle.kgco2e), [stage(each) for each in CYCLES[key]])
        for key, kg in vehicle.cycles_kgco2e.items()
    ]
    given = ((name, getattr(row, name), unit) for name, unit in _FACTS.items())
    return PublicVehicle(
        address=vehicle_address(vehicle),
        maker=row.maker,
        model=row.name,
        powertrain=row.powertrain,
        body=row.body,
        size_class=vehicle.size_class,
        sample=row.sample,
        g_per_km=vehicle.g_per_km,
        kgco2e=vehicle.kgco2e,
        cycles=cycles,
        terms=_terms(vehicle),
        omissions=ledger.omissions,
        own_factors=any(
            line.factor.provenance == "inventory" and line.kind != "escape"
            for line in ledger.all_lines
        ),
        facts=[fact for fact in given if fact[1]],
        readings=vehicle.readings,
    )


def _terms(vehicle: Vehicle) -> dict[str, Mapping[str, Decimal]]:
    stages = vehicle.ledger.stages.items()
    return {
        k: s.terms for k, s in stages if isinstance(s, Itemised) and k not in s.terms and s.terms
    }


def vehicle_pages(
    vehicles: Sequence[PublicVehicle], published: PublishedPages | None, t: Messages
) -> Iterator[Page]:
    ranked = sorted(vehicles, key=lambda vehicle: (vehicle.g_per_km, vehicle.address))
    yield from paged(
        Page(VEHICLES, "calcp/vehicles.html", t("calcp.vehicles.title"), {}, under=ROOT), ranked
    )
    for vehicle in vehicles:
        stages = [stage for cycle in vehicle.cycles for stage in cycle.stages]
        peers = published.peers(vehicle.size_class, vehicle.powertrain) if published else None
        among = t("calcp.vehicles.peers", n=peers.count) if peers else ""
        context = {
            "vehicle": vehicle,
            "stage_chart": stage_bars(stages, t, "calcp.stage"),
            "peer_chart": peer_bars(vehicle.g_per_km, peers, among, t) if peers else None,
        }
        summary = f"{vehicle.maker} · {vehicle.g_per_km} gCO₂e/km"
        yield Page(
            vehicle.address,
            "calcp/vehicle.html",
            f"{vehicle.model} · CALCP",
            context,
            summary,
            ROOT,
        )


def result_of(vehicle: Vehicle) -> dict[str, object]:
    """Give what `score --json` prints."""
    row = vehicle.row
    return {
        "id": vehicle.id,
        **{name: getattr(row, name) for name in ("maker", "model", "trim", "powertrain", "sample")},
        "size_class": vehicle.size_class,
        "edition": vehicle.edition.id,
        "stages_kgco2e": {key: stage.kgco2e for key, stage in vehicle.ledger.stages.items()},
        "terms_kgco2e": _terms(vehicle),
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
