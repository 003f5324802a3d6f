"""A row of content/makers: the producer's details in annex AD, chapter 1."""

from dataclasses import dataclass

from carbonpress.intake.columns import Record, column
from carbonpress.intake.values import Text, prose
from carbonpress.standards.cahi.forms.synonyms import MAKER


@dataclass(kw_only=True)
class MakerRow(Record):
    synonyms = {"maker": MAKER, "address": "企业地址", "telephone": "电话,phone"}  # noqa: RUF012

    maker: str = column("企业名称", Text(), required=True)
    full_name: str | None = column("生产者名称", Text())
    address: str | None = column("地址", Text(longest=200))
    legal_representative: str | None = column("法定代表人", Text())
    contact: str | None = column("联系人", Text())
    telephone: str | None = column("联系电话", Text())
    profile: str | None = column("企业概况", prose)
