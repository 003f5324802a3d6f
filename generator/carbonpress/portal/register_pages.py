"""The public side of the register: what was issued, and the page that checks a document."""

from collections.abc import Sequence

from carbonpress.core.jsonfile import to_json
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Link, Page, Section, Translation, translated
from carbonpress.register.history import Version, status_of
from carbonpress.standards.protocol import Press

REGISTER_FILE = "data/register.json"


def register_section(results: Sequence[Sequence[Version]], press: Press) -> Section:
    def translation(t: Messages) -> Translation:
        page = Page("verify/", "verify.html", t("verify.title"), {}, t("verify.lead"), "verify/")
        return Translation([page], navigation=[Link(page.title, page.address)] if results else [])

    issues = [_entry(version, versions, press) for versions in results for version in versions]
    return Section(translated(translation), {REGISTER_FILE: to_json(issues=issues).encode()})


def _entry(version: Version, public: Sequence[Version], press: Press) -> dict[str, object]:
    issued, status = version.issued, status_of(version, public, press.project.today)
    successor = version.successor if status == "superseded" else None
    ending = version.withdrawn or (successor.issued if successor else None)
    return {
        "number": issued.number,
        "report_no": issued.report_no,
        "id": issued.id,
        "title": issued.title,
        "summary": issued.summary,
        "url": press.addresses.target(issued.address or ""),
        "issued_on": version.day,
        "valid_until": issued.valid_until,
        "status": status,
        "ended_on": version.withdrawn_on or (successor.day if successor else None),
        "reason": ending.reason if ending else None,
        "superseded_by": successor.issued.number if successor else None,
        "documents": version.hashes,
        "unsealed": list(version.unsealed),
    }
