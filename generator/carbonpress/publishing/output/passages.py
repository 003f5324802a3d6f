"""A public file as plain text: all of it, or in passages that each have one subject."""

import csv
import html
import io
import json
import re
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from urllib.parse import unquote

from carbonpress.publishing.output.seeking import BREAK

BLOCKS_REMEMBERED = 20_000  # pages share most of their blocks, so each is read only once

_MARKUP = (".html", ".xml", ".svg")
_OFFICE = (".docx", ".pptx")
# Word and PowerPoint cut a paragraph into runs, even within a word.
_WITHIN_PARAGRAPH = re.compile(r"<(?!/[wa]:p>)/?[wa]:[^>]*>")
_JSON_STRING = re.compile(r'"([^"\\]*(?:\\.[^"\\]*)*)"')
_SCRIPT = re.compile(r"<script\b[^>]*>([^<]*)(?:</script>)?")
# Only these hold words. M3 and L6 are cars, but also steps in the `d` of an SVG path.
_WORDED = r"href|src|alt|title|content|aria-label|label|placeholder|value|download|data-[\w-]+"
_ATTRIBUTE = re.compile(rf' (?:{_WORDED})="([^"]*)"')
_INLINE = "a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|time|tspan|u|wbr"
# Links and labels that stand side by side are laid out as cells.
_NEIGHBOURS = re.compile(r"</(?:a|b|span)>\s*(?=<(?:a|span) )")
_INLINE_TAG = re.compile(rf"</?(?:{_INLINE})(?: [^>]*)?/?>")
_SPACING_TAG = re.compile(r"</?(?:br|su[bp]) ?/?>")
_TAGS = re.compile(r"<[^>]*>(?:\s*<[^>]*>)*")
_BLOCK_END = re.compile(r"</(?:div|p|li|tr|nav|title)>|</script>")
_RECORD = re.compile(r"<(li|tr|entry|url)\b.*?</\1>", re.S)
_PAGE = re.compile(r"(.*?)<body\b[^>]*>(.*?)<main\b[^>]*>(.*)</main>(.*)", re.S)
_HEADING = re.compile(r"<h1\b.*?</h1>", re.S)


def texts_of(name: str, data: bytes) -> list[str]:
    """Give all the words of a file, in parts. A BREAK stands between cells, values and blocks."""
    if name.endswith(".xlsx"):
        return [_in_markup(part) for part in _parts(data)]
    if name.endswith(_OFFICE):
        return [_in_markup(_WITHIN_PARAGRAPH.sub("", part)) for part in _parts(data)]
    source = _decoded(data)
    if name.endswith(_MARKUP):
        return list(map(_in_block, _BLOCK_END.split(source)))
    if name.endswith(".csv"):
        return list(_csv_rows(source))
    return [_in_json(source) if name.endswith(".json") else source]


def passages_of(name: str, data: bytes) -> Iterator[str]:
    """Split a file so that what it says of one car stands apart from what it says of another."""
    source = _decoded(data)
    if name.endswith(".xlsx"):
        yield from _workbook_rows(data)
    elif name.endswith(_OFFICE):
        yield BREAK.join(texts_of(name, data))
    elif name.endswith(".html") and (page := _PAGE.fullmatch(source)):
        yield from _page_passages(*page.groups())
    elif name.endswith(_MARKUP):
        yield from _records_and_rest(source)
    elif name.endswith(".csv"):
        yield from _csv_rows(source)
    elif name.endswith(".json"):
        yield from _json_records(json.loads(source))
    else:
        yield source


def members_of(archive: bytes) -> Iterator[tuple[str, bytes]]:
    """Give the files in a ZIP, and their names as one more."""
    with zipfile.ZipFile(io.BytesIO(archive)) as source:
        yield "names.txt", BREAK.join(source.namelist()).encode()
        yield from ((name, source.read(name)) for name in source.namelist())


def _decoded(data: bytes) -> str:
    """Read text. Ours is UTF-8, but a publisher's own file may come from Excel or Notepad."""
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        is_wide = data.startswith((b"\xff\xfe", b"\xfe\xff"))
        return data.decode("utf-16" if is_wide else "gb18030", errors="replace")


@lru_cache(BLOCKS_REMEMBERED)
def _in_block(source: str) -> str:
    return _in_markup(source)


def _in_markup(source: str) -> str:
    scripts, source = map(_in_json, _SCRIPT.findall(source)), _SCRIPT.sub(BREAK, source)
    attributes = unquote(BREAK.join(_ATTRIBUTE.findall(source)))
    source = _INLINE_TAG.sub("", _NEIGHBOURS.sub(BREAK, source))
    text = _TAGS.sub(BREAK, _SPACING_TAG.sub("\n", source))
    return BREAK.join([html.unescape(f"{text}{BREAK}{attributes}"), *scripts])


def _in_json(source: str) -> str:
    strings = _JSON_STRING.findall(source)
    return BREAK.join(json.loads(f'"{e}"', strict=False) if "\\" in e else e for e in strings)


def _page_passages(head: str, masthead: str, main: str, footer: str) -> Iterator[str]:
    """Split a page, keeping apart the frame, which says nothing about this page's subject."""
    heading = _in_markup("".join(_HEADING.findall(main)))
    links, _, colophon = footer.rpartition("</nav>")
    yield from _in_markup(masthead + links).split(BREAK)
    yield _in_markup(colophon)
    # An article is about all that it names. Each row of our own lists is about another car.
    parts = [_in_markup(main)] if "<article" in main else _records_and_rest(main)
    for part in (*_in_markup(head).split(BREAK), *parts):
        yield f"{heading}{BREAK}{part}"


def _records_and_rest(source: str) -> Iterator[str]:
    yield from (_in_markup(record[0]) for record in _RECORD.finditer(source))
    yield _in_markup(_RECORD.sub(BREAK, source))


def _json_records(value: object) -> Iterator[str]:
    """Split JSON into records: each item of an outermost list is one."""
    if isinstance(value, dict):
        for key, member in value.items():
            yield from (key, *_json_records(member))
    else:
        for item in value if isinstance(value, list) else [value]:
            yield _in_json(json.dumps(item, ensure_ascii=False))


def _csv_rows(source: str) -> Iterator[str]:
    return map(BREAK.join, csv.reader(io.StringIO(source, newline="")))


def _parts(workbook: bytes) -> list[str]:
    with zipfile.ZipFile(io.BytesIO(workbook)) as book:
        return [book.read(name).decode(errors="replace") for name in book.namelist()]


def _workbook_rows(workbook: bytes) -> Iterator[str]:
    from openpyxl import load_workbook

    for sheet in load_workbook(io.BytesIO(workbook), read_only=True):
        for row in sheet.iter_rows(values_only=True):
            yield BREAK.join(str(cell) for cell in row if cell is not None)
