"""`derivation`, `ambiguity` and `cyk`: show what a given grammar does with a word."""

from grader.problems.types.on_a_grammar.ambiguity import ShowAmbiguity
from grader.problems.types.on_a_grammar.cyk import CykTable
from grader.problems.types.on_a_grammar.derivation import Derive

__all__ = ["CykTable", "Derive", "ShowAmbiguity"]
