import random
from decimal import Decimal
from itertools import combinations, pairwise

from carbonpress.publishing.charts import Axis, Mark, Swarm


def marks(*pairs):
    return [Mark(Decimal(value), grade, "", "") for value, grade in pairs]


def test_a_few_figures_are_dots_at_their_exact_places_on_one_scale():
    chart = Swarm([marks((150, 5), (100, 3)), [], marks((300, 1))])
    first, empty, last = chart.lanes
    assert [tick.label for tick in chart.ticks] == ["100", "150", "200", "250", "300"]
    assert [(dot.mark.grade, dot.x) for dot in first.dots] == [(3, "0%"), (5, "25%")]
    assert (first.median, first.median_at, empty, last.dots[0].x) == (125, "12.5%", None, "100%")


def test_one_figure_has_a_scale():
    assert [tick.label for tick in Swarm([marks((200, 4))]).ticks] == ["200", "210"]


def test_dots_never_cover_each_other_on_a_phone():
    dots = Swarm([marks(*((100 + n * n, 3) for n in range(15)))]).lanes[0].dots
    centres = [complex(float(dot.x[:-1]) * 2.7, dot.y) for dot in dots]
    assert len(centres) == 15
    assert min(abs(a - b) for a, b in combinations(centres, 2)) >= 20


def test_a_crowd_becomes_columns_in_which_a_lone_figure_still_shows():
    chart = Swarm([marks(*[(100, 5)] * 3000, *[(101, 2)] * 1000, (300, 1)), marks((200, 3))])
    crowd, few = chart.lanes
    assert not few.dots
    assert [(part.grade, part.x, part.y, part.height) for part in crowd.blocks] == [
        (5, "0%", 16, 48),
        (2, "0%", 0, 16),
        (1, "97.5%", 62, 2),
    ]


def test_an_axis_covers_its_figures_with_round_ticks_and_no_spare_step():
    chance = random.Random(1)
    for _ in range(300):
        least = Decimal(chance.randrange(10**5)).scaleb(chance.randrange(-3, 2))
        most = least + Decimal(chance.randrange(1, 10**5)).scaleb(chance.randrange(-3, 2))
        axis = Axis(least, most, (most - least) / 5)
        values = [Decimal(tick.label) for tick in axis.ticks()]
        [step] = {high - low for low, high in pairwise(values)}
        assert step.normalize().as_tuple().digits in ((1,), (2,), (5,))
        assert values[0] <= least < values[1]
        assert values[-2] < most <= values[-1]
        assert [axis.ticks()[-1].at, axis.ticks(upwards=True)[-1].at] == ["100%", "0%"]
