"""The fewest changes that make an answer right, and what each kind of answer must say of them."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

from grader.answers.answer import Answer
from grader.limits import Budget
from grader.problems.credit.edits import Edit
from grader.problems.credit.tree_edits import TreeEdit
from grader.problems.language_problem import LanguageProblem
from grader.theory.automata.dfa import DFA
from grader.theory.automata.partition import Partition, common


class Allowed(NamedTuple):
    """What a repair may bring in."""

    choices: bool = True
    empty_moves: bool = True
    shorthands: bool = True
    omissions: bool = True


class Repair(NamedTuple):
    size: int = 0  # 0 if none was found
    edits: Sequence[Edit] = ()  # to an automaton
    tree_edits: Sequence[TreeEdit] = ()  # to a regex
    adds_trap: bool = False  # whether the edits are to the automaton with its dead state drawn
    cut_short: bool = False
    is_omission: bool = False  # one of those in omissions.py


class Errors(NamedTuple):
    """What the searches need of a verdict, which is too large to keep in their caches."""

    words: tuple[str, ...]
    is_complement: bool


class Doubts(NamedTuple):
    """What is known of a wrong answer when we ask whether its repair shows any work."""

    reference_states: int
    size_needed: int  # moves or symbols, for this many changes to count
    is_trivial: bool  # it treats every word alike
    is_a_list: bool


class Mender(ABC):
    """Partial credit for one kind of answer. Searches run on a nameless form, so that names cannot
    sway them and their work can be shared."""

    @abstractmethod
    def repair(
        self, problem: LanguageProblem, errors: Errors, allowed: Allowed, depth: int
    ) -> Repair:
        """One of at most `depth` changes."""

    @abstractmethod
    def shows_no_work(self, problem: LanguageProblem, repair: Repair, doubts: Doubts) -> bool:
        """Whether it is tiny, a heap of guesses, or a list of words.

        Such an answer is near to right by luck. docs/credit-automata.md has examples.
        """

    @property
    @abstractmethod
    def is_lengthy(self) -> bool: ...

    @abstractmethod
    def could_be_edited_from(self, piece: Answer) -> bool:
        """Whether it is of the piece's kind, and hardly larger."""

    @abstractmethod
    def is_same_kind(self, piece: Answer) -> bool:
        """Whether getting from the piece to this takes no construction, as from NFA to DFA."""


def reference_over(problem: LanguageProblem, partition: Partition, budget: Budget) -> DFA:
    """The minimal reference, with columns at least as fine as `partition`."""
    reference = problem.reference.required_dfa()
    return reference.over(common([partition, reference.partition]), budget)
