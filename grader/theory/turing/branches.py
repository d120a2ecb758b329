"""The branches of a nondeterministic run."""

from collections.abc import Hashable

from grader.theory.turing.machine import Turing
from grader.theory.turing.progress import Progress


class Branches:
    """The graph of the configurations at which several moves apply."""

    def __init__(self, machine: Turing) -> None:
        self.machine = machine
        self.numbers: dict[Hashable, int] = {}
        self.places: list[Progress] = []
        self.targets: list[list[int]] = []

    def out_of(self, now: Progress, source: int | None) -> list[Progress]:
        """One step on from `now` in each way, or nothing if it was met before."""
        machine = self.machine
        number = self.numbers.setdefault(now.key(machine.is_one_way), len(self.places))
        if source is not None:
            self.targets[source].append(number)
        if number < len(self.places):
            return []
        self.places.append(now)
        self.targets.append([])
        found = []
        for move in machine.options[now.state, now.read]:
            other = now.copy()
            other.take(machine.moves[move])
            other.leave_edges(machine.is_one_way)
            other.choices = (move, now.choices)
            found.append(other)
        return found

    def on_a_cycle(self) -> Progress | None:
        """Depth-first, until a path meets itself."""
        path, on_path, done = [(0, iter(self.targets[0]))], {0}, set()
        while path:
            target = next(path[-1][1], None)
            if target is None:
                done.add(path[-1][0])
                on_path.remove(path.pop()[0])
            elif target in on_path:
                return self.places[target]
            elif target not in done:
                path.append((target, iter(self.targets[target])))
                on_path.add(target)
        return None
