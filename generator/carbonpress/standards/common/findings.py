"""What `verify` can say of any document's attachment."""

from collections.abc import Iterable, Mapping
from typing import Any

from carbonpress import __version__
from carbonpress.standards.issuing import Finding

_AS_DRAWN = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


def pages_finding(wanted: Iterable[str], text: str) -> Finding:
    """`text` has no white space."""
    absent = [each for each in wanted if "".join(each.translate(_AS_DRAWN).split()) not in text]
    if absent:
        return Finding(
            "FAILED", f"The pages do not say what the attachment says: {', '.join(absent)}."
        )
    return Finding("proved", "The pages give the attachment's number, model and result.")


def arithmetic_finding(
    stated: Mapping[str, str], worked: Mapping[str, str], attachment: Mapping[str, Any]
) -> Finding:
    def words(result: Mapping[str, str]) -> str:
        return ", ".join(f"{name} {value}" for name, value in result.items()) or "no result"

    if worked == stated:
        return Finding("proved", f"Its inputs give its result: {words(worked)}.")
    if (generator := attachment["generator"]) == __version__:
        return Finding("FAILED", f"It states {words(stated)}, but its inputs give {words(worked)}.")
    return Finding(
        "not proved",
        f"It states {words(stated)}, by carbonpress {generator}; {__version__} works out "
        f"{words(worked)}. A later correction of the arithmetic is not tampering: "
        "the signature or the register says whether the file was changed.",
    )


def edition_finding(name: str, *, is_ours: bool) -> Finding:
    if is_ours:
        return Finding("proved", f"Its rules and factors are those of edition {name}.")
    return Finding(
        "not proved", f"Its rules and factors, named {name}, are its own and not this release's."
    )
