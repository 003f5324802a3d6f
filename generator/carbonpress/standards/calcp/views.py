"""The published results' part of the site."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.decimals import fixed
from carbonpress.core.jsonfile import to_json
from carbonpress.publishing.charts import Bar, Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import (
    Block,
    Findable,
    Link,
    Page,
    Section,
    Translation,
    paged,
    translated,
)
from carbonpress.standards.calcp.edition import current_edition
from carbonpress.standards.calcp.forms import SIZE_CLASSES, PublishedResult
from carbonpress.standards.calcp.standings import Spread, Standing, spreads_by_powertrain, standings
from carbonpress.standards.protocol import Press

ROOT = "calcp/"


@dataclass(frozen=True)
class Model:
    number: int | None
    maker: str
    model: str
    powertrain: str
    body: str | None
    size_class: str | None
    g_per_km: Decimal
    address: str
    standing: Standing


@dataclass(frozen=True)
class Listing:
    label: str
    address: str
    models: Sequence[Model]


def published_section(results: Sequence[PublishedResult], press: Press) -> Section:
    if not results:
        return Section()
    models = [_model(*pair) for pair in zip(results, standings(results), strict=True)]
    spreads = spreads_by_powertrain(results)
    return Section(
        translations=translated(lambda t: _translation(models, spreads, t)),
        files={"data/calcp.json": _json(models, press).encode()},
        findable=[
            Findable("CALCP 2021", m.model, m.maker, m.powertrain, f"{m.g_per_km} g/km", m.address)
            for m in models
        ],
    )


def _translation(models: Sequence[Model], spreads: dict[str, Spread], t: Messages) -> Translation:
    ranked = sorted(models, key=lambda each: (each.g_per_km, each.address))
    by_fuel, by_class = [_by_fuel(key, ranked, t) for key in spreads], list(_by_class(ranked, t))
    lists = {"edition": current_edition(), "by_fuel": by_fuel, "by_class": by_class}
    medians = (_bar(t(f"powertrain.{k}"), s.median, "chart-main") for k, s in spreads.items())
    overview = {
        **lists,
        "count": len(models),
        "spreads": spreads,
        "chart": Bars(t("calcp.medians"), "gCO₂e/km", tuple(medians)),
    }
    return Translation(
        pages=[
            Page(ROOT, "calcp/index.html", t("calcp.title"), overview, under=ROOT),
            *(page for each in (*by_fuel, *by_class) for page in _list_pages(each, lists, t)),
            *(_model_page(model, t) for model in models),
        ],
        navigation=[Link(t("calcp.nav"), ROOT)],
        home=[Block("calcp/home.html", overview)],
    )


def _model(result: PublishedResult, standing: Standing) -> Model:
    return Model(
        result.number,
        result.maker,
        result.model,
        result.powertrain,
        result.body,
        result.size_class,
        result.g_per_km,
        f"{ROOT}models/{result.id}/",
        standing,
    )


def _by_fuel(powertrain: str, models: Sequence[Model], t: Messages) -> Listing:
    chosen = [each for each in models if each.powertrain == powertrain]
    return Listing(t(f"powertrain.{powertrain}"), f"{ROOT}fuels/{powertrain}/", chosen)


def _by_class(models: Sequence[Model], t: Messages) -> Iterator[Listing]:
    for size_class in (*SIZE_CLASSES, None):
        if chosen := [each for each in models if each.size_class == size_class]:
            yield Listing(_class_label(size_class, t), _class_address(size_class), chosen)


def _class_label(size_class: str | None, t: Messages) -> str:
    return t("class", name=size_class) if size_class else t("calcp.unclassed")


def _class_address(size_class: str | None) -> str:
    return f"{ROOT}classes/{(size_class or 'none').lower()}/"


def _list_pages(listing: Listing, lists: dict[str, object], t: Messages) -> Iterator[Page]:
    title = f"{listing.label} · {t('calcp.nav')}"
    first = Page(
        listing.address, "calcp/list.html", title, {**lists, "listing": listing}, under=ROOT
    )
    return paged(first, listing.models)


def _model_page(model: Model, t: Messages) -> Page:
    peers = model.standing.peers
    bars = (
        _bar(t("calcp.this_model"), model.g_per_km, "chart-main"),
        _bar(t("calcp.least"), peers.least, "chart-context"),
        _bar(t("calcp.median"), peers.median, "chart-context"),
        _bar(t("calcp.most"), peers.most, "chart-context"),
    )
    context = {
        "edition": current_edition(),
        "model": model,
        "class_link": Link(_class_label(model.size_class, t), _class_address(model.size_class)),
        "chart": Bars(t("calcp.among_peers"), "gCO₂e/km", bars),
    }
    title = f"{model.model} {t(f'powertrain.{model.powertrain}')} · {t('calcp.nav')}"
    summary = f"{model.maker} · {model.g_per_km} gCO₂e/km"
    return Page(model.address, "calcp/model.html", title, context, summary, ROOT)


def _bar(label: str, g_per_km: Decimal, colour: str) -> Bar:
    return Bar(label, g_per_km, f"{fixed(g_per_km, 1)} g/km", colour)


def _json(models: Sequence[Model], press: Press) -> str:
    edition = current_edition()
    fields = ("maker", "model", "powertrain", "body", "size_class", "g_per_km")
    return to_json(
        source=f"{edition.author}《{edition.title}》{edition.results.clause}",
        models=[
            {
                **{name: getattr(each, name) for name in fields},
                "url": press.addresses.target(each.address),
            }
            for each in models
        ],
    )
