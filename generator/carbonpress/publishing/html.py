"""Views through Jinja templates. Everything is escaped unless it is Markup."""

import re
import traceback
from collections.abc import Mapping, MutableMapping
from functools import lru_cache, partial
from pathlib import Path, PurePath
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateNotFound, pass_context
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape
from pydantic import BaseModel
from zxingcpp import BarcodeFormat, create_barcode

from carbonpress.core import resources
from carbonpress.core.decimals import brief, fixed, plain
from carbonpress.core.problems import N_, Place, RefusalError
from carbonpress.core.resources import NO_OVERRIDES, ORIGINAL, Overrides, shapes_documents
from carbonpress.core.slugs import slug
from carbonpress.publishing.assets import colour
from carbonpress.publishing.cache import Cache, InputHashes
from carbonpress.publishing.charts import pct, plotly_figure
from carbonpress.publishing.messages import LANGUAGES, Messages, messages
from carbonpress.publishing.pages import Addresses, Document, Page
from carbonpress.publishing.wrapping import size_to_fit

NOT_FOUND = "404.html"
_LABELLED_DRAWING = re.compile(r'<svg [^>]*?aria-label="([^"]*)"[^>]*>')
_BREAK_BESIDE_TAG = re.compile(r"(?:(?<=>)|(?<=[%#}]}))\n\s*|\n\s*(?=<|{[%#{])")
_SPACE_BEFORE_UNIT = re.compile(r"(?<=\d) (?=k?gCO|k[gm]\b|kWh|g/km)")
_SUBSCRIPT_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def render_page(page: Page, t: Messages, addresses: Addresses, site: object) -> bytes:
    # A host shows the not-found page at any depth, where relative links would break.
    anywhere, language = page.address == NOT_FOUND, t.language
    root = addresses.base_path if anywhere else "../" * (t.folder + page.address).count("/")
    alternates = {code: addresses.absolute(page.address, code) for code in LANGUAGES}
    frame = {
        "page": page,
        "site": site,
        "link": addresses.linker(root, language),
        "root": root or "./",
        "absolute": addresses.absolute,
        "alternates": {} if anywhere else alternates,
    }
    context = {**page.context, **page.details(), **frame}
    html = render(f"pages/{page.template}", t, context)
    return (page.translator.in_html(html) if page.translator else html).encode()


def render_document(document: Document, overrides: Overrides = NO_OVERRIDES) -> str:
    """Make a document's HTML. The font has no subscript digits, so CO₂ becomes CO<sub>2</sub>."""
    context = {**document.context, **document.details()}
    t = messages(document.language, overrides)
    html = render(f"documents/{document.kind}.html", t, context)
    html = document.translator.in_html(html) if document.translator else html
    head, tag, body = html.partition("<body")
    body = _SPACE_BEFORE_UNIT.sub("\N{NO-BREAK SPACE}", body)
    body = re.sub("[₀-₉]+", lambda run: f"<sub>{run[0].translate(_SUBSCRIPT_DIGITS)}</sub>", body)
    return head + tag + _LABELLED_DRAWING.sub(_with_title, body)


def _with_title(drawing: re.Match[str]) -> str:
    """Give a drawing its label as a title, which WeasyPrint takes as its alternative text."""
    return f"{drawing[0]}<title>{re.sub('</?sub>', '', drawing[1])}</title>"


def render_file(name: str, t: Messages, context: Mapping[str, object]) -> bytes:
    return render(f"files/{name}", t, context).encode()


def render(template: str, t: Messages, context: Mapping[str, object]) -> str:
    try:
        return environment(t).get_template(template).render(context)
    except Exception as error:  # an override's expression can raise any kind
        if isinstance(error, RefusalError) or not t.overrides.files:
            raise
        place = _last_line_run(t.overrides.folder, error)
        reason = f"{type(error).__name__}: {error}"
        message = N_("{place}: {template} cannot be made with this override ({reason})")
        raise RefusalError(message, place=place, template=template, reason=reason) from error


def _last_line_run(folder: str, error: Exception) -> Place:
    """Find the override that failed. Jinja puts templates' lines in a traceback."""
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_relative_to(folder):
            return Place(frame.filename, line=frame.lineno)
    return Place(folder)


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Copy the globals. Every import of a macro walks them, and a ChainMap is slow."""
        return {**self.globals, **(d or {})}

    def preprocess(self, source: str, name: str | None = None, filename: str | None = None) -> str:
        """Drop the white space that is only there for those who read a template.

        Chinese has no spaces, so in a document even a line break beside a tag prints nothing. It
        becomes a comment, so that errors keep their line numbers.
        """
        if name and name.removeprefix(ORIGINAL).startswith("documents/"):
            return _BREAK_BESIDE_TAG.sub(r"{# \g<0> #}", source)
        return re.sub(r"(?m)^ +", "", source)


class _Sandbox(ImmutableSandboxedEnvironment, _Environment):
    """For a project with overrides. It is slower, so others go without it."""

    def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
        """Refuse more than Jinja does: paths and models read files, and a partial holds data."""
        if isinstance(obj, (PurePath, partial, type)):
            return False
        if isinstance(obj, BaseModel) and hasattr(BaseModel, attr):
            return False
        if attr not in getattr(type(obj), "for_templates", (attr,)):
            return False  # its class has members that are not public
        return super().is_safe_attribute(obj, attr, value)

    def join_path(self, template: str, parent: str) -> str:
        """Keep pages out of documents, because an approval does not cover pages."""
        if shapes_documents(parent.removeprefix(ORIGINAL)) and not shapes_documents(template):
            raise TemplateNotFound(template, f"{parent} cannot use {template}")
        return template


class _OverridesFirst(FileSystemLoader):
    def __init__(self, overrides: Overrides) -> None:
        super().__init__(resources.TEMPLATE_FOLDERS)
        self._overrides = overrides

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Any]:
        if (text := self._overrides.text(template)) is not None:
            return text, str(Path(self._overrides.folder, template)), None
        return *super().get_source(environment, template.removeprefix(ORIGINAL))[:2], None


class _Compiled(BytecodeCache):
    """Compile each template once for all languages and, where there is a cache, for all runs."""

    def __init__(self) -> None:
        self._code: dict[str, bytes] = {}
        self.cache: Cache | None = None

    def load_bytecode(self, bucket: Bucket) -> None:
        key, cache = self._key(bucket), self.cache
        if code := self._code.get(key) or (cache and cache.get(key)):
            bucket.bytecode_from_string(code)

    def dump_bytecode(self, bucket: Bucket) -> None:
        key, cache = self._key(bucket), self.cache
        self._code[key] = bucket.bytecode_to_string()
        if cache:
            cache.put(key, self._code[key])

    def _key(self, bucket: Bucket) -> str:
        key = InputHashes().of((type(bucket.environment), bucket.key, bucket.checksum))
        assert key, "a class and two texts always have a hash"
        return key


COMPILED = _Compiled()


@lru_cache(maxsize=8)
def environment(t: Messages) -> Environment:
    overrides = t.overrides
    has_templates = any(name.endswith((".html", ".svg", ".xml")) for name, _ in overrides.files)
    jinja = (_Sandbox if has_templates else _Environment)(
        loader=_OverridesFirst(overrides),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        cache_size=-1,
        bytecode_cache=COMPILED,
    )
    jinja.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    palette = partial(colour, overrides=overrides)
    jinja.globals.update(t=t, en=messages("en", overrides), colour=palette, size_to_fit=size_to_fit)
    jinja.filters.update(
        fixed=fixed,
        plain=plain,
        brief=brief,
        pct=pct,
        slug=slug,
        edition_name=t.edition,
        # Without a context, Jinja would apply it to a constant while compiling, in one language.
        named=pass_context(lambda _, key, group: t(f"{group}.{key}")),
        names=pass_context(lambda _, keys, group: t.names(keys, group)),
        long_month=lambda day: t("doc.month", year=day.year, month=day.month),
        long_date=lambda day: t("doc.date", year=day.year, month=day.month, day=day.day),
        # For a macro whose output depends only on its arguments, which must be hashable.
        remembered=lambda macro: lru_cache(maxsize=256, typed=True)(macro),
        qr=qr_code,
        plotly=partial(plotly_figure, colour=palette),
    )
    return jinja


@lru_cache(maxsize=8)
def qr_code(url: str) -> Markup:
    """Draw a QR code as SVG. The library's own is a whole file, and nearly twice as long."""
    picture = create_barcode(url, BarcodeFormat.QRCode, ec_level="M").to_image(add_quiet_zones=True)
    side = picture.shape[0]
    modules = bytes(picture)  # type: ignore[call-overload]
    # The light margin keeps each dark run within its row.
    runs = map(re.Match.span, re.finditer(b"\0+", modules))
    strokes = "".join([f"M{start % side} {start // side}.5h{end - start}" for start, end in runs])
    return Markup(
        f'<svg viewBox="0 0 {side} {side}" class="qr"><title>{escape(url)}</title>'
        f'<path fill="#fff" d="M0 0h{side}v{side}H0z"/><path stroke="#000" d="{strokes}"/></svg>'
    )
