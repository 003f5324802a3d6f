"""The method page. Every number on it comes from the edition, so it cannot drift."""

from decimal import Decimal

from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Page
from carbonpress.standards.cahi.edition import Edition, Scale
from carbonpress.standards.cahi.terms import GROUPS
from carbonpress.standards.cahi.views.charts import scale_rows


def method_page(edition: Edition, t: Messages) -> Page:
    steps = tuple(
        (least, Decimal(stars)) for stars, least in enumerate(edition.stars.thresholds, start=2)
    )
    star_scale = Scale(edition.stars.clause, steps, below=Decimal(1))
    context = {
        "edition": edition,
        "groups": GROUPS,
        "scored_on": {
            key: [group for group in GROUPS if key in edition.groups[group].weights.pct]
            for key in edition.items
        },
        "star_rows": [(int(stars), band) for band, stars in reversed(scale_rows(star_scale))],
        "scale_rows": scale_rows,
    }
    return Page("method/", "cahi/method.html", t("method.title"), context, under="method/")
