"""`postpone`, `keep`, `withdraw` and `seal`: later events in the life of an issued result."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from carbonpress.core.problems import N_, Place, Problems, phrase
from carbonpress.core.release import beijing_minute
from carbonpress.core.slugs import slug
from carbonpress.intake.values import typed_line
from carbonpress.portal.articles import round_address
from carbonpress.register import archive, store
from carbonpress.register.events import ROUND, Event, sha256
from carbonpress.register.history import History
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.known_results import ProblemsByResult
from carbonpress.workflows.content.rounds import UNKNOWN_ROUND
from carbonpress.workflows.content.stops import held_back, is_kept, stops_in
from carbonpress.workflows.leaks import check_for_register
from carbonpress.workflows.run import Run


def postpone(run: Run, wanted: str, time: datetime) -> Event:
    """Record a later time for a result's last version, and return that version's event."""
    with _opened(run) as catalogue:
        history = _standing(run, wanted, catalogue)
        if time <= (earliest := max(run.now, history.last.due or run.now)):
            template = N_(
                "expected a time after {time}. To bring a result forward, "
                "give its row the new publish_at and revise it"
            )
            run.problems.refuse(history.place, template, time=earliest.isoformat("T", "minutes"))
        _append(run, [_put_off(run, history, time, catalogue)], catalogue)
        _warn_of_empty_round(run, history, time, catalogue)
    return history.last.issued


def postpone_round(run: Run, name: str, time: datetime) -> list[Event]:
    """Record a later time for a round and its issued results, and return those as issued."""
    with _opened(run) as catalogue:
        address, place = round_address(name), Place(str(run.content / "rounds"))
        if (release := catalogue.rounds.get(address)) is None:
            run.problems.refuse(place, UNKNOWN_ROUND, name=name)
        # The round's file may have the new time already, so the same time is allowed.
        earliest = max(run.now, release.publish_at or run.now)
        if time <= run.now or time < earliest:
            minute = beijing_minute(earliest)
            run.problems.refuse(place, "expected a time after {time}", time=minute)
        members: dict[str, Any] = {"put_off_to": time, "at": run.now.replace(microsecond=0)}
        if earlier := catalogue.put_off_rounds.get((ROUND, slug(name))):
            event = earlier.next_event("postponed", **members)
        else:
            event = Event(kind="postponed", standard=ROUND, id=slug(name), sequence=1, **members)
        issued = _issued_in(address, catalogue)
        held = [history for history in issued if (history.last.due or run.now) < time]
        events = [event, *(_put_off(run, history, time, catalogue) for history in held)]
        _append(run, events, catalogue)
    return [history.last.issued for history in held]


def keep(run: Run, ids: Sequence[str]) -> list[Event]:
    """Let results stand as issued, and return those issues. With no ids, all that need it."""
    faults = Problems()
    with _opened(run, faults) as catalogue:
        faulty = {result.id for result in ProblemsByResult(catalogue, faults) if result.is_faulty}
        for name in ids:
            history = _standing(run, name, catalogue)
            if not history.last.public:
                template = N_(
                    '"{id}" still waits, so it cannot be kept. '
                    "Revise it, put it off, withdraw it, or undo the change"
                )
                run.problems.error(history.place, template, id=name)
            elif name in faulty:
                template = N_('the row of "{id}" has errors. Mend what `check` reports first')
                run.problems.error(history.place, template, id=name)
        stopped = {stop.key for stop in stops_in(catalogue) if stop.is_disagreement}
        events, kept = [], []
        for key, history in catalogue.register.items():
            row, is_named = catalogue.rows.get(key), key[1] in ids
            needs_it = key in stopped or (is_named and row is None)
            if needs_it and history.last.public and (is_named or not ids):
                events.append(history.next_event("kept", despite=sorted(held_back(history, row))))
                kept.append(history.last.issued)
        _append(run, events, catalogue)
    return kept


def withdraw(run: Run, wanted: str, reason: str) -> Event:
    """Withdraw a result, and return its last version's event. Its row need not be there."""
    reason = typed_line(phrase("the reason"), reason)
    with _opened(run) as catalogue:
        history = _standing(run, wanted, catalogue)
        was_public = catalogue.site.came_out(history)
        # The reason is shown with the version that the public has, not with one that waits.
        shown = (history.answered or history.versions)[-1].issued
        files = {} if shown.private else {f"{wanted}.reason": reason.encode()}
        check_for_register([(shown, files)], catalogue, run.problems)
        event = history.next_event("withdrawn", reason=reason, was_public=was_public)
        _append(run, [event], catalogue)
    if was_public is False:
        template = N_("the site does not show {number}, so it counts as never published")
        run.problems.warning(Place(run.site or ""), template, number=history.last.issued.number)
    return history.last.issued


def seal(run: Run, file: Path) -> Event:
    """Keep a copy that an outside service has sealed in place of ours, and return the event."""
    from carbonpress.workflows.verify import fault_in_seal, original_of  # pyHanko is slow to import

    sealed, place = file.read_bytes(), Place(str(file))
    if fault := fault_in_seal(sealed):
        run.problems.refuse(place, fault)
    with _opened(run) as catalogue:
        original = original_of(sealed, catalogue.register.values(), run.archive)
        if original is None:
            template = N_(
                "is not a copy of a current document in the register or the archive. "
                "A seal may add a signature and its stamp, and nothing else"
            )
            run.problems.refuse(place, template)
        history, name, path_in_reports = original
        if sha256(sealed) in (history.last.hashes[name], *history.last.unsealed):
            run.problems.refuse(place, "has been kept already")
        event = history.next_event("sealed", documents={name: sha256(sealed)})
        if path_in_reports:
            archive.keep(run.archive, event, {f"{archive.FOR_MAKER}/{path_in_reports}": sealed})
        _append(run, [event], catalogue, {name: sealed})
    return event


@contextmanager
def _opened(run: Run, faults: Problems | None = None) -> Iterator[Catalogue]:
    """Read everything under the lock. Only a fault in the register or the archive stops it."""
    faults = faults or Problems()
    with run.locked():
        run.check_unchanged()
        catalogue = run.read(faults)
        for fault in catalogue.register_errors(faults):
            run.problems.error(fault.place, fault.message)
        run.problems.stop_on_errors()
        yield catalogue


def _append(
    run: Run, events: Sequence[Event], catalogue: Catalogue, documents: Mapping[str, bytes] = {}
) -> None:
    """Write the events, unless the clock is wrong or a history is not whole."""
    histories = catalogue.register | catalogue.put_off_rounds
    for event in events:
        if event.key in histories:
            histories[event.key].check_clock(run.problems)
        for loss in catalogue.losses_of(event.key):
            loss.report(run.problems)
    run.problems.stop_on_errors()
    run.check_unchanged()
    if events:
        store.append(run.content, [(event, documents) for event in events])
        archive.keep_copies(run.content, run.archive, run.problems)


def _standing(run: Run, wanted: str, catalogue: Catalogue) -> History:
    history = next((own for (_, name), own in catalogue.register.items() if name == wanted), None)
    if history is None or history.last.withdrawn:
        template = N_('"{id}" has not been issued, or has already been withdrawn')
        run.problems.refuse(Place(str(run.content / "register")), template, id=wanted)
    return history


def _put_off(run: Run, history: History, time: datetime, catalogue: Catalogue) -> Event:
    if history.last.public:
        template = N_(
            "{number} may have been published already; the next build takes it off. "
            "If it is revised or withdrawn before its new time, it counts as never published"
        )
        run.problems.warning(history.place, template, number=history.last.issued.number)
    was_public = (history.last.public and catalogue.site.shows(history.last)) or None
    return history.next_event("postponed", put_off_to=time, was_public=was_public)


def _warn_of_empty_round(run: Run, history: History, time: datetime, catalogue: Catalogue) -> None:
    name = catalogue.round_of(history)
    address, round_time = round_address(name or ""), catalogue.time_of_round(name)
    if round_time is None or round_time >= time:
        return
    times = [other.last.due for other in _issued_in(address, catalogue) if other is not history]
    for key, row in catalogue.rows.items():
        if key not in catalogue.register and round_address(row.row.round or "") == address:
            times.append(row.release.publish_at)
    if all(moment and moment > round_time for moment in times):
        template = N_(
            'the round "{name}" now has no result at its time, but its article still comes '
            "out then. To put that off too, run `postpone --round {name} --to {time}`"
        )
        to = beijing_minute(time).replace(" ", "T")
        run.problems.warning(Place(str(run.content / "rounds")), template, name=name, time=to)


def _issued_in(address: str, catalogue: Catalogue) -> Iterator[History]:
    """Find the results whose last version is a round's, and is not withdrawn or kept.

    One that is public from before its row named the round is an earlier version, and stays up.
    """
    for key, history in catalogue.register.items():
        last, row = history.last, catalogue.rows.get(key)
        names = [catalogue.round_of(history), *([last.issued.round] if last.public else [])]
        is_in = all(round_address(name or "") == address for name in names)
        if is_in and not (last.withdrawn or is_kept(history, row)):
            yield history
