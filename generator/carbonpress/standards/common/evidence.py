"""What the name of a piece of evidence says: whether a third party verified it."""

import re
from collections.abc import Iterable, Mapping

from carbonpress.intake.values import folded, is_given
from carbonpress.register.history import Version
from carbonpress.standards.common.products.rows import VERIFICATION_CELLS, ProductRow
from carbonpress.standards.common.secrets import bare_names

_THIRD_PARTY = r"(?:3rd|third)[\s_-]*party|第三方"
_VERIFICATION = r"verifi(?:ed|cation)|assurance|核证|核查|验证|鉴证"
_STATEMENT = r"statement|report|certificate|opinion|声明|陈述|报告|证书|意见|编号"
_WELL_KNOWN = (
    r"(?<![a-z])(?:sgs|t(?:ü|ue?)v|dnv|bsi|bv|bureau veritas|intertek|dekra|lrqa|ul|cqc|ccic|cti)"
    r"(?![a-z])|莱茵|南德|必维|天祥|德凯|通标|华测|中汽|方圆|赛宝|船级社"
)
_STANDARD = r"(?:iso|gb/?t?|pas)[\s_-]*\d[\d.:-]*"
_VERIFIES = re.compile(rf"{_VERIFICATION}|碳足迹(标识)?(认证|证书)|footprint certificat", re.I)
_BY_OUTSIDER = re.compile(rf"{_THIRD_PARTY}|{_WELL_KNOWN}|independent|认证(中心|有限|集团)", re.I)
_NO_SERIAL = re.compile(rf"{_STANDARD}|(?<![\w-])20\d\d(?![\d-])|20\d\d ?年", re.I)
# All that the type of an attestation may say. Any other word might take the rest back.
_PLAIN_WORDS = re.compile(
    rf"{_THIRD_PARTY}|{_VERIFICATION}|{_STATEMENT}|{_STANDARD}|pcf|product|carbon|footprint"
    r"|independent|external|limited|reasonable|\b(?:an?|by|of|the|to|with)\b"
    r"|产品|碳足迹|独立|外部|机构|(?:有限|合理)保证|[已经的]|[\W_]",
    re.I,
)
_ORGANISATION = re.compile(
    rf"{_WELL_KNOWN}|公司|中心|集团|大学|机构|认证|检[测验]|[院所会站局]|实验室", re.I
)
_NO_NAME = re.compile(
    r"yes|true|ok|done|supplier|customer|estimated?|供应商|客户|认证|检测|公司|\d", re.I
)
_LONG_ENOUGH = 4  # characters; a shorter name, such as 长城, may be part of a stranger's
# The maker's or a customer's own check, or one that is not yet made or no longer stands.
_NOT_A_THIRD_PARTY = re.compile(
    r"(1st|2nd|first|second)[\s_-]*party|\b(self|in-?house|internal(ly)?)\b"
    r"|\b(un|not?[\s_-]+(yet )?|non[\s_-]*|without |to be )(verifi|third|3rd)"
    r"|\b(pending|planned|awaiting|in progress|draft|expired|withdrawn|revoked|failed)\b"
    r"|(supplier|customer)('s)? verif|(供应商|企业|厂家|客户)(核证|核查|验证)"
    r"|第[一二]方|自(我|行|评|测|查)|企业自|内部|本(公司|企业|单位|厂)"
    r"|(未经?|未通过|非|无|没有|待|拟|计划|申请|正在)(进行)?(第三方|核证|核查|验证)"
    r"|(核证|核查|验证|进行|办理|申请)中(?!心)|待(出具|补|定|提供)|未(完成|通过|出具)|草[稿案]|过期|失效|撤销|作废",
    re.I,
)
# How footprints are made, a management system, or a whole company's emissions.
_OF_SOMETHING_ELSE = re.compile(
    r"(program(me)?|process|system)[\s_-]*(certif|verif)|mass[\s_-]*balanc|management system"
    r"|(?<!\d)(9001|14001|45001|50001|16949|14064-1)(?!\d)"
    r"|(体系|过程|方案)(认证|核查)|质量平衡|管理体系|组织(层面|碳|温室)",
    re.I,
)
_SECONDARY = re.compile(
    r"data ?(base|set)|library|literature|default|average|secondary|ecoinvent|gabi|sphera|simapro"
    r"|greet|ipcc|calcd|clcd|cpcd|(因子|数据)[库集]|文献|缺省|默认|平均|次级|指南|年鉴|生态环境部",
    re.I,
)


def _is_footprints_verification(text: str) -> bool:
    is_ruled_out = _NOT_A_THIRD_PARTY.search(text) or _OF_SOMETHING_ELSE.search(text)
    return bool(_VERIFIES.search(text)) and not is_ruled_out


def cites_verification(source: str) -> bool:
    """Say whether a source is a verification, with its third party or its statement's number."""
    serial = _NO_SERIAL.sub("", source)
    has_number = re.search(_STATEMENT, source, re.I) and re.search(r"\d", serial)
    return _is_footprints_verification(source) and bool(has_number or _BY_OUTSIDER.search(source))


def is_third_party_verification(kind: str) -> bool:
    """Say whether the type of an attestation says that, and nothing else."""
    is_plain = re.search(_THIRD_PARTY, kind, re.I) and not _PLAIN_WORDS.sub("", kind)
    return bool(is_plain) and _is_footprints_verification(kind)


def is_outside_body(verifier: str, own_names: Iterable[str]) -> bool:
    """Say whether this is an organisation's name, and none of the maker's or its departments'."""
    own, its = _spellings(own_names), _spellings([verifier])
    is_own = own & its or any(
        len(short) >= _LONG_ENOUGH and not short.isascii() and short in long
        for ours in own
        for theirs in its
        for short, long in ((ours, theirs), (theirs, ours))
    )
    name = _NO_NAME.sub("", _PLAIN_WORDS.sub("", verifier))
    is_named = name and (_ORGANISATION.search(verifier) or re.search("[A-Z].", name))
    is_ruled_out = is_own or _NOT_A_THIRD_PARTY.search(verifier)
    return bool(is_named and is_given(verifier) and not is_ruled_out)


def _spellings(names: Iterable[str]) -> set[str]:
    return {folded(spelling) for name in names for spelling in (name, *bare_names(name))}


def is_secondary(source: str) -> bool:
    """Say whether a factor is from a database or a publication, and so not its supplier's own."""
    return bool(_SECONDARY.search(source))


def was_stated_in(version: Version, cells: Mapping[str, str] | None, row: ProductRow) -> bool:
    """Say whether an issue had the row's verification. `cells` are the issue's, if they were kept.

    A statement is known by its number, or else its date, so a verifier's name can be spelt anew.
    """
    was, day = cells or {}, row.verified_on
    if day and day > version.day and str(day) != was.get("verified_on"):
        return False
    for name in VERIFICATION_CELLS:
        if is_given(was.get(name)) and is_given(now := str(getattr(row, name) or "")):
            return folded(was[name]) == folded(now)
    return cells is None
