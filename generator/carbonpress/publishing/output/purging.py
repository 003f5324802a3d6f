"""Working out which URLs a CDN must forget when the site is deployed."""

import hashlib
from collections.abc import Mapping
from pathlib import Path

from pydantic import BaseModel, TypeAdapter, ValidationError

from carbonpress.core.files import Content, made
from carbonpress.core.problems import RefusalError
from carbonpress.publishing.output.folders import Changes
from carbonpress.publishing.pages import Addresses


class Purge(BaseModel, strict=True):
    """The members of site-changes.json that a pipeline keeps as its record of a deployment.

    The host and the CDN agree with `hashes`, except at the URLs in `purge`. With `purge_all`, they
    may differ anywhere. A pipeline stores the record before it uploads, and clears those two
    members after it has purged, so this stays true whichever step fails.
    """

    purge: list[str]
    purge_all: bool
    hashes: dict[str, str] | None


def read_record(path: Path) -> Purge:
    """Read the record of the last deployment. JSON's null says that the host has none."""
    try:
        record: Purge | None = TypeAdapter(Purge | None).validate_json(path.read_bytes())
    except ValidationError as error:
        raise RefusalError(
            "{path} is damaged, or is not the record of a deployment. "
            "To start again and purge the whole site, delete the record from the host",
            path=path,
        ) from error
    return record or Purge(purge=[], purge_all=True, hashes=None)


def purge_since_deployment(
    record: Purge, files: Mapping[str, Content], addresses: Addresses
) -> Purge:
    """List the URLs that differ from the record, and those that it says are not yet purged."""
    before = record.hashes or {}
    after: dict[str, str] = {}
    for name in sorted(files):
        digest = hashlib.sha256(made(files[name])).hexdigest()
        after |= dict.fromkeys(addresses.urls_of(name), digest)
    differing = (url for url in before | after if before.get(url) != after.get(url))
    return Purge(
        purge=sorted({*record.purge, *differing}),
        purge_all=record.purge_all or record.hashes is None,
        hashes=after,
    )


def purge_since_build(changes: Changes, addresses: Addresses) -> Purge:
    """List the URLs that this build changed. That is not enough if the last was never deployed."""
    # A CDN may be holding a not-found answer for an added file, so those are purged too.
    names = (*changes.added, *changes.changed, *changes.removed)
    urls = [url for name in names for url in addresses.urls_of(name)]
    return Purge(purge=urls, purge_all=True, hashes=None)
