"""The documents that a result gets, and what it lacks for the others."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.publishing.messages import messages
from carbonpress.standards.common.wording import bilingual, joined


class Paperwork(NamedTuple):
    # By the kind of file, as a pack names it: what the row still needs for it, or None.
    needs: Mapping[str, Phrase | None] = {}

    @property
    def documents(self) -> list[str]:
        return [kind for kind, need in self.needs.items() if need is None]

    @property
    def lacks(self) -> dict[str, Phrase]:
        return {kind: need for kind, need in self.needs.items() if need}

    @property
    def sentences(self) -> tuple[Phrase, ...]:
        kinds = defaultdict(list)
        for kind, need in self.lacks.items():
            kinds[need].append(kind)
        gets = (
            [phrase("Documents: {names}", names=_named(self.documents, ", "))]
            if self.documents
            else []
        )
        lacks = (
            phrase("No {names}. It lacks {what}", names=_named(some, " or "), what=need)
            for need, some in kinds.items()
        )
        return (*gets, *lacks)


def _named(kinds: Iterable[str], before_last: str) -> Phrase:
    keys = (f"pack.file.{kind}" for kind in kinds)
    *others, last = (bilingual(messages("en")(e).lower(), messages()(e)) for e in keys)
    return joined([joined(others), last], before_last) if others else last
