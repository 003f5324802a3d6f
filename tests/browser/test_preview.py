"""An open page of the preview, while its content is edited."""

from playwright.sync_api import expect

from carbonpress.intake.values import moment
from carbonpress.publishing.hosting import serving
from carbonpress.workflows.preview import PreviewApp, PreviewOptions
from tests.support import NOW, TOTAL_ONLY

FAULTY, PATIENCE = TOTAL_ONLY | {"total_score": "<img src=x>"}, {"timeout": 60_000}


def test_a_page_follows_the_content_through_its_mistakes(project, browser):
    options = PreviewOptions(project.vehicles(FAULTY).content, now=moment(NOW), with_pdfs=False)
    app, faults = PreviewApp(options), []
    with serving(app, 0) as port, browser.new_page() as page:
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.goto(f"http://127.0.0.1:{port}/ratings/vehicles/total/")
        errors, heading = page.locator("details.errors"), page.locator("h1")
        expect(errors).to_contain_text("<img src=x>")
        project.vehicles(TOTAL_ONLY)
        expect(heading).to_contain_text("示例 T1", **PATIENCE)
        project.vehicles(FAULTY)
        expect(errors).to_contain_text("<img src=x>", **PATIENCE)
        expect(heading).to_contain_text("示例 T1")
        project.vehicles(TOTAL_ONLY | {"model": "改名"})
        expect(heading).to_contain_text("改名", **PATIENCE)
        expect(errors).to_have_count(0)
    app.close()
    assert faults == []
