"""What the public may know of a vehicle. This type has no field for anything else."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cache
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, GetPydanticSchema
from pydantic_core import core_schema

from carbonpress.core.decimals import fixed, rounded
from carbonpress.core.editions import Reading
from carbonpress.core.glossary import in_pinyin
from carbonpress.core.ledger import Itemised, basis_of
from carbonpress.core.problems import Phrase, phrase
from carbonpress.core.slugs import slug, slug_from
from carbonpress.intake.values import names
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Findable
from carbonpress.standards.cahi import terms
from carbonpress.standards.cahi.edition import EDITIONS, Edition, EditionFacts
from carbonpress.standards.cahi.forms import Trace, Window
from carbonpress.standards.cahi.items import CARBON, Item, Scale
from carbonpress.standards.cahi.method.evaluate import Gauge, ItemScore, Vehicle
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.stages import PublicStage


def _text(value: Decimal | None) -> str | None:
    return None if value is None else f"{value:f}"


def _figure(text: str | None) -> Decimal | None:
    return None if text is None else Decimal(text)


def _write_scale(scale: Scale) -> dict[str, Any]:
    points = [f"{value:f} {score:f}" for value, score in scale.points]
    return {"clause": scale.clause, "points": points, "below": _text(scale.below)}


def _read_scale(scale: Mapping[str, Any]) -> Scale:
    pairs = map(str.split, scale["points"])
    points = tuple((Decimal(value), Decimal(score)) for value, score in pairs)
    return Scale(scale["clause"], points, _figure(scale["below"]))


def _write_item(item: ItemScore) -> dict[str, Any]:
    figures = {name: _text(getattr(item, name)) for name in ("score", "weight_pct", "penalty")}
    indicators = {
        name: {"value": _text(value), "scale": scale and _write_scale(scale)}
        for name, value, scale in item.gauges
    }
    return {**figures, "given": item.given, "indicators": indicators}


def _read_item(key: str, item: Mapping[str, Any]) -> ItemScore:
    gauges = tuple(
        Gauge(name, _figure(gauge["value"]), gauge["scale"] and _read_scale(gauge["scale"]))
        for name, gauge in item["indicators"].items()
    )
    weight, penalty = Decimal(item["weight_pct"]), Decimal(item["penalty"])
    return ItemScore(key, weight, gauges, penalty, _figure(item["score"]), item["given"])


def _write_trace(trace: Trace) -> dict[str, Any]:
    speed, signal = (" ".join(map("{:.1f}".format, s)) for s in (trace.speed_kmh, trace.signal))
    windows = [f"{first} {last} {mean:f} {scored:d}" for first, last, mean, scored in trace.windows]
    return {"speed_kmh": speed, "signal": signal, "windows": windows}


def _read_trace(indicator: str, trace: Mapping[str, Any]) -> Trace:
    speed, signal = (list(map(float, trace[name].split())) for name in ("speed_kmh", "signal"))
    rows = map(str.split, trace["windows"])
    windows = [Window(int(a), int(b), Decimal(mean), scored == "1") for a, b, mean, scored in rows]
    return Trace(indicator, speed, signal, windows)


def _write_stage(stage: PublicStage) -> dict[str, Any]:
    return {"kgco2e": _text(stage.kgco2e), "basis": stage.basis}


def _read_stage(key: str, stage: Mapping[str, Any]) -> PublicStage:
    return PublicStage(key, Decimal(stage["kgco2e"]), stage["basis"])


def _stored(key: str, write: Callable[[Any], Any], read: Callable[[str, Any], Any]) -> Any:
    """Keep a tuple in the snapshot as a mapping, by each member's `key`."""

    def as_mapping(members: Iterable[Any]) -> dict[str, Any]:
        return {getattr(member, key): write(member) for member in members}

    def as_tuple(given: Any) -> Any:
        return tuple(map(read, given, given.values())) if isinstance(given, dict) else given

    serializer = core_schema.plain_serializer_function_ser_schema(as_mapping)
    schema = core_schema.no_info_plain_validator_function(as_tuple, serialization=serializer)
    return GetPydanticSchema(lambda *_: schema)


ENGLISH_COLUMNS = ("maker", "model", "trim", "driving_mode")
_ZERO_FOR_NONE = ("battery_kwh", "electricity_kwh_per_100km", "fuel_l_per_100km", "test_mass_kg")


class PublicVehicle(Published):
    folder: ClassVar[str] = "vehicles"

    model: str
    trim: str | None
    aliases: tuple[str, ...]
    model_year: str | None
    body: str | None
    size_class: str | None
    powertrain: terms.Powertrain
    curb_mass_kg: Decimal | None
    battery_chemistry: str | None
    driving_mode: str | None
    report_public: bool | Literal["summary"]
    edition: EditionFacts
    certificate_no: str | None
    g_per_km: Decimal | None
    stages: Annotated[tuple[PublicStage, ...], _stored("key", _write_stage, _read_stage)]
    end_of_life_kgco2e: Decimal | None
    omissions: tuple[str, ...]
    items: Annotated[tuple[ItemScore, ...], _stored("item", _write_item, _read_item)]
    total_score: Decimal | None
    stars: int | None
    missing: tuple[str, ...]
    traces: Annotated[tuple[Trace, ...], _stored("indicator", _write_trace, _read_trace)]
    readings: Sequence[Reading] = ()
    is_replaced: bool = Field(default=False, exclude=True)  # by a model that is public now

    @property
    def group(self) -> terms.Group:
        return terms.GROUP_OF[self.powertrain]

    @property
    def has_verdict(self) -> bool:
        return self.stars is not None

    @property
    def can_be_issued(self) -> bool:
        return bool(self.stages) if self.private else self.has_verdict

    @property
    def lacks(self) -> list[Phrase]:
        if self.private:
            return [phrase("the footprint's stages")]
        return list(map(self.edition.item_named, self.missing))

    @property
    def footprints(self) -> Sequence[Decimal | None]:
        return self.g_per_km, self.end_of_life_kgco2e

    @property
    def carbon(self) -> ItemScore:
        return next(item for item in self.items if item.item == CARBON)

    @property
    def gauges(self) -> list[Gauge]:
        return [gauge for item in self.items for gauge in item.gauges]

    @property
    def scores(self) -> dict[str, Decimal | None]:
        """Each item's score, rounded as it is shown."""
        places = self.edition.places.score
        return {item.item: rounded_if_any(item.score, places) for item in self.items}

    @property
    def total_is_given(self) -> bool:
        return self.stars is not None and any(item.score is None for item in self.items)

    @property
    def footprint_rests_on(self) -> str | None:
        """One declared stage makes the footprint "declared". With none, a "score" may be given."""
        bases = {stage.basis for stage in self.stages}
        if self.g_per_km is None:
            return "score" if self.carbon.given else None
        if not bases or "declared" in bases:
            return "declared"
        return "inventory" if bases & {"inventory", "mixed"} else "defaults"

    @property
    def basis(self) -> str | None:
        """Give the same for the data files, where a given score or total is "declared" too."""
        rests_on = self.footprint_rests_on
        is_given = rests_on == "score" or (rests_on is None and self.total_is_given)
        return "declared" if is_given else rests_on

    @property
    def certificate(self) -> str | None:
        return f"certificates/{self.slug}.pdf" if self.stars else None

    @property
    def report(self) -> str | None:
        return f"public-reports/{self.slug}.pdf" if self.report_public and self.stages else None

    def name_in(self, t: Messages) -> str:
        return f"{self._model_in(t)} {self._worded('trim', t)}".strip()

    def _model_in(self, t: Messages) -> str:
        """Where a model with no English starts with its brand, use the brand's: Zeekr 007."""
        english = self.editorial.in_english
        brand = t.language == "en" and english("brand", self.editorial.cells.get("brand"))
        if brand and self.model.startswith(self.brand) and not english("model", self.model):
            return f"{brand} {in_pinyin(self.model.removeprefix(self.brand).strip())}".strip()
        return self._worded("model", t)

    def listed_name_in(self, t: Messages) -> str:
        """Add the model year, where that differs from the year of the rating shown beside it."""
        name, year = self.name_in(t), self.year_in(t)
        if year in name or year.startswith(str(self.rated_year)):
            return name
        return self.dated_name_in(t) if t.language == "zh" else f"{name} ({year})"

    def dated_name_in(self, t: Messages) -> str:
        """Add the model year whenever it is known, for where the name stands alone."""
        name = self.name_in(t)
        return name if self.year_in(t) in name else f"{name} · {self.year_in_words(t)}"

    def year_in_words(self, t: Messages) -> str:
        year = self.year_in(t)
        return t("model_year", year=year) if year.isdecimal() else year

    def year_in(self, t: Messages) -> str:
        year = self.model_year or ""
        if t.language == "zh":
            return year
        return in_pinyin(terms.YEAR_ENDING.sub("", self.text_in(year, t)))

    def class_in(self, t: Messages) -> str | None:
        if not (name := self.class_name):
            return None
        if name.isascii():
            return t("class", name=name)
        return name if t.language == "zh" else self._kind_in_english(self.size_class, name)

    def body_in(self, t: Messages) -> str | None:
        name = self.body_kind and t.body(self.body_kind)
        return self._kind_in_english(self.body, name) if name and t.language != "zh" else name

    def _kind_in_english(self, typed: str | None, kind: str) -> str:
        """Spell a class or a body that has no English of ours, unless the glossary has one."""
        return kind if kind.isascii() else self.editorial.english.get(typed or "", in_pinyin(kind))

    def english_cells(self, columns: Sequence[str] = ENGLISH_COLUMNS) -> dict[str, str | None]:
        covers = [self.text_in(cover, messages("en")) for cover in self.covers]
        listed = "; ".join(covers) if covers != self.covers else None
        return super().english_cells(columns) | {"covers_en": listed}

    @property
    def covers(self) -> list[str]:
        """The other trims that its rating applies to."""
        return list(names(self.texts.get("covers", "")))

    @property
    def brand(self) -> str:
        """What buyers call its make. That is its maker, unless its row gives a brand."""
        return self.editorial.cells.get("brand", self.maker)

    def brand_in(self, t: Messages) -> str:
        is_maker = self.brand == self.maker and "brand_en" not in self.editorial.cells
        return self._worded("maker" if is_maker else "brand", t)

    @property
    def replaces(self) -> str | None:
        return self.editorial.cells.get("replaces")

    @property
    def body_kind(self) -> str | None:
        """One key for all spellings of its body, which is the usual spelling."""
        return self.body and terms.body_kind(self.body)

    @property
    def silhouette(self) -> str:
        return terms.silhouette_of(self.body_kind)

    @property
    def badge(self) -> str:
        return f"badges/{self.slug}.svg"

    @property
    def card(self) -> str:
        return f"cards/{self.slug}.png"

    @property
    def label_address(self) -> str:
        return f"{self.address}label/"

    @property
    def maker_address(self) -> str:
        return _listing_address("makers", self.maker)

    @property
    def brand_address(self) -> str:
        return _listing_address("brands", self.brand.lower())

    @property
    def class_name(self) -> str:
        """One key for all spellings of its class."""
        return terms.class_kind(self.size_class or "")

    @property
    def class_address(self) -> str:
        return _listing_address("classes", self.class_name.lower())

    def item_name(self, key: str, t: Messages) -> str:
        return self.edition.items[key].name.said(t.language)

    def indicator(self, name: str) -> Decimal | None:
        return next((gauge.value for gauge in self.gauges if gauge.indicator == name), None)

    def summary(self, t: Messages) -> str:
        unrated = t("statement.service" if self.private else "stars.unrated")
        parts = [
            t("sample.tag") if self.sample else None,
            t("stars.count", n=self.stars) if self.stars else unrated,
            f"{fixed(self.g_per_km, 2)} gCO₂e/km" if self.g_per_km is not None else None,
            t(f"powertrain.{self.powertrain}"),
        ]
        return " · ".join(part for part in parts if part)

    def summary_in_history(self, t: Messages) -> str:
        """Add the total, which is often all that tells a revision from what it superseded."""
        total = t("history.total", total=self.total_score)
        return self.summary(t) if self.private else f"{self.summary(t)} · {total}"

    def findable(self, standard: str) -> Findable:
        stars = self.stars and f"{self.stars}★"
        grams = self.g_per_km and f"{fixed(self.g_per_km, 2)} g/km"
        figure = " · ".join(text for text in (stars, grams) if text)
        zh, en = messages("zh"), messages("en")
        covers = (*self.covers, *(self.text_in(trim, en) for trim in self.covers))
        brands = (self.brand, self.brand_in(en))
        return Findable(
            *(standard, self.listed_name_in(zh), self.maker, self.powertrain, figure, self.address),
            sample=self.sample,
            english=(self.listed_name_in(en), self.maker_in(en)),
            brands=() if brands == (self.maker, self.maker_in(en)) else brands,
            models=[self.model, self._model_in(en), *self.aliases],
            trims=[self.trim or "", self._worded("trim", en), *covers],
            codes=[self.model_code or "", self.certificate_no or ""],
            year=self.model_year or "",
            edition=(zh.edition(self.edition), en.edition(self.edition)) if stars else None,
            tag="listed.replaced" if self.is_replaced else None,
        )


Cars = Sequence[PublicVehicle]


def rounded_if_any(value: Decimal | None, places: int) -> Decimal | None:
    return None if value is None else rounded(value, places)


def items_among(vehicles: Iterable[PublicVehicle], *editions: Edition) -> dict[str, Item]:
    """Give the items that these cars or editions are scored on, with the draft's first."""
    found = {key: item for edition in editions for key, item in edition.scored_items.items()}
    for vehicle in vehicles:
        for score in vehicle.items:
            found.setdefault(score.item, vehicle.edition.items[score.item])
    order = [*EDITIONS.load().items, *found]
    return {key: found[key] for key in order if key in found}


@cache
def _listing_address(folder: str, name: str) -> str:
    # "page" is where the folder's own list goes on.
    return f"{folder}/{slug_from(name) if name == 'page' else slug(name)}/"


def public_vehicle(vehicle: Vehicle) -> PublicVehicle:
    assessment = vehicle.assessment
    stages = assessment.ledger.stages if assessment.ledger else {}
    scored = {key: stages[key] for key in terms.SCORED_STAGES if key in stages}
    end_of_life = stages.get(terms.END_OF_LIFE)
    public = PublicVehicle.of(
        vehicle,
        edition=assessment.edition,
        certificate_no=vehicle.certificate_no if assessment.stars else None,
        g_per_km=assessment.g_per_km,
        stages=tuple(PublicStage(key, s.kgco2e, basis_of(s)) for key, s in scored.items()),
        end_of_life_kgco2e=end_of_life.kgco2e if end_of_life else None,
        omissions=tuple(o for s in scored.values() if isinstance(s, Itemised) for o in s.omissions),
        items=assessment.items,
        total_score=assessment.total_score,
        stars=assessment.stars,
        missing=tuple(assessment.missing),
        traces=vehicle.submission.traces,
    )
    for name in _ZERO_FOR_NONE:
        if public.figures.get(name) == 0:
            del public.figures[name]
    return public
