import pytest
from PIL import Image

from tests.support import TOTAL_ONLY, refusal


@pytest.mark.parametrize("title", ["0123", "no"])
def test_values_stay_text(project, title):
    project.settings(f"title: {title}").build()
    assert f"<title>{title}</title>" in project.page("")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("publisher: 又一个", "line 3: publisher is also given on line 1"),
        ("title: [a", "is not valid YAML"),
        ("title：示例\nfooter: 页脚", "line 3: is not valid YAML"),
        ("certificate_no: C-{year}", "expected a pattern with {code}, {id} or {seq}"),
        ("colour: #123456", "put a value that starts with # in quotes"),
        ('colour: "#ffee00"', "a darker colour"),
        ("format: 2", "a later format needs a later carbonpress"),
        ("font: No Such Font", "expected a font file"),
    ],
)
def test_bad_settings_are_located(project, text, said):
    assert said in refusal(project.settings(text).command("check"))


def test_score_leaves_the_seal_to_check(project):
    project.settings("seal: seal.png").write("seal.png", "no picture")
    assert project.score(TOTAL_ONLY)[0]["id"] == "total"
    assert "certificate and report, is damaged" in refusal(project.command("check"))


def test_branding(project):
    Image.new("RGB", (900, 300)).save(project.content / "logo.png")
    project.settings('logo: logo.png\ncolour: "#123456"\nicp: no\nfooter: 页脚<b>').build()
    page = project.page("en")
    assert 'rel="noopener">no</a>' in page
    assert "页脚&lt;b&gt;" in page
    assert '<img src="../assets/logo.png' in page
    assert "--brand: #123456" in (project.site / "assets" / "site.css").read_text("utf-8")


def test_a_publisher_sets_the_slogan_a_stylesheet_and_its_police_record(project):
    project.write("own.css", ":root { --radius: 0 }")
    record = "police_record: 京公网安备 11010502030143号"
    project.settings(f"slogan: 绿<色\nslogan_en: Go green\nstylesheet: own.css\n{record}").build()
    chinese, english = project.page(""), project.page("en")
    assert "<h1>绿&lt;色</h1>" in chinese
    assert "<h1>Go green</h1>" in english
    assert "webSearch?code=11010502030143" in chinese
    assert english.index('"../assets/site.css?v=') < english.index('"../publisher.css?v=')
    assert (project.site / "publisher.css").read_text("utf-8") == ":root { --radius: 0 }"


@pytest.mark.parametrize(
    ("name", "said"),
    [("latin.css", "as UTF-8"), ("lost.css", "there is no file"), ("../up.css", "a path inside")],
)
def test_a_stylesheet_that_cannot_be_used_is_refused(project, name, said):
    (project.content / "latin.css").write_bytes("/* Citroën Élan */".encode("cp1252"))
    assert said in refusal(project.settings(f"stylesheet: {name}").command("check"))


def test_a_makers_row_that_nearly_matches_is_queried(project):
    project.vehicles(TOTAL_ONLY).write("makers/m.csv", "maker,address\n示例汽车公司,某地\n")
    assert 'did you mean "示例汽车"' in project.command("check").stderr


def test_numbers_follow_the_pattern_and_no_other_row_moves_them(project):
    project.settings("certificate_no: 绿-{year}-{id}-{code}").vehicles(TOTAL_ONLY).build()
    alone = project.data()["vehicles"][0]["certificate_no"]
    project.vehicles(TOTAL_ONLY | {"id": "earlier"}, TOTAL_ONLY).build()
    assert alone.startswith("绿-total-")
    assert project.data()["vehicles"][1]["certificate_no"] == alone


def test_a_repeated_number_is_an_error(project):
    rows = (TOTAL_ONLY | {"id": each, "certificate_no": "001"} for each in "ab")
    assert 'certificate_no "001" is also that of' in project.refuse(*rows)


def test_accents_are_composed_and_still_find_their_file(project):
    name = "Citroe\u0308n"
    Image.new("RGB", (90, 30)).save(project.content / f"{name}.png")
    project.write("pages/about.md", f"# {name}")
    project.settings(f"title: {name}\nlogo: {name}.png").vehicles(TOTAL_ONLY | {"maker": name})
    project.build()
    assert "<title>Citro\u00ebn</title>" in project.page("")
    assert "\u0308" not in project.page("pages/about") + project.page("vehicles/total")


def test_pasted_spaces_are_spaces(project):
    project.settings("title:\u00a0甲\nicp:\u3000丙").build()
    assert "<title>甲</title>" in project.page("")
    assert ">丙</a>" in project.page("")
