"""Reads a Turing machine from text, and lists its moves briefly."""

import pytest

from grader.answers.answer import Reading
from grader.answers.documents.source import decode
from grader.answers.formats.turing.entries import read_turing
from grader.errors import GraderError
from grader.notation.alphabets import alphabet_from_text


def read(text, alphabet="ab", name="p"):
    symbols = alphabet_from_text(alphabet) if isinstance(alphabet, str) else alphabet
    return read_turing(decode(name, text.encode()), Reading(symbols))


def moves(answer):
    """As in "p a q X R". The blank is _, and a symbol that looks like it is in quotes."""
    names = answer.machine.names

    def cells(symbols):
        return "".join("'_'" if each == "_" else each or "_" for each in symbols)

    return {
        f"{names[p]} {cells(a)} {names[q]} {cells(b)} {''.join('SRL'[way] for way in ways)}"
        for p, a, q, b, ways in answer.machine.moves
    }


def named(answer, states):
    return {answer.machine.names[state] for state in states}


def notes(answer):
    return " / ".join(note.text for note in answer.notes)


def refusal(text, alphabet="ab"):
    with pytest.raises(GraderError) as caught:
        read(text, alphabet)
    return caught.value.messages[0]
