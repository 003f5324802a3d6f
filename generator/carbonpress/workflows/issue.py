"""`issue`: freeze results, with their numbers and exact documents."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from carbonpress.core.phrases import N_, joined, phrase
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.core.release import latest
from carbonpress.intake.folders import check_unchanged, stamp_of
from carbonpress.intake.project import settings_path
from carbonpress.intake.values import optional_line
from carbonpress.intake.vocabulary import is_given
from carbonpress.publishing.output.folders import check_apart
from carbonpress.publishing.pages import Document
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.register import archive, store
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS, Event, sha256
from carbonpress.register.history import History
from carbonpress.standards.common.products.issuing import Issuance, issuance_of
from carbonpress.standards.common.products.numbering import RunningNumbers
from carbonpress.standards.common.products.product import AnyProduct, AnySubmitted, Unchanged
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.consent import Consent, objection_in_words
from carbonpress.workflows.content.known_results import without_others_errors
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.reading import check_identity_to_freeze
from carbonpress.workflows.content.stops import stops_in
from carbonpress.workflows.documents.printing import (
    check_documents,
    fonts_at_hand,
    printed_documents,
)
from carbonpress.workflows.documents.signing import signer_for
from carbonpress.workflows.leaks.checks import check_for_register

_Prepared = tuple[Event, Issuance]  # the event has no hashes of documents yet
_HASHED = (*PUBLIC_DOCUMENTS, *ARCHIVED)
_HELD_BACK = N_('"{id}" is held back until the row changes, or the objector approves it')
_UNRATED = N_(
    '"{id}" is a draft or is unrated, so it cannot be issued. `status` says what it needs'
)
_NO_STAGES = N_('"{id}" has no report, so it cannot be issued. `status` says what it needs')
_UNAPPROVED = {
    "reviewer": N_('"{id}" needs a reviewer, and a different approver, before it is issued'),
    "approver": N_('"{id}" needs an approver other than its reviewer before it is issued'),
}


@dataclass(frozen=True)
class IssueOptions:
    ids: Sequence[str]  # none for all that are ready
    content: Path
    archive: Path
    now: datetime
    revise: bool = False
    reason: str | None = None
    key: Path | None = None
    cache: Path | None = None
    site: str | None = None
    stamp: str | None = None  # of the content as the person saw it
    passphrase: str | None = field(default=None, repr=False)  # the key's; else the environment's
    own_reasons: Mapping[str, str | None] = field(default_factory=dict)  # by id; else `reason`

    def reason_for(self, identifier: str) -> str | None:
        return self.own_reasons.get(identifier) or self.reason


@dataclass(frozen=True)
class _Candidate:
    """A row that might be issued, with whatever has been issued from it before."""

    standard: AnyProductStandard
    result: AnyProduct
    history: History | None
    consent: Consent
    is_unchanged: bool

    def publish_at(self, problems: Problems) -> datetime | None:
        """Decide when the issue becomes public, and warn where that may not be what was meant.

        A revision keeps the later time, unless it is made just to give a new one. A row that has
        gone back to an old time, or to none, is more likely an old copy.
        """
        result, asked = self.result, self.result.release.publish_at
        if self.history is None:
            return asked
        last, now = self.history.versions[-1], self.history.now
        is_new = asked and asked not in self.history.times
        time = asked if self.is_unchanged and is_new else latest(asked, last.due)
        if time and time != asked and time > now:
            due = time
            template = N_(
                '"{id}" waits until {due}, the latest time that was set for it. '
                "To bring it forward, revise it again with a new publish_at and no other change"
            )
        elif last.due and last.due > max(time or last.due, now):
            due = last.due
            template = N_('"{id}" was to wait until {due}; this revision brings it forward')
        else:
            return time
        problems.warning(result.place, template, id=result.id, due=due.isoformat("T", "minutes"))
        return time


def issue(options: IssueOptions, problems: Problems) -> list[Event]:
    options = _checked(options)
    if options.revise and not all(map(options.reason_for, options.ids or [""])):
        raise RefusalError("a revision needs a reason")
    with store.writing(options.content, problems):
        stamp = options.stamp or stamp_of(options.content)
        catalogue = _read(options, problems)
        sign = signer_for(options.key, catalogue.project, options.passphrase)
        press = catalogue.press(with_pdfs=True)
        if options.key:  # the seal comes with the signature, as its stamp
            press = replace(press, project=replace(press.project, seal=None))
        prepared = list(_prepared(catalogue, press, options, problems))
        _check_reason(prepared, options, problems)
        with printed_documents(
            _documents(prepared), press, Cache(options.cache), problems
        ) as printed:
            pdfs = iter([read() for read in printed.pdfs])

        entries = []
        for event, issuance in prepared:
            made = {name: next(pdfs) for name in issuance.documents}
            made |= {name: sign(made[name]) for name in _HASHED if name in made}
            hashes = {name: sha256(made[name]) for name in _HASHED if name in made}
            entries.append((event.model_copy(update={"documents": hashes}), made))
        _check_public(entries, catalogue, problems)
        check_unchanged(options.content, stamp)
        for (event, made), (_, issuance) in zip(entries, prepared, strict=True):
            archive.keep(options.archive, event, _private_files(made, issuance, options.content))
        if entries:
            check_unchanged(options.content, stamp)  # the sources have only now been copied
            store.append(options.content, entries)
            catalogue.site.note_agreement()
        archive.keep_copies(options.content, options.archive, problems)
    return [event for event, _ in entries]


def planned(options: IssueOptions, problems: Problems) -> list[Event]:
    """Give the events that `issue` would write, but for their documents. Nothing is written.

    It does not ask for a reason, open the key, or search the unmade documents for secrets.
    """
    options = _checked(options)
    catalogue = _read(options, problems)
    press = catalogue.press(with_pdfs=True)
    prepared = list(_prepared(catalogue, press, options, problems))
    documents = _documents(prepared)
    if documents and (fonts := fonts_at_hand(catalogue.project, problems)):
        check_documents(documents, press, fonts, problems)
    problems.stop_on_errors()
    if options.reason:
        named = ((event, dict.fromkeys(issuance.documents, "")) for event, issuance in prepared)
        entries = [event.model_copy(update={"documents": names}) for event, names in named]
        _check_public([(event, {}) for event in entries], catalogue, problems)
    return [event for event, _ in prepared]


def _checked(options: IssueOptions) -> IssueOptions:
    check_apart({"--content": options.content, "--archive": options.archive})
    settings_path(options.content)
    line = partial(optional_line, phrase("the reason"))
    own = {name: line(text) for name, text in options.own_reasons.items()}
    return replace(options, reason=line(options.reason), own_reasons=own)


def _read(options: IssueOptions, problems: Problems) -> Catalogue:
    if options.stamp:
        check_unchanged(options.content, options.stamp)
    site = PublishedSite(options.content, options.site)
    site.check_is_named()
    site.check_is_there()
    catalogue = read_catalogue(options.content, options.now, problems, options.archive, site)
    if options.ids:
        catalogue = without_others_errors(catalogue, problems, options.ids)
    problems.stop_on_errors()
    return catalogue


def _documents(prepared: Iterable[_Prepared]) -> list[Document]:
    return [document for _, issuance in prepared for document in issuance.documents.values()]


def _check_reason(prepared: Iterable[_Prepared], options: IssueOptions, problems: Problems) -> None:
    template = N_('"{id}" hangs on {claims}. Check them, then say why they stand with --reason')
    for result in (issuance.product for _, issuance in prepared):
        if result.hangs_on and not is_given(options.reason_for(result.id)):
            problems.error(result.place, template, id=result.id, claims=joined(result.hangs_on))


def _prepared(
    catalogue: Catalogue, press: Press, options: IssueOptions, problems: Problems
) -> Iterator[_Prepared]:
    taken, from_rows = catalogue.numbers(), catalogue.site.register.unissued
    on_site = {number: row for row in from_rows for number in row.numbers}
    marks = {row.url: row.mark for row in from_rows}
    rows = (*(row.row for row in catalogue.rows.values()), *catalogue.faulty_rows)
    typed = (getattr(row, name, None) for row in rows for name in ("certificate_no", "report_no"))
    running = RunningNumbers([*taken, *on_site, *filter(None, typed)])
    for candidate in _ready(_chosen(catalogue, options, problems), catalogue, options, problems):
        standard, result, history = candidate.standard, candidate.result, candidate.history
        check_identity_to_freeze(catalogue.project, result.row, problems)
        versions = history.versions if history else []
        patterns = standard.number_patterns(press.project)
        is_certified = standard.earns_certificate(result.assessment)
        numbered = running.given_to(result, patterns, versions, is_certified=is_certified)
        issuance = issuance_of(standard, numbered, versions, press, problems)
        if issuance is None:
            continue
        url = press.addresses.target(issuance.members["address"])
        is_told = options.ids or history or result.hangs_on
        members: dict[str, Any] = issuance.members | {
            "reason": options.reason_for(result.id) if is_told else None,
            "publish_at": candidate.publish_at(problems),
            "round": result.row.round,
            "approvals": [approval.sha256 for approval in candidate.consent.valid],
        }
        if history:
            history.check_clock(problems)
            was_public = catalogue.site.came_out(history)
            event = history.next_event("issued", was_public=was_public, **members)
        else:
            key, now = standard.key, options.now.replace(microsecond=0)
            members["from_row"] = marks.get(url) == standard.public(result).mark
            event = Event(kind="issued", standard=key, id=result.id, sequence=1, at=now, **members)
        if _is_known_to_archive(event, catalogue, problems):
            continue
        for number in event.numbers:
            if number in taken:
                problems.error(result.place, store.NUMBER_TAKEN, number=number, other=taken[number])
            elif number in on_site and on_site[number].url != url:
                template = N_('the site has the number "{number}" already, for {other}')
                problems.error(result.place, template, number=number, other=on_site[number].url)
            taken[number] = result.id
        yield event, issuance


def _ready(
    candidates: Iterable[_Candidate],
    catalogue: Catalogue,
    options: IssueOptions,
    problems: Problems,
) -> Iterator[_Candidate]:
    """Pass over the results that await approval. That is an error only if they were named."""
    stops = [stop for stop in stops_in(catalogue) if stop.stops_issue]
    passed_over = []
    for candidate in candidates:
        consent, place, identifier = candidate.consent, candidate.result.place, candidate.result.id
        if consent.awaited and options.ids:
            template = _HELD_BACK if consent.held_by else _UNAPPROVED[consent.awaited]
            why = [phrase(template, id=identifier), *consent.remarks()]
            problems.error(place, joined(why, ". "))
        elif consent.awaited:
            passed_over.append(identifier)
        else:
            for stop in stops:
                if stop.key == (candidate.standard.key, identifier):
                    problems.error(stop.place, stop.message)
            for objection in map(objection_in_words, consent.objections):  # so, a maker's
                template = N_('"{id}" is issued although {objection}')
                problems.warning(place, template, id=identifier, objection=objection)
            yield candidate
    if passed_over:
        place = catalogue.project.settings.origin.at("require_approval")
        template = N_("passed over, for want of review or approval: {ids}")
        problems.note(place, template, ids=joined(passed_over))


def _is_known_to_archive(event: Event, catalogue: Catalogue, problems: Problems) -> bool:
    """Refuse to write in the place of an event that the register has lost."""
    folder = archive.result_folder(catalogue.archive, event.standard, event.id)
    # Where a lost event's numbers are unknown, no number is safe.
    losses = [loss for loss in catalogue.losses if loss.archived_in == folder or not loss.event]
    for loss in losses:
        loss.report(problems)
    if not losses and event.sequence == 1 and archive.holds_other_inputs(catalogue.archive, event):
        template = N_(
            '"{id}" was issued from other inputs, or its `issue` was cut short. Restore '
            "content/register from git; or if nothing went out, move this folder away"
        )
        problems.error(Place(str(folder)), template, id=event.id)
    return bool(losses)


def _chosen(
    catalogue: Catalogue, options: IssueOptions, problems: Problems
) -> Iterator[_Candidate]:
    """Choose what to issue. A result that is not ready is an error only if it was named."""
    wanted = set(options.ids)
    issued_under = {identifier: key for key, identifier in catalogue.register}
    for key, row in catalogue.rows.items():
        standard, history = issuers()[key[0]], catalogue.register.get(key)
        is_unchanged = isinstance(row, Unchanged)
        is_settled = is_unchanged or (history and history.versions[-1].withdrawn)
        if row.id not in wanted and (wanted or is_settled):
            continue
        if issued_under.get(row.id, key[0]) != key[0]:
            template = N_('"{id}" was issued under another standard; give this row a new id')
            problems.error(row.place, template, id=row.id)
        elif obstacle := _obstacle(standard, row, history, revise=options.revise):
            if wanted:
                problems.error(row.place, obstacle, id=row.id)
        elif result := catalogue.scored(key, problems, anew=True):
            consent = catalogue.consent(key[0], result)
            yield _Candidate(standard, result, history, consent, is_unchanged)
    for unknown in sorted(wanted - {identifier for _, identifier in catalogue.rows}):
        template = N_('no result that can be issued has the id "{id}"')
        problems.error(Place(str(options.content)), template, id=unknown)


def _obstacle(
    standard: AnyProductStandard, row: AnySubmitted, history: History | None, *, revise: bool
) -> str | None:
    """Give the sentence that says why a row cannot be issued, if it cannot."""
    if row.release.draft and not row.row.draft:
        return N_('"{id}" is in a round that is a draft, so it cannot be issued')
    if row.release.draft or not standard.public_of(row).can_be_issued:
        return _NO_STAGES if row.row.is_private and not row.release.draft else _UNRATED
    if history and row.row.is_private and not history.versions[-1].issued.private:
        return N_(
            '"{id}" was issued as a rating, so its page must go on answering. '
            "For a footprint alone, add a row with a new id"
        )
    if history and not revise:
        return N_('"{id}" has been issued; to supersede it, use --revise --reason')
    if revise and not history:
        return N_('"{id}" has not been issued, so it cannot be revised')
    return None


def _check_public(
    entries: Sequence[tuple[Event, dict[str, bytes]]], catalogue: Catalogue, problems: Problems
) -> None:
    def public(event: Event, made: dict[str, bytes]) -> tuple[Event, dict[str, bytes]]:
        if event.private:
            return event, {f"{event.number}.number": (event.number or "").encode()}
        pdfs = {f"{event.id}.{name}.pdf": made[name] for name in PUBLIC_DOCUMENTS if name in made}
        return event, pdfs | {f"{event.id}.reason": (event.reason or "").encode()}

    check_for_register([public(*entry) for entry in entries], catalogue, problems)


def _private_files(made: dict[str, bytes], issuance: Issuance, content: Path) -> dict[str, bytes]:
    files = {archive.INPUTS: json.dumps(issuance.inputs, ensure_ascii=False, indent=1).encode()}
    for name, document in issuance.documents.items():
        if name not in PUBLIC_DOCUMENTS:
            files[f"{archive.FOR_MAKER}/{document.path}"] = made[name]
    files |= {f"{archive.FOR_MAKER}/{path}": ledger() for path, ledger in issuance.ledgers.items()}
    for source in issuance.sources:
        name = source.resolve().relative_to(content.resolve()).as_posix()
        files[f"{archive.SOURCES}/{name}"] = source.read_bytes()
    return files
