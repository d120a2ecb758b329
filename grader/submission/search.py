"""Finds each problem's answer among the files that a student handed in."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from grader.assignment.assignment import Assignment
from grader.errors import GraderError, Message, Place, fault, too_large
from grader.formats.common.format import Embedded
from grader.formats.common.keys import meaning
from grader.formats.common.source import Source, decode
from grader.formats.readers import Entry, Labelled, answers_in, is_plain_text, read_language
from grader.formats.yaml.nodes import Node, Table, Text, content, is_map
from grader.formats.yaml.sheet import is_unfilled
from grader.phrases import listing, quote
from grader.problem.problem import Problem
from grader.submission.archive import File, unpacked
from grader.submission.companions import without_companions
from grader.submission.naming import Ids, stem

_MOST_MESSAGES = 40
_COPIES_READ = 2
_MOST_RIVALS = 3  # each is graded, so this bounds the work on one problem
_MAY_HOLD_ANSWERS = re.compile(r"(?i)\.(?:ya?ml|json|zip)\b|answer")


class _Claim(IntEnum):
    """How surely a candidate is meant as a problem's answer."""

    NAMED = 0
    MENTIONED = 1
    UNUSABLE = 2  # named after the problem, but a picture or the like


class _Candidate(NamedTuple):
    claim: _Claim
    place: Place
    entry: Entry | GraderError
    text: str | None = None  # of a whole file, to tell an exact copy


@dataclass
class Found:
    """Each answer, or why it cannot be had; a problem with neither is missing."""

    entries: dict[str, Entry | GraderError] = field(default_factory=dict)
    # Where the entry is the fault "several answers": those answers, which may yet be for one language.
    rivals: dict[str, list[Entry | GraderError]] = field(default_factory=dict)
    notes: defaultdict[str, list[Message]] = field(default_factory=lambda: defaultdict(list))
    messages: list[Message] = field(default_factory=list)


def find_answers(files: Iterable[File], assignment: Assignment) -> Found:
    return _Search(assignment).run(unpacked(files, assignment.limits))


class _Search:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.limits = assignment.limits
        self.ids = Ids([*(problem.id for problem in assignment.problems), *assignment.unchecked])
        self.found = Found()
        self.candidates: defaultdict[str, list[_Candidate]] = defaultdict(list)
        self.strays: list[_Candidate] = []
        self.sheets: dict[str, str] = {}  # the name of each file of answers, by its text
        # Files not named after a problem share one allowance, so that junk cannot stall grading.
        self.allowance = self.limits.file_bytes

    def run(self, files: list[File]) -> Found:
        files = without_companions(files, lambda name: self.ids.of_file(name) is not None)
        for file in sorted(files, key=lambda each: (each.size, each.name)):
            self._take(file)
        if len(self.ids.ids) == 1 and not self.sheets:
            self._adopt_lone_answer(self.ids.ids[0])
        for problem, candidates in self.candidates.items():
            if len({each.place.file for each in candidates}) > 1:
                candidates = [self._reconsidered(problem, each) for each in candidates]
            if candidates:
                self._choose(problem, sorted(candidates, key=lambda c: (c.claim, c.place[:2])))
        self._report_strays()
        messages = self.found.messages
        if not files:
            messages.append(Message("no-files", "the submission holds no files"))
        if len(messages) > _MOST_MESSAGES:
            more = f"there are {len(messages) - _MOST_MESSAGES:,} more messages like these"
            messages[_MOST_MESSAGES:] = [Message("more-faults", more)]
        return self.found

    def _take(self, file: File) -> None:
        named = self.ids.of_file(file.name)
        place = Place(file.name)
        entry: Entry | GraderError
        source = None
        try:
            source = self._open(file, named)
            parsed = answers_in(source, self.limits, self.ids.is_id, self._wants_regex)
            if isinstance(parsed, list):
                self._take_sheet(source, parsed)
                return
            entry = parsed
        except GraderError as error:
            entry = error
        if isinstance(entry, Table) and "problems" in entry.key_texts():
            text = "this is an assignment, not a file of answers, so it was left aside"
            self.found.messages.append(Message("unused-file", text, place))
            return
        problem = named or self.ids.within_file(file.name)
        claim = _Claim.NAMED if named else _Claim.MENTIONED
        if isinstance(entry, GraderError) and entry.messages[0].code in (
            "wrong-file",
            "empty-file",
        ):
            claim = _Claim.UNUSABLE
        candidate = _Candidate(claim, place, entry, source.text.strip() if source else None)
        (self.candidates[problem] if problem else self.strays).append(candidate)
        if source:
            (self.found.notes[problem] if problem else self.found.messages).extend(source.notes)

    def _open(self, file: File, named: str | None) -> Source:
        shares = not named or len(self.candidates[named]) >= _COPIES_READ
        if shares and self.allowance <= 0:
            text = "this was not read, because the files before it are too large together"
            raise too_large(text, "file_bytes", Place(file.name))
        if shares:
            self.allowance -= min(file.size, self.limits.file_bytes) // 16
        source = decode(file.name, file.read(self.limits.file_bytes), self.assignment.symbols)
        if shares:
            self.allowance -= 3 * len(source.text)
        return source

    def _problem(self, name: str) -> Problem | None:
        meant = self.ids.match(name)
        return next((each for each in self.assignment.problems if each.id == meant), None)

    def _wants_regex(self, name: str) -> bool | None:
        problem = self._problem(name)
        return problem.wants_regex if problem else None

    def _take_sheet(self, source: Source, slots: list[Labelled]) -> None:
        if original := self.sheets.get(source.text.rstrip()):
            text = f"this file is a copy of {original}"
            self.found.messages.append(Message("unused-file", text, Place(source.name)))
            return
        self.sheets[source.text.rstrip()] = source.name
        self.found.messages += source.notes
        for name, place, value in slots:
            if problem := self.ids.match(name):
                if not (isinstance(value, Node) and is_unfilled(value)):
                    self.candidates[problem].append(_Candidate(_Claim.NAMED, place, value))
            elif not name and isinstance(value, GraderError):
                self.found.messages += value.messages
            else:
                advice = self.ids.advice(name) if len(self.found.messages) < _MOST_MESSAGES else ""
                text = f"there is no problem {quote(name)}{advice}"
                self.found.messages.append(Message("unknown-id", text, place))

    def _adopt_lone_answer(self, problem: str) -> None:
        if any(each.claim < _Claim.UNUSABLE for each in self.candidates[problem]):
            return
        likeliest = min(map(_doubt, self.strays), default=0)
        lone = [each for each in self.strays if _doubt(each) == likeliest]
        self.strays = [each for each in self.strays if _doubt(each) != likeliest]
        self.candidates[problem] += [
            c._replace(claim=c.claim if likeliest > 2 else _Claim.NAMED) for c in lone
        ]

    def _reconsidered(self, name: str, candidate: _Candidate) -> _Candidate:
        """Prose, or a placeholder such as "TODO", does not compete with an answer."""
        entry = candidate.entry
        is_prose = is_map(entry) and _doubt(candidate) > 0
        problem = self._problem(name)
        is_text = isinstance(entry, Source) and is_plain_text(entry)
        if problem and isinstance(entry, Text | Source) and (is_text or isinstance(entry, Text)):
            try:
                read_language(entry, problem.reading)
            except GraderError as error:
                is_prose = any(message.code == "unknown-symbol" for message in error.messages)
        return candidate._replace(claim=_Claim.UNUSABLE) if is_prose else candidate

    def _choose(self, problem: str, candidates: list[_Candidate]) -> None:
        best, *others = candidates
        notes = self.found.notes[problem]
        equals = [other for other in others if other.claim == best.claim != _Claim.UNUSABLE]
        different: dict[Hashable, _Candidate] = {}
        for each in (best, *equals) if equals else ():
            different.setdefault(self._content(each), each)
        if rivals := list(different.values())[1:]:
            places = [each.place for each in (best, *rivals)]
            where = listing([f"{p.file} line {p.line}" if p.line else p.file for p in places])
            text = f"there is more than one answer to {quote(problem)}, in {where}; keep one"
            self.found.entries[problem] = fault("several-answers", text, rivals[0].place)
            if len(different) <= _MOST_RIVALS:
                self.found.rivals[problem] = [each.entry for each in different.values()]
            return
        self.found.entries[problem] = best.entry
        if best.claim == _Claim.MENTIONED:
            text = f"this file was taken as the answer to {quote(problem)}"
            notes.append(Message("file-matched", text, best.place))
        for other in others[:5]:
            is_copy = other in equals or (other.text and other.text == best.text)
            why = "is a copy of" if is_copy else "was passed over for"
            if is_copy and other.place.line:  # the rest of its file may be in use
                notes.append(Message("same-answer", f"this answer {why} {best.place}", other.place))
            else:
                notes.append(Message("unused-file", f"this file {why} {best.place}", other.place))

    def _content(self, candidate: _Candidate) -> Hashable:
        """Equal for two copies of one answer."""
        entry = candidate.entry
        if isinstance(entry, Node):
            return content(entry, with_comments=self.assignment.symbols.has("#"))
        if isinstance(entry, GraderError):
            return candidate.text or tuple(message.text for message in entry.messages)
        return entry.text.strip() if isinstance(entry, Source) else candidate.place

    def _report_strays(self) -> None:
        """An unreadable file may hold the missing answers; they then share its fate."""
        nothing_found = not self.found.entries and not self.sheets
        blame = None
        for stray in sorted(self.strays, key=lambda each: each.place):
            name = stray.place.file
            if not isinstance(stray.entry, GraderError):
                advice = (
                    self.ids.advice(stem(name)) if len(self.found.messages) < _MOST_MESSAGES else ""
                )
                text = f"this file is not named after a problem, so it was not graded{advice}"
                self.found.messages.append(Message("unused-file", text, stray.place))
                continue
            self.found.messages += stray.entry.messages
            is_empty = stray.entry.messages[0].code == "empty-file"
            is_cut_off = stray.entry.messages[0].limit == "files"
            if not is_empty and (nothing_found or is_cut_off or _MAY_HOLD_ANSWERS.search(name)):
                text = f"no answer was found, and {name} could not be read"
                blame = blame or type(stray.entry)(Message("unreadable", text))
        if blame:
            for problem in self.ids.ids:
                self.found.entries.setdefault(problem, blame)


def _doubt(stray: _Candidate) -> int:
    """Ranks files by how unlike an answer they look, so that a README does not compete."""
    entry, name = stray.entry, stray.place.file.lower()
    if stray.claim == _Claim.UNUSABLE:
        return 3
    if isinstance(entry, Table):
        return 0 if any(meaning(key) for key in entry.key_texts()) else 2
    if isinstance(entry, Embedded) or (isinstance(entry, Source) and not is_plain_text(entry)):
        return 0
    if re.search(r"\.(?:ya?ml|json|jff|jflap|regex|dfa|nfa)\b", name):
        return 0
    return 2 if "readme" in name or not isinstance(entry, Source) else 1
