"""The annex AD report: its summary, its chapters, and their tables and charts."""

from collections import ChainMap, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from functools import partial
from itertools import chain, filterfalse
from typing import NamedTuple

from carbonpress.core.decimals import HUNDRED, KG_PER_TONNE, ZERO, fixed, rounded, total
from carbonpress.core.ledger import Itemised, Ledger, Line, StageResult, Words, noted
from carbonpress.intake.values import may_be_biogenic
from carbonpress.publishing.charts import Strip, placed
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.cahi.analysis.readings import footprint_readings
from carbonpress.standards.cahi.annex_aa.reading import allocation_of, with_shares
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.method.evaluate import Vehicle
from carbonpress.standards.cahi.method.footprint import accounted_kg, quality_of, refrigerant_of
from carbonpress.standards.cahi.terms import MAINTENANCE_ITEMS, NATURAL_GAS, PARTS, SCORED_STAGES
from carbonpress.standards.cahi.views.public import PublicVehicle, public_vehicle
from carbonpress.standards.common.analysis import Coverage, EmissionOrigin, is_primary, origins_of
from carbonpress.standards.common.documents import redacted, report_of
from carbonpress.standards.common.findings import Findings, Swing, by_size, waterfall
from carbonpress.standards.common.products.product import Predecessor
from carbonpress.standards.common.stages import PublicStage
from carbonpress.standards.common.wording import say, worded_line
from carbonpress.standards.protocol import Press

_TOPIC_OF_MATERIAL = {
    "steel": "steel",
    "cast_iron": "steel",
    "aluminium": "aluminium",
    "electronics": "electronics",
    "thermoplastic": "plastics",
    "thermoset": "plastics",
}


def by_part(materials: StageResult) -> dict[str, Decimal]:
    """Sum and round each key part. "other" is what is left, so that the table adds up."""
    parts = {}
    if isinstance(materials, Itemised):
        acquired = {line.part for line in materials.of("acquisition")} - {"other"}
        for part in (part for part in PARTS if part in acquired):
            kgco2e = total(line.kgco2e for line in materials.lines if line.part == part)
            parts[part] = rounded(kgco2e, materials.places)
    return {**parts, "other": materials.kgco2e - total(parts.values())}


def by_topic(ledger: Ledger) -> dict[str, Decimal]:
    """Sum the scored stages by what a maker could change. A stage given as a total is one topic."""
    topics: dict[str, Decimal] = defaultdict(Decimal)
    for stage in SCORED_STAGES:
        if not isinstance(ledger.stages[stage], Itemised):
            topics[stage] = ledger.stages[stage].kgco2e
        for line in ledger.lines(stage):
            topics[_topic(stage, line)] += line.kgco2e
    return topics


def _topic(stage: str, line: Line) -> str:
    if stage == "use" and line.term == "maintenance":
        return "refrigerant" if line.kind == "refrigerant" else "maintenance"
    if stage == "use":
        return "electricity" if line.kind == "electricity" else "fuel"
    if stage != "materials":
        return stage
    if line.part == "battery":  # with its freight, as in table 9
        return "battery"
    if line.term != "acquisition":
        return line.term
    if line.kind == "verified_part":
        return "verified_parts"
    return _TOPIC_OF_MATERIAL.get(line.kind, "other_materials")


class Gaps(NamedTuple):
    unprocessed: list[str]
    uncarried_kg: Decimal  # the kerb mass that the inbound freight falls short of, if it has any

    def worded(self, t: Messages) -> dict[str, str]:
        said, parts = {}, t.names(self.unprocessed, "ledger.part")
        if parts:
            said["unprocessed"] = t("doc.cahi.gap.unprocessed", parts=parts)
        if self.uncarried_kg:
            said["uncarried"] = t("doc.cahi.gap.uncarried", kg=fixed(self.uncarried_kg, 0))
        return said


def gaps_in(row: VehicleRow, ledger: Ledger, edition: Edition) -> Gaps:
    stage = ledger.stages["materials"]
    if not isinstance(stage, Itemised):
        return Gaps([], ZERO)
    whole = ("verified_part", "pack")  # their factors hold their processing
    done = {line.part for line in stage.lines if line.term == "processing" or line.kind in whole}
    listed = {line.part for line in stage.of("acquisition")}
    parts = (part for part in PARTS if part != "other" and (part in listed or row.has_part(part)))
    inbound, kerb_kg = stage.of("inbound"), row.curb_mass_kg or ZERO
    short_kg = kerb_kg - total(line.activity.measures[0].value for line in inbound) * KG_PER_TONNE
    is_short = inbound and short_kg * HUNDRED > kerb_kg * edition.tolerances.mass_balance_pct
    return Gaps([part for part in parts if part not in done], short_kg if is_short else ZERO)


def coverage_of(vehicle: VehicleSubmission, ledger: Ledger, edition: Edition) -> Coverage:
    gaps, t, said = gaps_in(vehicle.row, ledger, edition), messages("en"), []
    if gaps.unprocessed and "processing" not in ledger.omissions:
        said.append(f"the processing of these parts ({t.names(gaps.unprocessed, 'ledger.part')})")
    if gaps.uncarried_kg:
        said.append(f"inbound freight for {fixed(gaps.uncarried_kg, 0)} kg of the kerb mass")
    shares = ((line.factor_source, line.primary_pct) for line in vehicle.records)
    return Coverage(ledger, said, primary_pct={s: pct for s, pct in shares if pct is not None})


_OTHERS_CHARTED = 5
_SOURCES_ADVISED_ON = 4
# The terms of each stage that has several. Figure 1 shows each as a process.
_PROCESSES = {
    "materials": ("acquisition", "processing", "inbound"),
    "use": ("energy_supply", "exhaust", "maintenance"),
    "end_of_life": ("scrapping", "recycling"),
}
_TERMS = ("production", *chain(*_PROCESSES.values()))


def report_document(vehicle: Vehicle, press: Press, *, for_public: bool) -> Document | None:
    shown = redacted(vehicle) if for_public else vehicle
    own_ledger, ledger = vehicle.assessment.ledger, shown.assessment.ledger
    if own_ledger is None or ledger is None:
        return None
    public, edition, t = public_vehicle(shown), shown.assessment.edition, press.messages()
    is_short = for_public and vehicle.row.report_public == "summary"

    def details() -> dict[str, object]:
        # Redaction merges sources, so figures that depend on them come from the maker's own ledger.
        summary = CarFindings(vehicle, own_ledger, t).summary(with_own_factors=not is_short)
        if is_short:
            return summary
        findings, given = CarFindings(shown, ledger, t), vehicle.submission
        allocation, earlier = allocation_of(given), shown.predecessor
        return {
            **summary,
            **findings.inventory(given),
            **findings.results(),
            "comparison": earlier and findings.comparison(earlier, public),
            "origins": origins_of(own_ledger, partial(_origin, edition)),
            "listed_kg": accounted_kg(given) if "other" in given.listed_masses else None,
            "outputs": dict.fromkeys(allocation.outputs) if for_public else allocation.outputs,
            "allocated_shares": allocation.shares,
        }

    context = {"edition": edition, "redacted": for_public, "summary_only": is_short}
    report = report_of(shown, "cahi/report", press, details, vehicle=public, **context)
    copy = public_vehicle(vehicle).report_en if t.language == "en" else public.report
    return replace(report, path=copy) if for_public and copy else report


class CarFindings(Findings):
    def __init__(self, vehicle: Vehicle, ledger: Ledger, t: Messages) -> None:
        self.vehicle, self.row, self.edition = vehicle, vehicle.row, vehicle.assessment.edition
        super().__init__(ledger, self.edition.grams_per_km, SCORED_STAGES, "stage_in_full", t)
        self.key_parts = by_part(ledger.stages["materials"])
        stages = ledger.stages.items()
        self.itemised = {key: stage for key, stage in stages if isinstance(stage, Itemised)}
        self.terms = ChainMap(*(stage.terms for stage in self.itemised.values()))

    def summary(self, *, with_own_factors: bool) -> dict[str, object]:
        ledger, t = self.ledger, self.t
        packs = (line for line in ledger.all_lines if line.kind == "pack")
        basis, per_kwh = self._battery()
        if basis == "own" and not with_own_factors:
            basis, per_kwh = "withheld", None
        return {
            **self.by_stage(),
            **self.evidence(ledger, self.edition.uncertainty, "omission"),
            "scored_kgco2e": self.kgco2e,
            "battery_basis": basis,
            "battery_per_kwh": per_kwh,
            "has_default_pack": any(line.factor.provenance == "default" for line in packs),
            "gaps": gaps_in(self.row, ledger, self.edition).worded(t),
        }

    def _battery(self) -> tuple[str, Decimal | None]:
        """Say whose figure table 9's battery is, and divide it by the capacity."""
        kgco2e = self.key_parts.get("battery")
        if kgco2e is None or not self.row.battery_kwh:
            return "unknown" if self.row.has_part("battery") else "absent", None
        kinds = {line.kind for line in self.ledger.lines("materials") if line.part == "battery"}
        return "default" if kinds == {"pack"} else "own", kgco2e / self.row.battery_kwh

    def inventory(self, given: VehicleSubmission) -> dict[str, object]:
        """Chapters 3 and 4."""
        ledger, t = self.ledger, self.t
        lines = {term: ledger.of(term) for term in _TERMS}
        if recycled := lines["recycling"]:
            lines["recycling"] = list(with_shares(recycled, given.entries("recycling")))
        listed = self.worded_tables(lines, self.vehicle.assessment.cut_offs)
        tables = listed["tables"]
        # Each leg of the distribution carries the whole car, so their masses cannot be summed.
        tables["distribution"] = [worded_line(line, t) for line in ledger.lines("distribution")]
        bill = tables["acquisition"] + tables["processing"]
        upkeep = {line.kind: line for line in tables["maintenance"]}
        primary = list(filter(is_primary, ledger.all_lines))
        return listed | {
            "terms": self.terms,
            "parts": {part: [line for line in bill if line.part == part] for part in PARTS},
            "upkeep": {item: upkeep.get(item) for item in MAINTENANCE_ITEMS},
            "primary_sources": self._sources(primary, "inventory"),
            "certified_sources": self._sources(primary, "row"),
            "declared_sources": self._sources(filterfalse(is_primary, ledger.all_lines), "row"),
            "secondary_sources": self.secondary_sources(self.edition.source_notes),
            "quality": quality_of(ledger),
        }

    def _sources(self, lines: Iterable[Line], provenance: str) -> list[str]:
        sources = (line.activity.source for line in lines if line.activity.provenance == provenance)
        return [say(source, self.t) for source in dict.fromkeys(sources) if source]

    def results(self) -> dict[str, object]:
        """Chapters 5 and 6."""
        refrigerant = refrigerant_of(self.vehicle.submission, self.edition)
        return {
            "refrigerant": refrigerant,
            "gases": self._gases(refrigerant),
            "process_chart": waterfall(self._process_bars()),
            "key_parts": {key: self.amount(kg, "materials") for key, kg in self.key_parts.items()},
            "part_chart": placed(list(self._part_bars())),
            "swing_chart": self.swing_chart(self.swings(), places=1),
            "readings": footprint_readings(self.row, self.vehicle.assessment),
            "advice": self.largest(by_topic(self.ledger), _SOURCES_ADVISED_ON, "doc.cahi.source"),
        }

    def _gases(self, refrigerant: str) -> dict[str, Decimal]:
        """Find the gases that the ledger converts, with their GWP."""
        refills = [line.factor for line in self.ledger.lines("use") if line.kind == "refrigerant"]
        table, used = self.edition.gases, {"CO2", *(line.kind for line in self.ledger.all_lines)}
        if refills:
            used.add(refrigerant)
        t = self.t
        gases = {say(table.name(key), t): table.factor(key) for key in table.rows if key in used}
        if refrigerant not in table.rows:
            gases |= {say(noted(refrigerant, gwp.source), t): gwp for gwp in refills}
        return {name: gwp.value for name, gwp in gases.items()}

    def _process_bars(self) -> Iterator[Strip]:
        """Figure 2: the footprint as it builds up, process by process."""
        so_far = ZERO
        for key in self.stages:
            for name, kgco2e in self._processes(key):
                so_far += kgco2e or ZERO
                grams, reached = (fixed(self.per_unit(kg), 3) for kg in (kgco2e or ZERO, so_far))
                step = "doc.chart.omitted" if kgco2e is None else "doc.chart.step"
                text = self.t(step, figure=grams, reached=reached)
                yield self.bar(name, kgco2e or ZERO, key, text)

    def _processes(self, key: str) -> Iterator[tuple[str, Decimal | None]]:
        if key not in self.itemised or key not in _PROCESSES:
            yield self.stage_name(key), self.stages[key]
            return
        for term in _PROCESSES[key]:
            if term in self.terms or term in self.itemised[key].omissions:
                yield self.t(f"doc.cahi.process.{key}.{term}"), self.terms.get(term)

    def _part_bars(self) -> Iterator[Strip]:
        """Figure 3: the key parts by size, then the largest things that table 9's "other" holds."""
        t, materials = self.t, self.edition.materials
        others: dict[str, Decimal] = defaultdict(Decimal)
        for line in self.ledger.lines("materials"):
            if line.part == "other" and line.term == "acquisition":
                name = materials.name(line.kind) if line.kind in materials.rows else line.name
                others[t("doc.chart.within_other", name=say(name, t))] += line.kgco2e
        split = self.key_parts.items()
        parts = {t(f"ledger.part.{part}"): kgco2e for part, kgco2e in split if part != "other"}
        largest = by_size(others)[:_OTHERS_CHARTED]
        rest_kg = self.key_parts["other"] - total(kgco2e for _, kgco2e in largest)
        bars = by_size(parts) + largest
        if rest_kg := rounded(rest_kg, self.edition.places.emissions):
            bars.append((t("doc.chart.rest_of_other" if largest else "doc.cell.other"), rest_kg))
        for label, kgco2e in bars:
            share = fixed(self.amount(kgco2e, "materials").share_pct, 2)
            text = t("doc.chart.label", figure=f"{fixed(kgco2e, 3)} kg", pct=share)
            yield self.bar(label, kgco2e, "materials", text)

    def swings(self) -> Iterator[Swing]:
        """Vary the largest sources, the grid's factor and the lifetime distance."""
        rules, grid, t = self.edition.sensitivity, self.edition.grid, self.t
        for source in self.largest(by_topic(self.ledger), rules.sources, "doc.cahi.source"):
            yield self.swing(source.name, source.amount.kgco2e, rules.source_pct)
        lines = (line for key in SCORED_STAGES for line in self.ledger.lines(key))
        bought = (line for line in lines if line.kind == "electricity")
        on_grid = total(line.kgco2e for line in bought if line.factor._replace(grades=()) == grid)
        # A total for the use stage hides how much of it is electricity.
        if on_grid and "use" in self.itemised:
            yield self.swing(t("doc.chart.grid"), on_grid, rules.grid_pct)
        # The distance divides the whole, and what driving emits grows with it.
        driving = self.stages["use"] - self.terms.get("maintenance", ZERO)
        changes = (-rules.lifetime_pct / HUNDRED, rules.lifetime_pct / HUNDRED)
        results = ((self.kgco2e + driving * change) / (1 + change) for change in changes)
        yield Swing(t("ledger_figure.km"), rules.lifetime_pct, *map(self.per_unit, results))

    def comparison(self, earlier: Predecessor, car: PublicVehicle) -> dict[str, object]:
        """Set the result beside that of the model which it replaces, in g/km."""

        def grams(stage: PublicStage) -> Decimal | None:
            return None if stage.basis == "omitted" else self.per_unit(stage.kgco2e)

        def rests_on(model: Predecessor | PublicVehicle) -> object:
            return [stage.basis for stage in model.stages], set(model.omissions)

        pairs = zip(earlier.stages, car.stages, strict=False)  # one figure has no stages
        return {
            "name": earlier.names[self.t.language],
            "g_per_km": earlier.g_per_km,
            "stages": {now.key: (grams(was), grams(now)) for was, now in pairs},
            "is_like_for_like": rests_on(earlier) == rests_on(car),
        }


def _origin(edition: Edition, line: Line) -> EmissionOrigin | None:
    if line.mode == edition.freight.name("air"):
        return "aircraft"
    if line.kind == "fuel" or line.term == "exhaust":
        return "fossil"
    item = dict(line.name.values).get("name") if isinstance(line.name, Words) else line.name
    is_carbon = line.kind == "CO2" or NATURAL_GAS.get(str(item))
    return "fossil" if is_carbon and not may_be_biogenic(say(line.name, messages())) else None
