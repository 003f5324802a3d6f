"""What the publisher says beside a result. It is never frozen, so it changes with no revision."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Editorial:
    cells: Mapping[str, str] = field(default_factory=dict)  # those that are filled in
    photo: None = None
