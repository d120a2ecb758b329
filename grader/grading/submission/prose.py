"""Tells where a student's own sentences may be, so that none is lost or taken for an answer."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator

from grader.answers.documents.keys import REMARKS, fold, meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Table, Text, key_text
from grader.answers.formats import tikz
from grader.answers.formats.readers import Labelled
from grader.errors import GraderError
from grader.grading.submission.candidates import Candidate, doubt
from grader.grading.submission.naming import Ids
from grader.problems.problem import Problem

MAY_HOLD_ANSWERS = re.compile(r"(?i)\.(?:ya?ml|json|zip)\b|answer")
_PROSE_FILE = re.compile(r"(?i)\.(?:txt|md|markdown|html?|svg)$")
_WORDY_LINE = re.compile(r"[^\s#{]\S* +(?:[|>]|\S+ +\S+ +\S)")  # and not indented


def is_document(stray: Candidate) -> bool:
    """Whether a file that names no problem is a scan or prose, and no attempt at an answer."""
    entry, name = stray.entry, stray.place.file
    code = entry.messages[0].code if isinstance(entry, GraderError) else ""
    if stray.text is None:
        return code == "wrong-file"
    is_broken = code not in ("", "wrong-file") and MAY_HOLD_ANSWERS.search(name)
    if is_broken or code in ("empty-file", "grader-error"):
        return False
    return bool(_PROSE_FILE.search(name)) and doubt(stray) > 0


def is_in_doubt(source: Source, slots: list[Labelled]) -> bool:
    """A broken answer can swallow the next id, and in LaTeX an answer may lack its mark."""
    return any(isinstance(slot.value, GraderError) for slot in slots) or tikz.recognizes(source)


def has_loose_prose(
    source: Source, slots: list[Labelled], is_id: Callable[[str], bool], problems: Iterable[Problem]
) -> bool:
    """Whether a file of answers has sentences outside any answer, or beside one as `why:`."""
    keys = (line.partition(": ")[0] for line in source.lines if _WORDY_LINE.match(line))
    if not all(is_id(key) or fold(key) in REMARKS for key in keys):
        return True
    # A grammar or `word: a^p b^p c^p` has spaces too, but is no sentence.
    known = {
        "text",
        "choice",
        "word",
        *(fold(key) for each in problems for key in each.answer_keys),
    }
    tables = (slot.value for slot in slots if isinstance(slot.value, Table))
    return any(
        isinstance(value, Text) and len(value.text.split()) > 2
        for table in tables
        for key, value in table.pairs()
        if not meaning(key_text(key)) and fold(key_text(key)) not in known
    )


def without_steps(slots: list[Labelled], ids: Ids, by_hand: Collection[str]) -> Iterator[Labelled]:
    """`1: take w`, not indented under a proof, is no second answer to problem 1."""
    uses = Counter(ids.match(slot.name) for slot in slots)
    is_in_proof = False
    for slot in slots:
        problem = ids.match(slot.name)
        words = slot.value.text if isinstance(slot.value, Text) else ""
        is_step = problem and uses[problem] > 1 and " " in words and re.search(r"[^\W\d]{3}", words)
        if not (is_in_proof and is_step):
            is_in_proof = problem in by_hand if problem else is_in_proof
            yield slot
