"""The readers' tools: the comparison, the explorer, and the estimates for each province."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from operator import attrgetter

from carbonpress.core.decimals import GRAMS_PER_KG, HUNDRED, ZERO, fixed, rounded, total
from carbonpress.core.files import compact_json
from carbonpress.core.glossary import in_pinyin
from carbonpress.intake.own_tables import RegionRow, Regions
from carbonpress.intake.project import Project
from carbonpress.publishing.charts import Axis, Bar, Bars
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Addresses, Page
from carbonpress.standards.cahi.edition import EDITIONS, Edition
from carbonpress.standards.cahi.terms import GROUPS, Group, without_suffix
from carbonpress.standards.cahi.views.public import Cars, PublicVehicle, items_among
from carbonpress.standards.cahi.views.ranking import by_edition


def _electricity_per_km(vehicle: PublicVehicle) -> Decimal:
    """Give the kgCO₂e of a km's electricity, on the national grid of the vehicle's edition."""
    kwh = vehicle.figures.get("electricity_kwh_per_100km", ZERO)
    return kwh / HUNDRED * vehicle.edition.grid.value


def _why_not_estimated(vehicle: PublicVehicle) -> str | None:
    """Say why the published figures cannot be repriced for another distance or grid."""
    if not vehicle.stages:
        return "stages"
    kwh, litres = map(vehicle.figures.get, ("electricity_kwh_per_100km", "fuel_l_per_100km"))
    if (vehicle.group != "fuel" and not kwh) or (vehicle.group != "bev" and not litres):
        return "consumption"
    use = next(stage.kgco2e for stage in vehicle.stages if stage.key == "use")
    return "conflict" if use / vehicle.edition.lifetime.km < _electricity_per_km(vehicle) else None


def spread_of(vehicle: PublicVehicle, regions: Regions | None, t: Messages) -> object:
    """Chart the published footprint between those in the cleanest and the dirtiest region."""
    published = vehicle.g_per_km
    if not (regions and published) or vehicle.group == "fuel" or _why_not_estimated(vehicle):
        return None
    charging = _electricity_per_km(vehicle) * GRAMS_PER_KG

    def bar(key: str, row: RegionRow, colour: str) -> Bar:
        grams = published + charging * (regions.ratio(row) - 1)
        label = t(f"regions.{key}", name=_region_name(row, t))
        return Bar(label, grams, f"{fixed(grams, 0)} g/km", colour)

    factor = attrgetter("kgco2_per_kwh")
    bars = (
        bar("lowest", min(regions.rows, key=factor), "chart-main"),
        bar("published", regions.nation, "chart-context"),
        bar("highest", max(regions.rows, key=factor), "chart-main"),
    )
    return {"chart": Bars(t("regions.title"), "g/km", bars), "note": _scaling_note(regions, t)}


def _region_name(row: RegionRow, t: Messages) -> str:
    return row.region if t.language == "zh" else row.region_en or in_pinyin(row.region)


def _scaling_note(regions: Regions, t: Messages) -> str:
    """Say how a region's factor is made, and credit the table."""
    nation = regions.nation
    source = (t.language == "en" and nation.source_en) or nation.source
    return t("regions.scaled") + (t("regions.source", source=source) if source else "")


def compare_page(vehicles: Cars, edition: Edition, regions: Regions | None, t: Messages) -> Page:
    sources = edition.electricity.rows.items()
    factors = {key: float(row.factor) for key, row in sources if f"source.{key}" in t.catalogue}
    items = items_among(vehicles)
    indicators = {key: own for item in items.values() for key, own in item.indicators.items()}
    compared = ((key, own) for key, own in indicators.items() if own.in_comparison)
    rows = {  # their labels, by their keys in the index
        "items": [(key, item.name.said(t.language)) for key, item in items.items()],
        "indicators": [(key, indicator.label(t.language)) for key, indicator in compared],
    }
    context = {"edition": edition, "factors": factors, "rows": rows, "regions": []}
    if regions:
        choices = [(row.region, _region_name(row, t), regions.ratio(row)) for row in regions.rows]
        context |= {"regions": choices, "scaling_note": _scaling_note(regions, t)}
    title, lead = t("compare.title"), t("compare.lead")
    return Page("compare/", "cahi/compare.html", title, context, lead, "compare/")


_BAND_COLOURS = ("score-full", "score-high", "score-low", "score-none")
_MOST_STEPS = 7
_MARGIN = Decimal("0.05")
# The page has one point in each square of this side, so that its size is bounded. Its script
# draws them all.
_SQUARE_PCT = 3


def explorer_page(vehicles: Cars, default: Edition, project: Project, t: Messages) -> Page:
    """Chart each edition's cars over its own scoring bands."""

    def details() -> dict[str, object]:
        charts, drawn = [], [car for car in vehicles if car.curb_mass_kg and car.g_per_km]
        for group in GROUPS:
            parts = by_edition([car for car in drawn if car.group == group])
            for cars in parts or [[]]:
                facts = cars[0].edition if cars else default
                edition = project.edition_named(facts.id, EDITIONS)
                chart = _scatter(cars, group, edition or default, t)
                # Where an edition's file is gone, so are its bands.
                charts.append((group, facts, chart if edition else chart | {"bands": []}))
        return {"charts": charts, "groups": GROUPS}

    title, lead = t("explore.title"), t("explore.lead")
    return Page("explore/", "cahi/explore.html", title, {}, lead, "explore/", details=details)


def _scatter(vehicles: Cars, group: Group, edition: Edition, t: Messages) -> dict[str, object]:
    rules = edition.groups[group].carbon
    cars = [(car.curb_mass_kg or ZERO, car.g_per_km or ZERO) for car in vehicles]
    x = _axis([rules.light_kg, rules.heavy_kg, *(mass for mass, _ in cars)])
    y = _axis([rules.bands[0].light, rules.bands[-1].heavy, *(grams for _, grams in cars)])
    gram = Decimal("0.001")
    bends = (rules.light_kg, rules.light_kg + gram, rules.heavy_kg - gram, rules.heavy_kg)
    masses = [x.low, *bends, x.high]
    lines: list[list[str]] = [[] for _ in rules.bands]
    for mass in masses:
        scale = rules.scale_at(mass, edition.rulings.heavy_boundary)
        for line, (grams, _) in zip(lines, scale.points, strict=True):
            line.append(f"{x.from_left(mass)},{y.from_top(grams)}")
    edges = pairwise([["0,100", "100,100"], *lines, ["0,0", "100,0"]])
    scores = [band.score for band in rules.bands]
    names = [scores[0], f"{scores[1]}–{scores[0]}", f"{scores[2]}–{scores[1]}", scores[2]]
    bands = [
        {"label": t("unit.points", n=name), "colour": colour, "corners": " ".join(low + high[::-1])}
        for name, colour, (low, high) in zip(names, _BAND_COLOURS, edges, strict=True)
    ]
    points = ((x.from_left(mass), y.from_top(grams)) for mass, grams in cars)
    squares = {(left // _SQUARE_PCT, top // _SQUARE_PCT): (left, top) for left, top in points}
    return {"x": x, "y": y, "bands": bands, "points": list(squares.values()), "cars": len(cars)}


def _axis(values: Sequence[Decimal]) -> Axis:
    margin = (max(values) - min(values)) * _MARGIN
    low, high = max(ZERO, min(values) - margin), max(values) + margin
    return Axis(low, high, (high - low) / _MOST_STEPS)


def vehicles_index(vehicles: Cars, addresses: Addresses) -> bytes:
    return compact_json([_entry(vehicle, addresses) for vehicle in vehicles])


def _entry(vehicle: PublicVehicle, addresses: Addresses) -> dict[str, object]:
    places, photo = vehicle.edition.places, vehicle.editorial.photo
    entry = {
        "slug": vehicle.slug,
        "url": addresses.target(vehicle.address),
        **_names(vehicle, messages("zh")),
        "en": _names(vehicle, messages("en")),
        "typed": _typed(vehicle) or None,
        "photo": photo and photo.address("small"),
        "replaced": vehicle.is_replaced or None,
        "silhouette": vehicle.silhouette,
        "maker": vehicle.maker,
        "brand": vehicle.editorial.cells.get("brand"),
        "powertrain": vehicle.powertrain,
        "group": vehicle.group,
        "body": vehicle.body_kind,
        "class": vehicle.class_name or None,
        "mass": vehicle.curb_mass_kg,
        "year": vehicle.rated_year,
        "edition": vehicle.edition.id,
        "editionYear": vehicle.edition.year,
        "own": bool(vehicle.edition.extends) or None,
        "editionTitle": (title := vehicle.edition.edition_title) and title.model_dump(),
        "grid": vehicle.edition.grid.value,
        "lifetime": vehicle.edition.lifetime.km,
        "draft": vehicle.edition.draft,
        "sample": vehicle.sample or None,
        "stars": vehicle.stars,
        "total": vehicle.total_score,
        "grams": vehicle.g_per_km and rounded(vehicle.g_per_km, places.scored_footprint),
        "scores": vehicle.scores,
        "kwh": vehicle.figures.get("electricity_kwh_per_100km"),
        "litres": vehicle.figures.get("fuel_l_per_100km"),
        "indicators": _compared(vehicle) or None,
        "omissions": vehicle.omissions or None,
        **_for_my_driving(vehicle),
    }
    return {name: value for name, value in entry.items() if value is not None}


def _compared(vehicle: PublicVehicle) -> dict[str, object]:
    declared = vehicle.edition.indicators
    gauges = (gauge for gauge in vehicle.gauges if gauge.value is not None)
    return {g.indicator: g.shown for g in gauges if declared[g.indicator].in_comparison}


def _names(vehicle: PublicVehicle, t: Messages) -> dict[str, str | None]:
    maker, brand = vehicle.maker_in(t), vehicle.brand_in(t)
    return {
        "name": vehicle.listed_name_in(t),
        "makerName": maker,
        **({"brandName": brand} if "brand" in vehicle.editorial.cells or brand != maker else {}),
        "bodyName": vehicle.body_in(t),
        "className": vehicle.class_in(t),
    }


def _typed(vehicle: PublicVehicle) -> dict[str, str]:
    """Give a row's own spellings of its body and class, which a link to the finder may use."""
    typed = {"body": vehicle.body, "class": without_suffix(vehicle.size_class or "")}
    keys = (vehicle.body_kind, vehicle.class_name)
    return {name: text for name, text in typed.items() if text and text not in keys}


def _for_my_driving(vehicle: PublicVehicle) -> dict[str, object]:
    """Give kgCO₂e before the first km and for each km without electricity, or say why not."""
    if reason := _why_not_estimated(vehicle):
        return {"leftOut": reason}
    stages = {stage.key: stage.kgco2e for stage in vehicle.stages}
    per_km = stages.pop("use") / vehicle.edition.lifetime.km - _electricity_per_km(vehicle)
    return {"upfront": total(stages.values()), "perKm": per_km}
