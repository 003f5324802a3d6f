"""A tyre's report."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from carbonpress.core.decimals import HUNDRED, ZERO, total
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import MOST_ROWS
from carbonpress.intake.values import folded
from carbonpress.publishing.charts import Strip
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.documents import report_of
from carbonpress.standards.common.findings import Findings, Swing, by_size, waterfall
from carbonpress.standards.common.wording import say
from carbonpress.standards.protocol import Press
from carbonpress.standards.tyre import analysis
from carbonpress.standards.tyre.method.evaluate import Tyre
from carbonpress.standards.tyre.method.formulas import Counted, leg_km
from carbonpress.standards.tyre.views.pages import public_tyre

_LARGEST = 3  # how many sources are charted in a stage, varied, or advised on
_SHOWN_OF_MANY = 20
_CHARTED_KINDS = {"materials": ("material",), "production": ("energy", "auxiliary", "emission")}
# The use stage's main inputs, and the messages that name them.
_VARIED = {
    "rolling_resistance_n_per_kn": "tyre.fact.rolling_resistance_n_per_kn",
    "load_capacity_t": "tyre.fact.load_capacity_t",
    "life_km": "tyre.fact.life_km",
    "mass_kg": "doc.tyre.varied.mass",
    "grid_kgco2e_per_kwh": "doc.tyre.varied.grid",
}


def report_document(tyre: Tyre, press: Press) -> Document:
    def details() -> dict[str, object]:
        findings = TyreFindings(tyre, press.messages())
        return findings.by_stage() | findings.inventory() | findings.results()

    context = {"edition": tyre.assessment.edition, "use": tyre.assessment.use}
    return report_of(tyre, "tyre/report", press, details, tyre=public_tyre(tyre), **context)


class TyreFindings(Findings):
    def __init__(self, tyre: Tyre, t: Messages) -> None:
        self.row, self.assessment, self.edition = tyre.row, tyre.assessment, tyre.assessment.edition
        ledger = self.assessment.ledger
        super().__init__(ledger, self.assessment.per_unit, ledger.stages, "tyre.stage", t)
        self.causes = self._by_cause()

    def inventory(self) -> dict[str, object]:
        """Chapters 3 and 4."""
        assessment = self.assessment
        entries = [counted.entry for counted in assessment.inventory]
        kinds = grouped(entries, lambda entry: entry.kind)
        legs = grouped(kinds.get("inbound", ()), lambda leg: folded(leg.item))

        def sources(*, secondary: bool) -> list[str]:
            chosen = (entry for entry in entries if (entry.data_type == "secondary") == secondary)
            return list(dict.fromkeys(entry.data_source for entry in chosen if entry.data_source))

        lines = {key: self.ledger.lines(key) for key in self.stages}
        return self.worded_tables(lines, assessment.cut_offs) | {
            "gaps": self._gaps(),
            "primary_sources": sources(secondary=False),
            "marked_secondary": sources(secondary=True),
            "secondary_sources": self.secondary_sources(self.edition.source_notes),
            "line_count": len(entries),
            "graded": [counted.entry for counted in assessment.inventory if counted.dqr],
            "entries": self._entries,
            "legs_of": lambda material: legs.get(folded(material.item), []),
            "leg_km": lambda leg: leg_km(leg, self.edition),
            "say": say,
            "listed_kg": total(entry.quantity or ZERO for entry in kinds.get("material", ())),
            "has_shared_trips": any(entry.trip_tkm for entry in entries),
        }

    def _entries(self, kinds: Iterable[str]) -> tuple[list[Counted], int]:
        """List these kinds of line, and count those left off. A long list has only its largest."""
        every = self.assessment.of_kind(*kinds)
        if len(every) <= MOST_ROWS:
            return every, 0
        largest = sorted(every, key=lambda counted: -counted.kgco2e)[:_SHOWN_OF_MANY]
        return largest, len(every) - len(largest)

    def _gaps(self) -> dict[str, str]:
        """Say what each stage lacks although it has lines."""
        gaps, t, said = analysis.gaps_in(self.assessment), self.t, {}
        if gaps.uncarried:
            said["materials"] = t("doc.tyre.gap.uncarried", names=self.some_of(gaps.uncarried, 10))
        if gaps.uncarried and gaps.other_cargo:
            cargo = self.some_of(gaps.other_cargo, 3)
            said["materials"] += t("doc.tyre.gap.other_cargo", names=cargo)
        if gaps.unlisted:
            kinds = t.names(gaps.unlisted, "doc.tyre.gap.kind")
            said["production"] = t("doc.tyre.gap.unlisted", names=kinds)
        return said

    def results(self) -> dict[str, object]:
        """Chapters 5 and 6."""
        assessment, swings = self.assessment, list(self._swings())
        evidenced = analysis.as_evidenced(assessment)
        topics = {key: kg for key, kg in self.stages.items() if key != "use"} | self.causes
        gases = (line for line in self.ledger.all_lines if line.kind == "gas")
        return {
            **self.evidence(evidenced, self.edition.uncertainty, "tyre.omission"),
            "gases": {say(line.name, self.t): line.factor.value for line in gases},
            "origins": analysis.origins(assessment),
            "source_chart": waterfall(self._source_bars()),
            "swing_chart": self.swing_chart(swings, places=3),
            "widest_swing": max(swings, key=lambda swing: swing.width).name,
            "other_uses": analysis.other_uses(assessment),
            "other_ends": analysis.other_ends(self.row, assessment),
            "plug_in": analysis.on_plug_in(assessment),
            "dropped": self.amount(total(item.kgco2e for item in assessment.cut_offs)),
            "advice": self.largest(topics, _LARGEST, "doc.tyre.source"),
        }

    def _by_cause(self) -> dict[str, Decimal]:
        """Split the use stage into rolling and accelerating."""
        energies = self.assessment.use.energies_mj if self.assessment.use else {}
        whole = total(energies.values())
        return {cause: self.stages["use"] * mj / whole for cause, mj in energies.items()}

    def _largest_items(self, *kinds: str) -> list[tuple[str, Decimal]]:
        items = grouped(self.assessment.of_kind(*kinds), lambda counted: counted.entry.item)
        sums = {item: total(counted.kgco2e for counted in same) for item, same in items.items()}
        return by_size(sums)[:_LARGEST]

    def _source_bars(self) -> Iterator[Strip]:
        """Figure 2: each stage as its largest sources, and then the rest of it."""
        t = self.t
        for key, kgco2e in self.stages.items():
            parts = self._largest_items(*_CHARTED_KINDS.get(key, ()))
            rest = kgco2e - total(kg for _, kg in parts)
            if key == "use":
                parts = [(t(f"ledger.{cause}"), kg) for cause, kg in self.causes.items()]
            elif not parts:
                yield self.bar(self.stage_name(key), kgco2e, key)
            elif round(rest, 3) > 0:
                parts.append((t("ledger.the_rest"), rest))
            for name, kg in parts:
                yield self.bar(t("doc.report.label", name=self.stage_name(key)) + name, kg, key)

    def _swings(self) -> Iterator[Swing]:
        """Vary the use stage's main inputs, each other stage, and the largest materials."""
        t, use, pct = self.t, self.assessment.use, self.edition.sensitivity.change_pct
        for symbol, name in _VARIED.items():
            if use and symbol in use.symbols:
                values = (use.symbols[symbol].value * (1 + by / HUNDRED) for by in (-pct, pct))
                uses = (use.changed(**{symbol: value}) for value in values)
                results = (analysis.footprint_with(use, self.assessment) for use in uses)
                yield Swing(t(name), pct, *results)
        for key, kgco2e in self.stages.items():
            if key == "materials" or (kgco2e and key != "use"):
                name = t("doc.tyre.varied.stage", stage=self.stage_name(key))
                yield self.swing(name, kgco2e, pct)
        for item, kgco2e in self._largest_items("material"):
            yield self.swing(t("doc.tyre.varied.material", name=item), kgco2e, pct)
