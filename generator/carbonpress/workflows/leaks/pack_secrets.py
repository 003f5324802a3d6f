"""Which secrets a maker's pack may hold: those that the maker knows already."""

from collections.abc import Collection, Iterable

from carbonpress.core.release import live
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.standards.common.products.product import AnySubmitted, Product
from carbonpress.standards.common.secrets.cells import REFERENCE, Secret, in_english, secrets_in
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.leaks.secrets import archived_values, said_in


def unknown_to(maker: str, secrets: Collection[Secret], catalogue: Catalogue) -> list[Secret]:
    """Leave out what a maker knows by its own rows. Two makers may share a supplier or a name."""
    if not secrets:
        return []
    products = [e for key in issuers() for e in catalogue.products(key) if e.row.maker == maker]
    issues = (version.issued for each in catalogue.register.values() for version in each.versions)
    own_issues = [each for each in issues if each.snapshot["maker"] == maker]
    own = [s for each in products for s in secrets_in(each.confidential_cells, each.maker_names)]
    own += archived_values(catalogue, {each.id for each in own_issues})
    glossary = catalogue.project.glossary
    own += [english for each in own for english in in_english(each, glossary)]
    known = {text for each in own_issues for text in said_in(each)}
    for each in (*products, *_tyres_named(products, catalogue)):
        known |= {each.id, *each.maker_names, *each.row.known_as, *each.editorial.english_names}
    known |= set(glossary.of_names(known))
    # A lab's reference is in the lab's words, which may name a rival's car.
    known |= {each.text for each in own if each.kind != REFERENCE}
    seeker = Seeker({each.text for each in secrets})
    found = set().union(*map(seeker.found_in, known))
    references = set().union(*(seeker.found_in(e.text) for e in own if e.kind == REFERENCE))
    return [
        each
        for each in secrets
        if each.text not in found and not (each.kind == REFERENCE and each.text in references)
    ]


def _tyres_named(products: Iterable[AnySubmitted], catalogue: Catalogue) -> list[AnySubmitted]:
    """Find the tyres that these cars' rows name, and that wait for nothing but their issue."""
    named = {getattr(each.row, "tyre", None) for each in products}
    ready = live(catalogue.unissued("tyre"), catalogue.project.now)
    return [each for each in ready if isinstance(each, Product) and each.id in named]
