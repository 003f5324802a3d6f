"""The search index and the matching, run in Node."""

import csv
import json
import re
import subprocess
from itertools import product

import pytest
from pypinyin import lazy_pinyin

from carbonpress.portal.site import search_index
from carbonpress.publishing.pages import Addresses, Findable
from tests.support import BASE_URL, ROOT, program

SCRIPTS = ROOT / "templates/assets/scripts"
SEARCH = """
import { readFileSync } from "node:fs";
const [index, queries] = JSON.parse(readFileSync(0));
const entries = entriesOf(index);
const places = (some) => some.slice(0, 20).map((result) => index.results.indexOf(result));
console.log(JSON.stringify(queries.map((query) => search(entries, query))
    .map((answer) => ({ ...answer, found: places(answer.found), meant: places(answer.meant) }))));
"""


def searched(cars, queries):
    index = json.loads(search_index(cars, Addresses(BASE_URL, True)))
    source = (SCRIPTS / "matching.js").read_text("utf-8") + SEARCH
    command = [program("node"), "--input-type=module", "--eval", source]
    given = json.dumps([index, list(queries)]).encode()
    answers = json.loads(subprocess.check_output(command, input=given, timeout=60))
    for answer, member in product(answers, ("found", "meant")):
        answer[member] = [cars[place] for place in answer[member]]
    return dict(zip(queries, answers, strict=True))


def car(maker, model, trim="", also=(), **more):
    name = f"{model} {trim}".strip()
    return Findable("", name, maker, "", "", "a/", models=[model, *also], trims=[trim], **more)


CARS = [
    car("理想汽车", "L6", "Max", codes=["LXA6490", "C-AHI-2026-0007"], english=("", "Li Auto")),
    car("理想汽车", "L8", "7座 Ultra"),
    car("赛力斯", "问界M7", "8座版"),
    *(car("小鹏汽车", *name) for name in [("G9", "650"), ("P7i",), ("P7+",), ("G6", "755 Max")]),
    car("小鹏汽车", "P7", "新", year="2026款"),
    car("小鹏汽车", "P7", "老", year="2025"),
    car("比亚迪汽车", "海豹06"),
    car("比亚迪汽车", "海豹", "EV 冠军版", ["Seal"], codes=["BYD7009BEV"]),
    car("比亚迪汽车", "秦L", "DM-i"),
    car("比亚迪汽车", "唐", "领航版"),
    car("比亚迪汽车", "汉"),
    car("比亚迪汽车", "汉"),
    car("华晨宝马", "3系", "325Li", english=("3 Series", "BMW Brilliance")),
    car("华晨宝马", "iX3", english=("iX3", "BMW Brilliance")),
    car("蔚来", "ES6", english=("ES6", "NIO")),
    car("吉利控股", "08", brands=("领克", "Lynk & Co")),
    car("吉利集团有限公司", "帝豪"),
    car("特斯拉", "Model 3", "Standard", english=("", "Tesla")),
    car("绿野", "E1", codes=["K-7", "LY-BEV"]),
    car("一汽丰田汽车销售有限公司", "卡罗拉", is_reference=True),
    car("上汽通用", "威朗", is_reference=True),
    car("上海蔚来汽车有限公司", "蔚来ES6", is_reference=True),
    car("一汽轿车", "红旗E-HS3", is_reference=True),
]
SEAL = "海豹 EV 冠军版"


def test_enter_opens_the_car_that_is_named():
    opened = {
        SEAL: "海豹|haibao|海bao|bydhb|比亚迪海豹|海豹冠军版|hai'bao|ＳＥＡＬ|BYD7009BEV|冠军 海豹",
        "海豹06": "海豹06|hb06|比亚迪汽车 海豹 06",
        "L6 Max": "理想L6|lxl6|Li Auto L6|L6 理想|理想汽车L6 max|c-ahi-2026-0007|CAHI 2026 0007",
        "G6 755 Max": "小鹏G6|xpg6|G6",
        "P7+": "小鹏P7+|p7＋|P7 plus|xpp7plus",
        "P7 老": "P7 2025款|p72025款|25款P7|P7 · 2025 款|2025 P7",
        "秦L DM-i": "biyadiqinl|秦L dmi",
        "ES6": "wles6|NIO ES6|蔚来汽车ES6|蔚来ES6车型",
        "08": "领克08|lynk&co 08|lk08|吉利08",
        "Model 3 Standard": "Tesla Model 3|tslmodel3",
        "E1": "Lüye E1|luye e1|lvye e1|LY-BEV",
        "卡罗拉": "丰田卡罗拉|kll",
    }
    expected = {query: [name] for name, some in opened.items() for query in some.split("|")}
    answers = searched(CARS, expected)
    assert {query: [c.name for c in a["meant"]] for query, a in answers.items()} == expected
    assert all(answer["found"][0] is answer["meant"][0] for answer in answers.values())


def test_a_query_that_names_no_one_car_lists_the_best_first():
    expected = {
        "小鹏P7": ["P7 新", "P7 老", "P7i", "P7+"],
        "比亚迪汉": ["汉", "汉"],
        "宝马325Li": ["3系 325Li"],
        "ev 冠军": [SEAL],
        "7009": [SEAL],
        "K7": ["E1"],
        "NIO": ["ES6"],
        "Lüye": ["E1"],
        "领克": ["08"],
        "wl": ["ES6", "威朗", "蔚来ES6"],
        "理想L": ["L6 Max", "L8 7座 Ultra"],
        "特斯拉M3": ["Model 3 Standard"],
        "红旗HS3": ["红旗E-HS3"],
        "帝豪GS": ["帝豪"],
        "帝豪新能源": ["帝豪"],
        "P7 老 2026款": ["P7 老"],
    }
    answers = searched(CARS, expected)
    assert {query: [c.name for c in a["found"]] for query, a in answers.items()} == expected
    assert [q for q, a in answers.items() if len(a["meant"]) == 1 or "isUnknown" in a] == []


def test_a_part_of_a_longer_models_name_is_not_called_found():
    cars = [*CARS, car("小米汽车", "SU7 Ultra"), car("蔚来", "ET5T"), car("比亚迪汽车", "元PLUS")]
    inexact = {"小米SU7": "SU7 Ultra", "su7": "SU7 Ultra", "蔚来ET5": "ET5T"}
    exact = ["小米", "蔚来", "红旗E-HS3", "SU7 Ultra", "ET5T", "P7", "海豹", "元plus", "宝马325Li"]
    for query, answer in searched(cars, [*inexact, *exact]).items():
        assert bool(answer.get("isInexact")) == (query in inexact), query
        if query in inexact:
            assert ([c.name for c in answer["found"]], answer["meant"]) == ([inexact[query]], [])


def test_an_unrated_car_gets_its_makers_cars_and_opens_none():
    offered = {
        "理想汽车": "理想L7|lixiangl7|lxl7|Li Auto L7|理想 L9 Max",
        "赛力斯": "问界M8",
        "华晨宝马": "BMW X3|宝马5系",
        "小鹏汽车": "小鹏X9|小鹏G7",
        "比亚迪汽车": "海豹07|比亚迪海狮|biyadihaishi|唐L|秦Pro",
        "特斯拉": "Tesla Model S|Model Y",
        "吉利控股": "领克8|领克09",
    }
    expected = {query: maker for maker, some in offered.items() for query in some.split("|")}
    for query, answer in searched(CARS, expected).items():
        assert (answer.get("isUnknown"), answer["meant"], answer.get("dropped")) == (True, [], None)
        own = [car for car in CARS if car.maker == expected[query]]
        assert sorted(map(id, answer["found"])) == sorted(map(id, own)), query


def test_one_extra_word_is_left_out_and_nonsense_finds_nothing():
    expected = {"ES6 review": "review", "review ES6": "review", "海豹怎么样": "怎么样"}
    answers = searched(CARS, [*expected, "zzzz", "(", "", "a" * 500])
    for query, answer in answers.items():
        assert (answer.get("dropped"), answer["meant"]) == (expected.get(query), []), query
        assert bool(answer["found"]) == (query in expected), query


def test_editions_are_named_only_where_there_are_several():
    def editions(*names):
        cars = [car("蔚来", "ES6", edition=(name, name)) for name in names]
        index = json.loads(search_index(cars, Addresses(BASE_URL, True)))
        return [result.get("edition") for result in index["results"]]

    assert editions("2026", "2026") == [None, None]
    assert editions("2026", "2027") == ["2026", "2027"]


@pytest.fixture(scope="module")
def real_cars():
    with (ROOT / "content/calcp/published-2021.csv").open(encoding="utf-8-sig") as file:
        names = [(row["企业名称"], row["车型"]) for row in csv.DictReader(file)]
    assert len(names) == 561
    letters = str.maketrans("0123456789", "kqvxzjfwyp")
    makers = dict.fromkeys(maker for maker, _ in names)
    english = {maker: f"Ux{n:02}a Motors".translate(letters) for n, maker in enumerate(makers)}
    return [Findable("", m, k, "", "", "a/", english=(m, english[k])) for k, m in names]


def ways_to_type(name):
    """By characters, pinyin and initials."""
    pieces = re.findall(r"([\u3400-\u9fff]+)|([^\u3400-\u9fff]+)", name)
    pinyin = [lazy_pinyin(han) if han else other for han, other in pieces]
    initials = ["".join(s[0] for s in p) if isinstance(p, list) else p for p in pinyin]
    return name, "".join("".join(piece) for piece in pinyin), "".join(initials)


def ways_to_type_maker(car):
    return (*ways_to_type(car.maker.split("汽车")[0]), car.english[1].split()[0])


def test_every_real_model_comes_first_by_each_way_of_typing_it(real_cars):
    wanted = {}
    for number, car in enumerate(real_cars):
        pairs = product(ways_to_type_maker(car), enumerate(ways_to_type(car.name)))
        for maker, (way, name) in pairs:
            wanted[maker + " " * (number % 2) + name] = (car, maker, way)
        wanted[f"{car.maker} {car.name}"] = (car, ways_to_type_maker(car)[0], 0)
    for query, answer in searched(real_cars, wanted).items():
        car, maker, way = wanted[query]
        # Two models may be typed alike, as 探岳 and 探影 are by their initials.
        assert car in answer["meant"] or len(query) < 4, query
        for first in (answer["found"][0], *answer["meant"]):
            assert ways_to_type(first.name)[way].lower() == ways_to_type(car.name)[way].lower(), (
                query
            )
            assert first.maker == car.maker or any(maker in w for w in ways_to_type(first.maker))


def test_no_real_name_with_a_changed_number_opens_another_car(real_cars):
    changed = {}
    for car in real_cars:
        for number in re.finditer(r"\d+", car.name):
            others = {str(int(number[0]) + 1), number[0] + "0", number[0][:-1] or "9"} - {number[0]}
            for other in sorted(others):
                name = car.name[: number.start()] + other + car.name[number.end() :]
                makers = ("", *ways_to_type_maker(car)[:3])
                for maker, typed in zip(makers, (name, *ways_to_type(name)), strict=True):
                    changed[maker + typed] = name
    assert len(changed) > 2000
    for query, answer in searched(real_cars, changed).items():
        for opened in answer["meant"]:  # the changed name may be another real car's
            assert opened.name.lower() == changed[query].lower(), query
