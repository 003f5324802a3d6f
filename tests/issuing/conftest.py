import pytest
from PIL import Image

from tests.issuing.season import CAR, CORRECTED, SETTINGS, WAITING, Season
from tests.keys import PASSPHRASE, make_key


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
def signed(new_season, published, key):
    season = new_season().settings(f"{SETTINGS}seal: seal.png")
    Image.new("RGB", (300, 300), "red").save(season.content / "seal.png")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CARBONPRESS_KEY_PASSPHRASE", PASSPHRASE)
        season.log = season.issue("--all", "--key", key).output
        season.log += season.build("--strict", pdfs=True).output
    return season
