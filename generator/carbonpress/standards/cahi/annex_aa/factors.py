"""Table AA.6: the maker's own factors."""

from dataclasses import replace
from typing import Any

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.factors import freight_mode
from carbonpress.intake.values import folded
from carbonpress.standards.cahi.annex_aa.layout import FACTOR_UNITS
from carbonpress.standards.cahi.annex_aa.lines import FormEntry, FormLine
from carbonpress.standards.cahi.forms.inventory import Entry, factor_per
from carbonpress.standards.common.checks import report_repeat
from carbonpress.standards.common.inventories.lines import GRADES, leaves_unit_in_doubt
from carbonpress.standards.common.tracing import typed

_OWN_CATEGORY = {"maintenance": "维保", "recycling": "资源化"}
_CATEGORIES_APART = ("再生材料", *_OWN_CATEGORY.values())
_MODES = {"水运": "水路", "海运": "水路", "空运": "航空"}


class Factors:
    """The rows of sheet AA.6, which give each entry of the same name its factor."""

    def __init__(self, lines: list[FormLine], problems: Problems) -> None:
        self._problems = problems
        self._used: set[tuple[str, str]] = set()
        self._first_units: dict[tuple[str, str], str] = {}
        self._lines: dict[tuple[str, str], FormLine] = {}
        self._empty: dict[tuple[str, str], FormLine] = {}
        for line in lines:
            if line.sound and line.factor is None and not any(getattr(line, n) for n in GRADES):
                self._empty.setdefault(self._key(line.category, line.item), line)
                continue
            first = self._lines.setdefault(self._key(line.category, line.item), line)
            if first is not line:
                report_repeat(line, "item", first, problems)

    def has(self, category: str, name: str) -> bool:
        return self._key(category, name) in self._lines

    def applied(self, entry: FormEntry) -> FormEntry:
        if entry.kind == "verified_part" or entry.pcf_file:
            return entry
        places, changes = dict(entry.origin.fields), dict[str, Any]()
        category, names = _OWN_CATEGORY.get(entry.kind), [entry.mode or entry.item]
        names += filter(None, [entry.mode and freight_mode(entry.mode)])
        if line := self._take(category, *names):
            changes = {name: getattr(line, name) for name in ("factor", *GRADES)}
            is_given = line.factor is not None or not line.sound
            changes["factor_source"] = line.data_source if is_given else None
            changes["factor_unit"] = self._unit(line, replace(entry, factor=line.factor))
            places |= {name: line.origin.at(name) for name in ("factor", "factor_unit", *GRADES)}
            places["factor_source"] = line.origin.at("data_source")
        elif line := self._empty.get(self._key(category, names[-1])):
            changes["asked_unit"] = line.factor_unit or FACTOR_UNITS.get(line.item)
            places["factor"] = line.origin.at("factor")
        if entry.recycled_pct:
            changes |= self._recycled(entry, places)
        return replace(entry, origin=Origin(entry.origin.place, places), **changes)

    def _recycled(self, entry: Entry, places: dict[str, Place]) -> dict[str, Any]:
        """Give the factor for a recycled share, and add its cells to `places`."""
        if line := self._take("再生材料", entry.item):
            stated, place = line.factor_unit or "kg", line.origin.at("factor_unit")
            given = typed(line, "factor", "recycled_factor")
            factor = line.factor and factor_per(given, stated, "kg", place, self._problems)
            places["recycled_factor"] = line.origin.at("factor")
            places["recycled_factor_source"] = line.origin.at("data_source")
            return {"recycled_factor": factor, "recycled_factor_source": line.data_source}
        share = entry.origin.at("recycled_pct")
        places |= dict.fromkeys(("recycled_factor", "recycled_factor_source"), share)
        template = N_(
            'a recycled share needs its own factor; give 碳足迹因子 and 数据来源 for "{name}" '
            "under 再生材料 on sheet AA.6"
        )
        self._problems.error(share, template, name=entry.item)
        return {}

    def report_unused(self) -> None:
        for key, line in self._lines.items():
            if key not in self._used and line.factor is not None:
                template = N_('no line is named "{found}", so this factor is not used')
                place = line.origin.at("item")
                self._problems.doubt(
                    place,
                    template,
                    "unused_factor",
                    line.factor,
                    of_item=line.item,
                    found=line.item,
                )

    def _unit(self, line: FormLine, entry: Entry) -> str | None:
        """Find a factor's unit. It is on another sheet, so it need not follow its line's."""
        if unit := line.factor_unit or FACTOR_UNITS.get(line.item):
            return unit
        if line.factor is None or entry.mode or entry.kind == "maintenance":
            return None
        if leaves_unit_in_doubt(entry):
            self._problems.error(
                line.origin.at("factor"),
                '{other} is in "{unit}"; say what this factor is for under 因子单位, '
                "like kgCO2e/{unit}",
                other=entry.origin.place,
                unit=entry.unit,
            )
        return self._first_units.setdefault(self._key(line.category, line.item), entry.unit)

    def _take(self, category: str | None, *names: str) -> FormLine | None:
        """Find the line that has the first of these names that any has."""
        keys = (self._key(category, name) for name in names)
        if key := next((each for each in keys if each in self._lines), None):
            self._used.add(key)
        return key and self._lines[key]

    @staticmethod
    def _key(category: str | None, name: str) -> tuple[str, str]:
        bare = folded(name).removesuffix("运输")
        return category or "" if category in _CATEGORIES_APART else "", _MODES.get(bare, bare)
