from tests.support import BEV, Html, refusal, write_table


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
    assert "同类中位数 200.2 g/km" in page  # 200.15, half-up
    assert "中汽数据有限公司" in page
    assert 'class="stars"' not in page
    listed = Html(project.page("calcp/classes/a")).text
    assert listed.index("90.0") < listed.index("200.1") < listed.index("200.2")
    assert "90.0" not in Html(project.page("calcp/fuels/gasoline")).text
    assert project.data()["vehicles"] == []


def test_the_section_exists_only_with_its_content(project):
    project.vehicles(BEV).build()
    assert not (project.site / "calcp").exists()
    assert "CALCP" not in project.page("")


def test_a_repeated_model_is_an_error(project):
    write_table(project.content / "calcp" / "results.csv", [result("a", 200), result("a", 210)])
    assert "row 3" in refusal(project.command("check"))
