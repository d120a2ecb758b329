"""The table of kinds. A finite automaton is none of them: see ../drawing.py."""

from importlib import import_module
from typing import Any

from grader.problems.forms import PUSHDOWN, TRANSDUCER, TURING
from grader.problems.problem import Problem
from grader.workbook.bridge.machines.kind import MachineKind

# Each module has a `KIND`. The page starts sooner for loading only those that it needs.
_MODULES = {PUSHDOWN: "pushdown", TURING: "turing", TRANSDUCER: "transducer"}


def kind_named(noun: str) -> MachineKind[Any] | None:
    if noun not in _MODULES:
        return None
    kind: MachineKind[Any] = import_module(f"{__package__}.{_MODULES[noun]}").KIND
    return kind


def kind_of(problem: Problem) -> MachineKind[Any] | None:
    """The one that the problem is answered with."""
    return next(filter(None, (kind_named(form.holds) for form in problem.forms)), None)
