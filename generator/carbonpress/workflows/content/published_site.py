"""What has gone out already. It can stop a command, but it never changes what a build writes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path

from pydantic import BaseModel, TypeAdapter, ValidationError

from carbonpress.core.problems import N_, Place, Problems, RefusalError, phrase
from carbonpress.portal import register_pages
from carbonpress.register.archive import RESTORE_LOST_EVENT, Loss
from carbonpress.register.history import History, Version
from carbonpress.register.store import Key, read_register

# Beside the content, from a backup's return until the site has been asked.
RESTORED = ".site.restored"
_DIGITS = 16
_SITE_IS_AHEAD = N_(
    "the site has more to tell of {number} than the register has, so this is an older copy of the "
    "project. Restore the newest content/register. If the site is another project's, name "
    "your own, or delete that folder"
)


class _Seen(BaseModel):
    """What a build leaves in site-changes.json to show any later loss. It names no result."""

    events: dict[str, str] = {}


def _ends_of(history: History) -> tuple[str, str]:
    return history.events[0].sha256[:_DIGITS], history.events[-1].sha256[:_DIGITS]


def ends_of_all(histories: Mapping[Key, History]) -> dict[str, str]:
    """Map the short hash of each history's first event to that of its last."""
    return dict(sorted(map(_ends_of, histories.values())))


@dataclass(frozen=True)
class PublishedSite:
    content: Path
    named: str | None = None  # the site's folder or URL; else site/ beside the content
    deployed: Path | None = None  # a pipeline's copy of an earlier site-changes.json

    @property
    def _url(self) -> str | None:
        return self.named if register_pages.is_url(self.named or "") else None

    @property
    def folder(self) -> Path:
        named = None if self._url else self.named
        return Path(named or self.content.parent / "site").resolve()

    @property
    def _register_file(self) -> Path:
        return self.folder / register_pages.REGISTER_FILE

    @property
    def changes_file(self) -> Path:
        return self.folder.with_name(f"{self.folder.name}-changes.json")

    @cached_property
    def register(self) -> register_pages.PublicRegister:
        """Read its register. A folder that holds no site has published nothing."""
        if self._url or self._register_file.exists():
            return register_pages.read_public_register(self.named or str(self.folder))
        return register_pages.PublicRegister(format=1, issues=[])

    def check_is_there(self) -> None:
        """Refuse a mistyped --site, which would pass for a site that shows nothing."""
        is_empty = self.folder.is_dir() and not any(self.folder.glob("[!.]*"))
        is_own = self.folder == PublishedSite(self.content).folder
        if self.named and not (is_own or is_empty or self._register_file.exists()):
            register_pages.read_public_register(self.named)  # which says why it cannot be read

    @property
    def must_be_named(self) -> bool:
        """Say whether this is a restored copy, which may lack numbers that were given since."""
        return not self.named and (self.content.parent / RESTORED).exists()

    def check_is_named(self) -> None:
        if self.must_be_named:
            raise RefusalError(
                "this project was restored from a backup, and more may have been issued since. "
                "Name the published site with --site, as a URL or a folder. "
                "If nothing has ever gone online, name {folder}",
                folder=self.folder,
            )

    def check_agrees(self, now: datetime, problems: Problems) -> None:
        """Stop if a site that is named knows of later events. A restored copy must name one."""
        self.check_is_named()
        if self.named:
            self.check_is_there()
            for loss in self.losses(read_register(self.content, now, problems)):
                loss.report(problems)
            problems.stop_on_errors()
            self.note_agreement()

    def note_agreement(self) -> None:
        """Stop asking for the site, once it has been read and agrees."""
        (self.content.parent / RESTORED).unlink(missing_ok=True)

    def shows(self, version: Version) -> bool:
        return not self._hashes.isdisjoint(version.issued.documents.values())

    def cannot_tell(self, history: History) -> bool:
        """Say whether only --site can settle if the last version came out at its time."""
        return _is_in_doubt(history.last) and not (self.named or self.shows(history.last))

    def came_out(self, history: History) -> bool | None:
        """Say whether the last version came out. None if the register alone can tell."""
        if self.cannot_tell(history):
            raise RefusalError(
                'the time of "{id}" has passed, and {folder} does not show it. Did it come out? '
                "Name the published site with --site, as a URL or a folder",
                id=history.last.issued.id,
                folder=self.folder,
            )
        return self.shows(history.last) if _is_in_doubt(history.last) else None

    def is_behind(self, history: History) -> bool:
        """Say whether a build now would show this result otherwise than the site does."""
        if not history.answered:  # it may have been put off after it came out
            return self.shows(history.last)
        is_seen = any(_ends_of(history) in seen.events.items() for seen in self._seen.values())
        return not (is_seen and self.shows(history.answered[-1]))

    def losses(self, histories: Mapping[Key, History]) -> Iterator[Loss]:
        """Find what the site, or an earlier build, knows of and the register lacks."""
        place = Place(str(self._url or self._register_file))
        for key, number in self._ahead_of(histories):
            yield Loss(place, phrase(_SITE_IS_AHEAD, number=number), key)
        events = ((key, stored) for key, history in histories.items() for stored in history.events)
        known = {stored.sha256[:_DIGITS]: key for key, stored in events}
        for path, seen in self._seen.items():
            for first, last in seen.events.items():
                if last not in known:
                    yield Loss(Place(str(path)), phrase(RESTORE_LOST_EVENT), known.get(first))

    def _ahead_of(self, histories: Mapping[Key, History]) -> Iterator[tuple[Key | None, object]]:
        # By each document's hash: its result, and its version with all that follow that one.
        onward = {
            digest: (key, history.versions[index:])
            for key, history in histories.items()
            for index, version in enumerate(history.versions)
            for digest in (*version.hashes.values(), *version.unsealed)
        }
        by_number = {history.events[0].event.number: key for key, history in histories.items()}
        for issue in self.register.issues:
            found = [onward.get(document, (None, []))[1] for document in issue.documents.values()]
            is_undone = issue.status == "withdrawn" and not _has_withdrawal(found[0])
            if is_undone or not all(found):
                owner = by_number.get(issue.id) if issue.private else (issue.standard, issue.id)
                yield owner, issue.number or issue.id
        for void in self.register.void:
            key, versions = onward.get(void.hashes[0], (None, []))
            if not (versions[1:] or _has_withdrawal(versions)):
                yield key, void.numbers[0]
        known = {stored.sha256 for history in histories.values() for stored in history.events}
        if not known.issuperset(self.register.taken_off):
            yield None, phrase("a result that was put off")

    @cached_property
    def _hashes(self) -> set[str]:
        hashes = ((*issue.documents.values(), *issue.unsealed) for issue in self.register.issues)
        return set().union(*hashes)

    @cached_property
    def _seen(self) -> dict[Path, _Seen]:
        found = {}
        for path in filter(Path.exists, filter(None, (self.changes_file, self.deployed))):
            try:
                found[path] = TypeAdapter(_Seen | None).validate_json(path.read_bytes()) or _Seen()
            except ValidationError:
                raise RefusalError("{path} is damaged; delete it", path=path) from None
        return found


def _has_withdrawal(versions: list[Version]) -> bool:
    return any(version.withdrawn for version in versions)


def _is_in_doubt(version: Version) -> bool:
    """An embargo's time may pass with no build, or with one that was never uploaded."""
    return version.public and version.is_embargoed and not version.withdrawn
