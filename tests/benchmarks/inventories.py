"""How `check` grows with the length of one product's inventory, in each standard."""

import csv
import shutil
from decimal import Decimal

from tests.benchmarks.measure import carbonpress, tell
from tests.support import NOW, ROOT, write_table

SHORT, LONG = 5_000, 50_000
SAMPLE = ROOT / "content"
# A table of the sample, whose first row is taken, and the kinds of line that a long bill repeats.
PRODUCTS = {
    "C-AHI": ("vehicles/2-inventories.csv", ("原材料", "零部件加工", "整车生产")),
    "Tyres": ("tyres/tyres.csv", ("材料", "材料运输", "能源")),
    "Green design": ("green-design/cars.csv", ("整车材料", "轮胎", "材料运输", "整车生产")),
    "CALCP": ("calcp/vehicles/*.csv", ("部件", "动力蓄电池", "生产能源")),
}


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def lengthened(lines, kinds, count):
    """Split lines into equal pieces, each with a supplier and a source of its own to be sought."""
    yield from (each for each in lines if each["类别"] not in kinds)
    split = [each for each in lines if each["类别"] in kinds]
    pieces = count - len(lines) + len(split)
    for index, line in enumerate(split):
        numbers = range(index, pieces, len(split))
        amount = "货物质量(kg)" if line.get("货物质量(kg)") else "数量"
        share = f"{Decimal(line[amount]) / len(numbers):.9f}"
        for number in numbers:
            own = {"供应商": f"示例第{number}零件有限公司", "数据来源": f"示例台账第{number}页"}
            yield line | own | {amount: share}


def write_project(content, table, kinds, count):
    source = min(SAMPLE.glob(table))
    row = {name: cell for name, cell in rows_of(source)[0].items() if cell}
    for name in ("轮胎编号", "星级评价编号", "产品图片", "展示图片", "图片来源", "发布批次"):
        row.pop(name, None)
    write_table(content / source.relative_to(SAMPLE), [row])
    shutil.copytree(SAMPLE / "inventories", content / "inventories")
    (content / "site.yaml").write_text(
        "publisher: 示例检测中心\nbase_url: https://example.org/\n", "utf-8"
    )
    inventory = content / row["清单文件"]
    if count:
        write_table(inventory, list(lengthened(rows_of(inventory), kinds, count)))
    return content


def long_inventories(folder):
    for name, (table, kinds) in PRODUCTS.items():
        contents = (
            write_project(folder / f"{name}-{n}", table, kinds, n) for n in (0, SHORT, LONG)
        )
        bare, short, long = (carbonpress("check", "--content", e, "--now", NOW) for e in contents)
        for measure, unit in (("cpu_seconds", "s of CPU"), ("megabytes", "MB")):
            fixed, few, many = (getattr(each, measure) for each in (bare, short, long))
            figures = f"{many:.1f} {unit} against {few:.1f}"
            figures += (
                f" (less the sample's own {fixed:.1f}, {(many - fixed) / (few - fixed):.1f} times)"
            )
            tell(f"{name}, {LONG:,} lines against {SHORT:,}", figures, many / few, most=11)
