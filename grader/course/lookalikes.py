"""Names that show a platform's hand, even where its layout was not recognized."""

from grader.course.blackboard.names import NAME
from grader.course.brightspace.download import NUMBERS


def looks_like(name: str, in_any_language: bool = False) -> str | None:
    """In any language, `li_scan_2027-02-01-09-30-00_1.jpg` is like Blackboard's names too."""
    match = NAME.fullmatch(name)
    if match and (in_any_language or match["word"] == "attempt"):
        return "Blackboard"
    return "Brightspace" if NUMBERS.match(name) else None
