"""Any machine reads back from its files, and damaged files give nothing but our own errors."""

import random
from contextlib import suppress
from dataclasses import replace

import pytest

from grader.answers.answer import Fixed, Reading
from grader.answers.documents.source import decode
from grader.answers.formats.catalog import WRITABLE
from grader.answers.formats.turing.entries import read_if_turing, read_turing
from grader.answers.formats.turing.writers import write
from grader.answers.turing.written import WrittenTuring
from grader.errors import GraderError, Place
from grader.limits import DEFAULT_LIMITS
from grader.notation.charset import ASCII, UNICODE, CharSet
from grader.theory.turing.machine import Move, Turing
from tests.answers.formats.turing.reading import moves, read
from tests.answers.formats.turing.test_turing_kinds import MACHINES, entry
from tests.support import fuzz_rounds
from tests.turing import PALINDROMES, THREE_BLOCKS, TWO_BLOCKS_ON_TWO_TAPES, machine

SYMBOLS = [
    *"abBLRS01#,;/|:()[]{} _□⊔␣*?~!$%&'\"\\-<>=→εΓΣ⊢\t\né",
    "X1",
    "X_1",
    "ab",
    "blank",
    "any",
    "a'",
]
NAMES = [
    *("p", "q 1", "yes", "no", "accept", "none", "∅", "a,b", "{p,q}", "(p)", "q'", "'", "#", "R"),
    *("p -> q", "0", "00", "$x$", r"\alpha", "a: b", "δ", "d", "q_0", "[x]", "*p", "1.", "eps"),
]
PIECES = [
    *",;:|/()[]{}#'\"\\$*?~!_-=&\n\t ",
    "->",
    "→",
    "RR",
    "Γ - ",
    "}w",
    "  ",
    "\\to",
    "- ",
    "0",
]


def written(turing, alphabet):
    return WrittenTuring(turing, alphabet=alphabet, limits=DEFAULT_LIMITS, spot=Fixed(Place("p")))


def odd_machine(draw):
    names, tapes = tuple(draw.sample(NAMES, 4)), draw.choice([1, 1, 2, 3])
    inputs = draw.sample([each for each in SYMBOLS if len(each) == 1], 2)
    symbols = ["", *inputs, *draw.sample(SYMBOLS, 3)]

    def cells():
        return tuple(draw.choices(symbols, k=tapes))

    def shift():
        return tuple(draw.choices([-1, 0, 1], k=tapes))

    reads = [(inputs[0], *cells()[1:]), *(cells() for _ in range(draw.randrange(5)))]
    found = [Move(draw.randrange(4), each, draw.randrange(4), cells(), shift()) for each in reads]
    accepting, rejecting = (
        frozenset(draw.sample(some, draw.randrange(2))) for some in ([0, 1], [2, 3])
    )
    turing = Turing(
        names, draw.randrange(4), accepting, rejecting, tuple(dict.fromkeys(found)), tapes
    )
    before = tuple(draw.choices(symbols, k=draw.random() < 0.2))
    turing = replace(turing, is_one_way=draw.random() < 0.2, before=before)
    return written(
        turing,
        draw.choice(
            [*[CharSet.of("".join(inputs))] * 6, ASCII | CharSet.of("".join(inputs)), UNICODE]
        ),
    )


@pytest.mark.parametrize("name", ["yaml", "json"])
def test_any_machine_reads_back(name):
    draw = random.Random(name)
    for _ in range(400):
        answer = odd_machine(draw)
        text = write(answer, WRITABLE[name])
        assert read(text, answer.alphabet).machine == answer.machine, text
        assert read(text, None).machine == answer.machine, text


@pytest.mark.parametrize("name", sorted(WRITABLE))
@pytest.mark.parametrize("text", [PALINDROMES, THREE_BLOCKS, TWO_BLOCKS_ON_TWO_TAPES])
def test_a_usual_machine_is_written_in_every_format(text, name):
    answer = written(machine(text), CharSet.of("abc"))
    again = read_if_turing(decode("p", write(answer, WRITABLE[name]).encode()), Reading())
    assert moves(again) == moves(answer)


@pytest.mark.parametrize("name", ["dot", "tikz", "table"])
def test_a_one_way_tape_is_kept_in_a_comment(name):
    answer = written(machine(PALINDROMES, is_one_way=True), CharSet.of("ab"))
    assert read_turing(entry(write(answer, WRITABLE[name])), Reading()).machine.is_one_way
    with pytest.raises(GraderError, match="this machine has 1 one-way tape"):
        write(answer, WRITABLE["jff"])


@pytest.mark.parametrize("name", ["jff", "dot", "tikz", "table"])
def test_an_odd_machine_is_written_faithfully_or_refused(name):
    draw, kept = random.Random(name), 0
    for _ in range(100):
        answer = odd_machine(draw)
        with suppress(GraderError):
            text = write(answer, WRITABLE[name])
            assert moves(read(text, answer.alphabet)) <= moves(answer)
            kept += 1
    assert kept > 5


def test_a_picture_merges_moves_that_act_alike():
    answer = written(machine("p a p a R, p b p b R, p X p Y L, p _ p Y L"), CharSet.of("ab"))
    assert answer.picture(None).labels == {(0, 0): ["a,b → R", "X,_ → Y, L"]}


@pytest.mark.parametrize("number", range(len(MACHINES)))
@fuzz_rounds(10, 40)
def test_a_damaged_file_is_a_machine_or_our_own_error(number, rounds):
    draw, refusals = random.Random(number), []
    for _ in range(rounds):
        text = MACHINES[number]
        for _ in range(draw.randint(1, 3)):
            at = draw.randrange(len(text))
            text = text[:at] + draw.choice(PIECES) + text[at + draw.choice([0, 1, 1, 6]) :]
        with suppress(GraderError):
            read_if_turing(decode("p", text.encode()), Reading())
        try:
            answer = read(text)
        except GraderError as error:
            refusals.append(error.messages[0])
            continue
        assert len(answer.move_spots) == len(answer.machine.moves)
        assert all(spot.place.file == "p" for spot in answer.move_spots)
        assert read(write(answer, WRITABLE["yaml"])).machine == answer.machine, text
    assert all(message.place for message in refusals)
