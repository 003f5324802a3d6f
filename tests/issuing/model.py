"""What the promises in docs/issuing.md say of a season. It imports none of the product.

It knows what staff typed, which commands were accepted, and what each build showed.
"""

from dataclasses import dataclass, field
from datetime import datetime, timezone

NO_TIME = datetime(1990, 1, 1, tzinfo=timezone.utc)


@dataclass(frozen=True)
class Row:
    edit: int  # tells every state of every row apart, by its trim and by its total
    time: datetime = NO_TIME
    in_round: bool = False
    draft: bool = False

    @property
    def trim(self):
        return f"第{self.edit:03}稿"

    @property
    def total(self):
        return f"{40 + self.edit * 0.37:.2f}"


@dataclass
class Round:
    typed: datetime
    recorded: datetime = NO_TIME
    draft: bool = False

    @property
    def time(self):
        return max(self.typed, self.recorded)


@dataclass
class Version:
    number: str
    row: Row
    reason: str | None
    issued_at: datetime
    time: datetime  # only a command sets it
    on_site: bool = False  # after the last build
    never_came_out: bool = False
    withdrawn_for: str | None = None

    def is_out(self, now):
        return self.time <= now and not self.never_came_out

    def may_have_missed_its_hour(self, now):
        return self.issued_at < self.time <= now and not (self.on_site or self.withdrawn_for)

    def end(self, now):
        if not self.withdrawn_for:
            self.never_came_out = self.time > now or self.may_have_missed_its_hour(now)


@dataclass
class Result:
    round: Round
    row: Row | None
    versions: list[Version] = field(default_factory=list)
    times: set[datetime] = field(default_factory=set)  # all that commands have set
    kept: str | None = None  # "as a draft" or "as it is", until its next event

    @property
    def last(self):
        return self.versions[-1]

    @property
    def stands(self):
        return bool(self.versions) and not self.last.withdrawn_for

    @property
    def in_round(self):
        return (self.row or self.last.row).in_round

    @property
    def typed_time(self):
        own = self.row.time if self.row else NO_TIME
        return max(own, self.round.time if self.in_round else NO_TIME)

    @property
    def is_draft(self):
        return bool(self.row) and (self.row.draft or (self.in_round and self.round.draft))

    @property
    def is_kept(self):
        return self.kept == "as a draft" or (bool(self.kept) and not self.is_draft)

    def has_unrecorded_time(self, now):
        return self.stands and not self.is_kept and self.typed_time > max(now, self.last.time)

    def is_unsettled(self, now):
        """Whether its files say one thing and the register another, on what is public."""
        if not self.stands or self.is_kept:
            return False
        is_taken_back = not self.row or self.is_draft or self.row.edit != self.last.row.edit
        return self.has_unrecorded_time(now) or (is_taken_back and self.last.time <= now)

    def is_due_from_row(self, now):
        return bool(self.row and not (self.versions or self.is_draft) and self.typed_time <= now)

    def put_off(self, time):
        self.last.time, self.kept = time, None
        self.times.add(time)

    def statuses(self, now):
        """Each number that the public may know of, with its status."""
        found = {}
        for version in self.versions:
            if version.is_out(now):
                found = {n: s.replace("current", "superseded") for n, s in found.items()}
                found[version.number] = "current"
            if version.withdrawn_for and found:
                found[list(found)[-1]] = "withdrawn"
        return found
