"""`construction`: a student's construction, run on small DFAs that are the same for any problem."""

from contextlib import suppress

from grader.answers.formats.readers import as_node
from grader.answers.plain_data import Document
from grader.errors import GraderError, TooLargeError
from grader.limits import Budget
from grader.phrases import plural, printable, quote, shorten
from grader.problems.posed import Posed
from grader.problems.types.closure.reading import read_construction
from grader.theory.automata.determinize import determinize
from grader.theory.automata.dfa import DFA
from grader.theory.automata.minimize import minimize
from grader.theory.automata.nfa import NFA, from_dfa
from grader.theory.automata.product import first_words
from grader.theory.closure.apply import World, build
from grader.theory.closure.lines import Construction
from grader.theory.closure.series import Given
from grader.workbook.bridge.answers import entry_of
from grader.workbook.bridge.drawing import from_nfa

_STEPS = 1_000_000  # for each stage, since this runs as the student types
_MOST_DRAWN = 14  # states
_FEW_ARROWS, _MOST_ARROWS = 18, 36
_WORDS_SHOWN = 8


def samples(symbols: str) -> list[Given]:
    a, b = symbols[0], symbols[:2][-1]

    def row(symbol: str, target: int, otherwise: int) -> tuple[int, ...]:
        return tuple(target if each == symbol else otherwise for each in symbols)

    stuck = row(a, 3, 3)
    return [
        Given((row(a, 1, 3), row(b, 2, 3), stuck, stuck), (2,), f"only {quote(a + b)}"),
        Given((row(b, 1, 0), row(b, 1, 0)), (1,), f"strings that end in {quote(b)}"),
        Given((row(a, 1, 0), row(a, 0, 1)), (1,), f"an odd number of {quote(a)}"),
        Given((row(a, 1, 1), row(a, 2, 2), row(a, 0, 0)), (0,), "lengths 0, 3, 6, …"),
    ]


def construction(problem: Posed, text: str, chosen: list[int]) -> Document:
    """A `Constructed` of web/proofs/types.js. `chosen` numbers a sample for each given DFA."""
    symbols = "".join(problem.alphabet.characters())
    offered = samples(symbols)
    case = tuple(offered[each % len(offered)] for each in chosen[: problem.facts["dfas"]])
    world = World(case, symbols)
    lines = _read(problem, text)
    return {
        "samples": [each.about for each in offered],
        "given": [_shown(each, _language(each), "") for each in world.automata()],
        "built": _built(lines, world) if lines else None,
    }


def _read(problem: Posed, text: str) -> Construction | None:
    """`read` says what is wrong with one that cannot be read."""
    with suppress(GraderError):
        if entry := entry_of(problem, text):
            node = as_node(entry, problem.limits)
            return read_construction(node, problem.alphabet, problem.facts["dfas"]).construction
    return None


def _built(lines: Construction, world: World) -> Document:
    try:
        nfa = build(lines, world, Budget(_STEPS)).named(world)
    except TooLargeError:
        return _shown(None, None, "It builds too much from this sample to be shown here.")
    if not nfa.starts:
        return _shown(None, None, "It has no start state here, so it accepts no string.")
    language = _language(nfa)
    drawn, note = _drawable(nfa, language)
    return _shown(drawn, language, f"It reaches {plural(len(nfa.names), 'state')}. {note}".strip())


def _language(nfa: NFA) -> DFA | None:
    budget = Budget(_STEPS)
    try:
        return minimize(determinize(nfa.compile(budget), budget))
    except TooLargeError:
        return None


def _drawable(nfa: NFA, language: DFA | None) -> tuple[NFA | None, str]:
    """As much of the student's own automaton as can be read at a glance."""
    if _is_small(nfa, _FEW_ARROWS):
        return nfa, ""
    if _is_small(useful := nfa.trimmed()):
        is_whole = len(useful.names) == len(nfa.names)
        return useful, "" if is_whole else "Those from which nothing is accepted are left out."
    if language and _is_small(smallest := from_dfa(language).trimmed()):
        return smallest, "That is too much to draw, so this is a smallest DFA for the same strings."
    return None, "That is too much to draw."


def _is_small(nfa: NFA, most_arrows: int = _MOST_ARROWS) -> bool:
    arrows = {(move.source, move.target) for move in nfa.moves}
    return len(nfa.names) <= _MOST_DRAWN and len(arrows) <= most_arrows


def _shown(nfa: NFA | None, language: DFA | None, note: str) -> Document:
    words = list(first_words(language, bool, _WORDS_SHOWN + 1)) if language else None
    return {
        "machine": from_nfa(nfa).to_json() if nfa else None,
        "words": words and [printable(shorten(word, 40)) for word in words[:_WORDS_SHOWN]],
        "hasMore": len(words or ()) > _WORDS_SHOWN,
        "note": note,
    }
