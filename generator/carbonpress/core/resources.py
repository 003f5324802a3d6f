"""Where the templates, the sample content and the user's cache are."""

from pathlib import Path

from platformdirs import user_cache_path

_PACKAGE = Path(__file__).resolve().parents[1]


def _bundled(in_wheel: str, in_checkout: str) -> Path:
    installed = _PACKAGE / in_wheel
    return installed if installed.is_dir() else _PACKAGE.parents[1] / in_checkout


TEMPLATES = _bundled("templates", "templates")
TEMPLATE_FOLDERS = [TEMPLATES]  # a standard may add its own
SAMPLE_CONTENT = _bundled("sample", "content")
INSTALL_FILES = _bundled("install", ".")


def locale_files(name: str) -> list[Path]:
    """Find the shared file of this name, then each subject's own."""
    patterns = (f"locales/{name}", f"locales/*/{name}")
    return [
        path for top in TEMPLATE_FOLDERS for each in patterns for path in sorted(top.glob(each))
    ]


def user_cache() -> Path:
    return user_cache_path("carbonpress", appauthor=False)
