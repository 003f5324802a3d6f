"""What a journalist takes away from a round: its text, tables and pictures, in one ZIP."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import groupby

from markupsafe import Markup

from carbonpress.core.files import made
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place
from carbonpress.publishing.charts.bars import Bars, poster
from carbonpress.publishing.html import render
from carbonpress.publishing.markdown import plain_text
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document, News, Section, in_language
from carbonpress.publishing.spreadsheets import xlsx_bytes
from carbonpress.publishing.zips import file_names, zip_bytes
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import RoundSummary
from carbonpress.standards.protocol import Press

_MOST_PICTURED = 5
_LONGEST_NAME = 72  # with an id, within the 255 bytes of a file's name


@dataclass(frozen=True)
class Story:
    """A round in one language."""

    address: str
    place: Place
    language: str
    title: str
    day: date | None
    body: Markup
    parts: Sequence[RoundSummary]  # one for each standard
    changes: Sequence[News]  # since the day
    caveat: str  # the key of the sentence that says how far its figures are those of the day
    pictures: Sequence[str]  # the paths of those in its article

    @property
    def needs_caveat(self) -> bool:
        return bool(self.changes) or self.caveat != "round.as_it_was"

    @property
    def charts(self) -> dict[str, Bars]:
        """Its charts, by their paths within the round's folder, without a suffix."""
        named = (pair for part in self.parts for pair in part.charts.items())
        return {f"charts/{name}.{self.language}": chart for name, chart in named}

    @property
    def has_samples(self) -> bool:
        return any(product.sample for part in self.parts for product in part.products)

    @property
    def pictured(self) -> list[Published]:
        """The first few results that have a photo, and no photo twice."""
        by_photo: dict[str, Published] = {}
        for public in (product for part in self.parts for product in part.products):
            if public.editorial.photo:
                by_photo.setdefault(public.editorial.photo.digest, public)
        return list(by_photo.values())[:_MOST_PICTURED]

    @property
    def changed(self) -> dict[str, str]:
        """The results that no longer stand as they were: each address, with its tag's key."""
        return {
            news.address: "round.change.withdrawn" if news.part == "withdrawn" else "round.changed"
            for news in self.changes
        }


def add_charts(story: Story, section: Section, press: Press) -> list[str]:
    """Add each chart as SVG, and as PNG where documents are made. Returns the PNGs' paths."""
    t, documents = press.messages(story.language), []
    for name, chart in story.charts.items():
        path = story.address + name
        context = {"chart": poster(chart), "story": story, "by": press.publisher(t)}
        section.files[f"{path}.svg"] = partial(_drawn, t, context)
        if press.with_pdfs:
            label, place = phrase("a chart of {name}", name=story.title), story.place
            documents.append(
                Document(f"{path}.png", "chart", context, label, place, language=story.language)
            )
    section.documents += documents
    return [document.path for document in documents]


def _drawn(t: Messages, context: dict[str, object]) -> bytes:
    return render("files/chart.svg", t, context).encode()


def press_kit(stories: Sequence[Story], site: Section, press: Press) -> bytes:
    files = {}
    for story in stories:
        text = "\n\n".join(_paragraphs(story, press)) + "\n"
        files[f"text.{story.language}.txt"] = text.replace("\n", "\r\n").encode("utf-8-sig")
        for part in story.parts:
            workbook = xlsx_bytes(part.name, list(_table(part, story, press)))
            files[f"{part.name}.{story.language}.xlsx"] = workbook
    pictures = {
        name: story.address + name
        for story in stories
        for name in (f"{chart}.{kind}" for chart in story.charts for kind in ("png", "svg"))
    }
    pictures |= {path: path for story in stories for path in story.pictures}
    pictures |= _cards(stories[0])
    files |= {name: made(site.files[path]) for name, path in pictures.items() if path in site.files}
    return zip_bytes(files)


def _cards(story: Story) -> dict[str, str]:
    """Name each card's file. A card that is no longer true of the day is left out."""
    titles, paths, changed = {}, {}, story.changed
    for part in story.parts:
        for product in part.products:
            if product.id in part.cards and product.address not in changed:
                is_short = len(product.title) <= _LONGEST_NAME
                titles[product.id] = product.title if is_short else product.name
                paths[product.id] = part.cards[product.id]
    return {
        f"cards/{name}.png": paths[key] for key, name in file_names(titles, _LONGEST_NAME).items()
    }


def _paragraphs(story: Story, press: Press) -> Iterator[str]:
    t = press.messages(story.language)
    url = press.addresses.absolute(in_language(story.address, story.language))
    yield story.title
    yield "\n".join(map(str, filter(None, (press.publisher(t), story.day, url))))
    if story.changes:
        lines = (f"{news.day} {news.title} · {news.summary}" for news in story.changes)
        yield "\n".join((t("round.since"), t(story.caveat), *lines))
    elif story.needs_caveat:
        yield t(story.caveat)
    if story.has_samples:
        yield t("sample.on_list")
    yield plain_text(story.body)
    for part in story.parts:
        yield from (f"{fact.label} · {fact.figure} · {fact.text}" for fact in part.facts)
        yield "\n".join(_lines(part, story, t))


def _lines(part: RoundSummary, story: Story, t: Messages) -> Iterator[str]:
    for edition, products in groupby(part.products, lambda product: part.editions.get(product.id)):
        yield from filter(None, [edition])
        for product in products:
            title, mark = product.title_in(t), story.changed.get(product.address)
            title = t("round.marked", title=title, mark=t(mark)) if mark else title
            yield f"{title} · {product.summary(t)}"


def _table(part: RoundSummary, story: Story, press: Press) -> Iterator[Sequence[object]]:
    t, (header, *rows) = press.messages(story.language), part.table
    yield [*header, t("round.column.url"), t("round.since")]
    for product, cells in zip(part.products, rows, strict=True):
        own = (news for news in story.changes if news.address == product.address)
        url = press.addresses.absolute(in_language(product.address, story.language))
        yield [*cells, url, "; ".join(f"{news.day} {news.summary}" for news in own) or None]
