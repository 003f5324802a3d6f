"""One English name for all the public trims and years of a model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from carbonpress.intake.values import folded
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.protocol import Press

EnglishModels = Mapping[tuple[str, str], str]  # by maker and model
P = TypeVar("P", bound=Published)


def english_models(
    live: Sequence[AnyProduct], issued: Sequence[Sequence[Version]], press: Press
) -> EnglishModels:
    """Gather the English names that public results give. Of two for one model, the first stands."""
    named: list[tuple[str, str, Editorial | None]] = [
        (each.row.maker, each.row.model, each.editorial) for each in live
    ]
    for event in (versions[-1].issued for versions in issued):
        maker, model = event.snapshot["maker"], event.snapshot.get("model", "")
        named.append((maker, model, press.editorial.get(event.id)))
    return {
        (maker, folded(model)): name
        for maker, model, editorial in reversed(named)
        if editorial and (name := editorial.cells.get("model_en"))
    }


def with_english_model(product: P, known: EnglishModels) -> P:
    """Give a result its model's English name, unless it has its own."""
    name = known.get((product.maker, folded(getattr(product, "model", ""))))
    if name is None or "model_en" in (own := product.editorial).cells:
        return product
    editorial = replace(own, cells={**own.cells, "model_en": name})
    return product.model_copy(update={"editorial": editorial})
