"""The commands that record approval, and tell where each result stands."""

from collections import Counter
from enum import Enum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from typer import Argument, Option

from carbonpress.cli.issuing import one_line
from carbonpress.cli.options import Call, command
from carbonpress.cli.terminal import print_json, table_lines
from carbonpress.core.jsonfile import to_json
from carbonpress.core.listing import listed
from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems

if TYPE_CHECKING:
    from carbonpress.workflows.status import Status

app = typer.Typer()

_RECORDED = {
    "maker": N_("{name} confirmed {id} for its maker. Fingerprint: {fingerprint}"),
    "reviewer": N_("{name} reviewed {id}. Fingerprint: {fingerprint}"),
    "approver": N_("{name} approved {id}. Fingerprint: {fingerprint}"),
}
_OBJECTED = N_("{name} objects to {id}. Fingerprint: {fingerprint}")
_HEADERS = (N_("Id"), N_("Name"), N_("Stage"), N_("On the site"), N_("Next step"))


class Role(str, Enum):
    maker = "maker"
    reviewer = "reviewer"
    approver = "approver"


@command(app, "content", "archive", "now")
def approve(
    call: Call,
    ids: Annotated[list[str], Argument(metavar="ID")],
    role: Annotated[Role, Option("--as", help="In which role.")],
    by: Annotated[str, Option(callback=one_line, metavar="NAME", help="The person's name.")],
    note: Annotated[str | None, Option(callback=one_line, help="It is never published.")] = None,
    file: Annotated[Path | None, Option(help="A file to keep, such as the signed sheet.")] = None,
    objects: Annotated[bool, Option("--object", help="Record an objection instead.")] = False,
    fingerprint: Annotated[
        str | None, Option(help="The signed sheet's. Refuse if the result now has another.")
    ] = None,
) -> None:
    """Record who confirmed, reviewed or approved results, exactly as they are now."""
    from carbonpress.workflows.approve import ApproveOptions, approve

    where = (call.content, call.archive, call.clock())
    options = ApproveOptions(ids, role.value, by, *where, note, file, objects, fingerprint)
    for each in approve(options, call.problems):
        template = _OBJECTED if each.objects else _RECORDED[each.role]
        call.say(template, name=each.by, id=each.id, fingerprint=each.fingerprint)
    call.say("Commit {approvals}.", approvals=call.content / "approvals")


@command(app, "content", "archive", "json", "now")
def status(call: Call) -> None:
    """Show each result's stage and its next step. It changes nothing."""
    from carbonpress.workflows.content.catalogue import read_catalogue
    from carbonpress.workflows.status import statuses

    problems = Problems()
    found = statuses(read_catalogue(call.content, call.clock(), problems, call.archive), problems)
    faults = [
        *(e for e in problems if e.severity == "error"),
        *(e for s in found for e in s.faults),
    ]
    for line in listed(dict.fromkeys(faults)):
        call.note(line)
    if call.json:
        print_json(to_json(results=[each.as_json() for each in found]))
    elif found:
        _print_statuses(found, call.language)


def _print_statuses(found: "list[Status]", language: str) -> None:
    from carbonpress.workflows.status import LIVE_FROM_ITS_ROW, STAGES

    def said(text: str | Phrase) -> str:
        return phrase(text).said(language)

    def cells(each: "Status") -> list[str]:
        shown = N_("from its row") if LIVE_FROM_ITS_ROW in each.details else N_("yes")
        words = (STAGES[each.stage], shown if each.is_public else N_("no"))
        return [
            each.id,
            f"{each.maker} {each.name}".strip(),
            *map(said, words),
            said(each.next_step),
        ]

    header, *lines = table_lines([list(map(said, _HEADERS)), *map(cells, found)], len(_HEADERS))
    print(header.rstrip())
    for line, each in zip(lines, found, strict=True):
        told = (*each.paperwork.sentences, *each.details)
        details = (f"    - {said(e)}" for e in told if e != LIVE_FROM_ITS_ROW)
        print(line.rstrip(), *details, sep="\n")
    counts = Counter(each.stage for each in found)
    print("\n" + " · ".join(f"{said(e)} {counts[key]}" for key, e in STAGES.items() if counts[key]))
