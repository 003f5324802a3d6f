"""What is secret, and the search for it in all that leaves the project."""

import csv
import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence, Set
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import Any

from carbonpress.core.files import Content, made
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Place, Problems, RefusalError, phrase
from carbonpress.core.release import live
from carbonpress.core.resources import locale_files
from carbonpress.intake.columns import ConfidentialCell, confidential_cells, schema_of
from carbonpress.intake.factors import PublishersFactor
from carbonpress.intake.values import names
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.messages import LANGUAGES
from carbonpress.publishing.output import unpacking
from carbonpress.publishing.output.seeking import Seeker, normalised
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.reading import NotAPdfError, words_in
from carbonpress.register import archive
from carbonpress.register.events import Event
from carbonpress.standards.common.products.product import AnySubmitted, Product
from carbonpress.standards.common.products.rows import MakerRow
from carbonpress.standards.common.products.standard import Issuer
from carbonpress.standards.common.secrets import REFERENCE, Secret, bare_names, secrets_in
from carbonpress.standards.registry import STANDARDS, issuers
from carbonpress.workflows.content.catalogue import Catalogue

_MEANINGLESS = re.compile(r"\W*\w?\W*|[\d.,]{0,6}")


def _possible_secrets(catalogue: Catalogue, archived: Collection[str] = ()) -> list[Secret]:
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
    inputs: Mapping[str, Any], standard: Issuer, place: Place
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
    for stored in (stored for history in catalogue.register.values() for stored in history.events):
        if stored.event.kind == "issued":
            yield from (Secret(name, kind, stored.place) for name in _names_in(stored.event))


def _unpublished_english_names(catalogue: Catalogue) -> Iterator[Secret]:
    """Give the English names of the models that have no page yet."""
    public = {identifier for _, identifier in (*catalogue.live_rows, *catalogue.public_histories)}
    for row in catalogue.rows.values():
        if row.id not in public and (name := row.editorial.cells.get("model_en")):
            yield Secret(name, phrase("an unpublished name"), row.place)


def _names_in(issued: Event) -> list[str]:
    """Give the names that a result was issued under. Its row may have others by now."""
    snapshot = issued.snapshot
    found = [issued.title, *snapshot.get("aliases", ())]
    found += [snapshot.get(name) for name in ("name", "model", "model_code")]
    if model := snapshot.get("model"):
        found.append(f"{snapshot.get('maker')} {model}")
    return [name for name in found if name]


def _live_names(catalogue: Catalogue) -> list[str]:
    return [name for product in catalogue.live_rows.values() for name in product.row.known_as]


def _said_in(issued: Event) -> Iterator[str]:
    """Give the names and numbers that are published with an issue."""
    maker_and_model = " ".join(str(issued.snapshot.get(name)) for name in ("maker", "model"))
    said = (issued.id, issued.title, issued.number, issued.report_no, maker_and_model)
    for value in (*said, *issued.snapshot.values()):
        members = value if isinstance(value, list) else [value]
        yield from (member for member in members if isinstance(member, str))


def _certified_names(issues: Iterable[Event], catalogue: Catalogue) -> list[str]:
    """Give the registered names that these issues' certificates print."""
    makers = {issue.snapshot["maker"] for issue in issues if "certificate" in issue.documents}
    rows = catalogue.makers.values()
    return [row.full_name for row in rows if row.full_name and row.maker in makers]


def _is_meaningful(text: str) -> bool:
    """Tell whether a text is long enough, and unlike a figure, to mean one thing."""
    return not _MEANINGLESS.fullmatch(normalised(text))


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
    texts = {text for text, _ in firsts if _is_meaningful(text)}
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
        yield from (text for version in versions for text in _said_in(version.issued))
    yield from _certified_names((versions[-1].issued for versions in histories), catalogue)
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


def _unknown_to(maker: str, secrets: Collection[Secret], catalogue: Catalogue) -> list[Secret]:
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
    own += [english for secret in own for english in secret.in_english(glossary)]
    known = {text for issue in own_issues for text in _said_in(issue)}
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


class Mentions:
    """A maker is known by the name that its rows give it."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._makers_by_name: dict[str, set[str]] = defaultdict(set)
        # A result has several where its maker has been renamed since it was issued.
        self._makers_by_result: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._glossary = catalogue.project.glossary
        for key, product in catalogue.rows.items():
            columns = ("brand", "brand_en", "maker_en", "model_en")
            editorial = filter(None, map(product.editorial.cells.get, columns))
            self._add(key, product.maker_names, [*product.row.known_as, *editorial])
        for issued in catalogue.issues:
            self._add(issued.key, [issued.snapshot["maker"]], _names_in(issued))
        # The publisher's name may hold a maker's, and does not mention it.
        settings = catalogue.project.settings
        for name in filter(None, (settings.publisher, settings.publisher_en, settings.title)):
            self._makers_by_name.setdefault(name, set())

    def makers_of(self, issued: Event) -> set[str]:
        return {issued.snapshot["maker"], *self._makers_by_result[issued.key]}

    def makers_in(self, passage: str) -> set[str]:
        """Find the makers named. Only the longest name counts: 长安福特 does not name 长安."""
        makers: set[str] = set()
        longest = (0, 0)
        matches = sorted(self._seeker.matches(passage), key=lambda match: (match.start, -match.end))
        for start, end, name in matches:
            if end > longest[1] or (start, end) == longest:
                makers |= self._makers_by_name[name]
                longest = (start, end)
        return makers

    @cached_property
    def _seeker(self) -> Seeker:
        return Seeker(filter(_is_meaningful, self._makers_by_name))

    def _add(self, result: tuple[str, str], own: list[str], products: Iterable[str]) -> None:
        makers = self._makers_by_result[result]
        makers.add(own[0])
        own = [*own, *self._glossary.of(own).values()]
        names = [*own, *(bare for name in own for bare in bare_names(name)), *products]
        for name in (*names, *self._glossary.of(names).values()):
            self._makers_by_name[name] |= makers


_Files = Mapping[str, Content]
_FILES_TOLD = 5  # for each value; one in the footer is in every page
# What is left to go wrong with a publisher's own file, which was tried when it was read.
_UNREADABLE = (NotAPdfError, unpacking.UncheckableError, csv.Error, KeyError, ValueError)
_UNCHECKED = N_("{file} is damaged or has a password, so it cannot be checked for leaks")
PUBLISHED = N_(
    '"{value}" ({kind}) would be published in this file. Such files: {count}. It comes from '
    "{row}. Take it out of the page or row that names it, or hold that back too. "
    'If it is no secret, add it to not_secret in site.yaml, as in "not_secret: one; two"'
)
SENT = N_(
    '"{value}" ({kind}) would be sent to another maker in this file. Such files: {count}. '
    "It comes from {row}. If it is no secret, add it to not_secret in site.yaml"
)


class Secrets:
    """Those of these values that are really secret, with their English, which is as secret."""

    def __init__(self, values: Iterable[Secret], published: Sequence[str], catalogue: Catalogue):
        glossary = catalogue.project.glossary
        published = [*published, *_published_anyway(catalogue)]
        kept = _unpublished(values, published, catalogue)
        if english := [other for secret in kept for other in secret.in_english(glossary)]:
            published += [*glossary.of_names(published), *_english_names(catalogue)]
            kept += _unpublished(english, published, catalogue)
        self._by_text: dict[str, dict[str | None, Secret]] = defaultdict(dict)
        for secret in kept:
            self._by_text[secret.text][secret.maker] = secret
        self._found_in = lru_cache(unpacking.BLOCKS_REMEMBERED)(Seeker(self._by_text).found_in)
        self.mentions, self._overrides = Mentions(catalogue), catalogue.project.overrides

    def __bool__(self) -> bool:
        return bool(self._by_text)

    def check(
        self, files: _Files, folder: Path, problems: Problems, cache: Cache | None = None
    ) -> None:
        _report(self.holders(files, folder, cache), PUBLISHED, problems)

    def check_own_assets(self, problems: Problems) -> None:
        """Check the overrides that go into the site's assets/, which is not searched."""
        own = ((name, text) for name, text in self._overrides.files if name.startswith("assets/"))
        files = {name.removeprefix("assets/"): text.encode() for name, text in own}
        self.check(files, Path(self._overrides.folder, "assets"), problems)

    def holders(
        self, files: _Files, folder: Path, cache: Cache | None, about: Mapping[str, Set[str]] = {}
    ) -> dict[Secret, list[Path]]:
        """Find the files that hold each secret. `about` gives makers that a file need not name."""

        def leaks_in(names: Sequence[str]) -> list[tuple[Secret, str]]:
            found = []
            for name in names:
                has_no_text = name.lower().endswith(unpacking.PICTURES_AND_FONTS)
                data = b"" if has_no_text else made(files[name])
                try:
                    leaked = self._leaked_by(name, data, cache, about.get(name, set()))
                except _UNREADABLE as error:
                    raise RefusalError(_UNCHECKED, file=folder / name) from error
                found += [(secret, name) for secret in leaked]
            return found

        # The assets are ours and Plotly's, but for those that `check_own_assets` searches.
        names = [name for name in sorted(files) if not name.startswith("assets/")]
        holders = defaultdict(list)
        for batch in in_batches(leaks_in, names, "Checking for leaks") if self else ():
            for secret, name in batch:
                holders[secret].append(folder / name)
        return holders

    def _leaked_by(
        self, file: str, content: bytes, cache: Cache | None, about: Set[str]
    ) -> set[Secret]:
        leaked = set()
        its_name = "name.txt", file.encode(errors="replace")
        for name, data in [its_name, *unpacking.parts_of(file, content)]:
            is_pdf = name.endswith(".pdf")
            texts = [words_in(data, cache)] if is_pdf else unpacking.texts_of(name, data)
            found = [self._by_text[text] for text in set().union(*map(self._found_in, texts))]
            leaked |= {by_maker[None] for by_maker in found if None in by_maker}
            # Few files hold a supplier or a source at all, and only those are read again.
            if any(None not in by_maker for by_maker in found):
                for passage in texts if is_pdf else set(unpacking.passages_of(name, data)):
                    leaked.update(self._beside_their_makers(passage, about))
        return leaked

    def _beside_their_makers(self, passage: str, about: Set[str]) -> Iterator[Secret]:
        if texts := self._found_in(passage):
            makers = self.mentions.makers_in(passage) | about
            for by_maker in (self._by_text[text] for text in texts):
                yield from (by_maker[maker] for maker in makers if maker in by_maker)


def site_secrets(public: Section, catalogue: Catalogue) -> Secrets:
    # A CALCP row of the publisher's own needs no issue, so it cannot make a name public.
    labels = {standard.label for standard in issuers().values()}
    published = []
    for result in public.findable:
        if result.is_reference or result.standard in labels:
            published += [f"{result.maker} {result.name}", *result.other_names]
    values = [*_possible_secrets(catalogue), *_unpublished_english_names(catalogue)]
    return Secrets(values, published, catalogue)


def check_for_register(
    entries: Sequence[tuple[Event, Mapping[str, bytes]]], catalogue: Catalogue, problems: Problems
) -> None:
    """Check the files to be published with each issue. A leak in the register would stay."""
    now, folder = catalogue.project.now, catalogue.project.content / "register"
    values = _possible_secrets(catalogue, {event.id for event, _ in entries})
    times = [max(event.publish_at or now, now) for event, _ in entries]
    published = _live_names(catalogue)
    # One run may issue results for several times, and the earlier must not name the later.
    for time in sorted(set(times)):
        due = [entry for entry, at in zip(entries, times, strict=True) if at == time]
        published += [text for event, _ in due if not event.private for text in _said_in(event)]
        published += _certified_names([event for event, _ in due], catalogue)
        files = {name: data for _, own in due for name, data in own.items()}
        secrets = Secrets(values, published, catalogue)
        about = {name: secrets.mentions.makers_of(event) for event, own in due for name in own}
        _report(secrets.holders(files, folder, None, about), PUBLISHED, problems)
    problems.stop_on_errors()


def check_packs(
    packs: Mapping[tuple[str, Path], _Files], catalogue: Catalogue, problems: Problems, cache: Cache
) -> None:
    """Check each pack, given with its maker and its path, for what only another maker may know."""
    values = _possible_secrets(catalogue, {identifier for _, identifier in catalogue.register})
    secrets = Secrets(values, _live_names(catalogue), catalogue)
    for (maker, path), files in packs.items():
        holders = secrets.holders(files, path, cache)
        unknown = _unknown_to(maker, holders, catalogue)
        _report({secret: holders[secret] for secret in unknown}, SENT, problems)
    problems.stop_on_errors()


def _report(holders: Mapping[Secret, Sequence[Path]], template: str, problems: Problems) -> None:
    for secret in sorted(holders, key=lambda secret: (secret.text, secret.maker or "")):
        values = {"value": secret.text, "kind": secret.kind, "row": secret.place}
        for file in holders[secret][:_FILES_TOLD]:
            problems.error(Place(str(file)), template, count=len(holders[secret]), **values)
