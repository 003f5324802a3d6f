import re
from pathlib import Path
from string import Formatter

from carbonpress.publishing.messages import messages
from tests.support import ROOT

# English for Chinese words in content and editions.
GLOSSES = ("body.", "citing.")


def placeholders(language):
    return {
        key: {name for _, name, _, _ in Formatter().parse(text) if name}
        for key, text in messages(language).catalogue.items()
        if not key.startswith(GLOSSES)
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
