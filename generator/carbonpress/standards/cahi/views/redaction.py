"""What a report's public copy leaves out."""

import re
import unicodedata
from dataclasses import replace

from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.standards.cahi.loading import Vehicle
from carbonpress.standards.common.contacts import identifying_parts

WITHHELD = "公开版不披露"
_MASK = "［略］"
_GAP = r"[\s()（）·－-]"
_TO_FULL_WIDTH = ord("！") - ord("!")
# A mobile number or an e-mail address is a contact, whoever's it is.
_ANYONES = r"(?<![\d.])1[3-9]\d[ -]?\d{4}[ -]?\d{4}(?!\d)|[a-z\d._+-]{1,64}@[a-z\d.-]+\.[a-z]+"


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
        people=(),
        addresses=(),
    )


def _secrets(vehicle: Vehicle) -> re.Pattern[str]:
    maker, row = vehicle.maker, vehicle.row
    named = (maker.contact, maker.telephone, maker.legal_representative) if maker else ()
    people = (*named, *vehicle.people, row.prepared_by, row.reviewed_by, row.approved_by)
    parts = {part for each in people if each for part in identifying_parts(each)}
    suppliers = (entry.supplier for entry in vehicle.submission.inventory)
    others = (*suppliers, *vehicle.addresses, maker and maker.address, row.lab_reference)
    own_names = {row.maker, maker.full_name if maker else None}
    found = {each for each in (*parts, *others) if each and each not in own_names}
    longest_first = sorted(found, key=lambda each: (-len(each), each))
    return re.compile("|".join([_ANYONES, *map(_however_typed, longest_first)]), re.I)


def _however_typed(secret: str) -> str:
    """With any spacing, dashes or brackets between its characters, in either width."""
    bare = re.sub(_GAP, "", unicodedata.normalize("NFKC", secret)) or secret
    widths = (c + chr(ord(c) + _TO_FULL_WIDTH) if "!" <= c <= "~" else c for c in bare)
    pattern = f"{_GAP}{{0,3}}".join(f"[{re.escape(each)}]" for each in widths)
    if re.fullmatch("[A-Za-z]+", bare):  # Li is a name, but not in "lithium"
        return f"(?<![a-z]){pattern}(?![a-z])"
    return f"{re.escape(secret)}|{pattern}"


def _masked(text: str | None, secrets: re.Pattern[str]) -> str | None:
    return text and secrets.sub(_MASK, text)


def _ledger(ledger: Ledger, secrets: re.Pattern[str]) -> Ledger:
    return Ledger(
        {
            key: replace(stage, lines=tuple(_line(line, secrets) for line in stage.lines))
            if isinstance(stage, Itemised)
            else stage
            for key, stage in ledger.stages.items()
        }
    )


def _line(line: Line, secrets: re.Pattern[str]) -> Line:
    activity, factor = line.activity, line.factor
    return line._replace(
        name=_masked(line.name, secrets) or "",
        activity=activity._replace(source=WITHHELD)
        if activity.provenance == "inventory"
        else activity,
        factor=factor._replace(source=WITHHELD) if factor.provenance == "inventory" else factor,
        supplier=None,
    )
