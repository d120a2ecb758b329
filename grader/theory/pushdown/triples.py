"""A pushdown automaton as a grammar, by the construction with triples.

The variable for (p, X, q) derives the words that take the machine from p to q while it uses up X.
Only triples that some run needs are made, so empty moves that push for ever cost nothing.
"""

from collections.abc import Iterator
from typing import NamedTuple

from grader.limits import Budget
from grader.theory.grammars.grammar import Grammar, Rule
from grader.theory.pushdown.machine import Mode, Pushdown, Stack

FLOOR = ""  # lies under the whole stack, and no move can pop it
DONE = -1  # the state in which the machine has accepted, and only clears its stack


class Goal(NamedTuple):
    """To use up `stack`, starting in `state`."""

    state: int
    stack: Stack
    # Where a move pops several symbols: its number, and how many of them are gone.
    within: tuple[int, int] | None = None


# Where a goal ends. That may be in the middle of a move that goes on to pop what lies below.
Exit = tuple[int, tuple[int, int] | None]


class Way(NamedTuple):
    """One way towards a goal: take a move, if there is one, and then reach other goals in turn."""

    move: int | None
    steps: tuple[tuple[Goal, Exit], ...]
    end: Exit


class Converted(NamedTuple):
    grammar: Grammar  # its variables have no names
    moves: list[int | None]  # for each rule, the move that it stands for
    triples: list[tuple[Goal, Exit] | None]  # for each variable; None for the start


class _Search:
    def __init__(self, machine: Pushdown, budget: Budget) -> None:
        self.machine, self.budget = machine, budget
        self.exits: dict[Goal, dict[Exit, None]] = {}

    def exits_of(self, goal: Goal) -> list[Exit]:
        if not goal.stack:
            return [(goal.state, goal.within)]
        self.budget.spend(0 if goal in self.exits else 200 + len(goal.stack))
        return list(self.exits.setdefault(goal, {}))

    def saturate(self) -> None:
        """Finds more exits from those that are known, until there are no more."""
        before, now = -1, 0
        while before < now:
            for goal in reversed(list(self.exits)):
                self.exits[goal].update({way.end: None for way in self.ways(goal)})
            before, now = now, len(self.exits) + sum(map(len, self.exits.values()))

    def ways(self, goal: Goal) -> Iterator[Way]:
        self.budget.spend(30 + len(goal.stack))
        if len(goal.stack) > 1:
            first = goal._replace(stack=goal.stack[:1])
            for middle in self.exits_of(first):
                rest = Goal(middle[0], goal.stack[1:], middle[1])
                for end in self.exits_of(rest):
                    self.budget.spend(20)
                    yield Way(None, ((first, middle), (rest, end)), end)
            return
        for move, then in self._first_steps(goal):
            self.budget.spend(20)
            for end in self.exits_of(then):
                self.budget.spend(20)
                yield Way(move, ((then, end),) if then.stack else (), end)

    def _first_steps(self, goal: Goal) -> Iterator[tuple[int | None, Goal]]:
        """For a goal of one symbol. A move counts as taken once it has popped all that it pops."""
        machine, (top,) = self.machine, goal.stack
        if goal.state == DONE:
            yield None, Goal(DONE, ())
            return
        started = [goal.within] if goal.within else [(n, 0) for n in machine.outgoing[goal.state]]
        self.budget.spend(3 * len(started))
        for number, gone in started:
            move = machine.moves[number]
            if not move.pop:
                yield number, Goal(move.target, (*move.push, top))
            elif move.pop[gone] == top and gone + 1 == len(move.pop):
                yield number, Goal(move.target, move.push)
            elif move.pop[gone] == top:
                yield None, Goal(goal.state, (), (number, gone + 1))
        # Only an empty stack has the floor on top.
        is_seen = top == FLOOR or machine.mode is Mode.FINAL_STATE
        if is_seen and not goal.within and machine.may_stop(goal.state, ()):
            yield None, Goal(DONE, ())


def to_grammar(machine: Pushdown, budget: Budget) -> Converted:
    search, done = _Search(machine, budget), (DONE, None)
    starts = [Goal(state, (*machine.stack, FLOOR)) for state in machine.starts]
    for goal in starts:
        search.exits_of(goal)
    search.saturate()
    triples: list[tuple[Goal, Exit] | None] = [None]
    numbers: dict[tuple[Goal, Exit], int] = {}

    def variable(triple: tuple[Goal, Exit]) -> int:
        if numbers.setdefault(triple, len(triples)) == len(triples):
            triples.append(triple)
        return numbers[triple]

    rules = [Rule(0, (variable((goal, done)),)) for goal in starts if done in search.exits[goal]]
    moves: list[int | None] = [None] * len(rules)
    for left, triple in enumerate(triples):
        for way in search.ways(triple[0]) if triple else ():
            if triple and way.end == triple[1]:
                budget.spend(300)
                read = "" if way.move is None else machine.moves[way.move].read
                rules.append(Rule(left, (*read, *map(variable, way.steps))))
                moves.append(way.move)
    return Converted(Grammar(("",) * len(triples), 0, tuple(rules)), moves, triples)
