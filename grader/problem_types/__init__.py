"""The problem types. A new one is a module, a line here, and its name in the schema."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from grader.formats.common.answer import Reading
from grader.formats.readers import Entry
from grader.formats.yaml.nodes import Node
from grader.problem import languages
from grader.problem.problem import Problem, Stated
from grader.problem_types import classes, counterexample, subset, words
from grader.problem_types.construction import judging as construction
from grader.problem_types.lexer import judging as lexer
from grader.result.result import Assessment


class ProblemType(NamedTuple):
    assess: Callable[[Problem, Entry], Assessment]
    keys: Collection[str] = ()  # the keys of a problem that only some types take
    validate: Callable[[Problem], None] = lambda problem: None  # raises if it cannot be graded
    read_stated: Callable[[Node, Reading, languages.Opener], Stated] = languages.read_stated


_BUILT = ("mistakes", "fingerprint")
TYPES = {
    "dfa": ProblemType(construction.assess, (*_BUILT, "max_states", "complete", "minimal")),
    "nfa": ProblemType(construction.assess, (*_BUILT, "max_states", "epsilon")),
    "regex": ProblemType(construction.assess, (*_BUILT, "max_length", "operators")),
    "language": ProblemType(construction.assess, _BUILT),
    "subset": ProblemType(subset.assess, (), subset.validate),
    "words": ProblemType(words.assess, ("count",)),
    "counterexample": ProblemType(counterexample.assess, (), counterexample.validate),
    "classes": ProblemType(classes.assess, (), classes.validate),
    "lexer": ProblemType(lexer.assess, ("mistakes",), lexer.validate, languages.read_stated_lexer),
}
TYPE_KEYS = {key for kind in TYPES.values() for key in kind.keys}
CONSTRUCTIONS = [name for name, kind in TYPES.items() if kind.assess is construction.assess]
