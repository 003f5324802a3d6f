"""Read a content folder's fleet scenarios."""

from carbonpress.core.problems import Problems
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.fleet.scenarios import read_scenarios


def scenarios_in(content):
    problems = Problems()
    found = read_scenarios(
        content / "calcp/scenarios", content / "calcp/fleet", EDITIONS.load(), problems
    )
    assert list(problems) == []
    return found
