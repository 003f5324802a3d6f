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
    """Give the sample's names, and the paths that this project has for the sample's pictures."""
    settings = project.settings

    def is_samples(name: str) -> bool:
        path = named_file(project.content, name, settings.origin.place, Problems())
        return bool(path and hashlib.sha256(path.read_bytes()).hexdigest() in _SAMPLES_PICTURES)

    pictures = (settings.seal, settings.logo, settings.letterhead, *settings.marks)
    return (*_SAMPLES_NAMES, *filter(is_samples, filter(None, pictures)))


def _refuse(record: Record, borrowed: Collection[str], problems: Problems) -> None:
    cells = ((each.name, getattr(record, each.name)) for each in fields(record))
    values = ((n, e) for n, cell in cells for e in (cell if isinstance(cell, tuple) else [cell]))
    if taken := [(name, value) for name, value in values if value in borrowed]:
        template = N_(
            "a real result cannot bear the examples that came with carbonpress: {found}. "
            "Put your own in their place, or remove those that are optional"
        )
        found = ", ".join(f'"{value}"' for _, value in taken)
        problems.error(record.origin.at(taken[0][0]), template, found=found)
