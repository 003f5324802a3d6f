"""What the last build can tell that the register cannot: postponements, losses and what is out."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path

from pydantic import AwareDatetime, BaseModel, TypeAdapter, ValidationError

from carbonpress.core.problems import RefusalError
from carbonpress.portal.public_register import REGISTER_FILE, is_url, read_public_register
from carbonpress.publishing.output.folders import MARKER
from carbonpress.register.history import History, Version
from carbonpress.register.store import Key

_SLACK_SECONDS = 60  # a file system's clock is coarse


class Seen(BaseModel):
    """One issued result, as a build saw it."""

    standard: str
    id: str
    events: int
    number: str | None
    put_off_to: AwareDatetime | None  # where only its row said so
    due: AwareDatetime | None = None


class Notes(BaseModel):
    """The members of site-changes.json that a build leaves for the next."""

    content: str = ""  # the folder's name, for another may be built into the same site
    seen: list[Seen] = []


@dataclass(frozen=True)
class LastBuild:
    content: Path
    named: str | None = None  # the site's folder or URL; else site/ beside the content
    deployed: Path | None = None  # a pipeline's copy of an earlier site-changes.json

    @property
    def folder(self) -> Path:
        is_folder = self.named and not is_url(self.named)
        return (Path(self.named or "") if is_folder else self.content.parent / "site").resolve()

    @property
    def changes_file(self) -> Path:
        return self.folder.with_name(f"{self.folder.name}-changes.json")

    def notes_on(self, register: Mapping[Key, History]) -> Notes:
        seen = [
            Seen(
                standard=key,
                id=name,
                events=len(h.events),
                number=h.versions[-1].issued.number,
                put_off_to=h.put_off_to,
                due=h.versions[-1].due,
            )
            for (key, name), h in register.items()
        ]
        return Notes(content=self.content.resolve().name, seen=seen)

    def put_off_to(self, version: Version) -> tuple[datetime | None, Path | None]:
        """Give any later time that a build saw in this version's row, and the file that says so."""
        issued = version.issued
        noted = self._seen.get((issued.standard, issued.id), ())
        times = (
            (e.put_off_to, path) for e, path in noted if e.put_off_to and e.number == issued.number
        )
        return max(times, default=(None, None))

    def shortened(self, register: Mapping[Key, History]) -> Iterator[tuple[Key, Path]]:
        """Find the results of which a build saw more events than there are now."""
        for key, noted in self._seen.items():
            count = len(register[key].events) if key in register else 0
            yield from ((key, path) for each, path in noted if each.events > count)

    def is_behind(self, history: History) -> bool:
        """Say whether a build now would show this result otherwise than the site's folder does."""
        last = history.versions[-1]
        seen = [each for each, _ in self._seen.get((last.issued.standard, last.issued.id), ())]
        if not history.public:  # it may have been put off after it came out
            return self._shows(last)
        is_current = any(each.events == len(history.events) for each in seen)
        return not (is_current and self._shows(history.public[-1]))

    def _shows(self, version: Version) -> bool:
        is_built = is_url(self.named or "") or (self.folder / REGISTER_FILE).is_file()
        return is_built and not self._published.isdisjoint(version.issued.documents.values())

    def has_published(self, version: Version, now: datetime) -> bool:
        """Say whether the site shows this version. A preview built with --now is no proof."""
        if not is_url(self.named or ""):
            if not all((self.folder / each).is_file() for each in (MARKER, REGISTER_FILE)):
                return False
            age = time.time() - (self.folder / MARKER).stat().st_mtime
            if version.due and age > (now - version.due).total_seconds() + _SLACK_SECONDS:
                return False
            # A site from before a postponement does not show that the new time has come.
            for each, path in self._seen.get((version.issued.standard, version.issued.id), ()):
                if path == self.changes_file and each.due != version.due:
                    return False
        return self._shows(version)

    @cached_property
    def _published(self) -> set[str]:
        issues = read_public_register(self.named or str(self.folder)).issues
        return {digest for each in issues for digest in (*each.documents.values(), *each.unsealed)}

    @cached_property
    def _seen(self) -> dict[Key, list[tuple[Seen, Path]]]:
        found: dict[Key, list[tuple[Seen, Path]]] = {}
        for path in (each for each in (self.changes_file, self.deployed) if each and each.exists()):
            try:
                notes: Notes | None = TypeAdapter(Notes | None).validate_json(path.read_bytes())
            except ValidationError:
                raise RefusalError(
                    "{path} is damaged. Check each row's publish_at, then delete it", path=path
                ) from None
            if notes and notes.content == self.content.resolve().name:
                for each in notes.seen:
                    found.setdefault((each.standard, each.id), []).append((each, path))
        return found
