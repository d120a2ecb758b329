import base64
import io
import json
import random
import zipfile
from functools import cache

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import grader
from grader.cli import cli
from grader.notation.charset import CharSet
from grader.notation.labels import read_label
from grader.theory.automata.nfa import NFA, Move
from grader.workbook import contents
from grader.workbook.bridge.answers import HEADING
from grader.workbook.bridge.calls import Bridge, serve
from grader.workbook.bridge.drawing import from_nfa
from tests.sheets import COSTLY, each_sheet, graded
from tests.support import EVEN_A, HW1

ASSIGNMENT = """\
alphabet: ab
problems:
  - {id: even, type: dfa, reference: "(b|ab*a)*", accepts: [aa], rejects: [ab], max_states: 3}
  - {id: any, type: language, reference: "a*b"}
  - {id: commas, type: nfa, alphabet: ["a", ",", "|", " "], reference: "[a,]"}
  - id: sets
    type: subset
    given: {start: p, accept: q, transitions: {p: {a: [p, q]}}}
  - {id: trace, type: run, word: aa, given: {start: p, accept: q, transitions: {p: {a: [p, q]}}}}
  - {id: sort, type: words, reference: "a*", among: ["", a, b]}
  - {id: pick, type: words, reference: "a*", count: 2, rejects: [b]}
  - {id: lex, type: lexer, reference: [{token: A, regex: a+}], accepts: [aa]}
  - {id: proof, type: nonregular, method: pumping, reference: {set: a^n b^n}}
"""


@cache
def bridge_for(path, mode):
    setup = contents.setup(grader.load_assignment(path), path, mode)
    return Bridge(json.loads(json.dumps(setup)))


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    path = tmp_path_factory.mktemp("bridge") / "assignment.yaml"
    path.write_text(ASSIGNMENT, encoding="utf-8")
    return cache(lambda mode="plain": bridge_for(path, mode))


def drawn(states, start, accept, rows, layout=None):
    lines = [f"states: {json.dumps(states)}", f"start: {json.dumps(start)}"]
    lines += [f"accept: {json.dumps(accept)}", "transitions:"]
    lines += [f"  - {json.dumps(row, ensure_ascii=False)}" for row in rows]
    layout = layout or {name: [100 * n, 50] for n, name in enumerate(states)}
    return "\n".join([*lines, f"layout: {json.dumps(layout)}"])


def even(p="q0", q="q1", layout=None):
    return drawn([p, q], [p], [p], [[p, "a", q], [q, "a", p], [p, "b", p], [q, "b", q]], layout)


def opened(bridge, files, in_view=""):
    data = {name: each.encode() if isinstance(each, str) else each for name, each in files.items()}
    listed = [{"name": name, "base64": base64.b64encode(each)} for name, each in data.items()]
    return bridge.open(listed, in_view)


def codes(reply):
    return [each["code"] for each in reply["messages"]]


@each_sheet(sweep=COSTLY)
def test_the_banks_answers_open_fit_a_form_and_are_judged_as_grade_does(path):
    plain, practice = bridge_for(path, "plain"), bridge_for(path, "practice")
    for name in ("right.yaml", "flawed.yaml"):
        texts = opened(plain, {name: path.with_name(name).read_bytes()})["answers"]
        for result in graded(path, name).problems:
            text = texts.get(result.id, "")
            check = practice.check(result.id, text)
            score = None if result.status == "unmarked" else result.score
            assert (check["status"], check["score"]) == (result.status, score), text
            status, read = plain.check(result.id, text)["status"], plain.read(result.id, text)
            assert status not in ("correct", "error")
            if result.status == "correct":
                assert status == "plausible", text
                assert read["summary"], text
                assert read["machine"] or read["values"] or result.exhibit.tokens, text


@pytest.mark.parametrize(
    ("name", "text", "status", "code"),
    [
        ("even", drawn(["p"], ["p"], ["p"], [["p", "a, b", "p"]]), "incorrect", "example"),
        ("even", drawn(["p"], ["p"], [], [["p", "ε", "p"]]), "incorrect", "not-deterministic"),
        ("even", drawn([*"pqrs"], ["p"], [], []), "incorrect", "too-many-states"),
        ("even", drawn(["p"], [], [], []), "invalid", "no-start"),
        ("even", drawn(["p"], ["p"], [], [["p", "unlabelled", "p"]]), "invalid", "no-label"),
        ("even", "regex: a", "invalid", "wrong-kind"),
        ("even", "", "missing", "missing"),
        ("sets", drawn(["{z9}"], ["{z9}"], [], []), "invalid", "unknown-state"),
        ("trace", "run: [p, p, p, p]", "incorrect", "wrong-length"),
        ("sort", "accepts: [a]\nrejects: [b]", "incorrect", "too-few"),
        ("pick", "accepts: [a, b]\nrejects: [ab, bb]", "incorrect", "example"),
        ("pick", "accepts: [a, aa]\nrejects: [a, bb]", "incorrect", "both-lists"),
        ("lex", "rules: [{token: A, regex: a}]", "incorrect", "example"),
        ("proof", "fooling_set: a^n\nsuffix: b^i", "incorrect", "wrong-method"),
    ],
)
def test_the_default_page_finds_what_needs_no_key(page, name, text, status, code):
    check = page().check(name, text)
    assert (check["status"], check["score"]) == (status, None)
    assert code in codes(check)


def test_only_a_page_with_a_key_tells_right_from_wrong(page):
    def statuses(mode):
        return [page(mode).check("any", text)["status"] for text in ("regex: a*b", "regex: ab")]

    assert statuses("plain") == ["plausible", "plausible"]
    assert statuses("self-check") == statuses("practice") == ["correct", "incorrect"]
    assert page("self-check").check("any", "regex: ab")["counterexample"] is None
    assert page("practice").check("any", "regex: ab")["counterexample"] == "b"
    assert page("self-check").check("trace", "run: [p, p, p]")["status"] == "plausible"
    with pytest.raises(grader.GraderError):
        page("self-check").grade("answers:")


NAMES = ["{q0,q1}", "even a's", 'say "hi"', "a, b", "0", "-", "∅", "#1", "x: y", "*p", "[p]", "\\"]


@pytest.mark.parametrize("name", [*NAMES, "start", "ε", " p", "q0, q0", "→", "“p”", "{}"])
def test_state_names_grade_as_drawn(page, name):
    for names in ([name, "q0"], ["q0", name]):
        check = page("practice").check("even", even(*names))
        assert (check["status"], check["messages"]) == ("correct", [])
        read = page().read("even", even(*names))
        assert [each["name"] for each in read["machine"]["states"]] == names
        assert read["placed"]


@pytest.mark.parametrize("label", ["a,,", ",,a", "a, ,", ", , a"])
def test_the_alphabets_own_comma_can_be_a_choice(page, label):
    text = drawn(["p", "q"], ["p"], ["q"], [["p", label, "q"]])
    assert page("practice").check("commas", text)["status"] == "correct"
    assert page().read("commas", text)["machine"]["edges"][0]["label"] == label


@settings(derandomize=True, max_examples=300)
@given(st.sets(st.sampled_from(["", *"ab,| {}[]\\-^ε?\n"]), min_size=1))
def test_a_label_reads_back_as_its_moves(symbols):
    alphabet = CharSet.of("ab,| {}[]\\-^ε?\n")
    moves = tuple(Move(0, CharSet.of(each) or None, 0) for each in symbols)
    (label,) = from_nfa(NFA(alphabet, ("p",), (0,), frozenset(), moves)).labels.values()
    choices = read_label(label, alphabet)
    assert {c for each in choices for c in (each.characters() if each else [""])} == symbols


@pytest.mark.parametrize(("p", "q"), [("{p}", "{p,q}"), ("p", "p, q"), ("[p]", "pq")])
def test_a_drawn_subset_construction(page, p, q):
    text = drawn([p, q], [p], [q], [[p, "a", q], [q, "a", q]])
    assert page("practice").check("sets", text)["status"] == "correct"
    assert page().check("sets", text)["status"] == "plausible"


@pytest.mark.parametrize(
    "layout", ["{even: [1, 2]}", "7", "{even: [nan, x], z: {a: b}}", "[1]", ""]
)
def test_grading_ignores_any_layout(page, layout):
    text = f"{EVEN_A}layout: {layout}"
    check = page("practice").check("even", text)
    assert (check["status"], check["messages"]) == ("correct", [])
    assert not page().read("even", text)["placed"]


def test_an_unfinished_drawing_is_read_back_with_marks(page):
    rows = [["p", "unlabelled", "q"], ["p", "a", "p"], ["p", "a,b", "r"], ["r", "z", "r"]]
    read = page().read("even", drawn([*"pqr"], ["p"], [], rows))
    assert [each["label"] for each in read["machine"]["edges"]] == ["", "a", "a,b", "z"]
    assert {(each["state"], each["kind"]) for each in read["marks"]} == {
        ("p", "nondeterministic"),
        ("p", "no-label"),
        ("r", "unknown-symbol"),
    }
    assert read["summary"] is None
    whole = page().read("even", drawn([*"pq"], ["p"], [], [["p", "a,b", "p"]]))
    assert {(each["state"], each["kind"]) for each in whole["marks"]} == {
        ("q", "missing"),
        ("q", "unreachable"),
    }


def test_a_fault_is_placed_in_the_answers_own_text(page):
    (message,) = page().read("any", "# mine\nregex: a*c")["messages"]
    assert (message["line"], message["column"], message["width"]) == (2, 10, 1)


def test_runs(page):
    yes, stuck, bad = page().run(
        "any", drawn([*"pq"], ["p"], ["q"], [["p", "a", "q"]]), ["a", "ba", "c"]
    )["runs"]
    assert yes["accepted"]
    assert yes["steps"] == [
        {"states": ["p"], "edges": []},
        {"states": ["q"], "edges": [["p", "q"]]},
    ]
    assert [step["states"] for step in stuck["steps"]] == [["p"], [], []]
    assert bad["accepted"] is None
    assert page().run("any", "regex: a*", ["ε"])["runs"][0]["accepted"]
    assert page().run("lex", "rules: [{token: A, regex: a}]", ["a"])["runs"][0]["note"] == "A"


def test_positions_survive_jflap(page, tmp_path):
    layout = {"q0": [33, 44], "q1": [250, 91]}
    jff = page().export("even", even(layout=layout), "jff")["content"]
    text = opened(page(), {"mine.jff": jff}, "even")["answers"]["even"]
    assert yaml.safe_load(text)["layout"] == layout
    assert page("practice").check("even", text)["status"] == "correct"
    (tmp_path / "a.jff").write_text(jff)
    done = CliRunner().invoke(cli, ["convert", str(tmp_path / "a.jff"), "--to", "yaml"])
    assert yaml.safe_load(done.stdout)["layout"] == layout
    assert "(s1) at (3.6, -0.8)" in page().export("even", even(layout=layout), "tikz")["content"]


def test_a_saved_file_gives_each_text_back_exactly(page):
    texts = {"even": 'start: [\n\n  "q0 # no\n\tany:', "any": "regex: ((a  \n"}
    body = (f'  "{k}":\n' + "".join(f"    {x}\n" for x in v.split("\n")) for k, v in texts.items())
    saved = f"{HEADING}\nanswers:\n{''.join(body)}"
    assert opened(page(), {"answers.yaml": saved}) == {"answers": texts, "messages": []}


def test_a_zip_opens_with_yaml_as_typed_even_where_it_is_broken(page):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        sheet = "answers:\n  even:\n    start: [p  # oops\n\n  # Next\n  pick:\n    accepts: [a]  # so far\n"
        archive.writestr("answers.yaml", sheet)
        archive.writestr("any.txt", "a*b\n")
    assert opened(page(), {"all.zip": data.getvalue()})["answers"] == {
        "even": "start: [p  # oops",
        "pick": "accepts: [a]  # so far",
        "any": "a*b",
    }


def test_a_lone_broken_answer_goes_to_the_problem_in_view(page):
    files = {"mine.yaml": "start: [p\naccept: p"}
    assert opened(page(), files, "even") == {
        "answers": {"even": files["mine.yaml"]},
        "messages": [],
    }
    assert codes(opened(page(), files)) == ["syntax"]


def test_an_alias_is_written_out(page):
    sheet = "answers:\n  even: &m {start: p, accept: [p]}\n  any: *m\n"
    text = opened(page(), {"answers.yaml": sheet})["answers"]["any"]
    assert yaml.safe_load(text) == {"start": "p", "accept": ["p"]}


def test_a_latex_homework_opens():
    bridge = bridge_for(HW1 / "assignment.yaml", "practice")
    texts = opened(bridge, {"hw.tex": (HW1 / "right.tex").read_bytes()})["answers"]
    assert len(texts) == len(grader.load_assignment(HW1 / "assignment.yaml").problems)
    assert {bridge.check(*each)["status"] for each in texts.items()} == {"correct"}


def test_a_picture_is_refused_in_words(page):
    reply = opened(page(), {"even.png": b"\x89PNG\r\n\x1a\n" + bytes(50)}, "even")
    assert (reply["answers"], codes(reply)) == ({}, ["wrong-file"])


def test_calls_come_and_go_as_json():
    path = HW1 / "assignment.yaml"
    answer = serve(json.dumps(contents.setup(grader.load_assignment(path), path, "plain")))
    assert json.loads(answer("grade", '{"text": ""}')) == {
        "error": "only a practice workbook can grade"
    }


def test_the_label_that_the_canvas_is_given_reads_back_as_its_symbols():
    rng, signs = random.Random(4), "ab,|[]{}'\"\\$+-. ^Σε"
    alphabet = CharSet.of(signs)
    for _ in range(1500):
        symbols = CharSet.of("".join(rng.sample(signs, rng.randint(1, 5))))
        nfa = NFA(alphabet, ("p",), (0,), frozenset(), (Move(0, symbols, 0),))
        drawing = from_nfa(nfa)
        assert CharSet.union(move.symbols for move in drawing.nfa().moves) == symbols, (
            drawing.labels
        )


@pytest.mark.parametrize(
    ("regex", "is_doubted"), [("(a+b)*b", True), ("a+ b", True), ("a*b+", False), ("a+b|b", False)]
)
def test_a_plus_that_may_be_meant_as_union_is_pointed_out(page, regex, is_doubted):
    read = page().read("any", f"regex: {regex}")
    assert (codes(read), read["standing"]["kind"]) == (["plus"] * is_doubted, "fine")


def test_only_practice_says_which_states_can_merge_and_only_a_rule_makes_a_gap_a_fault(tmp_path):
    path = tmp_path / "assignment.yaml"
    path.write_text(
        "alphabet: ab\nproblems:\n- {id: least, type: dfa, reference: a*, minimal: true}\n"
        "- {id: whole, type: dfa, reference: a*, complete: true}"
    )
    text = drawn([*"pq"], ["p"], [*"pq"], [["p", "a", "q"], ["q", "a", "p"]])
    plain = bridge_for(path, "plain")
    assert codes(plain.read("least", text)) == codes(plain.check("least", text)) == ["not-minimal"]
    assert "can-merge" in codes(bridge_for(path, "practice").check("least", text))
    for name, is_allowed in (("least", True), ("whole", False)):
        assert {mark["isAllowed"] for mark in plain.read(name, text)["marks"]} == {is_allowed}
