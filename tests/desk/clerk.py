"""Somebody at the desk, with no browser: follows links, fills forms in, and waits for jobs."""

import io
from html.parser import HTMLParser
from http.cookiejar import CookieJar
from itertools import pairwise
from urllib.error import HTTPError
from urllib.parse import urljoin, urlsplit
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from werkzeug.datastructures import FileStorage, MultiDict
from werkzeug.test import encode_multipart

from tests.support import Html, squeezed


class Forms(HTMLParser):
    """Each form's hidden fields, by its action."""

    def __init__(self, source):
        super().__init__()
        self.fields = {}
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        if tag == "form":
            self._open = self.fields[found.get("action", "")] = MultiDict()
        elif found.get("type") == "hidden":
            self._open.add(found["name"], found["value"])


class Page:
    def __init__(self, clerk, response):
        self.clerk, self.url, self.status = clerk, response.url, response.status
        self.headers, self.data = response.headers, response.read()
        response.close()

    @property
    def html(self):
        return Html(self.data.decode())

    @property
    def text(self):
        return " ".join(self.html.text.split())

    def says(self, words):
        return squeezed(words) in squeezed(self.text)

    def follow(self, part):
        return self.clerk.get(next(each for each in self.html.links if part in each))

    def send(self, part, **fields):
        """Send the form whose action has this part, as it was when the page was opened."""
        action, hidden = next(e for e in Forms(self.data.decode()).fields.items() if part in e[0])
        return self.clerk.post(action, hidden, **fields)


class Clerk:
    def __init__(self, url, desk):
        self.url, self.desk = url, desk
        self.cookies = CookieJar()
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))
        self.root = ""
        self.root = "/" + urlsplit(self.get(self.url).url).path.split("/")[1]  # the token

    def get(self, address, data=None, **headers):
        if address.startswith("/") and not address.startswith(self.root):
            address = self.root + address
        request = Request(urljoin(self.url, address), data, headers)
        try:
            page = Page(self, self._opener.open(request))
        except HTTPError as error:
            return Page(self, error)
        return self.get(page.url) if "Refresh" in page.headers else page

    def post(self, address, hidden=(), headers=None, /, **fields):
        """A field that is a dict holds files, by their names."""
        form = MultiDict(hidden)
        for name, value in fields.items():
            if isinstance(value, dict):
                value = [FileStorage(io.BytesIO(data), file) for file, data in value.items()]
            form.setlist(name, value if isinstance(value, list) else [value])
        boundary, body = encode_multipart(form)
        kind = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
        return self.get(address, body, **kind, **(headers or {}))

    def drop(self, files):
        return self.post("/files/drop", files=files)


def proposed(trial):
    """The place that a trial's page has chosen for each file."""
    tags = pairwise(trial.html.tags)
    return [option["value"] for (tag, _), (_, option) in tags if tag == "select"]
