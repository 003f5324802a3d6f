"""Words that the tables of several standards share."""

from carbonpress.intake.values import Choice

_FUELS = {"gasoline": ("汽油", "petrol"), "diesel": ("柴油",)}

FUELS = Choice(_FUELS)
POWERTRAINS = Choice(
    {
        **_FUELS,
        "hev": ("常规混合动力", "油电混合", "novc-hev"),
        "phev": ("插电式混合动力", "插电混动", "插混", "ovc-hev"),
        "erev": ("增程式", "增程", "reev"),
        "bev": ("纯电动", "纯电"),
    }
)
