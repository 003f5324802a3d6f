"""Open a public file down to its parts, and give their words as plain text or in passages."""

import csv
import html
import io
import json
import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

from carbonpress.core.files import text_of
from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import PhrasedError
from carbonpress.publishing.output.seeking import BREAK

Part = tuple[str, bytes]  # a name, whose ending says how to read it, and the content
Count = Callable[[int], None]  # is told each size before it is unpacked, and may refuse it

PICTURES_AND_FONTS = (
    *PICTURE_SUFFIXES,
    *(".avif", ".bmp", ".emf", ".gif", ".heic", ".ico", ".tif", ".tiff", ".wdp", ".wmf"),
    *(".eot", ".fntdata", ".odttf", ".otf", ".ttc", ".ttf", ".woff", ".woff2"),
)
_PICTURE_OR_FONT = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(?:avi|he[iv]|m[is]f)|BM....\0\0"
    rb"|\0\0[\x01\x02]\0|II[*+]\0|MM\0[*+]|II\xbc|\x01\0\0\0|\xd7\xcd\xc6\x9a|[\x01\x02]\0\t\0"
    rb"|\0\x01\0\0|(?:OTTO|true|ttcf)\0|wOF[F2]|.{8}[\0-\x02]\0[\x01\x02]\0.{22}LP",
    re.DOTALL,
)
_OFFICE_MARKUP = (".xml", ".rels", ".vml")
_ZIPS = (".zip", ".xlsx", ".docx", ".pptx")
# RTF, PostScript and saved mail spell their words in codes.
_ENCODED_TEXT = re.compile(rb"\{\\rtf|%!PS|.{0,4000}^MIME-Version:", re.DOTALL | re.MULTILINE)
# Mail and address cards need no such opening. Our own pages and data are too many to search.
_ENCODED_PART = re.compile(
    rb"content-transfer-encoding:\s*(?:base64|quoted)|;encoding=quoted|=\?[\w-]{1,20}\?[bq]\?", re.I
)
# What macOS, Windows and Excel put into a ZIP unasked.
_SYSTEM_FILE = re.compile(r"/(?:\._[^/]*|\.ds_store|thumbs\.db|printersettings\d*\.bin)$")
_NAMES_IN_UTF8 = 0x800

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


class UncheckableError(PhrasedError):
    """The file must not go out, because its words cannot be read."""


def parts_of(name: str, data: bytes, count: Count = lambda _: None) -> Iterator[Part]:
    """Give a file's parts. Its first bytes count for more than its name, as exports mislabel."""
    lower = name.lower()
    if lower.endswith(PICTURES_AND_FONTS):
        # Word scrambles the start of the fonts that it embeds.
        if not data or _PICTURE_OR_FONT.match(data) or ("/" in name and lower.endswith(".odttf")):
            return
        raise UncheckableError(
            '"{name}" is not the picture or font that its name says, so it cannot be checked '
            "for leaks; give it its true ending, or leave it out",
            name=name,
        )
    if _SYSTEM_FILE.search(lower):
        yield "strings.csv", _as_csv(_strings_in(data))
    elif data.startswith(b"%PDF-") or lower.endswith(".pdf"):
        yield f"{name}.pdf", data
    elif data.startswith(b"\xd0\xcf\x11\xe0") and lower.endswith((".xls", *_ZIPS)):
        yield "cells.csv", _as_csv([*_xls_rows(data), *_strings_in(data)])
    elif data.startswith(b"PK\x03\x04") or lower.endswith(_ZIPS):
        yield from _zip_parts(name, data, count)
    else:
        yield lower, _as_utf8(name, data)


def _members_of(archive: zipfile.ZipFile, count: Count = lambda _: None) -> Iterator[Part]:
    count(sum(entry.file_size for entry in archive.infolist()))
    for entry in archive.infolist():
        # With any other method, Python unpacks all that is there, whatever size was declared.
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise UncheckableError("has an unusual compression; zip it again in the usual way")
        with archive.open(entry) as member:
            yield _spellings_of(entry)[0], member.read(entry.file_size)


def _zip_parts(name: str, data: bytes, count: Count) -> Iterator[Part]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        is_office = "[Content_Types].xml" in archive.namelist()
        for inner, content in _members_of(archive, count):
            if not (is_office and inner.endswith(_OFFICE_MARKUP)):
                yield from parts_of(f"{name}/{inner}", content, count)
        if is_office:
            yield "a.xlsx" if "xl/workbook.xml" in archive.namelist() else "a.docx", data
        else:
            names = [text for entry in archive.infolist() for text in _spellings_of(entry)]
            yield "names.csv", _as_csv([[*names, *_readings_of(archive.comment)]])


def _spellings_of(member: zipfile.ZipInfo) -> list[str]:
    if member.flag_bits & _NAMES_IN_UTF8:
        return [member.filename]
    return _readings_of(member.orig_filename.encode("cp437"))


def _readings_of(name: bytes) -> list[str]:
    """Read a ZIP's name as macOS and as Chinese Windows write it. The likelier comes first."""
    spellings = (name.decode(encoding, "replace") for encoding in ("utf-8", "gb18030"))
    return sorted(spellings, key=lambda text: "\ufffd" in text)


def _as_utf8(name: str, data: bytes) -> bytes:
    is_mail = not name.endswith((".html", ".json")) and _ENCODED_PART.search(data)
    if not (is_mail or _ENCODED_TEXT.match(data)):
        with suppress(UnicodeDecodeError):  # our own pages are UTF-8, and too many to detect
            if "\0" not in data.decode():
                return data
        if (text := text_of(data)) is not None and "\0" not in text:
            return text.encode()
    raise UncheckableError(
        '"{name}" cannot be checked for leaks; '
        "save it as PDF, xlsx, docx, pptx or UTF-8 text, or leave it out",
        name=name,
    )


def _xls_rows(data: bytes) -> Iterator[list[Any]]:
    import xlrd

    for sheet in xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO()):
        yield [sheet.name, *(note.text for note in sheet.cell_note_map.values())]
        for row in range(sheet.nrows):
            cells = sheet.row_values(row)  # a telephone number may be stored as a figure
            yield [f"{cell:.15g}" if isinstance(cell, float) else cell for cell in cells]


def _strings_in(data: bytes) -> list[list[str]]:
    """Pick the Chinese and the longer phrases out of binary data, such as an xls's text boxes."""
    wide = (data[at:].decode(f"utf-16-{end}", "replace") for end in ("le", "be") for at in (0, 1))
    runs = (run for text in wide for run in re.findall("[ -~\u3000-\u9fff\uff00-\uffef]{2,}", text))
    phrases = map(bytes.decode, re.findall(rb"[ -~]{12,}", data))
    return [[text] for text in {*runs, *phrases} if len(text) >= 12 or not text.isascii()]


def _as_csv(rows: list[list[Any]]) -> bytes:
    csv.writer(text := io.StringIO()).writerows(rows)
    return text.getvalue().encode(errors="replace")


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
        for name, part in _members_of(archive):
            if name.endswith(_OFFICE_MARKUP):
                source = part.decode(errors="replace")
                yield _unescaped(BREAK.join(_OFFICE_ATTRIBUTE.findall(source)))
                yield _in_markup(_WITHIN_PARAGRAPH.sub("", source))


def _unescaped(text: str) -> str:
    """Undo the ways in which scripts, markup and addresses spell Chinese."""
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), html.unescape(text))
    return _QUOTED.sub(lambda found: unquote(found[0]), text)


def _in_markup(source: str) -> str:
    scripts, source = map(_in_json, _JSON_BLOCK.findall(source)), _JSON_BLOCK.sub(BREAK, source)
    source, attributes = _COMMENT.sub(BREAK, source), BREAK.join(_ATTRIBUTE.findall(source))
    source = _INLINE_TAG.sub("", _NEIGHBOURS.sub(BREAK, source))
    text = _TAGS.sub(BREAK, _SPACING_TAG.sub("\n", source))
    return BREAK.join([_unescaped(f"{text}{BREAK}{attributes}"), *scripts])


_in_block = lru_cache(BLOCKS_REMEMBERED)(_in_markup)


def _in_json(source: str) -> str:
    texts = _JSON_STRING.findall(source)
    plain = (json.loads(f'"{text}"', strict=False) if "\\" in text else text for text in texts)
    return BREAK.join(plain)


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
