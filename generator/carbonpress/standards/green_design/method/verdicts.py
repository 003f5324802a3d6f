"""Clause 6: how one item stands, and the verdict that follows from them all."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from carbonpress.core.editions import Frozen
from carbonpress.standards.green_design.edition import Bound

Verdict = Literal["pass", "fail", "not_determined"]


class Item(Frozen):
    """A requirement or an indicator, as judged. It holds nothing confidential."""

    key: str
    bound: Bound | None = None
    limit: Decimal | None = None
    value: Decimal | None = None
    base_value: Decimal | None = None
    answer: bool | None = None  # where it is no figure
    base_answer: bool | None = None
    lacks: tuple[str, ...] = ()

    @property
    def margin(self) -> Decimal | None:
        """How far inside its limit it is; negative outside."""
        if self.value is None or self.limit is None:
            return None
        return self._better_by(self.value, self.limit)

    @property
    def change(self) -> Decimal | None:
        if self.value is None or self.base_value is None:
            return None
        return self.value - self.base_value

    @property
    def trend(self) -> Literal["better", "same", "worse"] | None:
        if self.value is not None and self.base_value is not None:
            gain = self._better_by(self.value, self.base_value)
        elif self.answer is not None and self.base_answer is not None:
            gain = Decimal(self.answer - self.base_answer)
        else:
            return None
        return "better" if gain > 0 else "worse" if gain < 0 else "same"

    @property
    def verdict(self) -> Verdict:
        """The maker's own word is enough to fail an item, but never to pass it."""
        margin = self.margin
        met = self.answer if margin is None else margin >= 0
        if met is False:
            return "fail"
        return "pass" if met and not self.lacks else "not_determined"

    def _better_by(self, value: Decimal, other: Decimal) -> Decimal:
        return value - other if self.bound == "least" else other - value


def verdict_of(items: Iterable[Item]) -> Verdict:
    verdicts = {item.verdict for item in items}
    return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "not_determined"


def keys_of(items: Iterable[Item], verdict: Verdict) -> list[str]:
    return [item.key for item in items if item.verdict == verdict]
