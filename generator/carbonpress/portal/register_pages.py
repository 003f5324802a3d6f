"""The public side of the register: what was issued, and the page that checks a document."""

from collections.abc import Sequence
from datetime import date
from typing import Literal

from pydantic import BaseModel

from carbonpress.core.jsonfile import to_json
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Section, Translation, translated
from carbonpress.register.history import Status, Version, status_of
from carbonpress.standards.protocol import Press

REGISTER_FILE = "data/register.json"


class PublicIssue(BaseModel):
    """Other people's copies of `verify` read this, so members are only ever added."""

    number: str | None
    report_no: str | None
    standard: str
    id: str
    title: str | None
    summary: dict[str, str]
    edition: str | None
    url: str
    issued_on: date
    valid_until: date | None
    status: Status
    ended_on: date | None
    reason: str | None
    superseded_by: str | None
    documents: dict[str, str]
    unsealed: list[str]


class PublicRegister(BaseModel):
    format: Literal[1]
    issues: list[PublicIssue]


def register_section(
    results: Sequence[Sequence[Version]], cancelled: Sequence[Version], press: Press
) -> Section:
    def translation(t: Messages) -> Translation:
        page = Page("verify/", "verify.html", t("verify.title"), {}, t("verify.lead"), "verify/")
        return Translation(
            [page, *(_cancelled_page(version, t) for version in cancelled)],
            navigation=[Link(page.title, page.address)] if results else [],
        )

    issues = [_entry(v, versions, press).model_dump() for versions in results for v in versions]
    return Section(translated(translation), {REGISTER_FILE: to_json(issues=issues).encode()})


def _cancelled_page(version: Version, t: Messages) -> Page:
    """Its QR code exists, so its address answers. It was never published, so it is not named."""
    address, context = version.issued.address or "", {"day": version.withdrawn_on}
    return Page(address, "cancelled.html", t("status.withdrawn"), context, listed=False)


def _entry(version: Version, public: Sequence[Version], press: Press) -> PublicIssue:
    issued, status = version.issued, status_of(version, public, press.project.today)
    successor = version.successor if status == "superseded" else None
    ending = version.withdrawn or (successor.issued if successor else None)
    return PublicIssue(
        number=issued.number,
        report_no=issued.report_no,
        standard=issued.standard,
        id=issued.id,
        title=issued.title,
        summary=issued.summary,
        edition=issued.edition,
        url=press.addresses.target(issued.address or ""),
        issued_on=version.day,
        valid_until=issued.valid_until,
        status=status,
        ended_on=version.withdrawn_on or (successor.day if successor else None),
        reason=ending.reason if ending else None,
        superseded_by=successor.issued.number if successor else None,
        documents=dict(version.hashes),
        unsealed=list(version.unsealed),
    )
