"""A grammar is read however people write it, and what is unclear is refused."""

import pytest
from hypothesis import given

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.context_free.entries import read_grammar
from grader.answers.formats.context_free.writers import write
from grader.answers.formats.load import read_either
from grader.errors import GraderError
from grader.notation.alphabets import alphabet_from_text
from grader.theory.grammars.compare import by_slices
from tests.context_free import grammars, written_grammar


def read(text, alphabet="ab", name="p.txt"):
    symbols = alphabet and alphabet_from_text(alphabet)
    return read_grammar(decode(name, text.encode()), Reading(symbols))


def jflap(*rules):
    body = "".join(f"<production><left>{a}</left><right>{b}</right></production>" for a, b in rules)
    return f'<?xml version="1.0"?><structure><type>grammar</type>{body}</structure>'


TWO_RULES = [
    *(
        f"S {arrow} aSb | T\nT {arrow} bT | ε"
        for arrow in ("->", "-->", "→", "=>", "=", "::=", ":")
    ),
    *(
        f"S -> aSb | T\nT -> bT | {empty}"
        for empty in ("", "e", "eps", "Epsilon", "λ", "\\epsilon", "Null", "''", "$", "*e*", "#")
    ),
    "S->aSb|T;T->bT|;",
    "S -> aSb | T\nT => bT | ε",
    "S -> aSb, S -> T, T -> bT, T -> ε.",
    "S -> a S b | T   T -> b T | ε",
    "S -> aSb\n   | T\nT -> bT |\n   ε",
    "S -> 'a' S \"b\" | T\nT -> 'b' T |",
    "# my grammar\n- `S -> aSb | T`,  # the outside\n- `T -> bT | ε` // the middle\n",
    "```\n1. S -> aSb | T\n2. T -> bT | ε\n```",
    "```text\nS -> aSb | T\nT -> bT | ε\n```",
    "S → aSb / T\nT → bT / ^",
    "𝑆 → 𝑎𝑆𝑏 | 𝑇\n𝑇 → 𝑏𝑇 | 𝜀",
    "> S → aSb | T\n> T → bT | ε",
    "G = (V, Σ, R, S)\nV = {S, T}\nΣ = {a, b}\nR = {S -> aSb | T, T -> bT | ε}",
    "P = {\n S -> aSb | T,\n T -> bT | ε\n}",
    "Start: S\nT -> bT | ε\nS -> aSb | T",
    "S -> aSb | T\nT -> bT | ε\nS => aSb => aTb => ab",
    "grammar:\n  - S -> aSb | T\n  - T -> bT | ε",
    "grammar:\n  S -> aSb | T\n  T -> bT | ε",
    "start: S\ngrammar: |\n  T -> bT | ε\n  S -> aSb | T",
    "grammar:\n  start: S\n  rules:\n    T: bT | ε\n    S: [[a, S, b], [T]]",
    "S: [aSb, T]\nT: [bT, '']",
    "S:\n  - aSb\n  - T\nT:\n  - bT\n  - ''",
    "\\begin{align*}\nS &\\to aSb \\mid T \\\\\nT &\\rightarrow \\texttt{b}\\,T \\;\\vert\\; \\varepsilon % done\n\\end{align*}",
    "$$R = \\left\\{\n\\begin{aligned}\nS &\\to aSb \\\\ &\\mid T \\\\ T &\\to bT | \\lambda\n\\end{aligned}\n\\right\\}$$",
    "\\begin{array}{rcl} S & \\to & aSb \\mid T \\\\[2pt] T & \\to & bT \\mid \\epsilon \\end{array}",
    "% answer: p\nFor $n \\ge 0$:\n\\begin{itemize}\n\\item $S \\to aSb \\vert T$,\n\\item $T \\to bT \\vert \\epsilon$\n\\end{itemize}\nIt is not $S \\to SS$.",
    "\\newcommand{\\ep}{\\varepsilon}\n% answer: p\n\\[ S \\to aSb \\mid T \\qquad T \\to bT \\mid \\ep \\]",
    "% answer: p\n\\[\\begin{array}{rcl}\nS & \\to & aSb \\mid T \\\\\nT & \\to & bT \\mid \\epsilon\n\\end{array}\\]",
    jflap(("S", "aSb"), ("S", "T"), ("", "a"), ("T", "b T"), ("T", "")),
    jflap(("S", "aSb|T"), ("T", "bT"), ("T", "λ")),
]


@pytest.mark.parametrize("text", TWO_RULES)
def test_every_usual_notation_gives_the_same_rules(text):
    assert read(text).text == "S -> aSb | T\nT -> bT | ε"


@pytest.mark.parametrize(
    ("text", "alphabet", "rules"),
    [
        ("S -> 0S11 | S1\nS1 -> e", "01", "S -> 0 S1 1 | S1\nS1 -> ε"),
        ("S -> 0S1 | S_1\nS₁ -> S_{1}0 | 1", "01", "S -> 0 S 1 | S_1\nS_1 -> S_1 0 | 1"),
        ("S -> aS' | S''\nS' -> S' | b\nS'' -> a", "ab", "S -> a S' | S''\nS' -> S' | b\nS'' -> a"),
        ("<a b> ::= a<a b> | ⟨c⟩\n<c> ::= b", "ab", "<a b> -> a <a b> | <c>\n<c> -> b"),
        (
            "expr -> expr+term | term\nterm -> (expr) | a",
            "a+()",
            "expr -> expr + term | term\nterm -> ( expr ) | a",
        ),
        ("S -> TaTb\nTa -> a\nTb -> b", "ab", "S -> Ta Tb\nTa -> a\nTb -> b"),
        ("D -> 0 | 1 | ... | 3", "0-9", "D -> 0 | 1 | 2 | 3"),
        ("D -> [1-3]", "0-9", "D -> 1 | 2 | 3"),
        ("S -> 0-1", "01-", "S -> 0-1"),
        ("S -> S'|'S | a", "a|", "S -> S'|'S | a"),
        ("S -> aSa | # | e", "a#e", "S -> aSa | # | e"),
        ("grammar:\n  - S -> a # S | a", "a#", "S -> a#S | a"),
        ("S -> S;S | a,a | a=a.", "a;,=.", "S -> S;S | a,a | a=a."),
        ("S -> [S] | {S} | <S> | ε", "[]{}<>x", "S -> [ S ] | { S } | < S > | ε"),
        ("S: ['[S]', (S), 01, '']", "x()[]01", "S -> [S] | (S) | 01 | ε"),
        ("S -> A'A' | ' '\nA -> x", "ascii", "S -> A 'A' | ' '\nA -> x"),
        ("S -> aSe | epsilon", None, "S -> aSe | ε"),
    ],
)
def test_the_longest_name_wins_and_the_alphabet_says_what_is_a_terminal(text, alphabet, rules):
    assert read(text, alphabet).text == rules


@pytest.mark.parametrize(
    ("text", "alphabet", "line", "said"),
    [
        ("S -> AB\nA -> a\nB -> b\nAB -> BA", "ab", 4, 'one variable, or "A" and "B" in a row'),
        ("S -> aS\naS -> b", "ab", 2, 'one variable, or "a" and "S" in a row'),
        ("S -> A\nA -> AB", "AB", 2, "a variable, but is also made of symbols"),
        ("S -> pS | eps", "eps", 1, "may be the empty string, or these 3 symbols"),
        ("S -> a\nS -> (a|b)*", "ab", 2, "no brackets or repeats"),
        ("S -> a\nS -> aSc", "ab", 2, '"c" is neither a variable nor in the alphabet'),
        ("S -> aSb\nthis makes pairs\nS -> ab", "ab", 2, "is not a rule"),
        ("S \\to a \\\\\nS \\to \\foo b", "ab", 2, "\\foo is not known"),
        ("S -> aSb\nS -> ∅", "ab", 2, "the empty string, or no string at all"),
        ("Start: Q\nS -> a", "ab", 1, '"Q" has no rule'),
        ("S -> a\na S -> b", "ab", 2, "a left side is one variable"),
        (jflap(("S", "aB"), ("aB", "b")), "ab", 1, "not context-free"),
        ("gramar: |\n  S -> a\nrules: []", "ab", 1, 'did you mean "grammar"'),
        ("start: p\ntransitions:\n  - p, a, Z -> p, Z", "ab", 1, "this is a pushdown automaton"),
        ("regex: a*", "ab", 1, "this is a regex"),
    ],
)
def test_what_is_unclear_is_refused_at_its_line(text, alphabet, line, said):
    with pytest.raises(GraderError) as raised:
        read(text, alphabet)
    message = raised.value.messages[0]
    assert said in message.text
    assert message.place.line == line


def test_a_capital_with_no_rule_is_pointed_out_where_it_stands():
    (note,) = read("S -> aSb\nS -> aS2b | ε").notes
    assert (note.text, note.place.line) == ('"S2" has no rule, so it derives nothing', 2)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("g.cfg", "# brackets\nS: [(S), SS, '']"),
        ("g.cfg", "// brackets\nS -> (S) | SS | ;"),
        ("g.txt", "S -> (S) | SS | ε"),
        ("g.yaml", "grammar: S -> (S) | SS | ε"),
    ],
)
def test_with_no_problem_at_hand_a_grammar_is_not_taken_for_something_else(name, text):
    assert read_either(decode(name, text.encode()), Reading()).text == "S -> (S) | SS | ε"


@given(grammars())
def test_each_written_format_reads_back(rules):
    answer = written_grammar(rules)
    for form in ("yaml", "json", "jff", "tikz"):
        back = read(write(answer, WRITABLE[form]), name=f"p.{form}")
        assert by_slices(back.language, answer.language, 6).word is None, form


@pytest.mark.parametrize(("text", "alphabet"), [("E -> E/E", "a+"), ("E -> E/E | a", "ab")])
def test_a_slash_that_may_be_meant_as_division_is_no_bar(text, alphabet):
    with pytest.raises(GraderError, match='"/" is neither a variable nor in the alphabet'):
        read(text, alphabet)
