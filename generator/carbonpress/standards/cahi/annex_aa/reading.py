"""A filled-in workbook as the same entries that a plain inventory gives."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from carbonpress.core.decimals import total
from carbonpress.core.problems import Origin, Problems
from carbonpress.intake.sheets import Sheet
from carbonpress.intake.values import folded
from carbonpress.standards.cahi.annex_aa.layout import FORMS, UPKEEP, VERSION, VERSION_PREFIX
from carbonpress.standards.cahi.annex_aa.lines import FormLine, read_blocks
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.common.inventory import GRADES

_OWN_CATEGORY = {"maintenance": "维保", "recycling": "资源化"}
_CATEGORIES_APART = ("再生材料", *_OWN_CATEGORY.values())
_FREIGHT_OF = {"material": "inbound", "processing": "inbound", "production": "plant_freight"}
_MODES = {"水运": "水路", "海运": "水路", "空运": "航空"}


@dataclass(frozen=True)
class FilledForm:
    entries: list[Entry]
    stated: list[FormLine]  # figures that the vehicle's row overrules


def is_annex_aa(sheets: list[Sheet]) -> bool:
    return any(_version(sheet) for sheet in sheets)


def _version(sheet: Sheet) -> str | None:
    marks = (cell.text for _, row in sheet.rows[:5] for cell in row)
    return next((text for text in marks if text.startswith(VERSION_PREFIX)), None)


def read_annex_aa(sheets: list[Sheet], problems: Problems) -> FilledForm:
    blocks: list[tuple[str, str, list[FormLine]]] = []
    for sheet in sheets:
        form = next((each for each in FORMS if each.name == sheet.place.sheet), None)
        if form and _version(sheet) == VERSION:
            blocks += [(form.name, b.key, lines) for b, lines in read_blocks(form, sheet, problems)]
        elif form or _version(sheet):
            template = 'expected one of the sheets AA.1 to AA.6, marked "{version}"'
            problems.error(sheet.place, template, version=VERSION)
    factors = _Factors(
        [line for _, key, lines in blocks if key == "factor" for line in lines], problems
    )
    outputs = {name: lines for name, key, lines in blocks if key == "output"}
    entries, stated = [], []
    for name, key, lines in blocks:
        if key in ("output", "factor"):
            continue
        stated += [
            e
            for e in lines
            if e.vehicle_t or (key == "use" and e.item not in UPKEEP and e.quantity)
        ]
        filled = [line for line in lines if _is_filled(key, line, factors)]
        per = (
            _output(outputs[name], filled, problems)
            if name in outputs and key != "verified_part"
            else 1
        )
        entries += [
            factors.applied(e) for line in filled for e in _entries(key, line, Decimal(per))
        ]
    factors.report_unused()
    return FilledForm(entries, stated)


def _is_filled(key: str, line: FormLine, factors: "_Factors") -> bool:
    if not line.sound:
        return False
    if key == "use":
        given = line.quantity is not None or line.amount is not None
        return line.item in UPKEEP and (given or factors.has("维保", UPKEEP[line.item]))
    figures = (line.quantity, line.distance_km, line.factor, line.mass_kg, line.recycled_pct)
    return any(figures)


def _output(lines: list[FormLine], filled: list[FormLine], problems: Problems) -> Decimal:
    """A.7: a plant's totals are shared among the vehicles that it made."""
    made = total(line.quantity for line in lines if line.quantity)
    if filled and not made:
        place = lines[0].origin.at("quantity") if lines else filled[0].origin.place
        problems.error(place, "the output is needed, to turn totals into amounts for one vehicle")
    return made or Decimal(1)


def _entries(key: str, line: FormLine, output: Decimal) -> Iterator[Entry]:
    quantity = None if line.quantity is None else line.quantity / output
    common: dict[str, Any] = {
        "origin": line.origin,
        "data_source": line.data_source,
        "supplier": line.supplier,
    }
    amount: dict[str, Any] = {"item": line.item, "quantity": quantity, "unit": line.unit}
    if key == "distribution":
        yield Entry(kind=key, mode=line.item, distance_km=line.distance_km, **common)
    elif key == "use":
        item = UPKEEP[line.item]
        unit = "kg" if line.amount is not None and item in ("制冷剂", "润滑剂") else ""
        yield Entry(
            kind="maintenance",
            item=item,
            changes=line.quantity,
            quantity=line.amount,
            unit=unit,
            **common,
        )
    elif key == "verified_part":
        verified = {
            "factor": line.factor,
            "factor_source": line.factor_source,
            "mass_kg": line.mass_kg,
        }
        yield Entry(kind=key, part=line.part, **{**amount, **verified, "unit": "件"}, **common)
    else:
        if quantity is not None and line.allocation is not None:
            amount["quantity"] = quantity * line.allocation
        where: dict[str, Any] = {
            "part": line.part or ("other" if key == "processing" else None),
            "process": line.process,
        }
        yield Entry(
            kind=key,
            recycled_pct=line.recycled_pct,
            use_pct=line.use_pct,
            **amount,
            **where,
            **common,
        )
        if key in _FREIGHT_OF and (line.distance_km or line.mode):
            yield Entry(
                kind=_FREIGHT_OF[key],
                mode=line.mode,
                distance_km=line.distance_km,
                **amount,
                **where,
                **common,
            )


class _Factors:
    """Table AA.6, matched to lines by name."""

    def __init__(self, lines: list[FormLine], problems: Problems) -> None:
        self._problems = problems
        self._used: set[tuple[str, str]] = set()
        self._lines: dict[tuple[str, str], FormLine] = {}
        for line in lines:
            if line.factor is None and not any(getattr(line, name) for name in GRADES):
                continue
            if (
                first := self._lines.setdefault(self._key(line.category, line.item), line)
            ) is not line:
                template = '"{found}" is also on row {other}; keep one line for it'
                problems.error(
                    line.origin.at("item"), template, found=line.item, other=first.origin.place.row
                )

    def has(self, category: str, name: str) -> bool:
        return self._key(category, name) in self._lines

    def applied(self, entry: Entry) -> Entry:
        if entry.kind == "verified_part":
            return entry
        places, changes = dict(entry.origin.fields), dict[str, Any]()
        if line := self._take(_OWN_CATEGORY.get(entry.kind), entry.mode or entry.item):
            changes = {name: getattr(line, name) for name in ("factor", *GRADES)}
            changes["factor_source"] = line.data_source if line.factor is not None else None
            places |= {name: line.origin.at(name) for name in ("factor", *GRADES)}
            places["factor_source"] = line.origin.at("data_source")
        if entry.recycled_pct and (line := self._take("再生材料", entry.item)):
            changes |= {"recycled_factor": line.factor, "recycled_factor_source": line.data_source}
            places["recycled_factor_source"] = line.origin.at("data_source")
        return replace(entry, origin=Origin(entry.origin.place, places), **changes)

    def report_unused(self) -> None:
        for key, line in self._lines.items():
            if key not in self._used and line.factor is not None:
                template = 'no line is named "{found}", so this factor is not used'
                self._problems.warning(line.origin.at("item"), template, found=line.item)

    def _take(self, category: str | None, name: str) -> FormLine | None:
        self._used.add(key := self._key(category, name))
        return self._lines.get(key)

    @staticmethod
    def _key(category: str | None, name: str) -> tuple[str, str]:
        bare = folded(name).removesuffix("运输")
        return category or "" if category in _CATEGORIES_APART else "", _MODES.get(bare, bare)
