"""The standards that a build covers, in the order of the site's navigation."""

import inspect
from collections import UserDict
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from carbonpress.core.resources import TEMPLATE_FOLDERS
from carbonpress.standards.common.products.standard import Issuer, ProductStandard
from carbonpress.standards.protocol import Standard


class _Standards(UserDict[str, Any]):
    """Imports each standard when it is first asked for, so a command loads only what it uses."""

    def __getitem__(self, key: str) -> Standard[Any]:
        if isinstance(name := self.data[key], str):
            self.data[key] = resolve_name(f"carbonpress.standards.{name}")()
        standard: Standard[Any] = self.data[key]
        return standard


STANDARDS = _Standards(
    {
        "cahi": "cahi.standard:Cahi",
        "tyre": "tyre.standard:Tyres",
        "green-design": "green_design.standard:GreenDesign",
        "calcp": "calcp.standard:Calcp",
    }
)
# The standards that give a vehicle's row a `part`, each with the folder of its tables.
# It is named here so that `score` need not import a standard that the content does not use.
SUPPLIERS = {"tyre": "tyres"}


def register(standard: Standard[Any]) -> None:
    """Add a standard. It may bring templates and locales in templates/, beside its module."""
    STANDARDS[standard.key] = standard
    if (own := Path(inspect.getfile(type(standard))).with_name("templates")).is_dir():
        TEMPLATE_FOLDERS.append(own)


def issuers() -> dict[str, Issuer]:
    """Give the standards whose results can be issued."""
    return {key: found for key, found in STANDARDS.items() if isinstance(found, ProductStandard)}
