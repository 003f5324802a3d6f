"""What a document carries so that its stars can be worked out again."""

from typing import Any

from carbonpress.core.ledger import Ledger
from carbonpress.standards.cahi.analysis.difference import outcome
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.terms import PART_NAMES
from carbonpress.standards.common.attachments import (
    attachment,
    cells_of,
    ledger_rows,
    ledger_xlsx,
    stated,
)


def inputs_of(vehicle: Vehicle) -> dict[str, Any]:
    return {
        "row": cells_of(vehicle.row),
        "inventory": [cells_of(entry) for entry in vehicle.submission.inventory],
        "maker": cells_of(vehicle.maker) if vehicle.maker else {},
    }


def report_attachment(vehicle: Vehicle, ledger: Ledger) -> bytes:
    rows = ledger_rows(ledger, PART_NAMES)
    return _attachment("report", vehicle, inputs=inputs_of(vehicle), ledger=rows)


def certificate_attachment(vehicle: Vehicle) -> bytes:
    """Only figures that the vehicle's public page shows."""
    row, assessment = vehicle.row, vehicle.assessment
    figures = {
        "curb_mass_kg": row.curb_mass_kg,
        "warmup_min": row.warmup_min if row.group != "fuel" else None,
        **{gauge.indicator: gauge.value for item in assessment.items for gauge in item.gauges},
        "cfp_g_per_km": assessment.g_per_km,
        **{f"score_{item.item}": item.score for item in assessment.items if item.given},
    }
    if any(item.score is None for item in assessment.items):
        figures["total_score"] = assessment.total_score
    cells = {"maker": row.maker, "model": row.model, "powertrain": row.powertrain}
    cells |= {name: f"{value:f}" for name, value in figures.items() if value is not None}
    return _attachment("certificate", vehicle, inputs={"row": cells})


def outcome_of(assessment: Assessment) -> dict[str, str]:
    return stated(outcome(assessment))


def ledger_workbook(ledger: Ledger) -> bytes:
    return ledger_xlsx(ledger, PART_NAMES)


def _attachment(kind: str, vehicle: Vehicle, **members: object) -> bytes:
    assessment = vehicle.assessment
    result, edition = outcome_of(assessment), assessment.edition.arithmetic
    return attachment("cahi", kind, vehicle, result=result, **members, edition=edition)
