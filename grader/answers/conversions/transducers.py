"""Between Mealy and Moore machines, and to the smallest of either, with the steps."""

from collections.abc import Callable
from functools import partial

from grader.answers.conversions.forms import Converted
from grader.answers.conversions.steps import Step, grid
from grader.answers.transducer.spelling import written_output
from grader.answers.transducer.written import WrittenTransducer
from grader.limits import Budget
from grader.phrases import listing, printable, shorten
from grader.theory.automata.moore import rounds
from grader.theory.transducers.convert import moore_states, to_mealy, to_moore
from grader.theory.transducers.machine import Transducer
from grader.theory.transducers.minimize import as_dfa, minimize

FORMS = ("mealy", "moore", "minimal")
_MOST_ROUNDS = 12


def converted(
    source: WrittenTransducer, kind: str, minimal: bool = False, first: str | None = None
) -> Converted[WrittenTransducer]:
    """`first` is the output with which a Moore machine must begin, if that matters."""
    budget = Budget(source.limits.steps)
    answer = source
    work: list[Callable[[], list[Step]]] = []
    if minimal:
        work.append(partial(_merging, answer))
        answer = source.remade(minimize(answer.machine, budget))
    # A start with another output may save a state, and the way there is through a Mealy machine.
    may_save = minimal and first is None and _spares_its_start(answer.machine, budget)
    if answer.machine.is_moore and (kind == "mealy" or may_save):
        answer = source.remade(to_mealy(answer.machine))
        work.append(partial(_moving_outputs, answer))
        if minimal:
            work.append(partial(_merging, answer))
            answer = source.remade(minimize(answer.machine, budget))
    if kind == "moore" and not answer.machine.is_moore:
        mealy, answer = answer.machine, source.remade(to_moore(answer.machine, budget, first))
        work.append(partial(_splitting, mealy, answer, first))
    return Converted(answer, lambda: [step for each in work for step in each()])


def _spares_its_start(machine: Transducer, budget: Budget) -> bool:
    return len(moore_states(minimize(to_mealy(machine), budget), None)) < len(machine.names)


def _moving_outputs(mealy: WrittenTransducer) -> list[Step]:
    lines = ["Each transition takes the output of the state that it enters."]
    lines.append("The output before the first symbol has no transition to go to, and is dropped.")
    return [Step("Move the outputs onto the transitions", lines, mealy.grid())]


def _splitting(mealy: Transducer, moore: WrittenTransducer, first: str | None) -> list[Step]:
    pairs = moore_states(mealy, first)
    rows = (
        [name, mealy.names[state], written_output(output)]
        for name, (state, output) in zip(moore.machine.names, pairs)
    )
    lines = ["A state gets one copy for each output with which it is entered."]
    if first is None:
        lines.append("The output before the first symbol does not count, so any copy can start.")
    table = grid(["new state", "copy of", "output"], rows, len(pairs))
    moves = ["A copy has the transitions of its state. Each leads to the copy for its output."]
    return [
        Step("Split the states", lines, table),
        Step("Copy the transitions", moves, moore.grid()),
    ]


def _merging(answer: WrittenTransducer) -> list[Step]:
    machine, budget = answer.machine, Budget(answer.limits.steps)
    order, steps = machine.reachable(), []
    if lost := sorted(set(range(len(machine.names))) - set(order)):
        names = listing([printable(machine.names[state]) for state in lost], "or")
        steps.append(Step("Drop the unreachable states", [f"No input reaches {names}."]))
    alike = "the same output" if machine.is_moore else "the same output on each symbol"
    lines = [f"At first, states with {alike} share a group."]
    lines.append("Each round splits a group whose states move to different groups on some symbol.")
    found = rounds(as_dfa(machine, budget), budget)
    for number, blocks in list(enumerate(found))[-_MOST_ROUNDS:]:
        groups: dict[int, list[str]] = {}
        for state, block in sorted(zip(order, blocks)):
            groups.setdefault(block, []).append(machine.names[state])
        text = " ".join("{" + ", ".join(group) + "}" for group in groups.values())
        lines.append(printable(shorten(f"Round {number}: {text}", 300)))
    lines.append("No further round splits a group, so each group becomes one state.")
    return [*steps, Step("Merge the states that no input tells apart", lines)]
