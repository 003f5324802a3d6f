"""The protocol's vocabulary, and one name for all spellings of a body style or a size class."""

import re
from functools import cache
from typing import Literal
from unicodedata import normalize

from carbonpress.core.ledger import Text, Words, words
from carbonpress.intake.values import Choice, folded

Powertrain = Literal["gasoline", "diesel", "hev", "phev", "erev", "bev"]
Group = Literal["fuel", "phev", "bev"]  # the three kinds of car that clause 5 scores

AS_SCRAP = re.compile(r"^(废旧?|回收|再生|scrap|recycled)|(废料|回收|材|scrap)$")  # as in 废铝
YEAR_ENDING = re.compile("年?款?$")  # as in 2026年款
GROUPS: tuple[Group, ...] = ("bev", "phev", "fuel")
GROUP_OF: dict[Powertrain, Group] = {
    "gasoline": "fuel",
    "diesel": "fuel",
    "hev": "fuel",
    "phev": "phev",
    "erev": "phev",
    "bev": "bev",
}
CONSUMPTION: dict[Group, tuple[str, ...]] = {
    "bev": ("electricity_kwh_per_100km",),
    "phev": ("electricity_kwh_per_100km", "fuel_l_per_100km"),
    "fuel": ("fuel_l_per_100km",),
}

SCORED_STAGES = ("materials", "production", "distribution", "use")
TOTAL_COLUMNS = {stage: f"{stage}_kgco2e" for stage in SCORED_STAGES}
END_OF_LIFE = "end_of_life"
# The column that may give an indicator's score in its place.
PART_SCORES = {"pedal_pct": "score_tyre", "brake_temp_c": "score_brake"}

# In the order of annex AD's table 1, each with the names that a maker may type.
PARTS: dict[str, tuple[str, ...]] = {
    "engine": ("内燃机", "发动机"),
    "transmission": ("变速器", "变速箱"),
    "motor": ("驱动电机", "电机"),
    "battery": ("动力电池", "动力蓄电池", "电池包"),
    "tyres": ("轮胎",),
    "other": ("剩余原材料", "其他"),
}
PART_NAMES: dict[Text, Words] = {part: words(f"part.{part}") for part in PARTS}

MAINTENANCE_ITEMS: dict[str, tuple[str, ...]] = {
    "tyre": ("轮胎", "tyres"),
    "starter_battery": ("非动力蓄电池", "铅酸蓄电池"),
    "refrigerant": ("制冷剂",),
    "lubricant": ("润滑剂", "润滑油"),
}
PIECE_UNITS = ("条", "个", "件", "只", "piece", "pieces")
USUAL_PIECE_UNIT = {"tyre": "条", "starter_battery": "个"}
NATURAL_GAS = Choice({"natural gas": ("天然气",)})

# Each body's usual name, with its silhouette and its other names.
_BODIES = {
    "轿车": ("saloon", "三厢车,三厢,三厢轿车,轿车(三厢),sedan,saloon"),
    "两厢车": ("hatchback", "两厢,两厢轿车,轿车(两厢),hatchback,hatch"),
    "SUV": ("suv", "运动型多用途车,运动型多用途乘用车,运动型乘用车,越野车,越野乘用车"),
    "MPV": ("mpv", "商务车,多用途汽车,minivan"),
    "旅行车": ("estate", "旅行轿车,estate,wagon,station wagon"),
    "跑车": ("coupe", "sports car"),
    "交叉型乘用车": ("mpv", "微面,微客,面包车,microvan"),
}
_BODY = Choice({name: tuple(others.split(",")) for name, (_, others) in _BODIES.items()})
_CLASSES = {
    "A00": ("微型",),
    "A0": ("小型",),
    "A": ("紧凑型", "紧凑"),
    "B": ("中型",),
    "C": ("中大型",),
    "D": ("大型",),
}
_CLASS = Choice(_CLASSES)
_SIZE_THEN_BODY = re.compile(r"(a0{0,2}|[b-d]|微型|小型|紧凑型?|中型|中大型|大型)级?(.*)")


@cache
def body_kind(typed: str) -> str:
    """Give a body's usual name: 三厢车 is 轿车, and 紧凑型ＳＵＶ is SUV."""
    sized = _SIZE_THEN_BODY.fullmatch(folded(typed))
    return _BODY.get(typed) or (sized and _BODY.get(sized[2])) or normalize("NFKC", typed)


@cache
def class_kind(typed: str) -> str:
    """Give a class's letters: a级, 紧凑型车 and 紧凑型SUV are all A."""
    sized = _SIZE_THEN_BODY.fullmatch(folded(typed))
    if sized and (sized[2] in ("", "车", "乘用车") or _BODY.get(sized[2])):
        return _CLASS(sized[1])
    return without_suffix(normalize("NFKC", typed))


def usual_spellings() -> dict[str, dict[str, list[str]]]:
    """List the other spellings of each body and class, for the finder's address."""
    return {
        "body": {name: others.split(",") for name, (_, others) in _BODIES.items()},
        "class": {
            name: [spelling + end for spelling in (f"{name}级", *others) for end in ("", "车")]
            for name, others in _CLASSES.items()
        },
    }


def without_suffix(size_class: str) -> str:
    """Put a class in capitals, and drop the 级 after its letters."""
    name = size_class.upper()
    return short if (short := name.removesuffix("级").strip()).isascii() and short else name


def silhouette_of(body: str | None) -> str:
    return _BODIES.get(body or "", _BODIES["轿车"])[0]
