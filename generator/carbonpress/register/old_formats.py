"""Turn what an older release stored into today's shape. Stored files are never rewritten."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from carbonpress.core.editions import read_data
from carbonpress.core.files import entries_of
from carbonpress.core.problems import Problems
from carbonpress.register.events import Event
from carbonpress.register.inputs import Part, hash_of

_read_once = cache(read_data)


def upgraded_event(body: dict[str, Any]) -> dict[str, Any]:
    """Fill in what the first events lacked: their edition, and green design's wording."""
    if body.get("kind") != "issued":
        return body
    snapshot = body["snapshot"]
    if body["standard"] == "green-design" and "criteria" not in snapshot:
        snapshot = _read_once(Path(__file__).with_name("old_green_design_wording.yaml")) | snapshot
    return body | {"snapshot": snapshot, "edition": body.get("edition") or snapshot["edition"]}


def with_rating_hash(issued: Event, kept_inputs: Callable[[Event], dict[str, Any] | None]) -> Event:
    """Add the hash that leaves out contact details. The first events need the archive for it."""
    if issued.rating_sha256 or not (kept := kept_inputs(issued)):
        return issued
    return issued.model_copy(update={"rating_sha256": hash_of(kept, Part.RATING)})


def hashed_inputs(issued: Event) -> str:
    """Name what an event's hash covers, for when the archive cannot say which part changed."""
    return "inputs" if issued.rating_sha256 else "inputs / maker"


def upgraded_attachment(attachment: Mapping[str, Any]) -> dict[str, Any]:
    """Fill in what the first attachments lacked: the product's name, and the shared factor set."""
    name = attachment.get("name") or attachment["inputs"]["row"]["model"]
    upgraded = {**attachment, "name": name}
    if attachment["standard"] in ("tyre", "green-design") and "edition" in attachment:
        upgraded["edition"] = {"factors": "calcp-2021", **attachment["edition"]}
    return upgraded


def unmatched_receipts(
    archive: Path, events: Iterable[tuple[Path, Event]], problems: Problems
) -> Iterator[Path]:
    """Find the receipts for none of these events, each given with its result's folder.

    An older archive has an empty receipt for each event, in place of a copy.
    """
    matched = {folder / f"{event.sequence}-{event.kind}.receipt" for folder, event in events}
    for standard in ("cahi", "tyre", "green-design"):
        for folder in filter(Path.is_dir, entries_of(archive / standard, problems)):
            paths = entries_of(folder, problems)
            yield from (path for path in paths if path.suffix == ".receipt" and path not in matched)
