"""The last check of a finished site or pack: nothing confidential, and no unpublished name."""

import csv
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cached_property, lru_cache
from pathlib import Path

from carbonpress.core.files import Content, made
from carbonpress.core.parallel import in_batches
from carbonpress.core.problems import N_, Place, Problems, RefusalError
from carbonpress.core.resources import Overrides
from carbonpress.publishing.cache import Cache
from carbonpress.publishing.output.seeking import Seeker
from carbonpress.publishing.output.unpacking import (
    BLOCKS_REMEMBERED,
    PICTURES_AND_FONTS,
    UncheckableError,
    parts_of,
    passages_of,
    texts_of,
)
from carbonpress.publishing.pages import Section
from carbonpress.publishing.pdf.reading import NotAPdfError, words_in
from carbonpress.register.events import Event
from carbonpress.standards.common.secrets import Secret, bare_names
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.leaks.secrets import (
    certified_names,
    is_meaningful,
    live_names,
    names_in,
    possible_secrets,
    said_in,
    still_secret,
    unknown_to,
    unpublished_english_names,
)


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
            self._add((issued.standard, issued.id), [issued.snapshot["maker"]], names_in(issued))
        # The publisher's name may hold a maker's, and does not mention it.
        settings = catalogue.project.settings
        for name in filter(None, (settings.publisher, settings.publisher_en, settings.title)):
            self._makers_by_name.setdefault(name, set())

    def makers_of(self, issued: Event) -> set[str]:
        return {issued.snapshot["maker"], *self._makers_by_result[issued.standard, issued.id]}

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
        return Seeker(filter(is_meaningful, self._makers_by_name))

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
_UNREADABLE = (NotAPdfError, UncheckableError, csv.Error, KeyError, ValueError)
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
    """The secrets to be sought, each where it is secret."""

    def __init__(self, secrets: Iterable[Secret], mentions: Mentions) -> None:
        self._by_text: dict[str, dict[str | None, Secret]] = defaultdict(dict)
        for secret in secrets:
            self._by_text[secret.text][secret.maker] = secret
        self._found_in = lru_cache(BLOCKS_REMEMBERED)(Seeker(self._by_text).found_in)
        self._mentions = mentions

    def __bool__(self) -> bool:
        return bool(self._by_text)

    def holders(
        self, files: _Files, folder: Path, cache: Cache | None, about: Mapping[str, Set[str]] = {}
    ) -> dict[Secret, list[Path]]:
        """Find the files that hold each secret. `about` gives makers that a file need not name."""

        def leaks_in(names: Sequence[str]) -> list[tuple[Secret, str]]:
            found = []
            for name in names:
                data = b"" if name.lower().endswith(PICTURES_AND_FONTS) else made(files[name])
                try:
                    leaked = self.leaked_by(name, data, cache, about.get(name, set()))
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

    def leaked_by(
        self, file: str, content: bytes, cache: Cache | None, about: Set[str]
    ) -> set[Secret]:
        leaked = set()
        for name, data in [("name.txt", file.encode(errors="replace")), *parts_of(file, content)]:
            is_pdf = name.endswith(".pdf")
            texts = [words_in(data, cache)] if is_pdf else texts_of(name, data)
            found = [self._by_text[text] for text in set().union(*map(self._found_in, texts))]
            leaked |= {by_maker[None] for by_maker in found if None in by_maker}
            # Few files hold a supplier or a source at all, and only those are read again.
            if any(None not in by_maker for by_maker in found):
                for passage in texts if is_pdf else set(passages_of(name, data)):
                    leaked.update(self._beside_their_makers(passage, about))
        return leaked

    def _beside_their_makers(self, passage: str, about: Set[str]) -> Iterator[Secret]:
        if texts := self._found_in(passage):
            makers = self._mentions.makers_in(passage) | about
            for by_maker in (self._by_text[text] for text in texts):
                yield from (by_maker[maker] for maker in makers if maker in by_maker)


def site_secrets(public: Section, catalogue: Catalogue) -> Secrets:
    # A CALCP row of the publisher's own needs no issue, so it cannot make a name public.
    labels = {standard.label for standard in issuers().values()}
    published = []
    for result in public.findable:
        if result.is_reference or result.standard in labels:
            published += [f"{result.maker} {result.name}", *result.other_names]
    values = [*possible_secrets(catalogue), *unpublished_english_names(catalogue)]
    return Secrets(still_secret(values, published, catalogue), Mentions(catalogue))


def check_own_assets(overrides: Overrides, secrets: Secrets, problems: Problems) -> None:
    """Check the overrides that go into the site's assets/, which is not searched."""
    own = ((name, text) for name, text in overrides.files if name.startswith("assets/"))
    files = {name.removeprefix("assets/"): text.encode() for name, text in own}
    check_for_leaks(files, secrets, Path(overrides.folder, "assets"), problems)


def check_for_register(
    entries: Sequence[tuple[Event, Mapping[str, bytes]]], catalogue: Catalogue, problems: Problems
) -> None:
    """Check the files to be published with each issue. A leak in the register would stay."""
    now, folder = catalogue.project.now, catalogue.project.content / "register"
    values = possible_secrets(catalogue, {event.id for event, _ in entries})
    times = [max(event.publish_at or now, now) for event, _ in entries]
    published, mentions = live_names(catalogue), Mentions(catalogue)
    # One run may issue results for several times, and the earlier must not name the later.
    for time in sorted(set(times)):
        due = [entry for entry, at in zip(entries, times, strict=True) if at == time]
        published += [text for event, _ in due if not event.private for text in said_in(event)]
        published += certified_names([event for event, _ in due], catalogue)
        files = {name: data for _, own in due for name, data in own.items()}
        about = {name: mentions.makers_of(event) for event, own in due for name in own}
        secrets = Secrets(still_secret(values, published, catalogue), mentions)
        _report(secrets.holders(files, folder, None, about), PUBLISHED, problems)
    problems.stop_on_errors()


def check_packs(
    packs: Mapping[tuple[str, Path], _Files], catalogue: Catalogue, problems: Problems, cache: Cache
) -> None:
    """Check each pack, given with its maker and its path, for what only another maker may know."""
    values = possible_secrets(catalogue, {identifier for _, identifier in catalogue.register})
    secrets = Secrets(still_secret(values, live_names(catalogue), catalogue), Mentions(catalogue))
    for (maker, path), files in packs.items():
        holders = secrets.holders(files, path, cache)
        unknown = unknown_to(maker, holders, catalogue)
        _report({secret: holders[secret] for secret in unknown}, SENT, problems)
    problems.stop_on_errors()


def check_for_leaks(
    files: _Files, secrets: Secrets, folder: Path, problems: Problems, cache: Cache | None = None
) -> None:
    _report(secrets.holders(files, folder, cache), PUBLISHED, problems)


def _report(holders: Mapping[Secret, Sequence[Path]], template: str, problems: Problems) -> None:
    for secret in sorted(holders, key=lambda secret: (secret.text, secret.maker or "")):
        values = {"value": secret.text, "kind": secret.kind, "row": secret.place}
        for file in holders[secret][:_FILES_TOLD]:
            problems.error(Place(str(file)), template, count=len(holders[secret]), **values)
