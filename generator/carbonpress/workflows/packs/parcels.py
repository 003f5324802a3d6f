"""What a maker is sent for one result: the very files that were issued, or marked previews."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property

from carbonpress.core.files import Content
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Place, Problems
from carbonpress.publishing.pages import Section
from carbonpress.register.events import PUBLIC_DOCUMENTS
from carbonpress.register.history import Version
from carbonpress.standards.common.products.numbering import renumbered
from carbonpress.standards.common.products.product import AnyProduct, Product
from carbonpress.standards.common.products.published import Published
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.protocol import Press
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.documents.private_files import kept_files


@dataclass(frozen=True)
class Parcel:
    """One result, as its last issue has it, or else as its row does."""

    standard: AnyProductStandard
    id: str
    maker: str
    source: Version | AnyProduct
    catalogue: Catalogue

    @cached_property
    def public(self) -> Published:
        standard, source = self.standard, self.source
        if isinstance(source, Version):
            row = self.catalogue.rows.get((standard.key, self.id))
            editorial = self.catalogue.editorial_of(source, row)
            public: Published = standard.from_register([source], editorial)
        else:
            public = standard.public(source)
        return public

    @property
    def status(self) -> str:
        """Say whether it is a "preview", or "current", "withdrawn" or "expired"."""
        today = self.catalogue.project.today
        return self.source.status(today) if isinstance(self.source, Version) else "preview"

    @property
    def numbers(self) -> list[str]:
        return self.source.issued.numbers if isinstance(self.source, Version) else []

    @property
    def embargo(self) -> datetime | None:
        """The time that it waits for, if that is still to come."""
        source = self.source
        due = source.due if isinstance(source, Version) else source.release.publish_at
        return due if due and due > self.catalogue.project.now else None

    @property
    def title(self) -> str:
        """Name it among its maker's results."""
        name, year = self.public.name, getattr(self.public, "model_year", None) or ""
        return name if year in name else f"{name} {year}"

    def contents(self, press: Press, problems: Problems) -> Section:
        """Gather its files and documents, named as in reports/: NAME.pdf, NAME.badge.svg."""
        standard, source, slug = self.standard, self.source, self.public.slug
        if not isinstance(source, Version):
            press = replace(press, previews=True)
            section = standard.private([source], press)
            copies = standard.documents(["public_report", "public_report_en"], source, press)
            section.documents += [replace(e, path=_file_name(slug, k)) for k, e in copies.items()]
        elif self.status == "current":
            section = Section(files=self._as_issued(source, problems))
        else:
            return Section()
        section.add(standard.showpieces(self.public, press))
        return section

    def _as_issued(self, version: Version, problems: Problems) -> dict[str, Content]:
        files, lacking = kept_files(self.catalogue.archive, version)
        if lacking:
            template = N_(
                'does not hold the report of "{id}" as it was issued. '
                "Name the archive with --archive, or restore it from a backup"
            )
            problems.error(Place(str(lacking)), template, id=self.id)
        return files | {
            _file_name(self.public.slug, kind): holder.document_path(kind).read_bytes
            for kind, holder in version.holders.items()
            if kind in PUBLIC_DOCUMENTS
        }


def _file_name(slug: str, kind: str) -> str:
    return f"{slug}.en.{kind[:-3]}.pdf" if kind.endswith("_en") else f"{slug}.{kind}.pdf"


def parcels_of(catalogue: Catalogue, *, as_revised: bool = False) -> Iterator[Parcel]:
    """Give every result of every standard that issues, even if its row has gone.

    With `as_revised`, an issued result that has a row is given as its next revision would be.
    """
    for (key, identifier), history in catalogue.register.items():
        last = history.versions[-1]
        if as_revised and (row := catalogue.scored((key, identifier))):
            revised = renumbered(row, history.versions, catalogue.project)
            yield Parcel(issuers()[key], identifier, row.row.maker, revised, catalogue)
        else:
            yield Parcel(issuers()[key], identifier, last.issued.snapshot["maker"], last, catalogue)
    for key, standard in issuers().items():
        for product in catalogue.unissued(key):
            if isinstance(product, Product):
                yield Parcel(standard, product.id, product.row.maker, product, catalogue)
