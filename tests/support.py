"""Small projects, and the command run on them."""

import csv
import json
import os
import re
import shutil
import time
from html.parser import HTMLParser
from pathlib import Path

import pypdfium2
import pytest
from typer.testing import CliRunner

from carbonpress.cli.commands import app

ROOT = Path(__file__).parents[1]
NOW = "2027-01-05T09:30+08:00"
BASE_URL = "https://example.org/ratings/"

BEV = {
    "id": "bev",
    "maker": "示例汽车",
    "model": "示例 E1",
    "powertrain": "bev",
    "curb_mass_kg": 1880,
    "rated_on": "2026-11-20",
    "battery_chemistry": "lfp",
    "battery_kwh": 60,
    "battery_mass_kg": 430,
    "electricity_kwh_per_100km": 13.5,
    "road_km": 1200,
    "tyre_kgco2e": 35,
    "starter_battery_kgco2e": 40,
    "range_declared_km": 550,
    "range_highway_km": 341,
    "range_ambient_km": 498,
    "range_cold_km": 301,
    "warmup_min": 17,
    "pedal_pct": 24.5,
    "brake_temp_c": 41.2,
}
GASOLINE = {
    "id": "gasoline",
    "maker": "示例汽车",
    "model": "示例 G1",
    "powertrain": "gasoline",
    "curb_mass_kg": 1420,
    "fuel_l_per_100km": 8.9,
    "road_km": 800,
    "tyre_kgco2e": 35,
    "starter_battery_kgco2e": 40,
    "pedal_pct": 27,
    "brake_temp_c": 138,
}
BARE = {"maker": "示例汽车", "model": "示例 T1", "powertrain": "bev"}
TOTAL_ONLY = BARE | {"id": "total", "total_score": 70}


def unavailable(reason):
    """On a user's machine a missing outside program skips the test; in CI it fails it."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def chromium():
    """The shell is the same engine without the browser's own windows, which are slow to open."""
    names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, (os.environ.get("CHROMIUM", ""), *names))), None)
    return path or unavailable("Chromium is not installed; put it on PATH, or name it in $CHROMIUM")


def program(name):
    """On PATH, or named in the variable of the same name in capitals."""
    path = shutil.which(os.environ.get(name.upper(), name))
    return path or unavailable(f"{name} is not installed; put it on PATH, or in ${name.upper()}")


def node_module(path):
    found = ROOT / "node_modules" / path
    return found if found.exists() else unavailable(f"{path} needs npm; install it, and rerun")


def run(*arguments):
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False)


def write_table(path, rows, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def scored(table):
    result = run("score", table, "--json", "--now", NOW)
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)["vehicles"]


def refusal(result):
    assert result.exit_code == 1, result.output
    assert result.stdout == ""
    return result.stderr


def confirming(said):
    """The cell that confirms each figure that these errors doubt."""
    return {"confirmed": "; ".join(re.findall(r"add `(.*?)` to the column confirmed", said))}


class Project:
    def __init__(self, folder):
        self.folder = folder
        self.content, self.site, self.reports = (folder / n for n in ("content", "site", "reports"))
        self.archive = folder / "archive"
        self.table = self.content / "vehicles" / "results.csv"
        self.settings()

    def write(self, name, text):
        path = self.content / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def settings(self, more=""):
        self.write("site.yaml", f"publisher: 示例检测中心\nbase_url: {BASE_URL}\n{more}")
        return self

    def vehicles(self, *rows):
        write_table(self.table, rows)
        return self

    def inventory(self, *lines):
        write_table(self.content / "inventories" / "own.csv", lines)
        return {"inventory": "inventories/own.csv"}

    def command(self, *arguments):
        return run(*arguments, "--content", self.content, "--now", NOW)

    def act(self, *arguments, now=NOW):
        """Run a command that reads or writes the register."""
        cache = ("--cache", self.folder / "cache") if arguments[0] in ("issue", "pack") else ()
        folders = ("--content", self.content, "--archive", self.archive, *cache)
        return run(*arguments, *folders, "--now", now)

    def do(self, *arguments, now=NOW):
        result = self.act(*arguments, now=now)
        assert result.exit_code == 0, result.output
        return result

    def keep(self, now=NOW):
        self.do("keep", "--all", now=now)
        return self

    def score(self, row):
        """The result, and the warnings."""
        result = self.vehicles(row).command("score", self.table, "--json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)["vehicles"][0], result.stderr

    def refuse(self, *rows):
        return refusal(self.vehicles(*rows).command("score", self.table))

    def try_build(self, *options, pdfs=False):
        folders = ("--content", self.content, "--out", self.site, "--reports", self.reports)
        usual = (
            *folders,
            "--archive",
            self.archive,
            "--cache",
            self.folder / "cache",
            *("--jobs", 1),  # tests already run on every core, and a worker is slow to start
            "--now",
            NOW,
        )
        return run("build", *usual, *(() if pdfs else ("--no-pdf",)), *options)

    def build(self, *options, pdfs=False):
        result = self.try_build(*options, pdfs=pdfs)
        assert result.exit_code == 0, result.stderr
        return result

    def page(self, address):
        return (self.site / address / "index.html").read_text(encoding="utf-8")

    def data(self, name="ratings"):
        return json.loads((self.site / "data" / f"{name}.json").read_text(encoding="utf-8"))


def snapshot(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def squeezed(text):
    return re.sub(r"\s+", "", text)


def pdf_pages(path):
    """Each page's text, without white space."""
    with pypdfium2.PdfDocument(path) as document:
        return [squeezed(page.get_textpage().get_text_range()) for page in document]


def pdf_text(path):
    return "".join(pdf_pages(path))


class Html(HTMLParser):
    """A page's visible text, and its tags with their attributes."""

    def __init__(self, source):
        super().__init__()
        self.text, self.tags = "", []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.cdata_elem != "script":
            self.text += data

    @property
    def links(self):
        return [found[name] for _, found in self.tags for name in ("href", "src") if name in found]


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.01)
    return found
