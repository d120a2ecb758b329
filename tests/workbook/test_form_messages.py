"""What is said of an answer in a form: which field it is about, and whether it can be read."""

import itertools
import re
from functools import cache

import pytest

import grader
from tests.sheets import COSTLY, each_sheet
from tests.support import ROOT
from tests.workbook.test_bridge import bridge_for, opened

FORMS = ROOT / "tests/workbook/forms.yaml"
MODES = ("plain", "self-check", "practice")
KEY = re.compile(
    r'"(fooling_set|suffix|word|pump|for|start|accept|transitions|states|accepts|rejects|classes'
    r'|representatives|rules|run|regex|choice)[":]'
)
COPY = {"for": "q in Q; a in Σ", "start": "s", "accept": "F", "transitions": "q, a -> δ(q, a)"}


@cache
def page(mode="plain"):
    return bridge_for(FORMS, mode)


def written(values):
    """As web/fields/text.js writes the boxes that are not blank."""
    lists = ("start", "accept", "transitions")
    filled = {key: text.replace("'", "''") for key, text in values.items() if text}
    return "\n".join(
        f"{key}:\n  - '{text}'" if key in lists else f"{key}: '{text}'"
        for key, text in filled.items()
    )


def texts(reply):
    return [each["text"] for each in reply["messages"]]


@pytest.mark.parametrize(
    ("name", "values", "key", "label"),
    [
        ("proof", {"word": "0^p"}, "pump", "Copies of y"),
        ("proof", {"pump": "2"}, "word", "String"),
        ("either", {"fooling_set": "0^n"}, "suffix", "Suffix"),
        ("neither", {"suffix": "1^i"}, "fooling_set", "Fooling set"),
        ("reverse", COPY | {"start": ""}, "start", "Start states"),
        ("reverse", COPY | {"accept": ""}, "accept", "Accepting states"),
        ("reverse", COPY | {"transitions": ""}, "transitions", "Transitions"),
    ],
)
def test_a_half_filled_proof_names_its_empty_blank(name, values, key, label):
    read = page().read(name, written(values))
    (message,) = read["messages"]
    assert read["summary"] is None
    assert (message["style"], message["blank"]) == ("fault", key)
    assert f'"{key}"' in message["inYaml"]
    for reply in (read, *(page(mode).check(name, written(values)) for mode in MODES)):
        assert texts(reply) == [f'"{label}" is still empty.']


def filled_in():
    """Every way to fill the blanks with nothing, something readable and something that is not."""
    pumping = {"word": ("", "0^p 1^p", "0^p 2", "0^q 1^r"), "pump": ("", "2", "k", "ε")}
    fooling = {"fooling_set": ("", "0^n", "{0^n : n < 9}", "0^"), "suffix": ("", "1^i", "1^k")}
    closure = {key: ("", text, "(") for key, text in COPY.items()}
    closure["transitions"] += ("q, b -> δ(r, a)", "the old transitions stay")
    closure["accept"] += ("Q2",)
    for names, blanks in (
        (("proof", "either", "neither"), pumping),
        (("proof", "either", "neither"), fooling),
        (("reverse",), closure),
    ):
        for name, *chosen in itertools.product(names, *blanks.values()):
            if any(chosen):
                yield name, written(dict(zip(blanks, chosen)))


def test_read_refuses_just_what_grading_cannot_read_and_names_no_key():
    statuses = set()
    for name, text in filled_in():
        read, check = page().read(name, text), page("practice").check(name, text)
        assert (read["summary"] is None) == (check["status"] == "invalid"), text
        assert not KEY.search(" ".join([*texts(read), *texts(check)])), text
        statuses.add(check["status"])
    assert statuses == {"invalid", "incorrect", "correct"}


@each_sheet(sweep=COSTLY)
def test_feedback_on_the_banks_flawed_answers_names_no_key(path):
    practice = bridge_for(path, "practice")
    answers = opened(practice, {"flawed.yaml": path.with_name("flawed.yaml").read_bytes()})
    assert answers["answers"]
    for name, text in answers["answers"].items():
        if practice.read(name, text)["values"]:
            assert not KEY.search(" ".join(texts(practice.check(name, text)))), text


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("proof", "word: '0^p 1^p'\npump: '1'", 'To fix it, change "Copies of y" to'),
        ("proof", "fooling_set: '0^n'\nsuffix: '2'", 'Suffix: "2" is not a symbol'),
        ("proof", "word: '0*'\npump: '2'", "give an exponent, as in 0^3"),
        (
            "reverse",
            written(COPY | {"start": "F", "accept": "s"}),
            'Transitions, "q, a -> δ(q, a)": ',
        ),
        ("reverse", written(COPY | {"start": "δ(new, 0)"}), 'declare it under "Variables"'),
        ("reverse", written(COPY | {"accept": "Q' - F"}), '∪ {new};" under "Variables"'),
        ("pick", "accepts:\n  - '0'", '"2 strings outside it" needs 2 different strings'),
        ("sort", "accepts: ['0']\nrejects: ['1']", "You have not sorted the empty string yet."),
        ("trace", "run:\n  - 'p'\n  - '{z}'", "After 0: "),
        ("lex", "rules:\n  - token: 'A'\n    regex: '0('", "Rule 1: "),
    ],
)
def test_check_names_the_box(name, text, said):
    check = page("practice").check(name, text)
    assert any(said in each for each in texts(check)), texts(check)
    assert {each["line"] for each in check["messages"]} == {0}


def test_what_a_message_advises_for_the_new_states_can_be_read():
    values = COPY | {"for": "Q' = Q ∪ {new}; q in Q; a in Σ", "accept": "Q' - F"}
    assert page().read("reverse", written(values))["summary"]


def test_yaml_that_fits_no_form_keeps_its_keys_and_places(tmp_path):
    text = "word: 0^p\nsketch: [1]"
    (message, *_) = page().check("proof", text)["messages"]
    assert message["line"] == 2
    (tmp_path / "answers.yaml").write_text("answers:\n  proof:\n    word: 0^p\n")
    result = grader.grade(grader.load_assignment(FORMS), tmp_path / "answers.yaml")
    assert result.to_dict()["problems"][0]["messages"][0]["text"].startswith('"word" needs "pump"')


def test_a_blank_in_a_file_is_a_blank_in_the_form():
    assert page().read("proof", "word:\npump: 2")["values"] == {"pump": "2"}
