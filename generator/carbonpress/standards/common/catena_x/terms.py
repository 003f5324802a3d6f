"""The format's own terms, and the cells that give them."""

import re

from carbonpress.intake.values import Choice, ExpectedError

SPEC_VERSION = "urn:io.catenax.pcf:datamodel:version:9.0.0"
CRADLE_TO_GATE = "Cradle-to-gate"
RETROSPECTIVE = "Retrospective PCF"
MOST_EXEMPTED_PCT = 10
# The declared units that our tables spell otherwise.
UNITS = {
    "kilogram": "kg",
    "liter": "L",
    "cubic meter": "m³",
    "square meter": "m²",
    "kilowatt hour": "kWh",
    "megajoule": "MJ",
}

REGIONS = Choice(
    {
        "Eastern Asia": ("东亚",),
        "South-eastern Asia": ("东南亚",),
        "Southern Asia": ("南亚",),
        "Central Asia": ("中亚",),
        "Western Asia": ("西亚",),
        "Asia": ("亚洲",),
        "Western Europe": ("西欧",),
        "Eastern Europe": ("东欧",),
        "Northern Europe": ("北欧",),
        "Southern Europe": ("南欧",),
        "Europe": ("欧洲",),
        "Northern America": ("北美",),
        "Latin America and the Caribbean": ("拉丁美洲和加勒比",),
        "Americas": ("美洲",),
        "Northern Africa": ("北非",),
        "Sub-Saharan Africa": ("撒哈拉以南非洲",),
        "Africa": ("非洲",),
        "Australia and New Zealand": ("澳大利亚和新西兰",),
        "Oceania": ("大洋洲",),
        "Several": ("多个地区",),
        "Global": ("全球",),
    }
)
INCINERATION_RULES = Choice(
    {
        "cut-off": ("截断法",),
        "reverse cut-off": ("反向截断法",),
        "system expansion": ("系统扩展法",),
        "polluter pays principle": ("污染者付费",),
    }
)
MASS_BALANCING = Choice({"no": ("否",), "yes": ("是",), "free attribution": ("自由分配",)})

_BUSINESS_PARTNER = re.compile(r"BPNL[0-9A-Z]{12}")
_URI = re.compile(r"[a-z][a-z0-9+.-]*:([\w.~:/?@!$&'()*+,=-]|%[0-9a-f]{2})+", re.I | re.ASCII)


def uris(text: str) -> tuple[str, ...]:
    """Read ids between semicolons. A bare Catena-X partner number becomes its URN."""
    given = filter(None, map(str.strip, re.split(r"[;；\n]", text)))
    found = [f"urn:{name}" if _BUSINESS_PARTNER.fullmatch(name) else name for name in given]
    if not all(map(_URI.fullmatch, found)):
        raise ExpectedError("ids like urn:example.com:product:42, between semicolons")
    return tuple(dict.fromkeys(found))


def country_code(text: str) -> str:
    if not re.fullmatch("[A-Za-z]{2}", text):
        raise ExpectedError("a country's two letters, like CN")
    return text.upper()
