import html
import itertools
import json

import pytest
import yaml

import grader
from grader.cli.grading import FORMATS
from grader.errors import Level
from grader.grading.grade import grade_files
from grader.grading.submission.archive import files_at
from tests.sheets import COSTLY, NAMES, sheet_param
from tests.support import EVEN_A, command, said

ENDS_AB = "(a|b)*ab"
SLIP = """\
start: q0
accept: [q2]
transitions:
  q0: {a: q1, b: q0}
  q1: {a: q0, b: q2}
  q2: {a: q1, b: q0}
"""


def test_a_wrong_dfa_is_explained_in_its_own_names(course):
    result = course.one(SLIP, "dfa", ENDS_AB, feedback="repair")
    assert result.counterexamples[0] == ("aab", "accept")
    for part in (
        'Your DFA rejects "aab", which is in the language.',
        "q0 ─a→ q1 ─a→ q0 ─b→ q0 (not accepting)",
        'Look at the transitions out of "q1".',
        'send the transition from "q1" on a to "q1" instead of "q0"',
    ):
        assert part in said(result)


def test_counterexamples_go_both_ways_shortest_first(course):
    result = course.one("regex: (a|b)*ba", "regex", ENDS_AB)
    assert [word for word, _ in result.counterexamples] == ["ab", "ba", "aab", "aba", "bab", "bba"]
    assert [expected for _, expected in result.counterexamples[:2]] == ["accept", "reject"]


@pytest.mark.parametrize(
    ("text", "reference", "syntax", "observation"),
    [
        ("regex: (ab)+", "(ab)*", "unix", "wrong only on the empty string"),
        ("regex: (a|b)*b", ENDS_AB, "unix", 'exactly the strings that end in "b"'),
        ("regex: a*ab", ENDS_AB, "unix", 'end in "ab" and have exactly 1 "b"'),
        (EVEN_A, "b*a(b|ab*a)*", "unix", "the complement"),
        ("regex: (a+b)*ab", ENDS_AB, "unix", "right if + meant union"),
        ("regex: a+b", "aa*b", "textbook", "right if + meant one or more"),
        ("regex: (a|b)ab", ENDS_AB, "unix", 'Look at "(a|b)"'),
        ("regex: bbb|(a|b)*aaaba", "(a|b)*aa", "unix", "accepts no string of the language"),
        (EVEN_A.replace("a: odd", "a: Odd"), "(b|ab*a)*", "unix", 'read as "odd"'),
        (EVEN_A + "  spare: {a: even}", "(b|ab*a)*", "unix", 'No string reaches "spare"'),
        (EVEN_A, "(b*ab*ab*a)*b*", "unix", 'both the empty string and "aa" lead there'),
    ],
)
def test_observations(course, text, reference, syntax, observation):
    assert observation in said(course.one(text, "language", reference, regex_syntax=syntax))


def test_missing_moves_are_noted(course):
    assert 'no transition from "odd" on b' in said(course.one(EVEN_A.replace(", b: odd", "")))


def test_a_long_run_is_shortened(course):
    text = "start: s\naccept: s\ntransitions: {s: {a: s}}"
    result = course.one(text, "dfa", "a{0,999}")
    assert len(result.counterexamples[0].word) == 1000
    assert len(said(result)) < 1500


def unescaped(form, output):
    if form in ("json", "gradescope", "prairielearn"):
        output = (
            json.dumps(json.loads(output), ensure_ascii=False)
            .replace('\\"', '"')
            .replace("\\\\", "\\")
        )
    return html.unescape(output)


# The homeworks at every level, and the much larger topics at one.
SETTINGS = [
    sheet_param(name, level, sweep=name in COSTLY)
    for name in (*NAMES, "sampler")
    for level in (Level if name.startswith(("hw", "runs")) else [Level.COUNTEREXAMPLE])
]


@pytest.mark.parametrize(("path", "level"), SETTINGS, indirect=["path"])
def test_no_format_shows_a_higher_level_or_the_reference(path, level, tmp_path, monkeypatch):
    monkeypatch.setattr("grader.platforms.common.picture", lambda exhibit, form: None)
    text = path.read_text(encoding="utf-8").replace("feedback: counterexample\n", "")
    text = text.replace("given.jff", str(path.with_name("given.jff")))
    copy, flawed = tmp_path / "assignment.yaml", path.with_name("flawed.yaml")
    copy.write_text(f"{text}\nfeedback: {level.name.lower()}\n", encoding="utf-8")
    assignment = grader.load_assignment(copy)
    # Each format would otherwise work out the references again.
    monkeypatch.setattr("grader.grading.assignment.load.load_assignment", lambda *_: assignment)
    everything = grade_files(assignment, files_at(flawed, assignment.limits))
    messages = list(itertools.chain.from_iterable(each.messages for each in everything.problems))
    shown = {message.text for message in messages if message.level <= level}
    secrets = {
        message.text for message in messages if not any(message.text in each for each in shown)
    }
    tables = {message.text for message in messages if message.code == "reading"}  # a page draws it
    public = flawed.read_text(encoding="utf-8") + " ".join(
        each.prompt for each in assignment.problems
    )
    references = (
        each.get("reference", {}).get("regex", "") for each in yaml.safe_load(text)["problems"]
    )
    secrets |= {reference for reference in references if reference not in public}
    for form in FORMATS:
        output = unescaped(form, command("grade", copy, flawed, "--format", form).stdout)
        assert not [secret for secret in secrets if secret in output]
        assert not [each for each in shown - tables if each[1:] not in output]
        assert level >= Level.HINT or ('#b3400c"' not in output and "─" not in output)
    result = grader.grade(assignment, flawed)
    wordless = ("choice", "derivation", "ambiguity", "cyk", "not-context-free")
    has_words = any(each.type not in wordless for each in assignment.problems)
    assert any(each.counterexamples for each in result.problems) == (
        has_words and level >= Level.COUNTEREXAMPLE
    )
    assert result.score == assignment.samples[1].score


@pytest.mark.parametrize(
    ("text", "reference", "says"),
    [
        (SLIP.replace("[q2]", "[]"), ENDS_AB, "it has no accepting state"),
        (EVEN_A, "b*a(b|ab*a)*", "Look at which states accept."),
        (EVEN_A, "b*a(b|ab*a)*", "swap the accepting and the non-accepting states"),
        (
            "{start: x, accept: y, transitions: {x: {a: y}, y: {a: z}, z: {a: x}}}",
            "(aaa)*",
            "which states accept, and at where",
        ),
    ],
)
def test_wrong_marks_are_called_so(course, text, reference, says):
    feedback = said(course.one(text, "dfa", reference, feedback="repair"))
    assert says in feedback
    assert "all it accepts" not in feedback
    assert "Look at where it starts" not in feedback


def test_no_place_is_named_on_a_guess(course):
    text = "{start: s, accept: [t], transitions: {s: {a: [s, t]}, t: {b: s}}}"
    assert "Look at" not in said(course.one(text, "nfa", "(a|b)*bbab(a|b)"))


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("(a|b)*a(a|b){11}|(a|b)*aaa", "accepts too much"),
        ("(a|b)*aa(a|b){11}", 'matches longer strings that start with "aaaaaaaaaaaa"'),
    ],
)
def test_weaker_sentences_serve_where_no_statement_is_found(course, text, says):
    assert says in said(course.one(f"regex: {text}", "regex", "(a|b)*a(a|b){11}"))
