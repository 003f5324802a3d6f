"""What a standard without stars declares about itself, and how its rows become products."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, ClassVar, Generic, TypeVar

from carbonpress.core.editions import Frozen
from carbonpress.core.problems import Problems
from carbonpress.core.release import last_valid_day
from carbonpress.intake.columns import Record
from carbonpress.intake.folders import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.publishing.pages import Document
from carbonpress.standards.common.attachments import attachment, cells_of, ledger_rows, stated
from carbonpress.standards.common.dossier import check_identities, number_of, photo_of
from carbonpress.standards.common.makers import MakerRow
from carbonpress.standards.common.products import A, Product, Published, Row, Submission
from carbonpress.standards.protocol import Press

P = TypeVar("P", bound=Published)


class ProductMethod(ABC, Generic[Row, A, P]):
    key: ClassVar[str]  # as in the registry
    row_type: type[Row]
    public_type: type[P]
    tables: ClassVar[Mapping[str, type[Record]]]  # by the row's column that names each
    number_patterns: ClassVar[Mapping[str, str]]  # for report_no, and any certificate_no

    @abstractmethod
    def edition(self) -> Frozen: ...

    @abstractmethod
    def evaluate(self, submission: Submission[Row], edition: Any, problems: Problems) -> A | None:
        """Pure. None where it added an error."""

    @abstractmethod
    def public(self, product: Product[Row, A]) -> P: ...

    @abstractmethod
    def report(self, product: Product[Row, A], press: Press) -> Document: ...

    def certificate(self, product: Product[Row, A], press: Press) -> Document | None:
        return None

    def earns_certificate(self, assessment: A) -> bool:
        return False

    def assessed(
        self,
        rows: Sequence[Row],
        makers: Mapping[str, MakerRow],
        project: Project,
        problems: Problems,
    ) -> list[Product[Row, A]]:
        """Rows with an error are left out."""
        check_identities(rows, self.number_patterns, project, problems)
        products = (self._product(row, makers.get(row.maker), project, problems) for row in rows)
        return [each for each in products if each]

    def inputs_of(self, product: Product[Row, A]) -> dict[str, Any]:
        return {
            "row": cells_of(product.row),
            **{
                name: [cells_of(line) for line in product.submission.lines(record)]
                for name, record in self.tables.items()
            },
            "maker": cells_of(product.maker) if product.maker else {},
        }

    def attachment(self, kind: str, product: Product[Row, A]) -> bytes:
        """A certificate is public, so it carries the result and no inputs."""
        assessment = product.assessment
        members: dict[str, object] = {
            "result": stated(assessment.outcome),
            "name": product.row.name,
        }
        if kind == "report":
            members |= {
                "inputs": self.inputs_of(product),
                "ledger": ledger_rows(assessment.ledger) if assessment.ledger else [],
                "edition": assessment.edition.model_dump(mode="json"),
            }
        return attachment(self.key, kind, product, **members)

    def _product(
        self, row: Row, maker: MakerRow | None, project: Project, problems: Problems
    ) -> Product[Row, A] | None:
        errors_before = problems.errors_raised
        photo, records = photo_of(row, project, problems), self._records(row, project, problems)
        if not row.sound or not all(each.sound for each in records):
            return None  # sums over half-read input would only add false errors to the true ones
        if problems.errors_raised > errors_before:
            return None
        submission = Submission(row, records)
        if (assessment := self.evaluate(submission, self.edition(), problems)) is None:
            return None
        numbers = {n: number_of(row, n, p, project) for n, p in self.number_patterns.items()}
        day, months = row.rated_on or project.today, project.settings.valid_months
        certified = self.earns_certificate(assessment)
        return Product(
            submission,
            assessment,
            rated_on=day,
            certificate_no=numbers["certificate_no" if certified else "report_no"],
            report_no=numbers["report_no"],
            maker=maker,
            photo=photo,
            valid_until=last_valid_day(day, months) if months and certified else None,
        )

    def _records(self, row: Row, project: Project, problems: Problems) -> list[Record]:
        records: list[Record] = []
        for column, record in self.tables.items():
            name = getattr(row, column)
            path = name and named_file(project.content, name, row.origin.at(column), problems)
            records += read_table(record, path, problems) if path else []
        return records
