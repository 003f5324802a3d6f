"""A ledger as a report gives it: in the standard's unit, in one language, and as charts."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, NamedTuple

from carbonpress.core.decimals import HUNDRED, ZERO, fixed, percent, plain, total
from carbonpress.core.ledger import Factor, Ledger, Line, Text, Words, basis_of, size_of, summed
from carbonpress.publishing.charts import Piece, Strip, placed
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common import analysis
from carbonpress.standards.common.checks import CutOff
from carbonpress.standards.common.stages import stage_colour
from carbonpress.standards.common.wording import say, worded_line

_ADVISED_CUT_PCT = 10
_STANDARDS = ("protocol", "standard", "calcp")  # the words that cite a table of defaults


class Amount(NamedTuple):
    kgco2e: Decimal
    per_unit: Decimal  # of the standard's functional unit, which for a car is g/km
    share_pct: Decimal


class Source(NamedTuple):
    """A large source of emissions, which a maker is advised to work on."""

    topic: str
    name: str
    amount: Amount
    saving: Decimal  # in the unit of the result, if it is cut by `cut_pct`
    cut_pct: int = _ADVISED_CUT_PCT


class Swing(NamedTuple):
    """The result with one input lowered, and then raised."""

    name: str
    change_pct: Decimal
    lowered: Decimal
    raised: Decimal

    @property
    def width(self) -> Decimal:
        return abs(self.raised - self.lowered)


class SecondarySource(NamedTuple):
    source: str
    names: list[str]  # of what it is used for, from the largest
    share_pct: Decimal  # a line may use two sources, so these do not add up
    fits: list[str]  # in time, technology and geography; empty where nobody says


@dataclass
class Findings:
    ledger: Ledger
    per_unit: Callable[[Decimal], Decimal]  # from kgCO₂e to the unit of the result
    counted: Iterable[str]  # the stages that make the result
    stage_names: str  # a group of the locale files
    t: Messages
    places: int = 3  # of the charts' figures

    def __post_init__(self) -> None:
        self.stages = {key: stage.kgco2e for key, stage in self.ledger.stages.items()}
        self.basis = {key: basis_of(stage) for key, stage in self.ledger.stages.items()}
        self.kgco2e = total(self.stages[key] for key in self.counted)

    def amount(self, kgco2e: Decimal, stage: str | None = None) -> Amount:
        """Give emissions with their share of a stage, or else of all stages."""
        whole = self.stages[stage] if stage else total(self.stages.values())
        return Amount(kgco2e, self.per_unit(kgco2e), percent(kgco2e, whole))

    def stage_name(self, stage: str) -> str:
        return self.t(f"{self.stage_names}.{stage}")

    def by_stage(self) -> dict[str, Any]:
        """Give what every report says of the stages."""
        bars = [self.bar(self.stage_name(key), kg, key) for key, kg in self.stages.items()]
        return {
            "stages": {key: self.amount(kgco2e) for key, kgco2e in self.stages.items()},
            "whole": self.amount(self.ledger.kgco2e),
            "basis": self.basis,
            "stage_names": self.stage_names,
            "stage_chart": placed(bars),
        }

    def evidence(self, ledger: Ledger, margins: analysis.Margins, omissions: str) -> dict[str, Any]:
        """Give what the result rests on. `omissions` is the group of messages that names them."""
        return {
            "gate_kgco2e": analysis.cradle_to_gate_kgco2e(ledger),
            "shares": analysis.data_shares(ledger),
            "omitted": self.t.names(ledger.omissions, omissions),
            "margin": self.per_unit(analysis.uncertainty_kgco2e(ledger, self.counted, margins)),
        }

    def largest(self, topics: Mapping[str, Decimal], count: int, names: str) -> list[Source]:
        """Rank the topics that make up the result. One that `names` lacks is a stage or a term."""
        whole, sources = total(topics.values()), []
        for topic, kgco2e in by_size(topics)[:count]:
            keys = (f"{group}.{topic}" for group in (names, self.stage_names, "ledger.term"))
            name = next(self.t(key) for key in keys if key in self.t.catalogue)
            amount = Amount(kgco2e, self.per_unit(kgco2e), percent(kgco2e, whole))
            saving = self.per_unit(kgco2e * _ADVISED_CUT_PCT / HUNDRED)
            sources.append(Source(topic, name, amount, saving))
        return [source for source in sources if source.amount.kgco2e > 0]

    def worded_tables(
        self, tables: Mapping[str, Sequence[Line]], cut_offs: Iterable[CutOff]
    ) -> dict[str, Any]:
        """Word these tables of lines, and sum those that are long."""
        t, names = self.t, self.ledger.part_names
        rows = {key: summed(lines, names) for key, lines in tables.items()}
        return {
            "ledger": self.ledger,
            "tables": {key: [worded_line(row, t) for row in rows[key]] for key in tables},
            "is_summed": any(len(rows[key]) < len(tables[key]) for key in tables),
            "cut_offs": [replace(item, name=say(item.name, t)) for item in cut_offs],
            "some_of": self.some_of,
        }

    def secondary_sources(self, notes: Mapping[str, analysis.SourceNote]) -> list[SecondarySource]:
        """List each source of factors or default quantities. `notes` has tables by their clause."""
        users: dict[Text, list[Line]] = defaultdict(list)
        for line in sorted(self.ledger.all_lines, key=lambda line: -abs(line.kgco2e)):
            defaults = _tables_in(line.activity.source) if line.activity.provenance != "row" else []
            for source in dict.fromkeys((*_cited_by(line.factor), *defaults)):
                users[source].append(line)
        whole, t, found = analysis.whole_of(self.ledger), self.t, []
        for source, lines in users.items():
            names = list(dict.fromkeys(say(line.name, t) for line in lines))
            factors = [line.factor for line in lines if source in _cited_by(line.factor)]
            fits = list(self._fits(factors, notes.get(_citation(source), analysis.SourceNote())))
            share_pct = percent(size_of(lines), whole)
            found.append(SecondarySource(say(source, t), names, share_pct, fits))
        return sorted(found, key=lambda source: -source.share_pct)

    def _fits(self, factors: Sequence[Factor], note: analysis.SourceNote) -> Iterator[str]:
        """Word how well a source fits in each aspect: the edition's note, then factors' grades."""
        t, graded = self.t, [factor.grades for factor in factors if factor.grades]
        key = "doc.findings.graded" if len(graded) == len(factors) else "doc.findings.partly_graded"
        for index, (_, stated) in enumerate(note):
            said = [getattr(stated, t.language)] if stated else []
            if grades := sorted({own[index] for own in graded}):
                span = t("doc.findings.grade_span", best=grades[0], worst=grades[-1])
                said.append(t(key, grades=span if grades[1:] else grades[0]))
            yield t("doc.separator.sources").join(said)

    def some_of(self, names: Sequence[str], most: int, separator: str | None = None) -> str:
        first = (separator or self.t("site.comma")).join(names[:most])
        return self.t("doc.findings.and_more", names=first, n=len(names)) if names[most:] else first

    def bar(self, label: str, kgco2e: Decimal, stage: str, text: str | None = None) -> Strip:
        """Draw a part of a stage. Its usual text is its figure and its share of the whole."""
        if self.basis[stage] == "omitted":
            return Strip(label, self.t("doc.chart.omitted"))
        _, per_unit, share = self.amount(kgco2e)
        usual = self.t("doc.chart.label", figure=fixed(per_unit, self.places), pct=fixed(share, 2))
        pieces = [Piece(ZERO, kgco2e, stage_colour(stage))] if kgco2e else []
        return Strip(label, text or usual, pieces)

    def swing(self, name: str, kgco2e: Decimal, change_pct: Decimal) -> Swing:
        """Vary an input that this much of the footprint is in proportion to."""
        moved = kgco2e * change_pct / HUNDRED
        results = map(self.per_unit, (self.kgco2e - moved, self.kgco2e + moved))
        return Swing(name, change_pct, *results)

    def swing_chart(self, swings: Iterable[Swing], places: int) -> list[Strip]:
        """Draw each swing either side of the result, the widest first."""
        result, strips = self.per_unit(self.kgco2e), []
        for name, change_pct, lowered, raised in sorted(swings, key=lambda swing: -swing.width):
            pieces = [Piece(result, lowered, "series-0"), Piece(result, raised, "series-1")]
            text = f"{fixed(lowered, places)} / {fixed(raised, places)}"
            strips.append(Strip(f"{name} ±{plain(change_pct)}%", text, pieces))
        return placed(strips)


def waterfall(bars: Iterable[Strip]) -> list[Strip]:
    """Start each bar where the one above it ends."""
    strips, reached = [], ZERO
    for bar in bars:
        pieces = [piece._replace(start=reached, end=reached + piece.end) for piece in bar.pieces]
        strips.append(bar._replace(pieces=pieces))
        reached += total(piece.end for piece in bar.pieces)
    return placed(strips)


def by_size(amounts: Mapping[str, Decimal]) -> list[tuple[str, Decimal]]:
    return sorted(amounts.items(), key=lambda pair: -pair[1])


def _cited_by(factor: Factor) -> list[Text]:
    return (_tables_in(factor.source) or [factor.source]) if factor.source else []


def _tables_in(source: object) -> list[Text]:
    if not isinstance(source, Words):
        return []
    within = [table for _, value in source.values for table in _tables_in(value)]
    return [source] if source.key in _STANDARDS else within


def _citation(source: object) -> str:
    """Find the clause or the title in one of an edition's sources. A maker's has none."""
    if not isinstance(source, Words):
        return ""
    values = dict(source.values)
    return str(values["text"]) if "text" in values else _citation(values.get("clause"))
