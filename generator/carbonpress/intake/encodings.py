"""Bytes as text, in the encodings that Windows and Chinese Excel write.

Nearly any bytes are valid GB18030, so that reading must also look like Chinese. We never guess at
another encoding: detectors such as charset-normalizer take short Chinese tables for Korean.
"""

import codecs
import re
from itertools import islice

from carbonpress.intake.sheets import UnreadableError

_CHARACTERS_JUDGED = 2000
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")


def decoded(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2000] and (b"\n" not in data or b"\n\0" in data or b"\0\n" in data):
        # UTF-16 without its mark, and not just a stray NUL
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8", "gb18030"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        misread = encoding == "gb18030" and (_is_damaged_utf8(data) or not _looks_chinese(text))
        if "\0" not in text and not misread:
            return text.removeprefix("\ufeff").removesuffix("\x1a")
    raise UnreadableError(
        "has an encoding other than UTF-8, UTF-16 or GB18030, or is not text; "
        "save it again as UTF-8"
    )


def _is_damaged_utf8(data: bytes) -> bool:
    text = data[:100_000].decode("utf-8", "replace")
    chinese = len(re.findall("[一-鿿]", text))
    return data.startswith(codecs.BOM_UTF8) or chinese > max(2, text.count("\ufffd"))


def _looks_chinese(text: str) -> bool:
    """Say whether most characters are usual ones. Windows-1252's Citroën reads as Citro雗."""
    found = islice(_BEYOND_ASCII.finditer(text), _CHARACTERS_JUDGED)
    usual = [_is_usual(text[m.start() - 1], m[0], text[m.end() : m.end() + 1]) for m in found]
    private = len(re.findall("[\ue000-\uf8ff]", text[:100_000]))  # where much of Big5 lands
    return 2 * sum(usual) >= len(usual) >= 20 * private


def _is_usual(before: str, character: str, after: str) -> bool:
    letters = sum(each.isascii() and each.isalpha() for each in (before, after))
    if simplified := character.encode("gb2312", "ignore"):
        if simplified[0] < 0xB0:  # signs and accented letters, but not kana or box drawing
            return simplified[0] in (0xA1, 0xA2, 0xA3, 0xA6, 0xA8)
        return not (letters == 2 and after.islower())
    traditional = character.encode("big5", "ignore")
    is_common = b"\xa1" < traditional < b"\xc7"
    is_long = len(character.encode("gb18030")) == 4  # no other encoding gives these by chance
    return is_long or character in "·—" or (is_common and not letters)
