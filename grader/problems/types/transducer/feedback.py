"""What is said of a wrong machine, at each level of feedback."""

from collections.abc import Collection, Iterator, Sequence
from itertools import islice

from grader.answers.transducer.written import WrittenTransducer
from grader.errors import Level, Message, pointer, remark
from grader.phrases import listing, quote, show_word
from grader.problems.credit.transducer.changes import Change
from grader.problems.messages import to_fix
from grader.theory.transducers.compare import Difference, counts_first
from grader.theory.transducers.machine import Move, Transducer

_END_SHOWN = 40


def shown_input(word: str) -> str:
    return show_word(word) if word else "the empty input"


def shown_output(output: str | None) -> str:
    """Two outputs differ at their ends, so a long one loses its beginning."""
    if not output:
        return "nothing"
    return quote(output if len(output) <= 2 * _END_SHOWN else f"…{output[-_END_SHOWN:]}")


def outputs_of(machine: Transducer) -> set[str]:
    return {machine.output_of(move) for move in machine.moves} | set(machine.outputs or ())


def clash_faults(answer: WrittenTransducer) -> list[Message]:
    machine, reached = answer.machine, set(answer.machine.reachable())
    clashes = (pair for pair in machine.clashes if machine.moves[pair[0]].source in reached)
    faults = []
    for first, second in islice(clashes, 3):
        source, read, *_ = machine.moves[first]
        text = f"It is not deterministic: {quote(machine.names[source])} has two transitions on "
        faults.append(
            remark("nondeterministic", f"{text}{quote(read)}.", answer.spot_of(second).place)
        )
    return faults


def missing_move(answer: WrittenTransducer, state: int, read: str, level: Level) -> Message:
    text = f"The state {quote(answer.machine.names[state])} has no transition on {quote(read)}."
    return pointer("missing-move", text, answer.spot_of_state(state).place, level)


def on_difference(
    answer: WrittenTransducer, reference: Transducer, wrong: Difference
) -> Iterator[Message]:
    word, given, expected = wrong
    does = "gets stuck" if given is None else f"outputs {shown_output(given)}"
    text = f"On {shown_input(word)}, your {answer.kind_noun} {does}, "
    text += f"but it should output {shown_output(expected)}."
    yield Message("counterexample", text, level=Level.COUNTEREXAMPLE)
    if answer.machine.is_moore:
        text = "These outputs leave out that of the start state, which does not count here."
        if counts_first(answer.machine, reference):
            text = "A Moore machine begins with the output of its start state."
        yield Message("first-output", text, level=Level.COUNTEREXAMPLE)
    yield from _strange_output(answer, reference, word)
    yield from _longer_read(answer, reference)
    if word:
        yield Message("run", answer.account(word), level=Level.HINT)


def _strange_output(
    answer: WrittenTransducer, reference: Transducer, word: str
) -> Iterator[Message]:
    machine, symbols = answer.machine, set("".join(outputs_of(reference)))
    for number in machine.run(word).moves[-1:]:
        output = machine.output_of(machine.moves[number])
        if symbols and not symbols.issuperset(output):
            text = f"No right machine ever outputs {quote(output)}."
            yield Message("strange-output", text, level=Level.COUNTEREXAMPLE)


def _longer_read(answer: WrittenTransducer, reference: Transducer) -> Iterator[Message]:
    longer = [at for at, move in enumerate(answer.machine.moves) if len(move.read) > 1]
    if longer and reference.read_lengths == [1]:
        read = answer.machine.moves[longer[0]].read
        text = f"{quote(read)} was read as one symbol after the other. "
        text += f"A choice is written {quote(','.join(read))}."
        yield remark("sequence", text, answer.spot_of(longer[0]).place)


def where_to_look(
    answer: WrittenTransducer, wrong: Difference, repair: Sequence[Change]
) -> list[Message]:
    hints = _missing_on(answer, wrong.word)
    if not repair:
        return hints
    states = list(dict.fromkeys(each.state for each in repair if _is_local(each)))
    is_said = hints and len(repair) == 1 and repair[0].new and not repair[0].old
    if states and not is_said:
        hints.append(_look_at(answer, states))
    if not all(map(_is_local, repair)):
        hints.append(Message("look", "Look at where it starts.", level=Level.HINT))
    steps = listing([_in_words(answer, each) for each in repair])
    return [*hints, to_fix(steps)]


def _missing_on(answer: WrittenTransducer, word: str) -> list[Message]:
    """A run may also stop where two moves clash, which is said at every level."""
    machine, run = answer.machine, answer.machine.run(word)
    rest = word[sum(len(machine.moves[each].read) for each in run.moves) :]
    reads = (machine.moves[each].read for each in machine.outgoing[run.state])
    if not rest or any(map(rest.startswith, reads)):
        return []
    return [missing_move(answer, run.state, rest, Level.HINT)]


def _is_local(change: Change) -> bool:
    return bool(change.old or change.new or change.output is not None)


def _look_at(answer: WrittenTransducer, states: Collection[int]) -> Message:
    names = listing([quote(answer.machine.names[state]) for state in states])
    what = "output and the transitions" if answer.machine.is_moore else "transitions"
    state = next(iter(states))
    moves = answer.machine.outgoing[state]
    spot = answer.spot_of(min(moves)) if moves else answer.spot_of_state(state)
    return remark("look", f"Look at the {what} of {names}.", spot.place, Level.HINT)


def _in_words(answer: WrittenTransducer, change: Change) -> str:
    names, old, new = answer.machine.names, change.old, change.new

    def move(each: Move) -> str:
        return f"{names[each.source]} ─{answer.label(each)}→ {names[each.target]}"

    if old and change.copied is not None:
        return (
            f"put a new state, like {quote(names[change.copied])}, into the transition {move(old)}"
        )
    if old:
        return f"change {move(old)} to {move(new)}" if new else f"remove the transition {move(old)}"
    if new:
        return f"add the transition {move(new)}"
    if change.output is None:
        return f"start in {quote(names[change.state])}"
    return f"make {quote(names[change.state])} output {shown_output(change.output)}"
