"""The index that the search box loads. assets/scripts/matching.js reads its keys."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache

from carbonpress.core.jsonfile import compact_json
from carbonpress.core.pinyin import in_pinyin
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Findable, Page

_HAN_OR_WORD = re.compile(r"([\u3400-\u9fff]+)|(\d+|[^\W\d_\u3400-\u9fff]+|\+)(?=([a-z\d+]?))")
_YEAR = re.compile(r"(?<!\d)20[1-4]\d(?!\d)|^\d\d(?=年?款?$)")
_READINGS_OF_A_CHARACTER = 2


def search_page(t: Messages) -> Page:
    return Page("search/", "search.html", t("search_page.title"), {}, listed=False)


def search_index(results: Sequence[Findable], addresses: Addresses) -> bytes:
    return compact_json(
        [
            [
                each.standard,
                each.sample,
                each.name,
                each.maker,
                each.powertrain,
                each.figure,
                addresses.target(each.address),
                *_keys(each),
                each.is_reference,
                each.english,
                _year_of(each),
            ]
            for each in results
        ]
    )


def _year_of(result: Findable) -> str:
    """Give the last two digits of a model year, which some rows have only in their names."""
    found = _YEAR.search(unicodedata.normalize("NFKC", result.year or result.name))
    return found[0][-2:] if found and (result.year or len(found[0]) > 2) else ""


def _keys(result: Findable) -> tuple[str, str]:
    """Make one key of a result's name in each language, and one of all that it is known by."""
    named = [(result.name, result.maker)]
    # A name that is only pinyin is found by the readings of its characters.
    if result.english and result.english != tuple(map(in_pinyin, named[0])):
        named.append(result.english)
    # The name again after the maker, so that one word may run from one into the other.
    in_full = [f"{maker} {name}" for name, maker in named]
    in_full += [each for each in result.other_names if each != result.name]

    def joined(texts: Iterable[str]) -> str:
        return " |".join(dict.fromkeys(map(search_key, texts)))

    return joined(name for name, _ in named), joined(in_full)


def search_key(text: str) -> str:
    """Make a token of each word, and of each character with its readings: 海豹 → 海hai 豹bao.

    A token ends in ~ where its word goes on, so that P7 is no whole word of P7i: p~ 7~ i.
    """
    pieces = _HAN_OR_WORD.findall(unicodedata.normalize("NFKC", text).lower())
    return "".join(_spelled(han) if han else f" {word}{on and '~'}" for han, word, on in pieces)


@cache
def _spelled(han: str) -> str:
    from pypinyin import lazy_pinyin

    in_context = lazy_pinyin(han, errors=lambda unknown: [""] * len(unknown))  # type: ignore[arg-type,return-value]
    return "".join(
        f" {character}" + "/".join(dict.fromkeys([reading, *_usual_readings(character)]))
        for character, reading in zip(han, in_context, strict=True)
    )


@cache
def _usual_readings(character: str) -> list[str]:
    """List a character's usual readings. In a car's name, context may suggest the wrong one."""
    from pypinyin import Style, pinyin

    readings = pinyin(character, Style.NORMAL, heteronym=True, errors="ignore")
    return list(readings[0][:_READINGS_OF_A_CHARACTER]) if readings else []
