"""Setting the site up, from nothing or from a backup, and changing its settings later."""

import math
import re
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

import yaml
from flask import Blueprint, render_template, request
from werkzeug import Response

from carbonpress.core.problems import Origin, Phrase, Place, Problems, RefusalError, listed_headers
from carbonpress.desk.files import hash_of, try_files
from carbonpress.desk.state import Job, desk, save_typed, start_job, uploads
from carbonpress.intake.columns import read_record, schema_of
from carbonpress.intake.files import MEGABYTE, read_text
from carbonpress.intake.project import Settings
from carbonpress.intake.sheets import text_cell
from carbonpress.intake.values import ExpectedError
from carbonpress.intake.yaml_files import Setting, listed, read_yaml
from carbonpress.register.events import sha256
from carbonpress.workflows.for_desk import backup
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival
from carbonpress.workflows.for_desk.trial import Trial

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
# A new project starts with the first of each. An empty value leaves the setting out.
_CHOICES = {"publish": ("issued-only", "all", ""), "require_approval": ("yes", "")}


class SettingsFile:
    def __init__(self, content: Path, problems: Problems) -> None:
        path = content / SETTINGS
        self.text = (read_text(path, problems, may_be_empty=True) or "") if path.exists() else ""
        found = read_yaml(self.text, Place(str(path)), problems) or []
        named = ((schema_of(Settings).field_for(setting.key), setting) for setting in found)
        self._settings: dict[str, Setting] = {name: setting for name, setting in named if name}

    @property
    def typed(self) -> dict[str, str]:
        """Each setting as it was typed, by its English name."""
        return {name: listed(setting.node).text for name, setting in self._settings.items()}

    def changed(self, values: Mapping[str, str]) -> str:
        """Give the file's text with these values. An empty one takes its setting out."""
        lines, typed = [f"{line}\n" for line in self.text.splitlines()], self.typed
        for name, value in values.items():
            if value == typed.get(name, ""):
                continue
            old = self._settings.get(name)
            pair = {old.key if old else name: value}
            line = yaml.safe_dump(pair, allow_unicode=True, width=math.inf) if value else ""
            if old and old.place.line:
                first, end = old.place.line - 1, old.node.end_mark
                count = max(end.line + bool(end.column) - first, 1)
                lines[first : first + count] = [line, *[""] * (count - 1)]
            else:
                lines.append(line)
        return "".join(lines)


def _choice_meant(name: str, typed: str) -> str:
    """Give the choice that a setting means, however it was spelt: 是 means yes."""
    parse = schema_of(Settings).columns[name].parse
    try:
        return {parse(choice): choice for choice in _CHOICES[name] if choice}.get(parse(typed), "")
    except ExpectedError:
        return ""


def _faults_of(values: Mapping[str, str]) -> dict[str, Phrase]:
    """Say what is wrong with each of these settings, by its name."""
    problems, place = Problems(), Place(SETTINGS)
    origin = Origin(place, {name: place._replace(heading=name) for name in values})
    cells = {name: text_cell(text) for name, text in values.items()}
    read_record(Settings, cells, origin, problems)
    errors = (problem for problem in problems if problem.severity == "error")
    return {error.place.heading or "": error.message for error in errors}


@pages.get("/settings")
def form(given: Mapping[str, str] | None = None, *, is_stale: bool = False) -> str:
    file = SettingsFile(desk.content, problems := Problems())
    first = {name: choice[0] for name, choice in _CHOICES.items()}
    values = file.typed | dict(given or {}) if desk.is_set_up else dict(given or first)
    if offered := request.args.getlist("ignore"):  # by the button beside an unknown column
        values["ignore_columns"] = listed_headers([*_items(values, "ignore_columns"), *offered])
    return render_template(
        "settings.html",
        values=values,
        chosen={name: _choice_meant(name, values.get(name, "")) for name in _CHOICES},
        faults=_faults_of(given) if given else {},
        fields={"needed": _NEEDED, "optional": _OPTIONAL},
        pictures={name: _items(values, name) for name in _PICTURES},
        choices=_CHOICES,
        problems=problems,
        seen=hash_of(desk.content / SETTINGS),
        is_stale=is_stale,
    )


@pages.post("/settings")
def save() -> Response | tuple[str, int]:
    file = SettingsFile(desk.content, problems := Problems())
    problems.stop_on_errors()
    values = {name: request.form.get(name, "").strip() for name in (*_NEEDED, *_OPTIONAL)}
    for name in _CHOICES:
        was, wanted = file.typed.get(name, ""), request.form.get(name, "")
        values[name] = was if _choice_meant(name, was) == wanted else wanted
    is_stale = request.form["seen"] != hash_of(desk.content / SETTINGS)
    if is_stale or _faults_of(values):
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
        return trial.receive(desk.run(job.problems))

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
