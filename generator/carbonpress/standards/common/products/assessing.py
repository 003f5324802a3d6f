"""From one row to its product: what the row names, its assessment, its numbers and dates."""

from typing import TYPE_CHECKING, Any

from carbonpress.core.phrases import phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Problems
from carbonpress.core.release import last_valid_day
from carbonpress.intake.editions import edition_of
from carbonpress.intake.images import read_picture
from carbonpress.intake.project import Project
from carbonpress.standards.common.products.editorial import read_editorial
from carbonpress.standards.common.products.makers import MakerRow
from carbonpress.standards.common.products.numbering import is_running, number_of
from carbonpress.standards.common.products.product import Product, drawing_on
from carbonpress.standards.common.products.rows import ProductRow, check_verification

if TYPE_CHECKING:
    from carbonpress.standards.common.products.standard import AnyProductStandard


def product_of(
    standard: "AnyProductStandard",
    row: ProductRow,
    maker: MakerRow | None,
    project: Project,
    problems: Problems,
) -> Product[Any, Any] | None:
    """Read and assess one row. None if it has an error."""
    photo = _photo(row, project, problems)
    editorial = read_editorial(row, maker, project, problems)
    problems = problems.for_step(about=row.origin.place)
    check_verification(row, problems)
    edition = edition_of(row, standard.editions, project, problems)
    submission = edition and standard.submission(row, maker, edition, project, problems)
    # Sums over half-read input would only add false errors to the true ones.
    if not submission or problems.has_errors:
        return None
    submission = drawing_on(project.factors, submission)
    assessment = standard.evaluate(submission, edition, problems)
    if not assessment or problems.has_errors:
        return None
    standard.review(submission, assessment, problems)
    case = standard.cautious_case(submission, assessment)

    patterns, certified = standard.number_patterns(project), standard.earns_certificate(assessment)
    numbers = {name: number_of(row, name, each, project) for name, each in patterns.items()}
    day, months = row.rated_on or project.today, project.settings.valid_months
    return Product(
        submission,
        assessment,
        rated_on=day,
        certificate_no=numbers["certificate_no" if certified else "report_no"],
        report_no=numbers["report_no"],
        awaits_number=any(is_running(row, *each) for each in patterns.items()),
        photo=photo,
        valid_until=last_valid_day(day, months) if months and certified else None,
        hangs_on=case.warn(row.origin.place, problems) if case else (),
        editorial=editorial,
    )


def _photo(row: ProductRow, project: Project, problems: Problems) -> Picture | None:
    if not (row.photo and project.needs_photos):
        return None
    use = phrase("the photo in the report of {name}", name=row.name)
    return read_picture(project.content, row.photo, use, row.origin.at("photo"), problems)
