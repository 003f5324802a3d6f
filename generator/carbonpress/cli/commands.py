"""The commands. Each imports its workflow late, so that --help answers at once."""

import gc
import signal
import threading
import time
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from carbonpress import __version__
from carbonpress.cli import issuing
from carbonpress.cli.options import Call, command, parsed
from carbonpress.cli.terminal import print_json, print_steps, table_lines, use_utf8
from carbonpress.core.problems import N_, phrase

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
_Port = Annotated[int, Option(min=0, max=65535, help="0 takes any free one.")]


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"carbonpress {__version__}")
        raise typer.Exit


def _site_address(context: typer.Context, text: str | None) -> str | None:
    from carbonpress.intake.project import site_address

    return parsed(context, site_address, text)


@app.callback()
def _root(
    version: Annotated[
        bool, Option("--version", callback=_print_version, help="Show the version.")
    ] = False,
) -> None:
    """From C-AHI test results to a star-rating site, certificates and footprint reports."""


@command(app)
def init(
    call: Call,
    folder: Annotated[Path, Argument(metavar="DIR")],
    empty: Annotated[bool, Option("--empty", help="Leave out the sample.")] = False,
    upgrade: Annotated[
        bool, Option("--upgrade", help="Pin an existing project to this carbonpress.")
    ] = False,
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
    out: Annotated[Path, Option(help="The public site.")] = Path("site"),
    reports: Annotated[Path, Option(help="The confidential reports.")] = Path("reports"),
    base_url: Annotated[
        str | None,
        Option(callback=_site_address, metavar="URL", help="Use instead of base_url in site.yaml."),
    ] = None,
    jobs: Annotated[int | None, Option(min=1, help="Processes; else one a core.")] = None,
    public_only: Annotated[
        bool, Option("--public-only", help="Make and cache nothing confidential.")
    ] = False,
    scheduler: Annotated[
        str | None, Option(metavar="ADDRESS", help="Render documents on this Dask cluster.")
    ] = None,
    deployed: Annotated[
        Path | None,
        Option(metavar="FILE", help="List what to purge since this recorded deployment."),
    ] = None,
) -> None:
    """Build the site, the certificates and the reports."""
    from carbonpress.workflows.build import BuildOptions, build

    options = BuildOptions(
        content=call.content,
        out=out,
        reports=None if public_only else reports,
        now=call.clock(),
        base_url=base_url,
        jobs=jobs,
        with_pdfs=not call.no_pdf,
        cache=call.cache,
        archive=call.archive,
        scheduler=scheduler,
        deployed=deployed,
        site=call.site,
    )
    for line in build(options, call.problems).lines():
        call.say(line)


@command(app, "content", "archive", "now", "strict")
def check(
    call: Call,
    marked: Annotated[
        Path | None, Option(help="Write copies of faulty tables here, with their cells marked.")
    ] = None,
) -> None:
    """Report every problem in the content, and list the words that lack English."""
    from carbonpress.workflows.build import paperwork_lines, release_lines
    from carbonpress.workflows.check import check, write_lacking

    catalogue = check(call.content, call.clock(), call.problems, call.archive)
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
    file: Annotated[Path, Argument(metavar="FILE.xlsx")],
    kind: Annotated[
        str, Option(help="inventory is annex AA, for a maker. A wrong kind lists them all.")
    ] = "inventory",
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
    port: _Port = 8000,
    unissued: Annotated[
        bool, Option("--unissued", help="Also show what awaits issue, marked as a preview.")
    ] = False,
) -> None:
    """Preview the site on this computer. An open page follows each saved change."""
    from carbonpress.workflows.preview.site import PreviewOptions
    from carbonpress.workflows.serve import serve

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
    port: _Port = 0,
    no_browser: Annotated[bool, Option("--no-browser", help="Only print the address.")] = False,
    key: issuing.KeyFile = None,
) -> None:
    """Open the desk, where staff do a whole season's work in a browser."""
    import webbrowser

    from carbonpress.desk.server import opened
    from carbonpress.desk.state import DeskOptions

    language = None if call.language_source == "DEFAULT" else call.language
    folders = (call.content, call.archive, call.cache)
    options = DeskOptions(*folders, call.site, key, call.now, language)
    # Closing its window is Ctrl-C too, so that a job ends whole and no download is left behind.
    for name in {"SIGTERM", "SIGHUP"} & set(dir(signal)):
        signal.signal(getattr(signal, name), signal.default_int_handler)
    with opened(options, port) as (url, _):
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
    table: Annotated[Path, Argument(metavar="FILE")],
    method: Annotated[str, Option(help="The standard. A wrong one lists them all.")] = "cahi",
    content: Annotated[
        Path | None, Option(help="Where its paths start; else its project, or its folder.")
    ] = None,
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
def explain(call: Call, identifier: Annotated[str, Argument(metavar="ID")]) -> None:
    """Trace one result from its stars down to activity × factor."""
    from carbonpress.workflows.explain import explain

    print_steps(explain(identifier, call.content, call.clock(), call.problems, call.language))


@command(app, "content", "archive", "now")
def export(
    call: Call,
    identifier: Annotated[str, Argument(metavar="ID")],
    form: Annotated[str, Option("--format", help="Catena-X PCF 9.0.0.")] = "catena-x",
) -> None:
    """Print a car's or tyre's cradle-to-gate footprint as JSON, for a customer."""
    from carbonpress.workflows.export import export

    call.check_choice("--format", form, ["catena-x"])
    text = export(identifier, call.content, call.archive, call.clock(), call.problems)
    print_json(text, in_ascii=True)


app.add_typer(issuing.app)


def main() -> None:
    use_utf8()
    gc.set_threshold(100_000)  # a catalogue is millions of long-lived objects, and few cycles
    app(prog_name="carbonpress")
