"""Answers the page's calls, which come and go as JSON."""

import base64
import json
import tempfile
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.answers.plain_data import Document
from grader.errors import GraderError, Message, Style, TooLargeError, fault
from grader.grading.assignment.assignment import Assignment
from grader.grading.assignment.load import read_assignment
from grader.grading.grade import for_student, grade_files
from grader.grading.submission.archive import held
from grader.problems.problem import Problem
from grader.problems.results.result import YOURS, Exhibit, ProblemResult
from grader.workbook.bridge import proofs, reading, runs, samples
from grader.workbook.bridge.answers import FILE, alone, as_file
from grader.workbook.bridge.context_free.answers import trees_of
from grader.workbook.bridge.drawing import MOST_STATES, from_nfa
from grader.workbook.bridge.naming import messages_for_check
from grader.workbook.bridge.opening import open_files
from grader.workbook.bridge.posing import posed_problems


def _load(key: dict[str, Any]) -> Assignment:
    with tempfile.TemporaryDirectory() as scratch:
        own = Path(scratch, "assignment.yaml")
        own.write_bytes(base64.b64decode(key["assignment"]))
        paths = {name: Path(scratch, str(index)) for index, name in enumerate(key["files"])}
        for name, path in paths.items():
            path.write_bytes(base64.b64decode(key["files"][name]))
        return read_assignment(own, paths.__getitem__, validate=False)


def _graded(problem: Problem, text: str) -> ProblemResult:
    result = grade_files(alone(problem), [as_file(problem.id, text)])
    return result.problems[0].at_level(problem.feedback)


def _advice(result: ProblemResult) -> list[Message]:
    return [each for each in result.messages if each.style is not Style.SCORE]


class Bridge:
    """Each public method is a call of web/checker/types.js, with its request as arguments."""

    def __init__(self, setup: dict[str, Any]) -> None:
        self._posed = {each.id: each for each in posed_problems(setup["posed"])}
        self._is_practice = setup["mode"] == "practice"
        self._key = _load(setup["key"]) if "key" in setup else None
        self._keyed = {each.id: each for each in self._key.problems} if self._key else {}

    def read(self, id: str, text: str) -> Document:
        return reading.read(self._posed[id], text)

    def run(self, id: str, text: str, words: list[str], followed: str | None = None) -> Document:
        return runs.run(self._posed[id], text, words, followed)

    def pumping(self, id: str, word: str, pump: str, p: int) -> Document:
        return proofs.pumping(self._posed[id].alphabet, word, pump, p)

    def five_parts(self, id: str, word: str, pump: str, p: int) -> Document:
        return proofs.five_parts(self._posed[id].alphabet, word, pump, p)

    def fooling(self, id: str, members: str, suffix: str, first: int, second: int) -> Document:
        return proofs.fooling(self._posed[id].alphabet, members, suffix, first, second)

    def construction(self, id: str, text: str, chosen: list[int]) -> Document:
        return samples.construction(self._posed[id], text, chosen)

    def export(self, id: str, text: str, format: str) -> Document:
        return reading.export(self._posed[id], text, format)

    def open(self, files: list[dict[str, str]], id: str) -> Document:
        given = [held(each["name"], base64.b64decode(each["base64"])) for each in files]
        return open_files(list(self._posed.values()), given, self._posed.get(id))

    def grade(self, text: str) -> Document:
        if not (self._key and self._is_practice):
            raise fault("no-key", "only a practice workbook can grade")
        result = grade_files(self._key, [held(FILE, text.encode(errors="replace"))])
        return for_student(self._key, result).to_dict()

    def check(self, id: str, text: str) -> Document:
        result = _graded(self._keyed[id], text) if self._is_practice else self._screened(id, text)
        messages = list(result.messages)
        if result.status == "missing":
            messages = [Message("missing", "There is no answer yet.")]
        elif result.status == "unmarked":
            messages = [Message("unmarked", "The course staff will mark this answer.")]
        elif result.status == "invalid":
            messages = reading.unfinished(self._posed[id], text) or messages
        is_unknown = result.status == "correct" and id not in self._keyed
        reply: Document = {
            "status": "plausible" if is_unknown else result.status,
            "score": None,
            "messages": messages_for_check(self._posed[id], text, messages),
            "counterexample": None,
            "drawings": [],
            "derived": None,
        }
        return reply | _shown(result) if self._is_practice else reply

    def _screened(self, id: str, text: str) -> ProblemResult:
        """Nothing is said of points, which only the key can tell."""
        result = _graded(self._posed[id], text)
        messages = _advice(result)
        if id in self._keyed and result.status in ("correct", "incorrect"):
            keyed = _graded(self._keyed[id], text)
            if keyed.status != "incorrect":
                return replace(keyed, messages=_advice(keyed))
            if result.status == "correct":
                wrong = Message("wrong-language", "This is not the language that was asked for.")
                result, messages = keyed, [wrong, *messages]
        return replace(result, messages=messages)


def _shown(result: ProblemResult) -> Document:
    """What practice adds. An exhibit with the usual caption is the student's own answer."""
    exhibit = result.exhibit
    words = [each.word for each in result.counterexamples]
    others = [e for e in exhibit.in_order if e.caption != YOURS] if exhibit else []
    return {
        "score": None if result.by_hand else result.score,
        "counterexample": words[0] if words else None,
        "drawings": [
            {"caption": each.caption, "machine": from_nfa(each.nfa).to_json()}
            for each in others
            if each.nfa and len(each.nfa.names) <= MOST_STATES
        ],
        "derived": _derived(exhibit) if exhibit else None,
    }


def _derived(exhibit: Exhibit) -> Document | None:
    with suppress(TooLargeError):
        if exhibit.shown and (trees := trees_of(exhibit.shown, exhibit.word)):
            return {"word": exhibit.word, "trees": trees}
    return None


def serve(setup: str) -> Callable[[str, str], str]:
    """For the worker: a function from a call's name and request to {"reply": …} or {"error": …}."""
    bridge = Bridge(json.loads(setup))

    def answer(name: str, request: str) -> str:
        try:
            return json.dumps({"reply": getattr(bridge, name)(**json.loads(request))})
        except GraderError as error:
            return json.dumps({"error": str(error)})
        except Exception:
            traceback.print_exc()  # to the browser's console
            return json.dumps({"error": "The checker failed on this, through no fault of yours."})

    return answer
