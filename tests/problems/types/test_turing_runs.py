import json
import random

import pytest

import grader
from tests.support import assess, problem, said
from tests.turing import ADD_ONE, PALINDROMES, TWO_BLOCKS_ON_TWO_TAPES, as_language

ADDING = {"reference": None, "given": as_language(ADD_ONE), "alphabet": ["0", "1"], "word": "1"}
# With these names, q10 and q01 can be read in two ways.
NUMBERED = as_language("q0 1 q1 1 R, q1 0 q10 # R, q10 _ yes 0 L")


@pytest.mark.parametrize(
    "text",
    [
        "run: [s 1, 1 s _, c 1, c _ 0, yes 1 0]",
        "run: [s1, 1s, c1, c_0, yes10]",
        "run: s 1 ⊢ 1 s □ ⊢ c 1 □ ⊢ c □0 ⊢ □ yes 10",
        "run:\n  - (s)1\n  - 1(s)B\n  - (c)1\n  - (c)B0\n  - (yes)10",
        "run: |\n  s 1\n  1 s ⊔\n  c 1\n  c ⊔ 0\n  yes 1 0",
        r"run: s1 \vdash 1s\sqcup \vdash c1 \vdash c\sqcup 0 \vdash yes10",
        "run: s 1 -> 1 s _ -> c 1 -> c _0 -> yes 10",
    ],
)
def test_the_ways_to_type_a_run(course, text):
    assert course.one(text, "run", **ADDING).status == "correct"


@pytest.mark.parametrize(
    "text",
    [
        "run: [q010, 1q10, '1#q10', '1yes#0']",
        "run: [q₀10, 1q₁0, '1#q₁₀_', '1 yes #0']",
        "run:\n  - q_0 10\n  - 1 q_1 0\n  - 1 # q_{10} _\n  - 1 yes # 0",
    ],
)
def test_state_names_that_run_into_the_tape(course, text):
    keys = ADDING | {"given": NUMBERED, "word": "10"}
    assert course.one(text, "run", **keys).status == "correct"


def test_spaces_settle_which_state_is_meant(course):
    keys = ADDING | {"given": NUMBERED, "word": "10"}
    result = course.one("run: [q0 10, 1 q10 _, '1# q10', '1 yes #0']", "run", **keys)
    assert result.heading == "The entry after step 1 is the first that is wrong"


def test_several_tapes(course):
    keys = {"reference": None, "given": as_language(TWO_BLOCKS_ON_TWO_TAPES), "word": ""}
    assert course.one("run: [s _; s _, yes _ ‖ yes _]", "run", **keys).status == "correct"
    assert "each of the 2 tapes" in said(course.one("run: [s _, yes _]", "run", **keys))


@pytest.mark.parametrize(
    ("run", "score"),
    [
        ("1 s _, c 1, c _ 0, yes 1 0", 7),  # no start
        ("s 1, 1 s _, c 1, c 0, yes 1", 7),  # one wrong step, and the rest follows
        ("s 1, 1 s _, c 1, c _ 1, yes 1 0", 7.5),
        ("s 1, 1 s _", 2.5),
        ("s 1, s 1, s 1, s 1, s 1", 0),
        ("s 1", 0),
        ("s 1, yes 1", 0),
    ],
)
def test_credit(course, run, score):
    assert course.one(f"run: [{run}]", "run", **ADDING).score == score


def test_a_wrong_entry_is_pointed_at_with_the_move_that_was_due(course):
    result = course.one("run:\n  - s 1\n  - 1 s _\n  - 1 c _", "run", **ADDING)
    assert result.messages[0].place.line == 4
    assert 'From "1 s _" it takes the transition "s, _ -> c, _, L".' in said(result)


def test_what_is_no_configuration_is_a_located_error(course):
    result = course.one("run:\n  - s 1\n  - 1 x _", "run", **ADDING)
    assert (result.status, result.messages[0].place.line) == ("invalid", 3)
    assert '"2" is not on this machine' in said(course.one("run: [s 1, 2 s _]", "run", **ADDING))


def test_the_model_answer_is_right(course):
    keys = {"reference": None, "given": as_language(PALINDROMES), "word": "abba"}
    solution = course.assignment(problem("p", "run", **keys)).problems[0].solve()
    assert course.one(solution.text, "run", **keys).status == "correct"


@pytest.mark.parametrize(
    ("moves", "cause"),
    [("s 1 s 1 S", "does not halt"), ("s 1 t 1 R, s 1 yes 1 R", "more than one run")],
)
def test_the_run_must_be_one_and_end(course, moves, cause):
    with pytest.raises(grader.GraderError, match=cause):
        course.assignment(problem("p", "run", **ADDING | {"given": as_language(moves)}))


def test_any_text_is_read_or_refused(course):
    asked = course.assignment(problem("p", "run", **ADDING | {"given": NUMBERED, "word": "10"}))
    draw, pieces = random.Random(1), [*"01#_ ,;⊢()[]{}\\₁\n", "q0", "q1", "yes", "\\sqcup", "->"]
    seen = set()
    for _ in range(400):
        text = "".join(draw.choice(pieces) for _ in range(draw.randrange(1, 9)))
        seen.add(assess(asked, f"run: {json.dumps(text)}").status)
    assert seen == {"invalid", "incorrect"}
