"""The main jobs in WebKit, which WeChat uses on an iPhone.

Playwright drives only its own build of WebKit, so this sends WebDriver's requests to the system's.
"""

import json
import os
import signal
import socket
import subprocess
import time
from contextlib import suppress
from urllib.error import URLError
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from tests.support import program

ENTER = "\ue007"
PATIENCE_S = 30


class WebKit:
    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}/session"
        session = eventually(lambda: self.post("", capabilities={}))
        self.url += f"/{session['sessionId']}"

    def post(self, path, **body):
        request = Request(self.url + path, json.dumps(body).encode())
        with build_opener(ProxyHandler({})).open(request, timeout=2 * PATIENCE_S) as response:
            return json.load(response)["value"]

    def act(self, selector, action, **body):
        query = {"using": "css selector", "value": selector}
        [found] = eventually(lambda: self.post("/element", **query)).values()
        self.post(f"/element/{found}/{action}", **body)

    def shows(self, selector, text):
        script = "return document.querySelector(arguments[0])?.textContent.includes(arguments[1])"
        return eventually(lambda: self.post("/execute/sync", script=script, args=[selector, text]))


def eventually(attempt):
    """Try until there is an answer. The driver has none while it starts or a page loads."""
    deadline = time.monotonic() + PATIENCE_S
    while time.monotonic() < deadline:
        with suppress(URLError):
            if answer := attempt():
                return answer
        time.sleep(0.1)
    return attempt()


@pytest.fixture
def webkit(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    command = [program("xvfb-run"), "-a", program("WebKitWebDriver"), f"--port={port}"]
    folders = {name: str(tmp_path) for name in ("HOME", "TMPDIR")}
    settings = os.environ | folders | {"WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
    with subprocess.Popen(command, env=settings, start_new_session=True) as driver:
        try:
            yield WebKit(port)
        finally:
            os.killpg(driver.pid, signal.SIGTERM)


def test_a_buyer_searches_compares_filters_and_explores(site, webkit):
    webkit.post("/url", url=site + "vehicles/?powertrain=phev,erev&stars=3")
    assert webkit.shows("#live .rows", "示例松风 P6")
    webkit.act("input[type=search]", "value", text="qingzhu e3" + ENTER)
    webkit.act("#all-results a", "click")
    assert webkit.shows("h1", "示例青竹 E3")
    webkit.act("a[href*='?add=']", "click")
    assert webkit.shows(".comparison", "示例青竹 E3")
    webkit.act("input[value=region]", "click")
    assert webkit.shows("#answer", "0.6040")  # Beijing: 0.577 × 0.5554 ÷ 0.5306
    webkit.post("/url", url=site + "explore/?group=phev")
    assert webkit.shows("[data-group=phev] .points", "示例芦洲 P5")
