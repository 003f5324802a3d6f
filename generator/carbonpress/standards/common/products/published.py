"""What the public may know of a product, and what the register keeps of it."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from pydantic import BaseModel, Field, InstanceOf

from carbonpress.core.glossary import in_pinyin
from carbonpress.core.problems import Phrase, phrase
from carbonpress.core.slugs import fingerprint, slug
from carbonpress.intake.columns import as_text
from carbonpress.publishing.messages import Messages, messages
from carbonpress.publishing.pages import Findable
from carbonpress.register.events import PUBLIC_DOCUMENTS
from carbonpress.standards.common.products.editorial import Editorial
from carbonpress.standards.common.products.product import AnyProduct

P = TypeVar("P", bound="Published")


def with_make(make: str, name: str) -> str:
    """Put a maker or brand before a name, unless the name starts with it: MG4, but Li Lion."""
    starts_with_it = re.match(rf"{re.escape(make)}(?!(?<=[a-z])[a-z])", name, re.IGNORECASE)
    return name if starts_with_it else f"{make} {name}"


class Published(BaseModel):
    """Old snapshots must always open, so a member that is added later needs a default."""

    folder: ClassVar[str]  # of its pages

    id: str
    maker: str
    name: str
    model_code: str | None
    rated_on: date | None
    sample: bool
    # The row's public columns that have no member of their own.
    figures: dict[str, Decimal]
    texts: dict[str, str] = {}
    # The register has these beside the snapshot.
    number: str = Field(exclude=True)
    valid_until: date | None = Field(exclude=True)
    private: bool = Field(False, exclude=True)  # then only its maker's documents are made from this
    versions: Sequence[Any] = Field((), exclude=True)
    has_english_copy: bool = Field(False, exclude=True)  # of its report, if that is public
    editorial: InstanceOf[Editorial] = Field(default_factory=Editorial, exclude=True)

    @classmethod
    def of(cls: type[P], product: AnyProduct, **worked_out: Any) -> P:
        """Make it from the columns that are declared public, and from the method's own results."""
        cells, members = product.row.cells_shown("everywhere"), cls.model_fields
        others = {name: cell for name, cell in cells.items() if name not in members}
        figures = {name: cell for name, cell in others.items() if isinstance(cell, Decimal)}
        texts = {k: as_text(cell) for k, cell in others.items() if cell and k not in figures}
        cells |= {
            **{name: getattr(product, name) for name in ("id", "rated_on", "valid_until")},
            "name": product.row.name,
            "number": product.certificate_no,
            "private": product.row.is_private,
            "figures": figures,
            "texts": texts,
            "editorial": product.editorial,
            "has_english_copy": "en" in product.row.languages,
        }
        return cls.model_validate(cells | worked_out)

    @cached_property
    def slug(self) -> str:
        return slug(self.id)

    @cached_property
    def mark(self) -> str:
        """A code that changes with the result. An unissued paper carries it."""
        wording: dict[str, Any] = {"readings": True, "traces": True, "edition": {"items"}}
        result = self.model_dump_json(exclude=wording)
        return fingerprint(result, self.number, str(self.valid_until))[:8].upper()

    @property
    def address(self) -> str:
        return "verify/" if self.private else f"{self.folder}/{self.slug}/"

    @property
    def title(self) -> str:
        return f"{self.maker} {self.name}"

    @property
    def rated_year(self) -> int | None:
        return self.rated_on.year if self.rated_on else None

    def rated_in(self, t: Messages) -> str:
        return t("vehicle.rated_in" if self.rated_on else "vehicle.undated", year=self.rated_year)

    def maker_in(self, t: Messages) -> str:
        return self._worded("maker", t)

    def name_in(self, t: Messages) -> str:
        return self.text_in(self.name, t)

    def listed_name_in(self, t: Messages) -> str:
        return self.name_in(t)

    def title_in(self, t: Messages) -> str:
        return with_make(self.maker_in(t), self.name_in(t))

    def text_in(self, typed: str, t: Messages) -> str:
        """Give one of its public texts in English if the glossary has it, or else as typed."""
        return typed if t.language == "zh" else self.editorial.english.get(typed, typed)

    def english_cells(self, columns: Sequence[str] = ("maker", "name")) -> dict[str, str | None]:
        """Give the English that someone has given, for the data files. Pinyin is only a guess."""
        return {f"{n}_en": self.editorial.in_english(n, getattr(self, n)) for n in columns}

    def _worded(self, column: str, t: Messages) -> str:
        """Give a name as typed in Chinese. In English, give its English name or else its pinyin."""
        typed: str = getattr(self, column) or ""
        if t.language == "zh" or not typed:
            return typed
        return self.editorial.in_english(column, typed) or in_pinyin(typed)

    @property
    def certificate(self) -> str | None:
        """Its certificate's path on the site, if it has one."""
        return None

    @property
    def report(self) -> str | None:
        """The path of its report's public copy, if it has one."""
        return None

    @property
    def report_en(self) -> str | None:
        return f"{self.report[:-4]}.en.pdf" if self.report and self.has_english_copy else None

    @property
    def document_paths(self) -> dict[str, str]:
        """The path of each of its documents that is on the site, by kind."""
        paths = zip(PUBLIC_DOCUMENTS, (self.certificate, self.report, self.report_en), strict=True)
        return {kind: path for kind, path in paths if path}

    @property
    def footprints(self) -> Sequence[Decimal | None]:
        """The figures that a third party's verification is for."""
        return ()

    @property
    def has_verdict(self) -> bool:
        """Whether it has a number and an entry in the feed. A vehicle without stars has neither."""
        return True

    @property
    def can_be_issued(self) -> bool:
        return self.has_verdict

    @property
    def lacks(self) -> Sequence[Phrase]:
        """What keeps it from being issued, where `can_be_issued` is false."""
        return [phrase("a result")]

    def lapse(self, today: date) -> str | None:
        """Say whether it is "withdrawn" or "expired". Its page then says only that."""
        if self.versions and self.versions[-1].withdrawn:
            return "withdrawn"
        return "expired" if self.valid_until and self.valid_until < today else None

    def without_photo(self: P) -> P:
        """Drop the photo of a withdrawn or expired result, for it has left the site."""
        return self.model_copy(update={"editorial": replace(self.editorial, photo=None)})

    def summary(self, t: Messages) -> str:
        """Give the result in a few words."""
        raise NotImplementedError

    def summary_in_history(self, t: Messages) -> str:
        return self.summary(t)

    def findable(self, standard: str) -> Findable:
        code, en = self.model_code or "", messages("en")
        english = (self.name_in(en), self.maker_in(en))
        shown = (standard, self.name, self.maker, "", code, self.address)
        return Findable(*shown, self.sample, english, codes=[code, self.number])
