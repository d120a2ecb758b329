"""The problem types. A new one is a module, a line here, and its part of the schema."""

from grader.problem.problem import Problem
from grader.problem_types import (
    classes,
    closure,
    construction,
    counterexample,
    lexer,
    nonregular,
    run,
    subset,
    words,
)

TYPES: dict[str, type[Problem]] = {
    "dfa": construction.BuildDFA,
    "nfa": construction.BuildNFA,
    "regex": construction.BuildRegex,
    "language": construction.BuildAny,
    "subset": subset.SubsetConstruction,
    "words": words.Words,
    "counterexample": counterexample.Disagreement,
    "classes": classes.Classes,
    "lexer": lexer.BuildLexer,
    "run": run.Run,
    "nonregular": nonregular.Nonregular,
    "regular-or-not": nonregular.RegularOrNot,
    "closure": closure.Closure,
}
