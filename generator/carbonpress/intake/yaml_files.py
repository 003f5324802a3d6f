"""YAML with its places. Values stay text until a column parses them: 0123 is "0123"."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import yaml
from yaml.scanner import ScannerError

from carbonpress.core.problems import N_, Origin, Place, Problems, phrase
from carbonpress.intake.columns import R, read_record, schema_of
from carbonpress.intake.files import read_text
from carbonpress.intake.sheets import EMPTY, Cell, text_cell
from carbonpress.intake.values import between_semicolons, names

_MOST_LEVELS, _MOST_ALIASES = 10, 50
# Text pasted from a web page or typed in a Chinese input method has spaces that YAML does not know.
_LINE_START = re.compile(r"^[ \u00a0\u3000]*(?:\w+:[\u00a0\u3000])?", re.M)
_PLAIN_SPACES = str.maketrans({"\u00a0": " ", "\u3000": "  "})


class Setting(NamedTuple):
    key: str
    node: yaml.Node
    place: Place


def read_yaml_file(path: Path, problems: Problems) -> list[Setting] | None:
    text = read_text(path, problems)
    return None if text is None else read_yaml(text, Place(str(path)), problems)


def as_record(
    record: type[R], settings: list[Setting], place: Place, problems: Problems
) -> R | None:
    schema = schema_of(record)
    cells: dict[str, Cell] = {}
    places: dict[str, Place] = {}
    for key, node, here in settings:
        if (name := schema.field_for(key)) is None:
            problems.error(here, "{said} Rename it, or delete it", said=schema.say_unknown(key))
        elif name in places:
            _report_repeat(name, here, places[name], problems)
        else:
            read = listed if schema.columns[name].parse in (names, between_semicolons) else scalar
            cells[name], places[name] = read(node), here
    return read_record(record, cells, Origin(place, places), problems)


def read_yaml(text: str, place: Place, problems: Problems) -> list[Setting] | None:
    text = _LINE_START.sub(lambda start: start[0].translate(_PLAIN_SPACES), text)
    try:
        if _is_over_limits(text):
            template = N_("is over the limit of {depth} levels of nesting or {aliases} aliases")
            problems.error(place, template, depth=_MOST_LEVELS, aliases=_MOST_ALIASES)
            return None
        root = yaml.compose(text, Loader=yaml.SafeLoader)
    except yaml.YAMLError as error:
        # A missing colon or quote is noticed only on a later line.
        start = error.context_mark if isinstance(error, ScannerError) else None
        mark = start or getattr(error, "problem_mark", None)
        problems.error(
            place._replace(line=mark.line + 1 if mark else None),
            "is not valid YAML ({reason}); indent with spaces, follow each name with a plain colon "
            "and a space, and put quotes round a value that holds : # or {{",
            reason=getattr(error, "problem", "?"),
        )
        return None
    problems = problems.for_step()
    settings = list(settings_in(root, place, problems)) if root else []
    return settings if settings or not problems.has_errors else None


def settings_in(node: yaml.Node, place: Place, problems: Problems) -> Iterator[Setting]:
    if not isinstance(node, yaml.MappingNode) or not all(
        isinstance(key, yaml.ScalarNode) for key, _ in node.value
    ):
        problems.error(place, 'expected lines of "name: value", with a plain colon and a space')
        return
    seen: dict[str, Place] = {}
    for key, value in node.value:
        here = place._replace(line=key.start_mark.line + 1)
        if key.value in seen:
            _report_repeat(key.value, here, seen[key.value], problems)
        else:
            seen[key.value] = here
            yield Setting(key.value, value, here)


def scalar(node: yaml.Node) -> Cell:
    if not isinstance(node, yaml.ScalarNode):
        return Cell(fault=phrase("a list or mapping (put text with a bracket in quotes)"))
    mark = node.end_mark
    if not node.value and re.match(r" *#\w", str(mark.buffer)[mark.index : mark.index + 9]):
        return Cell(fault=phrase("a comment (put a value that starts with # in quotes)"))
    return EMPTY if node.tag.endswith(":null") else text_cell(node.value)


def listed(node: yaml.Node) -> Cell:
    """Read a YAML list as if its items were typed between semicolons."""
    if not isinstance(node, yaml.SequenceNode):
        return scalar(node)
    items = [scalar(item) for item in node.value]
    faulty = next((item for item in items if item.fault), None)
    return faulty or text_cell(";".join(item.text for item in items))


def _report_repeat(name: str, place: Place, first: Place, problems: Problems) -> None:
    template = N_("{name} is also given on line {other}; keep one of them")
    problems.error(place, template, name=name, other=first.line)


def _is_over_limits(text: str) -> bool:
    depth = aliases = 0
    for event in yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > _MOST_LEVELS or aliases > _MOST_ALIASES:
            return True
    return False
