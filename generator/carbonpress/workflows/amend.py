"""`withdraw` and `seal`: later events in the life of an issued result. Neither needs its row."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from carbonpress.core.problems import Problems, RefusalError
from carbonpress.publishing.pdf.reading import Contents, NotAPdfError, contents_of
from carbonpress.register import archive, store
from carbonpress.register.events import Event, sha256
from carbonpress.register.history import History, Version


def withdraw(wanted: str, reason: str, content: Path, now: datetime, problems: Problems) -> Event:
    with _register(content, problems) as histories:
        history = next((each for each in histories if each.events[0].event.id == wanted), None)
        if history is None or history.versions[-1].withdrawn:
            raise RefusalError(f'"{wanted}" has not been issued, or has already been withdrawn')
        store.append(content, [(_next_event(history, now, kind="withdrawn", reason=reason), {})])
    return history.versions[-1].issued


def seal(file: Path, content: Path, archive_folder: Path, now: datetime, problems: Problems) -> str:
    """Takes a copy that an outside service has sealed, in place of ours."""
    sealed = file.read_bytes()
    try:
        theirs = contents_of(sealed)
    except NotAPdfError:
        raise RefusalError(f"{file} is not a PDF") from None
    with _register(content, problems) as histories:
        for history in histories:
            version = history.versions[-1]
            for name, ours in _documents(version, archive_folder) if not version.withdrawn else ():
                if ours == sealed:
                    raise RefusalError(f"{file} is the file that is already kept")
                if _is_the_same_document(ours, theirs):
                    event = _next_event(
                        history, now, kind="sealed", documents={name: sha256(sealed)}
                    )
                    if name == "report":
                        archive.keep(archive_folder, event, {archive.REPORT: sealed})
                    store.append(content, [(event, {name: sealed})])
                    return f"the {name.replace('_', ' ')} of {event.id}"
    raise RefusalError(
        f"{file} is not a sealed copy of any current document: its text and attachment must be ours"
    )


@contextmanager
def _register(content: Path, problems: Problems) -> Iterator[list[History]]:
    if not (content / "register").is_dir():
        raise RefusalError(f"nothing has been issued in {content}")
    with store.writing(content):
        histories = store.read_register(content, problems)
        problems.stop_on_errors()
        yield list(histories.values())


def _next_event(history: History, now: datetime, **members: object) -> Event:
    last = history.events[-1].event
    place = {"standard": last.standard, "id": last.id, "sequence": last.sequence + 1}
    return Event.model_validate({**place, "at": now.replace(microsecond=0), **members})


def _documents(version: Version, archive_folder: Path) -> Iterator[tuple[str, bytes]]:
    for name, holder in version.holders.items():
        if name != "report":
            yield name, holder.document_path(name).read_bytes()
        elif report := archive.kept_report(archive_folder, holder.event):
            yield name, report


def _is_the_same_document(ours: bytes, theirs: Contents) -> bool:
    """A seal may add words to a page, but may change none, and nothing else may be attached."""
    original = contents_of(ours)
    return (
        original.attachments == theirs.attachments
        and len(original.pages) == len(theirs.pages)
        and all(page in other for page, other in zip(original.pages, theirs.pages, strict=True))
    )
