"""The bank's sheets as tests take them: each worked out once, and the costly ones in a sweep."""

from functools import cache

import pytest
import yaml

import grader
from tests.support import BANK, ROOT, command, write_files

# Each of these takes seconds to check or to grade, where another sheet takes a moment.
COSTLIEST = {"grammars", "turing-computing", "turing-deciders"}
COSTLY = {
    *COSTLIEST,
    *("closure", "nonregular", "not-context-free", "grammar-forms", "pushdown", "turing-variants"),
}
# The sampler stands in for what is left to the sweep. It has every kind of problem in the bank.
SAMPLED = """
    hw1/contains-aba hw1/third-last hw1/ends-ab hw2/in-and-out hw3/eight-subsets hw3/backwards
    hw4/not-the-same hw5/a-then-b hw8/2b hw8/2c applications/lex-comparisons runs/run-mod-3
    closure/any-complement nonregular/equal-blocks nonregular/same-ends
    not-context-free/three-counts grammars/more-bs-after grammars/refute-equal-counts
    grammar-forms/rightward-even-as pushdown/stack-half pushdown/words-of-a-stack
    parsing/derive-blocks parsing/two-groupings parsing/cyk-four transducers/spot-the-pattern
    turing-computing/compute-unary-sum turing-deciders/tape-powers-of-two
    turing-variants/follow-one-tape turing-variants/words-of-a-tape
    turing-variants/two-tapes-three-blocks
""".split()  # noqa: SIM905


def sheet_param(name, *more, sweep=False):
    """For the `path` fixture. A sheet's tests go to one worker, which keeps what they share."""
    marks = [pytest.mark.xdist_group(name), *[pytest.mark.sweep] * sweep]
    return pytest.param(name, *more, marks=marks, id="-".join([name, *(e.name for e in more)]))


NAMES = [path.parent.name for path in BANK]


def each_sheet(sweep=(), sampler=True):
    """Runs a test on the `path` of each sheet. The sampler stands in for those in `sweep`."""
    names = [*NAMES, *["sampler"] * bool(sweep and sampler)]
    params = [sheet_param(name, sweep=name in sweep) for name in names]
    return pytest.mark.parametrize("path", params, indirect=True)


@cache
def loaded(path):
    """A problem keeps what it works out about its reference, and that is most of the work."""
    return grader.load_assignment(path)


@cache
def graded(path, name):
    """The result of a sample that lies beside the assignment."""
    return grader.grade(loaded(path), path.with_name(name))


def _answer(full_name, file):
    """As it is typed in the bank."""
    folder, name = full_name.split("/")
    text = (ROOT / "assignments" / folder / file).read_text("utf-8")
    answers = {key.value: value for key, value in yaml.compose(text).value}["answers"]
    key, value = next(pair for pair in answers.value if pair[0].value == name)
    return f"  {text[key.start_mark.index : value.end_mark.index].rstrip()}\n"


def write_sampler(folder):
    """A folder like one of the bank's. Gives the assignment's path."""
    text = f"format: 2\ntitle: Sampler\nproblems:\n{command('bank', '--show', *SAMPLED).stdout}"
    path = write_files(folder, {"assignment.yaml": text}) / "assignment.yaml"
    assignment, text = grader.load_assignment(path), f"{text}samples:\n"
    for file in ("right.yaml", "flawed.yaml"):
        answers = "".join(_answer(name, file) for name in SAMPLED)
        write_files(folder, {file: f"answers:\n{answers}"})
        text += f"  - {{file: {file}, score: {grader.grade(assignment, folder / file).score}}}\n"
    path.write_text(text, encoding="utf-8")
    return path
