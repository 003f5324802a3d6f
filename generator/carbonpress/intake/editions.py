"""content/editions: a project's own editions, each written as changes to a built-in one."""

import difflib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from carbonpress.core.editions import REMOVED, BaseEdition, BuiltIn, Fault, overridden
from carbonpress.core.problems import N_, Phrase, Place, Problems, phrase
from carbonpress.intake.files import files_in
from carbonpress.intake.project import NO_EDITION, Project
from carbonpress.intake.yaml_files import Setting, read_yaml_file, settings_in

_Path = tuple[str, ...]
_Places = dict[_Path, Place]


def with_editions(
    project: Project, standards: Sequence[BuiltIn[Any]], problems: Problems
) -> Project:
    """Read the project's own editions, and check those that site.yaml names."""
    bases = {name: standard for standard in standards for name in standard.paths}
    paths = files_in(project.content / "editions", (".yaml",), problems)
    own: dict[str, BaseEdition] = {}
    for path in paths:
        if edition := _read(path, bases, own.values(), problems):
            own[edition.id] = edition
        else:
            problems.knows_all_columns = False
    project = replace(project, editions=own)
    chosen, place = project.settings.edition, project.settings.origin.at("edition")
    for name in chosen:
        if name not in bases and name not in (path.stem for path in paths):
            problems.error(place, NO_EDITION, found=name, known=", ".join([*bases, *own]))
    if any(len({*chosen} & {*project.edition_names(standard)}) > 1 for standard in standards):
        problems.error(place, "expected at most one edition for each standard")
    return project


def _read(
    path: Path, bases: Mapping[str, BuiltIn[Any]], others: Iterable[BaseEdition], problems: Problems
) -> BaseEdition | None:
    place, problems = Place(str(path)), problems.for_step()
    if (settings := read_yaml_file(path, problems)) is None:
        return None
    places: _Places = {}
    changes = _by_key(settings, (), places, problems)
    built_in = bases.get(str(changes.get("extends")))
    if built_in is None or path.stem in built_in.paths:
        template = N_("expected a name of its own, and a line `extends:` with one of {known}")
        problems.error(places.get(("extends",), place), template, known=", ".join(bases))
        return None
    base: BaseEdition = built_in.load(changes["extends"])
    values = base.model_dump()
    for at, said in _refused(changes, values, (), base):
        problems.error(places[at], said)
    if problems.has_errors:
        return None
    try:
        edition = overridden(base, changes | {"id": path.stem})
        faults = list(edition.faults([other for other in others if type(other) is type(base)]))
    except ValidationError as invalid:
        faults = [_fault(error, values) for error in invalid.errors()]
    for at, reason in faults:
        nearest = next((places[at[:n]] for n in range(len(at), 0, -1) if at[:n] in places), place)
        problems.error(nearest, "{name}: {reason}", name=".".join(at) or "edition", reason=reason)
    return None if faults else edition


def _plain(node: yaml.Node, path: _Path, places: _Places, problems: Problems) -> Any:
    if isinstance(node, yaml.ScalarNode):
        return REMOVED if node.value and node.tag.endswith(":null") else node.value
    if len(path) > 8 or len(places) > 5000:  # only aliases that loop or multiply get this far
        return None
    if isinstance(node, yaml.SequenceNode):
        items = [Setting(str(index), item, places[path]) for index, item in enumerate(node.value)]
        return list(_by_key(items, path, places, problems).values())
    return _by_key(list(settings_in(node, places[path], problems)), path, places, problems)


def _by_key(
    settings: list[Setting], path: _Path, places: _Places, problems: Problems
) -> dict[str, Any]:
    """Give the settings' plain values, and add the place of each to `places`."""
    places |= {(*path, key): place for key, _, place in settings}
    return {key: _plain(node, (*path, key), places, problems) for key, node, _ in settings}


def _refused(changes: Any, values: Any, path: _Path, base: BaseEdition) -> Iterator[Fault]:
    """Find the names that may not be added or removed. A misspelt one would change nothing."""
    if not (isinstance(changes, dict) and isinstance(values, dict)):
        return
    for name, change in changes.items():
        at = (*path, name)
        if name not in values:
            if change is REMOVED or not _is_among(at, base.may_add):
                yield at, _unknown(name, values)
        elif change is REMOVED and values[name] is not None and not _is_among(at, base.may_remove):
            yield at, phrase("{name} can be changed, but not removed", name=".".join(at))
        else:
            yield from _refused(change, values[name], at, base)


def _is_among(path: _Path, patterns: Iterable[str]) -> bool:
    spellings = product(*((name, "*") for name in path))
    return not {tuple(pattern.split(".")) for pattern in patterns}.isdisjoint(spellings)


def _unknown(name: str, known: Iterable[str]) -> Phrase:
    close = difflib.get_close_matches(name, list(known), n=1, cutoff=0)
    template = N_('the edition that it extends has no "{found}"; the nearest is "{close}"')
    return phrase(template, found=name, close="".join(close))


def reason_for(fault: Mapping[str, Any]) -> Phrase:
    """Word a fault. A validator's own sentence is its key; pydantic's go by their type."""
    values = {k: Phrase(str(v), original=str(v)) for k, v in fault.get("ctx", {}).items()}
    kind = fault["type"].replace("_parsing", "_type")  # a user sees no difference
    return Phrase(f"pydantic:{kind}", tuple(values.items()), fault["msg"])


def _fault(error: Mapping[str, Any], values: Any) -> Fault:
    """Word an error. An added entry that is not whole may be a misspelling of one that exists."""
    path, reason = tuple(map(str, error["loc"])), reason_for(error)
    for name in path[:-1] if error["type"] == "missing" else ():
        known = values if isinstance(values, dict) else {}
        if name not in known and difflib.get_close_matches(name, list(known), cutoff=0.7):
            return path, phrase("{text} ({details})", text=reason, details=_unknown(name, known))
        values = known.get(name)
    return path, reason
