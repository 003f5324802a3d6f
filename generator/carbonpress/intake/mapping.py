"""NAME.map.yaml, which says how to read the table NAME beside it."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, Schema, column
from carbonpress.intake.numbers import Whole
from carbonpress.intake.values import Choice, Text, flag, folded
from carbonpress.intake.yaml_files import Setting, read_yaml_file, record_from, scalar, settings_in

MAPPING_SUFFIX = ".map.yaml"
_DECIMAL = Choice({".": ("point", "句点"), ",": ("comma", "逗号")})


@dataclass(kw_only=True)
class MappingOptions(Record):
    sheet: str | None = column("工作表", Text())
    header_row: int | None = column("表头行", Whole(1, 10_000))
    transposed: bool = column("转置", flag, default=False)
    decimal: str | None = column("小数点", _DECIMAL)


class MappedText(NamedTuple):
    text: str
    place: Place


class TableMapping(NamedTuple):
    options: MappingOptions
    columns: Mapping[str, MappedText] = {}
    constants: Mapping[str, MappedText] = {}
    units: Mapping[str, MappedText] = {}
    several: Mapping[str, MappedText] = {}
    fill_down: Sequence[str] = ()
    ignore: Sequence[str] = ()  # folded headers
    values: Mapping[str, Mapping[str, str]] = {}


_NESTED = TableMapping._fields[1:]
NO_MAPPING = TableMapping(MappingOptions(origin=Origin(Place(""))))


def mapping_path(table: Path) -> Path:
    return table.with_name(table.stem + MAPPING_SUFFIX)


def mapping_beside(table: Path, schema: Schema, problems: Problems) -> TableMapping:
    path = mapping_path(table)
    # A broken link is an error, not "no mapping".
    if not os.path.lexists(path) or (settings := read_yaml_file(path, problems)) is None:
        return NO_MAPPING
    nested = {setting.key: setting for setting in settings if setting.key in _NESTED}
    plain = [setting for setting in settings if setting.key not in nested]
    if (options := record_from(MappingOptions, plain, Place(str(path)), problems)) is None:
        return NO_MAPPING
    reader = _Reader(schema, problems)
    return TableMapping(options, **{key: reader.read(setting) for key, setting in nested.items()})


class _Reader(NamedTuple):
    schema: Schema
    problems: Problems

    def read(self, setting: Setting) -> Any:
        key, node, place = setting
        if key == "ignore":
            return list(map(folded, self._texts(setting)))
        if key == "fill_down":
            return [name for text in self._texts(setting) if (name := self._field(text, place))]
        if key == "several" and isinstance(node, yaml.ScalarNode):
            return dict.fromkeys(self.schema.columns, self._mapped(setting))
        read = self._words if key == "values" else self._mapped
        inner = settings_in(node, place, self.problems)
        return {name: read(own) for own in inner if (name := self._field(own.key, own.place))}

    def _words(self, setting: Setting) -> dict[str, str]:
        words = settings_in(setting.node, setting.place, self.problems)
        return {word.key: self._mapped(word).text for word in words}

    def _field(self, key: str, place: Place) -> str | None:
        if (name := self.schema.field_for(key)) is None:
            said = self.schema.say_unknown(key)
            self.problems.error(place, "{said} Rename it, or delete it", said=said)
        return name

    def _mapped(self, setting: Setting) -> MappedText:
        cell = scalar(setting.node)
        if cell.fault:
            self.problems.error(setting.place, "found {fault}; expected a value", fault=cell.fault)
        return MappedText(cell.text, setting.place)

    def _texts(self, setting: Setting) -> list[str]:
        node = setting.node
        items = node.value if isinstance(node, yaml.SequenceNode) else [node]
        return [self._mapped(setting._replace(node=item)).text for item in items]
