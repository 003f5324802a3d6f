"""Lay out lists and tables as Python-Markdown needs them, where common editors ask for less.

It wants a blank line before each, and four spaces for a level. The published extensions for
this accept one width of indent only, and so break pages that use another.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from markdown.preprocessors import Preprocessor

_LEVEL = "    "
_ITEM = re.compile(r"(?![-* ]+$)(?:[-*+]|(?P<number>\d+)[.)]) +")  # but not a rule, as * * * is
_UNDER_HEADER = re.compile(r"(?=.*\|)(?=.*-)[-|: ]+")
_QUOTED = re.compile(r"> ?")


class _Item(NamedTuple):
    indent: int
    text_indent: int
    numbered: bool


class EditorsLayout(Preprocessor):
    def run(self, lines: list[str]) -> list[str]:
        laid_out: list[str] = []
        for quoted, some in groupby(lines, lambda line: line.startswith(">")):
            if quoted:
                inner = self.run([_QUOTED.sub("", line, count=1) for line in some])
                laid_out += ["", *(f"> {line}" for line in inner)]
            else:
                laid_out += _laid_out(some)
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
        parents = [each for each in items if indent >= each.indent + 2]
        depth, is_code = len(parents), indent >= 4 + (parents[-1].text_indent if parents else 0)
        marker = None if is_code else _ITEM.match(text)
        # A sentence may wrap just before "2026. "
        if marker and (items or block_depth is None or marker["number"] in (None, "1")):
            item = _Item(indent, indent + marker.end(), bool(marker["number"]))
            other_kind = any(each.numbered != item.numbered for each in items[depth : depth + 1])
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
        yield _LEVEL * depth + (
            line[parents[-1].text_indent if parents else 0 :] if is_code else text
        )
