"""The one-page certificate, and the statement that takes its place for a footprint alone."""

from typing import Any

from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.cahi.views.public import public_vehicle
from carbonpress.standards.common.views.documents import certificate_of
from carbonpress.standards.protocol import Press


def certificate_document(vehicle: Vehicle, press: Press) -> Document | None:
    public = public_vehicle(vehicle)
    return certificate_of(vehicle, public, "cahi/certificate", press, vehicle=public)


def statement_document(vehicle: Vehicle, press: Press) -> Document | None:
    public, km = public_vehicle(vehicle), vehicle.assessment.edition.lifetime.km
    # The template's last name picks the styles, which are the certificate's.
    template = "cahi/footprint/certificate"
    return certificate_of(vehicle, public, template, press, vehicle=public, lifetime_km=km)


def public_inputs(vehicle: Vehicle) -> dict[str, Any]:
    """Give the figures that a certificate carries: only those that the vehicle's page shows."""
    row, assessment = vehicle.row, vehicle.assessment
    edition = assessment.edition
    given = (item for item in assessment.items if item.given)
    figures = {
        "curb_mass_kg": row.curb_mass_kg,
        "warmup_min": row.warmup_min if "warmup_min" in edition.scored_columns[row.group] else None,
        **{gauge.indicator: gauge.value for item in assessment.items for gauge in item.gauges},
        "cfp_g_per_km": assessment.g_per_km,
        **{edition.items[item.item].score_column(item.item): item.score for item in given},
    }
    if assessment.stars and any(item.score is None for item in assessment.items):
        figures["total_score"] = assessment.total_score
    cells = {"maker": row.maker, "model": row.model, "powertrain": row.powertrain}
    cells |= {"service": row.service} if row.service else {}
    return {"row": cells | {n: f"{each:f}" for n, each in figures.items() if each is not None}}
