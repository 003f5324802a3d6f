"""People and the ways to reach them, as they are typed into one cell."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

_EMAIL = r"[A-Za-z0-9._+-]+@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
_NUMBER = r"(?:\((?=\+?\d{2,4}\)))?\+?\d(?:[ ().-]{0,2}\d){6,}(?: ?(?:转|ext\.?) ?\d+)?"
_WAY = re.compile(f"{_EMAIL}|{_NUMBER}", re.I)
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
    if not (ways := _WAY.findall(normal)):
        return text, ""
    return " ".join(_words(normal)), "、".join(ways)


def identifying_parts(text: str) -> set[str]:
    """Give each name, number and address that other prose might repeat alone, for masking."""
    normal = unicodedata.normalize("NFKC", text)
    names = {_DEPARTMENT.sub("", _TITLE.sub("", word)) for word in _words(normal)}
    return {each for each in (split_contact(text)[0], *names, *_ways(normal)) if len(each) > 1}


@cache
def sure_parts(text: str) -> tuple[str, ...]:
    """Give the cell, and those parts of it that can only mean the same people.

    These are fewer than are masked, because finding one stops a build.
    """
    normal = unicodedata.normalize("NFKC", text)
    listed = (" ".join(_words(each)) for each in re.split("[、,;/]", normal))
    people = (e for e in listed if _PERSON.fullmatch(e) and not _NO_PERSON.search(e))
    parts = (text, split_contact(text)[0], *people, *_ways(normal))
    return tuple(dict.fromkeys(filter(None, parts)))


def _ways(text: str) -> Iterator[str]:
    """Give each number and e-mail address, and a number also without its codes or extension."""
    for way in _WAY.findall(text):
        yield way
        if "@" not in way:
            yield from re.findall(r"\d{7,}", way)
            national = re.sub(r"\D", "", _COUNTRY_CODE.sub("", way))
            yield from (code + national for code in ("", "86", "0086"))


def _words(text: str) -> list[str]:
    return [word for word in _BETWEEN.split(_LABEL.sub(" ", _WAY.sub(" ", text))) if word]
