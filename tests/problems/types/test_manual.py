import itertools
import textwrap
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.course.worker import Job, Worker
from grader.grading.grade import grade_files
from grader.grading.submission.archive import held
from tests.support import Course, codes, command, problem, said

PROBLEMS = [
    problem("q", "regex", "a*"),
    problem("why", "manual", None, prompt="Why?"),
    problem("r", "regex", "b*"),
]
PDF, PNG = b"%PDF-1.4\n", b"\x89PNG\r\n\x1a\n"
OTHERS = "answers:\n  q: a*\n  r: b*\n"
PROOFS = [
    "Base case: $|w| = 0$.\nStep: let w = xa, so #a(w) # of a's grows.",
    "| | a | b |\n|---|---|---|\n| ->p | q | p |\n| *q | q | p |",
    "\\begin{tikzpicture}\n\\node[state] (p) {p};\n\\end{tikzpicture}\n% answer: r",
    "```mermaid\nstateDiagram\n```\ndigraph { p -> q }",
    "start: p\ntransitions:\n  - [p, a\nr: 'unclosed",
    'S -> aSb | ε\n\n\t<script>alert(1)</script> &amp; *x* "quoted" {a, b',
]


def between(text):
    return f"answers:\n  q: a*\n  why:{text}\n  # The next problem.\n  r: b*\n"


@pytest.mark.parametrize("proof", PROOFS)
def test_a_block_of_text_arrives_whole_and_costs_the_others_nothing(course, proof):
    text = between(f"\n    text: |\n{textwrap.indent(proof, ' ' * 6)}")
    result = course.grade(PROBLEMS, {"answers.yaml": text})
    assert [each.status for each in result.problems] == ["correct", "unmarked", "correct"]
    assert (result.problems[1].written, result.score, result.max_score) == (proof, 20, 30)


@pytest.mark.parametrize(
    ("typed", "written"),
    [
        (" It is finite.", "It is finite."),
        ("\n    text: Claim: the count #a is even", "Claim: the count #a is even"),
        (
            "\n    text: [a, b is no list\n      and goes on: here",
            "[a, b is no list\nand goes on: here",
        ),
        ("\n    text: |\n    not indented: at all\n    or this", "not indented: at all\nor this"),
        ("\n    text: 'it''s so'", "it's so"),
        ('\n    text: "x \\neq y"', '"x \\neq y"'),
        ('\n    text: "aa" is in it, "b" is not', '"aa" is in it, "b" is not'),
        ("\n    text: |\n    # of a's is even", "# of a's is even"),
        (" # of a's is even", "# of a's is even"),
        (
            "\n    text: |\n      Steps:\n  q: take w\n  r: pump it",
            "    Steps:\nq: take w\nr: pump it",
        ),
        ("\n    proof: by induction", "proof: by induction"),
        ("\n  text: too far left", "too far left"),
    ],
)
def test_a_slip_in_the_yaml_loses_none_of_the_text(course, typed, written):
    result = course.grade(PROBLEMS, {"answers.yaml": between(typed)})
    assert (result.problems[1].status, result.problems[1].written, result.score) == (
        "unmarked",
        written,
        20,
    )


def test_text_in_json_is_unescaped(course):
    text = '{"answers": {"q": "a*", "why": {"text": "One.\\nThen two."}, "r": "b*"}}'
    assert course.grade(PROBLEMS, {"answers.json": text}).problems[1].written == "One.\nThen two."


@pytest.mark.parametrize(
    "files",
    [
        {"why.pdf": PDF}, {"why-1.png": PNG, "why-2.png": PNG + b"2"}, {"hw_why_page.pdf": PDF},
        {"why.txt": "q: is no answer here"}, {"why.tex": "\\documentclass{article}", "why.pdf": PDF},
        {"why.pdf": PDF + bytes(9_000_000)}, {"scan.pdf": PDF}, {"notes.txt": "It is so by induction."},
    ],
)  # fmt: skip
def test_a_file_waits_for_staff(course, files):
    result = course.grade(PROBLEMS, {"answers.yaml": OTHERS, **files})
    assert (result.problems[1].status, result.score) == ("unmarked", 20)
    assert all(name in said(result.problems[1]) for name in files)
    assert "cannot be graded" not in said(result)


@pytest.mark.parametrize(
    "files",
    [
        {"answers.yaml": OTHERS + "  wy: By induction.\n"},
        {"answers.yaml": "answers:\n  r: b*\n", "q.pdf": PDF},
        {"answers.yaml": "answers:\n  q:\n    regex: a*\n    reason: It is so by induction.\n"},
        {"answers.yaml": "q: a*\nwy: It is so by induction.\n"},
        {"answers.yaml": OTHERS + "  why:\ntext: |\n  By induction.\n"},
        {"answers.yaml": OTHERS + '  "  why:\n    text: By induction.\n'},
        {"hw.tex": "\\begin{document}\n% answer: q\n$a^*$\nBy induction.\n\\end{document}"},
    ],
)
def test_staff_look_wherever_the_answer_could_be(course, files):
    assert course.grade(PROBLEMS, files).problems[1].status == "unmarked"


@pytest.mark.parametrize(
    "rest", ["", "  why:\n    text: |\n\n  # The next problem.\n", "  why: ''\n"]
)
def test_nothing_written_is_missing(course, rest):
    result = course.grade(PROBLEMS, {"answers.yaml": OTHERS + rest}).problems[1]
    assert (result.status, codes(result)) == ("missing", ["missing"])


def test_unmarked_points_are_named_and_fail_no_pipeline(course):
    files = course.submission({"answers.yaml": between(" By induction.")})
    run = command("grade", course.path(*PROBLEMS), files, "--fail-under", 100)
    assert run.exit_code == 0
    assert "… why  ?/10  not marked yet" in run.stdout
    assert run.stdout.endswith("Total  20/30, with 10 points still to be marked\n")


def test_check_warns_of_a_rubric_that_does_not_add_up(course):
    rubric = [
        {"for": "Base", "points": 4},
        {"for": "Step", "points": 4},
        {"for": "Gap", "points": -1},
    ]
    run = command("check", course.path(problem("p", "manual", None, prompt="Why?", rubric=rubric)))
    assert (run.exit_code, "adds up to 8, but the problem is worth 10" in run.stdout) == (0, True)


def test_a_fault_in_another_file_is_still_told(course):
    pictures = "\\begin{tikzpicture}\\end{tikzpicture}\n" * 2
    assert "none is marked" in said(course.grade(PROBLEMS, {"hw.tex": pictures}))


def test_two_files_of_one_name_in_a_zip_both_reach_staff(course):
    files = [held("why.png", PNG), held("why.png", PNG + b"2")]
    assert "again/why.png and why.png" in said(
        grade_files(course.assignment(*PROBLEMS), files).problems[1]
    )


@given(
    st.lists(
        st.sampled_from(
            [
                *"\n\n\n :#|'\"{}[],-\\%",
                "\n  ",
                "\n    ",
                "why",
                "text: ",
                "r: ",
                "2:",
                "x",
                "answer:",
            ]
        ),
        max_size=25,
    )
)
@settings(max_examples=300)
def test_any_text_can_be_shown_to_staff(tmp_path_factory, pieces):
    worker = any_worker(tmp_path_factory.getbasetemp())
    graded = worker.grade(Job("s", [held("answers.yaml", between("".join(pieces)).encode())]))
    assert "error" not in [mark.status for mark in graded.marks]


@cache
def any_worker(folder):
    group = {
        "id": "2",
        "parts": [{"id": "2x", "type": "manual"}, {"id": "2r", "type": "choice", "right": True}],
    }
    return Worker(Course(folder, itertools.count()).assignment(*PROBLEMS, group), with_pages=False)


def test_one_written_answer_may_hold_the_next(course):
    two = [problem(name, "manual", None) for name in ("one", "two")]
    assert course.grade(two, {"one.txt": "First. Second."}).problems[1].status == "unmarked"
    text = "answers:\n  one:\n    text: |\n      First.\n      two: Second.\n      q: a*\n"
    _, second, regex = course.grade([*two, PROBLEMS[0]], {"answers.yaml": text}).problems
    assert (second.status, regex.status, regex.messages[1].place.line) == ("unmarked", "missing", 6)
