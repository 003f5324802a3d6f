"""Words that the tables of several standards share."""

import re
from itertools import product

from carbonpress.intake.values import Choice, folded, names

_FUELS = {"gasoline": ("汽油", "petrol", "汽油车"), "diesel": ("柴油", "柴油车")}


def _batteries(stems: str) -> tuple[str, ...]:
    """List a chemistry's names with each usual ending: 三元锂, 三元锂离子蓄电池…"""
    endings = product(("", "离子"), ("", "动力"), ("", "电池", "蓄电池", "电池组", "battery"))
    return tuple(stem + "".join(ending) for ending, stem in product(endings, names(stems)))


_LITHIUM_ION = {
    "lfp": _batteries("磷酸铁锂,磷酸铁锂锂,lfp,lifepo4,lithium iron phosphate"),
    "nmc": _batteries("三元锂,三元,三元材料,三元材料锂,镍钴锰酸锂,镍钴锰三元,镍钴锰三元锂,nmc,ncm"),
    "lmo": _batteries("锰酸锂,lmo"),
}
CHEMISTRIES = Choice(_LITHIUM_ION)  # those that have a default factor for a whole pack
ALL_CHEMISTRIES = Choice(
    {
        **_LITHIUM_ION,
        "nimh": _batteries("镍氢,金属氢化物镍,镍金属氢化物,nimh,nickel metal hydride"),
        "sodium": _batteries("钠离子,钠,钠电,sodium,sodium-ion,na-ion"),
    }
)
FUELS = Choice(_FUELS)

_BODIES = ("轿车", "乘用车", "多用途乘用车", "运动型乘用车", "越野乘用车", "越野车", "商务车")


def _cars(*stems: str) -> tuple[str, ...]:
    """List a powertrain's names, alone and as MIIT names a car: 纯电动多用途乘用车."""
    endings = ("", "车", "汽车", "电动汽车", *_BODIES)
    return tuple(stem + ending for ending in endings for stem in stems)


POWERTRAINS = Choice(
    {
        **_FUELS,
        "hev": (
            *_cars("常规混合动力", "油电混合", "油电混合动力", "油电混动"),
            *_cars("非插电式混合动力", "不可外接充电式混合动力"),
            # Alone, 混合动力 is also said of a plug-in. In a car's official name it never is.
            *(f"混合动力{body}" for body in _BODIES),
            *("novc-hev", "hybrid"),
        ),
        "phev": (
            *_cars("插电式混合动力", "插电混合动力", "插电式混动", "插电混动", "插混"),
            *_cars("可外接充电式混合动力"),
            *("ovc-hev", "plug-in hybrid"),
        ),
        "erev": (
            *_cars("增程式", "增程", "增程式电动", "增程式混合动力", "增程混合动力"),
            *_cars("插电式增程混合动力", "插电式混合动力(增程式)", "插电增程式"),
            *("reev", "range extender"),
        ),
        "bev": (*_cars("纯电动", "纯电", "换电式纯电动"), "ev", "electric", "battery electric"),
    }
)


# What people write in a cell that they cannot fill yet.
_NOTHING = re.compile(
    r"[暂尚还]?(无|没有|未|缺少?|等?待|稍后|后)(提供|提交|检测|测|补充?|定|失|出具?|取得|上传)?"
    r"(证明|证据|检测)?(材料|报告|证书|数据|来源)?|(检测|测试|办理|申请|编制|补充)中|否|不适用|不详|未知"
    r"|no(ne)?(yet)?|na|nil|null|tb[acd]|todo|pending|missing|unknown|unavailable|inprogress|0|\?*"
    r"|(not(yet)?|tobe)(provided|supplied|submitted|available|tested|confirmed|applicable)?(yet)?"
    r"|no(evidence|report|data|source)|tofollow"
    r"|n\.a|x+|空白?|略|(等?待|未)(供应商|企业|厂家)?(提供|确认|核实|填写?)"
)


def is_given(text: str | None) -> bool:
    """Say whether a cell holds more than a way of saying "none yet"."""
    return not _NOTHING.fullmatch(folded(text or "").strip(".。()"))


_BIOLOGICAL = re.compile(
    r"生物|沼气|秸秆|木|发酵|污水|废水|bio|wood|ferment|sewage|waste ?water", re.I
)


def may_be_biogenic(description: str) -> bool:
    """Tell whether a line's own words keep its gas from being taken as fossil."""
    return bool(_BIOLOGICAL.search(description))
