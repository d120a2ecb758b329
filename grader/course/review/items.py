"""One answer, as the review page is told of it."""

from grader.answers.plain_data import Document
from grader.course.graded import Mark
from grader.course.marks.decision import Decision
from grader.phrases import number, printable, shorten
from grader.problems.results.result import WAITING, YOURS, ProblemResult, Result
from grader.render.text import feedback

_ROWS_SHOWN = 40


def _as_read(result: ProblemResult) -> str:
    exhibit = result.exhibit
    if not (exhibit and exhibit.shown and exhibit.caption == YOURS):
        return ""
    grid = exhibit.shown.grid()
    text = "\n".join(grid.lines(_ROWS_SHOWN)) if grid else exhibit.shown.text
    return printable(shorten(text, 10_000), keep="\n")


def _said(whole: Result, result: ProblemResult) -> str:
    """With what was said of the files, where that may be why nothing was read."""
    if result.status == "unmarked":
        return ""
    about_files = whole.messages if result.status in ("missing", "invalid") else ()
    own = (each for each in result.messages if each.code != "reading")
    return feedback(dict.fromkeys([*own, *about_files]), 4_000)


def _list(mark: Mark, decision: Decision) -> str:
    if mark.status in (*WAITING, "invalid") or decision.set_aside:
        return "needed"
    return "astray" if mark.is_astray else "other"


def mark_json(points: float | None, comment: str) -> Document:
    """A `Mark` of web/types.js."""
    return {"points": "" if points is None else number(points), "comment": comment}


def item_json(whole: Result, index: int, mark: Mark, decision: Decision) -> Document:
    """Most of an `Item` of web/types.js. `whole` is the grader's own result, with all feedback."""
    result = whole.problems[index]
    has_row = decision.points is not None or bool(decision.comment)
    return {
        "problem": index,
        "status": result.status,
        "score": result.score,
        "list": _list(mark, decision),
        "group": mark.group if result.status == "incorrect" else "",
        "read": _as_read(result),
        "said": _said(whole, result),
        "given": mark_json(decision.points, decision.comment) if has_row else None,
        "setAside": [mark_json(row.points, row.comment) for row in decision.set_aside],
    }
