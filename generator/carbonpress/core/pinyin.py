"""Chinese names in Latin letters, for a reader who has been given no English one."""

import re
import unicodedata
from functools import cache

_HAN = re.compile(r"[\u3400-\u9fff]+")
_LEGAL_NAME = re.compile("公司|有限|股份|株式会社|合伙|研究[院所]|厂$")
# These stand as words of their own in the name of a maker or a trim.
_OF_MAKERS = "新能源|汽车|集团|控股|科技|工业|投资|销售|制造|比亚迪"
_OF_TRIMS = (
    "(?:超长|长)(?=续航)|续航|标准|高性能|性能|[单双三四]电机|[前后两四全]驱|[二两四五六七]座|"
    "纯电|增程式?|插电式?|插混|混动|混合|动力|双擎|[自手]动|激光|雷达|智[能驾享尊联]|"
    "旗舰|尊[贵享]|豪华|舒适|精英|运动|冠军|荣耀|领[航先]|版(?!图)|[型款]$"
)
_WORDS = re.compile(f"({_OF_MAKERS}|{_OF_TRIMS})")
_IN_CAR_NAMES = {"长": "chang", "行": "xing", "乐": "le"}
_LONGEST_WORD = 3


@cache
def in_pinyin(name: str) -> str:
    """Spell a name's Chinese characters and keep the rest: 长安汽车 → Chang'an Qiche.

    A company's legal name stays as it is, since no company is registered under a guess.
    """
    if name.isascii() or _LEGAL_NAME.search(name):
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
