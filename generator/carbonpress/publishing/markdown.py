"""Markdown to HTML that holds no script and loads nothing from elsewhere."""

import html
import re
from collections.abc import Callable

import markdown
import nh3
from markdown.extensions.toc import TocExtension, slugify_unicode
from markdown.inlinepatterns import SimpleTextInlineProcessor
from markupsafe import Markup

_HAN = r"[\u2014\u2018-\u201d\u2026\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]"
_INLINE_TAGS = r"(?:</?(?:a|em|strong|code)\b[^>]*>)*"
_BREAK_IN_CHINESE = re.compile(rf"(?<={_HAN})({_INLINE_TAGS}) ?\n *(?={_INLINE_TAGS}{_HAN})")
_TIMES_SIGN = r"(?<=[0-9A-Za-z])(\*)(?=\d)"  # as in 4800*1900*1500
_ABOVE_EMPHASIS = 75
_CELL = re.compile(r"<(t[dh])\b([^>]*)>((?:(?!</t[dh]>).)*)</\1>", re.DOTALL)
_LONGEST_UNBROKEN_CELL, _LONGEST_OPENING = 24, 240  # in half-width characters
_ATTRIBUTES = {
    **{f"h{level}": {"id"} for level in range(1, 7)},
    "a": {"href", "title"},
    "img": {"src", "alt", "title"},
    "ol": {"start"},
    "td": {"align"},
    "th": {"align"},
}


def render_markdown(text: str, resolve: Callable[[str, str], str | None]) -> Markup:
    """Render Markdown. `resolve` gives each "href" or "src" its URL, or None to drop it."""
    converter = markdown.Markdown(
        extensions=["tables", "fenced_code", "sane_lists", TocExtension(slugify=slugify_unicode)],
        extension_configs={"tables": {"use_align_attribute": True}},
    )
    converter.inlinePatterns.register(
        SimpleTextInlineProcessor(_TIMES_SIGN), "times_sign", _ABOVE_EMPHASIS
    )

    def attribute(_tag: str, name: str, value: str) -> str | None:
        return resolve(name, value) if name in ("href", "src") else value

    cleaned = nh3.clean(
        converter.convert(text),
        attributes=_ATTRIBUTES,
        attribute_filter=attribute,
        url_schemes={"http", "https", "mailto", "tel"},
    )
    pieces = re.split(r"(<pre>.*?</pre>)", cleaned, flags=re.DOTALL)
    pieces[::2] = [_BREAK_IN_CHINESE.sub(r"\1", piece) for piece in pieces[::2]]
    return Markup(_with_wide_tables("".join(pieces)))


def _with_wide_tables(body: str) -> str:
    """Let a wide table scroll sideways, with each figure and short name on one line."""

    def cell(found: re.Match[str]) -> str:
        is_short = _width(Markup(found[3]).striptags()) <= _LONGEST_UNBROKEN_CELL
        kind = "brief" if is_short else "wordy"
        return f'<{found[1]} class="{kind}"{found[2]}>{found[3]}</{found[1]}>'

    body = body.replace("<table>", '<div class="sideways" tabindex="0"><table>')
    return _CELL.sub(cell, body.replace("</table>", "</table></div>"))


def _width(text: str) -> int:
    return sum(1 if each.isascii() else 2 for each in text)


def opening_of(body: Markup) -> str:
    """Give the first paragraph that has words, cut to the length of a summary."""
    paragraphs = (Markup(each).striptags() for each in re.findall("<p>(.*?)</p>", body, re.DOTALL))
    whole = next(filter(None, paragraphs), "")
    kept = whole[:_LONGEST_OPENING]
    while _width(kept) > _LONGEST_OPENING:
        kept = kept[:-1]
    return whole if kept == whole else re.sub(r"\s*[A-Za-z0-9.,]*$", "…", kept, count=1)


def plain_text(body: Markup) -> str:
    """Give rendered Markdown as text, with a line for each block and a tab between cells."""
    text = re.sub(r"</t[dh]>\s*(?=<t[dh])", "\t", body)
    text = re.sub(r"\s*(</?(?:tr|thead|tbody)>\s*)+", "\n", text).replace("<li>", "- ")
    text = re.sub(r"<[^>]*>", "", re.sub(r"</(?:p|h\d|[ou]l|pre)>", "\n", text))
    return html.unescape(re.sub(r"\n{3,}", "\n\n", text)).strip()
