"""Read content/documents: the publisher's own notice page for its reports."""

import re
from pathlib import Path

from markupsafe import Markup

from carbonpress.core.phrases import N_
from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import Place, Problems
from carbonpress.intake.folders import files_below, named_file
from carbonpress.intake.project import Notice, Project
from carbonpress.intake.text_files import read_text
from carbonpress.publishing.markdown import render_markdown, split_title
from carbonpress.publishing.messages import messages

NOTICES = {"notice.md": "zh", "notice.en.md": "en"}  # each file's language


def read_notices(project: Project, problems: Problems) -> dict[str, Notice]:
    """Give the notices by language. Our default never stands in for the house's own terms."""
    folder, notices = project.content / "documents", {}
    for path in files_below(folder, problems):
        name, place = path.relative_to(folder).as_posix(), Place(str(path))
        if name not in NOTICES:
            if path.suffix.lower() not in (".css", *PICTURE_SUFFIXES):  # which settings may name
                template = N_("is not read. Name it notice.md or notice.en.md, or move it out")
                problems.error(place, template)
        elif named_file(project.content, f"documents/{name}", place, problems) and (
            text := read_text(path, problems)
        ):
            notices[NOTICES[name]] = _notice(path, text, problems)
    return ({"en": notices["zh"]} if "zh" in notices else {}) | notices


def default_notice(name: str) -> str:
    """Give our notice as Markdown, for a house to start from. Any other file starts empty."""
    if not (language := NOTICES.get(name.removeprefix("documents/"))):
        return ""
    t = messages(language)
    terms = enumerate(t.under("doc.notice.terms").values(), start=1)
    return f"# {t('doc.notice.title')}\n\n" + "".join(f"{n}. {term}\n" for n, term in terms)


def _notice(path: Path, text: str, problems: Problems) -> Notice:
    def resolve(attribute: str, url: str) -> str | None:
        if attribute == "href" and re.match("https?://|mailto:|tel:|#fn", url):
            return url
        template = N_('found "{url}"; a notice holds no pictures, and a link needs a full address')
        problems.error(Place(str(path)), template, url=url)
        return None

    title, terms = split_title(text)
    body = render_markdown(terms, resolve)
    # PDF/UA forbids a skipped level, and a heading's id could take that of the seal or a chapter.
    levelled = re.sub(r"<(/?)h[1-6]\b[^>]*>", r"<\1h3>", str(body))
    printed = re.sub(r'<a [^>]*class="footnote-backref".*?</a>', "", levelled)  # for screens
    return Notice(path, title, Markup(printed))
