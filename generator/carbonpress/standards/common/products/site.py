"""A standard's part of the site: its own pages, and all that every standard has beside them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial

from carbonpress.core.files import Content
from carbonpress.intake.values import folded
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import News, Page, Section, Translation, Unfrozen
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.hooks import AnyHooks
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.published import P, Published
from carbonpress.standards.common.products.rounds_and_years import years_of
from carbonpress.standards.protocol import Press

EnglishNames = Mapping[tuple[str, str], str]  # by column, and what it is the English of


def english_names(
    live: Sequence[AnyProduct], issued: Sequence[Sequence[Version]], press: Press
) -> EnglishNames:
    """Gather the English names that public results give. Of two for one name, the first stands."""
    named = [(product.row.maker, product.row.model, product.editorial) for product in live]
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
    standard: AnyHooks,
    from_rows: Sequence[tuple[AnyProduct, Published]],
    issued: Sequence[Sequence[Version]],
    press: Press,
) -> Section:
    """Make all but the documents of the results that are shown from their rows."""
    if standard.is_optional and not (from_rows or issued):
        return Section()
    live, today = [product for product, _ in from_rows], press.project.today
    results = [public for _, public in from_rows]
    times = {product.id: product.release.publish_at for product in live}
    for versions in issued:
        first = versions[0]
        results.append(standard.from_register(versions, press.editorial.get(first.issued.id)))
        times[first.issued.id] = (
            first.due if first.issued.from_row or not first.due else first.since
        )
    english = english_names(live, issued, press)
    results = [with_english_names(result, english) for result in results]
    lapsed = [result for result in results if result.lapse(today)]
    standing = [result for result in results if not result.lapse(today)]
    ordered = standard.in_order(standing)

    def lapsed_page(result: Published, t: Messages) -> Page:
        title = f"{t(f'status.{result.lapse(today)}')}: {result.title_in(t)}"
        return Page(result.address, "lapsed.html", title, {"product": result}, listed=False)

    def news(result: Published, t: Messages) -> News:
        day = result.rated_on or _NO_DAY
        return News(result.title_in(t), result.summary(t), result.address, day, at=times[result.id])

    def notices(t: Messages) -> Translation:
        rated = [news(result, t) for result in ordered if result.has_verdict]
        return Translation([lapsed_page(result, t) for result in lapsed], news=rated)

    lost = {year for key, year in press.taken_off if key == standard.key}
    years = partial(years_of, results, times, standard.from_register, today, lost)
    section = standard.own_section(standing, lapsed, years, press)
    section.add(Section(press.translated(notices)))
    section.findable += [result.findable(standard.label) for result in ordered]
    for result in lapsed:
        entry, tag = result.findable(standard.label), f"status.{result.lapse(today)}"
        section.findable.append(replace(entry, figure="", edition=None, tag=tag))
    for product, public in from_rows:
        paths = list(public.document_paths.values())
        numbers = [public.number, *([product.report_no] if public.report else [])]
        if public.has_verdict or paths:
            unissued = Unfrozen(public.title, public.address, numbers, paths, public.mark)
            section.unissued.append(unissued)
    section.files |= dict(_photos_and_documents(standing))
    return section


def _photos_and_documents(standing: Sequence[Published]) -> Iterator[tuple[str, Content]]:
    for result in standing:
        yield from result.editorial.photo.files.items() if result.editorial.photo else ()
        for kind, path in result.document_paths.items() if result.versions else ():
            if (kept := result.versions[-1].holders[kind].document_path(kind)).is_file():
                yield path, kept.read_bytes
