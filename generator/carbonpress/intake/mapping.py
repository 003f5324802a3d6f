"""NAME.map.yaml, which says how to read the table NAME beside it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import yaml

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.columns import Record, Schema, column
from carbonpress.intake.numbers import Whole
from carbonpress.intake.values import Choice, Text, flag
from carbonpress.intake.yaml_files import Setting, read_yaml_file, record_from, scalar, settings_in

MAPPING_SUFFIX = ".map.yaml"
_DECIMAL = Choice({".": ("point", "句点"), ",": ("comma", "逗号")})
_BY_FIELD = ("columns", "constants", "units", "several")


@dataclass(kw_only=True)
class Options(Record):
    sheet: str | None = column("工作表", Text())
    header_row: int | None = column("表头行", Whole(1, 10_000))
    transposed: bool = column("转置", flag, default=False)
    decimal: str | None = column("小数点", _DECIMAL)


@dataclass(frozen=True)
class Given:
    text: str
    place: Place


@dataclass
class TableMapping:
    options: Options
    columns: dict[str, Given] = field(default_factory=dict)
    constants: dict[str, Given] = field(default_factory=dict)
    units: dict[str, Given] = field(default_factory=dict)
    several: dict[str, Given] = field(default_factory=dict)
    fill_down: list[str] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)
    values: dict[str, dict[str, str]] = field(default_factory=dict)


def mapping_path(table: Path) -> Path:
    return table.with_name(table.stem + MAPPING_SUFFIX)


def read_mapping(path: Path, schema: Schema, problems: Problems) -> TableMapping | None:
    if (settings := read_yaml_file(path, problems)) is None:
        return None
    nested = {s.key: s for s in settings if s.key in (*_BY_FIELD, "fill_down", "ignore", "values")}
    plain = [setting for setting in settings if setting.key not in nested]
    if (options := record_from(Options, plain, Place(str(path)), problems)) is None:
        return None
    mapping, reader = TableMapping(options), _Reader(schema, problems)
    for key, setting in nested.items():
        if key == "ignore":
            mapping.ignore = reader.texts(setting)
        elif key == "fill_down":
            mapping.fill_down = [
                n for t in reader.texts(setting) if (n := reader.field(t, setting.place))
            ]
        elif key == "values":
            mapping.values = {
                name: {
                    setting.key: reader.text(setting)
                    for setting in settings_in(s.node, s.place, problems)
                }
                for name, s in reader.by_field(setting)
            }
        elif key == "several" and isinstance(setting.node, yaml.ScalarNode):
            mapping.several = dict.fromkeys(
                schema.columns, Given(reader.text(setting), setting.place)
            )
        else:
            given = {name: Given(reader.text(s), s.place) for name, s in reader.by_field(setting)}
            setattr(mapping, key, given)
    return mapping


@dataclass(frozen=True)
class _Reader:
    schema: Schema
    problems: Problems

    def field(self, key: str, place: Place) -> str | None:
        if (name := self.schema.field_for(key)) is None:
            template = N_('"{found}" is not one of our columns; the nearest is {known}')
            self.problems.error(place, template, found=key, known=self.schema.nearest(key) or "—")
        return name

    def by_field(self, setting: Setting) -> Iterator[tuple[str, Setting]]:
        for each in settings_in(setting.node, setting.place, self.problems):
            if name := self.field(each.key, each.place):
                yield name, each

    def text(self, setting: Setting) -> str:
        cell = scalar(setting.node)
        if cell.fault:
            self.problems.error(setting.place, "found {fault}; expected a value", fault=cell.fault)
        return cell.text

    def texts(self, setting: Setting) -> list[str]:
        nodes = (
            setting.node.value if isinstance(setting.node, yaml.SequenceNode) else [setting.node]
        )
        return [self.text(setting._replace(node=node)) for node in nodes]
