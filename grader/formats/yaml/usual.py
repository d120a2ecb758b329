"""A short cut for the usual automaton: a start, a list to accept, and a row for every state.

It gives just what the full reader gives, places included. It declines whatever could need a note,
a fault or a guess.
"""

from grader.automata.charset import CharSet
from grader.automata.nfa import NFA, Move
from grader.formats.common.answer import Automaton, Reading
from grader.formats.common.keys import meaning
from grader.formats.yaml.nodes import Items, Node, Table, Text


def usual_automaton(node: Node, reading: Reading) -> Automaton | None:
    alphabet = reading.alphabet
    if not isinstance(node, Table) or len(node.items) != 6:
        return None
    if alphabet is None or reading.states_are_sets:
        return None
    # A shorter key may be a state's name.
    values = {meaning(k): v for k, v in zip(node.key_texts(), node.items[1::2]) if len(k) > 2}
    start, accept, rows = values.get("start"), values.get("accept"), values.get("transitions")
    if start is None or accept is None or not isinstance(rows, Table):
        return None
    keys = rows.items[::2]
    numbers = {key.text: at for at, key in enumerate(keys) if isinstance(key, Text) and key.text}
    if not len(keys) == len(numbers) <= reading.limits.states:
        return None
    starts, accepting = _states(start, numbers), _states(accept, numbers)
    moves = _moves(rows, numbers, alphabet, reading.limits.values)
    if not starts or accepting is None or moves is None:
        return None
    nfa = NFA(alphabet, tuple(numbers), tuple(starts), frozenset(accepting), tuple(moves))
    return Automaton(nfa, node, keys, list(moves.values()), start, accept, [])


def _states(node: Node, numbers: dict[str, int]) -> dict[int, Node] | None:
    """The states that a name or a list of names stands for, each with its first mention."""
    found: dict[int, Node] = {}
    for item in node.items if isinstance(node, Items) else [node]:
        if not isinstance(item, Text) or item.text not in numbers:
            return None
        found.setdefault(numbers[item.text], item)
    return found


def _moves(
    rows: Table, numbers: dict[str, int], alphabet: CharSet, room: int
) -> dict[Move, Node] | None:
    moves: dict[Move, Node] = {}
    labels: dict[str, CharSet] = {}
    for source, row in enumerate(rows.items[1::2]):
        if not isinstance(row, Table):
            return None
        for label, target in row.pairs():
            if not isinstance(label, Text):
                return None
            symbols = labels.get(label.text)
            if symbols is None:
                if len(label.text) != 1 or not alphabet.has(label.text):
                    return None
                symbols = labels[label.text] = CharSet.of(label.text)
            if isinstance(target, Text) and target.text in numbers:
                moves.setdefault(Move(source, symbols, numbers[target.text]), target)
                room -= 1
            elif isinstance(target, Items) and (states := _states(target, numbers)):
                for state, spot in states.items():
                    moves.setdefault(Move(source, symbols, state), spot)
                room -= len(target.items)
            else:
                return None
            if room < 0:
                return None
    return moves
