"""The files that the desk writes from its forms: a round, and a table of confirmed figures."""

import csv
import io
import math
from collections.abc import Mapping, Sequence
from datetime import datetime

import yaml

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Place, Problems
from carbonpress.core.release import beijing_day, beijing_minute
from carbonpress.intake.typed import typed_line
from carbonpress.portal.articles import FrontMatter, read_front_matter
from carbonpress.publishing.markdown import split_title


def round_fields(text: str, now: datetime) -> dict[str, str] | None:
    """Give a round's file as the fields of its form. None if its settings cannot be read."""
    front, body = read_front_matter(text, Place(""), now, problems := Problems())
    if front is None or problems.has_errors:
        return None
    heading, rest = split_title(body)
    return {
        "title": front.title or heading or "",
        "publish_at": beijing_minute(front.publish_at).replace(" ", "T")
        if front.publish_at
        else "",
        "draft": "yes" if front.draft else "",
        "order": "" if front.order == FrontMatter.order else str(front.order),
        "text": (body if front.title else rest).lstrip("\n"),
    }


def round_text(fields: Mapping[str, str]) -> str:
    names = ("title", "publish_at", "draft", "order")
    settings = {name: value for name in names if (value := fields.get(name, "").strip())}
    front = yaml.safe_dump(settings, allow_unicode=True, sort_keys=False, width=math.inf)
    return f"---\n{front}---\n{fields['text']}"


def confirmed_table(identifier: str, figures: Sequence[str], by: str, now: datetime) -> str:
    row = identifier, "; ".join(figures), typed_line(phrase("the name"), by), beijing_day(now)
    csv.writer(text := io.StringIO()).writerows([("编号", "已核实", "核实人", "核实日期"), row])
    return f"\ufeff{text.getvalue()}"  # Excel needs the mark
