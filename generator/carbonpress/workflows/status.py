"""`status`: where each result stands, and what is to be done next."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cached_property
from pathlib import Path
from typing import Literal

from carbonpress.core.phrases import N_, Phrase, joined, phrase
from carbonpress.core.problems import Place, Problem, Problems, described
from carbonpress.core.release import State, beijing_minute
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.register.approvals import Approval, Role
from carbonpress.register.archive import result_folder
from carbonpress.register.history import History, Version
from carbonpress.standards.common.products.issuing import lacking_for_issue
from carbonpress.standards.common.products.product import Paperwork, Product, is_private_result
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.roster import KnownResult, ProblemsByResult
from carbonpress.workflows.content.stops import (
    Stop,
    is_kept,
    result_changes,
    row_changes,
    stops_in,
    worded,
)

Stage = Literal[
    "faulty",
    "draft",
    "incomplete",
    "awaiting-maker",
    "awaiting-reviewer",
    "awaiting-approver",
    "ready",
    "waiting",
    "unbuilt",  # only the desk looks at the last build
    "public",
    "private",
    "changed",
    "withdrawn",
    "expiring",
    "expired",
]
Action = Literal["approve", "issue", "revise", "postpone", "keep", "withdraw"]

STAGES: Mapping[Stage, str] = {
    "faulty": N_("Faulty"),
    "draft": N_("Draft"),
    "incomplete": N_("Incomplete"),
    "awaiting-maker": N_("Awaiting the maker"),
    "awaiting-reviewer": N_("Awaiting a reviewer"),
    "awaiting-approver": N_("Awaiting an approver"),
    "ready": N_("Ready to issue"),
    "waiting": N_("Issued and waiting"),
    "unbuilt": N_("Due, but not built"),
    "public": N_("Public"),
    "private": N_("Issued, not public"),
    "changed": N_("Changed since issue"),
    "withdrawn": N_("Withdrawn"),
    "expiring": N_("Expiring"),
    "expired": N_("Expired"),
}
_NEXT_STEPS: Mapping[Stage, str] = {
    "faulty": N_("Mend its errors"),
    "draft": N_("Take off the draft mark when it is final"),
    "incomplete": N_("Fill in what it lacks"),
    "awaiting-maker": N_("Send the maker its pack, and record its confirmation"),
    "awaiting-reviewer": N_("Have it reviewed"),
    "awaiting-approver": N_("Have it approved, by someone other than its reviewer"),
    "ready": N_("Issue it"),
    "waiting": N_("Build and publish the site at {due} Beijing time"),
    "public": N_("Nothing, once the site is built and published"),
    "private": N_("Nothing, once the site is built and published"),
    "changed": N_("Revise it, or undo the change"),
    "withdrawn": N_("Nothing, once the site is built and published"),
    "expiring": N_("Rate it again by {day}, or let it expire"),
    "expired": N_("Rate it again, or leave it as expired"),
}
_BEFORE_A_REVISION: Mapping[Role, str] = {
    "reviewer": N_("Have the change reviewed, or undo it"),
    "approver": N_("Have the change approved, or undo it"),
}
_NEVER_NAMED = N_("A footprint alone: the site never names it, and gives only its number")
_TO_BE_RATED = N_("Its revision is a rating, which names the car on the site")
_TOLD_OF_AN_APPROVAL = {"role", "by", "at", "objects", "note", "edition", "fingerprint"}
LIVE_FROM_ITS_ROW = phrase("It is public already, straight from its row, and is not frozen")
EXPIRING_WITHIN = timedelta(days=60)


@dataclass(frozen=True)
class Status:
    id: str
    standard: str
    stage: Stage
    name: str
    maker: str
    round: str | None
    summary: Mapping[str, str]  # by language: of what was issued, or else of the row
    row_summary: Mapping[str, str]  # what its next issue would say; empty with no sound row
    next_step: Phrase
    details: Sequence[Phrase]
    problems: Sequence[Problem]
    place: Place | None
    fingerprint: str | None
    approvals: Sequence[Approval]  # all of them, the oldest first
    valid_approvals: Sequence[Approval]  # the consents that count for its next issue
    hangs_on: Sequence[Phrase]
    history: History | None
    number: str | None  # once it is issued
    due: datetime | None
    valid_until: date | None
    actions: Collection[Action]
    is_public: bool  # a build now would show it, from the register or straight from its row
    objections: Sequence[Approval]  # those that stand
    awaited: Role | None  # whose consent its next issue still needs
    faults: Sequence[Problem]  # those of its problems that make it faulty
    has_revision: bool  # its row differs, or it was withdrawn
    is_private: bool  # as last issued, or else as its row is
    paperwork: Paperwork  # of its row as it is now

    def as_json(self) -> dict[str, object]:
        plain = ("id", "standard", "stage", "name", "maker", "round", "fingerprint", "number")
        return {
            **{name: getattr(self, name) for name in (*plain, "due", "valid_until")},
            "summary": self.summary.get("en"),
            "public": self.is_public,
            "documents": self.paperwork.documents,
            "lacks": {kind: str(need) for kind, need in self.paperwork.lacks.items()},
            "next_step": str(self.next_step),
            "details": list(map(str, self.details)),
            "problems": [str(described(problem)) for problem in self.problems],
            "hangs_on": list(map(str, self.hangs_on)),
            "actions": list(self.actions),
            "approvals": [
                {
                    **approval.model_dump(include=_TOLD_OF_AN_APPROVAL),
                    "file": approval.file and approval.file.as_posix(),
                    "state": self.state_of(approval),
                }
                for approval in self.approvals
            ],
        }

    def state_of(self, approval: Approval) -> Literal["valid", "issued", "void"]:
        """Say whether a record counts now, was used by an issue, or neither."""
        if approval in self.valid_approvals or approval in self.objections:
            return "valid"
        versions = self.history.versions if self.history else ()
        return (
            "issued"
            if any(approval.sha256 in version.issued.approvals for version in versions)
            else "void"
        )


def statuses(catalogue: Catalogue, problems: Problems) -> list[Status]:
    """Tell of every result that can be issued. `problems` is as `read_catalogue` left it."""
    roster, register = ProblemsByResult(catalogue, problems), catalogue.project.content / "register"
    stopped: set[Action] = set()  # for every result
    damage = roster.register_errors
    if roster.shared_errors or damage or any(loss.event is None for loss in catalogue.losses):
        stopped |= {"issue", "revise"}
    if roster.shared_errors:
        stopped.add("approve")
    if any(Path(problem.place.file).is_relative_to(register) for problem in damage):
        stopped |= {"postpone", "keep", "withdraw"}
    stops = defaultdict(list)
    for stop in stops_in(catalogue):
        stops[stop.key].append(stop)
    return [
        _Case(listed, catalogue, stopped, stops[listed.standard, listed.id]).status()
        for listed in roster
    ]


class _Case:
    """One result, while its status is worked out."""

    def __init__(
        self,
        listed: KnownResult,
        catalogue: Catalogue,
        stopped: Collection[Action],
        stops: list[Stop],
    ) -> None:
        self.listed, self.catalogue, self.standard = listed, catalogue, issuers()[listed.standard]
        self.stopped, self.stops = stopped, stops
        self.history = catalogue.register.get(key := (listed.standard, listed.id))
        self.last = self.history.versions[-1] if self.history else None
        self.is_kept = bool(self.history and is_kept(self.history, listed.row))
        self.product = product = None if listed.is_faulty else catalogue.scored(key)
        self.consent = catalogue.consent(listed.standard, product) if product else None
        self.lacking = lacking_for_issue(self.standard, product) if product else []
        self.is_private = self.last.issued.private if self.last else is_private_result(listed.row)
        self.awaited = self.consent.awaited if self.consent else None

    def status(self) -> Status:
        listed, product, last, consent = self.listed, self.product, self.last, self.consent
        records = self.catalogue.approvals.get((listed.standard, listed.id), [])
        stage = self._stage_after_issue(last) if last else self._stage_before_issue()
        due = last.due if last else product.release.publish_at if product else None
        valid_until = last.issued.valid_until if last else product.valid_until if product else None
        return Status(
            id=listed.id,
            standard=listed.standard,
            stage=stage,
            name=listed.name,
            maker=listed.maker,
            round=listed.round,
            summary=last.issued.summary if last and stage != "faulty" else self._row_summary,
            row_summary=self._row_summary,
            next_step=phrase(
                self._next_step(stage), due=due and beijing_minute(due), day=valid_until
            ),
            details=list(self._details()),
            problems=listed.problems,
            place=listed.places[0] if listed.places else None,
            fingerprint=self.standard.fingerprint(product) if product else None,
            approvals=records,
            valid_approvals=consent.valid if consent else [],
            hangs_on=product.hangs_on if product else (),
            history=self.history,
            number=last.issued.number if last else None,
            due=due,
            valid_until=valid_until,
            actions=[each for each in self._actions() if each not in self.stopped],
            is_public=bool(self.history.public) if self.history else self._row_state == "live",
            objections=consent.objections if consent else [],
            awaited=self.awaited,
            faults=listed.faults,
            has_revision=bool(last and (last.withdrawn or isinstance(listed.row, Product))),
            is_private=self.is_private,
            paperwork=self._paperwork(stage),
        )

    def _paperwork(self, stage: Stage) -> Paperwork:
        if self.product is None or stage in ("withdrawn", "expired"):
            return Paperwork()
        needs = self.standard.paperwork(self.product).needs
        is_signed = not isinstance(self.listed.row, Product)  # a sheet is only for before an issue
        return Paperwork(
            {k: need for k, need in needs.items() if not (is_signed and k == "results")}
        )

    def _stage_before_issue(self) -> Stage:
        if not (self.product and self.consent):
            return "faulty"
        if self.product.release.draft:
            return "draft"
        if self.lacking:
            return "incomplete"
        if any(stop.stops_issue for stop in self.stops):
            return "faulty"
        if self.awaited == "reviewer":
            # An issue does not need the maker's word, so nobody waits for it once review has begun.
            has_begun = self.consent.current or self.consent.held_by
            return "awaiting-reviewer" if has_begun else "awaiting-maker"
        return "awaiting-approver" if self.awaited else "ready"

    def _stage_after_issue(self, last: Version) -> Stage:
        today, until = self.catalogue.project.today, last.issued.valid_until
        if self.listed.is_faulty and (self.listed.places or not last.withdrawn):
            return "faulty"
        if last.withdrawn:
            return "withdrawn"
        if self.stops or (isinstance(self.listed.row, Product) and not self.is_kept):
            return "changed"
        if not last.public:
            return "waiting"
        if until and until - today <= EXPIRING_WITHIN:
            return "expired" if until < today else "expiring"
        return "private" if self.is_private else "public"

    @property
    def _row_state(self) -> State | None:
        """Whether its row is published as it stands. None where only an issue can publish it."""
        is_held = self.catalogue.awaits_issue(self.listed.standard) or self.awaited
        if self.history or is_held or self.is_private or not self.product:
            return None
        return self.product.release.state(self.catalogue.project.now)

    @cached_property
    def _row_summary(self) -> Mapping[str, str]:
        if self.product is None:
            return {}
        public = self.standard.public(self.product)
        word = public.summary_in_history if public.can_be_issued else public.summary
        return {language: word(messages(language)) for language in LANGUAGES}

    def _next_step(self, stage: Stage) -> str | Phrase:
        unfit = next((stop for stop in self.stops if stop.kind == "unfit"), None)
        if unfit and not self.listed.is_faulty:
            return unfit.cure
        if self.consent and self.consent.held_by and stage != "draft":
            return N_("Mend the result, or have the objector approve it")
        if stage == "changed" and (step := self._step_instead_of_revising()):
            return step
        needed = "approve" if stage.startswith("awaiting") else "issue"
        if (needed == "approve" or stage in ("ready", "changed")) and needed in self.stopped:
            return N_("Mend the other errors in the content, which stop every issue")
        if stage not in ("draft", "changed", "withdrawn") and self._is_objected_to:
            return N_("Weigh the objection: mend the result, or go on with it as it is")
        if stage == "ready" and self.product and self.product.hangs_on:
            return N_("Check the claims that it hangs on, and issue it with a reason")
        return _NEXT_STEPS[stage]

    def _step_instead_of_revising(self) -> str | None:
        if any(stop.kind == "time" for stop in self.stops):
            if self._can_be_kept:
                return N_("Put it off; or keep it, if the time is meant for its next revision")
            return N_("Put it off to the later time, or undo that time")
        if self.listed.row is None:
            if self._can_be_kept:
                return N_("Put its row back, keep it as issued, or withdraw it")
            return N_("Put its row back, or withdraw it")
        if self._is_no_longer_rating:
            return N_("Undo the change, and give the footprint a row with a new id")
        if self.lacking or self.listed.row.release.draft:
            return N_("Undo the change, or withdraw it")
        return _BEFORE_A_REVISION[self.awaited] if self.awaited else None

    @property
    def _is_no_longer_rating(self) -> bool:
        return is_private_result(self.listed.row) and not self.is_private

    @property
    def _can_be_kept(self) -> bool:
        is_stopped = any(stop.kind in ("row", "time") for stop in self.stops)
        return bool(is_stopped and self.last and self.last.public and not self.listed.is_faulty)

    @property
    def _is_objected_to(self) -> bool:
        """Whether the last word on it is an objection."""
        return bool(self.consent and self.consent.current and self.consent.current[-1].objects)

    def _details(self) -> Iterator[Phrase]:
        product = self.product
        if self._row_state == "live":
            yield LIVE_FROM_ITS_ROW
        elif self._row_state == "embargoed":
            yield phrase("It becomes public at its time, straight from its row, issued or not")
        if self.is_private:
            yield phrase(_TO_BE_RATED if product and not product.row.is_private else _NEVER_NAMED)
        if product and product.release.draft and not product.row.draft:
            yield phrase("Its round is a draft")
        if self.lacking:
            yield phrase("It lacks: {what}", what=joined(self.lacking))
        yield from (stop.cause for stop in self.stops if stop.stops_issue)
        for place, said in product.confirmations.items() if product else ():
            cell = place._replace(file=Path(place.file).name, heading=None)
            yield phrase("{said} ({place})", said=said, place=cell)
        if self.last and not self.last.withdrawn:
            yield from self._details_of_issue(self.last)
        if self.consent:
            yield from self.consent.remarks()
            if any(self.consent.signers) and not self.consent.last_said("maker"):
                yield phrase("The maker has not confirmed it")

    def _details_of_issue(self, last: Version) -> Iterator[Phrase]:
        product, issued = self.product, last.issued
        in_row = row_changes(issued, product, self.catalogue.archive) if product else []
        in_figures = result_changes(issued, product) if product else []
        if self.listed.is_faulty:
            yield phrase("What was issued as {number} still stands", number=issued.number)
        elif self.listed.row is None:
            yield phrase("Its row is gone")
        elif self.listed.row.row.draft:
            yield phrase("Its row is now a draft")
        if self.is_kept:
            yield phrase("It is kept as issued, whatever its row says")
        if self.history and self.history.public and not last.public:
            number = self.history.public[-1].issued.number
            yield phrase("{number} is public until this revision is due", number=number)
        if changes := [*in_row, *in_figures]:
            told = worded(
                changes, self.standard.row_type_for(self.catalogue.project.editions.values())
            )
            template = N_("Changed since issue: {changes}")
            yield phrase(
                template if in_row else N_("A revision would change: {changes}"), changes=told
            )

    def _actions(self) -> Iterator[Action]:
        if self.product and not (self.lacking or self._is_no_longer_rating):
            yield "approve"
            is_stopped = any(stop.stops_issue for stop in self.stops)
            if not (self.product.release.draft or self.awaited or is_stopped):
                yield "revise" if self.history else "issue"
        archived_in = result_folder(self.catalogue.archive, self.listed.standard, self.listed.id)
        is_whole = all(loss.archived_in != archived_in for loss in self.catalogue.losses)
        if self.last and not self.last.withdrawn and is_whole:
            yield "postpone"
            if self._can_be_kept:
                yield "keep"
            yield "withdraw"
