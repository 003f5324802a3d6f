"""The list of evaluated cars, and each one's page."""

from collections.abc import Mapping, Sequence

from carbonpress.core.decimals import fixed
from carbonpress.intake.editions import edition_named
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Subject, Translation, paged
from carbonpress.standards.common.products.rounds_and_years import RoundSummary
from carbonpress.standards.common.views.stages import stage_bars
from carbonpress.standards.green_design.edition import EDITIONS
from carbonpress.standards.green_design.method.evaluate import Verdict
from carbonpress.standards.green_design.views.public import PublicCar
from carbonpress.standards.green_design.views.wording import worded_items
from carbonpress.standards.protocol import Press

_LIST = f"{PublicCar.folder}/"
_ORDER = ("pass", "fail", "not_determined")


def car_pages(press: Press, cars: Sequence[PublicCar], t: Messages) -> Translation:
    editions = {car.edition: edition_named(car.edition, EDITIONS, press.project) for car in cars}
    context = {"editions": editions}
    index = Page(_LIST, "green_design/list.html", t("green.title"), context, t("green.lead"), _LIST)
    entries = sorted(
        cars, key=lambda car: (list(editions).index(car.edition), _ORDER.index(car.verdict))
    )
    pages = [*paged(index, entries), *(_page(car, press, t) for car in cars)]
    return Translation(pages, navigation=[Link(t("green.nav"), _LIST)])


def round_summary(cars: Sequence[PublicCar], _: Mapping[str, str], t: Messages) -> RoundSummary:
    def criteria(car: PublicCar, verdict: Verdict) -> str | None:
        found = (car.criteria[key] for key in car.keys(verdict))
        names = (criterion.name if t.language == "zh" else criterion.en for criterion in found)
        return t("site.comma").join(names) or None

    def cells(car: PublicCar) -> dict[str, object]:
        return {
            t("round.column.maker"): car.maker_in(t),
            t("round.column.name"): car.name_in(t),
            t("green.column.kind"): car.kind(t),
            t("green.column.verdict"): t(f"green.verdict.{car.verdict}"),
            t("round.column.grams"): car.life_cycle.value if car.stages else None,
            t("green.column.limit"): car.life_cycle.limit,
            t("green.column.fail"): criteria(car, "fail"),
            t("green.column.not_determined"): criteria(car, "not_determined"),
        }

    return RoundSummary.of(cars, cells, t)


def _page(car: PublicCar, press: Press, t: Messages) -> Page:
    context = {
        "product": car,
        "judged": worded_items(car.items.values(), car.criteria, t),
        "part_names": {key: getattr(name, t.language) for key, name in car.part_names.items()},
        "stage_chart": stage_bars(car.stages, t, "green.stage") if car.stages else None,
        "limit_chart": _against_limit(car, t),
        "with_pdfs": press.with_pdfs or bool(car.versions),
    }
    return Page(
        car.address,
        "green_design/car.html",
        f"{car.title_in(t)} · {t('green.title')}",
        context,
        car.summary(t),
        _LIST,
        subject=Subject(car.vehicle, car.headline(t)) if car.vehicle else None,
    )


def _against_limit(car: PublicCar, t: Messages) -> Bars:
    item = car.life_cycle
    colour = "score-none" if item.verdict == "fail" else "chart-main"
    figures = (
        (t("green.this_car"), item.value, colour),
        (t("green.base"), item.base_value, "chart-context"),
        (t("green.class_limit", size=car.size_class), item.limit, "stage-end-of-life"),
    )
    bars = (Bar(name, value, fixed(value, 2), fill) for name, value, fill in figures if value)
    return Bars(t("green.against_limit"), "gCO₂e/km", tuple(bars))
