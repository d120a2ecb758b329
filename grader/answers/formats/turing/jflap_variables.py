"""JFLAP's label `a,b}w` remembers what it read as w. A copy of a state for each value does that."""

from collections.abc import Iterator

from grader.answers.answer import IF_WRONG
from grader.answers.drawing import Drawing
from grader.answers.formats.turing.draft import MOST_MOVES, Cell, Rule, too_many_moves
from grader.phrases import quote

Values = tuple[tuple[str, str], ...]  # sorted pairs of a variable and a symbol


def with_values_in_states(rules: list[tuple[Rule, str]], out: Drawing) -> list[Rule]:
    """Each rule comes with the variable that it sets, or ""."""
    if not any(variable for _, variable in rules):
        return [rule for rule, _ in rules]
    needed, copies = _needed(rules, len(out.names)), _Copies(out)
    leaving: dict[int, list[tuple[Rule, str]]] = {}
    for each in rules:
        leaving.setdefault(each[0].source, []).append(each)
    found = []
    copies.number(out.starts[0], ())
    for state, values in copies.pending:
        source = copies.number(state, values)
        for rule, variable in leaving.get(state, ()):
            for cell, known in _readings(rule.read[0], variable, dict(values)):
                kept = tuple(sorted(v for v in known.items() if v[0] in needed[rule.target]))
                write = tuple(known.get(each, each) if each else each for each in rule.write)
                target = copies.number(rule.target, kept)
                found.append(Rule(source, (cell,), target, write, rule.shift, rule.spot))
            if len(found) > MOST_MOVES:
                raise too_many_moves(rule.spot)
    return found


def _readings(
    cell: Cell, variable: str, known: dict[str, str]
) -> Iterator[tuple[Cell, dict[str, str]]]:
    symbols = tuple(known.get(each, each) for each in cell.symbols)
    if not variable:
        yield cell._replace(symbols=symbols), known
    for symbol in dict.fromkeys(symbols) if variable else ():
        yield Cell((symbol,)), {**known, variable: symbol}


def _needed(rules: list[tuple[Rule, str]], count: int) -> list[set[str]]:
    """For each state, the variables that may be used before they are next set."""
    variables = {variable for _, variable in rules if variable}
    needed: list[set[str]] = [set() for _ in range(count)]
    entering: list[list[tuple[int, str]]] = [[] for _ in range(count)]
    pending = []
    for rule, variable in rules:
        entering[rule.target].append((rule.source, variable))
        used = {*rule.read[0].symbols, *(each for each in rule.write if each != variable)}
        pending += [(rule.source, each) for each in variables & used if each]
    for state, name in pending:
        if name not in needed[state]:
            needed[state].add(name)
            pending += [(source, name) for source, sets in entering[state] if sets != name]
        if len(pending) > 10 * MOST_MOVES:
            raise too_many_moves(rules[0][0].spot)
    return needed


class _Copies:
    """The first copy of a state keeps its number."""

    def __init__(self, out: Drawing) -> None:
        self.out, self.names, self.accepting = out, list(out.names), set(out.accepting)
        self.numbers: dict[tuple[int, Values], int] = {}
        self.pending: list[tuple[int, Values]] = []
        self.met: set[int] = set()

    def number(self, state: int, values: Values) -> int:
        out, key = self.out, (state, values)
        if key in self.numbers:
            return self.numbers[key]
        said = " ".join(f"{variable}={symbol or '□'}" for variable, symbol in values)
        name, spot = self.names[state] + (f" ({said})" if values else ""), out.state_spots[state]
        number = out.state(key, name, spot) if state in self.met else state
        out.names[number] = name
        if state in self.accepting:
            out.accepting.append(number)
        if values and not out.notes:
            text = f"a state such as {quote(name)} is yours, with what its variables hold"
            out.note(IF_WRONG, text, spot)
        self.met.add(state)
        self.numbers[key] = number
        self.pending.append(key)
        return number
