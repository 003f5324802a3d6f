"""Where CALCP's pages are."""

from carbonpress.core.slugs import slug_from

ROOT = "calcp/"
TOP = f"{ROOT}top/"
SPREADS = f"{ROOT}classes/"
MAKERS = f"{ROOT}makers/"
VEHICLES = f"{ROOT}vehicles/"
ENTERPRISES = f"{ROOT}enterprises/"
FLEET = f"{ROOT}fleet/"


def class_address(size_class: str | None) -> str:
    return f"{SPREADS}{(size_class or 'none').lower()}/"


def maker_address(maker: str) -> str:
    return f"{MAKERS}{slug_from(maker)}/"


def model_address(identifier: str) -> str:
    return f"{ROOT}models/{identifier}/"
