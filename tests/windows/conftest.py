"""`make windows` runs these on Windows Python. All but test_open_files.py run elsewhere too."""

import sys

import pytest

from carbonpress.publishing.pdf import workers
from carbonpress.publishing.pdf.fonts import Face, Fonts
from carbonpress.workflows import printing
from tests.desk.conftest import clerk, open_desk  # noqa: F401
from tests.support import ROOT

collect_ignore = [] if sys.platform == "win32" else ["test_open_files.py"]  # it calls Windows
_STUB_WORKER = (
    "import sys; sys.path[:] = sys.argv[2:];"
    "from carbonpress.publishing.pdf import rendering, workers;"
    "from tests.issuing.stubs import TinyWorkers;"
    "rendering.load_engine = rendering.prepare_engine = dict;"
    "rendering.render = TinyWorkers().render; workers.serve(sys.argv[1])"
)


@pytest.fixture
def stub_pdfs(no_shortcuts, monkeypatch):
    """Real worker processes and the real cache, with no Pango and no font."""
    face = Face(ROOT / "README.md")  # only its hash is asked for
    monkeypatch.setattr(workers, "_PROGRAM", _STUB_WORKER)
    monkeypatch.setattr(workers, "process_count", lambda: 1)
    monkeypatch.setattr(printing, "local_fonts", lambda: Fonts(face, face))
    monkeypatch.setattr(Fonts, "lacking", lambda *_: [])
