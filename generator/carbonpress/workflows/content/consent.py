"""Compare a result's approvals with the result as it is now: which count, and who is awaited."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, takewhile

from carbonpress.core.grouping import first_few
from carbonpress.core.problems import N_, Phrase, joined, phrase
from carbonpress.intake.project import Project
from carbonpress.register.approvals import Approval, Role
from carbonpress.register.history import History
from carbonpress.standards.common.products.basis import basis_of, changes_between, own_cells
from carbonpress.standards.common.products.product import RECORDED_SIGNERS, AnyProduct, SignedBy
from carbonpress.standards.common.products.standard import Issuer

_ROLE_NAMES: Mapping[Role, str] = {
    "maker": N_("for the maker"),
    "reviewer": N_("as reviewer"),
    "approver": N_("as approver"),
}


@dataclass(frozen=True)
class Consent:
    """All that has been recorded of one result, as it bears on the result's next issue."""

    standard: Issuer
    product: AnyProduct
    project: Project
    history: History | None
    records: Sequence[Approval]  # the oldest first

    @cached_property
    def basis(self) -> dict[str, str]:
        return basis_of(self.standard, self.product, self.project)

    @cached_property
    def follows(self) -> str | None:
        """The last issue or withdrawal. Nothing that was recorded before it serves the next."""
        events = reversed(self.history.events if self.history else ())
        endings = (stored for stored in events if stored.event.kind in ("issued", "withdrawn"))
        return next((stored.sha256 for stored in endings), None)

    @cached_property
    def _recent(self) -> list[Approval]:
        return [record for record in self.records if record.follows == self.follows]

    @cached_property
    def current(self) -> list[Approval]:
        """The records that were made for exactly what would be issued now."""
        return [record for record in self._recent if record.basis == self.basis]

    def last_said(self, role: Role) -> list[Approval]:
        """Give a role's last records that agree with each other, the latest first."""
        own = [approval for approval in reversed(self.current) if approval.role == role]
        return list(takewhile(lambda approval: approval.objects == own[0].objects, own))

    def given(self, role: Role) -> list[Approval]:
        """Give a role's consents since its last objection, the latest first."""
        return [approval for approval in self.last_said(role) if not approval.objects]

    @property
    def valid(self) -> list[Approval]:
        return [approval for approval in self.current if approval in self.given(approval.role)]

    @cached_property
    def objections(self) -> list[Approval]:
        """The objections that their authors have not taken back, and that no edit has answered.

        A new setting or factor voids a consent, but it must not release a disputed result.
        """
        if not any(record.objects for record in self._recent):
            return []
        cells = own_cells(self.basis)
        alike = (record for record in self._recent if own_cells(record.basis) == cells)
        last = {(record.role, record.person): record for record in alike}
        return [record for record in last.values() if record.objects]

    @property
    def held_by(self) -> Approval | None:
        """The objection that holds it back. A maker's is for the publisher to weigh."""
        return next((objection for objection in self.objections if objection.role != "maker"), None)

    @cached_property
    def signers(self) -> tuple[Approval | None, Approval | None]:
        """The latest reviewer and approver who are two people, as far as there are such."""
        reviewers, approvers = self.given("reviewer"), self.given("approver")
        pairs = (
            (reviewer, approver)
            for approver in approvers
            for reviewer in reviewers
            if reviewer.person != approver.person
        )
        alone = (reviewers[0], None) if reviewers else (None, next(iter(approvers), None))
        return next(pairs, alone)

    @property
    def awaited(self) -> Role | None:
        """Whose consent an issue still needs: an objector's, or one that the settings require."""
        if self.held_by:
            return self.held_by.role
        if not self.project.settings.require_approval or all(self.signers):
            return None
        return "approver" if self.signers[0] else "reviewer"

    def sign_off(self) -> dict[str, SignedBy]:
        pairs = zip(RECORDED_SIGNERS, self.signers, strict=True)
        return {name: SignedBy(approval.by, approval.day) for name, approval in pairs if approval}

    def one_person_twice(self) -> Phrase | None:
        reviewer, approver = self.signers
        if reviewer and not approver and self.given("approver"):
            template = N_("{name} both reviewed and approved it, so another person must approve")
            return phrase(template, name=reviewer.by)
        return None

    def remarks(self) -> Iterator[Phrase]:
        """Tell of standing objections, and of any consent that looks given but does not count."""
        yield from map(objection_in_words, self.objections)
        yield from filter(None, [self.one_person_twice()])
        last = {record.role: record for record in self._recent}.values()
        void = [
            record
            for record in last
            if not (self.last_said(record.role) or record in self.objections)
        ]
        for basis, alike in groupby(void, lambda approval: approval.basis):
            changes = first_few(changes_between(basis, self.basis, self.standard))
            template = N_("What {who} recorded is void, since this has changed: {changes}")
            who = joined(map(signer_in_words, alike))
            yield phrase(template, who=who, changes=joined(changes, "; "))


def signer_in_words(approval: Approval) -> Phrase:
    role = phrase(_ROLE_NAMES[approval.role])
    return phrase("{name} ({role}, {day})", name=approval.by, role=role, day=approval.day)


def objection_in_words(objection: Approval) -> Phrase:
    said = phrase("{who} objects", who=signer_in_words(objection))
    return joined((said, objection.note), ": ", "：") if objection.note else said
