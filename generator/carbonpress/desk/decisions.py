"""Approving, issuing, putting off, keeping and withdrawing. Each has a screen first.

The screen's form holds the stamp of the content that it showed, and the workflow refuses any other.
"""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Any, cast, get_args

from flask import Blueprint, abort, render_template, request
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.desk.jobs import Job
from carbonpress.desk.state import PASSPHRASE, chosen_site, desk, start_job, time_in, uploads
from carbonpress.portal.articles import round_address
from carbonpress.publishing.zips import file_names
from carbonpress.register.events import Event
from carbonpress.workflows.amend import Amender
from carbonpress.workflows.approve import ApproveOptions, Role, approve
from carbonpress.workflows.issue import IssueOptions, issue, planned

pages = Blueprint("decisions", __name__)


@pages.get("/approve")
def approval_screen() -> str:
    return render_template("screens/approve.html", roles=get_args(Role), **_chosen("approve"))


@pages.post("/approve")
def approving() -> Response:
    form, file = request.form, None
    if form["role"] not in get_args(Role):
        abort(400)
    for arrival in uploads("file"):
        file = arrival.path.rename(arrival.path.with_name(file_names({"": arrival.name})[""]))
    options = ApproveOptions(
        ids=_ids(),
        role=cast(Role, form["role"]),
        by=form["by"],
        content=desk.content,
        archive=desk.archive,
        now=desk.clock(),
        note=form.get("note") or None,
        file=file,
        objects=form.get("objects") == "yes",
        stamp=form["stamp"],
    )

    def work(job: Job) -> Sequence[str]:
        approve(options, job.problems)
        return options.ids

    return start_job("approve", work)


@pages.get("/<any(issue, revise):action>")
def issue_screen(action: str) -> str:
    chosen, problems, events, refusal = _chosen(action), Problems(), [], None
    asks_for_site = chosen["unsure"] or chosen["is_restored"]
    try:
        if (ids := [status.id for status in chosen["chosen"]]) and not asks_for_site:
            events = planned(_issue_options(action, ids), problems)
    except RefusalError as error:
        refusal = error.phrase
    by_id = {event.id: event for event in events}
    return render_template(
        "screens/issue.html", events=by_id, problems=problems, refusal=refusal, **chosen
    )


@pages.post("/<any(issue, revise):action>")
def issuing(action: str) -> Response:
    options = replace(
        _issue_options(action, _ids()),
        own_reasons=dict(zip(_ids(), request.form.getlist("reason"), strict=False)),
        passphrase=request.form.get(PASSPHRASE) or None,
        stamp=request.form["stamp"],
    )
    return start_job("issue", lambda job: issue(replace(options, now=desk.clock()), job.problems))


@pages.get("/postpone")
def postponement_screen() -> str:
    name, to = request.args.get("id"), _new_time()
    stops = (stop for stop in desk.survey().stops if stop.key and stop.key[1] == name)
    typed = next((stop.time for stop in stops if stop.time), None)
    return render_template("screens/postpone.html", to=to, typed_time=typed, **_chosen("postpone"))


@pages.post("/postpone")
def postponing() -> Response:
    name, to, stamp = request.form["id"], time_in(request.form["to"]), request.form["stamp"]
    return start_job("postpone", lambda job: (_amender(job, stamp).postpone(name, to), to))


@pages.get("/postpone-round")
def round_screen() -> str:
    survey, name = desk.survey(), request.args["round"]
    address, statuses = round_address(name), survey.statuses.values()
    return render_template(
        "screens/postpone_round.html",
        name=name,
        release=survey.catalogue.rounds.get(address) or abort(404),
        to=_new_time(),
        stamp=survey.stamp,
        results=[status for status in statuses if round_address(status.round or "") == address],
    )


@pages.post("/postpone-round")
def postponing_round() -> Response:
    name, to, stamp = request.form["round"], time_in(request.form["to"]), request.form["stamp"]

    def work(job: Job) -> tuple[str, datetime, list[Event]]:
        return name, to, _amender(job, stamp).postpone_round(name, to)

    return start_job("postpone_round", work, about=[name])


@pages.get("/keep")
def keeping_screen() -> str:
    return render_template("screens/keep.html", **_chosen("keep"))


@pages.post("/keep")
def keeping() -> Response:
    ids, stamp = _ids(), request.form["stamp"]
    return start_job("keep", lambda job: _amender(job, stamp).keep(ids))


@pages.get("/withdraw")
def withdrawal_screen() -> str:
    return render_template("screens/withdraw.html", **_chosen("withdraw"))


@pages.post("/withdraw")
def withdrawing() -> Response:
    name, reason, stamp = (request.form[field] for field in ("id", "reason", "stamp"))
    site = chosen_site()
    return start_job("withdraw", lambda job: _amender(job, stamp).withdraw(name, reason, site))


def _chosen(action: str) -> dict[str, Any]:
    """Sort the ticked results into those that this can be done to, and the others."""
    survey, ids = desk.survey(), dict.fromkeys(request.args.getlist("id"))
    ticked = [survey.statuses.get(name) or abort(404) for name in ids]
    chosen = [status for status in ticked if action in status.actions]
    ended = chosen if action in ("revise", "withdraw") and not chosen_site() else []
    site = survey.catalogue.site
    is_restored = action in ("issue", "revise") and site.must_be_named
    return {
        "action": action,
        "is_restored": is_restored and bool(chosen) and not chosen_site(),
        "stamp": survey.stamp,
        "chosen": chosen,
        "unsure": [
            status for status in ended if status.history and site.cannot_tell(status.history)
        ],
        "passed_over": [status for status in ticked if action not in status.actions],
    }


def _new_time() -> datetime | None:
    return time_in(request.args["to"]) if request.args.get("to") else None


def _ids() -> list[str]:
    """Give the form's ids. To a workflow, none would mean every result."""
    return request.form.getlist("id") or abort(400)


def _issue_options(action: str, ids: list[str]) -> IssueOptions:
    given = desk.options
    return IssueOptions(
        ids,
        desk.content,
        desk.archive,
        desk.clock(),
        revise=action == "revise",
        key=given.key,
        cache=given.cache,
        site=chosen_site(),
    )


def _amender(job: Job, stamp: str) -> Amender:
    return Amender(desk.content, desk.archive, desk.clock(), job.problems, stamp)
