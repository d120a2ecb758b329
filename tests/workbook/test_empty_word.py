"""ε alone in a box is the empty word, even where the alphabet has the symbol ε."""

import pytest
from playwright.sync_api import expect

from tests.workbook.student import box, download, fill, go, open_answers, visit
from tests.workbook.test_bridge import bridge_for
from tests.workbook.test_hand_in import statuses

PROBLEMS = """\
  - {id: N-words, type: words, <A>, reference: {length: 0}}
  - {id: N-word, type: counterexample, <A>, given: {regex: a+}, reference: {regex: a*}}
  - {id: N-picks, type: classes, <A>, reference: {length: 0}}
  - {id: N-classes, type: classes, <A>, reference: {length: 0}}
  - {id: N-regex, type: regex, <A>, reference: {length: 0}}
  - {id: N-lexer, type: lexer, <A>, reference: [{token: T, regex: ()}]}
"""
ALPHABETS = {"ascii": "ascii", "unicode": "unicode", "greek": "[a, ε]"}
BOXES = {
    "words": {"1 string in the language 1": "ε", "1 string outside it 1": "a"},
    "word": {"String": "ε"},
    "picks": {"One string from each class 1": "ε", "One string from each class 2": "a"},
    "classes": {"A regex for each class 1": "ε", "A regex for each class 2": "(.|\\n)+"},
    "regex": {"Regex": "ε"},
    "lexer": {"Rule 1: token": "T", "Rule 1: regex": "ε"},
}


@pytest.fixture(scope="module")
def assignment(tmp_path_factory):
    path = tmp_path_factory.mktemp("empty") / "assignment.yaml"
    text = "format: 2\nregex_syntax: unix\nproblems:\n"
    for name, alphabet in ALPHABETS.items():
        text += PROBLEMS.replace("N-", f"{name}-").replace(
            "<A>", f"alphabet: {alphabet}, prompt: x"
        )
    text += (
        "  - {id: proof, type: nonregular, alphabet: [a, ε], prompt: x, reference: {set: a^n ε^n}}"
    )
    path.write_text(text, encoding="utf-8")
    return path


def answers():
    for name in ALPHABETS:
        for kind, boxes in BOXES.items():
            is_small = (name, kind) == ("greek", "classes")
            yield (
                f"{name}-{kind}",
                boxes | ({"A regex for each class 2": "(a|ε)+"} if is_small else {}),
            )


def test_it_is_graded_as_the_empty_word_and_comes_back(browser, workbook, assignment, tmp_path):
    with visit(browser, workbook(assignment)) as page:
        for problem, boxes in answers():
            go(page, problem)
            if problem.endswith("picks"):
                page.get_by_role("radio", name="Representatives").check()
            fill(page, boxes)
        path = download(page, tmp_path)
    expected = {problem: "correct" for problem, _ in answers()}
    assert statuses(assignment, path) == expected | {"proof": "missing"}
    with visit(browser, workbook(assignment)) as page:
        open_answers(page, path)
        for problem, boxes in answers():
            go(page, problem)
            for name, text in boxes.items():
                expect(box(page, name)).to_have_value(text)


def test_a_proofs_empty_word_is_not_the_symbol(assignment):
    practice, text = bridge_for(assignment, "practice"), "fooling_set: 'a^n'\nsuffix: ''"
    assert practice.read("proof", text)["values"]["suffix"] == "ε"
    assert practice.fooling("proof", "a^n", "ε", 0, 1)["suffix"] == ""
    assert '"a" + ε' in practice.check("proof", text)["messages"][0]["text"]


@pytest.mark.parametrize(
    ("kind", "text"), [("word", "word: ε"), ("words", "accepts: [ε]"), ("regex", "regex: ε")]
)
def test_the_symbol_alone_in_a_file_is_not_put_in_a_box(assignment, kind, text):
    plain = bridge_for(assignment, "plain")
    assert plain.read(f"unicode-{kind}", text)["values"] is None
    assert plain.read(f"ascii-{kind}", text)["values"]
