"""A product's documents in English. Views print typed words, and these translate them last."""

from collections.abc import Iterator
from functools import cache

from carbonpress.core.glossary import Glossary, Translator, glossary_of, has_chinese
from carbonpress.core.problems import Place
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.own_tables import english_columns
from carbonpress.intake.project import Settings
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.products.product import AnyProduct


def translator_of(product: AnyProduct, *others: Record | str) -> Translator:
    """Translate by the English columns, else by the glossary, else by our own words.

    `others` are more records or texts that a document prints, such as the settings.
    """
    glossary = _our_own().under(product.glossary)
    numbers = glossary_of({number: number for number in product.numbers})  # these are exact
    earlier = product.predecessor.typed if product.predecessor else ()
    typed = (*typed_texts(product), *chinese_in((*others, *earlier)))
    names = names_given(product, *(other for other in others if isinstance(other, Record)))
    return Translator(glossary.under(names).under(numbers), typed)


def on_certificate(
    product: AnyProduct, settings: Settings, translator: Translator | None = None
) -> dict[str, str | None]:
    """Give the English under a certificate's names and note, where all of it is known."""
    if translator is None and "en" in product.row.languages:  # it is slow to make
        translator = translator_of(product, settings)

    def whole(text: str | None) -> str | None:
        if not (text and has_chinese(text) and translator):
            return None
        return None if has_chinese(english := translator(text)) else english

    return {
        "maker_en": whole(product.maker_names[-1]) or whole(product.row.maker),
        "name_en": whole(product.row.name),
        "note_en": whole(settings.certificate_note),
    }


def names_given(product: AnyProduct, *others: Record) -> Glossary:
    """Give the English that columns such as `model_en` give."""
    row, maker = product.row, product.maker
    names = {
        getattr(record, zh) or "": english
        for record in filter(None, (*others, maker, row))
        for zh, en in english_columns(record).items()
        # A public copy's row has lost its editorial cells.
        if (english := getattr(record, en) or product.editorial.cells.get(en))
        and zh != "brand"  # which no approval covers, and which may read as the maker does
    }
    legal_name = product.maker_names[-1]
    if row.maker in names and not product.glossary.get(legal_name):
        names[legal_name] = names[row.maker]
    parts = list(filter(None, (row.model, getattr(row, "trim", None))))
    if names.keys() & parts and all(part in names or not has_chinese(part) for part in parts):
        names[row.name] = " ".join(names.get(part, part) for part in parts)
    return glossary_of(names)


def typed_texts(product: AnyProduct) -> list[str]:
    """List the Chinese in a product's cells, and in what its ledger took from other tables."""
    records = (product.row, product.maker, *product.submission.records)
    ledger = product.assessment.ledger
    return list(dict.fromkeys(chinese_in((*records, *(ledger.all_lines if ledger else ())))))


def chinese_in(value: object) -> Iterator[str]:
    """Find the Chinese texts in a record, or in tuples at any depth."""
    if isinstance(value, str):
        yield from filter(has_chinese, [value])
    elif isinstance(value, Record):
        yield from chinese_in(tuple(getattr(value, n) for n in schema_of(type(value)).columns))
    elif isinstance(value, tuple) and not isinstance(value, Place):
        yield from (text for item in value if item for text in chinese_in(item))


@cache
def _our_own() -> Glossary:
    """Give the editions' names, the items of our forms, and what stands for a secret."""
    zh, en = messages(), messages("en")
    names = {key.removeprefix("listed."): text for key, text in en.under("listed").items()}
    return glossary_of(names | {zh(key): en(key) for key in zh.under("redaction")})
