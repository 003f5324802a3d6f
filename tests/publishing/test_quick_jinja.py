from decimal import Decimal

import pytest
from jinja2 import Environment, Template, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from carbonpress.publishing.quick_jinja import QuickContext, QuickTemplate, quickest_classes

SOURCE = """
{% macro wrap(a, b="<") %}<i title="{{ a }}">{{ b }}{{ caller() if caller }}</i>{% endmacro %}
{% set kept %}{{ value }}{% endset %}
{% block main %}
  {% for each in [value] %}
    {% set local = each %}
    {{ each }} {{ each ~ "<" }} {{ each | e | e }} {{ same(a=each) }} {{ seen("local") }}
  {% endfor %}
{% endblock %}
{{ kept }} {{ kept ~ value }} {{ wrap(value) }} {% call wrap(1, b=value) %}{{ value }}{% endcall %}
{% filter upper %}{{ value }}{% endfilter %}
"""


class Quick(Environment):
    context_class = QuickContext
    template_class = QuickTemplate


@pytest.mark.parametrize("value", [*"&<>\"'", "甲", Markup("<b>"), 3, Decimal("1.50"), None, ["<"]])
def test_the_short_cuts_print_what_jinja_does(value):
    context = {"value": value, "same": lambda a: a, "seen": pass_context(lambda c, name: c[name])}
    ours, theirs = (kind(autoescape=True).from_string(SOURCE) for kind in (Quick, Environment))
    assert ours.render(context) == theirs.render(context)


def test_a_later_jinja_gets_no_short_cuts(monkeypatch):
    monkeypatch.setattr("jinja2.__version__", "3.1.6")
    assert quickest_classes() == (QuickContext, QuickTemplate)
    monkeypatch.setattr("jinja2.__version__", "3.1.7")
    assert quickest_classes() == (Context, Template)
