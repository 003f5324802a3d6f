"""An address is an ASCII path within the site. A page's ends in a slash; the home page's is ""."""

import posixpath
from dataclasses import dataclass
from urllib.parse import urlsplit

from carbonpress.publishing.messages import LANGUAGES

INDEX = "index.html"


def is_page(address: str) -> bool:
    return not address or address.endswith("/")


def file_of(address: str) -> str:
    return address + INDEX if is_page(address) else address


def in_language(address: str, language: str) -> str:
    return LANGUAGES[language] + address


@dataclass(frozen=True)
class Addresses:
    base_url: str
    folder_index: bool = True  # whether the host answers a folder with its index.html

    @property
    def base_path(self) -> str:
        return urlsplit(self.base_url).path

    def target(self, address: str) -> str:
        """Give the path to ask this host for, relative to the site's root."""
        return address if self.folder_index else file_of(address)

    def absolute(self, address: str) -> str:
        return self.base_url + self.target(address)

    def relative(self, here: str, address: str) -> str:
        """Link from one address to another, so that the same files work under any path."""
        return "../" * here.count("/") + self.target(address) or "./"

    def urls_of(self, file: str) -> list[str]:
        """List every URL under which a CDN may hold this file."""
        folder = [file.removesuffix(INDEX)] if posixpath.basename(file) == INDEX else []
        return [self.base_url + path for path in (*folder, file)]
