import re
from pathlib import Path
from string import Formatter

from markupsafe import Markup

from carbonpress.publishing.messages import messages
from tests.support import ROOT

# English for Chinese words in content and editions.
GLOSSES = ("body.", "citing.", "listed.")
# The documents and blank forms that are made in Chinese only.
DOCUMENTS = ("form_hint.", "doc.next_star.", "doc.sheet.", "doc.green.")
DOCUMENTS += ("doc.column.green.", "doc.column.star.")
# Names that English gives by their keys, or in Chinese.
NAMES = ("outcome_name.", "reading_name.", "pack.standard.", "book")
TEMPLATES = sorted(ROOT.glob("templates/documents/**/*.*"))


def placeholders(language):
    return {
        key: {name for _, name, _, _ in Formatter().parse(text) if name}
        for key, text in messages(language).catalogue.items()
        if not key.startswith((*GLOSSES, *DOCUMENTS, *NAMES))
    }


def test_both_languages_have_every_message():
    chinese, english = placeholders("zh"), placeholders("en")
    english["certificate.basis"].add("code")  # it follows the Chinese, which gives the code
    assert chinese == english


def test_every_message_that_is_asked_for_by_name_exists():
    sources = [*ROOT.glob("generator/**/*.py"), *ROOT.glob("templates/*/**/*.*")]
    call = re.compile(r"""\b(?:t|en|both)\(['"]([\w.]+)['"][,)]""")
    asked = {key for path in sources for key in call.findall(path.read_text("utf-8"))}
    assert len(asked) > 100
    assert asked - messages("zh").catalogue.keys() == set()


def test_english_has_straight_apostrophes():
    """A Chinese font draws the curly one a whole character wide."""
    root = Path(__file__).parents[2]
    files = [*root.glob("templates/locales/**/en.yaml"), *root.glob("generator/**/editions/*.yaml")]
    assert files
    assert [path for path in files if "\u2019" in path.read_text("utf-8")] == []


def test_no_document_template_holds_chinese():
    chinese = re.compile(r"[\u2018-\u201d\u2e80-\u9fff\ufe30-\ufe4f\uff00-\uffef]")
    assert TEMPLATES
    assert [path for path in TEMPLATES if chinese.search(path.read_text("utf-8"))] == []


def test_documents_use_all_their_messages_and_lack_none():
    """A document names a message, or a group that it picks from, or a column by its own key."""
    views = ROOT.glob("generator/carbonpress/standards/**/*.py")
    source = "".join(path.read_text("utf-8") for path in (*TEMPLATES, *views))
    reports = {"doc.report", "doc.cahi", "doc.tyre", "doc.green"}
    named = set(re.findall(r"""['"](doc\.[\w.]+?)\.?['"{]""", source)) - {"doc.column", *reports}
    named |= {"doc.date", "doc.month"}  # the date filters ask for these
    chinese = messages("zh")
    assert [key for key in named if not chinese.under(key)] == []
    for key in re.findall(r"(?:\bown\('|words ~ '\.)([\w.]+?)\.?'", source):
        assert chinese.under(*(f"{report}.{key}" for report in reports)), key
        named |= {f"{report}.{key}" for report in reports}
    columns = {f"doc.column.{key}" for key in re.findall(r"'([\w.]+)'", source)}
    assert chinese.under("doc").keys() - chinese.under(*named).keys() - columns == set()


def test_only_html_messages_hold_markup():
    """Any other would print its tags."""
    marked = [key for key, text in messages("zh").under("doc").items() if re.search("[<&]", text)]
    assert marked
    assert [key for key in marked if not key.endswith("_html")] == []


def test_an_html_message_escapes_its_values_unless_they_are_markup():
    text = messages("zh")("doc.report.period_html", start="<i>&", end=Markup("<b>"))
    assert isinstance(text, Markup)
    assert text == "&lt;i&gt;&amp;到 <b>。"
