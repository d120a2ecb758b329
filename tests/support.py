"""Builders that the tests share."""

import io
import itertools
import textwrap
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import strategies as st

import grader
from grader.answers.answer import Reading
from grader.answers.documents.source import Source
from grader.answers.formats.readers import read_language
from grader.answers.formats.yaml.writer import to_yaml
from grader.answers.plain_data import automaton_document
from grader.cli import cli
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.limits import DEFAULT_LIMITS, Budget
from grader.notation.charset import CharSet
from grader.theory.automata.nfa import NFA, Move

ROOT = Path(__file__).parents[1]
BANK = sorted((ROOT / "assignments").glob("*/assignment.yaml"))
HW1 = ROOT / "assignments" / "hw1"
AB = CharSet.of("ab")

EVEN_A = """\
start: even
accept: [even]
transitions:
  even: {a: odd, b: even}
  odd: {a: even, b: odd}
"""
EVEN_A_REGEX = "(b|ab*a)*"


def fuzz_rounds(usual, swept):
    """Gives a test its number of `rounds`: a few by default, and more in the sweep."""
    return pytest.mark.parametrize("rounds", [usual, pytest.param(swept, marks=pytest.mark.sweep)])


def words(longest, symbols="ab"):
    """Every word up to a length: shortest first, then in order."""
    for length in range(longest + 1):
        yield from map("".join, itertools.product(symbols, repeat=length))


def build_nfa(count, starts, accepting, moves, symbols="ab"):
    moves = tuple(Move(p, CharSet.of(on) if on else None, q) for p, on, q in moves)
    names = tuple(f"q{state}" for state in range(count))
    return NFA(CharSet.of(symbols), names, tuple(starts), frozenset(accepting), moves)


@st.composite
def nfas(draw, most=5, labels=("a", "b", "a", "b", "")):
    count = draw(st.integers(1, most))
    state = st.integers(0, count - 1)
    move = st.tuples(state, st.sampled_from(labels), state)
    moves = draw(st.lists(move, min_size=min(count, 2), max_size=3 * count, unique=True))
    starts = draw(st.lists(state, min_size=1, max_size=2, unique=True))
    return build_nfa(count, starts, draw(st.sets(state, min_size=1)), moves)


def regexes(leaves=("a", "b", "a", "b", "()"), most=8):
    """Text that means the same to us and to Python's re."""
    return st.recursive(
        st.sampled_from(leaves),
        lambda inner: st.one_of(
            st.builds("{}{}".format, inner, inner),
            st.builds("({}|{})".format, inner, inner),
            st.builds(
                "({}){}".format, inner, st.sampled_from(["*", "*", "+", "?", "{2}", "{1,2}"])
            ),
        ),
        max_leaves=most,
    )


def random_dfa(rng, count, symbols="ab"):
    moves = [(p, on, rng.randrange(count)) for p in range(count) for on in symbols]
    return build_nfa(count, [0], [s for s in range(count) if rng.random() < 0.5], moves, symbols)


def random_nfa(rng, count, symbols="ab"):
    labels = [*symbols * 4, ""]
    moves = {(p, rng.choice(labels), min(p + 1, count - 1)) for p in range(count)}
    moves |= {
        (rng.randrange(count), rng.choice(labels), rng.randrange(count)) for _ in range(count + 1)
    }
    return build_nfa(count, [0], {count - 1, rng.randrange(count)}, sorted(moves), symbols)


def random_regex(rng, length, symbols="ab"):
    """A regex of about `length` characters, with only union, concatenation and star."""
    parts = [rng.choice(symbols) for _ in range(max(length // 2, 1))]
    while len(parts) > 1:
        at = rng.randrange(len(parts) - 1)
        form = rng.choice(["{}{}", "{}{}", "{}{}", "({}|{})", "({}|{})*", "({}{})*"])
        if sum(map(len, parts)) + 4 > length:
            form = "{}{}"
        parts[at : at + 2] = [form.format(*parts[at : at + 2])]
    return parts[0]


def brute_accepts(nfa, word):
    """Search the (state, position) pairs, sharing no code with the engine."""
    seen = {(state, 0) for state in nfa.starts}
    stack = list(seen)
    while stack:
        state, at = stack.pop()
        for source, symbols, target in nfa.moves:
            reads = symbols is not None and at < len(word) and word[at] in symbols.characters()
            pair = (target, at + reads)
            if source == state and (symbols is None or reads) and pair not in seen:
                seen.add(pair)
                stack.append(pair)
    return any((state, len(word)) in seen for state in nfa.accepting)


def compiled(nfa):
    return nfa.compile(Budget())


def canonical_of(nfa):
    return grader.canonical(compiled(nfa))


def canonical_regex(text, alphabet="ab", syntax="unix"):
    return grader.canonical(grader.parse_regex(text, alphabet, syntax))


def as_yaml(nfa):
    return to_yaml(automaton_document(nfa))


def read(text, alphabet="ab", name="answer.yaml"):
    reading = Reading(None if alphabet is None else CharSet.of(alphabet))
    return read_language(Source(name, textwrap.dedent(text)), reading)


def canonical_text(text, alphabet="ab", name="answer.yaml"):
    return grader.canonical(read(text, alphabet, name).language(DEFAULT_LIMITS))


def sheet(**answers):
    blocks = (f"  {name}:\n{textwrap.indent(text, '    ')}" for name, text in answers.items())
    return "answers:\n" + "\n".join(block.rstrip("\n") for block in blocks) + "\n"


def jff(states, moves, kind="fa"):
    """`states` are strings such as "0 initial final"; `moves` are (from, label, to)."""
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', f"<structure><type>{kind}</type><automaton>"]
    for number, *marks in map(str.split, states):
        lines.append(
            f'<state id="{number}" name="q{number}">'
            + "".join(f"<{m}/>" for m in marks)
            + "</state>"
        )
    for source, label, target in moves:
        lines.append(
            f"<transition><from>{source}</from><to>{target}</to><read>{label}</read></transition>"
        )
    return "\n".join([*lines, "</automaton></structure>"])


EVEN_A_JFF = jff(["0 initial final", "1"], [(0, "a", 1), (0, "b", 0), (1, "a", 0), (1, "b", 1)])


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def write_files(folder, files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def command(*arguments):
    return CliRunner().invoke(cli, [str(each) for each in arguments], catch_exceptions=False)


def said(result):
    """The messages of a result, or the notes of an answer."""
    return "\n".join(
        message.text
        for message in getattr(result, "notes", None) or getattr(result, "messages", ())
    )


def codes(result):
    return [message.code for message in result.messages]


def problem(name="p", kind="dfa", reference=EVEN_A_REGEX, **more):
    reference = {"regex": reference} if isinstance(reference, str) else reference
    return {
        "id": name,
        "type": kind,
        "points": 10,
        **({"reference": reference} if reference else {}),
        **more,
    }


def assess(assignment, text):
    """The one problem's result with all its feedback, without touching the disk."""
    return grade_files(assignment, [held("p.yaml", text.encode())]).problems[0]


class Course(NamedTuple):
    """Writes assignments and submissions under a temporary folder."""

    folder: Path
    numbers: itertools.count

    def path(self, *problems, **top):
        path = self.folder / f"assignment{next(self.numbers)}.yaml"
        data = {"title": "Test", "alphabet": ["a", "b"], **top, "problems": list(problems)}
        path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), encoding="utf-8")
        return path

    def assignment(self, *problems, **top):
        return grader.load_assignment(self.path(*problems, **top))

    def submission(self, files):
        return write_files(self.folder / f"submission{next(self.numbers)}", files)

    def grade(self, problems, files, **top):
        return grader.grade(self.assignment(*problems, **top), self.submission(files))

    def one(self, text, kind="dfa", reference=EVEN_A_REGEX, file="p.yaml", **more):
        text = textwrap.dedent(text) if isinstance(text, str) else text
        return self.grade([problem("p", kind, reference, **more)], {file: text}).problems[0]
