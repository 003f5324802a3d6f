"""What a project puts in the place of our templates, styles and words."""

from typing import NamedTuple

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
    """Say whether a document may draw on this file of templates/."""
    return name == "assets/tokens.css" or not name.startswith(("pages/", "assets/"))
