"""The ledger as a workbook that recalculates: the method is run again on traced figures."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounding
from carbonpress.core.ledger import Itemised, Ledger, Line, Text, Words, noted
from carbonpress.core.problems import Place, Problems
from carbonpress.core.workings import Label, Working, working_of
from carbonpress.intake.factors import PublishersFactors
from carbonpress.intake.sheets import column_letter
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.spreadsheets import Number, Row, RowStyle, StyledSheet, styled_bytes
from carbonpress.standards.common.products.copies import translator_of
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.tracing import (
    Outcome,
    OutcomeFigure,
    traced_edition,
    traced_record,
)
from carbonpress.standards.common.wording import say, unit_in_words

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3}


def identity(working: Working) -> Hashable:
    """Identify a figure. One that was typed once is one input, however many lines read it."""
    label = working.label
    return (label.place, label.name) if label and label.place else working


def formula(working: Working, cell_of: Callable[[Working], str | None]) -> str:
    """Write a working's own formula, in which an operand that has a cell is a reference."""

    def operand(inner: Working, precedence: int) -> str:
        if cell := cell_of(inner):
            return cell
        text = formula(inner, cell_of)
        return f"({text})" if _PRECEDENCE.get(inner.form, precedence) < precedence else text

    if not working.operands:
        return f"{working.value.normalize():f}"
    if precedence := _PRECEDENCE.get(working.form):
        left, right = working.operands
        return f"{operand(left, precedence)}{working.form}{operand(right, precedence + 1)}"
    return working.form.format(*(operand(inner, 0) for inner in working.operands))


def labelled_in(
    workings: Iterable[Working], has_cell: Callable[[Working], bool] = lambda _: False
) -> Iterator[Working]:
    """Give the inputs and named sums that these formulas refer to, from left to right."""
    for working in workings:
        if has_cell(working):
            continue
        yield from [working] if working.label else labelled_in(working.operands, has_cell)


class Figure(NamedTuple):
    working: Working
    places: int | None = None  # that are shown
    is_home: bool = False  # every other use of the working refers to this cell
    form: str | None = None  # a formula in its row's columns, in place of the working's own
    span: int = 0  # the rows beneath it, which its form calls {below}


class GridRow(NamedTuple):
    cells: Mapping[str, object]  # by column: a text or a `Figure`
    style: RowStyle = "plain"


class Grid(NamedTuple):
    title: str
    widths: Mapping[str, int]
    rows: Sequence[GridRow]
    frozen: int = 0


_Homes = Mapping[Hashable, tuple[str, str]]  # a sheet's title, and a cell


def resolved(grids: Sequence[Grid]) -> list[StyledSheet]:
    letters = [_letters(grid) for grid in grids]
    homes = {
        identity(cell.working): (grid.title, f"{own[column]}{number}")
        for grid, own in zip(grids, letters, strict=True)
        for number, row in enumerate(grid.rows, 1)
        for column, cell in row.cells.items()
        if isinstance(cell, Figure) and cell.is_home
    }
    return [
        StyledSheet(
            grid.title,
            [grid.widths[column] for column in own],
            [_row(row, n, grid.title, own, homes) for n, row in enumerate(grid.rows, 1)],
            grid.frozen,
        )
        for grid, own in zip(grids, letters, strict=True)
    ]


def _letters(grid: Grid) -> dict[str, str]:
    """Letter the columns. One that would have nothing under its heading is left out."""
    rows = (row for row in grid.rows if row.style != "header")
    used = {column for row in rows for column, cell in row.cells.items() if cell}
    kept = (column for column in grid.widths if column in used)
    return {column: column_letter(index) for index, column in enumerate(kept)}


def _row(row: GridRow, number: int, title: str, letters: Mapping[str, str], homes: _Homes) -> Row:
    own = {column: f"{letter}{number}" for column, letter in letters.items()}
    figures = {k: cell for k in letters if isinstance(cell := row.cells.get(k), Figure)}
    # A line's formulas refer to its own row where they can, so that it reads from left to right.
    beside = {identity(shown.working): own[column] for column, shown in reversed(figures.items())}

    def at_home(working: Working) -> str | None:
        sheet, cell = homes.get(identity(working), (title, None))
        return cell if sheet == title else f"'{sheet}'!{cell}"

    def nearest(working: Working) -> str | None:
        return beside.get(identity(working)) or at_home(working)

    def written(column: str, figure: Figure) -> str | None:
        working, letter = figure.working, letters[column]
        if figure.form:
            below = f"{letter}{number + 1}:{letter}{number + figure.span}"
            return figure.form.format(below=below, **own)
        for cell in (beside[identity(working)], at_home(working)):
            if cell and cell != own[column] and not figure.is_home:
                return cell
        return formula(working, nearest) if working.operands else None

    numbers = {
        k: Number(cell.working.value, written(k, cell), cell.places, cell.working.is_constant)
        for k, cell in figures.items()
    }
    return Row([numbers.get(k) or str(row.cells.get(k, "")) for k in letters], row.style)


# The columns between a figure as it was typed and the quantity.
STEPS = ("output", "allocation", "share", "times", "distance")
_BY_UNIT: dict[Text, str] = {"%": "share", Words("unit.times"): "times", "km": "distance"}


class Total(NamedTuple):
    stage: str
    term: str | None  # None for the stage itself
    kgco2e: Decimal
    lines: int  # how many rows beneath it it is the rounded sum of
    places: int = 3


class SharedFigure(NamedTuple):
    """A figure that has no cell in a line."""

    working: Working
    label: Label
    line: Line | None  # the first that needs it

    @property
    def section(self) -> str:
        return "worked" if self.working.operands else "typed" if self.label.place else "edition"


class Layout:
    """Decides which figures have their cell in a line, and which on the sheet of inputs."""

    def __init__(self, ledger: Ledger, results: Sequence[OutcomeFigure]) -> None:
        self.outline = list(_outline(ledger))
        self.figures = {
            n: _figures_of(line) for n, line in enumerate(self.outline) if isinstance(line, Line)
        }
        self.in_lines: dict[Hashable, tuple[int, str]] = {}  # by a row of the outline, and a column
        self.shared: dict[Hashable, SharedFigure] = {}
        for index, figures in self.figures.items():
            for column in typed_together(figures):
                # The result's row serves many lines, and a converted cell needs its text beside it.
                if (label := figures[column].label) and label.subject and not label.typed:
                    self.in_lines.setdefault(identity(figures[column]), (index, column))
        sums = [working_of(total.kgco2e) for total in self.outline if isinstance(total, Total)]
        sums += [working_of(result.value) for result in results]
        self._sums = set(map(identity, sums))
        for index, row in enumerate(self.outline):
            if isinstance(row, Line):
                self._share(list(self.figures[index].values()), row)
            elif not row.lines:
                self._share(working_of(row.kgco2e).operands, None)
        for result in results:
            self._share(working_of(result.value).operands, None)

    def _has_cell(self, working: Working) -> bool:
        return any(identity(working) in cells for cells in (self.in_lines, self.shared, self._sums))

    def _share(self, workings: Sequence[Working], line: Line | None) -> None:
        """Find the figures beneath these that have no cell yet, each after those that it needs."""
        for working in labelled_in(workings, self._has_cell):
            assert working.label
            self._share(working.operands, line)
            self.shared[identity(working)] = SharedFigure(working, working.label, line)


def _outline(ledger: Ledger) -> Iterator[Total | Line]:
    for key, stage in ledger.stages.items():
        if not isinstance(stage, Itemised):
            yield Total(key, None, stage.kgco2e, 0)
            continue
        is_one_sum = len(stage.terms) == 1
        yield Total(key, None, stage.kgco2e, len(stage.lines) if is_one_sum else 0, stage.places)
        for term, kgco2e in stage.terms.items():
            lines = stage.of(term)
            if not is_one_sum:
                yield Total(key, term, kgco2e, len(lines), stage.places)
            yield from lines


def _figures_of(line: Line) -> dict[str, Working]:
    """Give a line's figures by their columns, from the one that it starts with to its factor."""
    quantity, measures = working_of(line.activity.quantity), line.activity.measures
    used = list(labelled_in([quantity]))
    steps = {_BY_UNIT[unit]: working_of(value) for value, unit in measures if unit in _BY_UNIT}
    if measures and not steps:
        steps["times"] = working_of(measures[-1].value)
    steps |= {
        working.label.name: working
        for working in used
        if working.label and working.label.name in STEPS
    }
    taken = set(map(identity, labelled_in(steps.values())))
    coefficient = working_of(line.coefficient)
    is_from_pct = coefficient.form == "/" and coefficient.operands[1].value == HUNDRED
    return {
        "typed": next((working for working in used if identity(working) not in taken), quantity),
        **{column: steps[column] for column in STEPS if column in steps},
        "quantity": quantity,
        "coefficient": coefficient.operands[0] if is_from_pct else working_of(line.coefficient_pct),
        "factor": working_of(line.factor.value),
    }


def typed_together(figures: dict[str, Working]) -> dict[str, Place]:
    """Give the cells of the figures that were typed in the row which the quantity comes from.

    That is an inventory's row if there is one, since only its figures have a subject.
    """
    labels = {column: figure.label for column, figure in figures.items() if figure.label}
    cells = {column: label.place for column, label in labels.items() if label.place}
    of_quantity = [column for column in cells if column in ("typed", *STEPS)]
    first = min(of_quantity, key=lambda column: not labels[column].subject, default=None)
    row = first and cells[first].records_around()[0]
    return {column: cell for column, cell in cells.items() if cell.records_around()[0] == row}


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
