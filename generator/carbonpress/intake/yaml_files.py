"""Flat YAML settings as a record. Values stay text until a column parses them: 0123 is "0123"."""

import re
from dataclasses import replace
from typing import TypeVar

import yaml

from carbonpress.core.problems import Origin, Place, Problems
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.records import read_record
from carbonpress.intake.sheets import Cell

R = TypeVar("R", bound=Record)


def read_yaml_record(record: type[R], text: str, place: Place, problems: Problems) -> R | None:
    pairs = _pairs(text, place, problems)
    if pairs is None:
        return None
    schema = schema_of(record)
    cells: dict[str, Cell] = {}
    lines: dict[str, int] = {}
    for key, value in pairs:
        line = key.start_mark.line + 1
        here = replace(place, line=line)
        name = schema.field_for(str(key.value))
        if name is None:
            schema.report_unknown(str(key.value), here, problems)
        elif name in lines:
            template = "{name} is also given on line {other}; keep one of them"
            problems.error(here, template, name=name, other=lines[name])
        else:
            cells[name], lines[name] = _cell(value, text), line
    return read_record(record, cells, Origin(place, lines=lines), problems)


def _pairs(text: str, place: Place, problems: Problems) -> list[tuple[yaml.Node, yaml.Node]] | None:
    try:
        root = yaml.compose(text, Loader=yaml.SafeLoader)
    except (yaml.YAMLError, RecursionError) as error:
        mark = getattr(error, "problem_mark", None)
        problems.error(
            replace(place, line=mark.line + 1 if mark else None),
            "is not valid YAML ({reason}); put quotes round a value that holds : # or {{",
            reason=getattr(error, "problem", "unreadable"),
        )
        return None
    if root is None:
        return []
    if not isinstance(root, yaml.MappingNode) or not all(
        isinstance(key, yaml.ScalarNode) for key, _ in root.value
    ):
        problems.error(place, 'expected lines of "name: value", with a plain colon and a space')
        return None
    return list(root.value)


def _cell(node: yaml.Node, text: str) -> Cell:
    if not isinstance(node, yaml.ScalarNode):
        return Cell(fault="a list or mapping (put text that starts with [ or { in quotes)")
    if not node.value and re.match(r" *#\w", text[node.end_mark.index :]):
        return Cell(fault="a comment (put a value that starts with # in quotes)")
    return Cell() if node.tag.endswith(":null") else Cell.of(node.value)
