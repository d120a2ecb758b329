"""`run`: what an answer does with the test words."""

from collections.abc import Callable

from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import GraderError, fault
from grader.limits import Budget
from grader.notation.words import read_word
from grader.problems.posed import Posed
from grader.theory.automata.nfa import NFA
from grader.theory.automata.runs import trace
from grader.workbook.bridge.answers import entry_of
from grader.workbook.bridge.context_free.answers import derivation_of, described
from grader.workbook.bridge.machines.kinds import kind_of
from grader.workbook.bridge.reading import automaton_of

_LONGEST_WORD = 2_000


def run(problem: Posed, text: str, words: list[str], followed: str | None) -> Document:
    """Only a finite automaton gives the steps of every word. Others give those of `followed`."""
    try:
        entry = entry_of(problem, text)
        if entry is None:
            return {"runs": []}
        test = _tester(problem, entry)
    except GraderError:  # `read` says why, once
        return {"runs": []}
    runs: dict[str, Document] = {}
    for typed in dict.fromkeys(words):
        runs[typed] = {"word": typed, "accepted": None, "note": "", "steps": []}
        try:
            word = read_word(typed, problem.alphabet)
            if len(word) > _LONGEST_WORD:
                raise fault("too-large", f"a string here has at most {_LONGEST_WORD:,} symbols")
            runs[typed] |= {"word": word, **test(word, typed == followed)}
        except GraderError as error:
            runs[typed]["note"] = error.messages[0].text
    return {"runs": [runs[typed] for typed in words]}


def _tester(problem: Posed, entry: Entry) -> Callable[[str, bool], Document]:
    """From a word, and whether it is followed, to its `Run` of web/checker/types.js."""
    if kind := kind_of(problem):
        machine = kind.read(problem, entry)
        return lambda word, is_followed: kind.run(
            problem, machine, word, kind.sketched(problem, entry) if is_followed else None
        )
    if grammar := described(problem, entry):
        return lambda word, is_followed: derivation_of(grammar, word, is_followed)
    automaton, test = automaton_of(problem, entry), problem.kind.tester(entry, problem.reading)

    def tested(word: str, is_followed: bool) -> Document:
        accepted, note = test(word)
        steps = _steps(automaton.nfa, word, Budget(problem.limits.steps)) if automaton else []
        return {"accepted": accepted, "note": note, "steps": steps}

    return tested


def _steps(nfa: NFA, word: str, budget: Budget) -> list[Document]:
    """With every arrow that was followed, and empty ones after the run is stuck."""
    stages = [list(stage) for stage in trace(nfa, word, budget).stages]
    stages += [[] for _ in range(len(word) + 1 - len(stages))]
    steps: list[Document] = []
    for at, stage in enumerate(stages):
        before = (move for state in stages[at - 1] for move in nfa.outgoing[state]) if at else ()
        moves = [move for move in before if move.symbols and move.symbols.has(word[at - 1])]
        moves += [move for state in stage for move in nfa.outgoing[state] if not move.symbols]
        edges = dict.fromkeys((nfa.names[move.source], nfa.names[move.target]) for move in moves)
        steps.append({"states": [nfa.names[s] for s in stage], "edges": [[*e] for e in edges]})
    return steps
