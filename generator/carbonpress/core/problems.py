"""Problems with their places, worded so that they can be said in either language."""

import errno
import re
import unicodedata
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from itertools import chain, product
from pathlib import Path
from typing import Literal, NamedTuple, NoReturn

from carbonpress.core.decimals import places_of, plain
from carbonpress.core.resources import locale_files

Severity = Literal["error", "warning"]

_CONFIRMATION = re.compile(r"([^=]+?) *= *(?:(-?\d{1,15}(?:\.\d{1,30})?) *%?|([^=]+))")
_MOST_PLACES_TYPED = 6
_SEPARATORS = {", ": "、", "; ": "；", ". ": "。", " or ": "、", " and ": "、"}
_BRACES = str.maketrans({"{": "{{", "}": "}}"})


class Phrase(NamedTuple):
    template: str
    values: tuple[tuple[str, "str | Phrase"], ...] = ()
    original: str | None = None  # a library's own words, for which the template is only a code
    chinese: str | None = None  # its Chinese template, where that is not in the catalogue

    def said(self, language: str) -> str:
        if self.chinese is None:
            template = translations(language).get(self.template)
        else:
            template = self.chinese if language == "zh" else self.template
        if template is None and self.original is not None:
            return self.original
        values = {k: v.said(language) if isinstance(v, Phrase) else v for k, v in self.values}
        return (template or self.template).format_map(values)

    def __str__(self) -> str:
        return self.said("en")


def phrase(template: str | Phrase, /, **values: object) -> Phrase:
    """Keep a sentence with its values. A phrase that is ready passes through.

    A value that has a `phrase`, as a place or an error does, is translated with the sentence.
    """
    if isinstance(template, Phrase):
        return template
    worded = ((name, getattr(value, "phrase", value)) for name, value in values.items())
    return Phrase(template, tuple((k, v if isinstance(v, Phrase) else str(v)) for k, v in worded))


def bilingual(english: str, chinese: str) -> Phrase:
    """Make a phrase of a name that is known in both languages, such as a column's."""
    return Phrase(english.translate(_BRACES), chinese=chinese.translate(_BRACES))


def joined(
    parts: Iterable[str | Phrase], separator: str = ", ", chinese: str | None = None
) -> Phrase:
    """Join phrases. Chinese has its own comma, semicolon and full stop."""
    values = tuple((f"part{index}", part) for index, part in enumerate(parts))
    blanks = [f"{{{name}}}" for name, _ in values]
    chinese = chinese or _SEPARATORS.get(separator)
    return Phrase(separator.join(blanks), values, chinese=chinese and chinese.join(blanks))


def os_reason(error: Exception, original: str | None = None) -> Phrase:
    """Word the system's reason for a failure, by its error number."""
    number = getattr(getattr(error, "reason", error), "errno", 0)  # urllib wraps it in `reason`
    original = original or getattr(error, "strerror", None) or str(error)
    return Phrase(f"errno:{errno.errorcode.get(number)}", original=original)


def N_(template: str) -> str:  # noqa: N802  (gettext's name for it)
    """Mark a sentence for the extractor, where it is not written in the call that words it."""
    return template


class PhrasedError(Exception):
    def __init__(self, template: str | Phrase, /, **values: object) -> None:
        self.phrase = phrase(template, **values)
        super().__init__(self.phrase)  # so that it can be pickled, and sent by a worker


@cache
def translations(language: str) -> Mapping[str, str]:
    """Load a language's sentences, by their English."""
    if language == "en":
        return {}
    from babel.messages.pofile import read_po

    paths = locale_files(f"messages.{language}.po")
    catalogues = (read_po(path.read_text("utf-8").split("\n")) for path in paths)
    return {str(entry.id): str(entry.string) for entry in chain(*catalogues) if entry.id}


class DoubtedFigure(NamedTuple):
    name: str | Phrase  # a phrase gives a column's name in each language
    value: Decimal | str
    item: str = ""  # of its line, which tells it from other lines' figures

    @property
    def phrase(self) -> Phrase:
        """The text that confirms it. A quotient is rounded, so that it can be typed."""
        item = " ".join(re.sub("[;；=＝`]", " ", self.item).split())
        name = joined((item, self.name), " ") if item else self.name
        if isinstance(self.value, str):
            return joined((name, self.value), "=")
        is_quotient = places_of(self.value.normalize()) > _MOST_PLACES_TYPED
        places = 3 if is_quotient and abs(self.value) >= 1 else _MOST_PLACES_TYPED
        return joined((name, plain(self.value, places)), "=")

    @property
    def spellings(self) -> set[str]:
        """Two figures are the same if they share one of these."""
        return {header_key(self.phrase.said(language)) for language in ("en", "zh")}


def figure_in(confirmation: str) -> DoubtedFigure | None:
    match = _CONFIRMATION.fullmatch(unicodedata.normalize("NFKC", confirmation))
    return DoubtedFigure(match[1], match[3] or Decimal(match[2])) if match else None


def header_key(header: str) -> str:
    return re.sub(r"[\s;]", "", unicodedata.normalize("NFKC", header)).casefold()


def listed_headers(headers: Iterable[str]) -> str:
    """Write the value of `ignore_columns`, with each header once."""
    lines = (" ".join(re.sub("[;；]", " ", header).split()) for header in headers)
    return "; ".join({header_key(line): line for line in lines}.values())


class RefusalError(PhrasedError):
    """The command cannot go on. The message is written for its user."""


class Place(NamedTuple):
    file: str
    sheet: str | None = None
    row: int | None = None
    column: str | None = None  # its letter
    heading: str | None = None
    line: int | None = None

    @property
    def phrase(self) -> Phrase:
        parts = {
            N_("{place}, sheet {at}"): self.sheet,
            N_("{place}, row {at}"): self.row,
            N_("{place}, column {at}"): self.column,
            N_('{place} "{at}"'): self.heading,
            N_("{place}, line {at}"): self.line,
        }
        said = joined([self.file], "")
        for template, at in parts.items():
            said = phrase(template, place=said, at=at) if at else said
        return said

    def __str__(self) -> str:
        return str(self.phrase)

    def records_around(self) -> tuple["Place", "Place"]:
        """Give the row, and for a transposed table the column, that it may lie in."""
        file, sheet = self.file, self.sheet
        return Place(file, sheet, row=self.row), Place(file, sheet, column=self.column)


class Origin(NamedTuple):
    """Where a record was read. A field's place fills in, or replaces, the record's."""

    place: Place  # a row, a column of a transposed table, or a whole file
    fields: Mapping[str, Place] = {}

    def at(self, name: str) -> Place:
        own = self.fields.get(name)
        if own is None or own.file != self.place.file:
            return own or self.place
        row, column = own.row or self.place.row, own.column or self.place.column
        return own._replace(row=row, column=column)


class Problem(NamedTuple):
    severity: Severity
    place: Place
    message: Phrase
    is_waivable: bool = False  # an error that leaves the result whole
    about: Place | None = None  # the row of the result that it concerns, wherever it was found
    doubted: DoubtedFigure | None = None  # what `confirmed` must name to settle it
    unknown: str | None = None  # the header that `ignore_columns` must list to settle it
    rows: tuple[Place, ...] = ()  # for which that column holds anything
    is_ambiguity: bool = False
    is_misspelt: bool = False  # that header is much like one of ours


_STOPPED = N_("stopped, with nothing changed. Errors: {count}")


class Problems:
    def __init__(self, *, strict: bool = False) -> None:
        self._strict = strict
        # A dict keeps order, and reports a file that several rows share only once.
        self._found: dict[Problem, None] = {}
        self.notes: dict[tuple[Place, Phrase], None] = {}
        self.left_out: dict[Place, Mapping[str, str]] = {}  # the cells of rows that made no record
        self.files_named: set[Path] = set()  # by cells, and so read and checked
        self.knows_all_columns = True  # not after an error in a file that may declare some
        self._dismissed: dict[Place, bool] = {}  # rows, each with whether its result is public
        self._confirmed: set[tuple[Place, str]] = set()  # a record, and a figure's spelling
        self._ignored: dict[str, str] = {}  # headers, by their keys
        self._rewordings: dict[str, Callable[[Phrase], Phrase]] = {}
        self._whole: Problems | None = None
        self._about: Place | None = None
        self.has_errors = False

    def for_step(self, about: Place | None = None) -> "Problems":
        """Make a view that adds to the same problems, but whose `has_errors` is only its own."""
        step = object.__new__(Problems)  # one is made for every row, and `copy` is slow
        step.__dict__.update(self.__dict__, _whole=self, has_errors=False)
        step._about = about or self._about
        return step

    def error(self, place: Place, template: str | Phrase, /, **values: object) -> None:
        self.add(Problem("error", place, phrase(template, **values)))

    def warning(self, place: Place, template: str | Phrase, /, **values: object) -> None:
        self.add(Problem("warning", place, phrase(template, **values)))

    def waivable_error(self, place: Place, template: str | Phrase, /, **values: object) -> None:
        """Add an error that leaves the result whole, so that one which was issued can stand."""
        self.add(Problem("error", place, phrase(template, **values), is_waivable=True))

    def doubt(
        self,
        place: Place,
        template: str | Phrase,
        name: str | Phrase,
        value: Decimal | str,
        /,
        *,
        of_item: object = "",
        **values: object,
    ) -> None:
        """Report an unusual figure, unless `confirmed` holds `name=value`.

        That cell may be in the record at `place`, or in the row that this step is about.
        For a line's figure, the row's text must start with `of_item`.
        """
        figure = DoubtedFigure(name, value, str(of_item))
        said = phrase(
            "{doubt}. Correct it; or if it is right, "
            "add `{figure}` to the column confirmed (已核实) of the result's row",
            doubt=phrase(template, **values),
            figure=figure,
        )
        self.add(Problem("error", place, said, is_waivable=True, doubted=figure))

    def ambiguity(self, place: Place, template: str | Phrase, /, **values: object) -> None:
        """Report a cell that reads two ways. Its other errors may be of the wrong reading."""
        said = phrase(template, **values)
        self.add(Problem("error", place, said, is_waivable=True, is_ambiguity=True))

    def confirm(self, record: Place, figure: DoubtedFigure) -> None:
        """Settle the doubts about this figure of one record, whenever they are raised."""
        self._confirmed |= {(record, spelling) for spelling in figure.spellings}

    def unknown_column(
        self, place: Place, header: str, said: Phrase, rows: list[Place], is_misspelt: bool = False
    ) -> None:
        """Report a column that is not read, unless `ignore_columns` lists its header."""
        message = phrase("{said} Rename it, or add it to `ignore_columns` in site.yaml", said=said)
        problem = Problem("error", place, message, is_waivable=True, unknown=header)
        self.add(problem._replace(rows=tuple(rows), is_misspelt=is_misspelt))

    def ignore_columns(self, headers: Iterable[str]) -> None:
        self._ignored |= {header_key(header): header for header in headers}

    def add(self, problem: Problem) -> None:
        """Add a problem as it is, such as one that was gathered apart."""
        if problem.severity == "error" and not problem.is_waivable:
            self._note_error()
        self._found[problem._replace(about=problem.about or self._about)] = None

    def note(self, place: Place, template: str | Phrase, /, **values: object) -> None:
        """Add a remark, which is listed with the problems but not counted, even when strict."""
        self.notes[place, phrase(template, **values)] = None

    def refuse(self, place: Place, template: str | Phrase, /, **values: object) -> NoReturn:
        """Add an error after which nothing more can be checked, and stop."""
        self.error(place, template, **values)
        raise RefusalError(_STOPPED, count=self.count("error"))

    def merge(self, other: "Problems") -> None:
        for problem in other._found:
            self.add(problem)
        self.notes |= other.notes
        self.files_named |= other.files_named
        self._confirmed |= other._confirmed
        self._ignored |= other._ignored
        self.knows_all_columns &= other.knows_all_columns
        self._rewordings |= other._rewordings
        self._dismissed |= other._dismissed

    def reword(self, file: str, change: Callable[[Phrase], Phrase]) -> None:
        """Put every problem in a file into its author's terms, whichever step finds it."""
        self._rewordings[file] = change

    def dismiss_warnings(self, record: Place, *, is_public: bool) -> None:
        """Drop the warnings and waivable errors about a row that is as it was issued."""
        self._dismissed[record] = is_public

    def heed(self, record: Place) -> None:
        """Undo `dismiss_warnings`, for a row that is to be issued anew."""
        self._dismissed.pop(record, None)

    def set_aside(self, rows: Iterable[Place], places: Container[Place]) -> None:
        """Drop what was found about these rows, and at these places, so that others can go on."""
        self._dismissed |= dict.fromkeys(rows, True)
        for problem in list(self._found):
            if problem.place in places and not problem.rows:
                del self._found[problem]

    def count(self, severity: Severity) -> int:
        return sum(problem.severity == severity for problem in self)

    def stop_on_errors(self) -> None:
        if self.count("error"):
            raise RefusalError(_STOPPED, count=self.count("error"))

    def __iter__(self) -> Iterator[Problem]:
        return iter(dict.fromkeys(problem._replace(about=None) for problem in self.with_subjects()))

    def with_subjects(self) -> Iterator[Problem]:
        """Give each problem once for every result that it is `about`."""
        standing = list(filter(self._stands, self._found))
        unclear = {problem.place for problem in standing if problem.is_ambiguity}
        standing = [found for found in standing if found.is_ambiguity or found.place not in unclear]
        unknown = [found.unknown for found in standing if found.unknown and not found.is_misspelt]
        for problem in sorted(standing, key=_position):
            message = problem.message
            if problem.unknown in unknown:  # the first of them gives the line for all
                message = _with_line_to_ignore(message, [*self._ignored.values(), *unknown])
                unknown = []
            if reword := self._rewordings.get(problem.place.file):
                message = reword(message)
            severity: Severity = "error" if self._strict else problem.severity
            for about in self._open_rows(problem) or [problem.about]:
                yield problem._replace(severity=severity, message=message, about=about, rows=())

    def _open_rows(self, problem: Problem) -> Sequence[Place | None]:
        """Give the rows that an unknown column may be meant to change or to hold back."""
        rows = () if problem.about else problem.rows
        return [row for row in rows if not self._dismissed.get(row)]

    def _note_error(self) -> None:
        self.has_errors = True
        if self._whole:
            self._whole._note_error()

    def _stands(self, problem: Problem) -> bool:
        """Say whether a problem has been neither dismissed nor settled."""
        if problem.severity == "error" and not problem.is_waivable:
            return True
        if self._dismissed.keys() & (problem.about or problem.place).records_around():
            return False
        if problem.unknown:
            is_ignored = header_key(problem.unknown) in self._ignored or not self.knows_all_columns
            return not is_ignored and bool(problem.about or self._open_rows(problem))
        if problem.doubted:
            own = problem.place.records_around()
            in_full = product((*own, problem.about), problem.doubted.spellings)
            without_item = product(own, problem.doubted._replace(item="").spellings)
            return self._confirmed.isdisjoint((*in_full, *without_item))
        return True


def _position(problem: Problem) -> tuple[str, str, int]:
    place = problem.place
    return place.file, place.sheet or "", place.row or place.line or 0


def _with_line_to_ignore(message: Phrase, headers: list[str]) -> Phrase:
    import yaml

    setting = {"ignore_columns": listed_headers(headers)}
    line = yaml.safe_dump(setting, allow_unicode=True, width=float("inf")).strip()
    template = N_("{said}. To ignore it and the others like it, put in site.yaml: `{line}`")
    return phrase(template, said=message, line=line)
