"""The commands. Each imports its workflow late, so that --help answers at once."""

import atexit
import gc
import io
import signal
import sys
import threading
import time
from _thread import interrupt_main
from collections import Counter
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import typer
from typer import Argument, Option

from carbonpress import __version__
from carbonpress.cli.terminal import Call, command, parsed, print_json, table_lines, time_option
from carbonpress.core.files import to_json
from carbonpress.core.problems import N_, Phrase, Problems, joined, phrase
from carbonpress.core.progress import listed
from carbonpress.core.release import beijing_day, beijing_minute
from carbonpress.intake.values import typed_line

if TYPE_CHECKING:
    from carbonpress.standards.protocol import Step
    from carbonpress.workflows.status import Status

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_PORT = "0 takes any free one."
_REASON = "Why. It is published."
_KEY = Option(None, envvar="CARBONPRESS_KEY", help="A PKCS#12 key to sign with.")
_VERDICTS = {
    "proved": N_("    proved: {finding}"),
    "not proved": N_("not proved: {finding}"),
    "FAILED": N_("    FAILED: {finding}"),
}
_PACKED_OTHERWISE = {
    ("preview",): N_("  Not issued, so only previews: {ids}"),
    ("withdrawn", "expired"): N_("  Withdrawn or expired, so no files: {ids}"),
}
_HEADERS = (N_("Id"), N_("Name"), N_("Stage"), N_("On the site"), N_("Next step"))


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"carbonpress {__version__}")
        raise typer.Exit


def _site_address(context: typer.Context, text: str | None) -> str | None:
    from carbonpress.intake.project import site_address

    return parsed(context, site_address, text)


def _one_line(context: typer.Context, option: typer.CallbackParam, text: str | None) -> str | None:
    return parsed(context, partial(typed_line, joined(option.opts)), text)


@app.callback()
def _root(
    version: bool = Option(False, "--version", callback=_print_version, help="Show the version."),
) -> None:
    """From C-AHI test results to a star-rating site, certificates and footprint reports."""


@command(app)
def init(
    call: Call,
    folder: Path = Argument(metavar="DIR"),
    empty: bool = Option(False, "--empty", help="Leave out the sample."),
    upgrade: bool = Option(False, "--upgrade", help="Pin an existing project to this carbonpress."),
) -> None:
    """Start a project in DIR."""
    from carbonpress.workflows import init

    if upgrade:
        init.upgrade(folder)
        call.say("{folder} now uses this carbonpress.", folder=folder.resolve())
        return
    template = N_("Made {content}. Edit its site.yaml, then run `carbonpress build` in {folder}.")
    call.say(template, content=init.init(folder, empty=empty), folder=folder)


@command(app, "content", "archive", "cache", "site", "now", "no_pdf", "strict")
def build(
    call: Call,
    out: Path = Option(Path("site"), help="The public site."),
    reports: Path = Option(Path("reports"), help="The confidential reports."),
    base_url: str | None = Option(
        None, callback=_site_address, metavar="URL", help="Use instead of base_url in site.yaml."
    ),
    jobs: int | None = Option(None, min=1, help="Processes; else one a core."),
    public_only: bool = Option(False, "--public-only", help="Make and cache nothing confidential."),
    scheduler: str | None = Option(
        None, metavar="ADDRESS", help="Render documents on this Dask cluster."
    ),
    deployed: Path | None = Option(
        None, metavar="FILE", help="List what to purge since this recorded deployment."
    ),
) -> None:
    """Build the site, the certificates and the reports."""
    from carbonpress.workflows.build import build, release_lines

    catalogue, written = build(
        call.run(),
        out,
        None if public_only else reports,
        base_url=base_url,
        jobs=jobs,
        with_pdfs=not call.no_pdf,
        scheduler=scheduler,
        deployed=deployed,
    )
    for line in (*release_lines(catalogue), *written):
        call.say(line)


@command(app, "content", "archive", "now", "strict")
def check(
    call: Call,
    marked: Path | None = Option(
        None, help="Write copies of faulty tables here, with their cells marked."
    ),
) -> None:
    """Report every problem in the content, and list the words that lack English."""
    from carbonpress.workflows.build import check, paperwork_lines, release_lines
    from carbonpress.workflows.to_translate import write_lacking

    catalogue = check(call.run())
    if marked:
        from carbonpress.intake.forms import write_marked

        for path in write_marked(call.problems, marked, call.content, call.language).values():
            print(path)
    call.problems.stop_on_errors()
    call.say("No errors. Warnings: {count}.", count=call.problems.count("warning"))
    lines = (*paperwork_lines(catalogue), *release_lines(catalogue), write_lacking(catalogue))
    for line in filter(None, lines):
        call.say(line)


@command(app, "content")
def template(
    call: Call,
    file: Path = Argument(metavar="FILE.xlsx"),
    kind: str = Option(
        "inventory", help="inventory is annex AA, for a maker. A wrong kind lists them all."
    ),
) -> None:
    """Write a blank workbook to fill in. Annex AA is in English only if you type --lang en."""
    from carbonpress.workflows.template import blank_forms, template

    call.check_choice("--kind", kind, blank_forms())
    is_typed = call.language_source == "COMMANDLINE"
    template(file, kind, call.content, english=is_typed and call.language == "en")
    call.say("Wrote {file}.", file=file)


@command(app, "content", "archive", "cache", "now", "no_pdf")
def serve(
    call: Call,
    port: int = Option(8000, min=0, max=65535, help=_PORT),
    unissued: bool = Option(
        False, "--unissued", help="Also show what awaits issue, marked as a preview."
    ),
) -> None:
    """Preview the site on this computer. An open page follows each saved change."""
    from carbonpress.workflows.preview import PreviewOptions, serve

    folders = (call.content, call.archive, call.cache)
    options = PreviewOptions(*folders, call.now, not call.no_pdf, unissued, language=call.language)
    for problems, url in serve(options, port):
        call.problems = problems
        call.list_problems()
        if url:
            call.say("Serving {url} (Ctrl-C stops)", url=url)


@command(app, "content", "archive", "cache", "site", "now")
def desk(
    call: Call,
    port: int = Option(0, min=0, max=65535, help=_PORT),
    no_browser: bool = Option(False, "--no-browser", help="Only print the address."),
    key: Path | None = _KEY,
) -> None:
    """Open the desk, where staff do a whole season's work in a browser."""
    import webbrowser

    from carbonpress.desk.app import opened
    from carbonpress.desk.state import Desk

    language = None if call.language_source == "DEFAULT" else call.language
    running = Desk(call.content, call.archive, call.cache, call.site, key, call.now, language)
    # Closing its window is Ctrl-C too, so that a job ends whole and no download is left behind.
    for name in {"SIGTERM", "SIGHUP"} & set(dir(signal)):
        signal.signal(getattr(signal, name), signal.default_int_handler)
    with opened(running, port) as url:
        print(url, flush=True)
        call.note(phrase("Keep this window open, and this address to yourself. Ctrl-C stops."))
        if not no_browser:
            # A browser that runs in the terminal would else hold the desk up.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        while True:  # on Windows, Ctrl-C ends a sleep but not a wait
            time.sleep(3600)


@command(app, "json", "now", "strict")
def score(
    call: Call,
    table: Path = Argument(metavar="FILE"),
    method: str = Option("cahi", help="The standard. A wrong one lists them all."),
    content: Path | None = Option(
        None, help="Where its paths start; else its project, or its folder."
    ),
) -> None:
    """Score one table and print the results."""
    from carbonpress.standards.registry import STANDARDS
    from carbonpress.workflows.score import score

    call.check_choice("--method", method, STANDARDS)
    now, language = call.clock(), call.language
    scores = score(table, method, content, now, call.problems, as_json=call.json, language=language)
    if isinstance(scores, str):
        print_json(scores)
    else:
        print(*table_lines(scores, names=2), sep="\n")


@command(app, "content", "now")
def explain(call: Call, identifier: str = Argument(metavar="ID")) -> None:
    """Trace one result from its stars down to activity × factor."""
    from carbonpress.workflows.explain import explain

    _print_steps(explain(call.run(), identifier, call.language))


def _print_steps(step: "Step", lead: str = "", indent: str = "") -> None:
    print(lead + step.text)
    for number, reason in enumerate(step.because, start=1):
        is_last = number == len(step.because)
        branch, below = ("└─ ", "   ") if is_last else ("├─ ", "│  ")
        _print_steps(reason, indent + branch, indent + below)


@command(app, "content", "archive", "site", "now")
def export(
    call: Call,
    identifier: str = Argument(metavar="ID"),
    form: str = Option("catena-x", "--format", help="Catena-X PCF 9.0.0."),
) -> None:
    """Print a car's or tyre's cradle-to-gate footprint as JSON, for a customer."""
    from carbonpress.workflows.export import export

    call.check_choice("--format", form, ["catena-x"])
    print_json(export(call.run(), identifier), in_ascii=True)


@command(app, "content", "archive", "cache", "site", "now")
def issue(
    call: Call,
    ids: list[str] | None = Argument(None, metavar="ID"),
    every: bool = Option(False, "--all", help="Every result that is ready."),
    revise: bool = Option(False, "--revise", help="Supersede what was issued."),
    reason: str | None = Option(None, callback=_one_line, help=_REASON),
    key: Path | None = _KEY,
) -> None:
    """Freeze results, with their numbers and exact documents."""
    call.check_ids_or_all(ids, every)
    if revise and not reason:
        raise call.usage_error("--revise needs --reason")
    from carbonpress.workflows.issue import issue

    run = call.run()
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
    to: datetime = time_option("Its new time."),
    identifier: str | None = Argument(None, metavar="ID"),
    round_name: str | None = Option(
        None, "--round", metavar="NAME", help="A round's article and all its results."
    ),
) -> None:
    """Put an issued result, or a round, off to a later time, whatever becomes of its files."""
    if bool(identifier) == bool(round_name):
        raise call.usage_error("give an id, or --round")
    from carbonpress.workflows import amend

    time = beijing_minute(to)
    if round_name:
        events = amend.postpone_round(call.run(), round_name, to)
        call.say('The round "{name}" waits until {time} Beijing time.', name=round_name, time=time)
    else:
        events = [amend.postpone(call.run(), identifier or "", to)]
    for issued in events:
        call.say("{number} waits until {time} Beijing time.", number=issued.number, time=time)
    call.say("Commit {folder}.", folder=call.content / "register")


@command(app, "content", "archive", "now")
def keep(
    call: Call,
    ids: list[str] | None = Argument(None, metavar="ID"),
    every: bool = Option(False, "--all", help="Every result that stops the build."),
) -> None:
    """Let an issued result stand, though its row differs or is gone."""
    call.check_ids_or_all(ids, every)
    from carbonpress.workflows.amend import keep

    events = keep(call.run(), ids or [])
    for issued in events:
        result = issued.summary[call.language]
        call.say("Kept {id} as {no}: {result}", id=issued.id, no=issued.number, result=result)
    last = N_("Commit {folder}.") if events else N_("Nothing to keep.")
    call.say(last, folder=call.content / "register")


@command(app, "content", "archive", "site", "now")
def withdraw(
    call: Call,
    identifier: str = Argument(metavar="ID"),
    reason: str = Option(callback=_one_line, help=_REASON),
) -> None:
    """Withdraw an issued result. Its page stays, and says so."""
    from carbonpress.workflows.amend import withdraw

    issued = withdraw(call.run(), identifier, reason)
    template = N_("Withdrew {number}. Commit {register}, and build.")
    call.say(template, number=issued.number, register=call.content / "register")


@command(app, "content", "archive", "now")
def seal(call: Call, file: Path = Argument(metavar="FILE.pdf")) -> None:
    """Keep a copy that an outside service has sealed, in place of ours."""
    from carbonpress.standards.common.products.product import document_name
    from carbonpress.workflows.amend import seal

    event = seal(call.run(), file)
    for name in event.documents:
        kind = document_name(name.removesuffix("_en"))
        call.say("{file} is now the {document} of {id}.", file=file, document=kind, id=event.id)


@command(app, "content", "archive", "cache", "site", "now")
def pack(
    call: Call,
    to: Path = Option(metavar="FOLDER", help="Where to write. It is confidential."),
    ids: list[str] | None = Argument(None, metavar="ID"),
    every: bool = Option(False, "--all", help="Every result, issued or not."),
    revise: bool = Option(False, "--revise", help="Previews of what a revision would issue."),
) -> None:
    """Make one ZIP for each maker, with its documents, badges, labels and cards."""
    call.check_ids_or_all(ids, every)
    from carbonpress.workflows.pack import pack

    packs = pack(call.run(), ids or [], to, as_revised=revise)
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
    file: Path = Argument(metavar="FILE.pdf"),
    site: str | None = Option(None, help="The publisher's site, as a folder or URL."),
    trust: list[Path] | None = Option(None, help="A certificate to trust; repeatable."),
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
    old: Path = Argument(metavar="OLD_CONTENT"),
    new: Path = Argument(metavar="NEW_CONTENT"),
) -> None:
    """Show who would gain or lose a star, and why."""
    from carbonpress.workflows.diff import as_json, described, diff

    changes = diff(old, new, call.clock(), call.problems)
    if call.json:
        print_json(as_json(changes))
    else:
        for line in described(changes):
            call.say(line)


@command(app, "content", "archive", "now")
def approve(
    call: Call,
    ids: list[str] = Argument(metavar="ID"),
    role: Literal["maker", "reviewer", "approver"] = Option(..., "--as", help="In which role."),
    by: str = Option(callback=_one_line, metavar="NAME", help="The person's name."),
    note: str | None = Option(None, callback=_one_line, help="It is never published."),
    file: Path | None = Option(None, help="A file to keep, such as the signed sheet."),
    objects: bool = Option(False, "--object", help="Record an objection instead."),
    fingerprint: str | None = Option(
        None, help="The signed sheet's. Refuse if the result now has another."
    ),
) -> None:
    """Record who confirmed, reviewed or approved results, exactly as they are now."""
    from carbonpress.workflows.approve import approve
    from carbonpress.workflows.content.consent import objection_in_words, signer_in_words

    records = approve(
        call.run(), ids, role, by, note=note, file=file, objects=objects, fingerprint=fingerprint
    )
    for approval in records:
        said = objection_in_words(approval) if approval.objects else signer_in_words(approval)
        template = N_("Recorded for {id}: {said}. Fingerprint: {fingerprint}")
        call.say(template, id=approval.id, said=said, fingerprint=approval.fingerprint)
    call.say("Commit {folder}.", folder=call.content / "approvals")


@command(app, "content", "archive", "json", "now")
def status(call: Call) -> None:
    """Show each result's stage and its next step. It changes nothing."""
    from carbonpress.workflows.status import statuses

    problems = Problems()
    found = statuses(call.run().read(problems), problems)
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


def _report_unraisable(error: "sys.UnraisableHookArgs") -> None:
    """Press Ctrl-C again if it came during a finaliser or a fork, where Python ignores it."""
    if error.exc_type is KeyboardInterrupt:
        threading.Timer(0.01, interrupt_main).start()
    else:
        sys.__unraisablehook__(error)


def main() -> None:
    sys.unraisablehook = _report_unraisable
    # Windows would redirect output in a code page that lacks characters.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    gc.set_threshold(100_000)  # a catalogue is millions of long-lived objects, and few cycles
    atexit.register(gc.freeze)  # else Python looks through them all once more as it exits
    app(prog_name="carbonpress")
