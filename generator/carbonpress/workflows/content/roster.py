"""Every result that the content knows of, readable or not, each with its own problems."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from carbonpress.core.phrases import N_
from carbonpress.core.problems import Origin, Place, Problem, Problems, first_few, records_around
from carbonpress.intake.tables import read_folder
from carbonpress.register.archive import Loss, shelf_of
from carbonpress.register.store import Key, stem_of
from carbonpress.standards.common.products.product import AnySubmitted, Product
from carbonpress.standards.common.products.rows import ProductRow
from carbonpress.standards.registry import issuers
from carbonpress.workflows.content.catalogue import Catalogue


@dataclass
class Listed:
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
        return [e for e in self.problems if e.severity == "error"]

    @property
    def is_faulty(self) -> bool:
        return bool(self.faults or (self.places and self.row is None))


class Roster:
    def __init__(self, catalogue: Catalogue, problems: Problems) -> None:
        self._catalogue = catalogue
        self._listed: dict[Key, Listed] = {}
        self.shared_errors: list[Problem] = []  # about no one result, as in site.yaml
        self.unscored_rows: list[ProductRow] = []  # as far as they can be read
        for standard in issuers():
            self._add_rows(standard, with_unread=problems.has_errors)
        for key, history in catalogue.register.items():
            if key not in self._listed:
                issued = history.versions[-1].issued
                name, maker = issued.snapshot["name"], issued.snapshot["maker"]
                self._listed[key] = Listed(*key, name, maker, issued.round)
        self._share_out(problems)
        # Whoever's they are, no number is safe while there are errors in what was issued.
        kept = catalogue.project.content / "register", catalogue.archive
        self.register_errors = [
            each
            for each in problems
            if each.severity == "error" and any(map(Path(each.place.file).is_relative_to, kept))
        ]
        for loss in catalogue.losses:
            self._add_loss(loss)
        for each in (e for e in self._listed.values() if isinstance(e.row, Product)):
            each.problems += [e for e in self.faults_of_sources(each) if e not in each.problems]
        for each in (e for e in self._listed.values() if e.is_faulty and not e.faults):
            each.problems += self.shared_errors  # such as its edition's
        if not (settings := catalogue.project.settings).sound:  # so no stage can be trusted
            errors = [e for e in self.shared_errors if e.place.file == settings.origin.place.file]
            for each in self._listed.values():
                each.problems += [e for e in errors if e not in each.problems]

    def __iter__(self) -> Iterator[Listed]:
        """Go through the results in the order of their tables, then those that have no row."""
        order = {key: index for index, key in enumerate(issuers())}

        def position(each: Listed) -> tuple[object, ...]:
            at = each.places[0] if each.places else Place("")
            within = at.sheet or "", at.row or 0, len(at.column or ""), at.column or ""
            return order[each.standard], not each.places, at.file, *within

        return iter(sorted(self._listed.values(), key=position))

    def faults_of_sources(self, listed: Listed) -> Iterator[Problem]:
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
        products, again = {e.place: e for e in self._catalogue.products(standard)}, Problems()
        rows = [each.row for each in products.values()]
        if with_unread:
            row_type = issuers()[standard].row_type_for(self._catalogue.project.editions.values())
            read = read_folder(row_type, self._folder(standard), again)
            rows += (unscored := [each for each in read if each.origin.place not in products])
            self.unscored_rows += unscored
        for row in rows:
            listed = Listed(standard, row.identifier, row.name, row.maker, row.round)
            listed.row = products.get(row.origin.place)
            self._add(listed, row.origin.place)
        for place, cells in again.left_out.items():
            name, maker = cells.get("model", ""), cells.get("maker", "")
            identifier = cells.get("id") or _stand_in(place)
            self._add(Listed(standard, identifier, name, maker, cells.get("round") or None), place)
            if name:
                self.unscored_rows.append(ProductRow(origin=Origin(place), maker=maker, model=name))

    def _add(self, listed: Listed, place: Place) -> Listed:
        listed = self._listed.setdefault((listed.standard, listed.id), listed)
        listed.places.append(place)
        return listed

    def _add_loss(self, loss: Loss) -> None:
        """Count an event that the register has lost as its result's error, as a build does."""
        if (shelf := loss.shelf) and shelf.parent.name in issuers():
            lost = (shelf.parent.name, loss.event.id if loss.event else shelf.name)
            own = (e for e in self._listed if shelf_of(self._catalogue.archive, *e) == shelf)
            key = next(own, lost)
            fault = Problem("error", loss.place, loss.message)
            self._listed.setdefault(key, Listed(*key)).problems.append(fault)

    def _share_out(self, problems: Problems) -> None:
        by_place = {place: each for each in self._listed.values() for place in each.places}
        by_stem = {stem_of(*key): each for key, each in self._listed.items()}
        loose: dict[str, list[Problem]] = defaultdict(list)
        for problem in problems.with_subjects():
            around = records_around(problem.about or problem.place)
            owner = next((by_place[each] for each in around if each in by_place), None)
            owner = owner or by_stem.get(_stem_in(Path(problem.place.file)))
            if owner:
                owner.problems.append(problem._replace(about=None))
            elif problem.severity == "error":
                loose[problem.place.file].append(problem._replace(about=None))
        for file, errors in loose.items():
            self._place_errors(Path(file), list(dict.fromkeys(errors)))
        for each in self._listed.values():
            each.problems = list(dict.fromkeys(each.problems))

    def _place_errors(self, file: Path, errors: list[Problem]) -> None:
        """Give a table's errors to the rows that they spoiled, or else list the table itself."""
        standard = next((e for e in issuers() if self._folder(e) in (file, file.parent)), None)
        if standard is None:
            self.shared_errors += errors
            return
        own = [each for each in self._listed.values() if each.standard == standard]
        unread = [each for each in own if each.row is None and not each.faults]
        spoiled = [each for each in unread if any(e.file == str(file) for e in each.places)]
        # An issued result whose row cannot be found may well be in this table.
        for each in (*spoiled, *(each for each in unread if not each.places)):
            each.problems += errors
        for error in () if spoiled else errors:
            self._add(Listed(standard, _stand_in(error.place)), error.place).problems.append(error)


def without_others_errors(
    catalogue: Catalogue, problems: Problems, ids: Collection[str]
) -> Catalogue:
    """Set aside the errors that are only other results', so that these results can go on.

    Never use it for a site that is released.
    """
    if not problems.count("error"):
        return catalogue
    roster = Roster(catalogue, problems)
    needed = [*roster.shared_errors, *roster.register_errors]
    for each in (e for e in roster if e.id in ids):
        needed += [*each.faults, *roster.faults_of_sources(each)]
    kept = {each.place for each in needed}
    others = [e for e in roster if e.id not in ids and any(f.place not in kept for f in e.faults)]
    for each in others:
        places = {fault.place for fault in each.faults}
        problems.set_aside(each.places if kept.isdisjoint(places) else (), places - kept)
    if others:
        template = N_("no site can be built until the errors of these results are mended: {ids}")
        waiting = ", ".join(first_few([each.id for each in others]))
        problems.warning(Place(str(catalogue.project.content)), template, ids=waiting)
    return replace(catalogue, has_errors=False, faulty_rows=tuple(roster.unscored_rows))


def _stand_in(place: Place) -> str:
    parts = (Path(place.file).name, place.sheet, place.row or place.column)
    return ":".join(str(each) for each in parts if each)


def _stem_in(path: Path) -> str:
    """Tell whose file this is, if it lies in the register, its copy or the approvals."""
    return ".".join(path.name.split(".")[:2]) if path.suffix in (".json", ".pdf") else ""
