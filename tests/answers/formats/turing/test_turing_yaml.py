"""A Turing machine in our own YAML, in each of its shapes."""

import pytest

from grader.errors import TooLargeError
from tests.answers.formats.turing.reading import moves, named, notes, read, refusal

HEAD = "start: p\naccept: [yes]\ntransitions:\n"


def lines(*texts, keys=""):
    return keys + HEAD + "".join(f"  - {text}\n" for text in texts)


@pytest.mark.parametrize(
    "body",
    [
        "- p, a -> yes, X, R",
        "- p,a→yes,X,R # the first",
        "- p, a -> yes, X, right;",
        "- δ(p, a) = (yes, X, R)",
        r"- $\delta(p, a) = \{(yes, X, R)\}$",
        "- (p, a) -> (yes, X, R)",
        "- ((p, a), (yes, X, R))",
        "- (p, a, yes, X, R)",
        "- [p, a, yes, X, R]",
        "- [p, a -> yes, X, R]",
        '- [p, "a → X, R", yes]',
        "- {from: p, read: a, to: yes, write: X, move: R}",
        'p: {"a → X, R": yes}',
        "p: {a → X, R: yes}",
        "p:\n    a/X,R: yes",
        "p:\n    a, X, R: [yes]",
        "p: {a: [yes, X, R]}",
        "p: {a: [[yes, X, R]]}",
        "p:\n    a: (yes, X, R)",
        "p:\n    a: yes, X, R",
        "p:\n    a: {write: X, move: R, to: yes}",
        '"p, a": [yes, X, R]',
        "(p, a): (yes, X, R)",
        "|\n  p, a -> yes, X, R",
    ],
)
def test_each_shape_of_a_move(body):
    answer = read(f"{HEAD}  {body}\n")
    assert moves(answer) == {"p a yes X R"}
    assert named(answer, answer.machine.accepting) == {"yes"}
    assert answer.move_spots[0].place.line >= 4


@pytest.mark.parametrize(
    "body",
    [
        "- p, a_ -> yes, aa, RS",
        "- δ(p, a, _) = (yes, a, a, R, S)",
        'p: {"a_ → aa, RS": yes}',
        "p: {a_: [yes, aa, RS]}",
        "- {from: p, read: [a, _], to: yes, write: [a, a], move: [R, S]}",
    ],
)
def test_two_tapes(body):
    answer = read(f"{HEAD}  {body}\n")
    assert (moves(answer), answer.machine.tapes) == ({"p a_ yes aa RS"}, 2)


@pytest.mark.parametrize(
    "body",
    [
        "- p, # -> yes, #, R",
        "- p, # -> yes, #, R # a comment",
        "p: {#: [yes, #, R]}",
        "p:\n    #: [yes, #, R]",
        "p:\n    '#': yes, #, R",
        "- from: p\n    read: #\n    to: yes\n    move: R",
    ],
)
def test_a_hash_is_a_symbol(body):
    assert moves(read(f"{HEAD}  {body}\n", "a#")) == {"p # yes # R"}


@pytest.mark.parametrize("row", ["# → R: yes", "#_: [yes, a_, RR]"])
def test_a_row_that_yaml_would_drop_is_refused(row):
    for rows in (f"    {row}\n    a → R: p\n", f"    a → R: p\n    {row}\n"):
        assert "for a comment" in refusal(f"{HEAD}  p:\n{rows}", "a#").text


def test_a_set_of_results_is_nondeterminism():
    answer = read(lines("δ(p, a) = {(p, a, R), (yes, X, L)}", "δ(p, b) = ∅"))
    assert moves(answer) == {"p a p a R", "p a yes X L"}


@pytest.mark.parametrize("blank", [*"_□⊔␣BΔε#", r"\sqcup", r"\square", "blank", "' '", "''", "λ"])
def test_the_usual_spellings_of_the_blank(blank):
    answer = read(lines(f"p, a -> p, {blank}, R", f"p, {blank} -> yes, {blank}, L"))
    assert moves(answer) == {"p a p _ R", "p _ yes _ L"}


def test_b_is_a_marker_where_that_is_likelier():
    assert "p b p B R" in moves(read(lines("p, b -> p, B, R", "p, B -> p, R", "p, _ -> yes, S")))
    answer = read(lines("p, a -> p, A, R", "p, b -> p, B, L", "p, B -> yes, R"))
    assert "p b p B L" in moves(answer)
    assert '"B" was read as a mark' in notes(answer)


def test_a_stated_blank_is_the_only_one():
    answer = read(lines("p, a -> p, _, R", "p, 0 -> yes, 0, R", keys="blank: 0\n"))
    assert moves(answer) == {"p a p '_' R", "p _ yes _ R"}


def test_an_underscore_in_the_alphabet_is_no_blank():
    answer = read(lines("p, _ -> p, R", "p, □ -> yes, S"), "a_")
    assert moves(answer) == {"p '_' p '_' R", "p _ yes _ S"}


def test_a_symbol_that_cannot_be_on_the_tape_is_pointed_out():
    answer = read(lines("p, a -> p, R", "p, _ -> p, L", "p, B -> yes, R"))
    assert '"B" is never on the tape' in notes(answer)
    assert answer.notes[0].place.line == 6


def test_a_wildcard_gives_way_but_a_set_does_not():
    exact = "p, a -> yes, X, R"
    others = {"p a yes X R", "p b p b R", "p X p X R", "p _ p _ R"}
    assert moves(read(lines(exact, "p, * -> p, *, R"))) == others
    assert moves(read(lines(exact, "p, Γ - {a} -> p, R"))) == others
    assert moves(read(lines(exact, "p, Σ -> p, R"))) == {"p a yes X R", "p a p a R", "p b p b R"}


def test_a_star_that_is_written_is_a_symbol():
    assert moves(read(lines("p, a -> p, *, L", "p, * -> yes, R"))) == {"p a p * L", "p * yes * R"}


def test_longer_names():
    answer = read(lines("p, a -> p, X_1, L", "p, X₁ -> p, dot, L", "p, dot -> yes, a', R"))
    assert moves(answer) == {"p a p X1 L", "p X1 p dot L", "p dot yes a' R"}


def test_an_end_mark_stands_before_the_input():
    answer = read(lines("p, ⊢ -> p, ⊢, R", "p, a -> p, a, R", "p, ⊣ -> yes, ⊣, L"))
    assert answer.machine.before == ("⊢",)
    assert "p _ yes _ L" in moves(answer)


def test_a_tape_key_does_not_fix_the_tape():
    answer = read(lines("p, a -> yes, R", keys="tape: one_way\n"))
    assert answer.machine.is_one_way
    assert not answer.is_tape_fixed


def test_names_count_only_where_no_key_speaks():
    body = "transitions:\n  - p, a -> q_accept, R\n  - p, b -> no, R\n"
    answer = read(f"start: p\n{body}")
    assert named(answer, answer.machine.accepting) == {"q_accept"}
    assert named(answer, answer.machine.rejecting) == {"no"}
    assert not read(f"start: p\naccept: []\n{body}").machine.accepting


def test_a_mistyped_target_is_pointed_out():
    assert 'did you mean "yes"' in notes(read(lines("p, a -> yess, R", "p, b -> yes, R")))


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (lines("p, a -> yes, X"), 4, "cannot be read"),
        (lines("p, a -> yes X, R"), 4, "cannot be read"),
        (lines("p, a,a -> yes, R"), 4, "only what is read"),
        (lines("p, a -> X, R, yes"), 4, "cannot be read"),
        (lines("p, a -> X, yes, R"), 4, "swapped"),
        (lines("p, ab -> yes, X, R"), 4, "not one symbol"),
        (lines("p, a -> yes, unchanged, R"), 4, "not one symbol"),
        (lines("p, a -> p, R", "p, a_ -> p, aa, RR"), 5, "for 2 tapes"),
        (lines("p, a -> p, ε, R", "p, _ -> yes, R"), 4, "erase the cell"),
        (lines("p, 0 -> p, R", "p, 1 -> yes, R"), 4, "not in the alphabet"),
        (lines(r"p, a -> p, \sqcup, R", r"p, \blnk \to p, R"), 5, "not known"),
        (lines("p, a -> yes, R", keys="reject: yes\n"), 3, "both accept and reject"),
        (lines("p, a -> yes, R", keys="blank: a\n"), 1, "symbol of the input"),
        (lines("p, a -> yes, R", keys="rejet: no\n"), 1, 'did you mean "reject"'),
        (lines("p, a -> q, R", keys="states: [p, yes]\n"), 5, 'no state "q"'),
        (lines("p, a -> q, R").replace("start: p", "start: [p, q]"), 1, "one start state"),
    ],
)
def test_what_is_not_understood_is_a_located_error(text, line, said):
    message = refusal(text)
    assert said in message.text
    assert message.place.line == line


def test_a_wildcard_over_all_of_unicode_is_too_large():
    with pytest.raises(TooLargeError, match="20,000 transitions"):
        read(lines("p, Σ -> p, R"), "unicode")
    assert len(read(lines("p, Σ -> p, R"), "ascii").machine.moves) == 128


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (lines(*[f"p, {'a-z,' * 200}b -> p, R"] * 60), "20,000 transitions"),
        (lines(f"p, {'a' * 11} -> p, {'R' * 11}"), "10 tapes"),
        (lines(f"p, {'a,' * 600}a -> p, R"), "too long"),
    ],
    ids=["moves", "tapes", "line"],
)
def test_what_is_too_large_is_refused(text, said):
    with pytest.raises(TooLargeError, match=said):
        read(text)
