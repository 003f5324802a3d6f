"""A product as its standard has assessed and numbered it, confidential parts and all."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from decimal import Decimal
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from carbonpress.core.editions import BaseEdition
from carbonpress.core.glossary import NO_GLOSSARY, Glossary
from carbonpress.core.grouping import grouped
from carbonpress.core.ledger import Ledger
from carbonpress.core.pictures import Picture
from carbonpress.core.problems import N_, Phrase, Place, Problems, bilingual, joined, phrase
from carbonpress.core.release import Release, strictest
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import ConfidentialCell, R, Record, confidential_cells
from carbonpress.intake.factors import NO_FACTORS, PublishersFactors
from carbonpress.publishing.messages import messages
from carbonpress.register.history import Version
from carbonpress.standards.common.inventory import InventoryLine
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.rows import MakerRow, ProductRow
from carbonpress.standards.common.stages import PublicStage
from carbonpress.standards.protocol import Result


class Assessed(Protocol):
    """What a standard's `evaluate` gives."""

    @property
    def edition(self) -> BaseEdition:
        """The edition that it was worked out under."""

    @property
    def ledger(self) -> Ledger | None:
        """Its footprint line by line, if it has one."""

    @property
    def outcome(self) -> Mapping[str, Decimal | int | str | None]:
        """The headline results, which `diff` compares and `verify` works out again."""


Row = TypeVar("Row", bound=ProductRow, covariant=True)
G = TypeVar("G", bound="Submission[Any]")


@dataclass(frozen=True)
class Submission(Generic[Row]):
    """All that is known of a product before its assessment: its row, its tables and its maker."""

    row: Row
    records: Sequence[Record] = ()
    maker: MakerRow | None = None
    stated: Sequence[ConfidentialCell] = ()  # outside these, as in a workbook's heading
    factors: PublishersFactors = field(default=NO_FACTORS, kw_only=True)

    def lines(self, record: type[R]) -> list[R]:
        return [line for line in self.records if isinstance(line, record)]

    def with_factors(self: G, factors: PublishersFactors) -> G:
        """Take the publisher's table, and give each line the factors for its item."""
        if self.factors is factors:  # a standard may have needed them to check its lines
            return self
        records = [
            replace(record, publishers=record.found_in(factors))
            if isinstance(record, InventoryLine)
            else record
            for record in self.records
        ]
        return replace(self, records=records, factors=factors)


S = TypeVar("S", bound=Submission[Any], covariant=True)
A = TypeVar("A", bound=Assessed, covariant=True)
RECORDED_SIGNERS = ("reviewed_by", "approved_by")


class SignedBy(NamedTuple):
    name: str | None
    day: date | None


class Predecessor(NamedTuple):
    """All that a report prints of the model that its product replaces."""

    names: Mapping[str, str]  # by language
    g_per_km: Decimal
    stages: Sequence[PublicStage]
    omissions: Sequence[str]
    typed: tuple[str, ...]  # its model and trim, each of which is translated whole


@dataclass(frozen=True, kw_only=True)
class Submitted(Result, Generic[S]):
    """A product's row as it was read, whether or not it has been scored. It is confidential."""

    submission: S
    editorial: Editorial = field(default_factory=Editorial)
    round_release: Release | None = None  # of the round that its row names

    @property
    def release(self: "AnySubmitted") -> Release:
        """Its row's release, or its round's if that holds it back for longer."""
        own = self.row.release
        return strictest((own, self.round_release)) if self.round_release else own

    @property
    def row(self: "Submitted[Submission[Row]]") -> Row:
        return self.submission.row

    @property
    def maker(self) -> MakerRow | None:
        return self.submission.maker

    @property
    def maker_names(self: "AnySubmitted") -> list[str]:
        """The name that rows use, then any registered one."""
        full_name = self.maker.full_name if self.maker else None
        return [name for name in (self.row.maker, full_name) if name]

    @property
    def numbers(self) -> Sequence[str]:
        """Its certificate's and its report's."""
        raise NotImplementedError

    @property
    def confidential_cells(self) -> list[ConfidentialCell]:
        given = self.submission
        records = filter(None, (given.row, given.maker, *given.records))
        return [*given.stated, *confidential_cells(records)]

    @property
    def confirmations(self) -> dict[Place, Phrase]:
        """Tell its reviewer what was confirmed in its row and its tables, by the cell."""
        given = self.submission
        factors = (row for line in given.lines(InventoryLine) for row in line.publishers)
        template = N_("Confirmed as right, though unusual: {figures}")
        return {
            record.origin.at("confirmed"): phrase(template, figures="; ".join(figures))
            for record in (given.row, *given.records, *factors)
            if (figures := getattr(record, "confirmed", None))
        }


@dataclass(frozen=True, kw_only=True)
class Product(Submitted[S], Generic[S, A]):
    """A result with its numbers and dates. Reports are made from it; public pages never see it."""

    assessment: A
    glossary: Glossary = NO_GLOSSARY
    rated_on: date | None
    certificate_no: str  # the report's number, where the result earns no certificate
    report_no: str
    photo: Picture | None
    valid_until: date | None
    hangs_on: Sequence[Phrase] = ()  # the claims and blanks without which its verdict would differ
    is_verified: bool = False  # its row names a third party, whose statement is for this figure
    predecessor: Predecessor | None = None  # only for its maker's report
    awaits_number: bool = False  # it has a placeholder for its running number
    issued_on: date | None = None  # set only while its documents are being frozen
    supersedes: str | None = None  # the last number that was public
    revised_on: date | None = None
    follows_certificate: bool = False  # an earlier version had one, or the statement in its place
    earlier_report_no: str | None = None
    # Gives the signers who were recorded, by their columns. It is costly.
    sign_off: Callable[[], Mapping[str, SignedBy]] | None = None

    @property
    def numbers(self) -> Sequence[str]:
        return self.certificate_no, self.report_no

    def makers_path(self, ending: str, language: str = "zh") -> str:
        """Name a file in reports/: NAME.pdf, NAME.en.pdf, NAME.en.ledger.xlsx."""
        return ".".join((slug(self.id), *([] if language == "zh" else [language]), ending))


AnySubmitted = Submitted[Submission[ProductRow]]
AnyProduct = Product[Submission[ProductRow], Assessed]


@dataclass(frozen=True, kw_only=True)
class Unchanged(Submitted[S]):
    """A row that is as it was last issued. The register has its result, so it is not scored."""

    version: Version
    score: Callable[[Problems], AnyProduct | None]  # for an explanation or a status
    score_anew: Callable[[Problems], AnyProduct | None]  # for a revision, by all of today's checks

    @property
    def numbers(self) -> Sequence[str]:
        return self.version.issued.numbers


def is_private_result(result: object) -> bool:
    return isinstance(result, Submitted) and result.row.is_private


class Paperwork(NamedTuple):
    """The documents that a result gets, and what it lacks for the others."""

    # By the kind of file, as a pack names it: what the row still needs for it, or None.
    needs: Mapping[str, Phrase | None] = {}

    @property
    def documents(self) -> list[str]:
        return [kind for kind, need in self.needs.items() if need is None]

    @property
    def lacks(self) -> dict[str, Phrase]:
        return {kind: need for kind, need in self.needs.items() if need}

    @property
    def sentences(self) -> tuple[Phrase, ...]:
        said = [
            phrase("No {names}. It lacks {what}", names=_named(some, " or "), what=need)
            for need, some in grouped(self.lacks, self.needs.get).items()
        ]
        if self.documents:
            said.insert(0, phrase("Documents: {names}", names=_named(self.documents, ", ")))
        return tuple(said)


def document_name(kind: str) -> Phrase:
    return bilingual(messages("en")(f"pack.file.{kind}").lower(), messages()(f"pack.file.{kind}"))


def _named(kinds: Iterable[str], before_last: str) -> Phrase:
    *others, last = map(document_name, kinds)
    return joined([joined(others), last], before_last) if others else last
