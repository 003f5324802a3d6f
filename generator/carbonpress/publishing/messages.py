"""The site's words, from templates/locales."""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property, lru_cache
from typing import Any

import yaml
from markupsafe import Markup

from carbonpress.core.editions import TEXT_LOADER
from carbonpress.core.resources import NO_OVERRIDES, Overrides, locale_files

# Each language, and the folder that holds its pages.
LANGUAGES = {"zh": "", "en": "en/"}


class Messages:
    def __init__(self, language: str, overrides: Overrides) -> None:
        self.language, self.folder, self.overrides = language, LANGUAGES[language], overrides

    @cached_property
    def catalogue(self) -> dict[str, str]:
        own = {key: text for code, key, text in self.overrides.words if code == self.language}
        return _our_catalogue(self.language) | own

    def __call__(self, key: str, /, **values: object) -> str:
        """Fill in a message. One whose key ends in _html is markup, and escapes its values."""
        text = self.catalogue[key]
        return Markup(text).format(**values) if key.endswith("_html") else text.format_map(values)

    @lru_cache(maxsize=256)  # noqa: B019
    def under(self, *prefixes: str) -> dict[str, str]:
        """Give the messages below these keys, in the order of their files."""
        starts = tuple(f"{prefix}." for prefix in prefixes)
        keys = (key for key in self.catalogue if key in prefixes or key.startswith(starts))
        return {key: self.catalogue[key] for key in keys}

    def names(self, keys: Iterable[str], group: str) -> str:
        """List the messages that these keys have in a group, between commas."""
        return self("site.comma").join(self(f"{group}.{key}") for key in keys)

    def body(self, name: str) -> str:
        """Translate a body style if it is a usual one; else it is the publisher's own text."""
        return self.catalogue.get(f"body.{name}", name)

    def edition(self, edition: Any) -> str:
        """Name an edition of C-AHI. A project's own adds its title, or else its id."""
        name = self("edition.draft" if edition.draft else "edition.final", year=edition.year)
        own = getattr(edition.edition_title, self.language, edition.id)
        return f"{name} · {own}" if edition.extends else name

    @lru_cache(maxsize=1024, typed=True)  # noqa: B019
    def clause(self, citation: str) -> str:
        """Translate a citation. Editions cite clauses in Chinese."""
        for key, word in self.under("citing").items():
            citation = citation.replace(key.removeprefix("citing."), word)
        return citation.replace("  ", " ")


def _flattened(tree: yaml.Node, prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, node in tree.value:
        if isinstance(node, yaml.MappingNode):
            yield from _flattened(node, f"{prefix}{key.value}.")
        else:
            yield prefix + key.value, node.value


@cache
def _our_catalogue(language: str) -> dict[str, str]:
    paths = locale_files(f"{language}.yaml")
    trees = (yaml.compose(path.read_bytes(), TEXT_LOADER) for path in paths)
    return dict(pair for tree in trees if tree for pair in _flattened(tree))


_remembered = lru_cache(maxsize=16)(Messages)


def messages(language: str = "zh", overrides: Overrides = NO_OVERRIDES) -> Messages:
    """Give our own words. A page or a document takes the project's, from `Press.messages`."""
    return _remembered(language, overrides)
