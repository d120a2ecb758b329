"""Where to put the states, for formats that store coordinates."""

from collections import defaultdict

from grader.automata.nfa import NFA

_ACROSS, _DOWN = 2.6, 2.2


def positions(nfa: NFA) -> list[tuple[float, float]]:
    """(x, y) in units of about a state's width, y downward.

    Each column holds the states at one distance from the start. A straight edge between distant
    columns would cross the states in between, so where there is one the columns lie on a curve.
    """
    depths = dict.fromkeys(nfa.starts, 0)
    queue = list(depths)
    for state in queue:
        for move in nfa.outgoing[state]:
            if move.target not in depths:
                depths[move.target] = depths[state] + 1
                queue.append(move.target)
    last = max(depths.values()) + 1
    columns = defaultdict(list)
    for state in dict.fromkeys([*queue, *range(len(nfa.names))]):
        columns[depths.setdefault(state, last)].append(state)
    tallest = max(map(len, columns.values()))
    far = any(abs(depths[move.source] - depths[move.target]) > 1 for move in nfa.moves)
    middle = (len(columns) - 1) / 2
    bend = min(1.0, 3 / max(middle, 1)) if far else 0.0
    found = {}
    for depth, states in columns.items():
        for row, state in enumerate(states):
            aside = 0.9 * (row % 2) if len(states) > 2 else 0.0
            down = (row + (tallest - len(states)) / 2) * _DOWN + bend * (depth - middle) ** 2
            found[state] = (depth * _ACROSS + aside, down)
    return [found[state] for state in range(len(nfa.names))]
