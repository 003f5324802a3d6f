"""What a build did: for the person who ran it, and as a file for purging a CDN."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from carbonpress.core.jsonfile import to_json
from carbonpress.core.phrases import N_, Phrase, joined, phrase
from carbonpress.core.release import beijing_minute, next_embargo
from carbonpress.publishing.output.folders import Changes, OutputFolder
from carbonpress.publishing.output.purging import Purge
from carbonpress.standards.common.products.product import Product
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.content.published_site import seen_in

_NAMES_SHOWN = 5
_IDS_SHOWN = 50
_FILE_LINES = {
    "added": N_("  added {file}"),
    "changed": N_("  changed {file}"),
    "removed": N_("  removed {file}"),
}


@dataclass(frozen=True)
class Summary:
    catalogue: Catalogue
    changes: Mapping[OutputFolder, Changes]
    site: OutputFolder
    pdfs: int
    rendered: int
    purge: Purge

    @property
    def changes_file(self) -> Path:
        return self.catalogue.site.changes_file

    def changes_json(self) -> bytes:
        return to_json(
            **asdict(self.changes[self.site]),
            next_embargo=next_embargo(self.catalogue.embargoes(), self.catalogue.project.now),
            next_expiry=self.catalogue.next_expiry(),
            **self.purge.model_dump(),
            **seen_in(self.catalogue.register | self.catalogue.put_off_rounds).model_dump(),
        ).encode()

    def lines(self) -> Iterator[Phrase]:
        yield from release_lines(self.catalogue)
        if self.pdfs:
            template = N_("Documents: {rendered} rendered, {cached} from the cache.")
            yield phrase(template, rendered=self.rendered, cached=self.pdfs - self.rendered)
        for folder, changes in self.changes.items():
            files = asdict(changes)
            template = N_("{folder}: {added} added, {changed} changed, {removed} removed.")
            yield phrase(template, folder=folder.shown, **{k: len(v) for k, v in files.items()})
            for kind, names in files.items():
                if len(names) <= _NAMES_SHOWN:
                    yield from (phrase(_FILE_LINES[kind], file=name) for name in names)
        yield phrase("The site's changes are listed in {file}.", file=self.changes_file)


def paperwork_lines(catalogue: Catalogue) -> Iterator[Phrase]:
    """Say which documents each row gets, unless it is as issued. Like rows go together."""
    alike = defaultdict(list)
    for (key, identifier), row in catalogue.rows.items():
        if isinstance(row, Product):
            alike[issuers()[key].paperwork(row).sentences].append(identifier)
    for sentences, ids in alike.items():
        more = [phrase("more, which `status` lists")] if ids[_IDS_SHOWN:] else []
        yield joined(", ", [*ids[:_IDS_SHOWN], *more])
        yield from (joined("", ("  ", each)) for each in sentences)


def release_lines(catalogue: Catalogue) -> Iterator[Phrase]:
    now = catalogue.project.now
    live = sum(len(catalogue.live(key)) for key in catalogue.results)
    issued = sum(len(catalogue.frozen(key)) for key in catalogue.results)
    unissued = sum(len(catalogue.unissued(key)) for key in catalogue.results)
    yield phrase(
        "Results: {issued} published as issued, {live} from their rows, {held} held back.",
        issued=issued,
        live=live,
        held=unissued - live + len(catalogue.register) - issued,
    )
    versions = (each for key in catalogue.results for each in catalogue.frozen(key))
    if ended := sum(v[-1].status(catalogue.project.today) != "current" for v in versions):
        yield phrase("Of the issued, withdrawn or expired: {count}.", count=ended)
    if lifts := next_embargo(catalogue.embargoes(), now):
        time = beijing_minute(lifts)
        yield phrase("The next embargo lifts at {time} Beijing time; build again then.", time=time)
    if day := catalogue.next_expiry():
        yield phrase("The next rating expires after {day}; build again the day after.", day=day)
