"""CALCP's part of the site: a front page, and the parts that the project has content for."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from carbonpress.core.glossary import Translator, glossary_of
from carbonpress.core.jsonfile import to_json
from carbonpress.core.problems import Problems
from carbonpress.intake.editions import default_edition
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Block, Findable, Link, Page, Section, Translation
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.loading import Item
from carbonpress.standards.calcp.method import Model, Output, Vehicle, row_of
from carbonpress.standards.calcp.scenarios import Scenario
from carbonpress.standards.calcp.views.published import ROOT, overview, published_pages
from carbonpress.standards.calcp.views.vehicles import (
    enterprises_page,
    ranked_enterprises,
    result_of,
    vehicle_pages,
)
from carbonpress.standards.common.products.rows import read_makers
from carbonpress.standards.protocol import Press

_PARTS = ("top", "classes", "makers", "vehicles", "enterprises", "fleet")
_OF_A_MODEL = ("maker", "model", "powertrain", "body", "size_class", "g_per_km")
_OF_AN_ENTERPRISE = ("year", "rank", "maker", "sample", "volume", "g_per_km")


def calcp_section(live: Sequence[Item], press: Press) -> Section:
    if not live:
        return Section()
    edition, english = default_edition(EDITIONS, press.project), _translator(live, press)
    results = [item for item in live if isinstance(item, PublishedResult)]
    vehicles = [item for item in live if isinstance(item, Vehicle)]
    outputs = [item for item in live if isinstance(item, Output)]
    enterprises, fleet = list(ranked_enterprises(outputs, edition)), Section()
    if scenarios := [item for item in live if isinstance(item, Scenario)]:
        from carbonpress.standards.calcp.views.fleet import fleet_section  # imports pandas

        fleet = fleet_section(scenarios, press)

    def translation(t: Messages) -> Translation:
        pages = [
            *(published_pages(results, edition, t) if results else ()),
            *(vehicle_pages(vehicles, results, t) if vehicles else ()),
            *([enterprises_page(enterprises, t)] if enterprises else ()),
        ]
        if t.language == "en":
            pages = [replace(page, translator=english) for page in pages]
        pages += fleet.translations[t.language].pages
        present = {page.address for page in pages}
        parts = {address: name for name in _PARTS if (address := f"{ROOT}{name}/") in present}
        frame = {"edition": edition, "parts": parts}
        front = frame | {"published": overview(results, t) if results else None}
        pages.insert(0, Page(ROOT, "calcp/index.html", t("calcp.title"), front, under=ROOT))
        return Translation(
            pages=[replace(page, context={**frame, **page.context}) for page in pages],
            navigation=[Link(t("calcp.nav"), ROOT)],
            home=[Block("calcp/home.html", front)],
        )

    def listed(cells: dict[str, Any], address: str | None = None) -> dict[str, Any]:
        """Add the English names and the URL, for a data file."""
        for name in (name for name in ("maker", "model") if name in cells):
            cells[f"{name}_en"] = said if (said := english(cells[name])) != cells[name] else None
        return cells | ({"url": press.addresses.target(address)} if address else {})

    files = dict(fleet.files)
    if results:
        book = messages()("book", author=edition.author, title=edition.title)
        models = [listed(_members(result, _OF_A_MODEL), result.address) for result in results]
        source = book + edition.results.clause
        files["data/calcp.json"] = to_json(source=source, models=models).encode()
    if own := [listed(result_of(vehicle), vehicle.address) for vehicle in vehicles]:
        files["data/calcp-vehicles.json"] = to_json(vehicles=own).encode()
    if makers := [listed(_members(maker, _OF_AN_ENTERPRISE)) for maker in enterprises]:
        files["data/calcp-enterprises.json"] = to_json(enterprises=makers).encode()
    findable = [_findable(item, english) for item in live if isinstance(item, Model)]
    return Section(press.translated(translation), files, findable=findable)


def _members(item: object, names: Sequence[str]) -> dict[str, Any]:
    return {name: getattr(item, name) for name in names}


def _translator(live: Sequence[Item], press: Press) -> Translator:
    """Translate only the public names. A maker's own English name comes before the glossary's."""
    rows = [getattr(item, "row", item) for item in live]
    columns = ("maker", "model", "trim", "body")
    names = {name for row in rows for column in columns if (name := getattr(row, column, None))}
    makers = read_makers(press.project, Problems()).items()
    given = {name: row.maker_en for name, row in makers if row.maker_en and name in names}
    return Translator(glossary_of(press.project.glossary.of(names) | given), names)


def _findable(model: Model, english: Translator) -> Findable:
    row, figure = row_of(model), f"{model.g_per_km} g/km"
    shown = (row.maker, row.powertrain, figure, model.address)
    if isinstance(model, Vehicle):
        found = Findable("CALCP", model.row.name, *shown, sample=model.row.sample)
    else:
        found = Findable("CALCP 2021", model.model, *shown, is_reference=True)
    names = english(found.name), english(found.maker)
    return found if names == (found.name, found.maker) else replace(found, english=names)
