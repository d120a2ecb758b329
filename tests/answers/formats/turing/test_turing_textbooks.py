"""Turing machines as they are copied from a textbook or a blackboard."""

import textwrap

import pytest

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.load import entries, read_either
from grader.answers.formats.readers import format_of, read_language
from grader.answers.formats.transducer.entries import read_transducer
from grader.answers.formats.turing.entries import read_turing
from grader.errors import GraderError
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import CharSet
from tests.answers.formats.turing.reading import moves, named, notes, read, refusal
from tests.answers.formats.turing.test_turing_pictures import dot

HEAD = "start: p\naccept: [q]\ntransitions:\n"


def listed(*lines):
    return HEAD + "".join(f"  - {line}\n" for line in lines)


def entry(text):
    return entries(decode("p.txt", text.encode()), DEFAULT_LIMITS)


@pytest.mark.parametrize(
    "line",
    [
        "δ(p, a, _) = (q, (X, R), (Y, L))",
        "δ(p, (a, _)) = {(q,(X,R),(Y,L))}",
        "p, a_ -> q, (X, R), (Y, L)",
        "p, a, _ -> q, X, R, Y, L",
        "p, a, _ -> q, X, Y, R, L",
        "p -> q: (a, _) → (X, R), (Y, L)",
    ],
)
def test_each_tape_may_have_its_symbol_beside_its_direction(line):
    assert moves(read(listed(line))) == {"p a_ q XY RL"}


def test_pairs_for_tapes_are_told_from_a_choice_of_moves():
    both = read(listed("δ(p, a, _) = {(q, (X, R), (Y, L)), (p, (a, S), (a, R))}"))
    assert moves(both) == {"p a_ q XY RL", "p a_ p aa SR"}
    assert len(moves(read(listed("δ(p, a) = {(q, R), (p, L), (r, L)}")))) == 3


def test_a_symbol_that_may_be_a_direction_is_not_guessed():
    plain, doubtful = "p, a, _ -> p, X, R, Y, L", "p, b, _ -> q, X, R, S, L"
    assert moves(read(listed(doubtful))) == {"p b_ q XR SL"}
    message = refusal(listed(plain, doubtful))
    assert (message.code, message.place.line) == ("ambiguous", 5)
    assert "p b_ q XS RL" in moves(read(listed(plain, doubtful.replace("S", "'S'"))))


def test_a_broken_move_for_two_tapes_is_shown_that_form():
    assert "with two tapes" in refusal(listed("δ(p, a, _) = (q, (X, R), (L))")).text
    assert "with two tapes" not in refusal(listed("p, a -> q X, R")).text


@pytest.mark.parametrize(
    ("line", "wanted"),
    [
        ("p -> q: a -> X, R", {"p a q X R"}),
        ("p->q:a,b->X,R", {"p a q X R", "p b q X R"}),
        ("p -> q: # -> #, R", {"p # q # R"}),
        ("p -> q: a -> #, R", {"p a q # R"}),
        ("p -> q: a -> R; # -> L", {"p a q a R", "p # q # L"}),
        ("p -> q: [a -> X, R, b -> L]", {"p a q X R", "p b q b L"}),
        ("p -> q:\n    - a -> X, R\n    - b -> L", {"p a q X R", "p b q b L"}),
        ("p --a/X,R--> q", {"p a q X R"}),
    ],
)
def test_a_move_may_be_an_arrow_with_its_label(line, wanted):
    assert moves(read(listed(line), "ab#")) == wanted


def test_a_label_is_not_lost_as_a_comment():
    assert refusal(f"{HEAD}  p -> q:\n    a -> X, R\n    # -> L\n", "a#").place.line == 6


def test_a_bracket_does_not_become_part_of_a_name():
    assert "with two tapes" in refusal(listed("δ(p, a) = (q, (X, R), (Y, L))")).text


def test_an_arrow_with_no_label_is_no_state():
    assert refusal(listed("p, a -> q, R", "p -> q:")).place.line == 5


@pytest.mark.parametrize(
    "text", [listed(*(f"p{n} goes to q" for n in range(30))), dot(*(f"a → X{n}" for n in range(3)))]
)
def test_one_mistake_in_many_moves_is_said_once(text):
    with pytest.raises(GraderError) as caught:
        read(text)
    assert len(caught.value.messages) == 1


@pytest.mark.parametrize("blank", ["#", "Δ"])
def test_what_no_other_reader_takes_is_known_without_a_problem(blank):
    text = listed("p, 0,1 -> p, R", "p, # -> c, L", "c, 1 -> c, 0, L", f"c, {blank} -> q, 1, L")
    assert moves(read_either(entry(text), Reading())) == moves(read(text, None))


TABLE = "    a        _\np   (p,X,R)  (t,_,L)\nu   (r,a,R)  -\n"
KEYS = "start: p\naccept: t\nreject: r\nblank: _\n"


@pytest.mark.parametrize("text", [KEYS + TABLE, TABLE + KEYS, f"{TABLE}\n{KEYS}"])
def test_keys_may_stand_beside_a_table(text):
    answer = read_turing(entry(text), Reading(CharSet.of("ab")))
    assert moves(answer) == {"p a p X R", "p _ t _ L", "u a r a R"}
    assert named(answer, answer.machine.accepting) == {"t"}
    assert named(answer, answer.machine.rejecting) == {"r"}


def test_a_key_that_a_table_cannot_have_is_not_passed_over():
    assert '"table: |"' in refusal(f"{KEYS}before: [$]\n{TABLE}").text


@pytest.mark.parametrize("shape", ["start: q1\n{}", "{}\nstart: q1\n"])
def test_a_start_may_stand_beside_a_moore_table(shape):
    text = shape.format("      0    1    output\nq0  q0   q1   0\nq1  q1   q0   1\n")
    machine = read_transducer(entry(text), Reading(CharSet.of("01"))).machine
    assert machine.names[machine.start] == "q1"


@pytest.mark.parametrize("above", ["", "Q1\n", "# a b\n", "start: p\n"])
def test_a_header_may_begin_with_a_hash(above):
    text = f"{above}     #          a\n->p  (q, #, R)  (p, X, R)\n*q   -          -\n"
    assert moves(read(text, "a#")) == {"p # q # R", "p a p X R"}


def test_a_comment_under_the_header_is_no_header():
    text = "     a          b\n#    go         on\n->p  (q, a, R)  (p, X, R)\n*q   -          -\n"
    assert moves(read(text)) == {"p a q a R", "p b p X R"}


DELTAS = "δ(p, #) = (p, X, R)\nδ(p, a) = (p, #, R)  # a remark\nδ(p, _) = (q, _, L)\n"
ARROWS = "p, # -> p, X, R\np, a -> p, #, R\np, _ -> q, L\n"


@pytest.mark.parametrize(
    "text",
    [
        f"start: p\naccept: q\n{DELTAS}",
        f"{ARROWS}\nq0 = p\nF = {{q}}\n",
        f"M = (Q, Σ, Γ, δ, p, F)\nQ = {{p, q}}\nΣ = {{a, #}}\nΓ = {{a, #, X, _}}\n{DELTAS}"
        "Start state: p\nF = {q}.",
        HEAD + textwrap.indent(DELTAS, "  "),
        HEAD + textwrap.indent(ARROWS, "  "),
    ],
)
def test_plain_lines_are_read(text):
    for answer in (read(text, "a#"), read_either(entry(text), Reading())):
        assert moves(answer) == {"p # p X R", "p a p # R", "p _ q _ L"}
        assert named(answer, answer.machine.accepting) == {"q"}


@pytest.mark.parametrize(
    ("rest", "said"),
    [
        ("F = {q}", '"start: q0"'),
        ("start: p\naccept:", '"accept: q1"'),
        ("start: p", '"accept: q1"'),
        ("start: p\naccept: q\nand p accepts too", "this line cannot be read"),
        ("start: p\naccept: q\nF = {p}", "given twice"),
        ("start: p\nhalt: q", 'under "accept"'),
        ("Q = {p}\nstart: p\naccept: p", 'there is no state "q"'),
    ],
)
def test_plain_lines_leave_nothing_to_guess(rest, said):
    message = refusal(DELTAS + rest, "a#")
    assert said in message.text
    assert message.place.line


def test_plain_lines_may_be_a_block_in_a_sheet():
    block = textwrap.indent(f"start: p\naccept: q\n{ARROWS}", "    ")
    one, _ = entry(f"answers:\n  one: |\n{block}  two: a*\n")
    assert len(moves(read_turing(one.value, Reading(CharSet.of("a#"))))) == 3


def test_plain_lines_are_no_finite_automaton():
    with pytest.raises(GraderError, match="this is a Turing machine"):
        read_language(entry(DELTAS), Reading(CharSet.of("ab")))


def test_moves_without_dashes_stay_yaml_where_it_reads_them():
    text = f"{HEAD}  p, a -> p, q, R\n  R, a -> p, q, R  # a remark\n"
    assert format_of(decode("p", text.encode())) is None


def test_a_formula_is_told_what_to_write_instead():
    page = "\\documentclass{article}\n\\begin{document}\n%% answer: p\n%s\n\\end{document}\n"
    formula = "\\begin{align*}\n\\delta(p, a) &= (q, X, R)\n\\end{align*}"
    assert "verbatim block" in refusal(page % formula).text
    block = "\\begin{verbatim}\nstart: p\naccept: q\np, a -> q, X, R\n\\end{verbatim}"
    assert moves(read(page % block)) == {"p a q X R"}


def test_a_symbol_in_the_wrong_case_is_named():
    said = notes(read(listed("p, a -> p, x, R", "p, X -> p, R", "p, _ -> q, R")))
    assert said.endswith('no transition writes it; did you mean "x"?')


@pytest.mark.parametrize("key", ["halt", "halting_states"])
def test_halting_states_are_sent_to_accept(key):
    assert 'under "accept"' in refusal(listed("p, a -> q, R").replace("accept", key)).text
    assert 'under "accept"' in refusal(f"start: p\n{key}: t\n{TABLE}").text
