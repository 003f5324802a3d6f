from decimal import Decimal

import pytest
from jinja2 import Environment, pass_context
from markupsafe import Markup

from carbonpress.publishing.quick_jinja import QuickContext, QuickTemplate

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
