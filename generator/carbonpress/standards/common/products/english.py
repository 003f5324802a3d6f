"""A product's documents in English. Views print typed words, and these translate them last."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from carbonpress.core.glossary import Glossary, Translator, glossary_of, has_chinese
from carbonpress.core.problems import Place
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.glossary import english_columns
from carbonpress.intake.project import Project, Settings
from carbonpress.publishing.html import render_document
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Addresses
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.wording import worded
from carbonpress.standards.protocol import Press

if TYPE_CHECKING:
    from carbonpress.standards.common.products.standard import AnyProductStandard


def translator_of(product: AnyProduct, *others: Record | str) -> Translator:
    """Translate by the English columns, else by the glossary, else by our own words.

    `others` are more records or texts that a document prints, such as the settings.
    """
    glossary = _our_own().under(product.glossary)
    numbers = glossary_of({number: number for number in product.numbers})  # these are exact
    earlier = product.predecessor.typed if product.predecessor else ()
    typed = (*typed_texts(product), *_texts_in((*others, *earlier)))
    names = names_given(product, *(other for other in others if isinstance(other, Record)))
    return Translator(glossary.under(names).under(numbers), typed)


def after_report(
    standard: "AnyProductStandard", product: AnyProduct, project: Project
) -> Translator | None:
    """Make any English report, and give its translator, which then knows what it used and lacked.

    The ledger counts too: it has the lines that a report sums.
    """
    press = Press(project, Addresses(project.settings.base_url), with_pdfs=True)
    report = standard.documents(["report_en"], product, press).get("report_en")
    if report is None or report.translator is None:
        return None
    render_document(report, project.overrides)
    if ledger := product.assessment.ledger:
        for text in _texts_in(tuple(worded(ledger, press.messages("en")).all_lines)):
            report.translator(text)
    return report.translator


def on_certificate(
    product: AnyProduct, settings: Settings, translator: Translator
) -> dict[str, str | None]:
    """Give the English under a certificate's names and note, where all of it is known."""

    def whole(text: str | None) -> str | None:
        if not (text and has_chinese(text) and "en" in product.row.languages):
            return None
        return None if has_chinese(english := translator(text)) else english

    return {
        "maker_en": whole(product.maker_names[-1]) or whole(product.row.maker),
        "name_en": whole(product.row.name),
        "note_en": whole(settings.certificate_note),
    }


def after_documents(
    standard: "AnyProductStandard", product: AnyProduct, project: Project
) -> Translator | None:
    """Do as `after_report`, and add any certificate or statement."""
    if "en" not in product.row.languages:
        return None
    settings, public = project.settings, standard.public(product)
    translator = after_report(standard, product, project)
    if public.certificate or public.private:
        translator = translator or translator_of(product, settings)
        on_certificate(product, settings, translator)
    return translator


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
    return list(dict.fromkeys(_texts_in((*records, *(ledger.all_lines if ledger else ())))))


def _texts_in(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield from filter(has_chinese, [value])
    elif isinstance(value, Record):
        yield from _texts_in(tuple(getattr(value, n) for n in schema_of(type(value)).columns))
    elif isinstance(value, tuple) and not isinstance(value, Place):
        yield from (text for each in value if each for text in _texts_in(each))


@cache
def _our_own() -> Glossary:
    """Give the editions' names, the items of our forms, and what stands for a secret."""
    zh, en = messages(), messages("en")
    names = {key.removeprefix("listed."): text for key, text in en.under("listed").items()}
    return glossary_of(names | {zh(key): en(key) for key in zh.under("redaction")})
