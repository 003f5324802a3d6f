"""Everything that the method is told about one vehicle."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from carbonpress.core.ledger import Text
from carbonpress.standards.cahi.forms.inventory import KINDS, VehicleLine
from carbonpress.standards.cahi.forms.results import VehicleRow
from carbonpress.standards.common.products.product import Submission


@dataclass(frozen=True)
class VehicleSubmission(Submission[VehicleRow]):
    records: Sequence[VehicleLine] = ()
    traces: tuple[Any, ...] = ()  # of its logs, for its page
    tyre_source: Text | None = None  # set where tyre_kgco2e is that of a tyre that the row names

    def entries(self, *kinds: str) -> list[VehicleLine]:
        return [record for record in self.records if record.kind in kinds] if self.records else []

    def itemises(self, stage: str) -> bool:
        return bool(self.records) and any(
            KINDS[record.kind].stage == stage for record in self.records
        )
