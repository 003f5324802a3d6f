"""Arguments in, exit status out."""

from carbonpress.cli.commands import main

__all__ = ["main"]
