"""What the desk writes from its forms: settings, a round, and confirmed figures."""

import csv
import io
import math
from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path

import yaml

from carbonpress.core.problems import Origin, Phrase, Place, Problems, phrase
from carbonpress.core.release import beijing_day, beijing_minute
from carbonpress.intake.columns import read_record, schema_of
from carbonpress.intake.files import read_text
from carbonpress.intake.project import Settings
from carbonpress.intake.sheets import text_cell
from carbonpress.intake.values import ExpectedError, typed_line
from carbonpress.intake.yaml_files import Setting, listed, read_yaml
from carbonpress.portal.articles import FrontMatter, read_front_matter
from carbonpress.publishing.markdown import split_title
from carbonpress.workflows.for_desk.placing import SETTINGS
from carbonpress.workflows.status import Status

# A new project starts with the first of each. An empty value leaves the setting out.
CHOICES = {"publish": ("issued-only", "all", ""), "require_approval": ("yes", "")}


def round_fields(text: str, now: datetime) -> dict[str, str] | None:
    """Give a round's file as the fields of its form. None if its settings cannot be read."""
    front, body = read_front_matter(text, Place(""), now, problems := Problems())
    if front is None or problems.has_errors:
        return None
    heading, rest = split_title(body)
    time = beijing_minute(front.publish_at) if front.publish_at else ""
    return {
        "title": front.title or heading or "",
        "publish_at": time.replace(" ", "T"),
        "draft": "yes" if front.draft else "",
        "order": "" if front.order == FrontMatter.order else str(front.order),
        "text": (body if front.title else rest).lstrip("\n"),
    }


def round_text(fields: Mapping[str, str]) -> str:
    names = ("title", "publish_at", "draft", "order")
    settings = {name: value for name in names if (value := fields.get(name, "").strip())}
    front = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False, width=math.inf)
    return f"---\n{front}---\n{fields['text']}"


def confirmed_table(status: Status, figures: Sequence[str], by: str, now: datetime) -> str:
    cells = {
        "编号": status.id,
        "已核实": "; ".join(figures),
        "核实对象": f"{status.maker} {status.name}",
        "核实人": typed_line(phrase("the name"), by),
        "核实日期": beijing_day(now),
    }
    csv.writer(text := io.StringIO()).writerows([cells, cells.values()])
    return f"\ufeff{text.getvalue()}"  # Excel needs the mark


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


def choice_meant(name: str, typed: str) -> str:
    """Give the choice that a setting means, however it was spelt: 是 means yes."""
    parse = schema_of(Settings).columns[name].parse
    try:
        return next(
            (value for value in CHOICES[name] if value and parse(value) == parse(typed)), ""
        )
    except ExpectedError:
        return ""


def faults_of(values: Mapping[str, str]) -> dict[str, Phrase]:
    """Say what is wrong with each of these settings, by its name."""
    problems, place = Problems(), Place(SETTINGS)
    origin = Origin(place, {name: place._replace(heading=name) for name in values})
    cells = {name: text_cell(text) for name, text in values.items()}
    read_record(Settings, cells, origin, problems)
    errors = (problem for problem in problems if problem.severity == "error")
    return {error.place.heading or "": error.message for error in errors}
