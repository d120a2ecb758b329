"""`cyk`: fill in the table of the CYK algorithm for a word and a grammar in Chomsky form."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from grader.answers.answer import Reading
from grader.answers.conversions.steps import Step, grid
from grader.answers.formats.readers import Entry
from grader.answers.plain_data import Document
from grader.errors import Level, Message, fault, pointer
from grader.phrases import plural, quote
from grader.problems.credit.shares import beyond_guessing, partial
from grader.problems.forms import Form, cyk_form
from grader.problems.messages import look_at, to_fix
from grader.problems.posed import Posed
from grader.problems.problem import Check
from grader.problems.results.result import Assessment
from grader.problems.results.score import FULL, Score
from grader.problems.solution import Solution
from grader.problems.types.on_a_grammar.cyk_reading import MOST_SYMBOLS, cell_texts, read_table
from grader.problems.types.on_a_grammar.problem import OnAGrammar
from grader.theory.grammars import cyk
from grader.theory.grammars.normal import misfits

Spot = tuple[int, int]  # a cell's row and column, from 0


@dataclass(frozen=True, eq=False, kw_only=True)
class CykTable(OnAGrammar):
    keys = (*OnAGrammar.keys, "word")
    answer_keys = ("cyk",)
    blank = ("cyk:  # a row for each length, from 1", "  # - [X, {X, Y}, ∅]")

    @classmethod
    def describe(cls, entry: Entry, reading: Reading, notes: list[Message]) -> str:
        return f"a CYK table of {plural(len(cell_texts(entry, reading)), 'row')}"

    @classmethod
    def screen(cls, posed: Posed, entry: Entry, notes: list[Message]) -> list[Message]:
        read_table(entry, posed.reading, posed.facts["variables"], len(posed.facts["word"]))
        return []

    def public_facts(self) -> Document:
        return super().public_facts() | {"word": self.word}

    @property
    def wanted(self) -> str:
        return f"the CYK table for {quote(self.word)}"

    def rules(self) -> list[str]:
        return ["Row n has a set for each stretch of n symbols: the variables that derive it."]

    @property
    def forms(self) -> tuple[Form, ...]:
        return (cyk_form(self.written.grammar, self.word),)

    def validate(self) -> None:
        given = self.written
        if wrong := misfits(given.grammar, "cnf"):
            rule = given.rule_text(given.grammar.rules[wrong[0]])
            text = f"CYK needs Chomsky normal form, and {rule} "
            text += 'is not in it; "grader convert --to cnf" makes one'
            raise fault("assignment", text, given.spot_of(wrong[0]).place)
        if not 0 < len(self.word) <= MOST_SYMBOLS:
            text = f"the string of a CYK table has 1 to {MOST_SYMBOLS} symbols"
            raise fault("assignment", text, self.key_places["word"])

    def checks(self) -> list[Check]:
        return []

    @cached_property
    def table(self) -> list[list[cyk.Cell]]:
        return cyk.table(self.written.grammar, self.word)

    def _named(self, cell: cyk.Cell) -> list[str]:
        return [self.written.grammar.names[each] for each in sorted(cell)]

    def _shown(self, cell: cyk.Cell) -> str:
        return f"{{{', '.join(self._named(cell))}}}" if cell else "∅"

    def _verdict(self) -> str:
        is_in = self.written.grammar.start in self.table[-1][0]
        return f"{quote(self.word)} is {'in' if is_in else 'not in'} the language"

    def overview(self) -> list[str]:
        filled = sum(bool(cell) for row in self.table for cell in row)
        return [f"{self._verdict()}; {filled} of {sum(map(len, self.table))} sets are not empty"]

    def solve(self) -> Solution:
        def work() -> list[Step]:
            spots = [
                (n, at) for n, row in enumerate(self.table) for at, c in enumerate(row) if n and c
            ]
            rows = (
                [self._stretch(s), self._shown(self.table[s[0]][s[1]]), "; ".join(self._reasons(s))]
                for s in spots
            )
            lines = [f"The last set shows that {self._verdict()}."]
            return [
                Step(
                    "The sets that are not empty",
                    lines,
                    grid(["for", "set", "by"], rows, len(spots)),
                )
            ]

        return Solution({"cyk": [[*map(self._named, row)] for row in self.table]}, work=work)

    def _stretch(self, spot: Spot) -> str:
        row, at = spot
        where = f"symbols {at + 1} to {at + row + 1}" if row else f"symbol {at + 1}"
        return f"{quote(self.word[at : at + row + 1])} ({where})"

    def _reasons(self, spot: Spot) -> Iterator[str]:
        (row, at), given = spot, self.written
        for split, rule in cyk.joins(given.grammar, self.table, row + 1, at):
            parts = f"{self.word[at : at + split]}·{self.word[at + split : at + row + 1]}"
            yield f"{given.rule_text(rule)} on {parts}"

    def assess(self, entry: Entry) -> Assessment:
        grammar, right = self.written.grammar, self.table
        rows, texts = read_table(entry, self.reading, grammar.names, len(self.word))
        spots = [(n, at) for n, row in enumerate(rows) for at in range(len(row))]
        wrong = [(n, at) for n, at in spots if rows[n][at] != right[n][at]]
        if not wrong:
            return Assessment(FULL)
        n, at = wrong[0]
        mine, theirs = rows[n][at], right[n][at]
        said = f"The set for {self._stretch(wrong[0])} is not {self._shown(mine)}."
        hint = "It has a variable too many." if mine - theirs else "It lacks a variable."
        hint += " Try each way to split those symbols in two." if n else ""
        messages = [
            Message("wrong-table", f"{plural(len(wrong), 'set is', 'sets are')} wrong."),
            pointer("wrong-set", said, texts[n][at].place, Level.COUNTEREXAMPLE),
            look_at(hint),
            to_fix(f"make it {self._shown(theirs)}"),
        ]
        heading = f"first goes wrong at {self._stretch(wrong[0])}"
        return Assessment(self._score(rows, spots, wrong), messages, heading=heading)

    def _score(self, rows: list[list[cyk.Cell]], spots: list[Spot], wrong: list[Spot]) -> Score:
        """The first row can be read off the rules, so it is free."""
        grammar, right = self.written.grammar, self.table
        upper = [(n, at) for n, at in spots if n]
        slips = sum(rows[n][at] != cyk.cell(grammar, self.word, rows, n + 1, at) for n, at in spots)
        filled = [(n, at) not in wrong for n, at in upper if right[n][at]]
        empty = [(n, at) not in wrong for n, at in upper if not right[n][at]]
        share = max(beyond_guessing(filled, empty), 0) if filled else 0
        if (len(wrong) == 1 or slips == 1) and any(filled) and share < self.shares.one_edit:
            more = ", from which the other wrong sets follow" if len(wrong) > 1 else ""
            return partial(self, self.shares.one_edit, f"it has one mistake{more}")
        reason = f"above the first row, it has {sum(filled)} of {len(filled)} non-empty sets"
        return partial(self, share, f"{reason} and {sum(empty)} of {len(empty)} empty sets right")
