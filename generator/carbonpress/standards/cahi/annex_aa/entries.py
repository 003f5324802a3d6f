"""An entry from the workbook, whose problems are told in the workbook's own terms."""

from dataclasses import dataclass
from decimal import Decimal

from carbonpress.core.phrases import N_, Phrase, phrase
from carbonpress.core.problems import Problems
from carbonpress.intake.factors import for_each
from carbonpress.standards.cahi.forms.factor_units import report_other_unit
from carbonpress.standards.cahi.forms.inventory import Entry
from carbonpress.standards.common.inventories.lines import Kind
from carbonpress.standards.common.wording import bilingual


@dataclass(kw_only=True)
class FormEntry(Entry):
    is_from_form = True

    asked_unit: str | None = None  # of its factor, where AA.6 has an empty row for that
    # How its quantity was allocated: divided among this many vehicles, then times this share.
    output: Decimal = Decimal(1)
    allocation: Decimal | None = None

    def label(self, name: str) -> Phrase:
        heading = self.origin.at(name).heading
        return bilingual(heading, heading) if heading else super().label(name)

    def called(self, kind: Kind) -> Phrase:
        return phrase("this row")

    def report_no_factor(self, refusal: str, problems: Problems) -> None:
        if "factor" not in self.origin.fields:
            refusal = N_(
                'the protocol has no default factor for "{name}"; add a row of that name '
                "on sheet AA.6, with 碳足迹因子, 数据来源 and 因子单位"
            )
        # As a phrase, the name keeps this error from being summed up with others like it.
        name = self.mode or self.item
        problems.error(self.factor_cell, refusal, name=bilingual(name, name))
        unit = self.asked_unit
        if unit and not self.mode and for_each(Decimal(1), unit, self.unit) is None:
            report_other_unit(self, unit, problems)
