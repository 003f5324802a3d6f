from contextlib import ExitStack
from datetime import datetime

import pytest

from carbonpress.desk.app import opened
from carbonpress.desk.state import Desk
from tests.desk.clerk import Clerk
from tests.support import NOW


@pytest.fixture
def open_desk(tmp_path_factory):
    with ExitStack() as stack:

        def clerk_in(folder, **options):
            cache = tmp_path_factory.getbasetemp() / "desk-cache"
            usual = {"cache": cache, "now": datetime.fromisoformat(NOW), "language": "en"}
            desk = Desk(folder / "content", folder / "archive", **usual | options)
            return Clerk(stack.enter_context(opened(desk, 0)), desk)

        yield clerk_in


@pytest.fixture
def clerk(project, open_desk):
    return open_desk(project.folder)
