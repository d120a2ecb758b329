import re
import subprocess
import sys

import pytest
import yaml
from jsonschema import Draft7Validator

import grader
from grader.answers.formats.yaml.answer import AUTOMATON_KEYS, REGEX_KEYS
from grader.answers.plain_data import automaton_document
from grader.authoring.template import answers_template
from grader.grading.assignment.parts import COMMON_KEYS
from grader.grading.assignment.schema import load_schema
from grader.limits import DEFAULT_LIMITS
from grader.problems.problem import Shares
from grader.problems.types import TYPES
from tests.sheets import COSTLIEST, each_sheet, graded, loaded
from tests.support import EVEN_A, EVEN_A_JFF, canonical_regex, problem, read

TEXT = """\
title: Homework
alphabet: [a, b]
problems:
  - id: q1
    type: dfa
    points: 2.5
    reference: {regex: (b|ab*a)*}
    accepts: ["", aa]
"""


def load(course, text):
    return grader.load_assignment(course.submission({"hw.yaml": text}) / "hw.yaml")


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("points", "pionts", 6, 'did you mean "points"'),
        ("title", "titel", 1, 'did you mean "title"'),
        ("dfa", "dfaa", 5, 'did you mean "dfa"'),
        ("2.5", "many", 6, "must be a number"),
        ("2.5", "-1", 6, "at least 0"),
        ("    type: dfa\n", "", 4, 'needs "type"'),
        ("points: 2.5", "max_length: 3", 6, "for problems of type regex"),
        ("points: 2.5", "type: nfa", 6, "lines 5 and 6"),
        ("[a, b]", "[a, bb]", 2, "single character"),
        ("alphabet: [a, b]\n", "", 3, 'no "alphabet"'),
        ("(b|ab*a)*", "(b|ab*c)*", 7, '"c" is not in the alphabet'),
        ("{regex: (b|ab*a)*}", "{file: gone.jff}", 7, "gone.jff"),
        ("{regex: (b|ab*a)*}", "{anyof: []}", 7, 'did you mean "any_of"'),
        ("{regex: (b|ab*a)*}", "{regex: a, colour: red}", 7, '"colour" is unknown'),
        ("    reference: {regex: (b|ab*a)*}\n", "", 4, 'needs a "reference"'),
        ("aa]", "ab]", 8, "the reference rejects it"),
        ("id: q1", 'id: "Q1: DFA"', 4, "no slash or colon"),
        ("title: Homework", "format: 3", 1, "upgrade"),
        ("type: dfa", "type: subset", 4, "needs an automaton"),
        ("type: dfa", "type: counterexample", 4, "needs both"),
        ("aa]\n", "aa]\n  - {id: Q1, type: dfa, reference: a}", 9, "lines 4 and 9"),
    ],
)
def test_faults_are_located(course, old, new, line, cause):
    with pytest.raises(grader.GraderError) as caught:
        load(course, TEXT.replace(old, new))
    (message,) = caught.value.messages
    assert cause in message.text
    assert message.place.line == line


@pytest.mark.parametrize(
    ("typed", "symbols"),
    [
        ("ab", "ab"),
        ("01", "01"),
        ("a, b", "ab"),
        ("{a, b}", "ab"),
        ("a-c0-1", "01abc"),
        ("[a-c, '-', ',']", ",-abc"),
    ],
)
def test_alphabets(course, typed, symbols):
    text = f"alphabet: {typed}\nproblems: [{{id: 1, type: regex, reference: {{regex: Σ}}}}]"
    (only,) = load(course, text).problems
    assert "".join(only.alphabet.characters()) == symbols
    assert (only.id, only.points) == ("1", 1)


def test_combined_references(course):
    (course.folder / "even.jff").write_text(EVEN_A_JFF)
    reference = {"all_of": [{"not": {"file": "even.jff"}}, {"reverse": {"any_of": ["ab*", "aab"]}}]}
    (only,) = course.assignment(problem(reference=reference)).problems
    assert only.reference.dfa == canonical_regex("b*a")


@pytest.mark.parametrize("name", ["assignment", "submission", "result"])
def test_the_schemas_are_valid(name):
    assert Draft7Validator.check_schema(load_schema(name)) is None


def test_the_schemas_name_what_the_readers_take():
    schema = load_schema("assignment")
    keys = schema["definitions"]["problem"]["properties"]

    def defaults(part):
        return {key: each["default"] for key, each in part["properties"].items()}

    assert keys["type"]["enum"] == list(TYPES)
    own_keys = {key for kind in TYPES.values() for key in kind.keys}
    assert own_keys == keys.keys() - {*COMMON_KEYS, "parts"}
    assert defaults(schema["definitions"]["shares"]) == Shares()._asdict()
    assert defaults(schema["properties"]["limits"]) == DEFAULT_LIMITS._asdict()
    answer = load_schema("submission")["definitions"]["answer"]["properties"]
    ours = {key for key in (*AUTOMATON_KEYS, *REGEX_KEYS) if not key.startswith("epsilon")}
    assert set(automaton_document(read(EVEN_A).nfa)) <= ours <= answer.keys()


@each_sheet(sweep=COSTLIEST)
def test_the_bank_and_its_results_fit_the_schemas_as_an_editor_reads_them(path, tmp_path):
    def errors(name, data):
        return [error.message for error in Draft7Validator(load_schema(name)).iter_errors(data)]

    assignment = loaded(path)
    flawed = path.with_name("flawed.yaml")
    assert not errors("assignment", yaml.safe_load(path.read_bytes()))
    assert not errors("submission", yaml.safe_load(flawed.read_bytes()))
    assert not errors("submission", yaml.safe_load(answers_template(assignment)))
    samples = [graded(path, name) for name in ("flawed.yaml", "right.yaml")]
    for each in (*samples, grader.grade(assignment, tmp_path)):
        result = each.to_dict()
        assert not errors("result", result)
        assert (
            list(result["problems"][0])
            == load_schema("result")["definitions"]["problem"]["required"]
        )
        assert all(
            re.fullmatch("[a-z-]+", m["code"]) for p in result["problems"] for m in p["messages"]
        )


def test_loading_imports_only_the_types_in_use(course):
    code = "import sys, grader; grader.load_assignment(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", code, course.path(problem())]
    modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    assert "grader.problems.types.construction" in modules
    assert not [
        name
        for name in modules
        if name.startswith(("grader.theory.patterns", "grader.theory.closure"))
    ]
