"""A third party's verification of a footprint: who can give one, and which figure it is for."""

import re
from collections.abc import Mapping

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.values import folded
from carbonpress.intake.vocabulary import is_given
from carbonpress.register.history import Version
from carbonpress.standards.common.checks import report_empty
from carbonpress.standards.common.evidence import denies_verification
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.common.secrets.companies import bare_names

CELLS = ("verification_no", "verified_on", "verified_by")
_ITSELF = re.compile(r"本(公司|企业|单位|厂)|自行|企业自|^(self|in-?house|internal)$", re.I)
_TELLING = 4  # characters; a shorter name, such as 长城, may be part of a stranger's


def names_third_party(row: ProductRow, maker: MakerRow | None, problems: Problems) -> bool:
    """Say whether a row names a verifier. Object to one that is no third party."""
    if not (verifier := row.verified_by) or not is_given(verifier):
        if row.verified_on or is_given(row.verification_no):
            report_empty(row, "verified_by", phrase("a verification's date or number"), problems)
        return False
    names = filter(None, (row.maker, maker and maker.full_name, maker and maker.maker_en))
    own = {folded(each) for name in names for each in (name, *bare_names(name))}
    is_maker = own & {folded(each) for each in (verifier, *bare_names(verifier))} or any(
        len(name) >= _TELLING and not name.isascii() and name in folded(verifier) for name in own
    )
    if is_maker or _ITSELF.search(verifier) or denies_verification(verifier):
        template = N_(
            'found "{found}", but a maker is no third party to itself. '
            "Name the outside body that verified the footprint, or empty this cell"
        )
        problems.objection(row.origin.at("verified_by"), template, found=verifier)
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
