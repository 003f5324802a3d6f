"""The desk shows confidential data, so only its own user's browser may reach it."""

import re
import signal
import subprocess
import sys
from http.client import HTTPConnection

import psutil
import pytest

from carbonpress.desk.app import desk_app
from tests.desk.clerk import Clerk, Forms
from tests.support import BEV, TOTAL_ONLY, snapshot

HOSTILE = '<script>alert(1)</script>"><img src=x>{{7*7}}{x}'


def ask(port, path, method="GET", **headers):
    connection = HTTPConnection("127.0.0.1", port)
    connection.request(method, path, headers=headers)
    response = connection.getresponse()
    found = response.status, response.read().decode()
    connection.close()
    return found


def addresses(clerk, method):
    rules = desk_app(clerk.desk).url_map.iter_rules()
    paths = [rule.rule for rule in rules if method in rule.methods]
    [decisions] = [path for path in paths if path.startswith("/<any(")]
    paths += [f"/{action}" for action in re.findall(r"\w+", decisions)[1:-1]]
    return [re.sub("<.*?>", "results", each) for each in paths]


def test_nothing_answers_without_the_token(project, clerk):
    project.vehicles(BEV)
    desk = clerk.desk
    asked = [(desk.port, path, way) for way in ("GET", "POST") for path in addresses(clerk, way)]
    assert len(asked) > 30
    for port, path, method in [*asked, (desk.preview_port, "/ratings/", "GET")]:
        assert ask(port, path, method)[0] == 403, path
    for wrong in ("", "x", "%E5%A5%BD"):
        assert ask(desk.port, f"/{wrong}/?token={wrong}")[0] == 403
    assert ask(desk.port, f"/{desk.preview_token}/")[0] == 403
    assert ask(desk.preview_port, f"{clerk.root}/ratings/")[0] == 403


def test_no_token_is_in_a_cookie_and_every_link_stays_behind_its_own(project, clerk):
    project.vehicles(BEV)
    query = "?id=bev&name=vehicles/results.csv&result=bev&lang=en"
    pages = [clerk.get(path + query) for path in addresses(clerk, "GET")]
    shown = next(page for page in pages if f":{clerk.desk.preview_port}/" in page.url)
    pages += [clerk.get("/").follow("bev"), clerk.get(shown.url + "no-such-page")]
    for page in (page for page in pages if page.headers.get_content_type() == "text/html"):
        is_preview = f":{clerk.desk.preview_port}/" in page.url
        roots = [clerk.root, f"/{clerk.desk.preview_token}"]
        own, other = reversed(roots) if is_preview else roots
        links = [*page.html.links, *Forms(page.data.decode()).fields]
        assert [link for link in links if link[:1] == "/" and not link.startswith(own)] == []
        assert other.encode() not in page.data
        assert page.headers["Referrer-Policy"] == "same-origin"
    assert {cookie.value for cookie in clerk.cookies} == {"en"}


def test_scripts_are_served_as_scripts_whatever_the_registry_says():
    program = (
        "import mimetypes; mimetypes.add_type('text/plain', '.js'); import carbonpress.desk.app;"
        "print(mimetypes.guess_type('desk.js')[0])"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"text/javascript"


def test_the_token_is_not_enough_from_another_host_or_page(project, clerk):
    project.vehicles(BEV)
    port, other = clerk.desk.port, clerk.desk.preview_port
    for host in (f"127.0.0.1:{port}", f"localhost:{port}"):
        status, page = ask(port, f"{clerk.root}/", Host=host, Origin=f"http://{host}")
        assert (status, "示例 E1" in page) == (200, True)
    for host in (f"desk.test:{port}", f"127.0.0.1.desk.test:{port}", f"127.0.0.1:{other}"):
        assert ask(port, f"{clerk.root}/", Host=host)[0] == 403
    # The preview's pages may hold the publisher's own scripts.
    for origin in ("null", "http://desk.test", f"http://127.0.0.1:{other}"):
        assert ask(port, f"{clerk.root}/backup", "POST", Origin=origin)[0] == 403
    assert clerk.desk.jobs.latest == []


def test_a_get_changes_nothing(project, clerk):
    project.vehicles(BEV | {"warmup_min": ""})
    before = snapshot(project.folder), sorted(project.folder.rglob("*"))
    query = "?id=bev&name=vehicles/results.csv&to=2027-06-01&round=x&reason=x&role=maker&by=x"
    found = {path: clerk.get(path + query).status for path in addresses(clerk, "GET")}
    assert found["/issue"] == found["/problems/marked"] == found["/preview"] == 200
    assert 500 not in found.values()
    for path in set(addresses(clerk, "POST")) - set(found):
        assert clerk.get(path + query).status in (404, 405)
    assert (snapshot(project.folder), sorted(project.folder.rglob("*"))) == before


def test_users_text_stays_text(project, clerk):
    project.settings(f"title: '{HOSTILE[:30]}'")
    row = TOTAL_ONLY | dict.fromkeys(("id", "maker", "model"), HOSTILE) | {"rated_on": "2026-11-20"}
    project.vehicles(row, TOTAL_ONLY | {"curb_mass_kg": HOSTILE})
    result = clerk.get("/").follow("script")
    screen = result.follow("/approve")
    pages = [result, screen, screen.send("/approve", role="maker", by=HOSTILE, note=HOSTILE)]
    pages += map(clerk.get, ("/", result.url, "/problems", "/release"))
    pages.append(clerk.drop({"results.csv": project.table.read_bytes() + b"\n"}))
    for page in pages:
        assert page.status == 200
        assert HOSTILE in page.text, page.url
        assert "<script>alert" not in page.data.decode()
        assert "src=x>" not in page.data.decode()
        assert page.headers["Content-Security-Policy"].startswith("default-src 'self'")
        assert page.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    "name",
    ["../secret.md", "pages/../../secret.md", "link/secret.md", "register/x.md", "pages/.x.md"],
)
def test_no_file_outside_the_content_is_read_or_written(project, clerk, name):
    (project.folder / "secret.md").write_text("the secret")
    (project.content / "link").symlink_to(project.folder)
    for address in ("/files/download?name=", "/files/edit?name=", "/files/earlier/"):
        page = clerk.get(address + name)
        assert (page.status in (400, 404), b"the secret" in page.data) == (True, False)
    (project.content / "link").unlink()
    (project.content / "link").symlink_to(project.folder / "elsewhere")
    (project.folder / "elsewhere").mkdir()
    before = snapshot(project.folder)
    trial = clerk.drop({"x.md": b"# x"})
    for page in (trial.send("/place", place=name), clerk.post("/files/remove", name=name)):
        assert page.says("no usable name")
    assert snapshot(project.folder) == before


def test_the_command_prints_its_address_and_listens_on_loopback_alone(tmp_path):
    command = [sys.executable, "-m", "carbonpress", "desk", "--no-browser"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as desk:
        try:
            url = desk.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[\w-]{32}", url)
            clerk = Clerk(url, None)
            assert clerk.get("/", **{"Accept-Language": "en-GB,en"}).says("Set up your project")
            assert clerk.get("/files").says("建立您的项目")
            assert {e.laddr.ip for e in psutil.Process(desk.pid).net_connections()} == {"127.0.0.1"}
        finally:
            desk.send_signal(signal.SIGHUP)
    assert (desk.returncode, list(tmp_path.iterdir())) == (130, [])
