"""A document ready to render, and what can come of handing it to a worker."""

import hashlib
import html
import re
from dataclasses import dataclass
from typing import Protocol

from carbonpress.core.phrases import PhrasedError

# Some thirty times what a report takes.
_LEAST_SECONDS, _CHARACTERS_A_SECOND = 45, 2000


@dataclass(frozen=True)
class Job:
    """With the fonts and the engine, all that a PDF's bytes depend on."""

    html: str
    stylesheet: str
    one_page: bool
    as_png: bool = False
    attachment: bytes | None = None

    @property
    def characters(self) -> set[str]:
        text = html.unescape(re.sub(r"<[^>]*>", "", self.html.partition("</head>")[2]))
        styles = re.sub(r"(?s)/\*.*?\*/", "", self.stylesheet)  # which may print words too
        return {*text, *re.findall(r"[^\0-\x7f]", styles)}

    @property
    def seconds_allowed(self) -> float:
        """Return the time after which a worker counts as hung."""
        return _LEAST_SECONDS + len(self.html) / _CHARACTERS_A_SECOND

    def key(self, engine_and_fonts: str) -> str:
        parts = (self.html, self.stylesheet, repr((self.one_page, self.as_png)), engine_and_fonts)
        return hashlib.sha256("\0".join(parts).encode() + (self.attachment or b"")).hexdigest()


class RenderError(PhrasedError):
    """The PDF would not be a faithful picture of its HTML."""


class WorkerLostError(Exception):
    """The worker died or hung. Another may succeed."""


class Workers(Protocol):
    @property
    def at_once(self) -> int:
        """Return how many jobs keep all the workers busy."""

    def render(self, job: Job, seconds: float) -> bytes:
        """Render one job, waiting at most `seconds`. `at_once` threads call this together."""

    def close(self) -> None:
        """Release the workers, and fail any call that is still waiting."""
