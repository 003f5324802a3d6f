"""The Atom feed, the sitemap and robots.txt."""

from collections.abc import Sequence

from carbonpress.publishing.addresses import Addresses, in_language
from carbonpress.publishing.html import render
from carbonpress.publishing.messages import Messages
from carbonpress.publishing.pages import News

FEED = "feed.xml"
_FEED_LENGTH = 50
_MOST_IN_A_SITEMAP = 50_000


def feed(news: Sequence[News], t: Messages, site: object, addresses: Addresses) -> bytes:
    def url(address: str) -> str:
        return addresses.absolute(in_language(address, t.language))

    latest = sorted(news, key=lambda each: each.moment, reverse=True)[:_FEED_LENGTH]
    return render("files/feed.xml", t, {"news": latest, "site": site, "url": url}).encode()


def robots(addresses: Addresses) -> bytes:
    return f"User-agent: *\nAllow: /\n\nSitemap: {addresses.absolute('sitemap.xml')}\n".encode()


def sitemaps(pages: Sequence[str], addresses: Addresses, t: Messages) -> dict[str, bytes]:
    """Write one sitemap, or where that would be too long, several and their index."""

    def listing(outer: str, inner: str, paths: Sequence[str]) -> bytes:
        context = {"outer": outer, "inner": inner, "urls": map(addresses.absolute, paths)}
        return render("files/sitemap.xml", t, context).encode()

    parts = {
        f"sitemap-{number}.xml": listing("urlset", "url", pages[start : start + _MOST_IN_A_SITEMAP])
        for number, start in enumerate(range(0, len(pages), _MOST_IN_A_SITEMAP), start=1)
    }
    if len(parts) == 1:
        return {"sitemap.xml": parts["sitemap-1.xml"]}
    return {**parts, "sitemap.xml": listing("sitemapindex", "sitemap", list(parts))}
