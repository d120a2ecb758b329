"""What is said about a construction, and drawn."""

from collections.abc import Iterator

from grader.answers.automaton import loose_automaton
from grader.errors import Level, Message, pointer, remark, worded
from grader.limits import Budget
from grader.phrases import listing, plural, show_word
from grader.problems.feedback.automaton import run_messages
from grader.problems.results.result import Assessment, Counterexample, Exhibit
from grader.problems.types.closure.credit import Credit
from grader.problems.types.closure.form import named
from grader.problems.types.closure.reading import Read
from grader.theory.automata.nfa import NFA
from grader.theory.closure.apply import World, build
from grader.theory.closure.bench import Bench, Failure
from grader.theory.closure.series import size
from grader.theory.closure.shapes import ACCEPT, MOVE, START
from grader.theory.closure.tokens import spelled


def what_was_tried(bench: Bench, tried: int) -> str:
    most = plural(size(bench.worlds[tried - 1].case), "state")
    is_pairs = bench.reference.scope.dfas == 2
    text = f"{tried} {'pairs of DFAs' if is_pairs else 'DFAs'} of up to {most}"
    if tried < bench.whole:
        text += f" (the smallest of a series of {bench.whole}; the rest would take too long)"
    return text


def _titles(world: World) -> list[str]:
    return ["The given DFA"] if len(world.case) == 1 else ["The first DFA", "The second DFA"]


def in_words(world: World) -> list[str]:
    """Each given DFA in full, for where there is no drawing."""
    lines = []
    for title, given, nfa in zip(_titles(world), world.case, world.automata()):
        names, moves = nfa.names, []
        for name, row in zip(names, given.rows):
            labels: dict[int, list[str]] = {}
            for symbol, target in zip(world.symbols, row):
                labels.setdefault(target, []).append(symbol)
            moves += [f"{name} -{','.join(on)}-> {names[to]}" for to, on in labels.items()]
        about = f" accepts {given.about}. It" if given.about else ""
        accepting = ", ".join(names[state] for state in given.accepting)
        text = f"{title}{about} has start {names[0]}, accepting set {{{accepting}}} "
        text += f"and transitions {'; '.join(moves)}."
        reached = nfa.reachable_states()
        if strays := [name for state, name in enumerate(names) if state not in reached]:
            text += f" No string reaches {listing(strays, 'or')}."
        lines.append(text)
    return lines


def drawn(world: World, nfa: NFA, caption: str, word: str | None = None) -> Exhibit:
    given = tuple(
        Exhibit(loose_automaton(each), caption=c)
        for each, c in zip(world.automata(), _titles(world))
    )
    if not nfa.names:
        return Exhibit(caption=caption, text="It has no start state.", given=given)
    return Exhibit(loose_automaton(nfa), word=word, caption=caption, given=given)


def refutation(
    bench: Bench, answer: Read, failure: Failure, earned: Credit, steps: int
) -> Assessment:
    world, word = bench.worlds[failure.case], failure.word
    nfa = build(answer.construction, world, Budget(steps)).named(world)
    is_in = bench.expected[failure.case].accepts(word)
    does, should = ("rejects", "accept") if is_in else ("accepts", "reject")
    text = f"The NFA that you build {does} {show_word(word)}, but should {should} it."
    text = " ".join([text, *in_words(world)])
    messages = [Message("counterexample", text, level=Level.COUNTEREXAMPLE)]
    if nfa.starts:
        messages += run_messages(nfa, word)
    else:
        cause = "No line under " + named(START) + " applies here, so your NFA has no start state."
        messages.append(worded("no-start", cause, level=Level.HINT))
    messages += _repairs(answer, earned)
    return Assessment(
        earned.score,
        messages,
        [Counterexample(word, should)],
        exhibit=drawn(world, nfa, "The NFA that you build", word),
        heading=f"wrongly {does} {show_word(word)} on case {failure.case + 1} of the series",
    )


def _repairs(answer: Read, earned: Credit) -> Iterator[Message]:
    if change := earned.change:
        place = answer.lines[change.line].place()
        yield pointer("look-at", "Look at this line.", place, Level.HINT)
        how = f"make that line: {spelled(change.tokens)}" if change.tokens else "remove that line."
        yield remark("repair", f"To fix it, {how}", place, Level.REPAIR)
    elif earned.lacks:
        text = "A line seems to be missing under " + named(earned.lacks) + "."
        yield worded("look-at", text, level=Level.HINT)


def idle_lines(read: Read, applied: set[int], level: Level) -> list[Message]:
    reasons = {
        START: "its condition never holds",
        ACCEPT: "no state that is reached fits it",
        MOVE: "no state that is reached fits its left side and its condition",
    }
    return [
        pointer(
            "never-applies",
            f"This line never applies: on every DFA tried, {reasons[line.role]}.",
            typed.place(),
            level,
        )
        for index, (line, typed) in enumerate(zip(read.construction.lines, read.lines))
        if index not in applied and not line.is_empty
    ][:5]
