"""A real product's documents never bear the identity of the sample or of the starter."""

import hashlib
from collections.abc import Collection, Iterable
from dataclasses import fields

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import Record
from carbonpress.intake.folders import named_file
from carbonpress.intake.project import Project
from carbonpress.standards.common.products.rows import ProductRow

# These are not read from content/site.yaml, because a publisher may edit that in a clone.
_SAMPLES_NAMES = (
    *("示例汽车检测中心", "Sample Vehicle Test Centre"),
    *("示例核算组", "示例审核组", "示例技术委员会"),
)
_SAMPLES_SEAL = "34442b451c70a533cebfd0236d891339975a3914b9eb63bcf0db90197fce288e"  # its SHA-256
_STARTERS_NAME, _PLACEHOLDER_URL = "请填写发布机构名称", "https://example.org/"


def check_identity(project: Project, unissued: Iterable[ProductRow], problems: Problems) -> None:
    """Keep the sample's identity off real results. The starter's will do for a trial build."""
    if all(row.sample for row in unissued):
        return
    settings = project.settings
    _refuse(settings, _samples_identity(project), problems)
    if settings.publisher == _STARTERS_NAME:
        template = N_("the publisher is still the starter's; give your own name and base_url")
        problems.warning(settings.origin.at("publisher"), template)


def check_identity_to_freeze(project: Project, row: ProductRow, problems: Problems) -> None:
    """An issue is for good, so placeholders stop it too, and so does a name in a copied row."""
    if not row.sample:
        borrowed = (*_samples_identity(project), _STARTERS_NAME, _PLACEHOLDER_URL)
        _refuse(project.settings, borrowed, problems)
        _refuse(row, _SAMPLES_NAMES, problems)


def _samples_identity(project: Project) -> tuple[str, ...]:
    """Give the sample's names, and the path that this project has for the sample's seal."""
    name, place = project.settings.seal, project.settings.origin.place
    seal = name and project.seal and named_file(project.content, name, place, Problems())
    if name and seal and hashlib.sha256(seal.read_bytes()).hexdigest() == _SAMPLES_SEAL:
        return (*_SAMPLES_NAMES, name)
    return _SAMPLES_NAMES


def _refuse(record: Record, borrowed: Collection[str], problems: Problems) -> None:
    values = {each.name: getattr(record, each.name) for each in fields(record)}
    if names := [name for name, value in values.items() if value in borrowed]:
        template = N_(
            "a real result cannot bear the examples that came with carbonpress: {found}. "
            "Put your own in their place, or remove those that are optional"
        )
        found = ", ".join(f'"{values[name]}"' for name in names)
        problems.error(record.origin.at(names[0]), template, found=found)
