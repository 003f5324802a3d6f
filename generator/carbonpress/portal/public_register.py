"""data/register.json: what the site says of every number and document.

Other people's copies of `verify` read it, so members are only ever added.
"""

from datetime import date
from http.client import HTTPException
from pathlib import Path
from typing import Literal
from urllib.request import urlopen

from pydantic import BaseModel, ValidationError

from carbonpress.core.phrases import N_, os_reason
from carbonpress.core.problems import RefusalError
from carbonpress.register.history import Status

REGISTER_FILE = "data/register.json"
_SECONDS_TO_WAIT = 30
_MOST_BYTES = 100_000_000


class PublicIssue(BaseModel):
    number: str | None
    report_no: str | None
    standard: str
    id: str
    title: str | None
    summary: dict[str, str]
    edition: str | None
    url: str
    issued_on: date
    valid_until: date | None
    status: Status
    ended_on: date | None
    reason: str | None
    superseded_by: str | None
    documents: dict[str, str]
    unsealed: list[str]
    rated_on: date | None = None
    revised_on: date | None = None
    private: bool = False  # then `id` is its first number, and it has no title, summary or reason


class Papers(BaseModel):
    """A version's numbers, and the hashes of its documents."""

    numbers: list[str]
    hashes: list[str]


class Unissued(Papers):
    title: str
    url: str
    mark: str | None = None  # of its row's present state


class PublicRegister(BaseModel):
    format: Literal[1]
    issues: list[PublicIssue]
    void: list[Papers] = []  # issued, but never public
    unissued: list[Unissued] = []  # published from their rows
    taken_off: list[str] = []  # the hashes of events that put off what may have been public


def is_url(site: str) -> bool:
    return site.startswith(("http://", "https://"))


def read_public_register(site: str) -> PublicRegister:
    """Read it from a built site, given as a folder or a URL."""
    try:
        if is_url(site):
            address = f"{site.rstrip('/')}/{REGISTER_FILE}"
            with urlopen(address, timeout=_SECONDS_TO_WAIT) as response:
                data = response.read(_MOST_BYTES)
        else:
            data = (Path(site) / REGISTER_FILE).read_bytes()
        return PublicRegister.model_validate_json(data)
    except ValidationError as error:
        template = N_("{file} of {site} is not a register that we read")
        raise RefusalError(template, file=REGISTER_FILE, site=site) from error
    except (OSError, ValueError, HTTPException) as error:
        template, reason = (
            N_("cannot read {file} of {site}: {reason}"),
            os_reason(error, str(error)),
        )
        raise RefusalError(template, file=REGISTER_FILE, site=site, reason=reason) from error
