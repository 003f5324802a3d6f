"""Companies as they are typed into one cell: often several, with or without a legal ending."""

import re
from collections.abc import Iterator
from functools import cache

from carbonpress.publishing.output.seeking import normalised

_HAN = r"[\u3400-\u9fff]"
_CHINESE_ENDING = r"(?:集团|控股)?(?:股份)?(?:有限(?:责任)?)?(?<!分)公司|株式会社"
_LATIN_ENDING = (
    r"(?:[\s,，.&]+(?:co|company|corp|corporation|inc|incorporated|ltd|limited|llc|plc|pte|pty"
    r"|gmbh|ag|kg|se|ab|oy|a/s|s\.?a|s\.?a\.?s|s\.?p\.?a|s\.?r\.?l|[bn]\.?v|k\.?k)\b\.?)+"
    r"(?:(?<=\.)|(?<=ltd)|(?<=gmbh)|(?= and |\s*(?:[^\sa-z-]|$)))"  # not the Co of Co-op
)
# An ending closes a name, so "and" after it starts the next one.
_ENDING = re.compile(rf"({_CHINESE_ENDING}|{_LATIN_ENDING})(?:以及|[和及与]| and | & )?", re.I)
# A line break in the cell has become a space by now. A short name may hold a space or 和 too.
_SEPARATOR = re.compile(
    rf"[、，,;；/／|｜\n]|以及|(?<={_HAN}{{3}})(?:\s+|(?<={_HAN}{{4}})[和及与])(?={_HAN}{{3}})"
)
_BRACKETED = r"[(（][^()（）]*[)）]"
_ASIDE = re.compile(rf"^(?:{_BRACKETED}|\w{{1,6}}[:：])|(?:{_BRACKETED}|等|\betc\.?|集团)+$")
_PLACES = (
    "中国|德国|日本|韩国|美国|法国|北京|天津|上海|重庆|河北|山西|辽宁|吉林|黑龙江|江苏|浙江|安徽|福建"
    "|江西|山东|河南|湖北|湖南|广东|海南|四川|贵州|云南|陕西|甘肃|青海|台湾|内蒙古|广西|西藏|宁夏|新疆"
    "|香港|澳门|深圳|广州|china|germany|japan|korea|usa|france|beijing|shanghai|shenzhen"
)
# Words that say what kind of supplier it is, or where, but not who. No two of them may
# match the same characters, or a list of cities takes exponential time.
_GENERIC = re.compile(
    rf"(?:股份)?有限(?:责任)?公司|(?:{_PLACES}|(?!{_PLACES}|[省市等]){_HAN}{{2}}[省市]|其[他它余]|国[产内外]|进口|[本当]地"
    "|自[制产供有]|外[购协]|内部|多家|若干|待定|未知|不详|保密|暂?无|同上|第三方|供应商|厂[家商]|工厂"
    "|本厂|[总分子本]?公司|集团|[省市等]|汽车|科技|技术|工业|实业|贸易|物流|运输|新?材料|新?能源"
    "|电[子池机力网芯控]|钢铁|轮胎|化工|零?部件|others?|various|local|imported|inhouse|unknown|none"
    r"|tbd|etc|suppliers?|group|company|co|ltd|limited|inc|corp|llc|gmbh|\W|\d)*"
)


@cache
def company_names(cell: str) -> tuple[str, ...]:
    """Give the cell, and each company in it with and without its legal ending."""
    names = (name for pair in _companies(cell) for name in pair)
    return tuple(each for each in dict.fromkeys((cell, *names)) if _is_telling(each))


@cache
def bare_names(cell: str) -> tuple[str, ...]:
    """Give each company in the cell without its legal ending."""
    return tuple(bare for _, bare in _companies(cell) if _is_telling(bare))


def _companies(cell: str) -> Iterator[tuple[str, str]]:
    """Give each company's full and bare name. Endings go first, since Co., Ltd. holds a comma."""
    pieces = [*_ENDING.split(cell), ""]
    for piece, ending in zip(pieces[::2], pieces[1::2], strict=True):
        # What a bracket lists is not companies: 东山（电机、电控）.
        listing = re.sub(_BRACKETED, lambda n: "" if _SEPARATOR.search(n[0]) else n[0], piece)
        *others, last = (each.strip() for each in _SEPARATOR.split(listing))
        for name, its_ending in (*((each, "") for each in others), (last, ending)):
            bare = _ASIDE.sub("", name).strip()
            yield (name + its_ending if bare and its_ending else bare), bare


def _is_telling(name: str) -> bool:
    plain = normalised(name)
    return len(plain) > 1 and not _GENERIC.fullmatch(plain)
