from decimal import Decimal

from markupsafe import Markup

from carbonpress.core.resources import Overrides
from carbonpress.publishing.html import environment, render
from carbonpress.publishing.messages import LANGUAGES, messages


def test_a_template_that_is_compiled_once_speaks_each_language():
    overrides = Overrides("own", (("constant.html", "{{ 'title' | named('compare') }}"),))
    for t in (messages(language, overrides) for language in LANGUAGES):
        assert render("constant.html", t, {}) == t("compare.title")


def test_text_is_escaped_and_markup_is_not_even_where_they_are_equal():
    jinja = environment(messages())
    template = jinja.from_string(
        "{% macro say(text) %}{{ text }}{% endmacro %}"
        "{% block main %}{% for text in texts %}{{ say(text) }} {% endfor %}{% endblock %}"
    )
    texts = ["<b>", Markup("<b>"), "<b>", 1, True, Decimal("1.0"), ["<"]]
    assert template.render(texts=texts) == "&lt;b&gt; <b> &lt;b&gt; 1 True 1.0 [&#39;&lt;&#39;] "
