"""A build that skips what has not changed gives the same files as one that makes everything."""

import random
import shutil
from datetime import date, timedelta
from pathlib import Path

import pytest
from PIL import Image

from carbonpress.publishing.cache import InputHashes
from carbonpress.standards.common import ledger_book
from carbonpress.workflows import printing
from tests.issuing.stubs import TinyWorkers
from tests.support import BEV, GASOLINE, snapshot, write_table
from tests.warm import use_workers

STEEL = {"kind": "material", "part": "engine", "item": "钢铁", "unit": "kg", "data_source": "清单"}
NOTICE = "---\ntitle: 声明\n---\n第 {} 条。\n"


class House:
    """Each method changes one kind of input, to a value that follows from a number."""

    def __init__(self, project):
        self.project, self.day = project, date(2027, 1, 5)
        english = {"report_language": "both", "report_public": "yes", "description": "城市轿车"}
        self.bev = BEV | english | {"site_photo": "car.png", "photo": "car.png"}
        self.bev["battery_mass_kg"] = "0.43 t"
        self.gasoline = GASOLINE | {"rated_on": "2026-11-20", "inventory": "inventories/own.csv"}
        self.photo(0)
        self.inventory_line(0)
        self.save()

    def save(self, *first):
        self.project.vehicles(*first, self.bev, self.gasoline)

    def figure(self, number):
        self.bev["curb_mass_kg"] = 1800 + number
        self.save()

    def spelling_of_a_figure(self, _):
        self.bev["battery_mass_kg"] = "0.43吨"  # the ledger quotes the cell
        self.save()

    def row_above(self, number):
        self.save(GASOLINE | {"id": f"new-{number}", "model": f"示例 N{number}"})

    def inventory_line(self, number):
        self.project.inventory(STEEL | {"quantity": 100 + number})

    def photo(self, number):
        Image.new("RGB", (960, 600), (number, 90, 90)).save(self.project.content / "car.png")

    def maker(self, number):
        maker = {"maker": "示例汽车", "full_name": f"示例第{number}汽车有限公司"}
        write_table(self.project.content / "makers" / "makers.csv", [maker])

    def glossary(self, number):
        entry = {"中文": "城市轿车", "英文": f"City car {number}"}
        write_table(self.project.content / "glossary" / "words.csv", [entry])

    def setting(self, number):
        self.project.settings(f"telephone: 010-{number}\ncolour: '#1040{number}'")

    def notice(self, number):
        self.project.write("documents/notice.md", NOTICE.format(number))

    def style(self, number):
        styles = f'@import "carbonpress/documents/report.css"; p {{ orphans: {number} }}'
        self.project.write("templates/documents/report.css", styles)

    def approval(self, number):
        self.project.do("approve", "bev", "--as", "reviewer", "--by", f"审核{number}")

    def clock(self, number):
        self.day += timedelta(number)

    def built(self, cache):
        now = f"{self.day}T09:30+08:00"
        self.project.build("--cache", self.project.folder / cache, "--now", now, pdfs=True)
        return snapshot(self.project.site), snapshot(self.project.reports)


CHANGES = (
    *(House.figure, House.spelling_of_a_figure, House.row_above, House.inventory_line),
    *(House.photo, House.maker, House.glossary, House.setting, House.notice, House.style),
    *(House.approval, House.clock),
)


@pytest.fixture
def house(project, pdf_engine, monkeypatch):
    use_workers(monkeypatch, TinyWorkers)
    return House(project)


def test_no_change_leaves_a_stale_document(house):
    chance = random.Random(1)
    house.built("cache")
    for change in chance.sample(CHANGES, len(CHANGES)):
        change(house, chance.randrange(10, 99))
        assert house.built("cache") == house.built("empty"), change.__name__
        shutil.rmtree(house.project.folder / "empty")


def test_only_a_changed_cars_files_are_made_again(house, monkeypatch):
    house.built("cache")
    made, compose, sheets = [], printing.composed, ledger_book.styled_bytes
    monkeypatch.setattr(printing, "composed", lambda *a: made.append(a[0].path) or compose(*a))
    monkeypatch.setattr(ledger_book, "styled_bytes", lambda *a: made.append("ledger") or sheets(*a))
    house.clock(1)
    house.built("cache")
    assert made == []

    house.inventory_line(1)
    house.built("cache")
    assert made.count("ledger") == 1
    assert "gasoline.pdf" in made
    assert [name for name in made if "bev" in name] == []


def function_giving(value):
    return lambda: value


@pytest.mark.parametrize("unknown", [Path("results.csv"), iter([1]), random.Random(), print])
def test_what_can_reach_more_than_values_has_no_hash(unknown):
    assert InputHashes().of([function_giving(unknown)]) is None


def test_a_hash_tells_apart_what_equality_does_not():
    values = [1, True, 1.0, "1", (1,), [1], {1}, {1: 2, 3: 4}, {3: 4, 1: 2}, {1: 3, 2: 4}]
    hashes = map(InputHashes().of, map(function_giving, values))
    assert len(set(hashes) - {None}) == len(values)
