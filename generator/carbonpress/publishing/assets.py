"""Stylesheets, scripts and the palette that pages, charts and PDFs share."""

import hashlib
import re
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

from carbonpress.core.resources import TEMPLATES

_ASSETS = TEMPLATES / "assets"


def _read(path: Path) -> str:
    # Text mode evens out line endings, so a Windows checkout gives the same bytes.
    return path.read_text(encoding="utf-8")


@cache
def _tokens() -> str:
    return _read(_ASSETS / "tokens.css")


@cache
def colour(name: str) -> str:
    """SVG attributes and Plotly cannot use CSS variables, so they take the value from here."""
    return str(re.findall(rf"--{name}: (#\w+);", _tokens())[0])


@cache
def document_stylesheet(kind: str) -> str:
    folder = TEMPLATES / "documents"
    return _tokens() + _read(folder / "base.css") + _read(folder / f"{kind}.css")


def site_assets() -> dict[str, bytes]:
    styles = "".join(_read(path) for path in sorted((_ASSETS / "styles").glob("*.css")))
    return {
        "assets/site.css": (_tokens() + styles).encode(),
        "assets/icon.svg": _read(_ASSETS / "icon.svg").encode(),
        "assets/plotly.min.js": _plotly_script().read_bytes(),
        **{f"assets/{p.name}": _read(p).encode() for p in sorted(_ASSETS.glob("scripts/*.js"))},
    }


def versions(assets: dict[str, bytes]) -> dict[str, str]:
    """Each asset's address with a query that changes with it, so that browsers drop old copies."""
    return {
        address.removeprefix("assets/"): f"{address}?v={hashlib.sha256(data).hexdigest()[:8]}"
        for address, data in assets.items()
    }


def _plotly_script() -> Path:
    return Path(str(distribution("plotly").locate_file("plotly/package_data/plotly.min.js")))
