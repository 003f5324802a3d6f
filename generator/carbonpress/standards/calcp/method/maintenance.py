"""3.2.1.3: what is replaced over the vehicle's life."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from carbonpress.core.decimals import ZERO
from carbonpress.core.ledger import Factor, Itemised, Line, Measure, words
from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms.inventory import Entry
from carbonpress.standards.calcp.forms.vehicles import VehicleRow
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.inventories.lines import activity_of, in_unit


def maintenance(
    row: VehicleRow,
    entries: Sequence[Entry],
    fitted: Itemised,
    edition: Edition,
    problems: Problems,
) -> Itemised:
    """Formula 10. What goes in is what the car was `fitted` with."""

    def changed(line: Line, item: str) -> Line:
        return line._replace(coefficient=Decimal(edition.changes.of(item, row.powertrain)))

    fluids = edition.changes.fluids
    lines = (
        *(changed(_one_set(each, row, edition), "tyres") for each in fitted.of("tyres")),  # 11
        *(changed(each, "lead_acid") for each in fitted.of("lead_acid")),  # 12
        *(changed(each, each.kind) for each in fitted.of("fluids") if each.kind in fluids),  # 13
        *_escapes([each for each in entries if each.kind == "fluids"], edition, problems),
    )
    return Itemised(lines, edition.rounding.places)


def _one_set(line: Line, row: VehicleRow, edition: Edition) -> Line:
    """Take the spare off a line of tyres: formula 7 counts it, and formula 11 does not."""
    count, changed = row.tyre_count or edition.tyres.fitted, edition.tyres.changed_at_a_time
    mass = line.activity.quantity
    measures = (Measure(mass / count, "kg"), Measure(Decimal(changed), words("unit.tyre")))
    activity = line.activity._replace(quantity=mass * changed / count, measures=measures)
    return line._replace(activity=activity)


def _escapes(fluids: Sequence[Entry], edition: Edition, problems: Problems) -> Iterator[Line]:
    """Count the last term of formula 13: the refrigerant's mass × its GWP."""
    for entry in fluids:
        fluid, place = edition.factors.materials.names.get(entry.item), entry.origin.at("gwp")
        if fluid not in edition.changes.fluids:
            rows = edition.factors.materials.rows
            known = ", ".join(f"{key} ({rows[key].name})" for key in edition.changes.fluids)
            template = N_('found "{found}"; expected a fluid of schedule 2: {known}')
            problems.error(entry.origin.at("item"), template, found=entry.item, known=known)
        elif fluid != "refrigerant" and entry.gwp is not None:
            problems.error(place, "only the refrigerant has a GWP; empty this cell")
        elif fluid == "refrigerant" and entry.gwp is None:
            report_empty(entry, "gwp", phrase("the refrigerant"), problems)
        elif fluid == "refrigerant":
            mass = activity_of(in_unit(entry, "kg", problems))
            gwp = Factor(entry.gwp or ZERO, words("declared.gwp"), "inventory")
            times = Decimal(edition.changes.refrigerant_escapes)
            yield Line("fluids", "escape", words("escape", name=entry.item), mass, gwp, times)
