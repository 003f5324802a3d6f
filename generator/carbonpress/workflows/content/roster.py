"""Every result that the content knows of, readable or not, each with its own problems."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Origin, Place, Problem, Problems, first_few, records_around
from carbonpress.intake.tables import read_folder
from carbonpress.register.archive import Loss, result_folder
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
    problems: list[Problem] = field(default_factory=list)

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
        self._listed: dict[Key, KnownResult] = {}
        self.shared_errors: list[Problem] = []  # about no one result, as in site.yaml
        self.unscored_rows: list[ProductRow] = []  # as far as they can be read
        for standard in issuers():
            self._add_rows(standard, with_unread=problems.has_errors)
        for key, history in catalogue.register.items():
            if key not in self._listed:
                issued = history.versions[-1].issued
                name, maker = issued.snapshot["name"], issued.snapshot["maker"]
                self._listed[key] = KnownResult(*key, name, maker, issued.round)
        self._share_out(problems)
        # Whoever's they are, no number is safe while there are errors in what was issued.
        kept = catalogue.project.content / "register", catalogue.archive
        self.register_errors = [
            problem
            for problem in problems
            if problem.severity == "error"
            and any(map(Path(problem.place.file).is_relative_to, kept))
        ]
        for loss in catalogue.losses:
            self._add_loss(loss)
        for listed in (
            listed for listed in self._listed.values() if isinstance(listed.row, Product)
        ):
            listed.problems += [
                problem
                for problem in self.faults_of_sources(listed)
                if problem not in listed.problems
            ]
        for each in (
            listed for listed in self._listed.values() if listed.is_faulty and not listed.faults
        ):
            each.problems += self.shared_errors  # such as its edition's
        if not (settings := catalogue.project.settings).sound:  # so no stage can be trusted
            errors = [
                error
                for error in self.shared_errors
                if error.place.file == settings.origin.place.file
            ]
            for each in self._listed.values():
                each.problems += [error for error in errors if error not in each.problems]

    def __iter__(self) -> Iterator[KnownResult]:
        """Go through the results in the order of their tables, then those that have no row."""
        order = {key: index for index, key in enumerate(issuers())}

        def position(each: KnownResult) -> tuple[object, ...]:
            at = each.places[0] if each.places else Place("")
            within = at.sheet or "", at.row or 0, len(at.column or ""), at.column or ""
            return order[each.standard], not each.places, at.file, *within

        return iter(sorted(self._listed.values(), key=position))

    def faults_of_sources(self, listed: KnownResult) -> Iterator[Problem]:
        """Give the errors of a car's tyre and its unissued predecessor, whose figures it uses."""
        if listed.row is None:
            return
        if tyre := self._listed.get(("tyre", getattr(listed.row.row, "tyre", None) or "")):
            yield from tyre.faults
        key = listed.standard, listed.row.editorial.cells.get("replaces") or ""
        if key[1] and key not in self._catalogue.register:
            # One that is not listed may be in a row that cannot be read.
            unread = (e for e in self._listed.values() if e.standard == key[0] and not e.row)
            for each in [self._listed[key]] if key in self._listed else unread:
                yield from each.faults

    def _folder(self, standard: str) -> Path:
        name: str = issuers()[standard].public_type.folder
        return self._catalogue.project.content / name

    def _add_rows(self, standard: str, *, with_unread: bool) -> None:
        """List a standard's rows. Faulty ones were dropped, so its tables are read again."""
        products, again = (
            {result.place: result for result in self._catalogue.products(standard)},
            Problems(),
        )
        rows = [product.row for product in products.values()]
        if with_unread:
            row_type = issuers()[standard].row_type_for(self._catalogue.project.editions.values())
            read = read_folder(row_type, self._folder(standard), again)
            rows += (unscored := [row for row in read if row.origin.place not in products])
            self.unscored_rows += unscored
        for row in rows:
            listed = KnownResult(standard, row.identifier, row.name, row.maker, row.round)
            listed.row = products.get(row.origin.place)
            self._add(listed, row.origin.place)
        for place, cells in again.left_out.items():
            name, maker = cells.get("model", ""), cells.get("maker", "")
            identifier = cells.get("id") or _stand_in(place)
            self._add(
                KnownResult(standard, identifier, name, maker, cells.get("round") or None), place
            )
            if name:
                self.unscored_rows.append(ProductRow(origin=Origin(place), maker=maker, model=name))

    def _add(self, listed: KnownResult, place: Place) -> KnownResult:
        listed = self._listed.setdefault((listed.standard, listed.id), listed)
        listed.places.append(place)
        return listed

    def _add_loss(self, loss: Loss) -> None:
        """Count an event that the register has lost as its result's error, as a build does."""
        if (archived_in := loss.archived_in) and archived_in.parent.name in issuers():
            lost = (archived_in.parent.name, loss.event.id if loss.event else archived_in.name)
            own = (
                e for e in self._listed if result_folder(self._catalogue.archive, *e) == archived_in
            )
            key = next(own, lost)
            fault = Problem("error", loss.place, loss.message)
            self._listed.setdefault(key, KnownResult(*key)).problems.append(fault)

    def _share_out(self, problems: Problems) -> None:
        by_place = {place: listed for listed in self._listed.values() for place in listed.places}
        by_stem = {stem_of(*key): listed for key, listed in self._listed.items()}
        loose: dict[str, list[Problem]] = defaultdict(list)
        for problem in problems.with_subjects():
            around = records_around(problem.about or problem.place)
            owner = next((by_place[place] for place in around if place in by_place), None)
            owner = owner or by_stem.get(_stem_in(Path(problem.place.file)))
            if owner:
                owner.problems.append(problem._replace(about=None))
            elif problem.severity == "error":
                loose[problem.place.file].append(problem._replace(about=None))
        for file, errors in loose.items():
            self._place_errors(Path(file), list(dict.fromkeys(errors)))
        for listed in self._listed.values():
            listed.problems = list(dict.fromkeys(listed.problems))

    def _place_errors(self, file: Path, errors: list[Problem]) -> None:
        """Give a table's errors to the rows that they spoiled, or else list the table itself."""
        standard = next((e for e in issuers() if self._folder(e) in (file, file.parent)), None)
        if standard is None:
            self.shared_errors += errors
            return
        own = [listed for listed in self._listed.values() if listed.standard == standard]
        unread = [listed for listed in own if listed.row is None and not listed.faults]
        spoiled = [
            listed for listed in unread if any(place.file == str(file) for place in listed.places)
        ]
        # An issued result whose row cannot be found may well be in this table.
        for listed in (*spoiled, *(listed for listed in unread if not listed.places)):
            listed.problems += errors
        for error in () if spoiled else errors:
            self._add(KnownResult(standard, _stand_in(error.place)), error.place).problems.append(
                error
            )


def without_others_errors(
    catalogue: Catalogue, problems: Problems, ids: Collection[str]
) -> Catalogue:
    """Set aside the errors that are only other results', so that these results can go on.

    Never use it for a site that is released.
    """
    if not problems.count("error"):
        return catalogue
    roster = ProblemsByResult(catalogue, problems)
    needed = [*roster.shared_errors, *roster.register_errors]
    for listed in (listed for listed in roster if listed.id in ids):
        needed += [*listed.faults, *roster.faults_of_sources(listed)]
    kept = {problem.place for problem in needed}
    others = [
        listed
        for listed in roster
        if listed.id not in ids and any(f.place not in kept for f in listed.faults)
    ]
    for other in others:
        places = {fault.place for fault in other.faults}
        problems.set_aside(other.places if kept.isdisjoint(places) else (), places - kept)
    if others:
        template = N_("no site can be built until the errors of these results are mended: {ids}")
        waiting = ", ".join(first_few([other.id for other in others]))
        problems.warning(Place(str(catalogue.project.content)), template, ids=waiting)
    return replace(catalogue, has_errors=False, faulty_rows=tuple(roster.unscored_rows))


def _stand_in(place: Place) -> str:
    parts = (Path(place.file).name, place.sheet, place.row or place.column)
    return ":".join(str(part) for part in parts if part)


def _stem_in(path: Path) -> str:
    """Tell whose file this is, if it lies in the register, its copy or the approvals."""
    return ".".join(path.name.split(".")[:2]) if path.suffix in (".json", ".pdf") else ""
