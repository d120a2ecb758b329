"""A result as lines of text. The terminal adds colour to them; platforms take them plain."""

import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from grader.errors import Message, Place, Style
from grader.phrases import number, printable
from grader.problems.results.prose import Option
from grader.problems.results.result import ProblemResult, Result
from grader.render.typesetting import prose_text

# For each status: its sign, its words and its colour.
STATUSES = {
    "correct": ("✓", "correct", "green"),
    "incorrect": ("✗", "incorrect", "red"),
    "invalid": ("!", "could not be read", "yellow"),
    "missing": ("–", "no answer", "yellow"),
    "too_large": ("?", "too large to grade", "magenta"),
    "error": ("?", "grader error", "magenta"),
    "unmarked": ("…", "not marked yet", "blue"),
    "marked": ("•", "marked by staff", "blue"),
}
_EXCERPT = 72
_SCORE = "Score: "


class Line(NamedTuple):
    text: str
    style: str = ""
    indent: int = 0


def score(got: float, possible: float) -> str:
    return f"{number(got)}/{number(possible)}"


def problem_score(problem: ProblemResult) -> str:
    if problem.status == "unmarked":
        return f"?/{number(problem.max_score)}"
    return score(problem.score, problem.max_score)


def points(count: float) -> str:
    return f"{number(count)} {'point' if count == 1 else 'points'}"


def option_lines(options: Iterable[Option]) -> list[str]:
    return [f"  {each.key}) {' '.join(prose_text(each.text).split())}" for each in options]


def total(result: Result) -> str:
    waiting = f", with {points(result.unmarked)} still to be marked" if result.unmarked else ""
    return score(result.score, result.max_score) + waiting


def shown_width(text: str) -> int:
    spacing = (c for c in text if not unicodedata.combining(c))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in spacing)


def excerpt(place: Place) -> tuple[str, str, str] | None:
    """The line at a place as (before, marked, after), cut to fit a screen."""
    if not (place.column and place.source.strip()):
        return None
    start = place.column - 1
    end = start + min(place.width, _EXCERPT // 2)
    left = 0 if end <= _EXCERPT else max(start - _EXCERPT // 3, 0)
    right = left + _EXCERPT
    before, marked, after = (
        printable(place.source[a:b].replace("\t", " "))
        for a, b in ((left, start), (start, end), (end, right))
    )
    if left:
        before = "…" + before
    if len(place.source) > right:
        after += "…"
    return before, marked, after


def shows_excerpt(message: Message) -> bool:
    return message.style is not Style.REMARK


def message_lines(message: Message, indent: int = 0) -> list[Line]:
    place, text = message.place, message.text
    shown = excerpt(place) if place and shows_excerpt(message) else None
    if place and message.style is Style.FAULT:
        text = str(message)
    elif place:
        text += f" ({place._replace(column=0)})"
    style = {"run": "cyan", "counterexample": "bold"}.get(message.code, "")
    lines = [Line(each, style, indent) for each in text.split("\n")]
    if place and shown:
        before, marked, after = shown
        gutter = f"{place.line:>5}"
        carets = " " * shown_width(before) + "^" * max(shown_width(marked), 1)
        lines.append(Line(f"{gutter} | {before}{marked}{after}".rstrip(), "code", indent))
        lines.append(Line(f"{' ' * len(gutter)} | {carets}", "caret", indent))
    return lines


def messages_lines(messages: Iterable[Message], indent: int = 0) -> list[Line]:
    """The advice, and then the reason for the score under a label of its own."""
    advice, reasons = advice_and_reasons(messages)
    lines = [line for message in advice for line in message_lines(message, indent)]
    if reasons:
        lines.append(Line(_SCORE + reasons[0].text, "dim", indent))
        lines += [Line(each.text, "dim", indent + len(_SCORE)) for each in reasons[1:]]
    return lines


def advice_and_reasons(messages: Iterable[Message]) -> tuple[list[Message], list[Message]]:
    advice: list[Message] = []
    reasons: list[Message] = []
    for message in messages:
        (reasons if message.style is Style.SCORE else advice).append(message)
    return advice, reasons


def problem_lines(problem: ProblemResult) -> list[Line]:
    sign, words, colour = STATUSES[problem.status]
    heading = f"{sign} {printable(problem.name)}  {problem_score(problem)}"
    if problem.status not in ("correct", "incorrect"):
        heading += f"  {words}"
    return [Line(heading, f"bold {colour}"), *messages_lines(problem.messages, 2)]


def report_lines(result: Result) -> list[Line]:
    lines = [Line(printable(result.title), "bold"), Line("")]
    if result.messages:
        lines += [*messages_lines(result.messages), Line("")]
    group = None
    for problem in result.problems:
        if problem.group is not group:
            group, lines = problem.group, _ending_blank(lines)
            lines += [Line(printable(group.name), "bold")] if group and group.title else []
        block = problem_lines(problem)
        if len(block) == 1:
            lines += block
        else:
            lines = [*_ending_blank(lines), *block, Line("")]
    return [*_ending_blank(lines), Line(f"Total  {total(result)}", "bold")]


def _ending_blank(lines: list[Line]) -> list[Line]:
    return [*lines, Line("")] if lines[-1].text else lines


def plain(lines: Iterable[Line]) -> str:
    return "".join(f"{' ' * line.indent}{line.text}\n" for line in lines)


def feedback(messages: Iterable[Message], most: int = 20_000) -> str:
    """Messages as plain text of at most about `most` characters."""
    text = plain(messages_lines(messages)).rstrip("\n")
    return text if len(text) <= most else text[:most] + "\n… (cut short)"
