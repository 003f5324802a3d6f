"""Where the content and the register disagree on what is public, so that a build must stop.

These are kept apart from the content's errors, for they must not block the steps that settle them.
"""

import re
from collections.abc import Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, NamedTuple

from carbonpress.core.decimals import fixed
from carbonpress.core.grouping import first_few
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, joined, phrase
from carbonpress.core.release import LONG_AGO, beijing_day, beijing_minute, latest
from carbonpress.intake.columns import Record, schema_of
from carbonpress.intake.values import folded
from carbonpress.publishing.messages import messages
from carbonpress.register.archive import kept_inputs, result_folder
from carbonpress.register.events import Event
from carbonpress.register.history import History, Version
from carbonpress.register.inputs import Part, is_as_issued, part_of
from carbonpress.register.old_formats import hashed_inputs
from carbonpress.register.store import NUMBER_TAKEN, Key
from carbonpress.standards.common.products.product import AnyProduct, AnySubmitted, Product
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue

_UNROUNDED = re.compile(r"-?\d+\.\d{7,}")  # as a snapshot keeps an item's score


class Differences:
    """How a row and its figures differ from its issue, such as `row.model` and `stars: 4 → 3`."""

    def __init__(self, issued: Event, product: AnyProduct, archive: Path) -> None:
        standard, edition = issuers()[issued.standard], product.assessment.edition.id
        self._row_type = type(product.row)
        moved = [f"edition: {issued.edition} → {edition}"] if edition != issued.edition else []
        self.in_row = moved + _changed_inputs(issued, standard.inputs(product), archive)
        cells = issued.snapshot.items()
        frozen = {name: value for name, value in cells if name not in standard.not_compared}
        moves = _changed(frozen, standard.snapshot(product).model_dump(mode="json"))
        self.in_figures = [
            path if isinstance(was, list | dict) else f"{path}: {_shown(was)} → {_shown(now)}"
            for path, was, now in sorted(moves, key=lambda move: "." in move[0])  # headlines first
            if was not in issued.numbers  # a revision's are ours
        ]

    def __bool__(self) -> bool:
        return bool(self.in_row or self.in_figures)

    @property
    def phrase(self) -> Phrase:
        """List them. Chinese names their columns."""
        differences = [*self.in_row, *self.in_figures]
        moves: dict[str, str] = {}
        for path, _, move in (difference.partition(": ") for difference in differences):
            if label := _label(path, self._row_type):
                moves[label] = moves.get(label) or move
            else:
                moves[phrase("other data").said("zh")] = ""
        chinese = [f"{label} {move}".strip() for label, move in moves.items()]
        return bilingual("; ".join(first_few(differences)), "；".join(first_few(chinese)))


def _changed_inputs(issued: Event, inputs: Mapping[str, Any], archive: Path) -> list[str]:
    """Name the inputs that differ. Their values may be confidential, so they are not told."""
    if is_as_issued(inputs, issued):
        return []
    if (kept := kept_inputs(archive, issued)) is None:
        return [hashed_inputs(issued)]
    was, now = part_of(kept, Part.RATING), part_of(inputs, Part.RATING)
    return list(dict.fromkeys(path for path, _, _ in (*_changed(was, now), *_changed(now, was))))


def _label(path: str, row: type[Record]) -> str | None:
    group, _, name = path.rpartition(".")
    if not group and (outcome := messages().catalogue.get(f"outcome_name.{name}")):
        return outcome
    columns = schema_of(MakerRow if group == "maker" else row).columns
    is_cell = group in ("", "row", "maker", "figures", "texts") and name in columns
    return columns[name].chinese if is_cell else None


def _shown(value: object) -> object:
    if isinstance(value, str) and _UNROUNDED.fullmatch(value):
        return fixed(Decimal(value), 3)
    return "—" if value is None else value


def _changed(was: Any, now: Any, path: str = "") -> Iterator[tuple[str, Any, Any]]:
    """Find the members that differ. Ignore those only in `now`, which a later release added."""
    if isinstance(was, Mapping) and isinstance(now, Mapping):
        for name, value in was.items():
            yield from _changed(value, now.get(name), f"{path}.{name}" if path else name)
    elif was != now:
        yield path, was, now


# What a row's `report_public` makes public.
_PUBLIC_PARTS = {True: {"summary", "report"}, "summary": {"summary"}, False: set[str]()}

_SETTLE_ROW = N_(
    "Undo that, or run {revise}`postpone {id}` or `withdraw {id}`. "
    "If the issued result is to stand, run `keep {id}`"
)
_SETTLE_IN_TIME = N_("Unless that is settled, builds stop from {time}")
_RECORD_TIME = N_("Record that with `postpone {what} --to {time}`, or undo it")
_OR_KEEP_TIME = N_("If the time is meant for its next revision, run `keep {id}`")
KEEPS_ITS_TIME = N_(
    '"{id}" keeps its own time, {time}. '
    "To bring it forward, revise it with a new publish_at and no other change"
)
_RESTORE = N_("Restore content/register from git, or if `issue` was cut short, run it again")
_CHOOSE = N_(
    "Add `publish: issued-only` to site.yaml to hold unissued rows back, "
    "or `publish: all` to publish them"
)


class Stop(NamedTuple):
    # row, time: an issued row differs, or has a later time. unfit: a row cannot go out.
    # archive: only the archive has it as issued. publish: that setting is needed.
    kind: Literal["row", "time", "unfit", "archive", "publish"]
    key: Key | None
    place: Place
    cause: Phrase
    cure: Phrase
    is_due: bool = True  # else nothing would go out yet, and it is only a note
    round: str | None = None  # the one whose postponement would settle it
    time: datetime | None = None  # the later one

    @property
    def is_disagreement(self) -> bool:
        """Whether `keep` would settle it, once the result is public."""
        return self.kind in ("row", "time")

    @property
    def stops_issue(self) -> bool:
        return self.kind in ("time", "unfit")

    @property
    def message(self) -> Phrase:
        return joined([self.cause, self.cure], ". ")


def warn_of_stops(catalogue: Catalogue, problems: Problems) -> None:
    """Tell of them in a preview or a trial, where nothing is published."""
    # They are about the whole content, so they are not dropped with an issued row's warnings.
    problems = problems.for_step(about=Place(str(catalogue.project.content)))
    for stop in stops_in(catalogue):
        now, later = N_("{cause}. That stops a build"), N_("{cause}. That will stop a build")
        problems.warning(stop.place, now if stop.is_due else later, cause=stop.cause)


def report_stops(catalogue: Catalogue, problems: Problems) -> None:
    for stop in stops_in(catalogue):
        (problems.error if stop.is_due else problems.note)(stop.place, stop.message)
    for key, held in catalogue.rows.items():
        if held.id in catalogue.objected_to and not catalogue.awaits_issue(key[0]):
            template = N_('"{id}" is kept off the site by an objection')
            problems.note(held.place, template, id=held.id)
    for key, history in catalogue.register.items():
        last, row = history.last, catalogue.rows.get(key)
        if not (row and last.due) or last.public or last.withdrawn or last.is_put_off:
            continue
        asked = row.release.publish_at
        if asked not in history.times and last.due > (asked or LONG_AGO):
            problems.note(row.place, KEEPS_ITS_TIME, id=key[1], time=beijing_minute(last.due))


def stops_in(catalogue: Catalogue) -> Iterator[Stop]:
    for key, history in catalogue.register.items():
        if not (_has_ended(history) or is_kept(history, catalogue.rows.get(key))):
            yield from _compared_with_issue(key, history, catalogue)
    barred = dict(_barred_products(catalogue))
    for key, row in catalogue.rows.items():
        if isinstance(row, Product) and not row.release.draft:
            yield from _wrong_dates(key, row, catalogue)
            if key not in catalogue.register:
                yield from _already_issued(key, row, barred, catalogue)
    yield from _only_in_archive(catalogue)
    yield from _publish_is_unset(catalogue)


def held_back(history: History, row: AnySubmitted | None) -> set[str]:
    """Name what a row now holds back, though its last issue shows it."""
    if row is None:
        return set()
    shown = _PUBLIC_PARTS[history.last.issued.snapshot.get("report_public", False)]
    hidden = shown - _PUBLIC_PARTS[getattr(row.row, "report_public", False)]
    return hidden | ({"draft"} if row.release.draft else set())


def is_kept(history: History, row: AnySubmitted | None) -> bool:
    last = history.events[-1].event
    return last.kind == "kept" and held_back(history, row) <= set(last.despite)


def _has_ended(history: History) -> bool:
    status = history.last.status(beijing_day(history.now))
    return status == "withdrawn" or (status == "expired" and history.last.public)


def _compared_with_issue(key: Key, history: History, catalogue: Catalogue) -> Iterator[Stop]:
    last, row, name = history.last, catalogue.rows.get(key), key[1]
    if row is None and catalogue.has_errors:  # it may only be unreadable
        return
    place = row.place if row else history.place
    if cause := _difference(last.issued, row, catalogue.archive):
        time = last.due and beijing_minute(last.due)
        revise = phrase("`issue {id} --revise`, ", id=name) if row and not row.release.draft else ""
        cure = phrase(_SETTLE_ROW, id=name, revise=revise)
        cure = cure if last.public else phrase(_SETTLE_IN_TIME, time=time)
        yield Stop("row", key, place, cause, cure, is_due=last.public)
    round_name = catalogue.round_of(history)
    of_round = catalogue.time_of_round(round_name)
    asked = row.release.publish_at if row else of_round
    if asked and asked > max(history.now, last.due or history.now):
        yield _later_time(last, place, asked, round_name if asked == of_round else None)


def _difference(issued: Event, row: AnySubmitted | None, archive: Path) -> Phrase | None:
    if row is None:
        return phrase('"{id}" was issued, but its row is gone', id=issued.id)
    if row.row.draft:
        return phrase('"{id}" was issued, but its row is now a draft', id=issued.id)
    if row.release.draft:
        template = N_('"{id}" was issued, but its round "{name}" is now a draft')
        return phrase(template, id=issued.id, name=row.row.round)
    if not isinstance(row, Product):
        return None
    changes = Differences(issued, row, archive)
    return phrase('"{id}" differs from what was issued: {changes}', id=issued.id, changes=changes)


def _later_time(last: Version, place: Place, asked: datetime, round_name: str | None) -> Stop:
    cause = N_('the row of "{id}" gives a later time than the register has: {time}')
    if round_name:
        cause = N_('the round "{name}" gives "{id}" a later time than the register has: {time}')
    key = last.issued.key
    # `postpone --round` leaves up what came out before its row named the round.
    to_put_off = round_name if not last.public or last.issued.round == round_name else None
    what = f"--round {to_put_off}" if to_put_off else key[1]
    cures = [phrase(_RECORD_TIME, what=what, time=beijing_minute(asked).replace(" ", "T"))]
    cures += [phrase(_OR_KEEP_TIME, id=key[1])] if last.public else []
    said = phrase(cause, id=key[1], name=round_name, time=beijing_minute(asked))
    return Stop("time", key, place, said, joined(cures, ". "), round=to_put_off, time=asked)


def _wrong_dates(key: Key, product: AnyProduct, catalogue: Catalogue) -> Iterator[Stop]:
    history, day, project = catalogue.register.get(key), product.row.rated_on, catalogue.project
    due = history.last.due if history else None
    comes_out = latest(project.now, product.release.publish_at, due)
    place = product.row.origin.at("rated_on")
    if day and day > beijing_day(comes_out or project.now):
        cause = phrase('"{id}" is rated on {day}, which is still to come', id=key[1], day=day)
        cure = phrase("Correct the date, or give the row a publish_at on or after that day")
        yield Stop("unfit", key, place, cause, cure)
    is_undated = not (day or history or catalogue.awaits_issue(key[0]))
    may_expire = project.settings.valid_months and is_undated
    if may_expire and issuers()[key[0]].earns_certificate(product.assessment):
        cause = phrase('"{id}" has no date from which valid_months could count', id=key[1])
        yield Stop("unfit", key, place, cause, phrase("Fill in its rated_on"))


def _identity(standard: str, cells: Mapping[str, Any], is_private: bool) -> tuple[str, ...]:
    """Tell products apart. A car's footprint alone and its rating never stand for each other."""
    names, service = issuers()[standard].identity, "private" if is_private else "public"
    return standard, service, *(folded(cells.get(name) or "").rstrip("年款") for name in names)


def _barred_products(catalogue: Catalogue) -> Iterator[tuple[tuple[str, ...], str]]:
    """Find the products that must not come back under a new id, each with the id that it has."""
    for key, history in catalogue.register.items():
        last, row = history.last, catalogue.rows.get(key)
        is_gone = row is None and not (catalogue.has_errors or is_kept(history, row))
        waits = last.is_put_off and not last.public
        if last.withdrawn or (not _has_ended(history) and (is_gone or waits)):
            yield _identity(key[0], last.issued.snapshot, last.issued.private), key[1]


def _already_issued(
    key: Key, product: AnyProduct, barred: Mapping[tuple[str, ...], str], catalogue: Catalogue
) -> Iterator[Stop]:
    """Report an unissued row that has the product or the number of an issued result."""
    cells = {name: getattr(product.row, name, None) for name in issuers()[key[0]].identity}
    if other := barred.get(_identity(key[0], cells, product.row.is_private)):
        template = N_(
            '"{id}" names the same product as "{other}", '
            "which was issued, and then put off, withdrawn or taken out of the table"
        )
        cure = N_('Give this row the id "{other}" again, and revise it')
        cause = phrase(template, id=key[1], other=other)
        yield Stop("unfit", key, product.place, cause, phrase(cure, other=other))
    for number in () if catalogue.awaits_issue(key[0]) else dict.fromkeys(product.numbers):
        if (other := catalogue.numbers.get(number, key[1])) != key[1]:
            cause = phrase(NUMBER_TAKEN, number=number, other=other)
            yield Stop("unfit", key, product.place, cause, phrase("Give this row another number"))


def _only_in_archive(catalogue: Catalogue) -> Iterator[Stop]:
    for key, row in catalogue.rows.items():
        is_known = key in catalogue.register or catalogue.losses_of(key)
        if not is_known and result_folder(catalogue.archive, *key).is_dir():
            cause = phrase('"{id}" is in the archive but not the register', id=row.id)
            yield Stop("archive", key, row.place, cause, phrase(_RESTORE))


def _publish_is_unset(catalogue: Catalogue) -> Iterator[Stop]:
    """Ask for the setting, so that no new row goes out, and no old page vanishes, by surprise."""
    settings, now = catalogue.project.settings, catalogue.project.now
    if settings.publish or not (catalogue.register or settings.require_approval):
        return
    rows = catalogue.publishable(row for key in issuers() for row in catalogue.unissued(key))
    cure = phrase(_CHOOSE)
    if settings.require_approval:
        cure = phrase("Add `publish: issued-only` to site.yaml, since approval is required")
    causes = {
        "live": N_("these rows are not issued, and nothing says whether they are public: {ids}"),
        "embargoed": N_("these rows are not issued, so builds will stop at their time: {ids}"),
    }
    for state, cause in causes.items():
        if ids := [row.id for row in rows if row.release.state(now) == state]:
            said = phrase(cause, ids=joined(first_few(ids)))
            yield Stop("publish", None, settings.origin.place, said, cure, state == "live")
