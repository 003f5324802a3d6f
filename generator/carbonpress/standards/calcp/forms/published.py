"""A row of content/calcp: one published result."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.problems import Place
from carbonpress.core.slugs import slug_from
from carbonpress.intake.columns import column
from carbonpress.intake.numbers import Number, Whole
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import Choice, Text
from carbonpress.intake.vocabulary import POWERTRAINS

SIZE_CLASSES = ("A00", "A0", "A", "B", "C")
SIZE_CLASS = Choice({name: (f"{name}级",) for name in SIZE_CLASSES})


@dataclass(kw_only=True)
class PublishedResult(ReleasedRecord):
    number: int | None = column("序号", Whole(1, 1_000_000))
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    powertrain: str = column("燃料种类", POWERTRAINS, required=True)
    body: str | None = column("车型类别", Text(longest=30))
    size_class: str | None = column("车型级别", SIZE_CLASS)
    g_per_km: Decimal = column("单位行驶里程碳排放", Number("gCO2e/km", 10, 2000), required=True)

    @property
    def place(self) -> Place:
        return self.origin.place

    @property
    def id(self) -> str:
        return slug_from(self.model, self.maker, self.powertrain, "calcp")
