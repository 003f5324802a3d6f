"""`init`: a folder that is ready to be a project's own repository."""

import json
import shlex
import shutil
import sys
from importlib.metadata import Distribution, distribution
from pathlib import Path
from urllib.parse import urlsplit

from carbonpress.core.files import add_lines
from carbonpress.core.problems import RefusalError
from carbonpress.core.resources import INSTALL_FILES, SAMPLE_CONTENT, TEMPLATES
from carbonpress.intake.project import settings_path
from carbonpress.publishing.zips import zip_bytes
from carbonpress.workflows.template import template

_STARTER = TEMPLATES / "project"
_FOLDERS = ("vehicles", "makers", "inventories", "factors", "logs", "images", "pages", "rounds")
_PIN = "setup/requirements.txt"
_LAUNCHER = "打开工作台"
_WHEELS_OWN = ("METADATA", "WHEEL", "entry_points.txt")  # an installer adds the other metadata


def init(folder: Path, *, empty: bool) -> Path:
    content = folder / "content"
    if content.exists() and (not content.is_dir() or any(content.iterdir())):
        raise RefusalError("{path} already exists; nothing was written", path=content)
    if empty:
        prepare(content)
        shutil.copyfile(_STARTER / "site.yaml", content / "site.yaml")
        add_blank_table(content)
        return content
    # File by file, because an installed sample may be read-only and the copy must not be.
    for source in filter(Path.is_file, SAMPLE_CONTENT.rglob("*")):
        target = content / source.relative_to(SAMPLE_CONTENT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, target)
    _add_project_files(content)
    return content


def upgrade(folder: Path) -> None:
    """Pin an existing project to the carbonpress that is running. Its content is not touched."""
    settings_path(folder / "content")
    _add_project_files(folder / "content", pin_again=True)


def prepare(content: Path) -> None:
    """Make the content's usual folders, and the project's files beside it."""
    for name in _FOLDERS:
        (content / name).mkdir(parents=True, exist_ok=True)
    _add_project_files(content)


def add_blank_table(content: Path) -> None:
    if not any((content / "vehicles").iterdir()):
        template(content / "vehicles" / "测评结果表.xlsx", "results")


def _add_project_files(content: Path, *, pin_again: bool = False) -> None:
    folder = content.parent
    for name in ("gitignore", "gitattributes"):
        add_lines(folder / f".{name}", (_STARTER / name).read_bytes().splitlines())
    if content.name != "content":  # the Makefile and the launcher would open another project
        return
    environment = _text(INSTALL_FILES / "environment.yml").replace("- .\n", f"- -r {_PIN}\n")
    for name, text in {
        "Makefile": _text(_STARTER / "Makefile"),
        ".github/workflows/publish.yml": _text(_STARTER / "publish.yml"),
        "environment.yml": environment,
    }.items():
        if not (folder / name).exists():  # these are the publisher's to edit
            _write(folder / name, text)
    if pin_again or not (folder / _PIN).exists():
        _write(folder / "setup/setup.sh", _text(INSTALL_FILES / "scripts/setup.sh"))
        _write(folder / "setup/requirements.lock", _text(INSTALL_FILES / "requirements.lock"))
        _write(folder / _PIN, _pin(folder / "setup"))
    _write_launcher(folder)


def _pin(setup: Path) -> str:
    """Name this very carbonpress for pip. Its bare name could find a stranger's package."""
    for old in setup.glob("carbonpress-*.whl"):
        old.unlink()
    if (INSTALL_FILES / "pyproject.toml").exists():
        note = "# A working copy, which only this computer has. To pin a release: make upgrade"
        return f"{note}\n{INSTALL_FILES.as_uri()}\n"
    installed = distribution("carbonpress")
    origin = json.loads(installed.read_text("direct_url.json") or "{}")
    url = _without_credentials(origin.get("url", ""))
    fragment = [f"subdirectory={origin['subdirectory']}"] if "subdirectory" in origin else []
    if vcs := origin.get("vcs_info"):
        url = f"{vcs['vcs']}+{url}@{vcs['commit_id']}"
    elif url.startswith(("http:", "https:")):
        hashes = origin["archive_info"].get("hashes", {})
        fragment += [f"sha256={hashes['sha256']}"] if "sha256" in hashes else []
    else:
        # No other computer has this file or folder, so the project keeps a copy of the program.
        wheel = setup / f"carbonpress-{installed.version}-py3-none-any.whl"
        wheel.write_bytes(_wheel_of(installed))
        source = f" from {url}" if url else ""
        return f"# A copy of what was installed{source}\n./setup/{wheel.name}\n"
    # Only the URL: older pips refuse `carbonpress @ git+file:///…`.
    return f"# carbonpress\n{url}#{'&'.join(fragment)}".removesuffix("#") + "\n"


def _without_credentials(url: str) -> str:
    """Drop the user, password and query: each can be a token. SSH needs its user's name."""
    parts = urlsplit(url)
    user = f"{parts.username}@" if parts.scheme == "ssh" and parts.username else ""
    return url and f"{parts.scheme}://{user}{parts.netloc.rpartition('@')[2]}{parts.path}"


def _wheel_of(installed: Distribution) -> bytes:
    """Pack the installed files again. The same files give the same bytes."""
    metadata = f"carbonpress-{installed.version}.dist-info"
    files, record = {}, []
    for file in sorted(installed.files or ()):
        is_program = file.parts[0] == "carbonpress" and file.suffix != ".pyc"
        is_metadata = file.parts[0] == metadata and file.name in _WHEELS_OWN
        if file.hash and (is_program or is_metadata):
            files[str(file)] = data = Path(file.locate()).read_bytes()
            record.append(f'"{file}",{file.hash.mode}={file.hash.value},{len(data)}\n')
    record.append(f"{metadata}/RECORD,,\n")
    return zip_bytes(files | {f"{metadata}/RECORD": "".join(record).encode()})


def _write_launcher(folder: Path) -> None:
    """Write the file that opens the desk with this computer's Python, on a double click."""
    if sys.platform == "win32":
        source, suffix, python = "launcher.bat", "bat", sys.executable.replace("%", "%%")
    else:
        source, python = "launcher.sh", shlex.quote(sys.executable)
        suffix = "command" if sys.platform == "darwin" else "sh"
    path, text = folder / f"{_LAUNCHER}.{suffix}", _text(_STARTER / source)
    _write(path, text.replace("{python}", python), newline="\r\n" if suffix == "bat" else "\n")
    path.chmod(0o755)


def _text(path: Path) -> str:
    return path.read_text("utf-8")


def _write(path: Path, text: str, newline: str = "\n") -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8", newline=newline)
