"""`issue`: freeze results, with their numbers and exact documents."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from carbonpress.core.problems import N_, Phrase, Place, Problems, RefusalError, joined, phrase
from carbonpress.core.release import beijing_minute, latest
from carbonpress.intake.project import Project
from carbonpress.intake.values import is_given, optional_line
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output.folders import check_apart
from carbonpress.register import archive, store
from carbonpress.register.events import ARCHIVED, PUBLIC_DOCUMENTS, Event, sha256
from carbonpress.register.history import History
from carbonpress.register.store import Key
from carbonpress.standards.common.products.issuing import Issuance, RunningNumbers, issuance_of
from carbonpress.standards.common.products.product import AnySubmitted, Unchanged
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.consent import Consent, objection_in_words
from carbonpress.workflows.content.reading import check_identity_to_freeze
from carbonpress.workflows.content.stops import KEEPS_ITS_TIME, stops_in
from carbonpress.workflows.leaks import check_for_register
from carbonpress.workflows.printing import check_documents, fonts_at_hand, printed_documents
from carbonpress.workflows.run import Run

_HASHED = (*PUBLIC_DOCUMENTS, *ARCHIVED)
_HANGS_ON = N_('"{id}" hangs on {claims}. Check them, then say why they stand with --reason')
_HELD_BACK = N_('"{id}" is held back until the row changes, or the objector approves it')
_UNAPPROVED = N_('"{id}" needs a reviewer, and a different approver, before it is issued')


def issue(
    run: Run,
    ids: Sequence[str],
    *,
    revise: bool = False,
    reason: str | None = None,
    own_reasons: Mapping[str, str] = {},
    key: Path | None = None,
    passphrase: str | None = None,
) -> list[Event]:
    """Issue these results, or with no ids all that are ready. A result may have its own reason."""

    def reason_for(identifier: str) -> str | None:
        return optional_line(phrase("the reason"), own_reasons.get(identifier) or reason)

    check_apart({"--content": run.content, "--archive": run.archive})
    if revise and not all(map(reason_for, ids or [""])):
        raise RefusalError("a revision needs a reason")
    with run.locked():
        run.check_unchanged()
        plan = Plan(run, ids, revise=revise, is_signed=key is not None)
        sign = _signer_for(key, plan.catalogue.project, passphrase)
        for product in (issuance.product for _, issuance in plan.issues):
            if product.hangs_on and not is_given(reason_for(product.id)):
                claims = joined(product.hangs_on)
                run.problems.error(product.place, _HANGS_ON, id=product.id, claims=claims)
        with printed_documents(plan.documents, plan.press, Cache(run.cache), run.problems) as out:
            pdfs = iter([read() for read in out.pdfs])

        entries = []
        for event, issuance in plan.issues:
            made = {name: next(pdfs) for name in issuance.documents}
            made |= {name: sign(made[name]) for name in _HASHED if name in made}
            hashes = {name: sha256(made[name]) for name in _HASHED if name in made}
            # The reason for `--all` is only for the results that need one.
            why = reason_for(event.id) if ids or event.follows or event.accepted else None
            entries.append((event.model_copy(update={"documents": hashes, "reason": why}), made))
        public = [(event, _public_files(event, made)) for event, made in entries]
        check_for_register(public, plan.catalogue, run.problems)
        run.check_unchanged()
        for (event, made), (_, issuance) in zip(entries, plan.issues, strict=True):
            archive.keep(run.archive, event, _private_files(made, issuance, run.content))
        if entries:
            run.check_unchanged()  # the sources have only now been copied
            store.append(run.content, entries)
            plan.catalogue.site.note_agreement()
        archive.keep_copies(run.content, run.archive, run.problems)
    return [event for event, _ in entries]


def planned(run: Run, ids: Sequence[str], *, revise: bool = False) -> list[Event]:
    """Give the events that `issue` would write, without their reasons and documents."""
    plan = Plan(run, ids, revise=revise)
    if plan.documents and (fonts := fonts_at_hand(plan.catalogue.project, run.problems)):
        check_documents(plan.documents, plan.press, fonts, run.problems)
    run.problems.stop_on_errors()
    return [event for event, _ in plan.issues]


class Plan:
    """What a run would issue. A result that is not ready is an error only if it was named."""

    def __init__(self, run: Run, ids: Sequence[str], *, revise: bool, is_signed: bool = False):
        self._ids, self._revise, self._problems = set(ids), revise, run.problems
        self.catalogue = catalogue = run.read_for_release(ids)
        self.press = catalogue.press(with_pdfs=True)
        if is_signed:  # the seal comes with the signature, as its stamp
            self.press = replace(self.press, project=replace(catalogue.project, seal=None))
        self._stops = [stop for stop in stops_in(catalogue) if stop.stops_issue]
        self._standards = {identifier: standard for standard, identifier in catalogue.register}

        from_rows = catalogue.site.register.unissued
        self._marks = {row.url: row.mark for row in from_rows}
        self._on_site = {number: row.url for row in from_rows for number in row.numbers}
        self._taken = dict(catalogue.numbers)
        rows = (*(row.row for row in catalogue.rows.values()), *catalogue.faulty_rows)
        typed = (getattr(row, n, None) for row in rows for n in ("certificate_no", "report_no"))
        self._running = RunningNumbers([*self._taken, *self._on_site, *filter(None, typed)])

        self.issues: list[tuple[Event, Issuance]] = []
        self._unapproved: list[str] = []
        for key, row in catalogue.rows.items():
            product = self._is_chosen(key, row) and catalogue.scored(key, run.problems, anew=True)
            if product and self._is_approved(consent := catalogue.consent(key[0], product)):
                self._add(key, consent)
        run.report_unknown(ids, [identifier for _, identifier in catalogue.rows])
        if self._unapproved:
            place = catalogue.project.settings.origin.at("require_approval")
            template = N_("passed over, for want of review or approval: {ids}")
            run.problems.note(place, template, ids=joined(self._unapproved))
        own = (issuance.documents.values() for _, issuance in self.issues)
        self.documents = [document for documents in own for document in documents]

    def _is_chosen(self, key: Key, row: AnySubmitted) -> bool:
        history = self.catalogue.register.get(key)
        is_settled = isinstance(row, Unchanged) or (history and history.last.withdrawn)
        if row.id not in self._ids and (self._ids or is_settled):
            return False
        if self._standards.get(row.id, key[0]) != key[0]:
            template = N_('"{id}" was issued under another standard; give this row a new id')
            self._problems.error(row.place, template, id=row.id)
            return False
        obstacle = self._obstacle(key, row)
        if obstacle and self._ids:
            self._problems.error(row.place, obstacle, id=row.id)
        return not obstacle

    def _obstacle(self, key: Key, row: AnySubmitted) -> str | Phrase | None:
        history = self.catalogue.register.get(key)
        if row.release.draft:
            return N_('"{id}" is a draft, or in a round that is a draft, so it cannot be issued')
        if not (public := issuers()[key[0]].public_of(row)).can_be_issued:
            template = N_('"{id}" is incomplete. It lacks: {what}')
            return phrase(template, id=row.id, what=joined(public.lacks))
        if history and row.row.is_private and not history.last.issued.private:
            return N_(
                '"{id}" was issued as a rating, so its page must go on answering. '
                "For a footprint alone, add a row with a new id"
            )
        if history and not self._revise:
            return N_('"{id}" has been issued; to supersede it, use --revise --reason')
        if self._revise and not history:
            return N_('"{id}" has not been issued, so it cannot be revised')
        return None

    def _is_approved(self, consent: Consent) -> bool:
        place, identifier = consent.product.place, consent.product.id
        if not consent.awaited:
            for objection in map(objection_in_words, consent.objections):  # so, a maker's
                template = N_('"{id}" is issued although {objection}')
                self._problems.warning(place, template, id=identifier, objection=objection)
        elif self._ids:
            why = phrase(_HELD_BACK if consent.held_by else _UNAPPROVED, id=identifier)
            self._problems.error(place, joined([why, *consent.remarks()], ". "))
        else:
            self._unapproved.append(identifier)
        return not consent.awaited

    def _add(self, key: Key, consent: Consent) -> None:
        standard, product, history = consent.standard, consent.product, consent.history
        project, problems = self.catalogue.project, self._problems
        for stop in self._stops:
            if stop.key == key:
                problems.error(stop.place, stop.message)
        check_identity_to_freeze(project, product.row, problems)
        versions = history.versions if history else []
        numbered = self._running.given_to(product, standard, versions, project)
        issuance = issuance_of(standard, numbered, self.press, problems)
        if issuance is None:
            return
        url = self.press.addresses.target(issuance.members["address"])
        members: dict[str, Any] = issuance.members | {
            "publish_at": product.release.publish_at,
            "round": product.row.round,
            "approvals": [approval.sha256 for approval in consent.valid],
        }
        if history:
            history.check_clock(problems)
            members["publish_at"] = _time_of_revision(self.catalogue.rows[key], history, problems)
            members["was_public"] = self.catalogue.site.came_out(history)
            event = history.next_event("issued", **members)
        else:
            members["from_row"] = self._marks.get(url) == standard.public(product).mark
            now = project.now.replace(microsecond=0)
            event = Event(kind="issued", standard=key[0], id=key[1], sequence=1, at=now, **members)
        if not self._replaces_lost_event(event):
            self._take_numbers(event, url, product.place)
            self.issues.append((event, issuance))

    def _take_numbers(self, event: Event, url: str, place: Place) -> None:
        for number in event.numbers:
            other = self._taken.get(number)
            if other:
                self._problems.error(place, store.NUMBER_TAKEN, number=number, other=other)
            elif self._on_site.get(number, url) != url:
                template = N_('the site has the number "{number}" already, for {other}')
                self._problems.error(place, template, number=number, other=self._on_site[number])
            self._taken[number] = event.id

    def _replaces_lost_event(self, event: Event) -> bool:
        """Refuse to write in the place of an event that the register has lost."""
        root = self.catalogue.archive
        # Where a lost event's numbers are unknown, no number is safe.
        losses = [loss for loss in self.catalogue.losses if loss.is_of(event.key) or not loss.event]
        for loss in losses:
            loss.report(self._problems)
        if not losses and event.sequence == 1 and archive.holds_other_inputs(root, event):
            template = N_(
                '"{id}" was issued from other inputs, or its `issue` was cut short. Restore '
                "content/register from git; or if nothing went out, move this folder away"
            )
            folder = archive.result_folder(root, *event.key)
            self._problems.error(Place(str(folder)), template, id=event.id)
        return bool(losses)


def _time_of_revision(row: AnySubmitted, history: History, problems: Problems) -> datetime | None:
    """Decide when a revision becomes public, and warn where that may not be what was meant.

    It keeps the later time, unless it is made just to give a new one. A row that has gone back to
    an old time, or to none, is more likely an old copy.
    """
    asked, due = row.release.publish_at, history.last.due
    is_new = asked and asked not in history.times
    time = asked if isinstance(row, Unchanged) and is_new else latest(asked, due)
    if due and due > history.now and asked != latest(asked, due):
        earlier = N_('"{id}" was to wait until {time}; this revision brings it forward')
        template = KEEPS_ITS_TIME if time == due else earlier
        problems.warning(row.place, template, id=row.id, time=beijing_minute(due))
    return time


def _signer_for(
    key: Path | None, project: Project, passphrase: str | None
) -> Callable[[bytes], bytes]:
    """Make the function that signs a document. With no key, nothing is signed or time-stamped."""
    if key is None:
        return lambda pdf: pdf
    from carbonpress.publishing.pdf.signatures import Signer  # pyHanko is slow to import

    if key.resolve().is_relative_to(project.content.resolve()):
        template = N_("{key} is in the content folder, which goes into git; keep it elsewhere")
        raise RefusalError(template, key=key)
    return Signer(key, project.seal, project.settings.timestamp_url, passphrase).signed


def _public_files(event: Event, made: Mapping[str, bytes]) -> dict[str, bytes]:
    if event.private:
        return {f"{event.number}.number": (event.number or "").encode()}
    pdfs = {f"{event.id}.{name}.pdf": made[name] for name in PUBLIC_DOCUMENTS if name in made}
    return pdfs | {f"{event.id}.reason": (event.reason or "").encode()}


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
