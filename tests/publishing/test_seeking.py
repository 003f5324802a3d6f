"""Finding names in text, and the text of each kind of public file."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from carbonpress.publishing.output.seeking import BREAK, Seeker
from carbonpress.publishing.output.unpacking import passages_of, texts_of
from carbonpress.publishing.spreadsheets import csv_bytes, xlsx_bytes

NAMES = st.from_regex(r"[秘影东山]{2,3}[A-Z]{1,3}[1-9]", fullmatch=True)
PROSE = st.text("新车上市，。ßﬁ…㈱ ", max_size=6).map(lambda text: f"，{text}，")
GAPS = ("", " ", "\u3000", "\xa0", "\n", "-", "—", "\u200b", "\xad", "·", "**")
INLINE = ("<em></em>", "<br>", "&nbsp;", "&#x200B;", '<a href="x"></a>')


def found(name, file, data):
    data = data.encode() if isinstance(data, str) else data
    return bool(Seeker([name]).found_in(BREAK.join(texts_of(file, data))))


def retyped(data, name, gaps):
    def forms(character):
        wide = chr(ord(character) + 0xFEE0) if character.isascii() else character
        return st.sampled_from([character, character.lower(), wide])

    rest = (data.draw(st.sampled_from(gaps)) + data.draw(forms(each)) for each in name[1:])
    return name[0] + "".join(rest)


@given(st.data(), NAMES, PROSE, PROSE)
def test_a_name_is_found_just_where_it_stands_however_it_is_typed(data, name, before, after):
    typed = retyped(data, name, GAPS)
    text = before + typed + after
    assert [text[start:end] for start, end, _ in Seeker([name]).matches(text)] == [typed]
    assert not Seeker([name]).found_in(before + typed + data.draw(st.sampled_from("0aＺ")))
    assert found(name, "a.html", f"<p>{before}{retyped(data, name, GAPS + INLINE)}{after}</p>")


@given(st.data(), NAMES)
def test_a_name_is_found_within_a_cell_and_never_across_two(data, name):
    cut = data.draw(st.integers(1, len(name) - 1))
    for cells, expected in (([name, "x"], True), ([name[:cut], name[cut:]], False)):
        files = [
            ("a.html", "<table><tr><td>{}</td><td>{}</td></tr></table>".format(*cells)),
            ("a.html", "<h2>{}</h2>\n<p>{}</p>".format(*cells)),
            ("a.html", '<a href="a">{}</a> <span class="tag">{}</span>'.format(*cells)),
            ("a.html", '<img alt="{}" title="{}">'.format(*cells)),
            ("a.html", f'<script type="application/json">{json.dumps(cells)}</script>'),
            ("a.json", json.dumps(cells, ensure_ascii=False)),
            ("a.csv", csv_bytes([cells])),
            ("a.xlsx", xlsx_bytes({"a": [cells]})),
        ]
        assert [found(name, *each) for each in files] == [expected] * len(files)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("E5", "E50, 3E5, E<b>5</b>0", False),
        ("E5", "E5™", True),
        ("E5", "E5<sup>1</sup>", True),
        ("E5", '<path d="M1 E5"/>', False),
        ("ZX7", '<a href="/zx7/">新车</a>', True),
        ("秘影", '<a href="/?q=%E7%A7%98%E5%BD%B1">新车</a>', True),
        ("Citroën", "CITROEN", True),
        ("BOSCH", "Bosch", True),
        ("Acme Motors", "acme motors", True),
        ("Seal", "the seal on it", False),
        ("ONE", "One of them", False),
        ("A4", "A 4-star car, a 4-star car", False),
        ("M3", "12 m³", False),
        ("C4", "C₄F₈, 42 ℃ 4%", False),
        ("KG1", "390 kg · 1%", False),
        ("EV6", "EV 6.31", False),
        ("AT4", "opens at 4", False),
        ("秘影 X75", "秘影 X7 5 星级", False),
        ("5550123", "555 0123", True),
        ("555-0123", "0.5550123, 5550123.5, a5550123f, 15550123", False),
        ("20261120", "2026-11-20", False),
    ],
)
def test_what_counts_as_a_name(name, text, expected):
    assert found(name, "a.html", f"<p>{text}</p>") == expected


ROWS = [["甲厂", "东山"], ["乙厂", "西岭"]]


def each_row(pattern):
    return "".join(pattern.format(*row) for row in ROWS)


@pytest.mark.parametrize(
    ("file", "data"),
    [
        ("a.json", json.dumps({"issues": [{"title": a, "why": [b]} for a, b in ROWS]}).encode()),
        ("a.json", json.dumps(ROWS).encode()),
        ("a.csv", csv_bytes(ROWS)),
        ("a.xlsx", xlsx_bytes({"a": ROWS})),
        ("a.xml", each_row("<entry><title>{}</title><summary>{}</summary></entry>").encode()),
        ("a.html", f"<body><main>{each_row('<li><p>{}</p><p>{}</p></li>')}</main>".encode()),
        ("a.html", "<body>乙厂<main><h1>甲厂</h1><li>东山</li></main>乙厂<p>西岭</p>".encode()),
    ],
    ids=["register", "index", "csv", "xlsx", "feed", "list", "frame"],
)
def test_each_record_of_a_file_is_a_passage(file, data):
    seeker = Seeker(cell for row in ROWS for cell in row)
    together = {frozenset(seeker.found_in(passage)) for passage in passages_of(file, data)}
    assert {each for each in together if len(each) > 1} == set(map(frozenset, ROWS))
