import pytest

from grader import GraderError
from grader.answers.documents.foreign import text_kind
from tests.support import EVEN_A, EVEN_A_JFF, read

HEAD = "start: s\naccept: s\ntransitions:\n"


def refusal(text, alphabet="ab"):
    with pytest.raises(GraderError) as caught:
        read(text, alphabet)
    [message] = caught.value.messages
    return message.text


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("stateDiagram-v2\n  [*] --> p\n  p --> q: a", "Mermaid"),
        ("%% mine\ngraph LR\n  p -->|a| q", "Mermaid"),
        ("---\ntitle: Mine\n---\nflowchart TD\n  p --> q", "Mermaid"),
        ("# Q1\nHere it is.\n```mermaid\ngraph LR\n p --> q\n```", "Mermaid"),
        ("@startuml\n[*] --> p\n@enduml", "PlantUML"),
        ("# mine\nfrom automata.fa.dfa import DFA\nd = DFA()", "source code"),
        ('"""Q1."""\nimport re\nprint(1)', "source code"),
        ("def accepts(string):\n    return True", "source code"),
        ("dfa = {\n  'start': 0}", "source code"),
        ("/* Q1\n */\npublic class Dfa {\n}", "source code"),
        ("// Q1\n#include <stdio.h>\nint main() {}", "source code"),
        ("const dfa = {\n start: 0 }", "source code"),
        ('{\n "cells": [\n  {\n "cell_type": "code"}]}', "Jupyter"),
        ('<mxfile host="x"></mxfile>', "draw.io"),
        ("https://example.org/my/dfa\n", "a link"),
    ],
)
def test_other_kinds_of_text_are_named(text, kind):
    assert kind in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        f"# stateDiagram\n# import re\n{EVEN_A}",
        f"{EVEN_A}notes: |\n  @startuml\n  def f(x):\n",
        "```mermaid\ngraph LR\n p --> q\n```\n| | a |\n|-|-|\n| >p | p |",
        "graph LR {\n a -- b }",
        "import [a-z]+",
        "https?://[a-z]+",
        "states = {s, t}",
    ],
)
def test_an_answer_is_not_taken_for_one_of_them(text):
    assert text_kind(text) is None


def test_a_wrong_alphabet_is_one_message():
    assert (
        refusal(EVEN_A, "01") == '"a" and "b" are not in the alphabet {0, 1} (likewise on line 5)'
    )
    assert "not in the alphabet {0, 1}" in refusal(EVEN_A_JFF, "01")
    rows = "".join(f"  s{i}: {{0: s, 1: s}}\n" for i in range(500))
    assert refusal(HEAD + rows).endswith("(likewise on lines 5, 6, 7, 8 and others)")


@pytest.mark.parametrize(
    ("label", "alphabet", "advice"),
    [
        ("a*b", "ab", "cannot be a regex"),
        ("a*b", None, "cannot be a regex"),
        ("null", "ab", 'write "eps"'),
        ("null", None, 'write "eps"'),
        ("a/b", "ab", 'write "a,b"'),
        ("aa", "ab", "; for a sequence"),
        ("_", "ab", 'write "eps"'),
        ("else", "ab", "list the symbols"),
    ],
)
def test_advice_on_a_label_fits_it(label, alphabet, advice):
    assert advice in refusal(f"{HEAD}  s:\n    {label}: s", alphabet)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (EVEN_A + "dead_states: [x]", 'unknown key "dead_states"'),
        (EVEN_A + "settings: {speed: 1}", 'unknown key "settings"'),
        (EVEN_A + "rejects: [a]", "not a key of this kind of answer"),
        (HEAD + "- {from: s, on: a, to: s, weight: 1}\n" * 3, 'unknown key "weight"'),
        (HEAD + "- {from: s, on: a, to: s, push: X}", "pushdown"),
        ("start: s\nstates: {s: {acepting: true, a: s}}", 'did you mean "accepting"'),
        ("start: s\nstates: {s: true}", "unclear"),
        ("dfa: {start: s, transitions: {}}\nnfa: {start: s, transitions: {}}", "keep one"),
    ],
)
def test_a_key_that_did_not_slip_is_not_blamed_on_indentation(text, cause):
    assert cause in refusal(text)
    assert "indent" not in refusal(text)


@pytest.mark.parametrize(
    "sentence", ["It is the union of the two above.", "not regular", "I ran out of time, sorry"]
)
@pytest.mark.parametrize("key", ["regex: ", ""])
def test_a_sentence_is_one_fault(key, sentence):
    assert "prose" in refusal(key + sentence, "01")


def test_many_strange_symbols_are_one_fault():
    assert (
        refusal("regex: (w|x)*yz0", "01") == '"w", "x", "y" and "z" are not in the alphabet {0, 1}'
    )


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (r"& a & b \\ x & y & z \\ w & y & z", "no state is marked as the start"),
        (r"Name & Score \\ Part one & full marks", "a table has a header of symbols"),
    ],
)
def test_a_tabular_is_never_taken_for_a_regex(rows, cause):
    assert cause in refusal(r"\begin{tabular}{ccc} " + rows + r" \end{tabular}")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        (
            "| | a | b |\n|--+--+--|\n| s0 | s9 | s1 |\n| *s1 | s1 | s0 |",
            "no state is marked as the start",
        ),
        (
            "| | a | aa |\n|--+--+--|\n| ab | a | a |\n| b | b | |",
            "a table needs a column for each symbol",
        ),
    ],
)
def test_a_ruled_table_is_no_regex_even_with_no_alphabet(rows, cause):
    assert cause in refusal(rows, None)
