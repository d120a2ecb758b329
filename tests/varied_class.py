"""A made-up class whose students work alone, each with a tool, habits and an ability, and copies.

Much of it is there to cause false alarms: favourite slips, misunderstandings that a few students
carry from problem to problem, naming styles that a few share, and layouts that tools make.
"""

import itertools
import math
import random
from dataclasses import replace
from typing import NamedTuple

from grader.answers.formats.jflap.writer import automaton_to_jff
from grader.answers.formats.yaml.writer import to_yaml
from grader.answers.layout import positions
from grader.answers.plain_data import automaton_document, layout_value
from grader.course.alike import traits
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.theory.automata.nfa import NFA, from_dfa

TOOLS = {
    "typed": 40,
    "JFLAP": 34,
    "workbook": 10,
    "workbook's Tidy": 6,
    "workbook's grid": 2,
    "JFLAP's layout": 4,
    "converted to JFLAP": 4,
}
BY_HAND = ("JFLAP", "workbook")
STYLES = {
    "q0": 55,
    "prefix": 14,
    "letters": 6,
    "numbered through the sheet": 2,
    "by the string read": 10,
    "theme": 5,
    "another language": 4,
    "whims": 4,
}
PREFIXES = ["s", "S", "q_", "state", "p", "st", "node", "etat", "zustand", "pos", "step", "lvl"]
VERBS = ["", "q", "saw", "seen_", "got", "after_", "ends", "just_", "suffix_", "upto", "tail_"]
THEMES = [
    "red green blue yellow purple orange pink black",
    "alpha beta gamma delta epsilon zeta eta theta",
    "foo bar baz qux quux corge grault garply",
    "apple banana cherry date elder fig grape honeydew",
    "cat dog fox owl pig hen cow elk",
    "mon tue wed thu fri sat sun holiday",
    "mercury venus earth mars jupiter saturn uranus neptune",
]
COPIES = ("verbatim", "states renamed", "renamed and shifted", "two problems only", "redone")


class Work(NamedTuple):
    """One answer: a machine, with the places of its states in order if it has any, or a regex."""

    machine: NFA | None = None
    points: tuple = ()
    regex: str = ""


class Student(NamedTuple):
    tool: str
    answers: dict[str, Work]


def _popular(rng, choices):
    """By Zipf's law: the second is half as common as the first."""
    return rng.choices(choices, [1 / rank for rank in range(1, len(choices) + 1)])[0]


def _by_weight(rng, table):
    return rng.choices(list(table), list(table.values()))[0]


def _word(rng):
    return "".join(rng.choice("dgklmnprstvz") + rng.choice("eiou") for _ in range(3))


def _slipped(rng, nfa):
    state, kind = rng.randrange(len(nfa.names)), rng.random()
    if kind < 0.15:
        return replace(nfa, accepting=nfa.accepting ^ {state})
    moves, at = list(nfa.moves), rng.randrange(len(nfa.moves))
    if kind < 0.3 and len(moves) > 1:
        del moves[at]
    else:
        moves[at] = moves[at]._replace(target=state)
    return replace(nfa, moves=tuple(moves))


def _mistyped(rng, regex):
    at = rng.choice([at for at, each in enumerate(regex) if each.isalnum()])
    symbols = sorted(set(filter(str.isalnum, regex)))
    pieces = [*symbols, *(f"{regex[at]}{more}" for more in ["*", "+", "?", *symbols])]
    return regex[:at] + rng.choice(pieces) + regex[at + 1 :]


def _changed(rng, work):
    if work.regex:
        return Work(regex=_mistyped(rng, work.regex))
    return Work(_slipped(rng, work.machine))


def _with_moves(nfa, moves):
    return replace(nfa, moves=tuple(moves) or nfa.moves)


MISUNDERSTANDINGS = [
    lambda nfa: replace(nfa, accepting=nfa.accepting ^ set(nfa.starts)),
    lambda nfa: _with_moves(nfa, (m for m in nfa.moves if m.source not in nfa.accepting)),
    lambda nfa: _with_moves(nfa, (m for m in nfa.moves if m.source != m.target)),
    lambda nfa: replace(nfa, accepting=frozenset(range(len(nfa.names))) - nfa.accepting),
    lambda nfa: replace(nfa, accepting=frozenset()),
    lambda nfa: _with_moves(
        nfa, (m._replace(target=m.source) if m.target < m.source else m for m in nfa.moves)
    ),
]


def _spare_state(rng, nfa):
    """The same language, with one state in two copies."""
    at, new = rng.randrange(len(nfa.moves)), len(nfa.names)
    old = nfa.moves[at].target
    moves = [m._replace(target=new) if n == at else m for n, m in enumerate(nfa.moves)]
    moves += [m._replace(source=new) for m in nfa.moves if m.source == old]
    accepting = nfa.accepting | ({new} if old in nfa.accepting else set())
    return replace(nfa, names=(*nfa.names, "new"), accepting=accepting, moves=tuple(moves))


class Question:
    """A problem, with the slips and the words that it suggests to this class."""

    def __init__(self, rng, problem):
        self.id, self.are_names_fixed = problem.id, problem.type == "subset"
        if problem.type == "regex":
            self.model = Work(regex=problem.solve().document["regex"])
        else:
            self.model = Work(problem.solve().exhibit.nfa or from_dfa(problem.reference.dfa))
        self.difficulty = rng.uniform(0.5, 1.4)
        self.slips = [_changed(rng, self.model) for _ in range(30)]
        # In each of six languages, the problem brings to mind one of a few words.
        self.words = [[_word(rng) for _ in range(4)] for _ in range(6)]


class Author:
    def __init__(self, rng, tools):
        self.rng, self.tool = rng, _by_weight(rng, tools)
        keeps_names = self.tool != "typed" and rng.random() < 0.7
        self.style = "q0" if keeps_names else _by_weight(rng, STYLES)
        self.prefix, self.verb = _popular(rng, PREFIXES), _popular(rng, VERBS)
        self.theme, self.language = _popular(rng, THEMES).split(), _popular(rng, range(6))
        self.counter = itertools.count()
        self.weakness = rng.betavariate(1, 2.2)
        is_misled = rng.random() < 0.25 * self.weakness
        self.misunderstanding = _popular(rng, MISUNDERSTANDINGS) if is_misled else None
        self.spacing, self.shake = rng.gauss(50, 8), rng.choice([2, 4, 8, 15, 30])

    def answer(self, question):
        rng, work = self.rng, question.model
        if work.machine and self.misunderstanding and rng.random() < 0.8:
            work = Work(self.misunderstanding(work.machine))
        elif rng.random() < self.weakness * question.difficulty:
            work = _popular(rng, question.slips)
            while rng.random() < 0.2 + 0.3 * self.weakness:
                work = _changed(rng, work)
        if work.machine and not question.are_names_fixed and rng.random() < 0.15:
            work = Work(_spare_state(rng, work.machine))
        return self.written(question, work)

    def written(self, question, work):
        if work.regex:
            return work
        nfa = work.machine
        if not question.are_names_fixed:
            nfa = replace(nfa, names=tuple(self._names(question, nfa)))
        return Work(nfa, tuple(self._points(nfa)))

    def _names(self, question, nfa):
        rng, states = self.rng, range(len(nfa.names))
        if self.style == "q0":  # a state that is deleted leaves a gap in the numbers
            deleted = rng.choice([0, 0, 0, 1, 3]) if self.tool != "typed" else 0
            return [f"q{n}" for n in sorted(rng.sample(range(len(states) + deleted), len(states)))]
        word = _popular(rng, question.words[self.language])
        words = ("".join(w) for n in range(6) for w in itertools.product("ab", repeat=n))
        name_of = {
            "prefix": lambda n: f"{self.prefix}{n}",
            "letters": lambda n: chr(ord("A") + n),
            "numbered through the sheet": lambda n: f"q{next(self.counter)}",
            "by the string read": lambda n: self.verb + (next(words) or "start"),
            "theme": lambda n: self.theme[n % 8] + "2" * (n // 8),
            "another language": lambda n: f"{word}_{n}",
            "whims": lambda n: _word(rng) + "x" * (n // 4),
        }[self.style]
        names = [name_of(n) for n in states]
        return [name if names.count(name) == 1 else f"{name}{n}" for n, name in enumerate(names)]

    def _points(self, nfa):
        rng, count = self.rng, len(nfa.names)
        if self.tool in BY_HAND:
            left, top = rng.gauss(160, 40), rng.gauss(160, 40)
            return [
                (
                    round(rng.gauss(left + x * self.spacing, self.shake)),
                    round(rng.gauss(top + y * self.spacing, self.shake)),
                )
                for x, y in positions(nfa)
            ]
        if self.tool == "workbook's Tidy":  # stands in for Graphviz: one shape, one layout
            return _from(100, 110, [(47.3 * x + 9 * y, 41.9 * y) for x, y in positions(nfa)])
        if self.tool == "JFLAP's layout":
            angles = [math.tau * n / count for n in range(count)]
            return _from(30, 30, [(23 * count * math.cos(a), 117 * math.sin(a)) for a in angles])
        if self.tool == "workbook's grid":
            return [(100 + 140 * (n % 4), 110 + 140 * (n // 4)) for n in range(count)]
        return []


def _from(left, top, points):
    xs, ys = zip(*points)
    return [(left + round(x - min(xs)), top + round(y - min(ys))) for x, y in points]


class VariedClass:
    def __init__(self, assignment, seed, tools=TOOLS):
        self.assignment, self.rng, self.tools = assignment, random.Random(seed), tools
        drawn = (each for each in assignment.problems if each.type != "words")
        self.questions = [Question(self.rng, each) for each in drawn]

    def student(self):
        author = Author(self.rng, self.tools)
        tried = [each for each in self.questions if self.rng.random() > 0.15 * author.weakness]
        return Student(author.tool, {each.id: author.answer(each) for each in tried})

    def copy(self, source, kind):
        """`kind` is one of `COPIES`. "redone" keeps the machines, but not names or positions."""
        if kind == "verbatim":
            return source
        if kind == "two problems only":
            ids = self.rng.sample(sorted(source.answers), min(2, len(source.answers)))
            return Student(
                source.tool, self.student().answers | {id: source.answers[id] for id in ids}
            )
        author, answers = Author(self.rng, self.tools), {}
        for question in self.questions:
            if work := source.answers.get(question.id):
                own = author.written(question, work)
                if kind != "redone":
                    right, down = (37, 23) if kind == "renamed and shifted" else (0, 0)
                    own = own._replace(points=tuple((x + right, y + down) for x, y in work.points))
                answers[question.id] = own
        return Student(author.tool if kind == "redone" else source.tool, answers)

    def traits(self, student):
        return graded_traits(self.assignment, files_of(student))


def files_of(student):
    return [_file(id, work, student.tool) for id, work in student.answers.items()]


def _file(id, work, tool):
    if work.regex:
        return held(f"{id}.yaml", to_yaml({"regex": work.regex}).encode())
    layout = dict(zip(work.machine.names, work.points))
    if "JFLAP" in tool:
        return held(f"{id}.jff", automaton_to_jff(work.machine, layout).encode())
    placed = {"layout": layout_value(layout)} if layout else {}
    return held(f"{id}.yaml", to_yaml(automaton_document(work.machine) | placed).encode())


def graded_traits(assignment, files):
    results = grade_files(assignment, files).problems
    assert all(result.status != "error" for result in results)
    return [trait for each in zip(assignment.problems, results) for trait in traits(*each)]
