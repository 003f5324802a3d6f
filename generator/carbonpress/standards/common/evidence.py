"""What the name of a piece of evidence says about it."""

import re

_THIRD_PARTY = re.compile(r"(3rd|third)[\s_-]*party|第三方", re.I)
_VERIFICATION = re.compile(r"verif|核证|核查|验证", re.I)
# The maker's or a customer's own check, or a certificate for how footprints are made.
_LESS_THAN_VERIFIED = re.compile(
    r"(1st|2nd|first|second)[\s_-]*party|\bself[\s_-]|internal(ly)?[\s_-]*(review|audit|verif)"
    r"|(program(me)?|process|system)[\s_-]*(certif|verif)|mass[\s_-]*balanc"
    r"|\b(un|not[\s_-]+|no[\s_-]+)(verified|verification|third|3rd)"
    r"|第[一二]方|自我声明|自评|内部(评审|审核|核查|核证|核算)|(体系|过程|方案)(认证|核查)|质量平衡"
    r"|(未经?|非|无)(第三方|核证|核查)",
    re.I,
)
_SECONDARY = re.compile(
    r"data ?(base|set)|library|literature|default|average|secondary|ecoinvent|gabi|sphera|simapro"
    r"|greet|ipcc|calcd|clcd|cpcd|(因子|数据)[库集]|文献|缺省|默认|平均|次级|指南|年鉴|生态环境部",
    re.I,
)


def denies_verification(text: str) -> bool:
    return bool(_LESS_THAN_VERIFIED.search(text))


def is_third_party_verification(text: str) -> bool:
    is_claimed = _THIRD_PARTY.search(text) and _VERIFICATION.search(text)
    return bool(is_claimed) and not denies_verification(text)


def is_secondary(source: str) -> bool:
    """Say whether a factor is from a database or a publication, and so not its supplier's own."""
    return bool(_SECONDARY.search(source))
