"""The problem types. A new one is a module, a line here, and its part of the schema."""

from collections.abc import Iterator, Mapping
from importlib import import_module

from grader.problems.problem import Problem

# Each type's module and class.
_HOMES = {
    "dfa": ("construction", "BuildDFA"),
    "nfa": ("construction", "BuildNFA"),
    "regex": ("construction", "BuildRegex"),
    "language": ("construction", "BuildAny"),
    "subset": ("subset", "SubsetConstruction"),
    "words": ("words", "Words"),
    "counterexample": ("counterexample", "Disagreement"),
    "classes": ("classes", "Classes"),
    "lexer": ("lexer", "BuildLexer"),
    "run": ("run", "Run"),
    "nonregular": ("nonregular", "Nonregular"),
    "regular-or-not": ("nonregular", "RegularOrNot"),
    "grammar": ("context_free", "BuildGrammar"),
    "pda": ("context_free", "BuildPushdown"),
    "derivation": ("on_a_grammar", "Derive"),
    "ambiguity": ("on_a_grammar", "ShowAmbiguity"),
    "cyk": ("on_a_grammar", "CykTable"),
    "not-context-free": ("not_context_free", "NotContextFree"),
    "turing": ("turing", "BuildTuring"),
    "transducer": ("transducer", "BuildTransducer"),
    "closure": ("closure", "Closure"),
    "choice": ("choice", "Choice"),
    "manual": ("manual", "Manual"),
}


class _Types(Mapping[str, type[Problem]]):
    """A type is imported on first use, so an assignment starts up with only those that it has."""

    def __getitem__(self, name: str) -> type[Problem]:
        module, class_name = _HOMES[name]
        kind: type[Problem] = getattr(import_module(f"{__name__}.{module}"), class_name)
        return kind

    def __iter__(self) -> Iterator[str]:
        return iter(_HOMES)

    def __len__(self) -> int:
        return len(_HOMES)


TYPES = _Types()
