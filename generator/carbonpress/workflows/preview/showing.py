"""What a preview shows: its options, and the catalogue that follows from them."""

from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta
from pathlib import Path

from carbonpress.core.phrases import phrase
from carbonpress.core.problems import Problems
from carbonpress.core.release import BEIJING
from carbonpress.publishing.output.folders import check_apart
from carbonpress.publishing.pdf.cache import Cache
from carbonpress.standards.common.products.product import AnySubmitted
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue, read_catalogue
from carbonpress.workflows.content.roster import without_others_errors
from carbonpress.workflows.content.stops import warn_of_stops


@dataclass(frozen=True)
class PreviewOptions:
    content: Path
    archive: Path = Path("archive")
    cache: Path | None = None
    now: datetime | None = None  # None follows the clock
    with_pdfs: bool = True
    unissued: bool = False  # also show what awaits issue, marked as a preview
    result: str | None = None  # the id of one that is shown even if it is held back
    language: str = "en"  # of the problems
    without_faulty: bool = False  # show the other results, and not the last good site


@dataclass(frozen=True)
class Shown:
    """The catalogue as a preview shows it."""

    catalogue: Catalogue
    is_marked: bool
    address: str | None = ""  # of the page that was asked for, if there is one

    @property
    def path(self) -> str | None:
        """That page's path from the server's root."""
        addresses = self.catalogue.press(with_pdfs=False).addresses
        if self.address is None:
            return None
        return addresses.base_path + addresses.target(self.address)


def read_for(options: PreviewOptions, problems: Problems) -> Catalogue:
    cache, now = Cache(options.cache).folder, options.now or datetime.now(BEIJING)
    check_apart({"--content": options.content, phrase("the cache"): cache})
    catalogue = read_catalogue(options.content, now, problems, options.archive, cache=cache.parent)
    warn_of_stops(catalogue, problems)
    if options.result or options.without_faulty:
        return without_others_errors(catalogue, problems, [options.result or ""])
    return catalogue


def shown(catalogue: Catalogue, options: PreviewOptions) -> Shown:
    """Let out what the options ask for. A result that waits is shown in the site of its hour."""
    now, is_marked, address = catalogue.project.now, options.unissued, None
    key = next((e for e in (*catalogue.register, *catalogue.rows) if e[1] == options.result), None)
    if key is None or key[0] not in issuers():
        address = None if options.result else ""
    elif history := catalogue.register.get(key):
        if not (last := history.versions[-1]).withdrawn and last.due:
            catalogue = catalogue.at(max(now, last.due))
        if versions := catalogue.register[key].public:
            address = issuers()[key[0]].from_register(versions).address
    elif not (product := catalogue.rows[key]).row.is_private:
        address = issuers()[key[0]].public_of(product).address
        if all(each is not product for each in catalogue.live(key[0])):
            rows = [_let_out(e) if e is product else e for e in catalogue.results[key[0]]]
            others = {each: records for each, records in catalogue.approvals.items() if each != key}
            catalogue = replace(
                catalogue, results=catalogue.results | {key[0]: rows}, approvals=others
            )
            catalogue, is_marked = catalogue.at(max(now, product.release.publish_at or now)), True
    return Shown(catalogue.with_unissued() if is_marked else catalogue, is_marked, address)


def _let_out(product: AnySubmitted) -> AnySubmitted:
    submission = replace(product.submission, row=replace(product.row, draft=False))
    return replace(product, submission=submission, round_release=None)


def next_change(catalogue: Catalogue) -> datetime:
    """Find when the clock alone may next change the site: at a release, or else at midnight."""
    project = catalogue.project
    rows = (each for some in catalogue.results.values() for each in some)
    times = [each.release.publish_at for each in rows]
    times += [each.release.publish_at for each in catalogue.articles]
    times += [each.due for history in catalogue.register.values() for each in history.versions]
    midnight = datetime.combine(project.today + timedelta(1), time(), BEIJING)
    return min([midnight, *(each for each in times if each and each > project.now)])
