import pytest

from carbonpress.intake.values import ALL_CHEMISTRIES, POWERTRAINS


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("磷酸铁锂蓄电池", "lfp"),
        ("三元锂离子蓄电池", "nmc"),
        ("锰酸锂动力电池", "lmo"),
        ("金属氢化物镍蓄电池", "nimh"),
        ("Ni-MH", "nimh"),
        ("钠离子电池", "sodium"),
        ("锂离子蓄电池", None),
    ],
)
def test_chemistries(text, key):
    assert ALL_CHEMISTRIES.get(text) == key


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("插电式增程混合动力", "erev"),
        ("插电式增程混合动力轿车", "erev"),
        ("插电式混合动力多用途乘用车", "phev"),
        ("混合动力轿车", "hev"),
        ("换电式纯电动轿车", "bev"),
        ("汽油/电混合动力", None),  # MIIT's fuel for every hybrid, with a plug or without
        ("插电式混合动力自卸汽车", None),
    ],
)
def test_miit_powertrains(text, key):
    assert POWERTRAINS.get(text) == key
