"""What the site says of the register: data/register.json, its news, and the page that verifies.

Other people's copies of `verify` read it, so members are only ever added.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from http.client import HTTPException
from pathlib import Path
from typing import Literal
from urllib.request import urlopen

from pydantic import BaseModel, ValidationError

from carbonpress.core.files import made, to_json
from carbonpress.core.problems import N_, RefusalError, os_reason
from carbonpress.core.release import beijing_day
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, News, Page, Section, Translation
from carbonpress.register.events import Event, sha256
from carbonpress.register.history import History, Status, Version
from carbonpress.standards.protocol import Press

REGISTER_FILE = "data/register.json"
_AS_ISSUED = ("number", "report_no", "standard", "id", "title", "summary", "edition", "valid_until")
_SECONDS_TO_WAIT = 30
_MOST_BYTES = 100_000_000


class PublicIssue(BaseModel):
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
    rated_on: date | None = None
    revised_on: date | None = None
    private: bool = False  # then `id` is its first number, and it has no title, summary or reason


class Papers(BaseModel):
    """A version's numbers, and the hashes of its documents."""

    numbers: list[str]
    hashes: list[str]


class UnissuedPapers(Papers):
    title: str
    url: str
    mark: str | None = None  # of its row's present state


class PublicRegister(BaseModel):
    format: Literal[1]
    issues: list[PublicIssue]
    void: list[Papers] = []  # issued, but never public
    unissued: list[UnissuedPapers] = []  # published from their rows
    taken_off: list[str] = []  # the hashes of events that put off what may have been public


def is_url(site: str) -> bool:
    return site.startswith(("http://", "https://"))


def read_public_register(site: str) -> PublicRegister:
    """Read it from a built site, given as a folder or a URL."""
    try:
        if is_url(site):
            address = f"{site.rstrip('/')}/{REGISTER_FILE}"
            with urlopen(address, timeout=_SECONDS_TO_WAIT) as response:
                data = response.read(_MOST_BYTES)
        else:
            data = (Path(site) / REGISTER_FILE).read_bytes()
        return PublicRegister.model_validate_json(data)
    except ValidationError as error:
        template = N_("{file} of {site} is not a register that we read")
        raise RefusalError(template, file=REGISTER_FILE, site=site) from error
    except (OSError, ValueError, HTTPException) as error:
        template = N_("cannot read {file} of {site}: {reason}")
        reason = os_reason(error, str(error))
        raise RefusalError(template, file=REGISTER_FILE, site=site, reason=reason) from error


def register_section(histories: Sequence[History], results: Section, press: Press) -> Section:
    """Make the register's pages and data. `results` is the rest of the site, read lazily."""
    # A version that was never public has a page without its name, because its QR code exists.
    never_shown = (own.void[-1].issued for own in histories if own.void and not own.public)
    cancelled = [issued.address or "" for issued in never_shown if not issued.private]
    has_issues = any(history.answered for history in histories)

    def translation(t: Messages) -> Translation:
        page = Page("verify/", "verify.html", t("verify.title"), {}, t("verify.lead"), "verify/")
        title = t("status.withdrawn")
        return Translation(
            [page, *(Page(at, "cancelled.html", title, {}, listed=False) for at in cancelled)],
            navigation=[Link(page.title, page.address)] if has_issues else [],
            news=[entry for history in histories for entry in _news(history, t)],
        )

    data = partial(_register_file, histories, results, press)
    return Section(press.translated(translation), {REGISTER_FILE: data})


def _news(history: History, t: Messages) -> Iterator[News]:
    """Report each revision and withdrawal, on the day that the public could first know of it."""

    def entry(kind: str, version: Version, event: Event) -> News:
        issued, time = version.issued, history.time_of(event)
        time = max(time, version.due or time)
        what = issued.summary[t.language] if kind == "revised" else issued.number
        return News(
            t(f"history.news.{kind}", title=issued.title),
            f"{what} · {t('history.reason', reason=event.reason)}",
            issued.address or "",
            beijing_day(time),
            part=f"{kind}-{event.sequence}",
            at=time,
        )

    for version in history.public:
        if version is not history.public[0]:
            yield entry("revised", version, version.issued)
        if version.withdrawn:
            yield entry("withdrawn", version, version.withdrawn)


def _register_file(histories: Sequence[History], results: Section, press: Press) -> bytes:
    files = results.files
    issues = [_entry(version, own, press) for own in histories for version in own.answered]
    void = [
        Papers(numbers=version.issued.numbers, hashes=[*version.hashes.values(), *version.unsealed])
        for history in histories
        for version in history.void
    ]
    unissued = [
        UnissuedPapers(
            numbers=list(dict.fromkeys(result.numbers)),
            hashes=[sha256(made(files[path])) for path in result.documents if path in files],
            title=result.title,
            url=press.addresses.target(result.address),
            mark=result.mark,
        )
        for result in results.unissued
    ]
    # Their numbers have left the lists, and an older copy of the project must not give them again.
    versions = (version for history in histories for version in history.versions)
    taken_off = [version.taken_off for version in versions if version.taken_off]
    register = PublicRegister(
        format=1, issues=issues, void=void, unissued=unissued, taken_off=taken_off
    )
    left_out = {"format"} if taken_off else {"format", "taken_off"}
    return to_json(**register.model_dump(exclude=left_out)).encode()


def _entry(version: Version, history: History, press: Press) -> PublicIssue:
    issued = version.issued
    successor = None if version.withdrawn else version.successor
    ending = version.withdrawn or (successor.issued if successor else None)
    entry = PublicIssue(
        **{name: getattr(issued, name) for name in _AS_ISSUED},
        url=press.addresses.target(issued.address or ""),
        issued_on=version.day,
        status=version.status(press.project.today),
        ended_on=version.withdrawn_on or version.superseded_on,
        reason=ending.reason if ending else None,
        superseded_by=successor.issued.number if successor else None,
        documents=dict(version.hashes),
        unsealed=list(version.unsealed),
        rated_on=issued.snapshot.get("rated_on"),
        revised_on=version.day if issued.follows else None,
        private=issued.private,
    )
    if issued.private:
        entry.id = history.versions[0].issued.numbers[0]
        entry.title, entry.summary, entry.reason = None, {}, None
    return entry
