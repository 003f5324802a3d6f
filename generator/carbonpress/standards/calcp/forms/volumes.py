"""A row of content/calcp/volumes: how many of one model were made in one year."""

from dataclasses import dataclass

from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Count, Whole
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import Text
from carbonpress.intake.vocabulary import POWERTRAINS
from carbonpress.standards.common.products.rows import MAKER

_SYNONYMS = {"maker": MAKER, "powertrain": "燃料种类", "volume": "年产量,生产量,output"}


@dataclass(kw_only=True)
class VolumeRow(ReleasedRecord):
    synonyms = _SYNONYMS

    year: int = column("年份", Whole(1990, 2100), required=True)
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    powertrain: str | None = column("动力类型", POWERTRAINS)
    id: str | None = column("编号", Text(longest=80))
    volume: int = column("产量", Count("辆", most=100_000_000), required=True)
