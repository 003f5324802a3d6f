"""What a row and its inventory must hold before anything is worked out."""

from collections.abc import Sequence

from carbonpress.core.decimals import HUNDRED, ZERO, percent, total
from carbonpress.core.phrases import Phrase, bilingual, phrase
from carbonpress.core.problems import Problems
from carbonpress.standards.common.checks import (
    check_figures,
    object_to_no_source,
    report_empty,
    report_imbalance,
    report_repeat,
)
from carbonpress.standards.common.cradle_to_gate import GATE_STAGES
from carbonpress.standards.common.inventories.lines import GRADES, check_columns, check_factor_unit
from carbonpress.standards.tyre.edition import Edition
from carbonpress.standards.tyre.forms import KINDS, ROUTES, TRIP, TyreLine, TyreRow
from carbonpress.standards.tyre.method.use import OF_THE_SCENARIO, OF_THE_TYRE, columns_needed

_LESS_THAN = {
    "wear_indicator_mm": "tread_depth_mm",
    "rim_diameter_mm": "outer_diameter_mm",
    "mass_loss_kg": "mass_kg",
}
_BY_SCENARIO = {
    "fuel": ("utility_factor", "grid_kgco2e_per_kwh"),
    "bev": ("utility_factor", "fuel"),
}


def check_row(
    row: TyreRow, entries: Sequence[TyreLine], edition: Edition, problems: Problems
) -> None:
    for name, reason in _needs(row, entries, edition).items():
        if getattr(row, name) is None:
            report_empty(row, name, reason, problems)
        object_to_no_source(row, name, reason, problems)
    check_figures(row, edition.limits, _LESS_THAN, problems)
    gate = row.boundary == "gate"
    unused = (
        ("distribution_kgco2e", "waste_kgco2e")
        if gate
        else _BY_SCENARIO.get(row.scenario or "", ())
    )
    for name in unused:
        if getattr(row, name) is not None:
            problems.warning(
                row.origin.at(name), "this is not used in the row's boundary and scenario"
            )


def _needs(row: TyreRow, entries: Sequence[TyreLine], edition: Edition) -> dict[str, Phrase]:
    listed = {entry.kind for entry in entries}
    needs = {
        f"{stage}_kgco2e": phrase(
            "a row whose inventory has no {kind} line", kind=bilingual(kind, KINDS[kind].chinese)
        )
        for stage, kind in zip(GATE_STAGES, ("material", "energy"), strict=True)
        if kind not in listed
    }
    if row.boundary == "full":
        needs |= dict.fromkeys(columns_needed(row, edition), phrase("the use stage"))
        if any(row.figure(name) is not None for name in (*OF_THE_TYRE, *OF_THE_SCENARIO)):
            needs["measured_source"] = phrase("a measured value that replaces a default")
    return needs


def check_entries(
    row: TyreRow, entries: Sequence[TyreLine], edition: Edition, problems: Problems
) -> None:
    for entry in entries:
        check_columns(entry, KINDS[entry.kind], _companions(entry), problems)
        check_factor_unit(entry, problems)
    _check_routes([entry for entry in entries if entry.kind == "disposal"], edition, problems)
    if materials := [entry for entry in entries if entry.kind == "material"]:
        listed = total(entry.quantity or ZERO for entry in materials)
        least, most = edition.mass_balance_pct
        if not least <= percent(listed, row.mass_kg) <= most:
            place = row.origin.at("mass_kg")
            report_imbalance(place, row.mass_kg, row.inventory, listed, HUNDRED - least, problems)


def _companions(entry: TyreLine) -> dict[str, Phrase]:
    needs: dict[str, Phrase] = {}
    if entry.mode and any(getattr(entry, name) not in (None, "") for name in (*TRIP, "heat_value")):
        needs |= dict.fromkeys(TRIP, phrase("a share of a trip"))
    elif entry.mode:
        needs["factor"] = phrase("a leg with no trip's energy")
    graded = [*GRADES, "source_grade", "data_type"]
    if any(getattr(entry, name) is not None for name in (*graded, "years_past_validity")):
        dated = entry.years_past_validity is not None
        needs |= dict.fromkeys(graded[1:] if dated else graded, phrase("a graded factor"))
    return needs


def _check_routes(entries: Sequence[TyreLine], edition: Edition, problems: Problems) -> None:
    first: dict[str, TyreLine] = {}
    for entry in entries:
        route = ROUTES.get(entry.item)
        if route and first.setdefault(route, entry) is not entry:
            report_repeat(entry, "item", first[route], problems)
    shares = (
        edition.disposal.pct[r] if entry.share_pct is None else entry.share_pct
        for r, entry in first.items()
    )
    if (whole := total(shares)) > HUNDRED:
        problems.error(
            entries[-1].origin.at("share_pct"), "the routes' shares add up to {found}%", found=whole
        )
