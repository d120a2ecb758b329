"""What staff's rows do to one answer's result."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.course.marks.file import Row
from grader.errors import Message, Style
from grader.problems.results.result import ProblemResult, tidy
from grader.render.text import score

_PROMISES = ("unmarked", "for-staff")  # the messages that say that staff have yet to look


class Decision(NamedTuple):
    points: float | None = None
    comment: str = ""
    set_aside: tuple[Row, ...] = ()  # for an answer that has changed since


def decide(rows: Sequence[Row], digest: str) -> Decision:
    """`rows` are for one answer, and those that fit it agree."""
    fitting = [row for row in rows if row.answer in ("", digest)]
    points = next((row.points for row in fitting if row.points is not None), None)
    lines = (line for row in fitting for line in row.comment.split("\n"))
    comment = fitting[0].comment if len(fitting) == 1 else "\n".join(dict.fromkeys(lines))
    others = [row for row in rows if row not in fitting and points is None]
    return Decision(points, comment.strip(), tuple(others))


def overruled(result: ProblemResult, decision: Decision) -> ProblemResult:
    comments = [Message("staff-comment", decision.comment)] if decision.comment else []
    if decision.points is None:
        lead = [Message("staff-note", "The course staff commented:")] if comments else []
        return replace(result, messages=[*lead, *comments, *result.messages]) if lead else result
    points = tidy(min(decision.points, result.max_score))
    text = f"The course staff set this mark, {score(points, result.max_score)}."
    kept = [m for m in result.messages if m.style is not Style.SCORE and m.code not in _PROMISES]
    if result.status == "error":
        kept = []
    if kept:
        comments.append(Message("staff-note", "Before that, the grader said:"))
    messages = [Message("staff-mark", text), *comments, *kept]
    return replace(result, status="marked", score=points, messages=messages)
