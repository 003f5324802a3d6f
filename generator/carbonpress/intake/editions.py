"""content/editions: a project's own editions, each overriding a few values of another."""

import difflib
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import yaml
from pydantic import ValidationError

from carbonpress.core.editions import Frozen, overridden
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.folders import files_in
from carbonpress.intake.project import Project
from carbonpress.intake.sheets import UnreadableError
from carbonpress.intake.text_files import read_text
from carbonpress.intake.yaml_files import read_yaml, settings_in

E = TypeVar("E", bound=Frozen)
_Places = dict[tuple[str, ...], Place]


def read_editions(
    built_in: Mapping[str, E],
    project: Project,
    problems: Problems,
    check: Callable[[E], object] = lambda _: None,
) -> dict[str, E]:
    """`check` may raise a ValidationError for what the model alone lets through."""
    editions = dict(built_in)
    for path in files_in(project.content / "editions", (".yaml",), problems):
        place, errors_before = Place(str(path)), problems.errors_raised
        try:
            settings = read_yaml(read_text(path), place, problems) or []
        except UnreadableError as error:
            problems.error(place, "{reason}", reason=error.phrase)
            continue
        places: _Places = {(each.key,): each.place for each in settings}
        changes = {s.key: _plain(s.node, (s.key,), places, problems) for s in settings}
        base = built_in.get(str(changes.get("extends")))
        if base is None or path.stem in built_in:
            template = "expected a name of its own, and a line `extends:` with one of {known}"
            problems.error(places.get(("extends",), place), template, known=", ".join(built_in))
            continue
        _report_unknown(changes, base.model_dump(), (), places, problems)
        if problems.errors_raised == errors_before:
            try:
                check(edition := overridden(base, changes | {"id": path.stem}))
                editions[path.stem] = edition
            except ValidationError as invalid:
                _report(invalid, places, place, problems)
    return editions


def _plain(node: yaml.Node, path: tuple[str, ...], places: _Places, problems: Problems) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return node.value
    if len(path) > 8 or len(places) > 5000:  # only aliases that loop or multiply get this far
        return None
    if isinstance(node, yaml.SequenceNode):
        places |= {(*path, str(index)): places[path] for index in range(len(node.value))}
        return [
            _plain(each, (*path, str(i)), places, problems) for i, each in enumerate(node.value)
        ]
    settings = list(settings_in(node, places[path], problems))
    places |= {(*path, each.key): each.place for each in settings}
    return {s.key: _plain(s.node, (*path, s.key), places, problems) for s in settings}


def _report_unknown(
    changes: Any, base: Any, path: tuple[str, ...], places: _Places, problems: Problems
) -> None:
    """A misspelt name would otherwise add a value that nothing reads, and change nothing."""
    if isinstance(changes, dict) and isinstance(base, dict):
        for name, value in changes.items():
            if name in base:
                _report_unknown(value, base[name], (*path, name), places, problems)
            else:
                close = difflib.get_close_matches(name, list(base), n=1, cutoff=0)
                template = 'the edition that it extends has no "{found}"; the nearest is "{close}"'
                problems.error(places[(*path, name)], template, found=name, close="".join(close))


def _report(invalid: ValidationError, places: _Places, file: Place, problems: Problems) -> None:
    for fault in invalid.errors():
        path = tuple(map(str, fault["loc"]))
        nearest = next(
            (places[path[:n]] for n in range(len(path), 0, -1) if path[:n] in places), file
        )
        problems.error(
            nearest, "{name}: {reason}", name=".".join(path) or "edition", reason=fault["msg"]
        )
