import io
from datetime import date
from decimal import Decimal

from openpyxl import load_workbook

from carbonpress.publishing.spreadsheets import xlsx_bytes


def test_text_stays_text_and_figures_keep_their_types():
    texts = ["=1+1", "{=1+1}", "007", "https://example.org/", "<r><t>a</r>"]
    row = [*texts, Decimal("1.25"), date(2026, 11, 20), None]
    book = load_workbook(io.BytesIO(xlsx_bytes({"sheet": [list("abcdefgh"), row]})))
    *written, figure, day, empty = book.active[2]
    assert [(cell.data_type, cell.value.strip()) for cell in written] == [("s", t) for t in texts]
    assert (figure.value, day.value.date(), empty.value) == (1.25, row[-2], None)
