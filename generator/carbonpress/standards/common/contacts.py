"""People and the ways to reach them, as they are typed into one cell."""

import re
import unicodedata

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


def split_contact(text: str) -> tuple[str, str]:
    """张三 13800001111 as who it is, and the numbers and addresses that reach them."""
    normal = unicodedata.normalize("NFKC", text)
    if not (ways := _WAY.findall(normal)):
        return text, ""
    return " ".join(_words(normal)), "、".join(ways)


def identifying_parts(text: str) -> set[str]:
    """Each name, number and address that other prose might repeat alone."""
    normal = unicodedata.normalize("NFKC", text)
    names = {_DEPARTMENT.sub("", _TITLE.sub("", word)) for word in _words(normal)}
    ways = {way.strip("+(") for way in _WAY.findall(normal)}
    # A number is repeated without its country code, area code or extension.
    local = {run for way in ways if "@" not in way for run in re.findall(r"\d{7,}", way)}
    whole = " ".join(_words(normal)) if ways else text
    return {each for each in (whole, *names, *ways, *local) if len(each) > 1}


def _words(text: str) -> list[str]:
    return [word for word in _BETWEEN.split(_LABEL.sub(" ", _WAY.sub(" ", text))) if word]
