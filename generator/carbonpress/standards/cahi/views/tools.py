"""The comparison page. Its vehicles arrive by script, from the index."""

from carbonpress.intake.regions import Regions
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.cahi.edition import Edition
from carbonpress.standards.cahi.terms import ITEMS
from carbonpress.standards.cahi.views.provinces import region_name, scaling_note


def compare_page(edition: Edition, regions: Regions | None, t: Messages) -> Page:
    factors = {key: float(row.factor) for key, row in edition.electricity.rows.items()}
    context = {"edition": edition, "factors": factors, "items": ITEMS, "regions": []}
    if regions:
        choices = [
            (each.region, region_name(each, t), regions.ratio(each)) for each in regions.rows
        ]
        context |= {"regions": choices, "scaling_note": scaling_note(regions, t)}
    title, lead = t("compare.title"), t("compare.lead")
    return Page("compare/", "cahi/compare.html", title, context, lead, "compare/")
