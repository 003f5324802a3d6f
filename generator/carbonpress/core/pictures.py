"""A picture that has been read whole and stripped of its metadata."""

import base64
from dataclasses import dataclass
from typing import Literal

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".webp")


@dataclass(frozen=True)
class Picture:
    data: bytes
    format: Literal["png", "jpeg"]
    width: int
    height: int

    @property
    def data_uri(self) -> str:
        return f"data:image/{self.format};base64,{base64.b64encode(self.data).decode()}"
