"""From one row to its product: what the row names, its assessment, its numbers and dates."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from carbonpress.core.editions import BaseEdition
from carbonpress.core.phrases import phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Problems
from carbonpress.core.release import last_valid_day
from carbonpress.intake.confirmed import with_confirmed
from carbonpress.intake.editions import edition_of
from carbonpress.intake.images import read_picture
from carbonpress.intake.project import Project
from carbonpress.register.events import Event, digest_of
from carbonpress.register.history import Version
from carbonpress.standards.common.products.editorial import read_editorial
from carbonpress.standards.common.products.numbering import is_running, number_of
from carbonpress.standards.common.products.product import Product, Unchanged, drawing_on
from carbonpress.standards.common.products.rows import CONTACT_DETAILS, MakerRow, ProductRow
from carbonpress.standards.common.products.verification import names_third_party

if TYPE_CHECKING:
    from carbonpress.standards.common.products.standard import AnyProductStandard


def result_of(
    standard: "AnyProductStandard",
    row: ProductRow,
    maker: MakerRow | None,
    version: Version | None,
    project: Project,
    problems: Problems,
) -> Product[Any, Any] | Unchanged[Any] | None:
    """Read one row, and assess it unless it is as it was last issued. None if it has an error."""
    under_id = project.confirmed.get(row.identifier, ())
    if checks := [check for check in under_id if check.is_for(row.maker, row.name)]:
        row = with_confirmed(row, checks, problems)
    issued = version and version.issued
    # A correction stays in the edition of its issue. A retest has a new date.
    is_same_test = issued and issued.snapshot["rated_on"] == str(row.rated_on)
    own = issued.edition if issued and is_same_test else None
    edition = edition_of(row, standard.editions, project, problems, otherwise=own)
    if edition is None:
        return None
    score = partial(_product_of, standard, row, maker, edition)
    if version and row.edition in (None, version.issued.edition):
        # What today's checks say of it was weighed when it was issued, or came later.
        as_issued, unheard = replace(project, issued=version.issued.snapshot), Problems()
        submission = standard.submission(row, maker, edition, as_issued, unheard)
        if submission and is_as_issued(standard.cells(submission), version.issued):
            problems.files_named |= unheard.files_named
            problems.dismiss_warnings(row.origin.place, is_public=version.public)
            editorial = read_editorial(row, maker, project, problems)
            return Unchanged(
                submission=submission,
                editorial=editorial,
                version=version,
                score=partial(score, as_issued),
                score_anew=partial(score, project),
            )
    return score(project, problems)


def is_as_issued(inputs: Mapping[str, Any], issued: Event) -> bool:
    inputs = without_release(inputs)
    return digest_of(rating_inputs(inputs)) == issued.rating_sha256 or (
        digest_of(inputs) == issued.inputs_sha256
    )


def without_release(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out the cells that say whether a row is a draft, and which edition it is pinned to."""
    row = {name: cell for name, cell in inputs["row"].items() if name not in ("draft", "edition")}
    return {**inputs, "row": row}


def rating_inputs(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """Leave out what changes with no revision: contact details, and the publisher's factors."""
    maker = inputs.get("maker", {}).items()
    inputs = {name: cells for name, cells in inputs.items() if name != "factors"}
    return {**inputs, "maker": {k: v for k, v in maker if k not in ("maker", *CONTACT_DETAILS)}}


def _product_of(
    standard: "AnyProductStandard",
    row: ProductRow,
    maker: MakerRow | None,
    edition: BaseEdition,
    project: Project,
    problems: Problems,
) -> Product[Any, Any] | None:
    photo = _photo(row, project, problems)
    editorial = read_editorial(row, maker, project, problems)
    problems = problems.for_step(about=row.origin.place)
    is_verified = names_third_party(row, maker, problems)
    submission = standard.submission(row, maker, edition, project, problems)
    # Sums over half-read input would only add false errors to the true ones.
    if not submission or problems.has_errors:
        return None
    submission = drawing_on(project.factors, submission)
    if project.rescores:
        submission = standard.as_measured(submission, project.editions.values())
    assessment = standard.evaluate(submission, edition, problems)
    if not assessment or problems.has_errors:
        return None
    standard.review(submission, assessment, problems)
    case = standard.cautious_case(submission, assessment)

    patterns, certified = standard.number_patterns(project), standard.earns_certificate(assessment)
    numbers = {name: number_of(row, name, pattern) for name, pattern in patterns.items()}
    day, months = row.rated_on, project.settings.valid_months
    return Product(
        submission=submission,
        assessment=assessment,
        glossary=project.glossary,
        rated_on=day,
        certificate_no=numbers["certificate_no" if certified else "report_no"],
        report_no=numbers["report_no"],
        awaits_number=any(is_running(row, *each) for each in patterns.items()),
        photo=photo,
        is_verified=is_verified,
        valid_until=last_valid_day(day, months) if day and months and certified else None,
        hangs_on=case.warn(row.origin.place, problems) if case else (),
        editorial=editorial,
    )


def _photo(row: ProductRow, project: Project, problems: Problems) -> Picture | None:
    if not (row.photo and project.needs_photos):
        return None
    use = phrase("the photo in the report of {name}", name=row.name)
    return read_picture(project.content, row.photo, use, row.origin.at("photo"), problems)
