"""Results as they stood on a round's day or at a year's end, and what has changed since."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, datetime
from typing import Generic, NamedTuple

from carbonpress.core.release import beijing_day
from carbonpress.intake.values import folded
from carbonpress.publishing.charts import Bars
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import News
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import P, Published
from carbonpress.standards.protocol import Press


class Fact(NamedTuple):
    label: str
    figure: str
    text: str


@dataclass(frozen=True)
class RoundSummary:
    name: str  # of its workbook in the press kit
    products: Sequence[Published]
    table: Sequence[Sequence[object]]  # a header, then a row for each of the products
    template: str = "round_results.html"  # its macro `results` shows them on the round's page
    facts: Sequence[Fact] = ()
    charts: Mapping[str, Bars] = field(default_factory=dict)  # by their files' names
    cards: Mapping[str, str] = field(default_factory=dict)  # their paths on the site, by id
    editions: Mapping[str, str] = field(default_factory=dict)  # by id, where there are several

    @classmethod
    def of(
        cls, products: Sequence[P], cells: Callable[[P], Mapping[str, object]], t: Messages
    ) -> "RoundSummary":
        """Make a table alone, from each product's cells by their headers."""
        listed = sorted(products, key=lambda product: (product.maker, product.name, product.id))
        rows = [
            {
                **cells(product),
                t("heading.edition"): getattr(product, "edition", None),
                t("heading.result_no"): product.number,
                t("sample.tag"): t("sample.tag") if product.sample else None,
            }
            for product in listed
        ]
        return cls(listed[0].folder, listed, [list(rows[0]), *(list(r.values()) for r in rows)])


@dataclass(frozen=True)
class DatedResult(Generic[P]):
    """One result of a round or of a year."""

    first: P  # as it was on the day, or when it came out
    late: date | None = None  # when it came out, if that was after the day
    since: Sequence[Version] = ()  # the version that `first` shows, and those after it
    is_frozen: bool = False  # it was issued by the day. Else nothing keeps its figures of that day

    def changes(self, today: date, t: Messages) -> Iterator[News]:
        """Tell what has happened to it since the day."""
        product = self.first

        def change(kind: str, day: date, *details: str | None, reason: str | None = None) -> News:
            because = reason and t("history.reason", reason=reason)
            words = " · ".join(filter(None, (t(f"round.change.{kind}"), *details, because)))
            return News(product.title_in(t), words, product.address, day, kind)

        if self.late:
            yield change("late", self.late, product.summary_in_history(t))
        for index, version in enumerate(self.since):
            issued = version.issued
            if index:
                day, summary = beijing_day(version.since), issued.summary[t.language]
                yield change("revised", day, summary, reason=issued.reason)
            if ending := version.withdrawn:
                yield change("withdrawn", beijing_day(ending.at), reason=ending.reason)
            elif issued.valid_until and version.status(today) == "expired":
                yield change("expired", issued.valid_until)
        if not self.since and product.valid_until and product.lapse(today):
            yield change("expired", product.valid_until)

    def mark(self, today: date) -> str | None:
        """Give the key of its tag, if it has been revised or withdrawn, or has expired."""
        if len(self.since) > 1 and not self.since[-1].withdrawn:
            return "round.changed"
        status = self.since[-1].status(today) if self.since else self.first.lapse(today)
        return f"status.{status}" if status in ("withdrawn", "expired") else None


@dataclass(frozen=True)
class Year(Generic[P]):
    """The results that were rated in one year."""

    number: int
    last_day: date  # on which a result could come out and still count
    entries: Sequence[DatedResult[P]]
    has_lost: bool = False  # a result that had come out has been postponed

    def claim(self, today: date, t: Messages) -> str:
        """Say how far its figures are those of its last day."""
        if today <= self.last_day:
            return t("year.open", day=self.last_day)
        is_frozen = all(entry.is_frozen for entry in self.entries if not entry.late)
        key = "year.taken_off" if self.has_lost else "year.closed" if is_frozen else "year.unissued"
        return t(key, day=self.last_day)

    def marks(self, today: date) -> dict[str, str]:
        """Give the results that no longer stand as they were: each address, with its tag's key."""
        return {entry.first.address: key for entry in self.entries if (key := entry.mark(today))}

    @property
    def counted(self) -> list[P]:
        return [entry.first for entry in self.entries if not entry.late]


Years = Callable[[], Sequence[Year[P]]]  # worked out only for a standard that asks


class _Appearance(NamedTuple):
    day: date
    version: int = 0  # its index among the result's versions
    ended: date | None = None


def years_of(
    products: Sequence[P],
    embargoes: Mapping[str, datetime | None],
    read_version: Callable[[Sequence[Version]], P],
    today: date,
    lost: Collection[int],
) -> list[Year[P]]:
    """Sort the public results into years, the latest first. A retest may put one in two years.

    `embargoes` has the time of each unissued result.
    `lost` has the years that have lost a result to a postponement.
    """
    found: dict[int, dict[int, list[_Appearance]]] = defaultdict(lambda: defaultdict(list))
    for position, product in enumerate(products):
        for year, appearance in _appearances(product, embargoes.get(product.id)):
            found[year][position].append(appearance)

    def entry(product: P, own: Sequence[_Appearance], last_day: date) -> DatedResult[P] | None:
        stood = [found for found in own if not found.ended or found.ended > last_day]
        if not stood:
            return None
        day, since = stood[0].day, product.versions[stood[0].version :]
        first = product
        if since[1:]:
            first = read_version(since[:1]).model_copy(update={"editorial": product.editorial})
        if product.lapse(today):
            first = first.without_photo()
        is_frozen = bool(since) and beijing_day(since[0].made) <= last_day
        return DatedResult(first, day if day > last_day else None, since, is_frozen)

    years = []
    for number, results in sorted(found.items(), reverse=True):
        # A publisher may bring out a whole year's results after that year.
        last_day = max(date(number, 12, 31), min(own[0].day for own in results.values()))
        entries = (entry(products[position], own, last_day) for position, own in results.items())
        years.append(Year(number, last_day, list(filter(None, entries)), number in lost))
    return [year for year in years if year.counted]


def _appearances(product: Published, embargo: datetime | None) -> Iterator[tuple[int, _Appearance]]:
    """Give each version's year of rating, and the day on which the public first saw it."""
    if not product.versions and product.rated_on and product.has_verdict:
        day = beijing_day(embargo) if embargo else product.rated_on
        yield product.rated_on.year, _Appearance(day)
    for index, version in enumerate(product.versions):
        rated_on = date.fromisoformat(version.issued.snapshot["rated_on"])
        time = version.due if version.issued.from_row else version.since
        day = beijing_day(time) if (time := version.first_seen or time) else rated_on
        yield rated_on.year, _Appearance(day, index, version.withdrawn_on or version.superseded_on)


class EnglishNames:
    """The English names that public results give. Of two for one name, the first stands."""

    def __init__(
        self, live: Sequence[AnyProduct], issued: Sequence[Sequence[Version]], press: Press
    ):
        named = [(product.row.maker, product.row.model, product.editorial) for product in live]
        for event in (versions[-1].issued for versions in issued):
            maker, model = event.snapshot["maker"], event.snapshot.get("model", "")
            named.append((maker, model, press.editorial.get(event.id) or Editorial()))
        self._known = {
            (column, chinese): name
            for maker, model, editorial in reversed(named)
            for column, chinese in _named_by(maker, model, editorial)
            if (name := editorial.cells.get(column))
        }

    def given_to(self, product: P) -> P:
        """Give a result the English names that it lacks."""
        own, known = product.editorial, self._known
        keys = _named_by(product.maker, getattr(product, "model", ""), own)
        lacking = {key[0]: known[key] for key in keys if key in known and key[0] not in own.cells}
        editorial = replace(own, cells={**own.cells, **lacking})
        return product.model_copy(update={"editorial": editorial}) if lacking else product


def _named_by(maker: str, model: str, editorial: Editorial) -> list[tuple[str, str]]:
    brand = editorial.cells.get("brand", maker)
    return [("model_en", f"{maker}\n{folded(model)}"), ("brand_en", brand)]
