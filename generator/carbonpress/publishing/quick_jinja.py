"""Short cuts through Jinja's run time. A large build makes millions of calls and escapes."""

from decimal import Decimal
from types import CodeType, FunctionType, MethodType
from typing import Any

import jinja2
from jinja2 import Environment, Template
from jinja2.runtime import Context, Macro
from markupsafe import Markup, escape

from carbonpress.publishing.messages import Messages

CHECKED_WITH = ("3.1.6",)  # the releases of Jinja whose internals these were written for
_PLAIN_CALLABLES = {Messages, FunctionType, MethodType, Macro}


def quickest_classes() -> tuple[type[Context], type[Template]]:
    """Choose the short cuts, or plain Jinja for a release that they were never checked with."""
    is_checked = getattr(jinja2, "__version__", None) in CHECKED_WITH
    return (QuickContext, QuickTemplate) if is_checked else (Context, Template)


class QuickContext(Context):
    def call(self, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        """Call what needs no context directly. Jinja's search for that need costs more."""
        if type(function) not in _PLAIN_CALLABLES or hasattr(function, "jinja_pass_arg"):
            return super().call(function, *args, **kwargs)
        if kwargs:
            kwargs.pop("_block_vars", None)
            kwargs.pop("_loop_vars", None)
        return function(*args, **kwargs)


class QuickTemplate(Template):
    @classmethod
    def from_code(cls, environment: Environment, code: CodeType, *rest: Any) -> Template:
        """Load a template that prints its values with `printed`."""
        template = super().from_code(environment, code, *rest)
        template.root_render_func.__globals__["escape"] = printed
        return template


def printed(value: Any) -> str:
    """Escape a value for output, without making a Markup of what needs no escaping."""
    kind = type(value)
    if kind is str:
        if "&" in value or "<" in value or ">" in value or '"' in value or "'" in value:
            return escape(value)
        return value  # type: ignore[no-any-return]
    if kind is Markup:
        return value  # type: ignore[no-any-return]
    return str(value) if kind is int or kind is Decimal else escape(value)
