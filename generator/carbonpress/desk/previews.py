"""The way to the site's preview, for one result or at one time."""

from urllib.parse import parse_qsl, urlencode

from flask import Blueprint, current_app, redirect, request
from werkzeug import Response

from carbonpress.core.problems import RefusalError
from carbonpress.desk.asking import desk, language, time_in
from carbonpress.desk.state import Desk
from carbonpress.workflows.preview.showing import PreviewOptions

pages = Blueprint("previews", __name__)


@pages.get("/preview")
def opening() -> Response:
    wanted = {name: request.args.get(name, "") for name in ("result", "at", "unissued")}
    query = urlencode(wanted | {"language": language()})
    address = current_app.extensions["preview"].address_of(preview_options(desk, query))
    if address is None:
        raise RefusalError("this result has no page to show")
    desk.previewed = query
    return redirect(f"{origin()}/{desk.preview_token}{address}")


def origin() -> str:
    return f"http://{request.host.rpartition(':')[0]}:{desk.preview_port}"


def preview_options(state: Desk, query: str) -> PreviewOptions:
    wanted = dict(parse_qsl(query))
    return PreviewOptions(
        state.content,
        state.archive,
        state.options.cache,
        now=time_in(wanted["at"]) if "at" in wanted else state.options.now,
        unissued="unissued" in wanted,
        result=wanted.get("result"),
        language="en" if wanted.get("language") == "en" else "zh",
    )
