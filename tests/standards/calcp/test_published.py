import re
from operator import itemgetter

from carbonpress.core.problems import Problems
from carbonpress.intake.tables import read_folder
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.forms import PublishedResult
from carbonpress.standards.calcp.views.pages import maker_address, top_lists
from tests.support import BEV, ROOT, Html, refusal, squeezed, write_table


def result(model, g_per_km, **more):
    row = {"企业名称": "示例企业", "车型": model, "燃料种类": "汽油", "车型级别": "A"}
    return row | {"单位行驶里程碳排放(gCO2e/km)": g_per_km} | more


def test_each_result_has_a_credited_page_ranked_among_its_peers(project):
    rows = [result("001", "200.1"), result("b", "200.2"), result("c", "90.0", 燃料种类="纯电动")]
    write_table(project.content / "calcp" / "results.csv", rows)
    project.build()
    first, second, _ = project.data("calcp")["models"]
    assert (first["model"], first["powertrain"], first["g_per_km"]) == ("001", "gasoline", 200.1)
    page = project.page(second["url"])
    assert "2 款车型中，从低到高排第 2" in page
    assert "同类中位数 200.2 g/km" in Html(page).text  # 200.15, half-up
    assert "中汽数据有限公司" in page
    assert 'class="stars"' not in page
    listed = Html(project.page("calcp/classes/a")).text
    assert listed.index("90.0") < listed.index("200.1") < listed.index("200.2")
    assert "90.0" not in Html(project.page("calcp/fuels/gasoline")).text
    assert project.data()["vehicles"] == []


def test_a_class_is_ranked_whole_and_by_fuel_and_ties_share_a_place(project):
    petrol = [result("a", 200), result("b", 200), result("c", 210)]
    others = [result("e", 90, 燃料种类="纯电动"), result("f", 100, 车型级别="B")]
    write_table(project.content / "calcp" / "results.csv", petrol + others)
    project.build()

    def places(address):
        return re.findall(r"名次(\d+)", squeezed(Html(project.page(address)).text))

    assert places("calcp/classes/a") == ["1", "2", "2", "4"]
    assert places("calcp/classes/a/gasoline") == ["1", "1", "3"]
    assert "../../../calcp/classes/a/bev/" in Html(project.page("calcp/classes/a")).links
    assert not (project.site / "calcp/classes/b/bev").exists()


def test_the_section_exists_only_with_its_content(project):
    project.vehicles(BEV).build()
    assert not (project.site / "calcp").exists()
    assert "CALCP" not in project.page("")


def test_a_repeated_model_is_an_error(project):
    write_table(project.content / "calcp" / "results.csv", [result("a", 200), result("a", 210)])
    assert "row 3" in refusal(project.command("check"))


def test_top_lists_spreads_and_ranges(project):
    suvs = [result(f"s{n}", 200 + n, 车型类别="SUV") for n in range(1, 12)]
    mpv = result("m", 201, 车型类别="MPV", 企业名称="乙")
    too_few = [result(f"c{n}", 150 + n, 车型类别="轿车", 燃料种类="纯电动") for n in range(3)]
    write_table(project.content / "calcp" / "results.csv", [*suvs, mpv, *too_few])
    project.build()
    top, classes, makers = (
        squeezed(Html(project.page(f"calcp/{name}")).text) for name in ("top", "classes", "makers")
    )
    assert "12款中最低的10款" in top
    assert all(entry in top for entry in ("1m201", "1s1201", "3s2202", "10s9209"))
    assert "s10" not in top
    assert "c0" not in top
    assert "全部15款150.0–211.0204.0纯电动3款150.0–152.0151.0汽油12款201.0–211.0205.5" in classes
    assert "乙1款201.0示例企业14款150.0–211.0204.5" in makers
    own = Html(project.page(maker_address("乙"))).text
    assert ("201" in own, "s1" in own, "按燃料" in own) == (True, False, False)
    assert "这不是企业平均碳排放" in makers
    assert not (project.site / "calcp" / "enterprises").exists()


def test_the_samples_top_lists_are_the_reports():
    results = read_folder(PublishedResult, ROOT / "content" / "calcp", Problems())
    results.sort(key=lambda model: model.g_per_km)
    kind_of = itemgetter("size_class", "powertrain", "body")
    lists = {
        kind_of(top): [float(model.g_per_km) for model in top["lowest"]]
        for top in top_lists(results, EDITIONS.load())
    }
    assert len(results) == 561
    # Its figures 23, 31 and 38.
    assert lists["A00", "bev", "saloon"][:5] == [89.4, 106.0, 106.7, 107.7, 108.4]
    assert lists["A", "hev", "suv"] == [203.7, 206.2, 208.0, 209.3, 213.1, 225.9, 240.7]
    assert lists["B", "hev", "saloon"] == [181.2, 188.0, 188.2, 189.8]
