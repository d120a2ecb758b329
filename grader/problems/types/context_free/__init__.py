"""`grammar` and `pda`: write a context-free language down."""

from grader.problems.types.context_free.grammars import BuildGrammar
from grader.problems.types.context_free.pushdowns import BuildPushdown

__all__ = ["BuildGrammar", "BuildPushdown"]
