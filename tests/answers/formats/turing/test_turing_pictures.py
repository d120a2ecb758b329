"""Turing machines in tables and drawings."""

import json

import pytest

from tests.answers.formats.turing.reading import moves, named, notes, read, refusal

MOVES = {"q0 a q1 X R", "q0 _ q2 _ L", "q1 a q1 a R", "q1 b q0 b L"}
MARKDOWN = """\
| State | a | b | B |
|---|---|---|---|
| →q0 | (q1, X, R) | — | (q2, B, L) |
| q1 | (q1, a, R) | (q0, b, L) | |
| *q2 | — | — | — |
"""
LINED_UP = """\
        a          b          _
->q0    q1,X,R     -          q2,_,L
  q1    q1,a,R     q0,b,L
 *q2
"""
TABULAR = r"""\begin{tabular}{c|ccc}
 & \multicolumn{3}{c}{Symbol} \\
State & $a$ & $b$ & $\sqcup$ \\ \hline
$\to q0$ & $(q_1, X, R)$ & -- & $(q_{2}, \sqcup, L)$ \\
$q1$ & $(q_1, a, R)$ & $(q_0, b, L)$ & \\
$*q2$ & & & \\
\end{tabular}
"""
UNMARKED = MARKDOWN.replace("→", "").replace("*", "")


def indented(text):
    return "".join(f"  {line}\n" for line in text.splitlines())


TABLES = [
    MARKDOWN,
    LINED_UP,
    MARKDOWN.replace("*q2 | — | — | — |", "*q2 |\n\n> Note"),
    TABULAR,
    f"# Problem 3\n\nIt moves right, and then left.\n\n{MARKDOWN}\nThe state q1 scans the input.\n",
    MARKDOWN.replace("| a | b | B |", "| Read a | Input: b | blank |").replace("B,", "blank,"),
    f"start: q0\naccept: q2\nblank: B\n\n{UNMARKED}",
    f"{UNMARKED}\nq0 is the start state.\nF = {{q2}}\n",
    f"start: q0\naccept: [q2]\ntable: |\n{indented(UNMARKED)}",
    f"table: |\n{indented(LINED_UP)}",
    f"\\documentclass{{article}}\n\\begin{{document}}\n{TABULAR}\\end{{document}}\n",
    'state,a,b,_\n->q0,"q1,X,R",,"q2,_,L"\nq1,"q1,a,R","q0,b,L",\n*q2,,,\n',
    "state;a;b;_\n->q0;q1,X,R;;q2,_,L\nq1;q1,R;q0,L;\n*q2;;;\n",
    "\ta\tb\t_\n->q0\t(q1, X, R)\t\t(q2, _, L)\nq1\t(q1, a, R)\t(q0, b, L)\t\n*q2\t\t\t\n",
    "δ a b B\n->q0 XRq1 - BLq2\nq1 aRq1 bLq0 -\n*q2 - - -\n",
    "| δ | a | b | _ |\n| ->q0 | (X,R,q1) | - | (_,L,q2) |\n| q1 | (a,R,q1) | (b,L,q0) | - |\n| *q2 | - | - | - |\n",
    "state,read,write,move,next\n->q0,a,X,R,q1\nq0,_,_,L,*q2\nq1,a,a,R,q1\nq1,b,b,L,q0\n",
]


@pytest.mark.parametrize("text", TABLES)
def test_a_table(text):
    answer = read(text)
    assert moves(answer) == MOVES
    assert answer.machine.names[answer.machine.start] == "q0"
    assert named(answer, answer.machine.accepting) == {"q2"}


def test_a_cell_may_hold_a_verdict_or_several_moves():
    answer = read(
        "| | a | _ |\n|-|-|-|\n| >p | {(p, a, R), (p, X, L)} | accept |\n| q | reject | - |"
    )
    assert moves(answer) == {"p a p a R", "p a p X L", "p _ accept _ S", "q a reject a S"}
    assert named(answer, answer.machine.accepting) == {"accept"}


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (MARKDOWN.replace("(q0, b, L)", "(q0, b)"), 4, "cannot be read"),
        (MARKDOWN.replace("(q1, a, R) | (q0, b, L)", "q1 | q0"), 4, "cannot be read"),
        (MARKDOWN.replace("(q1, X, R) | — | (q2, B, L)", "q1 | — | q2"), 3, "cannot be read"),
        (MARKDOWN.replace("(q1, X, R) | — |", "(q1, X, R) |"), 3, "has 2 cells"),
        (UNMARKED, 3, "no state is marked as the start"),
        (f"{MARKDOWN}\n{MARKDOWN}", 9, "second table"),
        (f"{UNMARKED}start: q0\naccept: q9\n", 7, 'no state "q9"'),
        (TABULAR.replace(r"\sqcup", r"\blank"), 3, r"\blank is not"),
    ],
)
def test_a_fault_in_a_table_is_located(text, line, said):
    message = refusal(text)
    assert said in message.text
    assert message.place.line == line


def tikz(first, second, third, fourth):
    return rf"""\begin{{tikzpicture}}
\node[state,initial] (a) {{$q_0$}}; \node[state] (b) {{$q_1$}}; \node[state,accepting] (c) {{$q_2$}};
\path (a) edge node {{{first}}} (b) edge node {{{second}}} (c)
  (b) edge[loop above] node {{{third}}} () edge node {{{fourth}}} (a);
\end{{tikzpicture}}"""


def dot(*labels):
    ends = ("q0 -> q1", "q0 -> q2", "q1 -> q1", "q1 -> q0")
    edges = "".join(f'{each} [label="{label}"];\n' for each, label in zip(ends, labels))
    return f"digraph {{ s [shape=point]; q2 [shape=doublecircle]; s -> q0;\n{edges}}}"


def designer(*labels):
    nodes = [{"text": f"q{n}", "isAcceptState": n == 2} for n in range(3)]
    links = [
        {"type": "Link", "nodeA": a, "nodeB": b, "text": label}
        for (a, b), label in zip([(0, 1), (0, 2), (1, 1), (1, 0)], labels)
    ]
    return json.dumps({"nodes": nodes, "links": [*links, {"type": "StartLink", "node": 0}]})


DRAWINGS = [
    tikz(r"$a \to X, R$", r"$\sqcup \to L$", r"$a \rightarrow \mathrm{R}$", r"b$\to$L"),
    tikz(r"$a/X \rightarrow$", r"$B/B \leftarrow$", r"$a/a\to$", r"$b/b\gets$"),
    tikz("$a,X,R$", r"$\square,\square,L$", "$a,a,R$", "$b,b,L$"),
    tikz(r"\texttt{a};X,R", r"\textvisiblespace;\textvisiblespace,L", "a;a,R", "b;b,L"),
    dot("a → X, R", "⊔ → L", "a → R", "b → L"),
    dot("a/X,R", "_/_,L", "a/a,R", "b/b,L"),
    dot("a, X, R", "B, B, L", "a, a, R", "b, b, L"),
    designer("a->X,R", "_->_,L", "a->R", "b->L"),
    designer("a→X,R", "_→L", "a→R", "b→L"),
]


@pytest.mark.parametrize("text", DRAWINGS)
def test_a_drawing(text):
    answer = read(text)
    assert moves(answer) == MOVES
    assert answer.is_from_drawing
    assert not answer.is_tape_fixed


def test_a_ring_around_the_rejecting_state_does_not_accept():
    text = (
        dot("a → R", "_ → L")
        .replace("q1", "q_reject")
        .replace("s ->", "q_reject [shape=doublecircle]; s ->")
    )
    answer = read(text)
    assert named(answer, answer.machine.accepting) == {"q2"}
    assert "taken to reject" in notes(answer)


def test_a_label_of_another_machine_is_located():
    message = refusal(dot("a → X, R", "a, Z → AZ"))
    assert (message.code, message.place.line) == ("wrong-label", 3)


@pytest.mark.parametrize("blank", [r"\triangle", r"\flat", r"\sqcup"])
def test_a_dotted_symbol_is_another_symbol(blank):
    labels = (r"$a \to \dot{a}, R$", rf"${blank} \to L$", r"$\dot a \to R$", r"$b \to L$")
    dotted = "a\u0307"
    assert moves(read(tikz(*labels))) == {
        f"q0 a q1 {dotted} R",
        "q0 _ q2 _ L",
        f"q1 {dotted} q1 {dotted} R",
        "q1 b q0 b L",
    }
