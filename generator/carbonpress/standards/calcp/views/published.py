"""The published results' part of the site."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import groupby
from operator import attrgetter

from carbonpress.core.decimals import fixed
from carbonpress.core.glossary import Translator
from carbonpress.core.jsonfile import to_json
from carbonpress.publishing.charts.bars import Bar, Bars
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Findable, Link, Page, paged
from carbonpress.standards.calcp.edition import Edition
from carbonpress.standards.calcp.forms import SIZE_CLASSES, PublishedResult
from carbonpress.standards.calcp.views.addresses import (
    ROOT,
    class_address,
    maker_address,
    model_address,
)
from carbonpress.standards.calcp.views.rankings import (
    Spread,
    Standing,
    ranking_pages,
    rankings_of,
    spreads_by,
    standings,
)
from carbonpress.standards.protocol import Press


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
    of_maker: bool = False

    def place_of(self, model: Model) -> int:
        """Give a model's place in this list, from the lowest figure. Ties share a place."""
        return 1 + bisect_left(self.models, model.g_per_km, key=attrgetter("g_per_km"))


class PublishedPages:
    def __init__(self, results: Sequence[PublishedResult], edition: Edition) -> None:
        self._edition = edition
        self.models = [_model(*pair) for pair in zip(results, standings(results), strict=True)]
        self._ranked = sorted(self.models, key=lambda model: (model.g_per_km, model.address))
        self._spreads = spreads_by(results, [result.powertrain for result in results])
        self._peers = {(m.size_class, m.powertrain): m.standing.peers for m in self.models}
        self._rankings = rankings_of(results, edition)

    def overview(self, t: Messages) -> dict[str, object]:
        spreads = self._spreads
        medians = (_bar(t(f"powertrain.{k}"), s.median, "chart-main") for k, s in spreads.items())
        return {
            **self._choices(t),
            "count": len(self.models),
            "spreads": spreads,
            "chart": Bars(t("calcp.medians"), "gCO₂e/km", tuple(medians)),
        }

    def pages(self, t: Messages) -> Iterator[Page]:
        choices = self._choices(t)
        for listing in (*choices["by_fuel"], *_by_maker(self._ranked)):
            yield from _list_pages(listing, listing.label, choices, t)
        for listing in choices["by_class"]:
            yield from self._class_pages(listing, choices["by_class"], t)
        yield from ranking_pages(self._rankings, t)
        yield from (_model_page(model, t) for model in self.models)

    def peers(self, size_class: str | None, powertrain: str) -> Spread | None:
        return self._peers.get((size_class, powertrain)) if size_class else None

    def findable(self) -> list[Findable]:
        return [
            Findable(
                "CALCP 2021",
                m.model,
                m.maker,
                m.powertrain,
                f"{m.g_per_km} g/km",
                m.address,
                is_reference=True,
            )
            for m in self.models
        ]

    def json(self, press: Press, english: Translator) -> str:
        edition, t = self._edition, messages()
        fields = ("maker", "model", "powertrain", "body", "size_class", "g_per_km")
        return to_json(
            source=t("book", author=edition.author, title=edition.title) + edition.results.clause,
            models=[
                {
                    **{name: getattr(model, name) for name in fields},
                    **english_cells(model, english),
                    "url": press.addresses.target(model.address),
                }
                for model in self.models
            ],
        )

    def _class_pages(self, whole: Listing, classes: list[Listing], t: Messages) -> Iterator[Page]:
        """List a class whole, and then each fuel that it has."""
        fuels = (_by_fuel(key, whole.models, whole.address, t) for key in self._spreads)
        parts = [fuel for fuel in fuels if fuel.models]
        by_fuel = [replace(whole, label=t("listed.any_fuel")), *parts]
        choices = {"by_fuel": by_fuel, "by_class": classes}
        yield from _list_pages(whole, whole.label, choices, t)
        for part in parts:
            yield from _list_pages(part, f"{whole.label} · {part.label}", choices, t)

    def _choices(self, t: Messages) -> dict[str, list[Listing]]:
        return {
            "by_fuel": [_by_fuel(key, self._ranked, f"{ROOT}fuels/", t) for key in self._spreads],
            "by_class": list(_by_class(self._ranked, t)),
        }


def english_cells(model: object, english: Translator) -> dict[str, str | None]:
    typed = {name: getattr(model, name) for name in ("maker", "model") if hasattr(model, name)}
    return {f"{n}_en": said if (said := english(e)) != e else None for n, e in typed.items()}


def peer_bars(g_per_km: Decimal, peers: Spread, title: str, t: Messages) -> Bars:
    bars = (
        _bar(t("calcp.this_model"), g_per_km, "chart-main"),
        _bar(t("calcp.least"), peers.least, "chart-context"),
        _bar(t("calcp.median"), peers.median, "chart-context"),
        _bar(t("calcp.most"), peers.most, "chart-context"),
    )
    return Bars(title, "gCO₂e/km", bars)


def _model(result: PublishedResult, standing: Standing) -> Model:
    return Model(
        result.number,
        result.maker,
        result.model,
        result.powertrain,
        result.body,
        result.size_class,
        result.g_per_km,
        model_address(result.id),
        standing,
    )


def _list_pages(
    listing: Listing, heading: str, choices: dict[str, list[Listing]], t: Messages
) -> Iterator[Page]:
    title, context = f"{heading} · {t('calcp.nav')}", {"listing": listing, "heading": heading}
    first = Page(listing.address, "calcp/list.html", title, {**choices, **context}, under=ROOT)
    return paged(first, listing.models)


def _by_fuel(powertrain: str, models: Sequence[Model], folder: str, t: Messages) -> Listing:
    chosen = [model for model in models if model.powertrain == powertrain]
    return Listing(t(f"powertrain.{powertrain}"), f"{folder}{powertrain}/", chosen)


def _by_class(models: Sequence[Model], t: Messages) -> Iterator[Listing]:
    for size_class in (*SIZE_CLASSES, None):
        if chosen := [model for model in models if model.size_class == size_class]:
            yield Listing(_class_label(size_class, t), class_address(size_class), chosen)


def _class_label(size_class: str | None, t: Messages) -> str:
    return t("class", name=size_class) if size_class else t("calcp.unclassed")


def _by_maker(models: Sequence[Model]) -> Iterator[Listing]:
    maker = attrgetter("maker")
    for name, own in groupby(sorted(models, key=maker), maker):
        yield Listing(name, maker_address(name), list(own), of_maker=True)


def _model_page(model: Model, t: Messages) -> Page:
    context = {
        "model": model,
        "maker_address": maker_address(model.maker),
        "class_link": Link(_class_label(model.size_class, t), class_address(model.size_class)),
        "chart": peer_bars(model.g_per_km, model.standing.peers, t("calcp.among_peers"), t),
    }
    title = f"{model.model} {t(f'powertrain.{model.powertrain}')} · {t('calcp.nav')}"
    summary = f"{model.maker} · {model.g_per_km} gCO₂e/km"
    return Page(model.address, "calcp/model.html", title, context, summary, ROOT)


def _bar(label: str, g_per_km: Decimal, colour: str) -> Bar:
    return Bar(label, g_per_km, f"{fixed(g_per_km, 1)} g/km", colour)
