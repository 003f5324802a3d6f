"""The annex C report, with all that clauses 7 and 8 ask of it."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.ledger import Ledger, Text
from carbonpress.intake.factors import GRADES
from carbonpress.intake.values import folded
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.analysis.data_quality import data_shares, secondary_sources
from carbonpress.standards.common.analysis.summing import MOST_ROWS, summed
from carbonpress.standards.common.inventories.lines import CountedEntry
from carbonpress.standards.common.views.documents import report_of
from carbonpress.standards.common.wording import say, worded_line
from carbonpress.standards.protocol import Press
from carbonpress.standards.tyre.analysis.coverage import as_evidenced, gaps_in, of_kind
from carbonpress.standards.tyre.forms import Entry
from carbonpress.standards.tyre.method.entries import leg_km
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.views.public import Tyre, public_tyre
from carbonpress.standards.tyre.views.report_results import results_of

_SHOWN_OF_MANY = 20


class Material(NamedTuple):
    """A row of table 1."""

    worked: CountedEntry[Entry]
    virgin_kg: Decimal
    recycled_kg: Decimal
    legs: list[CountedEntry[Entry]]


class Entries(NamedTuple):
    """A table of an inventory's lines. A long one has only its largest."""

    shown: list[CountedEntry[Entry]]
    left_off: int


def report_document(tyre: Tyre, press: Press) -> Document:
    assessment, t = tyre.assessment, press.messages()

    def details() -> dict[str, object]:
        evidenced = as_evidenced(assessment)
        return {
            **_inventory(assessment, t),
            **_quality(assessment, evidenced, t),
            **results_of(tyre.row, assessment, evidenced, t),
        }

    context = {"tyre": public_tyre(tyre), "edition": assessment.edition, "use": assessment.use}
    report = report_of(tyre, "tyre/report", press, **context)
    return replace(report, details=details)


def _inventory(assessment: Assessment, t: Messages) -> dict[str, object]:
    """Chapters 3 and 4. `tables` has each stage's lines, worded, and summed if they are many."""
    ledger, gaps, name = assessment.ledger, gaps_in(assessment), partial(say, t=t)

    def entries(*kinds: str) -> Entries:
        every = of_kind(assessment, *kinds)
        if len(every) <= MOST_ROWS:
            return Entries(every, 0)
        largest = sorted(every, key=lambda each: -each.kgco2e)[:_SHOWN_OF_MANY]
        return Entries(largest, len(every) - len(largest))

    return {
        "ledger": ledger,
        "tables": {k: [worded_line(e, t) for e in summed(ledger.lines(k))] for k in ledger.stages},
        "entries": entries,
        "materials": _materials(entries("material").shown, of_kind(assessment, "inbound")),
        "listed_kg": total(e.entry.quantity or ZERO for e in of_kind(assessment, "material")),
        "has_shared_trips": any(each.entry.trip_tkm for each in assessment.inventory),
        "leg_km": lambda entry: leg_km(entry, assessment.edition),
        "name_of": name,
        "said": name,
        "cut_offs": [replace(each, name=name(each.name)) for each in assessment.cut_offs],
        "gaps": gaps._replace(
            uncarried=list(map(name, gaps.uncarried)), other_cargo=list(map(name, gaps.other_cargo))
        ),
        "gases": {say(e.name, t): e.factor.value for e in ledger.all_lines if e.kind == "gas"},
    }


def _quality(assessment: Assessment, evidenced: Ledger, t: Messages) -> dict[str, object]:
    """Section 4.1: whose data it is, and how good."""
    entries = [each.entry for each in assessment.inventory]
    graded = [each.entry for each in assessment.inventory if each.dqr]

    def sources(some: Iterable[Text | None]) -> list[str]:
        return [say(each, t) for each in dict.fromkeys(some) if each]

    return {
        "shares": data_shares(evidenced),
        "primary_sources": sources(e.data_source for e in entries if e.data_type != "secondary"),
        "marked_secondary": sources(e.data_source for e in entries if e.data_type == "secondary"),
        "secondary_sources": secondary_sources(
            assessment.ledger, assessment.edition.source_notes, t
        ),
        "line_count": len(entries),
        "graded_count": len(graded),
        "worst_grades": {
            name: max((getattr(each, name) for each in graded), default=None)
            for name in (*GRADES, "source_grade")
        },
    }


def _materials(
    materials: Sequence[CountedEntry[Entry]], inbound: Sequence[CountedEntry[Entry]]
) -> list[Material]:
    legs = defaultdict(list)
    for each in inbound:
        legs[folded(each.entry.item)].append(each)
    rows = []
    for each in materials:
        kg = each.entry.quantity or ZERO
        recycled = kg * (each.entry.recycled_pct or ZERO) / HUNDRED
        rows.append(Material(each, kg - recycled, recycled, legs[folded(each.entry.item)]))
    return rows
