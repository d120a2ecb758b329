"""The faults and doubts that `check` finds in an instructor's languages."""

from collections.abc import Iterable, Iterator

from grader.errors import Message
from grader.notation.charset import CharSet
from grader.phrases import listing, quote, show_word
from grader.problems.languages.stated import Stated, with_parts
from grader.problems.messages import also_differs, trivial_reference
from grader.problems.spelling import near_twins
from grader.theory.regex.dialects import UNIX
from grader.theory.regex.scanner import scanner_for


def second_references(
    name: str, reference: Stated, also: Iterable[tuple[Stated, str | None]]
) -> Iterator[Message]:
    """Each comes with the first word on which it differs, if any."""
    for other, word in also:
        if word is not None:
            does = "accepts" if other.accepts(word) else "rejects"
            if other.accepts(word) == reference.accepts(word):
                does = f"gives another {'output for' if other.tested else 'token to'}"
            yield also_differs(name, f"it {does} {show_word(word)}", other.place)


def triviality(name: str, reference: Stated) -> Iterator[Message]:
    dfa = reference.dfa
    is_trivial = dfa is not None and dfa.state_count == 1
    if reference.tested:
        is_trivial = reference.tested.looks_trivial
    elif reference.regular is None:
        is_trivial = reference.context_free.looks_universal
    if is_trivial:
        has_all = reference.accepts("")
        kind = "universal: it accepts every string" if has_all else "empty: it accepts no string"
        yield trivial_reference(name, f"is {kind}", reference.place)


def unstated_plus(languages: Iterable[Stated], alphabet: CharSet) -> Iterator[Message]:
    """Over ASCII or Unicode nobody means union by +, so there the default is safe."""
    if scanner_for(UNIX, alphabet).like_python:
        return
    for stated in with_parts(languages):
        for written in [stated.expression, *(rule.expression for rule in stated.rules)]:
            if written is None or written.dialect is not UNIX:
                continue
            for start, end in written.regex.shorthands:
                if written.regex.text[start:end] == "+":
                    text = (
                        '"+" is read as one or more here; say which you mean, with "regex_syntax: '
                        'unix" (one or more) or "regex_syntax: textbook" (union)'
                    )
                    yield Message("plus-unstated", text, written.locate(start, end))
                    return


def slips(name: str, references: Iterable[Stated], given: list[Stated]) -> Iterator[Message]:
    """A reference is never reinterpreted, so what would be forgiven a student is pointed out."""
    languages = with_parts([*references, *given])
    shown = {each.place for each in given}
    for stated in {each.place: each for each in languages}.values():
        machine = stated.machine
        if machine is None:
            continue
        yield from near_twins(machine)
        names, reached = machine.nfa.names, set(machine.nfa.reachable_states())
        lost = [state for state in range(len(names)) if state not in reached]
        if lost and stated.place not in shown:  # in `given` they may be part of the exercise
            text = f"no string reaches {listing([quote(names[state]) for state in lost], 'or')}"
            text += f" in the reference of {quote(name)}"
            yield Message("unreachable", text, machine.state_spots[lost[0]].place)


def doubtful_starts(languages: Iterable[Stated]) -> Iterator[Message]:
    """A student's grammar may be taken from S instead, but an instructor's never is."""
    for stated in dict.fromkeys(with_parts(languages)):
        grammar = stated.described.as_grammar if stated.described else None
        if grammar and "S" in grammar.names and grammar.names.index("S") not in grammar.reachable():
            text = (
                f"this grammar starts from {grammar.names[grammar.start]}, which never leads to S"
            )
            yield Message("unreachable", f"{text}; put the start's rule first", stated.place)
