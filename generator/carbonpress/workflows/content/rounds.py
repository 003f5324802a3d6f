"""Rounds joined to their results: whom each holds back, and what it showed on its day."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime

from carbonpress.core.problems import N_, Problems
from carbonpress.core.release import Release, beijing_day
from carbonpress.portal.articles import Article, round_address
from carbonpress.portal.rounds import RoundResults
from carbonpress.register.events import Event
from carbonpress.register.history import History, Version
from carbonpress.register.store import Key
from carbonpress.standards.common.products.product import AnyProduct, AnySubmitted, Submitted
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.rounds_and_years import DatedResult, EnglishNames
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.protocol import Press, Result
from carbonpress.standards.registry import issuers

UNKNOWN_ROUND = N_(
    'the round "{name}" is missing or cannot be read. Mend the name, or write rounds/{name}.md'
)


def with_recorded_times(articles: list[Article], put_off: Mapping[Key, History]) -> list[Article]:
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
        problems.error(result.row.origin.at("round"), UNKNOWN_ROUND, name=name)
    return replace(result, round_release=release or Release(draft=True))


def results_in(
    article: Article,
    register: Mapping[Key, History],
    rows: Mapping[Key, AnySubmitted],
    live_rows: Mapping[Key, AnyProduct],
    press: Press,
) -> Iterator[RoundResults]:
    """Give each standard's results of a round that are public now."""
    for name, standard in issuers().items():
        live = [product for key, product in live_rows.items() if key[0] == name]
        issued = [(history, rows.get(key)) for key, history in register.items() if key[0] == name]
        if entries := list(_entries(standard, article, live, issued, press)):
            # One that was out on the round's day has been put off, and so is left out.
            has_lost = any(
                _is_name_of(event.round, article) and not _day_if_late(article, seen)
                for event, seen in _taken_off(history for history, _ in issued)
            )
            yield RoundResults(standard, entries, has_lost)


def years_with_losses(histories: Iterable[History]) -> set[tuple[str, int]]:
    """Find each standard's years in which a result came out that has since been put off."""
    return {(issued.standard, beijing_day(seen).year) for issued, seen in _taken_off(histories)}


def _taken_off(histories: Iterable[History]) -> Iterator[tuple[Event, datetime]]:
    """Give each issue that has been put off since it came out, with the time when it did."""
    for version in (version for history in histories for version in history.versions):
        if version.first_seen and not version.public:
            yield version.issued, version.first_seen


def _is_name_of(name: str | None, article: Article) -> bool:
    return name is not None and round_address(name) == article.address


def _entries(
    standard: Issuer,
    article: Article,
    live: Sequence[AnyProduct],
    issued: Sequence[tuple[History, AnySubmitted | None]],
    press: Press,
) -> Iterator[DatedResult[Published]]:
    time, today = article.release.publish_at, press.project.today
    histories = [history.public for history, _ in issued if history.public]
    english = EnglishNames(live, histories, press)
    for row in live:
        if _is_name_of(row.row.round, article):
            public = english.given_to(standard.public(row))
            first = public.without_photo() if public.lapse(today) else public
            yield DatedResult(first, _day_if_late(article, row.release.publish_at, first.rated_on))
    for history, issued_row in issued:
        versions = _versions_in(article, history, issued_row)
        if since := [version for version in versions if not _had_ended(version, time)]:
            first = standard.from_register(since[:1], press.editorial.get(since[0].issued.id))
            first = english.given_to(first)
            if history.public[-1].status(today) != "current":
                first = first.without_photo()
            late = _day_if_late(article, since[0].first_seen or since[0].since)
            was_out = late and since[0].issued.from_row  # from its row, before its issue
            late = _day_if_late(article, since[0].due, first.rated_on) if was_out else late
            yield DatedResult(first, late, since, is_frozen=not was_out)


def _versions_in(article: Article, history: History, row: AnySubmitted | None) -> list[Version]:
    """Give a result's public versions, from the first that came out in this round."""
    is_named = bool(row and _is_name_of(row.row.round, article))
    for index, version in enumerate(history.public):
        # It stays in a round that it came out in, even when its row has moved to another.
        stays = is_named or row is None or not _day_if_late(article, version.due)
        is_put_off_for_it = is_named and version.due and version.due == article.release.publish_at
        if is_put_off_for_it or (stays and _is_name_of(version.issued.round, article)):
            return history.public[index:]
    # A row may join a round with no revision, but not where it names the round for a retest.
    is_settled = history.last.public and history.events[-1].event.kind != "kept"
    return history.public if is_named and is_settled else []


def _had_ended(version: Version, time: datetime | None) -> bool:
    """Say whether a version had been superseded or withdrawn by a round's time."""
    if time and version.withdrawn and version.withdrawn.at < time:
        return True
    return bool(time and version.successor and version.successor.since <= time)


def _day_if_late(article: Article, time: datetime | None, day: date | None = None) -> date | None:
    """Give the later of these as a day, if that is after the round's day."""
    last = max(filter(None, (time and beijing_day(time), day)), default=None)
    return last if last and article.day and last > article.day else None
