from carbonpress.core.resources import Overrides
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import LANGUAGES, messages


def test_a_template_that_is_compiled_once_speaks_each_language():
    overrides = Overrides("own", (("constant.html", "{{ 'title' | named('compare') }}"),))
    for t in (messages(language, overrides) for language in LANGUAGES):
        assert render("constant.html", t, {}) == t("compare.title")
