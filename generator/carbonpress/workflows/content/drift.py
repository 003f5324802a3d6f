"""How a row differs from what was issued from it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from carbonpress.core.decimals import fixed
from carbonpress.core.listing import first_few
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.messages import messages
from carbonpress.register.archive import kept_inputs
from carbonpress.register.events import Event
from carbonpress.standards.common.products.assessing import (
    is_as_issued,
    rating_inputs,
    without_release,
)
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.wording import bilingual
from carbonpress.standards.registry import issuers

_UNROUNDED = re.compile(r"-?\d+\.\d{7,}")  # as a snapshot keeps an item's score


def row_changes(issued: Event, product: AnyProduct, archive: Path) -> list[str]:
    """Name what has changed in a row. Its values may be confidential, so they are not told."""
    edition, cells = product.assessment.edition.id, issuers()[issued.standard].inputs(product)
    found = [f"edition: {issued.edition_id} → {edition}"] if edition != issued.edition_id else []
    if is_as_issued(cells, issued):
        return found
    if (kept := kept_inputs(archive, issued)) is None:
        # An older event has one hash for both, and only the archive can tell them apart.
        return [*found, "inputs" if issued.rating_sha256 else "inputs / maker"]
    was, now = rating_inputs(kept), rating_inputs(without_release(cells))
    both_ways = (*_changed(was, now), *_changed(now, was))
    return [*found, *dict.fromkeys(path for path, _, _ in both_ways)]


def result_changes(issued: Event, product: AnyProduct) -> list[str]:
    """Name the figures that differ from what was issued, the headline ones first."""
    standard = issuers()[issued.standard]
    frozen = {k: value for k, value in issued.snapshot.items() if k not in standard.not_compared}
    today = standard.snapshot(product).model_dump(mode="json")
    return [
        path if isinstance(was, list | dict) else f"{path}: {_shown(was)} → {_shown(now)}"
        for path, was, now in sorted(_changed(frozen, today), key=lambda e: "." in e[0])
        if was is None or was not in issued.numbers  # a revision's are ours
    ]


def worded(differences: Sequence[str], row: type[Record]) -> Phrase:
    """Join differences such as `row.warmup_min` and `stars: 4 → 3`. Chinese names their columns."""
    moves: dict[str, str] = {}
    for each in differences:
        path, _, move = each.partition(": ")
        if label := _label(path, row):
            moves[label] = moves.get(label) or move
        else:
            moves[phrase("other data").said("zh")] = ""
    chinese = [f"{label} {move}".strip() for label, move in moves.items()]
    return bilingual("; ".join(first_few(differences)), "；".join(first_few(chinese)))


def _label(path: str, row: type[Record]) -> str | None:
    group, _, name = path.rpartition(".")
    if not group and (outcome := messages().catalogue.get(f"outcome_name.{name}")):
        return outcome
    columns = schema_of(MakerRow if group == "maker" else row).columns
    is_cell = group in ("", "row", "maker", "figures", "texts") and name in columns
    return columns[name].chinese if is_cell else None


def _shown(value: object) -> object:
    if isinstance(value, str) and _UNROUNDED.fullmatch(value):
        return fixed(Decimal(value), 3)
    return "—" if value is None else value


def _changed(was: Any, now: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Find the members that differ. Those only in `now` may be a later release's, and pass."""
    if isinstance(was, Mapping) and isinstance(now, Mapping):
        for name, value in was.items():
            yield from _changed(value, now.get(name), f"{path}.{name}" if path else name)
    elif was != now:
        yield path, was, now
