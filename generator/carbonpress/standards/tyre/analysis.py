"""What a tyre's report says beyond the sum: what it covers, and how far it could vary."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import NamedTuple, get_args

from carbonpress.core.decimals import HUNDRED, ZERO, plain, total
from carbonpress.core.editions import Reading
from carbonpress.core.ledger import Itemised, Ledger, Line
from carbonpress.core.slugs import fingerprint
from carbonpress.intake.values import folded, is_given, may_be_biogenic
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.analysis import Coverage, EmissionOrigin, origins_of
from carbonpress.standards.tyre.edition import Scenario
from carbonpress.standards.tyre.forms import BY_AIR, TyreLine, TyreRow
from carbonpress.standards.tyre.method.evaluate import Assessment
from carbonpress.standards.tyre.method.formulas import OF_THE_SCENARIO, Use, fuel_of


def comparison_terms(row: TyreRow, assessment: Assessment) -> str | None:
    """Give a key that is equal for tyres assessed on equal terms, if the row says enough."""
    if not (is_given(row.data_collection) and is_given(row.secondary_data)):
        return None
    terms = [row.tyre_class, row.boundary, assessment.edition.id, *assessment.ledger.omissions]
    if use := assessment.use:
        terms += [use.scenario, "" if use.scenario == "bev" else fuel_of(row, assessment.edition)]
        terms += [plain(use.symbols[name].value) for name in OF_THE_SCENARIO if name in use.symbols]
    described = (folded(text or "") for text in (row.data_collection, row.secondary_data))
    return fingerprint(*terms, *described)


def readings_used(assessment: Assessment) -> list[Reading]:
    use, lines = assessment.use, assessment.ledger.all_lines
    defaulted = {line.kind for line in lines if line.factor.provenance == "default"}
    waste = assessment.ledger.stages.get("waste")
    used = {
        "plug_in_efficiency": use and use.scenario == "phev",
        "void_ratio": use and "void_ratio" in use.symbols,
        "fuel_factor": defaulted & {"fuel", *assessment.edition.fuels},
        "grid": "electricity" in defaulted,
        "disposal": isinstance(waste, Itemised) and waste.of("disposal"),
        "carbon_content": "burning" in defaulted,
        "comparison": True,
        "omissions": assessment.ledger.omissions,
    }
    return [reading for key, reading in assessment.edition.readings.items() if used.get(key)]


class Gaps(NamedTuple):
    """What a stage lacks although it has lines. The ledger's omissions are whole processes."""

    uncarried: list[str]  # materials with no freight, or with freight for only a part
    other_cargo: list[str]  # freight that names no material, and so may carry those
    unlisted: list[str]  # kinds of line that production has none of


def gaps_in(assessment: Assessment) -> Gaps:
    materials = [counted.entry for counted in assessment.of_kind("material")]
    legs = [counted.entry for counted in assessment.of_kind("inbound")]
    listed = _sums((folded(entry.item), entry.quantity or ZERO) for entry in materials)
    carried = _sums((folded(leg.item), leg.mass_kg or ZERO) for leg in legs)
    least = assessment.edition.mass_balance_pct[0] / HUNDRED
    short = {name for name, kg in listed.items() if legs and carried.get(name, ZERO) < kg * least}
    kinds = ("auxiliary", "emission") if assessment.ledger.lines("production") else ()
    return Gaps(
        list(dict.fromkeys(entry.item for entry in materials if folded(entry.item) in short)),
        list(dict.fromkeys(leg.item for leg in legs if folded(leg.item) not in listed)),
        [kind for kind in kinds if not assessment.of_kind(kind)],
    )


def _line_ids(assessment: Assessment, is_chosen: Callable[[TyreLine], object]) -> set[int]:
    """Identify the ledger's lines that come from the chosen entries."""
    chosen = (counted for counted in assessment.inventory if is_chosen(counted.entry))
    return {id(line) for counted in chosen for line in counted.lines}


def as_evidenced(assessment: Assessment) -> Ledger:
    """Give the ledger in which a line that is marked as secondary data counts as declared."""
    marked = _line_ids(assessment, lambda entry: entry.data_type == "secondary")

    def evidenced(line: Line) -> Line:
        if id(line) in marked and line.activity.provenance == "inventory":
            return line._replace(activity=line.activity._replace(provenance="row"))
        return line

    return assessment.ledger.with_lines(evidenced)


def coverage_of(assessment: Assessment) -> Coverage:
    gaps, t, lacking, doubts = gaps_in(assessment), messages("en"), [], []
    if gaps.uncarried:
        names = ", ".join(gaps.uncarried)
        lacking.append(f"all or part of the freight of these materials ({names})")
        if gaps.other_cargo:
            doubts.append(t("doc.tyre.gap.other_cargo", names=", ".join(gaps.other_cargo)))
    if gaps.unlisted:
        doubts.append(t("doc.tyre.gap.unlisted", names=t.names(gaps.unlisted, "doc.tyre.gap.kind")))
    return Coverage(as_evidenced(assessment), lacking, [doubt.strip() for doubt in doubts])


def origins(assessment: Assessment) -> dict[str, Decimal]:
    def is_fossil_gas(entry: TyreLine) -> bool:
        return entry.kind == "emission" and not may_be_biogenic(f"{entry.item} {entry.process}")

    flown = _line_ids(assessment, lambda entry: BY_AIR.search(entry.mode or ""))
    gases = _line_ids(assessment, is_fossil_gas)

    def origin(line: Line) -> EmissionOrigin | None:
        if id(line) in flown:
            return "aircraft"
        is_co2 = id(line) in gases and line.factor.value == 1  # no other gas has that GWP
        return "fossil" if is_co2 or line.kind in ("fuel", "burning") else None

    return origins_of(assessment.ledger, origin)


def _sums(pairs: Iterable[tuple[str, Decimal]]) -> dict[str, Decimal]:
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for name, amount in pairs:
        sums[name] += amount
    return sums


class PlugIn(NamedTuple):
    efficiency_pct: Decimal  # the θ1 that its electric share takes
    at_electric_efficiency: Decimal  # the footprint if that share took a battery car's θ1


def other_uses(assessment: Assessment) -> dict[Scenario, Decimal]:
    """Give the footprint on each other kind of vehicle."""
    return {
        scenario: footprint_with(_on_vehicle(scenario, use), assessment)
        for scenario in get_args(Scenario)
        if (use := assessment.use) and scenario != use.scenario
    }


def other_ends(row: TyreRow, assessment: Assessment) -> dict[str, Decimal]:
    """Give the footprint if all of the tyre took one route. Only routes with a factor can tell."""
    routes = [line for line in assessment.ledger.lines("waste") if line.term == "disposal"]
    rest = assessment.kgco2e - total(line.kgco2e for line in routes)
    ends = {line.kind: rest + row.mass_kg * line.factor.value for line in routes}
    ends |= {"reuse": rest} if routes else {}
    return {route: assessment.per_unit(kgco2e) for route, kgco2e in ends.items()}


def on_plug_in(assessment: Assessment) -> PlugIn | None:
    if assessment.use is None:
        return None
    use = _on_vehicle("phev", assessment.use)
    electric = total(line.kgco2e for line in use.stage.lines if line.kind == "electricity")
    saved = electric * (1 - use.efficiency_pct / use.defaults.efficiency_pct["bev"])
    return PlugIn(use.efficiency_pct, footprint_with(use, assessment, saved))


def _on_vehicle(scenario: Scenario, own: Use) -> Use:
    """Put the tyre on a kind of vehicle. Any but its own takes the standard's defaults."""
    defaults = dict.fromkeys(OF_THE_SCENARIO)
    return own if scenario == own.scenario else own.changed(scenario=scenario, **defaults)


def footprint_with(use: Use, assessment: Assessment, saved: Decimal = ZERO) -> Decimal:
    rest = assessment.kgco2e - assessment.ledger.stages["use"].kgco2e
    return use.per_1000km(rest + use.stage.kgco2e - saved)
