"""Register format 1. Every later release must read it, so members are only ever added.

A member at its default is not written, so the defaults here are part of the format.
"""

import hashlib
import json
from datetime import date
from typing import Any, ClassVar, Literal

from pydantic import AwareDatetime, BaseModel, ConfigDict

FORMAT = 1
ROUND = "round"  # stands for the standard in the events of a round, which are all postponements
# The documents that the register holds whole. Of the others it holds only the hash.
PUBLIC_DOCUMENTS = ("certificate", "public_report", "public_report_en")
REPORTS = {"report": "zh", "report_en": "en"}  # each with its language
ARCHIVED = (*REPORTS, "statement")  # those others, which the archive holds


class Written(BaseModel):
    """A record that is written once, and never changed."""

    model_config = ConfigDict(frozen=True, defer_build=True)


class Event(Written):
    # A project's own template may read only these. The rest, such as `accepted`, is not public.
    for_templates: ClassVar = (
        *("number", "report_no", "title", "summary", "snapshot"),
        *("edition", "valid_until", "reason"),
    )

    format: Literal[1] = 1
    kind: Literal["issued", "postponed", "withdrawn", "sealed", "kept"]
    standard: str  # or ROUND
    id: str
    sequence: int  # from 1, among this result's events
    follows: str | None = None  # the `sha256` of the one before, so that a merge cannot swap it
    at: AwareDatetime
    reason: str | None = None
    documents: dict[str, str] = {}  # each one's SHA-256
    put_off_to: AwareDatetime | None = None  # the time of the version that stood before this event
    was_public: bool | None = None  # of that version, where the site said so
    despite: list[str] = []  # for "kept": what the row held back that the issue shows
    # The rest is for "issued" alone.
    number: str | None = None
    report_no: str | None = None
    title: str | None = None
    summary: dict[str, str] = {}  # the result in a few words, in each language
    edition: str = ""
    private: bool = False  # the site answers for its numbers and files, and says no more
    address: str | None = None
    url: str | None = None  # as the QR code has it
    publish_at: AwareDatetime | None = None
    round: str | None = None  # the release round that its row named
    brand: dict[str, str] = {}  # the row's `brand` and `brand_en`, for when the row is gone
    from_row: bool = False  # the site showed this very result already, from its row
    valid_until: date | None = None
    accepted: list[str] = []  # claims and blanks that the verdict hangs on, accepted for `reason`
    approvals: list[str] = []  # the `sha256` of each approval that counted for it
    inputs_sha256: str | None = None
    rating_sha256: str | None = None  # of the inputs without the maker's contact details
    snapshot: dict[str, Any] = {}

    @property
    def key(self) -> tuple[str, str]:
        return self.standard, self.id

    @property
    def numbers(self) -> list[str]:
        return list(dict.fromkeys(filter(None, (self.number, self.report_no))))


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digest_of(value: object) -> str:
    """Hash JSON by its content, since line endings and spacing may change in a checkout."""
    return sha256(json.dumps(value, sort_keys=True, separators=(",", ":")).encode())


def written(record: Written) -> bytes:
    body = {"format": FORMAT, **record.model_dump(mode="json", exclude_defaults=True)}
    text = json.dumps({**body, "sha256": digest_of(body)}, ensure_ascii=False, indent=1)
    return f"{text}\n".encode()
