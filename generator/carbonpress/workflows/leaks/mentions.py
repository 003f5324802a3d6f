"""Tells which makers a passage names, by their own names or by their products'."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from carbonpress.publishing.output.seeking import Seeker
from carbonpress.register.events import Event
from carbonpress.standards.common.secrets.companies import bare_names
from carbonpress.workflows.content.catalogue import Catalogue
from carbonpress.workflows.leaks.secrets import is_meaningful, names_in


class Mentions:
    """A maker is known by the name that its rows give it."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._makers_by_name: dict[str, set[str]] = defaultdict(set)
        # A result has several where its maker has been renamed since it was issued.
        self._makers_by_result: dict[tuple[str, str], set[str]] = defaultdict(set)
        self._glossary = catalogue.project.glossary
        for key, product in catalogue.rows.items():
            columns = ("brand", "brand_en", "maker_en", "model_en")
            editorial = filter(None, map(product.editorial.cells.get, columns))
            self._add(key, product.maker_names, [*product.row.known_as, *editorial])
        for issued in (v.issued for each in catalogue.register.values() for v in each.versions):
            self._add((issued.standard, issued.id), [issued.snapshot["maker"]], names_in(issued))
        # The publisher's name may hold a maker's, and does not mention it.
        settings = catalogue.project.settings
        for name in filter(None, (settings.publisher, settings.publisher_en, settings.title)):
            self._makers_by_name.setdefault(name, set())

    def makers_of(self, issued: Event) -> set[str]:
        return {issued.snapshot["maker"], *self._makers_by_result[issued.standard, issued.id]}

    def makers_in(self, passage: str) -> set[str]:
        """Find the makers named. Only the longest name counts: 长安福特 does not name 长安."""
        makers: set[str] = set()
        longest = (0, 0)
        matches = sorted(self._seeker.matches(passage), key=lambda each: (each.start, -each.end))
        for start, end, name in matches:
            if end > longest[1] or (start, end) == longest:
                makers |= self._makers_by_name[name]
                longest = (start, end)
        return makers

    @cached_property
    def _seeker(self) -> Seeker:
        return Seeker(filter(is_meaningful, self._makers_by_name))

    def _add(self, result: tuple[str, str], own: list[str], products: Iterable[str]) -> None:
        makers = self._makers_by_result[result]
        makers.add(own[0])
        own = [*own, *self._glossary.of(own).values()]
        names = [*own, *(bare for each in own for bare in bare_names(each)), *products]
        for name in (*names, *self._glossary.of(names).values()):
            self._makers_by_name[name] |= makers
