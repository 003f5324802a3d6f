"""Every standard's results, each read after those that it draws on."""

import hashlib
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import fields, replace
from functools import partial
from os.path import lexists
from pathlib import Path
from typing import Any

from carbonpress.core.ledger import PartFootprint
from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import Record, report_repeats
from carbonpress.intake.editions import with_editions
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.register.archive import kept_inputs
from carbonpress.register.history import History
from carbonpress.register.old_formats import with_rating_hash
from carbonpress.register.store import Key
from carbonpress.standards.common.products.product import Submitted
from carbonpress.standards.common.products.rows import ProductRow, warn_of_unused_makers
from carbonpress.standards.protocol import Issued, Result
from carbonpress.standards.registry import STANDARDS, SUPPLIERS


def with_own_editions(project: Project, problems: Problems) -> Project:
    if not (project.settings.edition or lexists(project.content / "editions")):
        return project  # with no need to load every standard
    return with_editions(project, [standard.editions for standard in STANDARDS.values()], problems)


def last_issues(register: Mapping[Key, History], archive: Path) -> Issued:
    """Give each result's last version, to compare its row with."""
    found = {key: history.last for key, history in register.items() if history.versions}
    return {
        key: replace(last, issued=with_rating_hash(last.issued, partial(kept_inputs, archive)))
        for key, last in found.items()
    }


def read_results(project: Project, issued: Issued, problems: Problems) -> dict[str, list[Result]]:
    supplied, project = read_parts(project, issued, problems)
    results = {
        key: supplied[key] if key in supplied else standard.read(project, problems, issued)
        for key, standard in STANDARDS.items()
    }
    rows = _rows(results.values())
    warn_of_unused_makers({row.maker for row in rows}, project, problems)
    # Commands, and the names of reports, go by the id alone. A standard tells of its own repeats.
    distinct = {(type(row), slug(row.identifier)): row for row in rows}.values()
    cure = phrase("give each row an id of its own")
    report_repeats(distinct, "id", lambda row: slug(row.identifier), cure, problems)
    return results


def _rows(results: Iterable[Sequence[Result]]) -> list[Any]:
    return [result.row for own in results for result in own if isinstance(result, Submitted)]


def check_links(
    results: Mapping[str, Sequence[Result]], issued: Collection[Key], problems: Problems
) -> None:
    """Report slips in `vehicle` and `replaces`, which would lose a link or join the wrong cars."""
    cars = {row.identifier: row for row in _rows([results["cahi"]])}
    known = {*cars, *(identifier for standard, identifier in issued if standard == "cahi")}
    unknown = N_('no C-AHI result has the id "{found}", so this cell has no effect')
    for row in _rows(results.values()):
        wanted, place = row.same_car, row.origin.at("vehicle")
        if car := cars.get(wanted):
            if car.maker != row.maker or len({row.model_code, car.model_code} - {None}) > 1:
                template = N_(
                    '"{found}" is {name}, whose maker or model code is not this row\'s; '
                    "make them the same, or empty this cell"
                )
                name = f"{car.maker} {car.name}"
                problems.waivable_error(place, template, found=wanted, name=name)
        elif wanted and wanted not in known:
            problems.warning(place, unknown, found=wanted)
    for row in (row for row in cars.values() if row.replaces):
        line, place = [row.identifier, row.replaces], row.origin.at("replaces")
        while line[-1] in cars and line[-1] not in line[:-1]:
            line.append(cars[line[-1]].replaces)
        if line[-1] == line[0]:
            problems.error(place, "a car cannot replace itself: {ids}", ids=" → ".join(line))
        elif row.replaces not in known and not problems.has_errors:
            problems.warning(place, unknown, found=row.replaces)


def read_parts(
    project: Project, issued: Issued, problems: Problems
) -> tuple[dict[str, list[Any]], Project]:
    """Read the standards that assess parts, and give the project their footprints."""
    results = {}
    parts: dict[str, PartFootprint] = {}
    for key, folder in SUPPLIERS.items():
        if lexists(project.content / folder):
            standard: Any = STANDARDS[key]
            results[key] = standard.read(project, problems, issued)
            parts |= {result.id: standard.part(result) for result in results[key]}
    return results, replace(project, parts=parts)


# These are not read from content/site.yaml, because a publisher may edit that in a clone.
_SAMPLES_NAMES = (
    *("示例汽车检测中心", "Sample Vehicle Test Centre"),
    *("示例核算组", "示例审核组", "示例技术委员会"),
    *("示例市示例区检测路 1 号", "010-0000 0000"),
)
_SAMPLES_PICTURES = (  # the SHA-256 of its seal, its letterhead and its two marks
    "34442b451c70a533cebfd0236d891339975a3914b9eb63bcf0db90197fce288e",
    "2c5e1e3cdef8543706d0de18fe5cadcdfb9688425250c2eb55611bc6248d008c",
    "355dc2d6f5b70f1b3b5184ba3527ee70d997170896e9164b23d4b6f43a6e3066",
    "96ea49965e1aaa6bdb2b2dd0a171f438315dbe5aa789238bd51edb8e897589c5",
)
_STARTERS_NAME, _PLACEHOLDER_URL = "请填写发布机构名称", "https://example.org/"


def check_identity(project: Project, unissued: Iterable[ProductRow], problems: Problems) -> None:
    """Keep the sample's identity off real results. The starter's will do for a trial build."""
    if all(row.sample for row in unissued):
        return
    settings = project.settings
    _report_examples(settings, _samples_identity(project), problems)
    if settings.publisher == _STARTERS_NAME:
        template = N_("the publisher is still the starter's; give your own name and base_url")
        problems.warning(settings.origin.at("publisher"), template)


def check_identity_to_freeze(project: Project, row: ProductRow, problems: Problems) -> None:
    """An issue is for good, so placeholders stop it too, and so does a name in a copied row."""
    if not row.sample:
        borrowed = (*_samples_identity(project), _STARTERS_NAME, _PLACEHOLDER_URL)
        _report_examples(project.settings, borrowed, problems)
        _report_examples(row, _SAMPLES_NAMES, problems)


def _samples_identity(project: Project) -> tuple[str, ...]:
    """Give the sample's names, and the paths that this project has for the sample's pictures."""
    settings = project.settings

    def is_samples(name: str) -> bool:
        path = named_file(project.content, name, settings.origin.place, Problems())
        return bool(path and hashlib.sha256(path.read_bytes()).hexdigest() in _SAMPLES_PICTURES)

    pictures = (settings.seal, settings.logo, settings.letterhead, *settings.marks)
    return (*_SAMPLES_NAMES, *filter(is_samples, filter(None, pictures)))


def _report_examples(record: Record, borrowed: Collection[str], problems: Problems) -> None:
    cells = ((field.name, getattr(record, field.name)) for field in fields(record))
    lists = ((name, cell if isinstance(cell, tuple) else [cell]) for name, cell in cells)
    if taken := [(name, value) for name, values in lists for value in values if value in borrowed]:
        template = N_(
            "a real result cannot bear the examples that came with carbonpress: {found}. "
            "Put your own in their place, or remove those that are optional"
        )
        found = ", ".join(f'"{value}"' for _, value in taken)
        problems.error(record.origin.at(taken[0][0]), template, found=found)
