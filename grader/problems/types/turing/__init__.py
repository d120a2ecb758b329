"""`turing`: build a Turing machine that decides, recognizes or computes."""

from grader.problems.types.turing.problem import BuildTuring

__all__ = ["BuildTuring"]
