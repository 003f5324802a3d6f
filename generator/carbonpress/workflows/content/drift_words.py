"""Differences from what was issued, in words. English names them as the JSON does."""

from collections.abc import Sequence

from carbonpress.core.listing import first_few
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.wording import bilingual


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
