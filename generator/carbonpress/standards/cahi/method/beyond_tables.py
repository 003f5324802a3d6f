"""A battery, a refrigerant or another item that the protocol's tables lack."""

from collections.abc import Iterable
from dataclasses import replace

from carbonpress.core.ledger import Line
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.factors import PublishersFactor
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.inventory_limits import check_lines
from carbonpress.standards.cahi.method.maintenance import refrigerant_gwp
from carbonpress.standards.cahi.method.materials import pack_of, takes_pack_factor
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.inventories.lines import publishers_factor
from carbonpress.standards.common.limits import report_unusual
from carbonpress.standards.common.wording import column_name, keyed


def check_pack(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    chemistry = vehicle.row.battery_chemistry
    if chemistry is None or chemistry in edition.battery_packs.rows:
        return
    if not takes_pack_factor(vehicle):
        return
    if pack := pack_of(vehicle, edition):
        (_, factor), group = pack, vehicle.row.group
        limit = edition.inventory_limits.battery_per_kwh
        name = phrase("the battery's kgCO2e for each kWh")
        if factor.place and not limit.is_usual(factor.value, group):
            report_unusual(
                name,
                factor.value,
                limit,
                group,
                factor.place,
                problems,
                confirmed_as=column_name(PublishersFactor, "factor"),
                of_item=chemistry,
                spoils_sums=True,
            )
    elif _is_worked_out("materials", vehicle):
        problems.error(
            vehicle.row.origin.at("battery_chemistry"),
            "the protocol has no factor for a {found} pack. List the battery in an inventory, "
            'as materials or a verified part; or add "{name}" to content/factors, in kgCO2e/kWh',
            found=keyed("chemistry", chemistry),
            name=keyed("ledger.pack", chemistry).said("zh"),
        )


def check_refrigerant(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    row = vehicle.row
    if row.refrigerant and not refrigerant_gwp(vehicle, edition) and _is_worked_out("use", vehicle):
        problems.error(
            row.origin.at("refrigerant"),
            'found "{found}"; expected a gas of annex AC, such as HFC-134a, or HFO-1234yf or R744. '
            "Give any other's GWP and its source in content/factors, or as the factor of "
            "an inventory's maintenance line for it (in annex AA, on sheet AA.6)",
            found=row.refrigerant,
        )


def check_publishers_factors(
    vehicle: VehicleSubmission, lines: Iterable[Line], edition: Edition, problems: Problems
) -> None:
    """Hold those that these lines use to the limits of a maker's own."""
    used = {line.factor.place for line in lines}
    as_own = [
        replace(entry, origin=row.origin, factor=factor.value, distance_km=None, recycled_pct=None)
        for entry in vehicle.records
        for row in entry.publishers
        if (factor := publishers_factor(entry)) and factor.place == row.origin.place
        if factor.place in used
    ]
    check_lines(replace(vehicle, records=as_own), edition, problems)


def _is_worked_out(stage: str, vehicle: VehicleSubmission) -> bool:
    """Say whether the result needs a stage's lines. A figure that is given stands without them."""
    row = vehicle.row
    if row.figure(f"{stage}_kgco2e") is not None:
        return vehicle.itemises(stage)
    has_detail = vehicle.records or any(row.figure(f"{e}_kgco2e") for e in SCORED_STAGES)
    given = (row.cfp_g_per_km, row.score_carbon, row.total_score)
    return bool(has_detail) or all(each is None for each in given)
