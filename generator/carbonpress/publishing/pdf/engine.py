"""Loading WeasyPrint and the native libraries under it."""

import contextlib
import ctypes
import hashlib
import io
import sys
import warnings
import zlib
from importlib.metadata import version
from pathlib import Path

from carbonpress import __version__
from carbonpress.core.phrases import phrase
from carbonpress.core.problems import RefusalError
from carbonpress.core.progress import note
from carbonpress.publishing.pdf import system

_SUBSETTER_PACKAGE = "libharfbuzz-subset0"
_SUBSETTER = "libharfbuzz-subset.so.0"
_OUR_PART = ("rendering.py", "accessibility.py", "fitting.py", "fonts.py")
_LIBRARIES = (
    "weasyprint",
    "pydyf",
    "fonttools",
    "pillow",
    "tinycss2",
    "tinyhtml5",
    "uharfbuzz",
    "pypdfium2",
)


def prepare_engine() -> dict[str, str]:
    """Fetch what can be fetched, and give every version that a PDF's bytes depend on."""
    has_pango = sys.platform == "linux" and _loads("libpangoft2-1.0.so.0")
    if has_pango and not _load_subsetter() and not system.unpacked(_SUBSETTER_PACKAGE).exists():
        matching = system.installed_version("libharfbuzz0b")
        system.fetch_optional_package(_SUBSETTER_PACKAGE, phrase("HarfBuzz's subsetter"), matching)
    load_engine()
    from weasyprint.text.ffi import harfbuzz, harfbuzz_subset, pango

    if not harfbuzz_subset:
        note("HarfBuzz's subsetter is missing, so new PDFs will take longer.")
    at_least = harfbuzz.hb_version_atleast
    major = sum(bool(at_least(each, 0, 0)) for each in range(1, 40))
    minor = sum(bool(at_least(major, each, 0)) for each in range(1, 40))
    sources = (Path(__file__).with_name(name).read_text("utf-8") for name in _OUR_PART)
    return {
        "carbonpress": f"{__version__}+{hashlib.sha256(''.join(sources).encode()).hexdigest()[:8]}",
        **{name: version(name) for name in _LIBRARIES},
        "Pango": str(pango.pango_version()),
        "HarfBuzz": f"{major}.{minor}" + ("" if harfbuzz_subset else " without its subsetter"),
        "zlib": zlib.ZLIB_RUNTIME_VERSION,
    }


def load_engine() -> None:
    if sys.platform == "linux":
        _load_subsetter()
    try:
        # Without Pango, WeasyPrint prints advice of its own to standard output.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint  # noqa: F401
    except OSError as error:
        raise RefusalError(
            "PDFs need Pango, which was not found. Build with --no-pdf, or {advice}",
            advice=phrase(system.pango_advice(), command=phrase(system.install_command())),
        ) from error


def _load_subsetter() -> bool:
    """Load the system's subsetter or a fetched copy, so that WeasyPrint finds it by name."""
    fetched = system.unpacked(_SUBSETTER_PACKAGE).rglob(_SUBSETTER)
    return _loads(_SUBSETTER) or any(_loads(str(path)) for path in fetched)


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
