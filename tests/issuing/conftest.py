import io

import pytest
from PIL import Image

from carbonpress.core.pictures import Picture
from carbonpress.publishing.pdf.fonts import local_fonts
from carbonpress.publishing.pdf.rendering import Job, render
from carbonpress.publishing.pdf.signatures import Signer
from tests.issuing.approving import Office
from tests.issuing.season import CAR, CORRECTED, SETTINGS, WAITING, Season
from tests.issuing.stubs import printed_tiny
from tests.keys import PASSPHRASE, make_key


@pytest.fixture
def office(tmp_path, monkeypatch):
    """A project that requires approval. Its documents are stubs, so it seeks no fonts."""
    monkeypatch.setattr("carbonpress.workflows.printing.local_fonts", lambda: None)
    monkeypatch.setattr("carbonpress.workflows.issue.printed_documents", printed_tiny)
    return Office(tmp_path)


@pytest.fixture(scope="session")
def new_season(tmp_path_factory, pdf_engine):
    cache = tmp_path_factory.mktemp("cache")
    return lambda like=None: Season(tmp_path_factory.mktemp("season"), cache, like)


@pytest.fixture(scope="session")
def published(new_season):
    """Issued and built. Tests only read it. Its first build fills the cache for all the others."""
    season = new_season()
    season.build("--now", WAITING["publish_at"], pdfs=True)
    season.issue("--all")
    season.build("--strict", pdfs=True)
    return season


@pytest.fixture
def unissued(new_season, published):
    return new_season()


@pytest.fixture
def issued(new_season, published):
    return new_season(published)


@pytest.fixture(scope="session")
def revised(new_season, published):
    season = new_season(published).vehicles(CAR, CORRECTED, WAITING)
    season.issue("--all", "--revise", "--reason", "总分抄录有误")
    season.build("--strict")
    return season


@pytest.fixture(scope="session")
def key(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys"), "Publisher")


@pytest.fixture(scope="session")
def other_key(tmp_path_factory):
    return make_key(tmp_path_factory.mktemp("keys"), "Sealing service")


@pytest.fixture(scope="session")
def unsigned(pdf_engine):
    """A document of one line. Each check of a signature reads every tag, so real ones are slow."""
    html = "<html lang=zh><head><title>证书</title></head><body><p id=seal>四星级"
    job = Job(html, "html {font-family: Document}", one_page=True, attachment=b"{}")
    return render(job, local_fonts())


@pytest.fixture(scope="session")
def ours(unsigned, key):
    """That document as `issue` signs one, with a seal as the stamp."""
    Image.new("RGB", (9, 9), "red").save(seal := io.BytesIO(), "PNG")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
        return Signer(key, Picture(seal.getvalue(), "png", 9, 9), None).signed(unsigned)


@pytest.fixture(scope="session")
def signed(new_season, published, key):
    season = new_season().settings(f"{SETTINGS}seal: seal.png")
    Image.new("RGB", (300, 300), "red").save(season.content / "seal.png")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
        season.log = season.issue("--all", "--key", key).output
        season.log += season.build("--strict", pdfs=True).output
    return season
