"""A product's workbook: its method run again on traced figures, and written as three sheets."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from unicodedata import normalize

from carbonpress.core.decimals import ZERO, places_of, rounding
from carbonpress.core.ledger import Ledger, Line, Text, Words, noted
from carbonpress.core.problems import Place, Problems
from carbonpress.core.workings import Label, Working, working_of
from carbonpress.intake.own_tables import PublishersFactors
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.spreadsheets import styled_bytes
from carbonpress.standards.common.ledger_book.grid import (
    STEPS,
    Figure,
    Grid,
    GridRow,
    Layout,
    SharedFigure,
    Total,
    identity,
    resolved,
    typed_together,
)
from carbonpress.standards.common.products.english import translator_of
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.tracing import (
    Outcome,
    OutcomeFigure,
    traced_edition,
    traced_record,
)
from carbonpress.standards.common.wording import say, unit_in_words

# The units of an edition's figures and of named sums, by how their names end. {} is the line's.
_UNITS = {
    "kgco2e_per_kwh": "kgCO₂e/kWh",
    "kgco2e_per_l": "kgCO₂e/L",
    "n_per_kn": "N/kN",
    "m_per_s2": "m/s²",
    "gravity": "m/s²",
    "kg_m2": "kg·m²",
    "t_per_gj": "t/GJ",
    "wear_per_cm": "1/cm",
    "fuel_supply": "kgCO₂e/kg",
    "fuels.supply": "kgCO₂e/L",
    "fuels.combustion": "kgCO₂e/L",
    "density": "kg/L",
    "factor": "kgCO₂e/{}",
    "pieces": "{}",
    "gwp": "kgCO₂e/kg",
    "pct": "%",
    "_mj": "MJ",
    "_n": "N",
    "_t": "t",
    **{unit: unit for unit in ("km", "cm", "kg")},
}


def _name_of(name: str, subject: Text | None, t: Messages) -> str:
    """Name a figure by its edition's section and field, or by the last alone."""
    path = name.split(".")
    own = (f"ledger_figure.{path[0]}_{path[-1]}", f"ledger_figure.{path[-1]}")
    for key in (*own, f"tyre.fact.{path[-1]}"):
        if key in t.catalogue and (subject or "{item}" not in t.catalogue[key]):
            return t(key, item=subject and say(subject, t))
    return name


def _unit_of(label: Label, line: Line | None, t: Messages) -> str:
    usual = next((unit for ending, unit in _UNITS.items() if label.name.endswith(ending)), "")
    if label.unit or not line:
        return unit_in_words(label.unit or usual, t)
    return usual.format(unit_in_words(line.activity.unit, t))


def _place_in_words(places: Sequence[Place], content: str, t: Messages) -> dict[str, str]:
    """Give the file, the sheet and the cells of places that lie in one row."""

    def cell(place: Place) -> str:
        if place.row and place.column:
            return f"{place.column}{place.row}"
        number = place.row or place.line
        return t("ledger_about.row", n=number) if number else place.column or ""

    cells = ", ".join(dict.fromkeys(map(cell, places)))
    first = places[0]
    return {"file": _named_from(content, first.file), "sheet": first.sheet or "", "cell": cells}


@lru_cache(maxsize=256)
def _named_from(content: str, file: str) -> str:
    """Name a file from the content folder, since the rest of its path is private."""
    for path, folder in ((Path(file), content), (Path(file).resolve(), Path(content).resolve())):
        if path.is_relative_to(folder):
            return normalize("NFC", path.relative_to(folder).as_posix())
    return Path(file).name


# Each sheet's columns, with their widths.
_PLACE = {"file": 32, "sheet": 8, "cell": 14}
_LINES = (
    {"name": 28, "part": 16, "typed": 11, "typed_unit": 12}
    | dict.fromkeys(STEPS, 11)
    | {"quantity": 12, "unit": 8, "coefficient": 15, "factor": 16}
    | {"tried_share": 11, "tried_factor": 11, "kgco2e": 13, **_PLACE}
    | {"data_source": 22, "factor_source": 22, "supplier": 20}
)
_INPUTS = {"figure": 52, "value": 14, "unit": 16, "as_typed": 16, **_PLACE, "source": 36}
_RESULT = {"result": 46, "now": 15, "reported": 15, "change": 13, "unit": 18}
_SMALL = Decimal("0.1")  # three places would hide most of a quantity under this
_MOST_PLACES = 4
_EMISSIONS = "{quantity}*{coefficient}/100*{factor}"
_WITH_TRIAL = "{quantity}*{coefficient}/100*({factor}+({tried_factor}-{factor})*{tried_share}/100)"


class Sheets:
    def __init__(self, ledger: Ledger, outcome: Outcome, content: str, t: Messages) -> None:
        self.ledger, self.outcome, self.content, self.t = ledger, outcome, content, t
        self.layout = Layout(ledger, outcome.results)

    def result(self, title: str, about: Sequence[GridRow], guide: Sequence[GridRow]) -> Grid:
        t, rows = self.t, [self._header(_RESULT)]
        for key, stage in self.ledger.stages.items():
            figure = Figure(working_of(stage.kgco2e), 3)
            rows.append(_compared(self._stage_name(key), figure, "kgCO₂e"))
        for result in self.outcome.results:
            figure = Figure(working_of(result.value), result.places, is_home=True)
            row = _compared(_name_of(result.name, result.subject, t), figure, result.unit)
            rows.append(row._replace(style="stage") if result.is_headline else row)
        if omitted := t("site.comma").join(map(t, self.outcome.omissions)):
            rows.append(GridRow({"result": t("explain.omitted", name=omitted)}, "note"))
        return Grid(title, _RESULT, [*about, GridRow({}), *rows, GridRow({}), *guide])

    def lines(self) -> Grid:
        results = self.outcome.results
        headlines = [self._headline(result) for result in results if result.is_headline]
        body = (
            self._line(index, row) if isinstance(row, Line) else self._total(row)
            for index, row in enumerate(self.layout.outline)
        )
        rows = [*headlines, self._header(_LINES), *body]
        return Grid(self.t("ledger_about.lines"), _LINES, rows, len(headlines) + 1)

    def inputs(self, edition: str) -> Grid:
        rows, figures = [self._header(_INPUTS)], self.layout.shared.values()
        for section in ("typed", "edition", "worked"):
            if shared := [figure for figure in figures if figure.section == section]:
                title = self.t(f"ledger_section.{section}", edition=edition)
                rows += [GridRow({"figure": title}, "stage"), *map(self._input, shared)]
        return Grid(self.t("ledger_about.inputs"), _INPUTS, rows, 1)

    def _header(self, columns: dict[str, int]) -> GridRow:
        return GridRow({key: self.t(f"ledger_column.{key}") for key in columns}, "header")

    def _stage_name(self, key: str) -> str:
        t = self.t
        return t.catalogue.get(f"{self.outcome.stage_names}.{key}") or t(f"ledger_term.{key}")

    def _headline(self, result: OutcomeFigure) -> GridRow:
        name = _name_of(result.name, None, self.t)
        figure = Figure(working_of(result.value), result.places)
        return GridRow({"name": name, "typed": figure, "typed_unit": result.unit}, "headline")

    def _total(self, total: Total) -> GridRow:
        form = rounding(total.places).format("SUM({below})") if total.lines else None
        figure = Figure(working_of(total.kgco2e), total.places, True, form, total.lines)
        if total.term is None:
            return GridRow({"name": self._stage_name(total.stage), "kgco2e": figure}, "stage")
        name = self.t.catalogue.get(f"ledger_term.{total.term}", total.term)
        return GridRow({"name": name, "kgco2e": figure}, "term")

    def _line(self, index: int, line: Line) -> GridRow:
        t, figures = self.t, self.layout.figures[index]

        def figure(column: str, working: Working) -> Figure:
            is_home = self.layout.in_lines.get(identity(working)) == (index, column)
            is_long = column == "quantity" and abs(working.value) >= _SMALL
            return Figure(working, 3 if is_long else _places_for(working), is_home)

        part = line.part and self.ledger.part_names.get(line.part, line.part)
        texts = {"name": line.name, "part": part, "supplier": line.supplier}
        texts |= {"data_source": line.activity.source, "factor_source": line.factor.source}
        label, unit = figures["typed"].label, unit_in_words(line.activity.unit, t)
        places = list(typed_together(figures).values())
        form = _EMISSIONS
        if self.outcome.may_be_recycled(line):
            # The factor starts as the virgin one, so that a share alone promises no saving.
            trial = {"tried_share": ZERO, "tried_factor": line.factor.value}
            figures = figures | {k: Working(value, label=Label(k)) for k, value in trial.items()}
            form = _WITH_TRIAL
        return GridRow(
            {
                **{column: say(text, t) for column, text in texts.items() if text},
                **{column: figure(column, working) for column, working in figures.items()},
                **(_place_in_words(places, self.content, t) if places else {}),
                "typed_unit": _unit_of(label, line, t) if label else unit,
                "unit": unit,
                "kgco2e": Figure(working_of(line.kgco2e), 3, form=form),
            }
        )

    def _input(self, shared: SharedFigure) -> GridRow:
        (working, label, line), t = shared, self.t
        subject = label.subject
        if line and not (subject or label.place):
            subject = noted(line.name, line.part if isinstance(line.part, Words) else None)
        return GridRow(
            {
                "figure": _name_of(label.name, subject, t),
                "value": Figure(working, _places_for(working), is_home=True),
                "unit": _unit_of(label, line, t),
                "as_typed": label.typed or "",
                **(_place_in_words([label.place], self.content, t) if label.place else {}),
                "source": say(label.source, t) if label.source else "",
            }
        )


def _places_for(working: Working) -> int | None:
    """Cut a quotient short. Any other figure shows the digits that it has."""
    is_endless = working.operands and places_of(working.value.normalize()) > _MOST_PLACES
    return _MOST_PLACES if is_endless and abs(working.value) >= _SMALL else None


def _compared(name: str, figure: Figure, unit: str) -> GridRow:
    """Set a live figure beside the one that the report gives, which no change moves."""
    value, places = figure.working.value, figure.places
    reported = Figure(Working(value), places)
    change = Figure(working_of(0), places, form=f"ROUND({{now}}-{{reported}},{places})")
    cells = {"result": name, "now": figure, "reported": reported, "change": change, "unit": unit}
    return GridRow(cells)


_QUOTED = ("file", "sheet", "as_typed")  # a verifier must find these as they are


def ledger_workbook(
    standard: AnyHooks, product: AnyProduct, content: str, t: Messages, *, preview: bool
) -> bytes:
    given, edition = product.submission, product.assessment.edition
    traced = replace(
        given,
        row=traced_record(given.row),
        records=[traced_record(record) for record in given.records],
        factors=PublishersFactors(map(traced_record, given.factors.rows)),
    )
    assessment = standard.evaluate(traced, traced_edition(edition, standard.editions), Problems())
    assert assessment, "the same figures gave one before"
    sheets = Sheets(assessment.ledger, standard.ledger_outcome(traced, assessment), content, t)
    marks = {"pack.preview_notice": preview, "ledger_about.sample": product.row.sample}
    notices = [t(key) for key in marks if marks[key]]
    heading = [
        GridRow({"result": t("ledger_about.heading")}, "title"),
        *(GridRow({"result": notice}, "notice") for notice in notices),
    ]
    guide = [GridRow({"result": text}, "note") for text in t.under("ledger_guide").values()]
    title = t("ledger_about.preview_title" if preview else "ledger_about.title")
    result = sheets.result(title, [*heading, *_about(product, t)], guide)
    grids = [result, sheets.lines(), sheets.inputs(edition.id)]
    if t.language == "en":
        english = cache(translator_of(product))
        grids = [_translated(grid, english) for grid in grids]
    return styled_bytes(resolved(grids), "  ".join((product.report_no, *notices)))


def _translated(grid: Grid, english: Callable[[str], str]) -> Grid:
    def cell(column: str, value: object) -> object:
        return english(value) if isinstance(value, str) and column not in _QUOTED else value

    rows = (row._replace(cells={k: cell(k, v) for k, v in row.cells.items()}) for row in grid.rows)
    return grid._replace(rows=list(rows))


def _about(product: AnyProduct, t: Messages) -> list[GridRow]:
    dated = "statement.dated" if product.row.is_private else "fact.rated_on"
    facts = {
        "ledger_about.product": product.row.name,
        "ledger_about.maker": product.maker_names[-1],
        "ledger_about.id": product.id,
        "ledger_about.report_no": product.report_no,
        dated: product.rated_on and product.rated_on.isoformat(),
    }
    rows = ({"result": t(key), "now": fact} for key, fact in facts.items() if fact)
    return [GridRow(row, "fact") for row in rows]
