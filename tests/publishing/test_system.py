"""What a build does on a system that lacks something."""

import io
import sys

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.TupleVariation import TupleVariation

from carbonpress.publishing.pdf.fonts import named_fonts, pango_advice


@pytest.mark.parametrize("platform", ["darwin", "linux"])
def test_only_a_mac_is_told_where_homebrew_keeps_pango(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    assert ("DYLD_FALLBACK_LIBRARY_PATH" in str(pango_advice())) == (platform == "darwin")


def test_a_variable_font_is_not_printed_at_its_thin_default(tmp_path):
    """The font from conda-forge is like this one: a stroke as thick as its weight, from 100."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    for point in ((0, 100), (900, 100), (900, 0)):
        pen.lineTo(point)
    pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "one"])
    font.setupCharacterMap({ord("一"): "one"})
    font.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "one": pen.glyph()})
    font.setupHorizontalMetrics({".notdef": (1000, 0), "one": (1000, 0)})
    font.setupHorizontalHeader()
    font.setupNameTable({"familyName": "Strokes", "styleName": "Thin"})
    instances = [{"location": {"wght": n}, "stylename": f"W{n}"} for n in (100, 400, 700, 900)]
    font.setupFvar([("wght", 100, 100, 900, "Weight")], instances)
    moves = [(0, 0), (0, 800), (0, 800), *[(0, 0)] * 5]
    font.setupGvar({"one": [TupleVariation({"wght": (0, 1, 1)}, moves)]})
    font.save(tmp_path / "strokes.ttf")

    faces = named_fonts("strokes.ttf", tmp_path)
    subsets = [TTFont(io.BytesIO(face.subset("一"))) for face in faces]
    assert [cut["glyf"][cut.getGlyphName(1)].yMax for cut in subsets] == [400, 700]
    assert not any("fvar" in cut for cut in subsets)
