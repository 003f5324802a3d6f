from contextlib import contextmanager


@contextmanager
def visitor(browser, site):
    """Give a way to open pages. It fails if a script throws, or another host is asked."""
    contexts, faults = [], []

    def opened(address, width=360, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 740}, **options))
        page = contexts[-1].new_page()
        page.requested, page.faults = [], faults
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.on("request", lambda request: page.requested.append(request.url))
        page.on("request", lambda r: r.url.startswith((site, "data:")) or faults.append(r.url))
        page.goto(site + address)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert faults == []
