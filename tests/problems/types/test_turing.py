import pickle

import pytest
import yaml

import grader
from grader.authoring.solutions import solve
from tests.support import codes, command, problem, said
from tests.turing import (
    ADD_ONE,
    BUSY_BEAVER,
    PALINDROMES,
    THREE_BLOCKS,
    TWO_BLOCKS_ON_TWO_TAPES,
    as_language,
    as_yaml,
)

ABC = {"alphabet": "abc", "reference": {"set": "a^n b^n c^n"}}
AB = {"reference": {"grammar": "S -> aSb | ε"}}
ADDING = {"alphabet": ["0", "1"], "reference": as_language(ADD_ONE), "output": "tape"}
BOUNCING = "s b u b R, u _ l X L, u X u X R, l X l X L, l b l X L, l _ u X R"
BACK = ADD_ONE.replace("yes 1 S", "b 1 L") + ", b 0 b 0 L, b 1 b 1 L, b _ yes _ R"
IN_ANOTHER_TOOL = """\
blank: ' '
start state: s
table: {s: {a: {L: t}}, t: {' ': {R: accept}}, accept: {}}
"""
FEW_STEPS = {"steps": 3_000_000, "credit_steps": 3_000_000}


@pytest.fixture
def grade(course):
    def one(text, keys, limits=FEW_STEPS, **more):
        text = text if ":" in text else as_yaml(text)
        asked = problem("p", "turing", **(keys | more))
        return course.grade([asked], {"p.yaml": text}, feedback="repair", limits=limits).problems[0]

    return one


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        (THREE_BLOCKS, ABC),
        (THREE_BLOCKS, ABC | {"reference": as_language(THREE_BLOCKS)}),
        (PALINDROMES, {"reference": {"grammar": "S -> aSa | bSb | a | b | ε"}}),
        (PALINDROMES, {"reference": {"set": "w", "where": "w = w^R"}, "tape": "one_way"}),
        (TWO_BLOCKS_ON_TWO_TAPES, AB | {"tapes": 2}),
        ("s a yes a R", {"reference": {"starts_with": "a"}}),
        (ADD_ONE, ADDING),
    ],
)
def test_a_right_machine_is_told_what_was_tried(grade, text, keys):
    result = grade(text, keys)
    assert (result.status, codes(result)) == ("correct", ["checked"])
    assert "is right on every string of up to" in said(result)


def test_a_missing_move_is_named_after_the_run_on_the_shortest_word(grade):
    result = grade(THREE_BLOCKS.replace("q Z q Z R, ", ""), ABC)
    assert (result.score, result.counterexamples[0]) == (7, ("aabbcc", "accept"))
    assert [each.text for each in result.messages[:3]] == [
        'Your Turing machine rejects "aabbcc", which is in the language.',
        "s aabbcc ⊢ X p abbcc ⊢ Xa p bbcc ⊢ XaY q bcc ⊢ XaYb q cc ⊢ XaY r bZc ⊢ Xa r YbZc ⊢ "
        "X r aYbZc ⊢ r XaYbZc ⊢ X s aYbZc ⊢ XX p YbZc ⊢ XXY p bZc ⊢ XXYY q Zc",
        'It rejects because state "q" has no transition for "Z".',
    ]
    assert result.messages[2].place.source.strip() == "- q, b -> q, b, R"


def test_a_long_run_has_its_middle_cut(grade):
    result = grade(THREE_BLOCKS.replace("r Z r Z L, ", ""), ABC)
    (run,) = (each.text for each in result.messages if each.code == "run")
    assert " ⊢ … " in run
    assert run.count("⊢") == 12


def test_a_wrong_acceptance_points_at_the_last_move(grade):
    result = grade(f"{THREE_BLOCKS}, p _ yes _ S", ABC)
    (last,) = (each for each in result.messages if each.code == "last-move")
    assert result.counterexamples[0] == ("a", "reject")
    assert last.place.source.strip() == "- p, _ -> yes, _, S"


@pytest.mark.parametrize(
    ("moves", "why"),
    [
        ("p _ p _ R", "the head runs off to the right, over blanks"),
        ("p _ z _ L, z X p X R, z a p a R", "it is back in the same configuration every 2 steps"),
    ],
)
def test_a_decider_must_halt_and_a_recognizer_need_not(grade, moves, why):
    result = grade(f"{THREE_BLOCKS}, {moves}", ABC)
    assert result.status == "incorrect"
    assert 'never halts on "a"' in said(result)
    assert why in said(result)
    assert pickle.loads(pickle.dumps(result.counterexamples[0])).wrongly == 'never halts on "a"'
    assert result.to_dict()["counterexamples"][0] == {"word": "a", "expected": "reject"}
    assert grade(f"{THREE_BLOCKS}, {moves}", ABC, halts=False).status == "correct"


def test_a_run_that_uses_up_its_steps_is_for_staff(grade):
    result = grade(f"{THREE_BLOCKS}, {BOUNCING}", ABC)
    assert result.status == "too_large"
    assert 'was stopped on "b" after' in said(result)
    assert "never halts on" not in said(result)


def test_a_later_word_can_show_it_wrong_after_one_that_was_stopped(grade):
    result = grade(f"{THREE_BLOCKS.replace('q Z q Z R, ', '')}, {BOUNCING}", ABC)
    assert (result.status, result.counterexamples[0].word) == ("incorrect", "aabbcc")
    assert 'was stopped on "b"' in said(result)


def test_a_recognizer_that_can_no_longer_accept_need_not_be_followed(grade):
    assert grade(f"{THREE_BLOCKS}, {BOUNCING}", ABC, halts=False).status == "correct"
    result = grade(BOUNCING.replace("s b", "s _").replace("u b", "u _"), ABC)
    assert "never accepts the empty string" in said(result)


def test_a_costly_answer_costs_the_other_answers_nothing(course):
    asked = [problem("p", "turing", {"regex": "1*"}, alphabet=["1"]), problem("q", "turing", **ABC)]
    branching = ", ".join(f"s {a} s {b} {d}" for a in "1_X" for b in "1X" for d in "LR")
    for text in (BUSY_BEAVER, f"{branching}, s Q yes Q S"):
        files = {"p.yaml": as_yaml(text), "q.yaml": as_yaml(THREE_BLOCKS)}
        result = course.grade(asked, files, limits=FEW_STEPS)
        assert [each.status for each in result.problems] == ["too_large", "correct"]


def test_a_slow_right_machine_gets_more_steps(grade):
    dawdling = ", ".join(f"d{n} a d{n + 1} a S" for n in range(2_000))
    result = grade(f"{dawdling}, d2000 a yes a S", {"reference": "a+", "alphabet": ["a"]})
    assert result.status == "correct"


@pytest.mark.parametrize("most", [12, 25, 45])
def test_a_machine_that_counts_in_its_states_is_found_out(grade, most):
    up = [f"u{n} a u{n + 1} a R, u{n + 1} b d{n} b R, d{n + 1} b d{n} b R" for n in range(most)]
    result = grade(f"{', '.join(up)}, u0 _ yes _ S, d0 _ yes _ S", AB)
    assert result.status == "incorrect"
    assert len(result.counterexamples[0].word) > 2 * most
    assert result.score <= 9


@pytest.mark.parametrize("modulus", [7, 12, 23, 60])
def test_a_machine_that_counts_modulo_something_is_found_out(grade, modulus):
    def moves(n):
        up, down = (n + 1) % modulus, (n - 1) % modulus
        return f"u{n} a u{up} a R, u{n} b d{down} b R, d{n} b d{down} b R"

    text = ", ".join(map(moves, range(modulus))) + ", u0 _ e _ L, e _ yes _ S, d0 _ yes _ S"
    result = grade(text, AB)
    assert result.status == "incorrect"
    word = result.counterexamples[0].word
    assert (word.count("a") - word.count("b")) % modulus == 0


def test_a_stray_move_that_starts_an_endless_branch_is_one_slip(grade):
    text = f"{THREE_BLOCKS}, s a u a R, u _ l X L, u X u X R, l X l X L, l a l X L, l _ u X R"
    result = grade(text, ABC, limits={"steps": 3_000_000})
    assert (result.status, codes(result)[:2]) == ("incorrect", ["nondeterministic", "stopped"])
    assert result.score >= 7


@pytest.mark.parametrize(
    ("text", "keys", "code"),
    [
        (TWO_BLOCKS_ON_TWO_TAPES, AB, "too-many-tapes"),
        ("s a yes a R, s a t a R", {"reference": {"starts_with": "a"}}, "nondeterministic"),
        (THREE_BLOCKS, ABC | {"max_states": 5}, "too-many-states"),
    ],
)
def test_a_broken_rule_halves_the_score(grade, text, keys, code):
    result = grade(text, keys)
    assert (result.score, codes(result)[0]) == (5, code)


def test_one_rejecting_state_is_not_counted(grade):
    assert grade(f"{THREE_BLOCKS}, s b no b R", ABC, max_states=6).status == "correct"


def test_a_nondeterministic_machine_accepts_by_any_branch(grade):
    guessing = "s a s a R, s b s b R, s a t a R, t b yes b R"
    keys = {"reference": {"contains": "ab"}, "deterministic": False}
    assert grade(guessing, keys).status == "correct"
    assert "no other accepts" in said(grade(guessing.replace("t b yes", "t b t"), keys))


def test_a_machine_for_another_tape_is_told_so_and_has_one_slip(grade):
    bumping, keys = "s a t a L, t a yes a S", {"reference": {"starts_with": "a"}}
    assert grade(bumping, keys, tape="one_way").status == "correct"
    result = grade(bumping, keys)
    assert result.score == 7
    assert "is right on a one-way tape" in said(result)
    assert "is right on a two-way tape" in said(
        grade("s a t a L, t _ yes _ S", keys, tape="one_way")
    )
    assert "starts on a blank just before" in said(grade("s _ t _ R, t a yes a S", keys))


def test_a_files_own_tape_counts_unless_the_problem_states_one(grade):
    text, keys = "tape: one_way\n" + as_yaml("s a t a L, t a yes a S"), {"reference": "a(a|b)*"}
    assert grade(text, keys).status == "correct"
    assert grade(text, keys, tape="two_way").score == 7


def test_outputs_are_compared_and_both_are_shown(grade):
    result = grade(ADD_ONE.replace("c _ yes 1", "c _ yes _"), ADDING, inputs={"regex": "[01]+"})
    assert result.counterexamples[0] == ("1", "10")
    assert 'turns "1" into "0", but the output should be "10"' in said(result)
    assert result.counterexamples[0].wrongly == 'does not turn "1" into "10"'


def test_only_the_allowed_inputs_are_tried(grade):
    text = "start 1 s 1 R, " + ADD_ONE
    assert grade(text, ADDING).status == "incorrect"
    for inputs in ({"starts_with": "1"}, {"set": "1 w"}, {"grammar": "S -> 1 | S0 | S1"}):
        result = grade(text, ADDING, inputs=inputs)
        assert "right on every allowed input" in said(result)


def test_from_head_takes_the_word_at_the_head(grade):
    keys = ADDING | {"reference": as_language("s 0 yes 0 R, s 1 yes 1 R"), "output": "from_head"}
    assert grade("s 0 yes _ S, s 1 yes _ R", keys).status == "correct"
    assert grade("s 0 yes 0 S, s 1 yes 1 S", keys).counterexamples[0] == ("0", "")
    assert "read from the head on" in said(grade(ADD_ONE, keys | {"reference": as_language(BACK)}))
    assert grade("s 0 yes 0 R, s 1 yes 1 R", keys | {"output": "tape"}).status == "correct"


def test_a_machine_that_computes_needs_no_accepting_state(grade):
    assert (
        grade(as_yaml(ADD_ONE.replace("yes", "end")).replace("[yes]", "[]"), ADDING).status
        == "correct"
    )
    result = grade(as_yaml(THREE_BLOCKS.replace("yes", "end")).replace("[yes]", "[]"), ABC)
    assert (result.score, result.heading) == (7, "has no accepting state")


def test_the_output_is_on_the_last_tape(grade):
    copying = "s 0_ s 01 RR, s 1_ s 10 RR, s __ yes __ SS"
    keys = ADDING | {"reference": as_language("s 0 s 1 R, s 1 s 0 R, s _ yes _ S"), "tapes": 2}
    assert grade(copying, keys).status == "correct"


def test_handing_back_what_was_given_earns_nothing(grade):
    given = as_language(TWO_BLOCKS_ON_TWO_TAPES)
    assert grade(TWO_BLOCKS_ON_TWO_TAPES, {"reference": None, "given": given}).score == 0
    faulty = THREE_BLOCKS.replace("q Z q Z R, ", "")
    assert grade(faulty, ABC, given=as_language(faulty)).score == 0
    assert grade(THREE_BLOCKS, ABC, given=as_language(faulty)).score == 10


def test_a_two_way_machine_can_be_given_to_be_rebuilt_for_one_way(grade):
    two_way = "s a t a L, t _ yes _ S"
    keys = {"reference": None, "given": as_language(two_way, tape="two_way"), "tape": "one_way"}
    assert grade("s a yes a S", keys).status == "correct"
    assert grade(two_way, keys).score == 0
    assert grade(IN_ANOTHER_TOOL, keys).score == 0


def test_a_tool_keeps_its_tape_and_the_result_says_so(grade):
    result = grade(IN_ANOTHER_TOOL, {"reference": {"starts_with": "a"}, "tape": "one_way"})
    assert (result.status, codes(result)) == ("correct", ["checked", "conventions"])


def test_a_known_mistake_has_the_instructors_words_and_credit(grade):
    mistakes = [
        {"language": {"regex": "a*"}, "message": "No."},
        {
            "language": {"set": "a^n b^n c^n", "where": "n > 0"},
            "message": "n may be 0.",
            "credit": 0.8,
        },
    ]
    result = grade(THREE_BLOCKS.replace("s _ yes _ S, ", ""), ABC, mistakes=mistakes)
    assert result.score == 8
    assert "n may be 0." in said(result)


def test_each_level_of_feedback_adds_to_the_one_before(course):
    text, seen = as_yaml(THREE_BLOCKS.replace("q Z q Z R, ", "")), []
    for level in ("verdict", "counterexample", "hint", "repair"):
        result = course.one(text, "turing", feedback=level, **ABC)
        seen.append(
            ("aabbcc" in said(result), "no transition" in said(result), "To fix" in said(result))
        )
    assert [sum(each) for each in seen] == [0, 1, 2, 3]


def test_the_word_on_which_it_was_stopped_is_kept_back_too(course):
    asked = problem("p", "turing", feedback="verdict", **ABC)
    files = {"p.yaml": as_yaml(f"{THREE_BLOCKS}, {BOUNCING}")}
    assert '"b"' not in said(course.grade([asked], files, limits=FEW_STEPS).problems[0])


@pytest.mark.parametrize(
    ("kind", "keys", "cause"),
    [
        ("turing", ABC | {"output": "tape"}, "must be a deterministic Turing machine"),
        ("turing", ADDING | {"deterministic": False}, "must be deterministic"),
        ("turing", {"reference": "a*", "alphabet": "unicode"}, "at most 128 symbols"),
        ("turing", {"reference": as_language("s a t a R", accept=[])}, "no accepting state"),
        ("words", {"reference": as_language("s a t a R", accept=[])}, "no accepting state"),
        ("dfa", {"reference": as_language(PALINDROMES)}, "not a Turing machine"),
        ("grammar", {"reference": as_language(PALINDROMES)}, "not a Turing machine"),
        ("dfa", {"reference": {"not": as_language(PALINDROMES)}}, "not a Turing machine"),
        ("dfa", {"halts": False}, "is for problems of type turing"),
    ],
)
def test_faults_in_an_assignment(course, kind, keys, cause):
    with pytest.raises(grader.GraderError, match=cause) as caught:
        course.assignment(problem("p", kind, **keys))
    assert caught.value.messages[0].place.line


def check(course, **keys):
    asked = problem("p", "turing", prompt="Build it.", **keys)
    return command("check", course.path(asked, format=2, limits=FEW_STEPS))


def test_check_says_what_is_tried_and_finds_a_model_answer(course):
    shown = check(course, also=[as_language(THREE_BLOCKS)], **ABC)
    assert shown.exit_code == 0
    assert "checked on every string of up to" in shown.output
    assert "model answer" not in shown.output
    assert "model answer" not in check(course, reference={"ends_with": "ab"}).output
    assert "no model answer" in check(course, **ABC).output
    assert "ε → 1, 00 → 01" in check(course, **ADDING).output


@pytest.mark.parametrize(
    ("keys", "found"),
    [
        (ABC | {"also": [as_language(THREE_BLOCKS.replace("r Z r Z L, ", ""))]}, '"aabbcc"'),
        (ADDING | {"also": [as_language(ADD_ONE.replace("c 1 c 0", "c 1 c 1"))]}, "another output"),
        (ADDING | {"reference": as_language("s 0 s _ R, s 1 s _ R, s _ yes _ S")}, "one output"),
        (ABC | {"accepts": ["ab"]}, "listed as accepted"),
        (
            ADDING
            | {
                "output": "from_head",
                "reference": as_language("s 0 yes _ L, s 1 t 1 R, t 0 yes _ L"),
            },
            "counts",
        ),
        (
            ABC | {"reference": as_language(f"{THREE_BLOCKS}, {BOUNCING}, l Q yes Q S")},
            "was stopped",
        ),
        ({"reference": as_language("s a t a R, t _ yes _ S")}, "has 1 symbol"),
    ],
)
def test_check_finds_an_instructors_slips(course, keys, found):
    assert found in " ".join(check(course, **keys).output.split())


def test_the_key_says_so_where_there_is_no_model_answer(course):
    (asked,) = course.assignment(problem("p", "turing", **ABC)).problems
    assert solve(asked).caveat.startswith("No model answer was found")


def test_students_are_told_the_rules_and_see_example_outputs(course):
    keys = ADDING | {"accepts": ["011"], "inputs": {"length": {"at_least": 1}}, "tapes": 2}
    told = " ".join(course.assignment(problem("p", "turing", **keys)).problems[0].instructions())
    for part in (
        "two-way tape",
        "blank is _",
        "up to 2",
        "last tape",
        "011 → 100",
        "tried only on",
    ):
        assert part in told


def test_words_takes_a_machine_and_shows_its_run(course):
    keys = {"reference": None, "given": as_language(PALINDROMES)}
    assert course.one("accepts: [aba]\nrejects: [ab]", "words", **keys).status == "correct"
    result = course.one("accepts: [ab]\nrejects: [ba]", "words", **keys)
    assert "s ab ⊢ A b ⊢ b A _ ⊢ x b" in said(result)
    solved = course.assignment(problem("p", "words", count=2, **keys)).problems[0].solve()
    assert yaml.safe_load(solved.text) == {"accepts": ["", "a"], "rejects": ["ab", "ba"]}


def test_a_given_machine_runs_on_the_problems_tape(course):
    keys = {"reference": None, "given": as_language("s a t a L, t a yes a S"), "among": ["a", "b"]}
    answer = "accepts: [a]\nrejects: [b]"
    assert course.one(answer, "words", tape="one_way", **keys).status == "correct"
    assert course.one(answer, "words", **keys).status == "incorrect"
