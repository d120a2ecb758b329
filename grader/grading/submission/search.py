"""Finds each problem's answer among the files that a student handed in."""

import re
import traceback
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from grader.answers.documents.source import Source, decode
from grader.answers.documents.yaml.nodes import Node, Table
from grader.answers.formats import tikz
from grader.answers.formats.readers import Entry, Labelled, answers_in
from grader.answers.formats.yaml.sheet import is_unfilled
from grader.errors import CrashError, GraderError, Message, Place, crashed, fault, too_large
from grader.grading.assignment.assignment import Assignment
from grader.grading.submission import prose
from grader.grading.submission.archive import File, unpacked
from grader.grading.submission.candidates import Candidate, Claim, choose, doubt, reconsidered
from grader.grading.submission.companions import without_companions
from grader.grading.submission.groups import Groups
from grader.grading.submission.heading import other_homework
from grader.grading.submission.naming import Ids, stem
from grader.grading.submission.papers import Papers
from grader.phrases import did_you_mean, quote
from grader.problems.problem import Problem

_MOST_MESSAGES = 40
_COPIES_READ = 2
_YAML = re.compile(r"(?i)\.(?:ya?ml|json)\b")
_ids = lru_cache(maxsize=16)(Ids)  # a class shares them


@dataclass
class Found:
    """Each answer, or why it cannot be had; a problem with neither is missing."""

    entries: dict[str, Entry | GraderError] = field(default_factory=dict)
    rivals: dict[str, list[Entry | GraderError]] = field(default_factory=dict)  # as in `Choice`
    notes: defaultdict[str, list[Message]] = field(default_factory=lambda: defaultdict(list))
    messages: list[Message] = field(default_factory=list)
    papers: Papers = field(default_factory=Papers)


def find_answers(files: Iterable[File], assignment: Assignment) -> Found:
    return _Search(assignment).run(unpacked(files, assignment.limits))


class _Search:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        self.limits = assignment.limits
        self.ids = _ids((*(problem.id for problem in assignment.problems), *assignment.unchecked))
        self.groups = Groups(assignment, self.ids)
        self.found = Found()
        self.papers = self.found.papers
        self.candidates = self.papers.candidates
        self.by_hand = [problem.id for problem in assignment.problems if problem.by_hand]
        self.strays: list[Candidate] = []
        self.sheets: dict[str, str] = {}  # the name of each file of answers, by its text
        # Files not named after a problem share one allowance, so that junk cannot stall grading.
        self.allowance = self.limits.file_bytes

    def run(self, files: list[File]) -> Found:
        files = self.papers.take(files)
        files = without_companions(files, lambda name: self.ids.of_file(name) is not None)
        for file in sorted(files, key=lambda each: (each.size, each.name)):
            self._take(file)
        if self.by_hand:
            self._keep_compiled(self.papers.files.keys() - {file.name for file in files})
        if len(self.ids.ids) == 1 and not self.sheets:
            self._adopt_lone_answer(self.ids.ids[0])
        for problem, candidates in self.candidates.items():
            if candidates and problem in self.by_hand:  # staff see them all
                self.found.entries[problem] = candidates[0].entry
                continue
            if len({each.place.file for each in candidates}) > 1:
                candidates = [reconsidered(self._problem(problem), each) for each in candidates]
            if candidates:
                entry, notes, rivals = choose(problem, candidates, self.assignment.symbols)
                self.found.entries[problem], self.found.rivals[problem] = entry, rivals
                self.found.notes[problem] += notes
        self._report_strays()
        if self.by_hand:
            self._report_swallowed()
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
            source = self.papers.sources[file.name] = self._open(file, named)
            is_prose = named in self.by_hand and not _YAML.search(file.name)
            parsed = source if is_prose else self._answers_in(source)
            if isinstance(parsed, list):
                self._take_sheet(source, parsed)
                return
            entry = parsed
        except GraderError as error:
            entry = error
        except Exception:
            entry = crashed(place, traceback.format_exc())
        if isinstance(entry, Table) and "problems" in entry.key_texts():
            text = "this is an assignment, not a file of answers, so it was left aside"
            self.found.messages.append(Message("unused-file", text, place))
            return
        problem = named or self.ids.within_file(file.name) or self.ids.numbered(stem(file.name))
        claim = Claim.NAMED if named else Claim.MENTIONED
        if isinstance(entry, GraderError) and entry.messages[0].code in (
            "wrong-file",
            "empty-file",
        ):
            claim = Claim.UNUSABLE
        if problem in self.by_hand and claim == Claim.UNUSABLE and source is None:
            text = "only staff can read this file; hand it in beside your other answers"
            entry = fault("wrong-file", text, place)
        if problem in self.by_hand and not _YAML.search(file.name):
            self.papers.essays.append(file.name)
        candidate = Candidate(claim, place, entry, source.text.strip() if source else None)
        (self.candidates[problem] if problem else self.strays).append(candidate)
        if source:
            (self.found.notes[problem] if problem else self.found.messages).extend(source.notes)

    def _answers_in(self, source: Source) -> list[Labelled] | Entry:
        is_id, is_group = self.groups.is_id, self.groups.has
        return answers_in(source, self.limits, is_id, self._wants_regex, is_group=is_group)

    def _keep_compiled(self, companions: set[str]) -> None:
        """The PDF of a LaTeX file is the easiest way for staff to read it."""
        for name in sorted(each for each in companions if each.lower().endswith(".pdf")):
            if (problem := self.ids.of_file(name)) in self.by_hand:
                entry = fault("wrong-file", "only staff can read this file", Place(name))
                self.candidates[problem].append(Candidate(Claim.UNUSABLE, Place(name), entry))
            else:
                self.papers.documents.append(name)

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
        slots = list(self.groups.opened(slots))
        if not all(self.ids.match(slot.name) for slot in slots):
            self.found.messages += other_homework(source, self.assignment.title)
        is_id, problems = self.groups.is_id, self.assignment.problems
        has_prose = self.by_hand and prose.has_loose_prose(source, slots, is_id, problems)
        if has_prose or prose.is_in_doubt(source, slots):
            self.papers.doubtful.append(source.name)
        if self.by_hand:
            slots = list(prose.without_steps(slots, self.ids, self.by_hand))
        for name, place, value in slots:
            if problem := self.ids.match(name):
                self.papers.starts[source.name].append(place)
                if not (isinstance(value, Node) and is_unfilled(value)):
                    value = self._in_words(problem, source, place, value)
                    self.candidates[problem].append(Candidate(Claim.NAMED, place, value))
                elif problem in self.by_hand:  # YAML takes "# of a's is even" for a comment
                    self.papers.blanks[problem].append(Candidate(Claim.NAMED, place, value))
                continue
            self.papers.doubtful.append(source.name)
            if not name and isinstance(value, GraderError):
                self.found.messages += value.messages
            else:
                advice = (
                    self.groups.advice(name) if len(self.found.messages) < _MOST_MESSAGES else ""
                )
                text = f"there is no problem {quote(name)}{advice}"
                self.found.messages.append(Message("unknown-id", text, place))

    def _in_words(
        self, name: str, source: Source, place: Place, value: Entry | GraderError
    ) -> Entry | GraderError:
        """In LaTeX, a choice is the line after its mark, and not the next formula or picture."""
        if isinstance(value, Node | Source) or not place.source.lstrip().startswith("%"):
            return value
        problem = self._problem(name)
        return (tikz.line_after(source, place) if problem and problem.is_choice else None) or value

    def _adopt_lone_answer(self, problem: str) -> None:
        if self.by_hand:
            self.candidates[problem] += self.strays
            self.strays = []
        if any(each.claim < Claim.UNUSABLE for each in self.candidates[problem]):
            return
        likeliest = min(map(doubt, self.strays), default=0)
        lone = [each for each in self.strays if doubt(each) == likeliest]
        self.strays = [each for each in self.strays if doubt(each) != likeliest]
        self.candidates[problem] += [
            c._replace(claim=c.claim if likeliest > 2 else Claim.NAMED) for c in lone
        ]

    def _report_swallowed(self) -> None:
        """An id that is indented too far is one more line of the written answer above it."""
        for place in self.papers.keys_within(self.by_hand):
            problem = self.ids.match(place.source.partition(":")[0].strip(" \t\"'"))
            if problem and problem not in self.found.entries and not self.found.notes[problem]:
                text = "this is part of the written answer above it; indent it like the other ids"
                self.found.notes[problem].append(Message("indentation", text, place))
                self.papers.doubtful.append(place.file)

    def _report_strays(self) -> None:
        """An unreadable file may hold the missing answers; they then share its fate."""
        nothing_found = not self.found.entries and not self.sheets
        blame: GraderError | None = None
        for stray in sorted(self.strays, key=lambda each: each.place):
            name = stray.place.file
            is_document = prose.is_document(stray)
            if stray.text != "":
                (self.papers.documents if is_document else self.papers.doubtful).append(name)
            if is_document and self.by_hand:
                text = "this file is not named after a problem, so it is not graded here; "
                text += "the staff will see it with your written answers"
                text += did_you_mean(stem(name), self.ids.ids)
                self.found.messages.append(Message("to-staff", text, stray.place))
                continue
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
            if isinstance(stray.entry, CrashError):
                blame = stray.entry  # nothing is known of this file, so staff must look
            elif not is_empty and (
                nothing_found or is_cut_off or prose.MAY_HOLD_ANSWERS.search(name)
            ):
                text = f"no answer was found, and {name} could not be read"
                blame = blame or type(stray.entry)(Message("unreadable", text))
        if blame:
            for problem in self.ids.ids:
                self.found.entries.setdefault(problem, blame)
