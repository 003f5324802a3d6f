"""The preview as a WSGI application: the site's files, and what tells an open page of changes."""

import json
from collections.abc import Callable, Iterable
from http import HTTPStatus
from typing import Any

from werkzeug import Request, Response

from carbonpress.core.listing import listed
from carbonpress.core.phrases import Phrase
from carbonpress.core.resources import TEMPLATES
from carbonpress.publishing.hosting import guarded, static_answer
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import messages
from carbonpress.workflows.preview.readings import Reading, Readings, refusals
from carbonpress.workflows.preview.showing import PreviewOptions

# No file of a site is hidden like these.
SCRIPT, STATE = "/.preview/reload.js", "/.preview/state"


class PreviewApp:
    def __init__(self, options_for: Callable[[Request], PreviewOptions]) -> None:
        self._options_for, self.readings = options_for, Readings()

    def address_of(self, options: PreviewOptions) -> str | None:
        """Find the path of the page that the options ask for, and keep the reading for it."""
        return self.readings.current(options).path

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        return guarded(self._answer)(environ, start_response)

    def _answer(self, request: Request) -> Response:
        if request.path == SCRIPT:
            script = (TEMPLATES / "preview" / "reload.js").read_bytes()
            return Response(script, mimetype="text/javascript")
        reading = self.readings.current(self._options_for(request))
        if request.path == STATE:
            state = {"version": reading.version, "problems": _rendered("panel", reading)}
            return Response(json.dumps(state), mimetype="application/json")
        self.readings.give_way()
        with refusals() as reasons:
            if site := reading.site:
                response = static_answer(request, site.files, site.press.addresses.base_path)
                return _reloading(response, reading, request)
        page = _rendered("page", reading, *reasons)
        response = Response(page, HTTPStatus.INTERNAL_SERVER_ERROR, mimetype="text/html")
        return _reloading(response, reading, request)


def _reloading(response: Response, reading: Reading, request: Request) -> Response:
    """Add the script to a page. Nothing else differs from what a build writes."""
    if response.mimetype == "text/html":
        address = f"{request.root_path}{SCRIPT}?version={reading.version}"
        response.data += f'<script type="module" src="{address}"></script>'.encode()
    return response


def _rendered(template: str, reading: Reading, *reasons: Phrase) -> str:
    language, problems = reading.options.language, [*reading.problems, *reading.late]
    errors, warnings = ([e for e in problems if e.severity == s] for s in ("error", "warning"))
    # A refusal that follows from errors only counts them.
    stops = [] if errors else filter(None, (reading.refusal, reading.failure, *reasons))
    context = {
        "errors": [each.said(language) for each in (*listed(errors), *stops)],
        "warnings": [each.said(language) for each in listed(warnings)],
        "warning_count": len(warnings),
        "is_old": bool(reading.refusal and reading.site),
    }
    return render(f"preview/{template}.html", messages(language), context)
