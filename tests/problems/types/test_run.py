import random

import pytest
import yaml

import grader
from tests.support import (
    EVEN_A,
    as_yaml,
    assess,
    brute_accepts,
    command,
    problem,
    random_nfa,
    said,
    write_files,
)

NFA = yaml.safe_load(
    "{start: p, accept: [r], transitions: {p: {a: [p, q], b: p}, q: {b: r, ε: r}}}"
)
CYCLE = yaml.safe_load(
    "{start: x, accept: [x], transitions: {x: {a: y, b: x}, y: {a: z, b: y}, z: {a: x}}}"
)


def run(course, text, given=CYCLE, word="abaaba", **more):
    return course.one(text, "run", None, given=given, word=word, **more)


@pytest.mark.parametrize(
    "text",
    [
        "run: [x, y, y, z, x, x, y]",
        "run: x, y, y, z, x, x, y",
        "run: x y y z x x y",
        "run: x -> y -> y → z --> x => x ⊢ y",
        "run: x -a-> y -b-> y ─a→ z -a-> x -b-> x -a-> y",
        "run: [{x}, {y}, Y, z, x, x, y.]",
        "[x, y, y, z, x, x, y]",
        "run:\n- x\n- y\n- y\n- z\n- x\n- x\n- y",
    ],
)
def test_ways_to_write_a_run(course, text):
    assert (
        run(
            course, "answers:\n  p:\n    " + text.replace("\n", "\n    "), file="answers.yaml"
        ).score
        == 10
    )


@pytest.mark.parametrize(
    "text",
    [
        "[{p}, {r, q, p}, {p, r}]",
        "[[p], [p, q, r], [p, r]]",
        "[p, pqr, pr]",
        "{p} {p,q,r} {p,r}",
        "{p}, {p,q,r}, {p,r}",
    ],
)
def test_ways_to_write_sets(course, text):
    assert run(course, f"run: {text}", NFA, "ab").score == 10


@pytest.mark.parametrize("ending", ["", ", {}", ", ∅, ∅"])
def test_a_run_may_stop_where_no_state_is_left(course, ending):
    assert run(course, f"run: [x, y, z{ending}]", word="aaba").score == 10


@pytest.mark.parametrize(
    ("text", "score", "says"),
    [
        ("[x, y, z, x, y, y, z]", 7, 'Follow "b" from y.'),
        ("[x, y, y, z, x, z, y]", 7, 'after "abaab" is the first'),
        ("[y, y, z, x, x, y]", 7, "before any symbol"),
        ("[x, y, y, y, y, y, y]", 0, "follows no transitions"),
        ("[x, y, y]", 0, "has 3 entries, and needs 7"),
    ],
)
def test_credit_and_feedback(course, text, score, says):
    result = run(course, f"run: {text}")
    assert (result.score, says in said(result)) == (score, True)


@pytest.mark.parametrize(
    ("text", "given", "word", "score"),
    [
        ("[y, z]", CYCLE, "aa", 7),
        ("[y]", CYCLE, "a", 7),
        ("[y, z]", CYCLE, "aaba", 7),  # and it stops where no state is left
        ("[{p, q, r}, {p, r}]", NFA, "ab", 7),
        ("[y, y, z, x, x, z]", CYCLE, "abaabb", 4.9),
    ],
)
def test_leaving_out_the_start_is_one_slip(course, text, given, word, score):
    result = run(course, f"run: {text}", given, word)
    assert (result.score, result.messages[0].code) == (score, "no-start")


def test_forgotten_empty_moves_and_unknown_states(course):
    assert "ε-transitions too" in said(run(course, "run: [{p}, {p, q}, {p, r}]", NFA, "ab"))
    assert run(course, "run: [x, elsewhere]").status == "invalid"
    assert "That entry" not in said(run(course, "run: [x, z]", word="a"))


@pytest.mark.parametrize("seed", range(10))
def test_the_model_run_is_right_and_ends_as_the_word_does(course, seed):
    rng = random.Random(seed)
    nfa, word = random_nfa(rng, 4), "".join(rng.choices("ab", k=4))
    assignment = course.assignment(
        problem("p", "run", None, given=yaml.safe_load(as_yaml(nfa)), word=word)
    )
    (each,) = assignment.problems
    assert assess(assignment, each.solve().text).score == 10
    assert bool(each.stages[-1] & nfa.accepting) == brute_accepts(nfa, word)


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ({"given": CYCLE}, 'needs a "word"'),
        ({"given": "ab", "word": "a"}, "an automaton"),
        ({"given": CYCLE, "word": "c"}, "not in the alphabet"),
    ],
)
def test_faults_in_the_problem(course, more, cause):
    with pytest.raises(grader.GraderError, match=cause):
        course.assignment(problem("p", "run", None, **more))


def test_lint_knows_a_run(tmp_path):
    write_files(tmp_path, {"a.yaml": "answers:\n  p:\n    run: [{p}, {p, q}]"})
    assert "a run of 2 entries" in command("lint", tmp_path / "a.yaml").stdout


@pytest.mark.parametrize(
    ("text", "score"),
    [
        ('accepts: ["", ab, abab]\nrejects: [a, aba, ba]', 10),
        ("accepts: [ε, ab, abab]", 10),
        ("accepts: [ε, ab, abab, ababab]\nrejects: [a, aba, ba]", 10),
        ("accepts: [ab, abab]\nrejects: [ε, a, aba, ba]", 6.6),
        ("accepts: [ab, abab]\nrejects: [a, aba, ba]", 6.6),
        ("accepts: [ε, ab, abab, a, aba, ba]", 0),
        ("accepts: []", 0),
        ("accepts: [ε, ab, abab, a, aba, ba]\nrejects: [ε, ab, abab, a, aba, ba]", 0),
        ("accepts: [ababab]\nrejects: [b]", 0),
    ],
)
def test_sorting_the_words_that_are_listed(course, text, score):
    among = ["", "a", "ab", "aba", "ba", "abab"]
    assert course.one(text, "words", "(ab)*", among=among).score == score


def test_a_model_answer_is_graded_and_shown(course):
    good, bad = (
        yaml.safe_load(EVEN_A.replace("even", "mine").replace("b: odd", new))
        for new in ("b: odd", "b: mine")
    )
    assert (
        command(
            "handout",
            course.path(problem(solution={"answer": good})),
            "-o",
            course.folder,
            "--solutions",
        ).exit_code
        == 0
    )
    assert "start: mine" in (course.folder / "solutions.yaml").read_text("utf-8")
    assert "mine" not in (course.folder / "handout.html").read_text("utf-8")
    refusal = command("check", course.path(problem(solution={"answer": bad})))
    assert (refusal.exit_code, "does not earn full marks" in refusal.stdout) == (1, True)
