"""Masking secrets wherever a report's public copy repeats them."""

import re
from collections.abc import Iterable, Sequence

from carbonpress.core.glossary import NO_GLOSSARY, Glossary
from carbonpress.publishing.messages import messages
from carbonpress.publishing.output.seeking import BREAK, Seeker, normalised
from carbonpress.standards.common.secrets.cells import Stated
from carbonpress.standards.common.secrets.companies import company_names
from carbonpress.standards.common.secrets.contacts import identifying_parts, sure_parts

# A mobile number or an e-mail address is a contact, whoever's it is.
_ANYONES = re.compile(
    r"(?<![\d.])(?:\+86 ?)?1[3-9]\d[ -]?\d{4}[ -]?\d{4}(?!\d)"
    r"|[a-z\d._+-]{1,64}@[a-z\d.-]+\.[a-z]+",
    re.I,
)


def to_be_masked(
    cells: Iterable[Stated],
    maker_names: Sequence[str],
    product: str,
    glossary: Glossary = NO_GLOSSARY,
) -> Seeker:
    """Gather the people, suppliers, addresses and references in these cells, and their English."""
    found: set[str] = set()
    maker_names = [*maker_names, *glossary.of(maker_names).values()]
    own_names = normalised(BREAK.join([*maker_names, product, glossary.get(product) or ""]))
    for kind, text, _ in cells:
        english = glossary.get(text) or ""
        if kind in ("contact", "person", "signer"):
            # Not each English word: those of a department are too common.
            found |= {*identifying_parts(text), *sure_parts(english)}
        elif kind == "supplier":
            names = (*company_names(text), *company_names(english))
            found |= {each for each in names if normalised(each) not in own_names}
        elif kind in ("address", "reference"):
            found.add(text)
    found |= set(glossary.of(found).values())
    # Masking a word too many costs little, so "li" goes too where someone is called Li.
    return Seeker(found - set(maker_names), eager=True)


def masked(text: str, secrets: Seeker, language: str = "zh") -> str:
    spans = [_with_brackets(text, start, end) for start, end, _ in secrets.matches(text)]
    kept, done = "", 0
    for start, end in sorted([*spans, *(each.span() for each in _ANYONES.finditer(text))]):
        if start >= done:  # else it overlaps the last mask, which grows
            kept += text[done:start] + messages(language)("redaction.mask")
        done = max(done, end)
    return kept + text[done:]


def masked_english(chinese: str, english: str, secrets: Seeker) -> str:
    """Mask a translation. If it shows fewer secrets, it words one otherwise, and goes whole."""
    said, mask = masked(english, secrets, "en"), messages("en")("redaction.mask")
    is_safe = said.count(mask) >= masked(chinese, secrets, "en").count(mask)
    return said if is_safe else mask


def _with_brackets(text: str, start: int, end: int) -> tuple[int, int]:
    """Widen a match that holds half a pair of brackets, as 010)5550123 does."""
    unclosed = sum((each in "(（") - (each in ")）") for each in text[start:end])
    before = unclosed < 0 and text.endswith(("(", "（"), 0, start)
    after = unclosed > 0 and text.startswith((")", "）"), end)
    return start - before, end + after
