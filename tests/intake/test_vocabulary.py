import pytest

from carbonpress.intake.vocabulary import ALL_CHEMISTRIES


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
