"""Views through Jinja templates. Everything is escaped unless it is Markup."""

import re
from collections.abc import Mapping
from functools import cache, partial

import segno
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from carbonpress.core.decimals import fixed, plain
from carbonpress.core.resources import TEMPLATES
from carbonpress.publishing.addresses import Addresses
from carbonpress.publishing.assets import colour
from carbonpress.publishing.messages import messages
from carbonpress.publishing.pages import Document, Page
from carbonpress.publishing.plotly_figures import plotly_figure

NOT_FOUND = "404.html"
_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def render_page(page: Page, addresses: Addresses, site: object) -> bytes:
    # A host shows the not-found page at any depth, where relative links would break.
    anywhere = page.address == NOT_FOUND
    link = addresses.from_root if anywhere else partial(addresses.relative, page.address)
    canonical = None if anywhere else addresses.absolute(page.address)
    frame = {"page": page, "site": site, "link": link, "canonical": canonical}
    return _render(f"pages/{page.template}", {**page.context, **frame}).encode()


def render_document(document: Document) -> str:
    """The font has no subscript digits, so CO₂ becomes CO<sub>2</sub> wherever it is drawn."""
    head, tag, body = _render(f"documents/{document.kind}.html", document.context).partition(
        "<body"
    )
    lowered = re.sub("[₀-₉]+", lambda m: f"<sub>{m[0].translate(_SUBSCRIPT_DIGITS)}</sub>", body)
    return head + tag + lowered


def _render(template: str, context: Mapping[str, object]) -> str:
    return _environment().get_template(template).render(context)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(t=messages(), colour=colour)
    environment.filters.update(
        fixed=fixed,
        plain=plain,
        kilograms=lambda tonnes: tonnes * 1000,
        chinese_month=lambda day: f"{day.year} 年 {day.month} 月",
        chinese_date=lambda day: f"{day.year} 年 {day.month} 月 {day.day} 日",
        qr=_qr_code,
        plotly=plotly_figure,
    )
    return environment


def _qr_code(url: str) -> Markup:
    code = segno.make_qr(url, error="m")
    return Markup(code.svg_inline(omitsize=True, light="#fff", svgclass="qr", lineclass=None))
