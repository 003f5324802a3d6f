"""Setting the site up, from nothing or from a backup, and changing its settings later."""

import re
from collections.abc import Mapping
from pathlib import PurePosixPath

from flask import Blueprint, render_template, request
from werkzeug import Response

from carbonpress.core.problems import Problems, RefusalError, listed_headers
from carbonpress.desk.files import accept_trial, hash_of, try_files
from carbonpress.desk.state import Job, desk, save_typed, start_job, uploads
from carbonpress.intake.files import MEGABYTE
from carbonpress.register.events import sha256
from carbonpress.workflows.for_desk import backup
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival
from carbonpress.workflows.for_desk.trial import Trial
from carbonpress.workflows.for_desk.writing import CHOICES, SettingsFile, choice_meant, faults_of

pages = Blueprint("settings", __name__)

BACKUP_BYTES = 8_000 * MEGABYTE
_NEEDED = ("publisher", "base_url")
_OPTIONAL = (
    *("title", "publisher_en", "slogan", "colour", "icp", "police_record"),
    *("valid_months", "certificate_no", "report_no", "approved_by", "ignore_columns"),
    *("address", "telephone", "certificate_note", "document_stylesheet"),
    *("not_secret", "font", "timestamp_url"),
)
_PICTURES = ("logo", "seal", "letterhead", "marks")  # only the last takes several


@pages.get("/settings")
def form(given: Mapping[str, str] | None = None, *, is_stale: bool = False) -> str:
    file = SettingsFile(desk.content, problems := Problems())
    first = {name: choice[0] for name, choice in CHOICES.items()}
    values = file.typed | dict(given or {}) if desk.is_set_up else dict(given or first)
    if offered := request.args.getlist("ignore"):  # by the button beside an unknown column
        values["ignore_columns"] = listed_headers([*_items(values, "ignore_columns"), *offered])
    return render_template(
        "settings.html",
        values=values,
        chosen={name: choice_meant(name, values.get(name, "")) for name in CHOICES},
        faults=faults_of(given) if given else {},
        fields={"needed": _NEEDED, "optional": _OPTIONAL},
        pictures={name: _items(values, name) for name in _PICTURES},
        choices=CHOICES,
        problems=problems,
        seen=hash_of(desk.content / SETTINGS),
        is_stale=is_stale,
    )


@pages.post("/settings")
def save() -> Response | tuple[str, int]:
    file = SettingsFile(desk.content, problems := Problems())
    problems.stop_on_errors()
    values = {name: request.form.get(name, "").strip() for name in (*_NEEDED, *_OPTIONAL)}
    for name in CHOICES:
        was, wanted = file.typed.get(name, ""), request.form.get(name, "")
        values[name] = was if choice_meant(name, was) == wanted else wanted
    is_stale = request.form["seen"] != hash_of(desk.content / SETTINGS)
    if is_stale or faults_of(values):
        return form(values, is_stale=is_stale), 409 if is_stale else 400
    places: dict[Arrival, str] = {}
    for name in _PICTURES:
        new = {arrival: _place_of(arrival, name) for arrival in uploads(name)}
        places |= new
        names, unwanted = _items(file.typed, name), request.form.getlist(f"without_{name}")
        kept = [path for path in names if path not in unwanted and (name == "marks" or not new)]
        if new or unwanted:
            values[name] = "; ".join(dict.fromkeys((*kept, *new.values())))
    places[save_typed(SETTINGS, file.changed(values))] = SETTINGS

    def work(job: Job) -> Trial:
        """Save at once, unless there is something to see first."""
        trial = try_files(job, places)
        if trial.errors or trial.effects or trial.old_address:
            job.kind = "trial"
            return trial
        return accept_trial(job, trial)

    return start_job("settings", work)


def _items(values: Mapping[str, str], setting: str) -> list[str]:
    return [name for part in re.split("[;；]", values.get(setting, "")) if (name := part.strip())]


def _place_of(picture: Arrival, setting: str) -> str:
    """Name a picture for its setting. Marks are several, so each is told apart by its bytes."""
    own = f"-{sha256(picture.path.read_bytes())[:8]}" if setting == "marks" else ""
    return f"images/{setting}{own}{PurePosixPath(picture.name).suffix.lower()}"


@pages.post("/restore")
def restore() -> Response:
    request.max_content_length = BACKUP_BYTES
    if not (found := uploads("backup")):
        raise RefusalError("no file was chosen")
    return start_job("restore", lambda _: backup.restore(found[0].path, desk.content, desk.archive))
