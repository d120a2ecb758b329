import itertools

import pytest

import grader
from tests.support import codes, command, problem, said

OPTIONS = {"a": "Union", "b": "Subset", "c": "Reversal", "d": "Infinite union"}


def answer(course, text, right, options=OPTIONS, **more):
    more |= {"options": options} if options else {}
    return course.one(text, "choice", None, right=right, **more)


@pytest.mark.parametrize(
    "text",
    [
        "choice: [a, c]", "choice: [C, a]", "choice: a, c", "choice: a c", "choice: a and c", "choice: ac",
        "choice: {a, c}", "choice: (a), (c)", "choice:\n  - a\n  - c", "Choices: [a, c, a]", "[a, c]", "a, c",
        "choice: [union, c) Reversal]", "answer: a;c", "choice: a) Union, c) Reversal", "choice: Union and reversal", "choice: [a, c]\nexplanation: closure",
    ],
)  # fmt: skip
def test_a_selection_is_read_however_it_is_typed(course, text):
    assert answer(course, text, ["a", "c"]).status == "correct"


@pytest.mark.parametrize(
    "text",
    [
        "false",
        "choice: False",
        "choice: F",
        "choice: no",
        "choice: ✗",
        "choice: false, because a is no subset",
        "choice: 'FALSE.'",
    ],
)
def test_false_is_read_however_it_is_typed(course, text):
    assert answer(course, text, False, None).status == "correct"
    assert answer(course, text, True, None).score == 0


@pytest.mark.parametrize(
    "text",
    [
        "choice: e",
        "choice: a or b",
        "choice: not a",
        "choice: a) Subset",
        "choice: a-c",
        "choice: [[a]]",
        "regex: a",
    ],
)
def test_what_is_no_option_is_never_guessed(course, text):
    result = answer(course, text, "a")
    assert (result.status, result.messages[0].place.line) == ("invalid", 1)


def test_hedging_earns_nothing_where_one_is_asked_for(course):
    result = answer(course, "choice: [a, b]", "a")
    assert (result.score, codes(result)[0]) == (0, "one-option")


def test_credit_is_the_right_share_ticked_less_the_wrong(course):
    assignment = course.assignment(problem("p", "choice", None, options=OPTIONS, right=["a"]))
    for count in range(5):
        for ticked in itertools.combinations("abcd", count):
            files = course.submission({"p.yaml": f"choice: [{', '.join(ticked)}]"})
            share = max(("a" in ticked) - len(set(ticked) - {"a"}) / 3, 0)
            assert grader.grade(assignment, files).score == pytest.approx(int(100 * share) / 10)


def test_only_feedback_past_the_verdict_names_an_option(course):
    assert "Option c is missing" in said(answer(course, "choice: a", ["a", "c"]))
    assert "Option" not in said(answer(course, "choice: a", ["a", "c"], feedback="verdict"))


def test_students_are_told_how_many_to_choose(course):
    def told(right):
        asked = problem("p", "choice", None, options=["Union", "Subset"], right=right)
        return course.assignment(asked).problems[0].instructions()[0]

    assert told("a") == "Choose one: a or b."
    assert told(["a"]).startswith("Choose any number of a and b.")


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("options: {a: X, b: Y}", 'needs "right"'),
        ("options: {a: X, b: Y}, right: c", "is not an option; choose a or b"),
        ("options: {a: X, b: Y}, right: []", "None of these"),
        ("options: {a: X, or so, b: Y}, right: a", "put it in quotes"),
        ("options: {a: X, A: Y}, right: a", "two options"),
        ("options: [$aa$, $bb$, $ab$], right: [ab]", '"ab" is not an option'),
        ("options: [b, a, ab], right: a", "give them keys"),
        ("options: {a: X}, right: a", "at least two"),
        ("right: maybe", "choose true or false"),
        ("right: [true, false]", "either true or false"),
        ("right: true, reference: a*", "not choice"),
    ],
)
def test_a_faulty_choice_is_refused_with_its_line(tmp_path, keys, cause):
    (tmp_path / "a.yaml").write_text(f"problems:\n  - {{id: p, type: choice, {keys}}}\n")
    run = command("check", tmp_path / "a.yaml")
    assert (run.exit_code, "a.yaml:2:" in run.stderr, cause in run.stderr) == (2, True, True)


@pytest.mark.parametrize(
    "line", ["a, c", r"\textbf{a} and \textbf{c}", "$a, c$", r"\item (a), (c) % sure"]
)
def test_in_latex_a_choice_is_the_line_after_its_mark(course, line):
    asked = [
        problem("p", "choice", None, options=OPTIONS, right=["a", "c"]),
        problem("q", "regex", "a*"),
    ]
    text = f"\\begin{{document}}\n% answer: p\n{line}\n\nSince $L^R$ is regular.\n% answer: q\n$a^*$\n\\end{{document}}"
    assert course.grade(asked, {"hw.tex": text}).score == 20


def test_an_options_words_that_are_also_keys_are_refused_with_both_readings(course):
    result = answer(course, "choice: ab", ["a", "b"], {"a": "$aa$", "b": "$bb$", "c": "$ab$"})
    assert (result.status, "write [c] or [a, b]" in said(result)) == ("invalid", True)


def test_check_warns_of_an_option_that_reads_like_a_key(course):
    asked = problem(
        "p", "choice", None, prompt="Which?", options={"a": "$b$", "b": "ab"}, right="a"
    )
    assert 'option a of "p" reads like another' in command("check", course.path(asked)).stdout


def test_a_scan_of_the_working_does_not_displace_the_choice(course):
    asked = [problem("p", "choice", None, right=True)]
    assert course.grade(asked, {"z.yaml": "answers:\n  p: T\n", "p.pdf": b"%PDF-1.4"}).score == 10
