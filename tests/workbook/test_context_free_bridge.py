"""What the checker makes of grammars, pushdown automata, derivations and CYK tables."""

import json

import pytest

import grader
from tests.support import BANK, ROOT
from tests.workbook.test_bridge import bridge_for, codes, drawn, opened

SHEET = ROOT / "tests/workbook/context_free.yaml"
MOVES = [["p", "a, ε → A", "p"], ["p", "ε, ε → ε", "q"], ["q", "b, A → ε", "q"]]
NESTED = drawn(["p", "q", "f"], ["p"], ["f"], [*MOVES, ["q", "ε, Z → ε", "f"]])


@pytest.fixture(scope="module")
def bridge():
    return bridge_for(SHEET, "practice")


def labels(reply):
    return [edge["label"] for edge in reply["machine"]["edges"]]


@pytest.mark.parametrize(
    ("text", "lines", "stack"),
    [
        ('transitions: [[p, "a, X / Y; b, X / ε", p]]', "a, X → Y\nb, X → ε", ""),
        ("stack: [A, Z0]\ntransitions: ['p, a, Z0 -> p,']", "a, Z0 → ε", "A Z0"),
        ("stack: #\ntransitions: [{from: p, to: p, pop: '#'}]", "ε, # → ε", "#"),
        ("stack: []\ntransitions: {p: {'a, X → X': p}}", "a, X → X", "ε"),
        # In a label, this comma would end what is read.
        ("transitions: [{from: p, to: p, read: a, pop: 'A,A', push: C}]", "a, AA → C", "A"),
    ],
)
def test_typed_moves_are_drawn_in_one_style(bridge, text, lines, stack):
    reply = bridge.read("pda", f"start: p\naccept_by: empty stack\n{text}")
    assert labels(reply) == [lines]
    assert (reply["machine"]["stack"], reply["machine"]["acceptBy"]) == (stack, "empty_stack")


def test_each_faulty_arrow_is_marked_once(bridge):
    rows = [["p", "c, X → Y\nd, X → Y", "q"], ["q", "a", "q"], ["q", "unlabelled", "p"]]
    reply = bridge.read("pda", drawn(["p", "q"], ["p"], [], rows))
    assert labels(reply) == ["c, X → Y\nd, X → Y", "a", ""]
    kinds = [mark["kind"] for mark in reply["marks"]]
    assert kinds == ["unknown-symbol", "wrong-label", "no-label"]
    assert (codes(reply), reply["standing"]["kind"]) == (["no-label"], "unreadable")


def test_a_run_has_its_stack_and_keeps_to_the_problems_mode(bridge):
    first, second = bridge.run("pda", NESTED, ["aab", "ab"], "ab")["runs"]
    assert (first["accepted"], first["steps"]) == (False, [])
    seen = [(step["read"], "".join(step["stack"]["top"])) for step in second["steps"]]
    assert seen == [(0, "Z"), (1, "AZ"), (1, "AZ"), (2, "Z"), (2, "")]
    lax = drawn(["p", "q"], ["p"], ["q"], MOVES)
    accepted = [bridge.run(id_, lax, ["a"])["runs"][0]["accepted"] for id_ in ("pda", "emptied")]
    assert accepted == [True, False]
    assert "by empty stack" in bridge.read("emptied", lax)["summary"]


@pytest.mark.parametrize(("form", "name"), [("jff", "pda.jff"), ("tikz", "pda.tex")])
def test_an_exported_machine_opens_as_a_right_drawing(bridge, form, name):
    text = opened(bridge, {name: bridge.export("pda", NESTED, form)["content"]})["answers"]["pda"]
    assert bridge.read("pda", text)["machine"]
    assert bridge.check("pda", text)["status"] == "correct"


@pytest.mark.parametrize("problem", ["pda", "emptied"])
def test_automatariums_way_of_accepting_is_kept(bridge, problem):
    moves = [(0, "a", "", "A", 0), (0, "", "", "", 1), (1, "b", "A", "", 1)]
    file = {
        "config": {"type": "PDA"},
        "projectType": "PDA",
        "initialState": 0,
        "states": [{"id": n, "x": 150 * n, "y": 0, "isFinal": n == 1} for n in (0, 1)],
        "transitions": [dict(zip(("from", "read", "pop", "push", "to"), m)) for m in moves],
    }
    text = opened(bridge, {f"{problem}.json": json.dumps(file)})["answers"][problem]
    assert bridge.check(problem, text)["status"] == "correct"


JFLAP_RULES = "<production><left>S</left><right>aSb</right></production>"


@pytest.mark.parametrize(
    ("name", "content", "value"),
    [
        ("rules.txt", "# mine\nS -> aSc\n | eps\n", "# mine\nS -> aSc\n | eps"),
        ("rules.yaml", "S: [aSb, '']", "S → aSb | ε"),
        ("rules.yaml", "start: T\ngrammar: [S -> a, T -> S]", "T → S\nS → a"),
        ("rules.jff", f"<structure><type>grammar</type>{JFLAP_RULES}</structure>", "S → aSb"),
        ("derive.txt", "S => aSb\n  => aaSbb", ["aSb", "aaSbb"]),
        ("twice.txt", "S => SS\n => aS\nS => a", [["SS", "aS"], ["a"]]),
        ("twice.yaml", "derivations: [S => a]", [["a"]]),
        ("table.txt", "S\n- | S, A\nA | A | B", [["A", "A", "B"], ["-", "S, A"], ["S"]]),
        ("table.yaml", "cyk: [[A, A, B, B], [S]]", None),
    ],
)
def test_a_file_opens_in_its_form_unless_that_would_lose_some(bridge, name, content, value):
    ((problem, text),) = opened(bridge, {name: content})["answers"].items()
    values = bridge.read(problem, text)["values"]
    assert (values and next(iter(values.values()))) == value


def test_only_practice_shows_the_trees_of_a_fault(bridge):
    extra, twice = "S -> aSb | a | ε", "S -> aSb | ab | ε"
    tree = {"labels": ["S", "a"], "parents": [-1, 0]}
    assert bridge.check("rules", extra)["derived"] == {"word": "a", "trees": [tree]}
    assert len(bridge.check("rules", twice)["derived"]["trees"]) == 2
    plain = bridge_for(SHEET, "plain")
    assert plain.check("rules", extra)["derived"] is None
    standings = [plain.read("rules", text)["standing"]["kind"] for text in (extra, twice, "S -> a")]
    assert standings == ["fine", "rule", "example"]


def test_every_answer_in_the_bank_can_be_shown_in_its_form():
    types = ("pda", "grammar", "cyk", "derivation", "turing", "transducer")
    for path in BANK:
        problems = grader.load_assignment(path).problems
        ids = [each.id for each in problems if each.type in types]
        if not ids:
            continue
        bridge = bridge_for(path, "plain")
        answers = opened(bridge, {"a.yaml": path.with_name("right.yaml").read_bytes()})["answers"]
        for each in ids:
            reply = bridge.read(each, answers[each])
            assert reply["machine"] or reply["values"], each
