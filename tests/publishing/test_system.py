"""What a build does on a system that lacks something."""

import sys

import pytest

from carbonpress.publishing.pdf.fonts import pango_advice


@pytest.mark.parametrize("platform", ["darwin", "linux"])
def test_only_a_mac_is_told_where_homebrew_keeps_pango(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    assert ("DYLD_FALLBACK_LIBRARY_PATH" in pango_advice()) == (platform == "darwin")
