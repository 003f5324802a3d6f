"""New files: what they would change, found on a copy of the content, and putting them in."""

import os
import shutil
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from operator import attrgetter
from pathlib import Path, PurePosixPath, PureWindowsPath
from tempfile import TemporaryDirectory
from typing import NamedTuple

from carbonpress.core.files import has_linked, keep_out_of_git, write_atomically, write_file
from carbonpress.core.problems import N_, Phrase, Problem, Problems, RefusalError, phrase
from carbonpress.core.release import BEIJING
from carbonpress.intake.files import check_unchanged, named_file, stamp_of
from carbonpress.portal.articles import Article
from carbonpress.publishing.output.folders import check_apart
from carbonpress.register import store
from carbonpress.workflows.build import check_articles
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.published_site import PublishedSite
from carbonpress.workflows.content.stops import warn_of_stops
from carbonpress.workflows.diff import changes_between, steps_of
from carbonpress.workflows.for_desk import placing, survey
from carbonpress.workflows.for_desk.placing import SETTINGS, Arrival, inside
from carbonpress.workflows.for_desk.survey import Survey, name_in, shortened
from carbonpress.workflows.init import add_blank_table, prepare
from carbonpress.workflows.leaks import PUBLISHED
from carbonpress.workflows.run import Run
from carbonpress.workflows.status import Status

Places = Mapping[Arrival, str]  # each file's path in the content
REPLACED = "replaced"  # in the archive
_HELD = N_(
    '"{name}" cannot be changed, so nothing was done. '
    "If it is open in Excel, close it there, and try again"
)


class Effect(NamedTuple):
    """One result that would change. CALCP's have figures, but no status."""

    id: str
    name: str
    before: Status | None
    after: Status | None
    figures: Sequence[Phrase]


class Trial:
    """What these files would change. Until `receive`, the content and archive are only read."""

    def __init__(
        self, run: Run, places: Places, removed: Sequence[str], marked_in: Path, language: str
    ) -> None:
        for arrival in places:
            placing.check_size(arrival)
        self.places, self.stamp = places, stamp_of(run.content)
        wanted = placing.delivery_of(places, run.content) | dict.fromkeys(removed)
        paths = {name: inside(run.content, name) for name in wanted}
        # By its path in the content, each file that differs. None removes one.
        self.delivery = {
            name: new for name, new in wanted.items() if not _is_same(new, paths[name])
        }
        self.replaced = [name for name in self.delivery if paths[name].exists()]
        before = _survey(run, run.content) if (run.content / SETTINGS).exists() else None
        with _copy_with(self.delivery, run.content) as copy:
            after, new = _survey(run, copy), {copy / name for name in self.delivery}
            for name in filter(wanted.get, wanted):
                placing.check_readable(copy, name, after.problems)
            self.articles = [
                article
                for article in after.catalogue.articles
                if any(version.path in new for version in article.versions)
            ]
            # The faults in the new files, and those that they bring about in others.
            known = {_key(old, run.content) for old in (before.problems if before else ())}
            problems = [
                problem
                for problem in (*after.problems, *_leaks_in(self.articles, after.catalogue))
                if name_in(copy, problem.place.file) in wanted or _key(problem, copy) not in known
            ]
            self.faults = survey.by_file(problems, copy)
            self.marked = survey.marked_copies(problems, marked_in, copy, language)
            self.effects = list(_effects(before, after, new))
            # The new files that no row names, and so are not checked.
            named = filter(placing.is_named_by_rows, places.values())
            self.unread = [name for name in named if copy / name not in after.problems.files_named]
            self.sought = list(_sought(after, copy))
            self.old_address = _old_address(before, after)

    @property
    def errors(self) -> int:
        return sum(fault.errors for fault in self.faults)

    @property
    def repeats_results(self) -> bool:
        """Whether a table that is added has results that another has already."""
        changed = (effect.after for effect in self.effects if effect.before and effect.after)
        faults = (fault for status in changed for fault in status.faults)
        return not self.replaced and any(("name", "id") in fault.message.values for fault in faults)

    @property
    def lost(self) -> list[Effect]:
        """The results whose rows would be gone."""
        had_rows = (effect for effect in self.effects if effect.before and effect.before.place)
        return [effect for effect in had_rows if not (effect.after and effect.after.place)]

    def receive(self, run: Run) -> "Trial":
        """Do all that was tried, or nothing. It is refused if the content has changed since."""
        content, archive = run.content, run.archive
        check_apart({"--content": content, "--archive": archive})
        if is_new := not (content / SETTINGS).exists():
            prepare(content)
        with store.writing(content, run.problems):
            check_unchanged(content, self.stamp)
            paths = {name: inside(content, name) for name in self.delivery}
            for name, path in paths.items():
                _check_closed(name, path)
            time = run.now.astimezone(BEIJING)
            kept_in = archive / REPLACED / f"{time:%Y-%m-%d-%H%M%S}-{self.stamp[:8]}"
            if self.replaced:
                keep_out_of_git(archive)
            with TemporaryDirectory(prefix=".replaced.", dir=content) as aside:
                undo = ExitStack()
                try:
                    for number, (name, new) in enumerate(self.delivery.items()):
                        _exchange(paths[name], new, kept_in / name, Path(aside, str(number)), undo)
                except OSError as error:
                    undo.close()  # if this fails too, the copies stay
                    shutil.rmtree(kept_in, ignore_errors=True)
                    if isinstance(error, PermissionError):  # Windows, where Excel holds the file
                        raise RefusalError(_HELD, name=name) from None
                    raise
            if is_new:
                add_blank_table(content)
        return self


def try_guessed(
    arrivals: Sequence[Arrival], content: Path, try_files: Callable[[Places], Trial]
) -> Trial:
    """Try each file in its likeliest place, or where a row looks for a file of that name."""
    guessed: dict[Arrival, str] = {}
    for arrival in arrivals:
        placing.check_size(arrival)  # before it is opened
        guessed[arrival] = placing.likeliest_place(arrival, content, guessed.values())
    trial = try_files(guessed)
    sought = {PurePosixPath(path).name: path for path in trial.sought}
    places = {arrival: sought.pop(arrival.name, place) for arrival, place in guessed.items()}
    return trial if places == guessed else try_files(places)


def _survey(run: Run, content: Path) -> Survey:
    found = Survey(replace(run, content=content), PublishedSite(run.content))
    warn_of_stops(found.catalogue, found.problems)
    return found


@contextmanager
def _copy_with(delivery: Mapping[str, Path | None], content: Path) -> Iterator[Path]:
    """Copy the content by links, which must lie on the same disk, and put the new files in."""
    beside = content.parent
    with TemporaryDirectory(prefix=".trial.", dir=beside, ignore_cleanup_errors=True) as folder:
        copy = Path(folder) / content.name
        if content.is_dir():
            hidden = shutil.ignore_patterns(".git", ".lock", ".new", "~$*")
            shutil.copytree(content, copy, ignore=hidden, copy_function=_link)
        for name, new in delivery.items():
            (copy / name).unlink(missing_ok=True)  # writing would go through the link
            if new:
                (copy / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(new, copy / name)
        yield copy


def _link(source: str, target: str) -> None:
    if not has_linked(os.path.realpath(source), target):
        shutil.copyfile(source, target)


def _is_same(new: Path | None, old: Path) -> bool:
    return old.is_file() and old.read_bytes() == new.read_bytes() if new else not old.exists()


def _key(problem: Problem, content: Path) -> object:
    return shortened(problem.place.phrase, content), shortened(problem.message, content)


def _leaks_in(articles: Sequence[Article], catalogue: Catalogue) -> list[Problem]:
    """Search each article's pages, in the site of its hour."""
    problems, now = Problems(), catalogue.project.now
    for article in articles:
        with suppress(RefusalError):  # another file is at fault, and the board says so
            due = catalogue.at(max(now, article.release.publish_at or now))
            check_articles([article], due, problems)
    leaks = (problem for problem in problems if problem.message.template == PUBLISHED)
    return survey.with_leaks_at_source(leaks, catalogue)


def _sought(after: Survey, content: Path) -> Iterator[str]:
    """Find the files that rows and settings name, but that are not there."""
    for problem in after.problems:
        name = dict(problem.message.values).get("name")
        if problem.severity == "error" and isinstance(name, str):
            path = PureWindowsPath(name).as_posix()
            is_there = named_file(content, name, problem.place, Problems())
            if placing.is_usable(content, path) and not is_there:
                yield path


def _old_address(before: Survey | None, after: Survey) -> str | None:
    """Give an address that was issued, if the site's own would change."""
    settings = after.catalogue.project.settings
    if not before or before.catalogue.project.settings.base_url == settings.base_url:
        return None
    histories = after.catalogue.register.values()
    urls = (version.issued.url or "" for history in histories for version in history.versions)
    return next((url for url in urls if not url.startswith(settings.base_url)), None)


def _effects(before: Survey | None, after: Survey, files: Collection[Path]) -> Iterator[Effect]:
    """List the results whose stage, inputs or figures would change. A changed verdict is first."""
    old, new = before.statuses if before else {}, after.statuses
    results = before.scored if before else {}
    changes = {change["id"]: change for change in changes_between(results, after.scored)}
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
    for row in after.catalogue.rows.values():
        for name in filter(None, (row.row.photo, row.editorial.cells.get("site_photo"))):
            if named_file(content, name, row.place, Problems()) in files:
                yield row.id, name


def _outline(status: Status | None) -> object:
    outline = attrgetter("stage", "row_summary", "fingerprint", "due", "round", "is_public")
    return status and outline(status)


def _exchange(path: Path, new: Path | None, kept: Path, aside: Path, undo: ExitStack) -> None:
    """Keep a copy of the old file, and put the new one in its place. Each step can be undone."""
    if path.exists():
        kept.parent.mkdir(parents=True, exist_ok=True)
        write_file(kept, path.read_bytes(), durably=True)
        path.replace(aside)
        undo.callback(aside.replace, path)
    if new:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, new.read_bytes())
        undo.callback(path.unlink)


def earlier_versions(archive: Path) -> list[str]:
    """List the files that were replaced or removed, latest first. A path starts with its time."""
    paths = filter(Path.is_file, (archive / REPLACED).glob("*/**/*"))
    return sorted((path.relative_to(archive / REPLACED).as_posix() for path in paths), reverse=True)


def _check_closed(name: str, path: Path) -> None:
    """Refuse a file that Excel, WPS or LibreOffice has open: its next save would undo ours."""
    for lock in (f"~${path.name}", f".~lock.{path.name}#"):
        if path.with_name(lock).exists():
            template = N_(
                '"{name}" is open in another program. Close it there, and try again. '
                'If it is not open, delete the hidden file "{lock}" beside it'
            )
            raise RefusalError(template, name=name, lock=lock)
