"""A pushdown automaton is read in each textbook's and each tool's conventions."""

import json
import re

import pytest
from hypothesis import given

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.context_free.entries import read_pushdown
from grader.answers.formats.context_free.writers import write
from grader.answers.formats.load import entries, read_either
from grader.errors import GraderError, TooLargeError
from grader.notation.alphabets import alphabet_from_text
from grader.theory.grammars.compare import by_slices
from grader.theory.pushdown.machine import Mode
from tests.context_free import pushdowns, written_pushdown

HEAD = "start: p\naccept: [q]\ntransitions:\n"


def read(text, alphabet="ab"):
    return read_pushdown(decode("p", text.encode()), Reading(alphabet_from_text(alphabet)))


def moves(answer):
    return [(move.read, move.pop, move.push) for move in answer.machine.moves]


def labelled(label):
    return f"{HEAD}  - [p, {json.dumps(label, ensure_ascii=False)}, q]"


def jflap(*labels):
    states = '<state id="0" name="p"><initial/></state><state id="1" name="q"><final/></state>'
    arrows = "".join(
        f"<transition><from>0</from><to>1</to><read>{a}</read><pop>{b}</pop><push>{c}</push></transition>"
        for a, b, c in labels
    )
    return f"<structure><type>pda</type><automaton>{states}{arrows}</automaton></structure>"


ONE_MOVE = [
    *(
        f"{HEAD}  - {line}"
        for line in (
            "p, a, Z -> q, AZ",
            "p,a,Z→q,A Z  # push one",
            "(p, a, Z) -> (q, AZ)",
            "δ(p, a, Z) = {(q, AZ)}",
            "'((p, a, Z), (q, AZ))'",
            "[p, a, Z, q, [A, Z]]",
            "[p, a, Z -> q, AZ]",
            "{from: p, read: a, pop: Z, to: q, push: AZ}",
        )
    ),
    f'{HEAD}  "p, a, Z": [q, AZ]',
    f'{HEAD}  p: {{"a, Z → AZ": q}}\n  q:',
    f"{HEAD}  p:\n    a, Z -> AZ: q",
    "pda:\n  initial_state: p\n  final_states: q\n  delta: |\n    # one transition\n    p, a, Z -> q, AZ",
    *map(
        labelled,
        ("a,Z->AZ", "a, Z / AZ", "a, Z, AZ", "a/Z,AZ", "a , Z ; AZ", "(a, Z/AZ)", "$a, Z \\to AZ$"),
    ),
    jflap(("a", "Z", "AZ")),
    'digraph { s [shape=none]; q [shape=doublecircle]; s -> p; p -> q [label="a, Z / AZ"] }',
    "\\begin{tikzpicture}[->]\\node[state,initial] (p) {$p$};\\node[state,accepting] (q) {$q$};"
    "\\path (p) edge node {$\\texttt{a}, Z \\rightarrow AZ$} (q);\\end{tikzpicture}",
]


@pytest.mark.parametrize("text", ONE_MOVE)
def test_every_usual_notation_gives_the_same_move_and_the_bottom_mark(text):
    answer = read(text)
    assert moves(answer) == [("a", ("Z",), ("A", "Z"))]
    assert (answer.machine.stack, answer.machine.mode) == (("Z",), Mode.FINAL_STATE)


@pytest.mark.parametrize("text", [each for each in ONE_MOVE if re.search("->|→|Z / |<", each)])
def test_with_no_problem_at_hand_it_is_not_taken_for_a_finite_automaton(text):
    entry = entries(decode("p", text.encode()), Reading().limits)
    assert moves(read_either(entry, Reading())) == moves(read(text))


@pytest.mark.parametrize(
    ("label", "alphabet", "expected"),
    [
        ("a, ε → A\nb, A → λ", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a,e->A; b,A->eps", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a,ε→A b,A→ε", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a, ε/A | b, A/ε", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a,ε,A b,A,ε", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a, ε ; A, b, A ; ε", "ab", [("a", "", "A"), ("b", "A", "")]),
        ("a|b, ε → A", "ab", [("a", "", "A"), ("b", "", "A")]),
        ("a,b, ε → A", "ab", [("a", "", "A"), ("b", "", "A")]),
        ("ab, AB → BA", "ab", [("ab", "A B", "B A")]),
        ("0, Z0 / 0Z0\n1, 0 / ε", "01", [("0", "Z0", "0 Z0"), ("1", "0", "")]),
        ("a, Z₀ / X_1Z_0", "ab", [("a", "Z0", "X1 Z0")]),
        ("a, bottom → A bottom", "ab", [("a", "bottom", "A bottom")]),
        ("(, ε → (\n), ( → ε", "()", [("(", "", "("), (")", "(", "")]),
        (",, ε → ','", "a,", [(",", "", ",")]),
        ("ε, ε → \\$", "ab", [("", "", "$")]),
    ],
)
def test_labels(label, alphabet, expected):
    wanted = [(word, tuple(pop.split()), tuple(push.split())) for word, pop, push in expected]
    assert moves(read(labelled(label), alphabet)) == wanted


def test_the_stack_symbol_that_yaml_takes_for_a_comment_is_kept():
    answer = read(f"stack: #\n{HEAD}  - p, a, # -> p, A#\n  - p, b, A -> q, #")
    assert answer.machine.stack == ("#",)
    assert moves(answer) == [("a", ("#",), ("A", "#")), ("b", ("A",), ("#",))]


@pytest.mark.parametrize(
    ("lines", "stack"),
    [
        (["p, ε, ε -> q, $", "q, a, $ -> q, ε"], ()),
        (["p, a, Z -> p, AZ", "p, b, Y -> q, ε"], ("Z",)),
        (["p, ε, S -> p, aT", "p, ε, T -> p, Sb", "p, a, a -> p, ε", "p, b, b -> q, ε"], ("S",)),
    ],
)
def test_a_symbol_that_nothing_pushes_is_on_the_stack_at_first(lines, stack):
    assert read(HEAD + "".join(f"  - {line}\n" for line in lines)).machine.stack == stack


def test_each_tool_keeps_its_conventions():
    (note,) = read(jflap(("a", "z", "λ"))).notes
    assert "JFLAP's stack starts with a capital Z" in note.text
    states = [{"id": 0, "isFinal": True, "x": 0, "y": 0}]
    move = {"id": 0, "from": 0, "to": 0, "read": "ab", "pop": "", "push": "AB"}
    project = {"projectType": "PDA", "initialState": 0, "states": states, "transitions": [move]}
    answer = read(json.dumps(project))
    assert moves(answer) == [("a", (), ("AB",)), ("b", (), ("AB",))]
    assert (answer.machine.mode, answer.is_mode_fixed) == (Mode.BOTH, True)


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (labelled("a"), 4, "three parts"),
        (labelled("a → X"), 4, "three parts"),
        (labelled("a, _ → X"), 4, "may be a stack symbol, or may mean none"),
        (labelled("a, X → pop"), 4, "may be a stack symbol, or may mean none"),
        (labelled("a, X → unchanged"), 4, '"unchanged" is not made of stack symbols'),
        (labelled("a, X → X^2"), 4, '"^" is not made of stack symbols'),
        (labelled("a, X, A, X"), 4, "three parts"),
        (labelled("a, X → b, R"), 4, "Turing machine"),
        (labelled("c, X → X"), 4, '"c" is not in the alphabet'),
        (labelled("a, \\blank \\to X"), 4, "\\blank is not known"),
        (labelled("a, X → ε\nb, Y → ε"), 1, 'may start with "X" or "Y"'),
        (f"{HEAD}  - p, a, X -> q, ε\n  - p, a -> q", 5, "state, read, pop -> state, push"),
        (f"{HEAD}  - [p, a, X, AX, q]", 4, "state, read, pop -> state, push"),
        (f"{HEAD}  - p, a, X -> AX, q", 4, "state, read, pop -> state, push"),
        (f"states: [p, q]\n{HEAD}  - p, a, X -> r, ε", 5, 'there is no state "r"'),
        (f"stak: Z\n{HEAD}  - p, a, Z -> q, ε", 1, 'did you mean "stack"'),
        ("accept: q\ntransitions:\n  - p, a, Z -> q, ε", 1, "no start state"),
        ("grammar: S -> aSb", 1, "this is a context-free grammar"),
    ],
)
def test_what_is_unclear_is_refused_at_its_line(text, line, said):
    with pytest.raises(GraderError) as raised:
        read(text)
    message = raised.value.messages[0]
    assert said in message.text
    assert message.place.line == line


@given(pushdowns())
def test_each_written_format_reads_back(machine):
    answer = written_pushdown(machine)
    for form in ("yaml", "json", "jff", "dot", "tikz"):
        back = read(write(answer, WRITABLE[form]))
        assert by_slices(back.language, answer.language, 5).word is None, form


@pytest.mark.parametrize(("stack", "first"), [("{A, Z}", ("Z",)), ("[A, Z]", ("A", "Z"))])
def test_a_set_under_stack_is_its_alphabet_and_a_list_is_what_it_holds(stack, first):
    text = f"stack: {stack}\n{HEAD}  - p, a, Z -> p, AZ\n  - p, b, A -> q, ε"
    assert read(text).machine.stack == first


def test_a_tikz_picture_has_the_states_where_they_were_drawn():
    answer = read(labelled("a, ε → X") + "\nlayout: {p: [400, 0], q: [0, 0]}")
    places = re.findall(r" at \(([-\d.]+),", write(answer, WRITABLE["tikz"]))
    assert float(places[0]) > float(places[1]) == 0


def test_a_transition_on_too_many_symbols_is_past_a_limit_and_no_mistake():
    project = {
        "projectType": "PDA",
        "initialState": 0,
        "states": [{"id": 0, "isFinal": True}],
        "transitions": [{"from": 0, "to": 0, "read": "!a", "pop": "", "push": "X"}],
    }
    with pytest.raises(TooLargeError, match=r"p:1:.* too many different symbols"):
        read(json.dumps(project), "unicode")
