"""What the checker makes of Turing machines, and of Mealy and Moore machines."""

import json

import pytest

from tests.support import ROOT
from tests.workbook.test_bridge import bridge_for, codes, drawn, opened
from tests.workbook.test_context_free_bridge import labels

SHEET = ROOT / "tests/workbook/machines.yaml"
MATCHING = drawn(
    ["s", "right", "left", "end", "yes", "no"],
    ["s"],
    ["yes"],
    [
        ["s", "a → X, R", "right"],
        ["right", "a,Y → R", "right"],
        ["right", "b → Y, L", "left"],
        ["left", "a → a, L\nY → Y, L", "left"],
        ["left", "X → X, R", "s"],
        ["s", "Y → Y, R", "end"],
        ["end", "Y → Y, R", "end"],
        ["end", "□ → □, S", "yes"],
        ["s", "_ → _, S", "yes"],
        ["s", "b → b, S", "no"],
    ],
)
# It counts in binary for ever, so no configuration comes back.
COUNTING = """\
start: s
accept: []
transitions: ["s, a -> s, a, R", "s, 1 -> s, 1, R", "s, _ -> c, _, L", "c, 1 -> c, a, L",
  "c, a -> s, 1, R", "c, _ -> s, 1, R"]
"""
MEALY = "start: p\ntransitions: {p: {a/0: q, b/0: p}, q: {a/1: q, b/0: p}}"
MOORE = """\
start: p
outputs: {p: 0, q: 0, r: 1}
transitions: {p: {a: q, b: p}, q: {a: r, b: p}, r: {a: r, b: p}}
"""


@pytest.fixture(scope="module")
def bridge():
    return bridge_for(SHEET, "practice")


def followed(bridge, problem, text, word):
    return bridge.run(problem, text, [word], word)["runs"][0]


def test_drawn_labels_stay_as_typed_and_each_faulty_arrow_is_marked(bridge):
    assert labels(bridge.read("decide", MATCHING))[1:4] == [
        "a,Y → R",
        "b → Y, L",
        "a → a, L\nY → Y, L",
    ]
    assert bridge.read("decide", MATCHING)["marks"] == []
    rows = [["p", "a → a, ?", "q"], ["q", "a → bb", "q"], ["q", "unlabelled", "p"]]
    reply = bridge.read("decide", drawn(["p", "q"], ["p"], [], rows) + "\nreject: [q]")
    assert [mark["kind"] for mark in reply["marks"]] == ["wrong-label", "wrong-label", "no-label"]
    assert [state.get("rejecting") for state in reply["machine"]["states"]] == [None, True]


def test_typed_yaml_is_drawn_with_what_it_says_of_its_tape(bridge):
    text = (
        "start: s\nblank: B\ntape: one_way\ntransitions: ['s, ⊢ -> s, ⊢, R', 's, B -> yes, a, S']"
    )
    machine = bridge.read("decide", text)["machine"]
    assert machine["aboutTape"] == {"tape": "one_way", "before": ["⊢"]}
    assert [edge["label"] for edge in machine["edges"]] == ["⊢ → R", "_ → a, S"]
    assert [state["accepting"] for state in machine["states"]] == [False, True]


def test_each_way_in_which_a_run_ends_is_told_apart(bridge):
    def endings(text, *words):
        runs = bridge.run("decide", text, list(words))["runs"]
        return [(each["accepted"], each["ending"]) for each in runs]

    assert endings(MATCHING + "\nreject: [no]", "ab", "b", "aab") == [
        (True, "accepted"),
        (False, "rejected"),
        (False, 'rejected: right has no transition for "_"'),
    ]
    assert endings(drawn(["s"], ["s"], [], [["s", "_ → R", "s"]]), "") == [(None, "never halts")]
    ((accepted, ending),) = endings(COUNTING, "a")
    assert accepted is None
    assert ending.startswith("stopped after")


def test_a_step_has_its_tape_and_the_line_that_was_taken(bridge):
    steps = followed(bridge, "decide", MATCHING, "aabb")["steps"]
    assert [step["move"] for step in steps[:4]] == ["", "a → X, R", "a,Y → R", "b → Y, L"]
    assert steps[3]["tapes"] == [{"cells": tuple("XaYb"), "first": 0, "head": 1}]
    assert (steps[-1]["move"], steps[-1]["states"]) == ("□ → □, S", ["yes"])


def test_a_long_run_loses_its_middle_and_says_so(bridge):
    run = followed(bridge, "decide", MATCHING, "a" * 70 + "b" * 70)
    numbers = [step["number"] for step in run["steps"]]
    end = numbers[-1]
    assert numbers == [*range(1501), *range(end - 499, end + 1)]
    assert f"jumps over {end - 2000:,} steps" in run["cut"]
    assert all(step["edges"] for step in run["steps"][1:])
    assert len(json.dumps(run)) < 2_000_000


def test_the_problems_tape_applies(bridge):
    text = drawn(["s", "t", "y"], ["s"], ["y"], [["s", "a → L", "t"], ["t", "a → S", "y"]])
    assert [followed(bridge, id_, text, "a")["accepted"] for id_ in ("edge", "decide")] == [
        True,
        False,
    ]


def test_the_output_is_that_of_the_last_tape(bridge):
    rows = [["s", "a_ → ab, RR", "s"], ["s", "__ → SS", "y"]]
    run = followed(bridge, "copy", drawn(["s", "y"], ["s"], ["y"], rows), "aa")
    assert (run["ending"], run["shouldOutput"]) == ("halts with the output bb", "aa")
    assert [tape["head"] for tape in run["steps"][-1]["tapes"]] == [2, 2]


def test_an_example_must_give_its_output():
    plain = bridge_for(SHEET, "none")
    for written, faults in (("aa", []), ("ab", ["example"])):
        rows = [["s", f"a_ → {written}, RR", "s"], ["s", "__ → SS", "y"]]
        assert codes(plain.check("copy", drawn(["s", "y"], ["s"], ["y"], rows))) == faults


@pytest.mark.parametrize(("text", "first"), [(MEALY, ""), (MOORE, "0")], ids=["mealy", "moore"])
def test_each_step_has_its_output(bridge, text, first):
    run = followed(bridge, "again", text, "aab")
    assert [step["output"] for step in run["steps"]] == [first, "0", "1", "0"]
    assert run["ending"] == f"outputs {first}010"


def test_what_a_machine_with_output_lacks_is_said(bridge):
    text = "states: [p, q]\nstart: [p]\noutputs: {p: '0'}\ntransitions: [[p, a, q], [q, 'a,b', q]]"
    reply = bridge.read("again", text)
    assert [state["output"] for state in reply["machine"]["states"]] == ["0", ""]
    assert [mark["text"] for mark in reply["marks"]] == ["No transition on b"]
    assert codes(reply) == ["no-output"]
    whole = text.replace("'0'", "'0', q: '1'")
    assert followed(bridge, "again", whole, "b")["ending"] == 'stuck: p has no transition on "b"'


@pytest.mark.parametrize(("form", "suffix"), [("jff", "jff"), ("tikz", "tex")])
@pytest.mark.parametrize(
    ("problem", "text"),
    [("decide", MATCHING), ("again", MEALY), ("convert", MOORE)],
    ids=["turing", "mealy", "moore"],
)
def test_an_exported_machine_opens_as_a_right_drawing(bridge, problem, text, form, suffix):
    content = bridge.export(problem, text, form)["content"]
    text = opened(bridge, {f"{problem}.{suffix}": content})["answers"][problem]
    assert bridge.read(problem, text)["machine"]
    assert bridge.check(problem, text)["status"] == "correct"


def test_opening_says_when_a_tools_tape_is_not_the_problems(bridge):
    content = bridge.export("decide", MATCHING, "jff")["content"]
    assert "other-tape" in codes(opened(bridge, {"edge.jff": content}))
    assert "other-tape" not in codes(opened(bridge, {"decide.jff": content}))
