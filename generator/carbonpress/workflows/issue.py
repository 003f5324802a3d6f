"""`issue`: freeze results, with their numbers and exact documents."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Place, Problems, RefusalError
from carbonpress.intake.project import settings_path
from carbonpress.intake.stamps import check_unchanged, stamp_of
from carbonpress.intake.typed import optional_line
from carbonpress.intake.vocabulary import is_given
from carbonpress.publishing.output.folders import check_apart
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.register import archive, store
from carbonpress.register.copies import keep_copies
from carbonpress.register.events import PUBLIC_DOCUMENTS, REPORTS, Event, sha256
from carbonpress.register.history import History
from carbonpress.standards.common.products.attachments import ledger_files
from carbonpress.standards.common.products.issuing import Issuance, facts_of, issuance_of
from carbonpress.standards.common.products.numbering import RunningNumbers
from carbonpress.standards.common.products.product import AnyProduct
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.common.wording import joined
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import NOT_IN_REGISTER, Catalogue, read_catalogue
from carbonpress.workflows.content.consent import Consent, objection_in_words
from carbonpress.workflows.content.drift import (
    ROW_DIFFERS,
    TIME_DIFFERS,
    result_changes,
    row_changes,
)
from carbonpress.workflows.content.embargoes import check_clock, time_of_revision, was_public
from carbonpress.workflows.content.identity import check_identity_to_freeze
from carbonpress.workflows.content.last_build import LastBuild
from carbonpress.workflows.documents.printing import printed_documents
from carbonpress.workflows.documents.signing import signer_for
from carbonpress.workflows.documents.typography import check_documents, fonts_at_hand
from carbonpress.workflows.leaks.checks import check_for_register

_HASHED = (*PUBLIC_DOCUMENTS, *REPORTS)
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
    options: IssueOptions

    def obstacle(self) -> str | None:
        """Give the sentence that says why it cannot be issued, if it cannot."""
        if self.result.release.draft and not self.result.row.draft:
            return N_('"{id}" is in a round that is a draft, so it cannot be issued')
        if self.result.release.draft or not self.standard.public(self.result).can_be_issued:
            return N_('"{id}" is a draft or is unrated, so it cannot be issued')
        if self.history and not self.options.revise:
            return N_('"{id}" has been issued; to supersede it, use --revise --reason')
        if self.options.revise and not self.history:
            return N_('"{id}" has not been issued, so it cannot be revised')
        return None

    def differs_from(self, issued: Event) -> bool:
        facts = facts_of(self.standard, self.result)
        return bool(
            row_changes(issued, facts, self.options.archive) + result_changes(issued, facts)
        )

    def publish_at(self, problems: Problems) -> datetime | None:
        """Decide when the issue becomes public, and warn where that may not be what was meant."""
        result, now, asked = self.result, self.options.now, self.result.release.publish_at
        if self.history is None:
            return asked
        last = self.history.versions[-1]
        time = time_of_revision(self.history, asked, only_change=not self.differs_from(last.issued))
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
        _check_reason([each.product for _, each in prepared], options, problems)
        documents = [each for _, issuance in prepared for each in issuance.documents.values()]
        with printed_documents(documents, press, Cache(options.cache), problems) as printed:
            pdfs = iter([read() for read in printed.pdfs])

        entries = []
        for event, issuance in prepared:
            made = {name: next(pdfs) for name in issuance.documents}
            made |= {name: sign(made[name]) for name in _HASHED if name in made}
            hashes = {name: sha256(made[name]) for name in _HASHED if name in made}
            entries.append((event.model_copy(update={"documents": hashes}), made, issuance))
        _check_public([(event, made) for event, made, _ in entries], catalogue, problems)
        check_unchanged(options.content, stamp)
        for event, made, issuance in entries:
            archive.keep(
                options.archive, event, _private_files(event, made, issuance, options.content)
            )
        if entries:
            check_unchanged(options.content, stamp)  # the sources have only now been copied
            store.append(options.content, [(event, made) for event, made, _ in entries])
        keep_copies(options.content, options.archive, problems)
    return [event for event, _, _ in entries]


def planned(options: IssueOptions, problems: Problems) -> list[Event]:
    """Give the events that `issue` would write, but for their documents. Nothing is written.

    It does not ask for a reason, open the key, or search the unmade documents for secrets.
    """
    options = _checked(options)
    catalogue = _read(options, problems)
    press = catalogue.press(with_pdfs=True)
    prepared = list(_prepared(catalogue, press, options, problems))
    documents = [each for _, issuance in prepared for each in issuance.documents.values()]
    if documents and (fonts := fonts_at_hand(catalogue.project, problems)):
        check_documents(documents, press, fonts, problems)
    problems.stop_on_errors()
    if options.reason:
        named = ((e, dict.fromkeys(issuance.documents, "")) for e, issuance in prepared)
        entries = [e.model_copy(update={"documents": names}) for e, names in named]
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
    site = LastBuild(options.content, options.site)
    catalogue = read_catalogue(options.content, options.now, problems, options.archive, site)
    problems.stop_on_errors()
    return catalogue


def _check_reason(results: Sequence[AnyProduct], options: IssueOptions, problems: Problems) -> None:
    for result in (e for e in results if e.hangs_on and not is_given(options.reason_for(e.id))):
        template = N_('"{id}" hangs on {claims}. Check them, then say why they stand with --reason')
        problems.error(result.place, template, id=result.id, claims=joined(result.hangs_on))


def _prepared(
    catalogue: Catalogue, press: Press, options: IssueOptions, problems: Problems
) -> Iterator[tuple[Event, Issuance]]:
    taken = catalogue.numbers()
    rows = (each for key in issuers() for each in catalogue.products(key))
    typed = (
        getattr(each.row, name, None) for each in rows for name in ("certificate_no", "report_no")
    )
    running = RunningNumbers([*taken, *filter(None, typed)], press.project)
    rows_issued = set()
    for candidate in _approved(_chosen(catalogue, options, problems), problems):
        standard, result, history = candidate.standard, candidate.result, candidate.history
        check_identity_to_freeze(catalogue.project, result.row, problems)
        versions = history.versions if history else []
        patterns, is_certified = (
            standard.number_patterns(press.project),
            standard.earns_certificate(result.assessment),
        )
        numbered = running.given_to(result, patterns, versions, is_certified=is_certified)
        issuance = issuance_of(standard, numbered, versions, press, problems)
        if issuance is None:
            continue
        for code in (ROW_DIFFERS, TIME_DIFFERS, NOT_IN_REGISTER):  # this issue settles them
            problems.dismiss_warnings(result.place, code)
        is_told = options.ids or history or result.hangs_on
        members: dict[str, Any] = issuance.members | {
            "reason": options.reason_for(result.id) if is_told else None,
            "publish_at": candidate.publish_at(problems),
            "round": result.row.round,
            "approvals": [each.sha256 for each in candidate.consent.valid],
        }
        if history:
            check_clock(history, problems)
            event = history.next_event(
                "issued", was_public=was_public(history, catalogue.last_build), **members
            )
        else:
            key, now = standard.key, options.now.replace(microsecond=0)
            event = Event(kind="issued", standard=key, id=result.id, sequence=1, at=now, **members)
        if _is_known_to_archive(event, catalogue, problems):
            continue
        for number in event.numbers:
            if number in taken:
                problems.error(result.place, store.NUMBER_TAKEN, number=number, other=taken[number])
            taken[number] = result.id
        rows_issued.add(result.place)
        yield event, issuance
    problems.insist_on(rows_issued)


def _approved(candidates: Iterable[_Candidate], problems: Problems) -> Iterator[_Candidate]:
    """Pass over the results that await approval. That is an error only if they were named."""
    passed_over = []
    for each in candidates:
        consent, place, identifier = each.consent, each.result.place, each.result.id
        if consent.awaited and each.options.ids:
            why = joined(
                [phrase(_UNAPPROVED[consent.awaited], id=identifier), *consent.remarks()],
                ". ",
                "。",
            )
            problems.error(place, why)
        elif consent.awaited:
            passed_over.append(each)
        else:
            for objection in consent.objections:
                template = N_('"{id}" is issued although {objection}')
                problems.warning(
                    place, template, id=identifier, objection=objection_in_words(objection)
                )
            yield each
    if passed_over:
        place = passed_over[0].consent.project.settings.origin.at("require_approval")
        ids = joined([each.result.id for each in passed_over])
        problems.note(place, N_("passed over, for want of review or approval: {ids}"), ids=ids)


def _is_known_to_archive(event: Event, catalogue: Catalogue, problems: Problems) -> bool:
    """Refuse to write in the place of an event that the register has lost."""
    shelf = archive.shelf_of(catalogue.archive, event.standard, event.id)
    # Where a lost event's numbers are unknown, no number is safe.
    losses = [each for each in catalogue.losses if each.shelf == shelf or each.event is None]
    for loss in losses:
        loss.report(problems)
    if not losses and event.sequence == 1 and archive.holds_other_inputs(catalogue.archive, event):
        template = N_(
            '"{id}" was issued from other inputs, or its `issue` was cut short. Restore '
            "content/register from git; or if nothing went out, move this folder away"
        )
        problems.error(Place(str(shelf)), template, id=event.id)
    return bool(losses)


def _chosen(
    catalogue: Catalogue, options: IssueOptions, problems: Problems
) -> Iterator[_Candidate]:
    """Choose what to issue. A result that is not ready is an error only if it was named."""
    wanted, seen = set(options.ids), set()
    issued_under = {identifier: key for key, identifier in catalogue.register}
    for key, standard in issuers().items():
        for result in catalogue.products(key):
            if wanted and result.id not in wanted:
                continue
            seen.add(result.id)
            history = catalogue.register.get((key, result.id))
            candidate = _Candidate(
                standard, result, history, catalogue.consent(key, result), options
            )
            last = history.versions[-1] if history else None
            if issued_under.get(result.id, key) != key:
                template = N_('"{id}" was issued under another standard; give this row a new id')
                problems.error(result.place, template, id=result.id)
            elif obstacle := candidate.obstacle():
                if wanted:
                    problems.error(result.place, obstacle, id=result.id)
            elif wanted or not last or (not last.withdrawn and candidate.differs_from(last.issued)):
                yield candidate
    for unknown in sorted(wanted - seen):
        template = N_('no result that can be issued has the id "{id}"')
        problems.error(Place(str(options.content)), template, id=unknown)


def _check_public(
    entries: Sequence[tuple[Event, dict[str, bytes]]],
    catalogue: Catalogue,
    problems: Problems,
) -> None:
    def public(event: Event, made: dict[str, bytes]) -> dict[str, bytes]:
        pdfs = {f"{event.id}.{name}.pdf": made[name] for name in PUBLIC_DOCUMENTS if name in made}
        return pdfs | {f"{event.id}.reason": (event.reason or "").encode()}

    check_for_register([(e, public(e, made)) for e, made in entries], catalogue, problems)


def _private_files(
    event: Event, made: dict[str, bytes], issuance: Issuance, content: Path
) -> dict[str, bytes]:
    paths = {k: each.path for k, each in issuance.documents.items() if k not in PUBLIC_DOCUMENTS}
    for_maker = {path: made[name] for name, path in paths.items()}
    for_maker |= {path: file() for path, file in ledger_files(issuance.product).items()}
    sources = {p.resolve().relative_to(content.resolve()).as_posix(): p for p in issuance.sources}
    return {
        archive.INPUTS: json.dumps(issuance.inputs, ensure_ascii=False, indent=1).encode(),
        **{f"{archive.FOR_MAKER}/{path}": data for path, data in for_maker.items()},
        **{f"{archive.SOURCES}/{name}": path.read_bytes() for name, path in sources.items()},
    }
