"""The numbers of certificates and reports."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from carbonpress.core.problems import Problems, phrase
from carbonpress.core.slugs import fingerprint, slug
from carbonpress.intake.columns import report_repeats
from carbonpress.intake.project import PLACEHOLDER, Project
from carbonpress.register.history import Version
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.common.products.rows import ProductRow

P = TypeVar("P", bound=Product[Any, Any])
_YEAR = re.compile(r"\{year\}[-_/. ]?|[-_/. ]\{year\}$")  # with one of its separators
_RUNNING = re.compile(r"\{seq(:\d+)?\}")


def renumbered(product: P, earlier: Sequence[Version], project: Project) -> P:
    """Make a revision. If it keeps its row's numbers, they get -R1, -R2 and so on."""
    if not earlier:
        return product

    # As one set: a result that loses its certificate goes by its report's number.
    used = {number for version in earlier for number in version.issued.numbers}

    def fresh(number: str) -> str:
        return f"{number}-R{len(earlier)}" if number in used else number

    # A certificate never supersedes a statement, nor a statement a certificate.
    latest = earlier[::-1]
    alike = [version for version in latest if version.issued.private == product.row.is_private]
    reports = (
        version.issued.report_no for version in latest if "report" in version.issued.documents
    )
    return replace(
        product,
        certificate_no=fresh(product.certificate_no),
        report_no=fresh(product.report_no),
        supersedes=next((version.issued.number for version in alike if version.public), None),
        revised_on=project.today,
        follows_certificate=bool(alike),
        earlier_report_no=next(reports, None),
    )


def number_of(row: ProductRow, name: str, pattern: str) -> str:
    """Make a number from the row alone, so that no other row can move it.

    A running number comes only with the issue. Until then X and the row's code hold its place.
    """
    given: str | None = getattr(row, name)
    if is_running(row, name, pattern):
        pattern = _RUNNING.sub("X{code}", pattern)
    return given or _filled(pattern, row)


def is_running(row: ProductRow, name: str, pattern: str) -> bool:
    return "{seq" in pattern and getattr(row, name) is None


def _filled(pattern: str, row: ProductRow, seq: int = 0) -> str:
    year = row.rated_on and row.rated_on.year
    code = fingerprint(row.identifier).upper() if row.is_private or "{code" in pattern else ""
    pattern = pattern if year else _YEAR.sub("", pattern)
    # A number is public, and an id may name a car.
    name = code if row.is_private else row.identifier
    return pattern.format(year=year, id=name, code=code, seq=seq)


class RunningNumbers:
    """Gives out {seq}: one past the highest that was ever used, in each year if there is {year}."""

    def __init__(self, used: Collection[str]) -> None:
        self._used = used
        self._last: dict[re.Pattern[str], int] = {}

    def given_to(
        self,
        product: P,
        patterns: Mapping[str, str],
        earlier: Sequence[Version],
        *,
        is_certified: bool,
    ) -> P:
        """Number a product for issue. A revision keeps the running number that it has."""
        row, numbers = product.row, {}
        for name, pattern in patterns.items():
            if not is_running(row, name, pattern) or (name != "report_no" and not is_certified):
                continue
            shape = self._shape(pattern, row)
            had = (
                version.issued.report_no if name == "report_no" else version.issued.number
                for version in earlier
            )
            seq = _highest(shape, filter(None, had)) or self._next(shape)
            numbers[name] = _filled(pattern, row, seq)
        report_no = numbers.get("report_no", product.report_no)
        certificate_no = numbers.get("certificate_no", product.certificate_no)
        return replace(
            product,
            awaits_number=False,
            report_no=report_no,
            certificate_no=certificate_no if is_certified else report_no,
        )

    def _next(self, shape: re.Pattern[str]) -> int:
        self._last[shape] = (self._last.get(shape) or _highest(shape, self._used)) + 1
        return self._last[shape]

    def _shape(self, pattern: str, row: ProductRow) -> re.Pattern[str]:
        year = str(row.rated_on and row.rated_on.year)
        fields = {"year": year, "code": r"[\dA-F]{12}", "id": ".+?"}
        pieces = PLACEHOLDER.split(pattern)  # text, a placeholder's name, text, and so on
        parts = (
            fields.get(piece, r"(\d+)") if i % 2 else re.escape(piece)
            for i, piece in enumerate(pieces)
        )
        return re.compile("".join(parts) + r"(?:-R\d+)?")


def _highest(shape: re.Pattern[str], numbers: Iterable[str]) -> int:
    return max((int(found[1]) for found in map(shape.fullmatch, numbers) if found), default=0)


def check_identities(
    rows: Sequence[ProductRow], patterns: Mapping[str, str], problems: Problems
) -> None:
    """Report repeated ids and numbers. `patterns` has one for each column of numbers."""
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", lambda row: slug(row.identifier), cure, problems)
    # Rows that share an id would share their made-up numbers too, which is not reported again.
    distinct = {row.identifier: row for row in rows}.values()
    for name, pattern in patterns.items():
        number = partial(number_of, name=name, pattern=pattern)
        report_repeats(distinct, name, number, phrase("change one"), problems)
