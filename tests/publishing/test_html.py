from carbonpress.publishing import html
from carbonpress.publishing.messages import LANGUAGES, messages


def test_a_template_that_is_compiled_once_speaks_each_language(tmp_path, monkeypatch):
    (tmp_path / "constant.html").write_text("{{ 'title' | named('compare') }}")
    for language in LANGUAGES:
        monkeypatch.setattr(html._environment(language).loader, "searchpath", [str(tmp_path)])
        assert html.render("constant.html", language, {}) == messages(language)("compare.title")
