"""A standard's part of the site: its own pages, and all that every standard has beside them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from carbonpress.intake.values import folded
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import News, Page, Section, Translation, Unfrozen
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import years_of
from carbonpress.standards.protocol import Press

if TYPE_CHECKING:
    from carbonpress.standards.common.products.standard import AnyProductStandard

EnglishNames = Mapping[tuple[str, str], str]  # by column, and what it is the English of
P = TypeVar("P", bound=Published)


def english_names(
    live: Sequence[AnyProduct], issued: Sequence[Sequence[Version]], press: Press
) -> EnglishNames:
    """Gather the English names that public results give. Of two for one name, the first stands."""
    named = [(row.row.maker, row.row.model, row.editorial) for row in live]
    for event in (versions[-1].issued for versions in issued):
        maker, model = event.snapshot["maker"], event.snapshot.get("model", "")
        named.append((maker, model, press.editorial.get(event.id) or Editorial()))
    return {
        (column, chinese): name
        for maker, model, editorial in reversed(named)
        for column, chinese in _named_by(maker, model, editorial)
        if (name := editorial.cells.get(column))
    }


def with_english_names(product: P, known: EnglishNames) -> P:
    """Give a result the English names that it lacks."""
    own = product.editorial
    keys = _named_by(product.maker, getattr(product, "model", ""), own)
    lacking = {key[0]: known[key] for key in keys if key in known and key[0] not in own.cells}
    if not lacking:
        return product
    return product.model_copy(update={"editorial": replace(own, cells={**own.cells, **lacking})})


def _named_by(maker: str, model: str, editorial: Editorial) -> list[tuple[str, str]]:
    brand = editorial.cells.get("brand", maker)
    return [("model_en", f"{maker}\n{folded(model)}"), ("brand_en", brand)]


_NO_DAY = date(1970, 1, 1)  # Atom needs a date, and the build's own would move every day


def products_section(
    standard: "AnyProductStandard",
    live: Sequence[AnyProduct],
    issued: Sequence[Sequence[Version]],
    press: Press,
) -> Section:
    from_rows, today = list(map(standard.snapshot, live)), press.project.today
    frozen = (standard.from_register(e, press.editorial.get(e[-1].issued.id)) for e in issued)
    english = english_names(live, issued, press)
    everything = [with_english_names(each, english) for each in (*from_rows, *frozen)]
    times = {each.id: each.release.publish_at for each in live}
    firsts = (versions[0] for versions in issued)
    times |= {
        first.issued.id: first.due if first.issued.from_row or not first.due else first.since
        for first in firsts
    }
    lapsed = [each for each in everything if each.lapse(today)]
    standing = [each for each in everything if not each.lapse(today)]
    rated = [each for each in standard.in_order(standing) if each.has_verdict]

    def lapsed_page(product: Published, t: Messages) -> Page:
        title = f"{t(f'status.{product.lapse(today)}')}: {product.title_in(t)}"
        return Page(product.address, "lapsed.html", title, {"product": product}, listed=False)

    def notices(t: Messages) -> Translation:
        return Translation(
            [lapsed_page(each, t) for each in lapsed],
            news=[
                News(e.title_in(t), e.summary(t), e.address, e.rated_on or _NO_DAY, at=times[e.id])
                for e in rated
            ],
        )

    if not everything and standard.is_optional:
        return Section()
    section = standard.pages_and_data(standing, lapsed, press)
    lost = {year for key, year in press.taken_off if key == standard.key}
    years = partial(years_of, everything, times, standard.from_register, today, lost)
    section.add(standard.yearly_pages(standing, years, press))
    section.add(Section(press.translated(notices)))
    photos = filter(None, (each.editorial.photo for each in standing))
    section.files |= {path: file for photo in photos for path, file in photo.files.items()}
    section.findable += [each.findable(standard.label) for each in standard.in_order(standing)]
    section.findable += [
        replace(
            old.findable(standard.label), figure="", edition=None, tag=f"status.{old.lapse(today)}"
        )
        for old in lapsed
    ]
    for product, public in zip(live, from_rows, strict=True):
        papers = _papers(public)
        numbers = [public.number, *([product.report_no] if public.report else [])]
        if public.has_verdict or papers:
            paths = list(papers.values())
            section.unissued.append(
                Unfrozen(public.title, public.address, numbers, paths, public.mark)
            )
        if press.with_pdfs and not public.lapse(today):
            made = standard.documents(list(papers), product, press).items()
            # A preview is named for reports/, but on a site it goes where the page links to.
            section.documents += [replace(document, path=papers[kind]) for kind, document in made]
    for public in (each for each in standing if each.versions):
        for kind, path in _papers(public).items():
            if (kept := public.versions[-1].holders[kind].document_path(kind)).is_file():
                section.files[path] = kept.read_bytes
    return section


def _papers(public: Published) -> dict[str, str]:
    """Give the path of each document that is on the site, by kind."""
    paths = {"certificate": public.certificate, "public_report": public.report}
    paths["public_report_en"] = public.report_en
    return {kind: path for kind, path in paths.items() if path}
