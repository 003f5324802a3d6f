"""A.4: which parts a materials stage counts without their processing or their freight."""

from decimal import Decimal
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, total
from carbonpress.core.ledger import Itemised, Ledger
from carbonpress.core.units import KG_PER_TONNE
from carbonpress.publishing.messages import messages
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import VehicleSubmission
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.cradle_to_gate import Coverage


class Gaps(NamedTuple):
    unprocessed: list[str]
    uncarried_kg: Decimal  # the kerb mass that the inbound freight falls short of, if it has any


def has_part(row: VehicleRow, part: str) -> bool:
    if part == "engine":
        return row.group != "bev"
    return part not in ("battery", "motor") or row.powertrain not in ("gasoline", "diesel")


def gaps_in(row: VehicleRow, ledger: Ledger, edition: Edition) -> Gaps:
    stage = ledger.stages["materials"]
    if not isinstance(stage, Itemised):
        return Gaps([], ZERO)
    whole = ("verified_part", "pack")  # their factors hold their processing
    done = {e.part for e in stage.lines if e.term == "processing" or e.kind in whole}
    listed = {line.part for line in stage.of("acquisition")}
    parts = (e for e in PARTS if e != "other" and (e in listed or has_part(row, e)))
    inbound, kerb_kg = stage.of("inbound"), row.curb_mass_kg or ZERO
    short_kg = kerb_kg - total(e.activity.measures[0].value for e in inbound) * KG_PER_TONNE
    is_short = inbound and short_kg * HUNDRED > kerb_kg * edition.tolerances.mass_balance_pct
    return Gaps([part for part in parts if part not in done], short_kg if is_short else ZERO)


def coverage_of(vehicle: VehicleSubmission, ledger: Ledger, edition: Edition) -> Coverage:
    gaps, t, said = gaps_in(vehicle.row, ledger, edition), messages("en"), []
    if gaps.unprocessed and "processing" not in ledger.omissions:
        names = ", ".join(t(f"ledger.part.{part}") for part in gaps.unprocessed)
        said.append(f"the processing of these parts ({names})")
    if gaps.uncarried_kg:
        said.append(f"inbound freight for {fixed(gaps.uncarried_kg, 0)} kg of the kerb mass")
    stated = (each for each in vehicle.records if each.primary_pct is not None)
    return Coverage(
        ledger, said, primary_pct={e.factor_source: e.primary_pct or ZERO for e in stated}
    )
