"""The site's words, from templates/locales."""

from collections.abc import Iterator, Mapping
from functools import cache

import yaml

from carbonpress.core.resources import TEMPLATES


class Messages:
    def __init__(self, language: str) -> None:
        self.language = language
        text = (TEMPLATES / "locales" / f"{language}.yaml").read_text(encoding="utf-8")
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        self.catalogue = dict(_flattened(yaml.load(text, Loader=loader)))

    def __call__(self, key: str, /, **values: object) -> str:
        return self.catalogue[key].format(**values)


def _flattened(tree: Mapping[str, object], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, str(value)


@cache
def messages(language: str = "zh") -> Messages:
    return Messages(language)
