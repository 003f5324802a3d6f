"""A standard that assesses products, and whose results can be issued."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any, ClassVar, Generic, TypeVar, cast

from carbonpress.core.editions import BaseEdition, BuiltIn
from carbonpress.core.jsonfile import encoded, to_json
from carbonpress.core.ledger import Ledger
from carbonpress.core.parallel import in_batches
from carbonpress.core.phrases import N_, Phrase
from carbonpress.core.problems import Problems
from carbonpress.core.progress import track
from carbonpress.intake.columns import Record
from carbonpress.intake.factors import PublishersFactor, PublishersFactors
from carbonpress.intake.folders import named_file
from carbonpress.intake.project import Project
from carbonpress.intake.tables import read_folder, read_table
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Document, Section, Translation
from carbonpress.register.events import ARCHIVED
from carbonpress.register.history import Version
from carbonpress.standards.common.cradle_to_gate import Coverage
from carbonpress.standards.common.ledger_book.grid import Outcome
from carbonpress.standards.common.ledger_book.workbook import ledger_workbook
from carbonpress.standards.common.products.assessing import result_of
from carbonpress.standards.common.products.attachments import (
    attachment_bytes,
    cells_of,
    publishers_cells,
    record_from,
)
from carbonpress.standards.common.products.cautious import CautiousCase
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.numbering import check_identities
from carbonpress.standards.common.products.product import (
    Assessed,
    Paperwork,
    Product,
    Submission,
    Submitted,
    Unchanged,
    drawing_on,
    makers_path,
)
from carbonpress.standards.common.products.published import P
from carbonpress.standards.common.products.rounds_and_years import RoundSummary, Year
from carbonpress.standards.common.products.rows import MakerRow, ProductRow, read_makers
from carbonpress.standards.common.products.site import products_section
from carbonpress.standards.protocol import (
    NONE_ISSUED,
    Comparable,
    Finding,
    Issued,
    Press,
    Scores,
    Step,
)

S = TypeVar("S", bound=Submission[Any])
A = TypeVar("A", bound=Assessed)
ScoreTable = tuple[Sequence[str], Callable[[P], Sequence[str]]]  # headers, and a result's cells


class ProductStandard(ABC, Generic[S, A, P]):
    """A subclass supplies arithmetic and views. Reading, publishing and issuing come from here."""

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
    json_member: ClassVar[str]
    headers: ClassVar[Sequence[str]]  # of `score`'s table: keys under `score` in the locale files
    not_compared: ClassVar[Sequence[str]] = ()  # members of a snapshot that are not the result
    identity: ClassVar[Sequence[str]] = ("maker", "name", "model_year")  # tell two products apart

    # What every standard supplies

    @abstractmethod
    def number_patterns(self, project: Project) -> Mapping[str, str]:
        """Give the pattern for report_no, and for certificate_no if there are certificates."""

    @abstractmethod
    def evaluate(self, submission: S, edition: Any, problems: Problems, /) -> A | None:
        """Assess a product from these two alone. What comes with an error is never published."""

    @abstractmethod
    def public(self, product: Product[S, A], /) -> P:
        """Give all that the product's page shows."""

    @abstractmethod
    def pages_and_data(self, standing: Sequence[P], lapsed: Sequence[P], press: Press) -> Section:
        """Make the standard's own part of the site. Most call `listed` for it."""

    @abstractmethod
    def document(self, kind: str, product: Product[S, A], press: Press) -> Document | None:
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

    # What a standard may replace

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
        is_sound = all(each.sound for each in (row, *records)) and not problems.has_errors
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
        return sorted(
            products, key=lambda public: (-(public.rated_on or date.min).toordinal(), public.id)
        )

    def showpieces(self, public: P, press: Press, /) -> Section:
        """Make what a maker shows a result off with, for its pack. Each works with no site."""
        return Section()

    def round_summary(
        self, products: Sequence[P], marks: Mapping[str, str], t: Messages, /
    ) -> RoundSummary:
        """Describe a round's results, by default as `score` does. `marks` tag those changed."""
        listed, header = self.in_order(products), [t(f"score.{key}") for key in self.headers]
        table = [header, *(self.as_cells(public, t) for public in listed)]
        return RoundSummary(self.public_type.folder, listed, table)

    def yearly_pages(
        self, standing: Sequence[P], years: Callable[[], Sequence[Year[P]]], press: Press, /
    ) -> Section:
        """Make the pages that look back on each year."""
        return Section()

    def blank_forms(self) -> Mapping[str, Callable[[], Any]]:
        """Give a blank workbook for the row, and one for each table that it names."""
        from carbonpress.intake.blank_forms import blank_table

        forms = {self.key: partial(blank_table, self.row_type, self.sheet_titles["row"])}
        return forms | {
            f"{self.key}-{name}": partial(blank_table, record, self.sheet_titles[name])
            for name, record in self.tables.items()
        }

    # The same for all

    def read(
        self, project: Project, problems: Problems, issued: Issued = NONE_ISSUED
    ) -> list[Product[S, A] | Unchanged[S]]:
        row_type = self.row_type_for(project.editions.values())
        rows = read_folder(row_type, project.content / self.public_type.folder, problems)
        makers = read_makers(project, problems) if rows else {}
        names = {row.full_name: name for name, row in makers.items() if row.full_name}
        project = replace(
            project, makers=names | {e: e for e in {*makers, *(row.maker for row in rows)}}
        )
        check_identities(rows, self.number_patterns(project), problems)
        scoring = track(rows, len(rows), N_("Scoring"))
        return self._results(scoring, makers, issued, project, problems)

    def _results(
        self,
        rows: Iterable[ProductRow],
        makers: Mapping[str, MakerRow],
        issued: Issued,
        project: Project,
        problems: Problems,
    ) -> list[Product[S, A] | Unchanged[S]]:
        known = (
            (row, makers.get(row.maker), issued.get((self.key, row.identifier))) for row in rows
        )
        return list(filter(None, (result_of(self, *each, project, problems) for each in known)))

    def public_of(self, result: Submitted[S]) -> P:
        if isinstance(result, Unchanged):
            return self.from_register([result.version], result.editorial)
        return self.public(cast(Product[S, A], result))

    def score(
        self,
        table: Path,
        project: Project,
        issued: Issued,
        problems: Problems,
        *,
        as_json: bool,
        t: Messages,
    ) -> Scores:
        rows = read_table(self.row_type_for(project.editions.values()), table, problems)
        headers, as_cells = self.score_table(project, t)
        check_identities(rows, self.number_patterns(project), problems)
        makers = read_makers(project, Problems()) if issued else {}  # an issue's hash covers them

        def batch(some: Sequence[ProductRow]) -> tuple[list[Any], Problems]:
            found = Problems()
            results = map(self.public_of, self._results(some, makers, issued, project, found))
            return [
                encoded(self.as_json(result)) if as_json else as_cells(result) for result in results
            ], found

        lines = []
        for written, found in in_batches(batch, rows, N_("Scoring")):
            lines += written
            problems.merge(found)
        if as_json:
            return to_json(**{self.json_member: lines})
        return [headers, *lines]

    def section(
        self, live: Sequence[Product[S, A]], issued: Sequence[Sequence[Version]], press: Press
    ) -> Section:
        return products_section(self, live, issued, press)

    def listed(
        self,
        products: Sequence[P],
        pages: Callable[[Sequence[P], Messages], Translation],
        press: Press,
    ) -> Section:
        """Make a part of the site from a data file, and from pages if there is any product."""
        products, target = self.in_order(products), press.addresses.target
        data = [
            self.as_json(product) | product.english_cells() | {"url": target(product.address)}
            for product in products
        ]
        return Section(
            press.translated(lambda t: pages(products, t) if products else Translation()),
            {f"data/{self.public_type.folder}.json": to_json(**{self.json_member: data}).encode()},
        )

    def private(self, results: Sequence[Product[S, A]], press: Press) -> Section:
        kinds = (*ARCHIVED, "advice", "results", *(["certificate"] if press.previews else []))
        ledgers = (
            self.ledger_files(result, press.project.content, preview=press.previews)
            for result in results
        )
        return Section(
            files={path: file for ledger in ledgers for path, file in ledger.items()},
            documents=[
                document
                for result in results
                for document in self.documents(kinds, result, press).values()
            ],
        )

    def ledger_files(
        self, product: Product[S, A], content: Path, *, preview: bool = False
    ) -> dict[str, Callable[[], bytes]]:
        """Give the ledger's workbook in each of the report's languages, by its path in reports/."""
        preview = preview or product.awaits_number
        workbook = partial(ledger_workbook, self, product, content, preview=preview)
        languages = product.row.languages if product.assessment.ledger else ()
        return {
            makers_path(product, "ledger.xlsx", language): partial(workbook, messages(language))
            for language in languages
        }

    def comparable(self, result: Product[S, A]) -> Comparable:
        return self.comparable_from(result.submission, result.assessment)

    def comparable_from(self, given: S, assessment: A) -> Comparable:
        def under(edition: Any, factors: PublishersFactors = given.factors) -> Mapping[str, Any]:
            other = self.evaluate(drawing_on(factors, given), edition, Problems())
            return other.outcome if other else {}

        def gaps(edition: Any) -> Mapping[str, Sequence[Phrase]]:
            other = self.evaluate(given, edition, Problems())
            return self.gaps(other) if other else {}

        outcome = assessment.outcome
        return Comparable(
            given.row.name, assessment.edition, outcome, under, (given.factors,), gaps
        )

    def submission_from(self, inputs: Mapping[str, Any], edition: BaseEdition) -> S:
        """Read back what `inputs` gave, from an attachment or the archive."""
        row, tables = record_from(self.row_type_for([edition]), inputs["row"]), self.tables.items()
        records = [record_from(kind, cells) for n, kind in tables for cells in inputs.get(n, ())]
        factors = (record_from(PublishersFactor, cells) for cells in inputs.get("factors", ()))
        return drawing_on(PublishersFactors(factors), self.submission_type(row, records))

    def documents(
        self, kinds: Sequence[str], product: Product[S, A], press: Press
    ) -> dict[str, Document]:
        """Make those of these documents that the product has, each with its attachment."""
        made = {}
        for name in kinds:
            kind = name.removesuffix("_en")
            language = "zh" if kind == name else "en"
            if language not in product.row.languages:
                continue
            if document := self.document(kind, product, replace(press, language=language)):
                made[name] = self._attached(document, kind, product, press)
        return made

    def _attached(
        self, document: Document, kind: str, product: Product[S, A], press: Press
    ) -> Document:
        one_pagers = dict.fromkeys(("certificate", "statement"), self.certificate_inputs)
        inputs = self.inputs if kind == "report" else one_pagers.get(kind)
        if inputs is None or press.previews:
            return document

        def attach() -> bytes:
            return attachment_bytes(self.key, kind, product, inputs(product), document)

        return replace(document, attach=attach)

    def cells(self, given: S) -> dict[str, Any]:
        """Give the cells of a row, of its tables and of its maker. They are confidential."""
        tables = {n: list(map(cells_of, given.lines(table))) for n, table in self.tables.items()}
        maker = cells_of(given.maker) if given.maker else {}
        return {"row": cells_of(given.row), **tables, "maker": maker}

    def inputs(self, product: Product[S, A]) -> dict[str, Any]:
        """Give all that a result was worked out from: its cells, and the publisher's factors."""
        used = publishers_cells(product)
        return self.cells(product.submission) | ({"factors": used} if used else {})

    def from_register(self, versions: Sequence[Version], editorial: Editorial | None = None) -> P:
        issued = versions[-1].issued
        beside = {"number": issued.number, "valid_until": issued.valid_until, "versions": versions}
        kept = {
            "has_english_copy": "public_report_en" in issued.documents,
            "private": issued.private,
        }
        return self.public_type.model_validate(
            issued.snapshot | beside | kept | {"editorial": editorial or Editorial()}
        )


AnyProductStandard = ProductStandard[Any, Any, Any]
