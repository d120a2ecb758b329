import random
from contextlib import suppress

import pytest

from grader.answers.answer import Reading
from grader.answers.documents.source import Source, decode
from grader.answers.formats import tikz
from grader.answers.formats.load import entries
from grader.answers.formats.readers import read_language
from grader.answers.formats.tikz.writer import to_tikz
from grader.errors import GraderError
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import UNICODE, CharSet
from grader.theory.automata.nfa import NFA, Move
from grader.theory.automata.shape import merged_moves
from tests.large.latex import SIZED
from tests.support import EVEN_A, HW1


def picture(body, options="", before=""):
    return f"{before}\\begin{{tikzpicture}}[{options}]\n{body}\n\\end{{tikzpicture}}\n"


NODES = r"\node[state,initial,accepting] (e) {$q_0$}; \node[state] (o) {$q_1$};" + "\n"
LOOPS = r"\path (e) edge[loop above] node {b} () (o) edge[loop below] node {b} (o);" + "\n"
EDGES = LOOPS + r"\path (e) edge node {a} (o) (o) edge node {a} (e);"
BARE = r"\node[state,accepting] (e) {}; \node[state] (o) {};" + EDGES
EXPORTED = r"""\tikzstyle{every node}+=[inner sep=0pt]
\draw [black] (20,-20) circle (3);
\draw (20,-20) node {$q_0$};
\draw [black] (20,-20) circle (2.4);
\draw [black] (40,-20) circle (3);
\draw [black] (12,-20) -- (17,-20);
\draw (11.5,-20) node [left] {$go$};
\fill [black] (17,-20) -- (16.2,-19.5) -- (16.2,-20.5);
\draw [black] (23,-20) -- (37,-20);
\fill [black] (37,-20) -- (36.2,-19.5) -- (36.2,-20.5);
\draw (30,-20.5) node [below] {$a\mbox{ }$};
\draw [black] (22.121,-17.879) arc (120:60:15.758);
\fill [black] (22.12,-17.88) -- (23,-17.9) -- (22.5,-17);
\draw (30,-15) node [above] {$a$};
\draw [black] (18.677,-17.32) arc (234:-54:2.25);
\draw (20,-12.75) node [above] {$b$};
\fill [black] (21.32,-17.32) -- (22.2,-16.97) -- (21.39,-16.38);
\draw [black] (38.677,-17.32) arc (234:-54:2.25);
\draw (40,-12.75) node [above] {$b$};
\fill [black] (41.32,-17.32) -- (42.2,-16.97) -- (41.39,-16.38);"""
# Each is a DFA for an even number of a's.
SPELLINGS = {
    "after prose": picture(NODES + EDGES, before="Name: A student\n" + "It is 5\\% done.\n" * 2000),
    "no environment": NODES + EDGES,
    "inline": "\\tikz[auto]{" + NODES + EDGES + "}",
    "chained to": picture(NODES + LOOPS + r"\draw[-latex] (e) to node {a} (o) to[bend left] node {a} (e);"),
    "anchors and bends": picture(NODES + LOOPS + r"\draw (e.north) -- ++(0,1) -| node {a} (o.90); \draw (o) .. controls (1,1) and +(0,1) .. (e) node[midway] {a};"),
    "both ways": picture(NODES + LOOPS + r"\draw[<->] (e) -- node {a} (o);"),
    "backwards": picture(NODES + LOOPS + r"\begin{scope}[{Stealth[round]}-] \path (o) edge node {a} (e); \end{scope} \path (o) edge node {a} (e);"),
    "quotes": picture(NODES + LOOPS + r"""\path (e) edge["$a$"' above] (o) (o) edge[edge label=a] (e);"""),
    "start from a point": picture(BARE + r"\draw[<-] (e) -- node[above] {start} ++(-1,0);"),
    "start from a blank": picture(BARE + r"\node[left=of e] (s) {}; \draw (s) edge (e);"),
    "circles": picture(r"\node[double] (e) at (0,0) {E}; \node (o) at ($(e)+(1,0)$) {O}; \node[draw=none] (s) {}; \draw (s) -- (e);" + EDGES, "every node/.style={circle,draw}"),
    "styles": picture(r"\node (e) [both] [initial above] {}; \node[s, initial text=x] (o) {};" + EDGES, "s/.style=state", r"\tikzstyle{both}=[s]\tikzset{both/.append style={accepting}}"),
    "macros": picture(NODES + LOOPS + r"\go{e}{o} \go[\A]oe", before=r"\newcommand{\go}[3][a]{\path (#2) edge node {#1} (#3);}\def\A{b}\renewcommand\A{\tt a}"),
    "matrix of nodes": picture(r"\matrix (m) [matrix of math nodes, nodes={state}] { |(e) [initial,accepting]| q_0 & q_1 \\ };" + EDGES.replace("(o)", "(m-1-2)")),
    "matrix": picture(r"\matrix[row sep=1cm] {" + NODES.replace("; ", "; & ") + r"\\ };" + EDGES),
    "edge after a node": picture(r"\node[state,initial,accepting] (e) {}; \node[state] (o) {} edge node {a} (e) edge[<-] node {a} (e);" + LOOPS),
    "a caption": picture(NODES + EDGES + r"\node at (0,-2) {$M_1$; a DFA}; \draw[dashed] (0,0) rectangle (3,3);"),
    "skipped drafts": "\\iffalse\n" + picture("") + "\\fi\\begin{comment}" + picture("") + "\\end{comment}" + picture(NODES + EDGES),
    "FSM Designer": picture(EXPORTED, "scale=0.2"),
    "in a sheet": "answers:\n  p: |\n" + "".join(f"    {line}\n" for line in picture(NODES + EDGES).splitlines()),
}  # fmt: skip


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(course, name):
    result = course.one(SPELLINGS[name], file="p.tex")
    assert result.status == "correct", result.messages


def labelled(label):
    return picture(NODES + rf"\path (e) edge node {{{label}}} (o);")


@pytest.mark.parametrize(
    ("label", "meant"),
    [
        (r"$a,\,b$", "ab"),
        (r"a \\ c", "ac"),
        (r"$\Sigma \setminus \{a\}$", "bc#"),
        (r"$a,\dots,c$", "abc"),
        (r"\Large\texttt{\#} or b", "#b"),
        (r"$\{a, b\}$", "ab"),
    ],
)
def test_labels(label, meant):
    nfa = read_language(Source("p.tex", labelled(label)), Reading(CharSet.of("abc#"))).nfa
    assert CharSet.union(move.symbols for move in nfa.moves) == CharSet.of(meant)


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (picture(NODES + r"\foreach \x in {1,2} {}"), 3, r"\foreach is not read"),
        (labelled(r"$a, X \rightarrow Y$"), 3, "pushdown"),
        (labelled(r"$a \to b, R$"), 3, "Turing"),
        (labelled("a/b"), 3, "Mealy"),
        (labelled("c"), 3, "not in the alphabet"),
        (labelled(r"\mine"), 3, "does not define it"),
        (labelled(""), 3, "no label"),
        (picture(BARE), 1, '"initial"'),
        (picture(NODES + r"\node[state, final] (f) {};"), 3, 'no style "final"'),
        (picture(NODES + r"\path (e) edge node {a} (zz);"), 3, 'no node is named "zz"'),
        (picture(NODES + r"\draw (o) -- ++(1,0);"), 3, "does not join two states"),
        (picture(NODES + "\\node (x) {}\n\\node (y) {};"), 4, '";" is missing'),
        (picture(NODES + r"\x", before=r"\def\x{\x}"), 3, "in terms of itself"),
        (picture(NODES) * 2, 5, "% answer: ID"),
    ],
)
def test_refusals(course, text, line, said):
    result = course.one(text, file="p.tex")
    assert result.status == "invalid"
    assert said in result.messages[0].text
    assert result.messages[0].place.line == line


@pytest.mark.parametrize(
    "text",
    [
        "# from my \\begin{tikzpicture}\n" + EVEN_A,
        "note: |\n  \\begin{tikzpicture}\n" + EVEN_A,
        '{"regex": "a", "note": "\\\\documentclass"}',
        "(a|b)* // \\usepackage",
        r"$\left(a\right)$",
    ],
)
def test_other_formats_are_left_alone(text):
    assert not tikz.FORMAT.recognizes(Source("p.tex", text))


@pytest.mark.parametrize("name", SIZED)
def test_cycles(course, name):
    file, text = SIZED[name](3)
    assert course.one(text, reference="((a|b)(a|b)(a|b))*", file=file).status == "correct"


def test_what_is_written_reads_back():
    rng = random.Random(2)
    signs = "abe019LR,;/|-–[]{}()<>\\$%&#_^~!*+.:='\" \n\tεϵλΣ∅␣·→…Ａé\u0301"
    for _ in range(400):
        alphabet = rng.choice(
            [CharSet.of("".join(rng.sample(signs, 6))), CharSet.between(" ", "ω"), UNICODE]
        )
        names = tuple({"".join(rng.choices(signs, k=3)): 0 for _ in range(3)})
        states = range(len(names))
        sets = [None, alphabet, *(CharSet.of("".join(rng.sample(signs, n))) for n in (1, 1, 3, 9))]
        sets += [alphabet - sets[2]]
        labels = [each and each & alphabet for each in sets if each is None or each & alphabet]
        moves = [Move(rng.choice(states), rng.choice(labels), rng.choice(states)) for _ in range(5)]
        starts = tuple(sorted(set(rng.choices(states, k=2))))
        nfa = NFA(alphabet, names, starts, frozenset(rng.choices(states)), tuple(moves))
        text = to_tikz(nfa)
        for known in (alphabet, None) if alphabet != UNICODE else (alphabet,):
            back = read_language(decode("a.tex", text.encode()), Reading(known)).nfa
            assert (back.starts, back.accepting) == (nfa.starts, nfa.accepting), text
            assert set(merged_moves(back)) == set(merged_moves(nfa)), text


def test_fuzz():
    rng = random.Random(3)
    samples = [*(text[-900:] for text in SPELLINGS.values()), (HW1 / "right.tex").read_text()]
    read = 0
    for _ in range(2000):
        text = rng.choice(samples)
        for _ in range(rng.randint(1, 3)):
            at, other = rng.randrange(len(text)), rng.choice(samples)
            start = rng.randrange(len(other))
            text = (
                text[:at] + other[start : start + rng.randrange(9)] + text[at + rng.randrange(5) :]
            )
        with suppress(GraderError):
            found = entries(Source("p.tex", text), DEFAULT_LIMITS)
            for entry in [each.value for each in found] if isinstance(found, list) else [found]:
                if not isinstance(entry, GraderError):
                    read_language(entry, Reading(rng.choice([None, CharSet.of("ab")])))
                    read += 1
    assert read > 100
