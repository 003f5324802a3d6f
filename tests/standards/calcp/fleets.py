"""Read a content folder's fleet scenarios."""

from carbonpress.core.glossary import NO_GLOSSARY
from carbonpress.core.problems import Problems
from carbonpress.standards.calcp.edition import EDITIONS
from carbonpress.standards.calcp.scenarios import read_scenarios


def scenarios_in(content):
    problems = Problems()
    found = read_scenarios(content / "calcp", EDITIONS.load(), NO_GLOSSARY, problems)
    assert list(problems) == []
    return found
