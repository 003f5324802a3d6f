"""What no public file may hold: confidential values, and the names of unpublished results."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from carbonpress.core.problems import Place, phrase
from carbonpress.core.release import live
from carbonpress.core.resources import locale_files
from carbonpress.intake.columns import schema_of
from carbonpress.intake.own_tables import PublishersFactor
from carbonpress.intake.values import names
from carbonpress.publishing.messages import LANGUAGES
from carbonpress.publishing.output.seeking import Seeker, normalised
from carbonpress.register import archive
from carbonpress.register.events import Event
from carbonpress.standards.common.products.product import AnySubmitted, Product
from carbonpress.standards.common.products.rows import (
    ConfidentialCell,
    MakerRow,
    confidential_cells,
)
from carbonpress.standards.common.products.standard import AnyProductStandard
from carbonpress.standards.common.secrets import (
    REFERENCE,
    Secret,
    bare_names,
    in_english,
    secrets_in,
)
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.catalogue import Catalogue

_MEANINGLESS = re.compile(r"\W*\w?\W*|[\d.,]{0,6}")


def possible_secrets(catalogue: Catalogue, archived: Collection[str] = ()) -> list[Secret]:
    """List what may be secret today, and in the earlier inputs of the results with these ids."""
    found: list[Secret] = []
    for row in catalogue.makers.values():  # its results' rows may have gone, or be unreadable
        found += secrets_in(confidential_cells([row]), [row.maker, row.full_name or ""])
    for faulty in catalogue.faulty_rows:
        found += secrets_in(confidential_cells([faulty]), [faulty.maker])
    for product in catalogue.rows.values():
        numbers = (product.id, *product.numbers)  # a lab may go by ours
        own = secrets_in(product.confidential_cells, product.maker_names)
        found += [secret for secret in own if secret.text not in numbers]
    return [*found, *_unpublished_names(catalogue), *_archived_values(catalogue, archived)]


def _archived_values(catalogue: Catalogue, ids: Collection[str]) -> Iterator[Secret]:
    """Give the secrets in what these results were issued from.

    A reason is apt to name what has just been taken out of the row, such as a supplier.
    """
    for issued in (issued for issued in catalogue.issues if issued.id in ids):
        inputs = archive.kept_inputs(catalogue.archive, issued) or {}
        place = Place(str(archive.folder_of(catalogue.archive, issued) / archive.INPUTS))
        cells = _cells_in(inputs, issuers()[issued.standard], place)
        full_name = inputs.get("maker", {}).get("full_name", "")
        yield from secrets_in(cells, [issued.snapshot["maker"], full_name])


def _cells_in(
    inputs: Mapping[str, Any], standard: AnyProductStandard, place: Place
) -> Iterator[ConfidentialCell]:
    records = {"row": standard.row_type, "maker": MakerRow, "factors": PublishersFactor}
    records |= standard.tables
    for name, kept in inputs.items():
        kinds = schema_of(records[name]).secrets
        for cells in kept if isinstance(kept, list) else [kept]:
            secret = (column for column in cells if column in kinds)
            yield from (ConfidentialCell(kinds[column], cells[column], place) for column in secret)


def _unpublished_names(catalogue: Catalogue) -> Iterator[Secret]:
    """Give the names of all results but those published from their rows.

    An issued result's row counts too: it may have a new name that is not yet issued.
    """
    kind = phrase("an unpublished name")
    for key in issuers():
        for result in catalogue.products(key):
            if (key, result.id) not in catalogue.live_rows:
                yield from (Secret(name, kind, result.place) for name in result.row.known_as)
    for row in catalogue.faulty_rows:
        yield from (Secret(name, kind, row.origin.place) for name in row.known_as)
    for history in catalogue.register.values():
        for stored in (stored for stored in history.events if stored.event.kind == "issued"):
            place = Place(str(stored.path))
            yield from (Secret(name, kind, place) for name in names_in(stored.event))


def unpublished_english_names(catalogue: Catalogue) -> Iterator[Secret]:
    """Give the English names of the models that have no page yet."""
    public = {identifier for _, identifier in (*catalogue.live_rows, *catalogue.public_histories)}
    for row in catalogue.rows.values():
        if row.id not in public and (name := row.editorial.cells.get("model_en")):
            yield Secret(name, phrase("an unpublished name"), row.place)


def names_in(issued: Event) -> list[str]:
    """Give the names that a result was issued under. Its row may have others by now."""
    snapshot = issued.snapshot
    found = [issued.title, *snapshot.get("aliases", ())]
    found += [snapshot.get(name) for name in ("name", "model", "model_code")]
    if model := snapshot.get("model"):
        found.append(f"{snapshot.get('maker')} {model}")
    return [name for name in found if name]


def live_names(catalogue: Catalogue) -> list[str]:
    return [name for product in catalogue.live_rows.values() for name in product.row.known_as]


def said_in(issued: Event) -> Iterator[str]:
    """Give the names and numbers that are published with an issue."""
    maker_and_model = " ".join(str(issued.snapshot.get(name)) for name in ("maker", "model"))
    said = (issued.id, issued.title, issued.number, issued.report_no, maker_and_model)
    for value in (*said, *issued.snapshot.values()):
        members = value if isinstance(value, list) else [value]
        yield from (member for member in members if isinstance(member, str))


def certified_names(issues: Iterable[Event], catalogue: Catalogue) -> list[str]:
    """Give the registered names that these issues' certificates print."""
    makers = {issue.snapshot["maker"] for issue in issues if "certificate" in issue.documents}
    rows = catalogue.makers.values()
    return [row.full_name for row in rows if row.full_name and row.maker in makers]


def is_meaningful(text: str) -> bool:
    """Tell whether a text is long enough, and unlike a figure, to mean one thing."""
    return not _MEANINGLESS.fullmatch(normalised(text))


def still_secret(
    secrets: Iterable[Secret], published: Sequence[str], catalogue: Catalogue
) -> list[Secret]:
    """Keep what is really secret, and add its English, which is as secret."""
    glossary = catalogue.project.glossary
    published = [*published, *_published_anyway(catalogue)]
    kept = _unpublished(secrets, published, catalogue)
    if english := [other for secret in kept for other in in_english(secret, glossary)]:
        published += [*glossary.of_names(published), *_english_names(catalogue)]
        kept += _unpublished(english, published, catalogue)
    return kept


def _english_names(catalogue: Catalogue) -> Iterator[str]:
    """Give the English that the public results have."""
    public = [product.editorial for product in catalogue.live_rows.values()]
    for editorial in (*public, *catalogue.editorial.values()):
        yield " ".join(editorial.english_names)
        yield from editorial.english.values()


def _unpublished(
    secrets: Iterable[Secret], published: Sequence[str], catalogue: Catalogue
) -> list[Secret]:
    """Leave out what is published anyway, whole or as a part, and what `not_secret` clears."""
    firsts: dict[tuple[str, str | None], Secret] = {}
    for secret in secrets:
        firsts.setdefault((secret.text, secret.maker), secret)
    texts = {text for text, _ in firsts if is_meaningful(text)}
    if not_secret := catalogue.project.settings.not_secret:
        texts -= _cleared_among(texts, not_secret)
    if texts:
        texts -= _found_in({*published, *_our_own_words()}, Seeker(texts))
    return [first for first in firsts.values() if first.text in texts]


def _found_in(texts: Iterable[str], seeker: Seeker) -> set[str]:
    return set().union(*map(seeker.found_in, texts))


def _cleared_among(texts: Iterable[str], not_secret: Sequence[str]) -> set[str]:
    """Find what the setting clears. A company is cleared with or without its legal ending."""
    cleared = {normalised(name) for given in not_secret for name in (given, *bare_names(given))}
    # The setting is cut at commas, so a text that holds one is compared piece by piece.
    ways = ((text, pieces) for text in texts for pieces in (names(text), bare_names(text)))
    return {text for text, pieces in ways if pieces and cleared.issuperset(map(normalised, pieces))}


def _published_anyway(catalogue: Catalogue) -> Iterator[str]:
    settings = catalogue.project.settings
    frame = (settings.publisher, settings.publisher_en, settings.title, settings.base_url)
    yield from filter(None, (settings.address, settings.telephone))  # on the notice page
    yield from filter(None, (*frame, settings.approved_by))  # who signs the certificates
    yield from filter(None, (row.factor_source for row in catalogue.project.factors.rows))
    histories = catalogue.public_histories.values()
    for versions in histories:
        yield from (text for version in versions for text in said_in(version.issued))
    yield from certified_names((versions[-1].issued for versions in histories), catalogue)
    for (key, identifier), product in catalogue.live_rows.items():
        yield identifier
        if issuers()[key].earns_certificate(product.assessment):
            yield from product.maker_names[1:]


@cache
def _our_own_words() -> list[str]:
    """Read our locale files and editions. A source given as 认证值 or IPCC AR6 is no secret."""
    worded = (path for language in LANGUAGES for path in locale_files(f"{language}.yaml"))
    editions = (standard.editions.load().model_dump_json() for standard in STANDARDS.values())
    return [*(path.read_text("utf-8") for path in worded), *editions]


def unknown_to(maker: str, secrets: Collection[Secret], catalogue: Catalogue) -> list[Secret]:
    """Leave out what a maker knows by its own rows. Two makers may share a supplier or a name."""
    if not secrets:
        return []
    products = [product for product in catalogue.rows.values() if product.row.maker == maker]
    own_issues = [issue for issue in catalogue.issues if issue.snapshot["maker"] == maker]
    own: list[Secret] = []
    for product in products:
        own += secrets_in(product.confidential_cells, product.maker_names)
    own += _archived_values(catalogue, {issue.id for issue in own_issues})
    glossary = catalogue.project.glossary
    own += [english for secret in own for english in in_english(secret, glossary)]
    known = {text for issue in own_issues for text in said_in(issue)}
    for result in (*products, *_tyres_named(products, catalogue)):
        known |= {result.id, *result.maker_names, *result.row.known_as}
        known.update(result.editorial.english_names)
    known |= set(glossary.of_names(known))
    # A lab's reference is in the lab's words, which may name a rival's car.
    known |= {secret.text for secret in own if secret.kind != REFERENCE}
    seeker = Seeker({secret.text for secret in secrets})
    found = _found_in(known, seeker)
    in_references = _found_in((secret.text for secret in own if secret.kind == REFERENCE), seeker)
    return [
        secret
        for secret in secrets
        if secret.text not in (found | in_references if secret.kind == REFERENCE else found)
    ]


def _tyres_named(products: Iterable[AnySubmitted], catalogue: Catalogue) -> list[AnySubmitted]:
    """Find the tyres that these cars' rows name, and that wait for nothing but their issue."""
    named = {getattr(product.row, "tyre", None) for product in products}
    ready = live(catalogue.unissued("tyre"), catalogue.project.now)
    return [product for product in ready if isinstance(product, Product) and product.id in named]
