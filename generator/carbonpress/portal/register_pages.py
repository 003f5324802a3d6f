"""The public side of the register: its data file, its news, and the page that checks a paper."""

from collections.abc import Iterator, Sequence
from functools import partial

from pydantic import BaseModel

from carbonpress.core.files import made
from carbonpress.core.jsonfile import to_json
from carbonpress.core.release import beijing_day
from carbonpress.portal.public_register import REGISTER_FILE, Papers, PublicIssue, Unissued
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, News, Page, Section, Translation
from carbonpress.register.events import Event, sha256
from carbonpress.register.history import History, Version
from carbonpress.standards.protocol import Press


def register_section(histories: Sequence[History], results: Section, press: Press) -> Section:
    """Make the register's pages and data. `results` is the rest of the site, read lazily."""
    never_shown = (each.void[-1] for each in histories if each.void and not each.public)
    cancelled = [each for each in never_shown if not each.issued.private]
    has_issues = any(each.answered for each in histories)

    def translation(t: Messages) -> Translation:
        page = Page("verify/", "verify.html", t("verify.title"), {}, t("verify.lead"), "verify/")
        return Translation(
            [page, *(_cancelled_page(version, t) for version in cancelled)],
            navigation=[Link(page.title, page.address)] if has_issues else [],
            news=[entry for history in histories for entry in _news(history, t)],
        )

    data = partial(_register_file, histories, results, press)
    return Section(press.translated(translation), {REGISTER_FILE: data})


def _cancelled_page(version: Version, t: Messages) -> Page:
    """Make a page for a version that was never public, without its name. Its QR code exists."""
    return Page(
        version.issued.address or "", "cancelled.html", t("status.withdrawn"), {}, listed=False
    )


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
    issues = [_entry(e, history, press) for history in histories for e in history.answered]
    void = [
        Papers(numbers=version.issued.numbers, hashes=[*version.hashes.values(), *version.unsealed])
        for each in histories
        for version in each.void
    ]
    unissued = [
        Unissued(
            numbers=list(dict.fromkeys(each.numbers)),
            hashes=[sha256(made(files[path])) for path in each.documents if path in files],
            title=each.title,
            url=press.addresses.target(each.address),
            mark=each.mark,
        )
        for each in results.unissued
    ]
    lists: dict[str, Sequence[BaseModel]] = {"issues": issues, "void": void, "unissued": unissued}
    # Their numbers have left the lists, and an older copy of the project must not give them again.
    taken_off = [e.taken_off for each in histories for e in each.versions if e.taken_off]
    entries = {name: [each.model_dump() for each in some] for name, some in lists.items()}
    return to_json(**entries, **({"taken_off": taken_off} if taken_off else {})).encode()


def _entry(version: Version, history: History, press: Press) -> PublicIssue:
    issued = version.issued
    successor = None if version.withdrawn else version.successor
    ending = version.withdrawn or (successor.issued if successor else None)
    entry = PublicIssue(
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
