"""The columns that hold a record of any kind back, or pin it to an edition."""

from dataclasses import dataclass
from datetime import datetime

from carbonpress.core.release import Release
from carbonpress.intake.columns import ConfirmableRecord, column
from carbonpress.intake.values import Text, flag, moment


@dataclass(kw_only=True, slots=True)
class ReleasedRecord(ConfirmableRecord):
    draft: bool = column("草稿", flag, default=False)
    publish_at: datetime | None = column("发布时间", moment)

    @property
    def release(self) -> Release:
        return Release(self.draft, self.publish_at)


@dataclass(kw_only=True, slots=True)
class PinnedRecord(ReleasedRecord):
    edition: str | None = column("规程版本", Text())
