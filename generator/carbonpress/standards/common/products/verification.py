"""A third party's verification of a footprint: who can give one, and which figure it is for."""

from collections.abc import Mapping

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import is_given
from carbonpress.register.history import Version
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.evidence import is_outside_body
from carbonpress.standards.common.products.rows import MakerRow, ProductRow

CELLS = ("verification_no", "verified_on", "verified_by")


def names_third_party(row: ProductRow, maker: MakerRow | None, problems: Problems) -> bool:
    """Say whether a row names a verifier. Object to one that is no third party."""
    if not (verifier := row.verified_by) or not is_given(verifier):
        if row.verified_on or is_given(row.verification_no):
            report_empty(row, "verified_by", phrase("a verification's date or number"), problems)
        return False
    names = filter(None, (row.maker, *((maker.full_name, maker.maker_en) if maker else ())))
    if not is_outside_body(verifier, names):
        template = N_(
            'found "{found}", which names no outside body; a maker is no third party to itself. '
            "Give the full name of the body that verified the footprint, or empty this cell"
        )
        problems.waivable_error(row.origin.at("verified_by"), template, found=verifier)
        return False
    return True


def was_stated_in(version: Version, cells: Mapping[str, str] | None, row: ProductRow) -> bool:
    """Say whether an issue had the row's verification. `cells` are the issue's, if they were kept.

    A statement is known by its number, or else its date, so a verifier's name can be spelt anew.
    """
    was, day = cells or {}, row.verified_on
    if day and day > version.day and str(day) != was.get("verified_on"):
        return False
    for name in CELLS:
        if is_given(was.get(name)) and is_given(now := str(getattr(row, name) or "")):
            return folded(was[name]) == folded(now)
    return cells is None
