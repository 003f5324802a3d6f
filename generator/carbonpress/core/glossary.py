"""The English of typed words, and the putting of a finished text into English."""

import html
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

HAN = "\u3400-\u9fff\U00020000-\U0003ffff"
_CHINESE = re.compile(f"[{HAN}]")
# Chinese has no spaces, so a run of it is never cut: 钢 is not found in 钢板.
_TOKEN = re.compile(rf"[{HAN}\u3001-\u303f\uff01-\uff65]+|[A-Za-z0-9]+|\S")
_BETWEEN_TEXTS = re.compile(r'([<>"])')


def has_chinese(text: str) -> bool:
    return not text.isascii() and bool(_CHINESE.search(text))


def key_of(text: str) -> str:
    """Drop spacing and width, in which two typings of one text may differ."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def lines_of(text: str) -> list[str]:
    return [line for each in text.splitlines() if (line := each.strip())]


def texts_in(source: str) -> list[str]:
    """List the texts of some HTML, as `Translator.in_html` meets them."""
    return list(map(html.unescape, _BETWEEN_TEXTS.split(source)))


@dataclass(frozen=True)
class Glossary:
    """It is confidential: a public view gets only what `of` gives for its own texts."""

    entries: Mapping[str, str] = field(default_factory=dict, repr=False)  # by each line's key

    def get(self, text: str | None) -> str | None:
        """Translate a text whole, paragraph by paragraph, or not at all."""
        if not (self.entries and text and has_chinese(text)):
            return None
        found = [self.entries.get(key_of(e)) if has_chinese(e) else e for e in lines_of(text)]
        return None if None in found else "\n".join(filter(None, found))

    def of(self, texts: Iterable[str | None]) -> dict[str, str]:
        return {text: english for text in texts if text and (english := self.get(text))}

    def of_names(self, names: Iterable[str]) -> list[str]:
        """Translate names whole, or else by their parts, such as a maker, a model and a trim."""
        said = map(Translator(self), filter(has_chinese, names)) if self.entries else ()
        return [each for each in said if not has_chinese(each)]

    def under(self, other: "Glossary") -> "Glossary":
        """Add entries that win over these."""
        return Glossary({**self.entries, **other.entries})


def glossary_of(english: Mapping[str, str]) -> Glossary:
    return Glossary({key_of(zh): en for zh, en in english.items() if has_chinese(zh)})


NO_GLOSSARY = Glossary()


class Translator:
    """Replaces the Chinese in finished texts, and remembers what it found and what it lacked.

    The longest known text wins. One that was `typed` is translated whole, or left whole.
    """

    def __init__(self, glossary: Glossary, typed: Iterable[str] = ()) -> None:
        self._entries = glossary.entries
        self._typed = {key_of(line) for text in typed for line in lines_of(text)}
        self.used: dict[str, str] = {}
        self.lacking: dict[str, None] = {}  # in the order of the text

    def __call__(self, text: str) -> str:
        if not has_chinese(text):
            return text
        tokens, said, done = list(_TOKEN.finditer(text)), "", 0
        keys = [key_of(each[0]) for each in tokens]
        for index, first in enumerate(tokens):
            if first.start() >= done:
                end = tokens[index + self._longest(keys[index:]) - 1].end()
                said += text[done : first.start()] + self._said(text[first.start() : end])
                done = end
        return said + text[done:]

    def in_html(self, source: str) -> str:
        """Translate each text and each attribute's value."""

        def translated(piece: str) -> str:
            english = self(plain := html.unescape(piece))
            return piece if english == plain else html.escape(english)

        pieces = _BETWEEN_TEXTS.split(source)
        return "".join(translated(each) if has_chinese(each) else each for each in pieces)

    def _longest(self, keys: list[str]) -> int:
        """Count the tokens of the longest known text that these start with, or else one."""
        count, key = 1, ""
        for number, each in enumerate(keys, start=1):
            key += each
            if key in self._typed or key in self._entries:
                count = number
        return count

    def _said(self, text: str) -> str:
        if english := self._entries.get(key_of(text)):
            self.used[text] = english
        elif has_chinese(text):
            self.lacking[text] = None
        return english or text
