"""A filled-in workbook as a plain inventory's entries, with its totals shared by vehicle (A.7)."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain, pairwise
from typing import Any, NamedTuple

from carbonpress.core.decimals import KG_PER_TONNE, ZERO, plain, total
from carbonpress.core.ledger import Line, Measure
from carbonpress.core.problems import N_, Origin, Phrase, Place, Problems, bilingual, phrase
from carbonpress.core.workings import kept, named
from carbonpress.intake.columns import Record, column
from carbonpress.intake.factors import GRADE, GRADES
from carbonpress.intake.layout import HIDDEN, Table
from carbonpress.intake.numbers import Distance, Number, Share
from carbonpress.intake.sheets import Cell, Row, Sheet
from carbonpress.intake.tables import Rows
from carbonpress.intake.units import converted, for_each
from carbonpress.intake.values import Choice, Text, folded, freight_mode, is_amount, prose
from carbonpress.standards.cahi import forms
from carbonpress.standards.cahi.annex_aa import layout
from carbonpress.standards.cahi.annex_aa.layout import FACTOR_UNITS, FORMS, Block, Form, as_printed
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms import VehicleLine, VehicleRow, VehicleSubmission
from carbonpress.standards.cahi.terms import PARTS
from carbonpress.standards.common.checks import agrees, report_repeat, settle
from carbonpress.standards.common.inventory import Kind
from carbonpress.standards.common.tracing import typed

_MISSING = N_('the heading "{found}" is missing; keep the headings of the blank workbook')
_OPTIONAL = {"因子单位", "供应商碳足迹文件", "是否须填"}  # an older workbook lacks these columns
_CELLS_IN_A_TITLE_ROW = 2  # the title, and one in a column that the maker added
_GROUPS = {name for form in FORMS.values() for name in form.details}
_LABELS = [label for form in FORMS.values() for label in chain(*form.details.values())]
_UPKEEP = {
    "轮胎更换次数": "轮胎",
    "非动力蓄电池更换次数": "非动力蓄电池",
    "制冷剂加注次数": "制冷剂",
    "润滑剂更换次数": "润滑剂",
}
_TOTALS = ("material", "processing", "cut_off", "production")  # blocks that the output divides
_FREIGHT_OF = {"material": "inbound", "processing": "inbound", "production": "plant_freight"}
_FIGURES = ("quantity", "distance_km", "factor", "mass_kg", "recycled_pct", "amount")
_VEHICLE = re.compile(r".*(车|车辆|suv|mpv|vehicles?|cars?)|", re.I)
_PART_NAMES = [name for names in PARTS.values() for name in names]
_OWN_CATEGORY = {"maintenance": "维保", "recycling": "资源化"}
_MODES = {"水运": "水路", "海运": "水路", "空运": "航空"}


@dataclass(kw_only=True)
class FormLine(Record):
    """Any row of any block. The standard heads the same thing differently from table to table."""

    synonyms = {  # noqa: RUF012
        "item": "产品类型,物料类型,能源类型,废弃物类型,运输类型,使用阶段,报废拆解使用能源类型,"
        "回收过程材料类型,数据类型",
        "part": "所属部件",
        "quantity": "用量,件数,质量",
        "distance_km": "平均运输距离",
        "factor": "单件碳足迹(kgCO2e)",
    }

    block: str = ""  # its key
    category: str | None = column("类别", Text())
    part: str | None = column("部件", Choice(PARTS))
    item: str = column("名称", Text(), default="")
    unit: str = column("单位", Text(longest=12), default="")
    quantity: Decimal | None = column("数量", Number())
    data_source: str | None = column("数据来源", prose)
    mode: str | None = column("运输方式", Text())
    distance_km: Decimal | None = column("运输距离", Distance())
    recycled_pct: Decimal | None = column("再生比例", Share())
    use_pct: Decimal | None = column("使用系数", Number("%", least=100, most=1000))
    supplier: str | None = column("供应商", Text())
    pcf_file: str | None = column("供应商碳足迹文件", prose)
    process: str | None = column("工序", Text())
    mass_kg: Decimal | None = column("零部件质量", Number("kg"))
    vehicle_t: Decimal | None = column("质量(t)", Number())
    tonne_km: Decimal | None = column("分销运输", Number("t·km"))
    factor_unit: str | None = column("因子单位", Text(longest=30))
    factor: Decimal | None = column("碳足迹因子", Number(least=None))
    factor_source: str | None = column("核证来源", prose)
    amount: Decimal | None = column("每次用量", Number())
    allocation: Decimal | None = column("分配系数", Number(most=1))
    time_grade: int | None = column("时间代表性", GRADE)
    technology_grade: int | None = column("技术代表性", GRADE)
    geography_grade: int | None = column("地理代表性", GRADE)


@dataclass(kw_only=True)
class FormEntry(VehicleLine):
    is_from_form = True

    asked_unit: str | None = None  # of its factor, where AA.6 has an empty row for that
    # How its quantity was allocated: divided among this many vehicles, then times this share.
    output: Decimal = Decimal(1)
    allocation: Decimal | None = None

    def label(self, name: str) -> Phrase:
        heading = self.origin.at(name).heading
        return bilingual(heading, heading) if heading else super().label(name)

    def called(self, kind: Kind) -> Phrase:
        return phrase("this row")

    def report_no_factor(self, refusal: str, problems: Problems) -> None:
        if "factor" not in self.origin.fields:
            refusal = N_(
                'the protocol has no default factor for "{name}"; add a row of that name '
                "on sheet AA.6, with 碳足迹因子, 数据来源 and 因子单位"
            )
        # As a phrase, the name keeps this error from being summed up with others like it.
        name = self.mode or self.item
        problems.error(self.factor_cell, refusal, name=bilingual(name, name))
        unit = self.asked_unit
        if unit and not self.mode and for_each(Decimal(1), unit, self.unit) is None:
            self.report_other_unit(unit, problems)


def is_annex_aa(sheets: list[Sheet]) -> bool:
    return any(map(layout.version_of, sheets))


def detail(sheet: Sheet, label: str) -> tuple[Place, Cell] | None:
    """Find one of the producer's details, if filled in, in the cell to the right of its label."""
    label, groups = as_printed(label, sheet), {as_printed(name, sheet) for name in _GROUPS}
    for number, row in sheet.rows:
        for index, (left, cell) in enumerate(pairwise(row), start=1):
            if left.text == label and cell and cell.text not in groups:
                return sheet.cell_place(number, index), cell
    return None


def faulty_places(problems: Problems) -> set[Place]:
    errors = (problem for problem in problems if problem.severity == "error")
    return {error.place for error in errors if not error.is_waivable}


def read_annex_aa(
    sheets: list[Sheet], row: VehicleRow, edition: Edition, problems: Problems
) -> list[VehicleLine]:
    read = [list(_read_sheet(sheet, problems)) for sheet in sheets]
    faulty = faulty_places(problems)
    is_whole = all(place.column for place in faulty)  # else a block is unread
    factors = FactorSheet([line for line in chain(*read) if line.block == "factor"], problems)
    entries: list[VehicleLine] = []
    for sheet, lines in zip(sheets, read, strict=True):
        journeys = (_with_distance(line, typed(row, "curb_mass_kg"), problems) for line in lines)
        filled = [line for line in journeys if _is_filled(line, factors, faulty)]
        has_totals = any(line.block in _TOTALS for line in filled)
        made = _vehicles_made(sheet, lines, is_whole, problems) if has_totals else Decimal(1)
        entries += [factors.applied(entry) for line in filled for entry in _entries(line, made)]
        stated = [line for line in lines if _is_overruled(line)]
        _check_overruled(stated, row, edition, problems)
        # A sheet that is not needed may be hidden.
        has_figures = filled or stated or any(line.factor is not None for line in lines)
        if sheet.hidden and (has_figures or any(detail(sheet, label) for label in _LABELS)):
            problems.waivable_error(sheet.place, HIDDEN)
    if is_whole:
        factors.report_unused()
    return entries


def _read_sheet(sheet: Sheet, problems: Problems) -> Iterator[FormLine]:
    form, version = FORMS.get(sheet.place.sheet or ""), layout.version_of(sheet)
    if form is None or version != as_printed(layout.VERSION, sheet):
        if form or version:
            template = N_('expected one of the sheets AA.1 to AA.6, marked "{version}"')
            problems.error(sheet.place, template, version=layout.VERSION)
        return
    heading, blocks = _split_at_titles(form, sheet)
    found = [block for block, _ in blocks]
    for block in form.blocks:
        if block not in found and block.key != "questions":  # which an older workbook lacks
            problems.error(sheet.place, _MISSING, found=block.title)
    if form.blocks[0] in found:
        _check_outside_blocks(heading, _LABELS, sheet, problems)
    for block, rows in blocks:
        if block.key == "questions":
            _check_outside_blocks(rows, block.rows, sheet, problems)
        elif rows:
            table = Table(sheet, rows[0], rows[1:], takes_mapping=False)
            yield from _read_block(block, table, problems)


def _split_at_titles(form: Form, sheet: Sheet) -> tuple[list[Row], list[tuple[Block, list[Row]]]]:
    """Give the rows above the first title, and those of each block, however many were added."""
    titles = {folded(as_printed(block.title, sheet)): block for block in form.blocks}
    heading: list[Row] = []
    blocks: list[tuple[Block, list[Row]]] = []
    for number, row in sheet.rows:
        titled = [titles[folded(cell.text)] for cell in row if folded(cell.text) in titles]
        if titled and sum(map(bool, row)) <= _CELLS_IN_A_TITLE_ROW:
            blocks.append((titled[0], []))
        else:
            (blocks[-1][1] if blocks else heading).append((number, row))
    return heading, blocks


def _read_block(block: Block, table: Table, problems: Problems) -> Iterator[FormLine]:
    table = layout.in_chinese(table) if layout.is_english(table.sheet) else table
    present = {folded(cell.text) for cell in table.header[1]} | _OPTIONAL
    absent = [name for name in (*block.headers, *block.added) if folded(name) not in present]
    for name in absent:
        problems.error(table.sheet.record_place(table.header[0]), _MISSING, found=name)
    part = category = None
    for line in () if absent else Rows(FormLine, table, problems, quiet=True):
        if block.groups:  # the form names a part or a category once, merged or not
            part, category = line.part or part, line.category or category
        yield replace(line, block=block.key, part=line.part or part, category=category)


def _check_outside_blocks(
    rows: list[Row], labels: Iterable[str], sheet: Sheet, problems: Problems
) -> None:
    """Report a line with a figure among the details or the questions, where none is read."""
    printed = {as_printed(label, sheet) for label in labels}
    for number, row in rows:
        texts = [cell.text for cell in row if cell]
        has_amount = any(is_amount(text.split()[0]) for text in texts[1:] if text)
        if has_amount and printed.isdisjoint(texts):
            template = N_("this line is outside every block, so it is not read; move it into one")
            problems.waivable_error(sheet.record_place(number), template)


def _is_filled(line: FormLine, factors: "FactorSheet", faulty: set[Place]) -> bool:
    """Say whether a row gives an entry. A figure that could not be read counts."""
    cells = (line.origin.at(name) for name in _FIGURES if name in line.origin.fields)
    is_unread = not line.sound and not faulty.isdisjoint(cells)
    if line.block == "use":
        given = is_unread or line.quantity is not None or line.amount is not None
        return line.item in _UPKEEP and (given or _key("维保", _UPKEEP[line.item]) in factors.given)
    has_figure = is_unread or line.pcf_file or any(getattr(line, name) for name in _FIGURES)
    return bool(has_figure) and line.block not in ("output", "factor")


def _is_overruled(line: FormLine) -> bool:
    """A.5.1: the mass, the consumption and the lifetime come from the row and the protocol."""
    is_consumption = line.block == "use" and line.item not in _UPKEEP
    return bool(line.quantity if is_consumption else line.vehicle_t)


def _check_overruled(
    stated: list[FormLine], row: VehicleRow, edition: Edition, problems: Problems
) -> None:
    kwh, km = row.electricity_kwh_per_100km, edition.lifetime.km
    used = {
        "百公里电耗": kwh,
        "百公里能耗": row.fuel_l_per_100km,
        "寿命里程": km,
        "生命周期消耗电量": kwh and kwh * km / 100,
    }
    for line in stated:
        name, given, ours = "quantity", line.quantity, used.get(line.item)
        if line.vehicle_t:
            name, given = "vehicle_t", line.vehicle_t
            ours = (row.curb_mass_kg or ZERO) / KG_PER_TONNE
        if given and not (ours and agrees(given, ours, 3)):
            template = N_("found {found}, which is not used; the row and the protocol give {used}")
            place = line.origin.at(name)
            problems.warning(place, template, found=given, used=plain(ours) if ours else "—")


def _with_distance(line: FormLine, kerb_kg: Decimal, problems: Problems) -> FormLine:
    """Take the distance from AA.3's mass × distance, or check that the two agree."""
    if not line.tonne_km or not line.sound:
        return line
    tonnes = typed(line, "vehicle_t") or kerb_kg / KG_PER_TONNE
    place = line.origin.at("tonne_km")
    if line.distance_km is None and tonnes:
        origin = Origin(line.origin.place, {**line.origin.fields, "distance_km": place})
        return replace(line, distance_km=kept(typed(line, "tonne_km") / tonnes), origin=origin)
    if line.distance_km is None:
        problems.error(place, "with no kerb mass this gives no distance; fill in the distance")
    elif tonnes:
        settle(line, "tonne_km", tonnes * line.distance_km, 0, phrase("mass × distance"), problems)
    return line


def _vehicles_made(
    sheet: Sheet, lines: list[FormLine], is_whole: bool, problems: Problems
) -> Decimal:
    """Count the vehicles made. After an error, the figure returned is never published."""
    outputs = [line for line in lines if line.block == "output"]
    given = [line for line in outputs if line.quantity]
    if not given and (all(line.sound for line in outputs) if outputs else is_whole):
        place = outputs[0].origin.at("quantity") if outputs else sheet.place
        problems.error(place, "the output is needed, to turn totals into amounts for one vehicle")
    counts = [_count(line, problems) for line in given]
    if len(counts) > 1 and all(counts):
        template = N_("the outputs are added, and the totals shared equally among {count} vehicles")
        place, count = given[-1].origin.at("quantity"), total(counts)
        problems.doubt(place, template, "vehicles_made", count, count=plain(count))
    return named(total(counts), "output") or Decimal(1)


def _count(line: FormLine, problems: Problems) -> Decimal:
    # 辆 counts only vehicles, so it may follow a model's name; 台 counts engines too.
    is_model = line.unit.endswith("辆") and not any(name in line.item for name in _PART_NAMES)
    if not is_model and not _VEHICLE.fullmatch(line.item):
        template = N_(
            'found "{found}"; expected whole vehicles, in 辆. '
            "Take any other product's share out of the totals, and remove its row"
        )
        problems.error(line.origin.at("item"), template, found=line.item)
        return ZERO
    count = converted(typed(line, "quantity", "output"), line.unit, "辆")
    if count is None:
        template = N_('found "{found}"; expected the output in 辆, 千辆 or 万辆')
        problems.error(line.origin.at("unit"), template, found=line.unit)
    return count or ZERO


def _entries(line: FormLine, vehicles: Decimal) -> Iterator[FormEntry]:
    """Give a row's entry for one vehicle, and then one for its freight."""
    block, at = line.block, line.origin.at

    def entry(kind: str, *copied: str, cells: Mapping[str, Place] = {}, **own: Any) -> FormEntry:
        own |= {name: getattr(line, name) for name in ("sound", "data_source", "supplier", *copied)}
        origin = Origin(line.origin.place, {**line.origin.fields, **cells})
        return FormEntry(kind=kind, origin=origin, **own)

    output = vehicles if block in _TOTALS else Decimal(1)
    quantity = None if line.quantity is None else kept(typed(line, "quantity") / output)
    if block == "distribution":
        yield entry(block, "distance_km", mode=line.item, cells={"mode": at("item")})
    elif block == "use":
        item, cells = _UPKEEP[line.item], {"changes": at("quantity"), "quantity": at("amount")}
        unit = "kg" if line.amount is not None and item in ("制冷剂", "润滑剂") else ""
        amounts = {"changes": line.quantity, "quantity": line.amount}
        yield entry("maintenance", item=item, unit=unit, cells=cells, **amounts)
    elif block == "verified_part":
        copied = ("part", "item", "factor", "factor_source", "mass_kg", "pcf_file")
        yield entry(block, *copied, quantity=quantity, unit="件")
    else:
        if quantity is not None and line.allocation is not None:
            quantity = kept(quantity * typed(line, "allocation"))
        part = line.part or ("other" if block == "processing" else None)
        both = ("item", "unit", "process", "allocation")
        values: dict[str, Any] = {"quantity": quantity, "part": part, "output": kept(output)}
        yield entry(block, *both, "recycled_pct", "use_pct", "pcf_file", **values)
        if block in _FREIGHT_OF and (line.distance_km or line.mode):
            yield entry(_FREIGHT_OF[block], *both, "mode", "distance_km", **values)


def _key(category: str | None, name: str) -> tuple[str, str]:
    """Identify a factor. Only in three categories does a name mean something else."""
    bare = folded(name).removesuffix("运输")
    is_apart = category in ("再生材料", "维保", "资源化")
    return str(category) if is_apart else "", _MODES.get(bare, bare)


class FactorSheet:
    """The rows of sheet AA.6, which give each entry of the same name its factor."""

    def __init__(self, lines: list[FormLine], problems: Problems) -> None:
        self.problems = problems
        self.given: dict[tuple[str, str], FormLine] = {}
        self.empty: dict[tuple[str, str], FormLine] = {}
        self.first_units: dict[Place, str] = {}  # of the first entry that each row served
        for line in lines:
            key = _key(line.category, line.item)
            if line.sound and line.factor is None and not any(getattr(line, n) for n in GRADES):
                self.empty.setdefault(key, line)
            elif self.given.setdefault(key, line) is not line:
                report_repeat(line, "item", self.given[key], problems)
        self.unused = dict(self.given)

    def applied(self, entry: FormEntry) -> FormEntry:
        if entry.kind == "verified_part" or entry.pcf_file:
            return entry
        places, changes = dict(entry.origin.fields), dict[str, Any]()
        category, name = _OWN_CATEGORY.get(entry.kind), entry.mode or entry.item
        usual_name = freight_mode(entry.mode or "") or name
        if line := self._take(category, name) or self._take(category, usual_name):
            changes = {name: getattr(line, name) for name in ("factor", *GRADES)}
            is_given = line.factor is not None or not line.sound
            changes["factor_source"] = line.data_source if is_given else None
            changes["factor_unit"] = self._unit(line, replace(entry, factor=line.factor))
            places |= {name: line.origin.at(name) for name in ("factor", "factor_unit", *GRADES)}
            places["factor_source"] = line.origin.at("data_source")
        elif line := self.empty.get(_key(category, usual_name)):
            changes["asked_unit"] = line.factor_unit or FACTOR_UNITS.get(line.item)
            places["factor"] = line.origin.at("factor")
        if entry.recycled_pct:
            changes |= self._recycled(entry, places)
        return replace(entry, origin=Origin(entry.origin.place, places), **changes)

    def _recycled(self, entry: VehicleLine, places: dict[str, Place]) -> dict[str, Any]:
        """Give the factor for a recycled share, and add its cells to `places`."""
        if line := self._take("再生材料", entry.item):
            stated, place = line.factor_unit or "kg", line.origin.at("factor_unit")
            given = typed(line, "factor", "recycled_factor")
            factor = line.factor and forms.factor_per(given, stated, "kg", place, self.problems)
            places["recycled_factor"] = line.origin.at("factor")
            places["recycled_factor_source"] = line.origin.at("data_source")
            return {"recycled_factor": factor, "recycled_factor_source": line.data_source}
        share = entry.origin.at("recycled_pct")
        places |= dict.fromkeys(("recycled_factor", "recycled_factor_source"), share)
        template = N_(
            'a recycled share needs its own factor; give 碳足迹因子 and 数据来源 for "{name}" '
            "under 再生材料 on sheet AA.6"
        )
        self.problems.error(share, template, name=entry.item)
        return {}

    def report_unused(self) -> None:
        for line in self.unused.values():
            if line.factor is not None:
                template = N_('no line is named "{found}", so this factor is not used')
                place, said = line.origin.at("item"), phrase(template, found=line.item)
                self.problems.doubt(place, said, "unused_factor", line.factor, of_item=line.item)

    def _unit(self, line: FormLine, entry: VehicleLine) -> str | None:
        """Find a factor's unit. It is on another sheet, so it need not follow its line's."""
        if unit := line.factor_unit or FACTOR_UNITS.get(line.item):
            return unit
        if line.factor is None or entry.mode or entry.kind == "maintenance":
            return None
        if entry.leaves_unit_in_doubt:
            template = N_(
                '{other} is in "{unit}"; say what this factor is for under 因子单位, '
                "like kgCO2e/{unit}"
            )
            place = line.origin.at("factor")
            self.problems.error(place, template, other=entry.origin.place, unit=entry.unit)
        return self.first_units.setdefault(line.origin.place, entry.unit)

    def _take(self, category: str | None, name: str) -> FormLine | None:
        self.unused.pop(_key(category, name), None)
        return self.given.get(_key(category, name))


class Allocation(NamedTuple):
    outputs: dict[str, Decimal]  # for each stage whose totals were divided, among how many vehicles
    shares: list[Decimal]  # the maker's coefficients that lines were multiplied by, from the least


def allocation_of(vehicle: VehicleSubmission) -> Allocation:
    entries = [record for record in vehicle.records if isinstance(record, FormEntry)]
    outputs = {
        forms.KINDS[entry.kind].stage: entry.output for entry in entries if entry.output != 1
    }
    shares = {entry.allocation for entry in entries if entry.allocation is not None}
    return Allocation(outputs, sorted(share for share in shares if share != 1))


def with_shares(lines: Iterable[Line], entries: Iterable[VehicleLine]) -> Iterator[Line]:
    """Give each entry's line, for a table, the whole quantity and the share of it that counts."""
    for line, entry in zip(lines, entries, strict=True):
        share, activity = isinstance(entry, FormEntry) and entry.allocation, line.activity
        if share and share != 1:
            measures = Measure(activity.quantity / share, activity.unit), Measure(share * 100, "%")
            activity = activity._replace(measures=measures)
        yield line._replace(activity=activity)
