"""The table of the Cocke-Younger-Kasami algorithm, for a grammar in Chomsky normal form."""

from collections.abc import Sequence

from grader.theory.grammars.grammar import Grammar

Cell = frozenset[int]
Rows = Sequence[Sequence[Cell]]  # rows[n - 1][i] is for the n symbols from position i


def cell(grammar: Grammar, word: str, rows: Rows, length: int, start: int) -> Cell:
    """What follows from the rows for shorter lengths, whether or not those are right."""
    if length == 1:
        return frozenset(left for left, right in grammar.rules if right == (word[start],))
    splits = [
        (rows[split - 1][start], rows[length - split - 1][start + split])
        for split in range(1, length)
    ]
    return frozenset(
        left
        for left, right in grammar.rules
        if len(right) == 2
        and any(right[0] in heads and right[1] in tails for heads, tails in splits)
    )


def table(grammar: Grammar, word: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for length in range(1, len(word) + 1):
        starts = range(len(word) - length + 1)
        rows.append([cell(grammar, word, rows, length, start) for start in starts])
    return rows
