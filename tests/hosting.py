"""A built site on loopback, answered as the preview answers."""

from contextlib import contextmanager

from carbonpress.publishing.hosting import guarded, serving, static_answer


@contextmanager
def hosted(site, base_path="/"):
    with serving(guarded(lambda asked: static_answer(asked, _Files(site), base_path)), 0) as port:
        yield f"http://127.0.0.1:{port}{base_path}"


class _Files:
    def __init__(self, folder):
        self._folder = folder.resolve()

    def __contains__(self, name):
        path = (self._folder / name).resolve()
        return path.is_relative_to(self._folder) and path.is_file()

    def get(self, name, default):
        return (self._folder / name).read_bytes() if name in self else default
