"""Words that a person types for a command or a form, rather than into a table."""

from carbonpress.core.phrases import Phrase
from carbonpress.core.problems import RefusalError


def plain_line(text: str, longest: int | None = None) -> str:
    """Put a text on one line. Refuse one that is empty or too long, or that cannot be printed."""
    line = " ".join(text.split())
    if not line.isprintable():
        raise RefusalError("expected plain text")
    if not line:
        raise RefusalError("it may not be empty")
    if longest and len(line) > longest:
        raise RefusalError("it may have at most {most} characters", most=longest)
    return line


def typed_line(what: Phrase, text: str, longest: int | None = None) -> str:
    """Give `plain_line`, with a refusal that says what was being read."""
    try:
        return plain_line(text, longest)
    except RefusalError as refusal:
        raise RefusalError("{what} cannot be used: {why}", what=what, why=refusal) from None


def optional_line(what: Phrase, text: str | None, longest: int | None = None) -> str | None:
    """Give `typed_line`, or None for a field that was left blank."""
    return typed_line(what, text, longest) if text and text.strip() else None
