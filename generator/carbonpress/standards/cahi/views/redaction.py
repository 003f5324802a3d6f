"""What a report's public copy leaves out."""

import re
from dataclasses import replace

from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.standards.cahi.loading import Vehicle

WITHHELD = "公开版不披露"
_MASK = "［略］"


def redacted_vehicle(vehicle: Vehicle) -> Vehicle:
    """Contacts, signers, suppliers, sources and the lab's notes are gone before any view is made.

    Where other prose repeats one of them, it is masked there too.
    """
    row, maker, ledger = vehicle.row, vehicle.maker, vehicle.assessment.ledger
    secrets = _secrets(vehicle)
    prose = (
        "product_function",
        "description",
        "purpose",
        "allocation_basis",
        "allocation_procedure",
        "allocation_details",
        "additional_information",
        "driving_mode",
    )
    public_row = replace(
        row,
        **{name: _masked(getattr(row, name), secrets) for name in prose},  # type: ignore[arg-type]
        remarks=None,
        lab_reference=None,
        inventory=None,
        prepared_by=WITHHELD,
        reviewed_by=WITHHELD,
        approved_by=WITHHELD,
    )
    public_maker = maker and replace(
        maker,
        address=WITHHELD,
        legal_representative=WITHHELD,
        contact=WITHHELD,
        telephone=WITHHELD,
        profile=_masked(maker.profile, secrets),
    )
    dropped = [replace(e, name=_masked(e.name, secrets) or "") for e in vehicle.assessment.cut_offs]
    return replace(
        vehicle,
        submission=replace(vehicle.submission, row=public_row, inventory=()),
        assessment=replace(
            vehicle.assessment, ledger=ledger and _ledger(ledger, secrets), cut_offs=dropped
        ),
        maker=public_maker,
    )


def _secrets(vehicle: Vehicle) -> list[str]:
    maker, row = vehicle.maker, vehicle.row
    contacts = (maker.contact, maker.telephone, maker.address) if maker else ()
    suppliers = (entry.supplier for entry in vehicle.submission.inventory)
    own_names = (row.maker, maker.full_name if maker else None)
    found = {each for each in (*contacts, *suppliers, row.lab_reference) if each} - set(own_names)
    return sorted(found, key=lambda each: (-len(each), each))


def _masked(text: str | None, secrets: list[str]) -> str | None:
    return re.sub("|".join(map(re.escape, secrets)), _MASK, text) if text and secrets else text


def _ledger(ledger: Ledger, secrets: list[str]) -> Ledger:
    return Ledger(
        {
            key: replace(stage, lines=tuple(_line(line, secrets) for line in stage.lines))
            if isinstance(stage, Itemised)
            else stage
            for key, stage in ledger.stages.items()
        }
    )


def _line(line: Line, secrets: list[str]) -> Line:
    activity, factor = line.activity, line.factor
    return line._replace(
        name=_masked(line.name, secrets) or "",
        activity=activity._replace(source=WITHHELD)
        if activity.provenance == "inventory"
        else activity,
        factor=factor._replace(source=WITHHELD) if factor.provenance == "inventory" else factor,
        supplier=None,
    )
