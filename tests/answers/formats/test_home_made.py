import json
import random

import pytest

import grader
from grader import GraderError
from tests.support import (
    EVEN_A,
    EVEN_A_REGEX,
    canonical_regex,
    canonical_text,
    problem,
    read,
    said,
    sheet,
)

ROWS = {"p": {"a": "q", "b": "p"}, "q": {"a": "p", "b": "q"}}
MOVES = [(p, on, q) for p, row in ROWS.items() for on, q in row.items()]
ENDS = {"start": "p", "accept": ["p"]}
PLAIN = {**ENDS, "transitions": ROWS}


def moves(*keys, **more):
    listed = [{"id": i, **dict(zip(keys, move)), **more} for i, move in enumerate(MOVES)]
    return {**ENDS, "transitions": listed}


def under(state):
    return [{"symbol": on, "to": q} for on, q in ROWS[state].items()]


LAYOUTS = {
    "wrapper": {"finite_automaton": PLAIN},
    "own wrapper": {"even_as": PLAIN},
    "wrapper with remarks": {"name": "x", "alphabet": "ab", "DFA": PLAIN, "tests": ["aa"]},
    "list": [PLAIN],
    "list in a wrapper": {"automata": [PLAIN]},
    "wrapper in a list": [{"dfa": PLAIN}],
    "a dash before each key": [{key: value} for key, value in PLAIN.items()],
    "tuple": {"Q": ["p", "q"], "Σ": ["a", "b"], "δ": ROWS, "q0": "p", "F": ["p"]},
    "tuple of S": {"S": ["p", "q"], "delta": ROWS, "s0": "p", "F": ["p"]},
    "count of states": {"states": 2, **PLAIN},
    "rules": {**ENDS, "rules": MOVES},
    "table as a map": {**ENDS, "table": ROWS},
    "rows in states": {**ENDS, "states": ROWS},
    "rows in listed states": {**ENDS, "states": [{p: row} for p, row in ROWS.items()]},
    "flags": {"states": {"p": {"isStart": True, "isFinal": True}, "q": {}}, "transitions": ROWS},
    "flags among transitions": {
        "states": {"p": {"start": True, "final": True, **ROWS["p"]}, "q": ROWS["q"]}
    },
    "words": {"states": {"p": ["initial", "final"], "q": "normal"}, "transitions": ROWS},
    "descriptions": {"states": {"p": "even so far", "q": None}, **PLAIN},
    "state chart": {
        "initial": "p",
        "states": {
            "p": {"type": "final", "on": {"a": {"target": "q"}, "b": "p"}},
            "q": {"on": ROWS["q"]},
        },
    },
    "objects": {
        "start": "p",
        "states": [
            {"name": p, "x": 1, "y": 2, "is_accepting": p == "p", "transitions": under(p)}
            for p in ROWS
        ],
    },
    "ids and names": {"states": [{"id": 0, "name": "p"}, {"id": 1, "name": "q"}], **PLAIN},
    "ids and labels": {"states": [{"id": "p", "name": "q"}, {"id": "q", "label": "r"}], **PLAIN},
    "fromState": moves("fromState", "withSymbol", "toStates"),
    "char": moves("src", "char", "dest", color="red"),
    "next_state": moves("current_state", "input_symbol", "next_state"),
    "start and end": moves("start", "letter", "end"),
    "transitions by id": {
        **ENDS,
        "edges": {f"t{i}": dict(zip(("from", "on", "to"), m)) for i, m in enumerate(MOVES)},
    },
    "transitions under states": {**ENDS, "transitions": {p: under(p) for p in ROWS}},
    "pairs under states": {**ENDS, "delta": {p: [*row.items()] for p, row in ROWS.items()}},
    "records": {**ENDS, "transitions": [{"state": p, **row} for p, row in ROWS.items()]},
    "nested records": {**ENDS, "delta": [{"from": p, "to": row} for p, row in ROWS.items()]},
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_reads_alone_and_among_answers(course, name):
    text = json.dumps(LAYOUTS[name], indent=1, ensure_ascii=False)
    assert canonical_text(text) == canonical_regex(EVEN_A_REGEX)
    assert course.one(text, file="p.json").score == 10
    assert course.one(sheet(p=text), file="answers.yaml").score == 10


def test_states_may_be_named_like_the_keys_of_a_move():
    text = "start: start\naccept: end\ntransitions:\n- start: {a: end}\n  end: {b: end}"
    assert canonical_text(text) == canonical_regex("ab*")


@pytest.mark.parametrize("sign", "$&~@Ɛ𝛌𝛆є")
def test_a_sign_is_the_empty_move_unless_it_is_a_symbol(sign):
    text = f"start: s\naccept: t\ntransitions:\n  s: {{a: s, {sign}: t}}"
    assert canonical_text(text) == canonical_regex("a*")
    assert not canonical_text(text, "a" + sign).accepts("")


def test_a_dollar_is_a_symbol_while_the_alphabet_is_unknown():
    assert canonical_text("start: s\naccept: t\ntransitions: [[s, $, t]]", None).accepts("$")


def test_an_unknown_wrapper_is_a_note_to_a_student_and_a_fault_in_a_key(course):
    assert '"complement"' in said(read(json.dumps({"complement": PLAIN})))
    with pytest.raises(GraderError, match='"complement" is unknown'):
        course.assignment(problem(reference={"complement": PLAIN}))


def test_a_state_that_slipped_out_is_not_graded_without(course):
    text = (
        "answers:\n  p:\n    start: s\n    states:\n      s: {final: true, on: {a: t, b: s}}\n"
        "  t: {final: false, on: {a: s, b: t}}\n"
    )
    assert "indent it further" in said(course.one(text, file="answers.yaml"))


def test_enumerated_values_read_in_any_letter_case(course):
    asked = problem(kind="Regex", operators="BASIC", feedback="Verdict", credit="All or nothing")
    assignment = course.assignment(asked, regex_syntax="TextBook", visibility="Hidden")
    assert assignment.visibility == "hidden"
    assert assignment.problems[0].type == "regex"
    assert assignment.problems[0].dialect.plus_is_union


def test_a_table_beside_transitions_is_only_a_remark():
    assert '"table" was ignored' in said(read(EVEN_A + "table: see the PDF"))


def test_shuffled_layouts_raise_only_our_errors():
    rng = random.Random(12)
    parts = [*LAYOUTS.values(), *ROWS.values(), "p", None, [], {}, True, ["p", "a"]]

    def shuffled(data):
        if rng.random() < 0.08:
            return rng.choice(parts)
        if isinstance(data, dict):
            return {key: shuffled(value) for key, value in data.items() if rng.random() < 0.93}
        return [shuffled(each) for each in data] if isinstance(data, list | tuple) else data

    outcomes = set()
    for _ in range(1500):
        try:
            read(json.dumps(shuffled(rng.choice(parts))), rng.choice(["ab", None]))
            outcomes.add("read")
        except grader.GraderError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
