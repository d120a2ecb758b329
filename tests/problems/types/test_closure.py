import json
import random
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise
from statistics import mean

import pytest
import yaml

import grader
from grader.authoring.check import check
from grader.authoring.handout import key_files
from grader.errors import GraderError, Level
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from grader.platforms import gradescope, prairielearn
from grader.platforms.common import pictures
from grader.render.pages import result_page
from tests.large.closure import OVERSIZED, PROBLEM
from tests.problems.types.strategies_closure import lazy, slips
from tests.support import ROOT

FOR = "for: q in Q; a in Σ\n"
ENDS = "start: q if q in F\naccept: s\n"
RIGHT = f"{FOR}{ENDS}transitions:\n  - δ(q, a), a -> q\n"
FORWARDS = f"{FOR}{ENDS}transitions:\n  - q, a -> δ(q, a)\n"


@pytest.fixture
def load(tmp_path):
    def loaded(**keys):
        entry = {"id": "rev", "points": 10, "prompt": "Reverse it.", **PROBLEM, **keys}
        other = {"id": "other", "type": "regex", "alphabet": "ab", "reference": {"regex": "a*"}}
        path = tmp_path / "assignment.yaml"
        path.write_text(yaml.safe_dump({"format": 2, "problems": [entry, other]}), "utf-8")
        return grader.load_assignment(path)

    return loaded


def graded(assignment, text, name="rev.yaml"):
    return grade_files(assignment, [held(name, text.encode())]).problems[0]


def said(result, code):
    return [message for message in result.messages if message.code == code]


@pytest.mark.parametrize(
    "text",
    [
        RIGHT,
        "for: q ∈ Q, a ∈ Σ\nstart: F\naccept: {s}\ntransitions:\n- δ(q,a),a→q\n",
        "for: [p, q in Q, a in Sigma]\nstart: [F]\naccept: [s]\ntransitions: [delta(q, a), a -> q]",
        "for: {q: Q, a: {0, 1}}\nstart: F\naccept: q0\ntransitions: δ(q, a), a -> q",
        f"{FOR}start: new\naccept: s\ntransitions: |\n  new, λ -> F  # guess\n  δ(q, a), a -> q\n",
        f"{FOR}start: new\naccept: s\ntransitions:\n  new, eps -> F\n  δ(q, a), a -> q\n",
        f"{FOR}start: n'\naccept: s\ntransitions:\n  - (n', ε) -> F\n  - δ(q, a), a -> {{q}}\n",
        f"{FOR}start: F × {{x}}\naccept: (s, x)\ntransitions:\n  - [δ(q, a), x], a -> [q, x]\n",
        f"{FOR}start:\n  - {{q}} if q in F\naccept: s\ntransitions:\n  - δ*(q, a), a -> q  # back\n",
        f"{FOR}start: {{q | q in F}}\naccept: s\ntransitions:\n  - δ(q, a), a -> q\n",
        "for: p, q in Q; a in Σ\nstart: Q - (Q - F)\naccept: s\ntransitions:\n"
        "  - p, a -> q if δ(q, a) = p\n",
        "for: $q \\in Q$; $a \\in \\Sigma$\nstart: $q \\text{ if } q \\in F$\naccept: $s$\n"
        "transitions:\n  - $\\hat\\delta(q, a), a \\to q$\n",
        "for: q in Q\nstart: F\naccept: s\ntransitions: δ(q, 0), 0 -> q; δ(q, '1'), '1' -> q",
    ],
)
def test_typing_is_forgiven_alone_and_in_a_sheet(load, text):
    assignment = load()
    alone = graded(assignment, text)
    assert alone.status == "correct", alone.messages
    assert "159 DFAs of up to 5 states" in said(alone, "bounded")[0].text
    body = "".join(f"    {line}\n" for line in text.splitlines())
    for other in ("a*", "{start: [q0"):
        sheet = f"answers:\n  rev:\n{body}  other: {other}\n"
        assert graded(assignment, sheet, "answers.yaml").status == "correct"


def test_a_hash_can_be_the_symbol(load):
    lines = "".join(f"  - δ(q, '{on}'), {on} -> q\n" for on in "0#")
    result = graded(load(alphabet=["0", "#"]), f"{FOR}{ENDS}transitions:\n{lines}")
    assert result.status == "correct", result.messages


@pytest.mark.parametrize("alphabet", ["a", "abc", "wxyz"])
def test_other_alphabets(load, alphabet):
    assignment = load(alphabet=list(alphabet))
    assert graded(assignment, RIGHT).status == "correct"
    assert graded(assignment, RIGHT.replace("q if q in F", "Q")).status == "incorrect"


@pytest.mark.parametrize(
    ("transition", "marked", "cause"),
    [
        ("δ(p, a), a -> q", "p", '"p in Q"'),
        ("δ(q, a), b → q", "b", '"b in Σ"'),
        ("δ(q, a) -> q", "->", "symbol is missing"),
        ("δ(q, a), a -> (q, x", "(", "never closed"),
        ("δ1(q, a), a -> q", "δ1", "one DFA"),
        ("δ(a, q), a -> q", "q", "symbol is needed"),
        ("q, 01 -> q", "01", "one symbol"),
        ("q, a -> q if q", "q", "condition is needed"),
    ],
)
def test_errors_point_at_the_character(load, transition, marked, cause):
    result = graded(load(), f"{FOR}{ENDS}transitions:\n  - {transition}\n")
    message = result.messages[0]
    _, line, column, width, source = message.place
    assert (result.status, line, source[column - 1 :][:width]) == ("invalid", 5, marked)
    assert cause in message.text


def test_each_level_adds_its_part(load):
    result = graded(load(), FORWARDS)
    shown = [result.at_level(level) for level in Level]
    codes = [{message.code for message in each.messages} for each in shown]
    assert codes[0] == {"credit"}
    assert [b - a for a, b in pairwise(codes)] == [
        {"counterexample"},
        {"run", "look-at"},
        {"repair"},
    ]
    assert (shown[0].exhibit, shown[1].exhibit.word, shown[2].exhibit.word) == (None, None, "0")
    assert "A -0-> A; A -1-> B" in said(result, "counterexample")[0].text
    assert said(result, "repair")[0].text.endswith("δ(q, a), a -> q")
    assert result.score == 7


def test_pages_and_platforms_draw_both_automata(load):
    assignment = load()
    result = grade_files(assignment, [held("rev.yaml", FORWARDS.encode())])
    assert result_page(result).count("<svg") == 2
    images = pictures(result)
    assert [each.label for each in images["rev"]] == ["The given DFA", "The NFA that you build"]
    assert gradescope.PLATFORM.output(assignment, result, images).count("<img") == 2
    assert prairielearn.PLATFORM.output(assignment, result, images).count("data:image") == 2


def test_an_undeclared_variable_and_its_idle_line_are_pointed_out(load):
    result = graded(load(), RIGHT.replace("accept: s", "accept: z"))
    assert said(result, "undeclared")[0].place[1:3] == (3, 9)
    assert said(result, "never-applies")[0].place.line == 3


def test_a_repeated_answer_is_judged_once_and_keeps_its_own_places(load, monkeypatch):
    assignment = load()
    graded(assignment, FORWARDS)
    monkeypatch.setattr(assignment.problems[0].bench, "trial", None)
    assert said(graded(assignment, "\n\n" + FORWARDS), "look-at")[0].place.line == 7


def test_the_series_shortens_and_says_so_but_not_below_its_least(load):
    text = OVERSIZED["closure: six-part states"]()[1]
    assignment = load()
    (problem, other) = assignment.problems

    def with_steps(steps):
        limited = replace(problem, limits=problem.limits._replace(steps=steps))
        return graded(replace(assignment, problems=(limited, other)), text)

    assert "the smallest of a series of 159" in said(with_steps(8_000_000), "bounded")[0].text
    assert with_steps(500_000).status == "too_large"


@pytest.mark.parametrize("name", ["wide tuples", "a product of sets", "deep brackets"])
def test_oversized_answers_are_refused(load, name):
    assert graded(load(), OVERSIZED[f"closure: {name}"]()[1]).status == "too_large"


def test_check_finds_errors_and_the_key_shows_an_example(load, tmp_path):
    given = yaml.safe_load(FORWARDS) | {"start": "s", "accept": "F"}
    assert [m.code for m in check(load(reference=given), tmp_path).faults] == ["copied"]
    assert [m.code for m in check(load(also=[given]), tmp_path).faults] == ["also-differs"]
    with pytest.raises(GraderError, match="accepts"):
        load(accepts=["0"])
    assignment = load()
    key = key_files(assignment, check(assignment, tmp_path).solutions)
    assert "- δ(q, a), a -> q" in key["solutions.yaml"]
    assert "The given DFA" in key["solutions.html"]


def test_guessing_earns_little_and_one_mistake_keeps_most():
    bank = grader.load_assignment(ROOT / "assignments" / "closure" / "assignment.yaml")
    rng, shares = random.Random(1), defaultdict(list)
    for problem in [each for each in bank.problems if each.type == "closure"][::3]:
        alone = replace(bank, problems=(problem,))
        for name, answer in [*lazy(problem, rng), *(("slip", a) for a in slips(problem, rng))]:
            result = graded(alone, json.dumps(answer), f"{problem.id}.json")
            assert result.status in ("correct", "incorrect"), answer
            shares[name].append(result.score / result.max_score)
    assert mean(shares.pop("slip")) >= 0.6
    assert max(shares["the given DFA"]) == 0
    assert all(mean(some) <= 0.1 for some in shares.values()), shares


@pytest.mark.parametrize(
    ("line", "needless"),
    [
        ("δ(q, a), a -> q", "if q != s"),
        ("δ(q, a), a -> q", "if a = '0'"),
        ("q if q in F", "and q != s"),
        ("q if q in F", "or q = s"),
    ],
)
def test_a_needless_condition_is_removed_and_not_made_always_true(load, line, needless):
    result = graded(load(), RIGHT.replace(line, f"{line} {needless}"))
    (repair,) = said(result, "repair")
    assert repair.text.endswith(f"make that line: {line}")


GUESS = f"{FOR}start: n\naccept: s\ntransitions:\n  - n, ε -> F\n  - δ(q, a), a -> q\n"


@pytest.mark.parametrize(
    ("text", "score", "reason"),
    [
        (f"{FOR}start: s\naccept: F\ntransitions: q, a -> δ(q, a)", 0, "language that was given"),
        (f"{FOR}start: s\naccept: Q\ntransitions: q, a -> δ(q, a)", 0, "same language from every"),
        (RIGHT.replace("q if q in F", "Q"), 7, "change would fix it"),
        (RIGHT.replace("q if q in F", "q if q in Q and q != s and q in F"), 7, "change would"),
        (GUESS.replace("accept: s", "accept: n").replace("-> F", "-> s"), 0, "fails on most"),
    ],
    ids=range(5),
)
def test_each_rule_of_credit(load, text, score, reason):
    result = graded(load(), text)
    assert (result.score, reason in said(result, "credit")[0].text) == (score, True)


def test_one_line_left_out_is_two_changes(load):
    lines = ["δ(q, 0), 0 -> q", "δ(q, 1), 1 -> q"]
    assignment = load(reference=PROBLEM["reference"] | {"transitions": lines})
    result = graded(assignment, f"for: q in Q\n{ENDS}transitions:\n  - {lines[0]}")
    assert (result.score, "one line left out" in said(result, "credit")[0].text) == (4.5, True)
