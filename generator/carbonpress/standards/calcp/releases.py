"""A result made from several rows is held back for as long as any of them."""

from collections.abc import Iterable

from carbonpress.core.release import Release


def strictest(releases: Iterable[Release]) -> Release:
    parts = list(releases)
    times = [each.publish_at for each in parts if each.publish_at]
    return Release(any(each.draft for each in parts), max(times, default=None))
