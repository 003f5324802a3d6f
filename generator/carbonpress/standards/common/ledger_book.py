"""The ledger as a workbook that recalculates: the method is run again on traced figures."""

from collections.abc import Callable, Container, Hashable, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple
from unicodedata import normalize

from carbonpress.core.decimals import HUNDRED, ZERO, places_of, rounding
from carbonpress.core.ledger import Itemised, Line, Text, Words, noted
from carbonpress.core.problems import Place, Problems
from carbonpress.core.workings import Label, Working, working_of
from carbonpress.intake.sheets import column_letter
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.spreadsheets import Numeric, Row, RowStyle, StyledSheet, styled_bytes
from carbonpress.standards.common.documents import translator_of
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.tracing import traced_edition, traced_submission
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


def labelled_in(workings: Iterable[Working], placed: Container[Hashable] = ()) -> Iterator[Working]:
    """Give the inputs and named sums that these formulas refer to, and that have no cell yet."""
    for working in workings:
        if identity(working) not in placed:
            yield from [working] if working.label else labelled_in(working.operands, placed)


class Figure(NamedTuple):
    """A cell whose formula is not yet written. Every input and named sum has one home."""

    working: Working
    places: int | None = None  # that are shown
    is_home: bool = False  # every other use of the working refers to this cell
    form: str | None = None  # a formula in its row's columns, in place of the working's own
    span: int = 0  # the rows beneath it, which its form calls {below}
    line: Line | None = None  # that it is part of


_Homes = Mapping[Hashable, tuple[str, str]]  # a sheet's title, and a cell
_QUOTED = ("file", "sheet", "as_typed")  # a verifier must find these as they are


def with_formulas(sheets: list[StyledSheet], translate: Callable[[str], str]) -> list[StyledSheet]:
    """Turn each `Figure` into a `Numeric`, and translate each text."""
    sheets = [_without_empty_columns(sheet) for sheet in sheets]
    homes = {
        identity(cell.working): (sheet.title, _address(sheet, column, number))
        for sheet in sheets
        for number, row in enumerate(sheet.rows, 1)
        for column, cell in row.cells.items()
        if isinstance(cell, Figure) and cell.is_home
    }

    def rows_of(sheet: StyledSheet) -> Iterator[Row]:
        for number, (cells, style) in enumerate(sheet.rows, 1):
            texts = {k: cell for k, cell in cells.items() if isinstance(cell, str)}
            said = {k: translate(text) for k, text in texts.items() if k not in _QUOTED}
            yield Row(texts | said | _numbers(sheet, number, homes), style)

    return [sheet._replace(rows=list(rows_of(sheet))) for sheet in sheets]


def _without_empty_columns(sheet: StyledSheet) -> StyledSheet:
    rows = (row for row in sheet.rows if row.style != "header")
    used = {column for row in rows for column, cell in row.cells.items() if cell}
    return sheet._replace(widths={k: width for k, width in sheet.widths.items() if k in used})


def _address(sheet: StyledSheet, column: str, number: int) -> str:
    return f"{column_letter(list(sheet.widths).index(column))}{number}"


def _numbers(sheet: StyledSheet, number: int, homes: _Homes) -> dict[str, Numeric]:
    """Write the formulas of one row."""
    cells = sheet.rows[number - 1].cells
    figures = {k: cells[k] for k in sheet.widths if isinstance(cells.get(k), Figure)}
    own = {column: _address(sheet, column, number) for column in figures}
    # A line's formulas refer to its own row where they can, so that it reads from left to right.
    beside = {identity(shown.working): own[column] for column, shown in reversed(figures.items())}

    def at_home(working: Working) -> str | None:
        title, cell = homes.get(identity(working), (sheet.title, None))
        return cell if title == sheet.title else f"'{title}'!{cell}"

    def nearest(working: Working) -> str | None:
        return beside.get(identity(working)) or at_home(working)

    def written(column: str, figure: Figure) -> str | None:
        if figure.form:
            below = ":".join(_address(sheet, column, number + n) for n in (1, figure.span))
            return figure.form.format(below=below, **own)
        for cell in (beside[identity(figure.working)], at_home(figure.working)):
            if cell and cell != own[column] and not figure.is_home:
                return cell
        return formula(figure.working, nearest) if figure.working.operands else None

    return {
        k: Numeric(cell.working.value, written(k, cell), cell.places, cell.working.is_constant)
        for k, cell in figures.items()
    }


# The columns between a figure as it was typed and the quantity.
STEPS = ("output", "allocation", "share", "times", "distance")
_BY_UNIT: dict[Text, str] = {"%": "share", Words("unit.times"): "times", "km": "distance"}


def _figures_of(line: Line) -> dict[str, Working]:
    """Give a line's figures by their columns, from the one that it starts with to its factor."""
    quantity, measures = working_of(line.activity.quantity), line.activity.measures
    used = list(labelled_in([quantity]))
    steps = {_BY_UNIT[unit]: working_of(value) for value, unit in measures if unit in _BY_UNIT}
    if measures and not steps:
        steps["times"] = working_of(measures[-1].value)
    named = {working.label.name: working for working in used if working.label}
    steps |= {column: named[column] for column in STEPS if column in named}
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
    for key in (*own, f"fact.{path[-1]}", f"tyre.fact.{path[-1]}"):
        if key in t.catalogue and (subject or "{item}" not in t.catalogue[key]):
            return t(key, item=subject and say(subject, t))
    return name


def _unit_of(label: Label, line: Line | None, t: Messages) -> str:
    usual = next((unit for ending, unit in _UNITS.items() if label.name.endswith(ending)), "")
    if label.unit or not line:
        return unit_in_words(label.unit or usual, t)
    return usual.format(unit_in_words(line.activity.unit, t))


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


class Workbook:
    """A product's three sheets. Its method is run again, on traced figures."""

    def __init__(self, standard: AnyHooks, product: AnyProduct, content: str, t: Messages) -> None:
        self.product, self.content, self.t = product, content, t
        traced = traced_submission(product.submission)
        edition = traced_edition(product.assessment.edition, standard.editions)
        assessment = standard.evaluate(traced, edition, Problems())
        assert assessment, "the same figures gave one before"
        self.ledger, self.outcome = assessment.ledger, standard.ledger_outcome(traced, assessment)
        self.placed: set[Hashable] = set()  # the figures that have a home so far

    def as_bytes(self, *, preview: bool) -> bytes:
        product, t = self.product, self.t
        marks = {"pack.preview_notice": preview, "ledger_about.sample": product.row.sample}
        notices = [t(key) for key in marks if marks[key]]
        title = t("ledger_about.preview_title" if preview else "ledger_about.title")
        guide = [Row({"result": text}, "note") for text in t.under("ledger_guide").values()]
        lines = self._lines()
        rows = [*self._heading(notices), Row({}), *self._results(), Row({}), *guide]
        sheets = [StyledSheet(title, _RESULT, rows), lines, self._inputs([*lines.rows, *rows])]
        translate = cache(translator_of(product)) if t.language == "en" else str
        footer = "  ".join((product.report_no, *notices))
        return styled_bytes(with_formulas(sheets, translate), footer)

    def _heading(self, notices: Sequence[str]) -> Iterator[Row]:
        product, t = self.product, self.t
        yield Row({"result": t("ledger_about.heading")}, "title")
        yield from (Row({"result": notice}, "notice") for notice in notices)
        dated = "statement.dated" if product.row.is_private else "fact.rated_on"
        facts = {
            "ledger_about.product": product.row.name,
            "ledger_about.maker": product.maker_names[-1],
            "ledger_about.id": product.id,
            "ledger_about.report_no": product.report_no,
            dated: product.rated_on and product.rated_on.isoformat(),
        }
        yield from (Row({"result": t(k), "now": fact}, "fact") for k, fact in facts.items() if fact)

    def _results(self) -> Iterator[Row]:
        t = self.t
        yield self._header(_RESULT)
        for key, stage in self.ledger.stages.items():
            yield _compared(self._stage_name(key), Figure(working_of(stage.kgco2e), 3), "kgCO₂e")
        for result in self.outcome.results:
            figure = self._home(working_of(result.value), result.places)
            row = _compared(_name_of(result.name, result.subject, t), figure, result.unit)
            yield row._replace(style="stage") if result.is_headline else row
        if omitted := t("site.comma").join(map(t, self.outcome.omissions)):
            yield Row({"result": t("explain.omitted", name=omitted)}, "note")

    def _lines(self) -> StyledSheet:
        rows = []
        for result in (result for result in self.outcome.results if result.is_headline):
            name = _name_of(result.name, None, self.t)
            figure = Figure(working_of(result.value), result.places)
            rows.append(Row({"name": name, "typed": figure, "typed_unit": result.unit}, "headline"))
        rows.append(self._header(_LINES))
        body = [row for key in self.ledger.stages for row in self._stage(key)]
        return StyledSheet(self.t("ledger_about.lines"), _LINES, rows + body, frozen=len(rows))

    def _stage(self, key: str) -> Iterator[Row]:
        stage, lines = self.ledger.stages[key], self.ledger.lines(key)
        places, terms = (stage.places, stage.terms) if isinstance(stage, Itemised) else (3, {})

        def total(name: str, kgco2e: Decimal, style: RowStyle, span: int) -> Row:
            form = rounding(places).format("SUM({below})") if span else None
            figure = self._home(working_of(kgco2e), places)._replace(form=form, span=span)
            return Row({"name": name, "kgco2e": figure}, style)

        is_one_sum = len(terms) == 1
        yield total(self._stage_name(key), stage.kgco2e, "stage", len(lines) if is_one_sum else 0)
        for term, kgco2e in terms.items():
            if not is_one_sum:
                name = self.t.catalogue.get(f"ledger.term.{term}", term)
                yield total(name, kgco2e, "term", len(stage.of(term)))
            yield from map(self._line, stage.of(term))

    def _line(self, line: Line) -> Row:
        t, workings, form = self.t, _figures_of(line), _EMISSIONS
        places, figures = typed_together(workings), {}
        for column, working in workings.items():
            label = working.label
            # The result's row serves many lines, and a converted cell needs its text beside it.
            is_own = column in places and label and label.subject and not label.typed
            is_long = column == "quantity" and abs(working.value) >= _SMALL
            figures[column] = Figure(working, 3 if is_long else _places_for(working), line=line)
            if is_own and identity(working) not in self.placed:
                figures[column] = self._home(working, figures[column].places)
        if self.outcome.may_be_recycled(line):
            # The factor starts as the virgin one, so that a share alone promises no saving.
            for column, value in {"tried_share": ZERO, "tried_factor": line.factor.value}.items():
                figures[column] = self._home(Working(value, label=Label(column)))
            form = _WITH_TRIAL
        part = line.part and self.ledger.part_names.get(line.part, line.part)
        texts = {"name": line.name, "part": part, "supplier": line.supplier}
        texts |= {"data_source": line.activity.source, "factor_source": line.factor.source}
        label, unit = workings["typed"].label, unit_in_words(line.activity.unit, t)
        cells = {
            **{column: say(text, t) for column, text in texts.items() if text},
            **self._place_in_words(*places.values()),
            "typed_unit": _unit_of(label, line, t) if label else unit,
            "unit": unit,
            "kgco2e": Figure(working_of(line.kgco2e), 3, form=form),
        }
        return Row(cells | figures)

    def _inputs(self, others: Sequence[Row]) -> StyledSheet:
        """List the figures that these rows need, and that have no home among them."""
        sections: dict[str, list[Row]] = {"typed": [], "edition": [], "worked": []}

        def add(workings: Sequence[Working], line: Line | None) -> None:
            for working in labelled_in(workings, self.placed):
                label = working.label
                assert label
                add(working.operands, line)  # so each comes after those that it needs
                key = "worked" if working.operands else "typed" if label.place else "edition"
                sections[key].append(self._input(working, label, line))

        for cell in (cell for row in others for cell in row.cells.values()):
            if isinstance(cell, Figure) and not cell.form:
                add(cell.working.operands if cell.is_home else [cell.working], cell.line)
        rows, edition = [self._header(_INPUTS)], self.product.assessment.edition.id
        for key, own in sections.items():
            title = self.t(f"ledger_section.{key}", edition=edition)
            rows += [Row({"figure": title}, "stage"), *own] if own else []
        return StyledSheet(self.t("ledger_about.inputs"), _INPUTS, rows, frozen=1)

    def _input(self, working: Working, label: Label, line: Line | None) -> Row:
        subject, t = label.subject, self.t
        if line and not (subject or label.place):
            subject = noted(line.name, line.part if isinstance(line.part, Words) else None)
        cells = {
            "figure": _name_of(label.name, subject, t),
            "value": self._home(working, _places_for(working)),
            "unit": _unit_of(label, line, t),
            "as_typed": label.typed,
            "source": label.source and say(label.source, t),
        }
        return Row(cells | (self._place_in_words(label.place) if label.place else {}))

    def _home(self, working: Working, places: int | None = None) -> Figure:
        self.placed.add(identity(working))
        return Figure(working, places, is_home=True)

    def _header(self, columns: dict[str, int]) -> Row:
        return Row({key: self.t(f"ledger_column.{key}") for key in columns}, "header")

    def _stage_name(self, key: str) -> str:
        t = self.t
        return t.catalogue.get(f"{self.outcome.stage_names}.{key}") or t(f"ledger.term.{key}")

    def _place_in_words(self, *places: Place) -> dict[str, str | None]:
        """Give the file, the sheet and the cells of places that lie in one row."""

        def cell(place: Place) -> str:
            if place.row and place.column:
                return f"{place.column}{place.row}"
            number = place.row or place.line
            return self.t("ledger_about.row", n=number) if number else place.column or ""

        if not places:
            return {}
        file, cells = _named_from(self.content, places[0].file), dict.fromkeys(map(cell, places))
        return {"file": file, "sheet": places[0].sheet, "cell": ", ".join(cells)}


def _places_for(working: Working) -> int | None:
    """Cut a quotient short. Any other figure shows the digits that it has."""
    is_endless = working.operands and places_of(working.value.normalize()) > _MOST_PLACES
    return _MOST_PLACES if is_endless and abs(working.value) >= _SMALL else None


def _compared(name: str, figure: Figure, unit: str) -> Row:
    """Set a live figure beside the one that the report gives, which no change moves."""
    value, places = figure.working.value, figure.places
    reported = Figure(Working(value), places)
    change = Figure(working_of(0), places, form=f"ROUND({{now}}-{{reported}},{places})")
    return Row(dict(zip(_RESULT, (name, figure, reported, change, unit), strict=True)))
