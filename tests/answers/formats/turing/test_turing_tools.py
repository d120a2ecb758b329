"""Turing machines from JFLAP, UC Davis, turingmachine.io and Automatarium."""

import json
import textwrap

import pytest

from grader.theory.turing.simulator import Ending
from tests.answers.formats.turing.reading import moves, named, notes, read, refusal

STATES = (
    '<state id="0" name="p"><initial/></state><state id="1" name="q"/>'
    '<state id="2" name="f"><final/></state>'
)


def jflap(*arrows, states=STATES):
    moves = "".join(
        f"<transition><from>{p}</from><to>{q}</to><read>{a}</read><write>{b}</write>"
        f"<move>{way}</move></transition>"
        for p, a, q, b, way in arrows
    )
    return f"<structure><type>turing</type><automaton>{states}{moves}</automaton></structure>"


def accepts(answer, word):
    return answer.run(word).ending is Ending.ACCEPTS


def test_jflap_has_a_two_way_tape_and_an_empty_blank():
    answer = read(jflap((0, "a", 1, "", "L"), (1, "", 2, "B", ""), (1, "B", 1, "~", "S")))
    assert moves(answer) == {"p a q _ L", "q _ f B R", "q B q B S"}
    assert answer.is_tape_fixed
    assert not answer.machine.is_one_way


@pytest.mark.parametrize(
    ("label", "symbols"),
    [("~", "abc_"), ("!a", "bc_"), ("!a,b", "c_"), ("!", "abc"), ("!□", "abc")],
)
def test_jflaps_wildcards(label, symbols):
    answer = read(jflap((0, label, 1, "~", "R")), "abc")
    assert moves(answer) == {f"p {each} q {each} R" for each in symbols}


def test_a_plain_label_comes_before_a_wildcard():
    answer = read(jflap((0, "~", 0, "~", "R"), (0, "", 2, "", "S")))
    assert moves(answer) == {"p a p a R", "p b p b R", "p _ f _ S"}


def test_a_variable_is_remembered():
    ends_alike = jflap(
        (0, "a,b}w", 1, "w", "R"),
        (1, "!", 1, "~", "R"),
        (1, "", 3, "", "L"),
        (3, "w", 2, "w", "S"),
        states=STATES + '<state id="3" name="r"/>',
    )
    answer = read(ends_alike)
    assert [w for w in ("", "a", "ab", "aba", "bab", "bba") if accepts(answer, w)] == [
        "a",
        "aba",
        "bab",
    ]
    assert len(answer.machine.names) == len(answer.state_spots) == 6


def test_jflap_with_two_tapes():
    boxes = '<read tape="2"/><write tape="2">a</write><move tape="2">S</move>'
    text = jflap((0, "a", 2, "a", "R")).replace("</transition>", f"{boxes}</transition>")
    assert moves(read(text.replace("<automaton>", "<tapes>2</tapes><automaton>"))) == {
        "p a_ f aa RS"
    }
    assert "not among the 1 tape" in refusal(text).text


def test_empty_blocks_are_states_and_others_are_refused():
    blocks = (
        '<block id="0" name="p"><tag>M0</tag><initial/></block>'
        '<block id="2" name="copy"><tag>M2</tag><final/></block><M0/>'
    )
    assert moves(read(jflap((0, "a", 2, "b", "R"), states=f"{blocks}<M2/>"))) == {"p a copy b R"}
    nested = jflap((0, "a", 2, "b", "R"), states=f"{blocks}<M2>{STATES}</M2>")
    assert '"copy" is a building block' in refusal(nested).text


UC_DAVIS = """\
states: [go, yes, no]
input_alphabet: [a, b]
tape_alphabet_extra: [0]
start_state: go
accept_state: yes
reject_state: no
delta:
  go:
    ?_: [go, ?_, RS]  # any other
    a_: [go, a0, RR]
    __: [yes, __, SS]
"""
UC_DAVIS_OLD = """\
// Note: it counts
states = ?
input_alphabet = {a,b}  tape_alphabet_extra = {0,_}
start_state = go  accept_state = yes  reject_state = no  num_tapes = 2
delta =
  go,?_ -> go, ?_,RS;
  go,a_ -> go, a0,RR;  go,__ -> yes,__,SS;
"""


@pytest.mark.parametrize("text", [UC_DAVIS, UC_DAVIS_OLD])
def test_uc_davis(text):
    answer = read(text)
    assert moves(answer) == {"go b_ go b_ RS", "go a_ go a0 RR", "go __ yes __ SS"}
    assert answer.is_tape_fixed
    assert answer.machine.is_one_way
    assert named(answer, answer.machine.rejecting) == {"no"}
    assert 'only where it reads "?"' in refusal(text.replace("a0", "a?")).text
    assert "one character for each tape" in refusal(text.replace("RR", "R")).text


IO = """\
# Is there a b?
input: 'ab'
blank: ' '
start state: scan
synonyms:
  found: {R: accept}
table:
  scan:
    [a, '#']: R
    b: found
    ' ': {write: x, L: reject}
    x,y: {write: ' ', L}
  accept:
  reject:
"""
DOWNLOADED = (
    f"name: b\nsource code: |\n{textwrap.indent(IO, '  ')}positions:\n  scan: {{x: 1, y: 2}}\n"
)


@pytest.mark.parametrize("text", [IO, DOWNLOADED, f"source code: {json.dumps(IO)}\n"])
def test_turingmachine_io(text):
    answer = read(text, "ab#y")
    assert moves(answer) == {
        *("scan a scan a R", "scan # scan # R", "scan b accept b R", "scan _ reject x L"),
        *("scan x scan _ L", "scan y scan _ L"),
    }
    assert named(answer, answer.machine.accepting) == {"accept"}
    assert named(answer, answer.machine.rejecting) == {"reject"}
    assert answer.is_tape_fixed


def test_a_download_keeps_its_lines_and_positions():
    assert read(DOWNLOADED).layout == {"scan": (1, 2)}
    message = refusal(DOWNLOADED.replace("L: reject", "L: rejct"))
    assert (message.place.line, 'did you mean "reject"' in message.text) == (13, True)


def test_a_key_can_say_which_state_accepts():
    answer = read(IO.replace("accept", "done") + "accept: done\n")
    assert named(answer, answer.machine.accepting) == {"done"}


def test_the_later_of_two_actions_counts():
    answer = read(IO.replace("b: found", "b: found\n    [b]: L"))
    assert "scan b scan b L" in moves(answer)
    assert "two actions" in notes(answer)


def test_automatarium():
    arrows = [("ab", "X", "R"), ("", "", "S"), ("!(a&b)", "a", "L")]
    project = {
        "projectType": "TM",
        "initialState": 0,
        "states": [{"id": 0, "isFinal": False}, {"id": 1, "isFinal": True}],
        "transitions": [
            {"from": 0, "to": 1, "read": read, "write": write, "direction": way}
            for read, write, way in arrows
        ],
    }
    answer = read(json.dumps(project))
    assert moves(answer) == {
        f"q0 {each}" for each in ("a q1 X R", "b q1 X R", "_ q1 _ S", "_ q1 a L", "X q1 a L")
    }
    assert answer.is_tape_fixed
