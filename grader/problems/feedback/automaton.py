"""Feedback on an automaton: the run of a word, where to look, the repair, and notes."""

from collections.abc import Iterable, Mapping
from contextlib import suppress

from grader.answers.automaton import Automaton
from grader.errors import Level, Message, TooLargeError, pointer
from grader.limits import Budget
from grader.notation.charset import CharSet
from grader.notation.classes import show_symbols
from grader.phrases import listing, printable, quote, shorten, show_word
from grader.problems.credit.edits import Edit, Flip, Insert, MoveStart, Swap
from grader.problems.credit.repair import Repair
from grader.problems.messages import look_at
from grader.problems.verdict import Verdict
from grader.theory.automata.constructions import completed, missing_moves
from grader.theory.automata.dfa import DFA
from grader.theory.automata.nfa import NFA
from grader.theory.automata.product import combine, separating_suffix
from grader.theory.automata.runs import Run, trace

_STEPS = 2_000_000
_LONGEST_RUN = 14


def _states(nfa: NFA, states: Iterable[int]) -> str:
    names = [shorten(nfa.names[state], 30) for state in sorted(states)]
    if len(names) > 8:
        names[8:] = ["…"]
    return names[0] if len(names) == 1 else "{" + ", ".join(names) + "}"


def describe_run(nfa: NFA, run: Run, tokens: Mapping[int, str] | None = None) -> str:
    """`q0 ─a→ q1 ─b→ q0 (not accepting)`; for a rejecting NFA, with all its possible states."""
    if run.path is None:
        first = _states(nfa, run.stages[0])
        steps = [(symbol, stage) for symbol, stage in zip(run.word, run.stages[1:])]
        ending = "not accepting" if len(run.stages[-1]) == 1 else "none accepting"
        if run.is_stuck:
            ending = f"no transition on {quote(run.word[len(steps)])}"
    else:
        symbols = iter(run.word)
        steps = [(next(symbols) if m.symbols else "ε", {m.target: None}) for m in run.path]
        ends = [state for state in run.stages[0] if state in nfa.accepting]
        first = _states(nfa, [run.path[0].source if run.path else ends[0]])
        ending = (tokens or {}).get(run.path[-1].target if run.path else ends[0], "accepting")
    shown = steps if len(steps) <= _LONGEST_RUN else [*steps[:6], *steps[-6:]]
    arrows = [f"─{printable(on).replace(' ', '␣')}→ {_states(nfa, stage)}" for on, stage in shown]
    if shown is not steps:
        arrows.insert(6, f"… {len(steps) - 12:,} more transitions … {_states(nfa, steps[-7][1])}")
    return " ".join([first, *arrows, f"({ending})"])


def run_messages(nfa: NFA, word: str, tokens: Mapping[int, str] | None = None) -> list[Message]:
    with suppress(TooLargeError):
        text = describe_run(nfa, trace(nfa, word, Budget(_STEPS)), tokens)
        return [Message("run", text, level=Level.HINT)]
    return []


def where_to_look(
    answer: Automaton, verdict: Verdict, repair: Repair, reference: DFA | None
) -> list[Message]:
    """Only a place that is known to be at fault: a guess would send the student astray."""
    edit = repair.edits[0] if repair.edits else None
    with suppress(TooLargeError):
        # Moving the start can undo wrong marks too, as in a cycle, but is then seldom the slip.
        may_be_marks = edit is None or isinstance(edit, MoveStart)
        if may_be_marks and reference and _only_marks_are_wrong(answer.nfa, reference):
            also = ", and at where it starts" if edit and not verdict.is_complement else ""
            text = f"Look at which states accept{also}."
            return [pointer("look-at", text, answer.accept_spot.place, Level.HINT)]
        if edit and not isinstance(edit, Insert):
            return [_at_edit(answer, edit)]
        run = trace(answer.nfa, verdict.counterexamples[0].word, Budget(_STEPS))
        if found := _clash(answer, run, reference):
            return [found]
    return [_at_edit(answer, edit)] if edit else []


def _only_marks_are_wrong(nfa: NFA, reference: DFA) -> bool:
    """Whether another choice of accepting states would make this DFA right."""
    budget = Budget(_STEPS)
    table = nfa.table(nfa.partition, budget)
    if table is None:
        return False
    numbered = DFA(table.partition, table.rows, range(table.state_count), table.start)
    pairs = set(combine([numbered, reference], tuple, budget).labels)
    states = range(len(nfa.names))
    is_torn = any((state, True) in pairs and (state, False) in pairs for state in states)
    return not is_torn and (len(nfa.names), True) not in pairs


def _look(answer: Automaton, state: int, text: str) -> Message:
    return pointer("look-at", text, answer.state_spots[state].place, Level.HINT)


def _at_edit(answer: Automaton, edit: Edit) -> Message:
    if isinstance(edit, Swap):
        text = "Look at which states accept."
        return pointer("look-at", text, answer.accept_spot.place, Level.HINT)
    if edit.state == len(answer.nfa.names):
        text = (
            "Look at the transitions that are missing: not every string that needs one should fail."
        )
        return look_at(text)
    name = quote(answer.nfa.names[edit.state])
    if isinstance(edit, MoveStart):
        text = f"Look at where it starts, in {name}."
        return pointer("look-at", text, answer.start_spot.place, Level.HINT)
    if isinstance(edit, Insert):
        return _look(answer, edit.state, f"Count the states on the way through {name}.")
    text = (
        f"Look at the state {name}."
        if isinstance(edit, Flip)
        else f"Look at the transitions out of {name}."
    )
    return _look(answer, edit.state, text)


def _clash(answer: Automaton, run: Run, reference: DFA | None) -> Message | None:
    """Two words that reach one state of a DFA, although the language tells them apart."""
    budget = Budget(_STEPS)
    table = answer.nfa.table(answer.nfa.partition, budget)
    if reference is None or table is None or table.state_count > 500 or len(run.word) > 500:
        return None
    shortest = table.access_words()
    for length, (stage, role) in enumerate(zip(run.stages, reference.run(run.word))):
        (state,) = stage
        other = shortest[state]
        other_role = reference.run(other)[-1]
        if other_role != role:
            suffix = separating_suffix(reference, role, other_role, budget)
            after = f"with {quote(suffix)} added, " if suffix else ""
            text = (
                f"Look at {quote(answer.nfa.names[state])}: both {show_word(other)} and "
                f"{show_word(run.word[:length])} lead there, "
                f"but {after}only one is in the language."
            )
            return _look(answer, state, text)
    return None


def describe_repair(nfa: NFA, verdict: Verdict, repair: Repair) -> list[str]:
    if verdict.is_complement and not missing_moves(nfa) and nfa.is_deterministic:
        return [describe_edit(nfa, Swap())]  # plainer than moving the start, where both would do
    if not repair.adds_trap:
        return [describe_edit(nfa, edit) for edit in repair.edits]
    whole = completed(nfa)
    trap = (
        f"send the missing transitions to a new state {quote(whole.names[-1])} that is never left"
    )
    return [trap, *(describe_edit(whole, edit) for edit in repair.edits)]


def describe_edit(nfa: NFA, edit: Edit) -> str:
    if isinstance(edit, Swap):
        return "swap the accepting and the non-accepting states"
    name = quote(nfa.names[edit.state])
    if isinstance(edit, Flip):
        return f"make {name} {'non-accepting' if edit.state in nfa.accepting else 'accepting'}"
    if isinstance(edit, MoveStart):
        return f"start in {quote(nfa.names[edit.new])} instead of {name}"
    move = f"transition from {name} on {show_symbols(edit.symbols)}"
    if isinstance(edit, Insert):
        target, model = (quote(nfa.names[each]) for each in (edit.target, edit.model))
        loops = "" if edit.own_loops else f", but goes back to {model} where {model} loops"
        return f"put a new state into the {move} to {target}; it is otherwise like {model}{loops}"
    old, new = (None if end is None else quote(nfa.names[end]) for end in (edit.old, edit.new))
    if old and new:
        return f"send the {move} to {new} instead of {old}"
    return f"remove the {move} to {old}" if old else f"add a {move} to {new}"


def structure_notes(answer: Automaton, mention_gaps: bool) -> list[Message]:
    nfa, notes = answer.nfa, []
    reached = nfa.reachable_states()
    if unreachable := sorted(set(range(len(nfa.names))).difference(reached)):
        text = f"No string reaches {listing([quote(nfa.names[s]) for s in unreachable], 'or')}."
        notes.append(Message("unreachable", text, level=Level.HINT))
    if mention_gaps and (
        gaps := [gap for gap in missing_moves(nfa) if gap[0] not in unreachable[:100]]
    ):
        text = f"There is no transition {describe_gaps(nfa, gaps)}; "
        text += "a string that needs one is rejected."
        notes.append(Message("missing-moves", text, level=Level.HINT))
    return notes


def describe_gaps(nfa: NFA, gaps: list[tuple[int, CharSet]]) -> str:
    return listing(
        [f"from {quote(nfa.names[state])} on {show_symbols(symbols)}" for state, symbols in gaps],
        "or",
        most=4,
    )
