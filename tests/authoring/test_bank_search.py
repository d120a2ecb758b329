import re
import shutil

import pytest

from grader.authoring.bank import catalog
from grader.authoring.bank.catalog import read_bank
from grader.authoring.bank.search import search
from grader.authoring.bank.tables import results
from grader.render.text import plain
from tests.support import BANK, ROOT, command


def found(query):
    return [each.full_name for each in search(read_bank(), query.split())]


def test_no_words_give_the_topics_and_what_to_do_next():
    done = command("bank")
    assert done.exit_code == 0
    assert done.stdout.startswith(f"{len(read_bank())} problems in {len(BANK)} folders\n")
    assert re.search(r"(?m)^  hw1 +4  Homework 1: first automata$", done.stdout)
    examples = re.findall(r"grader (bank .*)", done.stderr)
    assert [command(*each.split()).exit_code for each in examples] == [0, 0, 0]


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("octet", "applications/octet"),  # id
        ("arithmetic", "arithmetic/power-of-2"),  # folder
        ("fixing", "faults/refute-star"),  # title
        ("pumping", "nonregular/squares"),  # keyword
        ("regular-or-not", "nonregular/changes"),  # type
        ("hard lexer", "applications/lex-signs"),  # difficulty
        ("homomorphism", "closure/image"),  # summary
        ("backslash", "hw6/strings"),  # prompt
        ("manual finite memory", "hw8/4b"),  # a part
        ("reading", "hw8/1c"),  # its group's title
        ("exponent", "misconceptions/who-chooses"),  # an option
        ("palindr", "nonregular/palindromes"),  # a beginning
    ],
)
def test_what_is_searched(query, name):
    assert name in found(query)


@pytest.mark.parametrize(
    ("one", "other"),
    [("dfa", "DFAs"), ("dfa", "DFA's"), ("regex", "Regexes"), ("class", "classes"), ("prefix", "prefixes"),
     ("copy", "copies"), ("automaton", "automata"), ("half", "halves"), ("binary dfa", "dfa binary")],
)  # fmt: skip
def test_case_plurals_and_order_do_not_matter(one, other):
    assert set(found(one)) == set(found(other)) != set()


def test_every_word_must_match_and_as_a_whole_word():
    assert set(found("binary regex")) == set(found("binary")) & set(found("regex"))
    assert "substrings/starts-ba" not in found("star")


def test_each_problem_is_the_first_found_by_its_name():
    assert [found(each.full_name)[0] for each in read_bank()] == [
        each.full_name for each in read_bank()
    ]
    assert found("counting")[0] == "counting/three-bs"


def test_a_row_gives_a_name_that_show_takes():
    rows = command("bank", "same-ends").stdout
    assert "\n  hw4/same-ends  regex  medium  Same first and last symbol\n" in rows
    assert "\n  octet  regex  hard  " in command("bank", "octet").stdout


def test_a_summary_wraps_within_its_column():
    lines = plain(results(read_bank(), search(read_bank(), ["octet"]), 44)).splitlines()
    assert lines[1:] == ["  octet  regex  hard  A decimal number from", " " * 22 + "0 to 255"]


@pytest.mark.parametrize(
    ("words", "advice"),
    [
        (["pumpng"], 'Did you mean "pumping"?'),
        (["octet", "pumping"], '"octet" alone finds 1 problem.'),
        (["*"], 'No problem has "*".'),
        (["\x1b["], r'No problem has "\x1b[".'),
    ],
)
def test_finding_nothing_says_why(words, advice):
    done = command("bank", *words)
    assert (done.exit_code, done.stdout) == (1, "")
    assert advice in done.stderr


def test_a_problem_that_the_index_lacks_is_named(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "assignments" / "hw1", tmp_path / "hw1")
    (tmp_path / "index.yaml").write_text("hw1: {problems: {even-a: [easy, Even]}}")
    monkeypatch.setattr(catalog, "bank_folder", lambda: tmp_path)
    monkeypatch.setattr(catalog, "read_bank", read_bank.__wrapped__)
    done = command("bank")
    assert done.exit_code == 2
    assert 'index.yaml: "contains-aba" needs a line under "hw1"' in done.stderr


@pytest.mark.parametrize("query", ["epsilon transitions", "eps moves", "lambda transition"])
def test_an_epsilon_transition_is_found_under_each_name(query):
    assert "runs/run-closure" in found(query)
    assert set(found("ε transition")) <= set(found(query))
