import json
import re

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from grader import GraderError
from grader.answers.documents.source import Source
from grader.answers.documents.yaml import tree as yaml_tree
from grader.answers.documents.yaml.nodes import Items, Text
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import ASCII, CharSet
from grader.notation.labels import read_label
from tests.support import EVEN_A, EVEN_A_REGEX, canonical_regex, canonical_text, read

HEAD = "start: even\naccept: [even]\ntransitions:\n"
MOVES = [("even", "a", "odd"), ("even", "b", "even"), ("odd", "a", "even"), ("odd", "b", "odd")]
EVEN_A_AS_TYPED = {
    "tabs": EVEN_A.replace("  ", "\t").replace(": ", ":\t"),
    "tabs and spaces": HEAD + "\teven:\n\t  a: odd\n      b: even\n    odd: {a: even, b: odd}",
    "tabs of eight": HEAD + "      even:\n\ta: odd\n\tb: even\n      odd: {a: even, b: odd}",
    "no spaces": EVEN_A.replace(": ", ":").replace(", ", ","),
    "space before colon": EVEN_A.replace(":", " :"),
    "no-break spaces": EVEN_A.replace(" ", "\u00a0"),
    "full-width signs": EVEN_A.replace(": ", "：").replace(", ", "，"),
    "curly quotes": EVEN_A.replace("even", "“even”").replace("odd", "‘odd’"),
    "capitals": EVEN_A.replace("start", "Start State").replace("accept", "FINAL_STATES"),
    "braces": EVEN_A.replace("[even]", "{even}").replace("a: odd", "a: {odd}"),
    "trailing commas": EVEN_A.replace("}", "},").replace("start: even", "start: even,"),
    "code fence": f"```yaml\n{EVEN_A}```\n",
    "wrapped": "DFA:\n" + "".join(f"  {line}\n" for line in EVEN_A.splitlines()),
    "remarks": "name: Even\ntype: dfa\nalphabet: ab\nstates: even odd\n" + EVEN_A,
    "rows": HEAD + "".join("- [{}, {}, {}]\n".format(*move) for move in MOVES),
    "tight rows": HEAD + "".join("  -[{},{},{}]\n".format(*move) for move in MOVES),
    "bullets": HEAD + "".join("  • [{}, {}, {}]\n".format(*move) for move in MOVES),
    "maps": HEAD + "".join("- {{from: {}, on: {}, to: {}}}\n".format(*move) for move in MOVES),
    "block maps": HEAD
    + "".join("- source: {}\n  Input: {}\n  target: {}\n".format(*m) for m in MOVES),
    "strings": HEAD + "".join("- {}, {}, {}\n".format(*move) for move in MOVES),
    "arrows": HEAD + "".join("- {} -{}-> {}\n".format(*move) for move in MOVES),
    "delta": HEAD + "".join("- δ({}, {}) = {}\n".format(*move) for move in MOVES),
    "pairs as keys": HEAD + "".join("  ({}, {}): {}\n".format(*move) for move in MOVES),
    "rows twice": HEAD + "".join("  {}: {{{}: {}}}\n".format(*move) for move in MOVES),
    "lists of transitions": HEAD
    + "  even:\n  - a: odd\n  - b: even\n  odd:\n  - a: even\n  - b: odd",
    "json": json.dumps(yaml.safe_load(EVEN_A), separators=(",", ":")),
    "json with tabs": "// mine\n" + json.dumps(yaml.safe_load(EVEN_A), indent="\t"),
    "anchors": HEAD + "  even: {a: &o odd, b: even}\n  odd: {a: even, b: *o}",
    "described states": "states: [{name: even, starting: true, accepting: true}, {name: odd}]\n"
    + EVEN_A.split("\n", 2)[2],
}


@pytest.mark.parametrize("name", EVEN_A_AS_TYPED)
def test_an_automaton_reads_alike_however_it_is_typed(name):
    answer = read(EVEN_A_AS_TYPED[name])
    assert sorted(answer.nfa.names) == ["even", "odd"]
    assert canonical_text(EVEN_A_AS_TYPED[name]) == canonical_regex(EVEN_A_REGEX)


@pytest.mark.parametrize(
    ("row", "regex"),
    [
        ("{a: [s, t]}", "a+"),
        ("{a: {s, t}}", "a+"),
        ("{a: s, t}", "a+"),
        ("{a: s, t, b: t}", "a*(a|b)"),
        ("\n    a: s, t", "a+"),
        ("\n    a: s t", "a+"),
        ("{a: s, a: t}", "a+"),
        ("{a: (s,t)}", "a+"),
        ("{a: s|t}", "a+"),
        ("\n    a: s and t", "a+"),
        ("\n    a: [s], [t]", "a+"),
        ("\n    a: [t]# done", "a"),
        ('{"a,b": t}', "a|b"),
        ("{a,b: t}", "a|b"),
        ("\n    a, b: t", "a|b"),
        ("\n    [a, b]: t", "a|b"),
        ("{[a, b]: t}", "a|b"),
        ("{a-b: t}", "a|b"),
        ("{Σ: t}", "a|b"),
        ("{a: t, b: ∅}", "a"),
        ("{a: t, b: {}}", "a"),
        ("{a: t, b: }", "a"),
        *(
            (f"{{a: s, {sign}: t}}", "a*")
            for sign in ("ε", "λ", "eps", "Epsilon", "lambda", '""', "e")
        ),
    ],
)
def test_labels_and_targets(row, regex):
    text = f"start: s\naccept: t\ntransitions:\n  s: {row}\n  t:\n"
    assert canonical_text(text) == canonical_regex(regex)


@pytest.mark.parametrize("symbol", "#*!&%@|>-?.+=~()λe")
def test_punctuation_can_be_a_symbol_without_quotes(symbol):
    for row in (f"\n    {symbol}: t", f"{{{symbol}: t}}"):
        language = canonical_text(f"start: s\naccept: t\ntransitions:\n  s: {row}", "a" + symbol)
        assert language.accepts(symbol)
        assert not language.accepts("")


def test_every_scalar_is_a_name_of_its_own():
    names = ["0", "00", "010", "8", "on", "yes", "no", "null", "~", "1_0", "10", "1:1"]
    rows = "".join(f"  {p}: {{a: {q}}}\n" for p, q in zip(names, [*names[1:], "0"]))
    assert list(read(f"start: 0\naccept: []\ntransitions:\n{rows}").nfa.names) == names


@pytest.mark.parametrize(
    "move", ["δ((0,0), a) = (0,1)", "(0,0), a, (0,1)", "(0,0) -a-> (0,1)", "(0,0) a (0,1)"]
)
def test_written_moves_between_pairs(move):
    assert read(f"start: (0,0)\naccept: (0,1)\ntransitions:\n- {move}").nfa.names == (
        "(0,0)",
        "(0,1)",
    )


def test_a_state_may_be_named_like_a_set():
    text = """
        start: {p}
        accept: [{p, q}]
        transitions:
          {p}: {a: {q,p}}
          "{p,q}": {b: "{p}"}
    """
    assert read(text).nfa.names == ("{p}", "{p,q}")
    assert canonical_text(text) == canonical_regex("a(ba)*")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("regex: [01]*1", "(0|1)*1"),
        ("regex: [01]", "0|1"),
        ("regex:[01]{2}  # two", "(0|1)(0|1)"),
        ("regex: !|0", "0?"),
        ("regex: |0", "0?"),
        ("regex: 010", "010"),
        ("regex:\n  [01]*", "(0|1)*"),
        ("regex: 0\n  1*", "01*"),
        ("regex: “0 ∪ 1”", "0|1"),
        ('regex: ""', "()"),
        ("{regex: [01]*0{1,2}?}", "(0|1)*"),
        ("{regex: [01]}", "0|1"),
        ("RegExp: >\n  0\n  1\n", "01"),
        ("regex:\n  B = 0|1\n  B B", "(0|1)(0|1)"),
        ("regex: 0+1\nregex_syntax: textbook", "0|1"),
    ],
)
def test_a_regex_is_read_as_typed(typed, meant):
    assert canonical_text(typed, "01") == canonical_regex(meant, "01")


def test_a_hash_is_a_symbol_where_the_alphabet_has_one():
    assert canonical_text("regex: a #a", "a#").accepts("a#a")
    assert canonical_text("regex: #a", "a#").accepts("#a")
    assert canonical_text("regex: a # just one", "a#").accepts("a")


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("states: [even, odd]\n" + EVEN_A.replace("a: odd", "a: od"), 5, 13, 'did you mean "odd"'),
        (
            "states: [even, odd]\n"
            + EVEN_A.replace("  even: {a: odd", "\teven:{a:od").replace("  odd", "\todd"),
            5,
            10,
            '"od"',
        ),
        ("start: odd\n" + EVEN_A, 2, 1, "lines 1 and 2"),
        (EVEN_A.replace("b: odd", "c: odd"), 5, 18, '"c" is not in the alphabet'),
        (EVEN_A.replace("b: odd", "ab: odd"), 5, 18, 'write "a,b"'),
        (EVEN_A.replace("accept", "acept"), 2, 1, 'did you mean "accept"'),
        (EVEN_A.replace("start: even\n", ""), 1, 1, "no start state"),
        (EVEN_A.replace("[even]", "[even"), 2, 9, 'lacks its "]"'),
        (EVEN_A.replace("  odd:", " odd:"), 5, 2, "indented"),
        (EVEN_A.replace("  odd:", "odd:"), 5, 1, "indentation"),
        (EVEN_A.replace("a: odd,", "a: [odd]"), 4, 9, "comma is missing"),
        ("start: a\naccept: b\ntransitions:\n  a: {a: a, b, b: a}\n  b:", 4, 13, "unclear"),
        (EVEN_A.replace("start: even", "start: even# first"), 1, 8, "a comment starts"),
        (EVEN_A.replace("[even]", "\n  -even"), 3, 3, 'did you mean "even"'),
        (EVEN_A.replace("  even", "e").replace("  odd", "o"), 4, 1, "indentation"),
        ("regex: a(b\n", 1, 9, "never closed"),
        ("regex: '[ab]c'", 1, 13, '"c"'),
        ("regex: |\n  A = a\n  A c\n", 3, 5, '"c"'),
        ("stack_symbols: [x]\n" + EVEN_A, 1, 1, "pushdown"),
        ("regex: a\x07", 1, 9, "control character"),
    ],
)
def test_faults_name_the_place_and_the_cause(text, line, column, cause):
    with pytest.raises(GraderError) as caught:
        read(text)
    message = caught.value.messages[0]
    assert cause in message.text
    assert (message.place.line, message.place.column) == (line, column)


def test_all_faults_are_reported_together():
    text = "states: [even, odd]\n" + EVEN_A.replace("b: odd", "c: odd").replace("[even]", "[evn]")
    with pytest.raises(GraderError) as caught:
        read(text)
    assert [message.place.line for message in caught.value.messages] == [3, 6]


def plain(node):
    if isinstance(node, Text):
        return node.text
    if isinstance(node, Items):
        return [plain(item) for item in node.items]
    return {plain(key): plain(value) for key, value in node.pairs()}


texts = st.text("ab01 :#-,[]{}*&!|>'\"\\\n?()ε“”’\t", max_size=8)
# "a:[" and "-[" are the exception: there we see a missing space.
texts = texts.filter(lambda text: not re.search(r"[:-][\[{]", text))
data = st.recursive(
    texts, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3)
)


@settings(max_examples=600)
@given(
    st.dictionaries(texts, data, min_size=1),
    st.sampled_from([False, None, True, "json"]),
    st.booleans(),
)
def test_what_a_program_writes_keeps_its_meaning(document, style, escapes):
    if style == "json":
        text = json.dumps(document, indent=2, ensure_ascii=escapes)
    else:
        text = yaml.safe_dump(document, default_flow_style=style, width=30)
    assert plain(yaml_tree.parse(Source("f", text), DEFAULT_LIMITS)) == document


@pytest.mark.parametrize(("label", "symbols"), [(r"\\", "\\"), ("','", ","), ("|,a", "|a")])
def test_signs_in_a_label_are_symbols_where_the_alphabet_has_them(label, symbols):
    assert read_label(label, ASCII) == tuple(map(CharSet.of, symbols))
