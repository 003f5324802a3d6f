"""One report and one certificate beside plain WeasyPrint and Chromium, and a worker's memory."""

import os
import statistics
import time
from contextlib import closing
from datetime import datetime
from pathlib import Path

import psutil
from playwright.sync_api import sync_playwright

from carbonpress.core.problems import Problems
from carbonpress.publishing.pdf.fonts import local_fonts
from carbonpress.publishing.pdf.rendering import prepare_engine
from carbonpress.publishing.pdf.workers import LocalWorkers
from carbonpress.workflows.build import unissued_section
from carbonpress.workflows.content.catalogue import read_catalogue
from carbonpress.workflows.printing import composed
from tests.benchmarks.catalogue import made_up_rows
from tests.benchmarks.measure import Peak, megabytes, tell
from tests.support import NOW, Project, chromium, wait_until

VEHICLES = 12


def jobs(folder, count):
    """Each vehicle's report and certificate."""
    content = Project(folder).vehicles(*made_up_rows(count)).content
    catalogue = read_catalogue(content, datetime.fromisoformat(NOW), Problems())
    press = catalogue.press(with_pdfs=True)
    sections = (unissued_section(catalogue, press), catalogue.public_section(press, Problems()))
    reports, certificates = (
        [composed(each, press) for each in section.documents if Path(each.kind).name == kind]
        for section, kind in zip(sections, ("report", "certificate"), strict=True)
    )
    return list(zip(reports, certificates, strict=True))


def with_system_font(job):
    return job.stylesheet.replace(" Document;", f' "{local_fonts().regular.family}";')


def plain_weasyprint(html, styles):
    from weasyprint import CSS, HTML
    from weasyprint.text.fonts import FontConfiguration

    fonts = FontConfiguration()
    options = {"font_config": fonts, "stylesheets": [CSS(string=styles, font_config=fonts)]}
    return HTML(string=html).write_pdf(**options, pdf_variant="pdf/a-3a", pdf_tags=True)


def children(named):
    everyone = psutil.Process().children(recursive=True)
    return [each for each in everyone if named in " ".join(each.cmdline())]


def against_peers(folder):
    """All on one core. The three take turns, so that the machine's moods touch each alike."""
    assert "without" not in prepare_engine()["HarfBuzz"]
    pairs, cores = jobs(folder, VEHICLES + 1), os.sched_getaffinity(0)
    styles = {job.stylesheet: with_system_font(job) for job in pairs[0]}
    fonts = local_fonts()
    os.sched_setaffinity(0, [min(cores)])
    with sync_playwright() as playwright, closing(LocalWorkers()) as workers:
        page = playwright.chromium.launch(executable_path=chromium()).new_page()

        def in_chromium(job):
            style = f"<style>{styles[job.stylesheet]}</style></head>"
            page.set_content(job.html.replace("</head>", style))
            return page.pdf(prefer_css_page_size=True, print_background=True, tagged=True)

        engines = {
            "ours": lambda job: workers.render(job, fonts, 600),
            "plain": lambda job: plain_weasyprint(job.html, styles[job.stylesheet]),
            "chromium": in_chromium,
        }
        engines["ours"](pairs[0][0])
        (worker,) = children("import serve")
        times = {name: [] for name in engines}
        for pair in pairs:
            for name, render in engines.items():
                start = time.perf_counter()
                assert all(render(job).startswith(b"%PDF") for job in pair)
                if name == "ours":  # it collects its garbage after it has answered
                    wait_until(lambda: worker.status() == psutil.STATUS_SLEEPING)
                times[name].append(time.perf_counter() - start)
        # Apart from the timing, which sampling would slow.
        peaks = {}
        for name, program in (("ours", "import serve"), ("chromium", "--user-data-dir")):
            with Peak(lambda program=program: family(children(program))) as peak:
                [engines[name](job) for pair in pairs[:4] for job in pair]
            peaks[name] = peak.megabytes
    os.sched_setaffinity(0, cores)

    ours, plain, browser = (statistics.median(each[1:]) for each in times.values())
    tell("Speed against plain WeasyPrint", f"{ours:.2f} s, {plain:.2f} s", plain / ours, least=1.5)
    tell("Time against Chromium", f"{ours:.2f} s, {browser:.2f} s", ours / browser, most=1.3)
    small, large = peaks.values()
    tell("Memory against Chromium", f"{small:.0f} MB, {large:.0f} MB", small / large, most=0.333)


def family(processes):
    return {each for parent in processes for each in (parent, *parent.children(recursive=True))}


def worker_memory(folder):
    """The mean of ten reports, because they differ in length."""
    sizes, fonts = [], local_fonts()
    with closing(LocalWorkers()) as workers:
        for report, _ in jobs(folder, 300):
            workers.render(report, fonts, 600)
            sizes.append(megabytes(children("import serve")))
    early, late = statistics.mean(sizes[20:30]), statistics.mean(sizes[290:300])
    figures = f"{late:.0f} MB, {early:.0f} MB"
    tell("A worker after 300 reports, against 30", figures, late / early, most=1.15)
