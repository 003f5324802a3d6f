"""A sentence kept apart from its values, so that it can be grouped and translated."""

import errno
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import chain
from typing import NamedTuple

from carbonpress.core.resources import locale_files

_SEPARATORS = {", ": "、", "; ": "；", ". ": "。", " or ": "、", " and ": "、"}
_BRACES = str.maketrans({"{": "{{", "}": "}}"})


class Phrase(NamedTuple):
    template: str
    values: tuple[tuple[str, "str | Phrase"], ...] = ()
    original: str | None = None  # a library's own words, for which the template is only a code
    chinese: str | None = None  # its Chinese template, where that is not in the catalogue

    def said(self, language: str) -> str:
        if self.chinese is None:
            template = translations(language).get(self.template)
        else:
            template = self.chinese if language == "zh" else self.template
        if template is None and self.original is not None:
            return self.original
        values = {k: v.said(language) if isinstance(v, Phrase) else v for k, v in self.values}
        return (template or self.template).format_map(values)

    def __str__(self) -> str:
        return self.said("en")


def phrase(template: str | Phrase, /, **values: object) -> Phrase:
    """Keep a sentence with its values. A phrase that is ready passes through.

    A value that has a `phrase`, as a place or an error does, is translated with the sentence.
    """
    if isinstance(template, Phrase):
        return template
    worded = ((name, getattr(value, "phrase", value)) for name, value in values.items())
    return Phrase(template, tuple((k, v if isinstance(v, Phrase) else str(v)) for k, v in worded))


def bilingual(english: str, chinese: str) -> Phrase:
    """Make a phrase of a name that is known in both languages, such as a column's."""
    return Phrase(english.translate(_BRACES), chinese=chinese.translate(_BRACES))


def joined(
    parts: Iterable[str | Phrase], separator: str = ", ", chinese: str | None = None
) -> Phrase:
    """Join phrases. Chinese has its own comma, semicolon and full stop."""
    values = tuple((f"part{index}", part) for index, part in enumerate(parts))
    blanks = [f"{{{name}}}" for name, _ in values]
    chinese = chinese or _SEPARATORS.get(separator)
    return Phrase(separator.join(blanks), values, chinese=chinese and chinese.join(blanks))


def os_reason(error: Exception, original: str | None = None) -> Phrase:
    """Word the system's reason for a failure, by its error number."""
    number = getattr(getattr(error, "reason", error), "errno", 0)  # urllib wraps it in `reason`
    original = original or getattr(error, "strerror", None) or str(error)
    return Phrase(f"errno:{errno.errorcode.get(number)}", original=original)


def N_(template: str) -> str:  # noqa: N802  (gettext's name for it)
    """Mark a sentence for the extractor, where it is not written in the call that words it."""
    return template


class PhrasedError(Exception):
    def __init__(self, template: str | Phrase, /, **values: object) -> None:
        self.phrase = phrase(template, **values)
        super().__init__(self.phrase)  # so that it can be pickled, and sent by a worker


@cache
def translations(language: str) -> Mapping[str, str]:
    """Load a language's sentences, by their English."""
    if language == "en":
        return {}
    from babel.messages.pofile import read_po

    paths = locale_files(f"messages.{language}.po")
    catalogues = (read_po(path.read_text("utf-8").split("\n")) for path in paths)
    return {str(entry.id): str(entry.string) for entry in chain(*catalogues) if entry.id}
