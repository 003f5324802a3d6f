"""`init`: a new project."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from carbonpress.core.files import add_lines
from carbonpress.core.problems import RefusalError
from carbonpress.core.resources import SAMPLE_CONTENT, TEMPLATES

_STARTER = TEMPLATES / "project"
_FOLDERS = ("vehicles", "makers", "inventories", "factors", "logs", "images", "pages", "rounds")


def init(folder: Path, *, empty: bool) -> Path:
    content = folder / "content"
    if content.exists() and (not content.is_dir() or any(content.iterdir())):
        raise RefusalError("{path} already exists; nothing was written", path=content)
    if empty:
        prepare(content)
        shutil.copyfile(_STARTER / "site.yaml", content / "site.yaml")
        return content
    # File by file, because an installed sample may be read-only and the copy must not be.
    for source in filter(Path.is_file, SAMPLE_CONTENT.rglob("*")):
        target = content / source.relative_to(SAMPLE_CONTENT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    prepare(content, folders=())
    return content


def prepare(content: Path, folders: Sequence[str] = _FOLDERS) -> None:
    """Make a project's usual folders, and keep what is confidential out of git."""
    for name in folders:
        (content / name).mkdir(parents=True, exist_ok=True)
    for name in ("gitignore", "gitattributes"):
        add_lines(content.with_name(f".{name}"), (_STARTER / name).read_bytes().splitlines())
