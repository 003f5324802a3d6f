"""The ledger as the workbook that a verifier audits and a maker plans with."""

import io
import re
import shutil
import subprocess
from datetime import datetime

import pytest
from openpyxl import load_workbook

from carbonpress.core.problems import Problems
from carbonpress.standards.registry import STANDARDS
from carbonpress.workflows.content.catalogue import read_catalogue
from tests.standards.cahi.test_annex_aa import ROW, Form
from tests.standards.cahi.test_inventory import FULL, OWN, RECYCLED, STEEL, line
from tests.standards.cahi.test_report import IN_ENGLISH, STAGED
from tests.standards.cahi.test_suppliers import car as with_suppliers_file
from tests.standards.cahi.test_suppliers import pcf
from tests.standards.green_design import cars as green
from tests.standards.tyre import tyres
from tests.support import BEV, GASOLINE, NOW, ROOT, Project, program, write_table
from tests.workflows.test_export import issue

HEADLINES = {
    "cahi": lambda own: {"碳足迹": own.g_per_km, "碳足迹得分": own.carbon.score},
    "tyre": lambda own: {"碳足迹": own.footprint, "摇篮到大门": own.gate_kgco2e},
    "green-design": lambda own: {"碳足迹": own.life.g_per_km},
}


def products_in(content):
    problems = Problems()
    results = read_catalogue(content, datetime.fromisoformat(NOW), problems).results
    assert not problems.has_errors, list(problems)
    return [(key, product) for key in HEADLINES for product in results.get(key, ())]


def workbooks(project):
    """The bytes of the one product's ledger, in each of its languages."""
    ((key, product),) = products_in(project.content)
    return [write() for write in STANDARDS[key].ledger_files(product, project.content).values()]


def opened(data, **options):
    return load_workbook(io.BytesIO(data), **options)


def row_of(book, name, nth=0):
    """The cells of a line or an input, by their headings."""
    found = []
    for sheet in book.worksheets[1:]:
        headings = [cell.value for cell in sheet[int(sheet.freeze_panes[1:]) - 1]]
        found += [
            dict(zip(headings, row, strict=True)) for row in sheet.rows if row[0].value == name
        ]
    return found[nth]


def shown(data, name, nth=0):
    cells = row_of(opened(data, data_only=True), name, nth).items()
    return {heading: cell.value for heading, cell in cells if cell.value is not None}


def numbers_in(book):
    cells = ((sheet.title, cell) for sheet in book for row in sheet.iter_rows() for cell in row)
    return {
        (title, cell.coordinate): cell.value
        for title, cell in cells
        if cell.data_type == "n" and cell.value
    }


def results_in(book):
    return {row[0]: row[1] for row in book.active.values if isinstance(row[1], int | float)}


def on_defaults(project, kg=1880):
    project.vehicles(BEV | {"curb_mass_kg": kg})


def fuel_car(project, kg=1500):
    project.vehicles(GASOLINE | {"curb_mass_kg": kg})


def in_full(project, pct=25):
    aluminium = FULL[1] | {"recycled_pct": pct}
    project.vehicles(BEV | project.inventory(STEEL, aluminium, *FULL[2:]))


def with_recycled_steel(project, pct=0):
    steel = STEEL | (RECYCLED | {"recycled_pct": pct} if pct else {})
    project.vehicles(BEV | project.inventory(steel, *FULL[1:]))


def in_part(project, kg=0.5):
    """What is not listed is counted by the default shares, so it shrinks as a line grows."""
    magnet = line("material", "钕铁硼", kg, part="motor", factor=30, **OWN)
    project.vehicles(
        BEV | project.inventory(magnet, *[STEEL | {"part": "motor", "quantity": 0.5}] * 120)
    )


def by_workbook(project, made=50000):
    form = Form(project).put("AA.2", "产品产出", "整车", 数量=made)
    form.put("AA.2", "能源输入", "电力", 数量=20000, 单位="MWh")
    form.put("AA.5", "钢", 质量=760, 分配系数=0.5)
    form.fill("AA.6", "资源化", 碳足迹因子=-1, 数据来源="因子库")
    project.vehicles(ROW)


def tyre(project, mm=632):
    rubber = tyres.RUBBER | RECYCLED | {"factor": 2.345}  # the standard rounds it to 2.35
    gas = tyres.POWER | tyres.OWN | {"item": "天然气", "unit": "m³", "quantity": 1, "factor": 0.07}
    tyres.table(
        project, tyres.listed(project, rubber, tyres.POWER, gas) | {"outer_diameter_mm": mm}
    )


def green_car(project, kg=350):
    inventory = [*green.MATERIALS, green.PACK | {"quantity": kg}, green.MAKING, green.PLANT]
    green.table(project, green.car(project, inventory=inventory))


# The content, then the row that is changed in its workbook, and the new figures by their columns.
CHANGES = [
    (on_defaults, "整备质量", {"数值": 2100}),
    (fuel_car, "整备质量", {"数值": 1050}),  # under the scoring lines' slope
    (in_full, "铝合金（再生）", {"× 占比（%）": 60}),
    (with_recycled_steel, "钢铁", {"测算：再生比例（%）": 40, "测算：再生材料因子": 2}),
    (in_part, "钕铁硼", {"原始数值": 40}),
    (by_workbook, "产量", {"数值": 20000}),
    (tyre, "外直径", {"数值": 640}),
    (green_car, "电芯", {"原始数值": 352}),
]


def test_libreoffice_gets_our_figures_with_and_without_a_change(tmp_path):
    soffice, expected = program("soffice"), {}
    for write, name, figures in CHANGES:
        project = Project(tmp_path / write.__name__)
        write(project)
        (data,) = workbooks(project)
        book = opened(data)  # openpyxl saves no results, so all must be worked out
        book.save(path := tmp_path / f"{write.__name__}.xlsx")
        expected[path] = opened(data, data_only=True), None

        for heading, figure in figures.items():
            cell = row_of(book, name)[heading]
            assert cell.data_type == "n"
            cell.value = figure
        book.save(path := path.with_stem(f"{path.stem}-changed"))
        write(project, next(iter(figures.values())))
        ((key, product),) = products_in(project.content)
        expected[path] = (
            opened(*workbooks(project), data_only=True),
            HEADLINES[key](product.assessment),
        )

    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "out"]
    subprocess.run([*command, *expected], check=True, capture_output=True, timeout=300)

    for path, (ours, headlines) in expected.items():
        theirs = load_workbook(tmp_path / "out" / path.name, data_only=True)
        if headlines is None:
            assert numbers_in(theirs) == pytest.approx(numbers_in(ours), rel=1e-11), path.name
            continue
        results = results_in(theirs)
        assert results == pytest.approx(results_in(ours), rel=1e-11), path.name
        assert {k: results[k] for k in headlines} == pytest.approx(
            {k: float(value) for k, value in headlines.items()}
        )
        assert any(row[3] for row in theirs.active.values if isinstance(row[3], int | float))


def test_a_line_shows_its_figure_as_typed_with_its_cell_and_its_allocation(project):
    by_workbook(project)
    (data,) = workbooks(project)
    steel, power = shown(data, "钢", -1), shown(data, "电力")
    assert (steel["原始数值"], steel["× 分配系数"], steel["活动数据"]) == (760, 0.5, 380)
    assert (steel["文件"], steel["工作表"]) == ("aa.xlsx", "AA.5")
    typed = load_workbook(project.content / "aa.xlsx")["AA.5"]
    assert [typed[cell].value for cell in steel["单元格"].split(", ")] == [760, 0.5]
    assert (power["原始数值"], power["原始单位"], power["÷ 产量（辆）"]) == (20000, "MWh", 50000)
    assert (power["活动数据"], power["单位"]) == (400, "kWh")
    assert shown(data, "钢：碳足迹因子")["工作表"] == "AA.6"


def test_a_cell_that_is_not_the_figure_itself_is_quoted(project):
    project.vehicles(with_suppliers_file(project, pcf()) | {"curb_mass_kg": "1.88 t"})
    (data,) = workbooks(project)
    assert shown(data, "整备质量") == {
        "参数": "整备质量",
        "数值": 1880,
        "单位": "kg",
        "单元格原文": "1.88 t",
        "文件": "vehicles/results.csv",
        "单元格": "E2",
    }
    factor = shown(data, "电池包：碳足迹因子")
    assert (factor["数值"], factor["单元格原文"]) == (4000, "suppliers/pack.json")


def test_a_publishers_factor_and_a_named_tyre_point_to_their_own_cells(project):
    factor = {"item": "石墨", "factor": 5000, "factor_unit": "kgCO2e/t", "factor_source": "数据库"}
    write_table(project.content / "factors" / "own.csv", [factor])
    tyres.table(project, tyres.TYRE)
    graphite = line("material", "石墨", 10, part="motor")
    project.vehicles(BEV | {"tyre_kgco2e": "", "tyre": "t1"} | project.inventory(graphite))
    (_, car), _ = products_in(project.content)
    (workbook,) = STANDARDS["cahi"].ledger_files(car, project.content).values()
    published, tyre = (shown(workbook(), name) for name in ("石墨：碳足迹因子", "每条轮胎的碳足迹"))
    assert list(published.values())[1:] == [5000, "kgCO2e/t", "factors/own.csv", "B2", "数据库"]
    assert shown(workbook(), "石墨")["排放量（kgCO₂e）"] == 50
    assert (tyre["数值"], tyre["单元格原文"]) == (30, "t1")


def test_a_figure_that_an_own_edition_changes_is_not_credited_to_the_standard(project):
    project.write("editions/own.yaml", "extends: 2026-draft\nlifetime: {km: 150000}")
    project.vehicles(BEV | {"edition": "own"})
    (data,) = workbooks(project)
    assert shown(data, "寿命里程")["来源"] == "发布机构自定版本中的数值"
    assert shown(data, "钢：使用系数")["来源"] == "表 AB.3"


def test_a_stage_that_was_given_as_a_total_is_an_input(project):
    project.vehicles(STAGED | {"curb_mass_kg": 1880})
    (data,) = workbooks(project)
    assert row_of(opened(data), "使用阶段合计")["数值"].value == 18000
    assert results_in(opened(data, data_only=True))["碳足迹"] == 167
    assert "未提供，未计入：分销运输" in [row[0] for row in opened(data).active.values]


def test_a_footprint_alone_has_no_score(project):
    project.vehicles(BEV | {"service": "footprint"})
    assert list(results_in(opened(*workbooks(project), data_only=True)))[-1] == "碳足迹"


def test_no_formula_is_too_long_for_excel(project):
    project.vehicles(BEV | project.inventory(*[STEEL | {"part": "motor", "quantity": 0.1}] * 700))
    cells = (cell for row in opened(*workbooks(project))["参数"].values for cell in row)
    assert 1000 < max(len(str(cell)) for cell in cells) < 8192


def test_a_users_text_is_never_a_formula(project):
    texts = {"item": "=1+1", "data_source": "{=A1}", "supplier": "@SUM(A1)"}
    own = line("material", quantity=2, part="motor", factor=1, factor_source="=B2") | texts
    project.vehicles(BEV | {"model": "=2+2"} | project.inventory(own))
    cells = (
        cell for sheet in opened(*workbooks(project)) for row in sheet.iter_rows() for cell in row
    )
    typed = {*texts.values(), "=B2", "=2+2"}
    assert {cell.value for cell in cells if cell.value in typed and cell.data_type == "s"} == typed


def test_the_same_content_gives_the_same_bytes_in_any_folder(project, tmp_path):
    in_full(project)
    elsewhere = Project(tmp_path / "elsewhere")
    shutil.copytree(project.content, elsewhere.content, dirs_exist_ok=True)
    assert workbooks(project) == workbooks(elsewhere)


def test_the_sample_stores_its_results_and_shows_no_internal_code():
    products = [pair for pair in products_in(ROOT / "content") if pair[1].assessment.ledger]
    assert {key for key, _ in products} == set(HEADLINES)
    for key, product in products[::-3]:
        data, *_ = (
            write() for write in STANDARDS[key].ledger_files(product, ROOT / "content").values()
        )
        book = opened(data, data_only=True)
        names = [row[0] for sheet in book for row in sheet.values if row[0]]
        assert [name for name in names if re.fullmatch("[a-z0-9_.]+", name)] == []
        stages = [float(stage.kgco2e) for stage in product.assessment.ledger.stages.values()]
        assert list(results_in(book).values())[: len(stages)] == stages


def test_the_english_is_in_words_and_a_preview_says_so(project):
    project.write("glossary/own.csv", "zh,en\n清单,Bill\n")
    write_table(project.content / "清单.csv", [STEEL | {"quantity": 1450, "data_source": "清单"}])
    project.vehicles(BEV | IN_ENGLISH | {"inventory": "清单.csv"})
    ((_, car),) = products_in(project.content)
    files = STANDARDS["cahi"].ledger_files(car, project.content, preview=True)
    chinese, english = (opened(write()) for write in files.values())
    assert english.sheetnames == ["PREVIEW, not issued", "Ledger", "Inputs"]
    names = [row[0] for row in english["Ledger"].values]
    assert names[:4] == ["Carbon footprint", "Carbon score", "Item", "Materials and parts"]
    steel = {heading: cell.value for heading, cell in row_of(english, "Steel").items()}
    assert (steel["Source of the quantity"], steel["File"]) == ("Bill", "清单.csv")
    assert ("Report number", car.report_no) in [row[:2] for row in english.active.values]
    assert "尚未签发" in chinese["预览 未签发"]["A2"].value


def test_an_issued_ledger_has_its_running_number_and_is_no_preview(project, monkeypatch):
    issue(project.settings("report_no: R-{seq}").vehicles(BEV), monkeypatch, "bev")
    (path,) = project.archive.rglob("*.ledger.xlsx")
    about = {row[0]: row[1] for row in load_workbook(path)["结果"].values}
    assert int(about["报告编号"].removeprefix("R-")) == 1
    assert "尚未签发" not in str(about)
