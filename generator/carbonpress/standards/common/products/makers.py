"""A row of content/makers: the producer's details, as each report's first chapter gives them."""

import difflib
from collections.abc import Set
from dataclasses import dataclass
from operator import attrgetter

from carbonpress.core.phrases import N_, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import (
    ConfirmableRecord,
    column,
    editorial,
    for_export,
    public,
    reported,
)
from carbonpress.intake.project import Project
from carbonpress.intake.records import report_repeats
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import Text, flag, prose
from carbonpress.standards.common.catena_x import terms
from carbonpress.standards.common.products.rows import MAKER

CONTACT_DETAILS = ("address", "legal_representative", "contact", "telephone")


@dataclass(kw_only=True)
class MakerRow(ConfirmableRecord):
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

    company_ids: tuple[str, ...] | None = for_export("企业标识", terms.uris)
    plant_region: str | None = for_export("生产地区", terms.REGIONS)
    plant_country: str | None = for_export("生产国代码", terms.country_code)
    carbon_capture: bool | None = for_export("采用碳捕集与封存", flag)
    mass_balancing: str | None = for_export("采用质量平衡法", terms.MASS_BALANCING)
    mass_balancing_scheme: str | None = for_export("质量平衡认证体系", Text())
    incineration_rule: str | None = for_export("废物焚烧分配方法", terms.INCINERATION_RULES)


def read_makers(project: Project, problems: Problems) -> dict[str, MakerRow]:
    makers = read_folder(MakerRow, project.content / "makers", problems)
    report_repeats(makers, "maker", attrgetter("maker"), phrase("keep one row for it"), problems)
    return {each.maker: each for each in makers}


def query_unused_makers(named: Set[str], project: Project, problems: Problems) -> None:
    """Warn of a maker's row that no result names, where a like name has no row."""
    makers = read_makers(project, problems)
    without_row = sorted(named - makers.keys())
    for name in makers.keys() - named:
        if close := difflib.get_close_matches(name, without_row, n=1):
            template = N_('no vehicle is by "{found}"; did you mean "{close}"?')
            problems.warning(makers[name].origin.at("maker"), template, found=name, close=close[0])
