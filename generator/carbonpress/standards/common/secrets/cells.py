"""The secrets in confidential cells. A column declares what kind of secret it holds."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from carbonpress.core.glossary import Glossary
from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Place
from carbonpress.intake.columns import Record, SecretKind, schema_of
from carbonpress.intake.vocabulary import is_given
from carbonpress.publishing.output.seeking import BREAK, normalised
from carbonpress.standards.common.secrets.companies import company_names
from carbonpress.standards.common.secrets.contacts import sure_parts


class Stated(NamedTuple):
    """What one confidential cell says."""

    kind: SecretKind
    text: str
    place: Place


class Secret(NamedTuple):
    """A text that must not be published, and the cell or file that makes it so."""

    text: str
    kind: Phrase
    place: Place
    maker: str | None = None  # if given, it is secret only where this maker or its car is named
    cell: Stated | None = None  # that it is part of


class _Rule(NamedTuple):
    label: Phrase
    everywhere: bool  # else only where its maker or its maker's car is named
    parts: Callable[[str], Iterable[str]] = lambda text: (text,)


REFERENCE = phrase("a lab reference")
# A signer is masked in a report, but not sought: the publisher's own pages may name its staff.
_SOUGHT: dict[SecretKind, _Rule] = {
    "contact": _Rule(phrase("a contact"), True, sure_parts),
    "person": _Rule(phrase("a legal representative"), True),
    "address": _Rule(phrase("a maker's address"), True),
    "reference": _Rule(REFERENCE, True),
    "supplier": _Rule(phrase("a supplier"), False, company_names),
    "source": _Rule(phrase("an inventory's source"), False),
    "evidence": _Rule(phrase("an item's evidence"), False, lambda text: filter(is_given, [text])),
}


def confidential_cells(records: Iterable[Record]) -> Iterator[Stated]:
    """Give each confidential text once, from the first record that holds it."""
    seen = set()
    for record in records:
        for name, kind in schema_of(type(record)).secrets.items():
            if (text := getattr(record, name)) and (kind, text) not in seen:
                seen.add((kind, text))
                yield Stated(kind, text, record.origin.at(name))


def secrets_in(cells: Iterable[Stated], maker_names: Sequence[str]) -> Iterator[Secret]:
    """Give the secrets in one maker's cells. The first of its names is the one that rows use."""
    # A maker may be its own supplier, and be named after its town or its founder.
    own_names = normalised(BREAK.join(maker_names))
    for cell in cells:
        kind, text, place = cell
        if rule := _SOUGHT.get(kind):
            maker = None if rule.everywhere else maker_names[0]
            for part in rule.parts(text):
                if normalised(part) not in own_names:
                    yield Secret(part, rule.label, place, maker, cell)


def in_english(secret: Secret, glossary: Glossary) -> list[Secret]:
    """Give a secret's English: its own, and the telling parts of its whole cell's."""
    texts, cell = glossary.of_names([secret.text]), secret.cell
    if cell and (whole := glossary.get(cell.text)):
        texts += _SOUGHT[cell.kind].parts(whole)
    return [secret._replace(text=text) for text in dict.fromkeys(texts)]
