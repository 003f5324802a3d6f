"""From a project's tables to assessed vehicles."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from operator import attrgetter

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import Place, Problems
from carbonpress.core.progress import track
from carbonpress.core.release import Release, last_valid_day
from carbonpress.core.slugs import fingerprint, slug
from carbonpress.intake.editions import read_editions
from carbonpress.intake.images import read_picture
from carbonpress.intake.project import Project
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.standards.cahi.analysis.doubts import warn_of_doubts
from carbonpress.standards.cahi.analysis.flattery import warn_of_flattery
from carbonpress.standards.cahi.edition import CURRENT, Edition, built_in_editions
from carbonpress.standards.cahi.forms.makers import MakerRow
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.cahi.forms.submission import Submission
from carbonpress.standards.cahi.inventories import read_inventory
from carbonpress.standards.cahi.logs.measured import with_measurements
from carbonpress.standards.cahi.logs.non_exhaust import Trace
from carbonpress.standards.cahi.method.consistency import check_row
from carbonpress.standards.cahi.method.evaluate import Assessment, evaluate


@dataclass(frozen=True)
class Vehicle:
    """All that is known of a vehicle, confidential or not. Public templates never see it."""

    submission: Submission
    assessment: Assessment
    rated_on: date
    certificate_no: str
    report_no: str
    maker: MakerRow | None
    photo: Picture | None
    traces: tuple[Trace, ...]
    valid_until: date | None
    blanks: Sequence[Phrase]  # what was left blank that the stars hang on
    supersedes: str | None = None

    @property
    def place(self) -> Place:
        return self.row.origin.place

    @property
    def row(self) -> VehicleRow:
        return self.submission.row

    @property
    def id(self) -> str:
        return self.row.identifier

    @property
    def release(self) -> Release:
        return self.row.release


def read_vehicles(project: Project, problems: Problems) -> list[Vehicle]:
    rows = read_folder(VehicleRow, project.content / "vehicles", problems)
    makers = read_folder(MakerRow, project.content / "makers", problems)
    report_repeats(makers, "maker", attrgetter("maker"), phrase("keep one row for it"), problems)
    unmatched = {row.maker for row in rows} - {each.maker for each in makers}
    for each in makers:
        close = difflib.get_close_matches(each.maker, sorted(unmatched), n=1)
        if close and all(row.maker != each.maker for row in rows):
            template = 'no vehicle is by "{found}"; did you mean "{close}"?'
            problems.warning(each.origin.at("maker"), template, found=each.maker, close=close[0])
    check_identities(rows, project, problems)
    by_name = {each.maker: each for each in makers}
    editions = editions_of(project, problems)
    scoring = track(rows, len(rows), "Scoring")
    return [
        v
        for row in scoring
        if (v := assessed(row, by_name.get(row.maker), editions, project, problems))
    ]


def editions_of(project: Project, problems: Problems) -> dict[str | None, Edition]:
    """By name; under None, the one for rows that name none."""
    editions: dict[str | None, Edition] = {}
    editions.update(read_editions(built_in_editions(), project, problems).items())
    chosen = project.settings.edition or CURRENT
    if chosen not in editions:
        _report_unknown_edition(project.settings.origin.at("edition"), chosen, editions, problems)
    return editions | {None: editions.get(chosen, editions[CURRENT])}


def _report_unknown_edition(
    place: Place, name: str | None, editions: Mapping[str | None, Edition], problems: Problems
) -> None:
    template = 'there is no edition "{found}"; there are: {known}'
    problems.error(place, template, found=name, known=", ".join(filter(None, editions)))


def assessed(
    row: VehicleRow,
    maker: MakerRow | None,
    editions: Mapping[str | None, Edition],
    project: Project,
    problems: Problems,
) -> Vehicle | None:
    """None where the row has an error."""
    photo = _photo(row, project, problems)
    edition, errors_before = editions.get(row.edition), problems.errors_raised
    if edition is None:
        _report_unknown_edition(row.origin.at("edition"), row.edition, editions, problems)
        return None
    inventory = read_inventory(row, maker, project.content, edition, problems)
    row, traces = with_measurements(inventory.row, project.content, edition, problems)
    if not row.sound or problems.errors_raised > errors_before:
        # Sums over half-read input would only add false errors to the true ones.
        check_row(row, edition, problems)
        return None
    submission = Submission(row, inventory.entries)
    assessment = evaluate(submission, edition, problems)
    if problems.errors_raised > errors_before:
        return None
    warn_of_flattery(submission, assessment, problems)
    if row.report_public and assessment.ledger is None:
        template = "there is no report to publish, because the footprint has no stage figures"
        problems.warning(row.origin.at("report_public"), template)
    day, months = row.rated_on or project.today, project.settings.valid_months
    return Vehicle(
        submission,
        assessment,
        rated_on=day,
        certificate_no=_number(row, "certificate_no", project),
        report_no=_number(row, "report_no", project),
        maker=inventory.maker,
        photo=photo,
        traces=traces,
        valid_until=last_valid_day(day, months) if months and assessment.stars else None,
        blanks=warn_of_doubts(submission, assessment, problems),
    )


def _photo(row: VehicleRow, project: Project, problems: Problems) -> Picture | None:
    if row.photo is None:
        return None
    use = phrase("the photo in the report of {name}", name=row.name)
    return read_picture(project.content, row.photo, use, row.origin.at("photo"), problems)


def _number(row: VehicleRow, name: str, project: Project) -> str:
    """From the row alone, so that no other row can move it."""
    given: str | None = getattr(row, name)
    pattern: str = getattr(project.settings, name)
    year = (row.rated_on or project.today).year
    return given or pattern.format(
        year=year, id=row.identifier, code=fingerprint(row.identifier).upper()
    )


def check_identities(rows: list[VehicleRow], project: Project, problems: Problems) -> None:
    cure = phrase("give each row an id of its own")
    report_repeats(rows, "id", lambda row: slug(row.identifier), cure, problems)
    # Rows that share an id would share their made-up numbers too, which needs no second telling.
    distinct = {row.identifier: row for row in rows}.values()
    for name in ("certificate_no", "report_no"):
        number = partial(_number, name=name, project=project)
        report_repeats(distinct, name, number, phrase("change one"), problems)
