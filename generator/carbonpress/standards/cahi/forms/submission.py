"""Everything that the method is told about one vehicle."""

from dataclasses import dataclass

from carbonpress.standards.cahi.forms.inventory import KINDS, Entry
from carbonpress.standards.cahi.forms.results import VehicleRow


@dataclass(frozen=True)
class Submission:
    row: VehicleRow
    inventory: tuple[Entry, ...] = ()
    tyre_source: str | None = None  # set where tyre_kgco2e is that of a tyre that the row names

    def entries(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.inventory if entry.kind in kinds]

    def itemises(self, stage: str) -> bool:
        return any(KINDS[entry.kind].stage == stage for entry in self.inventory)
