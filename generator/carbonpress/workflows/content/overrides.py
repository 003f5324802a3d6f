"""Read content/templates and content/documents, by which a project makes its documents its own."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

import yaml
from jinja2 import Environment, TemplateError, TemplateSyntaxError, nodes
from markupsafe import Markup

from carbonpress.core.pictures import PICTURE_SUFFIXES
from carbonpress.core.problems import N_, Place, Problems
from carbonpress.core.resources import NO_OVERRIDES, ORIGINAL, TEMPLATE_FOLDERS, Overrides
from carbonpress.intake.files import files_below, named_file, read_text
from carbonpress.intake.project import Notice, Project
from carbonpress.intake.yaml_files import Setting, read_yaml, settings_in
from carbonpress.publishing.assets import IMPORTED_ORIGINAL
from carbonpress.publishing.html import environment
from carbonpress.publishing.markdown import render_markdown, split_title
from carbonpress.publishing.messages import LANGUAGES, messages

_FOLDERS = ("pages", "documents", "partials", "files", "assets", "locales")
# The words of the desk, the terminal, packs and workbooks. No page or document takes them.
_FIXED_WORDS = (
    *("desk", "previewing", "pack", "score", "explain", "redaction", "form_hint", "worked_out"),
    *("ledger_column", "ledger_about", "book"),
)
_IMPORTS = (nodes.Import, nodes.FromImport)
_UNMATCHED = N_(
    "matches no file that can be overridden. Our templates are in {folder}, and the nearest "
    "is {nearest}. Rename it, or move it out"
)
_EXTEND_OURS = N_('to extend our file, name it as "{ours}"')


def read_overrides(content: Path, problems: Problems) -> Overrides:
    """Read the overrides. If one is faulty, give none, so that other problems are still found."""
    folder, problems = content / "templates", problems.for_step()
    files: dict[str, str] = {}
    words: dict[tuple[str, str], str] = {}
    for path in files_below(folder, problems):
        name, place = path.relative_to(folder).as_posix(), Place(str(path))
        if name not in _replaceable():
            nearest = _nearest(name, _replaceable())
            problems.error(place, _UNMATCHED, folder=TEMPLATE_FOLDERS[0], nearest=nearest)
        elif named_file(content, f"templates/{name}", place, problems):
            files[name] = text = read_text(path, problems, may_be_empty=True) or ""
            if path.suffix == ".yaml":
                settings = read_yaml(text, place, problems) or []
                words |= dict(_words(settings, path.stem, problems))
    if not files:
        return NO_OVERRIDES
    worded = tuple((*key, text) for key, text in words.items())
    overrides = Overrides(str(folder), tuple(files.items()), worded)
    jinja = environment(messages("zh", overrides))
    for name, text in files.items():
        place = Place(str(folder / name))
        if name.endswith(".css"):
            _check_imports(name, text, place, problems)
        elif not name.startswith(("assets/", "locales/")):
            _check_template(name, jinja, place, problems.for_step())
    return NO_OVERRIDES if problems.has_errors else overrides


@cache
def _replaceable() -> list[str]:
    return [
        path.relative_to(top).as_posix()
        for top in TEMPLATE_FOLDERS
        for folder in _FOLDERS
        for path in sorted((top / folder).rglob("*.*"))
        if folder != "locales" or path.stem in LANGUAGES
    ]


def _nearest(name: str, known: Iterable[str]) -> str:
    return next(iter(get_close_matches(name, list(known), 1, cutoff=0)), "—")


def _words(
    settings: Iterable[Setting], language: str, problems: Problems, prefix: str = ""
) -> Iterator[tuple[tuple[str, str], str]]:
    ours = messages(language).catalogue
    for name, node, place in settings:
        key = prefix + name
        if isinstance(node, yaml.MappingNode) and key not in ours:
            yield from _words(settings_in(node, place, problems), language, problems, f"{key}.")
        elif key not in ours or key.partition(".")[0] in _FIXED_WORDS:
            known = (own for own in ours if own.partition(".")[0] not in _FIXED_WORDS)
            template = N_('no page or document has the message "{key}"; the nearest is "{nearest}"')
            problems.error(place, template, key=key, nearest=_nearest(key, known))
        elif isinstance(node, yaml.ScalarNode) and _blanks(node.value) <= _blanks_of(key):
            yield (language, key), node.value
        else:
            template = N_(
                '"{key}" must be text, with no other names in braces than ours has: {ours}. '
                "Put quotes round text that starts with a brace"
            )
            problems.error(place, template, key=key, ours=ours[key])


def _blanks_of(key: str) -> set[tuple[str | None, ...]]:
    texts = (messages(language).catalogue.get(key, "") for language in LANGUAGES)
    return set().union(*map(_blanks, texts))


def _blanks(text: str) -> set[tuple[str | None, ...]]:
    """List what a message fills in. Any other blank would fail, or reach inside a value."""
    try:
        return {part[1:] for part in Formatter().parse(text) if part[1] is not None}
    except ValueError:  # a stray brace
        return {(None,)}


def _check_imports(name: str, text: str, place: Place, problems: Problems) -> None:
    for found in IMPORTED_ORIGINAL.finditer(text):
        if found[1] != name:
            line = text.count("\n", 0, found.start()) + 1
            problems.error(place._replace(line=line), _EXTEND_OURS, ours=ORIGINAL + name)


def _check_template(name: str, jinja: Environment, place: Place, problems: Problems) -> None:
    try:
        jinja.get_template(name)
    except TemplateSyntaxError as error:
        template = N_("is not a valid Jinja template ({reason})")
        problems.error(place._replace(line=error.lineno), template, reason=error.message)
        return
    tree = _parsed(name, jinja)
    for line, used in _templates_in(tree, nodes.Extends, nodes.Include, *_IMPORTS):
        here = place._replace(line=line)
        if used == name:
            problems.error(here, _EXTEND_OURS, ours=ORIGINAL + name)
        elif used.removeprefix(ORIGINAL) not in _replaceable():
            template = N_('there is no template "{used}"; the nearest is "{nearest}"')
            problems.error(here, template, used=used, nearest=_nearest(used, _replaceable()))
    if any(_templates_in(tree, nodes.Extends)) and not problems.has_errors:
        _check_blocks(tree, sorted(set(_inherited_blocks(tree, jinja, {name}))), place, problems)


def _check_blocks(tree: nodes.Template, known: list[str], place: Place, problems: Problems) -> None:
    """Jinja drops an unknown block, and whatever stands outside the blocks, without a word."""
    stray = N_("this would be left out; put it in one of the original's blocks: {blocks}")
    unknown = N_('the original has no block "{name}"; the nearest is "{nearest}". It has: {blocks}')
    for node in tree.body:
        parts = node.nodes if isinstance(node, nodes.Output) else []
        here, blocks = place._replace(line=node.lineno), ", ".join(known) or "—"
        if any(not isinstance(part, nodes.TemplateData) or part.data.strip() for part in parts):
            problems.error(here, stray, blocks=blocks)
        elif isinstance(node, nodes.Block) and node.name not in known:
            nearest = _nearest(node.name, known)
            problems.error(here, unknown, name=node.name, nearest=nearest, blocks=blocks)


def _inherited_blocks(tree: nodes.Template, jinja: Environment, seen: set[str]) -> Iterator[str]:
    for _, name in _templates_in(tree, nodes.Extends):
        if name not in seen:
            with suppress(TemplateError):  # a faulty parent is reported by itself
                parent = _parsed(name, jinja)
                yield from (block.name for block in parent.find_all(nodes.Block))
                yield from _inherited_blocks(parent, jinja, seen | {name})


def _templates_in(tree: nodes.Template, *kinds: type[Any]) -> Iterator[tuple[int, str]]:
    for node in tree.find_all(kinds):
        if isinstance(node.template, nodes.Const):
            yield node.lineno, str(node.template.value)


def _parsed(name: str, jinja: Environment) -> nodes.Template:
    assert jinja.loader
    return jinja.parse(jinja.loader.get_source(jinja, name)[0], name)


NOTICES = {"notice.md": "zh", "notice.en.md": "en"}  # each file's language


def read_notices(project: Project, problems: Problems) -> dict[str, Notice]:
    """Give the notices by language. Our default never stands in for the house's own terms."""
    folder, notices = project.content / "documents", {}
    for path in files_below(folder, problems):
        name, place = path.relative_to(folder).as_posix(), Place(str(path))
        if name not in NOTICES:
            if path.suffix.lower() not in (".css", *PICTURE_SUFFIXES):  # which settings may name
                template = N_("is not read. Name it notice.md or notice.en.md, or move it out")
                problems.error(place, template)
        elif named_file(project.content, f"documents/{name}", place, problems) and (
            text := read_text(path, problems)
        ):
            notices[NOTICES[name]] = _notice(path, text, problems)
    return ({"en": notices["zh"]} if "zh" in notices else {}) | notices


def default_notice(name: str) -> str:
    """Give our notice as Markdown, for a house to start from. Any other file starts empty."""
    if not (language := NOTICES.get(name.removeprefix("documents/"))):
        return ""
    t = messages(language)
    terms = enumerate(t.under("doc.notice.terms").values(), start=1)
    return f"# {t('doc.notice.title')}\n\n" + "".join(f"{n}. {term}\n" for n, term in terms)


def _notice(path: Path, text: str, problems: Problems) -> Notice:
    def resolve(attribute: str, url: str) -> str | None:
        if attribute == "href" and re.match("https?://|mailto:|tel:|#fn", url):
            return url
        template = N_('found "{url}"; a notice holds no pictures, and a link needs a full address')
        problems.error(Place(str(path)), template, url=url)
        return None

    title, terms = split_title(text)
    body = render_markdown(terms, resolve)
    # PDF/UA forbids a skipped level, and a heading's id could take that of the seal or a chapter.
    levelled = re.sub(r"<(/?)h[1-6]\b[^>]*>", r"<\1h3>", str(body))
    printed = re.sub(r'<a [^>]*class="footnote-backref".*?</a>', "", levelled)  # for screens
    return Notice(path, title, Markup(printed))
