"""Approving, issuing, putting off, keeping and withdrawing. Each has a screen first.

The screen's form holds the stamp of the content that it showed, and the workflow refuses any other.
"""

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from typing import Any, cast, get_args

from flask import Blueprint, abort, render_template, request
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.desk.jobs import Job
from carbonpress.desk.state import PASSPHRASE, chosen_site, desk, start_job, time_in, uploads
from carbonpress.portal.articles import round_address
from carbonpress.publishing.zips import file_names
from carbonpress.register.approvals import Role
from carbonpress.register.events import Event
from carbonpress.workflows import amend
from carbonpress.workflows.approve import approve
from carbonpress.workflows.issue import issue, planned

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
    ids, role, by, stamp = _ids(), cast(Role, form["role"]), form["by"], form["stamp"]

    def work(job: Job) -> Sequence[str]:
        run, objects = desk.run(job.problems, stamp), form.get("objects") == "yes"
        approve(run, ids, role, by, note=form.get("note"), file=file, objects=objects)
        return ids

    return start_job("approve", work)


@pages.get("/<any(issue, revise):action>")
def issue_screen(action: str) -> str:
    chosen, problems, events, refusal = _chosen(action), Problems(), [], None
    asks_for_site = chosen["unsure"] or chosen["is_restored"]
    try:
        if (ids := [status.id for status in chosen["chosen"]]) and not asks_for_site:
            events = planned(desk.run(problems, site=chosen_site()), ids, revise=action == "revise")
    except RefusalError as error:
        refusal = error.phrase
    by_id = {event.id: event for event in events}
    return render_template(
        "screens/issue.html", events=by_id, problems=problems, refusal=refusal, **chosen
    )


@pages.post("/<any(issue, revise):action>")
def issuing(action: str) -> Response:
    ids, stamp, site = _ids(), request.form["stamp"], chosen_site()
    issued = partial(
        issue,
        revise=action == "revise",
        own_reasons=dict(zip(ids, request.form.getlist("reason"), strict=False)),
        key=desk.options.key,
        passphrase=request.form.get(PASSPHRASE) or None,
    )
    return start_job("issue", lambda job: issued(desk.run(job.problems, stamp, site), ids))


@pages.get("/postpone")
def postponement_screen() -> str:
    name, to = request.args.get("id"), _new_time()
    stops = (stop for stop in desk.survey().stops if stop.key and stop.key[1] == name)
    typed = next((stop.time for stop in stops if stop.time), None)
    return render_template("screens/postpone.html", to=to, typed_time=typed, **_chosen("postpone"))


@pages.post("/postpone")
def postponing() -> Response:
    name, to, stamp = request.form["id"], time_in(request.form["to"]), request.form["stamp"]
    return start_job(
        "postpone", lambda job: (amend.postpone(desk.run(job.problems, stamp), name, to), to)
    )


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
        return name, to, amend.postpone_round(desk.run(job.problems, stamp), name, to)

    return start_job("postpone_round", work, about=[name])


@pages.get("/keep")
def keeping_screen() -> str:
    return render_template("screens/keep.html", **_chosen("keep"))


@pages.post("/keep")
def keeping() -> Response:
    ids, stamp = _ids(), request.form["stamp"]
    return start_job("keep", lambda job: amend.keep(desk.run(job.problems, stamp), ids))


@pages.get("/withdraw")
def withdrawal_screen() -> str:
    return render_template("screens/withdraw.html", **_chosen("withdraw"))


@pages.post("/withdraw")
def withdrawing() -> Response:
    name, reason, stamp = (request.form[field] for field in ("id", "reason", "stamp"))
    site = chosen_site()
    return start_job(
        "withdraw", lambda job: amend.withdraw(desk.run(job.problems, stamp, site), name, reason)
    )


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
