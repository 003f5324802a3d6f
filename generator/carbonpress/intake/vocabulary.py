"""Words that the tables of several standards share."""

from carbonpress.intake.values import Choice

_FUELS = {"gasoline": ("汽油", "petrol", "汽油车"), "diesel": ("柴油", "柴油车")}

CHEMISTRIES = Choice(
    {
        "lfp": ("磷酸铁锂", "磷酸铁锂电池", "lifepo4"),
        "nmc": ("三元锂", "三元", "镍钴锰酸锂", "ncm", "三元锂电池", "三元锂离子电池"),
        "lmo": ("锰酸锂",),
    }
)
FUELS = Choice(_FUELS)
POWERTRAINS = Choice(
    {
        **_FUELS,
        "hev": ("常规混合动力", "油电混合", "novc-hev", "hybrid", "非插电式混合动力"),
        "phev": (
            "插电式混合动力",
            "插电混动",
            "插混",
            "ovc-hev",
            "plug-in hybrid",
            "插电式混合动力车",
        ),
        "erev": ("增程式", "增程", "reev", "增程式电动", "range extender"),
        "bev": ("纯电动", "纯电", "纯电动车", "ev", "electric", "battery electric"),
    }
)
