"""Provide the stylesheets, scripts and palette that pages, charts and PDFs share."""

import hashlib
import re
from functools import cache
from importlib.metadata import distribution
from pathlib import Path

from carbonpress.core.colours import lightened
from carbonpress.core.resources import TEMPLATES

_ASSETS = TEMPLATES / "assets"


@cache
def _read(path: Path) -> str:
    # Text mode evens out line endings, so a Windows checkout gives the same bytes.
    return path.read_text(encoding="utf-8")


@cache
def colour(name: str) -> str:
    """Look up a colour of the palette, for SVG and Plotly, which cannot use CSS variables."""
    return str(re.findall(rf"--{name}: (#\w+);", _read(_ASSETS / "tokens.css"))[0])


def _tokens(brand: str) -> str:
    shades = f"--brand-light: {lightened(brand, 0.6)}; --brand-pale: {lightened(brand, 0.92)};"
    return f"{_read(_ASSETS / 'tokens.css')}:root {{ --brand: {brand}; {shades} }}\n"


@cache
def document_stylesheet(kind: str, brand: str) -> str:
    """Join the stylesheets for a kind of document; all standards share them."""
    folder = TEMPLATES / "documents"
    return _tokens(brand) + _read(folder / "base.css") + _read(folder / f"{Path(kind).name}.css")


def site_stylesheet(brand: str) -> str:
    styles = "".join(_read(path) for path in sorted((_ASSETS / "styles").glob("*.css")))
    return " ".join((_tokens(brand) + styles).split())


def desk_stylesheet(brand: str) -> str:
    sheets = (_ASSETS / "styles" / "1-base.css", TEMPLATES / "desk" / "desk.css")
    return _tokens(brand) + "".join(map(_read, sheets))


def site_assets(brand: str) -> dict[str, bytes]:
    return {
        "assets/site.css": site_stylesheet(brand).encode(),
        "assets/icon.svg": _read(_ASSETS / "icon.svg").replace(colour("brand"), brand).encode(),
        "assets/plotly.min.js": _plotly(),
        **_scripts(),
    }


@cache
def _plotly() -> bytes:
    path = distribution("plotly").locate_file("plotly/package_data/plotly.min.js")
    return Path(str(path)).read_bytes()


def _scripts() -> dict[str, bytes]:
    """Read the scripts and version their imports, so that browsers never mix old with new."""
    sources = {path.name: _read(path) for path in sorted(_ASSETS.glob("scripts/*.js"))}
    versioned = rf'\1?v={_version("".join(sources.values()).encode())}"'
    return {
        f"assets/{name}": re.sub(r'( from "\./[\w-]+\.js)"', versioned, source).encode()
        for name, source in sources.items()
    }


def versions(files: dict[str, bytes]) -> dict[str, str]:
    """Give each address a query that changes with its file, so that browsers drop old copies."""
    return {
        address.removeprefix("assets/"): f"{address}?v={_version(data)}"
        for address, data in files.items()
    }


@cache
def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]
