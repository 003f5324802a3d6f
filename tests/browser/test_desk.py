"""A whole season at the desk gives the very files that the same season by commands gives."""

import io
import zipfile
from datetime import datetime

import pytest
from openpyxl import load_workbook
from PIL import Image
from playwright.sync_api import expect

from carbonpress.desk.app import opened
from carbonpress.desk.state import Desk
from carbonpress.intake.columns import schema_of
from carbonpress.standards.cahi.forms import VehicleRow
from tests.browser.test_pages import check_page
from tests.support import BASE_URL, BEV, NOW, TOTAL_ONLY, pdf_text, run, snapshot

RELEASE, PUT_OFF, LATER = "2027-03-15 10:00", "2027-03-20 10:00", "2027-04-01T09:00+08:00"
ROUND = "---\ntitle: 春季结果\npublish_at: 2027-03-15T10:00\n---\n两款车型。"
ROWS = [
    BEV | {"round": "spring", "site_photo": "images/e1.png"},
    TOTAL_ONLY | {"maker": "另一汽车", "rated_on": "2026-11-20", "round": "spring"},
]
SETTINGS = (
    f"publisher: 示例检测中心\nbase_url: {BASE_URL}\npublish: issued-only\n"
    "require_approval: 'yes'\nlogo: images/logo.png\nseal: images/seal.png\n"
)
SIGNERS = {"maker": "企业代表", "reviewer": "审核员甲", "approver": "批准人乙"}
CACHED = ("build", "pack", "issue")


class Staff:
    """Works the desk by what its pages say. Each kind of page gets axe-core once."""

    def __init__(self, page):
        self.page, self.checked = page, set()

    def arrive(self, heading):
        expect(self.page.locator("h1")).to_contain_text(heading, timeout=120_000)
        self.page.wait_for_load_state()
        kind = heading, self.page.locator("table, textarea").count()
        if kind not in self.checked:
            check_page(self.page, self.page.viewport_size["width"], schemes=self.next_scheme())
            self.checked.add(kind)

    def next_scheme(self):
        return ["dark" if len(self.checked) % 2 else "light"]

    def go(self, name, heading=None):
        self.page.get_by_role("link", name=name).first.click()
        self.arrive(heading or name)

    def press(self, name, heading):
        self.page.get_by_role("button", name=name).first.click()
        self.arrive(heading)

    def download(self, name):
        with self.page.expect_download() as started:
            self.page.get_by_role("link", name=name).first.click()
        return started.value.path().read_bytes()

    def drop(self, *paths):
        self.go("文件")
        self.page.get_by_label("把文件拖到这里").set_input_files(paths)
        self.arrive("接收前请核对")

    def tick(self, *ids):
        self.go("看板")
        for each in ids:
            self.page.get_by_label(each, exact=True).check()

    def sign(self, role, *ids):
        self.tick(*ids)
        self.press("记录确认或审批", "记录确认或审批")
        self.page.check(f"[name=role][value={role}]")
        self.page.get_by_label("姓名").fill(SIGNERS[role])
        self.press("记录", "记录确认或审批 · 已完成")

    def open(self, name):
        self.go("看板")
        self.go(name)

    def build(self):
        self.go("发布")
        self.press("生成网站", "生成网站 · 已完成")
        return unzipped(self.download("下载网站"))

    def sees(self, words):
        expect(self.page.locator("main")).to_contain_text(words)


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as source:
        return {e.filename: source.read(e) for e in source.infolist() if not e.is_dir()}


def filled(form, rows, path):
    """Fill a workbook in, as its author would in Excel."""
    book = load_workbook(io.BytesIO(form))
    sheet, schema = book.worksheets[0], schema_of(VehicleRow)
    header = next(row for row in sheet.iter_rows() if any(e.value == "车型" for e in row))
    for heading in (each for each in header if each.value):
        for number, row in enumerate(rows, start=heading.row + 1):
            sheet.cell(number, heading.column).value = row.get(schema.field_for(heading.value))
    book.save(path)
    return path


def at_the_desk(staff, desk, files):
    page, got = staff.page, {}
    staff.arrive("建立您的项目")
    page.get_by_label("发布机构名称").fill("示例检测中心")
    page.get_by_label("网站地址").fill(BASE_URL)
    for label in ("标志", "印章"):
        page.get_by_label(label).first.set_input_files(files / "e1.png")
    staff.press("保存", "保存设置 · 已完成")
    staff.go("看板")
    form = staff.download("下载空白结果表")
    staff.go("文件")
    page.get_by_label("批次名称").fill("spring")
    staff.press("撰写", "发布批次 spring")
    page.get_by_label("标题", exact=True).fill("春季结果")
    page.get_by_label("发布时间").fill(RELEASE.replace(" ", "T"))
    page.get_by_label("正文").fill("两款车型。")
    staff.press("检查", "接收前请核对")
    staff.press("接收", "接收 · 已完成")

    faulty = [ROWS[0] | {"curb_mass_kg": "1880/1950"}, ROWS[1]]
    staff.drop(filled(form, faulty, files / "结果.xlsx"), files / "e1.png")
    expect(page.locator("mark.void")).to_have_text("1880/1950")
    returned = filled(staff.download("下载标注副本"), ROWS, files / "结果.xlsx.marked.xlsx")
    staff.drop(returned, files / "e1.png")
    staff.press("接收", "接收 · 已完成")
    staff.go("问题")
    staff.sees("没有发现问题")

    staff.open("示例 T1")
    with page.context.expect_page() as preview:
        page.get_by_role("link", name="查看网页").click()
    expect(preview.value.locator("h1")).to_contain_text("示例 T1")
    preview.value.close()
    staff.press("证书、报告和资料包", "生成企业资料包 · 已完成")
    got["previews"] = staff.download("下载资料包")

    for role in SIGNERS:
        staff.sign(role, "bev", "total")
    staff.tick("bev", "total")
    staff.press("签发", "签发")
    staff.sees(RELEASE)
    staff.press("签发", "签发 · 已完成")
    staff.open("示例 T1")
    staff.go("推迟发布")
    page.get_by_label("新的发布时间").fill(PUT_OFF.replace(" ", "T"))
    staff.press("继续", "推迟发布")
    staff.press("推迟", "推迟发布 · 已完成")
    staff.go("发布")
    with page.context.expect_page() as preview:
        page.get_by_role("button", name="打开预览").click()
    expect(preview.value.locator("main")).to_contain_text("示例 E1")
    expect(preview.value.locator("main")).not_to_contain_text("示例 T1")
    preview.value.close()
    page.locator("[name=maker]").select_option("示例汽车")
    staff.press("生成企业资料包", "生成企业资料包 · 已完成")
    got["pack"], got["before"] = staff.download("下载资料包"), staff.build()

    desk.now = datetime.fromisoformat(LATER)
    staff.go("看板")
    staff.sees("上次生成之后，bev, total, spring 有了新的状态")
    got["released"] = staff.build()
    staff.go("看板")
    expect(page.locator("main")).not_to_contain_text("上次生成之后")
    staff.drop(filled(form, [ROWS[0], ROWS[1] | {"total_score": 80}], files / "更正.xlsx"))
    staff.sees("星级 3 → 4")
    staff.sees("与签发的内容不同：总分 70.00 → 80.00；星级 3 → 4")
    staff.press("接收", "接收 · 已完成")
    for role in ("reviewer", "approver"):
        staff.sign(role, "total")
    page.set_viewport_size({"width": 360, "height": 740})
    staff.open("示例 T1")
    staff.go("修订…", "修订")
    page.get_by_label("理由").fill("总分抄录有误")
    staff.press("修订", "修订 · 已完成")
    staff.go("English", "Revise · Done")
    staff.go("Settings")
    staff.go("Board")
    staff.go("示例 E1")
    staff.go("Withdraw")
    page.get_by_label("Reason").fill("送检样车不符")
    staff.press("Withdraw", "Withdraw · Done")
    staff.go("中文", "撤销 · 已完成")
    staff.go("看板")
    staff.sees("上次生成之后，bev, total 有了新的状态")
    got["last"] = staff.build()
    staff.go("发布")
    staff.press("生成备份", "生成备份 · 已完成")
    (files / "backup.zip").write_bytes(staff.download("下载备份"))
    return got


def by_commands(folder, files):
    def command(*arguments, now=NOW):
        cache = ("--cache", files / "other-cache") if arguments[0] in CACHED else ()
        result = run(*arguments, *cache, "--now", now)
        assert result.exit_code == 0, result.stderr

    def site(now):
        command("build", now=now)
        return snapshot(folder / "site")

    def packed(name, maker):
        command("pack", name, "--to", files / "packs")
        return (files / "packs" / f"{maker}.zip").read_bytes()

    assert run("init", ".", "--empty").exit_code == 0
    table, got = folder / "content/vehicles/结果.xlsx", {}
    table.write_bytes((files / "结果.xlsx.marked.xlsx").read_bytes())
    (folder / "content/site.yaml").write_text(SETTINGS, "utf-8")
    (folder / "content/rounds/spring.md").write_text(ROUND, "utf-8")
    for name in ("e1", "logo", "seal"):
        (folder / f"content/images/{name}.png").write_bytes((files / "e1.png").read_bytes())
    got["previews"] = packed("total", "另一汽车")
    for role, name in SIGNERS.items():
        command("approve", "bev", "total", "--as", role, "--by", name)
    command("issue", "bev", "total")
    command("postpone", "total", "--to", PUT_OFF)
    got |= {"pack": packed("bev", "示例汽车"), "before": site(NOW), "released": site(LATER)}
    table.write_bytes((files / "更正.xlsx").read_bytes())
    for role in ("reviewer", "approver"):
        command("approve", "total", "--as", role, "--by", SIGNERS[role], now=LATER)
    command("issue", "total", "--revise", "--reason", "总分抄录有误", now=LATER)
    command("withdraw", "bev", "--reason", "送检样车不符", now=LATER)
    return got | {"last": site(LATER)}


def kept_in(folder):
    files = snapshot(folder).items()
    return {k: v for k, v in files if not k.startswith("archive/replaced/") and ".lock" not in k}


@pytest.mark.usefixtures("pdf_engine")
def test_a_season(browser, tmp_path, monkeypatch):
    files, ours, theirs, restored = (
        tmp_path / e for e in ("files", "desk", "commands", "restored")
    )
    for each in (files, ours, theirs, restored):
        each.mkdir()
    Image.new("RGB", (320, 200), "teal").save(files / "e1.png")
    context, faults = browser.new_context(locale="zh-CN"), []
    staff = Staff(context.new_page())
    staff.page.on("pageerror", faults.append)
    staff.page.on("console", lambda said: said.type == "error" and faults.append(said.text))

    def desk_in(folder):
        paths = (folder / "content", folder / "archive", files / "cache")
        return Desk(*paths, now=datetime.fromisoformat(NOW))

    with opened(desk := desk_in(ours), 0) as url:
        staff.page.goto(url)
        got = at_the_desk(staff, desk, files)
        assert {cookie["value"] for cookie in context.cookies()} == {"zh"}
    with opened(desk_in(restored), 0) as url:
        staff.page.goto(url)
        staff.page.get_by_label("备份文件").set_input_files(files / "backup.zip")
        staff.press("恢复", "恢复 · 已完成")
    context.close()
    assert faults == []

    monkeypatch.chdir(theirs)
    assert got == by_commands(theirs, files)
    assert kept_in(ours) == kept_in(theirs)
    for name in ("content", "archive"):
        assert kept_in(restored / name) == kept_in(ours / name)
    certificates = {k: [e for e in got[k] if e.startswith("certificates/")] for k in list(got)[2:]}
    both = ["certificates/bev.pdf", "certificates/total.pdf"]
    assert certificates == {"before": [], "released": both, "last": both[1:]}
    report = pdf_text(next(ours.glob("archive/cahi/bev/*/reports/bev.pdf")))
    assert (SIGNERS["reviewer"] in report, SIGNERS["approver"] in report) == (True, True)
