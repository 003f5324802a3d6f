import pypdfium2

from tests.support import BASE_URL, BEV


def test_the_longest_names_leave_a_label_on_one_sheet(browser, project):
    names = {
        "maker": "厂商" * 50,
        "model": "双向" * 50,
        "trim": "装配" * 30,
        "model_year": "年" * 20,
    }
    project.write("site.yaml", f"publisher: {'机构' * 30}\nbase_url: {BASE_URL}")
    project.vehicles(BEV | names | {"certificate_no": "C" * 80, "sample": "yes"}).build()
    with browser.new_page() as page:
        for folder in ("", "en/"):
            page.goto((project.site / f"{folder}vehicles/bev/label/index.html").as_uri())
            margin = dict.fromkeys(("top", "bottom", "left", "right"), "12mm")
            with pypdfium2.PdfDocument(page.pdf(format="A4", margin=margin)) as printed:
                assert len(printed) == 1
