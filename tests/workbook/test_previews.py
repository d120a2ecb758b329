"""The sentences of a proof, and what the checker shows of it as it is typed."""

import json
import re

import pytest

import grader
from tests.support import ROOT
from tests.workbook.test_bridge import bridge_for, opened
from tests.workbook.test_form_messages import COPY, FORMS, KEY, page, written

CLOSURE, NONREGULAR = (ROOT / "assignments" / name for name in ("closure", "nonregular"))


def problems(path):
    return {each.id: each for each in grader.load_assignment(path).problems}


def test_a_proofs_form_speaks_in_the_problems_alphabet():
    found = problems(FORMS)
    assert found["either"].forms == found["neither"].forms
    for form in found["proof"].forms:
        first = form.fields[0]
        assert "0^3 is 000" in first.hint
        assert first.signs[:2] == ("0", "1")
        assert not re.search(r"[ab]\^", json.dumps(form.to_json()))
    for problem in found.values():
        assert not KEY.search(" ".join(problem.form_instructions()))


def test_the_examples_beside_a_constructions_blanks_answer_nothing_in_the_bank():
    path = CLOSURE / "assignment.yaml"
    practice, statuses = bridge_for(path, "practice"), set()
    for name, problem in problems(path).items():
        if problem.forms[0].preview == "construction":
            hints = {each.key: each.hint for each in problem.forms[0].fields}
            examples = {key: re.match(r"Such as ([^.]*)", hint)[1] for key, hint in hints.items()}
            statuses.add(practice.check(name, written(examples))["status"])
    assert statuses == {"incorrect"}


def test_a_word_is_spelled_split_and_pumped():
    reply = page().pumping("proof", "w = 0^N 1^(N+1)", "1 + |y|", 2)
    assert (reply["letter"], reply["word"]) == ("N", {"text": "00111", "length": 5})
    assert reply["splitCount"] == 3
    assert reply["splits"] == [
        {"parts": ["", "0", "0111"], "copies": "2", "pumped": ["", "00", "0111"]},
        {"parts": ["", "00", "111"], "copies": "3", "pumped": ["", "000000", "111"]},
        {"parts": ["0", "0", "111"], "copies": "2", "pumped": ["0", "00", "111"]},
    ]


@pytest.mark.parametrize(
    ("pump", "copies"),
    [("", ""), ("2+", ""), ("-p", "not a natural number"), ("9^9^9", "too large to show")],
)
def test_the_splits_show_without_a_pump_to_go_by(pump, copies):
    splits = page().pumping("proof", "0^p", pump, 3)["splits"]
    assert {(each["copies"], each["pumped"]) for each in splits} == {(copies, None)}


@pytest.mark.parametrize(
    ("word", "pump", "note"),
    [
        ("01", "2", "That is fewer than p symbols."),
        ("0^(p-4)", "2", "For p = 3, an exponent is not a natural number."),
        ("0^(9^9^p)", "2", "For p = 3, the string is too long to show."),
        ("0^p 2", "", '"2" is not a symbol of the alphabet'),
        ("0^p 2", "2", ""),  # which `read` reports
    ],
)
def test_a_word_that_cannot_be_split(word, pump, note):
    reply = page().pumping("proof", word, pump, 3)
    assert (reply["splits"], reply["note"]) == ([], note)


def test_a_pair_of_members_gets_the_suffix():
    reply = page().fooling("proof", "0^n 1", "1^(j-i) 0^i", 0, 2)
    assert [each["text"] for each in reply["members"]] == ["01", "001", "0001", "00001"]
    assert reply["pair"] == [{"n": 1, "text": "01"}, {"n": 3, "text": "0001"}]
    assert (reply["suffix"], reply["note"]) == ("110", "")


def test_i_and_j_are_values_that_the_set_allows():
    reply = page().fooling("proof", "{0^n : n > 3 and n is odd}", "1^i", 0, 1)
    assert reply["pair"] == [{"n": 5, "text": "0" * 5}, {"n": 7, "text": "0" * 7}]
    assert reply["suffix"] == "1" * 5


@pytest.mark.parametrize(
    ("members", "suffix", "note"),
    [
        ("01", "1", "the same string"),
        ("{0^n : n < 3}", "1", "finitely many"),
        ("0^n", "1^(i-j)", "For i = 2 and j = 3, an exponent is not"),
        ("0^n", "1^m", "tried as i and as j"),
    ],
)
def test_a_fooling_set_gets_a_note(members, suffix, note):
    assert note in page().fooling("proof", members, suffix, 1, 2)["note"]


@pytest.mark.parametrize(
    "word", ["0^(p!)", "(01)^(p^7)", "0^p (01)^99999", "0^(p!!)", "(" * 99, "0" * 9999, "0^(1/0)"]
)
def test_a_preview_of_huge_values_is_short(word):
    for reply in (
        page().pumping("proof", word, "p!", 10**9),
        page().pumping("proof", word, "2^4000", 9),
        page().fooling("proof", word, word.replace("p", "j"), 10**9, 10**9),
    ):
        assert len(json.dumps(reply)) < 2_000


def test_the_banks_proofs_are_previewed():
    plain, shown = bridge_for(NONREGULAR / "assignment.yaml", "plain"), []
    answers = opened(plain, {"right.yaml": (NONREGULAR / "right.yaml").read_bytes()})["answers"]
    for name, text in answers.items():
        values = plain.read(name, text)["values"] or {}
        if "pump" in values:
            shown += [each["pumped"] for each in plain.pumping(name, **values, p=3)["splits"]]
        elif "suffix" in values:
            shown.append(plain.fooling(name, *values.values(), 1, 2)["suffix"])
    assert len(shown) > 20
    assert None not in shown


def test_a_construction_runs_on_the_chosen_sample():
    text = written(COPY | {"start": "F", "accept": "s", "transitions": "δ(q, a), a -> q"})
    reply = page().construction("reverse", text, [0, 1])
    assert reply["samples"][:2] == ['only "01"', 'strings that end in "1"']
    assert [each["words"] for each in reply["given"]] == [["01"]]
    assert (reply["built"]["words"], reply["built"]["hasMore"]) == (["10"], False)
    assert [each["name"] for each in reply["built"]["machine"]["states"]] == ["C", "B", "A"]
    built = page().construction("reverse", text, [1, 1])["built"]
    assert (built["words"][:4], built["hasMore"]) == (["1", "10", "11", "100"], True)


def test_two_samples_show_before_there_is_a_construction():
    for text in ("", "start: [", "start: s1"):
        reply = page().construction("concat", text, [2, 3])
        assert [each["words"][:2] for each in reply["given"]] == [["0", "01"], ["", "000"]]
        assert reply["built"] is None


COUNTING = {"for": "q in Q; a in Σ; i in {0, ..., 39}", "start": "(s, 0)"}
COUNTING["transitions"] = "(q, i), a -> (δ(q, a), (i + 1) mod 40)"


@pytest.mark.parametrize(
    ("values", "sample", "states", "note"),
    [
        ({"start": "q if q != q"}, 0, 0, "no start state"),
        (COUNTING | {"accept": "(q, i) if q in F"}, 0, 3, "nothing is accepted are left out"),
        (COUNTING | {"accept": "(q, i) if q in F"}, 1, 2, "a smallest DFA for the same strings"),
        (COUNTING | {"accept": "(q, 0)"}, 1, 0, "too much to draw."),
        (
            {"for": "a in Σ", "start": "(s, 0)", "transitions": "(s, i), a -> (s, i + 1)"},
            0,
            0,
            "builds too much",
        ),
    ],
)
def test_a_result_that_cannot_be_drawn_whole(values, sample, states, note):
    built = page().construction("reverse", written(COPY | values), [sample])["built"]
    assert note in built["note"]
    assert len(built["machine"]["states"] if built["machine"] else []) == states


def test_the_banks_constructions_run_on_every_sample():
    path = CLOSURE / "assignment.yaml"
    plain = bridge_for(path, "plain")
    answers = opened(plain, {"right.yaml": (CLOSURE / "right.yaml").read_bytes()})["answers"]
    names = [name for name, each in problems(path).items() if each.forms[0].preview]
    assert len(names) == 25
    for name in names:
        for sample in range(4):
            built = plain.construction(name, answers[name], [sample, 1])["built"]
            assert built["machine"], (name, sample)
            assert built["words"] is not None, (name, sample)
