"""The tables in content/glossary, which give the English of anything typed."""

from dataclasses import dataclass, replace
from pathlib import Path

from carbonpress.core.glossary import Glossary, has_chinese, key_of, lines_of
from carbonpress.core.phrases import N_
from carbonpress.core.problems import Problems
from carbonpress.intake.columns import R, Record, column, schema_of
from carbonpress.intake.tables import read_folder
from carbonpress.intake.values import prose

FOLDER = "glossary"


@dataclass(kw_only=True)
class GlossaryRow(Record):
    synonyms = {"zh": "chinese,原文", "en": "english,英语,译文"}  # noqa: RUF012

    zh: str = column("中文", prose, required=True)
    en: str | None = column("英文", prose)  # empty in a table that is still being filled in
    note: str | None = column("备注", prose)


def read_glossary(content: Path, problems: Problems) -> Glossary:
    found: dict[str, tuple[str, GlossaryRow]] = {}
    for row in read_folder(GlossaryRow, content / FOLDER, problems):
        for chinese, english in _paragraphs(row, problems):
            earlier, other = found.setdefault(key_of(chinese), (english, row))
            if earlier != english:
                template = N_('"{text}" is "{found}" here, but "{earlier}" in {other}; keep one')
                values = {"text": chinese, "found": english, "earlier": earlier}
                problems.error(row.origin.at("en"), template, other=other.origin.place, **values)
    return Glossary({key: english for key, (english, _) in found.items()})


def _paragraphs(row: GlossaryRow, problems: Problems) -> list[tuple[str, str]]:
    """Pair a row's paragraphs, because documents print each by itself."""
    chinese, english = lines_of(row.zh), [" ".join(line.split()) for line in lines_of(row.en or "")]
    if not english or chinese == english:
        return [(line, line) for line in english if has_chinese(line)]
    if not has_chinese(row.zh):
        template = N_('"{text}" holds no Chinese, so it is printed as it was typed')
        problems.warning(row.origin.at("zh"), template, text=row.zh)
    elif len(chinese) == 1:
        return [(chinese[0], " ".join(english))]
    elif len(chinese) == len(english):
        return [pair for pair in zip(chinese, english, strict=True) if has_chinese(pair[0])]
    else:
        template = N_("the Chinese has {count} paragraphs; give the English as many")
        problems.error(row.origin.at("en"), template, count=len(chinese))
    return []


def english_columns(record: Record) -> dict[str, str]:
    """Name each column that has another for its English: publisher → publisher_en."""
    columns = schema_of(type(record)).columns
    return {name: f"{name}_en" for name in columns if f"{name}_en" in columns}


def with_english(record: R, glossary: Glossary) -> R:
    """Fill a record's empty English columns from the glossary."""
    pairs = english_columns(record).items()
    cells = {en: getattr(record, en) or glossary.get(getattr(record, zh)) for zh, en in pairs}
    return replace(record, **cells)  # type: ignore[arg-type]
