"""The commands that approve, issue, amend, pack, verify and compare."""

from collections import Counter
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer
from typer import Argument, Option

from carbonpress.cli.options import Call, command, terminal_of, time_option
from carbonpress.cli.terminal import print_json, table_lines
from carbonpress.core.files import to_json
from carbonpress.core.problems import N_, Phrase, Problems, RefusalError, joined, listed, phrase
from carbonpress.core.release import beijing_day, beijing_minute
from carbonpress.intake.values import typed_line

if TYPE_CHECKING:
    from carbonpress.workflows.run import Run
    from carbonpress.workflows.status import Status

app = typer.Typer()

_VERDICTS = {
    "proved": N_("    proved: {finding}"),
    "not proved": N_("not proved: {finding}"),
    "FAILED": N_("    FAILED: {finding}"),
}
_SEALED = {
    "certificate": N_("{file} is now the certificate of {id}."),
    "public_report": N_("{file} is now the public report of {id}."),
    "report": N_("{file} is now the report of {id}."),
    "statement": N_("{file} is now the footprint statement of {id}."),
}
_PACKED_OTHERWISE = {
    ("preview",): N_("  Not issued, so only previews: {ids}"),
    ("withdrawn", "expired"): N_("  Withdrawn or expired, so no files: {ids}"),
}


def _run(call: Call) -> "Run":
    from carbonpress.workflows.run import Run

    return Run(call.content, call.archive, call.clock(), call.problems, call.cache, call.site)


def _one_line(context: typer.Context, option: typer.CallbackParam, text: str | None) -> str | None:
    try:
        return None if text is None else typed_line(joined(option.opts), text)
    except RefusalError as refusal:
        raise terminal_of(context).usage_error(refusal.phrase) from None


_REASON = Option(callback=_one_line, help="Why. It is published.")
_Id = Annotated[str, Argument(metavar="ID")]
_KEY = Option(envvar="CARBONPRESS_KEY", help="A PKCS#12 key to sign with.")
KeyFile = Annotated[Path | None, _KEY]
_Ids = Annotated[list[str] | None, Argument(metavar="ID")]
_Pdf = Annotated[Path, Argument(metavar="FILE.pdf")]


@command(app, "content", "archive", "cache", "site", "now")
def issue(
    call: Call,
    ids: _Ids = None,
    every: Annotated[bool, Option("--all", help="Every result that is ready.")] = False,
    revise: Annotated[bool, Option("--revise", help="Supersede what was issued.")] = False,
    reason: Annotated[str | None, _REASON] = None,
    key: KeyFile = None,
) -> None:
    """Freeze results, with their numbers and exact documents."""
    call.check_ids_or_all(ids, every)
    if revise and not reason:
        raise call.usage_error("--revise needs --reason")
    from carbonpress.workflows.issue import issue

    run = _run(call)
    events = issue(run, ids or [], revise=revise, reason=reason, key=key)
    for event in events:
        result = event.summary[call.language]
        call.say("Issued {id} as {no}: {result}", id=event.id, no=event.number, result=result)
        if event.private:
            call.say("  The site will answer for its number and its files, and will not name it.")
        if event.publish_at and event.publish_at > run.now:
            time = beijing_minute(event.publish_at)
            call.say("  It is public from {time} Beijing time.", time=time)
        if event.was_public is False:
            call.say("  The site does not show the version before it, so that one is void.")
    if events and key is None:
        call.say("The documents are not signed. `seal` takes copies that were sealed elsewhere.")
    last = N_("Commit {register}, and back up {archive}.") if events else N_("Nothing to issue.")
    call.say(last, register=call.content / "register", archive=call.archive)


@command(app, "content", "archive", "now")
def postpone(
    call: Call,
    to: Annotated[datetime, time_option("Its new time.")],
    identifier: Annotated[str | None, Argument(metavar="ID")] = None,
    round_name: Annotated[
        str | None, Option("--round", metavar="NAME", help="A round's article and all its results.")
    ] = None,
) -> None:
    """Put an issued result, or a round, off to a later time, whatever becomes of its files."""
    if bool(identifier) == bool(round_name):
        raise call.usage_error("give an id, or --round")
    from carbonpress.workflows import amend

    time = beijing_minute(to)
    if round_name:
        events = amend.postpone_round(_run(call), round_name, to)
        call.say('The round "{name}" waits until {time} Beijing time.', name=round_name, time=time)
    else:
        events = [amend.postpone(_run(call), identifier or "", to)]
    for issued in events:
        call.say("{number} waits until {time} Beijing time.", number=issued.number, time=time)
    call.say("Commit {register}.", register=call.content / "register")


@command(app, "content", "archive", "now")
def keep(
    call: Call,
    ids: _Ids = None,
    every: Annotated[bool, Option("--all", help="Every result that stops the build.")] = False,
) -> None:
    """Let an issued result stand, though its row differs or is gone."""
    call.check_ids_or_all(ids, every)
    from carbonpress.workflows.amend import keep

    events = keep(_run(call), ids or [])
    for issued in events:
        result = issued.summary[call.language]
        call.say("Kept {id} as {no}: {result}", id=issued.id, no=issued.number, result=result)
    last = N_("Commit {register}.") if events else N_("Nothing to keep.")
    call.say(last, register=call.content / "register")


@command(app, "content", "archive", "site", "now")
def withdraw(call: Call, identifier: _Id, reason: Annotated[str, _REASON]) -> None:
    """Withdraw an issued result. Its page stays, and says so."""
    from carbonpress.workflows.amend import withdraw

    issued = withdraw(_run(call), identifier, reason)
    template = N_("Withdrew {number}. Commit {register}, and build.")
    call.say(template, number=issued.number, register=call.content / "register")


@command(app, "content", "archive", "now")
def seal(call: Call, file: _Pdf) -> None:
    """Keep a copy that an outside service has sealed, in place of ours."""
    from carbonpress.workflows.amend import seal

    event = seal(_run(call), file)
    for name in event.documents:
        call.say(_SEALED[name.removesuffix("_en")], file=file, id=event.id)


@command(app, "content", "archive", "cache", "site", "now")
def pack(
    call: Call,
    to: Annotated[Path, Option(metavar="FOLDER", help="Where to write. It is confidential.")],
    ids: _Ids = None,
    every: Annotated[bool, Option("--all", help="Every result, issued or not.")] = False,
    revise: Annotated[
        bool, Option("--revise", help="Previews of what a revision would issue.")
    ] = False,
) -> None:
    """Make one ZIP for each maker, with its documents, badges, labels and cards."""
    call.check_ids_or_all(ids, every)
    from carbonpress.workflows.pack import pack

    packs = pack(_run(call), ids or [], to, as_revised=revise)
    for packed in packs:
        counts = {"results": len(packed.statuses), "files": len(packed.files)}
        call.say("Packed {path}. Results: {results}. Files: {files}.", path=packed.path, **counts)
        for statuses, template in _PACKED_OTHERWISE.items():
            if some := [name for name, status in packed.statuses.items() if status in statuses]:
                call.say(template, ids=", ".join(some))
    last = N_("Each pack is confidential. Send it only to its own maker.")
    call.say(last if packs else N_("Nothing to pack."))


@command(app, "now")
def verify(
    call: Call,
    file: _Pdf,
    site: Annotated[str | None, Option(help="The publisher's site, as a folder or URL.")] = None,
    trust: Annotated[list[Path] | None, Option(help="A certificate to trust; repeatable.")] = None,
) -> None:
    """Say what can be proved of a certificate or report."""
    from carbonpress.workflows.verify import verify

    findings = verify(file, site, trust or [], beijing_day(call.clock()))
    for verdict, text in findings:
        call.say(_VERDICTS[verdict], finding=text)
    if any(finding.verdict == "FAILED" for finding in findings):
        raise typer.Exit(1)


@command(app, "json", "now")
def diff(
    call: Call,
    old: Annotated[Path, Argument(metavar="OLD_CONTENT")],
    new: Annotated[Path, Argument(metavar="NEW_CONTENT")],
) -> None:
    """Show who would gain or lose a star, and why."""
    from carbonpress.workflows.diff import as_json, described, diff

    changes = diff(old, new, call.clock(), call.problems)
    if call.json:
        print_json(as_json(changes))
    else:
        for line in described(changes):
            call.say(line)


_RECORDED = {
    "maker": N_("{name} confirmed {id} for its maker. Fingerprint: {fingerprint}"),
    "reviewer": N_("{name} reviewed {id}. Fingerprint: {fingerprint}"),
    "approver": N_("{name} approved {id}. Fingerprint: {fingerprint}"),
}
_ROLE = Option("--as", help="In which role.")
_OBJECTED = N_("{name} objects to {id}. Fingerprint: {fingerprint}")
_HEADERS = (N_("Id"), N_("Name"), N_("Stage"), N_("On the site"), N_("Next step"))


@command(app, "content", "archive", "now")
def approve(
    call: Call,
    ids: Annotated[list[str], Argument(metavar="ID")],
    role: Annotated[Literal["maker", "reviewer", "approver"], _ROLE],
    by: Annotated[str, Option(callback=_one_line, metavar="NAME", help="The person's name.")],
    note: Annotated[str | None, Option(callback=_one_line, help="It is never published.")] = None,
    file: Annotated[Path | None, Option(help="A file to keep, such as the signed sheet.")] = None,
    objects: Annotated[bool, Option("--object", help="Record an objection instead.")] = False,
    fingerprint: Annotated[
        str | None, Option(help="The signed sheet's. Refuse if the result now has another.")
    ] = None,
) -> None:
    """Record who confirmed, reviewed or approved results, exactly as they are now."""
    from carbonpress.workflows.approve import approve

    records = approve(
        _run(call), ids, role, by, note=note, file=file, objects=objects, fingerprint=fingerprint
    )
    for approval in records:
        template = _OBJECTED if approval.objects else _RECORDED[approval.role]
        call.say(template, name=approval.by, id=approval.id, fingerprint=approval.fingerprint)
    call.say("Commit {approvals}.", approvals=call.content / "approvals")


@command(app, "content", "archive", "json", "now")
def status(call: Call) -> None:
    """Show each result's stage and its next step. It changes nothing."""
    from carbonpress.workflows.content.catalogue import read_catalogue
    from carbonpress.workflows.status import statuses

    problems = Problems()
    found = statuses(read_catalogue(call.content, call.clock(), problems, call.archive), problems)
    errors = [problem for problem in problems if problem.severity == "error"]
    errors += [fault for result in found for fault in result.faults]
    for line in listed(dict.fromkeys(errors)):
        call.note(line)
    if call.json:
        print_json(to_json(results=[result.as_json() for result in found]))
    elif found:
        _print_statuses(found, call.language)


def _print_statuses(found: "list[Status]", language: str) -> None:
    from carbonpress.workflows.status import LIVE_FROM_ITS_ROW, STAGES

    def said(text: str | Phrase) -> str:
        return phrase(text).said(language)

    def cells(result: "Status") -> list[str]:
        shown = N_("from its row") if LIVE_FROM_ITS_ROW in result.details else N_("yes")
        words = (STAGES[result.stage], shown if result.is_public else N_("no"))
        name = f"{result.maker} {result.name}".strip()
        return [result.id, name, *map(said, words), said(result.next_step)]

    header, *lines = table_lines([list(map(said, _HEADERS)), *map(cells, found)], len(_HEADERS))
    print(header.rstrip())
    for line, result in zip(lines, found, strict=True):
        print(line.rstrip())
        for detail in (*result.paperwork.sentences, *result.details):
            if detail != LIVE_FROM_ITS_ROW:
                print(f"    - {said(detail)}")
    counts = Counter(result.stage for result in found)
    totals = (f"{said(stage)} {counts[key]}" for key, stage in STAGES.items() if counts[key])
    print("\n" + " · ".join(totals))
