"""Rounds joined to their results: whom each holds back, and what it showed on its day."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime
from typing import TYPE_CHECKING

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.core.release import Release, beijing_day
from carbonpress.portal.article_links import round_address
from carbonpress.portal.articles import Article
from carbonpress.portal.rounds import RoundResults
from carbonpress.register.history import History, Version
from carbonpress.register.store import Key
from carbonpress.standards.common.products.product import AnySubmitted, Product, Submitted
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import DatedResult, without_photo
from carbonpress.standards.common.products.site import english_names, with_english_names
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import issuers

if TYPE_CHECKING:
    from carbonpress.workflows.content.catalogue import Catalogue


def with_recorded_times(
    articles: Sequence[Article], put_off: Mapping[Key, History]
) -> list[Article]:
    """Hold each round back until the time that the register has for it, whatever its file says."""
    times = {round_address(name): max(history.times) for (_, name), history in put_off.items()}
    return [replace(article, put_off_to=times.get(article.address)) for article in articles]


def releases_of(articles: Sequence[Article]) -> dict[str, Release]:
    return {article.address: article.release for article in articles if article.is_round}


def held_by_round(result: Result, rounds: Mapping[str, Release], problems: Problems) -> Result:
    """Give a result the release of the round that its row names. An unknown round is an error."""
    if not isinstance(result, Submitted) or not (name := result.row.round):
        return result
    if (release := rounds.get(round_address(name))) is None:
        template = N_(
            'the round "{name}" is missing or cannot be read, so this result has no time. '
            "Mend the name, or write rounds/{name}.md"
        )
        problems.error(result.row.origin.at("round"), template, name=name)
    return replace(result, round_release=release or Release(draft=True))


def results_in(article: Article, catalogue: "Catalogue", press: Press) -> list[RoundResults]:
    """Gather those of a round's results that are public now."""
    found = (
        RoundResults(
            standard,
            list(_entries(standard, article, catalogue, press)),
            _has_lost(standard, article, catalogue),
        )
        for standard in issuers().values()
    )
    return [results for results in found if results.entries]


def _has_lost(standard: AnyProductStandard, article: Article, catalogue: "Catalogue") -> bool:
    """Say whether a result that was out on a round's day has been put off, and so is left out."""
    own = (history for key, history in catalogue.register.items() if key[0] == standard.key)
    return any(
        _names(version.issued.round, article) and not _day_if_late(article, version.first_seen)
        for history in own
        for version in history.versions
        if version.first_seen and not version.public
    )


def years_with_losses(catalogue: "Catalogue") -> set[tuple[str, int]]:
    """Find each standard's years in which a result came out that has since been put off."""
    versions = (version for history in catalogue.register.values() for version in history.versions)
    lost = ((v.issued, v.first_seen) for v in versions if v.first_seen and not v.public)
    return {(issued.standard, beijing_day(seen).year) for issued, seen in lost}


def _names(name: str | None, article: Article) -> bool:
    return name is not None and round_address(name) == article.address


def _entries(
    standard: AnyProductStandard, article: Article, catalogue: "Catalogue", press: Press
) -> Iterator[DatedResult[Published]]:
    time, today = article.release.publish_at, press.project.today
    live = [product for product in catalogue.live(standard.key) if isinstance(product, Product)]
    issued = catalogue.frozen(standard.key)
    english = english_names(live, issued, press)
    for row in live:
        if _names(row.row.round, article):
            public = with_english_names(standard.public(row), english)
            first = without_photo(public) if public.lapse(today) else public
            yield DatedResult(first, _day_if_late(article, row.release.publish_at, first.rated_on))
    for versions in issued:
        key = standard.key, (identifier := versions[0].issued.id)
        members = _versions_in(article, catalogue.register[key], catalogue.rows.get(key))
        if since := _since(members, time):
            first = standard.from_register(since[:1], press.editorial.get(identifier))
            first = with_english_names(first, english)
            first = first if versions[-1].status(today) == "current" else without_photo(first)
            late = _day_if_late(article, since[0].first_seen or since[0].since)
            if late and since[0].issued.from_row:  # so it was out before its issue
                late = _day_if_late(article, since[0].due, first.rated_on)
                yield DatedResult(first, late, since)
            else:
                yield DatedResult(first, late, since, is_frozen=True)


def _versions_in(article: Article, history: History, row: AnySubmitted | None) -> list[Version]:
    """Give a result's public versions, from the first that came out in this round."""
    is_named = bool(row and _names(row.row.round, article))
    for index, version in enumerate(history.public):
        # It stays in a round that it came out in, even when its row has moved to another.
        stays = is_named or row is None or not _day_if_late(article, version.due)
        is_put_off_for_it = is_named and version.due and version.due == article.release.publish_at
        if is_put_off_for_it or (stays and _names(version.issued.round, article)):
            return history.public[index:]
    # A row may join a round with no revision, but not where it names the round for a retest.
    is_settled = history.versions[-1].public and history.events[-1].event.kind != "kept"
    return history.public if is_named and is_settled else []


def _since(versions: Sequence[Version], time: datetime | None) -> Sequence[Version]:
    """Leave out the versions that had been superseded or withdrawn by a round's time."""
    if time is None:
        return versions

    def had_ended(version: Version) -> bool:
        if version.withdrawn and version.withdrawn.at < time:
            return True
        return version.successor is not None and version.successor.since <= time

    return [each for each in versions if not had_ended(each)]


def _day_if_late(article: Article, time: datetime | None, day: date | None = None) -> date | None:
    """Give the later of these as a day, if that is after the round's day."""
    last = max(filter(None, (time and beijing_day(time), day)), default=None)
    return last if last and article.day and last > article.day else None
