"""Made-up vehicles, the same for the same seed."""

import random

from tests.support import BEV, GASOLINE

_CHARACTERS = "青竹溪谷远峰芦洲行云松风原野磐石星河海山川林晨光天际"


def made_up_rows(count, seed=1):
    chance = random.Random(seed)

    def word():
        return "".join(chance.sample(_CHARACTERS, 2))

    def near(value):
        return round(value * chance.uniform(0.9, 1.1), 1)

    makers = [f"示例{word()}汽车" for _ in range(120)]
    measured = ("curb_mass_kg", "pedal_pct", "brake_temp_c", "range_cold_km", "fuel_l_per_100km")
    for number in range(count):
        base = chance.choice([BEV, GASOLINE])
        yield {
            **base,
            **{name: near(base[name]) for name in measured if name in base},
            "id": f"v{number}",
            "sample": "yes",
            "maker": chance.choice(makers),
            "model": f"{word()} {chance.choice('EXSG')}{chance.randrange(1, 99)}",
            "trim": chance.choice(["舒适版", "长续航版", "冠军版"]),
            "body": chance.choice(["轿车", "SUV", "MPV"]),
            "size_class": chance.choice(["A00", "A0", "A", "B", "C"]),
            "rated_on": f"2026-{chance.randrange(1, 13)}-{chance.randrange(1, 29)}",
        }
