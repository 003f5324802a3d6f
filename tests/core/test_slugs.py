import hashlib
import re

from hypothesis import given
from hypothesis import strategies as st

from carbonpress.core.slugs import slug


def test_addresses_never_change():
    assert slug("v1") == "v1"
    assert slug("P7+") == "p7-" + hashlib.sha256(b"P7+").hexdigest()[:12]
    assert slug("海豹") == "v-" + hashlib.sha256("海豹".encode()).hexdigest()[:12]


def test_similar_ids_differ_even_without_case():
    ids = ["P7", "P7+", "p7", "iX3", "IX3", "ix3"]
    assert len({slug(each).lower() for each in ids}) == len(ids)


def test_windows_device_names_are_avoided():
    assert slug("con") != "con"


@given(st.text(min_size=1))
def test_any_id_gives_a_short_safe_name(identifier):
    assert re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,63}", slug(identifier))
