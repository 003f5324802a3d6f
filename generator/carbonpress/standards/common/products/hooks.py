"""What a standard that assesses products must supply, and what it may replace."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar, cast

from carbonpress.core.editions import BaseEdition, BuiltIn
from carbonpress.core.files import to_json
from carbonpress.core.ledger import Ledger
from carbonpress.core.problems import Phrase, Problems
from carbonpress.intake.columns import Record, record_from
from carbonpress.intake.factors import PublishersFactor, PublishersFactors
from carbonpress.intake.files import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_table
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import Document, Section, Translation
from carbonpress.register.history import Version
from carbonpress.standards.common.analysis import Coverage
from carbonpress.standards.common.products.cautious import CautiousCase
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import Assessed, Paperwork, Product, Submission
from carbonpress.standards.common.products.published import P
from carbonpress.standards.common.products.rows import MakerRow, ProductRow
from carbonpress.standards.common.tracing import Outcome
from carbonpress.standards.protocol import Finding, Press, Step

if TYPE_CHECKING:  # `score` needs neither
    from carbonpress.standards.common.products.rounds_and_years import RoundSummary, Years

S = TypeVar("S", bound=Submission[Any])
A = TypeVar("A", bound=Assessed)
ScoreTable = tuple[Sequence[str], Callable[[P], Sequence[str]]]  # headers, and a result's cells


class Hooks(ABC, Generic[S, A, P]):
    """A standard's own arithmetic and views. It extends `ProductStandard` to supply them."""

    key: str
    editions: BuiltIn[Any]
    label: ClassVar[str]  # in search results
    is_optional: ClassVar[bool] = True  # with no results it is left off the site
    row_type: ClassVar[type[ProductRow]]
    submission_type: Callable[..., S] = cast(Any, Submission)
    public_type: type[P]  # its `folder` names the tables' folder, the pages' and the data file
    tables: ClassVar[Mapping[str, type[Record]]] = {}  # by the row's column that names each
    other_files: ClassVar[Sequence[str]] = ()  # more columns, of any table, naming sources
    sheet_titles: ClassVar[Mapping[str, str]]  # of the blank forms: "row", and each of `tables`
    patterns: ClassVar[Mapping[str, str]]  # for report_no, and any certificate_no
    json_member: ClassVar[str]
    headers: ClassVar[Sequence[str]]  # of `score`'s table: keys under `score` in the locale files
    not_compared: ClassVar[Sequence[str]] = ()  # members of a snapshot that are not the result
    identity: ClassVar[Sequence[str]] = ("maker", "name", "model_year")  # tell two products apart

    # What every standard supplies

    @abstractmethod
    def evaluate(self, submission: S, edition: Any, problems: Problems, /) -> A | None:
        """Assess a product from these two alone. What comes with an error is never published."""

    @abstractmethod
    def public(self, product: Product[S, A], /) -> P:
        """Give all that the product's page shows."""

    @abstractmethod
    def document(self, kind: str, product: Product[S, A], press: Press, /) -> Document | None:
        """Make any "report", "certificate", "statement", "public_report", "advice" or "results"."""

    @abstractmethod
    def result_as_worded(self, attachment: Mapping[str, Any]) -> list[str]:
        """Give the words in which a document gives the result that its attachment states."""

    @abstractmethod
    def explain(self, result: Product[S, A], t: Messages, /) -> Step:
        """Trace a result down to its inputs."""

    @abstractmethod
    def as_json(self, product: P, /) -> dict[str, object]:
        """Give a result as `score --json` and the data file have it."""

    def as_cells(self, product: P, t: Messages, /) -> Sequence[str]:
        """Give a result as a row under `headers`, unless `score_table` is replaced."""
        raise NotImplementedError

    def pages(self, products: Sequence[P], press: Press, t: Messages, /) -> Translation:
        """Make the products' pages and their list, unless `own_section` is replaced."""
        raise NotImplementedError

    # What a standard may replace

    def number_patterns(self, project: Project) -> Mapping[str, str]:
        return self.patterns

    def row_type_for(self, editions: Iterable[BaseEdition]) -> type[ProductRow]:
        """Give the row with any columns that these editions, of any standard, add to it."""
        return self.row_type

    def score_table(self, project: Project, t: Messages) -> ScoreTable[P]:
        return [t(f"score.{key}") for key in self.headers], lambda row: self.as_cells(row, t)

    def submission(
        self, row: Any, maker: MakerRow | None, edition: Any, project: Project, problems: Problems
    ) -> S | None:
        """Read what a row names. None if some of it is unsound."""
        records: list[Record] = []
        problems = problems.for_step()
        for column, record in self.tables.items():
            name = getattr(row, column)
            path = name and named_file(project.content, name, row.origin.at(column), problems)
            records += read_table(record, path, problems) if path else []
        is_sound = all(record.sound for record in (row, *records)) and not problems.has_errors
        return self.submission_type(row, records, maker) if is_sound else None

    def as_measured(self, submission: S, editions: Iterable[BaseEdition], /) -> S:
        """Empty the given figures that follow from the others, so that `diff` can move them."""
        return submission

    def gaps(self, assessment: A, /) -> Mapping[str, Sequence[Phrase]]:
        """Name what is "missing" for a verdict, and what is "given" and not worked out."""
        return {}

    def review(self, submission: S, assessment: A, problems: Problems) -> None:
        """Report figures that the arithmetic accepts, but that are unlikely."""

    def cautious_case(self, submission: S, assessment: A, /) -> CautiousCase[Any] | None:
        """List the claims that a verdict may hang on. None if there is no verdict."""
        return None

    def earns_certificate(self, assessment: A) -> bool:
        """Say whether this result gets a certificate as well as a report."""
        return False

    def paperwork(self, product: Product[S, A], /) -> Paperwork:
        """List the documents that a result gets, and what it lacks for the others."""
        certificate = ["certificate"] if self.earns_certificate(product.assessment) else []
        ledger = ["ledger"] if product.assessment.ledger else []
        return Paperwork(dict.fromkeys([*certificate, "report", *ledger]))

    def certificate_inputs(self, product: Product[S, A], /) -> dict[str, Any] | None:
        """Give the public figures from which a certificate's result can be worked out again."""
        return None

    def qualified(self, sums: Finding, assessment: A) -> list[Finding]:
        """List what `verify` says of the arithmetic, and of any figure that was only given."""
        return [sums]

    def coverage(self, product: Product[S, A], ledger: Ledger, /) -> Coverage:
        """Give what the report says that the stages before the gate rest on and lack."""
        return Coverage(ledger)

    def ledger_outcome(self, submission: S, assessment: A, /) -> Outcome:
        """Give what the ledger's workbook works out from its stages. The figures are traced."""
        return Outcome()

    def snapshot(self, product: Product[S, A], /) -> P:
        """Give `public`, with any costly detail that only the product's own page needs."""
        return self.public(product)

    def in_order(self, products: Sequence[P], /) -> list[P]:
        """Sort products for lists, search and the feed: by default, the newest first."""
        by_id = sorted(products, key=lambda public: public.id)
        return sorted(by_id, key=lambda public: public.rated_on or date.min, reverse=True)

    def own_section(
        self, standing: Sequence[P], lapsed: Sequence[P], years: "Years[P]", press: Press, /
    ) -> Section:
        """Make the standard's own part of the site: by default, its pages and a data file."""
        products, target = self.in_order(standing), press.addresses.target
        data = [
            self.as_json(product) | product.english_cells() | {"url": target(product.address)}
            for product in products
        ]
        return Section(
            press.translated(lambda t: self.pages(products, press, t) if data else Translation()),
            {f"data/{self.public_type.folder}.json": to_json(**{self.json_member: data}).encode()},
        )

    def publicity(self, public: P, press: Press, /) -> Section:
        """Make the badge, label and share card for a maker's pack. Each works with no site."""
        return Section()

    def round_summary(
        self, products: Sequence[P], marks: Mapping[str, str], t: Messages, /
    ) -> "RoundSummary":
        """Describe a round's results, by default as `score` does. `marks` tag those changed."""
        from carbonpress.standards.common.products.rounds_and_years import RoundSummary

        listed, header = self.in_order(products), [t(f"score.{key}") for key in self.headers]
        table = [header, *(self.as_cells(public, t) for public in listed)]
        return RoundSummary(self.public_type.folder, listed, table)

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        """Give a blank workbook for the row, and one for each table that it names."""
        from carbonpress.intake.forms import blank_table

        forms = {self.key: partial(blank_table, self.row_type, self.sheet_titles["row"])}
        return forms | {
            f"{self.key}-{name}": partial(blank_table, record, self.sheet_titles[name])
            for name, record in self.tables.items()
        }

    # What reads back a result that was issued

    def submission_from(self, inputs: Mapping[str, Any], edition: BaseEdition) -> S:
        """Read back what `inputs` gave, from an attachment or the archive."""
        row, tables = record_from(self.row_type_for([edition]), inputs["row"]), self.tables.items()
        records = [record_from(kind, cells) for n, kind in tables for cells in inputs.get(n, ())]
        factors = (record_from(PublishersFactor, cells) for cells in inputs.get("factors", ()))
        return self.submission_type(row, records).with_factors(PublishersFactors(factors))

    def from_register(self, versions: Sequence[Version], editorial: Editorial | None = None) -> P:
        issued = versions[-1].issued
        beside = {
            "number": issued.number,
            "valid_until": issued.valid_until,
            "private": issued.private,
            "versions": versions,
            "has_english_copy": "public_report_en" in issued.documents,
            "editorial": editorial or Editorial(),
        }
        return self.public_type.model_validate(issued.snapshot | beside)


AnyHooks = Hooks[Any, Any, Any]
