"""Where a project's own templates run: they can read what ours are handed, and nothing else."""

import traceback
from functools import partial
from pathlib import Path, PurePath

from jinja2 import BaseLoader, Environment, FileSystemLoader, TemplateNotFound
from jinja2.sandbox import ImmutableSandboxedEnvironment
from pydantic import BaseModel

from carbonpress.core.overrides import ORIGINAL, Overrides, shapes_documents
from carbonpress.core.problems import Place, RefusalError
from carbonpress.core.resources import TEMPLATE_FOLDERS


class OverridesFirst(BaseLoader):
    def __init__(self, overrides: Overrides) -> None:
        self._overrides, self._ours = overrides, FileSystemLoader(TEMPLATE_FOLDERS)

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, None]:
        if (text := self._overrides.text(template)) is not None:
            return text, str(Path(self._overrides.folder, template)), None
        return *self._ours.get_source(environment, template.removeprefix(ORIGINAL))[:2], None


class Sandbox(ImmutableSandboxedEnvironment):
    def is_safe_attribute(self, obj: object, attr: str, value: object) -> bool:
        """Close what Jinja leaves open: paths and pydantic read files, and a partial has inputs."""
        if isinstance(obj, (PurePath, partial, type)):
            return False
        if isinstance(obj, BaseModel) and hasattr(BaseModel, attr):
            return False
        if attr not in getattr(type(obj), "for_templates", (attr,)):
            return False  # its class has members that are not public
        return super().is_safe_attribute(obj, attr, value)

    def join_path(self, template: str, parent: str) -> str:
        """Keep pages out of documents, because an approval does not cover pages."""
        if shapes_documents(parent.removeprefix(ORIGINAL)) and not shapes_documents(template):
            raise TemplateNotFound(template, f"{parent} cannot use {template}")
        return template


def failure_in(overrides: Overrides, error: Exception, template: str) -> RefusalError:
    """Name the last line of an override that ran. Jinja puts templates' lines in a traceback."""
    frames = reversed(traceback.extract_tb(error.__traceback__))
    own = (each for each in frames if Path(each.filename).is_relative_to(overrides.folder))
    place = next((Place(e.filename, line=e.lineno) for e in own), Place(overrides.folder))
    return RefusalError(
        "{place}: {template} cannot be made with this override ({reason})",
        place=place,
        template=template,
        reason=f"{type(error).__name__}: {error}",
    )
