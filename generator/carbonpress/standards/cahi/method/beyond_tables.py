"""A battery or a refrigerant that the protocol's tables lack."""

from carbonpress.core.problems import Problems
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.method.maintenance import refrigerant_gwp
from carbonpress.standards.cahi.method.materials import pack_of, takes_pack_factor
from carbonpress.standards.cahi.terms import SCORED_STAGES
from carbonpress.standards.common.wording import keyed


def check_pack(vehicle: VehicleSubmission, edition: Edition, problems: Problems) -> None:
    chemistry = vehicle.row.battery_chemistry
    if not chemistry or pack_of(vehicle, edition) or not takes_pack_factor(vehicle):
        return
    if _is_worked_out("materials", vehicle):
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
            "an inventory's maintenance line 制冷剂 (in annex AA, under 维保 on sheet AA.6)",
            found=row.refrigerant,
        )


def _is_worked_out(stage: str, vehicle: VehicleSubmission) -> bool:
    """Say whether the result needs a stage's lines. A figure that is given stands without them."""
    row = vehicle.row
    if row.figure(f"{stage}_kgco2e") is not None:
        return vehicle.itemises(stage)
    has_detail = vehicle.records or any(row.figure(f"{e}_kgco2e") for e in SCORED_STAGES)
    given = (row.cfp_g_per_km, row.score_carbon, row.total_score)
    return bool(has_detail) or all(each is None for each in given)
