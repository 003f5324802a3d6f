"""What a document carries so that its stars can be worked out again: attachment format 1."""

import json
from decimal import Decimal
from typing import Any

from carbonpress import __version__
from carbonpress.core.ledger import Ledger
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.standards.cahi.analysis.difference import outcome
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.method.evaluate import Assessment
from carbonpress.standards.cahi.terms import PARTS

# When a result is shown has no bearing on what it is.
_NOT_INPUTS = ("publish_at",)
_LEDGER_COLUMNS = {
    "stage": "阶段",
    "term": "求和项",
    "part": "部件",
    "name": "名称",
    "quantity": "活动数据",
    "unit": "单位",
    "coefficient": "使用系数",
    "factor": "碳足迹因子",
    "kgco2e": "排放量",
    "data_source": "数据来源",
    "factor_source": "因子来源",
    "supplier": "供应商",
}


def cells_of(record: Record) -> dict[str, str]:
    """Only what is filled in, so that a column added in a later release changes nothing."""

    def text(value: object) -> str:
        if isinstance(value, tuple):
            return ";".join(value)
        return (
            f"{value:f}" if isinstance(value, Decimal) else "yes" if value is True else str(value)
        )

    values = ((name, getattr(record, name)) for name in schema_of(type(record)).columns)
    return {
        name: text(value)
        for name, value in values
        if value is not None
        and value is not False
        and value not in ("", ())
        and name not in _NOT_INPUTS
    }


def inputs_of(vehicle: Vehicle) -> dict[str, Any]:
    return {
        "row": cells_of(vehicle.row),
        "inventory": [cells_of(entry) for entry in vehicle.submission.inventory],
        "maker": cells_of(vehicle.maker) if vehicle.maker else {},
    }


def report_attachment(vehicle: Vehicle, ledger: Ledger) -> bytes:
    header, *lines = _ledger_rows(ledger)
    rows = [dict(zip(header, line, strict=True)) for line in lines]
    return _attachment("report", vehicle.report_no, vehicle, inputs=inputs_of(vehicle), ledger=rows)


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
    return _attachment("certificate", vehicle.certificate_no, vehicle, inputs={"row": cells})


def outcome_of(assessment: Assessment) -> dict[str, str]:
    return {name: str(value) for name, value in outcome(assessment).items() if value is not None}


def ledger_workbook(ledger: Ledger) -> bytes:
    header, *lines = _ledger_rows(ledger)
    return xlsx_bytes("ledger", [[f"{_LEDGER_COLUMNS[name]} {name}" for name in header], *lines])


def _ledger_rows(ledger: Ledger) -> list[list[Any]]:
    """Each stage's lines, unrounded, then its total as the protocol rounds it."""
    rows: list[list[Any]] = [list(_LEDGER_COLUMNS)]
    for key, stage in ledger.stages.items():
        for line in ledger.lines(key):
            part, activity = line.part and PARTS[line.part][0], line.activity
            amounts = (
                activity.quantity,
                activity.unit,
                line.coefficient,
                line.factor.value,
                line.kgco2e,
            )
            rows.append(
                [
                    key,
                    line.term,
                    part,
                    line.name,
                    *amounts,
                    activity.source,
                    line.factor.source,
                    line.supplier,
                ]
            )
        rows.append([key, "total", *[None] * 6, stage.kgco2e, *[None] * 3])
    return rows


def _attachment(kind: str, number: str, vehicle: Vehicle, **members: object) -> bytes:
    body = {
        "format": 1,
        "generator": __version__,
        "standard": "cahi",
        "document": kind,
        "id": vehicle.id,
        "number": number,
        "valid_until": vehicle.valid_until if kind == "certificate" else None,
        "result": outcome_of(vehicle.assessment),
        **members,
        "edition": vehicle.assessment.edition.arithmetic,
    }
    return json.dumps(body, ensure_ascii=False, default=str).encode()
