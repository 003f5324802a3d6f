"""CALCP's part of the site: a front page, and the parts that the project has content for."""

from collections.abc import Sequence
from dataclasses import replace

from carbonpress.core.glossary import Translator, glossary_of
from carbonpress.core.jsonfile import to_json
from carbonpress.core.problems import Problems
from carbonpress.intake.editions import default_edition
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Block, Findable, Link, Page, Section, Translation
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.fleet.outlook import outlook_of
from carbonpress.standards.calcp.fleet.scenarios import Scenario
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.loading import Item
from carbonpress.standards.calcp.method import Output, Vehicle, averages
from carbonpress.standards.calcp.views import addresses
from carbonpress.standards.calcp.views.addresses import ROOT
from carbonpress.standards.calcp.views.enterprises import (
    enterprise_result,
    enterprises_page,
    ranked,
)
from carbonpress.standards.calcp.views.fleet import fleet_json, fleet_page
from carbonpress.standards.calcp.views.published import PublishedPages, english_cells
from carbonpress.standards.calcp.views.vehicles import (
    public_vehicle,
    result_of,
    vehicle_address,
    vehicle_pages,
)
from carbonpress.standards.common.products.rows import read_makers
from carbonpress.standards.protocol import Press

_PARTS = {
    addresses.TOP: "top",
    addresses.SPREADS: "spreads",
    addresses.MAKERS: "makers",
    addresses.VEHICLES: "vehicles",
    addresses.ENTERPRISES: "enterprises",
    addresses.FLEET: "fleet",
}


def calcp_section(live: Sequence[Item], press: Press) -> Section:
    if not live:
        return Section()
    edition = default_edition(EDITIONS, press.project)
    results = [result for result in live if isinstance(result, PublishedResult)]
    published = PublishedPages(results, edition) if results else None
    own = [vehicle for vehicle in live if isinstance(vehicle, Vehicle)]
    vehicles = [public_vehicle(vehicle) for vehicle in own]
    enterprises = [
        *ranked(averages((output for output in live if isinstance(output, Output)), edition))
    ]
    outlooks = [outlook_of(scenario) for scenario in live if isinstance(scenario, Scenario)]
    findable = [*(published.findable() if published else ()), *(v.findable for v in vehicles)]
    english = _translator(live, press)

    def translation(t: Messages) -> Translation:
        named = [
            *(published.pages(t) if published else ()),
            *(vehicle_pages(vehicles, published, t) if vehicles else ()),
            *([enterprises_page(enterprises, t)] if enterprises else ()),
        ]
        pages = [replace(e, translator=english) for e in named] if t.language == "en" else named
        pages += [fleet_page(outlooks, t)] if outlooks else []
        present = {page.address for page in pages}
        frame = {"edition": edition, "parts": {k: v for k, v in _PARTS.items() if k in present}}
        front = frame | {"published": published.overview(t) if published else None}
        pages.insert(0, Page(ROOT, "calcp/index.html", t("calcp.title"), front, under=ROOT))
        return Translation(
            pages=[replace(page, context={**frame, **page.context}) for page in pages],
            navigation=[Link(t("calcp.nav"), ROOT)],
            home=[Block("calcp/home.html", front)],
        )

    averaged = [
        enterprise_result(enterprise) | english_cells(enterprise, english)
        for enterprise in enterprises
    ]
    files = {
        "calcp": published and published.json(press, english),
        "calcp-vehicles": own and _vehicles_json(own, press, english),
        "calcp-enterprises": averaged and to_json(enterprises=averaged),
        "calcp-fleet": outlooks and fleet_json(outlooks),
    }
    return Section(
        press.translated(translation),
        {
            f"data/{name}.json": text.encode()
            for name, text in files.items()
            if isinstance(text, str)
        },
        findable=[_with_english(each, english) for each in findable],
    )


def _translator(live: Sequence[Item], press: Press) -> Translator:
    """Take from the glossary the public names alone. A maker's English column wins."""
    rows = [getattr(each, "row", each) for each in live]
    columns = ("maker", "model", "trim", "body")
    names = {name for row in rows for column in columns if (name := getattr(row, column, None))}
    makers = read_makers(press.project, Problems()).items()
    given = {name: row.maker_en for name, row in makers if row.maker_en and name in names}
    return Translator(glossary_of(press.project.glossary.of(names) | given), names)


def _with_english(result: Findable, english: Translator) -> Findable:
    names = english(result.name), english(result.maker)
    return result if names == (result.name, result.maker) else replace(result, english=names)


def _vehicles_json(vehicles: Sequence[Vehicle], press: Press, english: Translator) -> str:
    def data(each: Vehicle) -> dict[str, object]:
        url = press.addresses.target(vehicle_address(each))
        return result_of(each) | english_cells(each.row, english) | {"url": url}

    return to_json(vehicles=list(map(data, vehicles)))
