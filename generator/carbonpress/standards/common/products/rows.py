"""The columns of a result's row, and of its maker's."""

import difflib
import re
from collections.abc import Set
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from operator import attrgetter
from typing import ClassVar

from carbonpress.core.problems import N_, Problems, phrase
from carbonpress.core.slugs import fingerprint, slug_from
from carbonpress.intake import columns
from carbonpress.intake.columns import column, editorial, for_export, public, reported
from carbonpress.intake.numbers import Number
from carbonpress.intake.project import PinnedRecord, Project
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Choice, ExpectedError, Text, day, flag, month, prose

MAKER = (
    "厂商,厂家,企业,生产企业,生产企业名称,汽车生产企业名称,生产厂家,制造商,制造厂,车企,"
    "make,manufacturer,company,oem"
)
REPORT_LANGUAGE = Choice({"zh": ("中文",), "both": ("中英文", "中英", "双语")})
VERIFICATION_CELLS = ("verification_no", "verified_on", "verified_by")
_CO2_PER_CARBON = Decimal(44) / 12

# What a Catena-X file allows in the columns that are for `export`.
MOST_EXEMPTED_PCT = 10
REGIONS = Choice(
    {
        "Eastern Asia": ("东亚",),
        "South-eastern Asia": ("东南亚",),
        "Southern Asia": ("南亚",),
        "Central Asia": ("中亚",),
        "Western Asia": ("西亚",),
        "Asia": ("亚洲",),
        "Western Europe": ("西欧",),
        "Eastern Europe": ("东欧",),
        "Northern Europe": ("北欧",),
        "Southern Europe": ("南欧",),
        "Europe": ("欧洲",),
        "Northern America": ("北美",),
        "Latin America and the Caribbean": ("拉丁美洲和加勒比",),
        "Americas": ("美洲",),
        "Northern Africa": ("北非",),
        "Sub-Saharan Africa": ("撒哈拉以南非洲",),
        "Africa": ("非洲",),
        "Australia and New Zealand": ("澳大利亚和新西兰",),
        "Oceania": ("大洋洲",),
        "Several": ("多个地区",),
        "Global": ("全球",),
    }
)
INCINERATION_RULES = Choice(
    {
        "cut-off": ("截断法",),
        "reverse cut-off": ("反向截断法",),
        "system expansion": ("系统扩展法",),
        "polluter pays principle": ("污染者付费",),
    }
)
MASS_BALANCING = Choice({"no": ("否",), "yes": ("是",), "free attribution": ("自由分配",)})

_YEAR = re.compile(r"\{year\}[-_/. ]?|[-_/. ]\{year\}$")  # with one of its separators
_RUNNING = re.compile(r"\{seq(:\d+)?\}")
_BUSINESS_PARTNER = re.compile(r"BPNL[0-9A-Z]{12}")
_URI = re.compile(r"[a-z][a-z0-9+.-]*:([\w.~:/?@!$&'()*+,=-]|%[0-9a-f]{2})+", re.I | re.ASCII)


def uris(text: str) -> tuple[str, ...]:
    """Read ids between semicolons. A bare Catena-X partner number becomes its URN."""
    given = filter(None, map(str.strip, re.split(r"[;；\n]", text)))
    found = [f"urn:{name}" if _BUSINESS_PARTNER.fullmatch(name) else name for name in given]
    if not all(map(_URI.fullmatch, found)):
        raise ExpectedError("ids like urn:example.com:product:42, between semicolons")
    return tuple(dict.fromkeys(found))


def country_code(text: str) -> str:
    if not re.fullmatch("[A-Za-z]{2}", text):
        raise ExpectedError("a country's two letters, like CN")
    return text.upper()


@dataclass(kw_only=True, slots=True)
class ProductRow(PinnedRecord):
    synonyms = {"maker": MAKER, "improvement_plan": "改进建议,改进措施,advice,recommendations"}  # noqa: RUF012
    # Columns that its report prints, though they are no input of the result.
    also_printed: ClassVar[tuple[str, ...]] = ()

    id: str | None = column("编号", Text(longest=80))
    report_no: str | None = column("报告编号", Text(longest=80))
    maker: str = public("企业名称", Text(), required=True)
    model: str = public("车型", Text(), required=True)
    model_code: str | None = public("车辆型号", Text(longest=60))
    rated_on: date | None = column("评价日期", day)
    sample: bool = public("示例数据", flag, default=False)
    round: str | None = column("发布批次", Text(longest=80), last=True, is_input=False)

    photo: str | None = column("产品图片", prose, last=True)
    product_function: str | None = reported("产品功能", prose, last=True)
    description: str | None = reported("产品介绍", prose, last=True)
    purpose: str | None = reported("量化目的", prose, last=True)
    period_start: date | None = reported("数据起始月份", month, last=True)
    period_end: date | None = reported("数据截止月份", month, last=True)
    allocation_basis: str | None = reported("分配依据", prose, last=True)
    allocation_procedure: str | None = reported("分配程序", prose, last=True)
    allocation_details: str | None = reported("具体分配情况", prose, last=True)
    verified_by: str | None = reported("核查机构", Text(), last=True)
    verified_on: date | None = reported("核查日期", day, last=True)
    verification_no: str | None = reported("核查声明编号", Text(longest=80), last=True)
    improvement_plan: str | None = column("改进方案", prose, last=True)
    remarks: str | None = column("报告备注", prose, last=True)
    lab_reference: str | None = column("内部编号", Text(longest=200), last=True, secret="reference")
    prepared_by: str | None = column("编制", Text(), last=True, secret="signer")
    reviewed_by: str | None = column("审核", Text(), last=True, secret="signer")
    approved_by: str | None = column("批准", Text(), last=True, secret="signer")

    @property
    def identifier(self) -> str:
        return self.id or slug_from(self.model, self.maker, self.model_code)

    @property
    def name(self) -> str:
        return self.model

    @property
    def known_as(self) -> list[str]:
        """All that it is called. A model such as 001 is too like a figure without its maker."""
        names = (self.name, self.model, f"{self.maker} {self.model}", self.model_code)
        return [name for name in (*names, *getattr(self, "aliases", ())) if name]

    @property
    def languages(self) -> tuple[str, ...]:
        """The languages of its report. A standard whose report has English adds the column."""
        return ("zh", "en") if getattr(self, "report_language", None) == "both" else ("zh",)

    @property
    def is_private(self) -> bool:
        """Whether it is for its maker alone, so that the site gives only its number once issued."""
        return False

    @property
    def same_car(self) -> str | None:
        """The id of the same car's result under another standard."""
        return None

    def number(self, name: str, pattern: str) -> str:
        """Make a number from the row alone, so that no other row can move it.

        A running number comes only with the issue. Until then X and the row's code hold its place.
        """
        if self.awaits_number(name, pattern):
            pattern = _RUNNING.sub("X{code}", pattern)
        return getattr(self, name) or self.filled(pattern)

    def awaits_number(self, name: str, pattern: str) -> bool:
        return "{seq" in pattern and getattr(self, name) is None

    def filled(self, pattern: str, seq: int = 0) -> str:
        year = self.rated_on and self.rated_on.year
        code = fingerprint(self.identifier).upper() if self.is_private or "{code" in pattern else ""
        pattern = pattern if year else _YEAR.sub("", pattern)
        # A number is public, and an id may name a car.
        name = code if self.is_private else self.identifier
        return pattern.format(year=year, id=name, code=code, seq=seq)

    def figure(self, name: str) -> Decimal | None:
        """Give a cell. It is empty too where only another project's edition has the column."""
        return getattr(self, name, None)


@dataclass(kw_only=True, slots=True)
class ExportedRow(ProductRow):
    """The row of a product whose cradle-to-gate footprint can be sent to a customer."""

    mass_column: ClassVar[str]

    product_ids: tuple[str, ...] | None = for_export("产品标识", uris)
    pcf_valid_until: date | None = for_export("碳足迹有效期至", day)
    packaging_included: bool | None = for_export("已计入包装", flag)
    biogenic_uptake_kg: Decimal | None = for_export("生物源CO2吸收量", Number("kg"))
    exempted_pct: Decimal | None = for_export("未计入排放占比", Number("%", most=MOST_EXEMPTED_PCT))

    def check_uptake(self, problems: Problems) -> None:
        mass, uptake = self.figure(self.mass_column), self.biogenic_uptake_kg
        if mass and uptake and uptake > mass * _CO2_PER_CARBON:
            said = N_("found {found} kg, which is more than {mass} kg of pure carbon could hold")
            problems.error(self.origin.at("biogenic_uptake_kg"), said, found=uptake, mass=mass)


@dataclass(kw_only=True)
class MakerRow(columns.ConfirmableRecord):
    synonyms = {"maker": MAKER, "address": "企业地址", "telephone": "电话,phone"}  # noqa: RUF012

    maker: str = public("企业名称", Text(), required=True)
    full_name: str | None = reported("生产者名称", Text())
    organisation_code: str | None = column("组织机构代码", Text(longest=40))
    address: str | None = column("地址", Text(longest=200), secret="address")
    legal_representative: str | None = column("法定代表人", Text(), secret="person")
    contact: str | None = column("联系人", Text(), secret="contact")
    telephone: str | None = column("联系电话", Text(), secret="contact")
    profile: str | None = reported("企业概况", prose)
    maker_en: str | None = editorial("企业英文名称", Text())

    company_ids: tuple[str, ...] | None = for_export("企业标识", uris)
    plant_region: str | None = for_export("生产地区", REGIONS)
    plant_country: str | None = for_export("生产国代码", country_code)
    carbon_capture: bool | None = for_export("采用碳捕集与封存", flag)
    mass_balancing: str | None = for_export("采用质量平衡法", MASS_BALANCING)
    mass_balancing_scheme: str | None = for_export("质量平衡认证体系", Text())
    incineration_rule: str | None = for_export("废物焚烧分配方法", INCINERATION_RULES)


def read_makers(project: Project, problems: Problems) -> dict[str, MakerRow]:
    makers = read_folder(MakerRow, project.content / "makers", problems)
    cure = phrase("keep one row for it")
    columns.report_repeats(makers, "maker", attrgetter("maker"), cure, problems)
    return {row.maker: row for row in makers}


def warn_of_unused_makers(named: Set[str], project: Project, problems: Problems) -> None:
    """Warn of a maker's row that no result names, where a like name has no row."""
    makers = read_makers(project, problems)
    without_row = sorted(named - makers.keys())
    for name in makers.keys() - named:
        if close := difflib.get_close_matches(name, without_row, n=1):
            template = N_('no vehicle is by "{found}"; did you mean "{close}"?')
            problems.warning(makers[name].origin.at("maker"), template, found=name, close=close[0])
