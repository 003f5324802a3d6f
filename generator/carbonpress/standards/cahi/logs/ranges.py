"""Annexes C and D: ranges and the warm-up time."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, Decimal

from carbonpress.core.decimals import rounded, total
from carbonpress.core.phrases import N_
from carbonpress.core.units import SECONDS_PER_HOUR
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.forms.logs import Cycle, Sample
from carbonpress.standards.cahi.logs.sensors import refuse_flat
from carbonpress.standards.cahi.logs.signals import LogError, exact, per_second


def cold_eaer(
    cycles: Sequence[Cycle], sustaining_l_per_100km: Decimal, edition: Edition
) -> Decimal:
    """Formulas C.3 to C.5."""
    for expected, cycle in enumerate(cycles, start=1):
        if cycle.cycle != expected:
            template = N_("found cycle {found}; expected {expected}")
            raise LogError(template, found=cycle.cycle, expected=expected).at(
                cycle.origin.at("cycle")
            )
    limit = edition.range_tests.reec_limit
    changes = [abs(c.battery_delta_wh) * SECONDS_PER_HOUR / c.cycle_energy_ws for c in cycles]
    confirming = next((index for index, change in enumerate(changes) if change < limit), None)
    if not confirming:
        raise LogError(
            "expected cycles that drain the battery, then one whose REEC is under {limit}; "
            "theirs are {found}",
            limit=limit,
            found=", ".join(str(rounded(change, 3)) for change in changes[:20]),
        )
    depleting = cycles[:confirming]
    distance = total(cycle.distance_km for cycle in depleting)
    mean_fuel = total(c.fuel_l_per_100km * c.distance_km for c in depleting) / distance
    if mean_fuel >= sustaining_l_per_100km:
        template = N_("these cycles average {found} L/100km, no less than fuel_cs_l_per_100km")
        raise LogError(template, found=rounded(mean_fuel, 2))
    electric_share = (sustaining_l_per_100km - mean_fuel) / sustaining_l_per_100km
    return rounded(electric_share * rounded(distance, edition.places.range), edition.places.range)


def driven_km(samples: Sequence[Sample], edition: Edition, *, highway: bool) -> Decimal:
    """D.3.3, D.4.3 and D.5.3. The logger may stop during a break, but not while the car moves."""
    signals, rules = per_second(samples, "speed_kmh"), edition.range_tests
    speed, rest = signals.seconds["speed_kmh"], float(edition.dyno_cycle.rest_kmh)
    lost = speed.isna() & ((speed.ffill() >= rest) | (speed.bfill() >= rest))
    if lost.any():
        signals.unbroken("speed_kmh", int(lost.argmax()), int(lost.argmax()))
    if speed.dropna().iloc[0] >= rest:
        raise LogError("the log must start at rest, or distance is missing from it")
    refuse_flat(signals, "speed_kmh")
    usual = speed[speed >= rest].median()
    steady = bool(abs(usual - float(rules.highway_kmh)) <= rules.highway_within_kmh)
    if steady != highway:
        raise LogError(
            "its usual speed is {found} km/h; a highway test, and no other, holds {expected} km/h",
            found=f"{usual:.1f}",
            expected=rules.highway_kmh,
        )
    return rounded(exact(speed[speed >= rest].sum() / SECONDS_PER_HOUR), edition.places.range)


def warmup_minutes(samples: Sequence[Sample], edition: Edition) -> Decimal:
    """C.2.6: time the warm-up. It is rounded up, because a minute counts once it has begun."""
    rules = edition.range_tests
    readings = [(s, s.cabin_temp_c) for s in samples if s.cabin_temp_c is not None]
    refuse_flat(per_second(samples, "cabin_temp_c"), "cabin_temp_c")
    if readings[0][1] > rules.soaked_below_c:
        template = N_("the cabin starts at {found} ℃; the log must start with the cold test")
        raise LogError(template, found=readings[0][1]).at(readings[0][0].origin.place)
    warm = next((sample for sample, celsius in readings if celsius >= rules.warm_c), None)
    minutes = ((warm or readings[-1][0]).time_s - samples[0].time_s) / 60
    warmup = edition.warmup
    if warm is None and minutes < warmup.free_min + warmup.most_points / warmup.points_per_min:
        template = N_("the log ends before the cabin reaches {warm} ℃ or the full penalty is due")
        raise LogError(template, warm=rules.warm_c)
    return minutes.quantize(Decimal("0.01"), ROUND_CEILING)
