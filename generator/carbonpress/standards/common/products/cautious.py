"""The cautious case: a product judged again, with each favourable claim set back.

A standard only lists the claims. Whether a result hangs on them, and what each is worth, is
decided here.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property, partial, reduce
from typing import Any, Generic, NamedTuple, TypeVar

from carbonpress.core.decimals import ZERO, fixed
from carbonpress.core.problems import N_, Phrase, Place, Problems, joined, phrase
from carbonpress.intake.values import Choice
from carbonpress.standards.common.inventory import RECYCLED, InventoryLine

S = TypeVar("S")  # a submission

GRAMS, POINTS = N_("{amount} g/km"), N_("{amount} points")
Cells = Mapping[str, Any]
SetBack = Callable[[Any], Cells]  # gives the cells to change in a line that makes the claim
_NO_OWN_FACTOR = {"factor": None, "factor_source": None}
_LINE_CLAIMS: Mapping[str, SetBack] = {
    N_("a recycled share"): lambda line: dict.fromkeys(RECYCLED if line.recycled_pct else ()),
    N_("a use coefficient"): lambda line: {"use_pct": None} if line.use_pct else {},
    N_("a maker's own factor"): lambda line: {} if line.factor is None else _NO_OWN_FACTOR,
}
_MOST_ITEMS_APART = 4  # each costs one more evaluation, and an inventory may name thousands


@dataclass(frozen=True)
class Claim(Generic[S]):
    """Something in a product's favour that rests on the maker's word, or on a blank."""

    says: Phrase  # goes into the register, so it holds nothing confidential
    set_back: Callable[[S], S]
    about: Phrase | str = ""  # the items, for the reviewer alone


class Shortfall(NamedTuple):
    """How much less a footprint counts for something than the cautious case does."""

    says: Phrase
    kgco2e: Decimal  # it may be negative, and is then no claim
    about: Phrase | str = ""


class Judged(NamedTuple):
    verdict: Phrase
    figures: Mapping[str, Decimal | None]  # by GRAMS or the like; the first that moves is the worth


class Worth(NamedTuple):
    """How much the result moves without one claim."""

    claim: Claim[Any]
    unit: str | None  # None where it changes the verdict and no figure
    amount: Decimal

    @property
    def phrase(self) -> Phrase:
        worth = self.unit and phrase(self.unit, amount=fixed(self.amount, 2))
        says, details = self.claim.says, list(filter(None, (self.claim.about, worth)))
        listed = joined(details, ", ", "，")
        return phrase("{text} ({details})", text=says, details=listed) if details else says


@dataclass(frozen=True)
class CautiousCase(Generic[S]):
    submission: S
    as_given: Judged
    claims: Sequence[Claim[S]]
    judge: Callable[[S], Judged]

    @cached_property
    def cautious(self) -> Judged:
        return self.judge(set_back(self.claims, self.submission)) if self.claims else self.as_given

    @cached_property
    def worths(self) -> list[Worth]:
        """Set the claims back one after another, so that their worths add up. The largest first."""
        tried, before, found = self.submission, self.as_given, []
        for claim in self.claims:
            tried = claim.set_back(tried)
            after = self.judge(tried)
            moves = (
                Worth(claim, unit, abs(now - was))
                for unit, was in before.figures.items()
                if was is not None and (now := after.figures[unit]) not in (None, was)
            )
            if (move := next(moves, None)) or after.verdict != before.verdict:
                found.append(move or Worth(claim, None, ZERO))
            before = after
        return sorted(found, key=lambda worth: (worth.unit == GRAMS, -worth.amount))

    def warn(self, place: Place, problems: Problems) -> list[Phrase]:
        """Warn if the verdict hangs on the claims, and then give them, each kind once."""
        if self.cautious.verdict == self.as_given.verdict:
            return []
        template = N_(
            "its result, {verdict}, hangs on what was claimed or left blank; "
            "the cautious case gives {cautious}. Check: {claims}"
        )
        verdicts = {"verdict": self.as_given.verdict, "cautious": self.cautious.verdict}
        claims = joined([worth.phrase for worth in self.worths], "; ")
        problems.warning(place, template, **verdicts, claims=claims)
        return list(dict.fromkeys(worth.claim.says for worth in self.worths))


def set_back(claims: Sequence[Claim[S]], submission: S) -> S:
    return reduce(lambda tried, claim: claim.set_back(tried), claims, submission)


def shortfall_claims(
    shortfalls: Iterable[Shortfall], heavier: Callable[[Decimal, S], S]
) -> list[Claim[S]]:
    """Make a claim of each shortfall. `heavier` adds that many kgCO₂e to a submission."""
    return [Claim(says, partial(heavier, kg), about) for says, kg, about in shortfalls if kg > 0]


def unlisted(
    listed: Choice, floor: Decimal, by_word: Mapping[str, Decimal] = {}
) -> dict[str, SetBack]:
    """Doubt a maker's factor for a material that is not listed. `by_word` has other floors."""

    def raised(line: InventoryLine) -> Cells:
        is_own = line.kind == "material" and line.factor is not None and not line.publishers
        if not is_own or listed.get(line.item):
            return {}
        named = (factor for word, factor in by_word.items() if word in line.item.lower())
        return {"factor": next(named, floor)}

    return {N_("a low factor that no table has"): raised}


def line_claims(
    records: Sequence[Any], emitted: Callable[[Any], Decimal | None], more: Mapping[str, SetBack]
) -> Iterator[Claim[Any]]:
    """Find the lines that would emit more with a claim set back, and group them by item.

    `emitted` gives None for a line that it cannot count, such as one with no factor to fall back
    on. A line is known by its position in `records`, so other set-backs may only append to them.
    `more` has the standard's own kinds of claim.
    """
    lines = {i: line for i, line in enumerate(records) if isinstance(line, InventoryLine)}
    for says, cells_of in {**_LINE_CLAIMS, **more}.items():
        savings: dict[str, Decimal] = defaultdict(Decimal)
        changes: dict[str, dict[int, Cells]] = defaultdict(dict)
        for index, line in lines.items():
            if not (cells := cells_of(line)):
                continue
            plain = replace(line, **cells)
            own, cautious = emitted(line), emitted(plain)
            if own is not None and cautious is not None and cautious > own:
                name = line.mode or line.item
                savings[name] += cautious - own
                changes[name][index], lines[index] = cells, plain
        names = sorted(savings, key=savings.__getitem__, reverse=True)
        for name in names[:_MOST_ITEMS_APART]:
            yield Claim(phrase(says), partial(_with_cells, changes[name]), name)
        if rest := names[_MOST_ITEMS_APART:]:
            together = {index: cells for name in rest for index, cells in changes[name].items()}
            about = phrase("{count} more items", count=len(rest)) if rest[1:] else rest[0]
            yield Claim(phrase(says), partial(_with_cells, together), about)


def _with_cells(changes: Mapping[int, Cells], submission: Any) -> Any:
    lines = enumerate(submission.records)
    records = [replace(line, **changes[i]) if i in changes else line for i, line in lines]
    return replace(submission, records=records)
