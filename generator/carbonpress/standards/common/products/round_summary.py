"""What a standard says of the results that came out in one round."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from carbonpress.publishing.charts.bars import Bars
from carbonpress.standards.common.products.published import Published


class Fact(NamedTuple):
    label: str
    figure: str
    text: str


@dataclass(frozen=True)
class RoundSummary:
    name: str  # of its workbook in the press kit
    products: Sequence[Published]
    table: Sequence[Sequence[object]]  # a header, then a row for each of the products
    template: str = "round_results.html"  # its macro `results` shows them on the round's page
    facts: Sequence[Fact] = ()
    charts: Mapping[str, Bars] = field(default_factory=dict)  # by their files' names
    cards: Mapping[str, str] = field(default_factory=dict)  # their paths on the site, by id
