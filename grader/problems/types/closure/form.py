"""A construction as the workbook shows it: sentences with blanks."""

from grader.errors import Wording, field_name
from grader.notation.charset import CharSet
from grader.problems.forms import Field, Form
from grader.theory.closure.shapes import ACCEPT, MOVE, START
from grader.theory.closure.tokens import VARIABLES

LABELS = {"for": VARIABLES, START: "Start states", ACCEPT: "Accepting states", MOVE: "Transitions"}
_MOST_BUTTONS = 6  # for symbols


def named(key: str) -> Wording:
    return field_name(key, LABELS[key])


def construction_form(alphabet: CharSet, dfas: int) -> Form:
    """Together its examples only copy the given DFA, which `check` allows no problem to ask."""
    given = "Let (Q, Σ, δ, s, F) be the given DFA."
    n, deltas = "", ["δ"]
    if dfas == 2:
        given = "Let (Q1, Σ, δ1, s1, F1) and (Q2, Σ, δ2, s2, F2) be the given DFAs."
        n, deltas = "1", ["δ1", "δ2"]
    x = next((each for each in "xcσ" if not alphabet.has(each)), "x")
    # In a construction, a symbol that is a sign stands in quotes.
    visible = (each for each in alphabet.characters() if each.isprintable() and each not in " '")
    symbols = [each if each.isalnum() else f"'{each}'" for each in visible]
    signs = (*(symbols if len(symbols) <= _MOST_BUTTONS else ()), *deltas, "Σ", "ε", "->")
    variables = Field(
        "for",
        VARIABLES,
        "line",
        f"Such as q in Q{n}; {x} in Σ. Any other name is a tag: a fixed name of your own.",
        tuple(dict.fromkeys(signs)),
        before=f"{given} For all",
    )

    def lines(key: str, before: str, hint: str) -> Field:
        return Field(key, LABELS[key], "lines", hint, before=before)

    move = f"(q, tag), {x} -> (δ{n}(q, {x}), tag)"
    fields = (
        variables,
        lines(START, "the new NFA starts in", f"Such as (s{n}, tag)"),
        lines(ACCEPT, "accepts in", f"Such as (q, tag) if q in F{n}"),
        lines(
            MOVE, "and has the transitions", f"Such as {move}. Each may end in an if, or read ε."
        ),
    )
    return Form("Construction", fields, preview="construction")
