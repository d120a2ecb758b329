"""The things that could be a problem's answer, and the choice among them."""

import re
import traceback
from collections.abc import Hashable
from enum import IntEnum
from typing import NamedTuple

from grader.answers.documents.keys import meaning
from grader.answers.documents.source import Source
from grader.answers.documents.yaml.nodes import Node, Table, Text, content, is_map
from grader.answers.formats.format import Embedded
from grader.answers.formats.readers import Entry, is_plain_text, read_language
from grader.errors import CrashError, GraderError, Message, Place, crashed, fault, remark
from grader.notation.charset import CharSet
from grader.phrases import listing, quote
from grader.problems.problem import Problem

_OTHER_KEYS = (
    "grammar",
    "pda",
    "derivation",
    "derivations",
    "cyk",
    "turing",
    "source code",
    "mealy",
    "moore",
    "transducer",
    "outputs",
)
_MOST_RIVALS = 3  # each is graded, so this bounds the work on one problem


class Claim(IntEnum):
    """How surely a candidate is meant as a problem's answer."""

    NAMED = 0
    MENTIONED = 1
    UNUSABLE = 2  # named after the problem, but a picture or the like


class Candidate(NamedTuple):
    claim: Claim
    place: Place
    entry: Entry | GraderError
    text: str | None = None  # of a whole file, to tell an exact copy


class Choice(NamedTuple):
    entry: Entry | GraderError
    notes: list[Message]
    # Where `entry` is the fault "several answers": those answers, which may have one language.
    rivals: list[Entry | GraderError]


def doubt(candidate: Candidate) -> int:
    """Ranks files by how unlike an answer they look, so that a README does not compete."""
    entry, name = candidate.entry, candidate.place.file.lower()
    if candidate.claim == Claim.UNUSABLE:
        return 3
    if isinstance(entry, Table):
        return 0 if any(meaning(key) or key in _OTHER_KEYS for key in entry.key_texts()) else 2
    if isinstance(entry, Embedded) or (isinstance(entry, Source) and not is_plain_text(entry)):
        return 0
    if re.search(r"\.(?:ya?ml|json|jff|jflap|regex|dfa|nfa|cfg|tm)\b", name):
        return 0
    return 2 if "readme" in name or not isinstance(entry, Source | CrashError) else 1


def reconsidered(problem: Problem | None, candidate: Candidate) -> Candidate:
    """Prose, or a placeholder such as "TODO", does not compete with an answer."""
    entry = candidate.entry
    if problem and problem.is_choice:  # whose answer is no regex, and may well be a word
        return candidate
    is_prose = is_map(entry) and doubt(candidate) > 0
    is_text = isinstance(entry, Source) and is_plain_text(entry)
    if problem and isinstance(entry, Text | Source) and (is_text or isinstance(entry, Text)):
        try:
            if problem.takes_bare_text:
                problem.describe(entry, problem.reading, [])
            else:
                read_language(entry, problem.reading)
        except GraderError as error:
            is_prose = any(each.code in ("unknown-symbol", "not-a-rule") for each in error.messages)
        except Exception:
            return candidate._replace(entry=crashed(candidate.place, traceback.format_exc()))
    return candidate._replace(claim=Claim.UNUSABLE) if is_prose else candidate


def choose(problem: str, candidates: list[Candidate], symbols: CharSet) -> Choice:
    best, *others = sorted(candidates, key=lambda each: (each.claim, each.place[:2]))
    equals = [other for other in others if other.claim == best.claim != Claim.UNUSABLE]
    versions: dict[Hashable, Candidate] = {}
    for each in (best, *equals) if equals else ():
        versions.setdefault(_content(each, symbols), each)
    if len(versions) > 1:
        return _refusal(problem, list(versions.values()))
    notes = []
    if best.claim == Claim.MENTIONED:
        text = f"this file was taken as the answer to {quote(problem)}"
        notes.append(Message("file-matched", text, best.place))
    for other in others[:5]:
        is_copy = other in equals or (other.text and other.text == best.text)
        if is_copy and other.place.line:  # the rest of its file may be in use
            notes.append(remark("same-answer", "This answer was handed in twice.", other.place))
        else:
            why = "is a copy of" if is_copy else "was passed over for"
            notes.append(Message("unused-file", f"this file {why} {best.place}", other.place))
    return Choice(best.entry, notes, [])


def _content(candidate: Candidate, symbols: CharSet) -> Hashable:
    """Equal for two copies of one answer."""
    entry = candidate.entry
    if isinstance(entry, Node):
        return content(entry, with_comments=symbols.has("#"))
    if isinstance(entry, GraderError):
        return candidate.text or tuple(message.text for message in entry.messages)
    return entry.text.strip() if isinstance(entry, Source) else candidate.place


def _refusal(problem: str, versions: list[Candidate]) -> Choice:
    places = [each.place for each in versions]
    where = listing([f"{p.file} line {p.line}" if p.line else p.file for p in places])
    text = f"there is more than one answer to {quote(problem)}, in {where}; keep one"
    rivals = [each.entry for each in versions] if len(versions) <= _MOST_RIVALS else []
    return Choice(fault("several-answers", text, places[1]), [], rivals)
