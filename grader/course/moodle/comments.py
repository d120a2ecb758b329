"""Our feedback comment: `q1 10/10; q2 1.5/2 “One pair is missing.”; total -2 “One day late.”`

A regrade must find it again among what people wrote. It has no hidden mark, since a worksheet
comes back from Moodle without its HTML, so it is known by its form.
"""

import html
import re
from collections.abc import Sequence

from grader.course.gradebooks import as_text
from grader.course.graded import Graded
from grader.phrases import number
from grader.problems.problem import Problem
from grader.render.text import score

_POINTS = r"-?\d+(?:\.\d+)?"
_SAID = r"(?: (?:“|&ldquo;)[^“”]*?(?:”|&rdquo;))?"
_SCORE = rf" {_POINTS}/{_POINTS}{_SAID}"
_TOTALS = rf"(?:; total \+?{_POINTS}{_SAID})*"
_ITEM = rf"(\w[\w.()-]{{0,40}}){_SCORE}"
_ANY_PROBLEMS = re.compile(rf"(?<!\w){_ITEM}(?:; {_ITEM})*{_TOTALS}")
# What may stand before a comment of ours: nothing, a tag, a gap or the end of a sentence.
_BREAK = re.compile(r"(?:\A'?|[>\n]|\s\s|[.!?]\s)\s*\Z")


class Comments:
    def __init__(self, problems: Sequence[Problem]) -> None:
        self.problems = problems
        self.ids = [each.id for each in problems]
        names = [f"(?:{re.escape(name)}|{re.escape(html.escape(name))})" for name in self.ids]
        self._current = re.compile(r"(?<!\w)" + "; ".join(n + _SCORE for n in names) + _TOTALS)

    def renewed(self, old: str, graded: Graded) -> str:
        """The cell `old`, with the comment for this grade in place of our earlier one."""
        new = html.escape(self._comment(graded))
        if not old.strip():
            return as_text(new)
        if earlier := self._earlier(old):
            return old[: earlier.start()] + new + old[earlier.end() :]
        # A person's comment stands alone, unless the student would miss what staff said.
        if graded.adjustments or any(mark.comment for mark in graded.marks):
            return f"{old}<br>\n{new}"
        return old

    def _comment(self, graded: Graded) -> str:
        parts = [
            f"{problem.id} {score(mark.score, problem.points)}{_quoted(mark.comment)}"
            for problem, mark in zip(self.problems, graded.marks)
        ]
        parts += [
            f"total {'+' if points >= 0 else ''}{number(points)}{_quoted(comment)}"
            for points, comment in graded.adjustments
        ]
        return "; ".join(parts)

    def _earlier(self, old: str) -> re.Match[str] | None:
        """Not "Style 3/5", nor the "q1 7/10" of "I gave q1 7/10 because…"."""
        for match in self._current.finditer(old):
            if len(self.ids) > 1 or _stands_apart(match):
                return match
        # A problem may have been added, renamed or dropped since.
        for match in _ANY_PROBLEMS.finditer(old):
            ids = re.findall(_ITEM, match[0])
            are_mostly_ours = 2 * len(set(ids) & set(self.ids)) >= max(len(ids), len(self.ids))
            if are_mostly_ours and _stands_apart(match) and (len(ids) > 1 or match[0] == old):
                return match
        return None


def _stands_apart(match: re.Match[str]) -> bool:
    return bool(_BREAK.search(match.string[: match.start()][-200:]))


def _quoted(comment: str) -> str:
    """On one line, and with no curly quote inside to end it early."""
    text = " ".join(re.sub("[“”]", '"', comment).split())
    return f" “{text}”" if text else ""
