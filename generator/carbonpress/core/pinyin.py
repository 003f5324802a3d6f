"""Chinese names in Latin letters, for a reader who has been given no English one."""

import re
import unicodedata
from functools import cache

_HAN = re.compile(r"[\u3400-\u9fff]+")
# These stand as words of their own in the name of a maker or a car.
_WORDS = re.compile("(新能源|汽车|集团|股份|有限|公司|科技|续航|[版型款]$)")
_IN_CAR_NAMES = {"长": "chang", "行": "xing", "乐": "le"}
_LONGEST_WORD = 3


@cache
def in_pinyin(name: str) -> str:
    """Spell a name's Chinese characters and keep the rest: 长安汽车 → Chang'an Qiche."""
    if name.isascii():
        return name
    spelled = _HAN.sub(lambda run: f" {_run(run[0])} ", unicodedata.normalize("NFKC", name))
    return re.sub(r"(?<=\() | (?=[),])", "", " ".join(spelled.split()))


@cache
def _run(characters: str) -> str:
    return " ".join(_word(word) for piece in _WORDS.split(characters) for word in _words(piece))


def _words(piece: str) -> list[str]:
    """Cut a long run into pairs, which is what most Chinese words are."""
    if len(piece) <= _LONGEST_WORD:
        return [piece] if piece else []
    return [piece[:2], *_words(piece[2:])]


def _word(characters: str) -> str:
    from pypinyin import lazy_pinyin

    readings = lazy_pinyin(characters, v_to_u=True)
    first, *rest = map(_IN_CAR_NAMES.get, characters, readings)
    return first.capitalize() + "".join(f"'{e}" if e[0] in "aeo" else e for e in rest)
