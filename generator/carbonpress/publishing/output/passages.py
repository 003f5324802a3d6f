"""A part of a public file as plain text: all of it, or in passages that each have one subject."""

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
from carbonpress.publishing.output.unpacking import OFFICE_MARKUP, members_of

BLOCKS_REMEMBERED = 20_000  # pages share most of their blocks, so each is read only once

_MARKUP = (".html", ".htm", ".xml", ".svg")
_OFFICE = (".xlsx", ".docx")
# Office cuts a paragraph or a cell into runs, even within a word.
_WITHIN_PARAGRAPH = re.compile(r"<(?!/[wa]:p>)/?(?:[wa]:[^>]*|[rt](?: [^>]*)?)>|<rPr>.*?</rPr>")
_OFFICE_ATTRIBUTE = re.compile(r' (?:\w+:)?(?:name|descr|title|author|Target|v)="([^"]*)"')
_JSON_STRING = re.compile(r'"([^"\\]*(?:\\.[^"\\]*)*)"')
_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})")
_QUOTED = re.compile(r"(?:%[0-9a-fA-F]{2}){2,}|%2[0-9a-fA-F]")  # but 5%E5 is no address
_JSON_BLOCK = re.compile(r"<script\b[^>]*json[^>]*>([^<]*)(?:</script>)?")
_COMMENT = re.compile(r"<!(?:--|\[CDATA\[)")
# Only these hold words. M3 and L6 are cars, but also steps in the `d` of an SVG path.
_WORDED = r"href|src|alt|title|content|aria-label|label|placeholder|value|download|data-[\w-]+"
_ATTRIBUTE = re.compile(rf"""\s(?:{_WORDED})=("[^"]*"|'[^']*')""")
_INLINE = "a|abbr|b|bdi|cite|code|del|em|i|ins|kbd|mark|q|s|small|span|strong|time|tspan|u|wbr"
# Links and labels that stand side by side are laid out as cells.
_NEIGHBOURS = re.compile(r"</(?:a|b|span)>\s*(?=<(?:a|span) )")
_INLINE_TAG = re.compile(rf"</?(?:{_INLINE})(?: [^>]*)?/?>")
_SPACING_TAG = re.compile(r"</?(?:br|su[bp]) ?/?>")
_TAGS = re.compile(r"<[\w/!?][^<>]*>(?:\s*<[\w/!?][^<>]*>)*")
_BLOCK_END = re.compile(r"</(?:div|p|li|tr|nav|title)>|</script>")
_RECORD = re.compile(r"<(li|tr|entry|url)\b.*?</\1>", re.S)
_PAGE = re.compile(r"(.*?)<body\b[^>]*>(.*?)<main\b[^>]*>(.*)</main>(.*)", re.S)
_HEADING = re.compile(r"<h1\b.*?</h1>", re.S)


def texts_of(name: str, data: bytes) -> list[str]:
    """Give all the words of a file, in parts. A BREAK stands between cells, values and blocks."""
    if name.endswith(_OFFICE):
        return list(_office_texts(data))
    source = data.decode("utf-8-sig")
    if name.endswith(_MARKUP):
        return list(map(_in_block, _BLOCK_END.split(source)))
    if name.endswith(".csv"):
        return list(_csv_rows(source))
    return [_in_json(source) if name.endswith(".json") else _unescaped(source)]


def passages_of(name: str, data: bytes) -> Iterator[str]:
    """Split a file so that what it says of one car stands apart from what it says of another."""
    source = "" if name.endswith(_OFFICE) else data.decode("utf-8-sig")
    if name.endswith(".xlsx"):
        yield from _workbook_rows(data)
    elif name.endswith(".html") and (page := _PAGE.fullmatch(source)):
        yield from _page_passages(*page.groups())
    elif name.endswith(_MARKUP):
        yield from _records_and_rest(source)
    elif name.endswith(".csv"):
        yield from _csv_rows(source)
    elif name.endswith(".json"):
        yield from _json_records(json.loads(source))
    else:
        yield BREAK.join(texts_of(name, data))


def _office_texts(data: bytes) -> Iterator[str]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        for name, part in members_of(archive):
            if name.endswith(OFFICE_MARKUP):
                source = part.decode(errors="replace")
                yield _unescaped(BREAK.join(_OFFICE_ATTRIBUTE.findall(source)))
                yield _in_markup(_WITHIN_PARAGRAPH.sub("", source))


def _unescaped(text: str) -> str:
    """Undo the ways in which scripts, markup and addresses spell Chinese."""
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), html.unescape(text))
    return _QUOTED.sub(lambda found: unquote(found[0]), text)


@lru_cache(BLOCKS_REMEMBERED)
def _in_block(source: str) -> str:
    return _in_markup(source)


def _in_markup(source: str) -> str:
    scripts, source = map(_in_json, _JSON_BLOCK.findall(source)), _JSON_BLOCK.sub(BREAK, source)
    source, attributes = _COMMENT.sub(BREAK, source), BREAK.join(_ATTRIBUTE.findall(source))
    source = _INLINE_TAG.sub("", _NEIGHBOURS.sub(BREAK, source))
    text = _TAGS.sub(BREAK, _SPACING_TAG.sub("\n", source))
    return BREAK.join([_unescaped(f"{text}{BREAK}{attributes}"), *scripts])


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


def _workbook_rows(workbook: bytes) -> Iterator[str]:
    from openpyxl import load_workbook

    for sheet in load_workbook(io.BytesIO(workbook), read_only=True):
        for row in sheet.iter_rows(values_only=True):
            yield BREAK.join(str(cell) for cell in row if cell is not None)
