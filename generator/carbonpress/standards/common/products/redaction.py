"""What a report's public copy leaves out: every column that is not declared as shown."""

from dataclasses import replace
from typing import Any, TypeVar

from carbonpress.core.glossary import NO_GLOSSARY, Glossary, glossary_of, lines_of
from carbonpress.core.ledger import Line, Text, Words
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.messages import messages
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.standards.common.products.english import names_given, typed_texts
from carbonpress.standards.common.products.product import (
    RECORDED_SIGNERS,
    AnyProduct,
    Product,
    SignedBy,
)
from carbonpress.standards.common.secrets import masked, masked_english, to_be_masked

R = TypeVar("R", bound=Record)
P = TypeVar("P", bound=Product[Any, Any])


def redacted(product: P) -> P:
    """Make the product that a public report is made from, so that no view has anything to hide.

    Its assessment must be a dataclass with a `ledger` and `cut_offs`.
    """
    secrets = _secrets(product, product.glossary)
    row = replace(_record(product.row, secrets), id=product.id)
    maker = product.maker and _record(product.maker, secrets)
    ledger, cut_offs = product.assessment.ledger, product.assessment.cut_offs
    withheld = SignedBy(messages()("redaction.withheld"), None)
    return replace(
        product,
        glossary=_glossary(product, secrets),
        predecessor=None,  # a frozen copy would go on showing a car that is later withdrawn
        sign_off=product.sign_off and (lambda: dict.fromkeys(RECORDED_SIGNERS, withheld)),
        submission=replace(product.submission, row=row, maker=maker, records=(), stated=()),
        assessment=replace(
            product.assessment,
            ledger=ledger and ledger.with_lines(lambda line: _line(line, secrets)),
            cut_offs=[replace(off, name=_masked(off.name, secrets)) for off in cut_offs],
        ),
    )


def masked_by_glossary(product: AnyProduct) -> list[str]:
    """Give the texts of a public copy that would be masked otherwise if there were no glossary."""
    without, secrets = _secrets(product, NO_GLOSSARY), _secrets(product, product.glossary)
    texts = (text for zh in typed_texts(product) for text in (zh, product.glossary.get(zh)) if text)
    return [shown for text in texts if (shown := masked(text, secrets)) != masked(text, without)]


def _secrets(product: AnyProduct, glossary: Glossary) -> Seeker:
    glossary = glossary.under(names_given(product))
    return to_be_masked(product.confidential_cells, product.maker_names, product.row.name, glossary)


def _glossary(product: AnyProduct, secrets: Seeker) -> Glossary:
    """Translate each text as it is once masked. A glossary has it as it was typed."""
    lines = (line for text in typed_texts(product) for line in lines_of(text))
    known = product.glossary.of(lines).items()
    shown = {masked(zh, secrets): masked_english(zh, en, secrets) for zh, en in known}
    return product.glossary.under(glossary_of(shown))


def _record(record: R, secrets: Seeker) -> R:
    """Keep the columns that are shown. Where a report expects a person or a place, say withheld."""
    shown = record.cells_shown("report").items()
    cells: dict[str, Any] = {
        name: masked(cell, secrets) if isinstance(cell, str) else cell for name, cell in shown
    }
    hidden = (name for name, kind in schema_of(type(record)).secrets.items() if kind != "reference")
    cells |= dict.fromkeys(hidden, messages()("redaction.withheld"))
    return type(record)(origin=record.origin, **record.cells_shown("everywhere"), **cells)


def _line(line: Line, secrets: Seeker) -> Line:
    activity, factor, withheld = line.activity, line.factor, messages()("redaction.withheld")
    if factor.provenance == "publisher" and factor.source:  # public, but it may name a supplier
        factor = factor._replace(source=_masked(factor.source, secrets))
    elif factor.provenance == "inventory":
        factor = factor._replace(source=withheld)
    if activity.provenance == "inventory":
        activity = activity._replace(source=withheld)
    name, mode = _masked(line.name, secrets), line.mode and _masked(line.mode, secrets)
    return line._replace(name=name, mode=mode, activity=activity, factor=factor, supplier=None)


def _masked(text: Text, secrets: Seeker) -> Text:
    """Mask what was typed, and leave our own words around it."""
    if isinstance(text, str):
        return masked(text, secrets)
    values = ((n, _masked(v, secrets) if isinstance(v, Text) else v) for n, v in text.values)
    return Words(text.key, tuple(values))
