"""What new files would change, found on a copy of the content."""

import os
import shutil
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from operator import attrgetter
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import NamedTuple

from carbonpress.core.phrases import Phrase, phrase
from carbonpress.core.problems import Problem, Problems
from carbonpress.intake.folders import named_file
from carbonpress.intake.marking import write_marked
from carbonpress.intake.stamps import stamp_of
from carbonpress.portal.articles import Article
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import warn_of_stops
from carbonpress.workflows.diff import changes_between, steps_of
from carbonpress.workflows.for_desk import placing
from carbonpress.workflows.for_desk.faults import FaultyFile, by_file, name_in, shortened
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival
from carbonpress.workflows.for_desk.survey import Survey, survey
from carbonpress.workflows.status import Status

Delivery = Mapping[str, Path | None]  # by its path in the content, each new file; None removes one


class Effect(NamedTuple):
    """One result that would change. CALCP's have figures, but no status."""

    id: str
    name: str
    before: Status | None
    after: Status | None
    figures: Sequence[Phrase]


@dataclass(frozen=True)
class Trial:
    places: Mapping[Arrival, str]
    delivery: Delivery  # without the files that are there already
    replaced: Sequence[str]
    stamp: str  # of the content that it was tried on
    effects: Sequence[Effect]
    faults: Sequence[FaultyFile]  # in the new files, and what they bring about in others
    marked: Mapping[str, Path]
    articles: Sequence[Article]  # that the new files hold
    unread: Sequence[str]  # new files that no row names, and so are not checked
    sought: Sequence[str]  # files that rows name, but that would still be missing

    @property
    def errors(self) -> int:
        return sum(each.errors for each in self.faults)

    @property
    def lost(self) -> list[Effect]:
        """The results whose rows would be gone."""
        return [
            e
            for e in self.effects
            if e.before and e.before.place and not (e.after and e.after.place)
        ]


@dataclass(frozen=True)
class Bench:
    """Tries files out. The content and the archive are only read."""

    content: Path
    archive: Path
    now: datetime
    marked: Path  # the folder for marked copies
    language: str

    def try_guessed(self, arrivals: Sequence[Arrival]) -> Trial:
        """Try each file in its likeliest place, or where a row looks for a file of that name."""
        for each in arrivals:  # before any is opened to guess its place
            placing.check_size(each)
        trial = self.try_placed({e: placing.likeliest_place(e, self.content) for e in arrivals})
        sought = {PurePosixPath(each).name: each for each in trial.sought}
        places = {each: sought.get(each.name, place) for each, place in trial.places.items()}
        return trial if places == trial.places else self.try_placed(places)

    def try_placed(self, places: Mapping[Arrival, str], removed: Sequence[str] = ()) -> Trial:
        for each in places:
            placing.check_size(each)
        stamp = stamp_of(self.content)
        wanted = placing.delivery_of(places) | dict.fromkeys(removed)
        paths = {name: placing.inside(self.content, name) for name in wanted}
        delivery = {name: e for name, e in wanted.items() if not _is_same(e, paths[name])}
        before = self._survey(self.content) if (self.content / SETTINGS).exists() else None
        with self._copy_with(delivery) as copy:
            after = self._survey(copy)
            known = {_key(each, self.content) for each in before.problems} if before else set()
            problems = [
                each._replace(message=shortened(each.message, copy))
                for each in after.problems
                if name_in(copy, each.place.file) in wanted or _key(each, copy) not in known
            ]
            own = [each for each in problems if Path(each.place.file).is_relative_to(copy)]
            marked = write_marked(own, self.marked, copy, self.language)
            new = {copy / each for each in delivery}
            named = filter(placing.is_named_by_rows, places.values())
            return Trial(
                places,
                delivery,
                [name for name in delivery if paths[name].exists()],
                stamp,
                list(_effects(before, after, new)),
                by_file(problems, copy),
                {name_in(copy, str(table)): path for table, path in marked.items()},
                [e for e in after.catalogue.articles if any(v.path in new for v in e.versions)],
                [each for each in named if copy / each not in after.problems.files_named],
                list(_sought(after, copy)),
            )

    def _survey(self, content: Path) -> Survey:
        found = survey(content, self.archive, self.now, PublishedSite(self.content))
        warn_of_stops(found.catalogue, found.problems)
        return found

    @contextmanager
    def _copy_with(self, delivery: Delivery) -> Iterator[Path]:
        """Copy the content by links, which must lie on the same disk, and put the new files in."""
        beside = self.content.parent
        with TemporaryDirectory(prefix=".trial.", dir=beside, ignore_cleanup_errors=True) as folder:
            copy = Path(folder) / self.content.name
            if self.content.is_dir():
                hidden = shutil.ignore_patterns(".git", ".lock", ".new", "~$*")
                shutil.copytree(self.content, copy, ignore=hidden, copy_function=_link)
            for name, new in delivery.items():
                (copy / name).unlink(missing_ok=True)  # writing would go through the link
                if new:
                    (copy / name).parent.mkdir(parents=True, exist_ok=True)
                    shutil.copyfile(new, copy / name)
            yield copy


def _link(source: str, target: str) -> None:
    try:
        os.link(os.path.realpath(source), target)
    except OSError:
        shutil.copyfile(source, target)


def _is_same(new: Path | None, old: Path) -> bool:
    return old.is_file() and old.read_bytes() == new.read_bytes() if new else not old.exists()


def _key(problem: Problem, content: Path) -> object:
    return shortened(problem.place.phrase, content), shortened(problem.message, content)


def _sought(after: Survey, content: Path) -> Iterator[str]:
    """Find the files that rows and settings name, but that are not there."""
    for problem in after.problems:
        name = dict(problem.message.values).get("name")
        if problem.severity == "error" and isinstance(name, str):
            path = PureWindowsPath(name).as_posix()
            if placing.is_usable(content, path) and not (content / path).exists():
                yield path


def _effects(before: Survey | None, after: Survey, files: Collection[Path]) -> Iterator[Effect]:
    """List the results whose stage, inputs or figures would change. A changed verdict is first."""
    old, new = before.statuses if before else {}, after.statuses
    results = before.scored if before else {}
    changes = {each["id"]: each for each in changes_between(results, after.scored)}
    photos = dict(_with_photos_among(files, after))
    for name in dict.fromkeys([*changes, *new, *old]):
        was, now, change = old.get(name), new.get(name), changes.get(name)
        moves = steps_of(change) if change else []
        moves += [phrase("the file {name}", name=photos[name])] if was and name in photos else []
        if change or moves or _outline(was) != _outline(now):
            # A table that is faulty as a whole is listed too, and has no name.
            title = getattr(now or was, "name", None) or (change["name"] if change else name)
            yield Effect(name, title, was, now, moves)


def _with_photos_among(files: Collection[Path], after: Survey) -> Iterator[tuple[str, str]]:
    """Find the results that would get another photo, which no figure or stage may show."""
    content = after.catalogue.project.content
    for each in after.catalogue.rows.values():
        for name in filter(None, (each.row.photo, each.editorial.cells.get("site_photo"))):
            if named_file(content, name, each.place, Problems()) in files:
                yield each.id, name


def _outline(status: Status | None) -> object:
    told = attrgetter("stage", "row_summary", "fingerprint", "due", "round", "is_public")
    return status and told(status)
