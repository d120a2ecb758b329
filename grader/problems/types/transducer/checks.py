"""The faults and doubts that `check` finds in a `transducer` problem."""

from collections.abc import Iterator

from grader.errors import Message
from grader.phrases import listing, plural, quote
from grader.problems.messages import also_differs, no_prompt, trivial_reference, worth_telling
from grader.problems.types.common.own_answers import copying_faults
from grader.problems.types.transducer.feedback import outputs_of, shown_input, shown_output
from grader.problems.types.transducer.problem import TransducerProblem
from grader.theory.transducers.compare import difference, shortfall


def second_references(problem: TransducerProblem) -> Iterator[Message]:
    for other in problem.also:
        if wrong := shortfall(other.machine, problem.reference.machine, problem.budget):
            does = "gets stuck" if wrong.given is None else f"outputs {shown_output(wrong.given)}"
            how = f"on {shown_input(wrong.word)} it {does}, and not {shown_output(wrong.expected)}"
            yield also_differs(problem.id, how, other.spot.place)


def useless_mistakes(problem: TransducerProblem) -> Iterator[Message]:
    machines = [each.language.machine for each in problem.mistakes]
    for at, machine in enumerate(machines):
        if shortfall(machine, problem.reference.machine, problem.budget) is None:
            text = f"this mistake is a right answer to {quote(problem.id)}"
        elif any(difference(machine, each, problem.budget) is None for each in machines[:at]):
            text = "an earlier mistake has the same outputs, so this one is never used"
        else:
            continue
        yield Message("useless-mistake", text, problem.mistakes[at].language.spot.place)


def triviality(problem: TransducerProblem) -> Iterator[Message]:
    if len(outputs_of(problem.reference.machine)) < 2 and not problem.trivial:
        yield trivial_reference(problem.id, "always outputs the same", problem.reference.spot.place)


def too_few_states(problem: TransducerProblem) -> Iterator[Message]:
    """Where some inputs are not tried, a smaller machine than ours may be right."""
    kind, _, most = problem.constraints
    needed = problem.fewest[kind or "mealy"]
    if 0 < most < needed and problem.is_complete:
        reason = f"it takes {plural(needed, 'state')}, and max_states is {most}"
        yield problem.impossible("max_states", reason)


def copying(problem: TransducerProblem) -> Iterator[Message]:
    if given := problem.given:
        place = problem.key_places.get("given", problem.place)
        yield from copying_faults(problem, [('"given"', given.document(), place)])


def doubts(problem: TransducerProblem) -> Iterator[Message]:
    reference, name = problem.reference, quote(problem.id)
    machine = reference.machine
    if problem.format > 1 and not (problem.given or any(problem.public_prose())):
        yield no_prompt(f"what to output in {name}", problem.place)
    yield from worth_telling(reference.notes)
    if gap := next(machine.gaps(problem.alphabet.characters()), None):
        text = f"in the reference of {name}, {quote(machine.names[gap[0]])} has no transition on "
        text += f"{quote(gap[1])}; inputs that need a missing transition are not tried"
        yield Message("missing-move", text, reference.spot_of_state(gap[0]).place)
    reached = set(machine.reachable())
    lost = [state for state in range(len(machine.names)) if state not in reached]
    if lost and reference is not problem.given:  # there they may be part of the exercise
        names = listing([quote(machine.names[state]) for state in lost], "or")
        text = f"no input reaches {names} in the reference of {name}"
        yield Message("unreachable", text, reference.spot_of_state(lost[0]).place)
