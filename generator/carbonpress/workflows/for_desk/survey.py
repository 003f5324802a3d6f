"""The content as it stands, faults and all: what a front end shows before anything is done."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path

from carbonpress.core.problems import Problems
from carbonpress.intake.stamps import stamp_of
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.last_build import LastBuild
from carbonpress.workflows.status import Status, statuses


@dataclass(frozen=True)
class Survey:
    stamp: str
    catalogue: Catalogue
    problems: Problems

    @cached_property
    def statuses(self) -> dict[str, Status]:
        return {each.id: each for each in statuses(self.catalogue, self.problems)}

    @cached_property
    def unbuilt(self) -> list[str]:
        """The issued results that await a build. Of a pipeline's site nothing is known."""
        last, register = self.catalogue.last_build, self.catalogue.register
        return [
            name for (_, name), each in register.items() if not last.named and last.is_behind(each)
        ]


def survey(content: Path, archive: Path, now: datetime, last_build: LastBuild) -> Survey:
    stamp, problems = stamp_of(content), Problems()
    return Survey(stamp, read_catalogue(content, now, problems, archive, last_build), problems)
