"""The protocol's vocabulary."""

import re
from typing import Literal

from carbonpress.core.ledger import Text, Words, words

Powertrain = Literal["gasoline", "diesel", "hev", "phev", "erev", "bev"]
Group = Literal["fuel", "phev", "bev"]  # the three kinds of car that clause 5 scores

GROUPS: tuple[Group, ...] = ("bev", "phev", "fuel")
GROUP_OF: dict[Powertrain, Group] = {
    "gasoline": "fuel",
    "diesel": "fuel",
    "hev": "fuel",
    "phev": "phev",
    "erev": "phev",
    "bev": "bev",
}

SCORED_STAGES = ("materials", "production", "distribution", "use")
END_OF_LIFE = "end_of_life"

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
AS_SCRAP = re.compile(r"^(废旧?|回收|再生|scrap|recycled)|(废料|回收|材|scrap)$")  # as in 废铝

MAINTENANCE_ITEMS: dict[str, tuple[str, ...]] = {
    "tyre": ("轮胎", "tyres"),
    "starter_battery": ("非动力蓄电池", "铅酸蓄电池"),
    "refrigerant": ("制冷剂",),
    "lubricant": ("润滑剂", "润滑油"),
}
