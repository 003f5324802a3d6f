"""Provide the stylesheets, scripts and palette that pages, charts and PDFs share."""

import hashlib
import re
from functools import cache, lru_cache
from importlib.metadata import distribution
from pathlib import Path

from carbonpress.core.pictures import lightened
from carbonpress.core.resources import NO_OVERRIDES, ORIGINAL, TEMPLATES, Overrides

TOKENS = "assets/tokens.css"
# How an override extends our stylesheet: @import "carbonpress/PATH";
IMPORTED_ORIGINAL = re.compile(
    rf"""@import\s*(?:url\(\s*)?["']?{ORIGINAL}([^"');\s]*)["']?\s*\)?\s*;"""
)


@cache
def _ours(name: str) -> str:
    # Text mode evens out line endings, so a Windows checkout gives the same bytes.
    return (TEMPLATES / name).read_text(encoding="utf-8")


def _read(name: str, overrides: Overrides) -> str:
    own = overrides.text(name)
    return _ours(name) if own is None else IMPORTED_ORIGINAL.sub(lambda _: _ours(name), own) + "\n"


def _names(pattern: str) -> list[str]:
    return [path.relative_to(TEMPLATES).as_posix() for path in sorted(TEMPLATES.glob(pattern))]


@lru_cache(maxsize=256)
def colour(name: str, overrides: Overrides = NO_OVERRIDES) -> str:
    """Look up a colour of the palette, for SVG and Plotly, which cannot use CSS variables."""
    palettes = (overrides.text(TOKENS) or "") + _ours(TOKENS)
    return str(re.findall(rf"--{name}:\s*(#\w{{6}})\b", palettes)[0])


def _tokens(brand: str, overrides: Overrides) -> str:
    shades = f"--brand-light: {lightened(brand, 0.6)}; --brand-pale: {lightened(brand, 0.92)};"
    return f"{_read(TOKENS, overrides)}:root {{ --brand: {brand}; {shades} }}\n"


@lru_cache(maxsize=32)
def document_stylesheet(kind: str, brand: str, overrides: Overrides = NO_OVERRIDES) -> str:
    """Join the stylesheets for a kind of document; all standards share them."""
    names = ("documents/base.css", f"documents/{Path(kind).name}.css")
    return _tokens(brand, overrides) + "".join(_read(name, overrides) for name in names)


def site_stylesheet(brand: str, overrides: Overrides) -> str:
    styles = "".join(_read(name, overrides) for name in _names("assets/styles/*.css"))
    return " ".join((_tokens(brand, overrides) + styles).split())


def desk_stylesheet(brand: str) -> str:
    names = (*_names("assets/styles/[12]-*.css"), "assets/styles/3-frame.css", "desk/desk.css")
    return _tokens(brand, NO_OVERRIDES) + "".join(map(_ours, names))


def site_assets(brand: str, overrides: Overrides) -> dict[str, bytes]:
    icon = _read("assets/icon.svg", overrides).replace(colour("brand"), brand)
    return {
        "assets/site.css": site_stylesheet(brand, overrides).encode(),
        "assets/icon.svg": icon.encode(),
        "assets/plotly.min.js": _plotly(),
        **_scripts(overrides),
    }


@cache
def _plotly() -> bytes:
    path = distribution("plotly").locate_file("plotly/package_data/plotly.min.js")
    return Path(str(path)).read_bytes()


def _scripts(overrides: Overrides) -> dict[str, bytes]:
    """Read the scripts and version their imports, so that browsers never mix old with new."""
    sources = {Path(name).name: _read(name, overrides) for name in _names("assets/scripts/*.js")}
    versioned = rf'\1?v={_version("".join(sources.values()).encode())}"'
    return {
        f"assets/{name}": re.sub(r'("\./[\w-]+\.js)"', versioned, source).encode()
        for name, source in sources.items()
    }


def versions(files: dict[str, bytes]) -> dict[str, str]:
    """Give each address a query that changes with its file, so that browsers drop old copies."""
    return {at.removeprefix("assets/"): f"{at}?v={_version(data)}" for at, data in files.items()}


@cache
def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:8]
