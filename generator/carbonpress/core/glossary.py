"""The English of typed words: from the glossary, or else in pinyin."""

import html
import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

HAN = "\u3400-\u9fff\U00020000-\U0003ffff"
_CHINESE = f"[{HAN}]"
# Chinese has no spaces, so a run of it is never cut: 钢 is not found in 钢板.
_TOKEN = rf"[{HAN}\u3001-\u303f\uff01-\uff65]+|[A-Za-z0-9]+|\S"
_BETWEEN_TEXTS = re.compile(r'([<>"])')


def has_chinese(text: str) -> bool:
    return not text.isascii() and bool(re.search(_CHINESE, text))


def key_of(text: str) -> str:
    """Drop spacing and width, in which two typings of one text may differ."""
    return "".join(unicodedata.normalize("NFKC", text).split())


def lines_of(text: str) -> list[str]:
    return list(filter(None, map(str.strip, text.splitlines())))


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
        lines = lines_of(text)
        found = [self.entries.get(key_of(line)) if has_chinese(line) else line for line in lines]
        return None if None in found else "\n".join(filter(None, found))

    def of(self, texts: Iterable[str | None]) -> dict[str, str]:
        return {text: english for text in texts if text and (english := self.get(text))}

    def of_names(self, names: Iterable[str]) -> list[str]:
        """Translate names whole, or else by their parts, such as a maker, a model and a trim."""
        said = map(Translator(self), filter(has_chinese, names)) if self.entries else ()
        return [name for name in said if not has_chinese(name)]

    def under(self, other: "Glossary") -> "Glossary":
        """Add entries that win over these."""
        return Glossary({**self.entries, **other.entries})

    def adding(self, english: Mapping[str, str]) -> "Glossary":
        """Do the same with texts as they were typed."""
        entries = {key_of(zh): en for zh, en in english.items() if has_chinese(zh)}
        return self.under(Glossary(entries))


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
        tokens, said, done = list(re.finditer(_TOKEN, text)), "", 0
        keys = [key_of(token[0]) for token in tokens]
        for index, first in enumerate(tokens):
            if first.start() >= done:
                end = tokens[index + self._longest(keys[index:]) - 1].end()
                said += text[done : first.start()] + self._english_of(text[first.start() : end])
                done = end
        return said + text[done:]

    def in_html(self, source: str) -> str:
        """Translate each text and each attribute's value."""

        def translated(piece: str) -> str:
            english = self(plain := html.unescape(piece))
            return piece if english == plain else html.escape(english)

        pieces = _BETWEEN_TEXTS.split(source)
        return "".join(translated(piece) if has_chinese(piece) else piece for piece in pieces)

    def _longest(self, keys: list[str]) -> int:
        """Count the tokens of the longest known text that these start with, or else one."""
        count, key = 1, ""
        for number, token in enumerate(keys, start=1):
            key += token
            if key in self._typed or key in self._entries:
                count = number
        return count

    def _english_of(self, text: str) -> str:
        if english := self._entries.get(key_of(text)):
            self.used[text] = english
        elif has_chinese(text):
            self.lacking[text] = None
        return english or text


_SPELLABLE = r"[\u3400-\u9fff]+"
_LEGAL_NAME = "公司|有限|股份|株式会社|合伙|研究[院所]|厂$"
# These stand as words of their own in the name of a maker or a trim.
_OF_MAKERS = "新能源|汽车|集团|控股|科技|工业|投资|销售|制造|比亚迪"
_OF_TRIMS = (
    "(?:超长|长)(?=续航)|续航|标准|高性能|性能|[单双三四]电机|[前后两四全]驱|[二两四五六七]座|"
    "纯电|增程式?|插电式?|插混|混动|混合|动力|双擎|[自手]动|激光|雷达|智[能驾享尊联]|"
    "旗舰|尊[贵享]|豪华|舒适|精英|运动|冠军|荣耀|领[航先]|版(?!图)|[型款]$"
)
_IN_CAR_NAMES = {"长": "chang", "行": "xing", "乐": "le"}
_WORD = r".{1,3}$|.."  # a long run is cut into pairs, which is what most Chinese words are


@cache
def in_pinyin(name: str) -> str:
    """Spell a name's Chinese characters and keep the rest: 长安汽车 → Chang'an Qiche.

    A company's legal name stays as it is, since no company is registered under a guess.
    """
    if name.isascii() or re.search(_LEGAL_NAME, name):
        return name
    spelled = re.sub(
        _SPELLABLE, lambda run: f" {_spelled_run(run[0])} ", unicodedata.normalize("NFKC", name)
    )
    return re.sub(r"(?<=\() | (?=[),])", "", " ".join(spelled.split()))


@cache
def _spelled_run(characters: str) -> str:
    pieces = re.split(f"({_OF_MAKERS}|{_OF_TRIMS})", characters)
    return " ".join(_spelled_word(word) for piece in pieces for word in re.findall(_WORD, piece))


def _spelled_word(characters: str) -> str:
    from pypinyin import lazy_pinyin

    readings = lazy_pinyin(characters, v_to_u=True)
    first, *rest = map(_IN_CAR_NAMES.get, characters, readings)
    return first.capitalize() + "".join(f"'{part}" if part[0] in "aeo" else part for part in rest)
