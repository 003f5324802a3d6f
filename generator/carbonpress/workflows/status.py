"""`status`: where each result stands, and what is to be done next."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import timedelta
from operator import attrgetter
from pathlib import Path
from typing import Literal

from carbonpress.core.grouping import grouped
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.core.progress import described
from carbonpress.core.release import State, beijing_minute
from carbonpress.publishing.messages import LANGUAGES, messages
from carbonpress.register.approvals import Approval
from carbonpress.register.history import Version
from carbonpress.standards.common.products.issuing import lacking_for_issue
from carbonpress.standards.common.products.product import Paperwork, Product, is_private_result
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.known_results import KnownResult, ProblemsByResult
from carbonpress.workflows.content.stops import Differences, Stop, is_kept, stops_in

Action = Literal["approve", "issue", "revise", "postpone", "keep", "withdraw"]

_NOTHING = N_("Nothing, once the site is built and published")
_SEND_PACK = N_("Send the maker its pack, and record its confirmation")
_HAVE_APPROVED = N_("Have it approved, by someone other than its reviewer")
# Each stage's name, and its usual next step.
_STAGES = {
    "faulty": (N_("Faulty"), N_("Mend its errors")),
    "draft": (N_("Draft"), N_("Take off the draft mark when it is final")),
    "incomplete": (N_("Incomplete"), N_("Fill in what it lacks")),
    "awaiting-maker": (N_("Awaiting the maker"), _SEND_PACK),
    "awaiting-reviewer": (N_("Awaiting a reviewer"), N_("Have it reviewed")),
    "awaiting-approver": (N_("Awaiting an approver"), _HAVE_APPROVED),
    "ready": (N_("Ready to issue"), N_("Issue it")),
    "waiting": (N_("Issued and waiting"), N_("Build and publish the site at {due} Beijing time")),
    "unbuilt": (N_("Due, but not built"), N_("Build the site, and upload it")),  # at the desk
    "public": (N_("Public"), _NOTHING),
    "private": (N_("Issued, not public"), _NOTHING),
    "changed": (N_("Changed since issue"), N_("Revise it, or undo the change")),
    "withdrawn": (N_("Withdrawn"), _NOTHING),
    "expiring": (N_("Expiring"), N_("Rate it again by {day}, or let it expire")),
    "expired": (N_("Expired"), N_("Rate it again, or leave it as expired")),
}
STAGES = {stage: name for stage, (name, _) in _STAGES.items()}
_NEVER_NAMED = N_("A footprint alone: the site never names it, and gives only its number")
_TO_BE_RATED = N_("Its revision is a rating, which names the car on the site")
_TOLD_OF_AN_APPROVAL = {"role", "by", "at", "objects", "note", "edition", "fingerprint"}
LIVE_FROM_ITS_ROW = phrase("It is public already, straight from its row, and is not frozen")
EXPIRING_WITHIN = timedelta(days=60)


class Status:
    def __init__(
        self, known: KnownResult, catalogue: Catalogue, barred: set[Action], stops: list[Stop]
    ) -> None:
        self.id, self.standard, self.round = known.id, known.standard, known.round
        self.name, self.maker = known.name, known.maker
        self.place = known.places[0] if known.places else None
        self.problems, self.faults = list(known.problems), known.faults
        self._known, self._catalogue, self._issuer = known, catalogue, issuers()[known.standard]
        self._barred, self._stops = barred, stops
        self._issue_stops = [stop for stop in stops if stop.stops_issue]

        self.history = history = catalogue.register.get(known.key)
        self._last = last = history.last if history else None
        self._is_kept = bool(history and is_kept(history, known.row))
        differs = any(stop.is_disagreement for stop in stops)
        self._can_be_kept = bool(differs and last and last.public and not known.is_faulty)
        self.number = last.issued.number if last else None
        self.has_revision = bool(last and (last.withdrawn or isinstance(known.row, Product)))
        self.is_private = last.issued.private if last else is_private_result(known.row)
        self._is_no_longer_rating = is_private_result(known.row) and not self.is_private

        self._product = product = None if known.is_faulty else catalogue.scored(known.key)
        self._lacking = lacking_for_issue(self._issuer, product) if product else []
        self.fingerprint = self._issuer.fingerprint(product) if product else None
        self.hangs_on = product.hangs_on if product else ()
        self.due = last.due if last else product.release.publish_at if product else None
        dated = last.issued if last else product
        self.valid_until = dated.valid_until if dated else None

        self._consent = consent = catalogue.consent(known.standard, product) if product else None
        self.approvals = catalogue.approvals.get(known.key, [])  # the oldest first
        self.valid_approvals = consent.valid if consent else []  # those that its next issue can use
        self.objections = consent.objections if consent else []  # those that stand
        self.awaited = consent.awaited if consent else None

        self.stage = self._stage_after_issue(last) if last else self._stage_before_issue()
        # Whether a build now would show it, from the register or straight from its row.
        self.is_public = bool(history.public) if history else self._row_state == "live"
        self.row_summary = self._row_summary()  # by language: what its next issue would say
        self.summary = last.issued.summary if last and self.stage != "faulty" else self.row_summary
        due = self.due and beijing_minute(self.due)
        self.next_step = phrase(self._next_step(self.stage), due=due, day=self.valid_until)
        self.details = list(self._details())
        self.actions = [action for action in self._actions() if action not in barred]
        self.paperwork = self._paperwork()  # of its row as it is now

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
        is_used = any(approval.sha256 in version.issued.approvals for version in versions)
        return "issued" if is_used else "void"

    def _paperwork(self) -> Paperwork:
        if self._product is None or self.stage in ("withdrawn", "expired"):
            return Paperwork()
        needs = dict(self._issuer.paperwork(self._product).needs)
        if not isinstance(self._known.row, Product):  # a sheet is only for before an issue
            needs.pop("results", None)
        return Paperwork(needs)

    def _stage_before_issue(self) -> str:
        if not (self._product and self._consent):
            return "faulty"
        if self._product.release.draft:
            return "draft"
        if self._lacking:
            return "incomplete"
        if self._issue_stops:
            return "faulty"
        if self.awaited == "reviewer":
            # An issue does not need the maker's word, so nobody waits for it once review has begun.
            has_begun = self._consent.current or self._consent.held_by
            return "awaiting-reviewer" if has_begun else "awaiting-maker"
        return "awaiting-approver" if self.awaited else "ready"

    def _stage_after_issue(self, last: Version) -> str:
        today, until = self._catalogue.project.today, last.issued.valid_until
        if self._known.is_faulty and (self._known.places or not last.withdrawn):
            return "faulty"
        if last.withdrawn:
            return "withdrawn"
        if self._stops or (isinstance(self._known.row, Product) and not self._is_kept):
            return "changed"
        if not last.public:
            return "waiting"
        if until and until - today <= EXPIRING_WITHIN:
            return "expired" if until < today else "expiring"
        return "private" if self.is_private else "public"

    @property
    def _row_state(self) -> State | None:
        """Whether its row is published as it stands. None where only an issue can publish it."""
        is_held = self._catalogue.awaits_issue(self.standard) or self.awaited
        if self.history or is_held or self.is_private or not self._product:
            return None
        return self._product.release.state(self._catalogue.project.now)

    def _row_summary(self) -> Mapping[str, str]:
        if self._product is None:
            return {}
        public = self._issuer.public(self._product)
        word = public.summary_in_history if public.can_be_issued else public.summary
        return {language: word(messages(language)) for language in LANGUAGES}

    def _next_step(self, stage: str) -> str | Phrase:
        if self._issue_stops and not self._known.is_faulty:
            return self._issue_stops[0].cure
        if self._consent and self._consent.held_by and stage != "draft":
            return N_("Mend the result, or have the objector approve it")
        if stage == "changed" and (step := self._step_instead_of_revising()):
            return step
        needed = "approve" if stage.startswith("awaiting") else "issue"
        if (needed == "approve" or stage in ("ready", "changed")) and needed in self._barred:
            return N_("Mend the other errors in the content, which stop every issue")
        records = self._consent.current if self._consent else []
        if stage not in ("draft", "changed", "withdrawn") and records and records[-1].objects:
            return N_("Weigh the objection: mend the result, or go on with it as it is")
        if stage == "ready" and self.hangs_on:
            return N_("Check the claims that it hangs on, and issue it with a reason")
        return _STAGES[stage][1]

    def _step_instead_of_revising(self) -> str | None:
        if self._known.row is None:
            if self._can_be_kept:
                return N_("Put its row back, keep it as issued, or withdraw it")
            return N_("Put its row back, or withdraw it")
        if self._is_no_longer_rating:
            return N_("Undo the change, and give the footprint a row with a new id")
        if self._lacking or self._known.row.release.draft:
            return N_("Undo the change, or withdraw it")
        return _STAGES[f"awaiting-{self.awaited}"][1] if self.awaited else None

    def _details(self) -> Iterator[Phrase]:
        product = self._product
        if self._row_state == "live":
            yield LIVE_FROM_ITS_ROW
        elif self._row_state == "embargoed":
            yield phrase("It becomes public at its time, straight from its row, issued or not")
        if self.is_private:
            yield phrase(_TO_BE_RATED if product and not product.row.is_private else _NEVER_NAMED)
        if product and product.release.draft and not product.row.draft:
            yield phrase("Its round is a draft")
        if self._lacking:
            yield phrase("It lacks: {what}", what=joined(self._lacking))
        yield from (stop.cause for stop in self._issue_stops)
        yield from self._confirmations()
        if self._last and not self._last.withdrawn:
            yield from self._details_of_issue(self._last)
        if self._consent:
            yield from self._consent.remarks()
            if any(self._consent.signers) and not self._consent.last_said("maker"):
                yield phrase("The maker has not confirmed it")

    def _confirmations(self) -> Iterator[Phrase]:
        for place, said in self._product.confirmations.items() if self._product else ():
            cell = place._replace(file=Path(place.file).name, heading=None)
            yield phrase("{text} ({details})", text=said, details=cell)
        for check in self._catalogue.project.confirmed.get(self.id, ()):
            if check.checked_by and check.is_for(self.maker, self.name):
                figures = "; ".join(check.confirmed)
                yield phrase("{name} checked {figures}", name=check.checked_by, figures=figures)

    def _details_of_issue(self, last: Version) -> Iterator[Phrase]:
        product, issued = self._product, last.issued
        if self._known.is_faulty:
            yield phrase("What was issued as {number} still stands", number=issued.number)
        elif self._known.row is None:
            yield phrase("Its row is gone")
        elif self._known.row.row.draft:
            yield phrase("Its row is now a draft")
        if self._is_kept:
            yield phrase("It is kept as issued, whatever its row says")
        if self.history and self.history.public and not last.public:
            number = self.history.public[-1].issued.number
            yield phrase("{number} is public until this revision is due", number=number)
        if product and (changes := Differences(issued, product, self._catalogue.archive)):
            template = N_("Changed since issue: {changes}")
            template = template if changes.in_row else N_("A revision would change: {changes}")
            yield phrase(template, changes=changes)

    def _actions(self) -> Iterator[Action]:
        if self._product and not (self._lacking or self._is_no_longer_rating):
            yield "approve"
            if not (self._product.release.draft or self.awaited or self._issue_stops):
                yield "revise" if self.history else "issue"
        is_whole = not self._catalogue.losses_of(self._known.key)
        if self._last and not self._last.withdrawn and is_whole:
            yield "postpone"
            if self._can_be_kept:
                yield "keep"
            yield "withdraw"


def statuses(
    catalogue: Catalogue, problems: Problems, stops: Iterable[Stop] | None = None
) -> list[Status]:
    """Tell of every result that can be issued. `problems` is as `read_catalogue` left it.

    A caller that has the catalogue's `stops` already can give them.
    """
    known, damage = ProblemsByResult(catalogue, problems), catalogue.register_errors(problems)
    barred: set[Action] = set()  # for every result
    if known.shared_errors or damage or any(loss.event is None for loss in catalogue.losses):
        barred |= {"issue", "revise"}
    if known.shared_errors:
        barred.add("approve")
    register = catalogue.project.content / "register"
    if any(Path(problem.place.file).is_relative_to(register) for problem in damage):
        barred |= {"postpone", "keep", "withdraw"}
    by_key = grouped(stops_in(catalogue) if stops is None else stops, attrgetter("key"))
    return [Status(result, catalogue, barred, by_key.get(result.key, [])) for result in known]
