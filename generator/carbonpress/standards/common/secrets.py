"""The secrets in confidential cells, such as companies and people, and how they are masked."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

from carbonpress.core.glossary import Glossary
from carbonpress.core.ledger import Words
from carbonpress.core.problems import Phrase, Place, phrase
from carbonpress.intake.columns import ConfidentialCell, SecretKind
from carbonpress.intake.values import is_given
from carbonpress.publishing.messages import messages
from carbonpress.publishing.output.seeking import BREAK, Seeker, normalised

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
_REMARK = re.compile(rf"^(?:{_BRACKETED}|\w{{1,6}}[:：])|(?:{_BRACKETED}|等|\betc\.?|集团)+$")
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
    return tuple(name for name in dict.fromkeys((cell, *names)) if _names_someone(name))


@cache
def bare_names(cell: str) -> tuple[str, ...]:
    """Give each company in the cell without its legal ending."""
    return tuple(bare for _, bare in _companies(cell) if _names_someone(bare))


def _companies(cell: str) -> Iterator[tuple[str, str]]:
    """Give each company's full and bare name. Endings go first, since Co., Ltd. holds a comma."""
    pieces = [*_ENDING.split(cell), ""]
    for piece, ending in zip(pieces[::2], pieces[1::2], strict=True):
        # What a bracket lists is not companies: 东山（电机、电控）.
        listing = re.sub(_BRACKETED, lambda n: "" if _SEPARATOR.search(n[0]) else n[0], piece)
        *others, last = (part.strip() for part in _SEPARATOR.split(listing))
        for name, its_ending in (*((other, "") for other in others), (last, ending)):
            bare = _REMARK.sub("", name).strip()
            yield (name + its_ending if bare and its_ending else bare), bare


def _names_someone(name: str) -> bool:
    plain = normalised(name)
    return len(plain) > 1 and not _GENERIC.fullmatch(plain)


_EMAIL = r"[A-Za-z0-9._+-]+@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
_NUMBER = r"(?:\((?=\+?\d{2,4}\)))?\+?\d(?:[ ().-]{0,2}\d){6,}(?: ?(?:转|ext\.?) ?\d+)?"
_NUMBER_OR_EMAIL = re.compile(f"{_EMAIL}|{_NUMBER}", re.I)
_LABEL = re.compile(
    r"联系(?:人|方式|电话)|电话|手机号?|座机|传真|(?:电子)?邮箱|微信号?|姓名"
    r"|\b(?:tel|phone|mobile|fax|e-?mail|contact)\b\.?",
    re.I,
)
_BETWEEN = re.compile(r"[\s,;:/|()、。-]+")
_TITLE = re.compile(r"(?:先生|女士|总?经理|主任|主管|工程师|董事长|^(?:mr|mrs|ms|dr)\.?)$", re.I)
_DEPARTMENT = re.compile(r"^.+(?:部|中心)(?=\w{2,3}$)")
_PERSON = re.compile(r"[\u3400-\u9fff]{2,4}|[A-Z][a-z]+ [A-Z][a-z]+")
_NO_PERSON = re.compile(
    r"(?:[部科室处组办员长监]|中心|经理|主任|主管|工程师|负责人|总机|前台|同号"
    r"|Department|Office|Team|Manager|Director|Engineer)$"
)
_COUNTRY_CODE = re.compile(r"^\(?(?:\+|00)86")


def split_contact(text: str) -> tuple[str, str]:
    """Split a cell such as 张三 13800001111 into the person, and their numbers and e-mail."""
    normal = unicodedata.normalize("NFKC", text)
    if not (found := _NUMBER_OR_EMAIL.findall(normal)):
        return text, ""
    return " ".join(_words(normal)), "、".join(found)


def identifying_parts(text: str) -> set[str]:
    """Give each name, number and address that other prose might repeat alone, for masking."""
    normal = unicodedata.normalize("NFKC", text)
    names = {_DEPARTMENT.sub("", _TITLE.sub("", word)) for word in _words(normal)}
    parts = (split_contact(text)[0], *names, *_numbers_and_emails(normal))
    return {part for part in parts if len(part) > 1}


@cache
def sure_parts(text: str) -> tuple[str, ...]:
    """Give the cell, and those parts of it that can only mean the same people.

    These are fewer than are masked, because finding one stops a build.
    """
    normal = unicodedata.normalize("NFKC", text)
    listed = (" ".join(_words(part)) for part in re.split("[、,;/]", normal))
    people = (name for name in listed if _PERSON.fullmatch(name) and not _NO_PERSON.search(name))
    parts = (text, split_contact(text)[0], *people, *_numbers_and_emails(normal))
    return tuple(dict.fromkeys(filter(None, parts)))


def _numbers_and_emails(text: str) -> Iterator[str]:
    """Give each number and e-mail address, and a number also without its codes or extension."""
    for found in _NUMBER_OR_EMAIL.findall(text):
        yield found
        if "@" not in found:
            yield from re.findall(r"\d{7,}", found)
            national = re.sub(r"\D", "", _COUNTRY_CODE.sub("", found))
            yield from (code + national for code in ("", "86", "0086"))


def _words(text: str) -> list[str]:
    rest = _LABEL.sub(" ", _NUMBER_OR_EMAIL.sub(" ", text))
    return [word for word in _BETWEEN.split(rest) if word]


class Secret(NamedTuple):
    """A text that must not be published, and the cell or file that makes it so."""

    text: str
    kind: Phrase
    place: Place
    maker: str | None = None  # if given, it is secret only where this maker or its car is named
    cell: ConfidentialCell | None = None  # that it is part of

    def in_english(self, glossary: Glossary) -> list["Secret"]:
        """Give its own English, and the names within that of its whole cell."""
        texts = glossary.of_names([self.text])
        if self.cell and (whole := glossary.get(self.cell.text)):
            texts += _SOUGHT[self.cell.kind].parts(whole)
        return [self._replace(text=text) for text in dict.fromkeys(texts)]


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


def secrets_in(cells: Iterable[ConfidentialCell], maker_names: Sequence[str]) -> Iterator[Secret]:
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


# A mobile number or an e-mail address is a contact, whoever's it is.
_MOBILE_OR_EMAIL = re.compile(
    r"(?<![\d.])(?:\+86 ?)?1[3-9]\d[ -]?\d{4}[ -]?\d{4}(?!\d)"
    r"|[a-z\d._+-]{1,64}@[a-z\d.-]+\.[a-z]+",
    re.I,
)


class Masker:
    """Masks the people, suppliers, addresses and references in some cells, and their English."""

    def __init__(
        self, cells: list[ConfidentialCell], makers: list[str], name: str, glossary: Glossary
    ) -> None:
        found: set[str] = set()
        makers = [*makers, *glossary.of(makers).values()]
        own_names = normalised(BREAK.join([*makers, name, glossary.get(name) or ""]))
        for kind, text, _ in cells:
            english = glossary.get(text) or ""
            if kind in ("contact", "person", "signer"):
                # Not each English word: those of a department are too common.
                found |= {*identifying_parts(text), *sure_parts(english)}
            elif kind == "supplier":
                names = (*company_names(text), *company_names(english))
                found |= {part for part in names if normalised(part) not in own_names}
            elif kind in ("address", "reference"):
                found.add(text)
        found |= set(glossary.of(found).values())
        # Masking a word too many costs little, so "li" goes too where someone is called Li.
        self._secrets = Seeker(found - set(makers), eager=True)

    def masked(self, text: str, language: str = "zh") -> str:
        spans = [_with_brackets(text, start, end) for start, end, _ in self._secrets.matches(text)]
        spans += [match.span() for match in _MOBILE_OR_EMAIL.finditer(text)]
        kept, done = "", 0
        for start, end in sorted(spans):
            if start >= done:  # else it overlaps the last mask, which grows
                kept += text[done:start] + messages(language)("redaction.mask")
            done = max(done, end)
        return kept + text[done:]

    def in_value(self, value: Any) -> Any:
        """Mask what was typed in a cell or a ledger's text, and leave our own words around it."""
        if isinstance(value, Words):
            return Words(value.key, tuple((k, self.in_value(own)) for k, own in value.values))
        return self.masked(value) if isinstance(value, str) else value

    def in_english(self, chinese: str, english: str) -> str:
        """Mask a translation. If it shows fewer secrets, it words one otherwise, and goes whole."""
        said, mask = self.masked(english, "en"), messages("en")("redaction.mask")
        return said if said.count(mask) >= self.masked(chinese, "en").count(mask) else mask


def _with_brackets(text: str, start: int, end: int) -> tuple[int, int]:
    """Widen a match that holds half a pair of brackets, as 010)5550123 does."""
    unclosed = sum((sign in "(（") - (sign in ")）") for sign in text[start:end])
    before = unclosed < 0 and text.endswith(("(", "（"), 0, start)
    after = unclosed > 0 and text.startswith((")", "）"), end)
    return start - before, end + after
