"""`transducer` problems, as students and instructors see them."""

import random
import re
from dataclasses import fields, replace

import pytest
import yaml
from hypothesis import given, settings

import grader
from grader.answers.documents.source import Source
from grader.answers.formats.yaml.writer import to_yaml
from grader.authoring.check import check
from grader.authoring.handout import self_check
from grader.errors import GraderError
from grader.limits import Budget
from grader.problems.credit.transducer.agreement import agreement
from grader.problems.credit.transducer.changes import changes
from grader.problems.posed import Posed
from grader.problems.problem import Problem
from grader.problems.types.transducer import BuildTransducer
from grader.theory.transducers.compare import shortfall
from grader.theory.transducers.minimize import minimal_mealy
from tests import strategies_transducers as strategies
from tests.support import ROOT, assess, codes, problem, said, words
from tests.transducers import MEALY, MOORE, as_yaml, built, random_machine, transducers

SPARE_STATE = """\
start: x
transitions:
  x: {a/0: y, b/0: x}
  y: {a/1: z, b/0: x}
  z: {a/1: z, b/0: x}
"""
ONE_SLIP = MEALY.replace("a/1: q", "a/1: p")


def counter(count):
    """It outputs 1 on every so manieth a."""
    moves = [(s, "a", (s + 1) % count, str(int(s == count - 1))) for s in range(count)]
    return as_yaml(built(moves + [(s, "b", s, "0") for s in range(count)]))


def data(text):
    found = yaml.load(text, yaml.BaseLoader)
    return {key: value for key, value in found.items() if key != "alphabet"}


def entry(reference=MEALY, **more):
    more = {key: data(value) if key == "given" else value for key, value in more.items()}
    return problem("p", "transducer", reference and data(reference)) | more


@pytest.fixture
def graded(course):
    def grade(text, reference=MEALY, file="p.yaml", **more):
        return course.grade([entry(reference, **more)], {file: text}).problems[0]

    return grade


@pytest.mark.parametrize("reference", [MEALY, MOORE])
@pytest.mark.parametrize("text", [MEALY, MOORE, SPARE_STATE])
def test_any_machine_with_the_right_outputs_is_right(graded, text, reference):
    assert graded(text, reference).status == "correct"


def test_the_reference_may_be_wrapped_or_in_a_file(course):
    (course.folder / "key.txt").write_text("      a    b\n->p  q/0  p/0\n  q  q/1  p/0\n")
    for reference in ({"mealy": data(MEALY)}, {"transducer": data(MOORE)}, {"file": "key.txt"}):
        assert course.one(SPARE_STATE, "transducer", reference).status == "correct"


def test_feedback_grows_with_its_level(graded):
    lines = {
        level: said(graded(ONE_SLIP, feedback=level)).split("\n")
        for level in ("verdict", "counterexample", "hint", "repair")
    }
    assert lines["repair"] == [
        'On "aaa", your Mealy machine outputs "010", but it should output "011".',
        "p ─a/0→ q ─a/1→ p ─a/0→ q",
        'Look at the transitions of "q".',
        "To fix it, change q ─a/1→ p to q ─a/1→ q.",
        "One change would fix it, which earns 70%.",
    ]
    for level, count in (("verdict", 0), ("counterexample", 1), ("hint", 3)):
        assert lines[level] == [*lines["repair"][:count], lines["repair"][-1]]


def test_an_output_may_be_spelled_as_a_verdict_is(graded):
    reference = MEALY.replace("/0", "/accept").replace("/1", "/reject")
    result = graded(reference.replace("a/accept", "a/reject"), reference)
    assert result.to_dict()["counterexamples"] == [{"word": "a", "expected": "accept"}]
    assert "wrongly" not in result.counterexamples[0].wrongly


def test_the_first_output_counts_only_between_moore_machines(graded):
    other = MOORE.replace("start: x", "start: w").replace("{x: 0", "{w: 1, x: 0")
    other += "  w: {a: y, b: x}\n"
    assert graded(other, MEALY).status == "correct"
    result = graded(other, MOORE)
    assert 'On the empty input, your Moore machine outputs "1"' in said(result)
    assert result.score == 9


def test_a_missing_move_is_pointed_at(graded):
    result = graded(MEALY.replace("a/1: q, b/0: p", "a/1: q"))
    (missing,) = (each for each in result.messages if each.code == "missing-move")
    assert missing.text == 'The state "q" has no transition on "b".'
    assert missing.place.line == 4
    assert "gets stuck" in said(result)
    assert result.score == 7
    assert result.heading == "lacks a transition"


def test_inputs_on_which_the_reference_is_stuck_are_not_tried(graded):
    partial = MEALY.replace("a/1: q, b/0: p", "a/1: q")
    for text in (partial, MEALY, MEALY.replace("a/1: q, b/0: p", "a/1: q, b/7: q")):
        assert graded(text, partial).status == "correct"


def test_two_moves_on_one_symbol_are_wrong_at_every_level(graded):
    result = graded(MEALY.replace("a/1: q, b/0: p", "a/1: q, a/0: p"), feedback="verdict")
    assert 'It is not deterministic: "q" has two transitions on "a".' in said(result)
    assert result.score == 7
    every = "{a/0: [p, q], a/1: [p, q], b/0: [p, q]}"
    assert graded(f"start: p\ntransitions:\n  p: {every}\n  q: {every}\n").score == 0


def test_a_word_is_not_a_choice(graded):
    assert 'A choice is written "a,b".' in said(graded("start: p\ntransitions: {p: {ab/0: p}}"))


@pytest.mark.parametrize(
    ("text", "score", "repair"),
    [
        (counter(5).replace("start: q0", "start: q1"), 7, 'start in "q0"'),
        (counter(5).replace('"a/1"', '"a/0"'), 7, "change q4 ─a/0→ q0 to q4 ─a/1→ q0"),
        (counter(4), 7, "put a new state"),
        (counter(6), 7, "change"),
        (
            counter(5).replace('"b/0": q1', '"b/0": q3').replace(', "b/0": q2', ""),
            4.5,
            "add the transition q2 ─b/0→ q2",
        ),
        (counter(3), 0, None),
    ],
)
def test_repairs(graded, text, score, repair):
    result = graded(text, counter(5), feedback="repair")
    assert result.score == score
    assert repair in said(result) if repair else "repair" not in codes(result)


@settings(max_examples=150)
@given(transducers(3), transducers(3))
def test_the_search_finds_a_single_change_wherever_there_is_one(machine, reference):
    wrong = shortfall(machine, reference, Budget())
    if wrong:
        tried = (each.result for each in changes(machine, reference, wrong))
        flipped = {"0": "1", "1": "0", "": ""}
        every = [*strategies.machine_slips(machine)]
        for at, move in enumerate(machine.moves):
            new = move._replace(output=flipped[move.output])
            every.append(
                replace(machine, moves=(*machine.moves[:at], new, *machine.moves[at + 1 :]))
            )
        for at, own in enumerate(outputs := machine.outputs or ()):
            every.append(
                replace(machine, outputs=(*outputs[:at], flipped[own], *outputs[at + 1 :]))
            )
        found, exists = (
            any(not shortfall(each, reference, Budget()) for each in some)
            for some in (tried, every)
        )
        assert found == exists


@given(transducers(1), transducers(4))
def test_a_machine_that_remembers_nothing_has_no_agreement(machine, reference):
    minimal = minimal_mealy(reference, Budget())
    assert agreement(minimal_mealy(machine, Budget()), minimal, Budget()) == 0
    assert agreement(minimal, minimal, Budget()) == (len(minimal.names) > 1)


def test_names_and_outputs_are_read_as_they_were_meant(graded):
    assert graded(MEALY.replace("a/0: q", "a/0: Q")).status == "correct"
    assert graded(MOORE.replace("a: y", "a: Y")).status == "correct"
    named = MEALY.replace("q", "after").replace("a/0: after", "a/0: aftr")
    result = graded(named.replace("a/1: after", "a/1: aftr"))
    assert result.score == 7
    assert 'The name "aftr" was read as "after".' in said(result)
    reference = MEALY.replace("/0", "/ε").replace("/1", "/Y")
    result = graded(MEALY.replace("/0", "/-").replace("/1", "/y"), reference)
    assert result.status == "correct"
    assert 'The output "-" was read as nothing.' in said(result)
    assert graded(MEALY.replace("/0", "/-"), MEALY.replace("/0", "/+")).status == "incorrect"


def test_a_state_that_is_like_no_other_needs_its_output(graded):
    result = graded(MOORE.replace("a: y", "a: elsewhere"))
    assert result.status == "invalid"
    assert '"elsewhere" has no output' in said(result)


@pytest.mark.parametrize(
    ("text", "rules", "score", "words"),
    [
        (MOORE, {"kind": "mealy"}, 0, "This is a Moore machine, but the problem asks for a Mealy"),
        (ONE_SLIP, {"kind": "moore"}, 0, "This is the wrong kind of machine, which earns nothing"),
        (SPARE_STATE, {"minimal": True}, 5, 'No input tells "y" and "z" apart.'),
        (MEALY + "  r: {a/0: p}", {"minimal": True}, 5, 'No input reaches the state "r".'),
        (MOORE, {"minimal": True}, 10, ""),
        (MOORE, {"max_states": 2}, 5, "It has 3 states, and the most allowed is 2."),
        (ONE_SLIP, {"minimal": True}, 7, "One change"),
    ],
)
def test_rules(graded, text, rules, score, words):
    result = graded(text, **rules)
    assert result.score == score
    assert words in said(result)
    assert "language" not in said(result)


def test_handing_back_what_was_given_earns_nothing(graded):
    for rules, answer in (({"kind": "moore"}, MOORE), ({"minimal": True}, MEALY)):
        assert graded(answer, None, given=SPARE_STATE, **rules).status == "correct"
        for text in (
            SPARE_STATE,
            SPARE_STATE.replace("x", "w"),
            SPARE_STATE.replace("1: z", "1: x"),
        ):
            assert graded(text, None, given=SPARE_STATE, **rules).score == 0


def test_in_mending_only_progress_counts(graded):
    one = counter(5).replace('"b/0": q1', '"b/0": q3')
    two = one.replace('"b/0": q2', '"b/0": q0')
    three = two.replace('"b/0": q4', '"b/0": q0')
    scores = [graded(each, counter(5), given=two).score for each in (counter(5), one, two, three)]
    assert scores == [10, 4.5, 0, 0]


def test_a_known_mistake(graded):
    mistakes = [{"language": data(ONE_SLIP), "message": "They may overlap.", "credit": 0.4}]
    result = graded(ONE_SLIP.replace("q", "r"), mistakes=mistakes, feedback="verdict")
    assert result.score == 4
    assert "They may overlap." in said(result)


def test_equal_wrong_machines_share_a_fingerprint(course):
    assignment = course.assignment(entry(mistakes=[{"language": data(ONE_SLIP)}]))
    same = SPARE_STATE.replace("z: {a/1: z", "z: {a/0: y")
    marks = [assess(assignment, text).fingerprint for text in (ONE_SLIP, same, counter(3))]
    assert marks[0] == marks[1] != marks[2]
    assert assignment.problems[0].foreseen() == {marks[0]}


@pytest.mark.parametrize(
    ("reference", "keys", "words"),
    [
        (MEALY, {"also": [data(ONE_SLIP)]}, 'on "aaa" it outputs "010", and not "011"'),
        (MEALY, {"kind": "moore", "max_states": 2}, "it takes 3 states"),
        (MEALY, {"mistakes": [{"language": data(MOORE)}]}, "this mistake is a right answer"),
        (MEALY.replace("/1", "/0"), {}, "always outputs the same"),
        (None, {"given": MEALY}, "copying it earns full marks"),
        (
            MEALY.replace(", b/0: p}\n  q", "}\n  q"),
            {},
            "that need a missing transition are not tried",
        ),
        (MEALY + "  r: {a/0: p}", {}, 'no input reaches "r"'),
    ],
)
def test_check_finds_the_instructors_slips(course, reference, keys, words):
    found = check(course.assignment(entry(reference, **keys)), course.folder)
    assert words in " ".join(each.text for each in (*found.faults, *found.warnings))


def test_a_reference_must_be_a_deterministic_transducer(course):
    with pytest.raises(GraderError, match="must be deterministic"):
        course.assignment(entry(MEALY.replace("b/0", "a/1")))
    with pytest.raises(GraderError, match="this is a regex"):
        course.assignment(problem("p", "transducer", "a*"))


@pytest.mark.parametrize("seed", range(12))
def test_the_model_answer_keeps_the_rules(course, seed):
    rng = random.Random(seed)
    reference = as_yaml(random_machine(rng, 5, "ab", ("0", "1", ""), is_moore=seed % 2))
    for kind in ({}, {"kind": "mealy"}, {"kind": "moore"}):
        for minimal in (False, True):
            assignment = course.assignment(entry(reference, minimal=minimal, **kind))
            solution = assignment.problems[0].solve()
            assert assess(assignment, solution.text).status == "correct"
            assert solution.steps


@pytest.mark.parametrize("reference", [MEALY, MOORE])
def test_a_self_check_agrees_with_the_key(course, reference):
    assignment = course.assignment(entry(reference, minimal=True))
    path = course.folder / "self-check.yaml"
    path.write_text(self_check(assignment), encoding="utf-8")
    rng, public = random.Random(0), grader.load_assignment(path)
    others = [as_yaml(random_machine(rng, 2, is_moore=n % 2)) for n in range(20)]
    first = MOORE.replace("start: x", "start: w").replace("{x: 0", "{w: 1, x: 0")
    for text in (MEALY, MOORE, SPARE_STATE, ONE_SLIP, first + "  w: {a: y, b: x}\n", *others):
        assert assess(public, text).status == assess(assignment, text).status


def test_there_is_no_self_check_where_inputs_are_left_out(course):
    (own,) = course.assignment(entry(MEALY.replace("a/1: q, ", ""))).problems
    assert own.self_check("salt") is None


def test_faults_that_show_without_the_key(course):
    (own,) = course.assignment(entry(kind="mealy", minimal=True)).problems
    posed = Posed(
        **{each.name: getattr(own, each.name) for each in fields(Problem)},
        kind=BuildTransducer,
        facts=own.public_facts(),
        examples=(),
        own_forms=own.forms,
        asked_for=own.wanted,
        is_for_staff=False,
    )
    expected = {
        ONE_SLIP: [],
        MOORE: ["wrong-kind"],
        SPARE_STATE: ["not-minimal"],
        MEALY.replace("a/1: q, b", "a/1: q, a"): ["nondeterministic", "missing-move"],
    }
    for text, faults in expected.items():
        assert [each.code for each in posed.faults(Source("p.yaml", text), [])] == faults


BANK = grader.load_assignment(ROOT / "assignments" / "transducers" / "assignment.yaml")


def floors(word):
    found = [1]
    for symbol in word:
        found.append(min(max(found[-1] + (1 if symbol == "u" else -1), 1), 4))
    return "".join(map(str, found))


def compared(word):
    pairs = [(word[:n:2][::-1], word[1:n:2][::-1]) for n in range(2, len(word) + 1, 2)]
    signs = ("E" if x == y else "G" if int(x, 2) > int(y, 2) else "L" for x, y in pairs)
    return None if len(word) % 2 else "".join(signs)


def steadied(word):
    output = "0"
    for n in range(1, len(word) + 1):
        output += word[n - 1] if word[:n].endswith(("000", "111")) else output[-1]
    return output


IN_PYTHON = {
    "spot-the-pattern": lambda w: "".join(
        str(int(w[: n + 1].endswith("1011"))) for n in range(len(w))
    ),
    "lift-display": floors,
    "tidy-the-dashes": lambda w: "-".join(filter(None, w.split("-"))),
    "times-three": lambda w: f"{3 * int('0' + w[::-1], 2):020b}"[::-1][: len(w)],
    "larger-so-far": compared,
    "steady-the-switch": steadied,
}


@pytest.mark.parametrize("own", [e for e in BANK.problems if not e.given], ids=lambda e: e.id)
def test_the_banks_references_do_what_their_prompts_say(own):
    symbols = "".join(own.alphabet.characters())
    for word in words(10 if len(symbols) == 2 else 7, symbols):
        assert own.reference.output(word) == IN_PYTHON[own.id](word)
    word, output = re.search(r"`(\S+)`(?: is 5, and)? gives\s+`(\S+)`", own.prompt).groups()
    assert own.reference.output(word) == output


def test_lazy_answers_earn_little_and_slips_much():
    def shares(make):
        texts = ((own, to_yaml(each)) for own in BANK.problems for each in make(own))
        found = [own.assess(Source("p.yaml", text)).score.share for own, text in texts]
        return [each for each in found if each < 1]

    rng = random.Random(0)
    lazy = shares(lambda own: [each for _, each in strategies.lazy(own, rng)][::3])
    slips = shares(lambda own: strategies.slips(own, rng))
    assert sum(lazy) / len(lazy) < 0.05
    assert min(slips) == 0.7
    assert sum(slips) / len(slips) < 0.76


def test_a_moore_drawing_whose_states_have_no_outputs_yet_is_refused(course):
    text = 'start: [q0]\noutputs: {}\ntransitions:\n  - [q0, "a,b", q0]\n'
    reference = {"start": "p", "transitions": {"p": {"a/0": "p", "b/1": "p"}}}
    result = course.one(text, "transducer", reference)
    assert (result.status, result.messages[0].code) == ("invalid", "no-output")


def test_a_wrong_answer_never_agrees_wholly(graded):
    """Its only fault is the first output, which agreement does not count."""
    text = MOORE.replace("start: x", "start: s") + "  s: {a: y, b: x}\n"
    result = graded(text, MOORE)
    assert result.score == 9
    assert "100%" not in str(result)
    assert "early all of its outputs agree" in str(result)
