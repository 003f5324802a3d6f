"""One English name for all the public results of a model, and of a brand."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from carbonpress.intake.values import folded
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.protocol import Press

EnglishNames = Mapping[tuple[str, str], str]  # by column, and what it is the English of
P = TypeVar("P", bound=Published)


def english_names(
    live: Sequence[AnyProduct], issued: Sequence[Sequence[Version]], press: Press
) -> EnglishNames:
    """Gather the English names that public results give. Of two for one name, the first stands."""
    named = [(row.row.maker, row.row.model, row.editorial) for row in live]
    for event in (versions[-1].issued for versions in issued):
        maker, model = event.snapshot["maker"], event.snapshot.get("model", "")
        named.append((maker, model, press.editorial.get(event.id) or Editorial()))
    return {
        (column, chinese): name
        for maker, model, editorial in reversed(named)
        for column, chinese in _named_by(maker, model, editorial)
        if (name := editorial.cells.get(column))
    }


def with_english_names(product: P, known: EnglishNames) -> P:
    """Give a result the English names that it lacks."""
    own = product.editorial
    keys = _named_by(product.maker, getattr(product, "model", ""), own)
    lacking = {key[0]: known[key] for key in keys if key in known and key[0] not in own.cells}
    if not lacking:
        return product
    return product.model_copy(update={"editorial": replace(own, cells={**own.cells, **lacking})})


def _named_by(maker: str, model: str, editorial: Editorial) -> list[tuple[str, str]]:
    brand = editorial.cells.get("brand", maker)
    return [("model_en", f"{maker}\n{folded(model)}"), ("brand_en", brand)]
