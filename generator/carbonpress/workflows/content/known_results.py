"""Every result that the content knows of, readable or not, each with its own problems."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from carbonpress.core.grouping import first_few
from carbonpress.core.problems import N_, Origin, Place, Problem, Problems
from carbonpress.intake.tables import read_folder
from carbonpress.register.archive import Loss
from carbonpress.register.store import Key, stem_of
from carbonpress.standards.common.products.product import AnySubmitted, Product
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue


@dataclass
class KnownResult:
    standard: str
    id: str  # for a row or table that has none that can be read, its file's name and its number
    name: str = ""
    maker: str = ""
    round: str | None = None
    places: list[Place] = field(default_factory=list)  # more than one where an id is repeated
    row: AnySubmitted | None = None
    problems: dict[Problem, None] = field(default_factory=dict)  # each once, in order

    @property
    def key(self) -> Key:
        return self.standard, self.id

    def add(self, problems: Iterable[Problem]) -> None:
        self.problems |= dict.fromkeys(problems)

    @property
    def faults(self) -> list[Problem]:
        """What `issue` refuses it for."""
        return [problem for problem in self.problems if problem.severity == "error"]

    @property
    def is_faulty(self) -> bool:
        return bool(self.faults or (self.places and self.row is None))


class ProblemsByResult:
    def __init__(self, catalogue: Catalogue, problems: Problems) -> None:
        self._catalogue = catalogue
        self._known: dict[Key, KnownResult] = {}
        self.shared_errors: list[Problem] = []  # about no one result, as in site.yaml
        self.unscored_rows: list[ProductRow] = []  # as far as they can be read
        for standard in issuers():
            self._add_rows(standard, with_unread=problems.has_errors)
        for key, history in catalogue.register.items():
            issued = history.last.issued
            name, maker = issued.snapshot["name"], issued.snapshot["maker"]
            self._known.setdefault(key, KnownResult(*key, name, maker, issued.round))
        self._give_to_owners(problems)
        for loss in catalogue.losses:
            self._add_loss(loss)
        self._add_indirect_errors()

    def __iter__(self) -> Iterator[KnownResult]:
        """Go through the results in the order of their tables, then those that have no row."""
        standards = list(issuers())

        def position(result: KnownResult) -> tuple[object, ...]:
            at = result.places[0] if result.places else Place("")
            within = at.sheet or "", at.row or 0, len(at.column or ""), at.column or ""
            return standards.index(result.standard), not result.places, at.file, *within

        return iter(sorted(self._known.values(), key=position))

    def faults_of_sources(self, result: KnownResult) -> Iterator[Problem]:
        """Give the errors of a car's tyre and its unissued predecessor, whose figures it uses."""
        if result.row is None:
            return
        if tyre := self._known.get(("tyre", getattr(result.row.row, "tyre", None) or "")):
            yield from tyre.faults
        key = result.standard, result.row.editorial.cells.get("replaces") or ""
        if key[1] and key not in self._catalogue.register:
            # One that is not known may be in a row that cannot be read.
            for source in [self._known[key]] if key in self._known else self._without_row(key[0]):
                yield from source.faults

    def _without_row(self, standard: str) -> list[KnownResult]:
        results = self._known.values()
        return [result for result in results if result.standard == standard and not result.row]

    def _add_indirect_errors(self) -> None:
        settings, shared = self._catalogue.project.settings, self.shared_errors
        of_settings = [error for error in shared if error.place.file == settings.origin.place.file]
        for result in self._known.values():
            if isinstance(result.row, Product):
                result.add(self.faults_of_sources(result))
        for result in self._known.values():
            if result.is_faulty and not result.faults:
                result.add(shared)  # such as its edition's
            if not settings.sound:  # so no stage can be trusted
                result.add(of_settings)

    def _folder(self, standard: str) -> Path:
        return Path(self._catalogue.project.content, issuers()[standard].public_type.folder)

    def _add_rows(self, standard: str, *, with_unread: bool) -> None:
        """List a standard's rows. Faulty ones were dropped, so its tables are read again."""
        products = {result.place: result for result in self._catalogue.products(standard)}
        again = Problems()
        rows = [product.row for product in products.values()]
        if with_unread:
            row_type = issuers()[standard].row_type_for(self._catalogue.project.editions.values())
            read = read_folder(row_type, self._folder(standard), again)
            rows += (unscored := [row for row in read if row.origin.place not in products])
            self.unscored_rows += unscored
        for row in rows:
            result = KnownResult(standard, row.identifier, row.name, row.maker, row.round)
            result.row = products.get(row.origin.place)
            self._add(result, row.origin.place)
        for place, cells in again.left_out.items():
            name, maker = cells.get("model", ""), cells.get("maker", "")
            identifier = cells.get("id") or _id_from(place)
            result = KnownResult(standard, identifier, name, maker, cells.get("round") or None)
            self._add(result, place)
            if name:
                self.unscored_rows.append(ProductRow(origin=Origin(place), maker=maker, model=name))

    def _add(self, result: KnownResult, place: Place) -> KnownResult:
        result = self._known.setdefault(result.key, result)
        result.places.append(place)
        return result

    def _add_loss(self, loss: Loss) -> None:
        """Count an event that the register has lost as its result's error, as a build does."""
        if loss.key and loss.key[0] in issuers():
            key = next(filter(loss.is_of, self._known), loss.key)
            fault = Problem("error", loss.place, loss.message)
            self._known.setdefault(key, KnownResult(*key)).add([fault])

    def _give_to_owners(self, problems: Problems) -> None:
        by_place = {place: result for result in self._known.values() for place in result.places}
        by_stem = {stem_of(*key): result for key, result in self._known.items()}
        by_file: dict[str, list[Problem]] = defaultdict(list)
        for problem in problems.with_subjects():
            around = (problem.about or problem.place).records_around()
            owner = next((by_place[place] for place in around if place in by_place), None)
            owner = owner or by_stem.get(_stem_in(Path(problem.place.file)))
            if owner:
                owner.add([problem._replace(about=None)])
            elif problem.severity == "error":
                by_file[problem.place.file].append(problem._replace(about=None))
        for file, errors in by_file.items():
            self._give_table_errors(Path(file), list(dict.fromkeys(errors)))

    def _give_table_errors(self, file: Path, errors: list[Problem]) -> None:
        """Give a table's errors to the rows that they spoiled, or else list the table itself."""
        by_folder = {self._folder(standard): standard for standard in issuers()}
        standard = by_folder.get(file) or by_folder.get(file.parent)
        if standard is None:
            self.shared_errors += errors
            return
        unread = [result for result in self._without_row(standard) if not result.faults]
        spoiled = [result for result in unread if str(file) in (at.file for at in result.places)]
        # An issued result whose row cannot be found may well be in this table.
        for result in (*spoiled, *(result for result in unread if not result.places)):
            result.add(errors)
        for error in () if spoiled else errors:
            self._add(KnownResult(standard, _id_from(error.place)), error.place).add([error])


def without_others_errors(
    catalogue: Catalogue, problems: Problems, ids: Collection[str]
) -> Catalogue:
    """Set aside the errors that are only other results', so that these results can go on.

    Never use it for a site that is released.
    """
    if not problems.count("error"):
        return catalogue
    known = ProblemsByResult(catalogue, problems)
    needed = [*known.shared_errors, *catalogue.register_errors(problems)]
    for result in known:
        needed += [*result.faults, *known.faults_of_sources(result)] if result.id in ids else []
    kept = {problem.place for problem in needed}
    others = [
        result
        for result in known
        if result.id not in ids and any(fault.place not in kept for fault in result.faults)
    ]
    for other in others:
        places = {fault.place for fault in other.faults}
        problems.set_aside(other.places if kept.isdisjoint(places) else (), places - kept)
    if others:
        template = N_("no site can be built until the errors of these results are mended: {ids}")
        waiting = ", ".join(first_few([other.id for other in others]))
        problems.warning(Place(str(catalogue.project.content)), template, ids=waiting)
    return replace(catalogue, has_errors=False, faulty_rows=tuple(known.unscored_rows))


def _id_from(place: Place) -> str:
    parts = (Path(place.file).name, place.sheet, place.row or place.column)
    return ":".join(str(part) for part in parts if part)


def _stem_in(path: Path) -> str:
    """Tell whose file this is, if it lies in the register, its copy or the approvals."""
    return ".".join(path.name.split(".")[:2]) if path.suffix in (".json", ".pdf") else ""
