"""What goes in reports/: fresh documents for unissued results, and archived bytes for issued."""

from dataclasses import replace

from carbonpress.core.progress import note
from carbonpress.core.slugs import slug
from carbonpress.publishing.pages import Section
from carbonpress.register import archive
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.catalogue import Catalogue

_BESIDE_A_REPORT = ("ledger.xlsx", "next-star.pdf")


def private_section(catalogue: Catalogue, press: Press) -> Section:
    section = Section()
    for key, standard in STANDARDS.items():
        own_press = replace(press, previews=catalogue.awaits_issue(key))
        section.add(standard.private(catalogue.unissued(key), own_press))
    absent = []
    for history in catalogue.register.values():
        version = history.versions[-1]
        if version.withdrawn:
            continue
        name = slug(version.issued.id)
        if holder := version.holders.get("report"):
            if report := archive.kept_report(catalogue.archive, holder.event):
                section.files[f"{name}.pdf"] = report
            else:
                absent.append(version.issued.id)
        for ending in _BESIDE_A_REPORT:
            if data := archive.kept(catalogue.archive, version.issued, ending):
                section.files[f"{name}.{ending}"] = data
    if absent:
        # It is never made again: a new rendering would not be the report that was issued.
        note(f"{catalogue.archive} lacks the report as it was issued for: {', '.join(absent)}")
    return section
