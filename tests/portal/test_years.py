"""Two editions on one site, each year's winners, and the year in review."""

import io
import json
import random
import re
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import plotly.graph_objects as go
import pytest
from openpyxl import load_workbook

from carbonpress.core.files import made
from carbonpress.core.problems import Problems
from carbonpress.intake.values import moment
from carbonpress.portal.site import site_files
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.for_desk.placing import Arrival, likeliest_place
from tests.issuing.test_promises import quick  # noqa: F401
from tests.support import BARE, BEV, Html

pytestmark = pytest.mark.usefixtures("quick")

DECEMBER, SPRING, YEARS_ON = (
    f"{day}T09:00+08:00" for day in ("2026-12-01", "2027-04-01", "2030-01-09")
)
ISSUING = "publish: issued-only\nvalid_months: 12\n"
FINAL = "extends: 2026-draft\nyear: 2027\ndraft: no\nedition_title: Final\n"
OLD, NEW = "2026 edition (consultation draft)", "2027 edition · Final"


class Site:
    """Makes only the files that a test asks for."""

    def __init__(self, project, now):
        self.problems = Problems()
        catalogue = read_catalogue(project.content, moment(now), self.problems, project.archive)
        press = catalogue.press(with_pdfs=False)
        self.files = site_files(
            catalogue.public_section(press, self.problems), press, self.problems
        )
        assert not self.problems.has_errors

    def page(self, address):
        return made(self.files[f"en/{address}index.html"]).decode()

    def text(self, address):
        return " ".join(Html(self.page(address)).text.split())

    def sheets(self, year):
        book = load_workbook(io.BytesIO(made(self.files[f"en/years/{year}/review-{year}.xlsx"])))
        return {sheet.title: [list(row) for row in sheet.values][1:] for sheet in book}

    def figures(self, year):
        """All that must stay as it was."""
        sheets = self.sheets(year)
        sheets["Winners"] = [
            [re.sub(r" \[.*", "", str(c)) for c in row] for row in sheets["Winners"]
        ]
        return {
            name: rows for name, rows in sheets.items() if name not in ("About", "Later changes")
        }


def car(name, total, rated_on="2026-11-20", **more):
    return BARE | {"id": name, "model": name, "total_score": total, "rated_on": rated_on, **more}


def mean(values):
    if len(values) < 3:
        return None
    return float((sum(values) / len(values)).quantize(Decimal("0.1"), ROUND_HALF_UP))


def test_the_review_gives_the_means_and_winners_of_each_year_and_edition(project):
    chance, rows = random.Random(23), []
    for number in range(70):
        year, grams = chance.choice((2026, 2027)), Decimal(chance.randrange(1200, 2600)) / 10
        row = car(f"M{number}", "", f"{year}-03-01", cfp_g_per_km=grams, curb_mass_kg=1700)
        row |= {
            "powertrain": chance.choice(("bev", "bev", "gasoline")),
            "brand": chance.choice("ABCDEFG"),
        }
        row |= {"edition": chance.choice(("2026-draft", "final")) if year == 2027 else ""}
        row |= {"pedal_pct": chance.randrange(15, 30), "brake_temp_c": chance.randrange(40, 90)}
        if row["powertrain"] == "bev":
            row |= {"cold_fade_pct": Decimal(chance.randrange(30, 50)), "warmup_min": 12}
            row |= {"highway_fade_pct": chance.randrange(30, 50)}
        rows.append(row)
    project.vehicles(*rows).write("editions/final.yaml", FINAL)
    site = Site(project, SPRING)
    scored = json.loads(made(site.files["data/ratings.json"]))["vehicles"]
    totals = {vehicle["id"]: vehicle["total_score"] for vehicle in scored}
    sheets = site.sheets(2027)
    for edition, title in (("2026-draft", OLD), ("final", NEW)):
        own = [row for row in rows if row["edition"] == edition]
        found = {name: [r[1:] for r in table if r[0] == title] for name, table in sheets.items()}
        for powertrain, group in (("bev", "Battery cars"), ("gasoline", "Fuel cars")):
            cars = [row for row in own if row["powertrain"] == powertrain]
            grams = [row["cfp_g_per_km"] for row in cars]
            spread = [len(cars), mean(grams), float(min(grams)), float(max(grams))]
            assert [group, *spread] in [row[1:] for row in found["Footprints"]]
            best = max(totals[row["id"]] for row in cars)
            winners = {f"{r['brand']} {r['id']}" for r in cars if totals[r["id"]] == best}
            assert {row[2] for row in found["Winners"] if row[1] == group} == winners
            before = [
                r["cfp_g_per_km"]
                for r in rows
                if not r["edition"] and r["powertrain"] == powertrain
            ]
            change = [f"{group} · g/km", len(before), mean(before), len(cars), mean(grams)]
            assert change in [row[1:-1] for row in found["Change"]]
        assert any("total" in row[1] for row in found["Change"]) == (edition == "2026-draft")
        cold = [row["cold_fade_pct"] for row in own if "cold_fade_pct" in row]
        assert ["Cold range loss (%)", "Battery cars", len(cold), mean(cold)] in [
            r[:4] for r in found["Tests"]
        ]
        brands = {
            b: [r["cfp_g_per_km"] for r in own if r["brand"] == b]
            for b in {r["brand"] for r in own}
        }
        assert {r[1]: (r[2], r[7]) for r in found["Brands"]} == {
            b: (len(g), mean(g)) for b, g in brands.items()
        }
    page = site.page("years/2027/")
    assert "too few" in page
    assert "fleet" not in page
    for figure in re.findall(r'<script type="application/json">(.*?)</script>', page)[:2]:
        assert go.Figure(json.loads(figure)).data

    project.write("editions/final.yaml", f"{FINAL}lifetime: {{km: 150000}}\n")
    assert {row[0] for row in Site(project, SPRING).sheets(2027)["Change"]} == {OLD}


def test_a_year_stays_as_it_was_and_notes_what_changed(project):
    rows = [car("Winner", 90), car("Revised", 80), car("Recalled", 70), car("Retested", 60)]
    waiting = car("Waiting", 99, publish_at="2027-02-01 10:00")
    private = BEV | {"id": "private", "model": "Private", "service": "footprint"}
    project.settings(ISSUING).vehicles(*rows, waiting, private, car("Gone", 95))
    project.do("issue", "--all", now=DECEMBER)
    project.do("withdraw", "Gone", "--reason", "wrong car", now=DECEMBER)
    at_the_end = Site(project, "2026-12-31T23:59+08:00")
    assert "may change until 2026-12-31" in at_the_end.text("years/2026/")
    assert not re.search(
        "Waiting|Private|Gone", f"{at_the_end.sheets(2026)}{at_the_end.page('years/2026/')}"
    )

    rows[1], rows[3] = car("Revised", 97), car("Retested", 65, "2027-03-01")
    project.vehicles(*rows, waiting, private)
    project.do("issue", "Revised", "Retested", "--revise", "--reason", "new tests", now=SPRING)
    project.do("withdraw", "Recalled", "--reason", "wrong car", now=SPRING)
    site = Site(project, YEARS_ON)
    assert site.figures(2026) == at_the_end.figures(2026)
    for address in ("years/2026/", "best/2026/"):
        assert "as they stood on 2026-12-31" in site.text(address)
        assert re.search(r"First of 4 Winner Expired", site.text(address))
    changes = [
        (name.split()[-1], said.split(" · ")[0])
        for _, name, said in site.sheets(2026)["Later changes"]
    ]
    assert {("Waiting", "Published later"), ("Revised", "Revised"), ("Recalled", "Withdrawn")} < {
        *changes
    }
    assert [row[1] for row in site.sheets(2027)["Results"]] == ["Retested"]
    assert "en/method/2026-draft/index.html" in site.files


def test_a_year_that_comes_out_after_its_end_closes_on_that_day(project):
    project.settings(ISSUING).vehicles(*(car(f"M{n}", 70 + n) for n in range(3)))
    project.do("issue", "--all", now=SPRING)
    assert f"as they stood on {date(2027, 4, 1)}" in (
        text := Site(project, YEARS_ON).text("best/2026/")
    )
    assert "First of 3 M2" in text


def test_a_result_that_is_put_off_leaves_a_closed_year_which_says_so(project):
    project.settings(ISSUING).vehicles(car("M1", 70), car("Early", 90))
    project.do("issue", "--all", now=DECEMBER)
    project.build("--now", DECEMBER)
    project.do("postpone", "Early", "--to", YEARS_ON, now=SPRING)
    site = Site(project, SPRING)
    assert "a result has been taken off since" in site.text("years/2026/")
    assert "Early" not in f"{site.sheets(2026)}{site.page('years/2026/')}"


def test_a_closed_year_keeps_the_brand_of_a_car_whose_row_is_gone(project):
    rows = [car("M1", 70), car("M2", 90) | {"brand": "领克", "brand_en": "Lynk"}]
    project.settings(ISSUING).vehicles(*rows).do("issue", "--all", now=DECEMBER)
    before = Site(project, SPRING).text("years/2026/")
    project.vehicles(rows[0]).do("keep", "M2", now=SPRING)
    assert "Lynk" in before
    assert Site(project, SPRING).text("years/2026/") == before


def test_a_years_article_waits_for_its_time(project):
    project.vehicles(car("M1", 70))
    project.write(
        "years/2026.md", f"---\npublish_at: {SPRING}\n---\n# Our first year\n\nIt was cold."
    )
    project.write("pages/about.md", "# About\n\n[Review](../years/2026.md)")
    before = Site(project, DECEMBER)
    assert "It was cold" not in before.page("years/2026/")
    assert "../../../en/years/2026/" in Html(before.page("pages/about/")).links
    for address in ("years/2026/", "news/", ""):
        assert "It was cold" in Site(project, SPRING).text(address)
    dropped = Arrival("2027.en.md", project.write("../2027.en.md", "Next year."))
    assert likeliest_place(dropped, project.content) == "years/2027.en.md"
    project.write("years/2025.md", "Too early.")
    assert "no year in review has its name" in project.command("check").stderr


def test_every_list_parts_and_names_the_editions(project):
    shared = {"model": "M", "size_class": "B", "round": "spring"}
    rows = [
        BEV | shared | {"id": name.lower(), "trim": name, "pedal_pct": pedal, "edition": edition}
        for name, pedal, edition in (
            ("Olda", 16, ""),
            ("Newa", 20, "final"),
            ("Oldb", 24, ""),
            ("Newb", 28, "final"),
        )
    ]
    project.vehicles(*rows).write("editions/final.yaml", FINAL)
    project.write("rounds/spring.md", "# Spring")
    site = Site(project, SPRING)
    maker = next(
        name[3:-10] for name in site.files if re.fullmatch(r"en/makers/.+/index.html", name)
    )
    lists = ("", "vehicles/", "powertrains/bev/", "classes/b/", maker, "best/", "rounds/spring/")
    for address in (*lists, "vehicles/olda/"):
        page = site.page(address).split("<main")[1]
        named = re.findall(
            r'class="edition".*?method/([\w-]+)/|href="[./]*en/vehicles/(old|new)[ab]/"', page
        )
        edition, seen = None, set()
        for heading, kind in named:
            edition = heading or edition
            seen |= {(edition, kind)} if kind else set()
        assert seen == {("2026-draft", "old"), ("final", "new")}, address
    assert site.page("explore/").count('data-group="bev"') == 2
    for edition in (OLD, NEW):
        assert f"Highest total of 2 battery cars · {edition}" in site.text("rounds/spring/")
    assert f"No. 1 of 2 by total among rated battery cars · {NEW}" in site.text("vehicles/newb/")
    assert "../../../en/method/final/" in Html(site.page("vehicles/newa/")).links
    assert f"{NEW}, from" in site.text("method/final/")
    assert f"{OLD}, from" in site.text("method/")


@pytest.mark.parametrize("lifetime", [150000, 200000])
def test_footprints_over_different_lifetimes_share_no_range(project, lifetime):
    rows = [
        car(f"M{grams}", "", cfp_g_per_km=grams, curb_mass_kg=1700, edition=edition)
        for grams, edition in ((140, ""), (170, "final"), (190, "final"))
    ]
    project.vehicles(*rows).write("editions/final.yaml", f"{FINAL}lifetime: {{km: {lifetime}}}\n")
    site, differ = Site(project, SPRING), lifetime != 200000
    for address in ("", "makers/"):
        assert (f"170–190 g/km · {NEW}" if differ else "140–190 g/km") in site.text(address)
    for address in ("", "vehicles/", "powertrains/bev/"):
        assert ("compare g/km only within an edition" in site.text(address)) == differ


def test_an_issued_result_keeps_its_link_when_its_editions_file_is_gone(project):
    rows = [BEV | {"edition": "final"}, car("M1", 70)]
    path = project.settings(ISSUING).vehicles(*rows).write("editions/final.yaml", FINAL)
    project.do("issue", "--all", now=DECEMBER)
    path.unlink()
    site = Site(project.vehicles(rows[1]).keep(DECEMBER), SPRING)
    assert "no longer holds the full rules" in site.text("method/final/")
    assert NEW in site.text("explore/")
    assert NEW in site.text("years/2026/")
