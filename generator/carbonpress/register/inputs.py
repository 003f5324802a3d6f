"""The one list of a result's inputs. Every answer to "what changed?" takes its part from here.

Events, fingerprints and approvals keep hashes of these parts, so no input may leave or join one.
An event has one hash for a whole part, because the hash of one confidential cell could be guessed.
"""

from collections.abc import Mapping
from enum import Flag, auto
from typing import Any, NamedTuple

from carbonpress.core.problems import N_
from carbonpress.register.events import Event, digest_of


class Part(Flag):
    ATTACHMENT = auto()  # a report carries it
    ARCHIVE = auto()  # the archive keeps it, and `inputs_sha256` covers it
    RATING = auto()  # a change needs a revision, and `rating_sha256` covers it
    FINGERPRINT = auto()  # the fingerprint covers it, after the hash of RATING
    APPROVAL = auto()  # a change voids an approval
    OBJECTION = auto()  # a change answers an objection


class Input(NamedTuple):
    parts: Part
    called: str = "{name}"  # when it has changed


_KEPT = Part.ATTACHMENT | Part.ARCHIVE
_RATED = _KEPT | Part.RATING | Part.APPROVAL
_CONTACT = Input(_KEPT | Part.APPROVAL, N_("the maker's {name}"))
# By kind. One that is named in full is an exception to its kind.
INPUTS = {
    "row": Input(_RATED | Part.OBJECTION, N_("the row's {name}")),
    "row.publish_at": Input(Part(0)),
    "row.draft": Input(Part.ATTACHMENT),
    "row.edition": Input(Part.ATTACHMENT),  # the edition counts by its figures, pinned or not
    "table": Input(_RATED | Part.OBJECTION, N_("the lines of {name}")),
    "maker": Input(_RATED, _CONTACT.called),
    "maker.maker": Input(_KEPT),  # the row has it too
    "maker.address": _CONTACT,
    "maker.legal_representative": _CONTACT,
    "maker.contact": _CONTACT,
    "maker.telephone": _CONTACT,
    "edition": Input(Part.FINGERPRINT | Part.APPROVAL, N_("the edition")),
    "factors": Input(_KEPT | Part.FINGERPRINT | Part.APPROVAL, N_("the publisher's factors")),
    "file": Input(Part.APPROVAL | Part.OBJECTION, N_("the file {name}")),
    "house": Input(Part.APPROVAL, N_("the file {name}")),
    "setting": Input(Part.APPROVAL, N_("the setting {name}")),
    "glossary": Input(Part.APPROVAL, N_("the English that the glossary gives it")),
    "predecessor": Input(Part.APPROVAL, N_("the model that it replaces")),
    "verification": Input(Part.APPROVAL, N_("whether its verification stands")),
    "figures": Input(Part.APPROVAL, N_("the figures that are worked out")),
    "result": Input(Part.APPROVAL),
}


def input_named(key: str) -> Input:
    """Look up a key such as `row.model`. Any other kind is a table, by the column that names it."""
    return INPUTS.get(key) or INPUTS.get(key.partition(".")[0], INPUTS["table"])


def part_of(inputs: Mapping[str, Any], part: Part) -> dict[str, Any]:
    """Take one part of what an attachment or the archive holds."""
    taken = {kind: cells for kind, cells in inputs.items() if part in input_named(kind).parts}
    for kind in ("row", "maker"):
        cells = inputs.get(kind, {}).items()
        taken[kind] = {n: cell for n, cell in cells if part in input_named(f"{kind}.{n}").parts}
    return taken


def hash_of(inputs: Mapping[str, Any], part: Part) -> str:
    return digest_of(part_of(inputs, part))


def is_as_issued(inputs: Mapping[str, Any], issued: Event) -> bool:
    return (
        hash_of(inputs, Part.RATING) == issued.rating_sha256
        or hash_of(inputs, Part.ARCHIVE) == issued.inputs_sha256
    )


def fingerprint_of(inputs: Mapping[str, Any]) -> str:
    """Make a short code of all that a result follows from, for people to confirm and approve."""
    others = (inputs.get(kind) for kind, known in INPUTS.items() if Part.FINGERPRINT in known.parts)
    digits = digest_of([hash_of(inputs, Part.RATING), *others]).upper()
    return "-".join(digits[start : start + 4] for start in (0, 4, 8))
