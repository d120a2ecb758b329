import json
import os
import textwrap

import pytest
import yaml

import grader
from grader.grading.submission import archive, search
from tests.support import EVEN_A, EVEN_A_JFF, codes, jff, problem, said, sheet, zipped

TWO = [problem("q1"), problem("ends-ab", "regex", "(a|b)*ab")]
REGEX = "regex: (a|b)*ab\n"
BOTH = sheet(q1=EVEN_A, **{"ends-ab": REGEX})
ODD_A_JFF = jff(["0 initial", "1 final"], [(0, "a", 1), (0, "b", 0), (1, "a", 0), (1, "b", 1)])


def statuses(result):
    return [each.status for each in result.problems]


@pytest.mark.parametrize(
    "files",
    [
        {"anything.yml": BOTH},
        {"hw.yaml": BOTH.replace("answers", "anwsers")},
        {"hw.yaml": textwrap.dedent(BOTH.removeprefix("answers:\n"))},
        {
            "hw.yaml": "format: 1\nname: A Student\n"
            + BOTH.replace("q1", "Q1").replace("ends-ab", "Ends_AB")
        },
        {"hw.json": json.dumps(yaml.safe_load(BOTH))},
        {
            "hw.yaml": yaml.safe_dump(
                {"answers": [{"id": "q1", **yaml.safe_load(EVEN_A)}, {"ends-ab": "(a|b)*ab"}]}
            )
        },
        {"Q1.YAML.txt": EVEN_A, "ends-ab (2).txt": "(a|b)*ab"},
        {
            "hw/deep/q1 - Copy.jff": EVEN_A_JFF,
            "hw/ends_ab-1.yaml": REGEX,
            "__MACOSX/hw/._q1.jff": b"\0\5",
        },
        {
            "hw.zip": zipped(
                {"hw\\q1.jff": EVEN_A_JFF, "../../ends-ab.yaml": REGEX, ".DS_Store": "x"}
            )
        },
        {"q1.jff": EVEN_A_JFF, "answers.yaml": "answers:\n  q1:\n    start:\n  ends-ab: (a|b)*ab"},
        {
            "q1.jff": EVEN_A_JFF,
            "q1 (1).jff": EVEN_A_JFF,
            "q1.png": b"\x89PNG",
            "ends-ab/mine.yaml": REGEX,
        },
        {"hw3_q1.jff": EVEN_A_JFF, "my-ends-ab.yaml": REGEX},
    ],
    ids=range(12),
)
def test_answers_are_found(course, files):
    result = course.grade(TWO, files)
    assert statuses(result) == ["correct", "correct"]
    assert not result.messages


@pytest.mark.parametrize(
    "name", ["regex", "pattern", "start", "answer", "rules", "name", "t", "1.5"]
)
def test_a_problem_or_state_may_be_named_like_a_key(course, name):
    problems = [problem(name, "language"), problem("other")]
    machine = EVEN_A.replace("odd", name)
    for text in ("regex: (b|ab*a)*", machine):
        assert (
            course.grade(problems, {"hw.yaml": sheet(**{name: text, "other": machine})}).score == 20
        )
        assert course.grade(problems, {f"{name}.yaml": text, "other.yaml": machine}).score == 20


def test_a_zip_or_a_lone_file_can_be_the_submission(course):
    folder = course.submission({"upload": zipped({"a/answers.yaml": BOTH}), "mine.txt": EVEN_A})
    assert grader.grade(course.assignment(*TWO), folder / "upload").score == 20
    assert grader.grade(course.assignment(problem("q1")), folder / "mine.txt").score == 10


def test_a_second_copy_of_q1_is_not_q11(course):
    assert statuses(course.grade([problem("q1"), problem("q11")], {"q1-1.jff": EVEN_A_JFF})) == [
        "correct",
        "missing",
    ]


def test_a_lone_answer_is_told_from_a_readme(course):
    result = course.grade(
        [problem()], {"dfa.jff": EVEN_A_JFF, "README.txt": "Enjoy", "scan.pdf": b"%PDF-"}
    )
    assert statuses(result) == ["correct"]
    assert [message.place.file for message in result.messages] == ["README.txt", "scan.pdf"]


@pytest.mark.parametrize(
    "files",
    [{"a.yaml": BOTH.replace("ends-ab", "end-ab")}, {"q1.yaml": EVEN_A, "end-ab.yaml": REGEX}],
)
def test_what_matches_no_problem_is_reported(course, files):
    result = course.grade(TWO, files)
    assert statuses(result) == ["correct", "missing"]
    assert 'did you mean "ends-ab"' in said(result)


@pytest.mark.parametrize(
    ("files", "places"),
    [
        ({"a.yaml": BOTH + "  q1: a*\n"}, "a.yaml line 2 and a.yaml line 10"),
        ({"a.yaml": BOTH, "q1.jff": ODD_A_JFF}, "a.yaml line 2 and q1.jff"),
        (
            {"q1.yaml": EVEN_A, "q1 (2).jff": ODD_A_JFF, "ends-ab.yaml": REGEX},
            "q1 (2).jff and q1.yaml",
        ),
    ],
)
def test_two_candidates_are_never_resolved_silently(course, files, places):
    result = course.grade(TWO, files)
    assert statuses(result) == ["invalid", "correct"]
    assert places in said(result.problems[0])


@pytest.mark.parametrize(
    "copies",
    [
        {f"answers ({number}).yaml": BOTH for number in range(1, 6)},
        {"answers (1).yaml": f"# once more\n{BOTH}"},
        {"answers.json": json.dumps(yaml.safe_load(BOTH)), "old.yaml": BOTH.replace("odd", "o")},
        {"q1.jff": EVEN_A_JFF},
        {"hw.tex": "% answer: ends-ab\n$(a \\cup b)^* ab$"},
    ],
    ids=range(5),
)
def test_the_same_answer_twice_is_graded(course, copies):
    assert course.grade(TWO, {"answers.yaml": BOTH, **copies}).score == 20


def test_the_same_mistake_twice_earns_what_it_earns_once(course):
    wrong = BOTH.replace("(a|b)*ab", "(a|b)ab").replace("[even]", "[even")
    once = course.grade(TWO, {"a.yaml": wrong})
    twice = course.grade(TWO, {"a.yaml": wrong, "b.yaml": f"# again\n{wrong}"})
    assert (statuses(twice), twice.score) == (["invalid", "incorrect"], 7)
    assert codes(twice.problems[0]) == [*codes(once.problems[0]), "same-answer"]


@pytest.mark.parametrize(("versions", "score"), [(3, 10), (4, 0)])
def test_only_a_few_versions_are_compared(course, versions, score):
    files = {f"{n}.yaml": sheet(p="regex: " + "|".join("a" * (n + 1))) for n in range(versions)}
    assert course.grade([problem("p", "regex", "a")], files).score == score


@pytest.mark.parametrize("other", ["README", "scan.pdf", "log.txt"])
def test_a_lone_regex_in_plain_text_is_preferred_to_paperwork(course, other):
    content = {"README": "ab", "scan.pdf": b"%PDF-"}.get(other, "hours: 3")
    assert (
        course.grade([problem("p", "regex", "a*")], {"mine.txt": "a*", other: content}).score == 10
    )


@pytest.mark.parametrize(("other", "score"), [("{word: 'ab'}", 10), ("word: aab", 0)])
def test_two_right_words_are_two_answers(course, other, score):
    problems = [problem("p", "counterexample", "a*b", given={"regex": "b"})]
    files = {"a.yaml": sheet(p="word: ab"), "b.yaml": sheet(p=other)}
    assert course.grade(problems, files).score == score


def test_copies_that_differ_after_a_hash_symbol_are_two_answers(course):
    files = {"a.yaml": "answers:\n  p: a #a", "b.yaml": "answers:\n  p: a #b"}
    result = course.grade([problem("p", "regex", "a#a")], files, alphabet="ab#")
    assert codes(result.problems[0]) == ["several-answers"]


@pytest.mark.parametrize("other", ["(a|b)*ab", "(a|b)*aa", "(a|b"])
def test_a_second_version_costs_only_the_answer_that_it_changes(course, other):
    first, second = (BOTH.replace("(a|b)*ab", each) for each in ("(a|b)ab", other))
    result = course.grade(TWO, {"answers.yaml": first, "answers (1).yaml": second})
    assert statuses(result) == ["correct", "invalid"]
    assert codes(result.problems[1]) == ["several-answers"]


@pytest.mark.parametrize("first", [True, False])
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[even]", "[even"),
        ("b: even}", "b: even"),
        ("b: odd}", 'b: "odd" "even"}'),
        ("    accept", "     accept"),
        ("    accept", "   accept"),
        ("    accept", "  accept"),
        ("    accept", "accept"),
        ("      odd:", "  odd:"),
        ("      odd:", "odd:"),
        ("transitions:", "transitions"),
        ("start: even", "start: \x01"),
        ("[even]", "[" * 5000),
    ],
    ids=lambda text: text[:15],
)
def test_a_syntax_error_costs_only_its_own_answer(course, old, new, first):
    answers = {"q1": EVEN_A, "ends-ab": REGEX}
    text = sheet(**(answers if first else dict(reversed(answers.items())))).replace(old, new)
    result = course.grade(TWO, {"answers.yaml": text})
    assert statuses(result) == ["invalid", "correct"]
    assert result.problems[0].messages[0].place.line


def test_a_syntax_error_in_json_costs_only_its_own_answer(course):
    text = json.dumps(yaml.safe_load(BOTH), indent=2).replace('"even",', '"even"', 1)
    assert statuses(course.grade(TWO, {"answers.json": text})) == ["invalid", "correct"]


def test_states_named_like_problems_do_not_confuse_recovery(course):
    machine = EVEN_A.replace("odd", "q2").replace("even", "q1")
    text = sheet(q1=machine, q2=machine.replace("[q1]", "[q1"), q3=machine)
    result = course.grade([problem(name) for name in ("q1", "q2", "q3")], {"a.yaml": text})
    assert statuses(result) == ["correct", "invalid", "correct"]


def test_an_unreadable_submission_is_not_called_missing(course):
    assert statuses(course.grade(TWO, {"homework.pdf": b"%PDF-1.4"})) == ["invalid", "invalid"]
    assert statuses(course.grade(TWO, {})) == ["missing", "missing"]
    assert (
        statuses(grader.grade(course.assignment(*TWO), course.folder / "nowhere"))
        == ["invalid"] * 2
    )


def test_a_newer_submission_format_is_refused(course):
    result = course.grade(TWO, {"answers.yaml": "format: 3\n" + BOTH})
    assert result.score == 0
    assert "upgrade" in said(result)


def test_links_to_the_answer_key_are_not_followed(course):
    key = course.submission({"q1.yaml": EVEN_A})
    folder = course.submission({"ends-ab.yaml": REGEX})
    (folder / "q1.yaml").symlink_to(key / "q1.yaml")
    (folder / "more").symlink_to(key)
    result = grader.grade(course.assignment(*TWO), folder)
    assert statuses(result) == ["invalid", "correct"]
    assert codes(result.problems[0]) == ["link"]
    assert grader.grade(course.assignment(*TWO), folder / "q1.yaml").score == 0


def test_an_answer_cannot_name_a_file(course):
    key = course.submission({"key.yaml": EVEN_A}) / "key.yaml"
    assert course.one(f"file: {key}").status == "invalid"


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_named_pipe_is_not_opened(course):
    folder = course.submission({"ends-ab.yaml": REGEX})
    os.mkfifo(folder / "q1.yaml")
    assert statuses(grader.grade(course.assignment(*TWO), folder)) == ["invalid", "correct"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("answers:\n  q1: a*\n  q2 a*\n  q3: a*", "correct invalid correct"),
        ("answers:\n  q1: a*\n  q2\n    regex: a*\n  q3: a*", "correct invalid correct"),
        ("answers:\n  q1: a*\n      q2: a*\n  q3: a*", "correct correct correct"),
        ("answers:\nq1:\n    regex: a*\n  q2: a*\n  q3: a*", "correct correct correct"),
        ("```\nanswers:\n  q1: a*\n  q2: a*\n  q3: a*\n```\nThanks", "correct correct correct"),
        ('{"answers":{\n"q1":"a*\n"q2":"a*",\n"q3":"a*"\n}}', "invalid correct correct"),
        (
            '{"answers":{\n"q1":["a",\n"q2":{"regex":"a*"},\n"q3":{"regex":"a*"}}}',
            "invalid correct correct",
        ),
        ("q1: [a\nq2: a*\nq3:\n  regex: a*", "invalid correct correct"),
    ],
)
def test_slips_between_answers_cost_no_neighbour(course, text, expected):
    problems = [problem(name, "regex", "a*") for name in ("q1", "q2", "q3")]
    assert statuses(course.grade(problems, {"a.yaml": text})) == expected.split()


def test_a_stray_row_is_noticed_beside_a_syntax_error_too(course):
    text = BOTH.replace("      odd:", "  odd:").replace("regex: (", "regex: a\n     b: (")
    assert statuses(course.grade(TWO, {"a.yaml": text})) == ["invalid", "invalid"]


@pytest.mark.parametrize(
    "other",
    [
        {"q1.md": "I used two states."},
        {"q1.txt": "Idea: two states"},
        {"answers.yaml": "answers:\n  q1: see q1.jff"},
        {"answers.yaml": "answers:\n  q1:\n    start:\n    accept: []\n    transitions:"},
        {"q1 (1).jff": EVEN_A_JFF + "\n"},
    ],
)
def test_what_is_no_answer_does_not_compete(course, other):
    assert statuses(course.grade(TWO, {"q1.jff": EVEN_A_JFF, **other}))[0] == "correct"


@pytest.mark.parametrize(
    ("text", "alphabet", "reference", "note"),
    [
        ("p: (a|b)* # (a|b)*  # two halves", "ab#", "[ab]*#[ab]*", "is a symbol here"),
        ("p: #a*", "ab#", "#a*", "is a symbol here"),
        ("p:\n  regex: #a*", "ab#", "#a*", "is a symbol here"),
        ("p: [a-z]+ #[0-9]  # a tag", "ascii", "[a-z]+ #[0-9]", "is a symbol here"),
        ("p: [a-z]+  # letters", "ascii", "[a-z]+", ""),
        ("p: a # b", "ascii", "a # b", "was taken as a comment"),
        ('p: "a*"', "ascii", '"a*"', "outer quotes"),
    ],
)
def test_a_hash_or_quote_in_the_alphabet_is_never_dropped_silently(
    course, text, alphabet, reference, note
):
    result = course.one(text, "regex", reference, file="answers.yaml", alphabet=alphabet)
    assert (result.status == "correct") == (note in ("", "is a symbol here"))
    assert note in said(result)


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"q1.jff": EVEN_A_JFF, "ends-ab.tex": "boom"}, "correct error"),
        ({"q1.jff": EVEN_A_JFF, "hw.tex": "boom"}, "correct error"),
        ({"q1.jff": EVEN_A_JFF, "rest.zip": zipped({"a": "b"})}, "correct error"),
        ({"a.yaml": BOTH, "notes.txt": "boom"}, "correct correct"),
        ({"a.yaml": BOTH, "q1.tex": "boom"}, "error correct"),
    ],
)
def test_a_crash_on_one_file_costs_no_answer_in_another(course, monkeypatch, files, expected):
    real = search.answers_in

    def answers_in(source, *rest, **more):
        return 1 / 0 if source.text == "boom" else real(source, *rest, **more)

    monkeypatch.setattr(search, "answers_in", answers_in)
    monkeypatch.setattr(archive, "unzip", lambda *_: 1 / 0)
    result = course.grade(TWO, files)
    assert statuses(result) == expected.split()
    for each in result.problems:
        assert ("ZeroDivisionError" in each.staff_note) == (each.status == "error")
    assert "ZeroDivisionError" not in json.dumps(result.to_dict())
    if "error" not in expected:
        assert [message.place.file for message in result.messages] == ["notes.txt"]


def test_a_file_from_another_homework_is_called_so(course):
    def heard(title, name):
        text = f"# Saved.\n# These answers are for: {title}\nanswers:\n  {name}: a\n"
        return said(course.grade([problem("p", "regex", "a")], {"answers.yaml": text}))

    assert 'saved from "Week 3", and this is "Test"' in heard("Week 3", "subsets")
    assert "saved from" not in heard("Test", "subsets") + heard("An older title", "p")
