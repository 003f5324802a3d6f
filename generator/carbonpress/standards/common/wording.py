"""From keys to words, through the locale files."""

from functools import lru_cache

from carbonpress.core.ledger import Ledger, Line, Measure, Text, Words
from carbonpress.core.problems import Phrase, bilingual
from carbonpress.intake.columns import Record, schema_of
from carbonpress.publishing.messages import Messages, messages
from carbonpress.standards.common.factor_sets import names_in_english


def say(text: object, t: Messages) -> str:
    """Word a ledger's text. Anything but `Words` stays as it is."""
    if not isinstance(text, Words):
        return str(text)
    values = {name: say(value, t) for name, value in text.values}
    if text.key == "clause":
        return t.clause(values["text"])
    if text.key == "listed":
        return _translated(values["text"], t)
    return t(f"ledger.{text.key}", **values)


def _translated(name: str, t: Messages) -> str:
    """Translate an edition's name for a thing, or else its first word, which an id may follow."""
    first, space, rest = name.partition(" ")
    known = listed_names(t)
    return known.get(name) or known.get(first, first) + space + rest


@lru_cache(maxsize=16)
def listed_names(t: Messages) -> dict[str, str]:
    """Translate the editions' names and other usual ones. The locale files win over factor sets."""
    names = {key.removeprefix("listed."): text for key, text in t.under("listed").items()}
    return names_in_english() | names if t.language == "en" else names


def unit_in_words(unit: Text, t: Messages) -> str:
    return _translated(say(unit, t), t)


def worded(ledger: Ledger, t: Messages) -> Ledger:
    """Make the ledger that a template is handed, in which every text is a string."""
    return ledger.with_lines(lambda line: worded_line(line, t))


def worded_line(line: Line, t: Messages) -> Line:
    def said(text: Text | None) -> str | None:
        return text and say(text, t)

    activity = line.activity._replace(
        unit=unit_in_words(line.activity.unit, t),
        source=said(line.activity.source),
        measures=tuple(Measure(value, say(unit, t)) for value, unit in line.activity.measures),
    )
    factor = line.factor._replace(source=said(line.factor.source))
    name, part, mode = say(line.name, t), said(line.part), said(line.mode)
    return line._replace(name=name, part=part, mode=mode, activity=activity, factor=factor)


def keyed(group: str, key: str) -> Phrase:
    """Name a key by its Chinese in this group of the locale files, if it has any there."""
    return bilingual(key, messages().catalogue.get(f"{group}.{key}", key))


def name_of_key(group: str, key: str, t: Messages) -> str:
    return keyed(group, key).said(t.language)


def column_name(record: type[Record], name: str) -> Phrase:
    """Name a column, or a figure that is worked out from columns."""
    declared = schema_of(record).columns.get(name)
    return bilingual(name, declared.chinese) if declared else keyed("worked_out", name)


def column_label(record: type[Record], name: str) -> Phrase:
    """Name a column that is to be filled in. English gives both of its headers."""
    schema = schema_of(record)
    return bilingual(schema.label(name), schema.columns[name].chinese)
