"""A built site on loopback, answered as the preview answers."""

from carbonpress.publishing.hosting import LocalServer, guarded, static_answer


class Preview(LocalServer):
    def __init__(self, site, port, base_path="/"):
        super().__init__(guarded(lambda asked: static_answer(asked, _Files(site), base_path)), port)
        self.url = self.origin + base_path


class _Files:
    def __init__(self, folder):
        self._folder = folder.resolve()

    def __contains__(self, name):
        path = (self._folder / name).resolve()
        return path.is_relative_to(self._folder) and path.is_file()

    def get(self, name, default):
        return (self._folder / name).read_bytes() if name in self else default
