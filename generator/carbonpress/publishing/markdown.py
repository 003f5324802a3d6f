"""Markdown to HTML that holds no script and loads nothing from elsewhere."""

import html
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count, groupby, pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

import markdown
import nh3
from markdown.blockprocessors import ReferenceProcessor
from markdown.extensions.tables import TableProcessor
from markdown.extensions.toc import slugify_unicode
from markdown.inlinepatterns import SimpleTextInlineProcessor
from markdown.preprocessors import Preprocessor
from markupsafe import Markup

_LEVEL = "    "
_ITEM = re.compile(r"(?![-* ]+$)(?:[-*+]|(?P<number>\d+)[.)]) +")  # but not a rule, as * * * is
_UNDER_HEADER = re.compile(r"(?=.*\|)(?=.*-)[-|: ]+")
_QUOTED = re.compile(r"> ?")


class _Item(NamedTuple):
    indent: int
    text_indent: int
    numbered: bool


class _EditorsLayout(Preprocessor):
    """Lays out lists, tables and headings, as an editor's preview reads them, for Python-Markdown.

    It wants a blank line before each, and four spaces for a level. The published extensions for
    this accept one width of indent only, and so break pages that use another.
    """

    def run(self, lines: list[str]) -> list[str]:
        laid_out: list[str] = []
        for quoted, run in groupby(lines, lambda line: line.startswith(">")):
            if quoted:
                inner = self.run([_QUOTED.sub("", line, count=1) for line in run])
                laid_out += ["", *(f"> {line}" for line in inner)]
            else:
                laid_out += _laid_out(run)
        return laid_out


def _laid_out(lines: Iterable[str]) -> Iterator[str]:
    items: list[_Item] = []  # those that are open, outermost first
    block_depth: int | None = None  # where the lines since the last blank one began
    in_table = False
    for line, following in pairwise([*lines, ""]):
        if not (text := line.lstrip(" ")):
            block_depth, in_table = None, False
            yield line
            continue
        indent = len(line) - len(text)
        parents = [item for item in items if indent >= item.indent + 2]
        margin = parents[-1].text_indent if parents else 0
        depth, is_code = len(parents), indent >= margin + 4
        marker = None if is_code else _ITEM.match(text)
        # A sentence may wrap just before "2026. "
        if marker and (items or block_depth is None or marker["number"] in (None, "1")):
            item = _Item(indent, indent + marker.end(), bool(marker["number"]))
            other_kind = depth < len(items) and items[depth].numbered != item.numbered
            begins = in_table or not items or other_kind or depth < (block_depth or 0)
            items, in_table = [*parents, item], False
            text = f"{marker['number']}. {text[marker.end() :]}" if item.numbered else text
        else:
            is_header = not is_code and "|" in text and bool(_UNDER_HEADER.fullmatch(following))
            is_heading = bool(re.match("#+ ", text))
            begins = (is_header and not in_table) or is_heading
            in_table = (in_table or is_header) and not is_heading
            items = parents if begins or block_depth is None else items
        if begins:
            yield ""
        block_depth = depth if begins or block_depth is None else block_depth
        yield _LEVEL * depth + (line[margin:] if is_code else text)


_HAN = r"[\u2014\u2018-\u201d\u2026\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]"
_INLINE_TAGS = r"(?:</?(?:a|em|strong|code)\b[^>]*>)*"
_BREAK_IN_CHINESE = re.compile(rf"(?<={_HAN})({_INLINE_TAGS}) ?\n *(?={_INLINE_TAGS}{_HAN})")
_TITLE = re.compile(r"\A\s*# +(.+)")
_TIMES_SIGN = r"(?<=[0-9A-Za-z])(\*)(?=\d)"  # as in 4800*1900*1500
_ABOVE_EMPHASIS, _AFTER_CODE_AND_HTML, _TABLES = 75, 15, 75  # priorities in Python-Markdown
_CELL = re.compile(r"<(t[dh])\b([^>]*)>((?:(?!</t[dh]>).)*)</\1>", re.DOTALL)
_LONGEST_UNBROKEN_CELL, _LONGEST_OPENING = 24, 240  # in half-width characters
_EXTENSIONS: dict[str, dict[str, object]] = {
    "footnotes": {"SUPERSCRIPT_TEXT": "[{}]", "BACKLINK_TITLE": "", "USE_DEFINITION_ORDER": False},
    "sane_lists": {},
    "tables": {"use_align_attribute": True},
    "toc": {"slugify": slugify_unicode},
    "pymdownx.highlight": {"use_pygments": False},
    "pymdownx.saneheaders": {},
    "pymdownx.superfences": {},
    # 20~30 is a range, and Chinese has no spaces around a struck word.
    "pymdownx.tilde": {"subscript": False, "smart_delete": False, "punctuation": False},
}
_SHOWN = nh3.ALLOWED_TAGS | {"tfoot"}
_REMOVED = {"audio", "font", "iframe", "o:p", "script", "section", "source", "style", "video"}
_NEED_NO_END = {"br", "col", "hr", "img", "li", "source", "td", "th", "tr", "wbr"}
_ATTRIBUTES = {
    **{tag: {"id"} for tag in ("h1", "h2", "h3", "h4", "h5", "h6", "li", "sup")},
    **{tag: {"align", "colspan", "rowspan"} for tag in ("td", "th")},
    "a": {"href", "title"},
    "img": {"src", "alt", "title"},
    "ol": {"start"},
}
_ATTRIBUTE = r"""\s+(?:[a-z][\w:-]*\s*=\s*(?:"[^"]*"|'[^']*'|[^\s<>"']+)|open|nowrap|controls)"""
# A comment, <https://…>, <name@host>, or the address in [text](<…>) or [name]: <…>
_OTHER_BRACKETS = r"<!--|<(?:https?://|[\w.+-]+@)[^\s<>]+>|\](?:\(|: *)<"
_STAND_IN = "\ufdd0"  # for a < that is only text. Unicode keeps this code for such uses


class _WholeRows(TableProcessor):
    """Widens a table to its longest row. Python-Markdown cuts each row to the header."""

    def run(self, parent: Element, blocks: list[str]) -> None:
        rows = (self._split_row(row.strip(" ")) for row in blocks[0].split("\n"))  # type: ignore[attr-defined]
        width = max(at for row in rows for at, cell in enumerate(row, 1) if cell.strip() or at == 1)
        self.separator = [*self.separator, *"-" * (width - len(self.separator))]  # type: ignore[assignment]
        super().run(parent, blocks)


class _References(dict[str, tuple[str, str | None]]):
    """The targets that lines such as `[name]: target` define, and which of them links use."""

    def __init__(self) -> None:
        self._used: set[str] = set()

    def __getitem__(self, name: str) -> tuple[str, str | None]:
        self._used.add(name)
        return super().__getitem__(name)

    def unused(self) -> list[str]:
        """Leave out `[//]: # (…)` and `[comment]: <> (…)`, which are how comments are written."""
        named = (name for name, (target, _) in self.items() if target not in ("#", ""))
        return [name for name in named if name not in self._used]


def _converted(text: str, as_text: Sequence[str] = ()) -> str:
    """Convert. A definition that no link uses, such as [备注]: 见附件, is shown `as_text`."""
    converter = markdown.Markdown(extensions=list(_EXTENSIONS), extension_configs=_EXTENSIONS)
    converter.preprocessors.register(_EditorsLayout(), "editors_layout", _AFTER_CODE_AND_HTML)
    times_sign = SimpleTextInlineProcessor(_TIMES_SIGN)
    converter.inlinePatterns.register(times_sign, "times_sign", _ABOVE_EMPHASIS)
    blocks = converter.parser.blockprocessors
    blocks.register(_WholeRows(converter.parser, _EXTENSIONS["tables"]), "table", _TABLES)
    converter.references = references = _References()
    if as_text:
        others = rf"(?! *\[\s*(?i:{'|'.join(map(re.escape, as_text))})\s*\])"
        pattern = re.compile(others + ReferenceProcessor.RE.pattern, re.MULTILINE)
        blocks["reference"].RE = pattern  # type: ignore[attr-defined]
    body = converter.convert(text)
    return _converted(text, unused) if not as_text and (unused := references.unused()) else body


def render_markdown(text: str, resolve: Callable[[str, str], str | None]) -> Markup:
    """Render Markdown. `resolve` gives each "href" or "src" its URL, or None to drop it."""

    def attribute(_tag: str, name: str, value: str) -> str | None:
        return resolve(name, value) if name in ("href", "src") else value

    cleaned = nh3.clean(
        _converted(_with_stand_ins(text)).replace(_STAND_IN, "&lt;"),
        tags=_SHOWN,
        allowed_classes={"div": {"footnote"}, "a": {"footnote-ref", "footnote-backref"}},
        attributes=_ATTRIBUTES,
        attribute_filter=attribute,
        url_schemes={"http", "https", "mailto", "tel"},
    )
    pieces = re.split(r"(<pre>.*?</pre>)", cleaned, flags=re.DOTALL)
    pieces[::2] = [_BREAK_IN_CHINESE.sub(r"\1", piece) for piece in pieces[::2]]
    return Markup(_with_wide_tables("".join(pieces)))


def _with_stand_ins(text: str) -> str:
    """Hide each < that begins no real HTML, as in SOC<SOCmin, or in 挂<P>挡 with no end tag."""
    ended = set(re.findall(r"</([\w:]+)", text.lower())) & (_SHOWN | _REMOVED)
    tag = rf"</?(?:{'|'.join(ended | _NEED_NO_END)})(?:{_ATTRIBUTE})*\s*/?>"
    brackets = re.compile(rf"({tag}|{_OTHER_BRACKETS})|\\?<", re.IGNORECASE)
    return brackets.sub(lambda found: found[1] or _STAND_IN, text)


def _with_wide_tables(body: str) -> str:
    """Let a wide table scroll sideways, with each figure and short name on one line."""

    def cell(found: re.Match[str]) -> str:
        is_short = _width(Markup(found[3]).striptags()) <= _LONGEST_UNBROKEN_CELL
        kind = "brief" if is_short else "wordy"
        return f'<{found[1]} class="{kind}"{found[2]}>{found[3]}</{found[1]}>'

    body = body.replace("<table>", '<div class="sideways" tabindex="0"><table>')
    return _CELL.sub(cell, body.replace("</table>", "</table></div>"))


def _width(text: str) -> int:
    return sum(1 if character.isascii() else 2 for character in text)


def split_title(text: str) -> tuple[str | None, str]:
    """Give the heading that opens a text, if one does, and the text without it."""
    title = _TITLE.match(text)
    return (title[1].strip(), text[title.end() :]) if title else (None, text)


def opening_of(body: Markup) -> str:
    """Give the first paragraph that has words, cut to the length of a summary."""
    text = re.sub(r'<sup id="fnref.*?</sup>|<div class="footnote">.*', "", body, flags=re.DOTALL)
    found = re.findall("<p>(.*?)</p>", _without_styles(text), re.DOTALL)
    paragraphs = (Markup(paragraph).striptags() for paragraph in found)
    whole = next(filter(None, paragraphs), "")
    kept = whole[:_LONGEST_OPENING]
    while _width(kept) > _LONGEST_OPENING:
        kept = kept[:-1]
    return whole if kept == whole else re.sub(r"\s*[A-Za-z0-9.,]*$", "…", kept, count=1)


def plain_text(body: Markup) -> str:
    """Give rendered Markdown as text, with a line for each block and a tab between cells."""
    numbers = count(1)
    text = re.sub(r'<li id="fn:.*?>\s*', lambda _: f"[{next(numbers)}] ", _without_styles(body))
    text = re.sub(r"<t(?:head|body)>.*?</table>", _table_as_text, text, flags=re.DOTALL)
    text = re.sub(r"<br>\n?", "\n", text).replace("<li>", "- ")
    text = re.sub(r"<[^>]*>", "", re.sub(r"</(?:p|h\d|[ou]l|pre)>", "\n", text))
    return html.unescape(re.sub(r"\n{3,}", "\n\n", text)).strip()


def _without_styles(body: str) -> str:
    """Drop what misleads without its style: a struck 82.5 before 85.2, or 10³ as 103."""
    unwanted = r'<(del|s|strike)>.*?</\1>|<a [^>]*class="footnote-backref".*?</a>'
    return re.sub(unwanted, "", body, flags=re.DOTALL).replace("<sup>", "^")


def _table_as_text(table: re.Match[str]) -> str:
    """Repeat a merged cell in each place that it covers, so that figures stay in their columns."""
    rows: list[dict[int, str]] = [{} for _ in range(table[0].count("<tr>"))]
    for top, row in enumerate(table[0].split("<tr>")[1:]):
        for _, attributes, words in _CELL.findall(row):
            left = next(column for column in count() if column not in rows[top])
            spans = {kind: int(n) for kind, n in re.findall(r'(\w+)span="(\d\d?)"', attributes)}
            for covered in rows[top : top + spans.get("row", 1)]:
                covered |= dict.fromkeys(range(left, left + spans.get("col", 1)), words)
    lines = ("\t".join(row[column] for column in sorted(row)) for row in rows)
    return "\n" + "\n".join(re.sub(r"\n|<br>|</p>", " ", line) for line in lines) + "\n"
