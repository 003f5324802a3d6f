"""The board of all results, and each result's own page."""

from collections import Counter
from collections.abc import Mapping
from operator import attrgetter

from flask import Blueprint, Response, abort, g, render_template, request, send_file

from carbonpress.desk.state import desk, status_named
from carbonpress.publishing.messages import messages
from carbonpress.workflows.explain import explained
from carbonpress.workflows.status import STAGES, Status

pages = Blueprint("results", __name__)

_ON_A_PAGE = 200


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
    status = status_named(request.args["id"])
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
    approvals = dict(enumerate(status_named(request.args["id"]).approvals))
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
