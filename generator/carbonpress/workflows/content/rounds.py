"""Rounds joined to their results: whom each holds back, and what it showed on its day."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from typing import TYPE_CHECKING

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import Release
from carbonpress.portal.article_links import round_address
from carbonpress.portal.articles import Article
from carbonpress.portal.rounds import Entry, RoundResults, shown_from
from carbonpress.register.history import History, Version
from carbonpress.standards.common.products.english_models import english_models, with_english_model
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.last_build import LastBuild

if TYPE_CHECKING:
    from carbonpress.workflows.content.catalogue import Catalogue


def releases_of(articles: Sequence[Article]) -> dict[str, Release]:
    return {each.address: each.release for each in articles if each.is_round}


def held_by_round(result: Result, rounds: Mapping[str, Release], problems: Problems) -> Result:
    """Give a result the release of the round that its row names. An unknown round is an error."""
    if not isinstance(result, Product) or not (name := result.row.round):
        return result
    if (release := rounds.get(round_address(name))) is None:
        template = N_(
            'the round "{name}" is missing or cannot be read, so this result has no time. '
            "Mend the name, or write rounds/{name}.md"
        )
        problems.error(result.row.origin.at("round"), template, name=name)
    return replace(result, round_release=release or Release(draft=True))


def time_of_its_round(history: History, rounds: Mapping[str, Release]) -> datetime | None:
    """Give today's time of the round that a result was last issued in. Its row may have gone."""
    name = history.versions[-1].issued.round
    return rounds.get(round_address(name), Release()).publish_at if name else None


def check_draft_round(
    history: History,
    result: Result | None,
    rounds: Mapping[str, Release],
    last_build: LastBuild,
    problems: Problems,
) -> None:
    """Stop an issued result from going out at its recorded time while its round is a draft."""
    version = history.versions[-1]
    name = result.row.round if isinstance(result, Product) else version.issued.round
    if not name or version.withdrawn or not rounds.get(round_address(name), Release()).draft:
        return
    if not (version.public and last_build.has_published(version, history.now)):
        template = N_(
            '"{id}" was issued, so the draft round "{name}" cannot hold it back. '
            "Give the round a later publish_at in place of `draft`, or `withdraw` the result"
        )
        place = result.place if result else Place(str(history.events[-1].path))
        problems.error(place, template, id=version.issued.id, name=name)


def results_in(article: Article, catalogue: "Catalogue", press: Press) -> list[RoundResults]:
    """Gather those of a round's results that are public now."""
    found = (
        RoundResults(e, list(_entries(e, article, catalogue, press))) for e in issuers().values()
    )
    return [each for each in found if each.entries]


def _entries(
    standard: AnyProductStandard, article: Article, catalogue: "Catalogue", press: Press
) -> Iterator[Entry]:
    def is_named(name: str | None) -> bool:
        return name is not None and round_address(name) == article.address

    time, today = article.release.publish_at, press.project.today
    live = [catalogue.rows[standard.key, each.id] for each in catalogue.live(standard.key)]
    issued = catalogue.frozen(standard.key)
    english = english_models(live, issued, press)
    for row in live:
        if is_named(row.row.round):
            public = with_english_model(standard.public(row), english)
            first = _without_photo(public) if public.lapse(today) else public
            yield Entry(first, _if_after(row.release.publish_at, time))
    for versions in issued:
        own = catalogue.rows.get((standard.key, identifier := versions[0].issued.id))
        # A result stays in a round that it came out in, even when its row has moved to another.
        issued_for = [each for each in versions if is_named(each.issued.round)]
        stays = any(own is None or not _if_after(each.due, time) for each in issued_for)
        is_in = stays or (own and is_named(own.row.round))
        if is_in and (since := _since(versions, time)):
            first = standard.from_register(since[:1], press.editorial.get(identifier))
            first = with_english_model(first, english)
            first = first if versions[-1].status(today) == "current" else _without_photo(first)
            yield Entry(first, _if_after(since[0].due, time), since)


def _without_photo(product: Published) -> Published:
    """Drop the photo of a withdrawn or expired result, for it has left the site."""
    return product.model_copy(update={"editorial": replace(product.editorial, photo=None)})


def _since(versions: Sequence[Version], time: datetime | None) -> Sequence[Version]:
    """Leave out the versions that had been superseded or withdrawn by a round's time."""
    if time is None:
        return versions

    def had_ended(version: Version) -> bool:
        if version.withdrawn and version.withdrawn.at < time:
            return True
        return version.successor is not None and shown_from(version.successor) <= time

    return [each for each in versions if not had_ended(each)]


def _if_after(time: datetime | None, round_time: datetime | None) -> datetime | None:
    return time if time and round_time and time > round_time else None
