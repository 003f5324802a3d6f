"""A record declares its columns. Headers are matched to them, and cells are parsed by them."""

import difflib
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields
from datetime import datetime
from decimal import Decimal
from functools import cache, lru_cache, partial
from typing import Any, ClassVar, Literal, NamedTuple, TypeVar, cast, get_args

from carbonpress.core.problems import N_, Origin, Phrase, Place, Problems, figure_in, phrase
from carbonpress.core.release import Release
from carbonpress.core.workings import Kept, Label, Working
from carbonpress.intake.files import TABLE, Limits
from carbonpress.intake.numbers import Count, Notation, Number, read_number
from carbonpress.intake.sheets import EMPTY, UNSEEN, Cell
from carbonpress.intake.units import converted, is_same_unit, is_unit, units_in
from carbonpress.intake.values import ExpectedError, confirmations, flag, folded, is_blank, moment

_BRACKETS = re.compile(r"[(\[【〔{<]([^()\[\]【】〔〕{}<>]*)[)\]】〕}>]")
_FOOTNOTE_MARK = re.compile(r"(?<![ms米])[²³]|(?<!⁻)[⁰¹⁴-⁹①-⑳]")
_DASHES = "-—–－"
_FIGURE_AND_UNIT = re.compile(r"([-\d.,]+) ?([^\d\s.,].*)")
_MOST_SUGGESTED = 6
_LONGEST_HEADER = 70
_REMARKS = ("必填", "选填", "可选", "required", "optional", "")

Shown = Literal["everywhere", "beside", "report", "nowhere"]  # in public
SecretKind = Literal[
    "contact", "person", "signer", "address", "reference", "supplier", "source", "evidence"
]


@dataclass(kw_only=True, slots=True)
class Record:
    """Never changed once read. Not frozen only because that triples the time to make one."""

    # Other usual headers for each field, between commas.
    synonyms: ClassVar[Mapping[str, str]] = {}
    file_limits: ClassVar[Limits] = TABLE
    needs_rows: ClassVar[bool] = False  # where an empty table would be taken to list nothing

    origin: Origin
    # False where a cell was unreadable: its field is then empty, and nothing may be worked out.
    sound: bool = True

    def cells_shown(self, shown: Shown) -> dict[str, Any]:
        return {name: getattr(self, name) for name in schema_of(type(self)).shown[shown]}


R = TypeVar("R", bound=Record)


class Column(NamedTuple):
    chinese: str
    parse: Callable[[str], object]
    required: bool = False
    last: bool = False  # in a blank table, after the columns that a subclass adds
    shown: Shown = "nowhere"
    secret: SecretKind | None = None  # what it holds, if other text must not repeat it either
    is_input: bool = True  # to a result: a change in it after issue needs a revision

    @property
    def unit(self) -> str | None:
        """None where the column is not a number."""
        return self.parse.unit if isinstance(self.parse, Number) else None

    @property
    def header(self) -> str:
        return f"{self.chinese}({self.unit})" if self.unit else self.chinese

    def takes(self, unit: str) -> bool:
        return self.unit is not None and converted(Decimal(1), unit, self.unit) is not None


def column(chinese: str, parse: Callable[[str], object], default: Any = None, **more: Any) -> Any:
    """Declare a field that is read from the column with its name, or with this Chinese one."""
    return field(default=default, metadata={"column": Column(chinese, parse, **more)})


public = partial(column, shown="everywhere")  # pages, data, certificates and the register
reported = partial(column, shown="report")  # a report's public copy, with secrets masked
for_export = partial(column, last=True, is_input=False)  # only `export` reads it
editorial = partial(for_export, shown="beside")  # shown as it is now, even after issue


@dataclass(kw_only=True, slots=True)
class ConfirmableRecord(Record):
    """A row or line in which someone can say that an unusual figure was checked."""

    confirmed: tuple[str, ...] | None = column("已核实", confirmations, last=True)


class HeaderMatch(NamedTuple):
    name: str
    unit: str | None = None  # as the header states it
    by_synonym: bool = False


class Schema:
    def __init__(self, record: type[Record]) -> None:
        self.columns: dict[str, Column] = {
            member.name: member.metadata["column"] for member in fields(record) if member.metadata
        }
        self.required = [name for name, declared in self.columns.items() if declared.required]
        self.shown = {
            where: [name for name, column in self.columns.items() if column.shown == where]
            for where in get_args(Shown)
        }
        self.secrets = {name: own.secret for name, own in self.columns.items() if own.secret}
        self._own = {
            folded(spelling): name
            for name, declared in self.columns.items()
            for spelling in (name, declared.header, declared.chinese)
        }
        synonyms = {
            folded(spelling): name
            for name, spellings in record.synonyms.items()
            if name in self.columns  # a base class may list a column that only some kinds have
            for spelling in spellings.split(",")
        }
        self._spellings = synonyms | self._own

    def match(self, header: str) -> HeaderMatch | None:
        text = unicodedata.normalize("NFKC", _FOOTNOTE_MARK.sub("", header)).strip(" *:?")
        stated = [note.strip() for note in _BRACKETS.findall(text) if folded(note) not in _REMARKS]
        base = folded(_BRACKETS.sub("", text))
        if name := self._spellings.get(folded(text)):
            return HeaderMatch(name, None, folded(text) not in self._own)
        name = self._spellings.get(base)
        if name and len(stated) <= 1 and all(map(is_unit, stated)):
            return HeaderMatch(name, stated[0] if stated else None, base not in self._own)
        if not any(map(str.isalpha, text)) or len(text) > _LONGEST_HEADER:
            return None  # the search that follows is slow
        # A unit that simply follows: curb_mass_t, 整备质量/kg
        for cut in () if stated else range(len(base) - 1, 0, -1):
            name, unit = self._spellings.get(base[:cut]), base[cut:].lstrip("/,:")
            if name and self.columns[name].takes(unit):
                return HeaderMatch(name, unit, base[:cut] not in self._own)
        # Or one that stands anywhere else: curb weight in lb, kWh battery
        for unit, rest in units_in(text, is_unit):
            base = folded(re.sub(r"\bin\b|[(),]", "", rest))
            if (name := self._spellings.get(base)) and self.columns[name].takes(unit):
                return HeaderMatch(name, unit, base not in self._own)
        return None

    def field_for(self, header: str) -> str | None:
        match = self.match(header)
        return match.name if match else None

    def label(self, name: str) -> str:
        return f"{name} ({self.columns[name].chinese})"

    def likeliest(self, header: str) -> list[str]:
        """List the columns that a header fits equally well: 续航里程 fits four ranges."""
        text = unicodedata.normalize("NFKC", header)
        base = folded(_BRACKETS.sub("", text))[:_LONGEST_HEADER]
        units = list(filter(is_unit, _BRACKETS.findall(text)))
        holding = {name for spelling, name in self._spellings.items() if base in spelling}
        holding = {name for name in holding if all(map(self.columns[name].takes, units))}
        if len(base) > 1 and 1 < len(holding) <= _MOST_SUGGESTED:
            return [name for name in self.columns if name in holding]
        typed = folded(header)[:_LONGEST_HEADER]
        close = difflib.get_close_matches(typed, self._own, n=1, cutoff=0.65)
        close = close or difflib.get_close_matches(typed, self._spellings, n=1, cutoff=0.8)
        if not close:
            return []
        fits, nearest = dict.fromkeys(self.columns, 0.0), self._spellings[close[0]]
        for spelling, name in self._spellings.items():
            fits[name] = max(fits[name], difflib.SequenceMatcher(None, spelling, typed).ratio())
        return [name for name, fit in fits.items() if fit == fits[nearest]][:_MOST_SUGGESTED]

    def say_unknown(self, header: str) -> Phrase:
        known = [n if header.isascii() else self.columns[n].header for n in self.likeliest(header)]
        if not known:
            return phrase('"{header}" is unknown.', header=header)
        template = N_('"{header}" is unknown; did you mean {known}?')
        return phrase(template, header=header, known=" / ".join(known))


schema_of = cast(Callable[[type[Record]], Schema], cache(Schema))


@dataclass(kw_only=True, slots=True)
class ReleasedRecord(ConfirmableRecord):
    draft: bool = column("草稿", flag, default=False)
    publish_at: datetime | None = column("发布时间", moment)

    @property
    def release(self) -> Release:
        return Release(self.draft, self.publish_at)


def read_record(
    record: type[R],
    cells: Mapping[str, Cell],
    origin: Origin,
    problems: Problems,
    notations: Mapping[str, Notation] | None = None,
    sound: bool = True,
) -> R | None:
    """Parse cells as a record. None only if a required one is unusable; see `Record.sound`."""
    schema, notations = schema_of(record), notations or {}
    problems = problems.for_step()
    units = cells.get("unit", EMPTY).text, cells.get("factor_unit", EMPTY).text
    values: dict[str, Any] = {}
    for name, cell in cells.items():
        if cell.caveat and (cell.caveat, name) != (UNSEEN, "quantity"):  # a hidden 0 is none too
            report_ambiguous(origin.at(name), cell, cell.caveat, problems)
        if cell.fault:
            problems.error(origin.at(name), "found {fault}; expected a value", fault=cell.fault)
        elif cell.text:
            try:
                value, caveat = _parsed(schema, name, cell, notations.get(name), units)
            except ExpectedError as error:
                template = N_('found "{found}"; expected {expected}')
                problems.error(origin.at(name), template, found=_excerpt(cell), expected=error)
                continue
            if value is not None:
                values[name] = value
            if caveat:
                report_ambiguous(origin.at(name), cell, caveat, problems)
    confirm_figures(record, values.get("confirmed", ()), origin.place, problems)
    absent = [name for name in schema.required if name not in values]
    if absent:
        _report_absent(absent, cells, schema, origin, problems)
        problems.left_out[origin.place] = {name: cell.text for name, cell in cells.items()}
        return None
    return record(origin=origin, sound=sound and not problems.has_errors, **values)


def confirm_figures(
    record: type[Record], texts: Iterable[str], place: Place, problems: Problems
) -> None:
    for figure in filter(None, map(figure_in, texts)):
        problems.confirm(place, figure)  # it may name a column of a table that this names
        if own := schema_of(record).field_for(str(figure.name)):
            problems.confirm(place, figure._replace(name=own))


def _report_absent(
    names: list[str], cells: Mapping[str, Cell], schema: Schema, origin: Origin, problems: Problems
) -> None:
    in_table = origin.place.row or origin.place.column
    empty = N_("{name} is empty; fill it in, or if it means the one above, use `fill_down`")
    for name in names:
        cell = cells.get(name, EMPTY)
        has_no_column = in_table and name not in origin.fields  # told once, at the header
        if not (cell.fault or has_no_column) and _is_empty(cell.text):
            template = empty if in_table else N_("{name} is needed")
            problems.error(origin.at(name), template, name=schema.label(name))


def report_ambiguous(place: Place, cell: Cell, caveat: Phrase, problems: Problems) -> None:
    """Report a cell. Its value is still read, since an issued row's hash was made from that."""
    template = N_('found "{found}", which is ambiguous: {caveat}')
    problems.ambiguity(place, template, found=_excerpt(cell), caveat=caveat)


def _is_empty(text: str) -> bool:
    """Say whether a cell is blank, or a dash that kept its unit, as in MIIT's `-L`."""
    return is_blank(text) or (text[0] in _DASHES and is_unit(text.lstrip(_DASHES)))


@lru_cache(maxsize=65536)  # most cells of a long table repeat another in their column
def _parsed(
    schema: Schema, name: str, cell: Cell, notation: Notation | None, units: tuple[str, str]
) -> tuple[object, Phrase | None]:
    if _is_empty(cell.text):
        return None, None
    parse, notation = schema.columns[name].parse, notation or Notation()
    if not isinstance(parse, Number):
        return parse(cell.text), None
    if cell.numeric and notation.decimal != ".":
        notation = notation._replace(decimal=".")
    figure = cell.text if parse.unit else _figure_of(name, cell.text, *units)
    value, caveat = read_number(figure, parse, notation)
    if isinstance(parse, Count):
        return int(value), caveat
    if not figure.replace(",", "").startswith(str(value)):  # a ledger shows that 1880 was 1.88 t
        value = Kept.of(value, Working(value, label=Label(name, typed=cell.text)))
    return value, caveat


def _figure_of(name: str, text: str, unit: str, factor_unit: str) -> str:
    """Drop the unit from an inventory's quantity or factor, if its line gives that same unit."""
    if name.endswith("factor"):
        unit = factor_unit or f"kg/{unit}"
    parts = _FIGURE_AND_UNIT.fullmatch(text) if unit else None
    return parts[1] if parts and is_same_unit(parts[2], unit) else text


def _excerpt(cell: Cell) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in cell.text[:41])
    return printable if len(printable) <= 40 else printable[:40] + "…"


def report_repeats(
    records: Iterable[R], name: str, key: Callable[[R], Hashable], cure: Phrase, problems: Problems
) -> None:
    """Report an error for each record whose key an earlier one has, naming both."""
    first: dict[Hashable, R] = {}
    for record in records:
        earlier = first.setdefault(key(record), record)
        if earlier is not record:
            problems.error(
                record.origin.at(name),
                'the {name} "{value}" is also that of {other}; {cure}',
                name=name,
                value=getattr(record, name) or key(record),
                other=earlier.origin.place,
                cure=cure,
            )


def as_text(value: object) -> str:
    """Write a cell's value so that its column reads it back."""
    if isinstance(value, tuple):
        return ";".join(value)
    return f"{value:f}" if isinstance(value, Decimal) else "yes" if value is True else str(value)


def cells_of(record: Record) -> dict[str, str]:
    """Give only what is filled in, so that a column added in a later release changes nothing."""
    columns = schema_of(type(record)).columns
    values = ((name, getattr(record, name)) for name, column in columns.items() if column.is_input)
    return {
        name: as_text(value)
        for name, value in values
        if value is not None and value is not False and value not in ("", ())
    }


def record_from(record: type[R], cells: Mapping[str, str]) -> R:
    """Read back what `cells_of` wrote."""
    known = {name: Cell(text) for name, text in cells.items() if name in schema_of(record).columns}
    found = read_record(record, known, Origin(Place("attachment")), Problems())
    if found is None:
        raise ValueError(cells)
    return found


class ConfidentialCell(NamedTuple):
    kind: SecretKind
    text: str
    place: Place


def confidential_cells(records: Iterable[Record]) -> Iterator[ConfidentialCell]:
    """Give each confidential text once, from the first record that holds it."""
    seen = set()
    for record in records:
        for name, kind in schema_of(type(record)).secrets.items():
            if (text := getattr(record, name)) and (kind, text) not in seen:
                seen.add((kind, text))
                yield ConfidentialCell(kind, text, record.origin.at(name))
