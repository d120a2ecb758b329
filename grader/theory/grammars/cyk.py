"""The table of the Cocke-Younger-Kasami algorithm, for a grammar in Chomsky normal form."""

from collections.abc import Iterator, Sequence

from grader.theory.grammars.grammar import Grammar, Rule

Cell = frozenset[int]
Rows = Sequence[Sequence[Cell]]  # rows[n - 1][i] is for the n symbols from position i


def cell(grammar: Grammar, word: str, rows: Rows, length: int, start: int) -> Cell:
    """What follows from the rows for shorter lengths, whether or not those are right."""
    if length == 1:
        return frozenset(left for left, right in grammar.rules if right == (word[start],))
    return frozenset(rule.left for _, rule in joins(grammar, rows, length, start))


def joins(grammar: Grammar, rows: Rows, length: int, start: int) -> Iterator[tuple[int, Rule]]:
    """Each rule that joins two shorter cells into this one, after the length of the first."""
    for split in range(1, length):
        heads, tails = rows[split - 1][start], rows[length - split - 1][start + split]
        for rule in grammar.rules if heads and tails else ():
            if len(rule.right) == 2 and rule.right[0] in heads and rule.right[1] in tails:
                yield split, rule


def table(grammar: Grammar, word: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for length in range(1, len(word) + 1):
        starts = range(len(word) - length + 1)
        rows.append([cell(grammar, word, rows, length, start) for start in starts])
    return rows
