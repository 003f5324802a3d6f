"""The board of all results, each result's own page, and the decisions on them.

The screen's form holds the stamp of the content that it showed, and the workflow refuses any other.
"""

from collections import Counter
from collections.abc import Mapping
from datetime import datetime
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import cast, get_args

from flask import Blueprint, abort, g, render_template, request, send_file
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.desk.state import PASSPHRASE, Job, chosen_site, desk, start_job, time_in, uploads
from carbonpress.portal.articles import round_address
from carbonpress.publishing.messages import messages
from carbonpress.publishing.zips import file_names
from carbonpress.register.approvals import Role
from carbonpress.workflows import amend
from carbonpress.workflows.approve import approve
from carbonpress.workflows.explain import explained
from carbonpress.workflows.issue import issue, planned
from carbonpress.workflows.status import STAGES, Status

pages = Blueprint("results", __name__)

_ON_A_PAGE = 200
# Each decision, and its screen in templates/desk/screens.
_SCREENS = {
    "approve": "approve",
    "issue": "issue",
    "revise": "issue",
    "postpone": "postpone",
    "postpone_round": "postpone",
    "keep": "base",
    "withdraw": "withdraw",
}
_ADDRESS = f"/<any({', '.join(_SCREENS)}):action>"
_GIVE_A_NUMBER = ("issue", "revise")
_END_A_VERSION = ("revise", "withdraw")


@pages.get("/")
def board() -> str:
    survey, asked = desk.survey(), request.args
    every = sorted(survey.statuses.values(), key=lambda status: list(STAGES).index(status.stage))
    of_any_stage = [status for status in every if _is_wanted(status, asked)]
    found = [status for status in of_any_stage if asked.get("stage", "") in ("", status.stage)]
    start = max(asked.get("start", 0, int), 0)
    return render_template(
        "board.html",
        every=every,
        counts=Counter(status.stage for status in of_any_stage),
        shown=found[start : start + _ON_A_PAGE],
        starts=range(0, len(found), _ON_A_PAGE),
        start=start,
        asked={name: asked.get(name) or None for name in ("stage", "round", "maker", "q")},
        survey=survey,
        warnings=survey.problems.count("warning"),
    )


@pages.get("/result")
def result() -> str:
    status = desk.status(request.args["id"])
    row = desk.survey().catalogue.scored((status.standard, status.id))
    events = [event.event for event in status.history.events] if status.history else []
    return render_template(
        "result.html",
        status=status,
        stamp=desk.survey().stamp,
        steps=explained(status.standard, row, messages(g.language)) if row else None,
        records=sorted([*status.approvals, *events], key=attrgetter("at"))[::-1],
    )


@pages.get("/result/evidence")
def evidence() -> Response:
    """Send the file that was recorded with an approval."""
    approvals = dict(enumerate(desk.status(request.args["id"]).approvals))
    approval = approvals.get(request.args.get("n", -1, int))
    if not (approval and approval.file and approval.attached):
        abort(404)
    return send_file(approval.file, as_attachment=True, download_name=approval.attached.name)


def _is_wanted(status: Status, asked: Mapping[str, str]) -> bool:
    names = f"{status.id} {status.maker} {status.name} {status.number or ''}".casefold()
    return (
        asked.get("round", "") in ("", status.round)
        and asked.get("maker", "") in ("", status.maker)
        and all(word in names for word in asked.get("q", "").casefold().split())
    )


@pages.get(_ADDRESS)
def screen(action: str) -> str:
    """Show what a decision would do, once any question that it depends on is answered."""
    survey, name = desk.survey(), _SCREENS[action]
    chosen, others = _results_for(action)
    page = partial(
        render_template, action=action, stamp=survey.stamp, chosen=chosen, passed_over=others
    )
    if not chosen and action != "postpone_round":
        return page("screens/base.html")
    site = None if chosen_site() else survey.catalogue.site  # the last build, if no other is named
    if site and action in _GIVE_A_NUMBER and site.must_be_named:
        return page("screens/ask_site.html", unsure=[])
    if site and action in _END_A_VERSION:
        issued = ((status.name, status.history) for status in chosen if status.history)
        if unsure := [title for title, history in issued if site.cannot_tell(history)]:
            return page("screens/ask_site.html", unsure=unsure)
    if name == "postpone":
        if request.args.get("to"):
            return page("screens/postpone.html", to=time_in(request.args["to"]))
        due, suggested = _times_for(chosen)
        return page("screens/ask_time.html", due=due, suggested=suggested)
    if name == "issue":
        run = desk.run(problems := Problems(), site=chosen_site())
        try:
            events = planned(run, [status.id for status in chosen], revise=action == "revise")
        except RefusalError as error:
            return page("screens/issue.html", problems=problems, refusal=error.phrase)
        by_id = {event.id: event for event in events}
        return page("screens/issue.html", problems=problems, events=by_id)
    return page(f"screens/{name}.html", roles=get_args(Role))


@pages.post(_ADDRESS)
def decide(action: str) -> Response:
    form, file = request.form, _attached_file()
    ids, stamp = form.getlist("id"), form["stamp"]
    if not ids and action != "postpone_round":  # to a workflow, none would mean every result
        abort(400)
    if action == "approve" and form["role"] not in get_args(Role):
        abort(400)
    site = chosen_site() if action in _GIVE_A_NUMBER + _END_A_VERSION else None

    def work(job: Job) -> None:
        run = desk.run(job.problems, stamp, site)
        match action:
            case "approve":
                role, note = cast(Role, form["role"]), form.get("note")
                objects = form.get("objects") == "yes"
                approve(run, ids, role, form["by"], note=note, file=file, objects=objects)
            case "issue" | "revise":
                issue(
                    run,
                    ids,
                    revise=action == "revise",
                    own_reasons=dict(zip(ids, form.getlist("reason"), strict=False)),
                    key=desk.key,
                    passphrase=form.get(PASSPHRASE) or None,
                )
            case "postpone":
                amend.postpone(run, ids[0], time_in(form["to"]))
            case "postpone_round":
                amend.postpone_round(run, form["round"], time_in(form["to"]))
            case "keep":
                amend.keep(run, ids)
            case "withdraw":
                amend.withdraw(run, ids[0], form["reason"])

    return start_job(action, work)


def _results_for(action: str) -> tuple[list[Status], list[Status]]:
    """Give the results that a decision is for, and the ticked ones that it cannot be for."""
    if action == "postpone_round":
        address, every = round_address(request.args["round"]), desk.survey().statuses.values()
        return [status for status in every if round_address(status.round or "") == address], []
    if not (ticked := [*map(desk.status, dict.fromkeys(request.args.getlist("id")))]):
        raise RefusalError("nothing was ticked")
    chosen = [status for status in ticked if action in status.actions]
    return chosen, [status for status in ticked if action not in status.actions]


def _times_for(chosen: list[Status]) -> tuple[datetime | None, datetime | None]:
    """Give the time that a round or a result has now, and the one that its file asks for."""
    survey = desk.survey()
    if name := request.args.get("round"):
        release = survey.catalogue.rounds.get(round_address(name)) or abort(404)
        return release.publish_at, release.publish_at
    key = chosen[0].standard, chosen[0].id
    typed = (stop.time for stop in survey.stops if stop.key == key and stop.time)
    return chosen[0].due, next(typed, None)


def _attached_file() -> Path | None:
    """Save the form's file under its own name, which the approval keeps."""
    for arrival in uploads("file"):
        return arrival.path.rename(arrival.path.with_name(file_names({"": arrival.name})[""]))
    return None
