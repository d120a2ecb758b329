"""Sets of words of one length, as minimal DFAs that share their states.

A node is a number. It stands for a set of words, and has a child for each symbol: the words that
may follow that symbol. Equal sets are the same node, so each set is in its canonical form.
Recursion here is as deep as the words are long, which the callers bound.
"""

from grader.limits import Budget

NO_WORD, EMPTY_WORD = 0, 1
_STEPS = 70  # for a new result, most of which are for the memory that it keeps


class Table:
    def __init__(self, symbols: str, budget: Budget) -> None:
        self.symbols, self.budget = symbols, budget
        self.children: list[tuple[int, ...]] = [(NO_WORD,) * len(symbols)] * 2
        self._cost = _STEPS + 2 * len(symbols)
        self._nodes: dict[tuple[int, ...], int] = {}
        self._unions: dict[int, int] = {}
        self._joins: dict[int, int] = {}
        self._counts = {NO_WORD: 0, EMPTY_WORD: 1}

    def _node(self, children: tuple[int, ...]) -> int:
        self.budget.spend(self._cost)
        node = self._nodes.get(children)
        if node is None:
            node = self._nodes[children] = len(self.children)
            self.children.append(children)
        return node

    def single(self, symbol: str) -> int:
        return self._node(tuple([int(each == symbol) for each in self.symbols]))

    def union(self, a: int, b: int) -> int:
        """Of two sets of the same length."""
        if not (a and b) or a == b:
            return a or b
        key = a << 32 | b if a < b else b << 32 | a
        node = self._unions.get(key)
        if node is None:
            children = tuple(map(self.union, self.children[a], self.children[b]))
            node = self._unions[key] = self._node(children)
        return node

    def join(self, a: int, b: int) -> int:
        """Each word of `a` followed by each of `b`, which has some."""
        if a <= EMPTY_WORD:
            return a and b
        key = a << 32 | b
        node = self._joins.get(key)
        if node is None:
            children = tuple([each and self.join(each, b) for each in self.children[a]])
            node = self._joins[key] = self._node(children)
        return node

    def forget(self) -> None:
        """Frees what serves only to build nodes, which is over half. None may be built after."""
        self._nodes, self._unions, self._joins = {}, {}, {}

    def count(self, node: int) -> int:
        count = self._counts.get(node)
        if count is None:
            count = self._counts[node] = sum(map(self.count, self.children[node]))
        return count

    def moves(self, node: int) -> dict[str, int]:
        """The symbols with which some word begins, in order, each with what may follow."""
        return {symbol: child for symbol, child in zip(self.symbols, self.children[node]) if child}
