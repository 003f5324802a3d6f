"""The columns of any result that gets a report."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from carbonpress.core.slugs import slug_from
from carbonpress.intake.columns import column
from carbonpress.intake.release_columns import ReleasedRecord
from carbonpress.intake.values import Text, day, flag, month, prose

MAKER = (
    "厂商,厂家,企业,生产企业,生产企业名称,汽车生产企业名称,生产厂家,制造商,制造厂,车企,"
    "make,manufacturer,company,oem"
)


@dataclass(kw_only=True, slots=True)
class ProductRow(ReleasedRecord):
    id: str | None = column("编号", Text(longest=80))
    report_no: str | None = column("报告编号", Text(longest=80))
    maker: str = column("企业名称", Text(), required=True)
    model: str = column("车型", Text(), required=True)
    model_code: str | None = column("车辆型号", Text(longest=60))
    rated_on: date | None = column("评价日期", day)
    sample: bool = column("示例数据", flag, default=False)

    photo: str | None = column("产品图片", prose, last=True)
    product_function: str | None = column("产品功能", prose, last=True)
    description: str | None = column("产品介绍", prose, last=True)
    purpose: str | None = column("量化目的", prose, last=True)
    period_start: date | None = column("数据起始月份", month, last=True)
    period_end: date | None = column("数据截止月份", month, last=True)
    allocation_basis: str | None = column("分配依据", prose, last=True)
    allocation_procedure: str | None = column("分配程序", prose, last=True)
    allocation_details: str | None = column("具体分配情况", prose, last=True)
    remarks: str | None = column("报告备注", prose, last=True)
    lab_reference: str | None = column("内部编号", Text(longest=200), last=True)
    prepared_by: str | None = column("编制", Text(), last=True)
    reviewed_by: str | None = column("审核", Text(), last=True)
    approved_by: str | None = column("批准", Text(), last=True)

    @property
    def identifier(self) -> str:
        return self.id or slug_from(self.model, self.maker, self.model_code)

    @property
    def name(self) -> str:
        return self.model

    @property
    def same_car(self) -> str | None:
        """The id of the same car's result under another standard."""
        return None

    def figure(self, name: str) -> Decimal | None:
        value: Decimal | None = getattr(self, name)
        return value
