"""Where our templates and the user's cache are, and what a project puts in the templates' place."""

from itertools import product
from pathlib import Path
from typing import NamedTuple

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
    searches = product(TEMPLATE_FOLDERS, patterns)
    return [path for folder, pattern in searches for path in sorted(folder.glob(pattern))]


def user_cache() -> Path:
    from platformdirs import user_cache_path

    return user_cache_path("carbonpress", appauthor=False)


ORIGINAL = "carbonpress/"  # before a path, it names our own file


class Overrides(NamedTuple):
    """It holds texts, not paths, so whatever is cached by it follows a saved change."""

    folder: str = ""
    files: tuple[tuple[str, str], ...] = ()  # each file's path in the folder, and its text
    words: tuple[tuple[str, str, str], ...] = ()  # each message's language, key and text

    def text(self, name: str) -> str | None:
        return next((text for path, text in self.files if path == name), None)


NO_OVERRIDES = Overrides()


def shapes_documents(name: str) -> bool:
    """Say whether a document may use this file of templates/."""
    return name == "assets/tokens.css" or not name.startswith(("pages/", "assets/"))
