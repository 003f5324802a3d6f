"""A long table through `score`, and how soon files past the limits are refused."""

import io
import zipfile

from tests.benchmarks.measure import carbonpress

NAMES = {
    "long.csv": "100,000 rows, CSV",
    "long.xlsx": "100,000 rows, xlsx",
    "empty-rows.xlsx": "A million formatted empty rows",
    "too-long.csv": "Refusing 1,000,000 rows, CSV",
    "too-long.xlsx": "Refusing 1,000,000 rows, xlsx",
    "too-big.xlsx": "Refusing 1 GB unpacked",
}


def with_more_rows(path, rows):
    from openpyxl import Workbook

    book, small = Workbook(), io.BytesIO()
    book.active.append(["maker", "model", "powertrain"])
    book.active.append(["a", "b", "bev"])
    book.save(small)
    with (
        zipfile.ZipFile(small) as source,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(
                name, source.read(name).replace(b"</sheetData>", rows + b"</sheetData>")
            )


def write_files(folder):
    from openpyxl import Workbook

    from tests.benchmarks.catalogue import made_up_rows
    from tests.support import write_table

    rows = list(made_up_rows(100_000))
    write_table(folder / "long.csv", rows)
    book, names = Workbook(write_only=True), list(dict.fromkeys(k for r in rows[:20] for k in r))
    sheet = book.create_sheet()
    for row in (names, *([each.get(name) for name in names] for each in rows)):
        sheet.append(row)
    book.save(folder / "long.xlsx")
    numbers = range(3, 1_000_000)
    with_more_rows(
        folder / "empty-rows.xlsx",
        b"".join(b'<row r="%d"><c r="A%d" s="0"/></row>' % (n, n) for n in numbers),
    )
    with_more_rows(
        folder / "too-long.xlsx",
        b"".join(b'<row r="%d"><c r="A%d"><v>1</v></c></row>' % (n, n) for n in numbers),
    )
    with_more_rows(folder / "too-big.xlsx", b" " * 1_000_000_000)
    (folder / "too-long.csv").write_text("maker,model,powertrain\n" + "a,b,bev\n" * 1_000_000)


def long_tables(folder):
    write_files(folder)
    for file, label in NAMES.items():
        run = carbonpress("score", folder / file, "--json", status=int(file.startswith("too-")))
        print(f"{label}: {run}", flush=True)
