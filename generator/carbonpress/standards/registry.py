"""The standards that a build covers, in the order of the site's navigation."""

from typing import Any

from carbonpress.standards.cahi.standard import Cahi
from carbonpress.standards.calcp.standard import Calcp
from carbonpress.standards.green_design.standard import GreenDesign
from carbonpress.standards.protocol import Standard
from carbonpress.standards.tyre.standard import Tyres

STANDARDS: dict[str, Standard[Any]] = {
    "cahi": Cahi(),
    "tyre": Tyres(),
    "green-design": GreenDesign(),
    "calcp": Calcp(),
}
