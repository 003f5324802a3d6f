"""A product assessed under a standard that gives no stars."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from pydantic import BaseModel, Field

from carbonpress.core.editions import Frozen
from carbonpress.core.ledger import Ledger
from carbonpress.core.slugs import slug
from carbonpress.intake.columns import Record
from carbonpress.publishing.messages import Messages
from carbonpress.standards.common.dossier import Dossier
from carbonpress.standards.common.rows import ProductRow


class Assessed(Protocol):
    @property
    def edition(self) -> Frozen: ...

    @property
    def ledger(self) -> Ledger | None: ...

    @property
    def outcome(self) -> Mapping[str, Decimal | str | None]:
        """The headline results, which `diff` compares and `verify` works out again."""


Row = TypeVar("Row", bound=ProductRow)
A = TypeVar("A", bound=Assessed)
R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Submission(Generic[Row]):
    """Everything that the method is told: a row, and the lines of the tables that it names."""

    row: Row
    records: Sequence[Record] = ()

    def lines(self, record: type[R]) -> list[R]:
        return [each for each in self.records if isinstance(each, record)]


@dataclass(frozen=True)
class Product(Dossier, Generic[Row, A]):
    submission: Submission[Row]
    assessment: A

    @property
    def row(self) -> Row:
        return self.submission.row


class Published(BaseModel):
    """What the public may know of a product, and what the register keeps of it.

    Old snapshots must always open, so a member that is added later needs a default.
    """

    folder: ClassVar[str]  # of its pages

    id: str
    maker: str
    name: str
    model_code: str | None
    rated_on: date
    sample: bool
    # The register has these beside the snapshot.
    number: str = Field(exclude=True)
    valid_until: date | None = Field(exclude=True)
    versions: Sequence[Any] = Field((), exclude=True)

    @staticmethod
    def members_of(product: Dossier) -> dict[str, Any]:
        row = product.row
        return {
            **{name: getattr(row, name) for name in ("maker", "name", "model_code", "sample")},
            **{name: getattr(product, name) for name in ("id", "rated_on", "valid_until")},
            "number": product.certificate_no,
        }

    @property
    def address(self) -> str:
        return f"{self.folder}/{slug(self.id)}/"

    @property
    def title(self) -> str:
        return f"{self.maker} {self.name}"

    @property
    def certificate(self) -> str | None:
        """Its certificate's path, if it has one."""
        return None

    def summary(self, t: Messages) -> str:
        raise NotImplementedError
