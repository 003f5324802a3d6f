"""The search box's index, which assets/scripts/matching.js reads."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from carbonpress.core.files import compact_json
from carbonpress.core.glossary import in_pinyin
from carbonpress.publishing.pages import Addresses, Findable

_HAN = re.compile(r"[\u3400-\u9fff]+")
_YEAR = re.compile(r"(?<!\d)20[1-4]\d(?!\d)|^\d\d(?=年?款?$)")


def search_index(results: Sequence[Findable], addresses: Addresses) -> bytes:
    names_editions = len({result.edition for result in results if result.edition}) > 1
    entries = [_entry(result, addresses, names_editions) for result in results]
    names = (
        name
        for car in results
        for name in (car.maker, car.name, *car.brands, *car.models, *car.trims)
    )
    return compact_json({"readings": _readings(names), "results": entries})


def _entry(result: Findable, addresses: Addresses, names_edition: bool) -> dict[str, object]:
    name_en, maker_en = result.english or (result.name, result.maker)
    edition, edition_en = (names_edition and result.edition) or (None, None)
    brand, brand_en = result.brands or (result.maker, maker_en)
    entry = {
        "standard": result.standard,
        "name": result.name,
        "maker": brand,
        "edition": edition,
        "en": _filled({"name": name_en, "maker": brand_en, "edition": edition_en}),
        "powertrain": result.powertrain,
        "figure": result.figure,
        "url": addresses.target(result.address),
        "sample": result.sample,
        "tag": result.tag,
        "isReference": result.is_reference,
        "year": _year_of(result),
        "makers": _distinct([result.maker, maker_en, *result.brands]),
        "models": _distinct(result.models or [result.name, name_en]),
        "trims": _distinct(result.trims),
        "codes": _distinct(result.codes),
    }
    return _filled(entry)


def _filled(members: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in members.items() if value}


def _distinct(names: Sequence[str]) -> list[str]:
    """Leave out repeats, and any English that only spells another of the names in pinyin."""
    spelled = {in_pinyin(name) for name in names if not name.isascii()}
    return [
        name for name in dict.fromkeys(names) if name and not (name.isascii() and name in spelled)
    ]


def _year_of(result: Findable) -> str:
    """Give the last two digits of a model year, which some rows have only in their names."""
    found = _YEAR.search(unicodedata.normalize("NFKC", result.year or result.name))
    return found[0][-2:] if found and (result.year or len(found[0]) > 2) else ""


def _readings(names: Iterable[str]) -> dict[str, list[str]]:
    """Give each character its usual reading too, since a car's name may suggest a wrong one."""
    from pypinyin import lazy_pinyin

    found: dict[str, set[str]] = defaultdict(set)
    for run in set(_HAN.findall(unicodedata.normalize("NFKC", " ".join(names)))):
        in_context = lazy_pinyin(run, errors=list, v_to_u=True)  # type: ignore[arg-type]
        for character, reading in zip(run, in_context, strict=True):
            readings = (reading, in_pinyin(character).lower())
            found[character] |= {sound.replace("ü", typed) for sound in readings for typed in "uv"}
    return {character: sorted(found[character]) for character in sorted(found)}
