"""Everything that the method is told about one vehicle."""

from dataclasses import dataclass

from carbonpress.standards.cahi.forms.inventory import KINDS, Entry
from carbonpress.standards.cahi.forms.results import VehicleRow


@dataclass(frozen=True)
class Submission:
    row: VehicleRow
    inventory: tuple[Entry, ...] = ()

    def entries(self, *kinds: str) -> list[Entry]:
        return [entry for entry in self.inventory if entry.kind in kinds]

    def itemises(self, stage: str) -> bool:
        return any(KINDS[entry.kind].stage == stage for entry in self.inventory)
